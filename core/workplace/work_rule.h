#pragma once

#include <QTime>
#include <optional>
#include <vector>

#include "workplace/choices.h"

namespace rosterfront {

/// What a rule says. `sentenceOf` tells which parts of the rule each form reads.
enum class Form {
    Count,
    Share,
    Run,
    Spacing,
    BarredSequence,
    WantedSequence,
    DaysOffAfterRun,
    HoursOffAfterRun,
    DaysOffAfterEach,
    Rotation,
    SameWeekdays,
    KeepShift,
    Successions,
    RestBetweenShifts,
    WeeklyRest,
    WeekendsInARow,
    WholeWeekends,
    LeastHours,
    MostHours,
    WeeksNearContract,
    RunsIntoLeave,
    WeekendsAroundLeave,
    FairShare,
    SecondDuty,
    Cover,
    Link,
    Ratio,
    Together,
};

/// Whether it is about the people at work together, and not about one row.
inline bool isOnTeam(Form form) {
    return form >= Form::Cover;
}

/// Where a rule on the team counts people.
enum class Where { EachShift, AnyShift, Hours };

enum class Bound { AtMost, AtLeast, Exactly };
enum class Measure { Days, Hours, Weekends, Sequences, Shifts };

/// What a count runs over.
struct Span {
    enum class Kind { Period, Weeks, DaysRunning, Average, HoursRunning, Month };

    Kind kind = Kind::Period;
    /// In weeks, or in days or hours running.
    int length = 1;

    bool operator==(const Span&) const = default;
};

// The weights that have a word. A person missing weighs 100.
inline constexpr int likeDemand = 100;
inline constexpr int veryImportant = 50;
inline constexpr int important = 10;
inline constexpr int niceToHave = 3;
inline constexpr int mostRuleWeight = 1'000'000;

/// One of a workplace's rules, as the planner states it.
struct WorkRule {
    Form form = Form::Count;
    Bound bound = Bound::AtMost;
    /// Hours are in minutes. For a rotation, how many days after `start` the person starts it.
    int number = 0;
    Measure measure = Measure::Days;
    ShiftChoice shifts = ShiftChoice::anyWork();
    /// Of a sequence or a rotation.
    std::vector<ShiftChoice> steps{};
    /// Those that count, or those on which a sequence starts.
    DayChoice days = DayChoice::anyDay();
    Span span{};
    /// The shortest run that rest must follow.
    int run = 1;
    /// The first day of a rotation.
    QDate start{};
    /// Whether a shift that runs into a weekend works it.
    bool eveCounts = false;
    /// Whether every day of a sequence must be one of `days`, and not only the first.
    bool whollyOnDays = false;
    /// A shift, and one that may not follow on the next day.
    std::set<std::pair<ShiftId, ShiftId>> successions{};

    /// Without one, the rule is a must.
    std::optional<int> weight{};
    /// Whether a breach costs the square of its size.
    bool steep = false;
    bool isOn = true;
    PeopleChoice people = PeopleChoice::everyone();
    /// In place of `number`.
    std::map<PersonId, int> numbers{};
    DateRange dates{};
    /// The planner's own. Without one, it goes by its sentence.
    QString name{};
    /// What may be worked on one date with `shifts`.
    ShiftChoice secondShifts = ShiftChoice::anyWork();
    /// Those whom a link or a ratio asks for, when `people` work.
    PeopleChoice others = PeopleChoice::everyone();
    /// A ratio asks for `number` of the others for every `per` of the people, and `extra` more.
    int per = 1;
    int extra = 0;
    Where where = Where::EachShift;
    /// Only those in this post count.
    std::optional<SkillId> post{};
    /// For `Where::Hours`. An end at or before the start is on the next day.
    QTime from{9, 0};
    QTime to{17, 0};

    int numberFor(PersonId person) const { return numbers.contains(person) ? numbers.at(person) : number; }
    WorkRule weighing(std::optional<int> given) const {
        WorkRule copy = *this;
        copy.weight = given;
        return copy;
    }
    bool operator==(const WorkRule&) const = default;
};

using WorkRules = std::vector<WorkRule>;

}  // namespace rosterfront
