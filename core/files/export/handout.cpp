#include "files/export/handout.h"

#include "files/file_text.h"
#include "workplace/assignments.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {

Handout::Handout(const Workplace& workplace, int position, PeriodProblem problem, Roster roster)
    : workplace_(workplace),
      period_(std::move(problem)),
      roster_(std::move(roster)),
      title_(periodTitle(workplace.periods[position])),
      workplaceName_(workplace.name),
      workplaceKey_(workplace.originalName.isEmpty() ? workplace.name : workplace.originalName),
      weekStart_(workplace.weekStart),
      knowsTimeZone_(workplace.timeZone != Workplace().timeZone),
      shifts_(workplace.shifts),
      isPublished_(workplace.periods[position].published) {
    const Period& period = workplace.periods[position];
    workplace_.periods.resize(position + 1);
    workplace_.periods.back().roster = period_.toStored(roster_);
    if (!workplace.name.isEmpty()) title_ = FileText::tr("%1 · %2").arg(workplace.name, title_);
    for (const StoredRoster& published : period.publications)
        publications_.push_back(period_.toRoster(published));
    // Both lists are in the same order.
    int index = 0;
    for (const Person& person : workplace.people) {
        if (index == std::ssize(period_.people) || period_.people[index] != person.id) continue;
        for (const auto& [date, kind] : entriesWithin(person.absences, {period.first, period.last()}))
            absences_.emplace(index, period_.dayOf(date));
        for (QDate date : entriesWithin(person.unavailable, {period.first, period.last()}))
            absences_.emplace(index, period_.dayOf(date));
        ++index;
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

QString Handout::timesOf(Shift shift, Day day) const {
    QStringList parts;
    for (Shift duty : dutiesOf(shift)) {
        const ShiftTimes& times = type(duty).times.on(dateOf(day));
        parts << timesText(times.start, times.end);
    }
    return parts.join(u", ");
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
    return std::ranges::count(shifts_, u"×"_qs, &ShiftType::code) == 0 ? u"×"_qs : u"–"_qs;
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

const Roster* Handout::rosterBefore() const {
    if (publications_.empty()) return nullptr;
    const bool isPublishedAgain = isPublished_ && publications_.size() > 1 && publications_.back() == roster_;
    return &publications_[publications_.size() - (isPublishedAgain ? 2 : 1)];
}

void Handout::setRosterBefore(Roster roster) {
    publications_.push_back(std::move(roster));
    isPublished_ = false;
}

}  // namespace rosterfront
