#pragma once

#include <QTableView>

#include "ui/document/period_table.h"

namespace rosterfront {

/// Days down and shifts across: who is on.
class ShiftModel : public PeriodTable {
    Q_OBJECT

public:
    ShiftModel(const Document& document, QObject* parent);

    /// The first need of that day and shift that is short, as a position in `Problem::needs()`.
    std::optional<int> gapAt(const QModelIndex& index) const;

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    std::vector<int> gapsAt(const QModelIndex& index) const;
    QString text(const QModelIndex& index) const;
};

/// A click or Enter on a gap lists who can fill it.
class ShiftView : public QTableView {
    Q_OBJECT

public:
    explicit ShiftView(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitRows();
    void offerFillers(const QModelIndex& index);

    Document& document_;
    ShiftModel* model_;
};

}  // namespace rosterfront
