#include "files/layout/date_runs.h"

#include <QRegularExpression>
#include <QSet>
#include <bit>

#include "files/layout/bare_days.h"
#include "files/tables/date_cells.h"

namespace rosterfront {
namespace {

int stepBetween(const AxisDay& one, const AxisDay& next) {
    return daysBetween(one.spelling, next.spelling).value_or(-1);
}

/// A roster may leave out weekends, or have one day of each week.
bool goesOn(const AxisDay& last, const AxisDay& next) {
    if (last.spelling.hasMonth() != next.spelling.hasMonth()) return false;
    const int step = stepBetween(last, next);
    if ((last.spelling.weekdays == 0) != (next.spelling.weekdays == 0) &&
        (step != 1 || last.end != next.position))
        return false;
    const bool saysMore = last.spelling.weekdays != 0 || last.text.contains(u'/') || last.text.endsWith(u'.');
    return step == 0 ? last.text == next.text && last.end == next.position
                     : step > 0 && step <= (saysMore ? 7 : 4);
}

/// Neighbours with one text are one day, as under a merged cell.
DayRun joinedDays(const DayRun& cells) {
    DayRun run;
    for (const AxisDay& cell : cells) {
        if (!run.empty() && run.back().text == cell.text && run.back().end == cell.position) {
            run.back().end = cell.end;
            continue;
        }
        const int offset = run.empty() ? 0 : run.back().offset + std::max(0, stepBetween(run.back(), cell));
        run.push_back(cell);
        run.back().offset = offset;
    }
    return run;
}

DayRun longestChain(const DayRun& cells) {
    DayRun longest;
    DayRun chain;
    const auto endChain = [&] {
        DayRun run = joinedDays(std::exchange(chain, {}));
        const bool isBare =
            !run.empty() && run.front().spelling.weekdays == 0 && !run.front().spelling.hasMonth();
        // Numbers that mostly leap are counts.
        if (isBare && run.back().offset > 2 * std::ssize(run)) return;
        if (run.size() > longest.size()) longest = std::move(run);
    };
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const bool nextFits = !chain.empty() && at + 1 < cells.size() && goesOn(chain.back(), cells[at + 1]);
        const bool fits = !chain.empty() && goesOn(chain.back(), cells[at]);
        if (nextFits && !(fits && goesOn(cells[at], cells[at + 1])) &&
            stepBetween(chain.back(), cells[at]) != 1)
            continue;
        if (!fits) endChain();
        chain.push_back(cells[at]);
    }
    endChain();
    return longest;
}

/// Whether these, one for each of the run's first days, are weekdays that keep step with them.
template <class WeekdaysOn>
bool keepsStep(const DayRun& run, WeekdaysOn weekdaysOn) {
    std::array<int, 7> agreeing{};
    int days = 0;
    // How long a month is may not be known yet.
    for (const AxisDay& day : run) {
        if (days > 0 &&
            (days == 28 || (!day.spelling.hasMonth() && day.spelling.readings[0].day == 1 && days >= 5)))
            break;
        if (!day.spelling.hasMonth() && day.spelling.readings[0].day == 1) {
            agreeing = {};
            days = 0;
        }
        ++days;
        const unsigned starts = weekdaysLater(weekdaysOn(day), -day.offset);
        for (std::size_t start = 0; start < agreeing.size(); ++start)
            agreeing[start] += static_cast<int>(starts >> start & 1);
    }
    return days > 0 && 10 * std::ranges::max(agreeing) >= 9 * days;
}

/// Among "lun 8" and "mié 10", "mar 9" is a Tuesday.
void takeMonthsForWeekdays(DayRun& cells) {
    const auto hasOnlyWeekday = [](const AxisDay& day) {
        return day.spelling.weekdays != 0 && !day.spelling.hasMonth();
    };
    if (2 * std::ranges::count_if(cells, hasOnlyWeekday) <= std::ssize(cells)) return;
    for (AxisDay& day : cells) {
        if (!day.spelling.hasMonth() || day.spelling.hasYear() || day.spelling.weekdays != 0) continue;
        const unsigned weekdays =
            weekdaysOf(QString(day.text).removeIf([](QChar c) { return !c.isLetter() || c == u'日'; }));
        if (weekdays == 0) continue;
        day.text = QString::number(day.spelling.readings[0].day);
        day.spelling = dateSpellingOf(day.text).value_or(DateSpelling{});
        day.spelling.weekdays = weekdays;
        day.spelling.isSure = true;
    }
}

/// A title above the header may be a date, and so may a note beside the last week. Such a date stands apart
/// from days that follow each other, and does not fit them.
void dropDatesOfNotes(DayRun& run) {
    const auto follows = [&](std::size_t at) {
        return run[at - 1].end == run[at].position && stepBetween(run[at - 1], run[at]) == 1;
    };
    const auto breaksOff = [&](std::size_t at) {
        const int step = stepBetween(run[at - 1], run[at]);
        return run[at - 1].end < run[at].position && (step < 1 || step > 7);
    };
    if (run.size() >= 6 && follows(run.size() - 2) && breaksOff(run.size() - 1)) run.pop_back();
    if (run.size() >= 6 && follows(2) && breaksOff(1)) run = joinedDays({run.begin() + 1, run.end()});
}

/// Those of the run that are plainly weekdays, such as Friday to Sunday. None unless there are a few.
DayRun someDaysOfEachWeek(const DayRun& run) {
    DayRun days;
    QSet<unsigned> different;
    for (AxisDay day : run) {
        day.spelling.weekdays = weekdaysOf(day.text, Languages::Common);
        if (!std::has_single_bit(day.spelling.weekdays) || day.text.size() < 3) continue;
        day.offset = 0;
        if (!days.empty()) {
            const int step =
                std::countr_zero(day.spelling.weekdays) - std::countr_zero(days.back().spelling.weekdays);
            day.offset = days.back().offset + (step + 6) % 7 + 1;
        }
        different.insert(day.spelling.weekdays);
        days.push_back(day);
    }
    // The weeks are alike. In a list, weekdays come in any order.
    for (auto at = static_cast<std::size_t>(different.size()); at < days.size(); ++at)
        if (days[at].offset != days[at - different.size()].offset + 7) return {};
    const bool areWhole = std::ranges::all_of(days, [](const AxisDay& day) { return day.text.size() > 5; });
    return different.size() >= (areWhole ? 2 : 3) && days[different.size() - 1].offset < 7 ? days : DayRun();
}

/// "11" for "11 (Easter)", and "13.03" whatever words stand under it.
QString withoutWordsOnDay(const CellPlace& cell) {
    static const QRegularExpression remarked(uR"(^(\d\d?) ?[(（]\D{2,}[)）]$)"_qs);
    QString text = cell.text();
    if ((text.endsWith(u')') || text.endsWith(u'）')) && !dateSpellingOf(text))
        text.replace(remarked, uR"(\1)"_qs);
    const QString lines = cell.textWithBreaks();
    if (!lines.contains(u'\n') || dateSpellingOf(text)) return text;
    const QString first = lines.section(u'\n', 0, 0).trimmed();
    const bool isDay = dateSpellingOf(first).value_or(DateSpelling{}).hasMonth() && !timesIn(first) &&
                       std::ranges::none_of(lines.mid(first.size()), [](QChar c) { return c.isDigit(); });
    return isDay ? first : text;
}

/// "18.08" may be a time, but not before "9:00".
bool endsRange(const QString& text) {
    const std::optional<DateSpelling> date = dateSpellingOf(text);
    return date && (date->isSure || (date->hasMonth() && text.contains(u':')));
}

/// Five figures may be a staff number.
bool areScattered(const DayRun& run) {
    const auto isNear = [](const AxisDay& one, const AxisDay& next) {
        return std::abs(one.text.toDouble() - next.text.toDouble()) <= 31;
    };
    std::size_t near = 0;
    for (std::size_t at = 1; at < run.size(); ++at) near += isNear(run[at - 1], run[at]) ? 1 : 0;
    return 2 * near + 1 < run.size();
}

}  // namespace

