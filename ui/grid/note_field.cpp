#include "ui/grid/note_field.h"

#include <QKeyEvent>

#include "ui/common/keys.h"

namespace rosterfront {

NoteField::NoteField(QTableView& view) : QLineEdit(view.viewport()), view_(view) {
    setObjectName("noteField");
    setAccessibleName(tr("Note"));
    setContextMenuPolicy(Qt::PreventContextMenu);
    hide();
}

void NoteField::open(const QString& text) {
    view_.scrollTo(view_.currentIndex());
    const QRect room = view_.viewport()->rect();
    QRect area(view_.visualRect(view_.currentIndex()).topLeft(),
               QSize(fontMetrics().averageCharWidth() * 45, sizeHint().height()).boundedTo(room.size()));
    area.translate(std::min(0, room.right() - area.right()), std::min(0, room.bottom() - area.bottom()));
    setGeometry(area);
    setText(text);
    isOpen_ = true;
    show();
    setFocus();
}

void NoteField::finish(bool keeps) {
    if (!std::exchange(isOpen_, false)) return;
    if (hasFocus()) view_.setFocus();
    hide();
    if (keeps)
        emit entered(text());
    else
        emit dropped();
}

bool NoteField::event(QEvent* event) {
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::ActiveWindowFocusReason)
        finish(true);
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);
    // No key reaches the grid or a menu, which would act on the cells.
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::KeyPress) {
        if (isEnter(key) || key.key() == Qt::Key_Escape)
            finish(isEnter(key));
        else
            QLineEdit::event(event);
    }
    event->accept();
    return true;
}

}  // namespace rosterfront
