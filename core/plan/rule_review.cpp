#include "plan/rule_review.h"

#include "plan/period_problem.h"
#include "rules/assess.h"
#include "search/diagnosis/diagnosis.h"
#include "search/rows/row_spaces.h"
#include "workplace/assignments.h"
#include "workplace/choosing.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/validate.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

std::optional<RuleReview::Record> recordOf(Workplace workplace, int position) {
    int last = static_cast<int>(workplace.periods.size()) - 1;
    while (last >= 0 && !workplace.periods[last].roster) --last;
    if (last < 0) return {};
    workplace.rules[position].dates = {};
    workplace.rules[position].isOn = true;
    const PeriodProblem period = periodProblem(workplace, last);
    RuleReview::Record record{periodTitle(workplace.periods[last])};
    std::set<PersonIndex> people;
    const Problem& problem = *period.problem;
    const Roster roster = period.toRoster(workplace.periods[last].roster.value_or(StoredRoster{}));
    const Cover cover(problem, roster);
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        if (const auto& team = problem.needs()[need].team;
            !team || !isMadeFrom(*team->rule, position) || cover.missing(need) == 0)
            continue;
        ++record.breaches;
        for (const Duty& cell : teamBreachOf(problem, roster, need).cells) people.insert(cell.person);
    }
    for (const Breach& breach : assess(problem, roster).breaches) {
        if (!isMadeFrom(*breach.rule, position)) continue;
        ++record.breaches;
        people.insert(breach.person);
    }
    record.people = static_cast<int>(people.size());
    return record;
}

/// These say nothing about a person without a contract, leave or colleagues.
bool needsMoreThanARow(Form form) {
    using enum Form;
    return form == Share || form == LeastHours || form == MostHours || form == WeeksNearContract ||
           form == RunsIntoLeave || form == WeekendsAroundLeave || form == FairShare;
}

/// Plans rows for someone who has this rule alone.
class Examples {
public:
    Examples(const Workplace& workplace, int position, const Period& period, const std::stop_token& stop)
        : isInvented_(needsMoreThanARow(workplace.rules[position].form)),
          period_(periodProblem(alone(workplace, position, period), 0)),
          planner_(Deadline({}, stop)) {}

    void addTo(RuleReview& review) {
        const std::optional<Roster> kept = nearest(usualRow(), 1000);
        if (!kept) return;
        if (faultIn(*kept)) {
            if (!isInvented_)
                review.trouble = WorkplaceText::tr("It contradicts itself: no row can keep it.");
            return;
        }
        review.kept = exampleOf(*kept);
        std::optional<Roster> broken = nearest(*kept, -1000);
        if (!broken) return;
        if (!faultIn(*broken)) {
            if (!isInvented_)
                review.trouble = WorkplaceText::tr("It says nothing: no row in this period could break it.");
            return;
        }
        for (Day day = kept->days().last(); day >= 0; --day) {
            const Shift before = broken->at(only, day);
            broken->set(only, day, kept->at(only, day));
            if (!faultIn(*broken)) broken->set(only, day, before);
        }
        review.broken = exampleOf(*broken);
    }

private:
    static constexpr PersonIndex only{0};

