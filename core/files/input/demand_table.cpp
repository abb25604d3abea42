#include "files/input/demand_table.h"

#include "files/file_text.h"
#include "files/layout/demand_layout.h"
#include "files/layout/demand_shape.h"
#include "files/tables/date_cells.h"
#include "files/tables/number_cells.h"
#include "files/tables/vocabulary.h"
#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

QString codeOfColumn(const QString& header) {
    return isWord(Word::DayShift, header) ? u"D"_qs : isWord(Word::NightShift, header) ? u"N"_qs : header;
}

/// A table gives no times: day and night alone share the clock, and other sets have eight hours each.
std::vector<ShiftType> shiftsOfColumns(const Table& table, const DemandLayout& layout) {
    const TableRow& header = *layout.header;
    if (std::ssize(layout.shiftColumns) > mostShiftKinds)
        throw table.error(header, {}, FileText::tr("There are more than %1 shifts.").arg(mostShiftKinds));
    const std::vector<ShiftType> usual = dayAndNightShifts();
    const bool onlyUsual = std::ranges::all_of(layout.shiftColumns, [&](int column) {
        return isWord(Word::DayShift, header[column]) || isWord(Word::NightShift, header[column]);
    });

    std::vector<ShiftType> shifts;
    for (int column : layout.shiftColumns) {
        const QString code = codeOfColumn(header[column]);
        if (std::ranges::count(shifts, code, &ShiftType::code) > 0)
            throw table.error(header, header[column], FileText::tr("This shift has two columns."));
        if (meansDayOff(code))
            throw table.error(header, header[column], FileText::tr("This name means a day off in a roster."));
        const int position = static_cast<int>(shifts.size());
        const bool night = code == u"N" || hasWord(Word::NightShift, code);
        ShiftType shift{.code = code, .name = code, .colour = usualShiftColour(position), .night = night};
        if (code == u"D" || code == u"N") shift.name = usual[night].name;
        if (night) shift.times = {{{22, 0}, {6, 0}}};
        shifts.push_back(onlyUsual ? usual[night] : shift);
        shifts.back().id = ShiftId{position + 1};
    }
    return shifts;
}

WorkRules rulesOfTable(const std::vector<ShiftType>& shifts) {
    WorkRules rules = paperRules(shifts);
    const auto day = std::ranges::find(shifts, u"D"_qs, &ShiftType::code);
    if (day != shifts.end())
        std::erase_if(findNamed(rules, RuleKind::BarredSuccessions)->successions,
                      [&](const auto& pair) { return pair.second != day->id; });
    return rules;
}

void requireEveryDate(const Table& table, const DemandLayout& layout,
                      const std::map<QDate, const TableRow*>& rows) {
    QDate expected = rows.begin()->first;
    for (const auto& [date, row] : rows) {
        if (date != expected)
            throw table.error(
                *row, columnName(*layout.header, layout.dateColumn),
                FileText::tr("The date %1 is missing; the next one is %2. Give every date a row, "
                             "with 0 where nobody is needed.")
                    .arg(expected.toString(Qt::ISODate), date.toString(Qt::ISODate)));
        expected = date.addDays(1);
    }
}

std::vector<Period> periodsBetween(QDate first, QDate last, PeriodSplit split) {
    std::vector<Period> periods;
    while (first <= last) {
        const QDate end = split == PeriodSplit::One ? last : std::min(last, monthAround(first).last());
        periods.push_back({.first = first, .days = static_cast<int>(first.daysTo(end)) + 1});
        first = end.addDays(1);
    }
    return periods;
}

}  // namespace

Workplace readDemandTable(const Table& given, PeriodSplit split, QStringList& notices) {
    const Table table = withDatesDownAndShiftsAcross(given, notices);
    DemandLayout layout = findDemandLayout(table, notices);
    const TableRow& header = *layout.header;
    // Day first and night last, whatever the order of the columns.
    std::ranges::stable_sort(layout.shiftColumns, {}, [&](int column) {
        return int{isWord(Word::NightShift, header[column])} - int{isWord(Word::DayShift, header[column])};
    });
    Workplace workplace{.shifts = shiftsOfColumns(table, layout), .scoresPlainly = true};
    workplace.rules = rulesOfTable(workplace.shifts);
    for (const AbsenceKind& kind : usualAbsenceKinds())
        if (std::ranges::count(workplace.shifts, kind.code, &ShiftType::code) == 0)
            workplace.absenceKinds.push_back(kind);

    const std::map<QDate, const TableRow*> rows = demandRowsByDate(table, layout);
    requireEveryDate(table, layout, rows);
    const NumberCells numbers(table);
    for (const auto& [date, row] : rows) {
        for (std::size_t shift = 0; shift < workplace.shifts.size(); ++shift) {
            const int column = layout.shiftColumns[shift];
            if ((*row)[column].isEmpty())
                throw table.error(*row, header[column],
                                  FileText::tr("The demand is missing. Write 0 if nobody is needed."));
            workplace.demand.exceptions[date][workplace.shifts[shift].id].people =
                numbers.read(*row, header[column], (*row)[column], FileText::tr("The demand"), mostDemand);
        }
    }
    workplace.periods = periodsBetween(rows.begin()->first, rows.rbegin()->first, split);
    return workplace;
}

}  // namespace rosterfront
