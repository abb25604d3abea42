#include "plan/planned.h"
#include "plan/small_workplace.h"

namespace rosterfront {
namespace {

class ToLiveWith : public SmallWorkplace {
protected:
    static constexpr ShiftId late{4};

    ToLiveWith() {
        workplace.shifts.push_back({late, "L", "Late", {}, {{{8, 0}, {16, 0}}}});
        setEqualPeople(workplace, 7);
        for (Person& each : workplace.people) each.contract = {{.target = 32h, .per = Contract::Per::Week}};
        everyDay(day, {2});
        everyDay(late, {2});
        usePreset(Preset::EuMinimums);
    }
};

TEST_F(ToLiveWith, PeopleMostlyKeepTheirShiftThroughABlock) {
    const Planned planned(workplace, February);
    int pairs = 0;
    int changes = 0;
    for (int position = 0; position < 7; ++position) {
        const std::string row = planned.row(planned.suggested(), position);
        for (std::size_t next = 1; next < row.size(); ++next) {
            if (row[next - 1] == '.' || row[next] == '.') continue;
            ++pairs;
            changes += row[next - 1] != row[next];
        }
    }
    EXPECT_EQ(planned.suggested().measures.missing, 0);
    EXPECT_LE(10 * changes, pairs);
}

TEST_F(ToLiveWith, WeeksStayNearTheContract) {
    const Planned planned(workplace, February);
    for (int position = 0; position < 7; ++position)
        for (std::size_t monday = 0; monday < 28; monday += 7)
            EXPECT_NEAR(static_cast<double>(std::ranges::count(
                            planned.row(planned.suggested(), position).substr(monday, 7), '.')),
                        3, 1);
}

TEST_F(ToLiveWith, AWeekFarFromTheContractSaysWhatWasDue) {
    workplace.rules = {{.form = Form::WeeksNearContract, .weight = niceToHave, .people = {{person().id}}}};
    work({2027, 2, 1}, "DDDD...DDDDD..DDDD...DDDD");
    EXPECT_THAT(breaches(February), ElementsAre("soft week-near-contract: Staff 1 works 40 h in the week "
                                                "from 2027-02-08; the contract asks for 32 h."));
}

TEST_F(ToLiveWith, TheWeekendsAroundLeaveAreFree) {
    markAbsent(leave, {2027, 2, 8}, 5);
    const Planned planned(workplace, February);
    EXPECT_EQ(planned.row(planned.suggested()).substr(5, 9), ".........");
}

TEST_F(ToLiveWith, SomeoneTakenOnForWeekendsMayWorkThemAll) {
    workplace.rules = {namedRule(RuleKind::WeekendsInARow, 2).weighing(important)};
    person().availability.initial.timesOff = {
        {{Qt::Monday, Qt::Tuesday, Qt::Wednesday, Qt::Thursday, Qt::Friday}}};
    for (int position : {0, 1}) work({2027, 2, 6}, "D......D......D", position);
    EXPECT_THAT(breaches(February), ElementsAre(HasSubstr("Staff 2 works 3 weekends in a row")));
}

TEST_F(ToLiveWith, ARotationCarriesOnAndPlanFillsInAroundLeave) {
    workplace.demand = {};
    everyDay(day, {1});
    workplace.rules = defaultRules();
    setEqualPeople(workplace, 3);
    person(2).onlyForGaps = true;
    const ShiftChoice on = ShiftChoice::only(day);
    workplace.rules.push_back({.form = Form::Rotation,
                               .steps = {on, on, ShiftChoice::off(), ShiftChoice::off()},
                               .start = {2027, 1, 1},
                               .numbers = {{person(1).id, 2}}});
    markAbsent(leave, {2027, 2, 6}, 2);
    const Planned planned(workplace, February);
    EXPECT_EQ(planned.row(planned.suggested(), 0), ".DD......DD..DD..DD..DD..DD.");
    EXPECT_EQ(planned.row(planned.suggested(), 1), "D..DD..DD..DD..DD..DD..DD..D");
    EXPECT_EQ(planned.row(planned.suggested(), 2), ".....DD.....................");
}

}  // namespace
}  // namespace rosterfront
