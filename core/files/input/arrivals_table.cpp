#include "files/input/arrivals_table.h"

#include <QRegularExpression>
#include <numeric>

#include "files/tables/date_cells.h"
#include "files/tables/number_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

constexpr double mostArrivals = 1e7;

/// The start of an interval, or of a range of times.
std::optional<int> minuteIn(const QString& cell) {
    const auto range = cell.size() < 20 && !looksLikeDate(cell) ? timesIn(cell) : std::nullopt;
    const std::optional<QTime> time = range ? range->first : timeIn(cell);
    return time ? std::optional(time->msecsSinceStartOfDay() / 60'000) : std::nullopt;
}

class ArrivalsReader {
public:
    ArrivalsReader(const Table& table, QStringList& notices)
        : table_(table), numbers_(table), notices_(notices) {
        findColumns();
    }

    Arrivals read() {
        std::vector<DateCell> cells;
        QHash<QString, std::size_t> positions;
        std::vector<std::map<int, double>> counts;
        for (const TableRow& row : table_.rows) {
            if (row.line == header_.line) continue;
            const QString stamp = row[date_];
            if (row.line < header_.line || row.cells == header_.cells || hasWord(Word::Total, stamp) ||
                (!countColumns_.empty() && row.filledCells() == 1)) {
                notices_ << table_.skipped(row);
                continue;
            }
            static const QRegularExpression time(uR"([T\s]\d\d?:\d\d.*$)"_qs);
            const QString day = QString(stamp).remove(time);
            if (!positions.contains(day)) {
                if (cells.size() >= mostDays)
                    throw table_.error(row, {}, FileText::tr("There are more than %1 dates.").arg(mostDays));
                positions[day] = cells.size();
                cells.push_back({&row, columnName(header_, date_), day, title_});
                counts.emplace_back();
            }
            addCounts(row, time_ >= 0 ? row[time_] : stamp.mid(day.size()), counts[positions[day]]);
        }
        const std::vector<QDate> dates = readDates(table_, cells);
        requireDistinctDates(table_, cells, dates);
        return binned(dates, counts);
    }

private:
    static constexpr std::size_t mostDays = 20'000;

    void findColumns() {
        const auto first = std::ranges::find_if(table_.head(), [](const TableRow& row) {
            return std::ranges::any_of(row.cells, looksLikeDate) &&
                   (row.filledCells() > 1 || row[0].contains(u':'));
        });
        if (first == table_.head().end())
            throw OtherKindOfTable(
                table_.error(table_.rows.front(), {},
                             FileText::tr("Arrivals need a column of dates, with or without times, and one "
                                          "of counts. None was found.")));
        if (first != table_.head().begin()) header_ = first[-1];
        header_.cells.resize(std::max(header_.width(), first->width()));
        title_ = titleAbove(table_, *first);
        date_ = first->columnWhere(looksLikeDate);
        for (int column = date_ + 1; column < header_.width(); ++column)
            if (const std::optional<int> minute = minuteIn(header_[column])) countColumns_[column] = minute;
        if (countColumns_.size() > 1) return;

        countColumns_.clear();
        int count = -1;
        int time = header_.columnOf(Word::Time) == date_ ? -1 : header_.columnOf(Word::Time);
        for (int column = 0; column < header_.width(); ++column) {
            if (column == date_ || column == time) continue;
            if (time < 0 && (*first)[column].contains(u':') && column == date_ + 1 &&
                minuteIn((*first)[column]) && header_.columnOf(Word::From) == column)
                time = column;
            const bool isBetter = count < 0 || (hasWord(Word::Arrivals, header_[column]) &&
                                                !hasWord(Word::Arrivals, header_[count]));
            const bool holdsCounts = isWord(Word::Arrivals, header_[column]) ||
                                     std::any_of(first, table_.head().end(), [&](const TableRow& row) {
                                         return looksLikeNumber(row[column]);
                                     });
            if (holdsCounts && !isWord(Word::Aside, header_[column]) && isBetter) count = column;
        }
        if (time < 0 && count > date_ + 1 && (*first)[date_ + 1].contains(u':')) time = date_ + 1;
        time_ = table_.offerColumn(u"time"_qs, FileText::tr("Time of day, if apart"), header_, time);
        count = table_.offerColumn(u"count"_qs, FileText::tr("Arrivals"), header_, count);
        if (count >= 0)
            countColumns_[count] = std::nullopt;
        else
            notices_.prepend(FileText::tr("There is no column of counts, so each row is one arrival."));
    }

    void addCounts(const TableRow& row, const QString& time, std::map<int, double>& day) {
        const std::optional<int> minute = time.isEmpty() && time_ < 0 ? 0 : minuteIn(time);
        if (!minute)
            throw table_.error(row, columnName(header_, time_ < 0 ? date_ : time_),
                               FileText::tr("%1 is not a time such as 06:30.").arg(inQuotes(time)));
        if (countColumns_.empty()) ++day[*minute / 60 * 60];
        for (const auto& [column, start] : countColumns_) {
            if (row[column].isEmpty()) continue;
            day[start.value_or(*minute)] += numbers_.read(row, columnName(header_, column), row[column],
                                                          FileText::tr("The count"), mostArrivals);
        }
    }

    Arrivals binned(const std::vector<QDate>& dates, const std::vector<std::map<int, double>>& counts) const {
        constexpr int shortestInterval = 5;
        int step = 24 * 60;
        for (const std::map<int, double>& day : counts)
            for (const auto& [minute, count] : day) step = std::gcd(step, minute);
        // One count a day, stamped with the time of the report.
        const bool isDaily = !countColumns_.empty() &&
                             std::ranges::all_of(counts, [](const auto& day) { return day.size() <= 1; });
        step = isDaily ? 24 * 60 : countColumns_.empty() || step < shortestInterval ? 60 : step;
        Arrivals arrivals{Minutes{step}};
        for (std::size_t at = 0; at < dates.size(); ++at) {
            for (const auto& [minute, count] : counts[at]) {
                std::vector<double>& day = arrivals.days[dates[at]];
                day.resize(24 * 60 / step);
                day[minute / step] += count;
            }
        }
        if (arrivals.days.empty())
            throw InputError(table_.name(), {}, FileText::tr("There is nothing to import under the header."));
        return arrivals;
    }

    const Table& table_;
    NumberCells numbers_;
    QStringList& notices_;
    TableRow header_;
    TitleDate title_;
    int date_ = 0;
    int time_ = -1;
    /// Each with the minute that heads it, if times run across.
    std::map<int, std::optional<int>> countColumns_;
};

}  // namespace

Arrivals readArrivals(const Tables& tables, QStringList& notices) {
    return readFittingSheet(tables, notices, [](const Table& table, QStringList& skipped) {
        return ArrivalsReader(table, skipped).read();
    });
}

}  // namespace rosterfront
