#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// Where a list has people's names: in one column, or the given and the family name in one each.
class NameColumns {
public:
    explicit NameColumns(int only) : columns_{only} {}
    explicit NameColumns(const TableRow& header) {
        const auto addColumns = [&](auto says) {
            for (Word word : {Word::GivenName, Word::Name, Word::FamilyName})
                if (const int column =
                        header.columnWhere([&](const QString& text) { return says(word, text); });
                    column >= 0)
                    columns_.push_back(column);
        };
        addColumns(isWord);
        // A report may put the table's name before each column's.
        if (columns_.empty())
            addColumns(
                [](Word word, const QString& text) { return mayBeWord(word, text.section(u" - "_qs, -1)); });
        if (columns_.size() == 3) columns_ = {columns_[1]};
        // "Staff" or "Employee" may head a number, beside the "Name".
        if (const int plain = header.columnWhere([](const QString& text) { return folded(text) == u"name"; });
            plain >= 0 && isOneColumn())
            columns_ = {plain};
    }

    bool isEmpty() const { return columns_.empty(); }
    bool isOneColumn() const { return columns_.size() == 1; }
    int first() const { return columns_.front(); }
    bool has(int column) const { return std::ranges::count(columns_, column) > 0; }
    NameColumns movedBy(int offset) const {
        NameColumns moved = *this;
        for (int& column : moved.columns_) column += offset;
        return moved;
    }
    QString nameIn(const TableRow& row) const {
        return isOneColumn() ? row[first()] : QString(row[first()] + u' ' + row[columns_.back()]).trimmed();
    }

private:
    std::vector<int> columns_;
};

}  // namespace rosterfront
