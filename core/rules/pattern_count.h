#pragma once

#include "rules/count.h"
#include "rules/forms/pattern.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// How often a sequence occurs in the period, or in each block of weeks. It belongs to the day on which it
/// ends.
class PatternCount final : public SequenceRule {
public:
    /// `name` is what a message calls the occurrences. The least shrinks by the share of a window that the
    /// person is `away`.
    PatternCount(Terms terms, Pattern pattern, Window window, Count::Bounds bounds, std::string name,
                 DayList away = {})
        : SequenceRule(std::move(terms)),
          pattern_(std::move(pattern)),
          window_(window),
          bounds_(bounds),
          name_(std::move(name)),
          away_(std::move(away)) {}

    std::string_view name() const override { return "count"; }

    Text describe(const Calendar& /*calendar*/) const override {
        return (bounds_.most == Limit::none ? translate("rules", "%1: at least %2")
                                            : translate("rules", "%1: at most %3"))
            .with(name_, bounds_.least, bounds_.most);
    }

    int checks(const Calendar& calendar) const override {
        int count = 0;
        for (DayRange window : window_.ranges(calendar))
            if (isChecked(calendar, window))
                count += failuresFor(std::max(window.size(), bounds_.least), bounds_.growth);
        return count;
    }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        std::vector<Fault> found;
        for (DayRange window : window_.ranges(calendar)) {
            if (!isChecked(calendar, window)) continue;
            int total = 0;
            int failed = 0;
            for (Day day : window.within(calendar.knownDays()))
                if (pattern_.endsOn(row, day)) failed += failuresOfOneMore(day, ++total);
            failed += failuresAtEnd(calendar, window, total);
            const bool tooMany = total > bounds_.most;
            if (failed > 0)
                found.push_back(
                    {window.within(calendar.days()),
                     explainCount(tooMany).with(row.person.label, name_, calendar.date(window.first),
                                                calendar.date(window.last()), total,
                                                tooMany ? bounds_.most : leastIn(window)),
                     failed});
        }
        return found;
    }

    /// The state is the pattern's progress, and the count up to where more makes no difference.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const State progress = pattern_.open(state % once, day) & pattern_.fitting(day, shift);
        const State goesOn = progress & ~pattern_.complete();
        const DayRange window = window_.around(calendar, day);
        if (!isChecked(calendar, window)) return {goesOn};

        int total = static_cast<int>(state / once);
        const int fails = progress != goesOn ? failuresOfOneMore(day, ++total) : 0;
        if (day == window.last()) return {goesOn, fails + failuresAtEnd(calendar, window, total)};
        const int mostKept = bounds_.most == Limit::none
                                 ? bounds_.least
                                 : bounds_.most + (bounds_.growth == Growth::Steep ? steepestAmount : 0);
        return {goesOn + once * static_cast<State>(std::min(total, mostKept)), fails};
    }

private:
    static constexpr State once = State{1} << longestPattern;

    bool isChecked(const Calendar& calendar, DayRange window) const {
        return applies(calendar, window.within(calendar.days()));
    }
    int leastIn(DayRange window) const {
        return bounds_.least * (window.size() - listedWithin(away_, window)) / window.size();
    }
    int failuresOfOneMore(Day day, int total) const {
        const int past = total - bounds_.most;
        return past > 0 && day >= 0
                   ? failuresFor(past, bounds_.growth) - failuresFor(past - 1, bounds_.growth)
                   : 0;
    }
    /// Unknown days could hold the rest.
    int failuresAtEnd(const Calendar& calendar, DayRange window, int total) const {
        return window.within(calendar.knownDays()) == window
                   ? failuresFor(std::max(0, leastIn(window) - total), bounds_.growth)
                   : 0;
    }

    Pattern pattern_;
    Window window_;
    Count::Bounds bounds_;
    std::string name_;
    DayList away_;
};

}  // namespace rosterfront
