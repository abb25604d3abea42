#include "ui/setup/sheet/sheet_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QVBoxLayout>

#include "ui/common/controls.h"

namespace rosterfront::setup {

SheetDialog::SheetDialog(Draft& draft, QWidget* parent, const QString& objectName, const QString& title,
                         const QString& intro, const std::function<Sheet()>& makeSheet)
    : QDialog(parent),
      view_(new SheetView(draft, objectName, title)),
      buttons_(new QDialogButtonBox),
      draft_(draft) {
    setObjectName(objectName + u"Dialog"_qs);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*this, QSize(560, 400));
    view_->horizontalHeader()->setStretchLastSection(true);
    buttons_->addButton(actionButton(SheetView::tr("&Done"), u"done"_qs, [this] { accept(); }),
                        QDialogButtonBox::AcceptRole);
    auto* notice = new Notice;
    auto* column = new QVBoxLayout(this);
    column->addWidget(wrappedLabel(intro));
    column->addWidget(view_, 1);
    column->addWidget(notice);
    column->addWidget(buttons_);

    view_->setSheet(makeSheet());
    view_->setFocus();
    connect(&draft, &Draft::refused, notice, &Notice::setText);
    const auto refreshing = connect(&draft, &Draft::changed, this, [=, this] {
        notice->setText({});
        view_->setSheet(makeSheet());
    });
    // What the sheet is about may be gone by the time the window is deleted.
    connect(this, &QDialog::finished, this, [refreshing] { disconnect(refreshing); });
}

void SheetDialog::addSheetAbove(const QString& objectName, const QString& title,
                                const std::function<Sheet()>& makeSheet) {
    auto* above = new SheetView(draft_, objectName, title);
    above->horizontalHeader()->setStretchLastSection(true);
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, above, 1);
    above->setSheet(makeSheet());
    const auto refreshing = connect(&draft_, &Draft::changed, this, [=] { above->setSheet(makeSheet()); });
    connect(this, &QDialog::finished, this, [refreshing] { disconnect(refreshing); });
}

void SheetDialog::addButton(QPushButton* button) {
    buttons_->addButton(button, QDialogButtonBox::ActionRole);
}

void SheetDialog::done(int result) {
    view_->setFocus();  // ends an edit that is under way
    QDialog::done(result);
}

}  // namespace rosterfront::setup
