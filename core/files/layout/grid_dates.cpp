#include "files/layout/grid_dates.h"

#include <QFileInfo>
#include <QLocale>
#include <numeric>

#include "workplace/validate.h"

namespace rosterfront {
namespace {

class GridDates {
public:
    GridDates(const DatedGrid& grid, const SheetRequest& request, bool isFirstSheet)
        : grid_(grid),
          view_(grid.view),
          table_(view_.table()),
          context_(request.dates),
          notices_(request.notices),
          doubts_(request.doubts),
          start_(isFirstSheet ? Pointing(table_.inquiry).start() : QDate()) {}

    std::vector<DateRange> read(const std::vector<bool>& isUsed) {
        const DateAxis::Kind kind = grid_.blocks.front().axis.kind;
        if (kind == DateAxis::Kind::Weekdays || kind == DateAxis::Kind::Pointed) {
            dates_ = countedDates(grid_, context_, start_);
            for (const GridBlock& block : grid_.blocks)
                for (const AxisDay& day : block.axis.days) days_.push_back(&day);
        } else {
            readSpelled();
            context_.isLenient ? dropStrayDates() : refuseFaults(isUsed);
        }
        if (context_.isLenient) dropWhatPassesTheLimit();
        return asRanges();
    }

private:
    int lineOf(const GridBlock& block) const { return std::max(0, block.axis.line); }
    /// `before` is the day before it, if there is one.
    TitleDate titleOf(const GridBlock& block, const AxisDay& day, const AxisDay* before) const {
        const int number = day.spelling.readings[0].day;
        const bool startsBlock = &day == block.axis.days.data();
        const GridBlock* earlier = &block == grid_.blocks.data() ? nullptr : &block - 1;
        if (block.leadsIn && startsBlock) return titleOf((&block)[1], (&block)[1].axis.days.front(), nullptr);
        if (earlier && earlier->leadsIn && startsBlock) {
            if (before) return {};
            earlier = nullptr;
        }
        const TableRow& row = grid_.rowOf(block, day);
        const bool isNewLine = startsBlock && (!earlier || earlier->axis.line != block.axis.line);
        // Within a month, what stands between two weeks is no title.
        if (before && number > before->spelling.readings[0].day &&
            number <= before->spelling.readings[0].day + 3)
            return {};
        // A sheet for one day has no line of dates, and so nothing beside it.
        if (!view_.isDown() || block.axis.line < 0)
            return isNewLine
                       ? titleAbove(table_, row, earlier ? &grid_.rowOf(*earlier, day) + 1 : nullptr, number)
                       : TitleDate{};
        if (isNewLine && earlier)
            return titleIn(
                {view_.at(block.axis.line, day.position - 1), view_.at(block.axis.line, day.position - 2)});
        if (!isNewLine && before->end == day.position) return {};
        // The row above may have names, and someone may be called May.
        const TableRow* first = isNewLine ? nullptr : &table_.rows[before->end];
        const bool hasHeader =
            day.position > 0 && (&row)[-1].filledCells() > 1 && &row - 1 >= (first ? first : &row - 1);
        TitleDate title = titleAbove(table_, hasHeader ? (&row)[-1] : row, first, number);
        QStringList beside{view_.at(block.axis.line, day.position - 1), row[0]};
        if (hasHeader) beside << (&row)[-1].cells.mid(0, std::min(3, block.axis.line));
        const TitleDate near = titleIn(beside);
        if (title.month == 0) title.month = near.month;
        if (title.year == 0) title.year = near.year;
        return title;
    }

    void gatherCells() {
        const AxisDay* before = nullptr;
        for (const GridBlock& block : grid_.blocks) {
            const bool hasLetters = std::ranges::all_of(block.axis.days, [&](const AxisDay& day) {
                return view_.at(block.axis.weekdayLine, day.position).size() <= 1;
            });
            for (const AxisDay& day : block.axis.days) {
                const TitleDate title = day.spelling.hasYear() ? TitleDate{} : titleOf(block, day, before);
                const QString column =
                    view_.isDown() && block.first() > 0
                        ? columnName(table_.rows[block.first() - 1], lineOf(block))
                        : QString::number((view_.isDown() ? lineOf(block) : day.position) + 1);
                const int weekdays = block.axis.weekdayLine;
                cells_.push_back({&grid_.rowOf(block, day), column, day.text, title,
                                  !before || title.month != 0 || title.year != 0,
                                  day.isMended ? 0
                                  : weekdays >= 0
                                      ? (hasLetters ? likelyWeekdaysOf(view_.at(weekdays, day.position))
                                                    : weekdaysOf(view_.at(weekdays, day.position)))
                                      : day.spelling.weekdays});
                days_.push_back(before = &day);
            }
        }
    }

