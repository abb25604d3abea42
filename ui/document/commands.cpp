#include "ui/document/commands.h"

namespace rosterfront {

WorkplaceCommand::WorkplaceCommand(Document& document, const QString& name, Workplace workplace,
                                   int monthToShow)
    : SwapCommand(document, name), workplace_(std::move(workplace)), monthToShow_(monthToShow) {}

void WorkplaceCommand::swap() {
    std::swap(document_.workplace_, workplace_);
    std::swap(monthIndex_, monthToShow_);
    document_.refresh(monthIndex_, true);
}

MonthCommand::MonthCommand(Document& document, const QString& name, Month month, bool merges)
    : SwapCommand(document, name), month_(std::move(month)), merges_(merges) {}

bool MonthCommand::mergeWith(const QUndoCommand* next) {
    // This one holds the month as it was before both.
    return static_cast<const MonthCommand*>(next)->monthIndex_ == monthIndex_;
}

void MonthCommand::swap() {
    std::swap(document_.workplace_.months[monthIndex_], month_);
    document_.refresh(monthIndex_, false);
}

CellsCommand::CellsCommand(Document& document, const QString& name, std::vector<Cell> cells)
    : SwapCommand(document, name), cells_(std::move(cells)) {}

void CellsCommand::swap() {
    Month& month = document_.workplace_.months[monthIndex_];
    if (!month.roster) return;
    std::swap(month.edited, edited_);
    std::swap(month.published, published_);

    const MonthProblem& inView = document_.sheet().month();
    std::vector<Duty> duties;
    for (Cell& cell : cells_) {
        if (const auto person = inView.indexOf(cell.person); person && monthIndex_ == document_.monthIndex())
            duties.push_back({*person, cell.day, inView.shiftOf(cell.shift)});
        std::vector<ShiftId>& row = (*month.roster)[cell.person];
        row.resize(month.days, noShift);  // someone who joined after the month was planned has no row yet
        std::swap(row[cell.day], cell.shift);
    }
    if (duties.size() < cells_.size()) {
        document_.refresh(monthIndex_, false);
        return;
    }
    document_.sheet_->set(duties);
    emit document_.cellsChanged(duties);
    emit document_.changed();
}

}  // namespace rosterfront
