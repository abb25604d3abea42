#include "study/ceilings.h"

#include "console.h"
#include "files/tables/number_cells.h"
#include "files/tables/table_reader.h"

namespace rosterfront::cli {

Ceilings::Ceilings(QString path, QStringList& notices) : path_(std::move(path)) {
    const Table table = readTables(path_, notices).front();
    const TableRow& header = table.rows.front();
    const NumberCells numbers(table);
    for (const TableRow& row : std::span(table.rows).subspan(1)) {
        const auto cell = [&](const QString& column) {
            const qsizetype position = header.cells.indexOf(column);
            if (position < 0)
                throw table.error(header, {}, CliText::tr("The column %1 is missing.").arg(column));
            return row[static_cast<int>(position)];
        };
        const auto number = [&](const QString& column) {
            const double value = numbers.read(row, column, cell(column), CliText::tr("The value"), 1e9);
            if (value == 0) throw table.error(row, column, CliText::tr("The value must be above 0."));
            return value;
        };
        rows_[{cell("month").left(7), number("staff"), number("max_consecutive")}] = {
            number("reference_fairness"), number("ceiling_hypervolume")};
    }
}

Ceiling Ceilings::of(QDate month, int staff, int mostDaysInARow) const {
    const QString name = month.toString(u"yyyy-MM");
    const auto found = rows_.find({name, staff, mostDaysInARow});
    if (found == rows_.end())
        throw InputError(path_, {},
                         CliText::tr("It has no row for the month %1, staff %2 and max_consecutive %3.")
                             .arg(name)
                             .arg(staff)
                             .arg(mostDaysInARow));
    return found->second;
}

}  // namespace rosterfront::cli
