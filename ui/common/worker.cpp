#include "ui/common/worker.h"

#include <QThread>
#include <memory>

#include "system/process.h"

namespace rosterfront {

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
        lowerThreadPriority();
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
