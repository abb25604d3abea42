#include "ui/document/document.h"

#include <QScopedValueRollback>
#include <mutex>

#include "ui/document/commands.h"
#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// Someone who is not employed in a period has a row in it only while its roster gives them a shift. The same
/// goes for a post or a pair of duties that is no longer offered.
bool hasRowsFor(const PeriodProblem& period, const std::optional<StoredRoster>& roster) {
    if (!roster) return true;
    const std::set<PersonId> people(period.people.begin(), period.people.end());
    return std::ranges::all_of(*roster, [&](const auto& row) {
        return std::ranges::all_of(row.second, [&, hasRow = people.contains(row.first)](Assignment cell) {
            return hasRow ? cell.isPlain() || period.offers(cell) : cell == noShift;
        });
    });
}

int lastPlannedPeriod(const Workplace& workplace) {
    int index = static_cast<int>(workplace.periods.size()) - 1;
    while (index > 0 && !workplace.periods[index].roster) --index;
    return index;
}

Roster shownRoster(const PeriodSheet& sheet) {
    Roster roster = sheet.problem().emptyRoster();
    for (PersonIndex person : roster.people())
        for (Day day : roster.days()) roster.set(person, day, sheet.shownShift(person, day));
    return roster;
}

void openIn(Period& period, StoredRoster roster) {
    period.roster = std::move(roster);
    period.edited = false;
}

}  // namespace

Document::Document(QObject* parent) : QObject(parent) {
    load({});
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::changed);
}

Document::~Document() {
    undoStack_.disconnect(this);  // it signals while it is destroyed
}

void Document::load(Workplace workplace, const QString& path) {
    if (workplace.periods.empty()) workplace.periods.push_back(monthAround(QDate::currentDate()));
    settle();
    workplace_ = std::move(workplace);
    path_ = path;
    entered_ = {};
    refresh(lastPlannedPeriod(workplace_), true);
    undoStack_.clear();
}

struct Document::Snapshot {
    std::shared_ptr<const SheetFrame> frame;
    std::vector<Period> periods;
    std::once_flag joined;
    Workplace whole;
};

std::function<const Workplace&()> Document::snapshot() const {
    std::shared_ptr<Snapshot> shared = snapshot_.lock();
    if (!shared) {
        snapshot_ = shared = std::make_shared<Snapshot>();
        shared->frame = sheet_->frame();
        shared->periods = workplace_.periods;
    }
    return [shared]() -> const Workplace& {
        std::call_once(shared->joined, [&] {
            shared->whole = shared->frame->setup;
            shared->whole.periods = std::move(shared->periods);
        });
        return shared->whole;
    };
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    emit changed();
}

void Document::showPeriod(int index) {
    if (index == periodIndex_ || index < 0 || index >= std::ssize(workplace_.periods)) return;
    settle();
    refresh(index, false);
}

void Document::refresh(int periodIndex, bool setupChanged) {
    snapshot_.reset();
    periodIndex_ = periodIndex;
    const bool entering = std::exchange(entered_, period().first) != period().first;
    const bool keepsFrame = !setupChanged && !entering && hasRowsFor(sheet_->period(), period().roster);
    const auto isUpToDate = [&](const std::shared_ptr<PeriodSheet>& sheet) {
        return keepsFrame && sheet && sheet->frame() == sheet_->frame() && sheet->hasRoster() &&
               period().roster && sheet->roster() == sheet->period().toRoster(*period().roster);
    };
    if (isUpToDate(checked_))
        sheet_ = checked_;
    else if (!isUpToDate(sheet_))
        sheet_ = std::make_shared<PeriodSheet>(
            keepsFrame ? sheet_->frame() : std::make_shared<const SheetFrame>(workplace_, periodIndex_),
            period().roster);
    findPendingChanges();
    if (entering) emit periodEntered();
    emit sheetReplaced();
    emit changed();
}

