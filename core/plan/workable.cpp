#include "plan/workable.h"

#include <cmath>
#include <numeric>

#include "workplace/availability.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

template <class Bars>
std::vector<ShiftSet::Members> barredByAvailability(const PeriodFrame& frame, const Person& person,
                                                    Bars bars) {
    std::vector<ShiftSet::Members> barred(frame.calendar.days().size());
    for (Day day : frame.calendar.days()) {
        const QDate date = frame.dateOf(day);
        const Availability& availability = person.availability.on(date);
        // A day away has a rule of its own.
        if (availability == Availability{} || person.pins.contains(date) || isAway(person, date)) continue;
        for (Shift shift : frame.calendar.shifts())
            barred[day][shift] = bars(availability, frame.workplace.shifts[shift - 1], date);
    }
    return barred;
}

}  // namespace

std::vector<ShiftSet::Members> otherShiftsOf(const PeriodFrame& frame, const Person& person) {
    return barredByAvailability(frame, person,
                                [](const Availability& availability, const ShiftType& shift, QDate /*date*/) {
                                    return !worksShift(availability, shift);
                                });
}

std::vector<ShiftSet::Members> shiftsInTimeOff(const PeriodFrame& frame, const Person& person, bool firm) {
    return barredByAvailability(
        frame, person, [firm](const Availability& availability, const ShiftType& shift, QDate date) {
            return std::ranges::any_of(availability.timesOff, [&](const TimeOff& off) {
                return off.firm == firm && reachesInto(off, shift.times.on(date), date);
            });
        });
}

bool isAway(const Person& person, QDate date) {
    return !person.employed.contains(date) || person.absences.contains(date) ||
           person.unavailable.contains(date);
}

double inRuns(double count, double run, double pause) {
    return std::floor(count / (run + pause)) * run + std::min(run, std::fmod(count, run + pause));
}

Workable::Workable(const PeriodFrame& frame, PersonIndex person) {
    const Person& record = *frame.records[person];
    const Calendar& calendar = frame.calendar;
    const auto limit = [&](RuleKind kind, double otherwise = unlimited) {
        const RuleSetting& setting = frame.periodSetting(record, kind);
        return setting.mode == RuleMode::Hard ? setting.value : otherwise;
    };
    const RuleSetting& caps = frame.periodSetting(record, RuleKind::ShiftCaps);
    ShiftSet::Members never;
    double cappedNights = 0;
    for (Shift shift : calendar.shifts()) {
        const auto cap = caps.caps.find(frame.layout.shifts[shift]);
        const double most = caps.mode == RuleMode::Hard && cap != caps.caps.end() ? cap->second : unlimited;
        never[shift] = most == 0;
        if (calendar.kind(shift).night && calendar.kind(shift).covers) cappedNights += most;
    }

    const std::vector<ShiftSet::Members> others = otherShiftsOf(frame, record);
    const std::vector<ShiftSet::Members> inTimeOff = shiftsInTimeOff(frame, record, true);
    ShiftSet::Members ever;
    double days = 0;
    for (Day day : calendar.period()) {
        const QDate date = frame.dateOf(day);
        ShiftSet::Members open = frame.offered[day] & ~(never | others[day] | inTimeOff[day]);
        if (const auto pin = record.pins.find(date); pin != record.pins.end())
            open = ShiftSet::Members{}.set(frame.layout.shiftOf(pin->second));
        if (!record.employed.contains(date) || frame.workplace.demand.closed.contains(date)) open = 1;
        butForAbsence.push_back(open);
        choices.push_back(isAway(record, date) ? 1 : open);
        days += canWork(day);
        for (Shift shift : calendar.shifts())
            if (choices[day][shift] && !ever[shift] && calendar.kind(shift).covers)
                lengths.push_back(paidLength(frame.workplace.shifts[shift - 1].times.on(date)));
        ever |= choices[day];
    }
    std::erase(lengths, Minutes{0});
    std::ranges::sort(lengths);
    lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
    usualShift = lengths.empty() ? calendar.usualShift()
                                 : std::reduce(lengths.begin(), lengths.end()) / std::ssize(lengths);

    const double whole = calendar.period().size();
    mostShifts = std::min(
        days, inRuns(whole, limit(RuleKind::MostDaysInARow), limit(RuleKind::FewestDaysOffInARow, 1)));
    mostMinutes = limit(RuleKind::HoursInWeek) * std::ceil(whole / 7);
    mostNights = std::min({cappedNights, mostShifts, inRuns(whole, limit(RuleKind::MostNightsInARow), 1)});
    mostWeekends = limit(RuleKind::MostWeekends);
    mostWeekendsInARow = limit(RuleKind::WeekendsInARow);
}

}  // namespace rosterfront
