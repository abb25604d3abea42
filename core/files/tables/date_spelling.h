#pragma once

#include <QDate>
#include <array>
#include <optional>

namespace rosterfront {

/// Stands for a part that is given and impossible.
inline constexpr int noSuchPart = 99;

/// 0 stands for a part that is not given. The date may be an impossible one.
struct DateParts {
    int year = 0;
    int month = 0;
    int day = 0;

    bool operator==(const DateParts&) const = default;
};

/// The ways to read a date that is written in figures.
enum class DateOrder { DayFirst, MonthFirst, YearFirst, From1904 };

/// All that one cell says about a date.
struct DateSpelling {
    /// By `DateOrder`.
    std::array<DateParts, 4> readings{};
    /// See `weekdaysOf`. 0 if it names none.
    unsigned weekdays = 0;
    /// It has a year or a word, so it can hardly be anything else. "7-15" and "3" can.
    bool isSure = false;

    bool hasYear() const { return readings[0].year != 0; }
    bool hasMonth() const { return readings[0].month != 0; }
};

/// In any usual spelling, with or without weekday, month, year and time, or as a spreadsheet's serial number.
std::optional<DateSpelling> dateSpellingOf(const QString& cell);

/// "1.3.2027 – 5.3.2027", "1-5 March" and "March 1-5" as their two ends; a single date as both.
std::pair<QString, QString> endsOf(const QString& text);

/// "7", "7:30", "07.30", "0730", "7 pm", or the time at the end of a date or in a serial number. 24:00 is
/// midnight.
std::optional<QTime> timeIn(const QString& cell);
/// Also "26:00", as a sheet has it that counts on past midnight.
std::optional<QTime> timeOfDayIn(const QString& cell);
/// "07:00–19:00" or "7-19", anywhere in the text.
std::optional<std::pair<QTime, QTime>> timesIn(const QString& cell);

}  // namespace rosterfront
