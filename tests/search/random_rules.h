#pragma once

#include <functional>

#include "rules/away.h"
#include "rules/barred_cells.h"
#include "rules/barred_pattern.h"
#include "rules/count.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "rules/pattern_count.h"
#include "rules/pin.h"
#include "rules/rest_after_run.h"
#include "rules/rest_between_shifts.h"
#include "rules/runs_into_leave.h"
#include "rules/same_weekdays.h"
#include "rules/shortest_run.h"
#include "rules/spacing.h"
#include "rules/wanted_pattern.h"
#include "rules/weekends_in_a_row.h"
#include "rules/weekly_rest.h"
#include "rules/whole_weekends.h"
#include "rules/wish.h"
#include "search/random.h"
#include "support/small_problems.h"

namespace rosterfront {

/// Each kind of rule is left out, soft or hard, and now and then in force for only some of the days.
class RandomRules {
public:
    /// Soft rules get small weights, unless `drawWeight` is given.
    RandomRules(const Calendar& calendar, Random& random, std::function<int()> drawWeight = {})
        : calendar_(calendar), random_(random), drawWeight_(std::move(drawWeight)) {}

    std::vector<RulePtr> draw() {
        std::vector<RulePtr> rules = named();
        std::erase_if(rules, [&](const RulePtr&) { return !random_.chance(presence_); });
        std::ranges::copy_if(general(), std::back_inserter(rules),
                             [&](const RulePtr&) { return random_.chance(presence_ / 2); });
        return rules;
    }

private:
    // Braces fix the order in which arguments are drawn.
    std::vector<RulePtr> named() {
        return {
            shared(LongestRun{terms(), ShiftSet::work(), random_.between(1, 5)}),
            shared(LongestRun{terms(), nightSet(), random_.between(0, 3)}),
            shared(ShortestRun{terms(), ShiftSet::work(), random_.between(2, 3)}),
            shared(ShortestRun{terms(), ShiftSet::daysOff(), random_.between(2, 3)}),
            shared(BarredSuccession{terms(), {{anyShift(), anyShift()}, {anyShift(), anyShift()}}}),
            shared(RestBetweenShifts{terms(), hours(1, 40),
                                     random_.chance(0.7) ? ShiftSet::work() : someShifts()}),
            shared(WeeklyRest{terms(), hours(24, 80)}),
            shared(RestAfterRun{terms(), someShifts(), random_.between(1, 3), rest()}),
            shared(WeekendsInARow{terms(), random_.between(0, 2), random_.chance(0.3)}),
            shared(WholeWeekends{terms()}),
            shared(HoursInPeriod{terms(), HoursInPeriod::Bound::Least, hours(0, 4 * days_), hours(0, 8)}),
            shared(HoursInPeriod{terms(), HoursInPeriod::Bound::Most, hours(3 * days_, 8 * days_)}),
            shared(Count{terms(),
                         {Tally::Of::Minutes},
                         {Window::Kind::Weeks},
                         {.most = 60 * random_.between(14, 48)}}),
            shared(Count{terms(),
                         {.shifts = ShiftSet::only(calendar_, anyShift())},
                         {},
                         {.most = random_.between(0, days_ / 2)}}),
            shared(Count{terms(), {Tally::Of::Weekends}, {}, {.most = random_.between(0, 1 + days_ / 14)}}),
            shared(FairShare{terms(), Burden::Holidays, random_.fraction()}),
            shared(FairShare{terms(), Burden::Hours, 300.0 * days_ * random_.fraction()}),
            shared(FairShare{terms(), Burden::Nights, 0.4 * days_ * random_.fraction()}),
            shared(FairShare{terms(), Burden::Weekends, 1.5 * random_.fraction()}),
            shared(RunsIntoLeave{terms(), random_.from(calendar_.days())}),
            shared(Away{Terms::fixed(), someDays(), Away::Reason::Unavailable}),
            shared(Pin{Terms::fixed(), random_.from(calendar_.days()), random_.from(calendar_.choices())}),
            shared(Wish{terms(), someDays(), Wish::Direction::For, anyShift()}),
            shared(Wish{terms(), someDays(), Wish::Direction::Against}),
        };
    }

