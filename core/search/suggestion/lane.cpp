#include "search/suggestion/lane.h"

#include <algorithm>

#include "search/moves/working_roster.h"

namespace rosterfront {
namespace {

/// Of the run's limit: when the last attempt has ended.
constexpr double lastMoment = 0.985;
/// Past this length, trying again gains more than trying for longer.
constexpr int mostRounds = 4000;
/// A dive on the whole roster is not begun with time for fewer.
constexpr double roundsInDive = 60;
/// The dives get so many times the work of the annealings.
constexpr int divingShare = 5;
/// Of the limit, in a long period.
constexpr double openingShare = 0.3;
constexpr int widestBeam = 384;

bool isLong(const Problem& problem) {
    return problem.days().size() > Part::mostDays;
}

}  // namespace

Lane::Lane(const RowSpaces& spaces, const WeightScale& scale, const Roster& start, std::vector<double> prices,
           Random random)
    : spaces_(spaces),
      scale_(scale),
      random_(random),
      tolls_(spaces.noTolls()),
      prices_(std::move(prices)),
      picker_(spaces.problem()),
      style_{.haste = isLong(spaces.problem()) ? 1 : 0.4},
      // Dives on parts are slow to move hours and weekends across a long period.
      annealingRounds_(isLong(spaces.problem()) ? 600 : 30),
      roster_(start),
      annealing_(spaces, start),
      annealingDebt_(prices_.empty() ? 0 : 300 * spaces.sweepWork()) {}

std::vector<Candidate> Lane::advance(Work work, const Candidate& best, double limitUsed,
                                     RowPlanner& planner) {
    const auto hurry = [&] {
        // The last generation of a run that is limited by generations still has all its work.
        return endsBy_ > limitUsedAtStart_
                   ? std::min(1.0, (limitUsed - limitUsedAtStart_) / (endsBy_ - limitUsedAtStart_))
                   : 0;
    };
    if (cooling_) annealing_.setClimate(cooling_->climate(hurry()));
    for (const Work end = planner.work() + work; planner.work() < end && !planner.deadline().passed();) {
        if (!cooling_ && !dive_) {
            beginAttempt(best, limitUsed);
            planner.addWork(Work{20} * roster_.people().size() * roster_.days().size() +
                            20 * std::ssize(prices_));
        }
        const Work before = planner.work();

        if (cooling_)
            stepAnnealing(hurry(), planner);
        else
            stepDive(hurry(), planner);
        work_ += planner.work() - before;
    }
    const bool isUnderWay = cooling_ && annealing_.bestPenalty() < penalty_;
    if ((isUnderWay ? annealing_.bestPenalty() : penalty_) >=
        searchCostOf(spaces_.problem(), best.measures) - 1e-6)
        return {};
    return {WorkingRoster(spaces_, isUnderWay ? annealing_.best() : roster_).snapshot()};
}

void Lane::beginAttempt(const Candidate& best, double limitUsed) {
    const Problem& problem = spaces_.problem();
    if (const double penalty = searchCostOf(problem, best.measures); penalty < penalty_ - 1e-6) {
        roster_ = *best.roster;
        penalty_ = penalty;
    }
    if (attempts_ == 1 && dives_ == 0) limitInRound_ = (limitUsed - limitUsedAtStart_) / annealingRounds_;
    limitUsedAtStart_ = limitUsed;
    endsBy_ = lastMoment;
    work_ = 0;
    const double roundsLeft = limitInRound_ > 0 ? (lastMoment - limitUsed) / limitInRound_ : 1e9;
    const int rounds = prices_.empty() ? annealingRounds_ : std::min(mostRounds, 3 * annealingRounds_);
    if (prices_.empty() && isLong(problem)) endsBy_ = limitUsed + (lastMoment - limitUsed) * openingShare;
    if (prices_.empty() ||
        (dives_ > 0 && annealingDebt_ + divingShare * rounds * spaces_.sweepWork() / 4 <= 0 &&
         2 * rounds < roundsLeft)) {
        annealing_.begin(roster_, prices_, Part::allOf(problem));
        cooling_ = Cooling::from(scale_, annealingRounds_ = rounds);
        annealing_.setClimate(cooling_->climate(0));
        return;
    }
    isPicked_ = dives_++ > 0 || isLong(problem) || roundsLeft < roundsInDive;
    dive_.emplace(Relaxation(spaces_, scale_, roster_, prices_,
                             isPicked_ ? picker_.next(random_) : Part::allOf(problem)),
                  scale_, penalty_, style_, random_.fork());
}

void Lane::stepDive(double hurry, RowPlanner& planner) {
    if (!dive_) return;
    const std::optional<Dive::Outcome> outcome = dive_->step(hurry, planner, tolls_);
    if (!outcome) return;
    if (outcome != Dive::Outcome::Rows) return endAttempt(outcome);
    const Relaxation& relaxation = dive_->relaxation();
    annealing_.begin(relaxation.heaviestRows(), relaxation.prices(), relaxation.part());
    if (annealing_.bestPenalty() <= relaxation.value() + scale_.small) return endAttempt(outcome);
    cooling_ = Cooling::quench(scale_);
    annealing_.setClimate(cooling_->climate(hurry));
}

void Lane::stepAnnealing(double hurry, RowPlanner& planner) {
    if (!annealing_.step(planner, random_) || !cooling_) return;
    const bool wasLiquid = cooling_->isLiquid();
    cooling_->endRound(annealing_.unrest(), hurry);
    if (prices_.empty() && wasLiquid && !cooling_->isLiquid()) prices_ = annealing_.anchors();
    if (cooling_->isOver()) return endAttempt(dive_ ? std::optional(Dive::Outcome::Rows) : std::nullopt);
    annealing_.setClimate(cooling_->climate(hurry));
}

/// Without an outcome, it was an annealing.
void Lane::endAttempt(std::optional<Dive::Outcome> outcome) {
    const double reached =
        !outcome || outcome == Dive::Outcome::Rows ? annealing_.bestPenalty() : unaffordable;
    if (outcome) learnFromDive(*outcome, reached);
    annealingDebt_ += outcome ? -work_ : divingShare * work_;
    if (reached <= penalty_ + 1e-6) {
        roster_ = annealing_.best();
        penalty_ = std::min(penalty_, reached);
    }
    cooling_.reset();
    dive_.reset();
    ++attempts_;
}

void Lane::learnFromDive(Dive::Outcome outcome, double reached) {
    if (!dive_) return;
    const Part& part = dive_->relaxation().part();
    if (std::ssize(part.people) == roster_.people().size() && !dive_->rootPrices().empty())
        prices_ = dive_->rootPrices();
    // Haste pays while the gains are large beside what the last steps lose.
    if (outcome != Dive::Outcome::NoRoom) {
        const bool gainsMost = penalty_ - reached > 0.7 * (penalty_ - dive_->rootValue());
        style_.haste = std::clamp(style_.haste + (gainsMost ? 0.1 : -0.15), 0.0, 1.0);
    }
    // If nearly all of the roster leaves no room, it is the best, or the planner misses rows.
    const bool isNearlyAll =
        4 * std::ssize(part.people) * part.days.size() > 3 * roster_.people().size() * roster_.days().size();
    if (outcome == Dive::Outcome::NoRoom && isNearlyAll)
        style_.width = std::min(widestBeam, 2 * style_.width);
    else if (outcome != Dive::Outcome::NoRoom && reached >= penalty_)
        style_.width = std::max(Dive::Style{}.width, 4 * style_.width / 5);
    if (isNearlyAll)
        seesNoRoom_ = std::min(reached, penalty_) - dive_->rootValue() < 0.01 * penalty_ + 0.7 * scale_.small;
    divesInVain_ = reached < penalty_ - 1e-6 ? 0 : divesInVain_ + 1;
    if (!isPicked_) return;
    using enum PartPicker::Verdict;
    picker_.learn(outcome == Dive::Outcome::NoRoom ? TooSmall
                  : reached > penalty_ + 1e-6      ? TooHard
                                                   : Fitting,
                  std::max(0.0, penalty_ - reached), work_);
}

}  // namespace rosterfront
