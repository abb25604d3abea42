#include "rules/away.h"
#include "rules/one_rule.h"
#include "rules/pin.h"
#include "rules/runs_into_leave.h"
#include "rules/wish.h"

namespace rosterfront {
namespace {

TEST(Rule, Away) {
    const auto away = [](Away::Reason reason) {
        return OneRule::of<Away>(daysFrom(1, 2), reason, std::string("Sick"));
    };
    EXPECT_THAT(away(Away::Reason::Absence).says("..N."),
                ElementsAre("Ada works on 2027-03-03 but is absent: Sick."));
    EXPECT_THAT(away(Away::Reason::Unavailable).says(".D.."),
                ElementsAre("Ada works on 2027-03-02 but is unavailable."));
    EXPECT_THAT(away(Away::Reason::Closed).says(".D.."),
                ElementsAre("Ada works on 2027-03-02, when the workplace is closed."));
    EXPECT_THAT(away(Away::Reason::NotEmployed).says(".D.."),
                ElementsAre("Ada works on 2027-03-02 but is not employed then."));
    EXPECT_THAT(away(Away::Reason::Absence).says("D..D"), IsEmpty());
}

TEST(Rule, RunsIntoLeave) {
    const auto rule = OneRule::of<RunsIntoLeave>(Day{2});
    EXPECT_THAT(
        rule.says(".N."),
        ElementsAre("The Night shift of Ada on 2027-03-02 runs into 2027-03-03, when they cannot work."));
    EXPECT_THAT(rule.says("NL."), IsEmpty());
}

TEST(Rule, Pin) {
    const auto shift = OneRule::of<Pin>(Day{1}, nightShift);
    EXPECT_THAT(shift.says("ND"),
                ElementsAre("Ada does not work the Night shift that is pinned on 2027-03-02."));
    EXPECT_THAT(shift.says("DN"), IsEmpty());
    const auto off = OneRule::of<Pin>(Day{1}, dayOff);
    EXPECT_THAT(off.says(".D"), ElementsAre("Ada works on 2027-03-02, which is pinned as a day off."));
    EXPECT_THAT(off.says("N."), IsEmpty());
}

TEST(Rule, Wish) {
    const auto wish = [](Wish::Direction direction, std::optional<Shift> shift) {
        return OneRule::of<Wish>(daysFrom(0, 2), direction, shift);
    };
    EXPECT_THAT(wish(Wish::Direction::For, dayShift).says("DND."),
                ElementsAre("Ada wished for the Day shift on 2027-03-02."));
    EXPECT_THAT(wish(Wish::Direction::Against, nightShift).says("DN.N"),
                ElementsAre("Ada wished to avoid the Night shift on 2027-03-02."));
    EXPECT_THAT(wish(Wish::Direction::For, {}).says("DN.."),
                ElementsAre("Ada wished to work on 2027-03-03."));
    EXPECT_THAT(wish(Wish::Direction::Against, {}).says("..LD"),
                ElementsAre("Ada wished to be off on 2027-03-03."));
    EXPECT_THAT(wish(Wish::Direction::Against, {}).says("...D"), IsEmpty());
    EXPECT_EQ(wish(Wish::Direction::For, {}).checks(10), 3);
}

TEST(Rule, OneShiftADay) {
    const Problem problem(paperSpec(1, {{1, 1}}));
    const Assessment twice =
        assess(problem, rosterOf({"D"}), std::array{Duty{PersonIndex{0}, Day{0}, nightShift}});
    EXPECT_FALSE(twice.keepsHardRules());
    EXPECT_EQ(twice.breaches.at(0).fault.message.plain(), "P1 has two shifts on 2027-03-01: Day and Night.");
    EXPECT_TRUE(assess(problem, rosterOf({"D"})).keepsHardRules());
}

}  // namespace
}  // namespace rosterfront
