#pragma once

#include <QRect>

#include "ui/grid/grid_editor.h"

namespace rosterfront {

/// What is done to the selection as a rectangle: the clipboard, filling and moving. Each is one undo step
/// with a name, and one that cannot be done in full changes nothing.
class GridBlocks : public QObject {
    Q_OBJECT

public:
    GridBlocks(Document& document, const GridModel& model, QItemSelectionModel& selection, QWidget* parent);

    /// In the model's columns and rows. Null unless the selection is one rectangle.
    QRect selectedBlock() const;
    /// Whether all of it lies on the period's days.
    bool fits(const QRect& block) const;

    /// As codes between tabs, which is what spreadsheets take.
    void copy();
    void cut();
    /// Repeats over a selection that is a multiple of what is pasted.
    void paste();
    /// From the selection's first column, or its first row.
    void fill(Qt::Orientation direction);
    /// The shifts that are in the way go to the cells that come free.
    void move(QPoint by);

signals:
    void hint(const QString& text);

private:
    /// Says so if there is none.
    QRect requireBlock();
    Duty dutyAt(QPoint cell) const;
    void select(const QRect& block);
    void pasteInto(const QRect& target, const std::vector<QStringList>& rows);
    void refusePaste(const QString& cause);

    Document& document_;
    const GridModel& model_;
    QItemSelectionModel& selection_;
    QWidget* parent_;
};

}  // namespace rosterfront