std::optional<int> daysBetween(const DateSpelling& one, const DateSpelling& next) {
    std::optional<int> fewest;
    for (std::size_t order = 0; order < 3; ++order) {
        const DateParts& from = one.readings[order];
        const DateParts& to = next.readings[order];
        qint64 days = to.day - from.day;
        if (from.month == 0 || to.month == 0) {
            if (days < 0 && from.day >= 22) days = to.day + std::max(0, 28 - from.day);
        } else {
            const bool hasYears = from.year != 0 && to.year != 0;
            const int year = from.day == 29 || to.day == 29 ? 2000 : 2001;
            const QDate first(hasYears ? from.year : year, from.month, from.day);
            const QDate second(hasYears ? to.year : year + int{from.month == 12 && to.month == 1}, to.month,
                               to.day);
            days = first.isValid() && second.isValid() ? first.daysTo(second) : -1;
        }
        if (days >= 0 && days < fewest.value_or(1 << 20)) fewest = static_cast<int>(days);
    }
    return fewest;
}

bool isInOrder(const DayRun& run) {
    const auto days = std::span(run).first(std::min<std::size_t>(run.size(), 100));
    std::size_t rising = 0;
    std::size_t falling = 0;
    for (std::size_t at = 1; at < days.size(); ++at) {
        rising += daysBetween(days[at - 1].spelling, days[at].spelling).value_or(99) <= 45 ? 1 : 0;
        falling += daysBetween(days[at].spelling, days[at - 1].spelling).value_or(99) <= 45 ? 1 : 0;
    }
    return days.size() < 5 || days.front().spelling.readings[0].day == 0 ||
           2 * std::max(rising, falling) >= days.size() - 1;
}

