#include "files/layout/date_axes.h"

#include "files/layout/likeness.h"

namespace rosterfront {
namespace {

using AxisKind = DateAxis::Kind;

bool continuesInto(const DayRun& one, const DayRun& next) {
    const int step = daysBetween(one.back().spelling, next.front().spelling).value_or(0);
    return step >= 1 && step <= 3;
}

bool overlap(const DayRun& one, const DayRun& other) {
    return one.front().position < other.back().end && other.front().position < one.back().end;
}

/// As the numbers of weeks do with those of days.
bool sharesWeekdays(const DateAxis& one, const DateAxis& other) {
    return one.days.size() > 7 && other.weekdayLine == one.line + 1 && other.line == one.line + 2;
}

/// Whether each of the one's days starts a range that the other's ends.
bool endsRangesOf(const DayRun& starts, const DayRun& ends) {
    return std::ranges::equal(starts, ends,
                              [](const AxisDay& start, const AxisDay& end) {
                                  return start.position == end.position && start.spelling.hasMonth() &&
                                         end.spelling.hasMonth() &&
                                         daysBetween(start.spelling, end.spelling).value_or(99) <= 31;
                              }) &&
           !std::ranges::equal(
               starts, ends, {}, [](const AxisDay& day) { return day.spelling.readings[0]; },
               [](const AxisDay& day) { return day.spelling.readings[0]; });
}

class AxisFinder {
public:
    AxisFinder(const SheetView& view, const AxisSearch& search) : view_(view), search_(search), runs_(view) {}

    std::vector<DateAxis> find() {
        gather();
        std::vector<DateAxis> axes = alikeAndJoined();
        // A date or two may be the title of a week.
        if (std::ranges::all_of(axes, [](const DateAxis& axis) { return axis.days.size() < 3; }))
            if (std::vector<DateAxis> weeks = weekdayAxes(); !weeks.empty()) axes = std::move(weeks);
        if (search_.mends && (axes.empty() || followsDayZero(axes.front())))
            if (std::vector<DateAxis> numbered = numberedAxes(); !numbered.empty())
                axes = std::move(numbered);
        if (search_.pointed && !passesPointedCell(axes)) axes = {pointedAxis(*search_.pointed)};
        for (DateAxis& axis : axes)
            runs_.complete(axis.days, axis.line, search_.mends && axis.kind <= AxisKind::Numbers);
        return axes;
    }

private:
    struct Candidate {
        DateAxis axis;
        /// It is dates whatever the other lines hold.
        bool standsAlone = false;
    };

    bool isPointedAt(int line) const { return search_.pointed && search_.pointed->line == line; }
    int linesToSearch() const { return view_.isDown() ? 400 : 100; }

    int weekdayLineBeside(const DateAxis& axis) const {
        for (int distance : {-1, 1, -2, 2}) {
            const int line = axis.line + distance;
            if (line < 0 || line >= view_.lines() || search_.isBody(line)) continue;
            if (spellsWeekdays(view_, line, axis.days)) return line;
        }
        return -1;
    }

    /// A calendar has its weekdays once, at the top, and each week's numbers on a line of their own.
    bool isWeekOfCalendar(const DateAxis& axis) const {
        return calendarHeader_ >= 0 && axis.days.size() <= 7 &&
               view_.filled(axis.line).size() == axis.days.size() &&
               spellsWeekdays(view_, calendarHeader_, axis.days);
    }

    /// Rows are numbered from 1, under a word that says so or past any month's end.
    bool numbersRows(const DateAxis& axis) const {
        const QString before = view_.at(axis.line, axis.days.front().position - 1);
        return view_.at(axis.line, axis.days.back().end) == u"32" ||
               (view_.isDown() && mayBeWord(Word::Aside, before) && !mayBeWord(Word::Date, before));
    }

