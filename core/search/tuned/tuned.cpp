#include <algorithm>
#include <functional>

#include "rules/assess.h"
#include "search/engine.h"
#include "search/hypervolume.h"
#include "search/parallel.h"
#include "search/tuned/front_search.h"
#include "search/tuned/improver.h"
#include "search/tuned/patience.h"
#include "search/tuned/prover.h"

namespace rosterfront {
namespace {

constexpr Work generationWork = 40 * workPerMillisecond;

/// Each generation is a list of tasks that read the archive and change only their own state. What they find
/// is merged in the list's order, so the number of threads changes nothing.
class Tuned final : public Engine {
public:
    Tuned(const Problem& problem, const SearchOptions& options, const Deadline& deadline, RowSpaces spaces,
          Random random)
        : problem_(problem),
          spaces_(std::move(spaces)),
          random_(random),
          planners_(threadsToUse(options.threads), RowPlanner(deadline)),
          archive_(problem.goals()),
          frontSearch_(spaces_, options.population),
          capacity_(capacityFor(problem, frontSearch_.size())),
          prover_(spaces_, spaces_.firstRoster(), random_.fork()),
          frontPatience_(10 * frontSearch_.size() * frontSearch_.turnWork()),
          suggestionPatience_(std::clamp<Work>(3000 * spaces_.sweepWork(), 300 * workPerMillisecond,
                                               200'000 * workPerMillisecond)) {
        archive_.offer(WorkingRoster(spaces_, spaces_.firstRoster()).snapshot());
        for (const std::shared_ptr<const Roster>& start : options.starts) offerMended(*start);
        for (int lane = 0; lane < 2; ++lane) improvers_.emplace_back(spaces_, random_.fork());
    }

    void advance() override {
        const bool suggestionSettled = suggestionSettledness() >= 1;
        const bool frontSettled = frontPatience_.used() >= 1;
        const double frontShare = front().isProvenBest() || (suggestionSettled && !frontSettled) ? 0.9
                                  : frontSettled || generation_ > 50                             ? 0.15
                                                                                                 : 0.6;
        const auto suggestionWork = static_cast<Work>((1 - frontShare) * generationWork);
        frontCredit_ = std::min(frontCredit_ + generationWork - suggestionWork, 2 * generationWork);
        const std::vector<int> turns = frontSearch_.nextTurns(frontCredit_);
        const Work frontWork = std::ssize(turns) * frontSearch_.turnWork();
        frontCredit_ -= frontWork;

        std::vector<Task> tasks;
        addSuggestionTasks(tasks, suggestionWork);
        for (int turn : turns)
            tasks.emplace_back([this, turn, random = random_.fork()](RowPlanner& planner) {
                return frontSearch_.takeTurn(turn, archive_, planner, random);
            });

        const double penalty = archive_.suggested().measures.penalty;
        run(tasks);
        ++generation_;
        suggestionPatience_.spend(suggestionWork, archive_.suggested().measures.penalty < penalty - 1e-6);
        frontPatience_.spend(frontWork, frontHasGrown());
    }

    Front front() const override {
        Front front = archive_.front();
        front.bounds = prover_.bounds();
        return front;
    }

    double settledness() const override { return std::min(frontPatience_.used(), suggestionSettledness()); }

    void finish() override {
        std::vector<Task> tasks;
        for (int lane = 0; lane < 2; ++lane)
            addSuggestionPolish(tasks, std::min(40 * frontSearch_.turnWork(), generationWork));
        const Work each = std::min(4 * frontSearch_.turnWork(),
                                   generation_ * generationWork / 20 / std::ssize(archive_.members()));
        for (const Candidate& member : archive_.members())
            tasks.emplace_back([this, member, each, random = random_.fork()](RowPlanner& planner) {
                return std::vector{frontSearch_.polish(member, each, planner, random)};
            });
        run(tasks);
    }

private:
    using Task = std::function<std::vector<Candidate>(RowPlanner&)>;

    /// Twice the subproblems, but no more than can be checked and written in a moment.
    static int capacityFor(const Problem& problem, int subproblems) {
        constexpr std::int64_t mostCells = 8'000'000;
        const std::int64_t cells = std::int64_t{problem.people().size()} * problem.days().size();
        return static_cast<int>(
            std::min<std::int64_t>(2 * subproblems, std::max<std::int64_t>(30, mostCells / cells)));
    }

    void offerMended(Roster roster) {
        if (roster.people() != problem_.people() || roster.days() != problem_.days()) return;
        for (PersonIndex person : problem_.people())
            if (!spaces_.score(person, roster.row(person)))
                std::ranges::copy(spaces_.firstRoster().row(person), roster.row(person).begin());
        archive_.offer(WorkingRoster(spaces_, std::move(roster)).snapshot());
    }

    double suggestionSettledness() const { return front().isProvenBest() ? 1 : suggestionPatience_.used(); }

    void addSuggestionTasks(std::vector<Task>& tasks, Work work) {
        if (front().isProvenBest())
            return addSuggestionPolish(tasks, std::min(work, 20 * frontSearch_.turnWork()));
        const Work forProver = prover_.finished() ? 0 : work / 4;
        for (Improver& improver : improvers_)
            tasks.emplace_back(
                [this, &improver, share = (work - forProver) / std::ssize(improvers_)](RowPlanner& planner) {
                    const std::optional<Candidate> changed =
                        improver.advance(archive_.suggested(), share, planner);
                    return changed ? std::vector{*changed} : std::vector<Candidate>{};
                });
        tasks.emplace_back([this, forProver](RowPlanner& planner) {
            const Work end = planner.work() + forProver;
            while (planner.work() < end && !prover_.finished() && !planner.deadline().passed())
                prover_.step(planner);
            return std::vector<Candidate>{};
        });
        addSuggestionPolish(tasks, work / 20);
    }

    /// Settles the suggested roster's tie-breaks, and takes any small gain in penalty on the way.
    void addSuggestionPolish(std::vector<Task>& tasks, Work work) {
        tasks.emplace_back([this, work, random = random_.fork()](RowPlanner& planner) mutable {
            WorkingRoster working(spaces_, *archive_.suggested().roster);
            const LeastPenalty aim(problem_, 0.2 * random.fraction());
            std::vector<float> tolls = spaces_.noTolls();
            LocalSearch moves(spaces_, working, aim, planner, tolls, random);
            const double heat = random.chance(0.5) ? 0 : LeastPenalty::minorTieBreak * random.fraction();
            moves.anneal(work, heat, 0.7);
            return std::vector{working.snapshot()};
        });
    }

    void run(std::vector<Task>& tasks) {
        std::vector<std::vector<Candidate>> found(tasks.size());
        inParallel(static_cast<int>(tasks.size()), static_cast<int>(planners_.size()),
                   [&](int index, int worker) {
                       if (!planners_[worker].deadline().passed())
                           found[index] = tasks[index](planners_[worker]);
                   });
        for (const std::vector<Candidate>& candidates : found)
            for (const Candidate& candidate : candidates) archive_.offer(candidate);
        archive_.thinTo(capacity_);
    }

    /// Whether the front's volume has grown clearly since it last did.
    bool frontHasGrown() {
        const Extent box = archive_.extent();
        Objectives reference{};
        for (std::size_t axis = 0; axis < reference.size(); ++axis)
            reference[axis] = box.worst[axis] + 0.1 * (box.worst[axis] - box.best[axis]) + 1e-6;
        constexpr double clearGrowth = 1.005;
        if (hypervolume(archive_.points(), reference) <=
            clearGrowth * hypervolume(lastGrownFront_, reference))
            return false;
        lastGrownFront_ = archive_.points();
        return true;
    }

    const Problem& problem_;
    RowSpaces spaces_;
    Random random_;
    std::vector<RowPlanner> planners_;
    Archive archive_;
    FrontSearch frontSearch_;
    int capacity_;
    Prover prover_;
    std::vector<Improver> improvers_;
    Patience frontPatience_;
    Patience suggestionPatience_;
    std::vector<Objectives> lastGrownFront_;
    Work frontCredit_ = 0;
    int generation_ = 0;
};

/// Stands in when there is nobody to plan, or time ran out before everyone had a row.
class FirstRosterOnly final : public Engine {
public:
    FirstRosterOnly(const Problem& problem, const Roster& roster, bool settled)
        : only_{std::make_shared<const Roster>(roster), assess(problem, roster).measures},
          settled_(settled) {}

    void advance() override {}
    Front front() const override { return {{only_}, only_, {}}; }
    double settledness() const override { return settled_ ? 1 : 0; }

private:
    Candidate only_;
    bool settled_;
};

}  // namespace

std::unique_ptr<Engine> makeTuned(const Problem& problem, const SearchOptions& options,
                                  const Deadline& deadline) {
    Random random(options.seed);
    RowSpaces spaces(problem, threadsToUse(options.threads), deadline, random.fork());
    if (!spaces.complete() || problem.people().empty())
        return std::make_unique<FirstRosterOnly>(problem, spaces.firstRoster(), spaces.complete());
    return std::make_unique<Tuned>(problem, options, deadline, std::move(spaces), random);
}

}  // namespace rosterfront
