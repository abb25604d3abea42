#include <bit>

#include "files/import/importers.h"
#include "files/layout/demand_layout.h"
#include "files/layout/demand_shape.h"
#include "files/tables/number_cells.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// From 0 for Monday.
std::optional<int> onlyWeekday(const QString& text) {
    const unsigned days = weekdaysOf(text, Languages::Common);
    return std::has_single_bit(days) && isWeekday(text) ? std::optional(std::countr_zero(days))
                                                        : std::nullopt;
}

/// The cells of a table with weekdays down or across and no dates, by shift and weekday.
using WeekCells = std::vector<std::pair<QString, std::map<int, CellPlace>>>;

WeekCells findWeek(const Table& table) {
    WeekCells week;
    const std::span<const TableRow> rows = table.head();
    for (const TableRow& row : rows)
        if (row.filledCells() > 2 && std::ranges::any_of(row.cells, looksLikeDate)) return {};
    const auto isDayRow = [](const TableRow& row) { return onlyWeekday(row[0]).has_value(); };
    const auto firstDay = std::ranges::find_if(rows, isDayRow);
    if (const auto count = std::ranges::count_if(rows, isDayRow);
        count >= 5 && count <= 7 && firstDay != rows.begin()) {
        const TableRow& header = firstDay[-1];
        for (int column = 1; column < header.width(); ++column) {
            week.emplace_back(header[column], std::map<int, CellPlace>());
            for (const TableRow& row : rows)
                if (const auto day = onlyWeekday(row[0]))
                    week.back().second[*day] = {&table, &header, &row, column};
        }
        return week;
    }
    const auto header = std::ranges::find_if(
        rows, [](const TableRow& row) { return std::ranges::count_if(row.cells, isWeekday) >= 5; });
    for (auto row = header; row != rows.end() && ++row != rows.end();) {
        week.emplace_back((*row)[0], std::map<int, CellPlace>());
        for (int column = 1; column < header->width(); ++column)
            if (const auto day = onlyWeekday((*header)[column]))
                week.back().second[*day] = {&table, &*header, &*row, column};
    }
    return week;
}

class DemandImport {
public:
    explicit DemandImport(const ImportJob& job)
        : job_(job), result_(job.result), workplace_(job.result.workplace) {}

    void read(const Table& given, QStringList& notices) {
        if (const WeekCells week = findWeek(given); !week.empty()) return readWeek(given, week);
        const Table table = withDatesDownAndShiftsAcross(given, notices);
        const DemandLayout layout = findDemandLayout(table, notices);
        const NumberCells numbers(table);
        const std::map<QDate, const TableRow*> rows = demandRowsByDate(table, layout, {.near = job_.near});
        result_.preview.header << FileText::tr("Date");
        for (const auto& [date, row] : rows) {
            addPeriodAround(workplace_, date);
            result_.preview.rows.push_back({datesText(date, date)});
        }
        for (int column : layout.shiftColumns) {
            const std::optional<ShiftId> shift = shiftFor((*layout.header)[column]);
            auto line = result_.preview.rows.begin();
            for (auto row = rows.begin(); shift && row != rows.end(); ++row, ++line) {
                const std::optional<double> people =
                    peopleIn({&table, layout.header, row->second, column}, numbers);
                if (people) setDemand(workplace_, row->first, *shift, {}, *people);
                *line << (people ? localNumber(*people) : QString());
            }
        }
        result_.show = rows.contains(job_.near) ? job_.near : rows.begin()->first;
        result_.summary = FileText::tr("Demand for %1. An empty cell leaves the demand as it is.")
                              .arg(datesText(rows.begin()->first, rows.rbegin()->first));
    }

private:
    static std::optional<double> peopleIn(const CellPlace& cell, const NumberCells& numbers) {
        if (cell.text().isEmpty()) return {};
        return numbers.read(*cell.row, columnName(*cell.header, cell.column), cell.text(),
                            FileText::tr("The demand"), mostDemand);
    }

    /// Also heads a column of the preview.
    std::optional<ShiftId> shiftFor(const QString& label) {
        QStringList options{FileText::tr("Skip"), FileText::tr("A new shift")};
        for (const ShiftType& shift : shifts_) options << codeAndName(shift);
        Question question{u"shift "_qs + label, FileText::tr("The shift %1 is").arg(inQuotes(label)),
                          options};
        const CodeNote note = Legend().guess(label, {});
        if (shifts_.empty()) question.answer = 1;
        for (const QString& text : {note.name, label})
            if (glossary_.isShift(text))
                question.answer =
                    2 + (findById(shifts_, glossary_.meaning(text).value().work.shift()) - shifts_.data());
        const int answer = job_.inquiry.ask(question);
        if (answer == 0) return {};
        const ShiftId id = answer == 1 ? job_.addShift(label, note) : shifts_[answer - 2].id;
        if (!taken_.insert(id).second)
            throw InputError(job_.tables.front().file, inQuotes(label),
                             FileText::tr("This shift has two columns."));
        result_.preview.header << codeAndName(*findById(workplace_.shifts, id));
        return id;
    }

    void readWeek(const Table& table, const WeekCells& cells) {
        const NumberCells numbers(table);
        const int period = periodOn(workplace_, job_.near).value_or(0);
        const QDate from = workplace_.periods.at(period).first;
        WeeklyDemand week = workplace_.demand.weekly.on(from);
        result_.preview.header << QString();
        for (int day = 1; day <= 7; ++day) result_.preview.rows.push_back({QLocale().dayName(day)});
        for (const auto& [label, days] : cells) {
            const bool hasFigures =
                std::ranges::any_of(days, [](const auto& day) { return looksLikeNumber(day.second.text()); });
            const std::optional<ShiftId> shift =
                !hasFigures || hasWord(Word::Total, label) ? std::nullopt : shiftFor(label);
            if (!shift) result_.notices << FileText::tr("Skipped %1.").arg(inQuotes(label));
            for (int day = 0; shift && day < 7; ++day) {
                ShiftDemand& demand = week[day][*shift];
                if (days.contains(day))
                    demand.people = peopleIn(days.at(day), numbers).value_or(demand.people);
                result_.preview.rows[day] << localNumber(demand.people);
            }
        }
        Dated<WeeklyDemand>& weekly = workplace_.demand.weekly;
        (period == 0 && weekly.changes.empty() ? weekly.initial : weekly.changes[from]) = week;
        result_.summary = FileText::tr("The demand of a usual week, from %1.").arg(datesText(from, from));
    }

    const ImportJob& job_;
    Imported& result_;
    Workplace& workplace_;
    /// As they were before.
    const std::vector<ShiftType> shifts_ = workplace_.shifts;
    const Glossary glossary_{{.shifts = shifts_}};
    std::set<ShiftId> taken_;
};

}  // namespace

void importDemand(const ImportJob& job) {
    readFittingSheet(job.tables, job.result.notices, [&](const Table& table, QStringList& notices) {
        DemandImport(job).read(table, notices);
        return true;
    });
}

}  // namespace rosterfront
