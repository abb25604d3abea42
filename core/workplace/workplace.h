#pragma once

#include <QString>
#include <QTime>
#include <array>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "model/problem.h"
#include "workplace/dated.h"
#include "workplace/ids.h"
#include "workplace/rule_book.h"

namespace rosterfront {

/// By the workplace's clock. An end at or before the start is on the next day.
struct ShiftTimes {
    QTime start{8, 0};
    QTime end{16, 0};
    Minutes unpaidBreak{0};

    bool operator==(const ShiftTimes&) const = default;
};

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

    bool operator==(const ShiftType&) const = default;
};

struct Skill {
    SkillId id{};
    QString name{};

    bool operator==(const Skill&) const = default;
};

struct AbsenceKind {
    AbsenceKindId id{};
    QString code{};
    QString name{};
    /// For each day of absence.
    Minutes paid{0};

    bool operator==(const AbsenceKind&) const = default;
};

/// Hours for a whole period. They shrink in proportion for part of one.
struct Contract {
    std::optional<Minutes> target{};
    std::optional<Minutes> least{};
    std::optional<Minutes> most{};

    bool operator==(const Contract&) const = default;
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
    Dated<RuleBook> exceptions{};

    std::map<QDate, AbsenceKindId> absences{};
    std::set<QDate> unavailable{};
    std::map<QDate, std::vector<DayWish>> wishes{};
    /// Wishes that hold on every day, such as "no nights".
    Dated<std::vector<DayWish>> standingWishes{};
    std::map<QDate, ShiftId> pins{};

    bool operator==(const Person&) const = default;
};

struct ShiftDemand {
    double people = 0;
    std::map<SkillId, int> bySkill{};
    /// In place of the workplace's weights.
    std::optional<double> missingWeight{};
    std::optional<double> surplusWeight{};

    bool operator==(const ShiftDemand&) const = default;
};

using DayDemand = std::map<ShiftId, ShiftDemand>;
/// Monday first.
using WeeklyDemand = std::array<DayDemand, 7>;

struct Demand {
    Dated<WeeklyDemand> weekly{};
    /// A shift named here replaces the weekly pattern's on that date.
    std::map<QDate, DayDemand> exceptions{};
    std::set<QDate> closed{};

    bool operator==(const Demand&) const = default;
};

/// A roster by ID, which outlives changes to the set-up. Each row has a cell for every day of its period.
using StoredRoster = std::map<PersonId, std::vector<ShiftId>>;

/// The outcome of a search. Measures are not stored: they follow from the rosters and the present set-up.
struct StoredFront {
    std::vector<StoredRoster> rosters{};
    StoredRoster suggested{};

    bool operator==(const StoredFront&) const = default;
};

/// One planning period: a calendar month, unless it came from a demand table or a benchmark instance.
struct Period {
    QDate first{};
    int days = 0;
    /// The chosen roster, with the planner's edits. Without one the period is empty.
    std::optional<StoredRoster> roster{};
    /// Whether `roster` has edits that no roster of the front has.
    bool edited = false;
    bool published = false;
    /// Shared, so that copies of a workplace stay cheap. May be null.
    std::shared_ptr<const StoredFront> front{};
    /// Rosters that the planner has put aside to choose from.
    std::vector<StoredRoster> shortlist{};
    /// The roster each time that it was published, the oldest first.
    std::vector<StoredRoster> publications{};

    QDate last() const { return first.addDays(days - 1); }
    bool operator==(const Period& other) const {
        return first == other.first && days == other.days && roster == other.roster &&
               edited == other.edited && published == other.published && shortlist == other.shortlist &&
               publications == other.publications &&
               (front && other.front ? *front == *other.front : front == other.front);
    }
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
    Dated<RuleBook> rules{};

    Goals goals{};
    double missingWeight = 100;
    double surplusWeight = 1;

    /// In order, and not overlapping.
    std::vector<Period> periods{};
    /// What it was called before it was renamed, if it was. The IDs in calendars go by it.
    QString originalName{};

    bool operator==(const Workplace&) const = default;
};

}  // namespace rosterfront
