#include "files/tables/date_cells.h"

#include <QLocale>
#include <QSet>
#include <map>

#include "files/file_text.h"

namespace rosterfront {
namespace {

/// Higher is more likely, and an earlier member outweighs all later ones.
struct Likelihood {
    bool reachesWantedEnd = false;
    int existing = 0;
    int onTheirWeekday = 0;
    bool goesOnFromEarlierSheet = false;
    bool startsInFirstMonth = false;
    int wanted = 0;
    int followedByNext = 0;
    /// Rows of a week each follow each other so.
    int followedInAWeek = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 for a pointer
    auto operator<=>(const Likelihood&) const = default;
};

/// One way to read all the cells.
struct Reading {
    std::vector<QDate> dates;
    DateOrder order{};
    Likelihood likelihood{};
};

class DateReader {
public:
    DateReader(const Table& table, const std::vector<DateCell>& cells, const DateContext& context)
        : table_(table), cells_(cells), context_(context) {
        for (const DateCell& cell : cells) {
            const std::optional<DateSpelling> spelling = dateSpellingOf(cell.text);
            if (!spelling) throw notADate(table, cell);
            spellings_.push_back(*spelling);
            if (spelling->weekdays == 0) spellings_.back().weekdays = cell.weekdays;
        }
    }

    std::vector<QDate> read() {
        if (!spellings_.front().hasMonth() && cells_.front().title.month == 0) chooseMonth();
        // In a list, some dates may be typed in full.
        if (const auto whole = std::ranges::find_if(spellings_, &DateSpelling::hasYear);
            whole != spellings_.end() && !context_.isSequence && year_ == 0)
            year_ = whole->readings[0].year;
        if (!spellings_.front().hasYear() && cells_.front().title.year == 0 && year_ == 0) chooseYear();
        std::vector<QDate> dates = chooseOrder();
        for (std::size_t at = 0; at < dates.size(); ++at)
            if (dates[at].isNull() && spellings_[at].hasYear() && !context_.isLenient)
                throw impossibleDate(table_, cells_[at]);
        return dates;
    }

private:
    /// How many months the first cell of a block lies before its title's: it may start with the last days of
    /// the month before.
    int leadIn(std::size_t first, int order) const {
        if (cells_[first].title.isStart || spellings_[first].readings[order].day < 15) return 0;
        std::size_t end = first + 1;
        const auto dayAt = [&](std::size_t at) { return spellings_[at].readings[order].day; };
        while (end < cells_.size() && !cells_[end].startsBlock && dayAt(end) >= dayAt(end - 1)) ++end;
        std::size_t blockEnd = end;
        while (blockEnd < cells_.size() && !cells_[blockEnd].startsBlock) ++blockEnd;
        return context_.isSequence && end < blockEnd && dayAt(end) == 1 && blockEnd - end > end - first ? 1
                                                                                                        : 0;
    }

    std::vector<QDate> datesIn(int order) const {
        std::vector<QDate> dates;
        DateParts last{year_, month_, 0};
        for (std::size_t at = 0; at < cells_.size(); ++at) {
            DateParts parts = spellings_[at].readings[order];
            const bool isFresh = at == 0 || cells_[at].startsBlock || !context_.isSequence;
            TitleDate title = isFresh ? cells_[at].title : TitleDate{};
            if (at == 0 && title.month == 0) title.month = month_;
            if (parts.month == 0 && title.month != 0)
                parts.month = (title.month + 11 - leadIn(at, order)) % 12 + 1;
            else if (parts.month == 0)
                parts.month =
                    context_.isSequence && parts.day + 17 <= last.day ? last.month % 12 + 1 : last.month;
            if (parts.year == 0) {
                const bool isTitled = title.year != 0 || at == 0;
                const int step = parts.month - (isTitled ? title.month : last.month);
                parts.year = (title.year != 0 ? title.year : last.year) +
                             (!context_.isSequence || (isTitled && title.month == 0)
                                  ? 0
                                  : int{step == -11} - int{step == 11});
            }
            dates.push_back(parts.year < 1900 ? QDate() : QDate(parts.year, parts.month, parts.day));
            last = parts;
        }
        return dates;
    }

    bool isWanted(QDate date) const {
        return context_.wanted.last.isValid() && context_.wanted.contains(date);
    }

