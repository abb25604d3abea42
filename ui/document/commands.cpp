#include "ui/document/commands.h"

namespace rosterfront {

WorkplaceCommand::WorkplaceCommand(Document& document, const QString& name, Workplace workplace,
                                   int periodToShow)
    : SwapCommand(document, name), workplace_(std::move(workplace)), periodToShow_(periodToShow) {}

void WorkplaceCommand::swap() {
    std::swap(document_.workplace_, workplace_);
    std::swap(periodIndex_, periodToShow_);
    document_.refresh(periodIndex_, true);
}

PeriodCommand::PeriodCommand(Document& document, const QString& name, Period period, Series series)
    : SwapCommand(document, name), period_(std::move(period)), series_(series) {}

bool PeriodCommand::mergeWith(const QUndoCommand* next) {
    const auto& later = *static_cast<const PeriodCommand*>(next);
    const bool goesOn =
        later.series_ == Series::Picks ? series_ == Series::Picks : series_ == Series::Suggestions;
    if (!goesOn || later.periodIndex_ != periodIndex_) return false;
    // This one holds the period as it was before both.
    series_ = later.series_;
    return true;
}

void PeriodCommand::swap() {
    std::swap(document_.workplace_.periods[periodIndex_], period_);
    document_.refresh(periodIndex_, false);
}

CellsCommand::CellsCommand(Document& document, const QString& name, std::vector<Cell> cells)
    : SwapCommand(document, name), cells_(std::move(cells)) {}

void CellsCommand::swap() {
    Period& period = document_.workplace_.periods[periodIndex_];
    if (!period.roster) return;
    document_.snapshot_.reset();
    std::swap(period.edited, edited_);

    const PeriodProblem& inView = document_.sheet().period();
    std::vector<Duty> duties;
    for (Cell& cell : cells_) {
        if (const auto person = inView.indexOf(cell.person);
            person && periodIndex_ == document_.periodIndex() && inView.offers(cell.shift))
            duties.push_back({*person, cell.day, inView.shiftOf(cell.shift)});
        std::vector<Assignment>& row = (*period.roster)[cell.person];
        row.resize(period.days, noShift);  // someone who joined after the period was planned has no row yet
        std::swap(row[cell.day], cell.shift);
    }
    if (duties.size() < cells_.size()) {
        document_.refresh(periodIndex_, false);
        return;
    }
    document_.sheet_->set(duties);
    document_.findPendingChanges();
    emit document_.cellsChanged(duties);
    emit document_.changed();
}

}  // namespace rosterfront
