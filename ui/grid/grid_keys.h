#pragma once

#include <QTableView>

#include "ui/grid/code_typer.h"
#include "ui/grid/grid_editor.h"

namespace rosterfront {

/// The keyboard on the grid: a code or a space fills the selection, Delete clears it, Enter opens its menu.
class GridKeys : public QObject {
    Q_OBJECT

public:
    GridKeys(const Document& document, GridEditor& editor, QTableView& view);

    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    void menuWanted();
    void hint(const QString& text);

private:
    bool press(const QKeyEvent& key);
    /// A space for the day off, then the shifts, then the kinds of absence.
    QStringList codes() const;
    void enter(int position);

    const Document& document_;
    GridEditor& editor_;
    QTableView& view_;
    CodeTyper typer_;
};

}  // namespace rosterfront
