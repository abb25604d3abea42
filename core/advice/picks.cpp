#include "advice/picks.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {
namespace {

constexpr std::size_t fewestPicks = 3;

/// Lower is better. Rounded so that what cannot be seen is a tie, which the drawbacks decide.
double costFor(PickKind kind, const Outcome& outcome) {
    switch (kind) {
        case PickKind::BestCovered:
            return std::round(outcome.measures.missing * 10);
        case PickKind::Fairest:
        case PickKind::Fairer:
            return std::round(outcome.measures.fairness * 100);
        case PickKind::MostWishes:
            return outcome.wishesRefused;
        case PickKind::LeastOvertime:
            return std::round(inMinutes(outcome.over) / 60);
        case PickKind::MostSatisfying:
            return -std::round(outcome.measures.satisfaction * 1e6);
        case PickKind::Suggested:
            break;
    }
    return 0;
}

}  // namespace

std::vector<Pick> picksAmong(std::span<const Outcome> outcomes, int suggested) {
    std::vector<Pick> picks{{PickKind::Suggested, suggested}};
    const Outcome& usual = outcomes[suggested];
    /// Of the rosters that cost less than `limit`, the best by `rankOf`.
    const auto add = [&](PickKind kind, double limit, auto rankOf) {
        const auto rank = [&](int roster) {
            const Outcome& outcome = outcomes[roster];
            return std::tuple{
                std::max(0.0, std::round((outcome.measures.missing - usual.measures.missing) * 10)),
                rankOf(outcome), outcome.measures.penalty};
        };
        // A wish, an hour or a hundredth of a shift is the least that a further gap must buy.
        const auto isWorthIt = [&](const Outcome& outcome) {
            return costFor(kind, outcome) < limit && costFor(kind, usual) - costFor(kind, outcome) >=
                                                         outcome.measures.missing - usual.measures.missing;
        };
        std::optional<int> best;
        for (int roster = 0; roster < std::ssize(outcomes); ++roster)
            if (isWorthIt(outcomes[roster]) && (!best || rank(roster) < rank(*best))) best = roster;
        if (best && std::ssize(picks) < mostPicks && std::ranges::count(picks, *best, &Pick::roster) == 0)
            picks.push_back({kind, *best});
    };
    const auto addBest = [&](PickKind kind) {
        add(kind, costFor(kind, usual), [kind](const Outcome& outcome) { return costFor(kind, outcome); });
    };
    for (PickKind kind :
         {PickKind::BestCovered, PickKind::Fairest, PickKind::MostWishes, PickKind::LeastOvertime})
        addBest(kind);
    // The fairest roster is dear, and the first quarter of its gain is often cheap.
    if (const auto fairest = std::ranges::find(picks, PickKind::Fairest, &Pick::kind); fairest != picks.end())
        add(PickKind::Fairer,
            (3 * costFor(PickKind::Fairest, usual) + costFor(PickKind::Fairest, outcomes[fairest->roster]) +
             1) /
                4,
            [](const Outcome&) { return 0; });
    if (picks.size() < fewestPicks) addBest(PickKind::MostSatisfying);
    return picks;
}

}  // namespace rosterfront
