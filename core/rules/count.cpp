#include "rules/count.h"

#include <cmath>

namespace rosterfront {

Text::Value Counted::spelt(double amount) const {
    if (of == Tally::Of::Minutes) return Minutes{std::lround(amount)};
    return std::round(amount * 10) / 10;
}

Count::Shape Count::shape() const {
    if (due_) return Shape::NearContract;
    if (bounds_.least > 0 || !counted_.without.empty() || counted_.of == Tally::Of::Duties)
        return Shape::Other;
    const bool overPeriod = window_.kind == Window::Kind::Period;
    if (counted_.of == Tally::Of::Weekends) return overPeriod ? Shape::MostWeekends : Shape::Other;
    if (counted_.of == Tally::Of::Shifts)
        return overPeriod && counted_.shifts.is == ShiftSet::Is::OneShift ? Shape::ShiftCap : Shape::Other;
    const bool weekly = window_.kind == Window::Kind::Weeks && window_.length == 1;
    return weekly && counted_.shifts.is == ShiftSet::Is::Work ? Shape::HoursInWeek : Shape::Other;
}

std::string_view Count::name() const {
    return std::array{"hours-in-week", "shift-cap", "most-weekends", "week-near-contract",
                      "count"}[static_cast<int>(shape())];
}

Text Count::describe(const Calendar& /*calendar*/) const {
    switch (shape()) {
        case Shape::HoursInWeek:
            return translate("rules", "at most %1 in a week").with(Minutes{bounds_.most});
        case Shape::ShiftCap:
            return translate("rules", "%1 shifts in the period: at most %2")
                .with(counted_.shifts.name, bounds_.most);
        case Shape::MostWeekends:
            return translate("rules", "weekends in the period: at most %1").with(bounds_.most);
        case Shape::NearContract:
            return translate("rules", "a week near the contract's %1").with(due_.value_or(Minutes{}));
        case Shape::Other:
            break;
    }
    const Text text = bounds_.most == Limit::none ? translate("rules", "%1: at least %2")
                      : bounds_.least == 0        ? translate("rules", "%1: at most %3")
                                                  : translate("rules", "%1: from %2 to %3");
    return text.with(counted_.name, counted_.spelt(bounds_.least), counted_.spelt(bounds_.most));
}

Count::Bounds Count::boundsOver(DayRange window) const {
    const std::int64_t present = window.size() - listedWithin(away_, window);
    const bool average = window_.kind == Window::Kind::Average;
    Bounds bounds = bounds_;
    bounds.least = static_cast<int>(bounds.least * present / (average ? 7 : window.size()));
    if (average && bounds.most != Limit::none)
        bounds.most = static_cast<int>((bounds.most * present + 6) / 7);
    return bounds;
}

int Count::mostInADay(const Calendar& calendar) const {
    if (counted_.of != Tally::Of::Minutes) return counted_.of == Tally::Of::Duties ? 2 : 1;
    Minutes longest{0};
    for (Shift shift : calendar.shifts()) longest = std::max(longest, calendar.span(Day{0}, shift).paid);
    return static_cast<int>(longest.count());
}

std::vector<Count::Check> Count::checksOf(const Calendar& calendar, const PlannedPerson& person) const {
    const Row fixedDays{calendar, person, {}};
    const DayRange known = calendar.knownDays();
    std::vector<Check> checks;
    for (auto [window, during] : window_.stretches(calendar)) {
        if (window_.kind == Window::Kind::Period) window = window.within(terms().inForce);
        const DayRange planned = window.within(calendar.days());
        if (planned.empty() || !terms().inForce.contains(planned.last())) continue;

        Check check{window,
                    counted_.over(window.within({known.first, Day{0}}), during).total(fixedDays),
                    boundsOver(window),
                    {}};
        // A weekend that the planned days began is theirs to count.
        Day after = calendar.days().limit;
        while (counted_.of == Tally::Of::Weekends && calendar.isWeekend(after) &&
               calendar.isWeekend(after - 1))
            ++after;
        check.fixed += counted_.over(window.within({after, known.limit}), during).total(fixedDays);

        int couldCome = 0;
        for (Day day : window)
            if (!known.contains(day) && (counted_.of != Tally::Of::Weekends || calendar.isWeekend(day)) &&
                !isListed(counted_.without, day))
                couldCome += mostInADay(calendar);
        check.limit = {
            .tally = counted_.over(planned, during),
            .least = std::max(0, check.whole.least - check.fixed - couldCome),
            .most = bounds_.most == Limit::none ? Limit::none : std::max(0, check.whole.most - check.fixed),
            .step = counted_.unit(calendar),
            .growth = bounds_.growth};
        checks.push_back(std::move(check));
    }
    return checks;
}

std::vector<Limit> Count::limits(const Calendar& calendar, const PlannedPerson& person) const {
    std::vector<Limit> found;
    for (Check& check : checksOf(calendar, person)) found.push_back(std::move(check.limit));
    return found;
}

Text Count::explain(const Row& row, const Limit& limit, int total) const {
    const std::vector<Check> checks = checksOf(row.calendar, row.person);
    const Check& check = *std::ranges::find_if(checks, [&](const Check& one) {
        return one.limit.tally.days == limit.tally.days && one.limit.tally.during == limit.tally.during &&
               one.limit.least == limit.least && one.limit.most == limit.most;
    });
    const std::string& who = row.person.label;
    const bool tooMany = total > limit.most;
    Day firstDay = check.window.first;
    while (limit.tally.during && row.calendar.midnight(firstDay + 1) <= limit.tally.during->first) ++firstDay;
    const Date first = row.calendar.date(firstDay);
    const Date last = row.calendar.date(check.window.last());
    total += check.fixed;
    switch (shape()) {
        case Shape::HoursInWeek:
            return translate("rules", "%1 works %2 in the week from %3; the most is %4.")
                .with(who, Minutes{total}, first, Minutes{bounds_.most});
        case Shape::ShiftCap:
            return translate("rules", "%1 has too many %2 shifts: %3, and the most is %4.")
                .with(who, counted_.shifts.name, total, bounds_.most);
        case Shape::MostWeekends:
            return translate("rules", "%1 works too many weekends: %2, and the most is %3.")
                .with(who, total, bounds_.most);
        case Shape::NearContract:
            return translate("rules", "%1 works %2 in the week from %3; the contract asks for %4.")
                .with(who, Minutes{total}, first, due_.value_or(Minutes{}));
        case Shape::Other:
            break;
    }
    if (window_.kind == Window::Kind::Average) {
        const int present = std::max(1, check.window.size() - listedWithin(away_, check.window));
        return (tooMany
                    ? translate("rules",
                                "%1 has too many %2 from %3 to %4: %5 a week on average, and the most is %6.")
                    : translate(
                          "rules",
                          "%1 has too few %2 from %3 to %4: %5 a week on average, and the least is %6."))
            .with(who, counted_.name, first, last, counted_.spelt(7.0 * total / present),
                  counted_.spelt(tooMany ? bounds_.most : bounds_.least));
    }
    return explainCount(tooMany).with(who, counted_.name, first, last, counted_.spelt(total),
                                      counted_.spelt(tooMany ? check.whole.most : check.whole.least));
}

Text explainCount(bool tooMany) {
    return tooMany ? translate("rules", "%1 has too many %2 from %3 to %4: %5, and the most is %6.")
                   : translate("rules", "%1 has too few %2 from %3 to %4: %5, and the least is %6.");
}

}  // namespace rosterfront
