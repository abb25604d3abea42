#include "search/worth_of_gaps.h"

#include <algorithm>
#include <limits>
#include <queue>

#include "search/grain.h"
#include "search/hypervolume.h"
#include "search/objectives.h"

namespace rosterfront {
namespace {

constexpr double weightOfWish = 3;
/// No manager would refuse more to bring one person a shift nearer to their share.
constexpr double mostWishesForFairness = 300;
/// In shifts between people, and as a share of the demand between shifts.
constexpr double noticeableLoad = 0.05;
constexpr double noticeableCover = 0.01;

/// Adds so many of `others`, each time the one that adds most to the hypervolume.
void addMostTelling(std::vector<Candidate>& kept, const std::vector<Candidate>& others, std::size_t count) {
    if (others.size() <= count) {
        kept.insert(kept.end(), others.begin(), others.end());
        return;
    }
    std::vector<Objectives> points;
    points.reserve(kept.size() + others.size());
    for (const Candidate& candidate : kept) points.push_back(objectivesOf(candidate.measures));
    for (const Candidate& candidate : others) points.push_back(objectivesOf(candidate.measures));
    const Objectives reference = extentOf(points).justBeyond();
    points.resize(kept.size());

    // A gain only shrinks as points are added, so only the largest needs working out again.
    std::priority_queue<std::pair<double, std::size_t>> gains;
    for (std::size_t index = 0; index < others.size(); ++index)
        gains.emplace(std::numeric_limits<double>::infinity(), index);
    for (double volume = hypervolume(points, reference); count > 0;) {
        const std::size_t index = gains.top().second;
        gains.pop();
        points.push_back(objectivesOf(others[index].measures));
        const double gain = hypervolume(points, reference) - volume;
        if (gain < gains.top().first) {
            gains.emplace(gain, index);
            points.pop_back();
            continue;
        }
        kept.push_back(others[index]);
        volume += gain;
        --count;
    }
}

}  // namespace

std::optional<WorthOfGaps> WorthOfGaps::of(const Problem& problem) {
    if (!problem.putsCoverFirst() || problem.goals().coverage != CoverageKind::Capped) return {};
    return WorthOfGaps(problem);
}

WorthOfGaps::WorthOfGaps(const Problem& problem)
    : satisfactionOfWish_(1 - satisfactionAt(problem, weightOfWish)) {
    const Grain grain = grainOf(problem);
    const bool betweenPeople = problem.goals().fairness == FairnessKind::People;
    coverageOfShift_ = grain.coverage;
    varianceOfShift_ = betweenPeople ? grain.peopleVariance : grain.shiftVariance;
    noticeableFairness_ = betweenPeople ? noticeableLoad : noticeableCover;
}

bool WorthOfGaps::outweighs(const Measures& one, const Measures& other) const {
    const double shorter = (toNineDigits(one.coverage) - toNineDigits(other.coverage)) / coverageOfShift_;
    const double fairer = (one.fairness * one.fairness - other.fairness * other.fairness) / varianceOfShift_;
    const double happier =
        satisfactionOfWish_ > 0 ? (other.satisfaction - one.satisfaction) / satisfactionOfWish_ : 0;
    if (shorter < 0 || (shorter == 0 && happier >= 0) || happier > shorter) return false;
    return fairer <= shorter / 2 + std::max(0.0, -happier) / mostWishesForFairness;
}

double WorthOfGaps::noticeableGain(const Measures& fuller, const Measures& other) const {
    const double inWishes =
        satisfactionOfWish_ > 0 ? (other.satisfaction - fuller.satisfaction) / satisfactionOfWish_ : 0;
    return std::max(inWishes, (fuller.fairness - other.fairness) / noticeableFairness_);
}

void WorthOfGaps::narrow(Front& front, const std::optional<Region>& focus) const {
    if (front.rosters.empty() || front.isOnePoint()) return;
    const auto coverageOf = [](const Candidate& candidate) {
        return toNineDigits(candidate.measures.coverage);
    };
    const double best = coverageOf(front.rosters.back());
    std::vector<Candidate> kept;
    std::vector<Candidate> shorter;
    std::size_t room = 0;
    for (Candidate& candidate : front.rosters) {
        room += coverageOf(candidate) == best ? 2 : 0;
        const bool stays = coverageOf(candidate) == best || (focus && focus->admits(candidate.measures));
        (stays ? kept : shorter).push_back(std::move(candidate));
    }

    // The fullest first, so that each is judged against all that stay and cover as much.
    std::vector<Candidate> noticed;
    std::ranges::reverse(shorter);
    for (const Candidate& next : shorter) {
        const auto standsIn = [&](const Candidate& other) {
            return coverageOf(other) >= coverageOf(next) &&
                   (outweighs(other.measures, next.measures) ||
                    noticeableGain(other.measures, next.measures) < 1 - 1e-6);
        };
        if (std::ranges::none_of(kept, standsIn) && std::ranges::none_of(noticed, standsIn))
            noticed.push_back(next);
    }
    addMostTelling(kept, noticed, room);
    std::ranges::sort(kept, std::greater{},
                      [](const Candidate& member) { return objectivesOf(member.measures); });
    front.rosters = std::move(kept);
}

}  // namespace rosterfront
