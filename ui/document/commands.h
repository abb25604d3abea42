#pragma once

#include <QUndoCommand>

#include "ui/document/document.h"

namespace rosterfront {

/// A command that holds the state which the document does not, so that doing and undoing are the same swap.
/// Either brings the period that it concerns into view.
class SwapCommand : public QUndoCommand {
public:
    SwapCommand(Document& document, const QString& name)
        : QUndoCommand(name), document_(document), periodIndex_(document.periodIndex()) {}

    void redo() final { swap(); }
    void undo() final { swap(); }

protected:
    virtual void swap() = 0;

    Document& document_;
    int periodIndex_;
};

class WorkplaceCommand final : public SwapCommand {
public:
    WorkplaceCommand(Document& document, const QString& name, Workplace workplace, int periodToShow);

private:
    void swap() override;

    Workplace workplace_;
    int periodToShow_;
};

class PeriodCommand final : public SwapCommand {
public:
    PeriodCommand(Document& document, const QString& name, Period period, Series series);

    int id() const override { return series_ == Series::None ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override;

private:
    void swap() override;

    Period period_;
    Series series_;
};

/// For a period that has a roster.
class CellsCommand final : public SwapCommand {
public:
    struct Cell {
        PersonId person;
        Day day;
        Assignment shift;
    };

    /// No cell may be listed twice.
    CellsCommand(Document& document, const QString& name, std::vector<Cell> cells);

private:
    void swap() override;

    std::vector<Cell> cells_;
    bool edited_ = true;
};

}  // namespace rosterfront
