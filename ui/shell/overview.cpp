#include "ui/shell/overview.h"

#include <QHBoxLayout>

#include "ui/advice/advice_dialog.h"
#include "ui/algorithms/algorithms_dialog.h"
#include "ui/common/actions.h"
#include "ui/findings/findings_list.h"
#include "ui/findings/shares_table.h"
#include "ui/front/front_panel.h"
#include "ui/front/picks_panel.h"
#include "ui/front/plot_commands.h"
#include "ui/front/roster_chooser.h"
#include "ui/front/summary_panel.h"
#include "ui/shell/period_actions.h"

namespace rosterfront {

Overview::Overview(const Sources& sources, QMenu& menu, QWidget* window) : sources_(sources) {
    setObjectName("choosing");
    setChildrenCollapsible(false);
    addSizeCommands(menu);
    front_ =
        new FrontPanel(sources.document, sources.planner, sources.reviewer, sources.front, {enlarge_, fold_});
    lists_ = makeLists(menu);
    QAction* advise = addAdvice(menu);
    QAction* searchHere = (new PlotCommands(front_->plot(), menu))->searchHere();
    summary_ = new SummaryPanel(sources.document, sources.planner,
                                {sources.period.keepSearching, sources.period.pause, searchHere}, advise);
    menu.addSeparator();
    addCommand(menu, "compareAlgorithms", tr("Compare al&gorithms…"), {}, [this, window] {
        if (!sources_.period.isReady()) return;
        sources_.document.settle();
        AlgorithmsDialog(sources_.document, window).exec();
    });
    for (QWidget* part : QList<QWidget*>{front_, lists_, summary_}) addWidget(part);
    setStretchFactor(0, 5);
    setStretchFactor(1, 4);
    setSizes({570, 520, 260});

    unfold_->setObjectName("unfold");
    unfold_->setDefaultAction(fold_);
    brief_->setObjectName("brief");
    brief_->setTextFormat(Qt::PlainText);
    auto* row = new QHBoxLayout(strip_);
    row->setContentsMargins({});
    row->addWidget(brief_);
    row->addWidget(unfold_);

    connect(&front_->plot(), &FrontPlot::regionChosen, &sources.period, &PeriodActions::searchOn);
    connect(front_, &FrontPanel::nextStepWanted, &sources.period, &PeriodActions::takeNextStep);
    connect(&sources.front, &FrontState::changed, this, &Overview::showBrief);
    connect(&sources.document, &Document::changed, this, &Overview::showBrief);
}

QList<QWidget*> Overview::parts() const {
    return {front_, lists_};
}

QAction* Overview::addAdvice(QMenu& menu) {
    auto* dialog = new AdviceDialog(sources_.document, lists_);
    connect(dialog, &AdviceDialog::tried, this, &Overview::said);
    QAction* advise = addCommand(menu, "advise", tr("&What would it take?"), {}, [this, dialog] {
        if (sources_.period.isReady()) dialog->consult();
    });
    advise->setToolTip(tr("Why shifts are short or wishes refused, and what would help most"));
    return advise;
}

void Overview::addSizeCommands(QMenu& menu) {
    const auto toggle = [this](Size size) {
        return [this, size] { setSize(size_ == size ? Size::Shared : size); };
    };
    enlarge_ = addCommand(menu, "enlargePlot", {}, Qt::Key_F11, toggle(Size::Full));
    fold_ = addCommand(menu, "foldPlot", {}, Qt::SHIFT | Qt::Key_F11, toggle(Size::Folded));
    menu.addSeparator();
}

QTabWidget* Overview::makeLists(QMenu& menu) {
    auto* picks = new PicksPanel(sources_.document, sources_.planner, sources_.front);
    auto* findings = new FindingsList(sources_.document, sources_.reviewer);
    auto* shares = new SharesTable(sources_.document);
    auto* lists = new QTabWidget;
    lists->setObjectName("lists");
    lists->addTab(picks, tr("Picks"));
    lists->addTab(findings, tr("Findings"));
    lists->addTab(shares, tr("Fair shares"));
    lists->addTab(new RosterChooser(sources_.document, sources_.front, menu), tr("All rosters"));
    lists->setCurrentWidget(findings);
    connect(findings, &FindingsList::followed, this, &Overview::findingFollowed);
    connect(shares, &SharesTable::personClicked, this, &Overview::personClicked);

    // Planning is for choosing, and editing for checking. Any other list stays.
    connect(&sources_.planner, &Planner::started, this, [=, this] {
        if (lists->currentWidget() == findings) lists->setCurrentWidget(picks);
        if (size_ == Size::Folded) setSize(Size::Shared);
    });
    connect(&sources_.document, &Document::changed, this, [=, this] {
        const Period& period = sources_.document.period();
        const bool isChoosing =
            sources_.planner.isRunning() ||
            (period.front && !period.edited && sources_.document.sheet().hardBreaches() == 0);
        if (std::exchange(isChoosing_, isChoosing) && !isChoosing && lists->currentWidget() == picks)
            lists->setCurrentWidget(findings);
    });
    return lists;
}

void Overview::setSize(Size size) {
    if (size_ == Size::Shared && isVisible()) sharedSizes_ = sizes();
    const Size before = std::exchange(size_, size);
    summary_->setVisible(size != Size::Full);
    if (size == Size::Full) setSizes({7 * width() / 10, 3 * width() / 10, 0});
    if (before == Size::Full) setSizes(sharedSizes_);
    enlarge_->setText(size == Size::Full ? tr("Show the roster a&gain") : tr("&Enlarge the plot"));
    enlarge_->setIconText(size == Size::Full ? tr("Show the roster") : tr("Enlarge"));
    fold_->setText(size == Size::Folded ? tr("Show the &plot") : tr("Fold the &plot away"));
    fold_->setIconText(size == Size::Folded ? tr("Show the plot") : tr("Fold away"));
    setVisible(size != Size::Folded);
    strip_->setVisible(size != Size::Shared);
    unfold_->setVisible(size == Size::Folded);
    showBrief();
    emit fillsWindow(size == Size::Full);
}

void Overview::makeRoom() {
    if (size_ == Size::Full) setSize(Size::Shared);
}

void Overview::showBrief() {
    if (size_ != Size::Shared) brief_->setText(summary_->brief());
}

}  // namespace rosterfront
