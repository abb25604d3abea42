#pragma once

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <functional>

namespace rosterfront {

// The small parts that many windows use. None of them reads a planner's words as markup.

QLabel* wrappedLabel(const QString& text = {}, const QString& objectName = {});
QLabel* headingLabel(const QString& text = {});
/// Enter belongs to the tables, so it is never a default button.
QPushButton* actionButton(const QString& text, const QString& objectName, std::function<void()> action);
/// They accept and reject the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons standard);
QDialogButtonBox* okOrCancel(QDialog* dialog, const QString& okName = QStringLiteral("ok"));
/// Leaves room for the window's frame.
void resizeWithinScreen(QWidget& window, QSize wanted);
/// For a view's `paintEvent`: what to do next, while it has no rows.
void paintWhileEmpty(const QAbstractItemView& view, const QString& text);

/// Shown without blocking, and deleted when closed.
QMessageBox* openQuestion(QWidget* parent, const QString& objectName, const QString& title,
                          const QString& text);
QPushButton* addAnswer(QMessageBox* question, const QString& text, const QString& objectName,
                       QMessageBox::ButtonRole role, std::function<void()> action);

template <class Field>
Field* addField(QFormLayout* form, const QString& label, const QString& objectName, Field* field) {
    field->setObjectName(objectName);
    field->setAccessibleName(QString(label).remove(u'&').remove(u':'));
    form->addRow(label, field);
    return field;
}

/// Says what is wrong, and takes no room otherwise.
class Notice : public QFrame {
public:
    explicit Notice(QWidget* parent = nullptr);
    void setText(const QString& text);

private:
    QLabel* label_;
};

}  // namespace rosterfront
