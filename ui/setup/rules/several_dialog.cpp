#include "ui/setup/rules/several_dialog.h"

#include "ui/common/controls.h"
#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

SeveralDialog::SeveralDialog(Use use, bool hasDates, QWidget* parent) : QDialog(parent) {
    setObjectName("severalDialog");
    setWindowTitle(tr("Choose several"));
    setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*this, QSize(480, 520));
    list_->setObjectName("several");
    list_->setAccessibleName(windowTitle());
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* changed) {
        if (!changed->isSelected()) return;
        for (QListWidgetItem* item : list_->selectedItems()) item->setCheckState(changed->checkState());
    });
    allBut_->setObjectName("allBut");
    dates_->setPlaceholderText(tr("With semicolons between them"));
    name_->setPlaceholderText(tr("Optional, to use it in other rules"));

    auto* column = new QVBoxLayout(this);
    auto* form = new QFormLayout;
    column->addWidget(list_, 1);
    column->addLayout(form);
    column->addWidget(notice_);
    column->addWidget(okOrCancel(this, u"takeSeveral"_qs));
    form->addRow(allBut_);
    addField(form, tr("More &dates:"), u"moreDates"_qs, dates_);
    addField(form, tr("Keep as a set &named:"), u"setName"_qs, name_);
    form->setRowVisible(allBut_, use == Use::InRule);
    form->setRowVisible(dates_, hasDates);
    form->setRowVisible(name_, use == Use::InRule);
}

void SeveralDialog::add(const QString& text, bool isTicked) {
    (new QListWidgetItem(text, list_))->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
}

void SeveralDialog::accept() {
    try {
        typedDates_.clear();
        for (const QString& text : dates_->text().split(u';'))
            if (!text.trimmed().isEmpty()) typedDates_.insert(CellText::readDate(text.trimmed()));
        QDialog::accept();
    } catch (const Unreadable& unreadable) {
        notice_->setText(unreadable.cause);
    }
}

}  // namespace rosterfront::setup
