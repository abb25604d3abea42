#include "files/staff_table.h"

#include <QSet>

#include "files/csv.h"
#include "files/file_text.h"
#include "files/number_cells.h"
#include "files/vocabulary.h"
#include "plan/validate.h"

namespace rosterfront {
namespace {

struct StaffLayout {
    const TableRow* header = nullptr;
    /// One column, or the given and the family name.
    std::vector<int> names{};
    /// -1 if there is none.
    int performance = -1;
};

int columnHeaded(const TableRow& row, Word word) {
    for (int column = 0; column < row.width(); ++column)
        if (isWord(word, row[column])) return column;
    return -1;
}

StaffLayout staffLayoutUnder(const TableRow& row) {
    StaffLayout layout{.header = &row, .performance = columnHeaded(row, Word::Performance)};
    for (Word word : {Word::GivenName, Word::Name, Word::FamilyName})
        if (const int column = columnHeaded(row, word); column >= 0) layout.names.push_back(column);
    if (layout.names.size() == 3) layout.names = {layout.names[1]};
    // "Staff" or "Employee" may head a number, beside the "Name".
    for (int column = 0; column < row.width() && layout.names.size() == 1; ++column)
        if (folded(row[column]) == u"name") layout.names = {column};
    return layout;
}

StaffLayout findStaffLayout(const Table& table) {
    for (auto row = table.rows.begin(); row != table.rows.end(); ++row) {
        StaffLayout layout = staffLayoutUnder(*row);
        const bool isTitle =
            row->filledCells() == 1 && row + 1 != table.rows.end() && !staffLayoutUnder(row[1]).names.empty();
        if (!layout.names.empty() && !isTitle) return layout;
    }
    throw table.error(
        table.rows.front(), {},
        FileText::tr("A staff table needs a header such as “Name” or “Name,Performance”. None was "
                     "found."));
}

QString nameIn(const Table& table, const TableRow& row, const StaffLayout& layout) {
    const TableRow& header = *layout.header;
    if (row.width() > header.width()) {
        // With one column, a spreadsheet sees no need to quote "Müller, Jo".
        if (header.width() == 1 && table.separator == u',' && !looksLikeNumber(row.cells.back()))
            return row.cells.join(u", ");
        throw table.error(row, QString::number(row.width()),
                          FileText::tr("%1 has no header above it. Name its column, or put a name or number "
                                       "with a comma in quotation marks.")
                              .arg(inQuotes(row.cells.back())));
    }
    QStringList parts;
    for (int column : layout.names) parts << row[column];
    QString name = parts.join(u' ').simplified();
    if (name.isEmpty()) throw table.error(row, header[layout.names[0]], FileText::tr("The name is missing."));
    return name;
}

double performanceIn(const TableRow& row, const StaffLayout& layout, const NumberCells& numbers) {
    QString cell = row[layout.performance];
    if (cell.isEmpty()) return 1;
    const QString column = (*layout.header)[layout.performance];
    const double unit = cell.contains(u'%') || column.contains(u'%') ? 100 : 1;
    return numbers.read(row, column, cell.remove(u'%').trimmed(), FileText::tr("The performance"),
                        mostPerformance * unit) /
           unit;
}

}  // namespace

StaffTable readStaffTable(const QString& path) {
    StaffTable staff;
    const Table table = readTable(path, staff.notices);
    const StaffLayout layout = findStaffLayout(table);
    const NumberCells numbers(table);
    QSet<QString> names;
    for (const TableRow& row : table.rows) {
        if (&row == layout.header) continue;
        const bool isComment = row[0] == u"#" ? row.width() == 1 : row[0].startsWith(u"# ");
        if (&row < layout.header || isComment || row.cells == layout.header->cells ||
            isWord(Word::Total, row[0]) || isWord(Word::Total, row[layout.names[0]])) {
            staff.notices << table.skipped(row);
            continue;
        }
        const int id = static_cast<int>(staff.people.size()) + 1;
        if (id > mostPeople)
            throw table.error(row, {}, FileText::tr("There are more than %1 people.").arg(mostPeople));
        const QString name = nameIn(table, row, layout);
        if (names.contains(name))
            staff.notices << FileText::tr("%1: %2 on line %3 is taken to be another person of that name.")
                                 .arg(path, inQuotes(name), QString::number(row.line));
        names.insert(name);
        staff.people.push_back(
            {.id = PersonId{id}, .name = name, .performance = performanceIn(row, layout, numbers)});
    }
    if (staff.people.empty())
        throw table.error(*layout.header, {}, FileText::tr("There are no staff under the header."));
    for (int column = 0; column < layout.header->width(); ++column)
        if (column != layout.performance && std::ranges::count(layout.names, column) == 0 &&
            !(*layout.header)[column].isEmpty())
            staff.notices << table.skippedColumn(*layout.header, column);
    return staff;
}

}  // namespace rosterfront
