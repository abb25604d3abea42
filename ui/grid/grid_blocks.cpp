#include "ui/grid/grid_blocks.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QWidget>

#include "files/codes/glossary.h"
#include "files/tables/csv.h"
#include "files/tables/vocabulary.h"
#include "ui/common/messages.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// Row by row.
std::vector<QPoint> cellsOf(const QRect& block) {
    std::vector<QPoint> cells;
    for (int row = block.top(); row <= block.bottom(); ++row)
        for (int column = block.left(); column <= block.right(); ++column) cells.emplace_back(column, row);
    return cells;
}

/// By the code as it is written, then in any letter case, then by the name. -1 if there is none.
template <class Coded>
int positionCalled(const std::vector<Coded>& items, const QString& text) {
    auto found = std::ranges::find(items, text, &Coded::code);
    for (QString Coded::*word : {&Coded::code, &Coded::name})
        if (found == items.end())
            found = std::ranges::find_if(
                items, [&](const Coded& item) { return folded(item.*word) == folded(text); });
    return found == items.end() ? -1 : static_cast<int>(found - items.begin());
}

}  // namespace

GridBlocks::GridBlocks(Document& document, const GridModel& model, QItemSelectionModel& selection,
                       QWidget* parent)
    : QObject(parent), document_(document), model_(model), selection_(selection), parent_(parent) {}

QRect GridBlocks::selectedBlock() const {
    QRect block;
    for (const QItemSelectionRange& range : selection_.selection())
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    block &= model_.plannedCells();
    const bool whole = std::ranges::all_of(cellsOf(block), [this](QPoint cell) {
        return selection_.isSelected(model_.index(cell.y(), cell.x()));
    });
    return whole && !block.isEmpty() ? block : QRect();
}

bool GridBlocks::fits(const QRect& block) const {
    return model_.plannedCells().contains(block);
}

QRect GridBlocks::requireBlock() {
    const QRect block = selectedBlock();
    if (block.isNull()) emit hint(tr("Select one rectangle of cells first."));
    return block;
}

Duty GridBlocks::dutyAt(QPoint cell) const {
    const PersonIndex person = model_.personAt(cell.y());
    const Day day = model_.shownDays().first + cell.x();
    return {person, day, model_.sheet().shownShift(person, day)};
}

void GridBlocks::select(const QRect& block) {
    const QModelIndex first = model_.index(block.top(), block.left());
    selection_.setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    selection_.select(QItemSelection(first, model_.index(block.bottom(), block.right())),
                      QItemSelectionModel::ClearAndSelect);
}

void GridBlocks::copy() {
    const QRect block = requireBlock();
    if (block.isNull()) return;
    QByteArray text;
    for (QPoint cell : cellsOf(block))
        text += csvField(model_.index(cell.y(), cell.x()).data().toString()) +
                (cell.x() == block.right() ? '\n' : '\t');
    QGuiApplication::clipboard()->setText(QString::fromUtf8(text));
}

void GridBlocks::cut() {
    copy();
    std::vector<Duty> cells;
    for (QPoint cell : cellsOf(selectedBlock())) cells.emplace_back(dutyAt(cell)).shift = dayOff;
    document_.setCells(tr("Cut"), cells);
}

void GridBlocks::refusePaste(const QString& cause) {
    showError(parent_, tr("Nothing was pasted."), cause);
}

void GridBlocks::paste() {
    const QRect block = requireBlock();
    if (block.isNull()) return;
    const std::vector<QStringList> rows = parseClipboard(QGuiApplication::clipboard()->text());
    if (rows.empty()) return refusePaste(tr("The clipboard holds no text."));
    const QSize size(static_cast<int>(std::ranges::max(rows, {}, &QStringList::size).size()),
                     static_cast<int>(rows.size()));
    const bool repeats = block.width() % size.width() == 0 && block.height() % size.height() == 0;
    const QRect target = repeats ? block : QRect(block.topLeft(), size);
    if (fits(target)) return pasteInto(target, rows);
    const QRect room(block.topLeft(), model_.plannedCells().bottomRight());
    refusePaste(tr("It does not fit. The clipboard has %1 × %2 cells, and from the selected cell there is "
                   "room for %3 × %4 (people × days).")
                    .arg(size.height())
                    .arg(size.width())
                    .arg(room.height())
                    .arg(room.width()));
}

