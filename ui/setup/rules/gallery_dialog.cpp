#include "ui/setup/rules/gallery_dialog.h"

#include <QShortcut>

#include "ui/common/controls.h"
#include "ui/common/theme.h"

namespace rosterfront::setup {

GalleryDialog::GalleryDialog(const Workplace& workplace, QDate periodInView, QWidget* parent)
    : QDialog(parent), workplace_(workplace), entries_(galleryFor(workplace, periodInView)) {
    setObjectName("galleryDialog");
    setWindowTitle(tr("Add a rule"));
    setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*this, QSize(700, 580));
    search_->setObjectName("searchRules");
    search_->setPlaceholderText(tr("Search, such as “nights in a row”"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    list_->setObjectName("gallery");
    list_->setAccessibleName(tr("Rules"));
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setItemsExpandable(false);
    QDialogButtonBox* buttons = okOrCancel(this, u"takeFromGallery"_qs);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Next"));

    auto* column = new QVBoxLayout(this);
    column->addWidget(wrappedLabel(
        tr("Pick the nearest. Next you can change its numbers, shifts and days, and whom it binds.")));
    column->addWidget(search_);
    column->addWidget(list_, 1);
    column->addWidget(buttons);
    connect(search_, &QLineEdit::textChanged, this, &GalleryDialog::listMatches);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, [this](const QTreeWidgetItem* item) {
        if (item->parent()) accept();
    });
    new QShortcut(
        Qt::Key_Down, search_, list_, [this] { list_->setFocus(); }, Qt::WidgetShortcut);
    listMatches();
}

void GalleryDialog::listMatches() {
    std::vector<int> matching;
    matching.reserve(entries_.size());
    for (const GalleryEntry& entry : entries_)
        matching.push_back(closeness(workplace_, entry, search_->text()));
    // The nearest, so that the list is never empty.
    const int most = std::ranges::max(matching);
    list_->clear();
    QTreeWidgetItem* topic = nullptr;
    for (int position = 0; position < std::ssize(entries_); ++position) {
        if (matching[position] < most) continue;
        if (!topic || topic->text(0) != entries_[position].topic) {
            topic = new QTreeWidgetItem(list_, {entries_[position].topic});
            topic->setFont(0, boldFont(font()));
            topic->setFlags(Qt::ItemIsEnabled);
        }
        (new QTreeWidgetItem(topic, {entries_[position].title}))->setData(0, Qt::UserRole, position);
    }
    list_->expandAll();
    list_->setCurrentItem(list_->topLevelItem(0)->child(0));
}

WorkRule GalleryDialog::rule() const {
    const QTreeWidgetItem* item = list_->currentItem();
    return entries_[(item->parent() ? item : item->child(0))->data(0, Qt::UserRole).toInt()].rule;
}

}  // namespace rosterfront::setup
