#include "ui/setup/pages/general_page.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSpinBox>

#include "ui/common/time_zone_box.h"
#include "ui/setup/pages/cycle_chooser.h"
#include "ui/setup/sheet/number_box.h"
#include "workplace/edits.h"
#include "workplace/validate.h"

namespace rosterfront::setup {

GeneralPage::GeneralPage(Draft& draft)
    : DraftPage(draft, tr("The workplace, its calendar, and what counts against a roster.")),
      form_(new QFormLayout) {
    auto* fields = new QWidget;
    fields->setLayout(form_);
    fields->setMaximumWidth(fontMetrics().horizontalAdvance(u'0') * 85);
    column_->addWidget(fields);
    column_->addStretch();

    auto* name = addField(form_, tr("&Name:"), u"name"_qs, new QLineEdit);
    bind(
        name, &QLineEdit::textEdited,
        [=, this] {
            if (name->text() != workplace().name) name->setText(workplace().name);
        },
        [=, this] { workplace().name = name->text(); });
    setFocusProxy(name);
    addCalendarFields();
    addWeightFields();
}

template <class Field, class Signal, class Take>
void GeneralPage::bind(Field* field, Signal signal, std::function<void()> show, Take take) {
    shows_.push_back(std::move(show));
    connect(field, signal, this, [this, take] {
        if (refreshing_) return;
        take();
        draft_.commit();
    });
}

void GeneralPage::addCalendarFields() {
    QComboBox* zone = addTimeZoneField(form_, tr("&Time zone:"), timeZoneBox());
    bind(
        zone, &QComboBox::currentIndexChanged, [=, this] { showTimeZone(zone, workplace().timeZone); },
        [=, this] { workplace().timeZone = zone->itemText(zone->currentIndex()); });
    form_->addRow(QString(),
                  wrappedLabel(tr("Hours and rest follow its clock changes. Type a city to find it.")));

    auto* cycle = addField(form_, tr("&Periods:"), u"cycle"_qs,
                           new CycleChooser(draft_.periodStart(), workplace().weekStart));
    bind(
        cycle, &CycleChooser::chosen, [=, this] { cycle->setCycle(workplace().cycle); },
        [=, this] { setCycle(workplace(), cycle->cycle()); });
    form_->addRow(QString(), wrappedLabel(tr("Periods that have a roster stay as they are.")));
    addWeekdayField(tr("The &week starts on:"), u"weekStart"_qs, &Workplace::weekStart);
    addWeekdayField(tr("The week&end starts on:"), u"weekendStart"_qs, &Workplace::weekendStart);
    auto* length = addField(form_, tr("&Days in the weekend:"), u"weekendLength"_qs, new QSpinBox);
    length->setRange(1, 3);
    bind(
        length, &QSpinBox::valueChanged,
        [=, this] {
            length->setMaximum(std::max(length->maximum(), workplace().weekendLength));
            length->setValue(workplace().weekendLength);
        },
        [=, this] { workplace().weekendLength = length->value(); });
}

void GeneralPage::addWeekdayField(const QString& label, const QString& objectName,
                                  Qt::DayOfWeek Workplace::*day) {
    auto* box = addField(form_, label, objectName, new QComboBox);
    for (int weekday = Qt::Monday; weekday <= Qt::Sunday; ++weekday)
        box->addItem(locale().standaloneDayName(weekday));
    bind(
        box, &QComboBox::currentIndexChanged,
        [=, this] { box->setCurrentIndex(workplace().*day - Qt::Monday); },
        [=, this] { workplace().*day = static_cast<Qt::DayOfWeek>(box->currentIndex() + Qt::Monday); });
}

void GeneralPage::addSwitch(const QString& label, const QString& objectName, bool Workplace::*setting) {
    auto* box = new QCheckBox(label);
    box->setObjectName(objectName);
    form_->addRow(box);
    bind(
        box, &QCheckBox::toggled, [=, this] { box->setChecked(workplace().*setting); },
        [=, this] { workplace().*setting = box->isChecked(); });
}

void GeneralPage::addWeightFields() {
    const auto add = [this](const QString& label, const QString& objectName, double& value, double scale,
                            double most) {
        auto* box = addField(form_, label, objectName, new NumberBox);
        box->setRange(0, most);
        box->setKeyboardTracking(false);
        bind(
            box, &QDoubleSpinBox::valueChanged, [=, &value] { box->setValue(value * scale); },
            [=, &value] { value = box->value() / scale; });
        return box;
    };
    form_->addItem(new QSpacerItem(0, fontMetrics().height()));
    form_->addRow(headingLabel(tr("Drawbacks of a roster, in points")));
    form_->addRow(
        wrappedLabel(tr("The suggested roster has the fewest. Each further person missing counts more, above "
                        "all one who leaves a colleague alone or the shift empty. Broken rules and refused "
                        "wishes add their own points.")));
    add(tr("The first person &missing on a shift:"), u"missingWeight"_qs, workplace().missingWeight, 1,
        mostSlotWeight);
    add(tr("Each person too man&y:"), u"surplusWeight"_qs, workplace().surplusWeight, 1, mostSlotWeight);
    addSwitch(tr("Plan may staff a shift that has no demand"), u"staffsWithoutDemand"_qs,
              &Workplace::staffsWithoutDemand);
    if (workplace().scoresPlainly)
        addSwitch(tr("Score as a demand table: an empty shift is no worse than any other gap"),
                  u"scoresPlainly"_qs, &Workplace::scoresPlainly);

    form_->addItem(new QSpacerItem(0, fontMetrics().height()));
    form_->addRow(headingLabel(tr("Rosters on offer")));
    form_->addRow(wrappedLabel(tr("Rosters that cover far less than the best one are left out.")));
    add(tr("Most co&verage to give up:"), u"coverageFloor"_qs, workplace().goals.coverageFloor, 100, 100)
        ->setSuffix(tr(" percentage points"));
}

void GeneralPage::refresh() {
    const QScopedValueRollback guard(refreshing_, true);
    for (const auto& show : shows_) show();
}

}  // namespace rosterfront::setup