void Document::change(const QString& name, const std::function<void(Workplace&)>& edit, QDate show) {
    if (show.isValid()) settle();
    Workplace edited = workplace_;
    edit(edited);
    if (edited == workplace_ || edited.periods.empty()) return;
    if (const std::vector<Flaw> flaws = validate(edited); !flaws.empty()) {
        emit refused(tr("%1: %2").arg(flaws.front().place, flaws.front().cause));
        return;
    }
    keepCalendarIds(workplace_, edited);
    const int shown = periodOn(edited, show.isValid() ? show : period().first).value_or(0);
    undoStack_.push(new WorkplaceCommand(*this, name, std::move(edited), shown));
}

void Document::setCells(const QString& name, const std::vector<Duty>& cells) {
    if (!sheet_->hasRoster()) {
        Roster roster = shownRoster(*sheet_);
        const Roster before = roster;
        for (const Duty& cell : cells) roster.set(cell.person, cell.day, cell.shift);
        if (roster == before) return;
        Period started = period();
        started.roster = sheet_->period().toStored(roster);
        started.edited = true;
        replacePeriod(name, std::move(started));
        return;
    }
    std::vector<CellsCommand::Cell> different;
    for (const Duty& cell : cells)
        if (sheet_->roster().at(cell.person, cell.day) != cell.shift)
            different.push_back(
                {sheet_->period().people[cell.person], cell.day, sheet_->period().shifts[cell.shift]});
    if (!different.empty()) undoStack_.push(new CellsCommand(*this, name, std::move(different)));
}

void Document::pickRoster(StoredRoster roster) {
    Period picked = period();
    openIn(picked, std::move(roster));
    replacePeriod(tr("Pick a roster"), std::move(picked), Series::Picks);
}

void Document::followSuggestion(StoredRoster roster, std::shared_ptr<PeriodSheet> checked) {
    const QScopedValueRollback hint(checked_, std::move(checked));
    Period planned = period();
    openIn(planned, std::move(roster));
    replacePeriod(tr("Plan %1").arg(periodTitle(period())), std::move(planned), Series::Suggestions);
}

void Document::storeFront(std::shared_ptr<const StoredFront> front, bool openSuggested,
                          std::shared_ptr<PeriodSheet> checked) {
    const QScopedValueRollback hint(checked_, std::move(checked));
    Period planned = period();
    if (openSuggested) openIn(planned, front->suggested);
    planned.front = std::move(front);
    replacePeriod(tr("Plan %1").arg(periodTitle(period())), std::move(planned), Series::LastSuggestion);
}

void Document::setShortlisted(bool shortlisted) {
    Period marked = period();
    if (!marked.roster) return;
    std::erase(marked.shortlist, *marked.roster);
    if (shortlisted) marked.shortlist.push_back(*marked.roster);
    // Edits are safe on the shortlist, and at risk again once they are off it.
    const bool onFront =
        showsSuggestion() || (marked.front && std::ranges::count(marked.front->rosters, *marked.roster) > 0);
    marked.edited = !shortlisted && !onFront;
    replacePeriod(shortlisted ? tr("Add to the shortlist") : tr("Take off the shortlist"), std::move(marked));
}

std::optional<int> Document::versionToPublish() const {
    const auto versions = static_cast<int>(period().versions.size());
    if (versions == 0 || !pendingChanges_.empty()) return versions + 1;
    return period().published ? std::nullopt : std::optional(versions);
}

void Document::setPublished(bool published) {
    Period marked = period();
    marked.published = false;
    if (published && marked.roster) publish(workplace_, marked, QDate::currentDate());
    replacePeriod((published ? tr("Publish %1") : tr("Unpublish %1")).arg(periodTitle(period())),
                  std::move(marked));
}

void Document::clearPeriod() {
    settle();
    replacePeriod(tr("Clear %1").arg(periodTitle(period())),
                  {.first = period().first, .days = period().days, .versions = period().versions});
}

void Document::replacePeriod(const QString& name, Period period, Series series) {
    if (period != this->period()) undoStack_.push(new PeriodCommand(*this, name, std::move(period), series));
}

}  // namespace rosterfront
