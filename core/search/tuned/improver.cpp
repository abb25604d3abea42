#include "search/tuned/improver.h"

#include <algorithm>

#include "search/tuned/prover.h"

namespace rosterfront {

std::optional<Candidate> Improver::advance(const Candidate& best, Work work, RowPlanner& planner) {
    const Work end = planner.work() + work;
    if (!current_.roster) current_ = best;
    std::shared_ptr<const Roster> before = current_.roster;
    if (replanned_ < 2 * spaces_.problem().people().size()) descend(end, planner);
    while (planner.work() < end && !planner.deadline().passed()) {
        if (!dive_) {
            if (best.measures.penalty < current_.measures.penalty) current_ = best;
            beginDive();
        }
        const Work start = planner.work();
        const Dive::State state = dive_->step(planner, tolls_, random_);
        diveWork_ += planner.work() - start;
        totalWork_ += planner.work() - start;
        if (state != Dive::State::Going) endDive(state, planner);
    }
    return current_.roster == before ? std::nullopt : std::optional(current_);
}

void Improver::descend(Work end, RowPlanner& planner) {
    const Problem& problem = spaces_.problem();
    WorkingRoster working(spaces_, *current_.roster);
    const LeastPenalty aim(problem, 0.5);
    LocalSearch moves(spaces_, working, aim, planner, tolls_, random_);
    while (replanned_ < 2 * problem.people().size() && planner.work() < end && !planner.deadline().passed())
        moves.replan(std::array{PersonIndex{replanned_++ % problem.people().size()}}, problem.days(), 0,
                     {16, 3});
    current_ = working.snapshot();
}

void Improver::beginDive() {
    const Problem& problem = spaces_.problem();
    Scope scope = wholeScope(problem);
    random_.shuffle(scope.people);
    const std::array<double, 3> shares{1, 1, 1};
    kind_ = 2;
    for (int kind = 0; kind < 2; ++kind)
        if (spent_[kind] / shares[kind] < spent_[kind_] / shares[kind_]) kind_ = kind;
    if (dives_ == 0 && 1 > 0.01) kind_ = 2;
    if (kind_ == 0)
        scope.people.resize(std::clamp<int>(int(size_[0] * problem.people().size() + random_.fraction()), 1,
                                            problem.people().size()));
    if (kind_ == 1)
        scope.days = random_.stretch(problem.days(),
                                     std::max(3, int(size_[1] * problem.days().size() + random_.fraction())));
    scope_ = scope;
    dive_.emplace(Relaxation(spaces_, *current_.roster, scope, prices_),
                  kind_ == 2 ? 1e18 : current_.measures.penalty);
    diveWork_ = 0;
    ++dives_;
}

void Improver::endDive(Dive::State state, RowPlanner& planner) {
    double got = -1;
    const double had = current_.measures.penalty;
    if (state == Dive::State::Landed) {
        Roster roster = *current_.roster;
        dive_->writeTo(roster);
        Candidate landed = WorkingRoster(spaces_, std::move(roster)).snapshot();
        got = landed.measures.penalty;
        if (landed.measures.penalty <= current_.measures.penalty) current_ = std::move(landed);
    }
    spent_[kind_] += double(diveWork_);
    if (kind_ == 2)
        prices_ = dive_->rootPrices();
    else
        size_[kind_] = std::clamp(size_[kind_] * (dive_->rootValue > had - 1 ? 1.03
                                                  : got >= 0 && got <= had   ? 1
                                                                             : 0.98),
                                  0.02, 1.0);
    (void)planner;
    dive_.reset();
}

}  // namespace rosterfront
