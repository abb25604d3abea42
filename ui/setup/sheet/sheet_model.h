#pragma once

#include <QAbstractTableModel>

#include "ui/setup/draft/draft.h"
#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

/// Shows a sheet, and turns what is typed into one step of the draft: all of it, or none.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Entry {
        int row;
        int column;
        QString text;
    };

    SheetModel(Draft& draft, QObject* parent);

    const Sheet& sheet() const { return sheet_; }
    void setSheet(Sheet sheet);
    const SheetCell& cell(const QModelIndex& index) const;

    /// Read-only cells are passed over. False if the entries were refused.
    bool enter(const std::vector<Entry>& entries);
    void addRow();
    /// Rows of cells with tabs between them, as spreadsheets copy them.
    bool paste(int row, int column, const QString& text);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Draft& draft_;
    Sheet sheet_;
};

}  // namespace rosterfront::setup
