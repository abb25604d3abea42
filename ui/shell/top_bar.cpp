#include "ui/shell/top_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QToolButton>

#include "ui/common/actions.h"
#include "ui/common/theme.h"

namespace rosterfront {

TopBar::TopBar(QWidget* periodStrip, const PeriodActions& period, QAction* setUp, QMenu* imports,
               QAction* exportRoster, QWidget* parent)
    : QWidget(parent) {
    auto* addPeriod = new QToolButton;
    period.addNext->setIconText(tr("+ New period"));
    addPeriod->setDefaultAction(period.addNext);
    addPeriod->setAutoRaise(true);

    plan_->setObjectName("planButton");
    plan_->setFont(boldFont(font()));
    plan_->setMinimumWidth(fontMetrics().averageCharWidth() * 18);
    const auto present = [&period] { return period.stop->isEnabled() ? period.stop : period.plan; };
    const auto relabel = [this, present] {
        plan_->setText(withoutMnemonic(present()->iconText()));
        plan_->setToolTip(present()->shortcut().toString(QKeySequence::NativeText));
    };
    relabel();
    accentPlan();
    connect(period.stop, &QAction::enabledChanged, this, relabel);
    connect(plan_, &QPushButton::clicked, this, [present] { present()->trigger(); });

    import_->setText(withoutMnemonic(imports->menuAction()->iconText()));
    import_->setObjectName("importButton");
    import_->setMenu(imports);
    ownSheet_->setObjectName("ownSheetButton");
    ownSheet_->setToolTip(tr("This is a sample. Make your own workplace from a roster that you have made."));
    connect(ownSheet_, &QPushButton::clicked, this, &TopBar::ownSheetWanted);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(periodStrip);
    row->addWidget(addPeriod);
    row->addStretch(1);
    for (QPushButton* button :
         {ownSheet_, import_, buttonFor(setUp), plan_, buttonFor(period.publish), buttonFor(exportRoster)})
        row->addWidget(button);
    showWayOutOfSample(false);
}

void TopBar::showWayOutOfSample(bool isSample) {
    import_->setVisible(!isSample);
    ownSheet_->setVisible(isSample);
}

void TopBar::accentPlan() {
    QPalette accent = palette();
    accent.setColor(QPalette::Button, accent.color(QPalette::Active, QPalette::Highlight).darker(125));
    accent.setColor(QPalette::ButtonText, accent.color(QPalette::Active, QPalette::HighlightedText));
    plan_->setPalette(accent);
}

void TopBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) accentPlan();
}

}  // namespace rosterfront
