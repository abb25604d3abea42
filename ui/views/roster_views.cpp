#include "ui/views/roster_views.h"

#include <QMenu>
#include <QTimer>

#include "ui/common/actions.h"
#include "ui/grid/grid_panel.h"
#include "ui/views/charts.h"
#include "ui/views/day_chart.h"
#include "ui/views/shift_view.h"
#include "ui/views/year_view.h"

namespace rosterfront {

RosterViews::RosterViews(Document& document, GridPanel* grid, QWidget* parent) : QTabWidget(parent) {
    setObjectName("views");
    setDocumentMode(true);
    setTabPosition(QTabWidget::South);
    addTab(grid, tr("By person"));
    addTab(new ShiftView(document), tr("By shift"));
    addTab(new Charts(document), tr("Charts"));
    addTab(new YearView(document), tr("Hours and year"));
    addTab(new DayChart(document), tr("Through the day"));
    setCornerWidget(grid->peopleBar(), Qt::BottomRightCorner);
    connect(this, &QTabWidget::currentChanged, grid,
            [this, grid] { grid->peopleBar()->setEnabled(currentWidget() == grid); });
    connect(grid, &GridPanel::wanted, this, [this, grid] { setCurrentWidget(grid); });
}

void RosterViews::paintInATurnOfItsOwn() {
    setUpdatesEnabled(false);
    QTimer::singleShot(std::chrono::milliseconds{40}, this, [this] { setUpdatesEnabled(true); });
}

void RosterViews::addCommands(QMenu& menu) {
    const std::array names{"viewByPerson", "viewByShift", "viewCharts", "viewYear", "viewDay"};
    for (int tab = 0; tab < count(); ++tab)
        addCommand(menu, names[tab], tabText(tab), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab),
                   [this, tab] {
                       setCurrentIndex(tab);
                       currentWidget()->setFocus();
                   });
    menu.addSeparator();
}

}  // namespace rosterfront
