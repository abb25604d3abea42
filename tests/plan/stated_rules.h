#pragma once

#include <QLocale>

#include "plan/small_workplace.h"
#include "workplace/validate.h"

namespace rosterfront {

/// February 2027, which starts on a Monday, with shifts enough for the rules of real workplaces.
class StatedRules : public SmallWorkplace {
protected:
    static constexpr std::string_view codes = ".DNTLXC";
    static constexpr ShiftId late{4};
    static constexpr ShiftId longDay{5};
    static constexpr ShiftId call{6};

    StatedRules() {
        QLocale::setDefault(QLocale::c());
        workplace.shifts.insert(workplace.shifts.end(), {{late, "L", "Late", {}, {{{14, 0}, {22, 0}}}},
                                                         {longDay, "X", "Long", {}, {{{9, 0}, {21, 30}}}},
                                                         {call, "C", "Call", {}, {{{17, 0}, {23, 0}}}}});
        workplace.periods = {monthAround({2027, 2, 1})};
        workplace.demand.holidays[{2027, 2, 11}] = "Foundation Day";
    }

    /// Days that are not given are off, and spaces are passed over.
    void setRow(std::string row, int position = 0, int period = 0) {
        std::erase(row, ' ');
        row.resize(workplace.periods[period].days, '.');
        std::vector<Assignment> cells;
        for (char code : row) cells.emplace_back(ShiftId{static_cast<int>(codes.find(code))});
        std::optional<StoredRoster>& roster = workplace.periods[period].roster;
        (roster ? *roster : roster.emplace())[person(position).id] = cells;
    }

    /// The row has one breach, and the near miss none.
    void expectRule(const WorkRule& rule, const std::string& row, const std::string& nearMiss,
                    const std::string& message) {
        SCOPED_TRACE(row);
        workplace.rules = {rule};
        ASSERT_TRUE(validate(workplace).empty());
        setRow(row);
        EXPECT_THAT(breaches(0), ElementsAre(AllOf(testing::StartsWith(rule.weight ? "soft" : "hard"),
                                                   testing::EndsWith(message))));
        setRow(nearMiss);
        EXPECT_THAT(breaches(0), IsEmpty());
    }

    static ShiftChoice of(char code) {
        if (code == '*') return ShiftChoice::anything();
        return code == 'W' ? ShiftChoice::anyWork()
                           : ShiftChoice::only(ShiftId{static_cast<int>(codes.find(code))});
    }
    static std::vector<ShiftChoice> steps(std::string_view pattern) {
        std::vector<ShiftChoice> made;
        for (char code : pattern) made.push_back(of(code));
        return made;
    }
    static WorkRule count(Bound bound, int number, char code, const DayChoice& days = DayChoice::anyDay()) {
        return {.bound = bound, .number = number, .shifts = of(code), .days = days};
    }
    static WorkRule run(Bound bound, int number, char code) {
        return {.form = Form::Run, .bound = bound, .number = number, .shifts = of(code)};
    }
    static WorkRule never(std::string_view pattern, const DayChoice& days = DayChoice::anyDay()) {
        return {.form = Form::BarredSequence, .steps = steps(pattern), .days = days};
    }
    static WorkRule steeply(WorkRule rule, int weight) {
        rule.steep = true;
        return rule.weighing(weight);
    }
    std::int64_t penaltyOf(const std::string& row) {
        setRow(row);
        return check(0).rows[0].softWeight;
    }
};

}  // namespace rosterfront
