#pragma once

#include <gmock/gmock.h>

#include "plan/period_problem.h"
#include "rules/assess.h"
#include "workplace/edits.h"
#include "workplace/marks.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/versions.h"

namespace rosterfront {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// January to June 2027 with shifts D (06–14), N (22–06) and T (training), equal people, and no rules or
/// demand.
class SmallWorkplace : public testing::Test {
protected:
    static constexpr ShiftId day{1};
    static constexpr ShiftId night{2};
    static constexpr ShiftId training{3};
    static constexpr SkillId senior{1};
    static constexpr AbsenceKindId leave{1};
    static constexpr AbsenceKindId sick{2};
    static constexpr AbsenceKindId unpaid{3};
    enum PeriodPosition { January, February, March, April, May, June };

    SmallWorkplace() {
        workplace.shifts = {{day, "D", "Day", {}, {{{6, 0}, {14, 0}}}},
                            {night, "N", "Night", {}, {{{22, 0}, {6, 0}}}, true},
                            {training, "T", "Training", {}, {{{9, 0}, {17, 0}}}, false, false}};
        workplace.skills = {{senior, "Senior"}};
        workplace.absenceKinds = usualAbsenceKinds();
        workplace.periods = {monthAround({2027, 1, 1})};
        while (workplace.periods.size() < 6) addNextPeriod(workplace);
        setEqualPeople(workplace, 1);
    }

    Person& person(int position = 0) { return workplace.people[position]; }
    /// In place of such a rule, if there is one.
    WorkRule& hard(RuleKind kind, int value = 0) {
        WorkRule* found = findNamed(workplace.rules, kind);
        return (found ? *found : workplace.rules.emplace_back()) = namedRule(kind, value);
    }
    void usePreset(Preset preset) { workplace.rules = presetRules(preset, workplace.shifts); }

    void onWeekdays(ShiftId shift, const ShiftDemand& demand) {
        for (int weekday = 0; weekday < 5; ++weekday)
            workplace.demand.weekly.initial[weekday][shift] = demand;
    }

    void markAbsent(AbsenceKindId kind, QDate first, int days, int position = 0) {
        for (int later = 0; later < days; ++later)
            absenceMark(workplace, kind)(person(position), first.addDays(later));
    }

    Account accountIn(int period, int position = 0) const {
        const PeriodProblem laidOut = periodProblem(workplace, period);
        return laidOut.account(PersonIndex{position},
                               laidOut.toRoster(workplace.periods[period].roster.value_or(StoredRoster{})));
    }

    void everyDay(ShiftId shift, const ShiftDemand& demand) {
        for (DayDemand& weekday : workplace.demand.weekly.initial) weekday[shift] = demand;
    }

    /// Writes a code for each day from `first` into the months' rosters; '.' is a day off.
    void work(QDate first, std::string_view codes, int position = 0) {
        for (char code : codes) {
            Period& period =
                *std::ranges::find_if(workplace.periods, [&](auto& m) { return m.last() >= first; });
            if (!period.roster) period.roster.emplace();
            auto& row = period.roster->try_emplace(person(position).id, period.days).first->second;
            row[period.first.daysTo(first)] = ShiftId{static_cast<int>(std::string_view(".DNT").find(code))};
            first = first.addDays(1);
        }
    }

    Assessment check(int period) const {
        const PeriodProblem laidOut = periodProblem(workplace, period);
        return assess(*laidOut.problem,
                      laidOut.toRoster(workplace.periods[period].roster.value_or(StoredRoster{})));
    }
    /// Such as "hard most-days-in-a-row: Staff 1 works…".
    std::vector<std::string> breaches(int period) const {
        std::vector<std::string> lines;
        for (const Breach& breach : check(period).breaches)
            lines.push_back((breach.rule->isHard() ? "hard " : "soft ") + std::string(breach.rule->name()) +
                            ": " + breach.fault.message.plain());
        return lines;
    }

    Workplace workplace;
};

}  // namespace rosterfront
