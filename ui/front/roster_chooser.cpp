#include "ui/front/roster_chooser.h"

#include <QBoxLayout>
#include <QMenu>

#include "ui/common/actions.h"
#include "ui/front/choice_wording.h"
#include "ui/front/compare_dialog.h"
#include "ui/front/filter_dialog.h"

namespace rosterfront {

RosterChooser::RosterChooser(Document& document, FrontState& state, QMenu& menu, QWidget* parent)
    : QWidget(parent),
      document_(document),
      state_(state),
      table_(new FrontTable(state)),
      shortlist_(addCommand(menu, "shortlist", {}, Qt::CTRL | Qt::Key_L,
                            [this] { document_.setShortlisted(!document_.isShortlisted()); })),
      compare_(addCommand(menu, "compare", tr("&Compare…"), Qt::CTRL | Qt::Key_K, [this] { compare(); })),
      filter_(addCommand(menu, "filter", {}, {}, [this] { FilterDialog(state_, window()).exec(); })) {
    shortlist_->setToolTip(tr("The shortlist is saved with the period, and outlasts planning again"));
    compare_->setToolTip(tr("Two rosters side by side. Hold Ctrl and click a row to choose the second."));
    setFocusProxy(table_);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(2, 0, 2, 2);
    for (QAction* action : {shortlist_, compare_, filter_}) buttons->addWidget(buttonFor(action));
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(table_, 1);
    layout->addLayout(buttons);
    connect(&state_, &FrontState::changed, this, &RosterChooser::refresh);
    refresh();
}

void RosterChooser::refresh() {
    const Period& period = document_.period();
    shortlist_->setText(document_.isShortlisted() ? tr("Take off the short&list")
                                                  : tr("Add to the short&list"));
    shortlist_->setEnabled(period.roster && period.front);
    compare_->setEnabled(period.roster && !state_.front().points.empty());
    filter_->setText(state_.filter() == FrontFilter{} ? tr("&Filter…") : tr("&Filter (on)…"));
    filter_->setEnabled(!state_.front().points.empty());
}

void RosterChooser::compare() {
    const ShownFront& front = state_.front();
    const Period& period = document_.period();
    std::vector<CompareDialog::Option> options;
    const auto offer = [&](const QString& name, const StoredRoster& roster) {
        const auto same = std::ranges::find(options, roster, &CompareDialog::Option::roster);
        if (same == options.end())
            options.push_back({name, roster});
        else
            same->name = tr("%1 = %2").arg(same->name, name);
    };

    std::vector<int> selected = table_->selectedPoints();
    std::erase(selected, state_.openPoint().value_or(-1));
    if (selected.size() < 2) offer(tr("The open roster"), period.roster.value_or(StoredRoster{}));
    for (int point : selected)
        offer(tr("Selected roster %1").arg(options.size() + (selected.size() < 2 ? 0 : 1)),
              front.storedAt(point));
    for (std::size_t place = 0; place < period.shortlist.size(); ++place)
        offer(tr("Shortlist %1").arg(place + 1), period.shortlist[place]);
    offer(tr("The suggested roster"), front.storedAt(front.suggested));
    for (const Pick& pick : front.picks)
        if (pick.kind != PickKind::Suggested)
            offer(ChoiceWording::name(pick.kind), front.storedAt(pick.roster));
    if (options.size() < 2) options.push_back(options.front());

    CompareDialog dialog(document_.sheet().frame(), std::move(options), window());
    if (dialog.exec() == QDialog::Accepted) state_.open(dialog.chosen());
}

}  // namespace rosterfront
