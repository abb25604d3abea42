#include "workplace/versions.h"

#include <QCryptographicHash>

#include "workplace/localise.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

template <class Entries>
const typename Entries::mapped_type& entryOrNone(const Entries& entries, const auto& key) {
    static const typename Entries::mapped_type none;
    const auto found = entries.find(key);
    return found == entries.end() ? none : found->second;
}

template <class Entries>
void copyEntry(const Entries& from, Entries& to, PersonId person) {
    to.erase(person);
    if (from.contains(person)) to.emplace(person, from.at(person));
}

/// Someone without a row is off.
bool areSameRows(const std::vector<Assignment>& one, const std::vector<Assignment>& other) {
    const auto isBlank = [](const std::vector<Assignment>& row) {
        return std::ranges::all_of(row, [](Assignment cell) { return cell == noShift; });
    };
    return one == other || (isBlank(one) && isBlank(other));
}

}  // namespace

const CellChange* findChange(const std::vector<CellChange>& changes, PersonId person, QDate date) {
    const auto isBefore = [&](const CellChange& change) {
        return change.person != person ? change.person < person : change.date < date;
    };
    const auto found = std::ranges::partition_point(changes, isBefore);
    return found != changes.end() && found->person == person && found->date == date ? &*found : nullptr;
}

Edition::Edition(const Workplace& workplace, const Period& period, const StoredRoster& roster)
    : first_(period.first), days_(period.days) {
    const DateRange dates{period.first, period.last()};
    for (const Person& person : workplace.people) {
        std::vector<Assignment>& row = whole_.rows[person.id] = entryOrNone(roster, person.id);
        row.resize(days_);
        for (int day = 0; day < days_; ++day)
            if (!person.employed.contains(first_.addDays(day))) row[day] = noShift;
        for (const auto& [date, kind] : entriesWithin(person.absences, dates)) {
            row[first_.daysTo(date)] = noShift;
            if (person.employed.contains(date)) whole_.absences[person.id].insert(date);
        }
        for (const auto& [date, entered] : entriesWithin(person.times, dates))
            if (CellTimes own = ownTimesOf(person, date, row[first_.daysTo(date)]); !own.empty())
                whole_.times[person.id][date] = std::move(own);
    }
}

Edition::Edition(const Period& period, int number) : first_(period.first), days_(period.days) {
    for (int earlier = 0; earlier < number; ++earlier) advance(period.versions.at(earlier));
}

Edition Edition::withRows(StoredRoster rows) const {
    Edition other = *this;
    other.whole_.rows = std::move(rows);
    const auto workOn = [&](PersonId person, QDate date) {
        const std::vector<Assignment>& row = entryOrNone(other.whole_.rows, person);
        return row.empty() ? Assignment() : row.at(first_.daysTo(date));
    };
    for (auto& own : other.whole_.absences)
        std::erase_if(own.second, [&](QDate date) { return workOn(own.first, date) != noShift; });
    for (auto& own : other.whole_.times)
        std::erase_if(own.second, [&](const auto& cell) {
            return workOn(own.first, cell.first) != at(own.first, cell.first).work;
        });
    return other;
}

void Edition::advance(const Version& next) {
    for (const auto& [person, row] : next.rows) {
        whole_.rows[person] = row;
        copyEntry(next.times, whole_.times, person);
        copyEntry(next.absences, whole_.absences, person);
    }
}

CellState Edition::at(PersonId person, QDate date) const {
    const std::vector<Assignment>& row = entryOrNone(whole_.rows, person);
    const qint64 day = first_.daysTo(date);
    return {day >= 0 && day < std::ssize(row) ? row[day] : Assignment(),
            entryOrNone(entryOrNone(whole_.times, person), date),
            entryOrNone(whole_.absences, person).contains(date)};
}

std::set<PersonId> Edition::peopleChangedSince(const Edition& before) const {
    std::set<PersonId> people;
    const Version& old = before.whole_;
    for (const StoredRoster* roster : {&whole_.rows, &old.rows})
        for (const auto& [person, row] : *roster)
            if (!areSameRows(entryOrNone(whole_.rows, person), entryOrNone(old.rows, person)) ||
                entryOrNone(whole_.times, person) != entryOrNone(old.times, person) ||
                entryOrNone(whole_.absences, person) != entryOrNone(old.absences, person))
                people.insert(person);
    return people;
}

std::vector<CellChange> Edition::changesSince(const Edition& before) const {
    std::vector<CellChange> changes;
    for (PersonId person : peopleChangedSince(before)) {
        for (int day = 0; day < days_; ++day) {
            const QDate date = first_.addDays(day);
            if (CellChange change{person, date, before.at(person, date), at(person, date)};
                change.was != change.now)
                changes.push_back(std::move(change));
        }
    }
    return changes;
}

Version Edition::stepFrom(const Edition& before) const {
    Version step;
    for (PersonId person : peopleChangedSince(before)) {
        (step.rows[person] = entryOrNone(whole_.rows, person)).resize(days_);
        copyEntry(whole_.times, step.times, person);
        copyEntry(whole_.absences, step.absences, person);
    }
    return step;
}

std::vector<CellChange> pendingChanges(const Workplace& workplace, const Period& period) {
    if (period.versions.empty() || !period.roster) return {};
    return Edition(workplace, period, *period.roster)
        .changesSince({period, static_cast<int>(period.versions.size())});
}

QString versionTitle(const Period& period, int number) {
    const QDate date = period.versions.at(number - 1).date;
    if (date.isNull()) return WorkplaceText::tr("Version %1").arg(number);
    return WorkplaceText::tr("Version %1 of %2").arg(number).arg(localDateWithYear(date));
}

void publish(const Workplace& workplace, Period& period, QDate date) {
    period.published = true;
    Version next = Edition(workplace, period, period.roster.value())
                       .stepFrom({period, static_cast<int>(period.versions.size())});
    next.date = date;
    if (period.versions.empty() || !next.rows.empty()) period.versions.push_back(std::move(next));
}

void goBackToVersion(Workplace& workplace, int position, int number) {
    Period& period = workplace.periods[position];
    const Edition edition(period, number);
    period.roster = edition.rows();
    period.edited = true;
    for (Person& person : workplace.people) {
        for (QDate date = period.first; date <= period.last(); date = date.addDays(1)) {
            person.times.erase(date);
            if (CellTimes own = edition.at(person.id, date).times; !own.empty())
                person.times[date] = std::move(own);
        }
    }
}

QString calendarKeyOf(const Person& person, const QString& label) {
    if (!person.calendarKey.isEmpty()) return person.calendarKey;
    return QString::fromLatin1(
        QCryptographicHash::hash(label.toUtf8(), QCryptographicHash::Sha256).toHex().left(12));
}

void keepCalendarIds(const Workplace& before, Workplace& after) {
    if (std::ranges::none_of(before.periods,
                             [](const Period& period) { return period.roster || !period.versions.empty(); }))
        return;
    if (after.name != before.name && after.originalName.isEmpty()) after.originalName = before.name;
    std::map<PersonId, QString> oldLabels;
    for (const QString& label : personLabels(before))
        oldLabels.emplace(before.people[oldLabels.size()].id, label);
    const std::vector<QString> labels = personLabels(after);
    for (std::size_t position = 0; position < labels.size(); ++position) {
        Person& person = after.people[position];
        if (const auto old = oldLabels.find(person.id);
            old != oldLabels.end() && old->second != labels[position])
            person.calendarKey = calendarKeyOf(person, old->second);
    }
}

}  // namespace rosterfront
