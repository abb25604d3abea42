#pragma once

#include "ui/document/document.h"
#include "ui/solver/shown_front.h"
#include "ui/solver/solver.h"

namespace rosterfront {

/// Plans the period in view, and stores the outcome in the document. If the set-up changes during a run, the
/// run goes on under the new one from what it has found. If the period is left, it hands in what it has.
class Planner : public QObject {
    Q_OBJECT

public:
    explicit Planner(Document& document, QObject* parent = nullptr);

    /// Goes on from the rosters that the period has, or that a run under way has found. With `mayReplace`,
    /// the open roster follows the suggestion until the planner edits or publishes one.
    void plan(bool mayReplace, const std::optional<Region>& focus = {});
    /// The roster that is open stays open when the run ends.
    void keepOpenRoster() { mayReplace_ = false; }
    void stop() { solver_.stop(); }
    void setPaused(bool paused);
    bool isPaused() const { return solver_.isPaused(); }
    /// Of the run under way.
    std::optional<Region> focus() const { return isRunning() ? focus_ : std::nullopt; }
    bool isRunning() const { return solver_.isRunning(); }
    /// Gives every run a fixed length, so that it repeats exactly.
    void setGenerations(std::optional<int> generations) { generations_ = generations; }

    /// While running.
    const Progress& progress() const { return progress_; }
    ShownFront liveFront(const ShownFront& before) const {
        return progress_.front.suggested.roster ? showFront(products_->period, progress_.front, before)
                                                : ShownFront{};
    }
    /// Whether the open roster is what the run under way has suggested so far.
    bool isFollowed() const { return isRunning() && hasFollowed_ && mayOpenSuggestion(); }
    /// How the period's front came about, as long as neither it nor the set-up has changed since. Else null.
    const SearchResult* outcome() const;

signals:
    /// The planner asked for a run.
    void started();
    void changed();
    /// A run's rosters are about to go into the document.
    void storing();
    void failed(const QString& cause);

private:
    /// Rosters to go on from. It is called on the worker's thread.
    using Starts = std::function<StoredFront()>;
    /// What takes too long for the window's thread. The worker fills in each part before it is heard from.
    struct Products {
        std::shared_ptr<const PeriodProblem> period;
        StoredFront stored;
        std::shared_ptr<PeriodSheet> suggested;
    };

    void run(Starts starts);
    void finish(const SearchResult& result, StoredFront stored, std::shared_ptr<PeriodSheet> checked = {});
    void handIn();
    bool mayOpenSuggestion() const;
    void followSuggestion();
    void followSetup();

    Document& document_;
    Solver solver_;
    std::optional<int> generations_;
    std::uint64_t seed_ = 1;

    std::shared_ptr<const SheetFrame> frame_;
    Starts starts_;
    Period atStart_;
    std::optional<Region> focus_;
    bool mayReplace_ = false;
    std::shared_ptr<Products> products_;
    Progress progress_;
    /// The last suggestion that was opened or is being checked, and when in the run the next may be.
    std::shared_ptr<const Roster> followed_;
    double nextFollowing_ = 0;
    bool hasFollowed_ = false;
    Worker checker_;

    SearchResult outcome_;
    std::shared_ptr<const StoredFront> outcomeFront_;
};

}  // namespace rosterfront
