#include "ui/shell/top_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QToolButton>

#include "ui/common/actions.h"
#include "ui/common/theme.h"

namespace rosterfront {

TopBar::TopBar(QWidget* monthStrip, const MonthActions& month, QAction* setUp, QMenu* imports,
               QAction* exportRoster, QWidget* parent)
    : QWidget(parent) {
    auto* addMonth = new QToolButton;
    month.addNext->setIconText(tr("+ New month"));
    addMonth->setDefaultAction(month.addNext);
    addMonth->setAutoRaise(true);

    plan_->setObjectName("planButton");
    plan_->setFont(boldFont(font()));
    plan_->setMinimumWidth(fontMetrics().averageCharWidth() * 18);
    const auto present = [&month] { return month.stop->isEnabled() ? month.stop : month.plan; };
    const auto relabel = [this, present] {
        plan_->setText(withoutMnemonic(present()->iconText()));
        plan_->setToolTip(present()->shortcut().toString(QKeySequence::NativeText));
    };
    relabel();
    accentPlan();
    connect(month.stop, &QAction::enabledChanged, this, relabel);
    connect(plan_, &QPushButton::clicked, this, [present] { present()->trigger(); });

    auto* import = new QPushButton(withoutMnemonic(imports->menuAction()->iconText()));
    import->setObjectName("importButton");
    import->setMenu(imports);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(monthStrip);
    row->addWidget(addMonth);
    row->addStretch(1);
    for (QPushButton* button :
         {import, buttonFor(setUp), plan_, buttonFor(month.publish), buttonFor(exportRoster)})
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