    Reading readingIn(int order) const {
        Reading reading{datesIn(order), DateOrder{order}};
        const QSet<QDate> all(reading.dates.begin(), reading.dates.end());
        Likelihood& likelihood = reading.likelihood;
        likelihood.goesOnFromEarlierSheet =
            month_ == 0 && context_.follows.isValid() && all.contains(context_.follows.addDays(1));
        const QDate earliest = std::ranges::min(reading.dates);
        likelihood.startsInFirstMonth = earliest.isValid() && earliest.year() == context_.firstMonth.year() &&
                                        earliest.month() == context_.firstMonth.month();
        for (std::size_t at = 0; at < cells_.size(); ++at) {
            const QDate date = reading.dates[at];
            if (date.isNull()) continue;
            likelihood.reachesWantedEnd |= !spellings_[at].hasYear() && date == context_.wanted.last;
            ++likelihood.existing;
            likelihood.onTheirWeekday += (spellings_[at].weekdays >> (date.dayOfWeek() - 1) & 1) != 0;
            likelihood.wanted += isWanted(date);
            likelihood.followedByNext += all.contains(date.addDays(1));
            likelihood.followedInAWeek += all.contains(date.addDays(7)) && all.contains(date.addDays(14));
        }
        return reading;
    }

    Likelihood bestLikelihood() const { return std::max(readingIn(0).likelihood, readingIn(1).likelihood); }

    /// Takes the likeliest of the starts, of which the first wins a tie.
    void chooseStart(const std::vector<QDate>& starts, bool withMonth, const QString& text,
                     const QString& cause) {
        const auto take = [&](QDate start) {
            year_ = start.year();
            if (withMonth) month_ = start.month();
        };
        const auto likelihoodOf = [&](QDate start) {
            take(start);
            Likelihood likelihood = bestLikelihood();
            // A form's spare days must not move the month that was given.
            if (context_.firstMonth.isValid()) likelihood.existing = 0;
            if (context_.isFirstMonthGiven) likelihood.onTheirWeekday = 0;
            return likelihood;
        };
        const QDate likeliest = *std::ranges::max_element(starts, {}, likelihoodOf);
        if (context_.wanted.last.isValid() || context_.firstMonth.isValid()) return take(likeliest);

        std::vector<QDate> sorted = starts;
        std::ranges::sort(sorted);
        Question question{keys::startOf + table_.sheet, text, {}};
        for (QDate start : sorted)
            question.options << (withMonth ? QLocale().toString(start, u"MMMM yyyy")
                                           : QString::number(start.year()));
        const Likelihood likelihood = likelihoodOf(likeliest);
        const bool weekdaysTell = 10 * likelihood.onTheirWeekday >= 9 * likelihood.existing;
        if (!withMonth && (weekdaysTell || context_.near.isValid() || likelihood.goesOnFromEarlierSheet))
            question.answer = std::ranges::find(sorted, likeliest) - sorted.begin();
        if (const QDate next = context_.follows.addDays(1);
            withMonth && next.isValid() && table_.inquiry &&
            next.day() == spellings_.front().readings[0].day && sorted.front() <= next &&
            next < sorted.back())
            question.answer =
                12 * (next.year() - sorted.front().year()) + next.month() - sorted.front().month();
        const DateCell& cell = cells_.front();
        take(sorted[table_.settle(question,
                                  table_.error(*cell.row, cell.column, cause.arg(inQuotes(cell.text))))]);
    }

    /// The centre first, then ever further before and after it.
    std::vector<QDate> around(int monthsApart, int steps) const {
        QDate centre = QDate::currentDate();
        for (QDate better : {table_.saved, context_.near, context_.firstMonth, context_.wanted.last})
            if (better.isValid()) centre = better;
        if (context_.wanted.last.isValid() || context_.firstMonth.isValid()) steps = 1;
        std::vector<QDate> starts{centre};
        for (int step = 1; step <= steps; ++step)
            for (int sign : {-1, 1}) starts.push_back(centre.addMonths(sign * step * monthsApart));
        return starts;
    }

    void chooseMonth() {
        chooseStart(around(1, 14), true, FileText::tr("The dates have no month. They start in"),
                    FileText::tr("The date %1 has no month. Write the month and year above the table."));
    }

    void chooseYear() {
        chooseStart(around(12, 7), false, FileText::tr("The dates have no year. They start in"),
                    FileText::tr("The date %1 has no year. Write the year above the table."));
    }

