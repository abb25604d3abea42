#include "files/layout/grid_dates.h"

#include <QFileInfo>
#include <QLocale>
#include <QSet>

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
          start_(isFirstSheet ? Pointing(table_.inquiry).start() : QDate()) {
        if (!isFirstSheet && context_.follows.isValid() && table_.inquiry)
            context_.firstMonth = context_.follows.addDays(1);
    }

    std::vector<DateRange> read(const std::vector<bool>& isUsed) {
        const DateAxis::Kind kind = grid_.blocks.front().axis.kind;
        if (grid_.blocks.front().week) {
            countFromWeeks();
        } else if (kind == DateAxis::Kind::Weekdays || kind == DateAxis::Kind::Pointed) {
            countFromStart();
        } else {
            readSpelled();
            context_.isLenient ? dropStrayDates() : refuseFaults(isUsed);
        }
        if (context_.isLenient) dropWhatPassesTheLimit();
        return asRanges();
    }

private:
    int lineOf(const GridBlock& block) const { return std::max(0, block.axis.line); }
    const TableRow& rowOf(const GridBlock& block, const AxisDay& day) const {
        return block.axis.line < 0 ? table_.rows.front() : view_.rowAt(block.axis.line, day.position);
    }

    /// `before` is the day before it, if there is one.
    TitleDate titleOf(const GridBlock& block, const AxisDay& day, const AxisDay* before) const {
        const int number = day.spelling.readings[0].day;
        const bool startsBlock = &day == block.axis.days.data();
        const GridBlock* earlier = &block == grid_.blocks.data() ? nullptr : &block - 1;
        const TableRow& row = rowOf(block, day);
        const bool isNewLine = startsBlock && (!earlier || earlier->axis.line != block.axis.line);
        // Within a month, what stands between two weeks is no title.
        if (before && number > before->spelling.readings[0].day &&
            number <= before->spelling.readings[0].day + 3)
            return {};
        if (!view_.isDown())
            return isNewLine ? titleAbove(table_, row, earlier ? &rowOf(*earlier, day) + 1 : nullptr, number)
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

    /// The same header again, as a footer or over other people, is for the same days.
    bool repeatsDays(const GridBlock& block) const {
        if (&block == grid_.blocks.data() ||
            !std::ranges::equal(block.axis.days, (&block)[-1].axis.days, {}, &AxisDay::text, &AxisDay::text))
            return false;
        const AxisDay& first = block.axis.days.front();
        if (block.axis.days.size() <= 14 && first.spelling.readings[0].day != 0) return true;
        const auto labelsOf = [this](const GridBlock& one) {
            QSet<QString> labels;
            for (int line : one.lines)
                for (int position : view_.filled(line, std::max(0, one.first() - 3), one.first()))
                    if (!view_.filled(line, one.first(), one.end()).empty())
                        labels.insert(view_.at(line, position));
            return labels;
        };
        const QSet<QString> own = labelsOf(block);
        const bool hasBody = std::ranges::any_of(
            block.lines, [&](int line) { return view_.filled(line, block.first(), block.end()).size() > 1; });
        return !hasBody || 2 * (own & labelsOf((&block)[-1])).size() < own.size();
    }

    void gatherCells() {
        const AxisDay* before = nullptr;
        for (const GridBlock& block : grid_.blocks) {
            for (const AxisDay& day : block.axis.days) {
                const TitleDate title = day.spelling.hasYear() ? TitleDate{} : titleOf(block, day, before);
                const QString column =
                    view_.isDown() && block.first() > 0
                        ? columnName(table_.rows[block.first() - 1], lineOf(block))
                        : QString::number((view_.isDown() ? lineOf(block) : day.position) + 1);
                const int weekdays = block.axis.weekdayLine;
                cells_.push_back({&rowOf(block, day), column, day.text, title,
                                  !before || title.month != 0 || title.year != 0,
                                  day.isMended    ? 0
                                  : weekdays >= 0 ? weekdaysOf(view_.at(weekdays, day.position))
                                                  : day.spelling.weekdays});
                days_.push_back(before = &day);
            }
        }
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
        dates_ = readDates(table_, cells_, context_);
        for (const GridBlock& block : grid_.blocks) {
            if (cells_[block.daysBefore].startsBlock || !repeatsDays(block)) continue;
            std::copy_n(&dates_[(&block)[-1].daysBefore], block.axis.days.size(), &dates_[block.daysBefore]);
        }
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
            return notices_.append(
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
        std::vector<DateCell> part(cells_.begin() + static_cast<std::ptrdiff_t>(first),
                                   cells_.begin() + static_cast<std::ptrdiff_t>(end));
        part.front().title = {titled.addMonths(*shift).year(), titled.addMonths(*shift).month(), true};
        std::ranges::copy(readDates(table_, part, context_), &dates_[first]);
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
            if (!block.dayAt(position) && !looksLikeDate(text) &&
                std::ranges::count_if(text, [](QChar c) { return c.isDigit(); }) >= 5 && !onlyTimesIn(text))
                throw view_.place(block.axis.line, position)
                    .error(FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(text)));
        }
    }

    /// The first day, from `date` on, that the block can start on.
    static QDate alignedTo(const GridBlock& block, QDate date) {
        unsigned weekdays = 0x7F;
        for (const AxisDay& day : block.axis.days)
            if (const unsigned both = weekdays & weekdaysLater(day.spelling.weekdays, -day.offset); both != 0)
                weekdays = both;
        while ((weekdays >> (date.dayOfWeek() - 1) & 1) == 0) date = date.addDays(1);
        return date;
    }

    /// "Week of 1 March 2027", or the week that ends on such a date.
    QDate startInTitle(const GridBlock& block) const {
        const TableRow* row = &rowOf(block, block.axis.days.front());
        for (int up = 0; up <= 4 && up <= row - table_.rows.data(); ++up) {
            const QStringList dates = wholeDatesIn(
                row[-up].text() + (&block == grid_.blocks.data() ? u' ' + table_.sheet : QString()));
            if (dates.isEmpty() || !looksLikeDate(dates.front())) continue;
            const AxisDay& named = mayHaveWord(Word::To, row[-up].text()) && dates.size() == 1
                                       ? block.axis.days.back()
                                       : block.axis.days.front();
            const QDate date =
                readDates(table_, {{row - up, {}, dates.front(), {}, false, named.spelling.weekdays}},
                          context_)
                    .front();
            if (date.isValid())
                return block.axis.kind == DateAxis::Kind::Weekdays ? alignedTo(block, date.addDays(-6))
                                                                   : date;
        }
        return {};
    }

    QDate askForStart(const GridBlock& block) const {
        if (context_.firstMonth.isValid()) return alignedTo(block, context_.firstMonth);
        const bool isWeek = block.axis.kind == DateAxis::Kind::Weekdays;
        const TableRow& row = rowOf(block, block.axis.days.front());
        if (const TitleDate title = titleAbove(table_, row); title.year != 0 && title.month != 0 && !isWeek)
            return {title.year, title.month, 1};
        const QDate near = context_.near.isValid() ? context_.near : QDate::currentDate();
        std::vector<QDate> starts;
        Question question{
            u"start "_qs + table_.sheet,
            FileText::tr("The sheet has no dates. Choose its first day here, or type it under the sheet"),
            {}};
        if (context_.follows.isValid()) {
            starts.push_back(alignedTo(block, context_.follows.addDays(1)));
            question.answer = 0;
        }
        for (int step = -12; step <= 6; ++step)
            starts.push_back(isWeek ? alignedTo(block, near.addDays(qint64{7} * step))
                                    : QDate(near.year(), near.month(), 1).addMonths(step));
        for (QDate start : starts) question.options << QLocale().toString(start, QLocale::LongFormat);
        return starts[table_.settle(
            question,
            table_.error(
                row, {},
                FileText::tr("A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, or "
                             "a column of dates. None was found.")))];
    }

    void countFromWeeks() {
        for (const GridBlock& block : grid_.blocks) {
            const auto [line, position] = block.week.value_or(std::pair{lineOf(block), 0});
            cells_.push_back({&view_.rowAt(line, position),
                              {},
                              endsOf(view_.at(line, position)).first,
                              titleAbove(table_, rowOf(block, block.axis.days.front())),
                              false,
                              block.axis.days.front().spelling.weekdays});
        }
        context_.isSequence = false;
        const std::vector<QDate> weeks = readDates(table_, cells_, context_);
        for (std::size_t at = 0; at < weeks.size(); ++at) {
            const GridBlock& block = grid_.blocks[at];
            for (const AxisDay& day : block.axis.days) {
                dates_.push_back(weeks[at].isValid()
                                     ? alignedTo(block, weeks[at].addDays(-6)).addDays(day.offset)
                                     : QDate());
                days_.push_back(&day);
            }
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

    void countFromStart() {
        for (const GridBlock& block : grid_.blocks) {
            QDate start = dates_.empty() ? start_ : QDate();
            if (start.isNull()) start = startInTitle(block);
            if (repeatsDays(block) && (start.isNull() || start_.isValid()))
                start = dates_[(&block)[-1].daysBefore];
            else if (start.isNull() || (!dates_.empty() && start_.isValid()))
                start = dates_.empty() ? askForStart(block) : alignedTo(block, dates_.back().addDays(1));
            for (const AxisDay& day : block.axis.days) {
                dates_.push_back(start.addDays(day.offset - block.axis.days.front().offset));
                days_.push_back(&day);
            }
        }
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
        return table_.offer({u"weeks"_qs,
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
    /// As the owner gave it.
    QDate start_;
    // By day, through all blocks.
    std::vector<const AxisDay*> days_;
    std::vector<DateCell> cells_;
    std::vector<QDate> dates_;
};

}  // namespace

std::vector<DateRange> datesOf(const DatedGrid& grid, const SheetRequest& request,
                               const std::vector<bool>& isUsed, bool isFirstSheet) {
    return GridDates(grid, request, isFirstSheet).read(isUsed);
}

}  // namespace rosterfront