bool spellsWeekdays(const SheetView& view, int line, const DayRun& run) {
    // Nearly every letter is some weekday in some language. So each weekday must have one text, and few the
    // same.
    std::array<QString, 7> texts;
    const std::span<const AxisDay> first = std::span(run).first(std::min<std::size_t>(run.size(), 14));
    qsizetype clashes = 0;
    for (const AxisDay& day : first) {
        if (&day != first.data() && day.spelling.readings[0].day == 1 && !day.spelling.hasMonth()) break;
        QString& text = texts[day.offset % 7];
        const QString own = view.at(line, day.position);
        clashes += text.isEmpty() || text == own ? 0 : 1;
        text = own;
    }
    QSet<QString> different;
    for (const AxisDay& day : first) different.insert(view.at(line, day.position));
    const QString one = view.at(line, run.front().position);
    const bool isWord =
        one.size() > 2 || isWeekday(one) || (one.size() == 1 && one.front().unicode() > 0x2000);
    const auto enough = std::min<qsizetype>(
        4, std::ranges::count_if(texts, [](const QString& text) { return !text.isEmpty(); }));
    // A line with a label may be someone's who works the same every week.
    const bool isLabelled = !view.at(line, run.front().position - 1).isEmpty();
    const auto weekdaysOn = [&](const AxisDay& day) {
        const QString text = view.at(line, day.position);
        return isLabelled ? likelyWeekdaysOf(text) : weekdaysOf(text);
    };
    return clashes <= 1 && different.size() >= enough &&
           (isWord || run.size() >= (one.size() == 2 ? 2 : 5)) &&
           (isWeekday(one) || run.size() >= 5 || (run.size() > 1 && !isLabelled)) &&
           keepsStep(run, weekdaysOn);
}

std::optional<AxisDay> DateRuns::dayIn(int line, int position) {
    if (std::ranges::none_of(view_.at(line, position), [](QChar c) { return c.isDigit(); })) return {};
    const QString text = withoutWordsOnDay(view_.place(line, position));
    if (text.size() > 80) return {};
    auto known = known_.find(text);
    if (known == known_.end()) {
        std::optional<AxisDay> day;
        if (const auto spelling = dateSpellingOf(text);
            spelling && spelling->readings[0].year != noSuchPart) {
            day = {.text = text, .spelling = *spelling};
        } else if (const auto [first, last] = endsOf(text);
                   first != text && endsRange(first) && endsRange(last)) {
            day = {
                .text = first, .lastText = last, .spelling = dateSpellingOf(first).value_or(DateSpelling{})};
            day->spelling.isSure = true;
        }
        if (day && day->spelling.isSure && day->spelling.hasMonth() && ++dates_ > mostDateTexts)
            throw tooManyDates(view_.table());
        known = known_.insert(text, day);
    }
    std::optional<AxisDay> day = *known;
    if (day) {
        day->position = position;
        day->end = position + 1;
    }
    return day;
}

