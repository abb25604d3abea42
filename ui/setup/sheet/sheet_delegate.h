#pragma once

#include <QStyledItemDelegate>

namespace rosterfront::setup {

class SheetView;

/// Edits a cell as text, as a choice or as a tick, and hands the result to its view.
class SheetDelegate : public QStyledItemDelegate {
public:
    explicit SheetDelegate(SheetView* view);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;

private:
    QRect tickBox(QStyleOptionViewItem option, const QModelIndex& index) const;

    SheetView* view_;
};

}  // namespace rosterfront::setup
