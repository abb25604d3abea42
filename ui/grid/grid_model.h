#pragma once

#include <QColor>
#include <QRect>

#include "ui/document/period_table.h"
#include "ui/grid/arrangement.h"
#include "ui/grid/grid_wording.h"
#include "ui/grid/totals.h"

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
    /// Where there is a post: the code without it, and the post in a few letters.
    QString briefCode{};
    QString post{};
    /// Of a second duty.
    QColor secondColour{};
    /// What the wish is about, in a few letters.
    QString wished{};
    bool wishAvoids = false;
    bool hasNote = false;
    bool hasOwnTimes = false;
    /// Since the last version.
    bool isChanged = false;
};

/// People down; across, the days and then each person's totals.
class GridModel : public DayTable {
    Q_OBJECT

public:
    explicit GridModel(const Document& document, QObject* parent = nullptr);

    void setArrangement(const Arrangement& arrangement);
    PersonIndex personAt(int row) const { return people_[row]; }
    /// Nothing for someone who is filtered out.
    std::optional<int> rowOf(PersonIndex person) const;
    /// The columns and rows of the period's own days.
    QRect plannedCells() const { return {columnOf(Day{0}), 0, sheet().problem().days().size(), rowCount()}; }

    /// Nothing for a day.
    std::optional<Total> totalAt(int column) const;
    GridCell cell(PersonIndex person, Day day) const;
    GridWording wording() const { return {document_, sheet()}; }

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    /// Its marks and its symbol may have changed. The usual signals would have a view repaint everything.
    void rowChanged(int row);

private:
    Shape shapeFor(const PeriodSheet& next) const override;
    void announceCell(const Duty& cell) override;
    void arrange() override { people_ = arrangement_.peopleOf(sheet()); }
    void showWish(GridCell& cell, const DayWish& wish) const;
    QVariant columnHeader(int column, int role) const;

    const Document& document_;
    Arrangement arrangement_;
    std::vector<PersonIndex> people_;
    /// Whether a cell may show a mark from a rule on the team.
    bool marksTeam_ = !sheet().failedTeamChecks().empty();
};

}  // namespace rosterfront
