#include "workplaces/listed.h"
#include "workplaces/sketch.h"

namespace rosterfront {

Workplace childrensHome() {
    Sketch home("Children's home", {2016, 8, 1}, 35);
    for (const auto& [code, name, start, end] : {std::tuple{'R', "Morning", 7, 15},
                                                 {'P', "Afternoon", 15, 19},
                                                 {'D', "Day", 7, 19},
                                                 {'N', "Night", 19, 7},
                                                 {'L', "Afternoon and night", 15, 7},
                                                 {'X', "Day and night", 7, 7}})
        home.shift(code, name, {{start, 0}, {end, 0}}, end == 7);
    home.hire(19);
    home.workplace.demand.holidays[home.date(15)] = "Assumption";
    home.workplace.hoursAreDueOnHolidays = false;
    home.need(bandFor(home.workplace, {6, 0}, {22, 0}), {3});
    home.need(bandFor(home.workplace, {22, 0}, {6, 0}), {5});
    const PeopleChoice nurses = home.group("Nurses", Sketch::these(0, 9));
    home.add({.form = Form::Cover,
              .bound = Sketch::atLeast,
              .number = 1,
              .people = nurses,
              .where = Where::Hours,
              .from = {0, 0},
              .to = {0, 0}});
    const PeopleChoice teamA = home.group("Team A", {});
    home.add({.form = Form::Link,
              .people = teamA,
              .others = home.group("Team B", {}),
              .where = Where::Hours,
              .from = {0, 0},
              .to = {0, 0}});
    home.rest(11, "RP");
    home.rest(16, "DN");
    home.rest(24, "LX");
    home.add(namedRule(RuleKind::WeeklyRest, 35 * Sketch::hour));
    for (int position = 0; position < 19; ++position) {
        const Minutes due = (position >= 6 && position < 9) || position >= 15 ? 20h : 40h;
        home.person(position).contract = {{due, due, due + 10h, Contract::Per::Week}};
    }
    home.add(namedRule(RuleKind::LeastHours));
    home.add(namedRule(RuleKind::MostHours));
    home.away(2, 8, 7);
    home.away(11, 22, 7);
    return home.workplace;
}

Workplace eyeResidents() {
    Sketch clinic("Eye residents", {2027, 7, 1}, 366);
    clinic.shift('J', "Junior call", {{8, 0}, {8, 0}}).call = OnCall::AsRest;
    clinic.shift('S', "Senior call", {{8, 0}, {8, 0}}).call = OnCall::AsRest;
    clinic.hire(13);
    const PeopleChoice secondYears = clinic.group("Second year", Sketch::these(0, 3));
    const PeopleChoice juniors = clinic.group("Juniors", Sketch::these(0, 6));
    const PeopleChoice seniors = clinic.group("Seniors", Sketch::these(6, 7));
    for (int position = 0; position < 13; ++position) {
        Dated<Availability>& availability = clinic.person(position).availability;
        availability.initial.shifts = {clinic.id(position < 6 ? 'J' : 'S')};
        if (position >= 3 && position < 6) availability.changes[{2028, 2, 1}] = {};
        if (position >= 10)
            for (int day = 246; day < 336; ++day)
                clinic.person(position).unavailable.insert(clinic.date(day));
        clinic.away(position, 75 + 7 * position, 7);
        for (int day = 0; day < 3; ++day)
            clinic.person(position).unavailable.insert(clinic.date(9 + 7 * (position % 7) + day));
    }
    // A long weekend, and two seasons in blocks of three days.
    DayGroup byHand{freshDayGroupId(clinic.workplace), "Set by hand"};
    for (const auto& [first, days, block] : {std::tuple{65, 4, 4}, {173, 21, 3}, {341, 21, 3}}) {
        for (int day = -1; day < days; ++day) {
            byHand.days.dates.insert(clinic.date(first + day));
            if (day < 0) continue;
            clinic.person(day / block % 6).pins[clinic.date(first + day)] = clinic.id('J');
            clinic.person(6 + day / block % 7).pins[clinic.date(first + day)] = clinic.id('S');
        }
    }
    clinic.workplace.dayGroups = {byHand};
    const auto unlessByHand = [&](const Weekdays& leftOut) {
        return DayChoice{.weekdays = leftOut, .groups = {byHand.id}, .allBut = true};
    };
    for (const char* broken : {"J !J", "!J J", "S !S", "!S S"})
        clinic.never(broken).on(
            unlessByHand({Qt::Sunday, Qt::Monday, Qt::Tuesday, Qt::Wednesday, Qt::Thursday}));
    clinic.never("W W").on(unlessByHand({Qt::Friday, Qt::Saturday}));
    clinic.need(clinic.id('J'), {1});
    clinic.need(clinic.id('S'), {1});
    clinic.cover(Sketch::atMost, 1, "W");
    clinic.add(namedRule(RuleKind::WeekendsInARow, 1));
    clinic.count(Sketch::atMost, 0, "W")
        .of(secondYears)
        .on(clinic.dates({3, 4, 10, 11, 17, 18, 24, 25, 31}))
        .weigh(important);
    clinic.count(Sketch::atMost, 9, "W", {Span::Kind::Month});
    for (const PeopleChoice& tier : {juniors, seniors})
        clinic.add({.form = Form::Share, .weight = important, .people = tier});
    return clinic.workplace;
}

Workplace residentDoctors() {
    Sketch rota("Resident doctors", {2027, 2, 1}, 28);
    rota.shift('D', "Day", {{9, 0}, {17, 0}});
    rota.shift('L', "Long day", {{9, 0}, {21, 30}});
    rota.shift('N', "Night", {{21, 0}, {9, 30}}, true);
    rota.shift('C', "Call", {{9, 0}, {9, 0}, 0min, 6h}).call = OnCall::AsRest;
    rota.hire(10);
    rota.need(rota.id('D'), {4}, 0, 4);
    rota.need(rota.id('L'), {1});
    rota.need(rota.id('N'), {1});
    rota.cover(Sketch::atLeast, 1, "C").weigh(important);
    rota.pair("D", "C");
    const auto hours = [&](int most, Span span) {
        rota.add({.number = most * Sketch::hour, .measure = Measure::Hours, .span = span});
    };
    hours(48, {Span::Kind::Average, 26});
    hours(72, {Span::Kind::HoursRunning, 168});
    rota.add({.number = 13 * Sketch::hour,
              .measure = Measure::Hours,
              .shifts = rota.any("DLN"),
              .span = {Span::Kind::DaysRunning, 1}});
    rota.rest(11, "W");
    rota.run(Sketch::atMost, 4, "N");
    rota.add({.form = Form::HoursOffAfterRun, .number = 46 * Sketch::hour, .shifts = rota.any("N")});
    rota.run(Sketch::atMost, 4, "LN");
    rota.add(
        {.form = Form::HoursOffAfterRun, .number = 48 * Sketch::hour, .shifts = rota.any("LN"), .run = 4});
    // On weekdays a call goes with a day shift, so only a weekend on call can part two runs of shifts.
    rota.count(Sketch::atMost, 0, "!DLN.").on(Sketch::weekdays);
    rota.run(Sketch::atMost, 7, "DLN");
    rota.run(Sketch::atMost, 12, "W");
    rota.add(
        {.form = Form::HoursOffAfterRun, .number = 48 * Sketch::hour, .shifts = rota.any("DLN"), .run = 7});
    rota.add({.form = Form::WeekendsInARow, .number = 1, .eveCounts = true});
    rota.never("C C").on({.weekdays = {Qt::Saturday}, .allBut = true});
    rota.count(Sketch::atMost, 3, "C", {Span::Kind::DaysRunning, 7});
    rota.never("C LN");
    return rota.workplace;
}

Workplace fireStation() {
    Sketch station("Fire station", {2027, 3, 1});
    station.shift('D', "Day", {{9, 0}, {18, 0}});
    station.shift('N', "Night", {{18, 0}, {9, 0}}, true);
    station.hire(28);
    station.need(station.id('D'), {5});
    station.need(station.id('N'), {5});
    for (int watch = 0; watch < 4; ++watch) {
        const PeopleChoice crew =
            station.group(std::array{"Red", "White", "Blue", "Green"}[watch], Sketch::these(7 * watch, 7));
        station.add({.form = Form::Rotation,
                     .number = 2 * watch,
                     .steps = station.steps("D D N N . . . ."),
                     .start = {2027, 1, 1},
                     .people = crew});
        station.away(7 * watch, 1 + 7 * watch, 8);
    }
    for (Person& person : station.workplace.people)
        person.contract = {{.target = 42h, .per = Contract::Per::Week}};
    return station.workplace;
}

Workplace fillingPlant() {
    Sketch plant("Filling plant", {2027, 7, 1});
    plant.shift('1', "First shift", {{8, 0}, {15, 0}});
    plant.shift('2', "Second shift", {{15, 0}, {21, 0}});
    plant.hire(27);

    const auto filling = [&](const char* name, int firstBarred) {
        return plant.post(
            name, joined(Sketch::these(0, firstBarred), Sketch::these(firstBarred + 4, 23 - firstBarred)));
    };
    const SkillId collect = filling("Collect", 23);
    const SkillId supply = filling("Supply", 19);
    const SkillId inspect = filling("Inspect", 22);
    const SkillId pack = plant.post("Pack", Sketch::these(6, 5));
    const PeopleChoice qualified = plant.group("Qualified", Sketch::these(0, 6));
    const DayChoice second = plant.dates({2, 6, 13, 16, 22, 28});
    Demand& demand = plant.workplace.demand;
    for (int day = 1, open = 0; day <= 31; ++day) {
        const QDate date = plant.date(day);
        if (date.dayOfWeek() == Qt::Sunday) {
            demand.closed.insert(date);
            continue;
        }
        ShiftDemand& first = demand.exceptions[date][plant.id('1')] = {13};
        if (date.dayOfWeek() != Qt::Saturday && day != 19)
            first.bySkill = {{collect, 2}, {supply, 1}, {inspect, 1}};
        if (open++ % 3 == 0 || day == 31) first.bySkill[pack] = 2;
        if (second.dates.contains(date)) demand.exceptions[date][plant.id('2')] = {2};
    }
    plant.cover(Sketch::exactly, 2, "2").of(qualified).on(second);
    plant.count(Sketch::atMost, 0, "2").of({.groups = qualified.groups, .allBut = true});
    plant.count(Sketch::atMost, 2, "2").weigh(niceToHave);
    for (const auto& [bound, more] : {std::pair{Sketch::atLeast, 0}, {Sketch::atMost, 2}}) {
        WorkRule& range = plant.count(bound, 14 + more, "W").weigh(important).rule;
        for (int position = 12; position < 27; ++position)
            range.numbers[plant.person(position).id] = (position < 22 ? 16 : 19) + more;
    }
    plant.never("2 W");
    plant.never("2 . W").weigh(important);
    for (const char* apart : {"2 * * 2", "2 * * * 2", "2 * * * * 2"}) plant.never(apart);
    // Sundays are closed, so a Saturday off is a whole weekend.
    plant.count(Sketch::atLeast, 1, ".").on({{Qt::Saturday}}).weigh(important);
    plant.run(Sketch::atMost, 4, "W");
    plant.run(Sketch::atMost, 3, "W").weigh(veryImportant);
    plant.run(Sketch::atMost, 3, ".").weigh(veryImportant);
    plant.run(Sketch::atMost, 2, ".").weigh(niceToHave);
    return plant.workplace;
}

Workplace bookshop() {
    Sketch shop("Bookshop", {2027, 5, 1});
    shop.shift('E', "Early", {{9, 0}, {15, 0}});
    shop.shift('L', "Late", {{15, 0}, {21, 0}});
    shop.hire(26);
    shop.workplace.demand.holidays = {
        {shop.date(3), "Constitution Day"}, {shop.date(4), "Greenery Day"}, {shop.date(5), "Children's Day"}};
    const PeopleChoice managers = shop.group("Managers", Sketch::these(0, 3));
    const PeopleChoice regulars = shop.group("Regulars", Sketch::these(0, 6));
    const PeopleChoice partTimers = shop.group("Part-timers", Sketch::these(6, 13));
    const PeopleChoice casuals = shop.group("Casuals", Sketch::these(19, 7));
    for (int position : {5, 15, 16, 17, 18, 24, 25}) shop.away(position, 1, 31);
    shop.pair("E", "L");
    shop.need(shop.id('E'), {6});
    shop.need(shop.id('L'), {4});
    shop.cover(Sketch::atLeast, 6, "E");
    shop.cover(Sketch::atMost, 9, "E");
    shop.cover(Sketch::exactly, 4, "L");
    shop.cover(Sketch::atLeast, 1, "W").of(managers);
    const DayChoice free{.weekends = true, .holidays = true};
    shop.count(Sketch::atMost, 0, "E").of(casuals).on({.weekends = true, .holidays = true, .allBut = true});
    for (const auto& [people, least] :
         {std::pair{managers, 25}, {Sketch::these(3, 3), 20}, {partTimers, 15}, {casuals, 6}})
        shop.add({.bound = Sketch::atLeast,
                  .number = least,
                  .measure = Measure::Shifts,
                  .weight = important,
                  .people = people});
    shop.add({.number = 26, .measure = Measure::Shifts, .weight = important, .people = managers});
    shop.add({.form = Form::Run, .number = 1, .shifts = {.twoDuties = true}, .people = regulars});
    shop.run(Sketch::atMost, 5, "W");
    shop.add({.form = Form::Ratio,
              .bound = Sketch::atLeast,
              .number = 2,
              .shifts = shop.any("E"),
              .days = free,
              .weight = important,
              .people = regulars,
              .others = partTimers,
              .extra = 1});
    return shop.workplace;
}

}  // namespace rosterfront
