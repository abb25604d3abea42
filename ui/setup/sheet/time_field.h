#pragma once

#include <QLineEdit>
#include <QTime>

#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

/// A time of day, typed as in the tables: "7", "0730" or "7:30 pm". Text that is none goes back to the last
/// time.
class TimeField : public QLineEdit {
public:
    explicit TimeField(QTime time) : QLineEdit(CellText::time(time)), time_(time) {
        setMaximumWidth(fontMetrics().horizontalAdvance(u"00:00 pm"_qs) + 16);
        connect(this, &QLineEdit::editingFinished, this,
                [this] { setText(CellText::time(time_ = this->time())); });
    }

    QTime time() const {
        try {
            return CellText::readTime(text().trimmed());
        } catch (const Unreadable&) {
            return time_;
        }
    }

private:
    QTime time_;
};

}  // namespace rosterfront::setup
