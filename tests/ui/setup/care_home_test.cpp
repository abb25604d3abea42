#include <QPlainTextEdit>

#include "plan/planned.h"
#include "plan/statement.h"
#include "setup_fixture.h"
#include "support/patterns.h"
#include "ui/setup/new_workplace_dialog.h"
#include "workplace/edits.h"
#include "workplace/marks.h"

namespace rosterfront {
namespace {

/// Counts each click, and each entry that is typed and ended with a key, as one action.
class CareHome : public SetupFixture {
protected:
    void click(const char* button) {
        ++actions;
        press(button);
    }

    void selectRows(const char* table, int first, int last, const QString& column) {
        actions += first == last ? 1 : 2;
        select({table, first, column});
        if (last != first) select({table, last, column}, Qt::ShiftModifier);
    }

    void enter(const QString& text, Qt::Key end = Qt::Key_Return) {
        ++actions;
        keys(text);
        key(end);
    }

    Workplace create() {
        NewWorkplaceDialog start;
        start.show();
        actions += 2 + 2 + 1;  // the menu, the list of periods, and Create
        choose("cycleKind", "Weeks");
        return start.workplace();
    }

    void enterShifts() {
        selectRows("shifts", 0, 0, "Start");
        for (const char* start : {"7", "14", "21:15"}) enter(start);
        selectRows("shifts", 0, 0, "End");
        for (const char* end : {"14:30", "21:30", "7:15"}) enter(end);
    }

    void enterPeople() {
        for (int person = 1; person <= 15; ++person) {
            keys(person < 15 ? u"Carer %1"_qs.arg(person) : u"Agency"_qs);
            key(Qt::Key_Return);
        }
        selectRows("people", 0, 8, "Contract hours");
        enter("37.5");
        selectRows("people", 9, 12, "Contract hours");
        enter("22.5");
        selectRows("people", 13, 13, "Contract hours");
        enter("15");
        // A plain click would open the list of the first.
        actions += 2;
        select({"people", 3, "Shifts"}, Qt::ControlModifier);
        select({"people", 4, "Shifts"}, Qt::ShiftModifier);
        enter("Only Night");
        selectRows("people", 5, 5, "Days");
        enter("Never on Wednesday");
        selectRows("people", 13, 13, "Days");
        enter("Weekends only");
        ++actions;
        tick({"people", 14, "Agency"});
        click("editSkills");
        click("addSkill");
        enter("Senior");
        click("done");
        actions += 3;
        for (int senior = 0; senior < 3; ++senior) tick({"people", senior, "Senior"});
    }

    void enterDemand() {
        selectRows("weeklyDemand", 0, 0, "Monday");
        for (const char* people : {"3", "1", "3", "1", "2"}) enter(people);
        click("fillWeek");
    }

    int actions = 0;
};

TEST_F(CareHome, IsSetUpInFewActionsAndPlannedPeriodAfterPeriod) {
    Workplace home = create();
    const QDate first = home.periods[0].first;
    home.timeZone = u"UTC"_qs;
    open(home, SetupPage::Shifts, first);
    enterShifts();
    click("nextStep");
    enterPeople();
    click("nextStep");
    enterDemand();
    click("ok");
    // On the grid: two clicks and a code for the leave, and three clicks for the holiday.
    EXPECT_LE(actions + 3 + 3, 60);

    home = edited();
    for (int day = 0; day < 14; ++day)
        absenceMark(home, AbsenceKindId{1})(home.people[6], first.addDays(day));
    home.demand.holidays[first.addDays(18)];
    for (int period = 0; period < 3; ++period) {
        if (period > 0) addNextPeriod(home);
        const Planned planned = Planned::into(home, period, 3);
        ASSERT_TRUE(planned.result.keepsHardRules);
        EXPECT_THAT(planned.heads('N'), testing::Each(2));
        EXPECT_THAT(planned.row(planned.suggested(), 3), hasPattern("^[N.]{28}$"));
        EXPECT_EQ(home.periods[period].days, 28);
        for (int day = 0; day < 28; ++day)
            EXPECT_TRUE(first.addDays(day).dayOfWeek() > Qt::Friday ||
                        planned.row(planned.suggested(), 13)[day] == '.');

        const std::vector<StatementLine> lines = statementOf(home, Range<int>::only(period));
        for (const auto& [person, due] : {std::pair{6, 150h}, {9, 90h}, {13, 60h}}) {
            const Minutes worked = 450min * (planned.counts('E')[person] + planned.counts('L')[person]) +
                                   10h * planned.counts('N')[person];
            const Minutes credited = person == 6 && period == 0 ? 75h : 0h;
            EXPECT_EQ(lines[person].account, (Account{lines[person].account.before, due, worked, credited}));
            EXPECT_LE(worked + credited, due + 450min);
        }
    }
}

}  // namespace
}  // namespace rosterfront
