#include "ui/document/document.h"

#include <QScopedValueRollback>

#include "ui/document/commands.h"
#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// Someone who is not employed in a month has a row in it only while its roster gives them a shift.
bool hasRowsFor(const MonthProblem& month, const std::optional<StoredRoster>& roster) {
    if (!roster) return true;
    const std::set<PersonId> people(month.people.begin(), month.people.end());
    return std::ranges::all_of(*roster, [&](const auto& row) {
        return people.contains(row.first) ||
               std::ranges::count(row.second, noShift) == std::ssize(row.second);
    });
}

int lastPlannedMonth(const Workplace& workplace) {
    int index = static_cast<int>(workplace.months.size()) - 1;
    while (index > 0 && !workplace.months[index].roster) --index;
    return index;
}

Roster shownRoster(const MonthSheet& sheet) {
    Roster roster = sheet.problem().emptyRoster();
    for (PersonIndex person : roster.people())
        for (Day day : roster.days()) roster.set(person, day, sheet.shownShift(person, day));
    return roster;
}

void openIn(Month& month, StoredRoster roster) {
    month.published = month.published && month.roster == roster;
    month.roster = std::move(roster);
    month.edited = false;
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
    if (workplace.months.empty()) workplace.months.push_back(monthAround(QDate::currentDate()));
    settle();
    workplace_ = std::move(workplace);
    path_ = path;
    entered_ = {};
    refresh(lastPlannedMonth(workplace_), true);
    undoStack_.clear();
}

std::function<Workplace()> Document::snapshot() const {
    return [frame = sheet_->frame(), months = std::make_shared<const std::vector<Month>>(workplace_.months)] {
        Workplace workplace = frame->setup;
        workplace.months = *months;
        return workplace;
    };
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    emit changed();
}

void Document::showMonth(int index) {
    if (index == monthIndex_ || index < 0 || index >= std::ssize(workplace_.months)) return;
    settle();
    refresh(index, false);
}

void Document::refresh(int monthIndex, bool setupChanged) {
    monthIndex_ = monthIndex;
    const bool entering = std::exchange(entered_, month().first) != month().first;
    const bool keepsFrame = !setupChanged && !entering && hasRowsFor(sheet_->month(), month().roster);
    const auto isUpToDate = [&](const std::shared_ptr<MonthSheet>& sheet) {
        return keepsFrame && sheet && sheet->frame() == sheet_->frame() && sheet->hasRoster() &&
               month().roster && sheet->roster() == sheet->month().toRoster(*month().roster);
    };
    if (isUpToDate(checked_))
        sheet_ = checked_;
    else if (!isUpToDate(sheet_))
        sheet_ = std::make_shared<MonthSheet>(
            keepsFrame ? sheet_->frame() : std::make_shared<const SheetFrame>(workplace_, monthIndex_),
            month().roster);
    if (entering) emit monthEntered();
    emit sheetReplaced();
    emit changed();
}

void Document::change(const QString& name, const std::function<void(Workplace&)>& edit, QDate show) {
    if (show.isValid()) settle();
    Workplace edited = workplace_;
    edit(edited);
    if (edited == workplace_ || edited.months.empty()) return;
    if (const std::vector<Flaw> flaws = validate(edited); !flaws.empty()) {
        emit refused(tr("%1: %2").arg(flaws.front().place, flaws.front().cause));
        return;
    }
    const bool hasRosters =
        std::ranges::any_of(workplace_.months, [](const Month& month) { return month.roster.has_value(); });
    if (edited.name != workplace_.name && hasRosters && edited.originalName.isEmpty())
        edited.originalName = workplace_.name;
    const int shown = monthOn(edited, show.isValid() ? show : month().first).value_or(0);
    undoStack_.push(new WorkplaceCommand(*this, name, std::move(edited), shown));
}

void Document::setCells(const QString& name, const std::vector<Duty>& cells) {
    if (!sheet_->hasRoster()) {
        Roster roster = shownRoster(*sheet_);
        const Roster before = roster;
        for (const Duty& cell : cells) roster.set(cell.person, cell.day, cell.shift);
        if (roster == before) return;
        Month started = month();
        started.roster = sheet_->month().toStored(roster);
        started.edited = true;
        replaceMonth(name, std::move(started));
        return;
    }
    std::vector<CellsCommand::Cell> different;
    for (const Duty& cell : cells)
        if (sheet_->roster().at(cell.person, cell.day) != cell.shift)
            different.push_back(
                {sheet_->month().people[cell.person], cell.day, sheet_->month().shifts[cell.shift]});
    if (!different.empty()) undoStack_.push(new CellsCommand(*this, name, std::move(different)));
}

void Document::pickRoster(StoredRoster roster) {
    Month picked = month();
    openIn(picked, std::move(roster));
    replaceMonth(tr("Pick a roster"), std::move(picked), true);
}

void Document::storeFront(std::shared_ptr<const StoredFront> front, bool openSuggested,
                          std::shared_ptr<MonthSheet> checked) {
    const QScopedValueRollback hint(checked_, std::move(checked));
    Month planned = month();
    if (openSuggested) openIn(planned, front->suggested);
    planned.front = std::move(front);
    replaceMonth(tr("Plan %1").arg(monthTitle(month())), std::move(planned));
}

void Document::setShortlisted(bool shortlisted) {
    Month marked = month();
    if (!marked.roster) return;
    std::erase(marked.shortlist, *marked.roster);
    if (shortlisted) marked.shortlist.push_back(*marked.roster);
    // Edits are safe on the shortlist, and at risk again once they are off it.
    const bool onFront =
        showsSuggestion() || (marked.front && std::ranges::count(marked.front->rosters, *marked.roster) > 0);
    marked.edited = !shortlisted && !onFront;
    replaceMonth(shortlisted ? tr("Add to the shortlist") : tr("Take off the shortlist"), std::move(marked));
}

void Document::setPublished(bool published) {
    Month marked = month();
    marked.published = false;
    if (published && marked.roster) publish(marked);
    replaceMonth((published ? tr("Publish %1") : tr("Unpublish %1")).arg(monthTitle(month())),
                 std::move(marked));
}

void Document::clearMonth() {
    settle();
    replaceMonth(tr("Clear %1").arg(monthTitle(month())),
                 {.first = month().first, .days = month().days, .publications = month().publications});
}

void Document::replaceMonth(const QString& name, Month month, bool merges) {
    if (month != this->month()) undoStack_.push(new MonthCommand(*this, name, std::move(month), merges));
}

}  // namespace rosterfront
