#include "setup_fixture.h"
#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/rule_catalog.h"
#include "workplace/samples.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

class RulesSetup : public SetupFixture {
protected:
    static Place rule(RuleKind kind, const char* column) {
        const std::vector<RuleKind> kinds = allRuleKinds();
        return {"rules", static_cast<int>(std::ranges::find(kinds, kind) - kinds.begin()), column};
    }
    RuleSetting setting(RuleKind kind, int person = 0, QDate date = january) const {
        const Workplace workplace = edited();
        return settingOn(workplace, workplace.people[person], kind, date);
    }
};

TEST_F(RulesSetup, EveryRuleCanBeHardSoftOrOff) {
    open(smallWard(), SetupPage::Rules);
    for (RuleKind kind : allRuleKinds()) {
        SCOPED_TRACE(ruleInfo(kind).key.toStdString());
        pick(rule(kind, "Applies"), "Soft");
        type(rule(kind, "Weight"), "25");
        EXPECT_EQ(setting(kind), (RuleSetting{RuleMode::Soft, 25, ruleInfo(kind).usual.value}));
        pick(rule(kind, "Applies"), "Hard");
        EXPECT_EQ(setting(kind).mode, RuleMode::Hard);
        EXPECT_TRUE(validate(edited()).empty());
        pick(rule(kind, "Applies"), "Off");
        EXPECT_EQ(setting(kind).mode, RuleMode::Off);
    }
}

TEST_F(RulesSetup, AValueSwitchesItsRuleOn) {
    open(smallWard(), SetupPage::Rules);
    type(rule(RuleKind::RestBetweenShifts, "Value"), "10:30");
    EXPECT_EQ(setting(RuleKind::RestBetweenShifts), (RuleSetting{.mode = RuleMode::Hard, .value = 630}));
}

TEST_F(RulesSetup, ChangesTheMostDaysInARowOfADemandTable) {
    open(callCentreSample(), SetupPage::General, {});
    dialog->showRule(RuleKind::MostDaysInARow);
    type(rule(RuleKind::MostDaysInARow, "Value"), "4");
    EXPECT_EQ(edited().rules, Dated<RuleBook>{paperRules(edited().shifts, 4)});
}

TEST_F(RulesSetup, BarsASuccession) {
    open(smallWard(), SetupPage::Rules);
    select(rule(RuleKind::BarredSuccessions, "Value"));
    tick({"ruleDetails", 1, "no E"});
    EXPECT_EQ(setting(RuleKind::BarredSuccessions),
              (RuleSetting{.mode = RuleMode::Hard, .barred = {{nightShift, earlyShift}}}));
}

TEST_F(RulesSetup, GivesOnePersonAnExceptionAndTakesItBack) {
    open(smallWard(), SetupPage::People);
    select({"people", 1, "Name"});
    press("editOwnRules");
    select(rule(RuleKind::ShiftCaps, "Value"));
    type({"ruleDetails", 1, "Most in a period"}, "0");
    EXPECT_EQ(setting(RuleKind::ShiftCaps, 1),
              (RuleSetting{.mode = RuleMode::Hard, .caps = {{nightShift, 0}}}));
    EXPECT_EQ(setting(RuleKind::ShiftCaps, 0).mode, RuleMode::Off);
    select(rule(RuleKind::ShiftCaps, "Applies"));
    key(Qt::Key_Home);
    key(Qt::Key_Return);
    EXPECT_EQ(edited(), smallWard());
}

TEST_F(RulesSetup, ComingBackShowsEveryonesRules) {
    open(smallWard(), SetupPage::Rules);
    choose("rulesOf", "Ben");
    dialog->showPage(SetupPage::Shifts);
    dialog->showPage(SetupPage::Rules);
    EXPECT_EQ(get<QComboBox>("rulesOf").currentText().toStdString(), "Everyone");
}

TEST_F(RulesSetup, ALinkLeadsToTheExceptionOnlyIfThereIsOne) {
    Workplace ward = smallWard();
    ward.people[1].exceptions.initial[RuleKind::MostWeekends] = {.mode = RuleMode::Hard, .value = 1};
    open(ward, SetupPage::General);
    dialog->showRule(RuleKind::MostWeekends, ward.people[1].id);
    EXPECT_EQ(get<QComboBox>("rulesOf").currentText().toStdString(), "Ben (has own rules)");
    EXPECT_EQ(get<QTableView>("rules").currentIndex(), indexAt(rule(RuleKind::MostWeekends, "Applies")));
    dialog->showRule(RuleKind::MostWeekends, ward.people[0].id);
    EXPECT_EQ(get<QComboBox>("rulesOf").currentText().toStdString(), "Everyone");
}

TEST_F(RulesSetup, APresetSaysWhatItSetsAndSparesEarlierMonths) {
    const Workplace ward = wardWithHistory();
    open(ward, SetupPage::Rules, february);
    press("presets");
    choose("preset", presetTitle(Preset::EuMinimums));
    const std::string description = get("presetDescription").property("plainText").toString().toStdString();
    EXPECT_THAT(description, HasSubstr("Rest between shifts: 11 h (hard)"));
    EXPECT_THAT(description, HasSubstr("not legal advice"));
    press("replaceRules");
    EXPECT_EQ(edited().rules, (Dated<RuleBook>{ward.rules.initial,
                                               {{february, presetRules(Preset::EuMinimums, ward.shifts)}}}));
}

}  // namespace
}  // namespace rosterfront
