#pragma once

#include <QAbstractTableModel>
#include <QPalette>

#include "files/tables/table.h"

namespace rosterfront {

/// A sheet as it is in its file, coloured by what each cell was read as.
class SheetModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    static QString nameOf(CellRole role);
    static QColor colourOf(CellRole role, const QPalette& palette);

    /// Returns whether its shape has changed. If not, the view keeps its place.
    bool show(Table table, const QPalette& palette);
    const Table& table() const { return table_; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : columns_; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Table table_;
    int columns_ = 0;
    QPalette palette_;
};

}  // namespace rosterfront
