#include <cmath>

#include "advice/advice_text.h"
#include "advice/remedy.h"
#include "workplace/availability.h"
#include "workplace/contracts.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr std::size_t mostOfAKind = 3;

/// Changes the terms on some dates. Without a last one, from the first on.
template <class Value, class Edit>
void editWithin(Dated<Value>& terms, DateRange dates, Edit edit) {
    if (dates.last.isValid())
        terms.changes.try_emplace(dates.last.addDays(1), terms.on(dates.last.addDays(1)));
    terms.changes.try_emplace(dates.first, terms.on(dates.first));
    for (auto& [date, value] : terms.changes)
        if (dates.contains(date)) edit(value);
}

Minutes wholeHours(double minutes) {
    return Minutes{60 * std::lround(std::ceil(minutes / 60 - 1e-9))};
}

/// So that a limit which is stated per week or month grows by that much over some days.
Minutes spreadOver(Minutes hours, int days, Contract::Per per) {
    const double length = per == Contract::Per::Week    ? 7
                          : per == Contract::Per::Month ? 7 * weeksInAMonth
                                                        : days;
    return Minutes{15 * std::lround(std::ceil(inMinutes(hours) * length / days / 15))};
}

void addOvertime(const Situation& situation, std::vector<Remedy>& remedies) {
    const Minutes shift = wholeHours(inMinutes(situation.problem().calendar().usualShift()));
    const DateRange dates = situation.dates();
    const int days = situation.problem().days().size();
    const auto widen = [shift](Overtime& overtime) {
        if (overtime.upTo == Overtime::UpTo::Any) return;
        overtime = {Overtime::UpTo::Hours,
                    shift + (overtime.upTo == Overtime::UpTo::Hours ? overtime.hours : shift)};
    };
    const auto apply = [=](Workplace& workplace) {
        widen(workplace.overtime);
        for (Person& person : workplace.people) {
            if (person.overtime) widen(*person.overtime);
            if (!person.contract.on(dates.first).most) continue;
            editWithin(person.contract, dates, [&](Contract& contract) {
                if (contract.most) *contract.most += spreadOver(shift, days, contract.per);
            });
        }
    };
    bool limitsAnyone = false;
    for (PersonIndex person : situation.problem().people()) {
        const PeriodHours& hours = situation.period.hours[person];
        const Overtime overtime = situation.record(person).overtime.value_or(situation.workplace.overtime);
        if (hours.most || (hours.target && overtime.upTo != Overtime::UpTo::Any)) limitsAnyone = true;
    }
    if (limitsAnyone)
        remedies.push_back({Remedy::Kind::Overtime,
                            AdviceText::tr("Allow everyone %1 more overtime").arg(localHours(shift)), apply,
                            situation.period.people});
}

/// Part-timers go up by a shift a week, as far as the longest contract.
void addLongerContracts(const Situation& situation, std::vector<Remedy>& remedies) {
    const auto daily = [&](PersonIndex person) {
        return situation.period.hours[person].dailyMinutes.value_or(0);
    };
    double longest = 0;
    for (PersonIndex person : situation.problem().people()) longest = std::max(longest, daily(person));
    const double step = inMinutes(situation.problem().calendar().usualShift()) / 7;
    const QDate from = situation.dates().first;
    std::vector<std::pair<double, PersonIndex>> scored;
    for (PersonIndex person : situation.problem().people())
        if (situation.record(person).contract.on(from).target && daily(person) > 0 &&
            daily(person) + step / 2 < longest)
            scored.emplace_back(
                inMinutes(situation.period.account(person, situation.roster).worked) / daily(person), person);
    keepBest(scored, mostOfAKind);

    for (const auto& [eagerness, person] : scored) {
        const PersonId id = situation.period.people[person];
        const Contract& now = situation.record(person).contract.on(from);
        const Minutes before = now.target.value_or(Minutes{0});
        const Minutes more =
            wholeHours(inMinutes(before) * std::min(step, longest - daily(person)) / daily(person));
        const auto apply = [id, from, more, per = now.per](Workplace& workplace) {
            editWithin(findById(workplace.people, id)->contract, {from, {}}, [&](Contract& contract) {
                for (std::optional<Minutes>* hours : {&contract.target, &contract.most})
                    if (*hours && contract.per == per) **hours += more;
            });
        };
        remedies.push_back(
            {Remedy::Kind::Contract,
             AdviceText::tr("Raise the contract of %1 from %2 to %3")
                 .arg(situation.label(person), localHours(before), contractHours(before + more, now.per)),
             apply,
             {id}});
    }
}

void addSkills(const Situation& situation, std::vector<Remedy>& remedies) {
    const std::vector<Need>& needs = situation.searched().needs();
    const Calendar& calendar = situation.problem().calendar();
    std::map<std::pair<PersonIndex, SkillIndex>, double> worth;
    for (int need = 0; need < std::ssize(needs); ++need) {
        const std::optional<SkillIndex> skill = needs[need].skill;
        if (!skill || !calendar.days().contains(needs[need].day)) continue;
        for (PersonIndex person : situation.problem().people())
            if (!situation.problem().hasSkill(person, *skill) && !situation.record(person).onlyForGaps &&
                calendar.includes(situation.roster.at(person, needs[need].day), needs[need].shift))
                worth[{person, *skill}] += situation.worthOf(need);
    }
    std::vector<std::pair<double, std::pair<PersonIndex, SkillIndex>>> scored;
    scored.reserve(worth.size());
    for (const auto& [training, sum] : worth) scored.emplace_back(sum, training);
    keepBest(scored, mostOfAKind);
    for (const auto& [sum, training] : scored) {
        const PersonId id = situation.period.people[training.first];
        const SkillId skill = situation.period.skills[training.second];
        remedies.push_back(
            {Remedy::Kind::Skill,
             AdviceText::tr("Train %1 as %2")
                 .arg(situation.label(training.first), findById(situation.workplace.skills, skill)->name),
             [id, skill](Workplace& workplace) { findById(workplace.people, id)->skills.insert(skill); },
             {id}});
    }
}

void addShifts(const Situation& situation, std::vector<Remedy>& remedies) {
    const std::optional<Shift> dearest = dearestShift(situation);
    if (!dearest) return;
    const ShiftType& shift = situation.workplace.shifts[*dearest - 1];
    const QDate from = situation.dates().first;
    std::vector<std::pair<double, PersonIndex>> scored;
    for (PersonIndex person : situation.problem().people())
        if (!worksShift(situation.record(person).availability.on(from), shift))
            scored.emplace_back(1 + situation.period.hours[person].dailyMinutes.value_or(0), person);
    keepBest(scored, mostOfAKind);
    for (const auto& [hours, person] : scored) {
        const PersonId id = situation.period.people[person];
        const auto apply = [id, from, added = shift.id](Workplace& workplace) {
            editWithin(findById(workplace.people, id)->availability, {from, {}},
                       [&](Availability& availability) {
                           if (availability.shifts) availability.shifts->insert(added);
                       });
        };
        remedies.push_back(
            {Remedy::Kind::Skill,
             AdviceText::tr("Ask %1 to work %2 too").arg(situation.label(person), shift.title()),
             apply,
             {id}});
    }
}

}  // namespace

std::vector<Remedy> staffRemedies(const Situation& situation) {
    std::vector<Remedy> remedies;
    addOvertime(situation, remedies);
    addLongerContracts(situation, remedies);
    addSkills(situation, remedies);
    addShifts(situation, remedies);
    return remedies;
}

}  // namespace rosterfront
