#pragma once

#include <QRect>
#include <map>

#include "files/tables/table.h"

namespace rosterfront {

/// Gathers the cells of a workbook of any format into tables, within the limits. A place has its column from
/// 0 and its line from 1. Everything here throws InputError.
class SheetBuilder {
public:
    SheetBuilder(QString file, QStringList& notices) : file_(std::move(file)), notices_(notices) {}

    void beginSheet(const QString& name);
    void skipHiddenSheet(const QString& name);
    void put(QPoint place, const QString& text);
    /// Gives the cells a background colour, as 0xRRGGBB.
    void paint(const QRect& area, std::optional<quint32> colour);
    /// Its text goes into every cell, unless it is a title.
    void merge(const QRect& area);
    // Both ends are included.
    void hideLines(int first, int last) { hiddenLines_.emplace_back(first, last); }
    void hideColumns(int first, int last) { hiddenColumns_.emplace_back(first, last); }
    /// Rows that a filter hides are only out of sight.
    void showAllLines() { hiddenLines_.clear(); }
    void endSheet();

    /// Those that hold anything: at least one.
    std::vector<Table> tables() &&;

private:
    void fill(const QRect& area);

    QString file_;
    QStringList& notices_;
    TableLimits limits_;
    /// A merged cell that dwarfs its sheet heads nothing, and keeps its text in one cell. Otherwise a few
    /// bytes would make millions of cells to read.
    qint64 cellsToFill_ = 20'000;
    int fillsLeft_ = mostFills;
    std::vector<Table> tables_;

    Table table_;
    std::map<int, TableRow> rows_;
    std::vector<QRect> merged_;
    std::vector<std::pair<int, int>> hiddenLines_;
    std::vector<std::pair<int, int>> hiddenColumns_;
};

}  // namespace rosterfront
