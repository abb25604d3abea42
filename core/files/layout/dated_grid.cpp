#include "files/layout/dated_grid.h"

#include <QSet>

#include "files/layout/date_codes.h"
#include "files/tables/date_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

constexpr int mostLabelPositions = 16;
constexpr std::size_t mostRowsForOneDay = 2000;

class BlockCutter {
public:
    BlockCutter(DatedGrid& grid, const Likeness& likeness)
        : grid_(grid), view_(grid.view), likeness_(likeness) {}

    void cut(const std::vector<DateAxis>& axes) {
        for (const DateAxis& axis : axes) {
            taken_.insert(axis.line);
            taken_.insert(axis.companions.begin(), axis.companions.end());
        }
        for (const DateAxis& axis : axes) {
            // Columns left of the dates belong to them too; rows above are titles.
            const int first = &axis == axes.data() && view_.isDown() ? 0 : axis.line + 1;
            const int end = &axis == &axes.back() ? view_.lines() : (&axis + 1)->line;
            if (end - first > mostPeople + std::ssize(view_.table().head()))
                throw view_.table().error(view_.table().rows[first + mostPeople], {},
                                          FileText::tr("There are more than %1 people.").arg(mostPeople));
            if (const std::optional<int> weeks = positionOfWeeks(axis, first, end))
                cutIntoWeeks(axis, *weeks, first, end);
            else
                cutAxis(axis, first, end);
        }
        if (GridBlock& first = grid_.blocks.front(); first.leadsIn) {
            first.labelPositions = grid_.blocks[1].labelPositions;
            first.hasStartAndEnd = grid_.blocks[1].hasStartAndEnd;
        }
    }

private:
    bool namesWeek(const DateAxis& axis, int line, int position) const {
        const QString text = view_.at(line, position);
        return looksLikeDate(endsOf(text).first) || numberAfter(Word::Week, text) ||
               (text.toInt() > 0 && mayBeWord(Word::Week, view_.at(axis.line, position)));
    }

    /// Under weekdays, each line or each few may have the date or the number of their week.
    std::optional<int> positionOfWeeks(const DateAxis& axis, int firstLine, int endLine) const {
        // A date says more than a number.
        std::optional<int> found;
        for (int position = 0;
             axis.kind == DateAxis::Kind::Weekdays && position < std::min(8, axis.days.front().position);
             ++position) {
            int dates = 0;
            int others = 0;
            for (int line = firstLine; line < std::min(endLine, firstLine + 100); ++line)
                if (!view_.at(line, position).isEmpty()) ++(namesWeek(axis, line, position) ? dates : others);
            if (dates <= 1 || dates <= 2 * others) continue;
            if (looksLikeDate(endsOf(view_.at(firstLine, position)).first)) return position;
            found = found.value_or(position);
        }
        return found;
    }

    void cutIntoWeeks(const DateAxis& axis, int position, int firstLine, int endLine) {
        std::vector<int> starts;
        for (int line = firstLine; line < endLine; ++line)
            if (const QString text = view_.at(line, position);
                !text.isEmpty() && (starts.empty() || text != view_.at(starts.back(), position)) &&
                namesWeek(axis, line, position))
                starts.push_back(line);
        for (std::size_t at = 0; at < starts.size(); ++at) {
            addBlock(axis, 0, starts[at], at + 1 < starts.size() ? starts[at + 1] : endLine);
            grid_.blocks.back().week = {starts[at], position};
            std::erase(grid_.blocks.back().labelPositions, position);
        }
    }

    int wordsAt(int position, int firstLine, int endLine) const {
        int words = 0;
        for (int line = firstLine; line < std::min(endLine, firstLine + 200); ++line)
            if (const QString text = view_.at(line, position); !text.isEmpty() && !likeness_.isFigure(text))
                ++words;
        return words;
    }

    /// Whether the labels come only after the first days, in the gap before `next`.
    bool startsLabels(const DayRun& first, const AxisDay& next, int firstLine, int endLine) const {
        const auto mostWords = [&](int end, int positions) {
            int most = 0;
            for (int position = end - positions; position < end; ++position)
                most = std::max(most, wordsAt(position, firstLine, endLine));
            return most;
        };
        return first.size() <= 14 && next.spelling.readings[0].day == 1 &&
               mostWords(first.front().position, 3) <= 1 &&
               mostWords(next.position, std::min(3, next.position - first.back().end)) > 1;
    }

    /// Whether the labels come again there, perhaps in another order.
    bool repeatsLabels(const DateAxis& axis, int position, int firstLine, int endLine) const {
        const int before = axis.days.front().position - 1;
        if (view_.at(axis.line, position) != view_.at(axis.line, before)) return false;
        const int words = wordsAt(position, firstLine, endLine);
        const int wordsBefore = wordsAt(before, firstLine, endLine);
        return wordsBefore > 0 && 2 * words >= wordsBefore && words > int{view_.isDown()};
    }

