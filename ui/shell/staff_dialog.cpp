#include "ui/shell/staff_dialog.h"

#include <QFormLayout>
#include <QPushButton>

#include "files/input/staff_table.h"
#include "ui/common/controls.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/validate.h"

namespace rosterfront {

StaffDialog::StaffDialog(Input table, QWidget* parent) : QDialog(parent), table_(std::move(table)) {
    setWindowTitle(tr("Open a demand table"));
    const Workplace& workplace = table_.workplace;
    const int needed = peopleNeeded(workplace);
    auto* introduction =
        new QLabel(tr("The table gives the demand from %1 to %2. People needed to cover it, at five days' "
                      "work a week: about %3.")
                       .arg(QLocale().toString(workplace.periods.front().first, QLocale::ShortFormat),
                            QLocale().toString(workplace.periods.back().last(), QLocale::ShortFormat),
                            QLocale().toString(needed)));
    for (QLabel* label : {introduction, notices_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    introduction->setMinimumWidth(fontMetrics().averageCharWidth() * 60);
    people_->setObjectName("people");
    people_->setRange(1, mostPeople);
    people_->setValue(needed);
    people_->selectAll();
    const WorkRule& rule = *findNamed(workplace.rules, RuleKind::MostDaysInARow);
    daysInARow_->setObjectName("daysInARow");
    daysInARow_->setRange(1, numberRangeOf(rule).most);
    daysInARow_->setValue(rule.number);
    auto* read = new QPushButton(tr("&Read names from a staff table…"));
    read->setAutoDefault(false);
    connect(read, &QPushButton::clicked, this, &StaffDialog::readStaff);
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Open | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(introduction);
    form->addRow(tr("&People:"), people_);
    form->addRow(QString(), read);
    form->addRow(tr("&Most days in a row:"), daysInARow_);
    form->addRow(notices_);
    form->addRow(buttons);
    showNotices({});
}

void StaffDialog::showNotices(const QStringList& more) {
    notices_->setText((table_.notices + more).join('\n'));
    notices_->setVisible(!notices_->text().isEmpty());
}

void StaffDialog::readStaff() {
    const QString path = FileDialogs::toRead(this, tr("Staff table"), FileDialogs::tableFilter());
    if (path.isEmpty()) return;
    try {
        StaffTable staff = readStaffTable(path);
        named_ = std::move(staff.people);
        people_->setValue(static_cast<int>(named_.size()));
        people_->setEnabled(false);
        showNotices(staff.notices);
    } catch (const InputError& error) {
        showError(this, tr("The staff table cannot be read."), error.message());
    }
}

Workplace StaffDialog::workplace() const {
    Workplace workplace = table_.workplace;
    workplace.people = named_;
    if (named_.empty()) setEqualPeople(workplace, people_->value());
    workplace.rules = paperRules(workplace.shifts, daysInARow_->value());
    return workplace;
}

}  // namespace rosterfront