    Workplace alone(Workplace workplace, int position, Period period) const {
        using namespace std::chrono_literals;
        WorkRule rule = workplace.rules[position].weighing(1);
        rule.people = PeopleChoice::everyone();
        rule.dates = {};
        rule.numbers = {};
        rule.isOn = true;
        // Long enough to break a rule on two weekends.
        constexpr int shortest = 28;
        if (rule.form != Form::Count || rule.span.kind != Span::Kind::Period)
            period.days = std::clamp(rule.span.kind == Span::Kind::HoursRunning ? 0 : 7 * rule.span.length,
                                     std::max(shortest, std::min(period.days, 35)), 8 * shortest);
        Person person{PersonId{1}, WorkplaceText::tr("Someone")};
        if (isInvented_) {
            person.contract = {{37h, 30h, 42h, Contract::Per::Week}};
            workplace.absenceKinds = {{AbsenceKindId{1}, {}, {}, Credit::Due}};
            const QDate monday = period.first.addDays(8 - period.first.dayOfWeek());
            for (int day = 0; day < 5; ++day) person.absences[monday.addDays(day)] = AbsenceKindId{1};
        }
        for (const Skill& skill : workplace.skills)
            if (skill.isPost) person.skills.insert(skill.id);
        std::erase_if(workplace.rules, [](const WorkRule& other) { return other.form != Form::SecondDuty; });
        for (WorkRule& other : workplace.rules)
            other = {.form = other.form,
                     .shifts = other.shifts,
                     .isOn = other.isOn,
                     .secondShifts = other.secondShifts};
        workplace.rules.insert(workplace.rules.begin(), rule);
        workplace.prelude.reset();
        workplace.people = {person};
        workplace.periods = {period};
        workplace.demand.closed = {};
        return workplace;
    }

    const Problem& problem() const { return *period_.problem; }

    /// Five days of each shift in turn, with the weekends off.
    Roster usualRow() const {
        const Calendar& calendar = problem().calendar();
        std::vector<Shift> covering;
        for (Shift shift : calendar.plainShifts())
            if (calendar.kind(shift).covers) covering.push_back(shift);
        Roster roster = problem().emptyRoster();
        for (Day day : roster.days())
            if (!covering.empty() && !calendar.isWeekend(day))
                roster.set(only, day, covering[(calendar.weekendOf(day).first + 7) / 7 % covering.size()]);
        return roster;
    }

    /// The row that differs from `near` in the fewest days, where each breach costs as much as that many.
    std::optional<Roster> nearest(Roster near, float priceOfBreach) {
        const Calendar& calendar = problem().calendar();
        PlannedPerson person = problem().person(only);
        const std::optional<RowSpace> space =
            RowSpace::build(calendar, person, person.rules, Leniency::Strict, planner_.deadline());
        if (!space) return {};
        RowPrices prices{.cells = {}, .soft = priceOfBreach};
        for (Day day : near.days())
            for (Shift shift : calendar.choices())
                prices.cells.push_back(shift == near.at(only, day) ? 0.0F : 1.0F);
        std::vector<float> tolls(space->counters().size());
        constexpr int widest = 256;
        if (!planner_.planThoroughly(*space, prices, widest, near.row(only), tolls, false).found ||
            planner_.deadline().passed())
            return {};
        return near;
    }

    std::optional<Fault> faultIn(const Roster& roster) const {
        for (const Breach& breach : assessRow(problem(), roster, only).breaches)
            if (isMadeFrom(*breach.rule, 0)) return breach.fault;
        return {};
    }

    RuleReview::Example exampleOf(const Roster& roster) const {
        RuleReview::Example example{period_.dateOf(Day{0}), period_.toStored(roster).begin()->second};
        if (const std::optional<Fault> fault = faultIn(roster)) {
            example.atFault = {fault->days.first, fault->days.limit};
            example.message = localise(fault->message);
        }
        return example;
    }

    bool isInvented_;
    PeriodProblem period_;
    RowPlanner planner_;
};

/// Tries a few of the people that it binds. The findings will name any others.
QString troubleWithOthers(Workplace workplace, int position, const Period& period,
                          const std::stop_token& stop) {
    constexpr std::size_t mostTried = 8;
    const WorkRule rule = workplace.rules[position];
    std::erase_if(workplace.people, [&](const Person& person) { return !chooses(rule.people, person); });
    std::stable_partition(workplace.people.begin(), workplace.people.end(),
                          [&](const Person& person) { return rule.numbers.contains(person.id); });
    workplace.people.resize(std::min(workplace.people.size(), mostTried));
    workplace.periods = {period};
    const PeriodProblem laidOut = periodProblem(workplace, 0);
    const Problem& problem = *laidOut.problem;
    if (problem.people().empty()) return {};
    const PlannedPerson& first = problem.person(PersonIndex{0});
    RowGraph::build(problem.calendar(), first, first.rules, Leniency::Strict, Deadline({}, stop));
    if (rule.weight) return {};

    for (const Collision& collision : diagnose(problem, stop).collisions) {
        if (std::ranges::none_of(collision.facts,
                                 [&](const RulePtr& fact) { return isMadeFrom(*fact, position); }))
            continue;
        QStringList others;
        for (const RulePtr& fact : collision.facts)
            if (!isMadeFrom(*fact, position)) others << localise(fact->describe(problem.calendar()));
        const QString who = QString::fromStdString(problem.person(collision.person).label);
        return others.isEmpty() ? WorkplaceText::tr("%1 cannot keep it in %2.").arg(who, periodTitle(period))
                                : WorkplaceText::tr("In %2, %1 cannot keep it together with: %3.")
                                      .arg(who, periodTitle(period), others.mid(0, 6).join(u"; "));
    }
    return {};
}

