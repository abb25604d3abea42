#pragma once

#include <QDate>
#include <memory>
#include <set>
#include <span>
#include <vector>

#include "files/input_error.h"
#include "files/tables/answer_keys.h"
#include "files/tables/calendar_names.h"
#include "files/tables/cell_roles.h"
#include "files/tables/inquiry.h"
#include "files/tables/vocabulary.h"

namespace rosterfront {

/// Of all the sheets of a file. Empty cells before filled ones count.
inline constexpr qsizetype mostTableCells = 5'000'000;
inline constexpr int mostTableRows = 500'000;
inline constexpr int mostTableColumns = 16'384;
inline constexpr int mostCellLength = 32'767;
/// Of a file. Past them, colours are not read.
inline constexpr int mostFills = 200'000;

struct TableRow {
    /// Where it starts in the file, from 1.
    int line = 0;
    /// Without stray spaces or line breaks. The last one is filled.
    QStringList cells;
    /// By column: the cells that had several lines, with "\n" between them.
    QHash<int, QString> withBreaks{};
    bool isHidden = false;

    int width() const { return static_cast<int>(cells.size()); }
    /// Empty past the end.
    QString operator[](int column) const { return cells.value(column); }
    int filledCells() const { return width() - static_cast<int>(cells.count(QString())); }
    /// The first whose text passes the test, or -1.
    template <class Test>
    int columnWhere(Test test) const {
        const auto found = std::ranges::find_if(cells, test);
        return found == cells.end() ? -1 : static_cast<int>(found - cells.begin());
    }
    /// The first that is headed by the word, or -1.
    int columnOf(Word word) const;
    QString text() const { return cells.join(u' ').simplified(); }

    /// Tidies the text, and grows the row to hold it.
    void set(int column, QString text);
};

/// Neighbouring cells of a row that have one background colour.
struct Fill {
    int line;
    int firstColumn;
    int lastColumn;
    /// 0xRRGGBB.
    quint32 colour;
};

/// The table has no header of the kind that was looked for, so another sheet may be meant.
struct OtherKindOfTable : InputError {
    explicit OtherKindOfTable(const InputError& error) : InputError(error) {}
};

/// Rows of text, whatever kind of file they came from. Readers give them their meaning.
struct Table {
    QString file;
    /// Of a workbook.
    QString sheet{};
    /// At least one. Empty rows are left out.
    std::vector<TableRow> rows{};
    QChar separator{};
    /// Its rows are the file's columns.
    bool isTransposed = false;
    /// Who settles what the table leaves open. The command line has nobody to ask.
    Inquiry* inquiry = nullptr;
    std::set<int> hiddenColumns{};
    /// In the order of their lines and columns, and without white.
    QList<Fill> fills{};
    /// Among the sheets of one import.
    int position = 0;
    /// When the workbook was last saved, if it says so. Dates without a year are likely near it.
    QDate saved{};
    /// What its reader took each cell for. Copies share it.
    std::shared_ptr<CellRoles> roles = std::make_shared<CellRoles>();

    /// A column of -1 is none.
    void mark(const TableRow& row, int column, CellRole role) const {
        if (column >= 0 && column < row.width()) roles->set(row.line, column, role);
    }

    /// The rows among which a header is looked for.
    std::span<const TableRow> head() const {
        return std::span(rows).first(std::min<std::size_t>(rows.size(), 100));
    }
    /// The file, and the sheet if there is one.
    QString name() const;

    /// `column` is its header or number, or empty for the whole row.
    InputError error(const TableRow& row, const QString& column, const QString& cause) const;
    QString skipped(const TableRow& row) const;
    /// `column` is its header, number or letters.
    QString skippedColumn(const QString& column) const;
    QString skippedAsHidden(const TableRow& row) const;

    /// Lets the owner correct a reading, which is the question's answer.
    int offer(Question question) const {
        return inquiry ? inquiry->ask(std::move(question)) : question.answer.value_or(0);
    }
    /// Asks, or throws the error if there is nobody to ask.
    int settle(Question question, const InputError& ambiguity) const {
        return inquiry ? inquiry->ask(std::move(question)) : throw ambiguity;
    }
    /// Offers all of the header's columns for a role. -1 is none.
    int offerColumn(const QString& key, const QString& role, const TableRow& header, int found) const;
};

/// Refuses a file as soon as it passes a limit.
class TableLimits {
public:
    void countCells(const Table& table, int line, qsizetype cells);
    void countRow(const Table& table, int line);
    static void checkCell(const Table& table, int line, int column, qsizetype length);

private:
    qsizetype cells_ = 0;
    int rows_ = 0;
};

/// A column by its header, or else by its number.
QString columnName(const TableRow& header, int column);

/// Joins a header of two rows, whose upper one has the word. Where both have a text, the lower one counts.
void joinHeaderRows(Table& table, Word word);

}  // namespace rosterfront
