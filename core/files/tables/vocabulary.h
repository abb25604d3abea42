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
};

/// In any letter case, and without a remark in brackets or a closing colon.
bool isWord(Word word, const QString& text);
/// Whether it is one of the words of the text, as "total" is of "Total staff".
bool hasWord(Word word, const QString& text);

/// A bit for each day of the week that the text may stand for, Monday's the lowest. Whole or shortened, down
/// to one letter.
unsigned weekdaysOf(const QString& text);
/// Two letters or more.
bool isWeekday(const QString& text);
/// From 1, or 0 if the text is no month's name. Whole names are known in most languages of Europe.
int monthNumber(const QString& text);

/// Equal for texts that differ only in letter case or in how their characters are composed.
QString folded(const QString& text);

}  // namespace rosterfront
