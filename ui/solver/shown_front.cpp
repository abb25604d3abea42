#include "ui/solver/shown_front.h"

#include <set>

#include "rules/assess.h"

namespace rosterfront {
namespace {

void namePicks(ShownFront& shown) {
    std::vector<Outcome> outcomes;
    std::vector<int> points;
    for (int point = 0; point < std::ssize(shown.points); ++point) {
        if (shown.points[point].breaksHardRules && point != shown.suggested) continue;
        outcomes.push_back(static_cast<const Outcome&>(shown.points[point]));
        points.push_back(point);
    }
    shown.picks =
        picksAmong(outcomes, static_cast<int>(std::ranges::find(points, shown.suggested) - points.begin()));
    for (Pick& pick : shown.picks) pick.roster = points[pick.roster];
}

}  // namespace

std::optional<int> ShownFront::find(const Roster& roster) const {
    for (int point = 0; point < std::ssize(points); ++point)
        if (*points[point].roster == roster) return point;
    return std::nullopt;
}

int ShownFront::brokenCount() const {
    return static_cast<int>(std::ranges::count_if(
        points, [](const FrontPoint& point) { return point.breaksHardRules && point.shortlisted == 0; }));
}

ShownFront showFront(std::shared_ptr<const PeriodProblem> period, const Front& front,
                     const ShownFront& before) {
    ShownFront shown{.period = std::move(period), .points = {}, .isOnePoint = front.isOnePoint()};
    if (!front.suggested.roster) return shown;
    const OutcomeMeter meter(*shown.period);
    const auto add = [&](const Candidate& candidate) {
        const auto known = std::ranges::find(before.points, candidate.roster, &FrontPoint::roster);
        shown.points.push_back(known != before.points.end()
                                   ? *known
                                   : FrontPoint{meter(*candidate.roster, {}), candidate.roster});
        shown.points.back().measures = candidate.measures;
    };
    add(front.suggested);
    for (const Candidate& candidate : front.rosters)
        if (*candidate.roster != *front.suggested.roster) add(candidate);
    std::ranges::stable_sort(shown.points, {}, [](const FrontPoint& point) {
        return std::pair{point.measures.coverage, point.measures.fairness};
    });
    shown.suggested = shown.find(*front.suggested.roster).value_or(0);
    namePicks(shown);
    return shown;
}

ShownFront reassess(const std::shared_ptr<const PeriodProblem>& period, const StoredFront& stored,
                    const std::vector<StoredRoster>& shortlist, const std::stop_token& stop) {
    std::set<std::shared_ptr<const Roster>> broken;
    const auto candidateOf = [&](const StoredRoster& cells) {
        const auto roster = std::make_shared<const Roster>(period->toRoster(cells));
        const Assessment assessment = assess(*period->problem, *roster);
        if (!assessment.keepsHardRules()) broken.insert(roster);
        return Candidate{roster, assessment.measures};
    };
    Front front;
    front.suggested = candidateOf(stored.suggested);
    for (const StoredRoster& cells : stored.rosters) {
        if (stop.stop_requested()) return {};
        front.rosters.push_back(candidateOf(cells));
    }
    for (const StoredRoster& cells : shortlist)
        if (std::ranges::count(stored.rosters, cells) == 0) front.rosters.push_back(candidateOf(cells));
    ShownFront shown = showFront(period, front);
    for (int place = 0; place < std::ssize(shortlist); ++place)
        if (const std::optional<int> point = shown.find(period->toRoster(shortlist[place])))
            shown.points[*point].shortlisted = place + 1;
    for (FrontPoint& point : shown.points) point.breaksHardRules = broken.contains(point.roster);
    namePicks(shown);
    return shown;
}

StoredFront toStoredFront(const PeriodProblem& period, const Front& front) {
    StoredFront stored{.suggested = period.toStored(*front.suggested.roster)};
    for (const Candidate& candidate : front.rosters)
        stored.rosters.push_back(period.toStored(*candidate.roster));
    return stored;
}

}  // namespace rosterfront
