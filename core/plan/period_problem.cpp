#include "plan/period_problem.h"

#include "plan/person_rules.h"
#include "plan/shares.h"
#include "workplace/dates.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

template <class Position, class Id>
std::optional<Position> positionAmong(const std::vector<Id>& ids, Id id) {
    const auto found = std::ranges::find(ids, id);
    if (found == ids.end()) return {};
    return Position{static_cast<int>(found - ids.begin())};
}

std::vector<Need> needsOf(const PeriodFrame& frame) {
    const Workplace& workplace = frame.workplace;
    std::vector<Need> needs;
    for (Day day : frame.calendar.days()) {
        for (const auto& [id, demand] : demandOn(workplace, frame.dateOf(day))) {
            const Shift shift = frame.layout.shiftOf(id);
            if (!frame.calendar.kind(shift).covers) continue;
            const double missingWeight = demand.missingWeight.value_or(workplace.missingWeight);
            needs.push_back({day,
                             shift,
                             demand.people,
                             {},
                             missingWeight,
                             demand.surplusWeight.value_or(workplace.surplusWeight)});
            for (const auto& [skill, heads] : demand.bySkill)
                if (const auto index = positionAmong<SkillIndex>(frame.layout.skills, skill))
                    needs.push_back({day, shift, static_cast<double>(heads), index, missingWeight, 0});
        }
    }
    return needs;
}

}  // namespace

PeriodProblem periodProblem(const Workplace& workplace, int position, Purpose purpose,
                            const std::optional<History>& history) {
    const Period& period = workplace.periods.at(position);
    const int reach = reachOfRules(workplace);
    const History before = history ? *history : daysBefore(workplace, position, reach);
    const History after = daysAfter(workplace, position, reach, purpose);
    // A calendar knows the midnights of a week past either end.
    const WorkClock clock(workplace.timeZone, {workplace.periods.front().first.addDays(-before.days - 7),
                                               period.last().addDays(after.days + 8)});
    PeriodFrame frame(workplace, period, clock, before, after);

    const std::vector<QString> labels = personLabels(workplace);
    const std::vector<Capacity> capacity = capacities(frame);
    const std::vector<Load> carried = carriedBalances(frame, position, clock);
    const Range<PersonIndex> everyone{PersonIndex{0}, PersonIndex{static_cast<int>(frame.people.size())}};
    for (PersonIndex index : everyone) {
        PlannedPerson& person = frame.people[index];
        person.label = labels[frame.records[index] - workplace.people.data()].toStdString();
        person.share = capacity[index].share;
        person.carried = carried[index];
    }
    std::vector<Need> needs = needsOf(frame);
    const std::vector<Load> fair = fairShares(frame, capacity, needs);
    RulePool pool;
    for (PersonIndex index : everyone)
        frame.people[index].rules = PersonRules(frame, index, pool).make(fair[index]);

    ProblemSpec spec{.calendar = std::move(frame.calendar),
                     .people = std::move(frame.people),
                     .needs = std::move(needs),
                     .surplusWeight = workplace.surplusWeight,
                     .goals = workplace.goals};
    for (const Skill& skill : workplace.skills) spec.skills.push_back(skill.name.toStdString());
    frame.layout.problem = std::make_shared<const Problem>(std::move(spec));
    return std::move(frame.layout);
}

std::optional<PersonIndex> PeriodProblem::indexOf(PersonId person) const {
    return positionAmong<PersonIndex>(people, person);
}

Shift PeriodProblem::shiftOf(ShiftId shift) const {
    // IDs are positions until shifts are removed or reordered.
    if (const auto guess = static_cast<std::size_t>(shift); guess < shifts.size() && shifts[guess] == shift)
        return Shift{static_cast<int>(shift)};
    return positionAmong<Shift>(shifts, shift).value_or(dayOff);
}

QDate PeriodProblem::dateOf(Day day) const {
    return toQDate(problem->calendar().date(day));
}

Day PeriodProblem::dayOf(QDate date) const {
    return problem->calendar().dayOf(toDate(date));
}

std::optional<Origin> PeriodProblem::originOf(PersonIndex person, const Rule& rule) const {
    return decodeOrigin(rule.terms().origin, people[person]);
}

Roster PeriodProblem::toRoster(const StoredRoster& stored) const {
    Roster roster = problem->emptyRoster();
    for (PersonIndex person : problem->people()) {
        const auto row = stored.find(people[person]);
        if (row == stored.end()) continue;
        for (Day day : problem->days())
            if (day < std::ssize(row->second)) roster.set(person, day, shiftOf(row->second[day]));
    }
    return roster;
}

StoredRoster PeriodProblem::toStored(const Roster& roster) const {
    StoredRoster stored;
    for (PersonIndex person : roster.people()) {
        std::vector<ShiftId>& row = stored[people[person]];
        row.reserve(roster.days().size());
        for (Shift shift : roster.row(person)) row.push_back(shifts[shift]);
    }
    return stored;
}

}  // namespace rosterfront