    void cutAxis(const DateAxis& axis, int firstLine, int endLine) {
        DateAxis part = axis;
        part.days.clear();
        int lead = 0;
        for (const AxisDay& day : axis.days) {
            const bool followsGap = !part.days.empty() && part.days.back().end < day.position;
            const bool leadsIn =
                followsGap && grid_.blocks.empty() && startsLabels(part.days, day, firstLine, endLine);
            if (leadsIn || (followsGap && repeatsLabels(axis, day.position - 1, firstLine, endLine))) {
                addBlock(part, std::exchange(lead, part.days.back().end), firstLine, endLine);
                grid_.blocks.back().leadsIn = leadsIn;
                part.days.clear();
            }
            part.days.push_back(day);
        }
        addBlock(part, lead, firstLine, endLine);
    }

    /// `lead` is the first position that is not an earlier block's.
    void addBlock(const DateAxis& axis, int lead, int firstLine, int endLine) {
        // Each block looks at all its lines.
        limits_.countCells(view_.table(), 1, endLine - firstLine);
        const int daysBefore =
            grid_.blocks.empty() ? 0 : grid_.blocks.back().numberOf(grid_.blocks.back().axis.days.back()) + 1;
        GridBlock& block = grid_.blocks.emplace_back(GridBlock{axis, daysBefore});
        const int farthest = std::max(lead, block.first() - (view_.isDown() ? 6 : mostLabelPositions));
        // Days that are past may be hidden, or not fit the others.
        for (int position = lead; position < std::min(farthest, 2) && !view_.isDown(); ++position)
            block.labelPositions.push_back(position);
        for (int position = farthest; position < block.first(); ++position)
            block.labelPositions.push_back(position);
        if (view_.isDown()) std::ranges::reverse(block.labelPositions);
        for (int after = 0; after < 3 && !view_.isDown(); ++after)
            block.labelPositions.push_back(block.end() + after);

        for (int line = firstLine; line < endLine; ++line) {
            if (taken_.contains(line) || view_.filled(line).empty()) continue;
            (onlyHeads(block, line) ? block.headings : block.lines).push_back(line);
        }
        const auto saysStart = [&](int line, int position) {
            return mayBeWord(Word::From, view_.at(line, position));
        };
        for (int line : block.headings)
            for (int position = block.first(); position < block.axis.days.front().end; ++position)
                block.hasStartAndEnd |= saysStart(line, position);
        for (int line : std::span(block.lines).first(std::min<std::size_t>(block.lines.size(), 6)))
            for (int position : block.labelPositions)
                block.hasStartAndEnd |= position < block.first() && saysStart(line, position);
    }

    /// However they are spelled, and even if they are another month's.
    bool hasWordForEachWeekday(const DayRun& days, int line) const {
        std::array<QString, 7> words;
        for (const AxisDay& day : std::span(days).first(std::min<std::size_t>(days.size(), 14))) {
            const QString text = view_.at(line, day.position);
            QString& word = words[day.offset % 7];
            if (text.size() < 2 || !text.back().isLetter() || (!word.isEmpty() && word != text)) return false;
            word = text;
        }
        return days.size() >= 14 && QSet<QString>(words.begin(), words.end()).size() == 7 &&
               std::ranges::count_if(words, [](const QString& word) { return weekdaysOf(word) != 0; }) >= 3;
    }

    /// Weekdays, or the same few words under every day.
    bool onlyHeads(const GridBlock& block, int line) const {
        const DayRun& days = block.axis.days;
        if (likeness_.glossary().person(view_.at(line, view_.filled(line).front())) && !view_.isDown())
            return false;
        const auto cells = view_.filled(line, block.first(), block.end());
        if (cells.size() < days.size() * 9 / 10 || cells.empty()) return false;
        const QString first = view_.at(line, cells.front());
        const bool mayBePerson =
            first.size() <= 2 && likeness_.toPerson(view_.at(line, block.first() - 1)) >= 0.9;
        if (!mayBePerson && weekdaysOf(first) != 0 && spellsWeekdays(view_, line, days)) return true;
        if (line == block.axis.line + 1 && hasWordForEachWeekday(days, line)) return true;
        const int width = days.front().end - days.front().position;
        if (width == 1 || view_.isDown() || likeness_.isFigure(first) || likeness_.isOff(first)) return false;
        const auto headings = std::ranges::count_if(cells, [&](int position) {
            const QString text = view_.at(line, position);
            return mayBeWord(Word::From, text) || mayBeWord(Word::To, text);
        });
        if (std::ssize(days) <= headings) return true;
        const bool repeats =
            days.size() > 2 && std::ranges::all_of(days, [&](const AxisDay& day) {
                return view_.at(line, day.position) == first &&
                       view_.at(line, day.position + 1) == view_.at(line, days[0].position + 1);
            });
        return repeats && block.lines.empty() && !view_.at(line, days[0].position + 1).isEmpty() &&
               first != view_.at(line, days[0].position + 1) &&
               (view_.at(line, 0).isEmpty() || likeness_.isHeading(view_.at(line, 0)) ||
                view_.at(line, 0) == view_.at(block.axis.line, 0));
    }

    DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    TableLimits limits_;
    /// The lines of the axes and their companions.
    std::set<int> taken_;
};