DayRun DateRuns::longestOn(int line) {
    DayRun all;
    for (int position : view_.filled(line))
        if (const std::optional<AxisDay> day = dayIn(line, position)) all.push_back(*day);
    takeMonthsForWeekdays(all);
    completeBareDays(all);
    DayRun sure;
    std::ranges::copy_if(all, std::back_inserter(sure),
                         [](const AxisDay& day) { return day.spelling.isSure && day.spelling.hasMonth(); });
    if (areScattered(sure)) sure.clear();
    DayRun dated = joinedDays(sure);
    dropDatesOfNotes(dated);
    if (sure.size() == all.size()) return dated;
    DayRun chain = longestChain(all);
    // "MN1, MN2" are no days, since they would all be on one weekday.
    const auto hasWeekday = [](const AxisDay& day) { return day.spelling.weekdays != 0; };
    if (!chain.empty() && std::ranges::all_of(chain, hasWeekday) &&
        !keepsStep(chain, [](const AxisDay& day) { return day.spelling.weekdays; }))
        chain.clear();
    return chain.size() > dated.size() ? chain : dated;
}

DayRun DateRuns::weekdaysOn(int line) const {
    DayRun run;
    QString last;
    unsigned weekdays = 0;
    for (int position : view_.filled(line)) {
        const QString text = view_.at(line, position);
        if (text != std::exchange(last, text)) weekdays = weekdaysOf(text);
        if (weekdays == 0 || (text.size() == 1 && text.front().unicode() < 0x250 && view_.isDown())) continue;
        if (!run.empty() && text.size() > 1 && run.back().text == text && run.back().end == position)
            ++run.back().end;
        else
            run.push_back(
                {position, position + 1, text, {}, {.weekdays = weekdays}, static_cast<int>(run.size())});
    }
    // Down a column, weeks from Monday to Friday may follow each other.
    for (int length : {7, 6, 5}) {
        for (std::size_t at = 0; at < run.size(); ++at)
            run[at].offset = static_cast<int>(at) / length * 7 + static_cast<int>(at) % length;
        if (run.size() >= 5 && spellsWeekdays(view_, line, run)) return run;
    }
    return someDaysOfEachWeek(run);
}

void DateRuns::complete(DayRun& run, int line, bool mends) const {
    std::vector<int> widths;
    for (std::size_t at = 0; at + 1 < run.size(); ++at) {
        const auto after = view_.filled(line, run[at].end, run[at + 1].end);
        widths.push_back((after.empty() ? run[at].end : after.front()) - run[at].position);
    }
    const auto wide = std::ranges::count_if(widths, [](int width) { return width > 1; });
    if (3 * wide > std::ssize(widths) && wide > 0) {
        widths.push_back(view_.isDown() ? std::ranges::max(widths) : std::ranges::min(widths));
        const auto after = view_.filled(line, run.back().end, run.back().position + widths.back());
        if (!after.empty()) widths.back() = after.front() - run.back().position;
        for (std::size_t at = 0; at < run.size(); ++at)
            run[at].end = std::max(run[at].end, run[at].position + widths[at]);
        return;
    }
    if (!mends || run.size() < 5) return;
    DayRun mended;
    for (std::size_t at = 0; at < run.size(); ++at) {
        AxisDay day = run[at];
        // A date typed twice has the place of the next.
        if (at + 1 < run.size() && day.end - day.position == 2 && stepBetween(day, run[at + 1]) == 2)
            --day.end;
        if (!mended.empty() && !mended.back().isMended) {
            const AxisDay last = mended.back();
            const bool misfits =
                at + 1 < run.size() && stepBetween(last, run[at + 1]) == 2 && stepBetween(last, day) != 1;
            if (misfits)
                day = {day.position, day.end, last.text, {}, last.spelling, last.offset + 1, true};
            else if (stepBetween(last, day) == 2 && day.position == last.end + 1 &&
                     !view_.at(line, last.end).isEmpty() &&
                     std::ranges::any_of(view_.at(line, last.end), [](QChar c) { return c.isDigit(); }))
                mended.push_back(
                    {last.end, last.end + 1, last.text, {}, last.spelling, last.offset + 1, true});
        }
        mended.push_back(day);
    }
    run = std::move(mended);
}

}  // namespace rosterfront
