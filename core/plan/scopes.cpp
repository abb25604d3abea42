#include "plan/scopes.h"

#include <algorithm>

#include "workplace/dates.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {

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

Scopes::Found Scopes::present(Day day, QTime from, QTime to) const {
    const Calendar& calendar = frame_.calendar;
    const ShiftSpan band = frame_.clock.span(calendar.date(day), {from, to});
    const DayRange near = DayRange::inclusive(day - 1, day + 1);
    const auto isPresence = [&](Shift duty) {
        return counts(duty) && calendar.kind(duty).call == OnCall::No;
    };
    std::map<Instant, QTime> cuts{{band.start, from}, {band.end, to}};
    for (Day other : near) {
        for (Shift shift : calendar.plainShifts()) {
            if (!calendar.kind(shift).covers || calendar.kind(shift).call != OnCall::No) continue;
            const ShiftTimes& times = frame_.workplace.shifts[shift - 1].times.on(frame_.dateOf(other));
            const ShiftSpan span = spanOf(other, shift);
            for (const auto& cut : {std::pair{span.start, times.start}, std::pair{span.end, times.end}})
                if (band.start < cut.first && cut.first < band.end) cuts.insert(cut);
        }
    }
    // Days that are only presumed to be off say nothing about who will be there.
    const DayRange known =
        (calendar.outlook() == Outlook::Pins ? calendar.withoutOutlook() : calendar).knownDays();
    Found found;
    for (auto start = cuts.begin(), end = std::next(start); end != cuts.end(); ++start, ++end) {
        Scope scope{.name = named(timesText(start->second, end->second)),
                    .lineName = named(timesText(from, to)),
                    .date = calendar.date(start->first >= calendar.midnight(day + 1) ? day + 1 : day),
                    .time = std::pair{start->first, end->first}};
        for (Day other : near) {
            const auto isOn = [&](Shift duty) {
                if (!isPresence(duty)) return false;
                const ShiftSpan span = spanOf(other, duty);
                return span.start <= start->first && end->first <= span.end;
            };
            for (Shift shift : calendar.shifts())
                if (std::ranges::any_of(calendar.dutiesOf(shift), isOn))
                    scope.cells.push_back({other, shift});
        }
        const DayRange days = scope.cells.empty()
                                  ? DayRange::only(day)
                                  : DayRange::inclusive(scope.cells.front().day, scope.cells.back().day);
        if (days.overlaps(calendar.days()) && days.within(known) == days)
            found.push_back(std::make_shared<const Scope>(std::move(scope)));
    }
    return found;
}

}  // namespace rosterfront
