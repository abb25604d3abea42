#include "plan/balances.h"

#include <numeric>

#include "plan/shared_count.h"
#include "plan/shares.h"

namespace rosterfront {
namespace {

/// Adds each person's load less their share of that period alone, so that no period depends on the balances
/// of those before it.
void addBalances(std::map<PersonId, Carried>& balances, const PeriodFrame& frame) {
    std::vector<Workable> workable;
    std::vector<Load> loads;
    std::vector<std::optional<double>> work;
    for (PersonIndex person : frame.everyone()) {
        const std::vector<Shift> cells = frame.storedRow(person);
        const Row row{frame.calendarOf(person), frame.people[person], cells};
        const PeriodHours& hours = frame.layout.hours[person];
        balances[frame.layout.people[person]].balance +=
            hours.account([&](int day) { return row.paid(Day{day}); }).over();
        workable.emplace_back(frame, person);
        loads.push_back(frame.people[person].takesShare ? row.load() : Load{});
        work.push_back(hours.target ? std::optional(loads.back().minutes) : std::nullopt);
    }

    for (const FramedRule& rule : frame.rules) {
        if (rule.rule->form != Form::Share) continue;
        const SharedCount count(frame, rule, workable);
        const std::vector<double> amounts = count.storedAmounts();
        const std::vector<double> shares =
            shareOut(count.claims(), std::reduce(amounts.begin(), amounts.end()));
        for (PersonIndex person : frame.everyone()) {
            Carried& own = balances[frame.layout.people[person]];
            own.excessByRule[rule.position] += amounts[person] - shares[person];
            own.lastByRule[rule.position] = amounts[person];
        }
    }

    const std::vector<Claims> claims = claimsOf(frame, workable, work);
    for (Burden burden : allBurdens) {
        std::vector<Claim> ofBurden;
        double total = 0;
        for (PersonIndex person : frame.everyone()) {
            Claim& claim = ofBurden.emplace_back(claims[person][static_cast<int>(burden)]);
            // Whoever was away on a holiday owes one; and what was worked shows that it could be.
            claim.most = burden == Burden::Holidays ? Workable::unlimited
                                                    : std::max(claim.most, loads[person][burden]);
            claim.least = std::min(claim.least, loads[person][burden]);
            total += loads[person][burden];
        }
        const std::vector<double> shares = shareOut(ofBurden, total);
        for (PersonIndex person : frame.everyone())
            balances[frame.layout.people[person]].excess[burden] += loads[person][burden] - shares[person];
    }
}

}  // namespace

std::vector<Carried> carriedBalances(const PeriodFrame& frame, int period, const WorkClock& clock,
                                     RunningBalances& running) {
    const Workplace& workplace = frame.workplace;
    std::map<PersonId, Carried>& balances = running.sums;
    for (int earlier = std::exchange(running.periods, period); earlier < period; ++earlier)
        // The week before tells whether a weekend across the border has been counted already.
        if (workplace.periods[earlier].roster)
            addBalances(
                balances,
                {workplace, workplace.periods[earlier], clock, daysBefore(workplace, earlier, 7), {}});

    std::vector<Carried> carried;
    carried.reserve(frame.records.size());
    for (const Person* person : frame.records) {
        Carried& own = carried.emplace_back(balances[person->id]);
        own.balance += person->openingBalance;
        for (const auto& [date, paid] : person->payouts)
            if (date < frame.period.first) own.balance -= paid;
    }
    return carried;
}

}  // namespace rosterfront
