#include "files/project/migration.h"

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

/// Nothing has been checked yet, so rows are passed on as they are. Absences were not recorded: those on days
/// off are taken to have been known.
std::vector<Version> versionsOf(const PeriodOfVersion2& period, const std::vector<Person>& people) {
    std::vector<Version> versions;
    StoredRoster before;
    for (StoredRoster roster : period.publications) {
        for (const auto& [person, row] : before) roster.try_emplace(person, row.size());
        Version& version = versions.emplace_back();
        for (const auto& [id, row] : roster) {
            if (before.contains(id) && before.at(id) == row) continue;
            version.rows[id] = row;
            const Person* person = findById(people, id);
            for (int day = 0; person && day < std::ssize(row); ++day)
                if (const QDate date = period.first.addDays(day);
                    row[day] == noShift && person->absences.contains(date) && person->employed.contains(date))
                    version.absences[id].insert(date);
        }
        before = std::move(roster);
    }
    return versions;
}

/// A demand table or a benchmark instance has demand by date alone, and none of a new workplace's rules on
/// leave and shares.
bool cameFromATable(const WorkplaceOfVersion2& workplace) {
    const auto isPlain = [](const RuleBook& book) {
        return !book.contains(RuleKind::RunsIntoLeave) && !book.contains(RuleKind::FairShare);
    };
    return workplace.demand.weekly == Dated<WeeklyDemand>{} && !workplace.demand.exceptions.empty() &&
           workplace.books.changes.empty() && isPlain(workplace.books.initial);
}

}  // namespace

Workplace migrate(const WorkplaceOfVersion2& old, int version) {
    Workplace workplace = static_cast<const Workplace&>(old);
    std::map<PersonId, Dated<RuleBook>> exceptions;
    for (const PersonOfVersion2& person : old.oldPeople) {
        workplace.people.emplace_back(static_cast<const Person&>(person)).calendarKey =
            QString::number(static_cast<int>(person.id));
        if (person.exceptions != Dated<RuleBook>{}) exceptions[person.id] = person.exceptions;
    }
    workplace.rules = listOf(old.books, exceptions);
    for (PeriodOfVersion2 period : old.oldPeriods) {
        // Version 1 kept no record of what was published.
        if (version == 1 && period.published && period.roster) period.publications = {*period.roster};
        period.versions = versionsOf(period, workplace.people);
        workplace.periods.push_back(static_cast<const Period&>(period));
    }
    migrateContracts(workplace);
    migrateAbsenceKinds(workplace);
    workplace.scoresPlainly = cameFromATable(old);
    return workplace;
}

}  // namespace rosterfront
