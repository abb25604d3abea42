#pragma once

#include <QTreeView>

#include "ui/document/period_table.h"

namespace rosterfront {

/// Each person's hours, nights, weekends and wishes against their fair share.
class SharesModel : public PeriodTable {
    Q_OBJECT

public:
    enum Column { Name, Hours, Nights, Weekends, Holidays, Wishes, ColumnCount };
    /// How far above the fair share, in shifts or in wishes. For a name, the row.
    static constexpr int excessRole = Qt::UserRole;

    explicit SharesModel(const Document& document, QObject* parent = nullptr);

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    QVariant burdenData(PersonIndex person, Burden burden, int role) const;
    QVariant wishData(PersonIndex person, int role) const;
};

class SharesTable : public QTreeView {
    Q_OBJECT

public:
    explicit SharesTable(const Document& document, QWidget* parent = nullptr);

signals:
    void personClicked(rosterfront::PersonIndex person);

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace rosterfront
