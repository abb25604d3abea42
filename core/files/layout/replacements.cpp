#include "files/layout/replacements.h"

#include <QRegularExpression>

#include "files/file_text.h"
#include "files/layout/pointing.h"

namespace rosterfront {
namespace {

/// "Ann" is no part of "Ann Lee" or "Anna", but is one of "Ann / Bo". Figures and single letters would be
/// found in dates and codes, so they must be the whole cell.
QRegularExpression patternOf(const QString& text) {
    const QString words = QRegularExpression::escape(text).replace(u"\\ "_qs, u"\\s+"_qs);
    if (std::ranges::count_if(text, [](QChar c) { return c.isLetter(); }) < 2)
        return QRegularExpression(QRegularExpression::anchoredPattern(words));
    // Spaces part initials and Chinese names.
    const bool isPartedBySpaces = text.size() <= 4 && text == text.toUpper();
    return QRegularExpression(
        (isPartedBySpaces ? uR"((?<![\p{L}\d])%1(?![\p{L}\d]))"_qs
                          : uR"((?<![\p{L}\d])(?<!\p{L}[ -])%1(?![\p{L}\d]|[ -]\p{L}))"_qs)
            .arg(words),
        QRegularExpression::CaseInsensitiveOption);
}

/// Unlike `QString::replace`, it takes "\1" as it is.
QString withReplacement(const QString& cell, const QRegularExpression& pattern, const QString& other) {
    return cell.split(pattern).join(other).left(mostCellLength);
}

/// Gives the number of cells that changed.
int replaceIn(Table& table, const QRegularExpression& pattern, const QString& other) {
    int cells = 0;
    for (TableRow& row : table.rows) {
        for (int column = 0; column < row.width(); ++column) {
            const QString cell = row.withBreaks.value(column, row[column]);
            if (cell.isEmpty() || !cell.contains(pattern)) continue;
            row.withBreaks.remove(column);
            row.cells[column].clear();
            row.set(column, withReplacement(cell, pattern, other));
            ++cells;
        }
        while (row.width() > 0 && row[row.width() - 1].isEmpty()) row.cells.removeLast();
    }
    std::erase_if(table.rows, [](const TableRow& row) { return row.width() == 0; });
    return cells;
}

}  // namespace

void replaceTexts(std::span<Table> tables, Inquiry& inquiry, QStringList& notices) {
    for (const auto& [text, other] : Pointing(&inquiry).replacements()) {
        const QRegularExpression pattern = patternOf(text);
        int cells = 0;
        for (Table& table : tables) cells += replaceIn(table, pattern, other);
        notices << FileText::tr("Cells in which %1 is read as %2: %3.")
                       .arg(inQuotes(text), inQuotes(other), QString::number(cells));
    }
}

}  // namespace rosterfront