bool hasDateCodes(const TableRow& row, const Likeness& likeness) {
    return row.columnWhere([&](const QString& cell) { return likeness.isDateCode(cell); }) >= 0 &&
           !headsDays(row);
}

/// By its name, or by a title.
QString dayOfSheet(const Table& table) {
    if (const auto named = dateSpellingOf(table.sheet); named && named->hasMonth()) return table.sheet;
    QStringList dates = wholeDatesIn(table.sheet);
    const auto hasDate = [](const TableRow& row) { return !wholeDatesIn(row.text()).isEmpty(); };
    // A remark may have a date too, but a list has one on most rows.
    if (std::ranges::count_if(table.head(), hasDate) > 2 + std::ssize(table.head()) / 10) return {};
    for (const TableRow& row : table.head().first(std::min<std::size_t>(3, table.rows.size())))
        if (dates.isEmpty() && row.columnOf(Word::Name) < 0) dates = wholeDatesIn(row.text());
    return dates.size() == 1 && looksLikeDate(dates.front()) ? dates.front() : QString();
}

}  // namespace

std::vector<DatedGrid> gridsOfOneDay(const SheetView& view, const QString& date, const Likeness& likeness) {
    std::vector<DatedGrid> grids;
    if (view.table().rows.size() > mostRowsForOneDay) return grids;
    for (int labels = 0; labels < 3; ++labels) {
        DatedGrid& grid = grids.emplace_back(DatedGrid{view});
        const int end = view.isDown() ? static_cast<int>(view.table().rows.size()) : labels + 8;
        const AxisDay day{
            labels + 1, std::max(end, labels + 2), date, {}, dateSpellingOf(date).value_or(DateSpelling{})};
        BlockCutter(grid, likeness).cut({{-1, {day}, DateAxis::Kind::Sheet}});
        grid.blocks.front().labelPositions = {labels};
    }
    return grids;
}

CellPlace DatedGrid::place(const GridBlock& block, int labels, int line, int position) const {
    const int header = view.isDown() ? labels : block.axis.line;
    return view.place(line, position, header >= 0 ? &view.table().rows[header] : nullptr);
}

bool DatedGrid::repeatsDays(const GridBlock& block) const {
    if (&block == blocks.data() ||
        !std::ranges::equal(block.axis.days, (&block)[-1].axis.days, {}, &AxisDay::text, &AxisDay::text))
        return false;
    const AxisDay& first = block.axis.days.front();
    if (block.axis.days.size() <= 14 && first.spelling.readings[0].day != 0) return true;
    const auto labelsOf = [this](const GridBlock& one) {
        QSet<QString> labels;
        for (int line : one.lines)
            for (int position : view.filled(line, std::max(0, one.first() - 3), one.first()))
                if (!view.filled(line, one.first(), one.end()).empty())
                    labels.insert(view.at(line, position));
        return labels;
    };
    const QSet<QString> own = labelsOf(block);
    const bool hasBody = std::ranges::any_of(
        block.lines, [&](int line) { return view.filled(line, block.first(), block.end()).size() > 1; });
    return !hasBody || 2 * (own & labelsOf((&block)[-1])).size() < own.size();
}

int DatedGrid::labelsLike(const GridBlock& block, int pointed) const {
    if (!view.isDown()) return pointed;
    const int row = pointed + block.first() - blocks[blocks.front().leadsIn ? 1 : 0].first();
    return row >= 0 && row < std::ssize(view.table().rows) ? row : -1;
}

std::optional<Spot> DatedGrid::pointed(Target target) const {
    const std::optional<Pointing::Cell> cell = Pointing(view.table().inquiry).cell(target, view.table());
    if (!cell) return {};
    return view.isDown() ? Spot{cell->column, cell->row} : Spot{cell->row, cell->column};
}

std::vector<DatedGrid> findDatedGrids(const Table& table, DatesRun run, const Likeness& likeness) {
    DatedGrid grid{{table, run}};
    const auto isBody = [&](int line) {
        const QString label = grid.view.at(line, 0);
        const QString first =
            grid.view.at(line, grid.view.filled(line).empty() ? 0 : grid.view.filled(line).front());
        if (line > 0 && isWord(Word::Total, first)) return true;
        if (run == DatesRun::Across && hasDateCodes(table.rows[line], likeness)) return true;
        return line > 0 && likeness.glossary().person(label) && !isWord(Word::Name, label);
    };
    const std::vector<DateAxis> axes =
        findDateAxes(grid.view, {isBody, table.inquiry != nullptr, grid.pointed(Target::Dates)});
    std::vector<DatedGrid> grids;
    if (axes.empty() || axes.front().days.size() == 1 || axes.front().kind == DateAxis::Kind::Numbers)
        if (const QString date = dayOfSheet(table);
            !date.isEmpty() && !(likeness.isDateCode(date) && date != table.sheet))
            grids = gridsOfOneDay(grid.view, date, likeness);
    if (axes.empty()) return grids;
    BlockCutter(grid, likeness).cut(axes);
    grids.push_back(std::move(grid));
    return grids;
}

}  // namespace rosterfront