    Candidate candidateOn(int line, DayRun run) const {
        Candidate made{{line, std::move(run)}};
        DateAxis& axis = made.axis;
        const DateSpelling& first = axis.days.front().spelling;
        axis.weekdayLine = weekdayLineBeside(axis);
        if (axis.weekdayLine >= 0) axis.companions = {axis.weekdayLine};
        if (axis.weekdayLine < 0 && isWeekOfCalendar(axis)) axis.weekdayLine = calendarHeader_;
        const bool hasWeekdays = first.weekdays != 0 || axis.weekdayLine >= 0;
        if (!hasWeekdays && !first.hasMonth()) axis.kind = AxisKind::Numbers;
        qsizetype cells = 0;
        for (const AxisDay& day : axis.days) cells += day.end - day.position;
        const bool isDense =
            2 * cells >= std::ssize(view_.filled(line, axis.days.front().position, axis.days.back().end));
        const std::size_t fewest = first.isSure && first.hasMonth()            ? 1
                                   : first.isSure                              ? 2
                                   : axis.weekdayLine >= 0 || first.hasMonth() ? 3
                                   : hasWeekdays                               ? 5
                                                                               : 7;
        made.standsAlone = isPointedAt(line) ? axis.days.size() >= std::min<std::size_t>(fewest, 2)
                                             : isDense && axis.days.size() >= fewest &&
                                                   !(axis.kind == AxisKind::Numbers && numbersRows(axis));
        return made;
    }

    void gather() {
        bool hasAny = false;
        for (int line = 0; line < view_.lines(); ++line) {
            if (line >= linesToSearch() && (!hasAny || view_.isDown()) && !isPointedAt(line)) continue;
            if (view_.filled(line).empty() || (search_.isBody(line) && !isPointedAt(line))) continue;
            if (calendarHeader_ < 0 && line < 10 && !view_.isDown() && view_.filled(line).size() <= 8 &&
                runs_.weekdaysOn(line).size() >= 5)
                calendarHeader_ = line;
            DayRun run = runs_.longestOn(line);
            if (run.empty()) continue;
            candidates_.push_back(candidateOn(line, std::move(run)));
            hasAny = hasAny || candidates_.back().standsAlone;
        }
    }

    auto meritOf(const Candidate& candidate) const {
        const DateAxis& axis = candidate.axis;
        const DateSpelling& first = axis.days.front().spelling;
        // A column of full dates beats the numbers of its rows, but a band of months does not beat their
        // days.
        const bool isDated = axis.kind == AxisKind::Dates && isInOrder(axis.days) &&
                             axis.days.size() > (first.isSure ? 2 : 4) &&
                             axis.days.back().offset < 20 * (std::ssize(axis.days) - 1);
        return std::tuple{candidate.standsAlone, isPointedAt(axis.line), isDated,
                          axis.days.size(),      first.hasYear(),        first.hasMonth()};
    }

    /// No other figure on its line lies among the other's days.
    bool fillsItsLine(const DateAxis& axis, const DateAxis& other) const {
        const auto filled = view_.filled(axis.line, other.days.front().position, other.days.back().end);
        const auto hasFigure = [&](int position) { return view_.at(axis.line, position).front().isDigit(); };
        const int labels = other.days.front().position - 1;
        const QString label = view_.at(axis.line, labels);
        const bool isLabelledAlike = label.isEmpty() || label == view_.at(other.line, labels) ||
                                     axis.days.front().spelling.hasMonth() || mayHaveWord(Word::Week, label);
        return isLabelledAlike && overlap(axis.days, other.days) && !filled.empty() &&
               filled.front() >= axis.days.front().position &&
               std::ranges::none_of(view_.filled(axis.line, axis.days.back().end, other.days.back().end),
                                    hasFigure);
    }

    /// Where each day has a small table, the last row of them may have only one.
    bool headsSameTable(const DateAxis& axis, const DateAxis& other) const {
        return !view_.isDown() && std::ranges::all_of(std::array{0, 1}, [&](int offset) {
            const QString text = view_.at(axis.line + 1, axis.days.front().position + offset);
            return !text.isEmpty() && text == view_.at(other.line + 1, other.days.front().position + offset);
        });
    }

