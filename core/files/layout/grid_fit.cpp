#include "files/layout/draft.h"
#include "files/layout/fit.h"
#include "files/layout/grid_dates.h"

namespace rosterfront {
namespace {

void markAxes(const DatedGrid& grid, const std::vector<DateRange>& dates) {
    const SheetView& view = grid.view;
    for (const GridBlock& block : grid.blocks) {
        const auto markLine = [&](int line, CellRole role) {
            for (int position : view.filled(line, block.first(), block.end()))
                if (const AxisDay* day = block.axis.dayAt(position);
                    day && dates[block.numberOf(*day)].first.isValid())
                    view.place(line, position).mark(role);
            for (int position :
                 view.filled(line, view.isDown() ? block.first() - 1 : block.first(), block.first()))
                view.place(line, position).mark(CellRole::Heading);
        };
        for (int line : block.lines)
            if (block.week && !view.at(line, block.week->position).isEmpty())
                view.place(line, block.week->position).mark(CellRole::Date);
        if (block.axis.line >= 0) markLine(block.axis.line, CellRole::Date);
        for (int line : block.axis.companions) markLine(line, CellRole::Date);
        for (int line : block.headings) markLine(line, CellRole::Heading);
    }
}

/// Those outside the days that name their month.
void markTitles(const DatedGrid& grid, const RosterSheet& sheet) {
    const Table& table = grid.view.table();
    if (grid.blocks.front().axis.days.front().spelling.hasYear() && grid.blocks.front().axis.line >= 0)
        return;
    std::set<int> months;
    for (QDate date : sheet.dates) months.insert(date.month());
    for (const TableRow& row : table.rows) {
        const bool isRead = std::ranges::any_of(std::array{0, 1, row.width() - 1}, [&](int column) {
            return table.roles->at(row.line, column) >= CellRole::Name;
        });
        for (int column = 0; column < row.width() && !isRead; ++column)
            if (row[column].size() > 2 && table.roles->at(row.line, column) == CellRole::Note &&
                months.contains(titleIn({row[column]}).month))
                table.mark(row, column, CellRole::Heading);
    }
}

/// A further sheet that does not say when it starts goes on from those before if it has their people.
/// Otherwise it is another team's, for the same days.
SheetRequest afterEarlierSheets(SheetRequest request, const Draft& draft, const RosterSheet& sheet) {
    if (sheet.dates.empty() || !request.dates.isLenient) return request;
    const auto known = std::ranges::count_if(
        draft.people.texts(), [&](const QString& name) { return sheet.people.contains(name); });
    const bool goesOn = 2 * known >= draft.people.size();
    request.dates.firstMonth = goesOn ? sheet.dates.rbegin()->addDays(1) : *sheet.dates.begin();
    request.dates.isFirstMonthGiven = !goesOn;
    if (!goesOn) request.dates.follows = {};
    return request;
}

bool areOnePerson(const Draft& draft, const Table& table) {
    return table.offer({keys::namesakes,
                        FileText::tr("A name that is listed twice, such as %1, is")
                            .arg(inQuotes(draft.people[draft.namesakes.begin()->second])),
                        {FileText::tr("Two people"), FileText::tr("One person")},
                        0}) == 1;
}

/// Where the usual duty goes without saying, a sheet has words for the days off and little else.
void fillEmptyCells(const DatedGrid& grid, Draft& draft, const Likeness& likeness) {
    if (!draft.hasLineForEach || grid.blocks.size() > 1) return;
    QSet<std::pair<int, int>> filled;
    std::set<int> days;
    std::set<int> people;
    qsizetype off = 0;
    qsizetype work = 0;
    for (const Draft::Duty& duty : draft.duties) {
        const QString& code = draft.codes[duty.code];
        filled.insert({duty.person, duty.day});
        days.insert(duty.day);
        people.insert(duty.person);
        off += int{likeness.isOff(code) && code.front().isLetter()};
        work += int{!likeness.isOff(code) && !likeness.isAbsence(code)};
    }
    if (off <= work || off < 3 * std::ssize(people)) return;
    const qsizetype empty = std::ssize(people) * (*days.rbegin() - *days.begin() + 1) - filled.size();
    if (2 * empty < 3 * off || empty > 8 * off) return;
    const Table& table = grid.view.table();
    const Question question{u"empty cells"_qs,
                            FileText::tr("An empty cell is"),
                            {FileText::tr("The usual duty"), FileText::tr("A day off")},
                            0};
    if (table.inquiry->given(question.key).isEmpty())
        draft.doubts << FileText::tr("It has mostly days off, so its empty cells were read as duties.");
    if (table.offer(question) != 0) return;
    for (int person : people) {
        // An empty cell may lie past the end of its row, and has no role to mark.
        CellPlace place = draft.people.firstPlace(person);
        place.column = place.row->width();
        for (int day = *days.begin(); day <= *days.rbegin(); ++day)
            if (!filled.contains({person, day}))
                draft.duties.push_back({person, draft.codes.add(unnamedDuty(), place), day, place});
    }
}

void readGrid(const DatedGrid& grid, Draft& draft, const Likeness& likeness, const SheetRequest& request,
              RosterSheet& sheet) {
    const Table& table = grid.view.table();
    if (table.inquiry && request.purpose == SheetPurpose::Roster) fillEmptyCells(grid, draft, likeness);
    const GridBlock& last = grid.blocks.back();
    std::vector<bool> isUsed(static_cast<std::size_t>(last.numberOf(last.axis.days.back())) + 1);
    for (const Draft::Duty& duty : draft.duties)
        if (!isUsed[duty.day] && request.glossary.meaning(draft.codes[duty.code]) != CodeMeaning{})
            isUsed[duty.day] = true;
    const std::vector<DateRange> dates =
        datesOf(grid, afterEarlierSheets(request, draft, sheet), isUsed, !sheet.header.table);
    if (draft.fault && !table.inquiry) throw InputError(*draft.fault);

    table.roles->adopt(draft.roles);
    markAxes(grid, dates);
    const GridBlock& first = grid.blocks.front();
    const TableRow& header =
        table.rows[std::max(0, grid.view.isDown() ? first.first() - 1 : first.axis.line)];
    if (!sheet.header.table) sheet.header = {&table, &header, &header, 0};
    for (const DateRange& range : dates)
        for (QDate date = range.first; date.isValid() && date <= range.last; date = date.addDays(1))
            sheet.dates.insert(date);
    std::vector<int> people;
    const bool joinsNamesakes = !draft.namesakes.empty() && areOnePerson(draft, table);
    people.reserve(draft.people.size());
    for (int at = 0; at < draft.people.size(); ++at)
        people.push_back(joinsNamesakes && draft.namesakes.contains(at)
                             ? people[draft.namesakes[at]]
                             : sheet.people.add(draft.people[at], draft.people.firstPlace(at)));
    request.doubts << draft.doubts;
    std::vector<int> codes;
    codes.reserve(draft.codes.size());
    for (int at = 0; at < draft.codes.size(); ++at)
        codes.push_back(sheet.codes.add(draft.codes[at], draft.codes.firstPlace(at)));
    for (const auto& [person, code, day, place] : draft.duties) {
        if (dates[day].first.isNull()) place.mark(isUsed[day] ? CellRole::Missed : CellRole::Note);
        for (QDate date = dates[day].first; date.isValid() && date <= dates[day].last; date = date.addDays(1))
            sheet.add({people[person], codes[code], date, place});
    }
    markTitles(grid, sheet);
}

bool lacksDates(const GridBlock& block) {
    return block.axis.kind == DateAxis::Kind::Weekdays && !block.week;
}

/// How likely the line is to be dates at all.
double trustIn(const DatedGrid& grid) {
    const DateAxis& axis = grid.blocks.front().axis;
    const bool isDoubtful =
        axis.kind == DateAxis::Kind::Numbers &&
        titleAbove(grid.view.table(), grid.view.rowAt(axis.line, axis.days.front().position)).month == 0;
    // Each date of a header is a column of one.
    if (grid.view.isDown() && axis.days.size() == 1 && axis.line >= 0) return 0.05;
    if (grid.blocks.front().week) return 1;
    if (axis.kind == DateAxis::Kind::Dates && !isInOrder(axis.days)) return 0.3;
    return axis.kind == DateAxis::Kind::Pointed ? 0.3
           : isDoubtful                         ? 0.5
           : axis.kind == DateAxis::Kind::Dates ? 1
                                                : 0.8;
}

void addFits(DatedGrid found, const Likeness& likeness, SheetPurpose purpose, std::vector<Fit>& fits) {
    const auto grid = std::make_shared<const DatedGrid>(std::move(found));
    const double trust = trustIn(*grid);
    const auto add = [&](std::optional<Draft> made, bool hasNamesInCells) {
        if (!made) return;
        const auto draft = std::make_shared<Draft>(std::move(*made));
        // An empty roster is one too.
        const double ofDates = 0.001 * static_cast<double>(grid->blocks.front().axis.days.size());
        fits.push_back({trust * (draft->score + ofDates),
                        draft->score / std::max(1, draft->scored),
                        trust <= 0.5 || lacksDates(grid->blocks.front()),
                        {grid->view.isDown() ? DatesRun::Down : DatesRun::Across, hasNamesInCells},
                        draft->people.texts(),
                        [grid, draft, &likeness](const SheetRequest& request, RosterSheet& sheet) {
                            readGrid(*grid, *draft, likeness, request, sheet);
                        }});
    };
    // The other readings would take its shifts for people.
    if (std::optional<Draft> tables = readDayTables(*grid, likeness)) return add(std::move(tables), true);
    add(readPeopleLines(*grid, likeness, purpose), false);
    // Nothing beats names and codes that the workplace knows.
    if (fits.empty() || fits.back().quality < 0.7) add(readShiftLines(*grid, likeness), true);
}

}  // namespace

std::vector<Fit> fitGrids(const Table& table, bool mayRunDown, const Likeness& likeness,
                          SheetPurpose purpose) {
    std::vector<Fit> fits;
    for (DatesRun run : {DatesRun::Across, DatesRun::Down}) {
        if (run == DatesRun::Down && !mayRunDown) continue;
        for (DatedGrid& found : findDatedGrids(table, run, likeness))
            addFits(std::move(found), likeness, purpose, fits);
    }
    return fits;
}

std::vector<Fit> fitOneDay(const Table& table, QDate date, const Likeness& likeness, SheetPurpose purpose) {
    std::vector<Fit> fits;
    for (DatesRun run : {DatesRun::Across, DatesRun::Down})
        for (DatedGrid& found : gridsOfOneDay({table, run}, date.toString(Qt::ISODate), likeness))
            addFits(std::move(found), likeness, purpose, fits);
    return fits;
}

}  // namespace rosterfront
