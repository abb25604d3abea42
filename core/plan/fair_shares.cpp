#include <cmath>

#include "model/measures.h"
#include "plan/shares.h"

namespace rosterfront {
namespace {

/// In shifts, nights and weekends: more would trade one unfair period for another.
constexpr Load mostRepaidInAPeriod{2, 2, 1};

/// What covering all demand takes. A weekend takes as many people as its busiest day.
Load demandedLoad(const PeriodFrame& frame, const std::vector<Need>& needs) {
    const Calendar& calendar = frame.calendar;
    double performance = 0;
    for (const PlannedPerson& person : frame.people) performance += person.performance;
    if (performance == 0) return {};
    performance /= static_cast<double>(frame.people.size());

    std::map<std::pair<Day, Shift>, double> heads;
    for (const Need& need : needs) {
        double& most = heads[{need.day, need.shift}];
        most = std::max(most, need.skill ? need.demand : need.demand / performance);
    }
    Load load;
    std::map<Day, double> onWeekendDay;
    for (const auto& [slot, people] : heads) {
        const auto [day, shift] = slot;
        load.minutes += people * static_cast<double>(calendar.span(day, shift).paid.count());
        if (calendar.kind(shift).night) load.nights += people;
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

struct Claim {
    double share;
    double repaid;
    double most;

    double at(double rate) const { return share > 0 ? std::clamp(share * rate - repaid, 0.0, most) : 0; }
};

/// The amount for each unit of share at which the claims add up to `total`: what one person cannot take, or
/// is let off, falls to the others.
double rateFor(const std::vector<Claim>& claims, double total) {
    double low = 0;
    double high = 0;
    for (const Claim& claim : claims)
        if (claim.share > 0) high = std::max(high, (claim.most + claim.repaid) / claim.share);
    for (int step = 0; step < 60; ++step) {
        const double rate = (low + high) / 2;
        double sum = 0;
        for (const Claim& claim : claims) sum += claim.at(rate);
        (sum < total ? low : high) = rate;
    }
    return high;
}

double targetShare(const PeriodHours& hours, Minutes target, double repaid) {
    const auto left = [&](Minutes time) { return static_cast<double>((time - hours.paidAbsence).count()); };
    double share = left(target) - repaid;
    if (hours.least) share = std::max(share, left(*hours.least));
    if (hours.most) share = std::min(share, left(*hours.most));
    return std::max(0.0, share);
}

}  // namespace

std::vector<Load> fairShares(const PeriodFrame& frame, const std::vector<Capacity>& capacity,
                             const std::vector<Need>& needs) {
    Load demanded = demandedLoad(frame, needs);
    demanded.minutes += pinnedDutyMinutes(frame);
    double workable = 0;
    for (const Capacity& person : capacity) workable += person.most.minutes;
    const double covered = demanded.minutes > workable ? workable / demanded.minutes : 1;

    std::vector<Load> shares(capacity.size());
    for (Burden burden : allBurdens) {
        const double mostRepaid = mostRepaidInAPeriod[burden] * shiftsWorth(frame.calendar, burden);
        std::vector<Claim> claims;
        for (std::size_t person = 0; person < capacity.size(); ++person)
            claims.push_back({capacity[person].share[burden],
                              std::clamp(frame.people[person].carried[burden], -mostRepaid, mostRepaid),
                              capacity[person].most[burden]});
        const double rate = rateFor(claims, demanded[burden] * covered);
        for (std::size_t person = 0; person < capacity.size(); ++person) {
            const Claim& claim = claims[person];
            const PeriodHours& hours = frame.layout.hours[person];
            double share = claim.share > 0 && demanded[burden] > 0 ? claim.at(rate) : -1;
            if (burden == Burden::Hours && hours.target)
                share = targetShare(hours, *hours.target, claim.repaid);
            shares[person][burden] = std::round(share * 1e6) / 1e6;
        }
    }
    return shares;
}

}  // namespace rosterfront
