#pragma once

#include "ui/document/period_table.h"

namespace rosterfront {

/// Supply against demand: a row for each `CoverLine`. The last column sums the gaps.
/// Editing a cell sets the demand of that date.
class CoverModel : public DayTable {
    Q_OBJECT

public:
    explicit CoverModel(Document& document, QObject* parent = nullptr);

    /// The gravest way in which it falls short. For the last column, over the whole period.
    std::optional<Need::Role> failure(const QModelIndex& index) const;
    /// `need` is a position in `Problem::needs()`.
    QModelIndex indexOfNeed(int need) const;

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    const CoverLine& lineAt(int row) const { return sheet().frame()->coverLines[row]; }

    std::optional<int> needAt(const QModelIndex& index) const;

private:
    void announceCell(const Duty& cell) override;
    QString text(const QModelIndex& index) const;
    QString total(const CoverLine& line) const;
    QString explanation(const QModelIndex& index) const;

    Document& document_;
};

}  // namespace rosterfront
