#include "files/import/import_job.h"

#include "files/import/sheet_memory.h"
#include "files/layout/coloured_cells.h"
#include "files/layout/fit.h"
#include "files/layout/joined_cells.h"
#include "files/layout/pointing.h"
#include "files/layout/replacements.h"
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

std::vector<int> cellsByCode(const RosterSheet& sheet) {
    std::vector<int> counts(sheet.codes.size());
    for (const RosterSheet::Entry& entry : sheet.entries) ++counts[entry.code];
    return counts;
}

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
    const Glossary glossary(result.workplace);
    const auto given = [this](const QString& key) {
        return QDate::fromString(inquiry.given(key), Qt::ISODate);
    };
    const SheetRequest request{glossary,
                               {.near = near,
                                .follows = given(keys::readUpTo),
                                .firstMonth = given(keys::firstMonth),
                                .isFirstMonthGiven = given(keys::firstMonth).isValid()},
                               purpose,
                               result.notices,
                               result.doubts};
    spellColours(tables, result.sheets, request);
    QStringList again;
    replaceTexts(result.sheets, inquiry, again);
    replaceTexts(tables, inquiry, result.notices);
    dropEmptiedTables(tables);
    partDaysFromRest(tables);
    recallPointing(*this, request);
    Pointing(&inquiry).cut(tables, result.notices);
    RosterSheet sheet = readRosterSheet(tables, request);
    if (sheet.entries.empty())
        throw sheet.header.table->error(*sheet.header.row, {},
                                        FileText::tr("There is nothing to import under the header."));
    if (purpose != SheetPurpose::Roster && sheet.codes.size() > mostShiftKinds)
        throw sheet.codes.firstPlace(mostShiftKinds)
            .error(FileText::tr("There are more than %1 different codes.").arg(mostShiftKinds));
    result.dates = {*sheet.dates.begin(), *sheet.dates.rbegin()};
    if (purpose == SheetPurpose::Roster) remember(keys::readUpTo, result.dates.last.toString(Qt::ISODate));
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
                : inquiry.ask({keys::person + name, FileText::tr("The name %1 is").arg(inQuotes(name)),
                               options, expectsNewPeople ? std::optional(1) : std::nullopt});
        if (answer == 0)
            result.notices << sheet.people.firstPlace(static_cast<int>(people.size()) - 1)
                                  .error(FileText::tr("Skipped %1.").arg(inQuotes(name)))
                                  .message();
        if (answer == 1)
            person = added[folded(name)] = workplace.people.emplace_back(Person{PersonId{nextId++}, name}).id;
        if (answer > 1) person = workplace.people[answer - 2].id;
    }
    for (const RosterSheet::Entry& entry : sheet.entries)
        if (!people[entry.person]) entry.place.mark(CellRole::Missed);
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

}  // namespace rosterfront
