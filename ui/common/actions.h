#pragma once

#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>

namespace rosterfront {

/// Adds an action with a name by which it can be found.
template <class Slot>
QAction* addCommand(QMenu& menu, const char* name, const QString& text, const QKeySequence& keys, Slot slot) {
    QAction* action = menu.addAction(text, keys, &menu, std::move(slot));
    action->setObjectName(name);
    return action;
}

/// Chinese puts a menu's key in brackets after the text, and Qt takes out only the ampersand.
inline QString withoutMnemonic(QString text) {
    static const QRegularExpression bracketed(R"(\(&?[A-Z]\))");
    return text.remove(bracketed);
}

/// A button that follows the action, named as it is with "Button" at the end.
inline QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton;
    button->setObjectName(action->objectName() + "Button");
    const auto mirror = [button, action] {
        button->setText(withoutMnemonic(action->iconText()));
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
    };
    mirror();
    QObject::connect(action, &QAction::changed, button, mirror);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

}  // namespace rosterfront
