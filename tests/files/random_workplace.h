#pragma once

#include <random>

#include "workplace/edits.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {

/// Fills every field of a workplace, without flaws.
class RandomWorkplace {
public:
    explicit RandomWorkplace(unsigned seed) : engine_(seed) {}

    Workplace make() {
        Workplace made{text(), flip() ? "UTC" : "America/New_York", weekday(), weekday(), below(7)};
        for (int id = 3; id >= 1; --id) {
            made.shifts.push_back({ShiftId{id}, "S" + QString::number(id), text(), usualShiftColour(below(8)),
                                   dated([&] { return times(); }), flip(), flip(), OnCall{below(3)}});
            made.skills.push_back({SkillId{id}, text() + QString::number(id), flip(), flip()});
            made.absenceKinds.push_back({AbsenceKindId{id}, "A" + QString::number(id), text(),
                                         Credit{below(4)}, Minutes{below(600)}, flip()});
        }
        some([&] {
            made.people.push_back(person(PersonId{static_cast<int>(freshPersonId(made)) + below(9)}));
        });
        made.demand.weekly =
            dated([&] { return WeeklyDemand{demand(), {}, demand(), {}, {}, demand(), demand()}; });
        some([&] { made.demand.exceptions[date()] = demand(); });
        some([&] { made.demand.closed.insert(date()); });
        some([&] { made.demand.holidays[date()] = text(); });
        some([&] { made.demand.byAgency[date()] = demand(); });
        made.demand.onHolidays = dated([&] { return demand(); });
        made.cycle = {below(5), QDate(2027, 1, 1 + below(28))};
        made.overtime = overtime();
        made.hoursAreDueOnHolidays = flip();
        made.leaveYearStart = 1 + below(12);
        made.staffsWithoutDemand = flip();
        made.scoresPlainly = flip();
        made.shiftGroups = {{ShiftGroupId{4}, text(), {shift(), shift()}}};
        made.dayGroups = {{DayGroupId{2}, text(), {weekdays(), flip(), flip(), {date()}}}};
        for (int count = below(9); count > 0; --count) made.rules.push_back(rule(made));
        made.goals = {CoverageKind{below(2)}, FairnessKind{below(2)}, amount() / 20};
        made.missingWeight = amount();
        made.surplusWeight = amount();
        made.bands = {{ShiftId{9}, times().start, times().end}};
        made.demand.weekly.initial[1][ShiftId{9}] = {amount()};
        if (flip()) made.sheetAnswers["roster: code q"] = "A day off";
        QDate first = date();
        if (flip()) made.prelude = period(made, first.addDays(-40));
        some([&] {
            made.periods.push_back(period(made, first));
            first = made.periods.back().last().addDays(1 + below(2));
        });
        return made;
    }

private:
    int below(int limit) { return static_cast<int>(engine_() % limit); }
    bool flip() { return below(2) == 0; }
    double amount() { return flip() ? below(3) : below(100) / 7.0; }
    QDate date() { return QDate(2027, 1, 1).addDays(below(500)); }
    Qt::DayOfWeek weekday() { return static_cast<Qt::DayOfWeek>(1 + below(7)); }
    ShiftId shift() { return ShiftId{1 + below(3)}; }
    ShiftTimes times() {
        return {{below(24), 0}, {below(24), 30}, Minutes{below(30)}, maybe(Minutes{below(300)})};
    }
    Assignment cell() {
        if (below(4) > 0) return ShiftId{below(4)};
        std::vector<Stint> stints{{ShiftId{1}, maybe(SkillId{2})}};
        if (flip()) stints.push_back({ShiftId{2 + below(2)}, maybe(SkillId{1})});
        return Assignment::of(stints);
    }
    QString text() {
        return QStringList{"Jo", "Müller, \"Jo\"", "张伟", "=1+1", " a\\b\r\nc ", "🙂"}[below(6)];
    }

    template <class Add>
    void some(Add add) {
        for (int count = below(4); count > 0; --count) add();
    }
    template <class Value>
    std::optional<Value> maybe(Value value) {
        return flip() ? std::optional(value) : std::nullopt;
    }
    template <class Make>
    auto dated(Make next) -> Dated<decltype(next())> {
        Dated<decltype(next())> result{next()};
        some([&] { result.changes[date()] = next(); });
        return result;
    }

