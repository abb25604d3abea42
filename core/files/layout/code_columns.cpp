#include "files/layout/code_columns.h"

#include <QFileInfo>

namespace rosterfront {
namespace {

void chooseStartAndHours(ListSurvey& survey, DutyColumns& columns) {
    const int start = survey.firstColumn([&](int column) {
        return mayHaveWord(Word::From, survey.heading(column)) && survey.facts[column].roundClocks >= 0.9;
    });
    const int hours = survey.firstColumn([&](int column) {
        const QSet<QString>& texts = survey.facts[column].texts;
        return column != start && mayHaveWord(Word::Hours, survey.heading(column)) && !texts.isEmpty() &&
               std::all_of(texts.cbegin(), texts.cend(),
                           [](const QString& text) { return secondsIn(text) > 0; });
    });
    if (start < 0 || hours < 0) return;
    columns.start = start;
    columns.end = hours;
    survey.list.endsAreHours = true;
}

void chooseTicks(ListSurvey& survey, DutyColumns& columns) {
    for (int column = 0; column < survey.width; ++column)
        if (survey.facts[column].ticks == 1 &&
            survey.likeness.toCode(survey.heading(column)) > Likeness::plainCode)
            survey.list.ticks.push_back(column);
    if (survey.list.ticks.size() < 2) return survey.list.ticks.clear();
    columns.shift = -1;
}

/// One that is headed so, or a few words that tell apart the rows of a date. -1 for none.
int columnOfPosts(ListSurvey& survey, int dates) {
    const int found = survey.firstColumn([&](int column) {
        const ColumnFacts& facts = survey.facts[column];
        if (mayBeWord(Word::Skills, survey.heading(column)) && facts.code >= 0.3) return true;
        QSet<std::pair<QString, QString>> posts;
        for (const TableRow& row : survey.rows) posts.insert({row[dates], row[column]});
        return facts.code >= 0.3 && 3 * facts.different <= facts.filled &&
               2 * posts.size() >= 3 * survey.facts[dates].different &&
               10 * facts.filled >= 9 * survey.facts[dates].filled &&
               !survey.likeness.isHeading(survey.heading(column)) &&
               !mayHaveWord(Word::Group, survey.heading(column));
    });
    if (found >= 0) survey.facts[found].code = 0.7;
    return found;
}

/// Its heading says so, or half of its ranges are absences and none is a shift.
bool holdsKindsOfLeave(const ListSurvey& survey, const DutyColumns& columns) {
    if (columns.kind < 0 || columns.shift >= 0 || columns.end >= 0) return false;
    const ColumnFacts& facts = survey.facts[columns.kind];
    const auto isShift = [&](const QString& text) {
        return survey.likeness.toCode(text) == 1 && !survey.likeness.isAbsence(text) &&
               !survey.likeness.isOff(text);
    };
    return survey.likeness.isAbsence(survey.heading(columns.kind)) ||
           (std::max(columns.lastDate, columns.length) >= 0 && facts.away >= 0.5 &&
            std::none_of(facts.texts.cbegin(), facts.texts.cend(), isShift));
}

bool timesVary(const ListSurvey& survey, const DutyColumns& columns) {
    const int code = columns.shift >= 0 ? columns.shift : columns.kind;
    // The times may stand with the dates.
    const auto [starts, ends] =
        columns.end >= 0 ? std::pair{columns.start, columns.end} : std::pair{columns.date, columns.lastDate};
    if (code < 0 || ends < 0 || survey.facts[starts].roundClocks < 0.9) return false;
    QHash<QString, QHash<std::pair<QTime, QTime>, int>> uses;
    int rows = 0;
    // The first rows may all be of one day or one person.
    const std::span<const TableRow> all(survey.rows.data(),
                                        survey.table.rows.data() + survey.table.rows.size());
    for (std::size_t at = 0; at < all.size(); at += 1 + all.size() / 2000) {
        const TableRow& row = all[at];
        const std::optional<QTime> start = timeOfDayIn(row[starts]);
        const std::optional<QTime> end = timeOfDayIn(row[ends]);
        if (!start || !end || row[code].isEmpty() || survey.likeness.glossary().meaning(row[code])) continue;
        ++uses[row[code]][{*start, *end}];
        ++rows;
    }
    int usual = 0;
    for (const auto& times : std::as_const(uses)) usual += *std::max_element(times.begin(), times.end());
    return 20 * usual < 17 * rows;
}

/// Of a few words, one of which is for being away. One that only says of what kind a day is, such as a
/// holiday, has the same for everyone on a date.
bool saysWhoIsAway(const ListSurvey& survey, int column, int dates) {
    constexpr int mostWords = 12;
    if (survey.facts[column].different > mostWords) return false;
    QHash<QString, bool> isAway;
    QHash<QString, bool> onDate;
    const std::span<const TableRow> all(survey.rows.data(),
                                        survey.table.rows.data() + survey.table.rows.size());
    for (const TableRow& row : all) {
        const QString cell = row[column];
        if (!isAway.contains(cell)) isAway[cell] = tellsOfBeingAway(cell, survey.likeness);
        if (isAway.size() > 2 * qsizetype{mostWords}) return false;
        if (isAway[cell] && mayBeWord(Word::Status, survey.heading(column))) return true;
        if (onDate.value(row[dates], isAway[cell]) != isAway[cell]) return true;
        onDate[row[dates]] = isAway[cell];
    }
    return false;
}

}  // namespace

bool tellsOfBeingAway(const QString& cell, const Likeness& likeness) {
    return cell.size() > 2 && cell.front().isLetter() && !isWord(Word::No, cell) &&
           (likeness.isAbsence(cell) || likeness.isOff(cell));
}

void chooseStatus(ListSurvey& survey, const DutyColumns& columns) {
    if (survey.purpose != SheetPurpose::Roster || std::max(columns.shift, columns.end) < 0) return;
    const auto isStatus = [&](int column) {
        return column != columns.shift && saysWhoIsAway(survey, column, columns.date);
    };
    survey.list.status =
        columns.kind >= 0 && isStatus(columns.kind) ? columns.kind : survey.firstColumn(isStatus);
}

QString leaveSpokenOf(const ListSurvey& survey, const DutyColumns& columns) {
    const int kinds = survey.headedBy(Word::Kind);
    QStringList texts;
    if (columns.lastDate >= 0 || columns.length >= 0 || survey.purpose == SheetPurpose::Leave) {
        if (survey.list.header) texts = survey.list.header->cells;
        texts << survey.table.sheet;
        for (const TableRow* row = survey.table.rows.data(); row < survey.list.header; ++row)
            texts << row->text();
    } else if (survey.purpose == SheetPurpose::Roster && columns.end < 0 &&
               survey.headedBy(Word::Shift) < 0) {
        texts = {survey.heading(columns.date), survey.heading(kinds)};
    }
    if ((kinds >= 0 || (columns.lastDate >= 0 && columns.end < 0)) && !texts.isEmpty())
        texts << QFileInfo(survey.table.file).completeBaseName();
    for (const QString& text : std::as_const(texts))
        for (const QString& word : QString(text.left(80)).replace(u'_', u' ').split(u' '))
            if (mayBeWord(Word::AnnualLeave, word) || folded(word) == u"leave") return word;
    return !texts.isEmpty() && isWord(Word::Reason, survey.heading(kinds)) && survey.headedBy(Word::Shift) < 0
               ? survey.heading(kinds)
               : QString();
}

void chooseTimes(ListSurvey& survey, DutyColumns& columns) {
    double most = 0;
    const auto isEnd = [](const QString& text) { return mayHaveWord(Word::To, text); };
    const bool hasOneEnd = survey.list.header && std::ranges::count_if(survey.list.header->cells, isEnd) == 1;
    for (int column = 0; column < survey.width; ++column) {
        const bool isHeaded = mayHaveWord(Word::From, survey.heading(column));
        const int end = !isHeaded ? column + 1 : survey.firstColumn([&](int other) {
            return (other > column || hasOneEnd) && mayHaveWord(Word::To, survey.heading(other));
        });
        if (survey.isTaken(column) || end < 0 || end >= survey.width || end == column || survey.isTaken(end))
            continue;
        const double clocks = std::min(survey.facts[column].clocks, survey.facts[end].clocks);
        const double round = std::min(survey.facts[column].roundClocks, survey.facts[end].roundClocks);
        // Such as when a request was made, and when it was granted.
        if (!isHeaded && survey.facts[column].dates >= 0.5 && round < 0.5) continue;
        const double merit = clocks + round + (isHeaded ? 0.5 : 0) +
                             (mayHaveWord(Word::Planned, survey.heading(column)) ? 0.5 : 0);
        if ((clocks < 0.5 && !(isHeaded && round >= 0.5)) || merit <= most + 0.05) continue;
        most = merit;
        columns.start = column;
        columns.end = end;
    }
    if (columns.end < 0 && columns.lastDate < 0 && survey.purpose == SheetPurpose::Roster)
        chooseStartAndHours(survey, columns);
    survey.take(columns.start);
    survey.take(columns.end);
}

void chooseCode(ListSurvey& survey, DutyColumns& columns) {
    const auto holdsWords = [&](int column) {
        return survey.facts[column].dates < 0.5 && survey.facts[column].clocks < 0.5;
    };
    const auto headed = [&](Word word) {
        const int exact =
            survey.firstColumn([&](int column) { return mayBeWord(word, survey.heading(column)); });
        return exact >= 0 ? exact : survey.firstColumn([&](int column) {
            const bool areNumbered = survey.facts[column].dayNumbers == 1 &&
                                     survey.stemOf(column).endsWith(u"id", Qt::CaseInsensitive) &&
                                     2 * survey.facts[column].different <= survey.facts[column].filled;
            return holdsWords(column) && (survey.facts[column].code > 0.2 || areNumbered) &&
                   mayHaveWord(word, survey.heading(column));
        });
    };
    const std::optional<int> pointed = survey.pointedColumn(Target::Shifts);
    columns.shift = survey.take(pointed ? *pointed : headed(Word::Shift));
    columns.kind = survey.take(headed(Word::Kind));
    if (columns.shift < 0 && columns.kind < 0 && columns.end < 0 && survey.list.leave.isEmpty())
        columns.shift = survey.firstColumn([&](int column) {
            return survey.facts[column].code >= 0.7 && !mayBeWord(Word::Aside, survey.heading(column));
        });
    if (survey.purpose != SheetPurpose::Roster || pointed) return;
    if (survey.list.leave.isEmpty() && holdsKindsOfLeave(survey, columns))
        survey.list.leave = survey.heading(columns.kind);
    if (std::max({columns.kind, columns.end, columns.lastDate, columns.length}) < 0 &&
        (columns.shift < 0 || survey.facts[columns.shift].ticks == 1))
        chooseTicks(survey, columns);
    if (survey.list.ticks.empty() &&
        std::max({columns.shift, columns.kind, columns.end, columns.lastDate, columns.length}) < 0 &&
        survey.list.leave.isEmpty()) {
        // Whatever heads it, as "Status" does, a column that has days off says what the others are.
        columns.shift = survey.firstColumn([&](int column) {
            return survey.facts[column].away >= 0.1 && survey.facts[column].away < 1 &&
                   !survey.facts[column].texts.intersects(survey.facts[survey.list.names.first()].texts) &&
                   10 * survey.facts[column].filled >= 9 * survey.facts[columns.date].filled;
        });
        if (columns.shift < 0) columns.shift = columnOfPosts(survey, columns.date);
        // A lone time is a start.
        if (columns.shift < 0)
            columns.shift = survey.firstColumn([&](int column) {
                const ColumnFacts& facts = survey.facts[column];
                return (mayBeWord(Word::Time, survey.heading(column)) ||
                        mayBeWord(Word::From, survey.heading(column))) &&
                       facts.clocks == 1 && facts.roundClocks == 1 && facts.dates == 0;
            });
    }
    survey.list.prefersTimes = timesVary(survey, columns);
}

}  // namespace rosterfront
