#include "ui/setup/pages/cycle_chooser.h"

#include <QHBoxLayout>

#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

CycleChooser::CycleChooser(QDate inView, Qt::DayOfWeek weekStart) {
    kind_->setObjectName("cycleKind");
    kind_->setAccessibleName(tr("Kind of period"));
    kind_->addItems({tr("Calendar months"), tr("Weeks"), tr("Months from another day")});
    weeks_->setObjectName("cycleWeeks");
    weeks_->setAccessibleName(tr("Weeks in a period"));
    weeks_->setRange(1, Cycle::mostWeeks);
    weeks_->setValue(4);
    from_->setObjectName("cycleFrom");
    from_->setAccessibleName(tr("First day of a period"));
    weeks_->setKeyboardTracking(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* part : std::array<QWidget*, 4>{kind_, weeks_, fromLabel_, from_}) row->addWidget(part);
    row->addStretch();
    setFocusProxy(kind_);
    showFields();

    connect(kind_, &QComboBox::currentIndexChanged, this, [=, this](int kind) {
        const QSignalBlocker quiet(from_);
        constexpr int usualPayday = 21;
        from_->setDate(kind == Weeks ? inView.addDays((weekStart - inView.dayOfWeek() + 7) % 7)
                                     : QDate(inView.year(), inView.month(), usualPayday));
        showFields();
        emit chosen();
    });
    connect(weeks_, &QSpinBox::valueChanged, this, &CycleChooser::chosen);
    connect(from_, &QDateEdit::dateChanged, this, [this](QDate date) {
        // Not every month has the later days.
        if (kind_->currentIndex() == OtherMonths && date.day() > Cycle::latestFirstDay)
            return from_->setDate({date.year(), date.month(), Cycle::latestFirstDay});
        emit chosen();
    });
}

void CycleChooser::showFields() {
    weeks_->setVisible(kind_->currentIndex() == Weeks);
    fromLabel_->setVisible(kind_->currentIndex() != CalendarMonths);
    from_->setVisible(kind_->currentIndex() != CalendarMonths);
}

Cycle CycleChooser::cycle() const {
    if (kind_->currentIndex() == CalendarMonths) return {};
    return {kind_->currentIndex() == Weeks ? weeks_->value() : 0, from_->date()};
}

void CycleChooser::setCycle(const Cycle& cycle) {
    const QSignalBlocker quiet(this);
    kind_->setCurrentIndex(cycle.weeks > 0 ? Weeks : cycle.from.isValid() ? OtherMonths : CalendarMonths);
    if (cycle.weeks > 0) weeks_->setValue(cycle.weeks);
    if (cycle.from.isValid()) from_->setDate(cycle.from);
}

}  // namespace rosterfront::setup
