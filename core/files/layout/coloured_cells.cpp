#include "files/layout/coloured_cells.h"

#include "files/layout/dated_grid.h"
#include "files/tables/cell_colours.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

struct ColouredCell {
    int line;
    int column;
    quint32 colour;
};

/// Of the lines of one table that have a label, under its days.
struct ColouredBody {
    /// Those without text, unless their colour only marks a weekend or every other line.
    std::vector<ColouredCell> cells{};
    qsizetype texts = 0;
    /// Columns by lines.
    QRect area{};
    /// It is too large, and some of it was not looked at.
    bool isCutShort = false;

    qsizetype size() const { return std::ssize(cells) + texts; }
};

class ColourFinder {
public:
    ColourFinder(const DatedGrid& grid, const Likeness& likeness)
        : grid_(grid), view_(grid.view), likeness_(likeness) {}

    ColouredBody find() && {
        for (const GridBlock& block : grid_.blocks)
            if (block.axis.days.size() >= 5) addBlock(block);
        return std::move(body_);
    }

private:
    /// Of the one that most looks like a name. -1 for none.
    int labelOf(const GridBlock& block, int line) const {
        int best = -1;
        for (int position : block.labelPositions)
            if (position < block.first() && likeness_.toPerson(view_.at(line, position)) >
                                                std::max(0.15, likeness_.toPerson(view_.at(line, best))))
                best = position;
        return best;
    }

    void addBlock(const GridBlock& block) {
        constexpr std::size_t mostCells = 500'000;
        std::vector<int> lines;
        std::ranges::copy_if(block.lines, std::back_inserter(lines),
                             [&](int line) { return labelOf(block, line) >= 0; });
        for (int line : block.lines)
            for (int position : view_.filled(line, block.first(), block.end())) {
                const QString text = view_.at(line, position);
                body_.texts += int{std::ranges::binary_search(lines, line) ||
                                   (!likeness_.isFigure(text) && text != view_.at(line, position - 1))};
            }
        body_.isCutShort = (cellsSeen_ += lines.size() * block.axis.days.size()) > mostCells;
        if (lines.size() < 2 || body_.isCutShort) return;
        std::vector<std::pair<Spot, quint32>> coloured;
        QHash<std::pair<int, quint32>, qsizetype> onDay;
        QHash<std::pair<int, quint32>, qsizetype> onLine;
        for (int line : lines) {
            for (const AxisDay& day : block.axis.days) {
                const std::optional<quint32> colour = colourAt(view_.place(line, day.position));
                if (!colour) continue;
                ++onDay[{day.position, *colour}];
                ++onLine[{line, *colour}];
                if (view_.filled(line, day.position, day.end).empty())
                    coloured.push_back({{line, day.position}, *colour});
            }
        }
        for (const auto& [spot, colour] : coloured) {
            const qsizetype alike = onDay[{spot.position, colour}];
            const bool marksDay = (alike > 2 && 5 * alike >= 4 * std::ssize(lines)) ||
                                  (2 * alike > std::ssize(lines) &&
                                   colourAt(view_.place(block.axis.line, spot.position)) == colour);
            const bool marksLine = 2 * onLine[{spot.line, colour}] > std::ssize(block.axis.days) &&
                                   colourAt(view_.place(spot.line, labelOf(block, spot.line))) == colour;
            const CellPlace place = view_.place(spot.line, spot.position);
            if (!marksDay && !marksLine) body_.cells.push_back({place.row->line, place.column, colour});
        }
        const auto cornerAt = [this](int line, int position) {
            const CellPlace place = view_.place(line, position);
            return QPoint(place.column, place.row->line);
        };
        body_.area |= QRect(cornerAt(std::min(block.axis.line, lines.front()), 0),
                            cornerAt(lines.back(), block.axis.days.back().position));
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    ColouredBody body_;
    std::size_t cellsSeen_ = 0;
};

ColouredBody colouredBodyOf(const Table& table, const Likeness& likeness) {
    ColouredBody fullest;
    if (table.fills.isEmpty()) return fullest;
    for (DatesRun run : {DatesRun::Across, DatesRun::Down})
        for (const DatedGrid& grid : findDatedGrids(table, run, likeness))
            if (ColouredBody body = ColourFinder(grid, likeness).find(); body.size() > fullest.size())
                fullest = std::move(body);
    return fullest;
}

TableRow* rowOnLine(Table& table, int line) {
    const auto row = std::ranges::lower_bound(table.rows, line, {}, &TableRow::line);
    return row != table.rows.end() && row->line == line ? &*row : nullptr;
}

/// A key has a word in a small patch of each colour, or just after it.
void readColourKey(Table& table, const ColouredBody& body, const Likeness& likeness,
                   QHash<quint32, QString>& codes) {
    for (const Fill& fill : std::as_const(table.fills)) {
        const TableRow* row = rowOnLine(table, fill.line);
        if (!row || codes.contains(fill.colour) || fill.lastColumn - fill.firstColumn > 3) continue;
        const int column = (*row)[fill.firstColumn].isEmpty() ? fill.lastColumn + 1 : fill.firstColumn;
        const QString word = (*row)[column];
        const bool isCode = likeness.toCode(word) == 1;
        if (word.size() < 2 || word.size() > 40 || likeness.isFigure(word) || likeness.isHeading(word) ||
            weekdayNumber(word) > 0 || monthNumber(word) > 0 ||
            (!isCode && (column == fill.firstColumn || body.area.contains(fill.firstColumn, fill.line))))
            continue;
        codes[fill.colour] = word;
        table.mark(*row, column, CellRole::Heading);
    }
}

QString codeOfColour(quint32 colour, QHash<quint32, QString>& codes) {
    if (const auto known = codes.constFind(colour); known != codes.constEnd()) return *known;
    const QString name = u'‹' + nameOfColour(colour);
    if (codes.size() >= mostShiftKinds) return name + u'›';
    const auto alike = std::count_if(codes.cbegin(), codes.cend(),
                                     [&](const QString& code) { return code.startsWith(name); });
    return codes[colour] =
               alike == 0 ? QString(name + u'›') : u"%1 %2›"_qs.arg(name, QString::number(alike + 1));
}

}  // namespace

