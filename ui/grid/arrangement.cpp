#include "ui/grid/arrangement.h"

#include <QCollator>

namespace rosterfront {
namespace {

QString withoutAccents(const QString& text) {
    return text.normalized(QString::NormalizationForm_D).removeIf([](QChar letter) {
        return letter.isMark();
    });
}

}  // namespace

std::vector<PersonIndex> Arrangement::peopleOf(const PeriodSheet& sheet) const {
    std::vector<PersonIndex> people;
    const QString sought = withoutAccents(name);
    for (PersonIndex person : sheet.problem().people())
        if ((!skill || sheet.person(person).skills.contains(*skill)) &&
            (sought.isEmpty() || withoutAccents(sheet.label(person)).contains(sought, Qt::CaseInsensitive)))
            people.push_back(person);
    if (order == Order::Name) {
        QCollator collator;
        collator.setNumericMode(true);
        std::ranges::stable_sort(people, [&](PersonIndex one, PersonIndex other) {
            return collator(sheet.label(one), sheet.label(other));
        });
    } else if (order == Order::Skill) {
        std::ranges::stable_sort(people, {}, [&](PersonIndex person) {
            const std::set<SkillId>& skills = sheet.person(person).skills;
            return std::pair<bool, const std::set<SkillId>&>(skills.empty(), skills);
        });
    }
    return people;
}

}  // namespace rosterfront
