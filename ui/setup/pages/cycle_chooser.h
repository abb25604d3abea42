#pragma once

#include <QComboBox>
#include <QLabel>
#include <QSpinBox>
#include <QWidget>

#include "ui/setup/sheet/date_field.h"
#include "workplace/period.h"

namespace rosterfront::setup {

/// Calendar months, so many weeks, or months from another day.
class CycleChooser : public QWidget {
    Q_OBJECT

public:
    /// Another kind of period is offered from about `inView`.
    CycleChooser(QDate inView, Qt::DayOfWeek weekStart);

    Cycle cycle() const;
    void setCycle(const Cycle& cycle);

signals:
    void chosen();

private:
    enum Kind { CalendarMonths, Weeks, OtherMonths };

    void showFields();

    QComboBox* kind_ = new QComboBox;
    QSpinBox* weeks_ = new QSpinBox;
    QLabel* fromLabel_ = new QLabel(tr("starting on"));
    DateField* from_ = new DateField(tr("ddd d MMM yyyy"));
};

}  // namespace rosterfront::setup
