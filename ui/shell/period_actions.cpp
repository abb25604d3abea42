#include "ui/shell/period_actions.h"

#include "ui/common/actions.h"
#include "ui/common/messages.h"
#include "ui/mend/replan_dialog.h"
#include "ui/mend/versions_dialog.h"
#include "ui/readiness/readiness.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {

PeriodActions::PeriodActions(Document& document, Planner& planner, QMenu& menu, QWidget* window)
    : QObject(window), document_(document), planner_(planner), window_(window), questions_(document, window) {
    plan = addCommand(menu, "plan", tr("&Plan"), Qt::Key_F5, [this] { startPlanning(); });
    stop = addCommand(menu, "stop", tr("&Stop"), Qt::Key_Escape, [this] { planner_.stop(); });
    pause = addCommand(menu, "pause", {}, Qt::Key_F7, [this] { planner_.setPaused(!planner_.isPaused()); });
    keepSearching = addCommand(menu, "keepSearching", tr("&Keep searching"), Qt::SHIFT | Qt::Key_F5,
                               [this] { searchOn(); });
    keepSearching->setToolTip(tr("Goes on from the rosters found so far"));
    replan_ = addCommand(menu, "replan", tr("Replan with the &fewest changes…"), {},
                         [this] { replan({}, document_.sheet().problem().days()); });
    menu.addSeparator();
    publish = addCommand(menu, "publish", {}, {}, [this] { publishPeriod(); });
    publish->setToolTip(
        tr("Keeps the roster as a numbered version. Later changes are marked, and the periods around it are "
           "planned to fit it"));
    versions_ = addCommand(menu, "versions", tr("&Versions…"), {}, [this] {
        document_.settle();
        VersionsDialog(document_, window_).exec();
    });
    unpublish_ =
        addCommand(menu, "unpublish", tr("Back to a &draft"), {}, [this] { document_.setPublished(false); });
    menu.addSeparator();
    addCommand(menu, "previousMonth", tr("Go to the period &before"), Qt::CTRL | Qt::Key_PageUp,
               [this] { document_.showPeriod(document_.periodIndex() - 1); });
    addCommand(menu, "nextMonth", tr("Go to the period &after"), Qt::CTRL | Qt::Key_PageDown,
               [this] { document_.showPeriod(document_.periodIndex() + 1); });
    menu.addSeparator();
    addNext = addCommand(menu, "addMonth", tr("&New period"), Qt::CTRL | Qt::Key_M,
                         [this] { addPeriod(addNextPeriod); });
    addNext->setToolTip(tr("Adds the next period, with the same set-up"));
    addCommand(menu, "addEarlierMonth", tr("New period at the s&tart"), {},
               [this] { addPeriod(addPreviousPeriod); });
    clear_ =
        addCommand(menu, "clearMonth", tr("&Clear this period's rosters"), {}, [this] { clearPeriod(); });
    remove_ = addCommand(menu, "removeMonth", tr("&Remove this period"), {}, [this] { removePeriod(); });

    connect(&document_, &Document::changed, this, &PeriodActions::refresh);
    connect(&planner_, &Planner::changed, this, &PeriodActions::refresh);
    refresh();
}

void PeriodActions::refresh() {
    const Period& period = document_.period();
    plan->setEnabled(!planner_.isRunning());
    stop->setEnabled(planner_.isRunning());
    pause->setText(planner_.isPaused() ? tr("Resum&e") : tr("Paus&e"));
    pause->setEnabled(planner_.isRunning());
    replan_->setEnabled(period.roster.has_value());
    keepSearching->setEnabled(!planner_.isRunning() && period.front);
    const std::optional<int> version = document_.versionToPublish();
    publish->setText(!version        ? tr("Published")
                     : *version == 1 ? tr("P&ublish")
                                     : tr("P&ublish version %1").arg(*version));
    publish->setEnabled(period.roster && version);
    versions_->setEnabled(!period.versions.empty());
    unpublish_->setEnabled(period.published);
    clear_->setEnabled(period.roster || period.front);
    remove_->setEnabled(document_.workplace().periods.size() > 1);
}

void PeriodActions::takeNextStep() {
    if (const std::optional<Lack> lack = Readiness::lackOf(document_.sheet()))
        SetupLauncher(document_, window_).open(lack->page);
    else
        startPlanning();
}

bool PeriodActions::isReady() {
    const std::optional<Lack> lack = Readiness::lackOf(document_.sheet());
    if (lack && ask(window_, tr("%1 cannot be planned yet.").arg(periodTitle(document_.period())), lack->text,
                    {lack->remedy}))
        SetupLauncher(document_, window_).open(lack->page);
    return !lack;
}

void PeriodActions::startPlanning() {
    if (!isReady()) return;
    const Questions::Replanning answer = questions_.askBeforePlanning();
    if (answer != Questions::Replanning::Cancel)
        planner_.plan(answer == Questions::Replanning::OpenSuggested);
}

void PeriodActions::searchOn(const std::optional<Region>& focus) {
    document_.settle();
    if (isReady()) planner_.plan(document_.showsSuggestion() && !document_.period().published, focus);
}

void PeriodActions::replan(const std::vector<PersonIndex>& absent, DayRange days) {
    planner_.keepOpenRoster();
    document_.settle();
    ReplanDialog(document_, absent, days, window_).exec();
}

void PeriodActions::publishPeriod() {
    planner_.keepOpenRoster();
    if (questions_.mayHandOut(tr("Publish anyway"))) document_.setPublished(true);
}

void PeriodActions::addPeriod(int (*add)(Workplace&)) {
    Workplace longer = document_.workplace();
    const Period added = longer.periods[add(longer)];
    document_.change(tr("Add %1").arg(periodTitle(added)), add, added.first);
}

void PeriodActions::clearPeriod() {
    const Period& period = document_.period();
    if ((!period.edited && !period.published && period.shortlist.empty()) ||
        confirm(window_, tr("Clear the roster of %1?").arg(periodTitle(period)),
                tr("Leave, wishes and pins stay. Undo brings the roster back."), tr("Clear it")))
        document_.clearPeriod();
}

void PeriodActions::removePeriod() {
    const QString title = periodTitle(document_.period());
    if (document_.period().roster && !confirm(window_, tr("Remove %1 with its roster?").arg(title),
                                              tr("Undo brings it back."), tr("Remove it")))
        return;
    const int index = document_.periodIndex();
    document_.change(
        tr("Remove %1").arg(title),
        [index](Workplace& workplace) { workplace.periods.erase(workplace.periods.begin() + index); },
        document_.workplace().periods[index == 0 ? 1 : index - 1].first);
}

}  // namespace rosterfront
