#pragma once

#include <functional>

#include "workplace/habits/past_rosters.h"

namespace rosterfront {

/// Something that past rosters show, and that the manager may make part of the workplace.
struct Habit {
    enum class Topic { Stopped, Shifts, Weekdays, Hours, Teams, Demand, Rules };

    Topic topic;
    /// The same each time that the same rosters are read.
    QString key;
    QString text;
    /// From the date on. It is a must only if the manager says so.
    std::function<void(Workplace&, QDate from, bool isMust)> adopt;
    /// Whether the manager can make it one.
    bool mayBeMust = false;
};

using Habits = std::vector<Habit>;

QString titleOf(Habit::Topic topic);

/// By topic.
Habits habitsOf(const Workplace& workplace, const PastRosters& past);

// The parts of that.

/// The shortest that repeats, from the row's first day. Empty if there is none.
std::vector<ShiftId> patternOf(const PastRow& row);
/// Gives those who have one.
std::set<PersonId> addRotations(const Workplace& workplace, const PastRosters& past, Habits& habits);
void addTeams(const PastRosters& past, const std::set<PersonId>& rotating, Habits& habits);
/// Gives the shifts that are needed at all.
std::set<ShiftId> addUsualDemand(const Workplace& workplace, const PastRosters& past, Habits& habits);
void addPersonalHabits(const Workplace& workplace, const PastRosters& past,
                       const std::set<PersonId>& rotating, const std::set<ShiftId>& needed, Habits& habits);
/// They come from those without a rotation, and bind only those.
void addKeptRules(const Workplace& workplace, const PastRosters& past, const std::set<PersonId>& rotating,
                  Habits& habits);

/// One that adds the rule, with its weight unless it is made a must.
Habit habitOfRule(Habit::Topic topic, const QString& key, const QString& text, const WorkRule& rule);

}  // namespace rosterfront
