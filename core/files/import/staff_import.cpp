#include "files/import/importers.h"
#include "files/input/staff_table.h"
#include "workplace/contracts.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// The workplace's skill for each of the table's, which it gets if it lacks them.
std::map<SkillId, SkillId> adoptSkills(Workplace& workplace, const std::vector<Skill>& skills) {
    std::map<SkillId, SkillId> ids;
    for (const Skill& skill : skills) {
        const auto known = std::ranges::find(workplace.skills, folded(skill.name),
                                             [](const Skill& one) { return folded(one.name); });
        ids[skill.id] = known != workplace.skills.end()
                            ? known->id
                            : workplace.skills.emplace_back(Skill{freshSkillId(workplace), skill.name}).id;
    }
    return ids;
}

QStringList staffLine(const Workplace& workplace, const Person& person, bool isNew, QDate date) {
    QStringList skills;
    for (SkillId skill : person.skills) skills << findById(workplace.skills, skill)->name;
    const Contract& contract = person.contract.on(date);
    return {person.name,
            isNew ? FileText::tr("new") : FileText::tr("known"),
            localNumber(person.performance),
            skills.join(u", "),
            contract.target ? contractHours(*contract.target, contract.per) : QString(),
            datesText(person.employed.first, person.employed.first),
            datesText(person.employed.last, person.employed.last)};
}

}  // namespace

void importStaff(const ImportJob& job) {
    Workplace& workplace = job.result.workplace;
    const StaffTable staff = readStaffTable(job.tables, StaffDetail::Everything);
    job.result.notices << staff.notices;
    const std::map<SkillId, SkillId> skills = adoptSkills(workplace, staff.skills);
    const Glossary glossary(workplace);
    const std::vector<QString> labels = personLabels({.people = staff.people});
    std::map<PersonId, std::size_t> positions;
    for (const Person& person : workplace.people) positions.emplace(person.id, positions.size());
    const QDate from = workplace.periods.at(periodOn(workplace, job.near).value_or(0)).first;

    int nextId = static_cast<int>(freshPersonId(workplace));
    int added = 0;
    for (std::size_t at = 0; at < labels.size(); ++at) {
        const Person& listed = staff.people[at];
        const std::optional<PersonId> known = glossary.person(labels[at]);
        added += !known;
        Person& person = known ? workplace.people[positions[*known]]
                               : workplace.people.emplace_back(Person{PersonId{nextId++}, listed.name});
        if (staff.hasPerformances) person.performance = listed.performance;
        if (staff.hasSkills) person.skills.clear();
        for (SkillId skill : listed.skills) person.skills.insert(skills.at(skill));
        if (listed.employed.first.isValid()) person.employed.first = listed.employed.first;
        if (listed.employed.last.isValid()) person.employed.last = listed.employed.last;
        if (Contract contract = person.contract.on(from);
            listed.contract.initial.target && (contract.target != listed.contract.initial.target ||
                                               contract.per != listed.contract.initial.per)) {
            restate(contract, listed.contract.initial.per);
            contract.target = listed.contract.initial.target;
            // Earlier periods keep the terms that they were planned under.
            (known ? person.contract.changes[from] : person.contract.initial) = contract;
        }
        job.result.preview.rows.push_back(staffLine(workplace, person, !known, from));
    }
    job.result.preview.header = {FileText::tr("Name", "of a person"),
                                 {},
                                 FileText::tr("Counts as"),
                                 FileText::tr("Skills"),
                                 FileText::tr("Hours"),
                                 FileText::tr("First day"),
                                 FileText::tr("Last day")};
    job.result.summary = FileText::tr("New people: %1. Known people, who are brought up to date: %2.")
                             .arg(added)
                             .arg(std::ssize(labels) - added);
}

}  // namespace rosterfront
