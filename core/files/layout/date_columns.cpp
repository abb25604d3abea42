#include "files/layout/date_columns.h"

#include "files/layout/date_runs.h"

namespace rosterfront {
namespace {

bool areWithinADay(const QString& oneCell, const QString& otherCell) {
    const std::optional<DateSpelling> one = dateSpellingOf(oneCell);
    const std::optional<DateSpelling> other = dateSpellingOf(otherCell);
    return one && other && (daysBetween(*one, *other).value_or(2) <= 1 || daysBetween(*other, *one) == 1);
}

/// In the same order, as those of further weeks or months do.
bool comeRoundAgain(const ListSurvey& survey, int days) {
    QSet<std::pair<QString, QString>> steps;
    for (std::size_t at = 1; at < survey.rows.size(); ++at)
        if (survey.rows[at][days] != survey.rows[at - 1][days])
            steps.insert({survey.rows[at - 1][days], survey.rows[at][days]});
    return survey.facts[days].runs > survey.facts[days].different &&
           steps.size() <= survey.facts[days].different + 2;
}

/// Neighbours whose dates are mostly a few days apart: a range, unlike a day of joining and one of
/// reckoning.
bool startsRanges(const ListSurvey& survey, int column) {
    if (column + 1 >= survey.width || !(mayHaveWord(Word::From, survey.heading(column)) ||
                                        (mayHaveWord(Word::To, survey.heading(column + 1)) &&
                                         !mayHaveWord(Word::Stamp, survey.heading(column)))))
        return false;
    int ranges = 0;
    for (std::size_t row = 0; row < survey.facts[column].days.size(); ++row) {
        const QDate first = survey.facts[column].days[row];
        const QDate last = survey.facts[column + 1].days[row];
        ranges += int{first.isValid() && first <= last && first.daysTo(last) <= 92};
    }
    return 2 * ranges > survey.facts[column].filled;
}

/// Leave may be taken in several parts, each with a pair of columns that follows the one before.
bool followsRanges(const ListSurvey& survey, int column, const DutyColumns& earlier) {
    if (earlier.lastDate < 0 || column <= earlier.lastDate || !startsRanges(survey, column)) return false;
    int later = 0;
    for (std::size_t row = 0; row < survey.facts[column].days.size(); ++row)
        later += int{survey.facts[column].days[row] > survey.facts[earlier.lastDate].days[row]};
    return 4 * later >= 3 * survey.facts[column].filled;
}

/// A time that a spreadsheet has kept with the day on which it was typed.
bool hasOneDay(const ColumnFacts& facts) {
    QSet<QDate> days(facts.days.begin(), facts.days.end());
    days.remove({});
    return days.size() == 1;
}

/// With those of the first one's columns that come again at that distance.
DutyColumns groupAfter(const ListSurvey& survey, const DutyColumns& first, int distance) {
    const auto moved = [&](int own) {
        return own >= 0 && survey.stemOf(own + distance) == survey.stemOf(own) ? own + distance : own;
    };
    const int names = survey.list.names.first();
    return {moved(first.date),
            moved(first.lastDate),
            moved(first.start),
            moved(first.end),
            moved(first.shift),
            moved(first.kind),
            moved(first.length),
            survey.list.moreNames.empty() && !survey.heading(names).isEmpty() ? moved(names) - names : 0};
}

/// Without headings, two dates are a range, and more are each a day.
bool startsRowOfDates(const ListSurvey& survey, int column) {
    return survey.heading(column + 1).isEmpty() && survey.heading(column + 2).isEmpty() &&
           column + 2 < survey.width && survey.facts[column + 1].dates >= 0.5 &&
           survey.facts[column + 2].dates >= 0.5 && survey.facts[column + 2].clocks == 0;
}

}  // namespace

void takeDaysForDates(ListSurvey& survey) {
    if (const int days = survey.firstColumn([&](int column) { return survey.facts[column].weekdays == 1; });
        days >= 0 && !survey.list.header && survey.table.inquiry &&
        std::ranges::none_of(survey.facts, [](const ColumnFacts& facts) { return facts.dates > 0; })) {
        survey.list.hasWeekdays = true;
        survey.facts[days].dates = 1;
    }
    if (!survey.list.isDeclared || !survey.table.inquiry ||
        std::ranges::any_of(survey.facts, [](const ColumnFacts& facts) { return facts.dates >= 0.5; }))
        return;
    const int days = survey.firstColumn([&](int column) {
        return (mayBeWord(Word::Date, survey.heading(column)) ||
                mayBeWord(Word::DayShift, survey.heading(column))) &&
               std::max(survey.facts[column].dayNumbers, survey.facts[column].weekdays) >= 0.95;
    });
    const NameColumns headed(*survey.list.header);
    const int names =
        headed.isEmpty()
            ? survey.firstColumn([&](int column) { return mayHaveWord(Word::Name, survey.heading(column)); })
            : headed.first();
    if (days < 0 || names < 0 || names >= survey.width) return;
    survey.list.hasWeekdays = survey.facts[days].weekdays >= 0.95;
    survey.list.month = survey.take(survey.headedBy(Word::Month));
    survey.list.year = survey.take(survey.headedBy(Word::Year));
    const int weeks = survey.headedBy(Word::Week);
    if (survey.list.hasWeekdays && weeks >= 0 && survey.facts[weeks].dates == 0)
        survey.list.week = survey.take(weeks);
    const bool isByPerson = survey.facts[names].runs == survey.facts[names].different &&
                            survey.facts[names].runs < survey.facts[names].filled;
    if (std::max(survey.list.month, survey.list.week) >= 0 || isByPerson || !comeRoundAgain(survey, days) ||
        survey.pointedColumn(Target::Dates) == days)
        survey.facts[days].dates = 1;
    else
        survey.list.hasWeekdays = false;
}

void takePointedNumbers(ListSurvey& survey) {
    const std::optional<int> column = survey.pointedColumn(Target::Dates);
    if (!column || !survey.list.header || survey.list.hasWeekdays || survey.list.month >= 0) return;
    ColumnFacts& facts = survey.facts[*column];
    const auto isNumber = [](const QString& text) { return text == u"0" || numberOfDayOrWeek(text) > 0; };
    const bool areWeeks = mayHaveWord(Word::Week, survey.heading(*column));
    if (facts.different < 2 || isNumber(survey.heading(*column)) ||
        !std::all_of(facts.texts.cbegin(), facts.texts.cend(), isNumber) ||
        (!areWeeks && (facts.dates == 1 || 2 * facts.different > facts.filled)))
        return;
    survey.list.daysPerNumber = areWeeks ? 7 : 1;
    facts.dates = 1;
}

DutyColumns chooseDates(ListSurvey& survey) {
    const bool anyHasDates =
        survey.firstColumn([&](int column) { return survey.facts[column].dates >= 0.5; }) >= 0;
    const auto dated = [&](auto test) {
        return survey.firstColumn([&](int column) {
            return (survey.facts[column].dates >= 0.5 || (!anyHasDates && survey.list.isDeclared)) &&
                   test(survey.heading(column));
        });
    };
    const auto says = [](Word word) { return [word](const QString& text) { return mayBeWord(word, text); }; };
    const auto mentions = [](Word word) {
        return [word](const QString& text) { return mayHaveWord(word, text) && !hasWord(Word::Stamp, text); };
    };
    const int from = dated(says(Word::From)) >= 0 ? dated(says(Word::From)) : dated(mentions(Word::From));
    // "Date" beside "From" and "To" may be when the leave was asked for.
    const std::array choices{
        survey.pointedColumn(Target::Dates).value_or(-1),
        survey.firstColumn([&](int column) { return startsRanges(survey, column); }),
        anyHasDates ? from : -1,
        dated(says(Word::Date)),
        dated(
            [&](const QString& text) { return mentions(Word::Date)(text) && !mayHaveWord(Word::To, text); }),
        from,
        dated(says(Word::DayShift)),
        anyHasDates ? dated([](const QString& text) { return !hasWord(Word::Stamp, text); }) : -1};
    const auto chosen = std::ranges::find_if(choices, [](int column) { return column >= 0; });
    if (chosen == choices.end()) return {};
    DutyColumns columns{survey.take(*chosen)};
    const auto ends = [&](int column) {
        return mentions(Word::To)(survey.heading(column)) &&
               survey.facts[column].clocks <= survey.facts[column].dates &&
               (survey.facts[column].dates > 0 ||
                (columns.date == from && survey.facts[column].weekdays < 0.5));
    };
    if (columns.date == choices[1] && survey.facts[columns.date + 1].dates >= 0.5)
        columns.lastDate = columns.date + 1;
    if (columns.lastDate < 0)
        columns.lastDate =
            survey.firstColumn([&](int column) { return column > columns.date && ends(column); });
    if (columns.lastDate < 0) columns.lastDate = survey.firstColumn(ends);
    const int next = columns.date + 1;
    if (columns.lastDate < 0 && next < survey.width && survey.facts[next].dates >= 0.5 &&
        !startsRowOfDates(survey, columns.date) && !mayBeWord(Word::Date, survey.heading(columns.date)) &&
        !hasWord(Word::Stamp, survey.heading(next)))
        columns.lastDate = next;
    survey.take(columns.lastDate);
    if (columns.lastDate < 0 && (columns.date == from || survey.headedBy(Word::Kind) >= 0))
        columns.length = survey.take(survey.firstColumn([&](int column) {
            return mayBeWord(Word::Days, survey.heading(column)) && survey.facts[column].code == 0;
        }));
    return columns;
}

void takeDateOfDuties(ListSurvey& survey, DutyColumns& columns) {
    if (survey.purpose != SheetPurpose::Roster || columns.lastDate < 0 ||
        survey.facts[columns.date].clocks < 0.5 || survey.pointedColumn(Target::Dates))
        return;
    const int dates = survey.firstColumn([&](int column) {
        const auto isNearStart = [&](const TableRow& row) {
            return !holdsDate(row[columns.date]) || areWithinADay(row[column], row[columns.date]);
        };
        return mayBeWord(Word::Date, survey.heading(column)) && survey.facts[column].clocks == 0 &&
               survey.facts[column].dates >= 0.5 &&
               (std::ranges::all_of(survey.rows, isNearStart) ||
                (hasOneDay(survey.facts[columns.date]) && survey.facts[column].different > 2));
    });
    if (dates < 0) return;
    columns.start = std::exchange(columns.date, survey.take(dates));
    columns.end =
        hasOneDay(survey.facts[columns.start]) ? std::exchange(columns.lastDate, -1) : columns.lastDate;
}

std::vector<DutyColumns> groupsLike(const ListSurvey& survey, const DutyColumns& first) {
    std::vector<DutyColumns> groups{first};
    for (int column = first.date + 1;
         column < survey.width && startsRowOfDates(survey, first.date) && survey.facts[column].dates >= 0.5;
         ++column)
        groups.push_back({.date = column, .shift = first.shift});
    for (int column = first.date + 1; column < survey.width && !survey.heading(first.date).isEmpty();
         ++column)
        if (survey.stemOf(column) == survey.stemOf(first.date) && column != first.lastDate)
            groups.push_back(groupAfter(survey, first, column - first.date));
    // One date may serve several people, each with a shift beside their name.
    if (const int names = survey.list.names.first(); groups.size() == 1 && survey.list.moreNames.empty())
        for (int column = names + 1; column < survey.width && !survey.heading(names).isEmpty(); ++column)
            if (survey.heading(column) == survey.heading(names) && survey.facts[column].person >= 0.3 &&
                !std::ranges::all_of(survey.rows,
                                     [&](const TableRow& row) { return row[column] == row[names]; }))
                groups.push_back(groupAfter(survey, first, column - names));
    const bool hasOneGroup = groups.size() == 1;
    for (int column = first.date + 1; column < survey.width && hasOneGroup; ++column)
        if (followsRanges(survey, column, groups.back()))
            groups.push_back(
                {.date = column, .lastDate = column + 1, .shift = first.shift, .kind = first.kind});
    // A form that was changed has its older rows in one pair of columns, and its newer ones in another.
    for (int column = 0; column + 1 < survey.width && groups.size() == 1 && first.lastDate >= 0; ++column) {
        const auto hasBoth = [&](const TableRow& row) {
            return !row[column].isEmpty() && !row[first.date].isEmpty();
        };
        if (survey.facts[column].dates < 0.5 || !mayBeWord(Word::From, survey.heading(column)) ||
            !mayBeWord(Word::To, survey.heading(column + 1)) || std::ranges::any_of(survey.rows, hasBoth))
            continue;
        groups.push_back(first);
        groups.back().date = column;
        groups.back().lastDate = column + 1;
    }
    return groups;
}

}  // namespace rosterfront