    std::vector<RulePtr> general() {
        return {
            shared(count()),
            shared(LongestRun{terms(), someShifts(), random_.between(1, 4), growth(), listed(0.1)}),
            shared(ShortestRun{terms(), someShifts(), random_.between(2, 4), growth()}),
            shared(Spacing{terms(), someShifts(), random_.between(2, 5)}),
            shared(BarredPattern{terms(), pattern()}),
            shared(WantedPattern{terms(), pattern()}),
            shared(PatternCount{
                terms(),
                pattern(),
                {Window::Kind{random_.below(2)}},
                {random_.below(times_ + 1), random_.chance(0.4) ? Limit::none : times_, growth()},
                {},
                listed(0.1)}),
            shared(SameWeekdays{terms(), listed(0.1)}),
            shared(FairShare{terms(), counted(), 2 * random_.fraction()}),
            shared(BarredCells{terms(),
                               BarredCells::Reason::Rotation,
                               random_.from(calendar_.days()),
                               {someShifts().members.reset(dayOff), {}}}),
        };
    }

    template <class Kind>
    static RulePtr shared(Kind rule) {
        return std::make_shared<const Kind>(std::move(rule));
    }
    Terms terms() {
        Terms drawn = random_.chance(hardness_)
                          ? Terms::hard()
                          : Terms::soft(drawWeight_ ? drawWeight_() : random_.between(1, 30));
        if (random_.chance(0.15))
            (random_.chance(0.5) ? drawn.inForce.first : drawn.inForce.limit) =
                random_.from(calendar_.days());
        return drawn;
    }
    Shift anyShift() { return random_.from(calendar_.shifts()); }
    Minutes hours(int least, int most) { return Minutes{60 * random_.between(least, most)}; }
    DayRange someDays() { return random_.stretch(calendar_.days(), random_.between(1, 2)); }
    Growth growth() { return random_.chance(0.3) ? Growth::Steep : Growth::Even; }
    ShiftSet someShifts() {
        ShiftSet set;
        for (Shift shift : calendar_.choices()) set.members[shift] = random_.chance(0.5);
        return set;
    }
    DayList listed(double chance) {
        DayList list;
        for (Day day : calendar_.knownDays())
            if (random_.chance(chance)) list.push_back(day);
        return list;
    }
    Pattern pattern() {
        Pattern drawn{{}, {}, listed(random_.chance(0.5) ? 0 : 0.7), listed(0.05)};
        for (int steps = random_.between(1, 4); steps > 0; --steps)
            drawn.steps.push_back(random_.chance(0.2) ? ~ShiftSet::Members{} : someShifts().members);
        return drawn;
    }
    Counted counted() {
        const Tally::Of of{random_.below(3)};
        return of == Tally::Of::Weekends ? Counted{of} : Counted{of, someShifts(), listed(0.2)};
    }
    Count count() {
        const Counted what = counted();
        const Window window{Window::Kind{random_.below(4)}, random_.between(1, 4),
                            random_.from(calendar_.days())};
        const int least = what.unit(calendar_) * random_.below(3);
        const Count::Bounds bounds{
            least, random_.chance(0.3) ? Limit::none : least + what.unit(calendar_) * random_.below(4),
            growth()};
        return Count{terms(), what, window, bounds, listed(0.1)};
    }
    RestAfterRun::Rest rest() {
        return random_.chance(0.5) ? RestAfterRun::Rest{std::chrono::days{random_.between(1, 3)}}
                                   : RestAfterRun::Rest{.time = hours(1, 60)};
    }

    const Calendar& calendar_;
    Random& random_;
    std::function<int()> drawWeight_;
    int days_ = calendar_.days().size();
    double presence_ = 0.15 + 0.5 * random_.fraction();
    double hardness_ = 0.7 * random_.fraction();
    int times_ = random_.below(3);
};

}  // namespace rosterfront
