#include <gtest/gtest.h>

#include "plan/planned.h"
#include "workplace/named_rules.h"

namespace rosterfront {
namespace {

// A night earns its price and costs its wish, so a row's net cost is near 0 while its terms are large.
TEST(CancellingCosts, NoBoundPassesTheRoster) {
    constexpr int days = 28;
    const ShiftId night{1};
    for (const int weight : {7, 33, 70, 99}) {
        for (const int needed : {2, 3}) {
            Workplace ward{
                .shifts = {{.id = night, .code = "N", .times = {{{19, 0}, {7, 0}}}, .night = true}},
                .rules = {namedRule(RuleKind::MostDaysInARow, 5)},
                .periods = {{.first = {2027, 3, 1}, .days = days}}};
            ward.demand.weekly.initial.fill({{night, {static_cast<double>(needed)}}});
            for (int id = 1; id <= 4; ++id)
                ward.people.push_back({.id = PersonId{id},
                                       .name = QString::number(id),
                                       .standingWishes = {{{false, night, weight}}}});
            const Planned planned(ward, 0);
            const double least = days * needed * weight;
            EXPECT_EQ(planned.suggested().measures.penalty, least);
            EXPECT_EQ(planned.result.front.bounds.value_or(Bounds{}).penalty, least);
        }
    }
}

}  // namespace
}  // namespace rosterfront
