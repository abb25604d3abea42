#include "ui/setup/sheet/sheet_delegate.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QTimer>

#include "ui/setup/sheet/sheet_view.h"

namespace rosterfront::setup {
namespace {

constexpr int arrowSide = 12;

}  // namespace

SheetDelegate::SheetDelegate(SheetView* view) : QStyledItemDelegate(view), view_(view) {}

QRect SheetDelegate::tickBox(QStyleOptionViewItem option, const QModelIndex& index) const {
    initStyleOption(&option, index);
    return view_->style()->subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &option, view_);
}

void SheetDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const SheetCell& cell = view_->sheetModel().cell(index);
    if (cell.choices.isEmpty()) return;
    QStyleOption arrow = option;
    arrow.rect = QStyle::alignedRect(option.direction, Qt::AlignRight | Qt::AlignVCenter,
                                     {arrowSide, arrowSide}, option.rect.adjusted(4, 0, -4, 0));
    view_->style()->drawPrimitive(QStyle::PE_IndicatorArrowDown, &arrow, painter, view_);
}

QSize SheetDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const bool hasArrow = !view_->sheetModel().cell(index).choices.isEmpty();
    return QStyledItemDelegate::sizeHint(option, index) + QSize(hasArrow ? arrowSide : 0, 0);
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    const SheetCell& cell = view_->sheetModel().cell(index);
    const QString name = view_->sheetModel().sheet().columns[index.column()].title;
    if (cell.choices.isEmpty()) {
        auto* line = new QLineEdit(cell.text, parent);
        line->setAccessibleName(name);
        line->setFrame(false);
        return line;
    }
    auto* box = new QComboBox(parent);
    box->setAccessibleName(name);
    box->addItems(cell.choices);
    box->setCurrentText(cell.text);
    connect(box, &QComboBox::activated, view_, [view = view_, box, index] {
        view->enter(index, box->currentText());
        emit view->itemDelegate()->closeEditor(box);
    });
    QTimer::singleShot(0, box, [box] {
        if (box->isVisible()) box->showPopup();
    });
    return box;
}

// An editor is filled once, when it is made: a refresh of the table must not wipe what is being typed.
void SheetDelegate::setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const {}

void SheetDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                 const QModelIndex& index) const {
    if (const auto* line = qobject_cast<QLineEdit*>(editor); line && line->isModified())
        view_->enter(index, line->text());
}

bool SheetDelegate::editorEvent(QEvent* event, QAbstractItemModel* /*model*/,
                                const QStyleOptionViewItem& option, const QModelIndex& index) {
    const std::optional<bool> checked = view_->sheetModel().cell(index).checked;
    const auto* click = dynamic_cast<QMouseEvent*>(event);
    if (!checked || !click || click->button() != Qt::LeftButton) return false;
    if (!tickBox(option, index).adjusted(-4, -4, 4, 4).contains(click->pos())) return false;
    // The press is swallowed too, so that the selection stays and all of it is ticked.
    if (event->type() == QEvent::MouseButtonRelease) view_->enter(index, CellText::yesOrNo(!*checked));
    return true;
}

}  // namespace rosterfront::setup