    ShiftChoice shifts() {
        ShiftChoice made{.nights = flip(), .allBut = flip()};
        some([&] { made.shifts.insert(ShiftId{below(4)}); });
        if (flip()) made.groups = {ShiftGroupId{4}};
        if (flip()) made.posts = {SkillId{1 + below(3)}};
        made.twoDuties = flip();
        return made;
    }
    WorkRule rule(const Workplace& of) {
        WorkRule made{Form{below(static_cast<int>(Form::Together) + 1)},
                      Bound{below(3)},
                      0,
                      Measure{below(5)},
                      shifts(),
                      {shifts()},
                      {weekdays(), flip(), flip(), {date()}, {}, flip()}};
        const auto number = [&, range = numberRangeOf(made)] {
            return range.least + below(range.most - range.least + 1);
        };
        const auto someone = [&] { return of.people[below(static_cast<int>(of.people.size()))].id; };
        made.number = number();
        some([&] { made.steps.push_back(shifts()); });
        if (flip()) made.days.groups = {DayGroupId{2}};
        made.span.kind = Span::Kind{below(made.measure == Measure::Sequences ? 2 : 4)};
        made.span.length = 1 + below(longestSpan(made.span.kind));
        made.run = 1 + below(5);
        made.start = date();
        made.eveCounts = flip();
        made.whollyOnDays = flip();
        some([&] { made.successions.insert({shift(), shift()}); });
        made.weight = maybe(below(20));
        made.steep = flip();
        made.isOn = flip();
        made.people.allBut = flip();
        some([&] { made.people.groups.insert(SkillId{1 + below(3)}); });
        if (!of.people.empty()) some([&] { made.people.people.insert(someone()); });
        if (!of.people.empty()) some([&] { made.numbers[someone()] = number(); });
        made.dates = {flip() ? date() : QDate(), flip() ? date().addYears(2) : QDate()};
        made.name = flip() ? text() : QString();
        made.secondShifts = shifts();
        made.others = {.groups = {SkillId{1 + below(3)}}, .allBut = flip()};
        made.per = 1 + below(3);
        made.extra = below(3);
        made.where = Where{below(3)};
        made.post = maybe(SkillId{1 + below(3)});
        made.from = times().start;
        made.to = times().end;
        return made;
    }
    Overtime overtime() { return {Overtime::UpTo{below(3)}, Minutes{below(900)}}; }

    Weekdays weekdays() {
        Weekdays days;
        some([&] { days.insert(weekday()); });
        return days;
    }

    Availability availability() {
        Availability made{maybe(std::set{shift(), shift()})};
        some([&] {
            const ShiftTimes band = flip() ? times() : ShiftTimes{{}, {}};
            made.timesOff.push_back({weekdays(), band.start, band.end, 1 + below(3), date(), flip()});
        });
        return made;
    }

    std::vector<DayWish> wishes() {
        std::vector<DayWish> made;
        some([&] { made.push_back({flip(), maybe(shift()), below(9)}); });
        return made;
    }
    DayDemand demand() {
        DayDemand day;
        some([&] { day[shift()] = {amount(), {}, maybe(amount()), maybe(amount())}; });
        some([&] { day[shift()].bySkill[SkillId{1 + below(3)}] = below(3); });
        return day;
    }
    Person person(PersonId id) {
        Person made{id, text(), amount()};
        some([&] { made.skills.insert(SkillId{1 + below(3)}); });
        made.employed = {flip() ? date() : QDate(), flip() ? date().addYears(2) : QDate()};
        made.contract = dated([&] {
            return Contract{maybe(Minutes{below(9000)}),
                            maybe(Minutes{below(2)}),
                            maybe(Minutes{1 + below(9000)}),
                            Contract::Per{below(3)},
                            weekdays(),
                            maybe(Allowance{amount(), flip()})};
        });
        made.standingWishes = dated([&] { return wishes(); });
        some([&] { made.absences[date()] = AbsenceKindId{1 + below(3)}; });
        made.availability = dated([&] { return availability(); });
        made.onlyForGaps = below(5) == 0;
        made.overtime = maybe(overtime());
        made.openingBalance = Minutes{below(900) - 450};
        some([&] { made.credits[date()] = Minutes{below(600)}; });
        some([&] { made.payouts[date()] = Minutes{below(600)}; });
        some([&] { made.unavailable.insert(date()); });
        some([&] { made.wishes[date()] = wishes(); });
        some([&] { made.pins[date()] = cell(); });
        return made;
    }
    Period period(const Workplace& of, QDate first) {
        const int days = 1 + below(31);
        const auto roster = [&] {
            StoredRoster rows;
            for (const Person& person : of.people)
                for (int day = flip() ? 0 : days; day < days; ++day) rows[person.id].push_back(cell());
            return rows;
        };
        StoredFront front{{}, roster()};
        some([&] { front.rosters.push_back(roster()); });
        return {first,        days,   maybe(roster()),
                flip(),       flip(), flip() ? std::make_shared<StoredFront>(front) : nullptr,
                front.rosters};
    }

    std::mt19937 engine_;
};

}  // namespace rosterfront
