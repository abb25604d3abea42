#include "plan/shared_count.h"
#include "plan/barred_choices.h"

namespace rosterfront {

double SharedCount::sizeOf(PersonIndex person) const {
    const auto& hours = frame_.layout.hours;
    return hours[person].dailyMinutes.value_or(meanContract_) / meanContract_;
}

std::vector<Claim> SharedCount::claims() const {
    const Calendar& calendar = frame_.calendar;
    const bool ofSequences = rule_.rule->measure == Measure::Sequences;
    std::vector<Claim> claims(frame_.people.size(), Claim{.most = 0});
    for (PersonIndex person : frame_.everyone()) {
        if (!isBound(person)) continue;
        const Tally tally =
            rule_.counted(daysAwayOf(frame_, *frame_.records[person])).over(calendar.period());
        int days = 0;
        for (Day day : calendar.period()) {
            int most = 0;
            for (Shift shift : calendar.choices())
                if (workable_[person].choices[day][shift])
                    most = std::max(most, tally.amount(calendar, day, shift, calendar.isWeekend(day)));
            days += most > 0;
            claims[person].most += most;
        }
        claims[person].weight = sizeOf(person) * days;
        if (ofSequences) claims[person].most = calendar.period().size();
    }
    return claims;
}

std::vector<double> SharedCount::storedAmounts() const {
    std::vector<double> amounts(frame_.people.size());
    for (PersonIndex person : frame_.everyone()) {
        if (!isBound(person)) continue;
        const std::vector<Shift> cells = frame_.storedRow(person);
        const Row row{frame_.calendarOf(person), frame_.people[person], cells};
        const DayList away = daysAwayOf(frame_, *frame_.records[person]);
        if (rule_.rule->measure != Measure::Sequences) {
            amounts[person] = rule_.counted(away).over(frame_.calendar.period()).total(row);
            continue;
        }
        const Pattern pattern = rule_.pattern(away);
        for (Day day : frame_.calendar.period()) amounts[person] += pattern.endsOn(row, day);
    }
    return amounts;
}

std::vector<double> SharedCount::likelihoods() const {
    std::vector<double> sizes;
    std::vector<double> due;
    for (PersonIndex person : frame_.everyone()) {
        sizes.push_back(frame_.people[person].takesShare ? sizeOf(person) : 0);
        due.push_back(0);
        for (Day day : frame_.calendar.period())
            due.back() += workable_[person].canWork(day) ? sizes.back() : 0;
    }
    // Whoever can work many kinds of shift must not get a full part of each, so the parts are evened out a
    // few times.
    constexpr int rounds = 8;
    const std::size_t ofOne =
        static_cast<std::size_t>(frame_.calendar.period().size()) * frame_.calendar.choices().size();
    for (int round = 1;; ++round) {
        std::vector<double> likely = likelihoodsAt(sizes);
        if (round == rounds) return likely;
        for (PersonIndex person : frame_.everyone()) {
            double works = 0;
            for (Day day : frame_.calendar.period())
                for (Shift shift : frame_.calendar.shifts())
                    works += likely[person * ofOne + day * frame_.calendar.choices().size() + shift];
            if (works > 0) sizes[person] *= due[person] / works;
        }
    }
}

std::vector<double> SharedCount::likelihoodsAt(const std::vector<double>& sizes) const {
    const int choices = frame_.calendar.choices().size();
    const int days = frame_.calendar.period().size();
    std::vector<double> likely(frame_.people.size() * days * choices);
    const auto at = [&](PersonIndex person, Day day, Shift shift) -> double& {
        return likely[(person * days + day) * choices + shift];
    };
    // Those with a skill come first, and the rest of the shift is shared by all.
    for (const bool bySkill : {true, false}) {
        for (const Need& need : frame_.expected) {
            if (need.skill.has_value() != bySkill || need.day >= days) continue;
            std::vector<Claim> claims;
            for (PersonIndex person : frame_.everyone()) {
                const bool fits =
                    workable_[person].choices[need.day][need.shift] &&
                    (!need.skill || std::ranges::count(frame_.people[person].skills, *need.skill) > 0);
                claims.push_back(fits ? Claim{sizes[person], at(person, need.day, need.shift), 1}
                                      : Claim{.most = 0});
            }
            const std::vector<double> shares = shareOut(claims, need.demand);
            for (PersonIndex person : frame_.everyone())
                at(person, need.day, need.shift) = std::max(at(person, need.day, need.shift), shares[person]);
        }
    }
    for (PersonIndex person : frame_.everyone()) {
        for (Day day : frame_.calendar.period()) {
            double works = 0;
            for (Shift shift : frame_.calendar.shifts()) works += at(person, day, shift);
            at(person, day, dayOff) = std::max(0.0, 1 - works);
        }
    }
    return likely;
}

double SharedCount::expectedTotal(const std::vector<Carried>& carried) const {
    const Calendar& calendar = frame_.calendar;
    const DayRange days = calendar.period();
    const int choices = calendar.choices().size();
    const Measure measure = rule_.rule->measure;
    const std::vector<double> likely = likelihoods();
    double total = 0;
    for (PersonIndex person : frame_.everyone()) {
        if (!isBound(person)) continue;
        const auto ofCell = [&](Day day, Shift shift) {
            return likely[(person * days.size() + day) * choices + shift];
        };
        const DayList away = daysAwayOf(frame_, *frame_.records[person]);
        const auto last = carried[person].lastByRule.find(rule_.position);
        if (measure == Measure::Weekends) {
            total += frame_.layout.shares[person].weekends;
        } else if (measure != Measure::Sequences) {
            const Tally tally = rule_.counted(away).over(days);
            for (Day day : days)
                for (Shift shift : calendar.choices())
                    total += ofCell(day, shift) * tally.amount(calendar, day, shift, false);
        } else if (last != carried[person].lastByRule.end()) {
            // The demand says little about how days follow each other; the last roster says more.
            total += last->second;
        } else {
            const Pattern pattern = rule_.pattern(away);
            for (Day first : DayRange{days.first, days.limit + 1 - pattern.length()}) {
                double chance = pattern.mayStart(calendar, first);
                for (int step = 0; step < pattern.length(); ++step) {
                    double fits = 0;
                    for (Shift shift : calendar.choices())
                        fits += pattern.fits(step, first + step, shift) ? ofCell(first + step, shift) : 0;
                    chance *= std::min(1.0, fits);
                }
                total += chance;
            }
        }
    }
    return total;
}

std::vector<double> SharedCount::shares(const std::vector<Carried>& carried) const {
    const double mostRepaid = 2.0 * rule_.counted({}).unit(frame_.calendar);
    std::vector<Claim> all = claims();
    for (PersonIndex person : frame_.everyone())
        if (const auto excess = carried[person].excessByRule.find(rule_.position);
            excess != carried[person].excessByRule.end())
            all[person].repaid = std::clamp(excess->second, -mostRepaid, mostRepaid);
    return shareOut(all, expectedTotal(carried));
}

}  // namespace rosterfront
