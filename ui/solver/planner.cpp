#include "ui/solver/planner.h"

namespace rosterfront {
namespace {

constexpr double secondsForARun = 60;

}  // namespace

Planner::Planner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&solver_, &Solver::progressed, this, [this](const Progress& progress) {
        progress_ = progress;
        emit changed();
    });
    connect(&solver_, &Solver::finished, this,
            [this](const SearchResult& result) { finish(result, std::move(*stored_)); });
    connect(&solver_, &Solver::failed, this, [this](const QString& cause) {
        emit changed();
        emit failed(cause);
    });
    connect(&document_, &Document::settling, this, &Planner::handIn);
    // Only an undo leaves a month without settling, and no command can be pushed in the middle of one.
    connect(&document_, &Document::monthEntered, &solver_, &Solver::abandon);
    connect(&document_, &Document::sheetReplaced, this, &Planner::followSetup);
}

void Planner::plan(bool mayReplace, const std::optional<Region>& focus) {
    handIn();
    atStart_ = document_.month();
    mayReplace_ = mayReplace;
    focus_ = focus;
    seed_ = atStart_.front ? seed_ + 1 : 1;
    StoredFront starts = atStart_.front ? *atStart_.front : StoredFront{};
    std::ranges::copy(atStart_.shortlist, std::back_inserter(starts.rosters));
    if (atStart_.front && atStart_.roster) starts.rosters.push_back(*atStart_.roster);
    run(starts);
}

void Planner::setPaused(bool paused) {
    solver_.setPaused(paused);
    emit changed();
}

void Planner::run(const StoredFront& starts) {
    starts_ = starts;
    frame_ = document_.sheet().frame();
    month_ = std::make_shared<const MonthProblem>(
        monthProblem(document_.workplace(), document_.monthIndex(), Purpose::Planning));
    SearchOptions options{
        .seconds = secondsForARun, .generations = generations_, .seed = seed_, .focus = focus_};
    const auto startFrom = [&](const StoredRoster& roster) {
        if (!roster.empty())
            options.starts.push_back(std::make_shared<const Roster>(month_->toRoster(roster)));
    };
    startFrom(starts_.suggested);
    std::ranges::for_each(starts_.rosters, startFrom);

    progress_ = {};
    outcomeFront_.reset();
    stored_ = std::make_shared<StoredFront>();
    solver_.start(month_->problem, std::move(options),
                  [month = month_, stored = stored_](const SearchResult& result) {
                      *stored = toStoredFront(*month, result.front);
                  });
    emit changed();
}

void Planner::followSetup() {
    if (!isRunning() || frame_ == document_.sheet().frame()) return;
    focus_.reset();  // the axes may have changed
    run(progress_.front.suggested.roster ? toStoredFront(*month_, progress_.front) : starts_);
}

void Planner::handIn() {
    if (!isRunning()) return;
    solver_.poll();
    solver_.abandon();
    if (progress_.front.suggested.roster)
        finish({.front = progress_.front, .ending = Ending::Stopped, .seconds = progress_.seconds},
               toStoredFront(*month_, progress_.front));
    else
        emit changed();
}

void Planner::finish(const SearchResult& result, StoredFront stored) {
    outcome_ = result;
    progress_.front = result.front;
    const Month& now = document_.month();
    const bool untouched = now.published == atStart_.published &&
                           (now.roster == atStart_.roster || !(now.edited || now.published));
    document_.storeFront(std::make_shared<const StoredFront>(std::move(stored)), mayReplace_ && untouched);
    outcomeFront_ = document_.month().front;
    emit changed();
}

const SearchResult* Planner::outcome() const {
    const bool holds =
        outcomeFront_ && outcomeFront_ == document_.month().front && frame_ == document_.sheet().frame();
    return holds ? &outcome_ : nullptr;
}

}  // namespace rosterfront