    /// The best line, and those that are spelled like it. A title has a date or two, and so may the first and
    /// the last of stacked weeks.
    std::vector<DateAxis> alikeAndJoined() const {
        if (candidates_.empty()) return {};
        const Candidate& best =
            *std::ranges::max_element(candidates_, {}, [this](const Candidate& one) { return meritOf(one); });
        if (!best.standsAlone) return {};
        const DateSpelling& model = best.axis.days.front().spelling;
        const bool isBestInOrder = isInOrder(best.axis.days);
        const auto isAlike = [&](const Candidate& one) {
            const DateSpelling& own = one.axis.days.front().spelling;
            return own.hasMonth() == model.hasMonth() && own.isSure == model.isSure &&
                   (!isBestInOrder || isInOrder(one.axis.days));
        };
        const auto isWhole = [&](const Candidate& one) {
            const std::size_t most = best.axis.days.size();
            return one.standsAlone &&
                   one.axis.days.size() >= (view_.isDown() ? (most + 1) / 2 : std::min<std::size_t>(most, 3));
        };
        std::vector<const Candidate*> alike;
        for (const Candidate& one : candidates_)
            if (isAlike(one)) alike.push_back(&one);
        std::vector<DateAxis> axes;
        for (std::size_t at = 0; at < alike.size(); ++at) {
            const DateAxis& axis = alike[at]->axis;
            // After a whole month, "1, 2, 3" are codes.
            const bool follows = !axes.empty() &&
                                 (best.axis.days.size() < 28 || axis.kind != AxisKind::Numbers) &&
                                 continuesInto(axes.back().days, axis.days) &&
                                 !sharesWeekdays(axes.back(), axis) && fillsItsLine(axis, best.axis);
            const auto later =
                std::span(alike).subspan(at + 1, std::min<std::size_t>(20, alike.size() - at - 1));
            const auto next =
                std::ranges::find_if(later, [&](const Candidate* one) { return isWhole(*one); });
            const bool leads = next != later.end() && best.axis.days.size() <= 7 &&
                               continuesInto(axis.days, (*next)->axis.days) && fillsItsLine(axis, best.axis);
            if (isWhole(*alike[at]) || follows || leads ||
                (alike[at]->standsAlone && headsSameTable(axis, best.axis)))
                add(axis, follows, axes);
        }
        for (DateAxis& axis : axes) addCompanions(axis, axes);
        return axes;
    }

    void add(const DateAxis& axis, bool follows, std::vector<DateAxis>& axes) const {
        if (axes.empty() || !overlap(axes.back().days, axis.days) || axis.line > axes.back().line + 2)
            return axes.push_back(axis);
        DateAxis& last = axes.back();
        if (axis.line == last.line + 1 && endsRangesOf(last.days, axis.days) && !isPointedAt(axis.line)) {
            for (std::size_t at = 0; at < axis.days.size(); ++at) last.days[at].lastText = axis.days[at].text;
            return last.companions.push_back(axis.line);
        }
        const bool hasBodyBetween = axis.line == last.line + 2 && axis.weekdayLine != last.line + 1;
        if (follows || (hasBodyBetween && axis.days.front().text != last.days.front().text))
            return axes.push_back(axis);
        if (meritOf({axis, true}) > meritOf({last, true})) last = axis;
    }

    /// Codes such as "S4, S5" may pass for a few dates, but do not fill a line.
    bool hasOnlyDates(const DateAxis& axis, const DateAxis& beside) const {
        const auto cells = view_.filled(axis.line, beside.days.front().position, beside.days.back().end);
        const auto isDate = [&](int position) { return axis.dayAt(position) != nullptr; };
        return 10 * std::ranges::count_if(cells, isDate) >= 9 * std::ssize(cells);
    }

    /// The other lines of dates at its side.
    void addCompanions(DateAxis& axis, const std::vector<DateAxis>& axes) const {
        const auto first = std::ranges::lower_bound(candidates_, axis.line - 2, {},
                                                    [](const Candidate& one) { return one.axis.line; });
        for (auto one = first; one != candidates_.end() && one->axis.line <= axis.line + 2; ++one)
            if (one->standsAlone && overlap(one->axis.days, axis.days) && hasOnlyDates(one->axis, axis) &&
                !std::ranges::binary_search(axes, one->axis.line, {}, &DateAxis::line))
                axis.companions.push_back(one->axis.line);
    }

    std::vector<DateAxis> weekdayAxes() const {
        std::vector<DateAxis> axes;
        for (int line = 0; line < view_.lines() && (line < linesToSearch() || !axes.empty()); ++line) {
            if (search_.isBody(line)) continue;
            DayRun run = runs_.weekdaysOn(line);
            // A row of codes may happen to spell weekdays.
            if (!run.empty() && (axes.empty() || run.front().text == axes.front().days.front().text))
                axes.push_back({line, std::move(run), AxisKind::Weekdays});
        }
        return axes;
    }