QString troubleOnTeam(Workplace workplace, int position, const Period& period, const std::stop_token& stop) {
    WorkRule& rule = workplace.rules[position];
    rule.isOn = true;
    if (rule.form == Form::SecondDuty) {
        const bool combinesAny = std::ranges::any_of(offeredAssignments(workplace), [&](Assignment offered) {
            const std::vector<Stint> stints = offered.stints();
            return stints.size() > 1 && combines(workplace, rule, stints[0], stints[1]);
        });
        return combinesAny
                   ? QString()
                   : WorkplaceText::tr(
                         "It says nothing: it takes two different shifts that are not at the same time.");
    }
    // Soft rules on rows bear on no shortfall, and take most of the time.
    for (WorkRule& other : workplace.rules) other.isOn = other.isOn && (&other == &rule || !other.weight);
    workplace.periods = {period};
    const PeriodProblem laidOut = periodProblem(workplace, 0);
    const Problem& problem = *laidOut.problem;
    const auto isOwn = [&](const Need& need) { return need.team && isMadeFrom(*need.team->rule, position); };
    if (problem.people().empty()) return {};
    if (std::ranges::none_of(problem.needs(), isOwn))
        return WorkplaceText::tr("It says nothing: no roster of %1 could break it.").arg(periodTitle(period));

    for (const Shortfall& shortfall : diagnose(problem, stop).shortfalls)
        for (const std::optional<int>& need : {shortfall.need, shortfall.against})
            if (need && isOwn(problem.needs()[*need])) return localise(shortfall.message);
    return {};
}

}  // namespace

RuleReview reviewRule(const Workplace& workplace, int position, QDate near, const std::stop_token& stop) {
    RuleReview review;
    if (const std::vector<Flaw> flaws = validate(workplace); !flaws.empty()) {
        review.trouble = WorkplaceText::tr("%1: %2").arg(flaws.front().place, flaws.front().cause);
        return review;
    }
    const WorkRule& rule = workplace.rules[position];
    const Period period = periodAround(
        workplace,
        rule.dates.contains(near) ? near : std::max(rule.dates.first, std::min(near, rule.dates.last)));
    if (rule.form != Form::SecondDuty) review.lastRoster = recordOf(workplace, position);
    try {
        if (isOnTeam(rule.form) || rule.form == Form::SecondDuty) {
            review.trouble = troubleOnTeam(workplace, position, period, stop);
            return review;
        }
        Examples(workplace, position, period, stop).addTo(review);
        if (review.trouble.isEmpty()) review.trouble = troubleWithOthers(workplace, position, period, stop);
    } catch (const UnsupportedRule&) {
        review.isUnusable = true;
        review.trouble = WorkplaceText::tr(
            "With the other rules, this one is too large to plan with. Make its sequence shorter, or use "
            "“anything” on fewer of its days.");
    }
    if (review.trouble.isEmpty() && !workplace.people.empty() &&
        std::ranges::none_of(workplace.people,
                             [&](const Person& person) { return chooses(rule.people, person); }))
        review.trouble = WorkplaceText::tr("It binds nobody.");
    return review;
}

}  // namespace rosterfront
