#pragma once

#include <QSet>

#include "files/tables/table.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// What a file, or else custom, says about a code that the workplace does not know.
struct CodeNote {
    enum class Kind { Unknown, Work, DayOff, Absence };

    Kind kind = Kind::Unknown;
    QString name{};
    std::optional<ShiftTimes> times{};
    /// For an absence: `AnnualLeave`, `SickLeave` or `UnpaidLeave`, if its name tells.
    std::optional<Word> absence{};
    /// They are the usual ones for such a shift, and not the file's.
    bool hasGuessedTimes = false;
};

/// By its words alone.
CodeNote noteFromName(const QString& name);
/// Of a text that has nothing else, such as "7-19" or "9:00 to 5pm".
std::optional<ShiftTimes> onlyTimesIn(const QString& text);
/// "9-5" ends at 17:00. `start` is as it was spelled.
ShiftTimes asMeant(ShiftTimes times, const QString& start);

class Legend {
public:
    /// Only what the file says.
    CodeNote noteOn(const QString& code) const { return notes_.value(folded(code)); }
    /// Also what the code usually means among codes like these, such as "L" beside "E", or beside "M" and
    /// "T".
    CodeNote guess(const QString& code, const QStringList& allCodes) const;

    /// From a table with a column of these codes, beside names, times, and perhaps whether each is work.
    /// False if it has none.
    bool read(const Table& table, const QStringList& codes);
    /// From the cells around a roster that its reading has left: "E = Early 06:00–14:00", or a code with its
    /// meaning beside it or under it.
    void readKeys(const Table& table, const QStringList& codes);
    /// Unless its words say more.
    void noteAbsence(const QString& code);
    void noteTimes(const QString& code, const QString& start, const QString& end);

private:
    void add(const QString& code, const QStringList& cells);
    bool says(const QString& code) const;
    void readDefinitions(const Table& table, const TableRow& row, int column, const QSet<QString>& codes);
    void readBeside(const Table& table, const TableRow& row, int column, const QSet<QString>& codes);

    QHash<QString, CodeNote> notes_;
};

}  // namespace rosterfront
