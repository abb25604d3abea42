#include "workplace/forecast/staffing.h"

#include <cmath>
#include <numeric>

#include "workplace/forecast/cheapest_cover.h"
#include "workplace/forecast/erlang_c.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr int minutesInADay = 24 * 60;

int wholePeople(double people) {
    return static_cast<int>(std::ceil(std::min(people, mostDemand) - 1e-9));
}

/// The minutes from the eve of the dates to two days after them, so that nights reach in and out.
class Timeline {
public:
    Timeline(const Workplace& workplace, const Arrivals& arrivals, const StaffingModel& model,
             DateRange dates)
        : arrivals_(arrivals),
          model_(model),
          eve_(dates.first.addDays(-1)),
          days_(static_cast<int>(eve_.daysTo(dates.last)) + 3),
          shiftsOn_(days_ * minutesInADay),
          rates_(shiftsOn_.size()) {
        for (int day = 0; day + 1 < days_; ++day)
            for (const ShiftType& shift : workplace.shifts)
                if (shift.covers && !workplace.demand.closed.contains(eve_.addDays(day))) addSlot(day, shift);
        for (int day = 0; day < days_; ++day) spreadArrivals(workplace, day);
    }

    std::vector<StaffedDay> staff() const {
        std::vector<StaffedDay> result;
        for (int day = 1; day + 2 < days_; ++day) {
            StaffedDay& staffed = result.emplace_back(
                StaffedDay{eve_.addDays(day), 0, !arrivals_.days.contains(eve_.addDays(day))});
            for (int minute = day * minutesInADay; minute < (day + 1) * minutesInADay; ++minute) {
                staffed.arrivals += rates_[minute];
                if (shiftsOn_[minute] == 0) staffed.unserved += rates_[minute];
            }
            if (model_.method != StaffingModel::Method::RateByShift) addHours(day, staffed);
        }
        const std::vector<int> people =
            model_.method == StaffingModel::Method::RateByShift ? peopleByShift() : peopleByInterval();
        for (std::size_t at = 0; at < slots_.size(); ++at)
            if (slots_[at].day >= 1 && slots_[at].day <= std::ssize(result))
                result[slots_[at].day - 1].people[slots_[at].shift] = people[at];
        return result;
    }

private:
    struct Slot {
        int day;
        ShiftId shift;
        int start;
        int end;
        Minutes paid;
    };

    void addHours(int day, StaffedDay& staffed) const {
        for (int hour = 0; hour < 24; ++hour) {
            const int first = day * minutesInADay + 60 * hour;
            double busiest = -1;
            for (int minute = first; minute < first + 60; ++minute)
                if (shiftsOn_[minute] > 0) busiest = std::max(busiest, rates_[minute]);
            if (busiest >= 0) staffed.byHour[hour] = needAt(busiest);
        }
    }

    static int startOf(const ShiftTimes& times) { return static_cast<int>(timeOfDay(times.start).count()); }

    void addSlot(int day, const ShiftType& shift) {
        const ShiftTimes& times = shift.times.on(eve_.addDays(day));
        const int start = day * minutesInADay + startOf(times);
        const Slot& slot = slots_.emplace_back(Slot{
            day, shift.id, start, start + static_cast<int>(clockLength(times).count()), paidLength(times)});
        for (int minute = slot.start; minute < slot.end; ++minute) ++shiftsOn_[minute];
    }

    void spreadArrivals(const Workplace& workplace, int day) {
        const std::vector<double> counts = arrivals_.countsOn(eve_.addDays(day), model_.weeks);
        const auto step = static_cast<int>(arrivals_.interval.count());
        std::vector<double> weights(minutesInADay, arrivals_.isDaily() ? 0 : 1);
        for (const ShiftType& shift : workplace.shifts) {
            const ShiftTimes& times = shift.times.on(eve_.addDays(day));
            const auto length = static_cast<int>(clockLength(times).count());
            for (int minute = 0; arrivals_.isDaily() && shift.covers && minute < length; ++minute) {
                double& weight = weights[(startOf(times) + minute) % minutesInADay];
                weight = model_.shares.empty() ? 1
                                               : weight + (model_.shares.contains(shift.id)
                                                               ? model_.shares.at(shift.id) / length
                                                               : 0);
            }
        }
        if (std::ranges::max(weights) == 0) std::ranges::fill(weights, 1);
        const double whole =
            arrivals_.isDaily() ? std::accumulate(weights.begin(), weights.end(), 0.0) : step;
        for (int minute = 0; minute < minutesInADay; ++minute)
            rates_[day * minutesInADay + minute] = counts[minute / step] * weights[minute] / whole;
    }

    std::vector<int> peopleByShift() const {
        std::vector<int> people;
        for (const Slot& slot : slots_) {
            double load = 0;
            for (int minute = slot.start; minute < slot.end; ++minute)
                load += rates_[minute] / shiftsOn_[minute];
            const double rate = model_.perShift.contains(slot.shift)
                                    ? model_.perShift.at(slot.shift)
                                    : model_.perHour * (slot.end - slot.start) / 60;
            people.push_back(wholePeople(load / rate / (1 - model_.shrinkage)));
        }
        return people;
    }

    int needAt(double arrivalsAMinute) const {
        if (model_.method == StaffingModel::Method::RateByHour)
            return wholePeople(arrivalsAMinute * 60 / model_.perHour / (1 - model_.shrinkage));
        const Queue queue{arrivalsAMinute / 60, model_.handlingSeconds};
        return wholePeople((queue.traffic() > mostDemand
                                ? mostDemand
                                : queue.agentsFor(model_.serviceLevel, model_.targetSeconds)) /
                           (1 - model_.shrinkage));
    }

    /// Between one start or end of a shift and the next, only the busiest minute counts.
    std::vector<int> peopleByInterval() const {
        std::map<int, int> stretches;
        for (const Slot& slot : slots_) stretches[slot.start] = stretches[slot.end] = 0;
        std::vector<int> needs;
        for (auto stretch = stretches.begin(); stretch != stretches.end(); ++stretch) {
            stretch->second = static_cast<int>(needs.size());
            const auto next = std::next(stretch);
            if (next != stretches.end())
                needs.push_back(
                    needAt(*std::max_element(rates_.begin() + stretch->first, rates_.begin() + next->first)));
        }
        std::vector<CoverOption> options;
        options.reserve(slots_.size());
        // Of covers with the same hours, the one with fewer people.
        for (const Slot& slot : slots_)
            options.push_back(
                {stretches[slot.start], stretches[slot.end], static_cast<double>(slot.paid.count()) + 1e-3});
        return cheapestCover(options, needs);
    }

    const Arrivals& arrivals_;
    const StaffingModel& model_;
    QDate eve_;
    int days_;
    std::vector<Slot> slots_;
    /// By minute.
    std::vector<int> shiftsOn_;
    std::vector<double> rates_;
};

}  // namespace

std::vector<StaffedDay> staffFor(const Workplace& workplace, const Arrivals& arrivals,
                                 const StaffingModel& model, DateRange dates) {
    return Timeline(workplace, arrivals, model, dates).staff();
}

}  // namespace rosterfront
