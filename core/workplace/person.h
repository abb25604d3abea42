#pragma once

#include <QString>
#include <QTime>
#include <optional>
#include <set>
#include <vector>

#include "model/units.h"
#include "workplace/assignment.h"
#include "workplace/choices.h"
#include "workplace/dated.h"
#include "workplace/ids.h"
#include "workplace/shift_times.h"

namespace rosterfront {

/// Leave for a whole year.
struct Allowance {
    double amount = 0;
    /// Otherwise it is in usual days.
    bool inHours = false;

    bool operator==(const Allowance&) const = default;
};

/// Its hours fall due evenly on the usual days: see `Ledger`.
struct Contract {
    /// The last is for each period, however long that is.
    enum class Per { Week, Month, Period };

    std::optional<Minutes> target{};
    std::optional<Minutes> least{};
    std::optional<Minutes> most{};
    Per per = Per::Month;
    /// If empty, they follow from the person's availability and the demand.
    Weekdays usualDays{};
    std::optional<Allowance> leave{};

    bool operator==(const Contract&) const = default;
};

/// How far Plan may go past the hours due in a period.
struct Overtime {
    enum class UpTo { OneShift, Hours, Any };

    UpTo upTo = UpTo::Any;
    Minutes hours{0};

    bool operator==(const Overtime&) const = default;
};

/// A time at which someone is regularly not available. No shift may reach into it.
struct TimeOff {
    Weekdays weekdays{};
    /// Null for the whole day. An end at or before the start is on the next day.
    QTime start{};
    QTime end{};
    /// It holds in the seven days from `from`, and in every nth such week before and after.
    int everyWeeks = 1;
    QDate from{};
    /// Otherwise it is a preference.
    bool firm = true;

    bool operator==(const TimeOff&) const = default;
};

struct Availability {
    /// The only ones that the person works, apart from duties such as training.
    std::optional<std::set<ShiftId>> shifts{};
    std::vector<TimeOff> timesOff{};

    bool operator==(const Availability&) const = default;
};

struct DayWish {
    bool wanted = false;
    /// Without one, the wish is for or against work of any kind.
    std::optional<ShiftId> shift{};
    int weight = 3;

    bool operator==(const DayWish&) const = default;
};

struct Person {
    PersonId id{};
    QString name{};
    double performance = 1;
    std::set<SkillId> skills{};
    DateRange employed{};
    Dated<Contract> contract{};
    std::map<QDate, AbsenceKindId> absences{};
    std::set<QDate> unavailable{};
    std::map<QDate, std::vector<DayWish>> wishes{};
    /// Wishes that hold on every day, such as "no nights".
    Dated<std::vector<DayWish>> standingWishes{};
    std::map<QDate, Assignment> pins{};

    Dated<Availability> availability{};
    /// Agency or bank staff: called only for gaps, and without a share.
    bool onlyForGaps = false;
    /// In place of the workplace's.
    std::optional<Overtime> overtime{};
    /// For days of absence, in place of what their kind credits.
    std::map<QDate, Minutes> credits{};
    /// Before the first period.
    Minutes openingBalance{0};
    /// Taken off the balance.
    std::map<QDate, Minutes> payouts{};
    std::map<QDate, QString> notes{};
    OwnTimes times{};
    /// What stands for them in the IDs of calendars. If empty, it follows from their name.
    QString calendarKey{};

    bool operator==(const Person&) const = default;
};

}  // namespace rosterfront