std::optional<quint32> colourAt(const CellPlace& place) {
    const QList<Fill>& fills = place.table->fills;
    const auto next =
        std::ranges::upper_bound(fills, std::pair{place.row->line, place.column}, {}, [](const Fill& one) {
            return std::pair{one.line, one.firstColumn};
        });
    if (next == fills.begin()) return {};
    const Fill& fill = *std::prev(next);
    return fill.line == place.row->line && fill.lastColumn >= place.column ? std::optional(fill.colour)
                                                                           : std::nullopt;
}

bool isCodeOfColour(const QString& text) {
    return text.startsWith(u'‹') && text.endsWith(u'›');
}

bool readsColours(Inquiry& inquiry) {
    const Question* question = inquiry.find(keys::colours);
    return question && question->answer == 1;
}

void spellColours(Tables& tables, std::span<Table> shown, const SheetRequest& request) {
    const Likeness likeness(request.glossary, {});
    std::vector<ColouredBody> bodies;
    qsizetype coloured = 0;
    qsizetype texts = 0;
    for (const Table& table : tables) {
        const ColouredBody& body = bodies.emplace_back(colouredBodyOf(table, likeness));
        coloured += std::ssize(body.cells);
        texts += body.texts;
    }
    if (coloured < 5 || 2 * coloured < texts) return;
    Inquiry& inquiry = *tables.front().inquiry;
    if (inquiry.ask({keys::colours,
                     FileText::tr("Coloured cells without text"),
                     {FileText::tr("Are empty"), FileText::tr("Are duties or leave")},
                     int{coloured > 2 * texts}}) == 0)
        return;
    if (inquiry.given(keys::colours).isEmpty())
        request.doubts << FileText::tr(
            "It has hardly any text under its dates, so its colours were read as codes.");

    qsizetype fills = 0;
    for (const Table& table : shown) fills += table.fills.size();
    if (fills >= mostFills || std::ranges::any_of(bodies, &ColouredBody::isCutShort))
        request.doubts << FileText::tr("It has too many coloured cells, and not all of them were read.");

    QHash<quint32, QString> codes;
    for (std::size_t at = 0; at < tables.size(); ++at) readColourKey(tables[at], bodies[at], likeness, codes);
    for (std::size_t at = 0; at < tables.size(); ++at)
        for (const auto& [line, column, colour] : bodies[at].cells)
            for (Table* table : {&tables[at], &shown[tables[at].position]})
                if (TableRow* row = rowOnLine(*table, line);
                    row && (*row)[column].isEmpty() && !table->hiddenColumns.contains(column))
                    row->set(column, codeOfColour(colour, codes));
}

}  // namespace rosterfront
