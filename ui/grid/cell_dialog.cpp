#include "ui/grid/cell_dialog.h"

#include <cmath>

#include "ui/common/controls.h"
#include "ui/setup/sheet/cell_text.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {

void CellDialog::DutyFields::show(const ShiftTimes& times) const {
    start->setText(setup::CellText::time(times.start));
    end->setText(setup::CellText::time(times.end));
    amount->setValue(times.counted ? inMinutes(*times.counted) / 60 : inMinutes(times.unpaidBreak));
}

ShiftTimes CellDialog::DutyFields::read() const {
    ShiftTimes times = atFirst;
    times.start = setup::CellText::readTime(start->text().trimmed());
    times.end = setup::CellText::readTime(end->text().trimmed());
    if (times.counted)
        times.counted = Minutes{std::lround(amount->value() * 60)};
    else
        times.unpaidBreak = Minutes{std::lround(amount->value())};
    return times;
}

CellDialog::CellDialog(const PeriodSheet& sheet, const Duty& cell, int others, QWidget* parent)
    : QDialog(parent), date_(sheet.period().dateOf(cell.day)) {
    setWindowTitle(tr("Times and note"));
    const Person& person = sheet.person(cell.person);
    const QString title = tr("%1, %2").arg(sheet.label(cell.person), localDate(date_));
    auto* form = new QFormLayout(this);
    form->addRow(headingLabel(others > 0 ? tr("%1, and %n more", nullptr, others).arg(title) : title));
    QDialogButtonBox* buttons = okOrCancel(this, u"accept"_qs);
    accept_ = buttons->button(QDialogButtonBox::Ok);

    const CellTimes own = ownTimesOf(person, date_, sheet.period().shifts[cell.shift]);
    for (Shift duty : sheet.problem().calendar().dutiesOf(cell.shift))
        addDuty(*form, sheet.shiftType(duty), timesOfDuty(sheet.shiftType(duty), date_, own).times);
    if (person.notes.contains(date_)) noteAtFirst_ = person.notes.at(date_);
    addField(form, tr("&Note:"), u"note"_qs, note_)->setText(noteAtFirst_);
    note_->setMinimumWidth(fontMetrics().averageCharWidth() * 55);
    form->addRow(wrappedLabel(
        tr("The note shows on the person's own page and in their calendar, but not on the wall.")));
    form->addRow(buttons);
    if (!duties_.empty())
        buttons->addButton(actionButton(tr("&Usual times"), u"usualTimes"_qs,
                                        [this] {
                                            for (const DutyFields& duty : duties_)
                                                duty.show(duty.shift.times.on(date_));
                                        }),
                           QDialogButtonBox::ResetRole);
    (duties_.empty() ? note_ : duties_.front().start)->setFocus(Qt::TabFocusReason);
    check();
}

void CellDialog::addDuty(QFormLayout& form, const ShiftType& shift, const ShiftTimes& times) {
    const DutyFields& duty = duties_.emplace_back(DutyFields{shift, times});
    duty.amount->setDecimals(times.counted ? 2 : 0);
    duty.amount->setMaximum(times.counted ? 24 : 24 * 60);
    duty.amount->setSuffix(times.counted ? tr(" h") : tr(" min"));
    duty.show(times);
    auto* row = new QHBoxLayout;
    const auto add = [row](const QString& title, const char* name, QWidget* field) {
        field->setObjectName(name);
        field->setAccessibleName(title);
        row->addWidget(new QLabel(title));
        row->addWidget(field);
    };
    add(tr("Start"), "start", duty.start);
    add(tr("End"), "end", duty.end);
    add(times.counted ? tr("Hours counted") : tr("Break"), "amount", duty.amount);
    row->addStretch();
    auto* name = new QLabel(tr("%1:").arg(shift.title()));
    name->setTextFormat(Qt::PlainText);
    form.addRow(name, row);
    duty.paid->setObjectName("paid");
    duty.paid->setTextFormat(Qt::PlainText);
    form.addRow(QString(), duty.paid);
    for (QLineEdit* field : {duty.start, duty.end}) {
        field->setMaximumWidth(fontMetrics().horizontalAdvance(u"00:00 pm"_qs) + 16);
        connect(field, &QLineEdit::textChanged, this, &CellDialog::check);
    }
    connect(duty.amount, &QDoubleSpinBox::valueChanged, this, &CellDialog::check);
}

void CellDialog::check() {
    bool isSound = true;
    for (const DutyFields& duty : duties_) {
        QString fault;
        try {
            const ShiftTimes times = duty.read();
            const ShiftTimes& usual = duty.shift.times.on(date_);
            const QDate start = timesOfDuty(duty.shift, date_, {{duty.shift.id, times}}).date;
            QString text = tr("%1 paid").arg(localHours(paidLength(times)));
            if (times != usual)
                text = tr("%1 paid, in place of %2")
                           .arg(localHours(paidLength(times)), localHours(paidLength(usual)));
            duty.paid->setText(start == date_ ? text
                                              : tr("%1. It starts on %2.").arg(text, localDate(start)));
            if (!times.counted && times.unpaidBreak > clockLength(times))
                fault = tr("The break does not fit into the shift.");
        } catch (const setup::Unreadable&) {
            fault = tr("Type times such as 14:30.");
        }
        if (fault.isEmpty()) continue;
        duty.paid->setText(fault);
        isSound = false;
    }
    accept_->setEnabled(isSound);
}

std::optional<QString> CellDialog::note() const {
    return note_->text() == noteAtFirst_ ? std::nullopt : std::optional(note_->text());
}

CellTimes CellDialog::times() const {
    CellTimes changed;
    for (const DutyFields& duty : duties_)
        if (const ShiftTimes times = duty.read(); times != duty.atFirst) changed[duty.shift.id] = times;
    return changed;
}

}  // namespace rosterfront
