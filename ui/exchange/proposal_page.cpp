#include "ui/exchange/proposal_page.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

#include "ui/common/controls.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/time_zone_box.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

constexpr int mustColumn = 1;

Qt::CheckState tickOf(bool isTicked) {
    return isTicked ? Qt::Checked : Qt::Unchecked;
}

}  // namespace

ProposalPage::ProposalPage(Inquiry& inquiry, QWidget* parent)
    : QWidget(parent),
      inquiry_(inquiry),
      list_(new QTreeWidget),
      name_(new QLineEdit),
      zone_(timeZoneBox()),
      preset_(new QComboBox),
      presetSummary_(wrappedLabel()) {
    list_->setObjectName("proposals");
    list_->setAccessibleName(tr("What your rosters show"));
    list_->setHeaderLabels({tr("What your rosters show"), {}});
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(mustColumn, QHeaderView::ResizeToContents);
    list_->setUniformRowHeights(true);
    list_->setAlternatingRowColors(true);
    connect(list_, &QTreeWidget::itemChanged, this, &ProposalPage::takeTicks);

    for (Preset preset : allPresets) preset_->addItem(presetTitle(preset));
    preset_->setCurrentIndex(static_cast<int>(Preset::EuMinimums));
    connect(preset_, &QComboBox::currentIndexChanged, this, [this](int preset) {
        inquiry_.answer(keys::preset, QString::number(preset));
        emit answered();
    });
    connect(zone_, &QComboBox::currentIndexChanged, this,
            [this](int zone) { inquiry_.answer(keys::timeZone, zone_->itemText(zone)); });

    name_->setMinimumWidth(fontMetrics().averageCharWidth() * 40);
    name_->setMaxLength(80);
    connect(name_, &QLineEdit::textEdited, this,
            [this](const QString& name) { inquiry_.answer(keys::workplaceName, name.simplified()); });

    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    addField(form, tr("The &name above each roster:"), "workplaceName", name_);
    addTimeZoneField(form, tr("The workplace's &time zone:"), zone_);
    addField(form, tr("&Rules to start from:"), "preset", preset_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form);
    layout->addWidget(presetSummary_);
    layout->addWidget(list_, 1);
    layout->addWidget(
        wrappedLabel(tr("Untick what is not so. Plan never gives anyone a shift that is not theirs. "
                        "It keeps to the rest where it can, and "
                        "always if you tick “Must”. You can change all of it later under Set-up.")));
}

void ProposalPage::takeTicks(const QTreeWidgetItem* item) {
    if (!item->parent()) return;
    inquiry_.answer(item->data(0, Qt::UserRole).toString(), item->checkState(0) != Qt::Checked ? keys::no
                                                            : item->checkState(mustColumn) == Qt::Checked
                                                                ? keys::must
                                                                : QString());
}

void ProposalPage::setReading(const Imported& imported) {
    if (imported.error) return;
    presetSummary_->setText(presetSummary(allPresets.at(preset_->currentIndex())));
    if (!name_->isModified()) name_->setText(imported.workplace.name);
    const QSignalBlocker quietZone(zone_);
    showTimeZone(zone_, imported.workplace.timeZone);
    QStringList texts;
    for (const Proposal& proposal : imported.proposals) texts << proposal.text;
    if (texts == std::exchange(texts_, texts)) return;

    const QSignalBlocker quietList(list_);
    list_->clear();
    std::map<Habit::Topic, QTreeWidgetItem*> topics;
    for (const Proposal& proposal : imported.proposals) {
        QTreeWidgetItem*& topic = topics[proposal.topic];
        if (!topic) {
            topic = new QTreeWidgetItem(list_, {titleOf(proposal.topic)});
            topic->setFlags(topic->flags() | Qt::ItemIsAutoTristate);
            topic->setFont(0, boldFont(font()));
        }
        auto* item = new QTreeWidgetItem(topic, {proposal.text, proposal.isMust ? tr("Must") : QString()});
        item->setData(0, Qt::UserRole, proposal.key);
        item->setToolTip(0, asHtml(proposal.text));
        item->setCheckState(0, tickOf(proposal.isTicked));
        if (proposal.isMust) item->setCheckState(mustColumn, tickOf(*proposal.isMust));
    }
    // A line for each person would push the rules out of sight.
    constexpr int mostOpen = 8;
    for (const auto& [topic, item] : topics) {
        item->setExpanded(item->childCount() <= mostOpen || topic == Habit::Topic::Stopped ||
                          topic == Habit::Topic::Rules);
        item->setText(0, tr("%1 (%2)").arg(item->text(0), QLocale().toString(item->childCount())));
    }
}

}  // namespace rosterfront
