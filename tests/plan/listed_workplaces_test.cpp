#include <gmock/gmock.h>

#include "plan/planned.h"
#include "rules/assess.h"
#include "workplace/named_rules.h"
#include "workplace/samples.h"
#include "workplace/validate.h"
#include "workplaces/listed.h"

namespace rosterfront {
namespace {

class Listed : public testing::TestWithParam<ListedWorkplace> {};

TEST_P(Listed, IsSoundAndGetsAValidRoster) {
    const Workplace workplace = GetParam().make();
    for (const Flaw& flaw : validate(workplace)) FAIL() << qPrintable(flaw.place + ": " + flaw.cause);
    const Planned planned(workplace, 0, 12);
    const Assessment verdict = assess(planned.problem(), *planned.suggested().roster);
    for (const Text& breach : verdict.hardBreaches()) ADD_FAILURE() << breach.plain();
    EXPECT_GT(verdict.measures.coverage, 0.9);
}

TEST(Bookshop, FairSharesLeaveEveryoneTheHalvesThatTheRulesAskFor) {
    Workplace shop = bookshop();
    shop.rules.push_back(namedRule(RuleKind::FairShare).weighing(important));
    const Planned planned(shop, 0, 30);
    EXPECT_EQ(planned.period.shares[0].minutes, 25 * 6 * 60);
    EXPECT_LT(planned.period.shares[19].minutes, 15 * 6 * 60);
    for (const Breach& breach : assess(planned.problem(), *planned.suggested().roster).breaches)
        EXPECT_NE(breach.rule->name(), "count");
}

std::string nameOfCase(const testing::TestParamInfo<ListedWorkplace>& info) {
    return info.param.name;
}

INSTANTIATE_TEST_SUITE_P(Workplaces, Listed, testing::ValuesIn(listedWorkplaces), nameOfCase);
INSTANTIATE_TEST_SUITE_P(Samples, Listed,
                         testing::Values(ListedWorkplace{"shop", shopSample},
                                         ListedWorkplace{"doctors", doctorsSample}),
                         nameOfCase);

}  // namespace
}  // namespace rosterfront
