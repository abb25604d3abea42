#include "plan/small_workplace.h"
#include "workplace/localise.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/samples.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using Periods = SmallWorkplace;
using Edits = SmallWorkplace;
using Validation = SmallWorkplace;

TEST_F(Periods, OnlyAPublishedNextMonthBindsPlanning) {
    work({2027, 2, 1}, "D");
    const auto known = [&](Purpose purpose) {
        return periodProblem(workplace, January, purpose).problem->calendar().knownDays().size();
    };
    EXPECT_EQ(known(Purpose::Planning), 31);
    EXPECT_EQ(known(Purpose::Checking), 31 + 28);
    workplace.periods[February].published = true;
    EXPECT_EQ(known(Purpose::Planning), 31 + 28);
}

TEST_F(Periods, ABreachWhollyInThePastBlocksNothing) {
    hard(RuleKind::MostDaysInARow, 5);
    work({2027, 1, 25}, "DDDDDDD.D");
    EXPECT_THAT(breaches(February), IsEmpty());
}

TEST_F(Periods, ARuleChangesFromItsDate) {
    hard(RuleKind::MostDaysInARow, 5);
    replaceRule(workplace, 0, namedRule(RuleKind::MostDaysInARow, 3), {2027, 1, 15});
    work({2027, 1, 4}, "DDDD");
    work({2027, 1, 18}, "DDDD");
    EXPECT_THAT(breaches(January), ElementsAre(HasSubstr("from 2027-01-18 to 2027-01-21; the most is 3")));
}

TEST_F(Periods, ShiftTimesAndDemandChangeFromTheirDates) {
    workplace.shifts[0].times.changes[{2027, 1, 5}] = {{6, 0}, {12, 0}, 30min};
    everyDay(day, {1});
    workplace.demand.weekly.changes[{2027, 1, 11}] = {};
    work({2027, 1, 4}, "DD");
    EXPECT_EQ(check(January).rows[0].load.minutes, 480 + 330);
    EXPECT_EQ(check(January).measures.missing, 8);
}

TEST_F(Periods, AnOwnRuleBindsOnlyItsPersonAndLikePeopleShareTheirRules) {
    hard(RuleKind::MostDaysInARow, 5);
    setEqualPeople(workplace, 3);
    workplace.rules.push_back(namedRule(RuleKind::MostDaysInARow, 2).weighing(important));
    workplace.rules.back().people = {{person(2).id}};
    for (int position = 0; position < 3; ++position) work({2027, 1, 4}, "DDD", position);
    EXPECT_THAT(breaches(January), ElementsAre(HasSubstr("soft most-days-in-a-row: Staff 3")));
    const PeriodProblem period = periodProblem(workplace, January);
    EXPECT_EQ(period.problem->person(PersonIndex{0}).rules, period.problem->person(PersonIndex{1}).rules);
    const Breach breach = check(January).breaches.at(0);
    EXPECT_EQ(period.originOf(breach.person, *breach.rule),
              (Origin{Origin::Source::WorkplaceRule, 1, {2027, 1, 1}, person(2).id}));
}

TEST_F(Periods, AContractShrinksWithTheDaysEmployed) {
    person().contract = {{.target = 160h}};
    person().employed.first = {2027, 4, 16};
    EXPECT_THAT(periodProblem(workplace, March).people, IsEmpty());
    EXPECT_EQ(periodProblem(workplace, April).hours[0].target, 80h);
    work({2027, 4, 15}, "DD");
    EXPECT_THAT(breaches(April), ElementsAre(HasSubstr("2027-04-15 but is not employed")));
}

TEST_F(Periods, ExtraNightsAreMadeUpForInTheNextMonth) {
    workplace.rules = defaultRules();
    setEqualPeople(workplace, 2);
    everyDay(night, {1});
    work({2027, 1, 4}, "NN");
    work({2027, 2, 1}, "N");
    EXPECT_THAT(breaches(February),
                testing::IsSupersetOf({HasSubstr("Nights of Staff 1: 1; their fair share is 13."),
                                       HasSubstr("Nights of Staff 2: 0; their fair share is 15.")}));
}

