#include "ui/common/controls.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QScreen>
#include <QStyle>

#include "ui/common/theme.h"

namespace rosterfront {

QLabel* wrappedLabel(const QString& text, const QString& objectName) {
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = wrappedLabel(text);
    label->setFont(boldFont(label->font()));
    return label;
}

QPushButton* actionButton(const QString& text, const QString& objectName, std::function<void()> action) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, std::move(action));
    return button;
}

QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons standard) {
    auto* buttons = new QDialogButtonBox(standard);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

QDialogButtonBox* okOrCancel(QDialog* dialog, const QString& okName) {
    QDialogButtonBox* buttons = dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName(okName);
    return buttons;
}

void resizeWithinScreen(QWidget& window, QSize wanted) {
    constexpr QSize frame{16, 50};
    window.resize(wanted.boundedTo(window.screen()->availableSize() - frame));
}

void paintWhileEmpty(const QAbstractItemView& view, const QString& text) {
    if (view.model()->rowCount() > 0) return;
    QPainter(view.viewport())
        .drawText(view.viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

QMessageBox* openQuestion(QWidget* parent, const QString& objectName, const QString& title,
                          const QString& text) {
    auto* question = new QMessageBox(QMessageBox::Warning, title, {}, QMessageBox::Cancel, parent);
    question->setObjectName(objectName);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setText(text);
    question->setDefaultButton(QMessageBox::Cancel);
    question->open();
    return question;
}

QPushButton* addAnswer(QMessageBox* question, const QString& text, const QString& objectName,
                       QMessageBox::ButtonRole role, std::function<void()> action) {
    QPushButton* button = actionButton(text, objectName, std::move(action));
    button->setAutoDefault(true);
    question->addButton(button, role);
    return button;
}

Notice::Notice(QWidget* parent) : QFrame(parent), label_(wrappedLabel({}, QStringLiteral("notice"))) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* icon = new QLabel;
    icon->setPixmap(style()->standardIcon(QStyle::SP_MessageBoxWarning).pixmap(20));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 1, 6, 1);
    row->addWidget(icon);
    row->addWidget(label_, 1);
    hide();
}

void Notice::setText(const QString& text) {
    label_->setText(text);
    setVisible(!text.isEmpty());
    if (text.isEmpty()) return;
    QAccessibleEvent alert(label_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

}  // namespace rosterfront
