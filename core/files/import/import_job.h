#pragma once

#include "files/import/importer.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// One import of tables, with the steps that its kinds share. They change `result`, and throw InputError.
struct ImportJob {
    ImportKind kind;
    /// `readSheet` takes out what the owner has left out.
    Tables& tables;
    QDate near;
    Inquiry& inquiry;
    Imported& result;

    RosterSheet readSheet(SheetPurpose purpose) const;
    /// One for each of the sheet's people; nothing for those who are skipped. It asks about unknown names.
    std::vector<std::optional<PersonId>> matchPeople(const RosterSheet& sheet, bool expectsNewPeople) const;

    // Each takes the code as it is, or the nearest one that the workplace has free.
    AbsenceKindId addAbsenceKind(const QString& code, const CodeNote& note) const;
    ShiftId addShift(const QString& code, const CodeNote& note) const;

    /// For the next import of this kind.
    void remember(const QString& key, const QString& answer) const;
};

/// "E: Early".
template <class Coded>
QString codeAndName(const Coded& coded) {
    return coded.name.isEmpty() || coded.name == coded.code
               ? coded.code
               : FileText::tr("%1: %2").arg(coded.code, coded.name);
}
/// How many cells have each of the sheet's codes.
std::vector<int> cellsByCode(const RosterSheet& sheet);
/// The workplace's kind of absence that the note names.
const AbsenceKind* usualKindOf(const Workplace& workplace, const CodeNote& note);
/// "1 Mar 2027 – 31 Mar 2027".
QString datesText(QDate first, QDate last);

}  // namespace rosterfront
