#include "setup_fixture.h"

namespace rosterfront {
namespace {

using ShiftsSetup = SetupFixture;

TEST_F(ShiftsSetup, AddsAShiftByKeyboard) {
    open(smallWard(), SetupPage::Shifts);
    press("addShift");
    for (const char* text : {"LN", "Long night", "20", "7:30", "45"}) {
        keys(text);
        key(Qt::Key_Tab);
        if (get<QTableView>("shifts").currentIndex() == indexAt({"shifts", 2, "Colour"})) key(Qt::Key_Right);
    }
    const ShiftType shift = edited().shifts.at(2);
    EXPECT_EQ(shift.code.toStdString(), "LN");
    EXPECT_EQ(shift.name.toStdString(), "Long night");
    EXPECT_EQ(shift.times.initial, (ShiftTimes{{20, 0}, {7, 30}, 45min}));
    EXPECT_TRUE(shift.night);
    EXPECT_EQ(shown({"shifts", 2, "End"}), "07:30 next day");
    EXPECT_EQ(shown({"shifts", 2, "Paid hours"}), "10 h 45 min");
}

TEST_F(ShiftsSetup, NewTimesLeaveEarlierMonthsAlone) {
    open(wardWithHistory(), SetupPage::Shifts, february);
    type({"shifts", 0, "Start"}, "7");
    EXPECT_EQ(edited().shifts[0].times.on(february.addDays(-1)).start, QTime(6, 0));
    EXPECT_EQ(edited().shifts[0].times.on(february).start, QTime(7, 0));
    press("fromStart");
    EXPECT_EQ(shown({"shifts", 0, "Start"}), "06:00");
}

TEST_F(ShiftsSetup, MarksADutyThatCoversNothing) {
    open(smallWard(), SetupPage::Shifts);
    tick({"shifts", 0, "Other duty"});
    EXPECT_FALSE(edited().shifts[0].covers);
    dialog->showPage(SetupPage::Demand);
    EXPECT_EQ(get<QTableView>("weeklyDemand").model()->headerData(0, Qt::Vertical), "Night");
}

TEST_F(ShiftsSetup, AsksBeforeRemovingAShiftThatWasWorked) {
    open(wardWithHistory(), SetupPage::Shifts);
    select({"shifts", 0, "Code"});
    press("removeShifts");
    EXPECT_EQ(edited().shifts.size(), 2);
    press("removeAnyway");
    EXPECT_EQ(edited().shifts.size(), 1);
    press("undo");
    EXPECT_EQ(edited(), wardWithHistory());
}

TEST_F(ShiftsSetup, AddsAKindOfAbsence) {
    open(smallWard(), SetupPage::Absences);
    press("addAbsenceKind");
    for (const char* text : {"PL", "Parental leave"}) {
        keys(text);
        key(Qt::Key_Tab);
    }
    key(Qt::Key_Escape);
    pick({"absences", 3, "A day of it counts as"}, "Fixed");
    type({"absences", 3, "Fixed hours"}, "7:42");
    const AbsenceKind kind = edited().absenceKinds.back();
    EXPECT_EQ(kind, (AbsenceKind{kind.id, "PL", "Parental leave", Credit::Fixed, 7h + 42min}));
}

}  // namespace
}  // namespace rosterfront
