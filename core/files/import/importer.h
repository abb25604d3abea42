#pragma once

#include "files/tables/table.h"
#include "workplace/habits/habit.h"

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

/// What a new workplace has learnt from its rosters. The inquiry's answer to `key` is "no" to drop it, and
/// "must" to make it one.
struct Proposal {
    Habit::Topic topic;
    QString key;
    QString text;
    bool isTicked = true;
    /// Nothing if it cannot be made one.
    std::optional<bool> isMust{};
};

struct Imported {
    /// With the import made.
    Workplace workplace;
    /// One line.
    QString summary{};
    Preview preview{};
    /// What was skipped.
    QStringList notices{};
    /// Signs that the sheet was misread. They do not stop the import.
    QStringList doubts{};
    /// A day of the period that is worth looking at afterwards.
    QDate show{};
    /// As they are in the file, with what each cell was read as. None for demand and holidays.
    std::vector<Table> sheets{};
    /// Of a roster, leave or wishes.
    DateRange dates{};
    /// Of a roster.
    int duties = 0;
    std::vector<Proposal> proposals{};
    /// Then only `sheets` counts.
    std::optional<InputError> error{};
};

/// Works out an import without making it. `near` is a day of the period in view. The result is provisional
/// while the inquiry has open questions. Throws InputError.
Imported importInto(Workplace workplace, ImportKind kind, const ImportSource& source, QDate near,
                    Inquiry& inquiry);

/// The same for several files, as if their sheets were in one. It gives an error in place of throwing it.
Imported previewImport(Workplace workplace, ImportKind kind, std::span<const ImportSource> sources,
                       QDate near, Inquiry& inquiry);

/// For sheets that do not say in which month they start.
void giveFirstMonth(Inquiry& inquiry, QDate month);

/// Whether it has people, dates, and words in its cells, unlike a demand table.
bool looksLikeRoster(const ImportSource& source);
/// What to try first for a table that comes without a word.
ImportKind likelyKind(const Workplace& workplace, const ImportSource& source, QDate near);

}  // namespace rosterfront
