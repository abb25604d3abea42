#pragma once

#include <QTabWidget>

#include "ui/document/document.h"

class QMenu;

namespace rosterfront {

class GridPanel;

/// The open roster by person, by shift and as charts, on tabs like a spreadsheet's.
class RosterViews : public QTabWidget {
    Q_OBJECT

public:
    RosterViews(Document& document, GridPanel* grid, QWidget* parent = nullptr);

    /// Storing a large roster and painting it would together keep keys and clicks waiting.
    void paintInATurnOfItsOwn();
    void addCommands(QMenu& menu);
};

}  // namespace rosterfront
