#pragma once

#include <bitset>

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// Shifts that may not follow each other from one day to the next. Each pair of days is a check.
class BarredSuccession final : public SequenceRule {
public:
    struct Pair {
        Shift first;
        Shift next;
    };

    /// The second is every change of shift, under a name of its own.
    enum class Purpose { Listed, KeepShift };

    BarredSuccession(Terms terms, const std::vector<Pair>& pairs, Purpose purpose = Purpose::Listed)
        : SequenceRule(std::move(terms)), purpose_(purpose) {
        for (const Pair& pair : pairs) {
            if (pair.first >= std::ssize(barredAfter_)) barredAfter_.resize(pair.first + 1);
            barredAfter_[pair.first].set(pair.next);
        }
        barredAfter_.emplace_back();  // for all later shifts
        for (const Shifts& barred : barredAfter_)
            stateAfter_.push_back(
                static_cast<State>(std::ranges::find(barredAfter_, barred) - barredAfter_.begin()));
    }

    std::string_view name() const override {
        return purpose_ == Purpose::Listed ? "barred-succession" : "keep-shift";
    }
    bool isEasedByDaysOff() const override {
        return barredAfter_.front().none() &&
               std::ranges::none_of(barredAfter_, [](const Shifts& barred) { return barred[dayOff]; });
    }
    Text describe(const Calendar& /*calendar*/) const override {
        return purpose_ == Purpose::Listed ? translate("rules", "shifts that may not follow each other")
                                           : translate("rules", "the same shift through a block");
    }
    int checks(const Calendar& calendar) const override { return checksSpanning(calendar, 2, 2); }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (Day day : row.calendar.knownDays()) {
            const DayRange pair = DayRange::inclusive(day - 1, day);
            if (!bars(row[day - 1], row[day]) || !isCheck(row.calendar, day)) continue;
            const Text text =
                !row.works(day - 1) ? translate("rules", "%1 is off on %3 and then works %4 on %5.")
                : !row.works(day)   ? translate("rules", "%1 works %2 on %3 and then is off on %5.")
                                    : translate("rules", "%1 works %2 on %3 and then %4 on %5.");
            found.push_back({pair, text.with(row.person.label, row.calendar.kind(row[day - 1]).name,
                                             row.calendar.date(day - 1), row.calendar.kind(row[day]).name,
                                             row.calendar.date(day))});
        }
        return found;
    }

    /// The state is the first shift that bars the same shifts as yesterday's does.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        return {shift < std::ssize(stateAfter_) ? stateAfter_[shift] : stateAfter_.back(),
                bars(Shift{static_cast<int>(state)}, shift) && isCheck(calendar, day)};
    }

private:
    using Shifts = std::bitset<mostShiftKinds + 1>;

    bool isCheck(const Calendar& calendar, Day day) const {
        return day > calendar.knownDays().first && applies(calendar, DayRange::inclusive(day - 1, day));
    }

    bool bars(Shift first, Shift next) const {
        return first < std::ssize(barredAfter_) && barredAfter_[first][next];
    }

    Purpose purpose_;
    std::vector<Shifts> barredAfter_;
    std::vector<State> stateAfter_;
};

}  // namespace rosterfront
