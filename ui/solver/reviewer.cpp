#include "ui/solver/reviewer.h"

namespace rosterfront {

Reviewer::Reviewer(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    // The other months wait for a pause in the typing.
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds{300});
    connect(&pause_, &QTimer::timeout, this, &Reviewer::reviewMonths);
    connect(&document_, &Document::changed, this, &Reviewer::follow);
    for (Worker* worker : {&frontWorker_, &setupWorker_, &monthsWorker_})
        connect(worker, &Worker::failed, this, &Reviewer::failed);
    follow();
}

const ShownFront* Reviewer::front() const {
    const bool current = frame_ == document_.sheet().frame() && stored_ == document_.month().front;
    return current && !frontWorker_.isBusy() ? &front_ : nullptr;
}

const Diagnosis* Reviewer::diagnosis() const {
    return frame_ == document_.sheet().frame() && !setupWorker_.isBusy() ? &diagnosis_ : nullptr;
}

bool Reviewer::isBusy() const {
    return pause_.isActive() || frontWorker_.isBusy() || setupWorker_.isBusy() || monthsWorker_.isBusy();
}

void Reviewer::follow() {
    const bool newFrame = std::exchange(frame_, document_.sheet().frame()) != document_.sheet().frame();
    const bool newFront = std::exchange(stored_, document_.month().front) != document_.month().front;
    const bool newShortlist = shortlist_ != document_.month().shortlist;
    if (newShortlist) shortlist_ = document_.month().shortlist;
    if (newFrame) reviewSetup();
    if (newFrame || newFront || newShortlist) reviewFront();
    monthsWorker_.abandon();
    pause_.start();
}

void Reviewer::reviewFront() {
    front_ = {};
    if (!stored_) {
        frontWorker_.abandon();
        emit frontReviewed();
        return;
    }
    frontWorker_.start([this, snapshot = document_.snapshot(), index = document_.monthIndex(),
                        stored = stored_](const std::stop_token& stop) -> Worker::Delivery {
        const Workplace workplace = snapshot();
        const auto month =
            std::make_shared<const MonthProblem>(monthProblem(workplace, index, Purpose::Planning));
        return [this, front = reassess(month, *stored, workplace.months[index].shortlist, stop)] {
            front_ = front;
            emit frontReviewed();
        };
    });
}

void Reviewer::reviewSetup() {
    diagnosis_ = {};
    setupWorker_.start([this, snapshot = document_.snapshot(),
                        month = document_.monthIndex()](const std::stop_token& stop) -> Worker::Delivery {
        return [this, found = diagnose(*monthProblem(snapshot(), month, Purpose::Planning).problem, stop)] {
            diagnosis_ = found;
            emit diagnosed();
        };
    });
}

void Reviewer::reviewMonths() {
    monthsWorker_.start(
        [this, snapshot = document_.snapshot()](const std::stop_token& stop) -> Worker::Delivery {
            const Workplace workplace = snapshot();
            std::set<QDate> broken;
            for (int index = 0; index < std::ssize(workplace.months) && !stop.stop_requested(); ++index) {
                const std::optional<StoredRoster>& roster = workplace.months[index].roster;
                if (!roster) continue;
                const MonthProblem month = monthProblem(workplace, index);
                if (!assess(*month.problem, month.toRoster(*roster)).keepsHardRules())
                    broken.insert(workplace.months[index].first);
            }
            return [this, broken] {
                brokenMonths_ = broken;
                emit monthsReviewed();
            };
        });
}

}  // namespace rosterfront
