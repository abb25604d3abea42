#pragma once

#include <QCoreApplication>

class QMenu;

namespace rosterfront {

class GridPanel;

/// The grid's entries in the menu bar.
class GridCommands {
    Q_DECLARE_TR_FUNCTIONS(GridCommands)

public:
    static void addToEdit(QMenu& menu, GridPanel& grid);
    static void addToView(QMenu& menu, GridPanel& grid);
};

}  // namespace rosterfront