void GridBlocks::pasteInto(const QRect& target, const std::vector<QStringList>& rows) {
    const Workplace& setup = model_.sheet().setup();
    const auto width = static_cast<int>(std::ranges::max(rows, {}, &QStringList::size).size());
    std::vector<Duty> cells;
    std::map<AbsenceKindId, std::vector<Place>> absences;
    const Glossary glossary({.shifts = setup.shifts, .skills = setup.skills});
    for (QPoint cell : cellsOf(target)) {
        const QPoint source((cell.x() - target.left()) % width,
                            (cell.y() - target.top()) % static_cast<int>(rows.size()));
        const QString text = rows[source.y()].value(source.x());
        Duty& duty = cells.emplace_back(dutyAt(cell));
        duty.shift = Shift{meansDayOff(text) ? 0 : positionCalled(setup.shifts, text) + 1};
        if (duty.shift == dayOff && !meansDayOff(text))
            if (const Assignment compound = glossary.meaning(text).value_or(CodeMeaning{}).work;
                !compound.isPlain() && model_.sheet().period().offers(compound))
                duty.shift = model_.sheet().period().shiftOf(compound);
        if (duty.shift != dayOff || meansDayOff(text)) continue;
        const int absence = positionCalled(setup.absenceKinds, text);
        if (absence < 0)
            return refusePaste(
                tr("“%1”, in row %2 and column %3 of the clipboard, is not a code here. Copy only the cells, "
                   "without names and dates.")
                    .arg(text.left(40), QString::number(source.y() + 1), QString::number(source.x() + 1)));
        const Place place{model_.sheet().period().people[duty.person],
                          model_.sheet().period().dateOf(duty.day)};
        const auto& known = model_.sheet().person(duty.person).absences;
        if (const auto now = known.find(place.date);
            now == known.end() || now->second != setup.absenceKinds[absence].id)
            absences[setup.absenceKinds[absence].id].push_back(place);
    }

    if (absences.empty()) {
        document_.setCells(tr("Paste"), cells);
    } else {
        document_.undoStack().beginMacro(tr("Paste"));
        document_.setCells({}, cells);
        document_.change({}, [&](Workplace& workplace) {
            for (const auto& [kind, places] : absences)
                applyMark(workplace, places, absenceMark(workplace, kind));
        });
        document_.undoStack().endMacro();
    }
    select(target);
}

void GridBlocks::fill(Qt::Orientation direction) {
    const QRect block = requireBlock();
    const bool right = direction == Qt::Horizontal;
    std::vector<Duty> cells;
    for (QPoint cell : cellsOf(block))
        cells.emplace_back(dutyAt(cell)).shift =
            dutyAt(right ? QPoint(block.left(), cell.y()) : QPoint(cell.x(), block.top())).shift;
    document_.setCells(right ? tr("Fill to the right") : tr("Fill down"), cells);
}

void GridBlocks::move(QPoint by) {
    const QRect from = requireBlock();
    const QRect to = from.translated(by);
    if (from.isNull() || by.isNull() || !fits(to)) return;
    std::vector<Duty> cells;
    bool displaces = false;
    for (QPoint cell : cellsOf(from)) {
        cells.emplace_back(dutyAt(cell + by)).shift = dutyAt(cell).shift;
        if (to.contains(cell)) continue;
        QPoint displaced = cell + by;
        while (from.contains(displaced)) displaced += by;
        cells.emplace_back(dutyAt(cell)).shift = dutyAt(displaced).shift;
        displaces = displaces || cells.back().shift != dayOff;
    }
    document_.setCells(displaces ? tr("Swap") : tr("Move"), cells);
    select(to);
}

}  // namespace rosterfront
