#include <cmath>

#include "plan/shares.h"

namespace rosterfront {
namespace {

/// Works out one person's claims from what they can work.
class Claimant {
public:
    Claimant(const Calendar& calendar, const Workable& workable, std::optional<double> work)
        : calendar_(calendar), workable_(workable), work_(work) {}

    Claim minutes(double eachDay) const {
        const Part all = partOf([](Day, Shift) { return true; });
        const double most = std::min({workable_.mostMinutes, workable_.mostMinutesAsked,
                                      workable_.mostShifts * inMinutes(workable_.usualShift)});
        return {eachDay * all.days, std::max(all.fixedMinutes, std::min(workable_.leastMinutesAsked, most)),
                most};
    }

    Claim nights(double fraction) const {
        const Part nights = partOf([this](Day, Shift shift) { return calendar_.kind(shift).night; });
        Claim claim = bounded(nights, nights.days, workable_.mostNights);
        claim.least = std::min(std::max(claim.least, workable_.leastNights), claim.most);
        claim.weight = claim.most > 0 ? fraction * nights.days : 0;
        return claim;
    }

    Claim weekends(double fraction) const {
        Part part = partOf([this](Day day, Shift) { return calendar_.isWeekend(day); });
        std::set<Day> open;
        std::set<Day> fixed;
        for (Day day : calendar_.period()) {
            if (!calendar_.isWeekend(day) || !workable_.canWork(day)) continue;
            open.insert(calendar_.weekendOf(day).first);
            if (!workable_.choices[day][dayOff]) fixed.insert(calendar_.weekendOf(day).first);
        }
        const auto count = static_cast<double>(open.size());
        part.fixedDays = static_cast<double>(fixed.size());
        Claim claim = bounded(
            part, count, std::min(workable_.mostWeekends, inRuns(count, workable_.mostWeekendsInARow, 1)));
        claim.weight = claim.most > 0 ? fraction * count : 0;
        return claim;
    }

    /// Leave over a holiday has had it free, so it takes nothing off the weight. A long absence does.
    Claim holidays(double fraction) const {
        const Part part = partOf([this](Day day, Shift) { return calendar_.isHoliday(day); });
        Claim claim = bounded(part, part.days, part.days);
        int present = 0;
        int usual = 0;
        for (Day day : calendar_.period()) {
            const bool could = (workable_.butForAbsence[day] >> 1).any();
            present += workable_.canWork(day);
            usual += could;
            if (could && calendar_.isHoliday(day)) claim.weight += fraction;
        }
        if (3 * present < usual) claim.weight = fraction * part.days;
        return claim;
    }

private:
    /// Of the cells that bear some burden.
    struct Part {
        /// On which one can be worked, and on which one must.
        double days = 0;
        double fixedDays = 0;
        double fixedMinutes = 0;
        /// With a mean shift on each of those days.
        double minutes = 0;
        /// The most that can be worked without the burden.
        double otherMinutes = 0;
    };

    template <class Bears>
    Part partOf(Bears bears) const {
        Part part;
        double longest = 0;
        for (Day day : calendar_.period()) {
            double sum = 0;
            int count = 0;
            double other = 0;
            bool canAvoid = workable_.choices[day][dayOff];
            for (Shift shift : calendar_.shifts()) {
                if (!workable_.choices[day][shift]) continue;
                const double paid = inMinutes(calendar_.span(day, shift).paid);
                if (bears(day, shift)) {
                    sum += paid;
                    ++count;
                } else {
                    other = std::max(other, paid);
                    canAvoid = true;
                }
            }
            part.otherMinutes += other;
            longest = std::max(longest, other);
            if (count == 0) continue;
            ++part.days;
            part.minutes += sum / count;
            if (canAvoid) continue;
            ++part.fixedDays;
            part.fixedMinutes += sum / count;
        }
        part.otherMinutes = std::min(part.otherMinutes, workable_.mostShifts * longest);
        return part;
    }

    /// `count` is how many of the burden the part's days make.
    Claim bounded(const Part& part, double count, double most) const {
        Claim claim{.least = part.fixedDays, .most = std::min(count, most)};
        if (work_ && part.minutes > 0) {
            claim.least = std::max(claim.least, (*work_ - part.otherMinutes) / part.minutes * count);
            claim.most =
                std::min(claim.most, *work_ / part.minutes * (part.otherMinutes > 0 ? part.days : count));
        }
        claim.most = std::max(claim.most, part.fixedDays);
        claim.least = std::min(claim.least, claim.most);
        return claim;
    }

    const Calendar& calendar_;
    const Workable& workable_;
    std::optional<double> work_;
};

}  // namespace

std::vector<double> shareOut(const std::vector<Claim>& claims, double total) {
    const auto amountAt = [](const Claim& claim, double rate) {
        return std::clamp(claim.weight > 0 ? claim.weight * rate - claim.repaid : 0, claim.least,
                          std::max(claim.least, claim.most));
    };
    double low = 0;
    double high = 0;
    for (const Claim& claim : claims)
        if (claim.weight > 0)
            high = std::max(high, (std::min(claim.most, total) + claim.repaid) / claim.weight);
    for (int step = 0; step < 60; ++step) {
        const double rate = (low + high) / 2;
        double sum = 0;
        for (const Claim& claim : claims) sum += amountAt(claim, rate);
        (sum < total ? low : high) = rate;
    }
    std::vector<double> amounts;
    amounts.reserve(claims.size());
    for (const Claim& claim : claims) amounts.push_back(std::round(amountAt(claim, high) * 1e6) / 1e6);
    return amounts;
}

double meanDailyMinutes(const PeriodFrame& frame) {
    double sum = 0;
    int contracts = 0;
    for (const PeriodHours& hours : frame.layout.hours) {
        sum += hours.dailyMinutes.value_or(0);
        contracts += hours.dailyMinutes.has_value();
    }
    return sum > 0 ? sum / contracts : 1;
}

std::vector<Claims> claimsOf(const PeriodFrame& frame, const std::vector<Workable>& workable,
                             const std::vector<std::optional<double>>& work) {
    const double mean = meanDailyMinutes(frame);
    int openDays = 0;
    for (Day day : frame.calendar.period())
        openDays +=
            !frame.workplace.demand.closed.contains(frame.dateOf(day)) && (frame.offered[day] >> 1).any();
    openDays = std::max(1, openDays);

    std::vector<Claims> claims(frame.people.size());
    for (PersonIndex person : frame.everyone()) {
        if (!frame.people[person].takesShare) continue;
        const PeriodHours& hours = frame.layout.hours[person];
        const Claimant claimant(frame.calendar, workable[person], work[person]);
        const double fraction = hours.dailyMinutes ? *hours.dailyMinutes / mean : 1;
        auto& [minutes, nights, weekends, holidays] = claims[person];
        nights = claimant.nights(fraction);
        weekends = claimant.weekends(fraction);
        holidays = claimant.holidays(fraction);

        minutes = claimant.minutes(mean * frame.period.days / openDays);
        if (const auto contract = hours.target ? hours.target : hours.most) {
            minutes.weight = std::max(0.0, inMinutes(*contract - hours.credited));
            minutes.most = std::min(minutes.most, minutes.weight);
        }
        if (hours.least) minutes.least = std::max(minutes.least, inMinutes(*hours.least - hours.credited));
        if (work[person]) minutes.least = minutes.most = *work[person];
    }
    return claims;
}

}  // namespace rosterfront
