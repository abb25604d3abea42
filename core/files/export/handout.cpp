#include "files/export/handout.h"

#include "files/file_text.h"
#include "workplace/assignments.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {

Handout::Handout(const Workplace& workplace, int position, PeriodProblem problem, Roster roster)
    : workplace_(workplace),
      period_(std::move(problem)),
      roster_(std::move(roster)),
      title_(periodTitle(workplace.periods[position])),
      edition_(workplace, workplace.periods[position], period_.toStored(roster_)) {
    const Period& period = workplace.periods[position];
    workplace_.periods.resize(position + 1);
    workplace_.periods.back().roster = period_.toStored(roster_);
    if (!workplace.name.isEmpty()) title_ = FileText::tr("%1 · %2").arg(workplace.name, title_);
    Edition told(period, 0);
    for (const Version& version : period.versions) {
        told.advance(version);
        published_.push_back(told);
    }
    if (!published_.empty()) changes_ = edition_.changesSince(published_.back());
    if (period.published && !published_.empty() && changes_.empty()) {
        version_ = static_cast<int>(published_.size());
        if (published_.size() > 1) changes_ = edition_.changesSince(published_.end()[-2]);
    }
    for (const Person& person : workplace.people) {
        for (const auto& [date, kind] : entriesWithin(person.absences, {period.first, period.last()}))
            absences_.emplace(person.id, date);
        for (QDate date : entriesWithin(person.unavailable, {period.first, period.last()}))
            absences_.emplace(person.id, date);
    }
}

StatementTable Handout::hoursForPayroll() const {
    return {workplace_, Range<int>::only(static_cast<int>(workplace_.periods.size()) - 1)};
}

QString Handout::holidayName(Day day) const {
    const auto holiday = workplace_.demand.holidays.find(dateOf(day));
    if (holiday == workplace_.demand.holidays.end()) return {};
    return holiday->second.isEmpty() ? FileText::tr("Holiday") : holiday->second;
}

double Handout::leftToAgency(Day day, Shift shift) const {
    return headsLeftToAgency(workplace_, dateOf(day), type(shift).id);
}

std::vector<Shift> Handout::shiftsLeftToAgency() const {
    std::vector<Shift> shifts;
    for (Shift shift : problem().calendar().plainShifts())
        for (Day day : roster_.days())
            if (leftToAgency(day, shift) > 0 && (shifts.empty() || shifts.back() != shift))
                shifts.push_back(shift);
    return shifts;
}

int Handout::shiftCount(PersonIndex person) const {
    int count = 0;
    for (Shift shift : roster_.row(person)) count += static_cast<int>(dutiesOf(shift).size());
    return count;
}

std::vector<Shift> Handout::shiftsInUse() const {
    std::vector<Shift> shifts;
    for (Shift shift : problem().calendar().plainShifts()) {
        const bool isNeeded = std::ranges::any_of(
            problem().needs(), [&](const Need& need) { return need.shift == shift && need.demand > 0; });
        if (isNeeded || std::ranges::any_of(roster_.cells(), [&](Shift cell) {
                return problem().calendar().includes(cell, shift);
            }))
            shifts.push_back(shift);
    }
    return shifts;
}

QString Handout::timesOf(Shift shift, Day day, const CellTimes& own) const {
    return timesText(workplace_, period_.shifts[shift], dateOf(day), own);
}

QStringList Handout::otherTimes() const {
    QStringList lines;
    for (const auto& [person, day, shift] : differences(problem().emptyRoster(), roster_))
        if (const CellTimes own = stateOf(person, day).times; !own.empty())
            lines << FileText::tr("%1, %2: %3")
                         .arg(label(person), localDate(dateOf(day)), timesOf(shift, day, own));
    return lines;
}

std::pair<QString, QString> Handout::briefCodesOf(Shift shift) const {
    return rosterfront::briefCodesOf(workplace_, period_.shifts[shift]);
}

std::map<QString, QString> Handout::postsInUse() const {
    std::map<QString, QString> posts;
    for (Shift shift : std::set(roster_.cells().begin(), roster_.cells().end()))
        for (Shift duty : dutiesOf(shift))
            if (const auto& post = problem().calendar().kind(duty).post)
                posts[briefCodesOf(duty).second] = QString::fromStdString(problem().skillName(post->skill));
    return posts;
}

QString Handout::absentMark() const {
    return std::ranges::count(workplace_.shifts, u"×"_qs, &ShiftType::code) == 0 ? u"×"_qs : u"–"_qs;
}

QString Handout::cell(PersonIndex person, Day day) const {
    const Shift shift = roster_.at(person, day);
    return shift != dayOff ? codeOf(shift) : isAbsent(person, day) ? absentMark() : QString();
}

int Handout::headsOn(Day day, Shift shift) const {
    int heads = 0;
    for (PersonIndex person : roster_.people())
        heads += problem().calendar().includes(roster_.at(person, day), shift);
    return heads;
}

const Person& Handout::recordOf(PersonIndex person) const {
    return *findById(workplace_.people, idOf(person));
}

QString Handout::ownAbsenceName(const Person& person, QDate date) const {
    const auto absence = person.absences.find(date);
    const AbsenceKind* kind =
        absence == person.absences.end() ? nullptr : findById(workplace_.absenceKinds, absence->second);
    if (!kind || (!kind->usesAllowance && kind->credit != Credit::Unpaid)) return FileText::tr("Absent");
    return kind->title();
}

std::vector<Handout::Recipient> Handout::recipients() const {
    std::set<PersonId> people(period_.people.begin(), period_.people.end());
    for (const Edition& edition : published_)
        for (const auto& [person, row] : edition.rows()) people.insert(person);
    const std::vector<QString> labels = personLabels(workplace_);
    std::vector<Recipient> recipients;
    for (std::size_t position = 0; position < labels.size(); ++position)
        if (const Person& person = workplace_.people[position]; people.contains(person.id))
            recipients.push_back({&person, labels[position]});
    return recipients;
}

QString Handout::versionText() const {
    return version_ ? versionTitle(period(), *version_) : FileText::tr("Draft");
}

void Handout::setRosterBefore(const Roster& roster) {
    changes_ = edition_.changesSince(published_.emplace_back(edition_.withRows(period_.toStored(roster))));
}

}  // namespace rosterfront
