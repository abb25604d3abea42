#include "workplace/versions.h"

#include <random>

#include "plan/small_workplace.h"

namespace rosterfront {
namespace {

class Versions : public SmallWorkplace {
protected:
    Period& february() { return workplace.periods[February]; }

    const QDate monday{2027, 2, 1};
};

TEST_F(Versions, EachHoldsOnlyThePeopleWhoChanged) {
    setEqualPeople(workplace, 3);
    for (int position = 0; position < 3; ++position) work(monday, "DN", position);
    publish(workplace, february());
    publish(workplace, february());
    work(monday, "N", 1);
    ASSERT_EQ(pendingChanges(workplace, february()).size(), 1);
    publish(workplace, february(), monday);
    ASSERT_EQ(february().versions.size(), 2);
    EXPECT_EQ(february().versions[1].rows.size(), 1);
    EXPECT_THAT(pendingChanges(workplace, february()), IsEmpty());
}

TEST_F(Versions, EveryOneComesBackAsItWasPublished) {
    setEqualPeople(workplace, 4);
    work(monday, "D");
    std::mt19937 random(7);
    const auto below = [&](unsigned limit) { return static_cast<int>(random() % limit); };
    std::vector<Edition> told;
    for (int step = 0; step < 300; ++step) {
        const QDate date = monday.addDays(below(4));
        const int who = below(4);
        work(date, std::string_view(".DN").substr(below(3), 1), who);
        const std::array marks{timesMark(workplace.shifts[0], {{6, 0}, {13 + below(2), 0}}),
                               absenceMark(workplace, leave), noAbsenceMark(), noAbsenceMark()};
        marks[below(4)](person(who), date);
        if (below(3) > 0) continue;
        publish(workplace, february());
        if (february().versions.size() > told.size())
            told.emplace_back(workplace, february(), february().roster.value_or(StoredRoster{}));
    }
    ASSERT_GT(told.size(), 20);
    for (int number = 1; number <= std::ssize(told); ++number)
        EXPECT_TRUE(Edition(february(), number).changesSince(told[number - 1]).empty()) << number;
}

TEST_F(Versions, GoingBackRestoresShiftsAndTimes) {
    work(monday, "DD");
    timesMark(workplace.shifts[0], {{6, 0}, {12, 0}})(person(), monday);
    publish(workplace, february());
    work(monday, "ND");
    timesMark(workplace.shifts[0], {{7, 0}, {9, 0}})(person(), monday.addDays(1));
    goBackToVersion(workplace, February, 1);
    EXPECT_THAT(pendingChanges(workplace, february()), IsEmpty());
    EXPECT_EQ(accountIn(February).worked, 14h);
}

}  // namespace
}  // namespace rosterfront
