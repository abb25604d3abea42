
#include "files/import/importers.h"
#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// The code as it is, if the workplace can take it.
QString freeCode(const Workplace& workplace, const QString& wanted) {
    QString code = meansDayOff(wanted) ? u"X"_qs : wanted;
    while (std::ranges::count(workplace.shifts, code, &ShiftType::code) +
               std::ranges::count(workplace.absenceKinds, code, &AbsenceKind::code) >
           0)
        code += u'\'';
    return code;
}

}  // namespace

QString datesText(QDate first, QDate last) {
    const auto text = [](QDate date) {
        return QLocale().toString(date, FileText::tr("d MMM yyyy", "date format"));
    };
    return first == last ? text(first) : FileText::tr("%1 – %2").arg(text(first), text(last));
}

const AbsenceKind* usualKindOf(const Workplace& workplace, const CodeNote& note) {
    const auto found = std::ranges::find_if(workplace.absenceKinds, [&](const AbsenceKind& kind) {
        return note.absence && hasWord(*note.absence, kind.name);
    });
    return found == workplace.absenceKinds.end() ? nullptr : &*found;
}

RosterSheet ImportJob::readSheet(SheetPurpose purpose) const {
    RosterSheet sheet =
        readRosterSheet(tables, {Glossary(result.workplace), {.near = near}, purpose, result.notices});
    if (sheet.entries.empty())
        throw sheet.header.table->error(*sheet.header.row, {},
                                        FileText::tr("There is nothing to import under the header."));
    if (sheet.codes.size() > mostShiftKinds)
        throw sheet.codes.firstPlace(mostShiftKinds)
            .error(FileText::tr("There are more than %1 different codes.").arg(mostShiftKinds));
    return sheet;
}

std::vector<std::optional<PersonId>> ImportJob::matchPeople(const RosterSheet& sheet,
                                                            bool expectsNewPeople) const {
    Workplace& workplace = result.workplace;
    const Glossary glossary(workplace);
    const std::size_t known = workplace.people.size();
    QStringList options{FileText::tr("Skip"), FileText::tr("A new person")};
    for (const QString& label : personLabels(workplace)) options << label;

    std::vector<std::optional<PersonId>> people;
    QHash<QString, PersonId> added;
    int nextId = static_cast<int>(freshPersonId(workplace));
    for (const QString& name : sheet.people.texts()) {
        std::optional<PersonId>& person =
            people.emplace_back(added.contains(folded(name)) ? added[folded(name)] : glossary.person(name));
        if (person) continue;
        const int answer =
            name.isEmpty() ? 0
            : known == 0
                ? 1
                : inquiry.ask({u"person "_qs + name, FileText::tr("The name %1 is").arg(inQuotes(name)),
                               options, expectsNewPeople ? std::optional(1) : std::nullopt});
        if (answer == 0)
            result.notices << sheet.people.firstPlace(static_cast<int>(people.size()) - 1)
                                  .error(FileText::tr("Skipped %1.").arg(inQuotes(name)))
                                  .message();
        if (answer == 1)
            person = added[folded(name)] = workplace.people.emplace_back(Person{PersonId{nextId++}, name}).id;
        if (answer > 1) person = workplace.people[answer - 2].id;
    }
    return people;
}

AbsenceKindId ImportJob::addAbsenceKind(const QString& code, const CodeNote& note) const {
    Workplace& workplace = result.workplace;
    const Credit credit = note.absence == Word::UnpaidLeave ? Credit::Unpaid
                          : note.absence == Word::SickLeave ? Credit::Planned
                                                            : Credit::Due;
    workplace.absenceKinds.push_back({freshAbsenceKindId(workplace),
                                      freeCode(workplace, code),
                                      note.name,
                                      credit,
                                      {},
                                      note.absence == Word::AnnualLeave});
    return workplace.absenceKinds.back().id;
}

ShiftId ImportJob::addShift(const QString& code, const CodeNote& note) const {
    Workplace& workplace = result.workplace;
    const ShiftTimes times = note.times.value_or(ShiftTimes{});
    const bool spansNight =
        times.start <= QTime(2, 0) || (times.end <= times.start && times.end > QTime(2, 0));
    const int position = static_cast<int>(workplace.shifts.size());
    const QString usual = isWord(Word::DayShift, code)     ? u"D"_qs
                          : isWord(Word::NightShift, code) ? u"N"_qs
                                                           : code;
    workplace.shifts.push_back({freshShiftId(workplace),
                                freeCode(workplace, usual),
                                folded(note.name) == folded(usual) ? QString() : note.name,
                                usualShiftColour(position),
                                {times},
                                spansNight});
    return workplace.shifts.back().id;
}

Imported importInto(Workplace workplace, ImportKind kind, const ImportSource& source, QDate near,
                    Inquiry& inquiry) {
    inquiry.forgetQuestions();
    Imported result{std::move(workplace)};
    if (kind == ImportKind::NewWorkplace) {
        result.workplace = newWorkplace({}, near);
        result.workplace.periods.clear();
    }
    if (kind == ImportKind::Holidays) {
        importHolidays(source, inquiry, result);
    } else {
        const Tables tables = parseTables(source.name, source.bytes, result.notices, &inquiry);
        const ImportJob job{tables, kind == ImportKind::NewWorkplace ? QDate() : near, inquiry, result};
        if (kind == ImportKind::Roster || kind == ImportKind::NewWorkplace) importRoster(job);
        if (kind == ImportKind::NewWorkplace) proposeWorkplace(job);
        if (kind == ImportKind::Staff) importStaff(job);
        if (kind == ImportKind::Leave) importLeave(job);
        if (kind == ImportKind::Wishes) importWishes(job);
        if (kind == ImportKind::Demand) importDemand(job);
    }
    result.notices.removeDuplicates();
    if (const std::vector<Flaw> flaws = validate(result.workplace); !flaws.empty())
        throw InputError(source.name, flaws.front().place, flaws.front().cause);
    return result;
}

}  // namespace rosterfront
