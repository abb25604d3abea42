#include "ui/common/messages.h"

#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>

namespace rosterfront {
namespace {

std::optional<int> runBox(QWidget* parent, QMessageBox::Icon icon, const QString& text, const QString& detail,
                          const QStringList& answers = {}, bool cancelsByDefault = false) {
    // Qt guesses the format of an informative text whatever it is told, so the detail goes in the main one.
    QMessageBox box(icon, QGuiApplication::applicationDisplayName(),
                    detail.isEmpty() ? text : text + "\n\n" + detail,
                    answers.isEmpty() ? QMessageBox::Ok : QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        QPushButton* button = box.addButton(answer, QMessageBox::AcceptRole);
        if (buttons.isEmpty()) box.setDefaultButton(button);
        buttons.append(button);
    }
    if (cancelsByDefault) box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    const auto position = static_cast<int>(buttons.indexOf(box.clickedButton()));
    return position < 0 ? std::nullopt : std::optional(position);
}

}  // namespace

std::optional<int> ask(QWidget* parent, const QString& text, const QString& detail,
                       const QStringList& answers) {
    return runBox(parent, QMessageBox::Question, text, detail, answers);
}

bool confirm(QWidget* parent, const QString& text, const QString& detail, const QString& proceed) {
    return runBox(parent, QMessageBox::Warning, text, detail, {proceed}, true).has_value();
}

void showError(QWidget* parent, const QString& text, const QString& detail) {
    runBox(parent, QMessageBox::Critical, text, detail);
}

void showNotice(QWidget* parent, const QString& text, const QString& detail) {
    runBox(parent, QMessageBox::Information, text, detail);
}

}  // namespace rosterfront
