#include <gmock/gmock.h>

#include "files/export/exports.h"
#include "files/random_workplace.h"
#include "files/tables/csv.h"
#include "rules/assess.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "workplace/presets.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// With its periods next to each other, and enough absences in them to matter.
Workplace workplaceWithAbsences(unsigned seed) {
    Workplace workplace = RandomWorkplace(seed).make();
    std::mt19937 engine(seed);
    for (Person& person : workplace.people) {
        if (engine() % 3 > 0) person.employed = {};
        for (const Period& period : workplace.periods) {
            for (int count = 0; count < 4; ++count) {
                const QDate date = period.first.addDays(static_cast<int>(engine() % period.days));
                person.absences[date] = AbsenceKindId{static_cast<int>(1 + engine() % 3)};
                if (engine() % 4 == 0) person.credits[date] = Minutes{engine() % 600};
                if (engine() % 8 == 0) person.payouts[date] = Minutes{engine() % 600};
            }
        }
    }
    workplace.rules = defaultRules();
    return workplace;
}

void expectRulesToAgree(const PeriodProblem& period, PersonIndex person, const Roster& roster) {
    const Row row = period.problem->row(roster, person);
    const Account account = period.account(person, roster);
    for (const RulePtr& rule : row.person.rules) {
        const auto* totals = dynamic_cast<const TallyRule*>(rule.get());
        if (!dynamic_cast<const HoursInPeriod*>(totals) && !dynamic_cast<const FairShare*>(totals)) continue;
        const Limit limit = totals->limits(row.calendar, row.person).at(0);
        if (limit.tally.of != Tally::Of::Minutes) continue;
        EXPECT_EQ(limit.tally.total(row), account.worked.count());
        if (rule->name() == "fair-share") {
            EXPECT_NEAR((limit.least + limit.most) / 2.0, period.shares[person].minutes, 1);
        } else if (rule->name() == "most-hours") {
            EXPECT_EQ(Minutes{limit.most},
                      std::max(Minutes{0}, period.hours[person].most.value() - account.credited));
        }
    }
}

TEST(Ledger, RulesSharesAndExportsGiveItsFiguresAndEachBalanceFollowsFromTheOneBefore) {
    int checked = 0;
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        const Workplace workplace = workplaceWithAbsences(seed);
        std::map<PersonId, std::pair<QDate, Minutes>> balances;
        for (int position = 0; position < std::ssize(workplace.periods); ++position) {
            const Period& dates = workplace.periods[position];
            if (!dates.roster) continue;
            const PeriodProblem period = periodProblem(workplace, position);
            const Roster roster = period.toRoster(*dates.roster);
            const Handout handout(workplace, position, period, roster);
            const Table hours = parseCsv({{}, QString::fromUtf8(handout.hoursForPayroll().csv())}, u',');
            const Table duties = parseCsv({{}, QString::fromUtf8(payrollCsv(handout))}, u',');
            ASSERT_EQ(hours.rows.size(), period.people.size() + 1);

            for (PersonIndex person : roster.people()) {
                ++checked;
                const Account account = period.account(person, roster);
                const Person& record = *findById(workplace.people, period.people[person]);
                auto& [since, balance] =
                    balances.try_emplace(record.id, QDate(1, 1, 1), record.openingBalance).first->second;
                for (const auto& [date, paid] : entriesWithin(record.payouts, {since, dates.last()}))
                    balance -= paid;
                since = dates.last().addDays(1);
                balance += account.worked + account.credited - account.due;
                EXPECT_EQ(account.balance(), balance);

                const TableRow& line = hours.rows[person + 1];
                int column = 0;
                for (Minutes figure : {account.due, account.worked, account.credited, balance})
                    EXPECT_NEAR(line[++column].toDouble(), inMinutes(figure) / 60, 1e-4)
                        << "column " << column;
                double paid = 0;
                for (const TableRow& duty : duties.rows) paid += duty[0] == line[0] ? duty[5].toDouble() : 0;
                EXPECT_NEAR(paid, inMinutes(account.worked) / 60, 1e-2);
                EXPECT_EQ(handout.load(person).minutes, inMinutes(account.worked));
                expectRulesToAgree(period, person, roster);
            }
        }
    }
    EXPECT_GT(checked, 100);
}

}  // namespace
}  // namespace rosterfront
