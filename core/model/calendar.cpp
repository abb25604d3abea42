#include "model/calendar.h"

#include <stdexcept>

namespace rosterfront {

ShiftSpan joinedSpan(const ShiftSpan& one, const ShiftSpan& other, bool eitherIsCall) {
    const Minutes shared = eitherIsCall
                               ? Minutes{0}
                               : std::clamp(std::min(one.end, other.end) - std::max(one.start, other.start),
                                            Minutes{0}, std::min(one.paid, other.paid));
    return {std::min(one.start, other.start), std::max(one.end, other.end), one.paid + other.paid - shared};
}

Calendar::Calendar(const CalendarSpec& spec)
    : firstDate_(spec.firstDate),
      days_{Day{0}, Day{spec.days}},
      known_{Day{-spec.daysBefore}, Day{spec.days + spec.daysAfter}},
      firstStored_(known_.first),
      weekStart_(spec.weekStart),
      weekendStart_(spec.weekendStart),
      weekendLength_(spec.weekendLength),
      kinds_{ShiftKind{.code = {}, .name = {}, .covers = false}} {
    if (spec.days < 1 || spec.daysBefore < 0 || spec.daysAfter < 0)
        throw std::invalid_argument("a calendar needs at least one day");
    if (std::ssize(spec.shifts) > mostShiftKinds) throw std::invalid_argument("too many kinds of shift");
    if (spec.weekendLength < 0 || spec.weekendLength > 6)
        throw std::invalid_argument("a weekend has 0 to 6 days");
    for (const ShiftKind& kind : spec.shifts) addKind(kind);

    for (Day day : DayRange{known_.first - margin, known_.limit + margin + 1})
        midnights_.push_back(spec.midnightOf ? spec.midnightOf(date(day)) : Instant{date(day)});

    // A call is a poor measure of a shift, unless there is nothing else.
    const bool onlyCalls = std::ranges::none_of(kinds_, &ShiftKind::coversOnSite);
    Minutes paid{0};
    int covering = 0;
    for (Day day : known_) {
        holidays_.push_back(spec.isHoliday && spec.isHoliday(date(day)));
        spans_.push_back({midnight(day), midnight(day)});
        for (Shift shift : plainShifts()) {
            const ShiftSpan& span = spans_.emplace_back(spec.spanOf(date(day), shift));
            if (span.end < span.start || span.paid < Minutes{0})
                throw std::invalid_argument("shift " + kind(shift).code + " ends before it starts");
            if (!days_.contains(day) || !kind(shift).covers || (kind(shift).call != OnCall::No && !onlyCalls))
                continue;
            paid += span.paid;
            ++covering;
        }
        spans_.resize(positionOfSpan(day + 1, dayOff));
        deriveSpans(day);
    }
    if (paid > Minutes{0}) usualShift_ = std::max(Minutes{1}, (paid + Minutes{covering / 2}) / covering);
    if (!spec.presumesDaysAfter) return;
    own_ = std::make_shared<const Calendar>(knowing(true, false));
    outlook_ = Outlook::Pins;
}

void Calendar::addKind(ShiftKind kind) {
    const Shift added = choices().limit;
    const auto isOneDuty = [&](Shift duty) { return shifts().contains(duty) && dutiesOf(duty).size() == 1; };
    const bool isPlain = !kind.post && kind.duties.empty();
    if (isPlain     ? added != plainLimit_
        : kind.post ? !plainShifts().contains(kind.post->shift) || !kind.duties.empty()
                    : kind.duties.size() != 2 || !std::ranges::all_of(kind.duties, isOneDuty))
        throw std::invalid_argument("shift " + kind.code + " is out of order");
    if (isPlain) ++plainLimit_;
    Shift busy = added;
    if (!isPlain) {
        const ShiftKind& one = kinds_[kind.post ? kind.post->shift : kind.duties.front()];
        const ShiftKind& other = kinds_[kind.post ? kind.post->shift : kind.duties.back()];
        kind.night = one.night || other.night;
        kind.covers = one.covers && other.covers;
        kind.call = one.call == other.call ? one.call : OnCall::No;
        if (!kind.post && isRest(kind.duties[0]) != isRest(kind.duties[1]))
            busy = kind.duties[isRest(kind.duties[0])];
    }
    if (kind.duties.empty()) kind.duties = {added};
    busyPart_.push_back(kind.call == OnCall::AsRest ? dayOff : busy);
    kinds_.push_back(std::move(kind));
}

void Calendar::deriveSpans(Day day) {
    for (Shift shift : Range<Shift>{plainLimit_, choices().limit}) {
        const Shift one = dutiesOf(shift).front();
        const Shift other = dutiesOf(shift).back();
        spans_[positionOfSpan(day, shift)] =
            kind(shift).post ? span(day, plainOf(shift))
                             : joinedSpan(span(day, one), span(day, other),
                                          kind(one).call != OnCall::No || kind(other).call != OnCall::No);
    }
}

Calendar Calendar::withSpans(std::span<const OtherSpan> others) const {
    Calendar copy = *this;
    for (const OtherSpan& other : others) {
        if (!known_.contains(other.day) || !plainShifts().contains(other.shift))
            throw std::invalid_argument("other times lie outside the calendar");
        copy.spans_[positionOfSpan(other.day, other.shift)] = other.span;
        copy.deriveSpans(other.day);
    }
    if (!own_) return copy;
    Calendar withoutOutlook = *own_;
    withoutOutlook.spans_ = copy.spans_;
    copy.own_ = std::make_shared<const Calendar>(std::move(withoutOutlook));
    return copy;
}

Calendar Calendar::knowing(bool daysBefore, bool daysAfter) const {
    Calendar copy = *this;
    copy.known_ = {(daysBefore ? known_ : days_).first, (daysAfter ? known_ : days_).limit};
    if (own_) copy.own_ = std::make_shared<const Calendar>(own_->knowing(daysBefore, false));
    return copy;
}

Calendar Calendar::planningAhead(int days) const {
    if (days_.limit + days > known_.limit) throw std::invalid_argument("the days ahead are not known");
    Calendar longer = *this;
    if (days == 0) return longer;
    longer.own_ = std::make_shared<const Calendar>(withoutOutlook().knowing(true, false));
    longer.outlook_ = Outlook::Planned;
    longer.days_.limit = longer.known_.limit = days_.limit + days;
    return longer;
}

DayRange Calendar::weekOf(Day day) const {
    const Day first = day - daysSince(weekStart_, day);
    return {first, first + 7};
}

DayRange Calendar::weekendOf(Day day) const {
    const Day first = day - daysSince(weekendStart_, day);
    return {first, first + weekendLength_};
}

}  // namespace rosterfront