TEST_F(Edits, RemovingThingsLeavesNoReferenceBehind) {
    Workplace ward = wardSample();
    const StoredRoster roster{{PersonId{1}, std::vector<Assignment>(31, ShiftId{3})},
                              {PersonId{2}, std::vector<Assignment>(31, ShiftId{1})}};
    ward.periods[0].roster = roster;
    ward.periods[0].front = std::make_shared<StoredFront>(StoredFront{{roster}, roster});
    removePerson(ward, PersonId{2});
    for (int shift : {3, 4}) removeShift(ward, ShiftId{shift});
    removeSkill(ward, SkillId{1});
    const std::size_t daysOfLeave = ward.people[0].absences.size();
    removeAbsenceKind(ward, AbsenceKindId{1});

    EXPECT_TRUE(validate(ward).empty());
    const StoredRoster left{{PersonId{1}, std::vector<Assignment>(31, noShift)}};
    EXPECT_EQ(ward.periods[0].roster, left);
    EXPECT_EQ(*ward.periods[0].front, (StoredFront{{left}, left}));
    EXPECT_EQ(ward.people[0].unavailable.size(), daysOfLeave);
}

TEST_F(Edits, NewMonthsFillUpToCalendarMonths) {
    workplace.periods = {{.first = {2028, 2, 10}, .days = 7}};
    EXPECT_EQ(workplace.periods.at(addNextPeriod(workplace)).last(), QDate(2028, 2, 29));
    EXPECT_EQ(workplace.periods.at(addPreviousPeriod(workplace)).days, 9);
    EXPECT_EQ(periodTitle(workplace.periods.at(addNextPeriod(workplace)), QLocale::c()), "March 2028");
}

TEST_F(Edits, NamesakesGetLabelsThatNobodyElseHas) {
    workplace.people = {{PersonId{1}, "Jo"}, {PersonId{2}, "Jo"}, {PersonId{3}, "Jo (2)"}};
    EXPECT_THAT(personLabels(workplace), ElementsAre("Jo", "Jo (3)", "Jo (2)"));
}

TEST_F(Validation, NamesThePlaceAndTheCause) {
    workplace.timeZone = "Europe/Atlantis";
    workplace.shifts[1].code = "off";
    person().contract = {{.least = 20h, .most = 10h}};
    workplace.demand.exceptions[{2027, 1, 4}][day] = {-1};
    workplace.periods[February].first = {2027, 1, 31};
    std::vector<std::string> flaws;
    for (const Flaw& flaw : validate(workplace))
        flaws.push_back((flaw.place + ": " + flaw.cause).toStdString());
    EXPECT_THAT(flaws, ElementsAre(HasSubstr("Europe/Atlantis"), HasSubstr("shift off: The code"),
                                   HasSubstr("Staff 1: The contract's least hours"),
                                   HasSubstr("demand on 2027-01-04: A demand is -1"),
                                   HasSubstr("period from 2027-01-31: It starts before")));
}

TEST_F(Validation, EveryPresetIsSoundAndSaysWhatItSets) {
    for (Preset preset : allPresets) {
        workplace.rules = presetRules(preset, workplace.shifts);
        EXPECT_TRUE(validate(workplace).empty());
        EXPECT_EQ(presetLines(preset, workplace.shifts).size(), std::ssize(workplace.rules));
        EXPECT_TRUE(presetSummary(preset).contains("not legal"));
    }
}

TEST_F(Validation, EachKindOfRuleGoesByOneNameInFilesAndBreaches) {
    everyDay(night, {1});
    person().contract = {{.least = 8h, .most = 16h}};
    person().absences[{2027, 1, 10}] = leave;
    for (int kind = 0; kind < std::ssize(ruleKindNames); ++kind) {
        WorkRule rule = namedRule(RuleKind{kind}, 2);
        rule.successions = {{night, day}};
        if (RuleKind{kind} == RuleKind::ShiftCaps) rule.shifts = ShiftChoice::only(night);
        workplace.rules = {rule};
        const PeriodProblem period = periodProblem(workplace, January);
        std::vector<std::string_view> names;
        for (const RulePtr& rule : period.problem->person(PersonIndex{0}).rules)
            names.push_back(rule->name());
        EXPECT_THAT(names, testing::Contains(ruleKindNames[kind]));
    }
}

TEST(Localise, SpellsValuesForTheLocaleAndNeverReadsThemAsPlaceholders) {
    const Text text = translate("test", "%1 works %2.").with(std::string("%2"), Minutes{450});
    EXPECT_EQ(localise(text, QLocale(QLocale::German)), "%2 works 7,5 h.");
}

}  // namespace
}  // namespace rosterfront
