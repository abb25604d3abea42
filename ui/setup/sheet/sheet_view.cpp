#include "ui/setup/sheet/sheet_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QtMath>
#include <map>
#include <set>

#include "ui/common/controls.h"
#include "ui/common/keys.h"
#include "ui/setup/sheet/sheet_delegate.h"

namespace rosterfront::setup {

SheetView::SheetView(Draft& draft, const QString& objectName, const QString& accessibleName, QWidget* parent)
    : QTableView(parent), model_(new SheetModel(draft, this)) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setModel(model_);
    setItemDelegate(new SheetDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    // Tab leaves the table, unless a cell is being edited.
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    connect(model_, &QAbstractItemModel::modelReset, this, [this] { fittedTitles_.clear(); });
}

void SheetView::setSheet(Sheet sheet) {
    const int row = currentIndex().row();
    const int column = currentIndex().column();
    model_->setSheet(std::move(sheet));
    if (row >= 0 && !currentIndex().isValid())
        selectionModel()->setCurrentIndex(model_->index(std::min(row, model_->rowCount() - 1), column),
                                          QItemSelectionModel::NoUpdate);
    fitColumns();
}

void SheetView::fitColumns() {
    const std::vector<SheetColumn>& columns = model_->sheet().columns;
    QStringList titles;
    for (const SheetColumn& column : columns) titles << column.title;
    if (std::exchange(fittedTitles_, titles) != titles) fits_.assign(columns.size(), {});
    const int digit = fontMetrics().horizontalAdvance(u'0');
    std::map<int, int> spare;
    int allSpare = 0;
    int lacking = -viewport()->width();
    for (int column = 0; column < titles.size(); ++column) {
        Fit& fit = fits_[column];
        // Widths that the planner has dragged stay while the columns do.
        if (fit.given != 0 && fit.given != columnWidth(column)) {
            lacking += columnWidth(column);
            continue;
        }
        const int usual = columns[column].width * digit;
        const int title = horizontalHeader()->sectionSizeHint(column) + 4;
        const int entries = sizeHintForColumn(column) + 4;
        // Other languages need more room for the same entry.
        fit.roomy = std::max({fit.roomy, std::clamp(entries, usual, usual * 3 / 2), title});
        allSpare += spare[column] = fit.roomy - std::clamp(entries, title, fit.roomy);
        lacking += fit.roomy;
    }
    // Columns give up the room that they do not use before the table scrolls sideways.
    const double share = std::clamp(1.0 * lacking / std::max(1, allSpare), 0.0, 1.0);
    for (const auto& [column, room] : spare) {
        fits_[column].given = fits_[column].roomy - qCeil(share * room);
        setColumnWidth(column, fits_[column].given);
    }
}

void SheetView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

std::vector<int> SheetView::selectedRows() const {
    std::set<int> rows;
    for (const QModelIndex& index : selectedIndexes()) rows.insert(index.row());
    return {rows.begin(), rows.end()};
}

QPushButton* SheetView::rowsButton(const QString& text, const QString& objectName, RowsAction action) {
    QPushButton* button = actionButton(text, objectName, [this, action = std::move(action)] {
        setFocus();  // ends an edit that is under way
        action(selectedRows());
    });
    const auto enable = [this, button] { button->setEnabled(selectionModel()->hasSelection()); };
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, button, enable);
    connect(model_, &QAbstractItemModel::modelReset, button, enable);
    enable();
    return button;
}

void SheetView::addRow() {
    setFocus();
    model_->addRow();
    goTo(model_->rowCount() - 1, 0);
    if (model_->flags(currentIndex()).testFlag(Qt::ItemIsEditable)) edit(currentIndex());
}

QPushButton* SheetView::addButton(const QString& text, const QString& objectName) {
    return actionButton(text, objectName, [this] { addRow(); });
}

void SheetView::goTo(int row, int column) {
    const QModelIndex index = model_->index(row, column);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
    setFocus();
}

