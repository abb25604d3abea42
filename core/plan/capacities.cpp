#include <cmath>

#include "plan/shares.h"

namespace rosterfront {
namespace {

constexpr double unlimited = 1e9;

double inMinutes(Minutes time) {
    return static_cast<double>(time.count());
}

/// One person's days available and hard limits.
class Availability {
public:
    Availability(const PeriodFrame& frame, const Person& person) : frame_(frame), person_(person) {
        Day lastWeekend = always.first;
        for (Day day : frame.daysOf(person.employed)) {
            const QDate date = frame.dateOf(day);
            if (frame.workplace.demand.closed.contains(date) || person.absences.contains(date) ||
                person.unavailable.contains(date))
                continue;
            ++days_;
            if (!frame.calendar.isWeekend(day)) continue;
            const Day weekend = frame.calendar.weekendOf(day).first;
            weekends_ += std::exchange(lastWeekend, weekend) != weekend;
        }
    }

    double days() const { return days_; }
    double weekends() const { return weekends_; }

    double mostMinutes(const PeriodHours& hours) const {
        double most = std::min(mostShifts() * inMinutes(frame_.calendar.usualShift()),
                               limit(RuleKind::HoursInWeek) * std::ceil(days_ / 7.0));
        if (const auto contract = hours.target ? hours.target : hours.most)
            most = std::min(most, std::max(0.0, inMinutes(*contract - hours.paidAbsence)));
        return most;
    }
    double mostNights() const {
        const RuleSetting& caps = frame_.periodSetting(person_, RuleKind::ShiftCaps);
        double capped = 0;
        for (const ShiftType& shift : frame_.workplace.shifts) {
            if (!shift.night || !shift.covers) continue;
            const auto cap = caps.caps.find(shift.id);
            capped += caps.mode == RuleMode::Hard && cap != caps.caps.end() ? cap->second : unlimited;
        }
        return std::min({capped, mostShifts(), inRuns(days_, limit(RuleKind::MostNightsInARow), 1)});
    }
    double mostWeekends() const {
        return std::min(limit(RuleKind::MostWeekends), inRuns(weekends_, limit(RuleKind::WeekendsInARow), 1));
    }

private:
    double limit(RuleKind kind, double otherwise = unlimited) const {
        const RuleSetting& setting = frame_.periodSetting(person_, kind);
        return setting.mode == RuleMode::Hard ? setting.value : otherwise;
    }
    /// How many of `count` can be worked in runs of `run`, with `pause` between them.
    static double inRuns(double count, double run, double pause) {
        return std::floor(count / (run + pause)) * run + std::min(run, std::fmod(count, run + pause));
    }
    double mostShifts() const {
        return inRuns(days_, limit(RuleKind::MostDaysInARow), limit(RuleKind::FewestDaysOffInARow, 1));
    }

    const PeriodFrame& frame_;
    const Person& person_;
    int days_ = 0;
    int weekends_ = 0;
};

std::optional<Minutes> contractHours(const PeriodHours& hours) {
    return hours.target ? hours.target : hours.most;
}

}  // namespace

std::vector<Capacity> capacities(const PeriodFrame& frame) {
    const std::size_t count = frame.records.size();
    // Contract minutes for each day employed. Whoever has no contract counts as the mean of the others.
    std::vector<double> daily(count);
    double sum = 0;
    int contracts = 0;
    for (std::size_t person = 0; person < count; ++person) {
        const auto contract = contractHours(frame.layout.hours[person]);
        if (!contract) continue;
        daily[person] = inMinutes(*contract) / frame.daysOf(frame.records[person]->employed).size();
        sum += daily[person];
        ++contracts;
    }
    const double mean = sum > 0 ? sum / contracts : 1;
    const auto closed =
        entriesWithin(frame.workplace.demand.closed, {frame.period.first, frame.period.last()});
    const double openDays = std::max<double>(
        1, frame.period.days - static_cast<int>(std::distance(closed.begin(), closed.end())));

    std::vector<Capacity> result(count);
    for (std::size_t person = 0; person < count; ++person) {
        const Availability available(frame, *frame.records[person]);
        const PeriodHours& hours = frame.layout.hours[person];
        const auto contract = contractHours(hours);
        const double fraction = contract ? daily[person] / mean : 1;
        auto& [share, most] = result[person];
        most = {available.mostMinutes(hours), available.mostNights(), available.mostWeekends()};
        share.minutes = contract ? std::max(0.0, inMinutes(*contract - hours.paidAbsence))
                                 : mean * frame.period.days * available.days() / openDays;
        share.nights = most.nights > 0 ? fraction * available.days() : 0;
        share.weekends = most.weekends > 0 ? fraction * available.weekends() : 0;
    }
    return result;
}

}  // namespace rosterfront
