#pragma once

#include <QTimer>
#include <memory>

#include "search/search.h"
#include "ui/common/worker.h"

namespace rosterfront {

/// A search on its own thread. However fast the generations come, only the latest is passed on, at a steady
/// rate.
class Solver : public QObject {
    Q_OBJECT

public:
    explicit Solver(QObject* parent = nullptr);

    /// Makes the problem, and may add to the options.
    using Preparation = std::function<std::shared_ptr<const Problem>(SearchOptions&)>;

    /// Abandons the run before. `prepare` and `digest` run on the worker's thread, before the first
    /// `progressed` and before `finished`.
    void start(Preparation prepare, SearchOptions options,
               std::function<void(const SearchResult&)> digest = {});
    /// `finished` follows.
    void stop() { worker_.stop(); }
    /// Takes effect between two generations.
    void setPaused(bool paused);
    bool isPaused() const { return paused_ && isRunning(); }
    /// Nothing more is heard of the run.
    void abandon();
    bool isRunning() const { return worker_.isBusy(); }
    /// Passes on what has come in since the last time, without waiting for the timer.
    void poll();

signals:
    void progressed(const rosterfront::Progress& progress);
    void finished(const rosterfront::SearchResult& result);
    void failed(const QString& cause);

private:
    struct Mailbox;

    std::shared_ptr<Mailbox> mailbox_;
    bool paused_ = false;
    QTimer timer_;
    Worker worker_;
};

}  // namespace rosterfront
