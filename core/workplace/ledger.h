#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// One person's hours over a period, or over several.
struct Account {
    Minutes before{0};
    Minutes due{0};
    Minutes worked{0};
    Minutes credited{0};
    Minutes paidOut{0};

    /// Above the hours due, or below if negative.
    Minutes over() const { return worked + credited - due; }
    Minutes overtime() const { return std::max(Minutes{0}, over()); }
    Minutes balance() const { return before + over() - paidOut; }
    bool operator==(const Account&) const = default;
};

/// What a contract and the absences make of a period, whatever its roster.
struct PeriodHours {
    /// Nothing unless the contract has one on every day employed.
    std::optional<Minutes> target{};
    std::optional<Minutes> least{};
    std::optional<Minutes> most{};
    /// Counts towards all three.
    Minutes credited{0};
    /// Whether anything took hours off the three.
    bool hasShrunk = false;
    /// The target, or else the most, for each calendar day employed, before anything is taken off.
    std::optional<double> dailyMinutes{};

    /// All but the work, and what that makes due.
    Account opening{};
    /// By day. Without a target, whatever is worked is due, so that no balance builds up.
    std::vector<bool> paidByTheHour{};
    /// By day: due less credited.
    std::vector<double> minutesToPlan{};

    /// `paidOn(int day)` gives the hours worked.
    template <class Paid>
    Account account(Paid paidOn) const {
        Account sum = opening;
        for (int day = 0; day < std::ssize(paidByTheHour); ++day) {
            const Minutes paid = paidOn(day);
            sum.worked += paid;
            if (paidByTheHour[day]) sum.due += paid;
        }
        return sum;
    }
};

struct LeaveCount {
    DateRange year;
    /// For the days employed. Without one, leave counts in days.
    std::optional<Allowance> allowance{};
    double taken = 0;

    double left() const { return allowance.value_or(Allowance{}).amount - taken; }
};

/// The one place that knows what is due from a person and what their absences credit. docs/hours.md explains
/// it. The workplace must outlive it.
class Ledger {
public:
    Ledger(const Workplace& workplace, const Person& person) : workplace_(workplace), person_(person) {}

    /// Its balance before is left at zero.
    PeriodHours hoursIn(const Period& period);
    /// `period` matters only for a contract that is for each period.
    double minutesCredited(QDate date, const Period& period);
    /// 1 for an absence on a day that counts, and 0 for one on a day that was free anyway.
    int daysAbsent(QDate date);
    /// In the leave year around the date, days still to come included.
    LeaveCount leaveAround(QDate date);

private:
    /// The part of the contract's hours that falls on the date, before anything is taken off.
    double partOfContract(QDate date, const Period& period);
    const Weekdays& usualDaysOn(QDate date);
    const AbsenceKind* absenceOn(QDate date) const;
    bool isFreeForAll(QDate date) const;
    bool isWaived(QDate date) const;

    const Workplace& workplace_;
    const Person& person_;
    /// Working out the usual days is slow, and what they rest on seldom changes.
    std::tuple<const Contract*, const Availability*, const WeeklyDemand*, int> usualDaysBy_{};
    Weekdays usualDays_;
};

}  // namespace rosterfront
