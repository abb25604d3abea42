#pragma once

#include <QString>

namespace rosterfront {

// The words that people head their tables with, in English, German, Spanish and Chinese.

enum class Word {
    Date,
    DayShift,
    NightShift,
    /// A weekday, a week's or a row's number, a note: a column that is no shift, whatever it holds.
    Aside,
    Total,
    Name,
    GivenName,
    FamilyName,
    Performance,
};

/// In any letter case, and without a remark in brackets or a closing colon.
bool isWord(Word word, const QString& text);
/// Whether it is one of the words of the text, as "total" is of "Total staff".
bool hasWord(Word word, const QString& text);

/// Whole or shortened.
bool isWeekday(const QString& text);
/// From 1, or 0 if the text is no month's name.
int monthNumber(const QString& text);

/// Equal for texts that differ only in letter case or in how their characters are composed.
QString folded(const QString& text);

}  // namespace rosterfront
