#pragma once

#include <QMenu>

namespace rosterfront {

/// Adds an action with a name by which it can be found.
template <class Slot>
QAction* addCommand(QMenu& menu, const char* name, const QString& text, const QKeySequence& keys, Slot slot) {
    QAction* action = menu.addAction(text, keys, &menu, std::move(slot));
    action->setObjectName(name);
    return action;
}

}  // namespace rosterfront
