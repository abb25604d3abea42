#include <QSet>

#include "files/layout/day_cells.h"
#include "files/layout/listed_names.h"

namespace rosterfront {
namespace {

constexpr int widestDayTable = 8;

class DayTables {
public:
    DayTables(const DatedGrid& grid, const Likeness& likeness)
        : grid_(grid), view_(grid.view), likeness_(likeness) {}

    std::optional<Draft> read() && {
        if (view_.isDown() || !findTables() || !chooseColumns()) return {};
        QSet<QString> texts;
        for (const DayTable& table : tables_)
            for (int line : table.block->lines)
                for (int offset : names_)
                    texts.insert(view_.place(line, table.first + offset).textWithBreaks());
        ListedNames people(likeness_.glossary(), texts, false);
        for (const DayTable& table : tables_)
            for (int line : table.block->lines) readLine(table, line, people);
        return std::move(draft_);
    }

private:
    struct DayTable {
        const GridBlock* block;
        int day;
        int first;
    };

    /// What the tables hold at one distance from their left edges. The numbers are shares of the filled
    /// cells.
    struct Column {
        double person = 0;
        double code = 0;
        /// As on that line of the first table. The same posts are to be filled on each day.
        double constant = 0;
        bool isHeadedAsNames = false;
        QSet<QString> texts{};
    };

    /// False if lines have labels of their own, or the dates share their line with duties.
    bool findTables() {
        for (const GridBlock& block : grid_.blocks) {
            const DayRun& days = block.axis.days;
            const auto hasLabel = [&](int line) { return view_.filled(line).front() < block.first(); };
            if (block.axis.line < 0 ||
                5 * std::ranges::count_if(block.lines, hasLabel) > std::ssize(block.lines))
                return false;
            for (const AxisDay& day : days) {
                if (&day != days.data()) width_ = std::min(width_, day.position - (&day)[-1].position);
                tables_.push_back({&block, block.numberOf(day), day.position});
            }
        }
        return width_ > 1 && tables_.size() > 1 &&
               std::ranges::all_of(tables_, [this](const DayTable& table) {
                   const int line = table.block->axis.line;
                   return std::ranges::all_of(
                       view_.filled(line, table.first, table.first + width_), [&](int position) {
                           return view_.at(line, position) == view_.at(line, table.first) ||
                                  isWeekday(view_.at(line, position));
                       });
               });
    }

    QString textAt(const DayTable& table, std::size_t row, int offset) const {
        return row < table.block->lines.size() ? view_.at(table.block->lines[row], table.first + offset)
                                               : QString();
    }

    /// Whether all start with the same line, which has no duty.
    bool haveHeaders() const {
        for (int offset = 0; offset < width_; ++offset) {
            const QString text = textAt(tables_.front(), 0, offset);
            const auto isSame = [&](const DayTable& table) { return textAt(table, 0, offset) == text; };
            if (likeness_.toCode(text) >= Likeness::plainCode || text.contains(u':') ||
                !std::ranges::all_of(tables_, isSame))
                return false;
        }
        return true;
    }

    Column columnAt(int offset) const {
        Column column{.isHeadedAsNames =
                          hasHeaders_ && mayHaveWord(Word::Name, textAt(tables_.front(), 0, offset))};
        int filled = 0;
        for (const DayTable& table : std::span(tables_).first(std::min<std::size_t>(tables_.size(), 40))) {
            for (std::size_t row = hasHeaders_ ? 1 : 0; row < table.block->firstLines().size(); ++row) {
                const QString text = textAt(table, row, offset);
                if (text.isEmpty() || likeness_.isOff(text)) continue;
                ++filled;
                column.texts.insert(text);
                column.person += likeness_.toPerson(text.section(u" / "_qs, 0, 0));
                column.code += isClock(text) ? 1 : likeness_.toCode(text);
                column.constant += text == textAt(tables_.front(), row, offset) ? 1 : 0;
            }
        }
        for (double* share : {&column.person, &column.code, &column.constant}) *share /= std::max(1, filled);
        return column;
    }

    bool isClock(const QString& text) const { return likeness_.isFigure(text) && text.contains(u':'); }