    bool followsDayZero(const DateAxis& axis) const {
        return axis.kind == AxisKind::Numbers && view_.at(axis.line, axis.days.front().position - 1) == u"0";
    }

    static void addDay(DayRun& days, int position, const QString& text) {
        if (!days.empty() && days.back().text == text && days.back().end == position)
            ++days.back().end;
        else
            days.push_back({position, position + 1, text, {}, {}, static_cast<int>(days.size())});
    }

    /// "Day 1, Day 2", or in a header plain numbers, which may start at 0 and pass 31.
    DayRun numberedDaysOn(int line) const {
        DayRun days;
        int last = 0;
        for (int position : view_.filled(line)) {
            const QString text = view_.at(line, position);
            std::optional<int> number = numberAfter(Word::DayShift, text);
            const bool mayBePlain =
                !view_.isDown() || mayBeWord(Word::DayShift, view_.at(line, view_.filled(line).front()));
            if (!number && mayBePlain && text == QString::number(text.toInt())) number = text.toInt();
            if (!number && days.empty() && position < 20) continue;
            if (!number || *number < 0 || *number > (days.empty() ? 1 : last + 1) || *number < last ||
                (!days.empty() && *number == last && days.back().end != position))
                break;
            last = *number;
            addDay(days, position, text);
        }
        // "Day 1" to "Day 3" may be the places on a shift.
        const std::size_t fewest = !days.empty() && days.front().text.size() > 2 ? 5 : 7;
        return days.size() >= fewest ? days : DayRun();
    }

    std::vector<DateAxis> numberedAxes() const {
        for (int line = 0; line < std::min(view_.lines(), 20); ++line)
            if (DayRun days = numberedDaysOn(line); !days.empty() && !search_.isBody(line))
                return {{line, std::move(days), AxisKind::Pointed}};
        return {};
    }

    bool passesPointedCell(const std::vector<DateAxis>& axes) const {
        return std::ranges::any_of(axes, [this](const DateAxis& axis) {
            return isPointedAt(axis.line) ||
                   std::ranges::any_of(axis.companions, [this](int line) { return isPointedAt(line); });
        });
    }

    /// Plain words do only if there are several, and each heads as many columns.
    static bool tellsDaysApart(const DayRun& days) {
        const auto namesDay = [](const AxisDay& day) {
            return dateSpellingOf(day.text) || isWeekday(day.text) || day.text.back().isDigit();
        };
        const auto isAsWide = [&](const AxisDay& day) {
            return day.end - day.position == days[0].end - days[0].position;
        };
        return std::ranges::any_of(days, namesDay) ||
               (days.size() > 1 && std::ranges::all_of(days, isAsWide));
    }

    /// The filled cells from there on, as long as they are spelled alike.
    DateAxis pointedAxis(Spot pointed) const {
        const auto [line, first] = pointed;
        DateAxis axis{line, {}, AxisKind::Pointed};
        if (line >= view_.lines()) return axis;
        for (int position : view_.filled(line, first, mostTableRows)) {
            const QString text = view_.at(line, position);
            if (mayHaveWord(Word::Total, text) || mayBeWord(Word::Hours, text) ||
                mayBeWord(Word::Aside, text))
                continue;
            addDay(axis.days, position, text);
        }
        if (!view_.isDown() && !tellsDaysApart(axis.days)) {
            DayRun singles;
            for (const AxisDay& day : axis.days)
                for (int position = day.position; position < day.end; ++position)
                    singles.push_back(
                        {position, position + 1, day.text, {}, {}, static_cast<int>(singles.size())});
            axis.days = std::move(singles);
        }
        return axis;
    }

    const SheetView& view_;
    const AxisSearch& search_;
    DateRuns runs_;
    /// The line of a week's weekdays, or -1.
    int calendarHeader_ = -1;
    /// By line.
    std::vector<Candidate> candidates_;
};

}  // namespace

std::vector<DateAxis> findDateAxes(const SheetView& view, const AxisSearch& search) {
    std::vector<DateAxis> axes = AxisFinder(view, search).find();
    std::erase_if(axes, [](const DateAxis& axis) { return axis.days.empty(); });
    return axes;
}

}  // namespace rosterfront
