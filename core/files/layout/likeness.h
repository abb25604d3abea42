#pragma once

#include <QSet>

#include "files/codes/glossary.h"

namespace rosterfront {

/// How much a text looks like one thing or another, from 0 to 1. A reading is as good as its names look like
/// names and its codes like codes. The glossary must outlive it.
class Likeness {
public:
    /// From here on, a code is known, short or spells times.
    static constexpr double plainCode = 0.8;

    /// See `datesUsedAsCodes`.
    Likeness(const Glossary& glossary, QSet<QString> dateCodes)
        : glossary_(glossary), dateCodes_(std::move(dateCodes)) {}

    const Glossary& glossary() const { return glossary_; }
    double toPerson(const QString& text) const { return of(text).person; }
    double toCode(const QString& text) const { return of(text).code; }
    bool isOff(const QString& text) const { return of(text).isOff; }
    bool isAbsence(const QString& text) const { return of(text).isAbsence; }
    bool isDateCode(const QString& text) const { return dateCodes_.contains(text); }
    /// A count, hours or a date that is no code.
    bool isFigure(const QString& text) const { return of(text).isFigure; }
    /// "Total", "Notes", "Start": it heads something other than a person or a shift.
    bool isHeading(const QString& text) const { return of(text).isHeading; }

private:
    struct Verdict {
        double person = 0;
        double code = 0;
        bool isOff = false;
        bool isAbsence = false;
        bool isFigure = false;
        bool isHeading = false;
    };

    Verdict of(const QString& text) const;
    Verdict judge(const QString& text) const;

    const Glossary& glossary_;
    QSet<QString> dateCodes_;
    mutable QHash<QString, Verdict> known_;
};

/// 3 for "Day 3" or "Week 3".
std::optional<int> numberAfter(Word word, const QString& text);
/// Of "Day 3", "Week 3" or "3". 0 for any other text.
int numberOfDayOrWeek(const QString& text);

/// "x", "✓", "1": it says only that someone is there.
bool isTick(const QString& text);

}  // namespace rosterfront
