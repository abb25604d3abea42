#include "search/archive.h"

#include <algorithm>
#include <limits>

namespace rosterfront {
namespace {

constexpr int mostAlternatives = 4;

/// Rosters are only worth offering side by side if more than a few cells differ.
bool differsClearly(const Roster& one, const Roster& other) {
    int different = 0;
    for (PersonIndex person : one.people())
        for (Day day : one.days()) different += one.at(person, day) != other.at(person, day);
    return 20 * different > one.people().size() * one.days().size();
}

}  // namespace

double Archive::coverageFloor() const {
    return goals_.coverage == CoverageKind::Capped ? bestCoverage_ - goals_.coverageFloor : 0;
}

bool Archive::improvesSuggestion(const Measures& measures) const {
    return !suggested_.roster || suggestionRankOf(measures) < suggestionRankOf(suggested_.measures);
}

bool Archive::improvesFront(const Measures& measures) const {
    if (measures.coverage < coverageFloor() || measures.brokenMusts > suggested_.measures.brokenMusts)
        return false;
    const Objectives point = objectivesOf(measures);
    for (std::size_t index = 0; index < points_.size(); ++index)
        if (isNoWorse(points_[index], point))
            return points_[index] == point && tieBreakOf(measures) < tieBreakOf(members_[index].measures);
    return !gaps_ || std::ranges::none_of(members_, [&](const Candidate& member) {
        return gaps_->outweighs(member.measures, measures);
    });
}

bool Archive::wants(const Measures& measures) const {
    return improvesSuggestion(measures) || improvesFront(measures);
}

template <class Predicate>
void Archive::dropIf(Predicate predicate) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < members_.size(); ++index) {
        if (predicate(index)) continue;
        std::swap(members_[kept], members_[index]);
        points_[kept++] = points_[index];
    }
    members_.resize(kept);
    points_.resize(kept);
}

void Archive::offer(const Candidate& candidate) {
    if (suggested_.roster && candidate.measures.brokenMusts > suggested_.measures.brokenMusts) return;
    if (candidate.measures.brokenMusts < suggested_.measures.brokenMusts)
        *this = Archive(goals_, focus_, gaps_);
    if (improvesSuggestion(candidate.measures)) suggested_ = candidate;
    const Objectives point = objectivesOf(candidate.measures);
    const bool atTheOnlyPoint = points_.size() == 1 && points_.front() == point;
    if (!improvesFront(candidate.measures)) {
        if (atTheOnlyPoint) keepAsAlternative(candidate);
        return;
    }
    const std::optional<Candidate> displaced =
        atTheOnlyPoint ? std::optional(members_.front()) : std::nullopt;
    bestCoverage_ = std::max(bestCoverage_, candidate.measures.coverage);
    dropIf([&](std::size_t index) {
        return isNoWorse(point, points_[index]) || members_[index].measures.coverage < coverageFloor() ||
               (gaps_ && gaps_->outweighs(candidate.measures, members_[index].measures));
    });
    members_.push_back(candidate);
    points_.push_back(point);
    std::erase_if(alternatives_, [&](const Candidate& other) {
        return !displaced || !differsClearly(*other.roster, *candidate.roster);
    });
    if (displaced) keepAsAlternative(*displaced);
}

void Archive::keepAsAlternative(const Candidate& candidate) {
    const auto rank = [](const Candidate& other) { return tieBreakOf(other.measures); };
    if (std::ssize(alternatives_) == mostAlternatives && rank(candidate) >= rank(alternatives_.back()))
        return;
    const auto isLike = [&](const Candidate& other) {
        return !differsClearly(*other.roster, *candidate.roster);
    };
    if (isLike(members_.front())) return;
    if (std::ranges::any_of(alternatives_, [&](const Candidate& other) {
            return rank(other) <= rank(candidate) && isLike(other);
        }))
        return;
    std::erase_if(alternatives_, isLike);
    alternatives_.insert(std::ranges::upper_bound(alternatives_, rank(candidate), {}, rank), candidate);
    if (std::ssize(alternatives_) > mostAlternatives) alternatives_.pop_back();
}

Extent Archive::extent() const {
    Extent extent = extentOf(points_);
    if (focus_) {
        extent.best = {-focus_->mostCoverage, focus_->leastFairness, extent.best[2]};
        extent.worst = {-focus_->leastCoverage, focus_->mostFairness, extent.worst[2]};
    }
    return extent;
}

void Archive::thinTo(int size) {
    const int count = static_cast<int>(points_.size());
    if (count <= size) return;
    const Extent box = extent();
    std::vector<Objectives> scaled = points_;
    for (Objectives& point : scaled)
        for (std::size_t axis = 0; axis < point.size(); ++axis)
            point[axis] /= std::max(box.worst[axis] - box.best[axis], 1e-9);

    // What a member is worth: how much worse its best stand-in is, summed over the objectives.
    constexpr double priceless = std::numeric_limits<double>::infinity();
    std::vector<char> dropped(count);
    std::vector<double> worth(count);
    std::vector<int> standIn(count, -1);
    const auto appraise = [&](int member) {
        worth[member] = priceless;
        for (int other = 0; other < count; ++other) {
            double loss = 0;
            for (std::size_t axis = 0; axis < box.best.size(); ++axis)
                loss += std::max(0.0, scaled[other][axis] - scaled[member][axis]);
            if (loss >= worth[member] || other == member || dropped[other]) continue;
            worth[member] = loss;
            standIn[member] = other;
        }
        constexpr double weightOfFocus = 8;
        const bool isBestCovered = points_[member][0] == -toNineDigits(bestCoverage_);
        if (focus_ ? focus_->admits(members_[member].measures) : gaps_ && isBestCovered)
            worth[member] *= weightOfFocus;
    };
    for (int member = 0; member < count; ++member) appraise(member);
    for (std::size_t axis = 0; axis < box.best.size(); ++axis) {
        const auto extreme = std::ranges::min_element(points_, {}, [&](const Objectives& point) {
            return std::pair{point[axis], point};
        });
        worth[extreme - points_.begin()] = priceless;
        standIn[extreme - points_.begin()] = -1;
    }
    for (int left = count; left > std::max(size, 3); --left) {
        const int least = static_cast<int>(std::ranges::min_element(worth) - worth.begin());
        dropped[least] = 1;
        worth[least] = priceless;
        for (int member = 0; member < count; ++member)
            if (standIn[member] == least && !dropped[member]) appraise(member);
    }
    dropIf([&](std::size_t index) { return dropped[index]; });
}

Front Archive::front() const {
    Front front{members_, suggested_, {}};
    std::ranges::sort(front.rosters, std::greater{},
                      [](const Candidate& member) { return objectivesOf(member.measures); });
    front.rosters.insert(front.rosters.end(), alternatives_.begin(), alternatives_.end());
    return front;
}

}  // namespace rosterfront
