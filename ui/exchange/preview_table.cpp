#include "ui/exchange/preview_table.h"

#include <QHeaderView>

namespace rosterfront {

class PreviewTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(Preview preview) {
        beginResetModel();
        preview_ = std::move(preview);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(preview_.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(preview_.header.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return index.isValid() && role == Qt::DisplayRole ? preview_.rows[index.row()].value(index.column())
                                                          : QVariant();
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? preview_.header.value(section)
                                                                        : QVariant();
    }

private:
    Preview preview_;
};

PreviewTable::PreviewTable(const QString& accessibleName, QWidget* parent)
    : QTableView(parent), model_(new Model(this)) {
    setObjectName("preview");
    setAccessibleName(accessibleName);
    setModel(model_);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setMaximumSectionSize(50 * fontMetrics().averageCharWidth());
}

void PreviewTable::setPreview(Preview preview) {
    model_->show(std::move(preview));
    resizeColumnsToContents();
}

}  // namespace rosterfront
