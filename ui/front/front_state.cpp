#include "ui/front/front_state.h"

#include <QWidget>

#include "ui/document/questions.h"
#include "ui/document/wording.h"
#include "ui/front/choice_wording.h"

namespace rosterfront {

std::array<double, 3> FrontFilter::valuesOf(const Measures& measures, const Goals& goals) {
    return {100 * measures.coverage, Wording::unevenness(measures, goals), 100 * measures.satisfaction};
}

bool FrontFilter::passes(const Measures& measures, const Goals& goals) const {
    const std::array values = valuesOf(measures, goals);
    for (std::size_t axis = 0; axis < values.size(); ++axis)
        if (values[axis] + 1e-9 < limits[axis].least.value_or(values[axis]) ||
            values[axis] - 1e-9 > limits[axis].most.value_or(values[axis]))
            return false;
    return true;
}

FrontState::FrontState(Document& document, Planner& planner, const Reviewer& reviewer, QWidget* window)
    : QObject(window), document_(document), planner_(planner), reviewer_(reviewer), window_(window) {
    connect(&document_, &Document::periodEntered, this, [this] {
        front_ = {};
        open_.reset();
        setFilter({});
    });
    connect(&document_, &Document::changed, this, &FrontState::followDocument);
    connect(&planner_, &Planner::changed, this, &FrontState::followFront);
    connect(&reviewer_, &Reviewer::frontReviewed, this, &FrontState::followFront);
}

void FrontState::setFilter(const FrontFilter& filter) {
    filter_ = filter;
    emit frontChanged();
    emit changed();
}

void FrontState::followFront() {
    // While a front is being measured anew, or a run has found nothing yet, the one before stays.
    ShownFront next = planner_.isRunning() ? planner_.liveFront(front_)
                      : reviewer_.front()  ? *reviewer_.front()
                                           : ShownFront{};
    if (!next.points.empty() || (!planner_.isRunning() && reviewer_.front())) {
        if (next.points.empty() || front_.points.empty() || next.goals() != front_.goals()) filter_ = {};
        front_ = std::move(next);
        open_.reset();
        emit frontChanged();
    }
    followDocument();
}

void FrontState::followDocument() {
    const PeriodSheet& sheet = document_.sheet();
    open_ = sheet.hasRoster() ? front_.find(sheet.roster()) : std::nullopt;
    emit changed();
}

void FrontState::setAxes(const PlotAxes& axes) {
    axes_ = axes;
    emit frontChanged();
    emit changed();
}

bool FrontState::canPick() const {
    return planner_.isRunning() ? planner_.progress().front.suggested.roster != nullptr
                                : reviewer_.front() != nullptr;
}

QStringList FrontState::compared(int point) const {
    if (!canPick()) return {};
    const PeriodSheet& sheet = document_.sheet();
    return ChoiceWording::against(sheet, PeriodSheet(sheet.frame(), front_.storedAt(point)));
}

void FrontState::pick(int point) {
    // A copy, since the front may move on while the question is open.
    if (canPick()) open(front_.storedAt(point));
}

void FrontState::open(StoredRoster roster) {
    if (roster == document_.period().roster) {
        planner_.keepOpenRoster();
    } else if (Questions(document_, window_).mayReplaceRoster()) {
        planner_.keepOpenRoster();
        document_.pickRoster(std::move(roster));
    }
    followDocument();
}

}  // namespace rosterfront
