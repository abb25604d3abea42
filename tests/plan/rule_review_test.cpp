#include "plan/rule_review.h"
#include "plan/stated_rules.h"
#include "workplace/choosing.h"
#include "workplace/gallery.h"
#include "workplace/options.h"
#include "workplace/rule_edits.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

class Review : public StatedRules {
protected:
    RuleReview review(const WorkRule& rule) {
        workplace.rules.push_back(rule);
        RuleReview made = reviewRule(workplace, static_cast<int>(workplace.rules.size()) - 1, {2027, 2, 1});
        workplace.rules.pop_back();
        return made;
    }
    std::string trouble(const WorkRule& rule) { return review(rule).trouble.toStdString(); }
};

TEST_F(Review, ASentenceHasTheSingularAndQuotesANameWithAComma) {
    EXPECT_EQ(
        inWords(workplace,
                WorkRule{.form = Form::DaysOffAfterRun, .number = 1, .shifts = ShiftChoice::anyNight()}),
        "At least 1 day off after a run of nights");
    EXPECT_EQ(inWords(workplace, WorkRule{.form = Form::Run, .number = 1, .shifts = ShiftChoice::anyNight()}),
              "At most 1 night in a row");
    workplace.shifts[0].name = "Day, night";
    workplace.shifts[1].name = "Late";
    EXPECT_THAT(
        inWords(workplace, ShiftChoice{{workplace.shifts[0].id, workplace.shifts[1].id}}).toStdString(),
        testing::AnyOf("“Day, night” or Late", "\"Day, night\" or Late"));
}

TEST_F(Review, EveryRuleOfTheGalleryCanBeKeptAndBroken) {
    for (int day = 0; day < 7; ++day) workplace.demand.weekly.initial[day] = {{late, {1}}, {call, {1}}};
    workplace.demand.holidays[{2027, 2, 23}] = "Birthday";
    setEqualPeople(workplace, 8);
    workplace.skills.push_back({SkillId{2}, "Mentor"});
    for (int position = 0; position < 8; ++position) person(position).skills = {SkillId{1 + position % 2}};
    workplace.shifts.push_back({ShiftId{7}, "B", "Dawn", {}, {{{5, 0}, {7, 0}}}});
    workplace.rules = {{.form = Form::SecondDuty, .shifts = of('D'), .secondShifts = of('C')}};
    for (const GalleryEntry& entry : galleryFor(workplace, {2027, 2, 1})) {
        SCOPED_TRACE(entry.title.toStdString());
        const RuleReview made = review(entry.rule);
        EXPECT_EQ(made.trouble.toStdString(), "");
        EXPECT_FALSE(inWords(workplace, entry.rule).contains(u'%'));
        // One row cannot show what is fair between people.
        if (entry.rule.form == Form::Share || entry.rule.form >= Form::FairShare) continue;
        EXPECT_TRUE(made.kept && made.broken && made.kept->cells != made.broken->cells);
    }
}

TEST_F(Review, ExplainsARuleThatSaysNothing) {
    EXPECT_THAT(trouble(count(Bound::AtMost, 40, 'N')), HasSubstr("says nothing"));
    EXPECT_THAT(trouble(count(Bound::AtLeast, 0, 'N')), HasSubstr("says nothing"));
    EXPECT_THAT(trouble({.form = Form::Successions}), HasSubstr("says nothing"));
    EXPECT_THAT(trouble({.shifts = of('N'), .people = {}}), HasSubstr("binds nobody"));
}

TEST_F(Review, ExplainsARuleThatCannotBeKept) {
    EXPECT_THAT(trouble(count(Bound::AtLeast, 9, 'W', {.weekends = true})), HasSubstr("contradicts itself"));
    EXPECT_THAT(trouble(never("**")), HasSubstr("contradicts itself"));
    workplace.rules = {count(Bound::AtMost, 3, 'N')};
    EXPECT_THAT(trouble(count(Bound::AtLeast, 4, 'N')),
                AllOf(HasSubstr("Staff 1 cannot keep it together with"), HasSubstr("at most 3")));
}

TEST_F(Review, ExplainsARuleOnTheTeam) {
    setEqualPeople(workplace, 3);
    EXPECT_THAT(trouble({.form = Form::Cover, .number = 3}), HasSubstr("says nothing"));
    EXPECT_THAT(trouble({.form = Form::Cover, .bound = Bound::AtLeast, .number = 4, .shifts = of('D')}),
                HasSubstr("too few can work"));
    EXPECT_THAT(trouble({.form = Form::SecondDuty, .shifts = of('L'), .secondShifts = of('X')}),
                HasSubstr("not at the same time"));
    workplace.rules = {{.form = Form::Cover, .bound = Bound::AtLeast, .number = 2, .shifts = of('D')}};
    EXPECT_THAT(trouble({.form = Form::Cover, .number = 1}), HasSubstr("cannot both hold"));
}

TEST_F(Review, RefusesARuleThatIsTooLarge) {
    const RuleReview made = review(never("N*******************D"));
    EXPECT_TRUE(made.isUnusable);
    EXPECT_THAT(made.trouble.toStdString(), HasSubstr("too large"));
}

TEST_F(Review, CountsTheBreachesOfTheLastRoster) {
    setEqualPeople(workplace, 3);
    setRow(".N..N", 0);
    setRow("..N..NN", 1);
    const RuleReview::Record record =
        review(run(Bound::AtLeast, 2, 'N')).lastRoster.value_or(RuleReview::Record{});
    EXPECT_EQ(record.breaches, 3);
    EXPECT_EQ(record.people, 2);
}

TEST_F(Review, ARuleMeansWhatItDidWhenItsSetIsRemoved) {
    const ShiftChoice evenings{{late, call}, {}, false, true};
    const DayChoice quiet{.weekdays = {Qt::Monday}, .holidays = true};
    workplace.rules = {{.shifts = keepAsSet(workplace, evenings, "Evenings"),
                        .days = keepAsSet(workplace, quiet, "Quiet days")}};
    EXPECT_EQ(inWords(workplace, workplace.rules[0]),
              "At most 0 days of anything but Evenings on Quiet days in each period");
    removeShiftGroup(workplace, workplace.shiftGroups[0].id);
    removeDayGroup(workplace, workplace.dayGroups[0].id);
    EXPECT_EQ(workplace.rules[0], (WorkRule{.shifts = evenings, .days = quiet}));
}

}  // namespace
}  // namespace rosterfront
