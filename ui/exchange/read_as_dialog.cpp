#include "ui/exchange/read_as_dialog.h"

#include <QComboBox>

#include "ui/common/controls.h"

namespace rosterfront {

ReadAsDialog::ReadAsDialog(const QString& selected, const QStringList& names, QWidget* parent)
    : QDialog(parent), text_(new QComboBox), other_(new QComboBox) {
    setObjectName("readAsDialog");
    setWindowTitle(tr("Correct a name or text"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    form->addRow(
        wrappedLabel(tr("Join two spellings of a name, or put a cell right. Your file is not changed.")));
    addField(form, tr("&Wherever it says:"), u"replaced"_qs, text_);
    addField(form, tr("&Read:"), u"replacement"_qs, other_);
    for (QComboBox* box : {text_, other_}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(36);
        box->addItems(names);
        box->setEditText(selected);
    }
    form->addRow(okOrCancel(this, u"readAsOk"_qs));
    (selected.isEmpty() ? text_ : other_)->setFocus();
}

QString ReadAsDialog::text() const {
    return text_->currentText().simplified();
}

QString ReadAsDialog::other() const {
    return other_->currentText().simplified();
}

}  // namespace rosterfront