    std::optional<int> pointedOffset(Target target) const {
        const std::optional<Spot> pointed = grid_.pointed(target);
        for (const DayTable& table : tables_)
            if (pointed && pointed->position >= table.first && pointed->position < table.first + width_)
                return pointed->position - table.first;
        return {};
    }

    /// False unless one has names and another shifts. A calendar's wide days have names in both.
    bool chooseColumns() {
        hasHeaders_ = haveHeaders();
        std::vector<Column> columns;
        columns.reserve(width_);
        for (int offset = 0; offset < width_; ++offset) columns.push_back(columnAt(offset));
        const auto best = [&](auto merit) {
            return static_cast<int>(std::ranges::max_element(columns, {}, merit) - columns.begin());
        };
        const int likeliest = pointedOffset(Target::Names).value_or(best([](const Column& column) {
            return column.person * (1 - 0.4 * column.constant) + (column.isHeadedAsNames ? 1 : 0);
        }));
        const Column& names = columns[likeliest];
        shifts_ = pointedOffset(Target::Shifts).value_or(best([&](const Column& column) {
            return &column == &names ? -1 : column.code + 0.3 * column.constant;
        }));
        const Column& shifts = columns[shifts_];
        // A shift may take several people.
        for (int offset = 0; offset < width_; ++offset)
            if (offset == likeliest || (offset != shifts_ && columns[offset].texts.intersects(names.texts)))
                names_.push_back(offset);
        if (pointedOffset(Target::Shifts)) return likeliest != shifts_;
        const bool areShifts = shifts.code >= 0.7 ||
                               (shifts.constant >= 0.7 && names.constant < shifts.constant - 0.1) ||
                               (hasHeaders_ && !shifts.isHeadedAsNames && shifts.code > 0.3);
        return areShifts && (names.person >= 0.4 || pointedOffset(Target::Names)) &&
               !names.texts.intersects(shifts.texts);
    }

    void readLine(const DayTable& table, int line, ListedNames& people) {
        const auto placeAt = [&](int position) { return grid_.place(*table.block, -1, line, position); };
        const auto filled = view_.filled(line, table.first, table.first + width_);
        if (hasHeaders_ && line == table.block->lines.front()) {
            for (int position : filled) draft_.mark(placeAt(position), CellRole::Heading);
            return;
        }
        std::vector<CellPlace> cells;
        for (int position : filled)
            if (position == table.first + shifts_ || isClock(view_.at(line, position)))
                cells.push_back(placeAt(position));
        for (int offset : names_) readDuty(table.day, placeAt(table.first + offset), cells, people);
    }

    void readDuty(int day, const CellPlace& name, std::span<const CellPlace> cells, ListedNames& people) {
        // A post that nobody has.
        if (people.in(name.textWithBreaks()).isEmpty() || likeness_.isOff(name.text())) {
            for (const CellPlace& cell : cells)
                if (draft_.roles.at(cell.row->line, cell.column) == CellRole::Note)
                    draft_.mark(cell, CellRole::Heading);
            return draft_.mark(name, CellRole::Heading);
        }
        // A note may be merged across the table.
        if (cells.size() == 1 && cells.front().text() == name.text()) return;
        if (likeness_.isHeading(name.text()) || Pointing(view_.table().inquiry).leavesOut(name.text()))
            return;
        const std::vector<DayCells::Code> codes = dayCells_.codesIn(
            cells, cells.size() > 1 ? DayCells::Room::SeveralCells : DayCells::Room::OneCell);
        draft_.mark(name, codes.empty() ? CellRole::Missed : CellRole::Name);
        for (const auto& [code, place] : codes) {
            for (const QString& person : people.in(name.textWithBreaks()))
                draft_.duties.push_back(
                    {draft_.people.add(person, name), draft_.codes.add(code, place), day, place});
            draft_.count(std::max(0.6, likeness_.toPerson(name.text())) *
                         std::max(0.6, likeness_.toCode(code)));
        }
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    Draft draft_;
    DayCells dayCells_{likeness_, draft_};
    std::vector<DayTable> tables_;
    int width_ = widestDayTable;
    bool hasHeaders_ = false;
    // Distances from a table's left edge.
    std::vector<int> names_;
    int shifts_ = 0;
};

}  // namespace

std::optional<Draft> readDayTables(const DatedGrid& grid, const Likeness& likeness) {
    return DayTables(grid, likeness).read();
}

}  // namespace rosterfront
