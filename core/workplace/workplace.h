#pragma once

#include <QString>
#include <QTime>
#include <array>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "model/calendar.h"
#include "model/problem.h"
#include "workplace/dated.h"
#include "workplace/ids.h"
#include "workplace/period.h"
#include "workplace/person.h"
#include "workplace/work_rule.h"

namespace rosterfront {

struct ShiftType {
    ShiftId id{};
    QString code{};
    QString name{};
    /// "#rrggbb".
    QString colour{};
    Dated<ShiftTimes> times{};
    bool night = false;
    /// False for a duty such as training.
    bool covers = true;
    OnCall call = OnCall::No;

    /// It need not have a name.
    const QString& title() const { return name.isEmpty() ? code : name; }
    bool operator==(const ShiftType&) const = default;
};

/// Hours of the day for which the tables of demand have a line. An end at or before the start is on the next
/// day.
struct Band {
    /// No shift has it, so that a day's demand can list both.
    ShiftId id{};
    QTime start{};
    QTime end{};

    bool operator==(const Band&) const = default;
};

/// Any named group of people, such as a team.
struct Skill {
    SkillId id{};
    QString name{};
    /// Whether the tables of demand have a line for it.
    bool isInDemand = true;
    /// Whether each one that is asked for takes a person of their own.
    bool isPost = false;

    bool operator==(const Skill&) const = default;
};

/// What a day of absence counts as.
enum class Credit {
    /// The hours that are due on it.
    Due,
    /// The shift that a published roster had on it. Without such a roster, as `Due`.
    Planned,
    Fixed,
    /// Nothing, and nothing is due.
    Unpaid,
};

struct AbsenceKind {
    AbsenceKindId id{};
    QString code{};
    QString name{};
    Credit credit = Credit::Fixed;
    /// For `Credit::Fixed`.
    Minutes paid{0};
    /// Whether it comes out of the yearly allowance of leave.
    bool usesAllowance = false;

    /// It need not have a name.
    const QString& title() const { return name.isEmpty() ? code : name; }
    bool operator==(const AbsenceKind&) const = default;
};

struct ShiftDemand {
    double people = 0;
    std::map<SkillId, int> bySkill{};
    /// In place of the workplace's weights.
    std::optional<double> missingWeight{};
    std::optional<double> surplusWeight{};

    bool operator==(const ShiftDemand&) const = default;
};

/// By shift, or by band.
using DayDemand = std::map<ShiftId, ShiftDemand>;
/// Monday first.
using WeeklyDemand = std::array<DayDemand, 7>;

struct Demand {
    Dated<WeeklyDemand> weekly{};
    /// A shift named here replaces the weekly pattern's on that date.
    std::map<QDate, DayDemand> exceptions{};
    std::set<QDate> closed{};
    /// With their names.
    std::map<QDate, QString> holidays{};
    /// A shift named here replaces the weekly pattern's on a holiday. An exception comes before both.
    Dated<DayDemand> onHolidays{};
    /// The part of the demand that is left to an agency, and so is not planned.
    std::map<QDate, DayDemand> byAgency{};

    bool operator==(const Demand&) const = default;
};

/// Everything that a project file holds.
struct Workplace {
    QString name{};
    /// An IANA name.
    QString timeZone = QStringLiteral("UTC");
    Qt::DayOfWeek weekStart = Qt::Monday;
    Qt::DayOfWeek weekendStart = Qt::Saturday;
    int weekendLength = 2;

    std::vector<ShiftType> shifts{};
    std::vector<Skill> skills{};
    std::vector<AbsenceKind> absenceKinds{};
    std::vector<Person> people{};
    Demand demand{};
    WorkRules rules{};

    Goals goals{};
    double missingWeight = 100;
    double surplusWeight = 1;

    /// In order, and not overlapping.
    std::vector<Period> periods{};
    /// What it was called before it was renamed, if it was. The IDs in calendars go by it.
    QString originalName{};

    /// How new periods are cut.
    Cycle cycle{};
    Overtime overtime{};
    bool hoursAreDueOnHolidays = true;
    /// The calendar month in which the allowances of leave start afresh.
    int leaveYearStart = 1;
    bool staffsWithoutDemand = false;
    /// As for a demand table or a benchmark instance: each person missing costs the same, and Plan keeps the
    /// rules and nothing else.
    bool scoresPlainly = false;
    std::vector<ShiftGroup> shiftGroups{};
    std::vector<DayGroup> dayGroups{};
    std::vector<Band> bands{};
    /// What was worked before the first period, for the rules to see. Only its dates and its roster count.
    std::optional<Period> prelude{};
    /// What the manager has said about their spreadsheets, by question.
    std::map<QString, QString> sheetAnswers{};

    bool operator==(const Workplace&) const = default;
};

}  // namespace rosterfront
