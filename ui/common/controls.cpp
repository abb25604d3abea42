#include "ui/common/controls.h"

#include <QAccessible>
#include <QCompleter>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QStyle>
#include <QTimeZone>

namespace rosterfront::setup {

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
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QPushButton* actionButton(const QString& text, const QString& objectName, std::function<void()> action) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, std::move(action));
    return button;
}

QDialogButtonBox* okOrCancel(QDialog* dialog, const QString& okName) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName(okName);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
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

QComboBox* timeZoneBox() {
    auto* box = new QComboBox;
    for (const QByteArray& zone : QTimeZone::availableTimeZoneIds()) box->addItem(QString::fromUtf8(zone));
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->completer()->setFilterMode(Qt::MatchContains);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    // Half a name settles on its only match; otherwise the box goes back to showing the zone in force.
    QObject::connect(box->lineEdit(), &QLineEdit::editingFinished, box, [box] {
        const QString typed = box->currentText().simplified().replace(u' ', u'_');
        const QModelIndexList matches =
            box->model()->match(box->model()->index(0, 0), Qt::DisplayRole, typed, 2, Qt::MatchContains);
        box->setCurrentIndex(matches.size() == 1 ? matches.first().row() : box->currentIndex());
    });
    return box;
}

void showTimeZone(QComboBox* box, const QString& zone) {
    if (box->findText(zone) < 0) box->addItem(zone);
    box->setCurrentIndex(box->findText(zone));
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

}  // namespace rosterfront::setup
