#include "advice/advice_text.h"
#include "advice/remedy.h"
#include "workplace/localise.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// A stretch of one person's leave, and where it might go.
struct LeaveMove {
    PersonIndex person;
    DateRange dates;
    int byDays = 0;
};

/// The stretches of leave from the allowance that lie wholly in the period. Nobody can move being ill.
std::vector<DateRange> movableLeave(const Workplace& workplace, const Person& person, DateRange period) {
    std::vector<DateRange> stretches;
    for (const auto& [date, kind] : person.absences) {
        if (!findById(workplace.absenceKinds, kind)->usesAllowance) continue;
        // Leave on both sides of a weekend is one holiday.
        if (stretches.empty() || stretches.back().last.daysTo(date) > 1 + workplace.weekendLength)
            stretches.push_back({date, date});
        stretches.back().last = date;
    }
    std::erase_if(stretches, [&](DateRange dates) {
        return !period.contains(dates.first) || !period.contains(dates.last);
    });
    return stretches;
}

bool fits(const Situation& situation, const LeaveMove& move) {
    const Person& person = situation.record(move.person);
    for (QDate date = move.dates.first; date <= move.dates.last; date = date.addDays(1)) {
        const QDate to = date.addDays(move.byDays);
        const auto absence = person.absences.find(date);
        const bool isOtherAbsence =
            absence != person.absences.end() &&
            !findById(situation.workplace.absenceKinds, absence->second)->usesAllowance;
        if (isOtherAbsence || !situation.dates().contains(to) || !person.employed.contains(to) ||
            person.pins.contains(to) || (person.absences.contains(to) && !move.dates.contains(to)))
            return false;
    }
    return true;
}

template <class Value>
void moveEntries(std::map<QDate, Value>& entries, DateRange dates, int byDays) {
    const auto within = entriesWithin(entries, dates);
    const std::map<QDate, Value> moved(within.begin(), within.end());
    entries.erase(within.begin(), within.end());
    for (const auto& [date, value] : moved) entries[date.addDays(byDays)] = value;
}

Remedy moving(const Situation& situation, const LeaveMove& move) {
    const PersonId id = situation.period.people[move.person];
    const auto inWords = [&](int byDays) {
        const QString first = localDate(move.dates.first.addDays(byDays));
        return move.dates.first == move.dates.last
                   ? first
                   : AdviceText::tr("%1 – %2").arg(first, localDate(move.dates.last.addDays(byDays)));
    };
    const auto apply = [id, move](Workplace& workplace) {
        Person& person = *findById(workplace.people, id);
        moveEntries(person.absences, move.dates, move.byDays);
        moveEntries(person.credits, move.dates, move.byDays);
    };
    return {Remedy::Kind::Leave,
            AdviceText::tr("Move the leave of %1 from %2 to %3")
                .arg(situation.label(move.person), inWords(0), inWords(move.byDays)),
            apply,
            {id}};
}

void addLeaveMoves(const Situation& situation, std::vector<Remedy>& remedies) {
    const Problem& searched = situation.searched();
    const auto worthOn = [&](PersonIndex person, QDate date) {
        double best = 0;
        for (Shift shift : searched.calendar().shifts()) {
            double worth = 0;
            searched.forEachSupply(
                person, situation.period.dayOf(date), shift,
                [&](int need, Staffing amount) { worth += situation.worthOf(need) * inPeople(amount); });
            best = std::max(best, worth);
        }
        return best;
    };
    std::vector<std::pair<double, LeaveMove>> scored;
    for (PersonIndex person : searched.people()) {
        for (DateRange dates :
             movableLeave(situation.workplace, situation.record(person), situation.dates())) {
            std::vector<std::pair<double, LeaveMove>> ways;
            for (int byDays : {7, -7, 14, -14}) {
                if (!fits(situation, {person, dates, byDays})) continue;
                double& gain = ways.emplace_back(0, LeaveMove{person, dates, byDays}).first;
                for (QDate date = dates.first; date <= dates.last; date = date.addDays(1))
                    gain += worthOn(person, date) - worthOn(person, date.addDays(byDays));
            }
            keepBest(ways, 1);
            std::ranges::copy(ways, std::back_inserter(scored));
        }
    }
    keepBest(scored, 4);
    for (const auto& [gain, move] : scored) remedies.push_back(moving(situation, move));
}

/// The shift or the band in the tables of demand that a need comes from.
std::optional<ShiftId> demandLineOf(const Situation& situation, const Need& need) {
    if (!need.isSlot()) return {};
    if (!need.team) return situation.period.shifts[need.shift].shift();
    const std::optional<int> band = bandOf(need);
    return band ? std::optional(situation.workplace.bands[*band].id) : std::nullopt;
}

void addLessDemand(const Situation& situation, std::vector<Remedy>& remedies) {
    using Line = std::pair<ShiftId, int>;
    struct Cut {
        double worth = 0;
        std::set<QDate> dates;
    };
    const Workplace& workplace = situation.workplace;
    const std::vector<Need>& needs = situation.searched().needs();
    std::map<Line, Cut> cuts;
    for (int need = 0; need < std::ssize(needs); ++need) {
        const std::optional<ShiftId> line = demandLineOf(situation, needs[need]);
        const QDate date = situation.period.dateOf(needs[need].day);
        // Nobody would take advice that leaves one person alone.
        if (!line || !situation.dates().contains(date) || demandOn(workplace, date)[*line].people < 3)
            continue;
        Cut& cut = cuts[{*line, date.dayOfWeek()}];
        cut.worth += situation.worthOf(need);
        cut.dates.insert(date);
    }
    std::vector<std::pair<double, Line>> scored;
    scored.reserve(cuts.size());
    for (const auto& [line, cut] : cuts) scored.emplace_back(cut.worth, line);
    keepBest(scored, 1);
    for (const auto& [worth, line] : scored) {
        const auto apply = [id = line.first, dates = cuts[line].dates](Workplace& edited) {
            for (QDate date : dates) setDemand(edited, date, id, {}, demandOn(edited, date)[id].people - 1);
        };
        const Band* band = findById(workplace.bands, line.first);
        const QString name =
            band ? timesText(band->start, band->end) : findById(workplace.shifts, line.first)->title();
        remedies.push_back({.kind = Remedy::Kind::Demand,
                            .action = AdviceText::tr("Ask for one person fewer on %1 each %2")
                                          .arg(name, QLocale().dayName(line.second)),
                            .apply = apply,
                            .promise = worth});
    }
}

}  // namespace

std::vector<Remedy> dateRemedies(const Situation& situation) {
    std::vector<Remedy> remedies;
    addLeaveMoves(situation, remedies);
    addLessDemand(situation, remedies);
    return remedies;
}

}  // namespace rosterfront
