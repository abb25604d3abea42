#include "plan/workable.h"

#include <cmath>
#include <numeric>

#include "plan/barred_choices.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

bool barsOutright(const FramedRule& framed, PersonId person) {
    const WorkRule& rule = *framed.rule;
    return !rule.weight && rule.form == Form::Count &&
           (rule.measure == Measure::Days || rule.measure == Measure::Shifts) &&
           rule.bound != Bound::AtLeast && rule.numberFor(person) == 0;
}

}  // namespace

double inRuns(double count, double run, double pause) {
    return std::floor(count / (run + pause)) * run + std::min(run, std::fmod(count, run + pause));
}

void Workable::readLimits(const PeriodFrame& frame, const Person& person, double days) {
    const ShiftSet::Members nights = ShiftSet::nights(frame.calendar).members;
    const double whole = frame.calendar.period().size();
    double longestRun = unlimited;
    double shortestPause = 1;
    for (const FramedRule& framed : frame.rules) {
        const WorkRule& rule = *framed.rule;
        if (rule.weight || !framed.inForce.contains(Day{0}) || !framed.binds(person) ||
            !framed.otherDays.empty())
            continue;
        const double number = rule.numberFor(person.id);
        const bool isMost = rule.bound != Bound::AtLeast;
        const bool ofWork = framed.shifts.is == ShiftSet::Is::Work;
        const bool holdsNights = (framed.shifts.members & nights) == nights;
        const auto lower = [&](double& limit, bool applies, double to) {
            if (isMost && applies) limit = std::min(limit, to);
        };
        lower(mostWeekendsInARow, rule.form == Form::WeekendsInARow, number);
        if (rule.form == Form::Run) {
            lower(longestRun, ofWork, number);
            lower(mostNights, holdsNights, inRuns(whole, number, 1));
            if (rule.bound != Bound::AtMost && framed.shifts.is == ShiftSet::Is::DaysOff)
                shortestPause = std::max(shortestPause, number);
        }
        lower(mostNights, rule.form == Form::Spacing && holdsNights,
              std::ceil(whole / std::max(1.0, number)));
        if (rule.form != Form::Count) continue;
        const double spans =
            std::ceil(whole / std::array{whole, 7.0 * rule.span.length, 1.0 * rule.span.length, 7.0,
                                         rule.span.length / 24.0, 31.0}[static_cast<int>(rule.span.kind)]);
        lower(mostMinutes, rule.measure == Measure::Hours && ofWork, number * spans);
        lower(mostWeekends, rule.measure == Measure::Weekends, number * spans);
        lower(mostShifts, rule.measure == Measure::Days && ofWork, number * spans);
        lower(mostNights, rule.measure == Measure::Days && holdsNights, number * spans);
        if (rule.bound != Bound::AtMost && rule.measure == Measure::Days &&
            rule.span.kind == Span::Kind::Period && framed.shifts.members == nights)
            leastNights = std::max(leastNights, std::floor(number * days / whole));
    }
    mostShifts = std::min({mostShifts, days, inRuns(whole, longestRun, shortestPause)});
    mostNights = std::min(mostNights, mostShifts);
}

