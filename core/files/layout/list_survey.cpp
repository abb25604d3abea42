#include "files/layout/list_survey.h"

#include <QRegularExpression>

#include "files/layout/date_codes.h"
#include "files/tables/date_spelling.h"

namespace rosterfront {
namespace {

constexpr int mostListColumns = 200;

/// A weekday and two times, as each row of a week's list has.
bool listsDutyOfWeek(const TableRow& row) {
    const auto isClock = [](const QString& cell) { return cell.contains(u':') && timeIn(cell); };
    return row.width() <= 10 && std::ranges::count_if(row.cells, isWeekday) == 1 &&
           std::ranges::count_if(row.cells, isClock) == 2 && std::ranges::none_of(row.cells, holdsDate);
}

bool headsWeekdays(const Table& table, const TableRow& row) {
    const int days = row.columnWhere([](const QString& cell) { return mayBeWord(Word::DayShift, cell); });
    return days >= 0 && &row != &table.rows.back() && weekdayNumber((&row)[1][days]) > 0;
}

/// One that has the words, or else the last row before the dates.
bool findHeader(ListSurvey& survey) {
    const auto datesIn = [](const TableRow& row) {
        return std::ranges::count_if(row.cells.mid(0, mostListColumns), holdsDate);
    };
    const auto has = [](const TableRow& row, std::initializer_list<Word> words) {
        return std::ranges::any_of(row.cells.mid(0, mostListColumns), [&](const QString& cell) {
            return std::ranges::any_of(words, [&](Word word) { return mayHaveWord(word, cell); });
        });
    };
    for (const TableRow& row : survey.table.head()) {
        if (datesIn(row) > 0 || NameColumns(row).isEmpty() || row.filledCells() < 2) continue;
        survey.list.isDeclared = has(row, {Word::Date, Word::From}) || row.columnOf(Word::DayShift) >= 0;
        if (!survey.list.isDeclared) continue;
        survey.list.header = &row;
        return true;
    }
    if (std::ranges::all_of(survey.table.head(), listsDutyOfWeek)) return true;
    const TableRow* before = nullptr;
    for (const TableRow& row : survey.table.head()) {
        const bool isBody =
            datesIn(row) > 0 && row.filledCells() > datesIn(row) && !(has(row, {Word::Name}) && !before);
        const bool goesOn = &row == &survey.table.rows.back() || datesIn((&row)[1]) > 0 ||
                            (before && has(*before, {Word::From, Word::Date}));
        if (isBody && goesOn) {
            survey.list.header = before;
            return true;
        }
        if (row.filledCells() > 1) before = &row;
    }
    for (const TableRow& row : survey.table.head()) {
        if (!headsWeekdays(survey.table, row) || !has(row, {Word::Name})) continue;
        survey.list.isDeclared = true;
        survey.list.header = &row;
        return true;
    }
    const std::optional<Pointing::Cell> pointed =
        Pointing(survey.table.inquiry).cell(Target::Dates, survey.table);
    if (pointed && pointed->row > 0) survey.list.header = &survey.table.rows[pointed->row - 1];
    return survey.list.header != nullptr;
}

void gatherFacts(ListSurvey& survey) {
    const TableRow* first = survey.list.header ? survey.list.header + 1 : survey.table.rows.data();
    survey.rows = std::span(
        first, std::min<std::size_t>(200, static_cast<std::size_t>(survey.table.rows.data() +
                                                                   survey.table.rows.size() - first)));
    survey.width = survey.list.header ? survey.list.header->width() : 0;
    for (const TableRow& row : survey.rows) survey.width = std::max(survey.width, row.width());
    survey.width = std::min(survey.width, mostListColumns);
    const DateOrder order = likelierOrder(survey.rows, survey.width);
    for (int column = 0; column < survey.width; ++column)
        survey.facts.push_back(factsOfColumn(survey.rows, column, order, survey.likeness));
}

}  // namespace

QString ListSurvey::stemOf(int column) const {
    static const QRegularExpression number(uR"([\s_#.-]*(?:\d+|[①-⑳]|\b\p{Lu})$)"_qs);
    const QString stem = heading(column).remove(number);
    return !stem.isEmpty() && stem.front().isLetter() && !holdsDate(heading(column)) ? stem : heading(column);
}

std::optional<int> ListSurvey::pointedColumn(Target target) const {
    const std::optional<Pointing::Cell> cell = Pointing(table.inquiry).cell(target, table);
    return cell && cell->column < width ? std::optional(cell->column) : std::nullopt;
}

std::optional<ListSurvey> surveyList(const Table& table, const Likeness& likeness, SheetPurpose purpose) {
    ListSurvey survey{table, likeness, purpose};
    if (!findHeader(survey)) return {};
    if (const TableRow* header = survey.list.header;
        header && (std::ranges::count_if(header->cells, isWeekday) >= 5 || headsDays(*header)))
        return {};
    gatherFacts(survey);
    return survey;
}

}  // namespace rosterfront
