#pragma once

#include <string_view>

#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/options.h"
#include "workplace/queries.h"

namespace rosterfront {

using namespace std::chrono_literals;

/// A short way to write a workplace down. Shifts go by one letter: '.' is off, 'W' any work and '*' anything.
class Sketch {
public:
    static constexpr Bound atMost = Bound::AtMost;
    static constexpr Bound atLeast = Bound::AtLeast;
    static constexpr Bound exactly = Bound::Exactly;
    static constexpr int hour = 60;
    static constexpr AbsenceKindId leave{1};
    static inline const DayChoice weekends{.weekends = true};
    static inline const DayChoice weekdays{.weekends = true, .allBut = true};

    /// The rule that was added last.
    struct Stated {
        WorkRule& rule;

        Stated weigh(int weight) const {
            rule.weight = weight;
            return *this;
        }
        Stated steeply(int weight) const {
            rule.steep = true;
            return weigh(weight);
        }
        Stated of(const PeopleChoice& people) const {
            rule.people = people;
            return *this;
        }
        Stated on(const DayChoice& days) const {
            rule.days = days;
            return *this;
        }
    };

    Sketch(const char* name, QDate first, int days = 0)
        : workplace{.name = name,
                    .absenceKinds = usualAbsenceKinds(),
                    .goals = {.fairness = FairnessKind::People},
                    .periods = {{.first = first, .days = days > 0 ? days : first.daysInMonth()}},
                    .overtime = {Overtime::UpTo::OneShift}} {}

    ShiftType& shift(char code, const char* name, const ShiftTimes& times, bool night = false) {
        const QString colour = usualShiftColour(static_cast<int>(workplace.shifts.size()));
        return workplace.shifts.emplace_back(
            ShiftType{freshShiftId(workplace), QString(QChar(code)), name, colour, {times}, night});
    }
    ShiftId id(char code) const {
        return code == '.' ? noShift
                           : std::ranges::find(workplace.shifts, QString(QChar(code)), &ShiftType::code)->id;
    }
    ShiftChoice any(std::string_view codes) const {
        if (codes == "*" || codes == "W")
            return codes == "*" ? ShiftChoice::anything() : ShiftChoice::anyWork();
        ShiftChoice choice{.allBut = codes.starts_with('!')};
        for (char code : codes.substr(choice.allBut ? 1 : 0)) choice.shifts.insert(id(code));
        return choice;
    }
    /// With spaces between the days, and '!' for anything but.
    std::vector<ShiftChoice> steps(const char* days) const {
        std::vector<ShiftChoice> made;
        for (const QByteArray& day : QByteArray(days).split(' ')) made.push_back(any(day.toStdString()));
        return made;
    }

    void hire(int count) { setEqualPeople(workplace, count); }
    Person& person(int position) { return workplace.people.at(position); }
    static PeopleChoice these(int first, int count, int step = 1) {
        PeopleChoice people;
        for (int number = 0; number < count; ++number)
            people.people.insert(PersonId{1 + first + number * step});
        return people;
    }
    PeopleChoice group(const char* name, const PeopleChoice& people) {
        PeopleChoice named = keepAsSet(workplace, people, name);
        workplace.skills.back().isInDemand = true;
        return named;
    }
    SkillId post(const char* name, const PeopleChoice& people) {
        group(name, people);
        workplace.skills.back().isPost = true;
        return workplace.skills.back().id;
    }
    static SkillId skill(const PeopleChoice& group) { return *group.groups.begin(); }

    QDate date(int day) const { return workplace.periods[0].first.addDays(day - 1); }
    DayChoice dates(std::initializer_list<int> days) const {
        DayChoice choice;
        for (int day : days) choice.dates.insert(date(day));
        return choice;
    }
    void away(int position, int firstDay, int days) {
        for (int day = firstDay; day < firstDay + days; ++day) person(position).absences[date(day)] = leave;
    }
    /// Weekdays count from 0, which is Monday.
    void need(ShiftId line, const ShiftDemand& demand, int firstWeekday = 0, int lastWeekday = 6) {
        for (int weekday = firstWeekday; weekday <= lastWeekday; ++weekday)
            workplace.demand.weekly.initial[weekday][line] = demand;
    }

    Stated add(const WorkRule& rule) { return {workplace.rules.emplace_back(rule)}; }
    Stated count(Bound bound, int number, std::string_view codes, Span span = {}) {
        return add({.bound = bound, .number = number, .shifts = any(codes), .span = span});
    }
    Stated run(Bound bound, int number, std::string_view codes) {
        return add({.form = Form::Run, .bound = bound, .number = number, .shifts = any(codes)});
    }
    Stated never(const char* days) { return add({.form = Form::BarredSequence, .steps = steps(days)}); }
    Stated cover(Bound bound, int number, std::string_view codes) {
        return add({.form = Form::Cover, .bound = bound, .number = number, .shifts = any(codes)});
    }
    Stated rest(int hours, std::string_view codes) {
        return add({.form = Form::RestBetweenShifts, .number = hours * hour, .shifts = any(codes)});
    }
    Stated pair(std::string_view one, std::string_view other) {
        return add({.form = Form::SecondDuty, .shifts = any(one), .secondShifts = any(other)});
    }

    Workplace workplace;
};

}  // namespace rosterfront
