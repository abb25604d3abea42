#pragma once

#include <QDateEdit>
#include <QLineEdit>

namespace rosterfront::setup {

/// Takes a typed date whole, as a table does. QDateEdit puts the digits into whichever part is selected.
class DateField : public QDateEdit {
public:
    explicit DateField(const QString& format, QDate date = {});

    /// False, and says why, if what was typed is no date.
    bool finishTyping();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    QLineEdit* typed_;
};

}  // namespace rosterfront::setup
