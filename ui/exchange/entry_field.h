#pragma once

#include <QKeyEvent>
#include <QLineEdit>

#include "ui/common/keys.h"

namespace rosterfront {

/// For a time or a date, typed in any way. Qt's own fields drop what does not follow their format.
class EntryField final : public QLineEdit {
public:
    EntryField(const QString& name, const QString& accessibleName) {
        setObjectName(name);
        setAccessibleName(accessibleName);
    }

    /// Unless something is being typed.
    void present(const QString& value) {
        if (!isModified() && value != text()) setText(value);
    }

protected:
    /// Enter ends the typing, and must not also press the dialog's button.
    void keyPressEvent(QKeyEvent* event) override {
        QLineEdit::keyPressEvent(event);
        if (isEnter(*event)) event->accept();
    }
};

}  // namespace rosterfront
