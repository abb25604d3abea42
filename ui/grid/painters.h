#pragma once

#include <QHeaderView>
#include <QStyledItemDelegate>

#include "ui/grid/cover_model.h"
#include "ui/grid/grid_model.h"

namespace rosterfront {

class GridDelegate final : public QStyledItemDelegate {
public:
    GridDelegate(const GridModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    const GridModel& model_;
};

/// Writes the supply above the demand in a row that is tall enough.
class CoverDelegate final : public QStyledItemDelegate {
public:
    CoverDelegate(const CoverModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    static QFont fontFor(const QFont& usual);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    const CoverModel& model_;
};

class DayHeader final : public QHeaderView {
public:
    DayHeader(const DayTable& table, QWidget* parent);

    QSize sizeHint() const override;

protected:
    void paintSection(QPainter* painter, const QRect& area, int column) const override;

private:
    const DayTable& table_;
};

/// Names, as they were typed, with their row's symbol at the end.
class NameHeader final : public QHeaderView {
public:
    explicit NameHeader(QWidget* parent);

    /// Enough for the longest name.
    int wantedWidth() const;

protected:
    void paintSection(QPainter* painter, const QRect& area, int row) const override;

private:
    /// Measuring a name is slow, and they seldom change.
    mutable QHash<QString, int> widths_;
    mutable QFont measuredFont_;
};

}  // namespace rosterfront
