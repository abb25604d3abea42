#pragma once

#include <QString>

namespace rosterfront {

// The words that people write in their tables, in English, German, Spanish and Chinese.

enum class Word {
    Date,
    Time,
    From,
    To,
    DayShift,
    NightShift,
    /// Early, late and the like.
    OtherShift,
    /// A weekday, a week's or a row's number, a note: a column that is no shift, whatever it holds.
    Aside,
    Total,
    Hours,
    Name,
    GivenName,
    FamilyName,
    Performance,
    Skills,
    Shift,
    /// Of leave, or of a wish.
    Kind,
    Weight,
    Demand,
    Arrivals,
    /// Heads a column that says yes or no to each request.
    Granted,
    /// Of a request that was not granted.
    Refused,
    DayOff,
    AnnualLeave,
    SickLeave,
    UnpaidLeave,
    Unavailable,
    Avoid,
    No,
    Week,
    /// Says that a date is when something was written down or printed.
    Stamp,
    /// Of times, against those that were clocked.
    Planned,
    /// Heads a group of people.
    Group,
    /// An absence that is no leave, such as a course.
    OtherAbsence,
    OnCall,
    /// Their number.
    Days,
    Month,
    Year,
    /// Stands in place of a name.
    Nobody,
    /// Stands in place of a name on a day on which nobody works.
    Closed,
    /// Why someone is away.
    Reason,
    /// The first day after an absence.
    Return,
    /// Ends the name of a post, and hardly anyone's own.
    Job,
    /// Heads a column that says whether someone is there.
    Status,
    /// Heads those who take a duty in place of the person who has it.
    StandIn,
};

/// In any letter case, and without a remark in brackets or a closing colon.
bool isWord(Word word, const QString& text);
/// Whether it is one of the words of the text, as "total" is of "Total staff".
bool hasWord(Word word, const QString& text);

// The same two with the words of a dozen more languages, and rarer ones. They are for readers that weigh
// evidence: "Phone" is an aside in a roster, but may be a shift in a demand table.
bool mayBeWord(Word word, const QString& text);
bool mayHaveWord(Word word, const QString& text);

/// Equal for texts that differ only in letter case or in how their characters are composed.
QString folded(const QString& text);

}  // namespace rosterfront
