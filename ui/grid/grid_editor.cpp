#include "ui/grid/grid_editor.h"

#include "ui/grid/cell_dialog.h"
#include "ui/mend/effect_wording.h"
#include "ui/mend/swap_dialog.h"
#include "workplace/queries.h"

namespace rosterfront {

GridEditor::GridEditor(Document& document, const GridModel& model, const QItemSelectionModel& selection,
                       QWidget* parent)
    : QObject(parent), document_(document), model_(model), selection_(selection), parent_(parent) {}

std::vector<Duty> GridEditor::selected() const {
    QModelIndexList indexes = selection_.selectedIndexes();
    std::sort(indexes.begin(), indexes.end());
    indexes.erase(std::unique(indexes.begin(), indexes.end()), indexes.end());
    std::vector<Duty> cells;
    for (const QModelIndex& index : indexes) {
        const PersonIndex person = model_.personAt(index.row());
        if (const std::optional<Day> day = model_.dayAt(index.column()); day && *day >= 0)
            cells.push_back({person, *day, model_.sheet().shownShift(person, *day)});
    }
    return cells;
}

Place GridEditor::placeOf(const Duty& cell) const {
    return {model_.sheet().period().people[cell.person], model_.sheet().period().dateOf(cell.day)};
}

bool GridEditor::hasSelection() {
    if (!selected().empty()) return true;
    emit hint(tr("Select one or more cells of the roster first."));
    return false;
}

bool GridEditor::setShift(Shift shift) {
    if (!hasSelection()) return false;
    std::vector<Duty> cells = selected();
    for (Duty& cell : cells) cell.shift = shift;
    const QString what = EffectWording::choice(model_.sheet(), shift);
    const auto count = static_cast<int>(cells.size());
    document_.setCells(
        count == 1 ? tr("Set %1").arg(what) : tr("Set %1 in %n cells", nullptr, count).arg(what), cells);
    return true;
}

void GridEditor::clear() {
    const std::vector<Duty> cells = selected();
    if (model_.sheet().hasRoster() && std::ranges::count(cells, dayOff, &Duty::shift) < std::ssize(cells)) {
        setShift(dayOff);
        return;
    }
    mark(tr("Remove absences, wishes, pins and notes"), [](Person& person, QDate date) {
        for (const Mark& remove : {noAbsenceMark(), noWishMark(), noPinMark(), noteMark({})})
            remove(person, date);
        person.times.erase(date);
    });
}

bool GridEditor::mark(const QString& name, const Mark& mark, std::optional<Assignment> becomes) {
    if (!hasSelection()) return false;
    std::vector<Place> places;
    for (const Duty& cell : selected()) places.push_back(placeOf(cell));
    document_.change(name, [&](Workplace& workplace) {
        applyMark(workplace, places, mark);
        Period& period = workplace.periods[document_.periodIndex()];
        if (!becomes || !period.roster || period.published) return;
        for (const Place& place : places) {
            std::vector<Assignment>& row = (*period.roster)[place.person];
            row.resize(period.days, noShift);
            row[period.first.daysTo(place.date)] = *becomes;
        }
    });
    return true;
}

bool GridEditor::setAbsent(const AbsenceKind& kind) {
    return mark(tr("Enter %1").arg(kind.title()), absenceMark(document_.workplace(), kind.id), noShift);
}

void GridEditor::setUnavailable() {
    mark(tr("Mark as unavailable"), unavailableMark(), noShift);
}

void GridEditor::setCredit(std::optional<Minutes> hours) {
    mark(tr("Change the hours credited"), creditMark(hours));
}

void GridEditor::toggleHoliday() {
    if (!hasSelection()) return;
    std::set<QDate> dates;
    for (const Duty& cell : selected()) dates.insert(placeOf(cell).date);
    const bool removes = document_.workplace().demand.holidays.contains(*dates.begin());
    document_.change(removes ? tr("Remove a public holiday") : tr("Enter a public holiday"),
                     [&](Workplace& workplace) {
                         for (QDate date : dates) {
                             if (removes)
                                 workplace.demand.holidays.erase(date);
                             else
                                 workplace.demand.holidays.try_emplace(date);
                         }
                     });
}

void GridEditor::pinTo(Shift shift) {
    const Assignment id = model_.sheet().period().shifts[shift];
    mark(tr("Pin"), pinMark(id), id);
}

void GridEditor::pinAsPlanned() {
    std::map<std::pair<PersonId, QDate>, Assignment> shown;
    for (const Duty& cell : selected()) {
        const Place place = placeOf(cell);
        shown[{place.person, place.date}] = model_.sheet().period().shifts[cell.shift];
    }
    mark(tr("Pin"), [&](Person& person, QDate date) { person.pins[date] = shown.at({person.id, date}); });
}

void GridEditor::pinAndPlan() {
    if (!hasSelection()) return;
    pinAsPlanned();
    emit planWanted();
}

std::vector<PersonIndex> GridEditor::selectedPeople() const {
    std::vector<PersonIndex> people;
    for (const Duty& cell : selected())
        if (people.empty() || people.back() != cell.person) people.push_back(cell.person);
    return people;
}

void GridEditor::callInSick() {
    if (!hasSelection()) return;
    const auto [first, last] = std::ranges::minmax(selected(), {}, &Duty::day);
    emit replanWanted(selectedPeople(), DayRange::inclusive(first.day, last.day));
}

void GridEditor::swapShifts() {
    emit rosterWanted();
    const std::vector<PersonIndex> people = selectedPeople();
    std::set<Day> selectedDays;
    bool anyShift = false;
    for (const Duty& cell : selected()) {
        selectedDays.insert(cell.day);
        anyShift = anyShift || cell.shift != dayOff;
    }
    const std::vector<Day> days(selectedDays.begin(), selectedDays.end());
    if (!anyShift || people.size() > 2)
        return emit hint(
            tr("Select a shift to see who could swap. Or hold Ctrl, and select the shifts of two people."));
    const std::optional<PersonIndex> partner = people.size() == 2 ? std::optional(people[1]) : std::nullopt;
    if (partner && swapOn(model_.sheet().roster(), people[0], *partner, days).empty())
        return emit hint(tr("The two work the same shifts on those days."));
    SwapDialog(document_, people[0], partner, days, parent_).exec();
}

void GridEditor::askForTimesAndNote() {
    emit rosterWanted();
    if (!hasSelection()) return;
    const std::vector<Duty> cells = selected();
    const auto worked = std::ranges::find_if(cells, [](const Duty& cell) { return cell.shift != dayOff; });
    CellDialog dialog(model_.sheet(), worked == cells.end() ? cells.front() : *worked,
                      static_cast<int>(cells.size()) - 1, parent_);
    if (dialog.exec() != QDialog::Accepted) return;
    const CellTimes changed = dialog.times();
    document_.change(changed.empty() ? tr("Enter a note") : tr("Change the times"),
                     [&](Workplace& workplace) {
                         for (const Duty& cell : cells) {
                             if (const std::optional<QString> note = dialog.note())
                                 applyMark(workplace, {placeOf(cell)}, noteMark(*note));
                             for (const auto& [shift, times] : changed)
                                 if (model_.sheet().period().shifts[cell.shift].includes(shift))
                                     applyMark(workplace, {placeOf(cell)},
                                               timesMark(*findById(workplace.shifts, shift), times));
                         }
                     });
}

QString GridEditor::note() const {
    const std::vector<Duty> cells = selected();
    if (cells.empty()) return {};
    const std::map<QDate, QString>& notes = model_.sheet().person(cells.front().person).notes;
    const auto found = notes.find(placeOf(cells.front()).date);
    return found == notes.end() ? QString() : found->second;
}

void GridEditor::setNote(const QString& note) {
    if (mark(tr("Enter a note"), noteMark(note)))
        emit hint(tr("A note changes no hours. For that, press “Times and note…”."));
}

void GridEditor::unpin() {
    mark(tr("Unpin"), noPinMark());
}

void GridEditor::removeAbsence() {
    mark(tr("Remove absence"), noAbsenceMark());
}

void GridEditor::addWish(const DayWish& wish) {
    mark(tr("Enter a wish"), wishMark(wish));
}

void GridEditor::removeWishes() {
    mark(tr("Remove wishes"), noWishMark());
}

}  // namespace rosterfront
