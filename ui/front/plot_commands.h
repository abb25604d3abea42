#pragma once

#include <QObject>

#include "ui/front/front_plot.h"

class QAction;
class QMenu;

namespace rosterfront {

/// What can be done to the plot, from the menu bar and from the plot's own menu.
class PlotCommands : public QObject {
    Q_OBJECT

public:
    PlotCommands(FrontPlot& plot, QMenu& menu);

    QAction* searchHere() const { return searchHere_; }

private:
    QAction* searchHere_;
};

}  // namespace rosterfront
