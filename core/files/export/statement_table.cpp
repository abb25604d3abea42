#include "files/export/statement_table.h"

#include <cmath>

#include "files/export/roster_writer.h"
#include "files/file_text.h"
#include "files/tables/csv.h"

namespace rosterfront {

StatementTable::StatementTable(const Workplace& workplace, Range<int> periods) {
    using Line = const StatementLine&;
    const std::vector<StatementLine> lines = statementOf(workplace, periods);
    for (Line line : lines) names << line.label;
    const auto add = [&](const QString& key, const QString& title, auto figureOf) {
        Column& column = columns.emplace_back(Column{key, title});
        for (Line line : lines) column.figures.emplace_back(figureOf(line));
    };
    const auto addHours = [&](const QString& key, const QString& title, auto part) {
        add(key, title, [&](Line line) { return inMinutes(std::invoke(part, line.account)) / 60; });
    };

    addHours(u"Due"_qs, FileText::tr("Due"), &Account::due);
    addHours(u"Worked"_qs, FileText::tr("Worked"), &Account::worked);
    addHours(u"Credited"_qs, FileText::tr("Credited"), &Account::credited);
    addHours(u"Balance"_qs, FileText::tr("Balance"), &Account::balance);
    add(u"Nights"_qs, FileText::tr("Nights"), [](Line line) { return line.load.nights; });
    add(u"Weekends"_qs, FileText::tr("Weekends"), [](Line line) { return line.load.weekends; });
    add(u"Holidays"_qs, FileText::tr("Holidays"), [](Line line) { return line.load.holidays; });
    addHours(u"Balance before"_qs, FileText::tr("Balance before"), &Account::before);
    addHours(u"Paid out"_qs, FileText::tr("Paid out"), &Account::paidOut);
    add(u"Wishes"_qs, FileText::tr("Wishes"), [](Line line) { return line.wishes; });
    add(u"Wishes granted"_qs, FileText::tr("Wishes granted"), [](Line line) { return line.wishesGranted; });
    for (std::size_t kind = 0; kind < workplace.absenceKinds.size(); ++kind) {
        const QString& code = workplace.absenceKinds[kind].code;
        add(code + u" days"_qs, FileText::tr("%1 days").arg(code),
            [kind](Line line) { return line.absences[kind].days; });
        add(code + u" hours"_qs, FileText::tr("%1 hours").arg(code),
            [kind](Line line) { return inMinutes(line.absences[kind].credited) / 60; });
    }
    for (const bool inHours : {false, true}) {
        const auto inUnit = [inHours](Line line) {
            return line.leave.allowance && line.leave.allowance->inHours == inHours;
        };
        if (std::ranges::none_of(lines, inUnit)) continue;
        add(inHours ? u"Leave hours taken"_qs : u"Leave days taken"_qs,
            inHours ? FileText::tr("Leave hours taken") : FileText::tr("Leave days taken"),
            [&](Line line) { return inUnit(line) ? std::optional(line.leave.taken) : std::nullopt; });
        add(inHours ? u"Leave hours left"_qs : u"Leave days left"_qs,
            inHours ? FileText::tr("Leave hours left") : FileText::tr("Leave days left"),
            [&](Line line) { return inUnit(line) ? std::optional(line.leave.left()) : std::nullopt; });
    }
}

QByteArray StatementTable::csv() const {
    QByteArray text = "Name";
    for (const Column& column : columns) text += ',' + csvField(column.key);
    for (int line = 0; line < names.size(); ++line) {
        text += "\r\n" + csvField(names[line]);
        for (const Column& column : columns) {
            const std::optional<double>& figure = column.figures[line];
            text += ',' + (figure ? measureText(std::round(*figure * 1e4) / 1e4 + 0.0) : QByteArray());
        }
    }
    return markedAsUtf8(text + "\r\n");
}

}  // namespace rosterfront
