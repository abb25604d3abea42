#pragma once

#include <QString>

namespace rosterfront {

// Weekdays and months, in every language that Qt knows.

/// Some name is a word of another kind in one language or another, so a text that has other words too is
/// searched for those of the widely used languages first.
enum class Languages { Common, All };

/// A bit for each day of the week that the text may stand for, Monday's the lowest. Whole or shortened, down
/// to one letter.
unsigned weekdaysOf(const QString& text, Languages languages = Languages::All);
/// Over all languages a letter is nearly any weekday, and tells no year from another. This takes it as the
/// widely spoken ones do.
unsigned likelyWeekdaysOf(const QString& text);
/// Two letters or more, in a common language.
bool isWeekday(const QString& text);
/// From 1 for Monday, in any language. 0 if the text is too short to tell, or no weekday's name.
int weekdayNumber(const QString& text);
/// From 1, or 0 if the text is no month's name. Where languages differ, the user's own counts.
int monthNumber(const QString& text, Languages languages = Languages::Common);

/// The same bits, so many days later.
inline unsigned weekdaysLater(unsigned weekdays, int days) {
    const int steps = (days % 7 + 7) % 7;
    return (weekdays << steps | weekdays >> (7 - steps)) & 0x7FU;
}

}  // namespace rosterfront
