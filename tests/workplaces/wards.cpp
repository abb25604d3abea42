#include "workplaces/listed.h"
#include "workplaces/sketch.h"

namespace rosterfront {

Workplace threeShiftWard() {
    Sketch ward("Three-shift ward", {2025, 11, 1});
    for (const auto& [codes, name, start] :
         {std::tuple{"Nn", "Night", 0}, {"Dd", "Day", 8}, {"Ee", "Evening", 16}}) {
        ward.shift(codes[0], name, {{start, 0}, {(start + 8) % 24, 0}}, start == 0);
        ward.shift(codes[1], name, {{start, 0}, {(start + 8) % 24, 0}}, start == 0).name += " (student)";
    }
    ward.shift('A', "Administration", {{8, 0}, {16, 0}});
    ward.shift('C', "Class", {{8, 0}, {16, 0}});
    ward.workplace.staffsWithoutDemand = true;
    ward.hire(87);
    const SkillId senior = ward.post("Senior", joined(Sketch::these(4, 1), Sketch::these(6, 18)));
    const PeopleChoice office = ward.group("Office", Sketch::these(0, 4));
    const PeopleChoice students = ward.group("Students", Sketch::these(78, 9));
    for (char code : {'N', 'D', 'E'}) ward.need(ward.id(code), {15, {{senior, 3}}});
    ward.need(ward.id('D'), {16, {{senior, 3}}}, 0, 4);
    ward.cover(Sketch::exactly, 3, "NDE").rule.post = senior;
    ward.cover(Sketch::atLeast, 16, "NDE").weigh(30);
    ward.cover(Sketch::atLeast, 17, "D").on(Sketch::weekdays).weigh(30);
    ward.cover(Sketch::exactly, 1, "A").of(office).on(Sketch::weekends);
    ward.count(Sketch::atMost, 0, "A").of({.groups = office.groups, .allBut = true});
    ward.count(Sketch::atMost, 0, "EN").of(office);
    ward.count(Sketch::atMost, 0, "NDE").of(students);
    ward.count(Sketch::atMost, 0, "nde").of({.groups = students.groups, .allBut = true});
    ward.count(Sketch::atMost, 0, "W").of(students).on(Sketch::weekends).weigh(1);
    ward.count(Sketch::atMost, 0, ".").of(students).on(Sketch::weekdays).weigh(1);
    const std::array others{"NnEe", "NnDd", "DdEe"};
    for (int home = 0; home < 3; ++home) {
        const PeopleChoice people =
            joined(Sketch::these(6 + home, 27, 3), Sketch::these(0, home == 0 ? 6 : 0));
        ward.count(Sketch::atMost, 0, others[home])
            .of(ward.group(std::array{"Days", "Evenings", "Nights"}[home], people))
            .weigh(80);
        ward.count(Sketch::atMost, 0, others[(home + 1) % 3])
            .of(Sketch::these(30 + home, 4, 3))
            .on(ward.dates({1, 2, 3}))
            .weigh(20);
    }
    for (int position = 0; position < 87; ++position) {
        ward.person(position).wishes[ward.date(1 + position * 7 % 30)] = {
            {false, {}, position % 2 == 0 ? 40 : 15}};
        if (position % 9 == 0)
            ward.person(position).wishes[ward.date(1 + (position * 7 + 11) % 30)] = {
                {true, ward.id('C'), 40}};
    }
    for (const char* pair : {"DdAC Nn", "Ee Nn", "Ee DdAC"}) ward.never(pair);
    for (const char* pair : {"Nn DdAC", "Nn Ee", "DdAC Ee"}) ward.never(pair).weigh(90);
    ward.run(Sketch::atMost, 5, "W");
    ward.run(Sketch::atMost, 4, "W").weigh(20);
    ward.run(Sketch::atLeast, 2, "W").weigh(8);
    ward.run(Sketch::atMost, 4, ".").weigh(3);
    ward.add({.form = Form::KeepShift, .shifts = ward.any("*"), .weight = 1});
    ward.count(Sketch::exactly, 11, ".").steeply(20);
    ward.count(Sketch::exactly, 4, ".").on(Sketch::weekends).steeply(20);
    return ward.workplace;
}

Workplace twoShiftWard() {
    Sketch ward("Two-shift ward", {1996, 11, 1});
    ward.shift('D', "Day", {{8, 30}, {17, 0}});
    ward.shift('N', "Night", {{16, 30}, {9, 0}}, true);
    ward.shift('T', "Other duty", {{9, 0}, {17, 0}}).covers = false;
    ward.hire(28);
    Demand& demand = ward.workplace.demand;
    demand.holidays = {{ward.date(4), "Culture Day"}, {ward.date(23), "Labour Day"}};
    const DayChoice special = ward.dates({6, 12, 20});
    const DayChoice quiet{.weekdays = {Qt::Sunday}, .holidays = true};
    const DayChoice usual{.dates = special.dates, .allBut = true};
    ward.need(ward.id('N'), {4});
    ward.need(ward.id('D'), {10});
    ward.need(ward.id('D'), {9}, 5, 6);
    demand.onHolidays.initial[ward.id('D')] = {9};
    for (QDate date : special.dates) demand.exceptions[date][ward.id('D')] = {12};
    ward.cover(Sketch::atMost, 4, "N").weigh(likeDemand);
    for (const auto& [most, days] : {std::pair{11, usual}, {10, {{Qt::Saturday}}}, {9, quiet}, {16, special}})
        ward.cover(Sketch::atMost, most, "D").on(days).weigh(likeDemand);
    const auto limits = [&](const PeopleChoice& people, int leastByDay, int mostOnSpecialDays) {
        ward.cover(Sketch::atLeast, leastByDay, "D").of(people).weigh(likeDemand);
        ward.cover(Sketch::atLeast, 1, "N").of(people).weigh(likeDemand);
        ward.cover(Sketch::atMost, 2, "N").of(people).weigh(likeDemand);
        for (const auto& [most, days] :
             {std::pair{4, usual}, {3, {{Qt::Sunday}}}, {mostOnSpecialDays, special}})
            ward.cover(Sketch::atMost, most, "D").of(people).on(days).weigh(likeDemand);
    };
    for (const auto& [name, core, first, size] :
         {std::tuple{"Team A", "Core A", 0, 10}, {"Team B", "Core B", 10, 9}, {"Team C", "Core C", 19, 9}}) {
        const PeopleChoice team = ward.group(name, Sketch::these(first, size));
        limits(team, 3, 6);
        ward.cover(Sketch::atLeast, 4, "D").of(team).on(special).weigh(likeDemand);
        limits(ward.group(core, Sketch::these(first, 7)), 2, 5);
    }
    const PeopleChoice skilled = ward.group(
        "Skilled", joined(Sketch::these(0, 3), joined(Sketch::these(10, 2), Sketch::these(19, 2))));
    ward.cover(Sketch::atLeast, 1, "DN").of(skilled).weigh(likeDemand);
    ward.cover(Sketch::atMost, 3, "D").of(skilled).weigh(likeDemand);
    ward.cover(Sketch::atMost, 2, "N").of(skilled).weigh(likeDemand);
    ward.cover(Sketch::atMost, 1, "N")
        .of(ward.group("Newly qualified",
                       joined(Sketch::these(7, 3), joined(Sketch::these(17, 2), Sketch::these(26, 2)))))
        .weigh(likeDemand);
    ward.count(Sketch::atMost, 13, "D").rule.numbers = {
        {PersonId{1}, 20}, {PersonId{2}, 12}, {PersonId{12}, 12}};
    ward.count(Sketch::atMost, 5, "N").rule.numbers = {{PersonId{1}, 0}};
    ward.count(Sketch::atLeast, 9, "D").rule.numbers = {{PersonId{5}, 10}, {PersonId{15}, 10}};
    ward.count(Sketch::atLeast, 4, "N").rule.numbers = {{PersonId{1}, 0}};
    ward.count(Sketch::atLeast, 9, ".");
    ward.never("N DN");
    ward.never("N * DN");
    ward.add({.form = Form::Spacing, .number = 5, .shifts = ward.any("N")});
    ward.run(Sketch::atMost, 3, "D");
    ward.run(Sketch::atMost, 6, "W");
    ward.run(Sketch::atMost, 5, ".");
    ward.never(". D . D .");
    ward.add({.bound = Sketch::atLeast,
              .number = 1,
              .measure = Measure::Sequences,
              .steps = ward.steps(". ."),
              .days = {.weekends = true, .holidays = true},
              .whollyOnDays = true});
    ward.add(
        {.number = 2, .measure = Measure::Sequences, .steps = ward.steps("!N . ."), .days = {{Qt::Friday}}});
    for (int position = 1; position < 28; position += 3)
        ward.person(position).pins = {{ward.date(1 + position), position % 2 == 0 ? ward.id('T') : noShift}};
    return ward.workplace;
}

Workplace germanWard() {
    Sketch ward("German ward", {2024, 11, 1});
    ward.workplace.timeZone = "Europe/Berlin";
    ward.shift('F', "Early", {{6, 0}, {14, 10}, 30min});
    ward.shift('Z', "Intermediate", {{8, 0}, {16, 10}, 30min});
    ward.shift('S', "Late", {{12, 50}, {21, 0}, 30min});
    ward.shift('N', "Night", {{20, 20}, {6, 30}, 45min}, true);
    ward.shift('X', "Special duty", {{8, 0}, {14, 0}}).covers = false;
    ward.hire(40);
    const SkillId nurse =
        Sketch::skill(ward.group("Registered", joined(Sketch::these(0, 20), Sketch::these(38, 2))));
    const SkillId assistant = Sketch::skill(ward.group("Assistant", Sketch::these(20, 10)));
    const SkillId trainee = Sketch::skill(ward.group("Trainee", Sketch::these(30, 8)));
    const SkillId rounds = Sketch::skill(ward.group("Leads rounds", Sketch::these(0, 3)));
    ward.need(ward.id('F'), {6, {{nurse, 3}, {assistant, 2}, {trainee, 1}, {rounds, 1}}}, 0, 4);
    ward.need(ward.id('F'), {7, {{nurse, 4}, {assistant, 2}, {trainee, 1}, {rounds, 1}}}, 2, 2);
    ward.need(ward.id('F'), {5, {{nurse, 2}, {assistant, 2}, {trainee, 1}}}, 5, 6);
    ward.need(ward.id('S'), {5, {{nurse, 2}, {assistant, 2}, {trainee, 1}}});
    ward.need(ward.id('N'), {2, {{nurse, 2}}}, 0, 4);
    ward.need(ward.id('N'), {2, {{nurse, 1}, {assistant, 1}}}, 5, 6);
    for (int position = 0; position < 38; ++position) {
        const Minutes target = position % 3 == 1 ? 77h : 154h;
        ward.person(position).contract = {{target, target - 460min, target + 460min}};
        if (position % 4 == 3)
            ward.away(position, 4 + 7 * (position % 3), 5);
        else
            ward.person(position).wishes[ward.date(1 + position * 11 % 30)] = {{false, {}, 3}};
    }
    ward.person(5).pins[ward.date(13)] = ward.id('X');
    ward.person(38).onlyForGaps = ward.person(39).onlyForGaps = true;
    for (RuleKind kind : {RuleKind::LeastHours, RuleKind::MostHours, RuleKind::RunsIntoLeave})
        ward.add(namedRule(kind));
    ward.add(namedRule(RuleKind::FairShare)).weigh(4);
    ward.rest(11, "W");
    ward.add(namedRule(RuleKind::RestAfterNights, 1));
    ward.add(namedRule(RuleKind::RestAfterNights, 2)).weigh(3);
    ward.count(Sketch::atMost, 0, "S").of(Sketch::these(8, 1)).on(ward.dates({19}));
    int weight = 10;
    for (int people : {1, 2})
        for (const DayChoice& days : {Sketch::weekdays, Sketch::weekends})
            ward.cover(Sketch::atLeast, people, "Z").on(days).weigh(weight -= 2);
    ward.run(Sketch::atMost, 5, "W").weigh(1);
    for (const char* backwards : {"S FZ", "Z F"}) ward.never(backwards).weigh(1);
    ward.add(namedRule(RuleKind::WeekendsInARow, 1)).weigh(1);
    ward.run(Sketch::atMost, 1, "N").steeply(2);
    ward.run(Sketch::exactly, 3, "W").steeply(1);
    ward.count(Sketch::atMost, 0, "W").on({{Qt::Friday, Qt::Saturday, Qt::Sunday}}).weigh(1);
    ward.add({.form = Form::WantedSequence,
              .steps = ward.steps(". ."),
              .days = {{Qt::Friday, Qt::Saturday}},
              .weight = 2});
    return ward.workplace;
}

Workplace italianWard() {
    Sketch ward("Italian ward", {2027, 3, 1});
    ward.shift('M', "Morning", {{7, 0}, {14, 0}});
    ward.shift('P', "Afternoon", {{14, 0}, {22, 0}});
    ward.shift('N', "Night", {{22, 0}, {7, 0}}, true);
    ward.shift('R', "Stand-by", {{22, 0}, {7, 0}, 0min, 0min}).call = OnCall::AsWork;
    ward.hire(21);
    const PeopleChoice maternity = ward.group("Maternity terms", Sketch::these(18, 3));
    for (const auto& [code, people] : {std::pair{'M', 4}, {'P', 4}, {'N', 3}, {'R', 1}})
        ward.need(ward.id(code), {1.0 * people});
    ward.need(ward.id('M'), {5}, 2, 2);
    ward.cover(Sketch::atMost, 4, "M").on({.weekdays = {Qt::Wednesday}, .allBut = true}).weigh(veryImportant);
    ward.cover(Sketch::atMost, 3, "N").weigh(veryImportant);
    ward.cover(Sketch::atMost, 1, "R").weigh(veryImportant);
    ward.add(namedRule(RuleKind::HoursInWeek, 36 * Sketch::hour));
    ward.add(namedRule(RuleKind::HoursInWeek, 30 * Sketch::hour)).of(maternity);
    ward.count(Sketch::atMost, 0, "NR").of(maternity);
    ward.never("NR !N.");
    ward.never("NR . W");
    ward.never("P M");
    WorkRule& pauses = ward.run(Sketch::exactly, 2, ".").rule;
    for (PersonId person : Sketch::these(0, 5).people) pauses.numbers[person] = 3;
    ward.run(Sketch::atLeast, 2, "W").rule.numbers = {{PersonId{1}, 3}, {PersonId{2}, 3}, {PersonId{7}, 3}};
    ward.run(Sketch::atMost, 6, "W");
    ward.run(Sketch::atMost, 3, "W").of(maternity);
    ward.count(Sketch::atMost, 6, "N");
    ward.count(Sketch::atMost, 6, "R");
    return ward.workplace;
}

Workplace doubleShiftWard() {
    Sketch ward("Ward with double shifts", {2027, 4, 1});
    ward.shift('M', "Morning", {{6, 0}, {14, 0}});
    ward.shift('A', "Afternoon", {{14, 0}, {22, 0}});
    ward.shift('N', "Night", {{22, 0}, {6, 0}}, true);
    ward.hire(31);
    std::vector<SkillId> levels;
    for (const auto& [name, first] :
         {std::pair{"Level 1", 0}, {"Level 2", 7}, {"Level 3", 11}, {"Level 4", 19}, {"Level 5", 27}})
        levels.push_back(ward.post(name, Sketch::these(first, 31 - first)));
    ward.need(ward.id('M'),
              {15, {{levels[0], 4}, {levels[1], 4}, {levels[2], 2}, {levels[3], 1}, {levels[4], 4}}});
    ward.need(ward.id('A'), {9, {{levels[0], 4}, {levels[1], 2}, {levels[2], 2}, {levels[3], 1}}});
    ward.need(ward.id('N'), {6, {{levels[0], 2}, {levels[1], 2}, {levels[2], 2}}});
    ward.pair("M", "AN");
    ward.never("N M");
    ward.add(namedRule(RuleKind::HoursInWeek, 60 * Sketch::hour));
    ward.run(Sketch::atMost, 6, "W");
    ward.add({.number = 30, .measure = Measure::Shifts, .weight = important});
    ward.count(Sketch::atMost, 9, "N");
    ward.count(Sketch::atLeast, 9, ".").weigh(important);
    return ward.workplace;
}

}  // namespace rosterfront
