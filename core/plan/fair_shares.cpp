#include <cmath>

#include "model/measures.h"
#include "plan/shares.h"

namespace rosterfront {
namespace {

/// In shifts, nights, weekends and holidays: more would trade one unfair period for another.
constexpr Load mostRepaidInAPeriod{2, 2, 1, 2};

/// What covering all demand takes. A weekend takes as many people as its busiest day.
Load demandedLoad(const PeriodFrame& frame) {
    const Calendar& calendar = frame.calendar;
    double performance = 0;
    for (const PlannedPerson& person : frame.people) performance += person.performance;
    if (performance == 0) return {};
    performance /= static_cast<double>(frame.people.size());

    std::map<std::pair<Day, Shift>, double> heads;
    for (const Need& need : frame.expected) {
        double& most = heads[{need.day, need.shift}];
        most = std::max(most, need.skill ? need.demand : need.demand / performance);
    }
    Load load;
    std::map<Day, double> onWeekendDay;
    for (const auto& [slot, people] : heads) {
        const auto [day, shift] = slot;
        load.minutes += people * static_cast<double>(calendar.span(day, shift).paid.count());
        if (calendar.kind(shift).night) load.nights += people;
        if (calendar.isHoliday(day)) load.holidays += people;
        if (calendar.isWeekend(day)) onWeekendDay[day] += people;
    }
    std::map<Day, double> onWeekend;
    for (const auto& [day, people] : onWeekendDay) {
        const Day first = calendar.weekendOf(day).first;
        const bool countedLastPeriod = first < 0 && calendar.knownDays().contains(first);
        if (!countedLastPeriod) onWeekend[first] = std::max(onWeekend[first], people);
    }
    for (const auto& [first, people] : onWeekend) load.weekends += people;
    return load;
}

double pinnedDutyMinutes(const PeriodFrame& frame) {
    Minutes paid{0};
    for (const Person* person : frame.records)
        for (const auto& [date, id] : entriesWithin(person->pins, {frame.period.first, frame.period.last()}))
            if (const Shift shift = frame.layout.shiftOf(id); !frame.calendar.kind(shift).covers)
                paid += frame.calendar.span(frame.dayOf(date), shift).paid;
    return static_cast<double>(paid.count());
}

}  // namespace

std::vector<Load> fairShares(const PeriodFrame& frame, std::vector<Claims> claims,
                             const std::vector<Load>& carried) {
    Load demanded = demandedLoad(frame);
    demanded.minutes += pinnedDutyMinutes(frame);
    double workable = 0;
    for (const Claims& own : claims)
        if (const Claim& minutes = own[static_cast<int>(Burden::Hours)]; minutes.weight > 0)
            workable += minutes.most;
    const double covered = demanded.minutes > workable ? workable / demanded.minutes : 1;

    std::vector<Load> shares(claims.size());
    for (Burden burden : allBurdens) {
        const double mostRepaid = mostRepaidInAPeriod[burden] * shiftsWorth(frame.calendar, burden);
        std::vector<Claim> ofBurden;
        for (PersonIndex person : frame.everyone())
            ofBurden.emplace_back(claims[person][static_cast<int>(burden)]).repaid =
                std::clamp(carried[person][burden], -mostRepaid, mostRepaid);
        // Short of people, the shifts with the fewest are the last to be given up, and nights are among them.
        const bool isCut = burden != Burden::Nights || frame.workplace.scoresPlainly;
        const std::vector<double> amounts = shareOut(ofBurden, demanded[burden] * (isCut ? covered : 1));
        for (PersonIndex person : frame.everyone()) shares[person][burden] = amounts[person];
    }
    return shares;
}

}  // namespace rosterfront
