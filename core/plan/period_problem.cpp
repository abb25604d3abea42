#include "plan/period_problem.h"

#include "plan/balances.h"
#include "plan/hour_limits.h"
#include "plan/person_rules.h"
#include "plan/shared_count.h"
#include "plan/shares.h"
#include "plan/team_needs.h"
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

/// Enough to show whether the rest that the period's last shifts ask for leaves the next period short.
constexpr int fewestDaysAhead = 3;

/// Settles each person's hours and shares, in the frame and its layout.
std::vector<PersonAims> settleAims(PeriodFrame& frame, const std::vector<Carried>& carried) {
    PeriodProblem& layout = frame.layout;
    std::vector<PersonAims> aims(frame.people.size());
    std::vector<Workable> workable;
    std::vector<std::optional<double>> work(frame.people.size());
    for (PersonIndex person : frame.everyone()) {
        PeriodHours& hours = layout.hours[person];
        const Workable& own = workable.emplace_back(frame, person);
        hours.opening.before = carried[person].balance;
        if (!frame.workplace.scoresPlainly) leaveRoomForShifts(hours, own);
        layout.carried.push_back(carried[person].excess);
        aims[person].hasRotation = own.hasRotation;
        if (!own.hasRotation)
            aims[person].overtimeLimit = overtimeLimit(frame.workplace, *frame.records[person], hours, own);
        aims[person].usualShift = own.usualShift;
        if (!hours.target) continue;
        const HoursAim aim = aimOf(hours, own, aims[person].overtimeLimit);
        work[person] = inMinutes(aim.work);
        aims[person].hoursSlack = aim.slack;
        layout.carried.back().minutes = inMinutes(hours.opening.before);
    }

    const std::vector<Claims> claims = claimsOf(frame, workable, work);
    layout.shares = fairShares(frame, claims, layout.carried);
    for (Burden burden : allBurdens) {
        const bool isBorne =
            std::ranges::any_of(layout.shares, [&](const Load& share) { return share[burden] > 0; });
        for (PersonIndex person : frame.everyone()) {
            const double weight = claims[person][static_cast<int>(burden)].weight;
            const double share = layout.shares[person][burden];
            frame.people[person].share[burden] = weight;
            frame.people[person].expected[burden] =
                frame.workplace.scoresPlainly ? -layout.carried[person][burden] : share;
            const bool isHeld = (weight > 0 && isBorne) ||
                                (burden == Burden::Hours && work[person] && frame.people[person].takesShare);
            aims[person].shares[static_cast<int>(burden)] = isHeld ? std::optional(share) : std::nullopt;
        }
    }
    for (const FramedRule& rule : frame.rules) {
        if (rule.rule->form != Form::Share) continue;
        const std::vector<double> shares = SharedCount(frame, rule, workable).shares(carried);
        for (PersonIndex person : frame.everyone()) aims[person].sharesByRule[rule.position] = shares[person];
    }
    for (PersonIndex person : frame.everyone()) aims[person].hours = layout.hours[person];
    return aims;
}

ProblemSpec specOf(const PeriodFrame& frame, std::vector<PlannedPerson> people,
                   const std::vector<PersonAims>& aims, Binding binding) {
    RulePool pool;
    for (PersonIndex person : frame.everyone()) {
        people[person].after = frame.people[person].after;
        people[person].ownCalendar = frame.people[person].ownCalendar;
        people[person].rules = PersonRules(frame, person, aims[person], pool).make(binding);
    }
    ProblemSpec spec{.calendar = frame.calendar,
                     .people = std::move(people),
                     .needs = frame.needs,
                     .surplusWeight = frame.workplace.surplusWeight,
                     .goals = frame.workplace.goals};
    std::ranges::move(linkNeedsOf(frame), std::back_inserter(spec.needs));
    for (const Skill& skill : frame.workplace.skills) spec.skills.push_back(skill.name.toStdString());
    return spec;
}

PeriodProblem compilePeriod(const Workplace& workplace, int position, Purpose purpose,
                            const std::optional<History>& history, RunningBalances& running) {
    const Period& period = workplace.periods.at(position);
    const int reach = reachOfRules(workplace);
    const History before = history ? *history : daysBefore(workplace, position, reach);
    History after = daysAfter(workplace, position, reach, purpose);
    const bool looksAhead = after.days == 0 && !workplace.scoresPlainly;
    if (looksAhead) after = pinsAfter(workplace, period);
    const WorkClock clock = clockUpTo(workplace, period, std::max(reach, before.days));

    PeriodFrame frame(workplace, period, clock, before, after,
                      looksAhead && after.days > 0 ? Outlook::Pins : Outlook::None);
    const std::vector<QString> labels = personLabels(workplace);
    for (PersonIndex person : frame.everyone())
        frame.people[person].label = labels[frame.records[person] - workplace.people.data()].toStdString();
    const std::vector<PersonAims> aims = settleAims(frame, carriedBalances(frame, position, clock, running));

    const bool plansWorkplace = purpose == Purpose::Planning && !workplace.scoresPlainly;
    ProblemSpec spec = specOf(frame, frame.people, aims, Binding::Everyone);
    spec.putsCoverFirst = plansWorkplace;
    Problem problem(std::move(spec));
    if (plansWorkplace) {
        const PeriodFrame longer(workplace, period, clock, before,
                                 looksAhead ? History{std::max(fewestDaysAhead, after.days)} : after,
                                 looksAhead ? Outlook::Planned : Outlook::None);
        problem = std::move(problem).withStandIn(Problem(specOf(longer, frame.people, aims, Binding::Plan)));
    }
    std::map<std::pair<Day, Shift>, double> heads;
    for (const Need& need : frame.expected)
        if (!need.skill) heads[{need.day, need.shift}] = need.demand;
    for (const auto& [slot, people] : heads) frame.layout.shiftsToFill += people;
    frame.layout.problem = std::make_shared<const Problem>(std::move(problem));
    return std::move(frame.layout);
}

}  // namespace

PeriodProblem periodProblem(const Workplace& workplace, int position, Purpose purpose,
                            const std::optional<History>& history) {
    RunningBalances running;
    return compilePeriod(workplace, position, purpose, history, running);
}

PeriodProblem periodProblem(const Workplace& workplace, int position, RunningBalances& running) {
    return compilePeriod(workplace, position, Purpose::Checking, {}, running);
}

Account PeriodProblem::account(PersonIndex person, const Roster& roster) const {
    const Row row = problem->row(roster, person);
    return hours[person].account([&](int day) { return row.paid(Day{day}); });
}

std::optional<PersonIndex> PeriodProblem::indexOf(PersonId person) const {
    return positionAmong<PersonIndex>(people, person);
}

Shift PeriodProblem::shiftOf(Assignment assignment) const {
    // IDs are positions until shifts are removed or reordered.
    if (const auto guess = static_cast<std::size_t>(assignment.isPlain() ? assignment.shift() : noShift);
        guess < shifts.size() && shifts[guess] == assignment)
        return Shift{static_cast<int>(guess)};
    if (const std::optional<Shift> found = positionAmong<Shift>(shifts, assignment)) return *found;
    return assignment.isPlain() ? dayOff : shiftOf(assignment.shift());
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
        std::vector<Assignment>& row = stored[people[person]];
        row.reserve(roster.days().size());
        for (Shift shift : roster.row(person)) row.push_back(shifts[shift]);
    }
    return stored;
}

}  // namespace rosterfront