    /// A report has its header again on each page. That must not move the months on.
    void findRepeats() {
        sameAs_.resize(cells_.size());
        std::iota(sameAs_.begin(), sameAs_.end(), 0);
        QHash<QStringList, const GridBlock*> weeks;
        for (const GridBlock& block : grid_.blocks) {
            const DayRun& days = block.axis.days;
            QStringList texts;
            for (const AxisDay& day : days) texts << day.text;
            const GridBlock* earlier = grid_.repeatsDays(block) ? &block - 1 : nullptr;
            if (!earlier && weeks.contains(texts) &&
                daysBetween((&block)[-1].axis.days.back().spelling, days.front().spelling).value_or(99) > 3)
                earlier = weeks[texts];
            if (days.size() >= 5 && days.size() <= 14) weeks[texts] = &block;
            if (earlier && !cells_[block.daysBefore].startsBlock)
                std::copy_n(&sameAs_[earlier->daysBefore], days.size(), &sameAs_[block.daysBefore]);
        }
    }

    void readCells(std::size_t first, std::size_t end) {
        std::vector<DateCell> own;
        for (std::size_t at = first; at < end; ++at)
            if (sameAs_[at] == at) own.push_back(cells_[at]);
        const std::vector<QDate> dates = readDates(table_, own, context_);
        for (std::size_t at = first, next = 0; at < end; ++at)
            dates_[at] = sameAs_[at] == at ? dates[next++] : dates_[sameAs_[at]];
    }

    void readSpelled() {
        gatherCells();
        TitleDate& title = cells_.front().title;
        if (start_.isValid()) title = {start_.year(), start_.month(), true};
        if (context_.isLenient && context_.firstMonth.isNull()) {
            const TitleDate ofFile = titleIn({QFileInfo(table_.file).completeBaseName()});
            if (title.year == 0) title.year = ofFile.year;
            if (title.month == 0 && !days_.front()->spelling.hasMonth()) title.month = ofFile.month;
        }
        findRepeats();
        dates_.resize(cells_.size());
        readCells(0, cells_.size());
        for (std::size_t first = 0, end = 0; context_.isLenient && start_.isNull() && first < cells_.size();
             first = end) {
            for (end = first + 1; end < cells_.size() && !cells_[end].startsBlock;) ++end;
            checkWeekdays(first, end);
        }
        const qint64 shift = start_.isValid() ? dates_.front().daysTo(start_) : 0;
        for (std::size_t at = 0; at < dates_.size(); ++at) {
            dates_[at] = dates_[at].addDays(shift + int{days_[at]->isMended});
            if (days_[at]->isMended)
                notices_ << table_
                                .error(
                                    *cells_[at].row, cells_[at].column,
                                    FileText::tr("This date does not fit its neighbours, and is read as %1.")
                                        .arg(QLocale().toString(dates_[at], QLocale::ShortFormat)))
                                .message();
        }
    }

    /// With the dates so many months later. True if there are too few weekdays to tell.
    bool weekdaysAgree(std::size_t first, std::size_t end, int months) const {
        int agreeing = 0;
        int all = 0;
        for (std::size_t at = first; at < end; ++at) {
            if (cells_[at].weekdays == 0 || dates_[at].isNull()) continue;
            ++all;
            agreeing +=
                static_cast<int>(cells_[at].weekdays >> (dates_[at].addMonths(months).dayOfWeek() - 1) & 1);
        }
        return all < 5 || 10 * agreeing >= 9 * all;
    }

    /// A sheet that was copied from the month before may still have that one's title.
    void checkWeekdays(std::size_t first, std::size_t end) {
        const QDate titled = dates_[first];
        if (titled.isNull() || weekdaysAgree(first, end, 0)) return;
        const DateSpelling& spelling = days_[first]->spelling;
        const std::size_t month =
            std::min(end, first + static_cast<std::size_t>(std::max(5, 29 - titled.day())));
        std::optional<int> shift;
        for (int months : {-1, 1, 12, -12, 2, -2, 3, -3})
            if (!shift && !spelling.hasYear() && (!spelling.hasMonth() || months % 12 == 0) &&
                weekdaysAgree(first, month, months))
                shift = months;
        const auto inWords = [](QDate date) { return QLocale().toString(date, QLocale::LongFormat); };
        if (!shift || cells_[first].title.year == 0)
            return doubts_.append(
                table_
                    .error(*cells_[first].row, {},
                           FileText::tr("The weekdays do not agree with the dates, which start on %1.")
                               .arg(inWords(titled)))
                    .message());
        // A band of months may leave the first one unnamed.
        Question question{u"weekdays %1 %2"_qs.arg(table_.sheet).arg(first),
                          FileText::tr("The title and the weekdays disagree. The first day is"),
                          {inWords(titled.addMonths(*shift)), inWords(titled)}};
        if (*shift == -1 && cells_[first].title.isStart) question.answer = 0;
        if (table_.offer(question) == 1) return;
        cells_[first].title = {titled.addMonths(*shift).year(), titled.addMonths(*shift).month(), true};
        readCells(first, end);
    }

    /// One that lies far from all others, such as the day of printing, is a note.
    void dropStrayDates() {
        constexpr int farOff = 45;
        std::set<QDate> all(dates_.begin(), dates_.end());
        all.erase(QDate());
        const auto isAlone = [&](QDate date) {
            return std::next(all.lower_bound(date.addDays(-farOff))) == all.upper_bound(date.addDays(farOff));
        };
        if (all.size() < 5 || 4 * std::ranges::count_if(all, isAlone) > std::ssize(all)) return;
        for (QDate& date : dates_)
            if (date.isValid() && isAlone(date)) date = {};
    }

