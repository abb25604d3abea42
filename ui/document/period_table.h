#pragma once

#include <QAbstractTableModel>

#include "ui/document/document.h"

namespace rosterfront {

/// A table that shows the period in view. It resets only when its shape or the period changes, so that an
/// edit keeps the selection and the scroll position.
class PeriodTable : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Shape {
        int rows = 0;
        int columns = 0;

        bool operator==(const Shape&) const = default;
    };
    using ShapeOf = Shape (*)(const PeriodSheet&);

    int rowCount(const QModelIndex& parent = {}) const final { return parent.isValid() ? 0 : shape_.rows; }
    int columnCount(const QModelIndex& parent = {}) const final {
        return parent.isValid() ? 0 : shape_.columns;
    }
    const PeriodSheet& sheet() const { return *sheet_; }

protected:
    PeriodTable(const Document& document, ShapeOf shapeOf, QObject* parent);

    /// For a table that shows only some rows, or in another order. `arrange` follows each new sheet.
    virtual Shape shapeFor(const PeriodSheet& sheet) const { return shapeOf_(sheet); }
    virtual void arrange() {}
    void rearrange();
    /// Painting is most of what an edit costs, so a table that knows what one cell touches announces only
    /// that.
    virtual void announceCell(const Duty& /*cell*/) { announce(); }
    void announce();

private:
    void adopt(std::shared_ptr<const PeriodSheet> sheet);

    ShapeOf shapeOf_;
    std::shared_ptr<const PeriodSheet> sheet_;
    Shape shape_;
    bool entering_ = false;
};

/// A table whose first columns are the shown days.
class DayTable : public PeriodTable {
public:
    DayRange shownDays() const { return sheet().frame()->shownDays; }
    int columnOf(Day day) const { return day - shownDays().first; }
    /// Nothing for a column of totals.
    std::optional<Day> dayAt(int column) const {
        const Day day = shownDays().first + column;
        return shownDays().contains(day) ? std::optional(day) : std::nullopt;
    }

protected:
    using PeriodTable::PeriodTable;
};

}  // namespace rosterfront
