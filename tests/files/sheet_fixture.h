#pragma once

#include "files/import/importer.h"
#include "files/scratch_folder.h"
#include "files/tables/accounting.h"
#include "workplace/assignments.h"
#include "workplace/queries.h"

namespace rosterfront {

/// Starts workplaces from sheets.
class SheetFixture : public ScratchFolder {
protected:
    /// What the person has on the date: a code, or empty.
    static QString cellOf(const Workplace& workplace, const Person& person, QDate date) {
        if (person.absences.contains(date))
            return findById(workplace.absenceKinds, person.absences.at(date))->code;
        for (const Period& period : workplace.periods)
            if (period.roster && period.roster->contains(person.id) && period.first <= date &&
                date <= period.last())
                return codeOf(workplace, period.roster->at(person.id)[period.first.daysTo(date)]);
        return {};
    }

    /// "03-01 Ada D . N; Bo . D .": the first date, and each person's days by name. Or what went wrong.
    std::string start(const QByteArray& bytes, ImportKind kind = ImportKind::NewWorkplace) {
        const ImportSource source{"sheet", bytes};
        last = previewImport(kind == ImportKind::NewWorkplace ? Workplace{} : last.workplace, kind,
                             {&source, 1}, {2027, 3, 1}, inquiry);
        if (last.error) return last.error->what();
        for (const Question& question : inquiry.questions())
            if (!question.answer) return "asks " + question.key.toStdString();
        QStringList rows;
        for (const Person& person : last.workplace.people) {
            rows << person.name;
            for (QDate date = last.dates.first; date.isValid() && date <= last.dates.last;
                 date = date.addDays(1))
                rows.back() += ' ' + (cellOf(last.workplace, person, date).isEmpty()
                                          ? "."
                                          : cellOf(last.workplace, person, date));
        }
        rows.sort();
        return (last.dates.first.toString(last.dates.first.year() == 2027 ? "MM-dd " : "yyyy-MM-dd ") +
                rows.join("; "))
            .toStdString();
    }

    std::string unread() const {
        QStringList cells;
        for (const Table& sheet : last.sheets) cells << unusedCells(sheet);
        return cells.join("; ").toStdString();
    }
    std::string notices() const { return last.notices.join('\n').toStdString(); }

    Inquiry inquiry;
    Imported last;
};

}  // namespace rosterfront
