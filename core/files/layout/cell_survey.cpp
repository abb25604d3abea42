#include "files/layout/cell_survey.h"

namespace rosterfront {
namespace {

class CellSurveyor {
public:
    CellSurveyor(const DatedGrid& grid, const Likeness& likeness)
        : grid_(grid), view_(grid.view), likeness_(likeness) {}

    CellSurvey run() && {
        for (const GridBlock& block : grid_.blocks) {
            const QSet<QString> names = namesOfWorkers(block);
            for (int line : block.lines) {
                if (hasOnly(names, block, line)) {
                    survey_.linesOfNames.insert(line);
                    continue;
                }
                for (int position : cellsOn(block, line)) ++survey_.uses[view_.at(line, position)];
            }
        }
        qsizetype figures = 0;
        qsizetype cells = 0;
        for (auto use = survey_.uses.cbegin(); use != survey_.uses.cend(); ++use) {
            cells += *use;
            figures += likeness_.isFigure(use.key()) && !use.key().startsWith(u'=') ? *use : 0;
        }
        survey_.codesAreFigures = 4 * figures > 3 * cells || (figures > 0 && namedLinesHaveFigures());
        survey_.manyCodesAreFigures = 5 * figures > 2 * cells;
        survey_.hasLoneStarts = figures > 0 && hasLoneStarts();
        return std::move(survey_);
    }

private:
    std::span<const int> cellsOn(const GridBlock& block, int line) const {
        return view_.filled(line, block.first(), block.end());
    }
    template <class Test>
    qsizetype countOn(const GridBlock& block, int line, Test test) const {
        return std::ranges::count_if(cellsOn(block, line),
                                     [&](int position) { return test(view_.at(line, position)); });
    }
    template <class Test>
    bool mostlyHas(const GridBlock& block, int line, Test test) const {
        const qsizetype cells = std::ssize(cellsOn(block, line));
        return cells > 2 && 5 * countOn(block, line, test) >= 4 * cells;
    }
    QStringList namesBeside(const GridBlock& block, int line) const {
        QStringList names;
        for (int position : block.labelPositions)
            if (position < block.first() && likeness_.toPerson(view_.at(line, position)) >= 0.6)
                names << view_.at(line, position);
        return names;
    }

    QSet<QString> namesOfWorkers(const GridBlock& block) const {
        const auto isCode = [this](const QString& text) {
            return likeness_.toCode(text) >= Likeness::plainCode && likeness_.toPerson(text) < 0.6;
        };
        QSet<QString> names;
        for (int line : block.firstLines())
            if (mostlyHas(block, line, isCode))
                for (const QString& name : namesBeside(block, line)) names.insert(folded(name));
        return names;
    }

    bool hasOnly(const QSet<QString>& names, const GridBlock& block, int line) const {
        return !names.isEmpty() &&
               mostlyHas(block, line, [&](const QString& text) { return names.contains(folded(text)); });
    }

    /// Whatever the notes under them hold.
    bool namedLinesHaveFigures() const {
        int named = 0;
        int ofFigures = 0;
        int ofCodes = 0;
        for (const GridBlock& block : grid_.blocks) {
            for (int line : block.firstLines()) {
                if (cellsOn(block, line).empty() || namesBeside(block, line).isEmpty()) continue;
                ++named;
                const auto areMost = [&](auto test) {
                    return 2 * countOn(block, line, test) > std::ssize(cellsOn(block, line));
                };
                ofFigures += int{areMost([this](const QString& text) { return likeness_.isFigure(text); })};
                ofCodes += int{areMost(
                    [this](const QString& text) { return likeness_.toCode(text) >= Likeness::plainCode; })};
            }
        }
        return ofFigures >= 2 && 3 * ofFigures >= 2 * named && ofCodes < 2;
    }

    bool hasLoneStarts() const {
        const GridBlock& block = grid_.blocks.front();
        const auto isClock = [this](int line, int position) {
            const QString text = view_.at(line, position);
            return text.contains(u':') && likeness_.isFigure(text) && timeIn(text);
        };
        const auto sharesDay = [&](int line, int position, int other) {
            return isClock(line, other) && block.axis.dayAt(other) == block.axis.dayAt(position);
        };
        int lone = 0;
        int paired = 0;
        for (int line : block.firstLines())
            for (int position : cellsOn(block, line))
                if (isClock(line, position))
                    ++(isClock(line - 1, position) || isClock(line + 1, position) ||
                               sharesDay(line, position, position - 1) ||
                               sharesDay(line, position, position + 1)
                           ? paired
                           : lone);
        return lone >= 5 && lone > 4 * paired;
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    CellSurvey survey_;
};

}  // namespace

CellSurvey surveyCells(const DatedGrid& grid, const Likeness& likeness) {
    return CellSurveyor(grid, likeness).run();
}

}  // namespace rosterfront
