#include "plan/swaps.h"

#include <cmath>

namespace rosterfront {
namespace {

/// Keeps a click quick in a large workplace.
constexpr int mostSwapsTried = 1500;
constexpr std::size_t mostTradesOfAPartner = 2;

bool isTradable(const Problem& problem, std::span<const Duty> cells) {
    return std::ranges::all_of(cells,
                               [&](const Duty& cell) { return problem.calendar().isPlannable(cell.shift); });
}

bool givesWorkTo(PersonIndex person, std::span<const Duty> cells) {
    return std::ranges::any_of(
        cells, [&](const Duty& cell) { return cell.person == person && cell.shift != dayOff; });
}

/// The stretches of that length which the partner works and the person has off, the nearest first.
std::vector<DayRange> daysInReturn(const Roster& roster, PersonIndex person, PersonIndex partner, int length,
                                   Day near, Day firstFree) {
    std::vector<DayRange> stretches;
    int run = 0;
    for (Day day : roster.days().within({firstFree, always.limit})) {
        run = roster.at(person, day) == dayOff && roster.at(partner, day) != dayOff ? run + 1 : 0;
        if (run >= length) stretches.push_back(DayRange::inclusive(day - (length - 1), day));
    }
    std::ranges::stable_sort(stretches, {}, [near](DayRange days) { return std::abs(days.first - near); });
    return stretches;
}

}  // namespace

std::vector<Duty> swapOn(const Roster& roster, PersonIndex one, PersonIndex other,
                         std::span<const Day> days) {
    std::vector<Duty> cells;
    for (Day day : days) {
        if (roster.at(one, day) == roster.at(other, day)) continue;
        cells.push_back({one, day, roster.at(other, day)});
        cells.push_back({other, day, roster.at(one, day)});
    }
    return cells;
}

std::vector<SwapOffer> swapsFor(const Problem& problem, const Roster& roster, PersonIndex person,
                                std::span<const Day> days, Day firstFree) {
    const auto rankOfOffer = [person](const SwapOffer& offer) {
        const Effect& effect = offer.edit.effect;
        return std::tuple{!effect.breaks.empty(), std::round(effect.after.missing * 1e6),
                          !givesWorkTo(person, offer.edit.cells), std::round(effect.after.penalty * 1e6)};
    };
    const auto tries = static_cast<std::size_t>(std::max(2, mostSwapsTried / problem.people().size()));
    Advisor advisor(problem, roster);
    std::vector<SwapOffer> offers;
    for (PersonIndex partner : problem.people()) {
        const std::vector<Duty> straight = swapOn(roster, person, partner, days);
        if (!givesWorkTo(partner, straight)) continue;
        std::vector<SwapOffer> trades;
        std::vector<DayRange> stretches;
        if (!givesWorkTo(person, straight))
            stretches = daysInReturn(roster, person, partner, static_cast<int>(straight.size()) / 2,
                                     days.front(), firstFree);
        stretches.resize(std::min(stretches.size(), tries));
        for (DayRange stretch : stretches) {
            std::vector<Duty> cells = straight;
            for (Day day : stretch)
                std::ranges::copy(swapOn(roster, person, partner, {&day, 1}), std::back_inserter(cells));
            if (!isTradable(problem, std::span(cells).subspan(straight.size()))) continue;
            if (Effect effect = advisor.effectOf(cells); effect.breaks.empty())
                trades.push_back({partner, {std::move(cells), std::move(effect)}});
        }
        std::ranges::stable_sort(trades, {}, rankOfOffer);
        trades.resize(std::min(trades.size(), mostTradesOfAPartner));
        if (Effect effect = advisor.effectOf(straight); effect.breaks.empty() || trades.empty())
            trades.push_back({partner, {straight, std::move(effect)}});
        std::ranges::move(trades, std::back_inserter(offers));
    }
    std::ranges::stable_sort(offers, {}, rankOfOffer);
    return offers;
}

}  // namespace rosterfront
