#pragma once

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
};

class Legend {
public:
    bool isEmpty() const { return notes_.isEmpty(); }
    /// Only what the file says.
    CodeNote noteOn(const QString& code) const { return notes_.value(folded(code)); }
    /// Also what the code usually means among codes like these, such as "L" beside "E", or beside "M" and
    /// "T".
    CodeNote guess(const QString& code, const QStringList& allCodes) const;

    /// From a table with a column of these codes, beside names, times, and perhaps whether each is work.
    /// False if it has none.
    bool read(const Table& table, const QStringList& codes);
    /// From cells such as "E = Early 06:00–14:00" around a roster.
    void readFootnotes(const Table& table, const QStringList& codes);
    void noteTimes(const QString& code, const QString& start, const QString& end);

private:
    void add(const QString& code, const QStringList& cells);

    QHash<QString, CodeNote> notes_;
};

}  // namespace rosterfront
