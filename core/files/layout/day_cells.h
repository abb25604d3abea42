#pragma once

#include "files/layout/draft.h"

namespace rosterfront {

/// Reads what one person has on one day, which may take several cells: a start and an end, a code beside its
/// hours, or a line for each duty. The likeness and the draft must outlive it.
class DayCells {
public:
    struct Code {
        QString text;
        CellPlace place;
    };

    DayCells(const Likeness& likeness, Draft& draft) : likeness_(likeness), draft_(draft) {}

    /// What a day has room for, which tells what a plain number in it is.
    enum class Room {
        /// A code.
        OneCell,
        /// Hours.
        SeveralCells,
        /// A code in the first cell, and hours in the others.
        CodeAndRemarks,
        /// An hour of the day.
        StartAndEnd,
    };

    /// Where one text runs "10:30-3:30" and none has an hour past 12, "3:30-8" is in the afternoon too.
    void learnClock(const QStringList& texts);
    /// A time without an end is then a duty, whatever else the day has.
    void takeLoneStarts() { takesLoneStarts_ = true; }
    /// Marks the cells that it uses.
    std::vector<Code> codesIn(std::span<const CellPlace> cells, Room room);

private:
    /// One, or two for a split shift.
    const QStringList& codesInText(const QString& text);
    std::optional<QTime> clockIn(const QString& text, bool takesPlainHours) const;
    std::vector<Code> chooseAmong(std::vector<Code> times, std::vector<Code> words);

    const Likeness& likeness_;
    Draft& draft_;
    QHash<QString, QStringList> known_;
    bool hasTwelveHourClock_ = false;
    bool takesLoneStarts_ = false;
};

}  // namespace rosterfront
