#include "ui/setup/draft/draft.h"

#include <algorithm>

#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

constexpr std::size_t mostUndoSteps = 100;

QDate startOfPeriodAround(const Workplace& workplace, QDate date) {
    if (!date.isValid())
        date = workplace.periods.empty() ? QDate::currentDate() : workplace.periods.back().first;
    if (const std::optional<int> period = periodOn(workplace, date)) return workplace.periods[*period].first;
    return {date.year(), date.month(), 1};
}

}  // namespace

Draft::Draft(const Workplace& original, QDate periodInView, QObject* parent)
    : QObject(parent),
      original_(original),
      workplace_(original),
      committed_(original),
      periodStart_(startOfPeriodAround(original, periodInView)) {}

bool Draft::hasRostersBefore(QDate date) const {
    return std::ranges::any_of(workplace_.periods,
                               [date](const Period& period) { return period.roster && period.first < date; });
}

void Draft::commit() {
    if (workplace_ != committed_) {
        history_.push_back(std::exchange(committed_, workplace_));
        if (history_.size() > mostUndoSteps) history_.pop_front();
    }
    emit changed();
}

void Draft::refuse(const QString& reason) {
    workplace_ = committed_;
    emit changed();
    emit refused(reason);
}

void Draft::undo() {
    if (!canUndo()) return;
    workplace_ = committed_ = std::move(history_.back());
    history_.pop_back();
    emit changed();
}

}  // namespace rosterfront::setup
