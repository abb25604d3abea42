#pragma once

#include <QAction>
#include <QWidget>

#include "ui/front/front_table.h"

class QMenu;

namespace rosterfront {

/// The table of rosters, with the shortlist, the comparison and the filter.
class RosterChooser : public QWidget {
    Q_OBJECT

public:
    /// Adds its commands to `menu` too.
    RosterChooser(Document& document, FrontState& state, QMenu& menu, QWidget* parent = nullptr);

private:
    void refresh();
    void compare();

    Document& document_;
    FrontState& state_;
    FrontTable* table_;
    QAction* shortlist_;
    QAction* compare_;
    QAction* filter_;
};

}  // namespace rosterfront
