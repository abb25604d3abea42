#include "ui/solver/solver.h"

#include <mutex>
#include <utility>

namespace rosterfront {

/// Each run has its own, so that one which is still winding down cannot speak for the next.
struct Solver::Mailbox {
    std::optional<Progress> exchange(std::optional<Progress> next) {
        const std::scoped_lock lock(mutex);
        return std::exchange(latest, std::move(next));
    }

    std::mutex mutex;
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

void Solver::start(std::shared_ptr<const Problem> problem, SearchOptions options) {
    mailbox_ = std::make_shared<Mailbox>();
    worker_.start([this, problem = std::move(problem), options = std::move(options),
                   mailbox = mailbox_](const std::stop_token& stop) -> Worker::Delivery {
        SearchResult result =
            search(*problem, options, stop, [&](const Progress& progress) { mailbox->exchange(progress); });
        return [this, result = std::move(result)] {
            abandon();
            emit finished(result);
        };
    });
    timer_.start();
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
