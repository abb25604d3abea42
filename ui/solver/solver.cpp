#include "ui/solver/solver.h"

#include <condition_variable>
#include <mutex>
#include <utility>

namespace rosterfront {

/// Each run has its own, so that one which is still winding down cannot speak for the next.
struct Solver::Mailbox {
    std::optional<Progress> exchange(std::optional<Progress> next) {
        const std::scoped_lock lock(mutex);
        return std::exchange(latest, std::move(next));
    }

    void waitWhilePaused(const std::stop_token& stop) {
        std::unique_lock lock(mutex);
        resumed.wait(lock, stop, [this] { return !paused; });
    }

    std::mutex mutex;
    std::condition_variable_any resumed;
    bool paused = false;
    std::optional<Progress> latest;
};

Solver::Solver(QObject* parent) : QObject(parent) {
    timer_.setInterval(std::chrono::milliseconds{100});
    connect(&timer_, &QTimer::timeout, this, &Solver::poll);
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) {
        abandon();
        emit failed(cause);
    });
}

void Solver::start(Preparation prepare, SearchOptions options,
                   std::function<void(const SearchResult&)> digest) {
    mailbox_ = std::make_shared<Mailbox>();
    paused_ = false;
    worker_.start([this, prepare = std::move(prepare), options = std::move(options),
                   digest = std::move(digest),
                   mailbox = mailbox_](const std::stop_token& stop) -> Worker::Delivery {
        SearchOptions pausable = options;
        const std::shared_ptr<const Problem> problem = prepare(pausable);
        pausable.waitWhilePaused = [&] { mailbox->waitWhilePaused(stop); };
        SearchResult result =
            search(*problem, pausable, stop, [&](const Progress& progress) { mailbox->exchange(progress); });
        if (digest) digest(result);
        return [this, result = std::move(result)] {
            abandon();
            emit finished(result);
        };
    });
    timer_.start();
}

void Solver::setPaused(bool paused) {
    if (!mailbox_) return;
    const std::scoped_lock lock(mailbox_->mutex);
    paused_ = mailbox_->paused = paused;
    mailbox_->resumed.notify_all();
}

void Solver::abandon() {
    timer_.stop();
    worker_.abandon();
    mailbox_.reset();
}

void Solver::poll() {
    if (!mailbox_) return;
    if (const std::optional<Progress> progress = mailbox_->exchange(std::nullopt)) emit progressed(*progress);
}

}  // namespace rosterfront
