#include "ui/solver/planner.h"

#include <QApplication>

namespace rosterfront {
namespace {

/// A grid that changes more often cannot be read.
constexpr double secondsBetweenSuggestions = 0.5;

/// The roster must not change under a menu, a question or a drag.
bool isInGesture() {
    return QApplication::activePopupWidget() || QApplication::activeModalWidget() ||
           QApplication::mouseButtons() != Qt::NoButton;
}

}  // namespace

Planner::Planner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&solver_, &Solver::progressed, this, [this](const Progress& progress) {
        progress_ = progress;
        followSuggestion();
        emit changed();
    });
    connect(&solver_, &Solver::finished, this, [this](const SearchResult& result) {
        finish(result, std::move(products_->stored), std::move(products_->suggested));
    });
    connect(&solver_, &Solver::failed, this, [this](const QString& cause) {
        emit changed();
        emit failed(cause);
    });
    connect(&document_, &Document::settling, this, &Planner::handIn);
    // Only an undo leaves a period without settling, and no command can be pushed in the middle of one.
    connect(&document_, &Document::periodEntered, &solver_, &Solver::abandon);
    connect(&document_, &Document::sheetReplaced, this, &Planner::followSetup);
}

void Planner::plan(bool mayReplace, const std::optional<Region>& focus) {
    handIn();
    atStart_ = document_.period();
    mayReplace_ = mayReplace;
    hasFollowed_ = false;
    focus_ = focus;
    seed_ = atStart_.front ? seed_ + 1 : 1;
    run([period = atStart_] {
        StoredFront starts = period.front ? *period.front : StoredFront{};
        std::ranges::copy(period.shortlist, std::back_inserter(starts.rosters));
        if (period.front && period.roster) starts.rosters.push_back(*period.roster);
        return starts;
    });
    emit started();
}

void Planner::setPaused(bool paused) {
    solver_.setPaused(paused);
    emit changed();
}

void Planner::run(Starts starts) {
    starts_ = std::move(starts);
    frame_ = document_.sheet().frame();
    progress_ = {};
    checker_.abandon();
    followed_.reset();
    nextFollowing_ = 0;
    outcomeFront_.reset();
    products_ = std::make_shared<Products>();
    solver_.start(
        [products = products_, workplace = document_.snapshot(), index = document_.periodIndex(),
         starts = starts_](SearchOptions& options) {
            products->period =
                std::make_shared<const PeriodProblem>(periodProblem(workplace(), index, Purpose::Planning));
            options.seconds = usualSeconds(*products->period->problem);
            StoredFront known = starts();
            known.rosters.insert(known.rosters.begin(), known.suggested);
            for (const StoredRoster& roster : known.rosters)
                if (!roster.empty())
                    options.starts.push_back(
                        std::make_shared<const Roster>(products->period->toRoster(roster)));
            return products->period->problem;
        },
        {.generations = generations_, .seed = seed_, .focus = focus_},
        [products = products_, frame = frame_](const SearchResult& result) {
            products->stored = toStoredFront(*products->period, result.front);
            products->suggested = std::make_shared<PeriodSheet>(frame, products->stored.suggested);
        });
    emit changed();
}

bool Planner::mayOpenSuggestion() const {
    const Period& now = document_.period();
    return mayReplace_ && now.published == atStart_.published &&
           (now.roster == atStart_.roster || !(now.edited || now.published));
}

void Planner::followSuggestion() {
    const std::shared_ptr<const Roster>& suggested = progress_.front.suggested.roster;
    // The search opens with rows that pay no heed to each other.
    if (progress_.generation == 0 || suggested == followed_ || progress_.seconds < nextFollowing_ ||
        checker_.isBusy() || !mayOpenSuggestion())
        return;
    followed_ = suggested;
    nextFollowing_ = progress_.seconds + secondsBetweenSuggestions;
    checker_.start([this, suggested, period = products_->period,
                    frame = frame_](const std::stop_token&) -> Worker::Delivery {
        StoredRoster roster = period->toStored(*suggested);
        auto checked = std::make_shared<PeriodSheet>(frame, roster);
        return [this, roster = std::move(roster), checked = std::move(checked)] {
            if (!isRunning() || !mayOpenSuggestion() || isInGesture()) return followed_.reset();
            emit storing();
            atStart_.roster = roster;
            hasFollowed_ = true;
            document_.followSuggestion(roster, checked);
        };
    });
}

void Planner::followSetup() {
    if (!isRunning() || frame_ == document_.sheet().frame()) return;
    focus_.reset();  // the axes may have changed
    if (progress_.front.suggested.roster)
        starts_ = [period = products_->period, front = progress_.front] {
            return toStoredFront(*period, front);
        };
    run(starts_);
}

void Planner::handIn() {
    if (!isRunning()) return;
    solver_.poll();
    solver_.abandon();
    if (progress_.front.suggested.roster)
        finish({.front = progress_.front, .ending = Ending::Stopped, .seconds = progress_.seconds},
               toStoredFront(*products_->period, progress_.front));
    else
        emit changed();
}

void Planner::finish(const SearchResult& result, StoredFront stored, std::shared_ptr<PeriodSheet> checked) {
    emit storing();
    outcome_ = result;
    progress_.front = result.front;
    document_.storeFront(std::make_shared<const StoredFront>(std::move(stored)), mayOpenSuggestion(),
                         std::move(checked));
    outcomeFront_ = document_.period().front;
    emit changed();
}

const SearchResult* Planner::outcome() const {
    const bool holds =
        outcomeFront_ && outcomeFront_ == document_.period().front && frame_ == document_.sheet().frame();
    return holds ? &outcome_ : nullptr;
}

}  // namespace rosterfront
