#include "ui/front/plot_commands.h"

#include <QMenu>

#include "ui/common/actions.h"

namespace rosterfront {

PlotCommands::PlotCommands(FrontPlot& plot, QMenu& menu)
    : QObject(&plot),
      searchHere_(addCommand(menu, "searchHere", tr("Search more &here…"), Qt::CTRL | Qt::Key_F5,
                             [&plot] { plot.askForRegion(); })) {
    searchHere_->setToolTip(tr("Drag a region in the plot, and the search spends its effort there"));
    menu.addSeparator();
    const QList<QAction*> actions{
        searchHere_, addCommand(menu, "plotZoomIn", tr("Zoom &in"), {}, [&plot] { plot.zoom(1); }),
        addCommand(menu, "plotZoomOut", tr("Zoom &out"), {}, [&plot] { plot.zoom(-1); }),
        addCommand(menu, "plotReset", tr("Show &all"), {}, [&plot] { plot.showAll(); }),
        addCommand(menu, "savePlot", tr("&Save the plot as PNG or PDF…"), {}, [&plot] { plot.save(); })};
    plot.addActions(actions);
    plot.setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto refresh = [actions, &plot] {
        for (QAction* action : actions) action->setEnabled(!plot.front().points.empty());
    };
    refresh();
    connect(&plot.state(), &FrontState::changed, this, refresh);
}

}  // namespace rosterfront
