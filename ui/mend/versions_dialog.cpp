#include "ui/mend/versions_dialog.h"

#include "ui/common/controls.h"
#include "ui/mend/effect_wording.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {

VersionsDialog::VersionsDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      list_(new Listing("versionList", tr("Versions"),
                        {tr("Name", "of a person"), tr("Date"), tr("Was"), tr("Becomes")})) {
    const Period& period = document.period();
    setWindowTitle(tr("Versions of %1").arg(periodTitle(period)));
    if (!document.pendingChanges().empty()) addVersion(tr("Not handed out yet"), document.pendingChanges());
    for (auto number = static_cast<int>(period.versions.size()); number > 1; --number)
        addVersion(versionTitle(period, number), Edition(period, number).changesSince({period, number - 1}));
    addVersion(versionTitle(period, 1), {});

    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
    QPushButton* back = actionButton(tr("Go &back to this version"), u"goBack"_qs, [this] { goBack(); });
    back->setToolTip(tr("Takes its shifts and times back into the grid. No version is lost"));
    back->setEnabled(false);
    buttons->addButton(back, QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list_);
    layout->addWidget(buttons);
    resizeWithinScreen(*this, QSize(fontMetrics().averageCharWidth() * 95, fontMetrics().height() * 28));
    connect(list_, &QTreeWidget::currentItemChanged, back,
            [this, back] { back->setEnabled(chosenVersion().has_value()); });
}

void VersionsDialog::addVersion(const QString& title, const std::vector<CellChange>& changes) {
    constexpr std::size_t mostListed = 200;
    const Workplace& workplace = document_.workplace();
    const std::vector<QString> labels = personLabels(workplace);
    QTreeWidgetItem* heading = list_->addHeading(title);
    for (const auto& [person, date, was, now] :
         std::span(changes).first(std::min(changes.size(), mostListed)))
        list_->addLine(
            {labels[findById(workplace.people, person) - workplace.people.data()], localDate(date),
             EffectWording::state(workplace, was, date), EffectWording::state(workplace, now, date)},
            heading);
    if (changes.size() > mostListed)
        list_->addLine({tr("… and %n more", nullptr, static_cast<int>(changes.size() - mostListed))},
                       heading);
}

std::optional<int> VersionsDialog::chosenVersion() const {
    const int number = list_->topLevelItemCount() - list_->currentLine();
    return number <= std::ssize(document_.period().versions) ? std::optional(number) : std::nullopt;
}

void VersionsDialog::goBack() {
    if (const std::optional<int> number = chosenVersion())
        document_.change(tr("Go back to version %1").arg(*number), [&](Workplace& workplace) {
            goBackToVersion(workplace, document_.periodIndex(), *number);
        });
    accept();
}

}  // namespace rosterfront
