#include "ui/setup/sheet/date_field.h"

#include <QKeyEvent>
#include <QToolTip>

#include "ui/common/keys.h"
#include "ui/common/plain_text.h"
#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

DateField::DateField(const QString& format, QDate date) : QDateEdit(date), typed_(new QLineEdit(this)) {
    setDisplayFormat(format);
    setCalendarPopup(true);
    setKeyboardTracking(false);
    typed_->setFocusPolicy(Qt::NoFocus);
    typed_->setAttribute(Qt::WA_TransparentForMouseEvents);
    typed_->hide();
    connect(this, &QDateEdit::dateChanged, typed_, [this] {
        typed_->clear();
        typed_->hide();
    });
}

bool DateField::finishTyping() {
    const QString text = typed_->text().trimmed();
    typed_->clear();
    typed_->hide();
    if (text.isEmpty()) return true;
    try {
        const QDate sameMonth(date().year(), date().month(), text.toInt());
        setDate(sameMonth.isValid() ? sameMonth : CellText::readDate(text));
        return true;
    } catch (const Unreadable& unreadable) {
        typed_->setText(text);
        typed_->show();
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), asHtml(unreadable.cause), this);
        return false;
    }
}

void DateField::keyPressEvent(QKeyEvent* event) {
    QToolTip::hideText();
    const bool isLetter = !event->text().isEmpty() && event->text().front().isPrint();
    if (typed_->isHidden() && !isLetter && !event->matches(QKeySequence::Paste))
        return QDateEdit::keyPressEvent(event);
    if (event->key() == Qt::Key_Escape) typed_->clear();
    if (event->key() == Qt::Key_Escape || isEnter(*event)) {
        finishTyping();
        return;
    }
    typed_->setGeometry(rect());
    typed_->show();
    typed_->event(event);
    event->accept();
}

// What is no date stays in view, so that nobody takes the old date for it.
void DateField::focusOutEvent(QFocusEvent* event) {
    QDateEdit::focusOutEvent(event);
    finishTyping();
}

bool DateField::focusNextPrevChild(bool next) {
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): Tab leaves the field, and does not visit its parts
    return !finishTyping() || QWidget::focusNextPrevChild(next);
}

}  // namespace rosterfront::setup
