#include "files/project/migration.h"

#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// Their hours were for a whole period, which nearly always was a calendar month.
void migrateContracts(Workplace& workplace) {
    const bool monthly = std::ranges::all_of(workplace.periods, isCalendarMonth);
    const auto settle = [monthly](Contract& contract) {
        const std::optional<Minutes> largest = std::max({contract.target, contract.least, contract.most});
        if (largest && (!monthly || *largest > std::chrono::days{31})) contract.per = Contract::Per::Period;
    };
    for (Person& person : workplace.people) {
        settle(person.contract.initial);
        for (auto& [date, contract] : person.contract.changes) settle(contract);
    }
}

void migrateAbsenceKinds(Workplace& workplace) {
    for (AbsenceKind& kind : workplace.absenceKinds) {
        if (kind.paid == Minutes{0}) kind.credit = Credit::Unpaid;
        // Every workplace began with annual leave under this ID.
        kind.usesAllowance = kind.id == AbsenceKindId{1} && kind.credit != Credit::Unpaid;
    }
}

/// A demand table or a benchmark instance has demand by date alone, and none of a new workplace's rules on
/// leave and shares.
bool cameFromATable(const Workplace& workplace) {
    const auto isPlain = [](const RuleBook& book) {
        return !book.contains(RuleKind::RunsIntoLeave) && !book.contains(RuleKind::FairShare);
    };
    return workplace.demand.weekly == Dated<WeeklyDemand>{} && !workplace.demand.exceptions.empty() &&
           workplace.rules.changes.empty() && isPlain(workplace.rules.initial);
}

}  // namespace

void migrate(Workplace& workplace, int version) {
    // Version 1 kept no record of what was published.
    for (Period& period : workplace.periods)
        if (version == 1 && period.published && period.roster) publish(period);
    if (version > 2) return;
    migrateContracts(workplace);
    migrateAbsenceKinds(workplace);
    workplace.scoresPlainly = cameFromATable(workplace);
}

}  // namespace rosterfront
