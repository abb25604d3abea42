#pragma once

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>
#include <QTreeView>

#include "ui/front/front_state.h"

namespace rosterfront {

/// A row for each roster that passes the filter.
class FrontModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Note, Short, Coverage, Unevenness, Satisfaction, Penalty, ColumnCount };
    static constexpr int sortRole = Qt::UserRole;
    static constexpr int pointRole = Qt::UserRole + 1;

    FrontModel(const FrontState& state, QObject* parent);

    QModelIndex indexOf(int point) const;
    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(points_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    QVariant noteData(int point, int role) const;

    /// A copy, which stays whole until the views have been told.
    ShownFront front_;
    std::vector<int> points_;
};

/// The rosters as a sortable table. A click or Enter opens one, and the open one is selected.
class FrontTable : public QTreeView {
    Q_OBJECT

public:
    explicit FrontTable(FrontState& state, QWidget* parent = nullptr);

    /// Ctrl and a click select more than one.
    std::vector<int> selectedPoints() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void selectOpenRoster();

    FrontState& state_;
    FrontModel* model_;
    QSortFilterProxyModel* sorted_;
};

}  // namespace rosterfront
