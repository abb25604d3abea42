#include "files/input/roster_reader.h"

#include "files/file_text.h"
#include "files/input/roster_grid.h"
#include "workplace/assignments.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {

RosterFile readRoster(const QString& path, const Workplace& workplace, const PeriodProblem& period,
                      QStringList& notices) {
    const Problem& problem = *period.problem;
    const DateRange dates{period.dateOf(Day{0}), period.dateOf(problem.days().last())};
    const RosterGrid grid(path, workplace, dates, notices);
    grid.requireDates(dates);
    grid.refuseStrangers();

    std::map<PersonId, PersonIndex> indexes;
    QStringList absent;
    for (PersonIndex person : problem.people()) {
        indexes[period.people[person]] = person;
        if (!grid.lists(period.people[person]))
            absent << QString::fromStdString(problem.person(person).label);
    }
    if (!absent.isEmpty())
        notices
            << FileText::tr("%1 has no row for these, who count as off: %2.").arg(path, absent.join(u"; "));

    RosterFile file{problem.emptyRoster(), {}};
    for (const RosterGrid::Cell& cell : grid.cells()) {
        if (cell.work == noShift) continue;
        const auto index = indexes.find(cell.person);
        if (index == indexes.end())
            throw cell.place.error(FileText::tr("%1 is not employed in this period.")
                                       .arg(inQuotes(findById(workplace.people, cell.person)->name)));
        for (const Stint& stint : stintsInOrder(workplace, cell.work)) {
            const Assignment one = Assignment::of({stint});
            if (!period.offers(one))
                throw cell.place.error(
                    FileText::tr("No demand or rule has the post %1.").arg(inQuotes(nameOf(workplace, one))));
            const Duty duty{index->second, period.dayOf(cell.date), period.shiftOf(one)};
            const Assignment earlier = period.shifts[file.roster.at(duty.person, duty.day)];
            const std::optional<Assignment> both = bothOf(earlier, one);
            if (earlier == noShift || (both && period.offers(*both)))
                file.roster.set(duty.person, duty.day, period.shiftOf(both.value_or(one)));
            else if (std::ranges::count(earlier.stints(), stint) == 0)
                file.secondShifts.push_back(duty);
            else
                notices << cell.place.error(FileText::tr("This shift is listed twice, and counts once."))
                               .message();
        }
    }
    return file;
}

History readHistory(const QString& path, const Workplace& workplace, const Period& period,
                    QStringList& notices) {
    const QDate eve = period.first.addDays(-1);
    const RosterGrid grid(path, workplace, {period.first.addDays(-mostDaysInPeriod), eve}, notices);
    const QDate first = grid.firstDate().isNull() ? eve : grid.firstDate();
    grid.requireDates({first, eve});
    // If everyone has a row, an unknown name is no misspelling but someone who has left.
    if (!std::ranges::all_of(workplace.people, [&](const Person& person) {
            return grid.lists(person.id) || person.employed.first > eve;
        }))
        grid.refuseStrangers();
    grid.noteStrangers(notices);

    const std::vector<Assignment> offered = offeredAssignments(workplace);
    History history{.days = static_cast<int>(first.daysTo(period.first))};
    for (const RosterGrid::Cell& cell : grid.cells()) {
        if (cell.work == noShift) continue;
        Assignment& kept =
            history.roster.try_emplace(cell.person, history.days).first->second[first.daysTo(cell.date)];
        if (const std::optional<Assignment> both = bothOf(kept, cell.work);
            both && std::ranges::count(offered, *both) > 0) {
            kept = *both;
            continue;
        }
        const auto start = [&](Assignment work) {
            return findById(workplace.shifts, work.shift())->times.on(cell.date).start;
        };
        if (kept != noShift && kept != cell.work)
            notices << cell.place.error(FileText::tr("Of two shifts on this date, the later one counts."))
                           .message();
        if (kept == noShift || start(cell.work) > start(kept)) kept = cell.work;
    }
    return history;
}

void readPins(const QString& path, Workplace& workplace, const Period& period, QStringList& notices) {
    const RosterGrid grid(path, workplace, {period.first, period.last()}, notices);
    if (grid.firstDate().isNull())
        throw InputError(path, {},
                         FileText::tr("None of its dates is from %1 to %2.")
                             .arg(period.first.toString(Qt::ISODate), period.last().toString(Qt::ISODate)));
    grid.refuseStrangers();

    std::map<PersonId, std::map<QDate, Assignment>> pins;
    for (const RosterGrid::Cell& cell : grid.cells()) {
        if (pins[cell.person].try_emplace(cell.date, cell.work).first->second != cell.work)
            throw cell.place.error(
                FileText::tr("An earlier line pins this person differently on this date."));
        const Person& person = *findById(workplace.people, cell.person);
        if (cell.work != noShift && !person.employed.contains(cell.date))
            throw cell.place.error(
                FileText::tr("%1 is not employed on this date.").arg(inQuotes(person.name)));
    }
    for (Person& person : workplace.people)
        for (const auto& [date, shift] : pins[person.id]) person.pins[date] = shift;
}

}  // namespace rosterfront
