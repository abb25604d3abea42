#include "ui/solver/reviewer.h"

#include "plan/broken_periods.h"

namespace rosterfront {

Reviewer::Reviewer(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    // The other periods wait for a pause in the typing.
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds{300});
    connect(&pause_, &QTimer::timeout, this, &Reviewer::reviewPeriods);
    connect(&document_, &Document::changed, this, &Reviewer::follow);
    for (Worker* worker : {&frontWorker_, &setupWorker_, &periodsWorker_})
        connect(worker, &Worker::failed, this, &Reviewer::failed);
    follow();
}

const ShownFront* Reviewer::front() const {
    const bool current = frame_ == document_.sheet().frame() && stored_ == document_.period().front;
    return current && !frontWorker_.isBusy() ? &front_ : nullptr;
}

const Diagnosis* Reviewer::diagnosis() const {
    return frame_ == document_.sheet().frame() && !setupWorker_.isBusy() ? &diagnosis_ : nullptr;
}

bool Reviewer::isBusy() const {
    return pause_.isActive() || frontWorker_.isBusy() || setupWorker_.isBusy() || periodsWorker_.isBusy();
}

void Reviewer::follow() {
    const bool newFrame = std::exchange(frame_, document_.sheet().frame()) != document_.sheet().frame();
    const bool newFront = std::exchange(stored_, document_.period().front) != document_.period().front;
    const bool newShortlist = shortlist_ != document_.period().shortlist;
    if (newShortlist) shortlist_ = document_.period().shortlist;
    if (newFrame) reviewSetup();
    if (newFrame || newFront || newShortlist) reviewFront();
    periodsWorker_.abandon();
    pause_.start();
}

void Reviewer::reviewFront() {
    front_ = {};
    if (!stored_) {
        frontWorker_.abandon();
        emit frontReviewed();
        return;
    }
    frontWorker_.start([this, snapshot = document_.snapshot(), index = document_.periodIndex(),
                        stored = stored_](const std::stop_token& stop) -> Worker::Delivery {
        const Workplace& workplace = snapshot();
        const auto period =
            std::make_shared<const PeriodProblem>(periodProblem(workplace, index, Purpose::Planning));
        return [this, front = reassess(period, *stored, workplace.periods[index].shortlist, stop)] {
            front_ = front;
            emit frontReviewed();
        };
    });
}

void Reviewer::reviewSetup() {
    diagnosis_ = {};
    setupWorker_.start([this, snapshot = document_.snapshot(),
                        period = document_.periodIndex()](const std::stop_token& stop) -> Worker::Delivery {
        return [this, found = diagnose(*periodProblem(snapshot(), period, Purpose::Planning).problem, stop)] {
            diagnosis_ = found;
            emit diagnosed();
        };
    });
}

void Reviewer::reviewPeriods() {
    periodsWorker_.start(
        [this, snapshot = document_.snapshot()](const std::stop_token& stop) -> Worker::Delivery {
            return [this, broken = periodsBreakingHardRules(snapshot(), stop)] {
                brokenPeriods_ = broken;
                emit periodsReviewed();
            };
        });
}

}  // namespace rosterfront
