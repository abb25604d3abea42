#pragma once

#include <QColor>

#include "ui/document/month_table.h"

namespace rosterfront {

enum class WishState { None, Met, Refused };

/// All that there is to paint of one person's day.
struct GridCell {
    /// Of the shift, or else of the absence.
    QString code;
    /// Invalid without a shift.
    QColor colour;
    /// Absent, unavailable, not employed, or closed.
    bool away = false;
    bool pinned = false;
    WishState wish = WishState::None;
    Severity severity = Severity::None;
};

/// People down; across, the days and then each person's totals.
class GridModel : public DayTable {
    Q_OBJECT

public:
    enum class Total { Shifts, Hours, Nights, Weekends };
    static constexpr int totalCount = 4;

    explicit GridModel(const Document& document, QObject* parent = nullptr);

    GridCell cell(PersonIndex person, Day day) const;
    /// The person and the date, then a line for each thing to know about the cell.
    QStringList describe(PersonIndex person, Day day) const;

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    QString total(PersonIndex person, Total which) const;
    QString describeWish(const DayWish& wish) const;
    QStringList describePerson(PersonIndex person) const;
    QVariant columnHeader(int column, int role) const;
};

}  // namespace rosterfront
