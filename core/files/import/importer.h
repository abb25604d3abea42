#pragma once

#include "files/tables/inquiry.h"
#include "workplace/workplace.h"

namespace rosterfront {

enum class ImportKind { Roster, Staff, Leave, Wishes, Demand, Holidays, NewWorkplace };

/// A file, or what was on the clipboard.
struct ImportSource {
    QString name;
    QByteArray bytes;
};

/// What was understood, as a table of text.
struct Preview {
    QStringList header{};
    std::vector<QStringList> rows{};
};

struct Imported {
    /// With the import made.
    Workplace workplace;
    /// One line.
    QString summary{};
    Preview preview{};
    /// What was skipped.
    QStringList notices{};
    /// A day of the period that is worth looking at afterwards.
    QDate show{};
};

/// Works out an import without making it. `near` is a day of the period in view. The result is provisional
/// while the inquiry has open questions. Throws InputError.
Imported importInto(Workplace workplace, ImportKind kind, const ImportSource& source, QDate near,
                    Inquiry& inquiry);

/// Whether it has people, dates, and words in its cells, unlike a demand table.
bool looksLikeRoster(const ImportSource& source);
/// What to try first for a table that comes without a word.
ImportKind likelyKind(const Workplace& workplace, const ImportSource& source, QDate near);

}  // namespace rosterfront
