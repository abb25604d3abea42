#pragma once

#include <QObject>
#include <functional>
#include <stop_token>

namespace rosterfront {

/// Runs one task at a time on a thread of its own. Tasks are numbered, and only the latest is heard.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Runs on the thread that owns the worker.
    using Delivery = std::function<void()>;
    /// Must own all that it reads.
    using Task = std::function<Delivery(const std::stop_token&)>;

    using QObject::QObject;
    /// Stops every task, and waits for them.
    ~Worker() override;

    /// Abandons the task before.
    void start(Task task);
    /// The task ends early, and still delivers.
    void stop() { stop_.request_stop(); }
    /// The task ends early and unheard. Does not wait.
    void abandon();
    bool isBusy() const { return busy_; }

signals:
    /// The task threw.
    void failed(const QString& cause);

private:
    std::stop_source stop_;
    int number_ = 0;
    bool busy_ = false;
};

}  // namespace rosterfront
