#include "ui/setup/pages/removal.h"

#include "ui/common/controls.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

QString firstFew(const QStringList& items) {
    constexpr int shown = 4;
    if (items.size() <= shown) return QLocale().createSeparatedList(items);
    return Removal::tr("%1 and %n more", nullptr, static_cast<int>(items.size()) - shown + 1)
        .arg(items.first(shown - 1).join(u", "));
}

template <class Items, class Id>
QString namesOf(const Items& items, const std::vector<Id>& ids) {
    QStringList names;
    for (Id id : ids) names << findById(items, id)->name;
    return firstFew(names);
}

bool worksIn(const Period& period, PersonId person) {
    return period.roster && period.roster->contains(person) &&
           std::ranges::any_of(period.roster->at(person), [](Assignment cell) { return cell != noShift; });
}

bool isWorkedIn(const Period& period, ShiftId shift) {
    return period.roster && std::ranges::any_of(*period.roster, [shift](const auto& row) {
               return std::ranges::any_of(row.second,
                                          [shift](Assignment cell) { return cell.includes(shift); });
           });
}

/// The periods whose rosters use any of them, the published ones first. Empty if there are none.
template <class Id>
QString periodsUsing(const Workplace& workplace, const std::vector<Id>& ids,
                     bool (*uses)(const Period&, Id)) {
    QStringList published;
    QStringList drafts;
    for (const Period& period : workplace.periods) {
        if (std::ranges::none_of(ids, [&](Id id) { return uses(period, id); })) continue;
        if (period.published)
            published << Removal::tr("%1 (published)").arg(periodTitle(period));
        else
            drafts << periodTitle(period);
    }
    return firstFew(published + drafts);
}

/// The end of the last period that must stay as it is; or else, of the last in which they work. Null if they
/// work in none.
QDate lastDayToKeep(const Draft& draft, PersonId person) {
    QDate settled;
    QDate any;
    for (const Period& period : draft.workplace().periods) {
        if (!worksIn(period, person)) continue;
        any = period.last();
        if (period.published || period.first < draft.periodStart()) settled = period.last();
    }
    return settled.isValid() ? std::max(settled, draft.periodStart().addDays(-1)) : any;
}

void endEmployment(Draft& draft, const std::vector<PersonId>& people) {
    for (PersonId person : people) {
        DateRange& employed = findById(draft.workplace().people, person)->employed;
        const QDate last = lastDayToKeep(draft, person);
        if (last.isNull())
            removePerson(draft.workplace(), person);
        else if (employed.last.isNull() || last < employed.last)
            employed.last = std::max(last, employed.first);
    }
    draft.commit();
}

/// Removes at once if there is no `warning`; otherwise returns the question.
template <class Id>
QMessageBox* removeOrAsk(Draft& draft, const std::vector<Id>& ids, void (*remove)(Workplace&, Id),
                         QWidget* parent, const QString& warning) {
    const auto removeAll = [&draft, ids, remove] {
        for (Id id : ids) remove(draft.workplace(), id);
        draft.commit();
    };
    if (warning.isEmpty()) {
        removeAll();
        return nullptr;
    }
    QMessageBox* question = openQuestion(parent, u"removalQuestion"_qs, Removal::tr("Still in use"), warning);
    addAnswer(question, Removal::tr("&Remove anyway"), u"removeAnyway"_qs, QMessageBox::DestructiveRole,
              removeAll);
    return question;
}

}  // namespace

void Removal::ofPeople(Draft& draft, const std::vector<PersonId>& people, QWidget* parent) {
    const QString periods = periodsUsing(draft.workplace(), people, worksIn);
    const QString warning =
        tr("Removing %1 erases their shifts from the rosters of %2.\n\nFor someone who leaves, set a last "
           "day "
           "of employment instead: the rosters and balances up to that day stay as they are.")
            .arg(namesOf(draft.workplace().people, people), periods);
    if (QMessageBox* question =
            removeOrAsk(draft, people, removePerson, parent, periods.isEmpty() ? QString() : warning))
        question->setDefaultButton(addAnswer(question, tr("Set a &last day"), u"setLastDay"_qs,
                                             QMessageBox::AcceptRole,
                                             [&draft, people] { endEmployment(draft, people); }));
}

void Removal::ofShifts(Draft& draft, const std::vector<ShiftId>& shifts, QWidget* parent) {
    const QString periods = periodsUsing(draft.workplace(), shifts, isWorkedIn);
    const QString warning = tr("Removing %1 turns those shifts into days off in the rosters of %2.\n\nTo "
                               "stop using a shift, keep "
                               "it and set its demand to 0 from a date instead.")
                                .arg(namesOf(draft.workplace().shifts, shifts), periods);
    removeOrAsk(draft, shifts, removeShift, parent, periods.isEmpty() ? QString() : warning);
}

void Removal::ofSkills(Draft& draft, const std::vector<SkillId>& skills, QWidget* parent) {
    const auto holders = std::ranges::count_if(draft.workplace().people, [&](const Person& person) {
        return std::ranges::any_of(skills, [&](SkillId skill) { return person.skills.contains(skill); });
    });
    const QString warning =
        tr("Removing %1 takes it from everyone who has it (%n), and from the demand of every period.",
           nullptr, static_cast<int>(holders))
            .arg(namesOf(draft.workplace().skills, skills));
    removeOrAsk(draft, skills, removeSkill, parent, holders == 0 ? QString() : warning);
}

void Removal::ofAbsenceKinds(Draft& draft, const std::vector<AbsenceKindId>& kinds, QWidget* parent) {
    int days = 0;
    for (const Person& person : draft.workplace().people)
        for (const auto& [date, kind] : person.absences)
            days += static_cast<int>(std::ranges::count(kinds, kind));
    const QString warning =
        tr("Removing %1 turns its days (%n) into unavailable days, which have no paid hours.", nullptr, days)
            .arg(namesOf(draft.workplace().absenceKinds, kinds));
    removeOrAsk(draft, kinds, removeAbsenceKind, parent, days == 0 ? QString() : warning);
}

}  // namespace rosterfront::setup