    /// Nobody sees a preview, so a mistyped date must not pass for a note.
    void refuseFaults(const std::vector<bool>& isUsed) const {
        for (const GridBlock& block : grid_.blocks) {
            const DayRun& days = block.axis.days;
            const auto wide =
                std::ranges::count_if(days, [](const AxisDay& day) { return day.end > day.position + 1; });
            std::vector<DateCell> cells;
            std::vector<QDate> dates;
            for (const AxisDay& day : days) {
                const int at = block.numberOf(day);
                if (dates_[at].isNull() && isUsed[at] &&
                    (dates.empty() || context_.wanted.contains(dates.back())))
                    throw impossibleDate(table_, cells_[at]);
                if (dates_[at].isNull()) continue;
                cells.push_back(cells_[at]);
                dates.push_back(dates_[at]);
                if (block.axis.line < 0 || day.end == day.position + 1 ||
                    (wide > 1 && 2 * wide > std::ssize(days)) ||
                    view_.at(block.axis.line, day.position + 1) != day.text)
                    continue;
                cells.push_back({&view_.rowAt(block.axis.line, day.position + 1),
                                 view_.isDown() ? cells_[at].column : QString::number(day.position + 2),
                                 day.text});
                dates.push_back(dates_[at]);
            }
            requireDistinctDates(table_, cells, dates);
            if (!view_.isDown() && block.axis.line >= 0) refuseMistyped(block);
        }
    }

    void refuseMistyped(const GridBlock& block) const {
        for (int position : view_.filled(block.axis.line, block.first(), block.end() + 1)) {
            const QString text = view_.at(block.axis.line, position);
            if (!block.axis.dayAt(position) && !looksLikeDate(text) &&
                std::ranges::count_if(text, [](QChar c) { return c.isDigit(); }) >= 5 && !onlyTimesIn(text))
                throw view_.place(block.axis.line, position)
                    .error(FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(text)));
        }
    }

    /// A sheet may be filled in far ahead by a formula.
    void dropWhatPassesTheLimit() {
        const QDate first = std::ranges::min(dates_, {}, [](QDate date) {
            return std::pair{date.isNull(), date};
        });
        for (QDate& date : dates_)
            if (first.daysTo(date) >= mostDaysInPeriod - 31) date = {};
    }

    /// Dates a week apart are the starts of weeks, or the only days with duties, as Sundays are in a church.
    bool standsForWeeks() const {
        if (dates_.size() < 2 ||
            std::ranges::any_of(dates_,
                                [&](QDate date) { return date.dayOfWeek() != dates_.front().dayOfWeek(); }) ||
            dates_.front() == dates_.back())
            return false;
        const GridBlock& block = grid_.blocks.front();
        const bool saysWeek = std::ranges::any_of(block.labelPositions, [&](int position) {
            return mayHaveWord(Word::Week, view_.at(block.axis.line, position));
        });
        const bool areMondays =
            context_.isLenient && dates_.size() > 2 && dates_.front().dayOfWeek() == Qt::Monday;
        return table_.offer({keys::weeks,
                             FileText::tr("Each date stands for"),
                             {FileText::tr("That day"), FileText::tr("The week that starts on it")},
                             int{saysWeek || areMondays}}) == 1;
    }

    std::vector<DateRange> asRanges() const {
        std::vector<DateRange> ranges;
        const bool hasEnds = !days_.front()->lastText.isEmpty();
        const int length = !hasEnds && standsForWeeks() ? 7 : 1;
        for (std::size_t at = 0; at < dates_.size(); ++at) {
            const QDate first = dates_[at];
            QDate last = first.addDays(length - 1);
            if (const auto end = dateSpellingOf(days_[at]->lastText))
                last = first.addDays(std::min(31, daysBetween(days_[at]->spelling, *end).value_or(0)));
            // A week from Monday to Monday ends where the next one starts.
            if (last > first && (at + 1 < dates_.size() ? last == dates_[at + 1] : first.daysTo(last) == 7))
                last = last.addDays(-1);
            ranges.push_back({first, last});
        }
        return ranges;
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Table& table_;
    DateContext context_;
    QStringList& notices_;
    QStringList& doubts_;
    /// As the owner gave it.
    QDate start_;
    // By day, through all blocks.
    std::vector<const AxisDay*> days_;
    std::vector<DateCell> cells_;
    /// The day itself, or the earlier one that it repeats.
    std::vector<std::size_t> sameAs_;
    std::vector<QDate> dates_;
};

}  // namespace

std::vector<DateRange> datesOf(const DatedGrid& grid, const SheetRequest& request,
                               const std::vector<bool>& isUsed, bool isFirstSheet) {
    return GridDates(grid, request, isFirstSheet).read(isUsed);
}

}  // namespace rosterfront
