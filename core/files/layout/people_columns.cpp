#include "files/layout/people_columns.h"

namespace rosterfront {
namespace {

/// Whatever heads them, such numbers come again and again, but once on a date. -1 for none.
int columnOfStaffNumbers(ListSurvey& survey, int dates) {
    const int found = survey.firstColumn([&](int column) {
        QSet<std::pair<QString, QString>> duties;
        for (const TableRow& row : survey.rows)
            if (row[column].toUInt() > 0) duties.insert({row[dates], row[column]});
        const ColumnFacts& facts = survey.facts[column];
        return 10 * duties.size() >= 9 * facts.filled && facts.different > 1 &&
               2 * facts.different <= facts.filled &&
               2 * survey.facts[dates].different <= survey.facts[dates].filled;
    });
    if (found >= 0) survey.facts[found].person = 0.7;
    return found;
}

/// Unlike a user name beside a full one, which always come together.
bool pairsFreely(const ListSurvey& survey, int one, int other) {
    QSet<std::pair<QString, QString>> pairs;
    for (const TableRow& row : survey.rows)
        if (!row[one].isEmpty() && !row[other].isEmpty()) pairs.insert({row[one], row[other]});
    return pairs.size() > std::max(survey.facts[one].different, survey.facts[other].different) + 1;
}

}  // namespace

bool chooseNames(ListSurvey& survey, const DutyColumns& dates) {
    const std::optional<Pointing::Cell> pointed =
        Pointing(survey.table.inquiry).cell(Target::Names, survey.table);
    const NameColumns headed =
        survey.list.header ? NameColumns(*survey.list.header) : NameColumns(TableRow{});
    if (pointed) {
        // A name above the dates heads a column of its own.
        if (pointed->column >= survey.width || pointed->column == dates.date ||
            (&survey.table.rows[pointed->row] <= survey.list.header &&
             !mayHaveWord(Word::Name, survey.heading(pointed->column))))
            return false;
        survey.list.names = NameColumns(pointed->column);
    } else if (!headed.isEmpty() && headed.first() < survey.width &&
               (!headed.isOneColumn() || survey.facts[headed.first()].person > 0.15 ||
                survey.facts[headed.first()].filled == 0)) {
        survey.list.names = headed;
    } else {
        const auto merit = [&](int column) {
            const QString text = survey.heading(column);
            if (survey.isTaken(column) || mayBeWord(Word::Shift, text) || mayHaveWord(Word::Kind, text))
                return 0.0;
            return (survey.facts[column].person + (mayHaveWord(Word::Name, text) ? 0.6 : 0)) *
                   (survey.facts[column].different > 1 ? 1 : 0.5) *
                   (mayBeWord(Word::Aside, text) || mayHaveWord(Word::Status, text) ? 0.3 : 1);
        };
        int best = 0;
        for (int column = 1; column < survey.width; ++column)
            if (merit(column) > merit(best) + 0.1) best = column;
        if (merit(best) < 0.2) best = columnOfStaffNumbers(survey, dates.date);
        if (best < 0) return false;
        survey.list.names = NameColumns(best);
    }
    for (int column = 0; column < survey.width; ++column)
        if (survey.list.names.has(column)) survey.take(column);
    return true;
}

bool chooseMoreNames(ListSurvey& survey, const DutyColumns& columns) {
    if (survey.purpose != SheetPurpose::Roster || !survey.list.names.isOneColumn() ||
        !survey.list.leave.isEmpty())
        return true;
    const int names = survey.list.names.first();
    bool hasAll = true;
    for (int column = 0; column < survey.width; ++column) {
        const ColumnFacts& facts = survey.facts[column];
        if (survey.isTaken(column) || facts.person < 0.3 || survey.heading(column) == survey.heading(names))
            continue;
        const bool hasSamePeople = 2 * (facts.texts & survey.facts[names].texts).size() >= facts.different;
        const bool isOtherRole = std::max(columns.shift, columns.end) >= 0 &&
                                 mayBeWord(Word::Name, survey.heading(column)) &&
                                 pairsFreely(survey, column, names);
        if (survey.stemOf(column) == survey.stemOf(names) ||
            (hasSamePeople && survey.heading(column).isEmpty()) || isOtherRole)
            survey.list.moreNames.push_back(column);
        else if (hasSamePeople)
            hasAll = false;
    }
    return hasAll;
}

}  // namespace rosterfront
