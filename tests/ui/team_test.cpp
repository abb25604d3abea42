#include <qcustomplot.h>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QMenu>

#include "ui/front/compare_dialog.h"
#include "window_fixture.h"
#include "workplace/edits.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class TeamWindow : public Window {
protected:
    /// Early and late shifts that may share a date, a post on the early one, and two people who are kept
    /// apart.
    static Workplace kitchen() {
        Workplace workplace = smallWorkplace(4, 0, 0);
        workplace.shifts = {{ShiftId{1}, "E", "Early", "#f0e442", {{{6, 0}, {14, 0}}}},
                            {ShiftId{2}, "L", "Late", "#e69f00", {{{14, 0}, {22, 0}}}}};
        workplace.skills = {{SkillId{1}, "Cook", true, true}};
        workplace.people[0].skills = workplace.people[3].skills = {SkillId{1}};
        workplace.demand = {.exceptions = {{{2027, 3, 1}, {{ShiftId{1}, {2, {{SkillId{1}, 1}}}}}}}};
        workplace.rules = {{.form = Form::SecondDuty},
                           {.form = Form::Cover, .number = 1, .people = {{PersonId{1}, PersonId{2}}}}};
        return workplace;
    }
    QModelIndex coverCell(const QString& line, int day) {
        const QAbstractItemModel& model = *cover().model();
        for (int row = 0; row < model.rowCount(); ++row)
            if (model.headerData(row, Qt::Vertical) == line) return model.index(row, day);
        return {};
    }
};

TEST_F(TeamWindow, PostsAndSecondDutiesAreTypedCopiedAndShownByShift) {
    load(kitchen());
    type(0, 0, "e/cook+l");
    EXPECT_EQ(codeAt(0, 0), "E/Cook+L");
    EXPECT_EQ(std::pair(paintedAt(0, 0).briefCode, paintedAt(0, 0).post), std::pair(u"E+L"_qs, u"Coo+–"_qs));
    EXPECT_EQ(coverCell("Early/Cook", 0).data(), "1/1");
    select(0, 0, 0);
    trigger("copy");
    select(3, 2, 2);
    trigger("paste");
    EXPECT_EQ(codeAt(3, 2), "E/Cook+L");
    const QAbstractItemModel& byShift = *find<QTableView>("shiftView").model();
    EXPECT_THAT(byShift.index(0, 0).data().toString().replace(QChar::Nbsp, ' '), Says("Cook: Staff 1"));
    EXPECT_EQ(byShift.index(0, 1).data().toString().replace(QChar::Nbsp, ' '), "Staff 1");
}

TEST_F(TeamWindow, AComparisonShowsPostsAndSecondDuties) {
    load(kitchen());
    type(0, 0, "e/cook+l");
    const StoredRoster before = document().period().roster.value_or(StoredRoster());
    type(0, 0, "e+l");
    const CompareDialog dialog(
        sheet().frame(), {{"Before", before}, {"Now", sheet().period().toStored(sheet().roster())}}, nullptr);
    EXPECT_EQ(dialog.findChild<QTableWidget*>("left")->item(0, 0)->text(), "E/Cook+L");
    EXPECT_EQ(dialog.findChild<QTableWidget*>("right")->item(0, 0)->text(), "E+L");
}

TEST_F(TeamWindow, ABrokenMustMarksBothPeopleAndOffersAFix) {
    load(kitchen());
    type(0, 0, "e/cook+l");
    type(1, 0, "e+l");
    EXPECT_EQ(sheet().hardBreaches(), 2);
    EXPECT_EQ(paintedAt(0, 0).severity, Severity::Hard);
    EXPECT_EQ(coverCell("Early (Staff 1, Staff 2)", 0).data(), "2>1");
    clickFinding("Early (Staff 1, Staff 2) on");
    clickFinding("Swap Staff 2 with Staff");
    EXPECT_EQ(sheet().hardBreaches(), 0);
    EXPECT_EQ(paintedAt(0, 0).severity, Severity::None);
    EXPECT_EQ(coverCell("Early", 0).data(), "2/2");
}

TEST_F(TeamWindow, ADoubleShiftOutlivesItsRuleAndTheUndo) {
    load(kitchen());
    type(2, 0, "e+l");
    document().change("No doubles", [](Workplace& workplace) { workplace.rules.clear(); });
    EXPECT_THAT(findings().join('\n'), Says("no rule lets those share a date"));
    type(2, 0, " ");
    document().change("Rename", [](Workplace& workplace) { workplace.people[1].name = "Bo"; });
    trigger("undo");
    trigger("undo");
    EXPECT_EQ(codeAt(2, 0), "E+L");
}

TEST_F(TeamWindow, TheShopIsPlannedByTheHourAndChartedThroughTheDay) {
    load(shopSample());
    plan();
    EXPECT_EQ(sheet().hardBreaches(), 0);
    EXPECT_THAT(coverCell("12:00–13:00", 3).data().toString(), Says("/5"));
    cover().model()->setData(coverCell("12:00–13:00", 3), 12);
    EXPECT_THAT(label("coverVerdict"), Says(" h short"));
    trigger("viewDay");
    find<QComboBox>("chartDay").setCurrentIndex(3);
    EXPECT_GT(find<QCustomPlot>("dayChart").yAxis->range().upper, 12);
}

TEST_F(TeamWindow, ChartsCountWholePeople) {
    for (int needed : {1, 2, 9, 10, 11}) {
        load(smallWorkplace(4, needed, 0));
        for (const auto& [view, name] : {std::pair{"viewDay", "dayChart"}, {"viewCharts", "coverChart"}}) {
            trigger(view);
            auto& chart = find<QCustomPlot>(name);
            chart.replot();
            EXPECT_GE(chart.yAxis->tickVector().size(), 2);
            for (double tick : chart.yAxis->tickVector()) EXPECT_EQ(tick, std::round(tick)) << name << needed;
        }
    }
}

TEST_F(TeamWindow, EveryPlotTakesThePixelRatioOfItsScreen) {
    ASSERT_FALSE(window->findChildren<QCustomPlot*>().isEmpty());
    for (QCustomPlot* chart : window->findChildren<QCustomPlot*>()) {
        chart->setBufferDevicePixelRatio(3);
        QEvent moved(QEvent::ScreenChangeInternal);
        QCoreApplication::sendEvent(chart, &moved);
        EXPECT_EQ(chart->bufferDevicePixelRatio(), chart->devicePixelRatioF());
    }
}

}  // namespace
}  // namespace rosterfront