void Workable::readAskedWork(const PeriodFrame& frame, const Person& person) {
    const DayRange period = frame.calendar.period();
    for (const FramedRule& framed : frame.rules) {
        const WorkRule& rule = *framed.rule;
        const bool isOff = framed.shifts.is == ShiftSet::Is::DaysOff && rule.measure == Measure::Days;
        const bool isWork = framed.shifts.is == ShiftSet::Is::Work && rule.measure != Measure::Weekends &&
                            rule.measure != Measure::Sequences;
        const bool isWeekly = rule.span.kind == Span::Kind::Weeks;
        if (rule.form != Form::Count || (!isOff && !isWork) ||
            (rule.span.kind != Span::Kind::Period && !isWeekly) || !framed.otherDays.empty() ||
            !framed.inForce.contains(Day{0}) || !framed.binds(person))
            continue;
        const double present = period.size() - listedWithin(daysAwayOf(frame, person), period);
        const double unit = rule.measure == Measure::Hours ? 1 : inMinutes(usualShift);
        const double most =
            rule.numberFor(person.id) * (isWeekly ? period.size() / (7.0 * rule.span.length) : 1);
        // A least shrinks with the days away.
        const double least = std::floor(most * present / period.size());
        if (rule.bound != (isOff ? Bound::AtLeast : Bound::AtMost))
            leastMinutesAsked = std::max(leastMinutesAsked, unit * (isOff ? present - most : least));
        if (rule.bound != (isOff ? Bound::AtMost : Bound::AtLeast))
            mostMinutesAsked = std::min(mostMinutesAsked, unit * (isOff ? present - least : most));
    }
}

Workable::Workable(const PeriodFrame& frame, PersonIndex person) {
    const Person& record = *frame.records[person];
    const Calendar& calendar = frame.calendar;
    std::vector<ShiftSet::Members> never(calendar.days().size());
    for (const FramedRule& framed : frame.rules) {
        const bool isRotation = framed.rule->form == Form::Rotation;
        if ((!isRotation && !barsOutright(framed, record.id)) || !framed.binds(record)) continue;
        hasRotation = hasRotation || isRotation;
        const auto outOfTurn =
            isRotation ? outOfRotation(frame, framed, record) : std::vector<ShiftSet::Members>();
        for (Day day : calendar.period().within(framed.inForce))
            if (!isListed(framed.otherDays, day))
                never[day] |= isRotation ? outOfTurn[day] : framed.shifts.members & ShiftSet::work().members;
    }
    const std::vector<ShiftSet::Members> others = otherShiftsOf(frame, record);
    const std::vector<ShiftSet::Members> inTimeOff = shiftsInTimeOff(frame, record, true);
    const std::vector<ShiftSet::Members> posts = postsNotHeld(frame, record);
    const std::vector<ShiftSet::Members> pairs = secondDutiesBarred(frame, record);
    bool mayDouble = false;
    ShiftSet::Members ever;
    double days = 0;
    for (Day day : calendar.period()) {
        const QDate date = frame.dateOf(day);
        ShiftSet::Members open =
            frame.offered[day] & ~(never[day] | others[day] | inTimeOff[day] | posts[day] | pairs[day]);
        // Shares go by the plain shifts.
        for (Shift shift : Range<Shift>{calendar.plainShifts().limit, calendar.choices().limit}) {
            if (!open[shift]) continue;
            mayDouble = mayDouble || calendar.dutiesOf(shift).size() > 1;
            open.reset(shift);
            for (Shift duty : calendar.dutiesOf(shift)) open.set(calendar.plainOf(duty));
        }
        if (open.none()) open = 1;
        if (const auto pin = record.pins.find(date); pin != record.pins.end())
            open = ShiftSet::Members{}.set(frame.layout.shiftOf(pin->second));
        if (!record.employed.contains(date) || frame.workplace.demand.closed.contains(date)) open = 1;
        butForAbsence.push_back(open);
        choices.push_back(isAway(record, date) ? 1 : open);
        days += canWork(day);
        for (Shift shift : calendar.plainShifts())
            if (choices[day][shift] && !ever[shift] && calendar.kind(shift).covers)
                lengths.push_back(paidLength(frame.workplace.shifts[shift - 1].times.on(date)));
        ever |= choices[day];
    }
    std::erase(lengths, Minutes{0});
    std::ranges::sort(lengths);
    lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
    usualShift = lengths.empty() ? calendar.usualShift()
                                 : std::reduce(lengths.begin(), lengths.end()) / std::ssize(lengths);

    readLimits(frame, record, days);
    readAskedWork(frame, record);
    if (mayDouble) mostShifts *= 2;
}

}  // namespace rosterfront
