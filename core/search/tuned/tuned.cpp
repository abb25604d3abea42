#include <algorithm>

#include "search/front/front_search.h"
#include "search/front/scout.h"
#include "search/hypervolume.h"
#include "search/moves/days_ahead.h"
#include "search/parallel.h"
#include "search/single_roster.h"
#include "search/suggestion/suggestion_search.h"
#include "search/tuned/pace.h"

namespace rosterfront {
namespace {

/// Twice the subproblems, but no more than can be checked and written in a moment.
int archiveCapacity(const Problem& problem, int subproblems) {
    constexpr std::int64_t mostCells = 32'000'000;
    const std::int64_t cells = std::int64_t{problem.people().size()} * problem.days().size();
    return static_cast<int>(
        std::min(std::int64_t{2} * subproblems, std::max<std::int64_t>(30, mostCells / cells)));
}

Archive firstArchive(const RowSpaces& spaces, const SearchOptions& options,
                     const std::optional<WorthOfGaps>& gaps, RowPlanner& planner) {
    const Problem& problem = spaces.problem();
    // Whoever marks a region wants to see what is there.
    Archive archive(problem.goals(), options.focus, options.focus ? std::nullopt : gaps);
    archive.offer(WorkingRoster(spaces, spaces.firstRoster()).snapshot());
    for (const std::shared_ptr<const Roster>& start : options.starts) {
        if (start->people() != problem.people() || start->days() != problem.calendar().period()) continue;
        archive.offer(WorkingRoster(spaces, withDaysAhead(spaces, *start, planner)).snapshot());
    }
    return archive;
}

/// One for each thread, unless the run has to come out the same on any number of them.
int lanesFor(const SearchOptions& options) {
    return options.generations ? 4 : std::max(2, threadsToUse(options.threads));
}

/// Each generation is a list of tasks. What they find is merged in the list's order, so which thread ran
/// which changes nothing.
class Tuned final : public Engine {
public:
    Tuned(const SearchOptions& options, const Deadline& deadline, RowSpaces spaces,
          const std::optional<WorthOfGaps>& gaps, Random random)
        : spaces_(std::move(spaces)),
          random_(random),
          planners_(threadsToUse(options.threads), RowPlanner(deadline)),
          archive_(firstArchive(spaces_, options, gaps, planners_.front())),
          frontSearch_(spaces_, options.population),
          suggestionSearch_(spaces_, archive_, lanesFor(options), random_.fork()),
          // Several turns to a generation let the threads finish together.
          threadWork_(std::max(40 * workPerMillisecond, 8 * frontSearch_.turnWork())),
          generationWork_(lanesFor(options) * threadWork_),
          frontPatience_(20 * frontSearch_.size() * frontSearch_.turnWork(), 1),
          isTimed_(options.seconds && !options.generations),
          suggestsOnly_(options.suggestsOnly) {
        if (suggestsOnly_ || !Scout::suits(spaces_, archive_)) return;
        for (Scout::Gaps cost : {Scout::Gaps::Dear, Scout::Gaps::Cheap})
            scouts_.emplace_back(spaces_, cost, random_.fork());
    }

    void advance(double limitUsed) override {
        const auto frontWork = static_cast<Work>(frontShare() * static_cast<double>(generationWork_));
        const double slowness = isTimed_ ? frontPace_.slownessBeside(lanePace_) : 1;
        // Scouts take their shares from a roster that covers the demand.
        const bool scouts = !scouts_.empty() && !suggestionSearch_.prices().empty();
        const Work scoutWork = scouts ? frontWork * 3 / 4 : 0;
        const std::vector<FrontSearch::Turn> turns =
            suggestsOnly_
                ? std::vector<FrontSearch::Turn>()
                : frontSearch_.nextTurns(
                      static_cast<Work>(static_cast<double>(frontWork - scoutWork) / slowness), archive_);
        std::vector<Task> tasks;
        suggestionSearch_.addTasks(tasks, generationWork_ - frontWork, threadWork_, limitUsed);
        for (Scout& scout : scouts_)
            tasks.emplace_back([this, &scout, work = scoutWork / std::ssize(scouts_)](RowPlanner& planner) {
                return scout.advance(work, archive_, planner);
            });
        for (const FrontSearch::Turn& turn : turns)
            tasks.emplace_back([this, turn, random = random_.fork()](RowPlanner& planner) {
                return frontSearch_.takeTurn(turn, archive_, planner, random);
            });
        const std::vector<Effort> efforts = run(tasks);
        lanePace_.add(efforts.front().seconds, efforts.front().work);
        for (const Effort& effort : std::span(efforts).last(turns.size()))
            frontPace_.add(effort.seconds, effort.work);
        ++generations_;
        suggestionSearch_.endGeneration();
        if (suggestsOnly_) return;
        Work inTurns = 0;
        for (const FrontSearch::Turn& turn : turns) inTurns += turn.work;
        frontPatience_.spend(inTurns, frontHasGrown());
    }