void SheetView::enter(const QModelIndex& index, const QString& text) {
    const SheetCell& cell = model_->cell(index);
    std::vector<SheetModel::Entry> entries{{index.row(), index.column(), text}};
    if (cell.spreads && selectionModel()->isSelected(index))
        for (const QModelIndex& other : selectedIndexes()) {
            const bool alike = model_->sheet().uniform
                                   ? model_->cell(other).checked.has_value() == cell.checked.has_value()
                                   : other.column() == index.column();
            if (alike && other != index) entries.push_back({other.row(), other.column(), text});
        }
    entryRefused_ = !model_->enter(entries) && state() == EditingState;
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const bool movesOn =
        hint != QAbstractItemDelegate::NoHint && hint != QAbstractItemDelegate::RevertModelCache;
    // Refused text stays in its editor, to be mended.
    if (std::exchange(entryRefused_, false) && movesOn) return;
    QTableView::closeEditor(editor, hint);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid() && selectedIndexes().size() <= 1)
        goTo(below.row(), below.column());
}

void SheetView::openCurrent() {
    const SheetCell cell = model_->cell(currentIndex());
    if (cell.open)
        cell.open();
    else if (cell.checked)
        enter(currentIndex(), CellText::yesOrNo(!*cell.checked));
    else if (cell.write)
        edit(currentIndex());
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (state() == EditingState) return QTableView::keyPressEvent(event);
    const int key = event->key();
    const SheetCell& cell = model_->cell(currentIndex());
    const bool picked = cell.open || cell.checked || !cell.choices.isEmpty();

    if (event->matches(QKeySequence::Copy))
        copySelection();
    else if (event->matches(QKeySequence::Paste))
        pasteClipboard();
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        fillSelection({});
    else if (isEnter(*event) || (picked && (key == Qt::Key_Space || key == Qt::Key_F2)))
        openCurrent();
    else if (!cell.choices.isEmpty() && !event->text().isEmpty() && event->text().front().isLetterOrNumber())
        searchChoices(event->text());
    else
        QTableView::keyPressEvent(event);
}

/// In the open list, since a closed one would take the first choice that starts with the first letter.
void SheetView::searchChoices(const QString& typed) {
    openCurrent();
    if (auto* box = qobject_cast<QComboBox*>(indexWidget(currentIndex()))) {
        box->showPopup();
        box->view()->keyboardSearch(typed);
    }
}

void SheetView::mouseReleaseEvent(QMouseEvent* event) {
    QTableView::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    const bool plainClick = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    if (plainClick && index == currentIndex() && selectedIndexes().size() == 1 && state() != EditingState &&
        (!model_->cell(index).choices.isEmpty() || model_->cell(index).swatch.isValid()))
        openCurrent();
}

void SheetView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto open = model_->cell(indexAt(event->pos())).open)
        open();
    else
        QTableView::mouseDoubleClickEvent(event);
}

void SheetView::fillSelection(const QString& text) {
    const QModelIndexList selected = selectedIndexes();
    std::vector<SheetModel::Entry> entries;
    for (const QModelIndex& index : selected)
        if (selected.size() == 1 || model_->cell(index).spreads)
            entries.push_back({index.row(), index.column(), text});
    model_->enter(entries);
}

void SheetView::copySelection() const {
    QModelIndexList selected = selectedIndexes();
    if (selected.isEmpty()) return;
    std::sort(selected.begin(), selected.end());
    QString text;
    for (qsizetype at = 0; at < selected.size(); ++at) {
        const bool endsRow = at + 1 == selected.size() || selected[at + 1].row() != selected[at].row();
        text += model_->cell(selected[at]).text + (endsRow ? u'\n' : u'\t');
    }
    QGuiApplication::clipboard()->setText(text);
}

void SheetView::pasteClipboard() {
    const QString text = QGuiApplication::clipboard()->text();
    const QModelIndexList selected = selectedIndexes();
    if (text.isEmpty()) return;
    if (selected.size() > 1 && !text.contains(u'\t') && !text.trimmed().contains(u'\n')) {
        fillSelection(text.trimmed());
        return;
    }
    const QModelIndex corner =
        selected.isEmpty() ? currentIndex() : *std::min_element(selected.begin(), selected.end());
    model_->paste(corner.isValid()         ? corner.row()
                  : model_->sheet().addRow ? model_->rowCount()
                                           : 0,
                  std::max(0, corner.column()), text);
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    paintWhileEmpty(*this, emptyText_);
}

}  // namespace rosterfront::setup
