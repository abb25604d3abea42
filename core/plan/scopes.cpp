#include "plan/scopes.h"

#include <algorithm>

#include "workplace/dates.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {

namespace {

/// Those whose shifts can reach into a band of that day.
DayRange daysNear(Day day) {
    return DayRange::inclusive(day - 1, day + 1);
}

}  // namespace

bool Scopes::counts(Shift duty) const {
    const ShiftKind& kind = frame_.calendar.kind(duty);
    return kind.covers && (!post_ || (kind.post && frame_.layout.skills[kind.post->skill] == post_));
}

std::string Scopes::named(const QString& name) const {
    return (post_ ? name + u'/' + findById(frame_.workplace.skills, *post_)->name : name).toStdString();
}

ShiftSpan Scopes::spanOf(Day day, Shift duty) const {
    const Calendar& calendar = frame_.calendar;
    if (calendar.knownDays().contains(day)) return calendar.span(day, duty);
    return frame_.clock.span(
        calendar.date(day), frame_.workplace.shifts[calendar.plainOf(duty) - 1].times.on(frame_.dateOf(day)));
}

Scopes::Found Scopes::onShifts(Day day, const ShiftSet::Members& shifts, const QString& name) const {
    const Calendar& calendar = frame_.calendar;
    Scope scope{.name = named(name), .lineName = named(name), .date = calendar.date(day)};
    for (Shift shift : calendar.shifts())
        if (std::ranges::any_of(calendar.dutiesOf(shift),
                                [&](Shift duty) { return shifts[duty] && counts(duty); }))
            scope.cells.push_back({day, shift});
    if (scope.cells.empty()) return {};
    return {std::make_shared<const Scope>(std::move(scope))};
}

std::vector<Scopes::OwnDuty> Scopes::ownDutiesOn(DayRange days) const {
    std::vector<OwnDuty> found;
    const DateRange dates{frame_.dateOf(days.first), frame_.dateOf(days.last())};
    for (PersonIndex person : frame_.everyone()) {
        if (!frame_.people[person].ownCalendar) continue;
        for (const auto& [date, own] : entriesWithin(frame_.records[person]->times, dates))
            for (const auto& [id, times] : own)
                if (const Shift shift = frame_.layout.shiftOf(id); frame_.calendar.kind(shift).coversOnSite())
                    found.push_back({{person, frame_.dayOf(date), shift}, times});
    }
    return found;
}

std::map<Instant, QTime> Scopes::cutsOf(Day day, QTime from, QTime to,
                                        const std::vector<OwnDuty>& own) const {
    const Calendar& calendar = frame_.calendar;
    const ShiftSpan band = frame_.clock.span(calendar.date(day), {from, to});
    std::map<Instant, QTime> cuts{{band.start, from}, {band.end, to}};
    const auto cutAt = [&](const ShiftSpan& span, const ShiftTimes& times) {
        for (const auto& cut : {std::pair{span.start, times.start}, std::pair{span.end, times.end}})
            if (band.start < cut.first && cut.first < band.end) cuts.insert(cut);
    };
    for (Day other : daysNear(day))
        for (Shift shift : calendar.plainShifts())
            if (calendar.kind(shift).coversOnSite())
                cutAt(spanOf(other, shift),
                      frame_.workplace.shifts[shift - 1].times.on(frame_.dateOf(other)));
    for (const auto& [duty, times] : own)
        cutAt(frame_.calendarOf(duty.person).span(duty.day, duty.shift), times);
    return cuts;
}

void Scopes::listPresent(Scope& scope, Day day, const std::vector<OwnDuty>& own) const {
    const Calendar& calendar = frame_.calendar;
    const auto isThere = [&, time = scope.time.value()](Shift shift, const auto& spanOfDuty) {
        return std::ranges::any_of(calendar.dutiesOf(shift), [&](Shift duty) {
            if (!counts(duty) || !calendar.kind(duty).coversOnSite()) return false;
            const ShiftSpan span = spanOfDuty(duty);
            return span.start <= time.first && time.second <= span.end;
        });
    };
    for (Day other : daysNear(day))
        for (Shift shift : calendar.shifts())
            if (isThere(shift, [&](Shift duty) { return spanOf(other, duty); }))
                scope.cells.push_back({other, shift});
    for (const OwnDuty& each : own) {
        const auto ownSpanOf = [&](Shift duty) {
            return frame_.calendarOf(each.duty.person).span(each.duty.day, duty);
        };
        for (Shift shift : calendar.shifts())
            if (const Duty cell{each.duty.person, each.duty.day, shift};
                isThere(shift, ownSpanOf) != scope.counts(cell))
                scope.exceptions.push_back(cell);
    }
}

Scopes::Found Scopes::present(Day day, QTime from, QTime to) const {
    const Calendar& calendar = frame_.calendar;
    // Days that are only presumed to be off say nothing about who will be there.
    const DayRange known =
        (calendar.outlook() == Outlook::Pins ? calendar.withoutOutlook() : calendar).knownDays();
    const std::vector<OwnDuty> own = ownDutiesOn(daysNear(day).within(known));
    const std::map<Instant, QTime> cuts = cutsOf(day, from, to, own);
    Found found;
    for (auto start = cuts.begin(), end = std::next(start); end != cuts.end(); ++start, ++end) {
        Scope scope{.name = named(timesText(start->second, end->second)),
                    .lineName = named(timesText(from, to)),
                    .date = calendar.date(start->first >= calendar.midnight(day + 1) ? day + 1 : day),
                    .time = std::pair{start->first, end->first}};
        listPresent(scope, day, own);
        const DayRange days = scope.cells.empty()
                                  ? DayRange::only(day)
                                  : DayRange::inclusive(scope.cells.front().day, scope.cells.back().day);
        if (days.overlaps(calendar.days()) && days.within(known) == days)
            found.push_back(std::make_shared<const Scope>(std::move(scope)));
    }
    return found;
}

}  // namespace rosterfront
