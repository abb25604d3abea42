#include <QDoubleSpinBox>
#include <QFile>
#include <QMenu>
#include <QStatusBar>
#include <QTest>

#include "ui/window_fixture.h"

namespace rosterfront {
namespace {

using namespace std::chrono_literals;

class HoursDesk : public Window {
protected:
    HoursDesk() {
        Workplace workplace = smallWorkplace();
        for (Person& person : workplace.people)
            person.contract = {{.target = 36h, .per = Contract::Per::Week, .leave = Allowance{25}}};
        workplace.people[0].openingBalance = 4h;
        load(workplace);
    }

    static QString under(const QAbstractItemModel& model, int row, const QString& title) {
        for (int column = 0; column < model.columnCount(); ++column)
            if (model.headerData(column, Qt::Horizontal).toString().remove("-\n").simplified() == title)
                return model.index(row, column).data().toString();
        return "no such column";
    }

    QString total(const QString& title) { return under(*grid().model(), 0, title); }
};

TEST_F(HoursDesk, TheGridAndTheSummaryShowTheLedger) {
    select(0, 0, 13);
    chooseForCells("Annual leave");
    EXPECT_EQ(window->statusBar()->currentMessage(), "Absent on 14 days, which credits 72 h");
    select(0, 15, 17);
    QTest::keyClicks(&grid(), "D");
    // 23 weekdays of 7.2 h.
    EXPECT_EQ(total("Hours due"), "165.6");
    EXPECT_EQ(total("Planned"), "36");
    EXPECT_EQ(total("Credited"), "72");
    EXPECT_EQ(total("Balance"), "-53.6");
    EXPECT_EQ(label("hoursVerdict"), "0 h over, 554.4 h under");
    EXPECT_THAT(grid().model()->headerData(0, Qt::Vertical, Qt::ToolTipRole).toString(),
                Says("10 days taken, 15 days left"));
}

TEST_F(HoursDesk, ABalanceStandsBesideWhatWasCarriedOver) {
    type(0, 0, "d");
    EXPECT_EQ(total("Carryover"), "+4");
    EXPECT_EQ(total("Balance"), "-149.6");
    trigger("nextMonth");
    EXPECT_EQ(total("Carryover"), "-149.6");

    Workplace settled = document().workplace();
    settled.people[0].openingBalance = 0h;
    load(settled);
    EXPECT_EQ(total("Carryover"), "no such column");
}

TEST_F(HoursDesk, ADaysCreditCanBeOverwritten) {
    select(0, 0, 0);
    chooseForCells("Annual leave");
    EXPECT_THAT(window->statusBar()->currentMessage(), Says("credits 7.2 h"));
    expectDialog([](QDialog& dialog) {
        dialog.findChild<QDoubleSpinBox*>()->setValue(12);
        dialog.accept();
    });
    chooseForCells("Hours credited…");
    EXPECT_EQ(total("Credited"), "12");
    trigger("undo");
    EXPECT_EQ(total("Credited"), "7.2");
}

TEST_F(HoursDesk, ASickCallInAPublishedPeriodLeavesTheTotalAsItWas) {
    select(0, 4, 6);
    QTest::keyClicks(&grid(), "D");
    trigger("publish");
    const QString balance = total("Balance");
    select(0, 3, 8);
    expectDialog([](QDialog& dialog) {
        auto* accept = dialog.findChild<QAbstractButton*>("accept");
        waitUntil([accept] { return accept->isEnabled(); });
        accept->click();
    });
    trigger("sickCall");
    EXPECT_EQ(total("Credited"), "36");
    EXPECT_EQ(total("Balance"), balance);
}

TEST_F(HoursDesk, AHolidayIsEnteredOnTheGrid) {
    select(2, 25, 25);
    chooseForCells("Public holiday, on or off");
    EXPECT_TRUE(sheet().problem().calendar().isHoliday(Day{25}));
    EXPECT_THAT(window->statusBar()->currentMessage(), Says("Public holiday"));
    chooseForCells("Public holiday, on or off");
    EXPECT_TRUE(document().workplace().demand.holidays.empty());
}

TEST_F(HoursDesk, AGapIsLeftToAnAgencyAndTakenBack) {
    type(0, 0, "D");
    const QModelIndex night = cover().model()->index(1, 0);
    const double missing = sheet().measures().missing;
    const auto chooseLast = [&] {
        click(cover(), night);
        QMenu* menu = window->findChildren<QMenu*>("fillers").back();
        for (QAction* action : menu->actions())
            if (action->text().contains("agency")) return action->trigger();
    };
    chooseLast();
    EXPECT_EQ(night.data().toString(), "0+1/1");
    EXPECT_EQ(sheet().measures().missing, missing - 1);
    chooseLast();
    EXPECT_EQ(night.data().toString(), "0/1");
}

TEST_F(HoursDesk, TheYearSumsPeriodsSortsAndExports) {
    type(1, 0, "D");
    trigger("nextMonth");
    type(1, 0, "N");
    trigger("viewYear");
    auto& year = find<QTableView>("year");
    waitUntil([&] { return year.model()->rowCount() == 4; });
    year.sortByColumn(2, Qt::DescendingOrder);
    EXPECT_EQ(under(*year.model(), 0, "Name"), "Staff 2");
    EXPECT_EQ(under(*year.model(), 0, "Due"), "324");
    EXPECT_EQ(under(*year.model(), 0, "Worked"), "24");
    EXPECT_EQ(under(*year.model(), 0, "Leave days left"), "25");

    expectFileDialog(folder.filePath("year.csv"));
    press("exportYear");
    QFile file(folder.filePath("year.csv"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_THAT(QString(file.readAll()),
                testing::AllOf(Says("Name,Due,Worked,Credited,Balance,Nights,Weekends,Holidays,"),
                               Says("Staff 2,324,24,0,-300,1,0,0,")));
}

}  // namespace
}  // namespace rosterfront
