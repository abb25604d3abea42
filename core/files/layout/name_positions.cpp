#include "files/layout/name_positions.h"

#include <QSet>

namespace rosterfront {
namespace {

/// Whether the word heads the position, on the line of the dates or near it.
bool isHeadedBy(Word word, const SheetView& view, const GridBlock& block, int position) {
    for (int line = std::max(0, block.axis.line - 2); line <= block.axis.line + 2 && !view.isDown(); ++line)
        if (mayBeWord(word, view.at(line, position))) return true;
    return false;
}

double meritAsNames(const SheetView& view, const GridBlock& block, int position, const Likeness& likeness,
                    const TextUses& uses) {
    QSet<QString> labels;
    double merit = 0;
    for (int line : block.firstLines()) {
        const QString label = view.at(line, position);
        if (labels.contains(label) || isCodeAmong(uses, label, likeness)) continue;
        labels.insert(label);
        merit += likeness.toPerson(label) * (view.filled(line, block.first(), block.end()).empty() ? 0.3 : 1);
    }
    return merit * (isHeadedBy(Word::Name, view, block, position) ? 3 : 1) *
           (position > block.first() ? 0.5 : 1);
}

}  // namespace

NamePositions positionsOfNames(const DatedGrid& grid, const GridBlock& block, const Likeness& likeness,
                               const TextUses& uses) {
    if (block.leadsIn) return positionsOfNames(grid, (&block)[1], likeness, uses);
    const SheetView& view = grid.view;
    if (const auto pointed = grid.pointed(Target::Names))
        return {grid.labelsLike(block, pointed->position), -1};
    const std::vector<int>& positions = block.labelPositions;
    const auto headed = [&](Word word) {
        const auto found = std::ranges::find_if(
            positions, [&](int position) { return isHeadedBy(word, view, block, position); });
        return found == positions.end() ? -1 : *found;
    };
    const int given = headed(Word::GivenName);
    const int family = headed(Word::FamilyName);
    const NamePositions both{given >= 0 ? given : headed(Word::Name),
                             family >= 0 ? family : headed(Word::Name)};
    if (both.names >= 0 && both.familyNames >= 0 && both.names != both.familyNames) return both;
    const auto merit = [&](int position) { return meritAsNames(view, block, position, likeness, uses); };
    return {positions.empty() ? -1 : std::ranges::max(positions, {}, merit), -1};
}

}  // namespace rosterfront