    std::vector<QDate> chooseOrder() const {
        std::vector<Reading> readings;
        for (int order = 0; order < 4; ++order) {
            const bool differs = order == 0 || std::ranges::any_of(spellings_, [&](const DateSpelling& one) {
                                     return one.readings[order] != one.readings[0];
                                 });
            if (!differs) continue;
            Reading reading = readingIn(order);
            // The old epoch, and a year in front that has only two figures, need something that speaks for
            // them.
            const bool isUnusual = DateOrder{order} >= DateOrder::YearFirst;
            if (isUnusual && !table_.inquiry && reading.likelihood <= readings.front().likelihood) continue;
            if (isUnusual && reading.likelihood == readings.front().likelihood)
                --reading.likelihood.followedByNext;
            if (std::ranges::count(readings, reading.dates, &Reading::dates) == 0)
                readings.push_back(std::move(reading));
        }
        std::ranges::stable_sort(readings, std::greater{}, &Reading::likelihood);
        std::erase_if(readings, [most = readings.front().likelihood.existing](const Reading& reading) {
            return reading.likelihood.existing < most;
        });
        if (readings.size() == 1) return readings.front().dates;

        const auto at =
            std::mismatch(readings[0].dates.begin(), readings[0].dates.end(), readings[1].dates.begin())
                .first -
            readings[0].dates.begin();
        const DateCell& cell = cells_[at];
        Question question{
            keys::orderOf + table_.sheet, FileText::tr("The date %1 is").arg(inQuotes(cell.text)), {}};
        for (const Reading& reading : readings)
            question.options << QLocale().toString(reading.dates[at], QLocale::LongFormat);
        if (readings[0].likelihood != readings[1].likelihood) {
            question.answer = 0;
            return readings[table_.offer(question)].dates;
        }
        const QString cause = FileText::tr("The date %1 could be %2 or %3. Write it in one of these ways.")
                                  .arg(inQuotes(cell.text), readings[0].dates[at].toString(Qt::ISODate),
                                       readings[1].dates[at].toString(Qt::ISODate));
        // The owner's next sheet will have other dates, in the same order.
        const auto numberOf = [](const Reading& reading) {
            return QString::number(static_cast<int>(reading.order));
        };
        for (int option = 0; table_.inquiry && option < std::ssize(readings); ++option)
            if (numberOf(readings[option]) == table_.inquiry->given(keys::dateOrder))
                question.answer = option;
        const Reading& chosen =
            readings[table_.settle(question, table_.error(*cell.row, cell.column, cause))];
        if (question.options.contains(table_.inquiry->given(question.key)))
            table_.inquiry->answer(keys::dateOrder, numberOf(chosen));
        return chosen.dates;
    }

    const Table& table_;
    const std::vector<DateCell>& cells_;
    const DateContext& context_;
    std::vector<DateSpelling> spellings_;
    /// Of the first cell, if neither it nor its title gives them.
    int year_ = 0;
    int month_ = 0;
};

}  // namespace

bool looksLikeDate(const QString& cell) {
    const std::optional<DateSpelling> spelling = dateSpellingOf(cell);
    return spelling && spelling->isSure;
}

std::vector<QDate> readDates(const Table& table, const std::vector<DateCell>& cells,
                             const DateContext& context) {
    return cells.empty() ? std::vector<QDate>() : DateReader(table, cells, context).read();
}

InputError tooManyDates(const Table& table) {
    return {table.name(), {}, FileText::tr("There are more than %1 dates.").arg(mostDateTexts)};
}

InputError notADate(const Table& table, const DateCell& cell) {
    return table.error(*cell.row, cell.column,
                       cell.text.isEmpty()
                           ? FileText::tr("The date is missing.")
                           : FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(cell.text)));
}

InputError impossibleDate(const Table& table, const DateCell& cell) {
    return table.error(*cell.row, cell.column,
                       FileText::tr("The date %1 is impossible.").arg(inQuotes(cell.text)));
}

void requireDistinctDates(const Table& table, std::span<const DateCell> cells, std::span<const QDate> dates) {
    std::map<QDate, const DateCell*> seen;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const DateCell& cell = cells[at];
        if (dates[at].isNull()) throw impossibleDate(table, cell);
        const DateCell* first = seen.try_emplace(dates[at], &cell).first->second;
        if (first == &cell) continue;
        const QString other = first->row == cell.row ? FileText::tr("column %1").arg(first->column)
                                                     : linePlace(first->row->line);
        throw table.error(
            *cell.row, cell.column,
            FileText::tr("The date %1 is repeated: %2 has it too.").arg(inQuotes(cell.text), other));
    }
}

}  // namespace rosterfront