    Front front() const override {
        Front front = archive_.front();
        // A bound is on valid rosters, and there may be none.
        if (front.suggested.measures.brokenMusts == 0) front.bounds = suggestionSearch_.bounds();
        return front;
    }

    double settledness() const override {
        if (suggestsOnly_) return suggestionSearch_.settledness();
        if (archive_.focus()) return frontPatience_.used();
        return std::min(frontPatience_.used(), suggestionSearch_.settledness());
    }

    bool needsMoreTime() const override {
        return archive_.suggested().measures.brokenMusts > 0 && !suggestionSearch_.hasTriedInEarnest();
    }

    std::vector<double> prices() const override { return suggestionSearch_.prices(); }

    void finish() override {
        const Work inAll = generations_ * generationWork_ / 20;
        std::vector<Task> tasks;
        for (int half = 0; half < 2; ++half)
            suggestionSearch_.addPolish(tasks, std::min(200 * frontSearch_.turnWork(), inAll / 4));
        if (!suggestsOnly_) addPolishOfFront(tasks, inAll / 2);
        run(tasks);
    }

private:
    struct Effort {
        double seconds = 0;
        Work work = 0;
    };

    /// The front comes first, so that there is soon something to look at. Then the work goes to what still
    /// improves.
    double frontShare() const {
        if (suggestsOnly_) return 0;
        if (archive_.focus()) return 0.95;
        if (suggestionSearch_.settledness() >= 1) return suggestionSearch_.isProvenBest() ? 0.9 : 0.75;
        if (!scouts_.empty() && suggestionSearch_.seesNoRoom()) return frontPatience_.used() < 1 ? 0.9 : 0.6;
        constexpr Work opening = 2000 * workPerMillisecond;
        if (generations_ * generationWork_ < opening) return 0.6;
        return frontPatience_.used() < 1 ? 0.25 + 0.5 * suggestionSearch_.settledness() : 0.1;
    }

    void addPolishOfFront(std::vector<Task>& tasks, Work work) {
        const Work each = std::min(8 * frontSearch_.turnWork(), work / std::ssize(archive_.members()));
        for (const Candidate& member : archive_.members())
            tasks.emplace_back([this, member, each, random = random_.fork()](RowPlanner& planner) {
                return std::vector{frontSearch_.polish(member, each, planner, random)};
            });
    }

    std::vector<Effort> run(std::vector<Task>& tasks) {
        std::vector<Effort> efforts(tasks.size());
        std::vector<std::vector<Candidate>> found(tasks.size());
        inParallel(static_cast<int>(tasks.size()), static_cast<int>(planners_.size()),
                   [&](int index, int worker) {
                       RowPlanner& planner = planners_[worker];
                       const Effort before{planner.deadline().elapsed(), planner.work()};
                       if (!planner.deadline().passed()) found[index] = tasks[index](planner);
                       efforts[index] = {planner.deadline().elapsed() - before.seconds,
                                         planner.work() - before.work};
                   });
        for (const std::vector<Candidate>& candidates : found)
            for (const Candidate& candidate : candidates) archive_.offer(candidate);
        archive_.thinTo(archiveCapacity(spaces_.problem(), frontSearch_.size()));
        return efforts;
    }

    /// Whether the front's volume has grown clearly since it last did.
    bool frontHasGrown() {
        const Objectives reference = archive_.extent().justBeyond();
        constexpr double clearGrowth = 1.01;
        if (hypervolume(archive_.points(), reference) <=
            clearGrowth * hypervolume(lastGrownFront_, reference))
            return false;
        lastGrownFront_ = archive_.points();
        return true;
    }

    RowSpaces spaces_;
    Random random_;
    std::vector<RowPlanner> planners_;
    Archive archive_;
    FrontSearch frontSearch_;
    std::vector<Scout> scouts_;
    SuggestionSearch suggestionSearch_;
    Work threadWork_;
    Work generationWork_;
    Patience frontPatience_;
    /// Such a run does not repeat anyway, so it may share its work by the clock.
    bool isTimed_;
    bool suggestsOnly_;
    Pace frontPace_;
    Pace lanePace_;
    std::vector<Objectives> lastGrownFront_;
    int generations_ = 0;
};

}  // namespace

std::unique_ptr<Engine> makeTuned(const Problem& problem, const std::optional<WorthOfGaps>& gaps,
                                  const SearchOptions& options, const Deadline& deadline) {
    Random random(options.seed);
    RowSpaces spaces(problem.toSearch(), threadsToUse(options.threads), deadline, random.fork(),
                     Graphs::Shared);
    if (!spaces.complete() || problem.people().empty())
        return std::make_unique<SingleRoster>(problem.toSearch(), spaces.firstRoster(), spaces.complete());
    return std::make_unique<Tuned>(options, deadline, std::move(spaces), gaps, random);
}

}  // namespace rosterfront
