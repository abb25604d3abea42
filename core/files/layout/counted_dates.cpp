#include <QLocale>

#include "files/layout/grid_dates.h"

namespace rosterfront {
namespace {

QDate nextOn(unsigned weekdays, QDate date) {
    while (weekdays != 0 && date.isValid() && (weekdays >> (date.dayOfWeek() - 1) & 1) == 0)
        date = date.addDays(1);
    return date;
}

class CountedDates {
public:
    CountedDates(const DatedGrid& grid, const DateContext& context, QDate start)
        : grid_(grid), view_(grid.view), table_(view_.table()), context_(context), start_(start) {}

    std::vector<QDate> read() && {
        const auto hasDate = [this](const GridBlock& block) {
            return looksLikeDate(endsOf(weekOf(block)).first);
        };
        if (!grid_.blocks.front().week)
            countFromStart();
        else if (hasDate(grid_.blocks.front()))
            countFromWeeks();
        else
            countFromNumbersOfWeeks();
        return std::move(dates_);
    }

private:
    static unsigned firstWeekdays(const GridBlock& block) {
        unsigned weekdays = 0x7F;
        for (const AxisDay& day : block.axis.days)
            if (const unsigned both = weekdays & weekdaysLater(day.spelling.weekdays, -day.offset); both != 0)
                weekdays = both;
        return weekdays;
    }
    /// The first day, from `date` on, that the block can start on.
    static QDate alignedTo(const GridBlock& block, QDate date) { return nextOn(firstWeekdays(block), date); }

    /// "Week of 1 March 2027", or the week that ends on such a date.
    QDate startInTitle(const GridBlock& block) const {
        const TableRow* row = &grid_.rowOf(block, block.axis.days.front());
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
        return askForFirstDay(table_, grid_.rowOf(block, block.axis.days.front()), context_,
                              block.axis.kind == DateAxis::Kind::Weekdays ? firstWeekdays(block) : 0);
    }

    QString weekOf(const GridBlock& block) const {
        const auto [line, position] = block.week.value_or(Spot{block.axis.line, 0});
        return view_.at(line, position);
    }

    /// With a year in the title they are the calendar's. A number that falls back is the next week.
    void countFromNumbersOfWeeks() {
        const auto numberOf = [this](const GridBlock& block) { return numberOfDayOrWeek(weekOf(block)); };
        const GridBlock& first = grid_.blocks.front();
        const TitleDate title = titleAbove(table_, grid_.rowOf(first, first.axis.days.front()));
        int last = numberOf(first);
        QDate start = start_;
        if (const QDate inFirstWeek(title.year, 1, 4);
            start.isNull() && inFirstWeek.isValid() && last <= 53 && (title.month == 0 || last > 5))
            start = alignedTo(first, inFirstWeek.addDays(7 * last - 6 - inFirstWeek.dayOfWeek()));
        if (start.isNull()) start = askForStart(first);
        for (const GridBlock& block : grid_.blocks) {
            const int number = numberOf(block);
            const int step = number - std::exchange(last, number);
            start = start.addDays(qint64{7} * (step < 0 || step > 53 ? 1 : step));
            for (const AxisDay& day : block.axis.days) dates_.push_back(start.addDays(day.offset));
        }
    }

    void countFromWeeks() {
        std::vector<DateCell> cells;
        for (const GridBlock& block : grid_.blocks) {
            const auto [line, position] = block.week.value_or(Spot{block.axis.line, 0});
            cells.push_back({&view_.rowAt(line, position),
                             {},
                             endsOf(view_.at(line, position)).first,
                             titleAbove(table_, grid_.rowOf(block, block.axis.days.front())),
                             false,
                             block.axis.days.front().spelling.weekdays});
        }
        context_.isSequence = false;
        const std::vector<QDate> weeks = readDates(table_, cells, context_);
        for (std::size_t at = 0; at < weeks.size(); ++at) {
            const GridBlock& block = grid_.blocks[at];
            for (const AxisDay& day : block.axis.days) {
                dates_.push_back(weeks[at].isValid()
                                     ? alignedTo(block, weeks[at].addDays(-6)).addDays(day.offset)
                                     : QDate());
            }
        }
    }

    void countFromStart() {
        for (const GridBlock& block : grid_.blocks) {
            QDate start = dates_.empty() ? start_ : QDate();
            if (start.isNull()) start = startInTitle(block);
            if (grid_.repeatsDays(block) && (start.isNull() || start_.isValid()))
                start = dates_[(&block)[-1].daysBefore];
            else if (start.isNull() || (!dates_.empty() && start_.isValid()))
                start = dates_.empty() ? askForStart(block) : alignedTo(block, dates_.back().addDays(1));
            for (const AxisDay& day : block.axis.days) {
                dates_.push_back(start.addDays(day.offset - block.axis.days.front().offset));
            }
        }
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Table& table_;
    DateContext context_;
    QDate start_;
    std::vector<QDate> dates_;
};

}  // namespace

QDate askForFirstDay(const Table& table, const TableRow& row, const DateContext& context, unsigned weekdays) {
    if (context.firstMonth.isValid()) return nextOn(weekdays, context.firstMonth);
    if (const TitleDate title = titleAbove(table, row); title.year != 0 && title.month != 0 && weekdays == 0)
        return {title.year, title.month, 1};
    const QDate near = context.near.isValid() ? context.near : QDate::currentDate();
    std::vector<QDate> starts;
    Question question{
        keys::startOf + table.sheet,
        FileText::tr("The sheet has no dates. Choose its first day here, or type it under the sheet"),
        {}};
    if (context.follows.isValid()) {
        starts.push_back(nextOn(weekdays, context.follows.addDays(1)));
        question.answer = 0;
    }
    for (int step = -12; step <= 6; ++step)
        starts.push_back(weekdays != 0 ? nextOn(weekdays, near.addDays(qint64{7} * step))
                                       : QDate(near.year(), near.month(), 1).addMonths(step));
    for (QDate start : starts) question.options << QLocale().toString(start, QLocale::LongFormat);
    return starts[table.settle(
        question,
        table.error(
            row, {},
            FileText::tr("A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, or "
                         "a column of dates. None was found.")))];
}

std::vector<QDate> countedDates(const DatedGrid& grid, const DateContext& context, QDate start) {
    return CountedDates(grid, context, start).read();
}

}  // namespace rosterfront
