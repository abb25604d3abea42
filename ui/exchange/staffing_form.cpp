#include "ui/exchange/staffing_form.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>

#include "ui/common/controls.h"
#include "ui/common/plain_text.h"
#include "workplace/queries.h"

namespace rosterfront {

StaffingForm::StaffingForm(const Workplace& workplace, QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)), method_(new QComboBox) {
    const StaffingModel usual;
    form_->setContentsMargins({});
    method_->addItems({tr("A rate for each shift"), tr("A rate, covering every interval"),
                       tr("Erlang C, covering every interval")});
    method_->setCurrentIndex(
        std::clamp(QSettings().value("staffing/method", static_cast<int>(usual.method)).toInt(), 0, 2));
    method_->setObjectName("method");
    method_->setAccessibleName(tr("Method"));
    form_->addRow(method_);
    connect(method_, &QComboBox::currentIndexChanged, this, [this](int method) {
        QSettings().setValue("staffing/method", method);
        showRows();
        emit changed();
    });

    std::vector<ShiftType> shifts = workplace.shifts;
    std::erase_if(shifts, [](const ShiftType& shift) { return !shift.covers; });
    const auto hoursOf = [](const ShiftType& shift) {
        return static_cast<double>(clockLength(shift.times.initial).count()) / 60;
    };
    double allHours = 0;
    for (const ShiftType& shift : shifts) {
        allHours += hoursOf(shift);
        perShift_[shift.id] = addNumber(tr("Arrivals a person, %1:").arg(asMenuText(shift.code)),
                                        "rate " + shift.code, {0.01, 1e6, 2}, usual.perHour * hoursOf(shift));
    }
    perHour_ = addNumber(tr("Arrivals a person and hour:"), "perHour", {0.01, 1e5, 2}, usual.perHour);
    handling_ = addNumber(tr("Handling time:"), "handling", {1, 86'400}, usual.handlingSeconds, tr(" s"));
    level_ = addNumber(tr("Answer:"), "level", {1, 99}, 100 * usual.serviceLevel, tr(" %"));
    target_ = addNumber(tr("Within:"), "target", {0, 86'400}, usual.targetSeconds, tr(" s"));
    shrinkage_ = addNumber(tr("Shrinkage:"), "shrinkage", {0, 90}, 0, tr(" %"));
    shrinkage_->setToolTip(tr("The part of a shift that goes to breaks, training and other work."));
    for (const ShiftType& shift : shifts)
        shares_[shift.id] =
            addNumber(tr("Share of the day, %1:").arg(asMenuText(shift.code)), "share " + shift.code,
                      {0, 100}, 100 * hoursOf(shift) / allHours, tr(" %"));
    weeks_ = addNumber(tr("Weeks for the forecast:"), "weeks", {1, 104}, usual.weeks);
    showRows();
}

QDoubleSpinBox* StaffingForm::addNumber(const QString& label, const QString& name, Limits limits,
                                        double value, const QString& suffix) {
    auto* box = new QDoubleSpinBox;
    const QString key = "staffing/" + name;
    box->setDecimals(limits.decimals);
    box->setRange(limits.least, limits.most);
    box->setValue(QSettings().value(key, value).toDouble());
    box->setSuffix(suffix);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, key](double chosen) {
        QSettings().setValue(key, chosen);
        emit changed();
    });
    addField(form_, label, name, box);
    static_cast<QLabel*>(form_->labelForField(box))->setTextFormat(Qt::PlainText);
    return box;
}

void StaffingForm::setDaily(bool daily) {
    isDaily_ = daily;
    showRows();
}

void StaffingForm::showRows() {
    using Method = StaffingModel::Method;
    const Method method{method_->currentIndex()};
    form_->setRowVisible(perHour_, method == Method::RateByHour);
    for (QDoubleSpinBox* box : {handling_, level_, target_})
        form_->setRowVisible(box, method == Method::ErlangC);
    for (const auto& [shift, box] : perShift_) form_->setRowVisible(box, method == Method::RateByShift);
    for (const auto& [shift, box] : shares_) form_->setRowVisible(box, isDaily_ && shares_.size() > 1);
}

StaffingModel StaffingForm::model() const {
    StaffingModel model{.method = StaffingModel::Method{method_->currentIndex()},
                        .perHour = perHour_->value(),
                        .handlingSeconds = handling_->value(),
                        .serviceLevel = level_->value() / 100,
                        .targetSeconds = target_->value(),
                        .shrinkage = shrinkage_->value() / 100,
                        .weeks = qRound(weeks_->value())};
    for (const auto& [shift, box] : perShift_) model.perShift[shift] = box->value();
    for (const auto& [shift, box] : shares_) model.shares[shift] = box->value();
    return model;
}

}  // namespace rosterfront
