#include "ui/common/worker.h"

#include <QThread>
#include <memory>

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

namespace rosterfront {

namespace {

/// With every core busy, the window must still come first. Linux ignores a QThread's priority, but has a
/// niceness for each thread, which those that it starts inherit.
void yieldToTheWindow() {
#ifdef Q_OS_LINUX
    constexpr int niceness = 7;
    [[maybe_unused]] const int now =
        nice(niceness);  // NOLINT(concurrency-mt-unsafe): it concerns only this thread
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

}  // namespace

Worker::~Worker() {
    abandon();
    for (QThread* thread : findChildren<QThread*>()) thread->wait();
}

void Worker::abandon() {
    stop();
    ++number_;
    busy_ = false;
}

void Worker::start(Task task) {
    abandon();
    stop_ = {};
    busy_ = true;
    const auto delivery = std::make_shared<Delivery>();
    QThread* thread = QThread::create([this, task = std::move(task), stop = stop_.get_token(), delivery] {
        yieldToTheWindow();
        try {
            *delivery = task(stop);
        } catch (const std::exception& error) {
            *delivery = [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); };
        }
    });
    thread->setParent(this);
    connect(thread, &QThread::finished, this, [this, thread, delivery, number = number_] {
        thread->wait();
        thread->deleteLater();
        if (number != number_) return;
        busy_ = false;
        (*delivery)();
    });
    thread->start();
}

}  // namespace rosterfront
