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

    auto* import = new QPushButton(withoutMnemonic(imports->menuAction()->iconText()));
    import->setObjectName("importButton");
    import->setMenu(imports);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(periodStrip);
    row->addWidget(addPeriod);
    row->addStretch(1);
    for (QPushButton* button :
         {import, buttonFor(setUp), plan_, buttonFor(period.publish), buttonFor(exportRoster)})
        row->addWidget(button);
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
