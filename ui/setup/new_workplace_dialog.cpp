#include "ui/setup/new_workplace_dialog.h"

#include <QLineEdit>
#include <QVBoxLayout>

#include "ui/common/controls.h"
#include "ui/common/time_zone_box.h"
#include "ui/setup/pages/cycle_chooser.h"
#include "ui/setup/pages/preset_chooser.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

struct StartingShift {
    QString code;
    QString name;
    int startHour;
    int endHour;
};

std::vector<std::vector<StartingShift>> startingPatterns() {
    using Dialog = NewWorkplaceDialog;
    const QString dayCode = Dialog::tr("D", "code of the day shift");
    const QString nightCode = Dialog::tr("N", "code of the night shift");
    const StartingShift early{Dialog::tr("E", "code of the early shift"), Dialog::tr("Early"), 6, 14};
    const StartingShift late{Dialog::tr("L", "code of the late shift"), Dialog::tr("Late"), 14, 22};
    return {{early, late, {nightCode, Dialog::tr("Night"), 22, 6}},
            {early, late},
            {{dayCode, Dialog::tr("Day"), 7, 19}, {nightCode, Dialog::tr("Night"), 19, 7}},
            {{dayCode, Dialog::tr("Day"), 9, 17}},
            {}};
}

QString patternTitle(const std::vector<StartingShift>& pattern) {
    QStringList parts;
    for (const StartingShift& shift : pattern)
        parts << u"%1 %2–%3"_qs.arg(shift.name, QString::number(shift.startHour),
                                    QString::number(shift.endHour));
    return parts.isEmpty() ? NewWorkplaceDialog::tr("None: I will enter my own") : parts.join(u", ");
}

}  // namespace

using namespace setup;

NewWorkplaceDialog::NewWorkplaceDialog(QWidget* parent)
    : QDialog(parent),
      name_(new QLineEdit),
      period_(new QComboBox),
      zone_(timeZoneBox()),
      pattern_(new QComboBox),
      presets_(new PresetChooser) {
    setObjectName("newWorkplaceDialog");
    setWindowTitle(tr("New workplace"));
    resizeWithinScreen(*this, QSize(680, 540));
    name_->setPlaceholderText(tr("My workplace"));
    const QDate nextMonth = monthAround(QDate::currentDate().addMonths(1)).first;
    for (int ahead = -24; ahead <= 24; ++ahead)
        period_->addItem(periodTitle(monthAround(nextMonth.addMonths(ahead))), nextMonth.addMonths(ahead));
    period_->setCurrentIndex(period_->findData(nextMonth));
    showTimeZone(zone_, newWorkplace({}, nextMonth).timeZone);
    for (const auto& pattern : startingPatterns()) pattern_->addItem(patternTitle(pattern));
    presets_->setShifts(shifts());
    connect(pattern_, &QComboBox::currentIndexChanged, this, [this] { presets_->setShifts(shifts()); });

    auto* column = new QVBoxLayout(this);
    column->addWidget(
        wrappedLabel(tr("Pick what comes closest. You can change the shifts and the rules "
                        "afterwards, when you enter the people and the demand.")));
    auto* form = new QFormLayout;
    column->addLayout(form, 1);
    addField(form, tr("&Name:"), u"name"_qs, name_);
    cycle_ =
        addField(form, tr("&Periods:"), u"cycle"_qs, new CycleChooser(nextMonth, locale().firstDayOfWeek()));
    connect(cycle_, &CycleChooser::chosen, this,
            [this, form] { form->setRowVisible(period_, cycle_->cycle() == Cycle{}); });
    addField(form, tr("First &month:"), u"firstMonth"_qs, period_);
    addTimeZoneField(form, tr("&Time zone:"), zone_);
    addField(form, tr("&Shifts:"), u"shiftPattern"_qs, pattern_);
    addField(form, tr("&Rules:"), u"presets"_qs, presets_);
    QDialogButtonBox* buttons = okOrCancel(this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Cr&eate"));
    column->addWidget(buttons);
}

std::vector<ShiftType> NewWorkplaceDialog::shifts() const {
    const auto patterns = startingPatterns();
    std::vector<ShiftType> shifts;
    for (const StartingShift& shift : patterns[pattern_->currentIndex()]) {
        const int position = static_cast<int>(shifts.size());
        const bool isNight = shift.endHour < shift.startHour;
        constexpr int blue = 2;
        shifts.push_back({.id = ShiftId{position + 1},
                          .code = shift.code,
                          .name = shift.name,
                          .colour = usualShiftColour(isNight ? blue : position),
                          .times = {{QTime(shift.startHour, 0), QTime(shift.endHour, 0)}},
                          .night = isNight});
    }
    return shifts;
}

Workplace NewWorkplaceDialog::workplace() const {
    const QString name = name_->text().simplified();
    const Cycle cycle = cycle_->cycle();
    Workplace workplace =
        newWorkplace(name.isEmpty() ? name_->placeholderText() : name,
                     cycle.from.isValid() ? cycle.from : period_->currentData().toDate(), cycle);
    workplace.timeZone = zone_->itemText(zone_->currentIndex());
    workplace.shifts = shifts();
    workplace.rules = presets_->rules();
    return workplace;
}

}  // namespace rosterfront
