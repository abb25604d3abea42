#include "workplace/samples.h"

#include <cmath>
#include <random>

#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

using namespace std::chrono_literals;

constexpr ShiftId sampleEarly{1};
constexpr ShiftId sampleLate{2};
constexpr ShiftId sampleNight{3};
constexpr ShiftId sampleTraining{4};
constexpr SkillId sampleSenior{1};
constexpr AbsenceKindId sampleLeave{1};

/// The standard fixes the engine's numbers, but not a distribution's.
class SampleDice {
public:
    int below(int limit) { return static_cast<int>(engine_() % static_cast<unsigned>(limit)); }

private:
    std::mt19937 engine_{2027};
};

Workplace sampleFrame(const QString& name, int periods) {
    Workplace workplace{
        .name = name, .absenceKinds = usualAbsenceKinds(), .periods = {monthAround({2027, 1, 1})}};
    while (std::ssize(workplace.periods) < periods) addNextPeriod(workplace);
    return workplace;
}

QString sampleName(int position) {
    static const QStringList given = QStringLiteral(
                                         "Ada Bruno Chiara Deniz Elif Farid Greta Hana Inés Jonas Kemi Lukas "
                                         "Mei Nadia Oskar Priya Rafael Sofia "
                                         "Tomasz Yusuf")
                                         .split(u' ');
    static const QStringList family = QStringLiteral(
                                          "Brandt Costa Rossi Aydın Kaya Haddad Lind Novak Peña Weber Okafor "
                                          "Meier Chen Petrova Berg Nair Duarte "
                                          "Marin Wójcik Demir Fischer")
                                          .split(u' ');
    return given[position % given.size()] + u' ' +
           family[(position + position / given.size()) % family.size()];
}

/// With the settings of a new workplace.
Workplace plannedFrame(const QString& name) {
    Workplace workplace = sampleFrame(name, 2);
    workplace.timeZone = QStringLiteral("Europe/London");
    workplace.overtime = {Overtime::UpTo::OneShift};
    workplace.goals.fairness = FairnessKind::People;
    return workplace;
}

Person& addWeeklyWorker(Workplace& workplace, Minutes hours) {
    const auto position = static_cast<int>(workplace.people.size());
    return workplace.people.emplace_back(Person{.id = PersonId{position + 1},
                                                .name = sampleName(position),
                                                .contract = {{.target = hours, .per = Contract::Per::Week}}});
}

Person wardNurse(int position) {
    constexpr std::array hours{160h, 160h, 120h, 160h, 160h, 80h, 160h, 120h, 160h, 160h};
    const Minutes target = hours[position % hours.size()];
    Person nurse{
        .id = PersonId{position + 1},
        .name = sampleName(position),
        .contract = {{.target = target, .least = target - 32h, .most = target + 8h, .leave = Allowance{30}}}};
    if (position % 5 == 0 || position % 5 == 3) nurse.skills = {sampleSenior};
    if (position % 20 == 7) nurse.availability.initial.shifts = {sampleEarly, sampleLate};
    if (position % 10 == 4) nurse.standingWishes.initial = {{false, sampleNight, 3}};
    if (position % 10 == 2) nurse.standingWishes.initial = {{false, sampleLate, 3}};
    return nurse;
}

void addWardPeriod(Person& nurse, int position, int number, const Period& period, SampleDice& dice) {
    const QDate firstMonday = period.first.addDays((8 - period.first.dayOfWeek()) % 7);
    const int week = (position / 2 + number) % 3;
    // February is short, so the same contracts leave room for more leave.
    if ((position + number) % (period.days < 30 ? 2 : 3) == 0) {
        for (int day = 0; day < 5; ++day)
            nurse.absences[firstMonday.addDays(7 * ((week + position) % 4) + day)] = sampleLeave;
    } else if (position % 7 == number + 1) {
        nurse.pins[firstMonday.addDays(7 * week + 2)] = sampleTraining;
    } else if (position % 10 == 5) {
        for (int weeks = 0; weeks < 3; ++weeks) nurse.unavailable.insert(firstMonday.addDays(7 * weeks + 3));
    }

    const auto wish = [&](QDate date, const DayWish& wanted) {
        if (!nurse.absences.contains(date) && !nurse.unavailable.contains(date) && !nurse.pins.contains(date))
            nurse.wishes[date] = {wanted};
    };
    // Many ask for the same weekends, so that not everyone can have theirs.
    const QDate saturday = firstMonday.addDays(5 + 7 * dice.below(2));
    for (QDate date : {saturday, saturday.addDays(1)}) wish(date, {false, {}, 5});
    wish(period.first.addDays(dice.below(period.days)), {false, {}, 3});
    wish(period.first.addDays(dice.below(period.days)), {true, sampleEarly, 3});
}

WeeklyDemand wardDemand(int people) {
    const auto slot = [people](int ofTwenty) {
        return ShiftDemand{.people = std::max(1.0, std::round(ofTwenty * people / 20.0)),
                           .bySkill = {{sampleSenior, std::max(1, people / 20)}}};
    };
    WeeklyDemand week;
    for (int day = 0; day < 7; ++day)
        week[day] = {{sampleEarly, slot(day < 5 ? 5 : 4)},
                     {sampleLate, slot(day < 5 ? 4 : 3)},
                     {sampleNight, slot(day < 5 ? 3 : 2)}};
    return week;
}

}  // namespace

Workplace callCentreSample() {
    Workplace centre = sampleFrame(WorkplaceText::tr("Call centre (sample)"), 6);
    centre.shifts = dayAndNightShifts();
    centre.rules = paperRules(centre.shifts);
    centre.scoresPlainly = true;
    setEqualPeople(centre, 50);

    constexpr std::array byDay{33, 30, 28, 28, 29, 24, 21};
    constexpr std::array byNight{18, 17, 17, 18, 21, 22, 17};
    constexpr std::array season{3, 1, 0, -1, 0, 2};
    SampleDice dice;
    for (int day = 0; day < 7; ++day)
        centre.demand.weekly.initial[day] = {{ShiftId{1}, {1.0 * byDay[day]}},
                                             {ShiftId{2}, {1.0 * byNight[day]}}};
    for (QDate date = centre.periods.front().first; date <= centre.periods.back().last();
         date = date.addDays(1)) {
        DayDemand demand = centre.demand.weekly.initial[date.dayOfWeek() - 1];
        for (auto& [shift, slot] : demand) slot.people += season[date.month() - 1] + dice.below(9) - 4;
        centre.demand.exceptions[date] = demand;
    }
    return centre;
}

Workplace wardSample(int people) {
    Workplace ward = sampleFrame(WorkplaceText::tr("Hospital ward (sample)"), 3);
    ward.timeZone = QStringLiteral("Europe/Berlin");
    ward.shifts = {
        {sampleEarly, "E", WorkplaceText::tr("Early"), usualShiftColour(0), {{{6, 30}, {14, 30}, 30min}}},
        {sampleLate, "L", WorkplaceText::tr("Late"), usualShiftColour(1), {{{14, 0}, {22, 0}, 30min}}},
        {sampleNight,
         "N",
         WorkplaceText::tr("Night"),
         usualShiftColour(2),
         {{{21, 30}, {7, 0}, 30min}},
         true},
        {sampleTraining,
         "T",
         WorkplaceText::tr("Training"),
         usualShiftColour(3),
         {{{9, 0}, {17, 0}, 30min}},
         false,
         false}};
    ward.skills = {{sampleSenior, WorkplaceText::tr("Senior")}};
    ward.rules = presetRules(Preset::HealthyRota, ward.shifts);
    ward.demand.weekly = {wardDemand(people)};
    ward.demand.holidays = {{{2027, 1, 1}, WorkplaceText::tr("New Year's Day")}};
    ward.overtime = {Overtime::UpTo::OneShift};
    ward.goals.fairness = FairnessKind::People;

    SampleDice dice;
    for (int position = 0; position < people; ++position) {
        Person& nurse = ward.people.emplace_back(wardNurse(position));
        for (int number = 0; number < std::ssize(ward.periods); ++number)
            addWardPeriod(nurse, position, number, ward.periods[number], dice);
    }
    return ward;
}

Workplace shopSample() {
    Workplace shop = plannedFrame(WorkplaceText::tr("Shop (sample)"));
    const auto addShift = [&](const char* code, const QString& name, const ShiftTimes& times) {
        const auto position = static_cast<int>(shop.shifts.size());
        shop.shifts.push_back({ShiftId{position + 1}, code, name, usualShiftColour(position), {times}});
        return ShiftChoice::only(shop.shifts.back().id);
    };
    addShift("O", WorkplaceText::tr("Opening"), {{8, 0}, {16, 0}, 30min});
    addShift("M", WorkplaceText::tr("Middle"), {{10, 0}, {18, 0}, 30min});
    addShift("C", WorkplaceText::tr("Closing"), {{12, 0}, {20, 0}, 30min});
    const ShiftChoice morning = addShift("A", WorkplaceText::tr("Morning"), {{9, 0}, {13, 0}});
    const ShiftChoice evening = addShift("P", WorkplaceText::tr("Evening"), {{16, 0}, {20, 0}});
    constexpr std::array weekday{2, 3, 4, 4, 5, 4, 4, 4, 4, 4, 3, 2};
    constexpr std::array saturday{2, 3, 4, 5, 5, 5, 5, 5, 5, 4, 2, 2};
    for (int hour = 0; hour < std::ssize(weekday); ++hour) {
        const ShiftId band = bandFor(shop, {8 + hour, 0}, {9 + hour, 0});
        for (int day = 0; day < 6; ++day)
            shop.demand.weekly.initial[day][band].people = day < 5 ? weekday[hour] : saturday[hour];
    }
    shop.demand.closed = {{2027, 1, 1}};

    constexpr SkillId keyholder{1};
    constexpr SkillId trainee{2};
    shop.skills = {{keyholder, WorkplaceText::tr("Keyholder"), false},
                   {trainee, WorkplaceText::tr("Trainee"), false}};
    for (const Minutes hours : {37h + 30min, 37h + 30min, 37h + 30min, 30h + 0min, 30h + 0min, 30h + 0min,
                                24h + 0min, 20h + 0min, 20h + 0min, 16h + 0min, 12h + 0min}) {
        const auto position = static_cast<int>(shop.people.size());
        addWeeklyWorker(shop, hours).skills = position < 4                     ? std::set{keyholder}
                                              : position == 7 || position == 8 ? std::set{trainee}
                                                                               : std::set<SkillId>();
    }
    const DayChoice open{.weekdays = {Qt::Sunday}, .allBut = true};
    shop.rules = presetRules(Preset::EuMinimums, shop.shifts);
    shop.rules.insert(shop.rules.end(),
                      {{.form = Form::Cover,
                        .bound = Bound::AtLeast,
                        .number = 1,
                        .days = open,
                        .people = {.groups = {keyholder}},
                        .where = Where::Hours,
                        .from = {8, 0},
                        .to = {20, 0}},
                       {.form = Form::Cover,
                        .number = 1,
                        .days = open,
                        .weight = veryImportant,
                        .people = {.groups = {trainee}},
                        .where = Where::Hours,
                        .from = {8, 0},
                        .to = {20, 0}},
                       {.form = Form::SecondDuty, .shifts = morning, .secondShifts = evening},
                       {.shifts = {.twoDuties = true}, .weight = important}});
    return shop;
}

Workplace doctorsSample() {
    Workplace doctors = plannedFrame(WorkplaceText::tr("Doctors on call (sample)"));
    constexpr ShiftId day{1};
    constexpr ShiftId longDay{2};
    constexpr ShiftId night{3};
    constexpr ShiftId call{4};
    constexpr SkillId senior{1};
    constexpr SkillId round{2};
    doctors.shifts = {
        {day, "D", WorkplaceText::tr("Day"), usualShiftColour(0), {{{9, 0}, {17, 0}}}},
        {longDay, "L", WorkplaceText::tr("Long day"), usualShiftColour(1), {{{9, 0}, {21, 30}}}},
        {night, "N", WorkplaceText::tr("Night"), usualShiftColour(2), {{{21, 0}, {9, 30}}}, true},
        {call,
         "C",
         WorkplaceText::tr("Call"),
         usualShiftColour(3),
         {{{17, 0}, {9, 0}, 0min, 4h}},
         false,
         true,
         OnCall::AsRest}};
    doctors.skills = {{senior, WorkplaceText::tr("Senior")}, {round, WorkplaceText::tr("Round"), true, true}};
    for (int weekday = 0; weekday < 7; ++weekday) {
        DayDemand& demand = doctors.demand.weekly.initial[weekday] = {
            {longDay, {1}}, {night, {1}}, {call, {1, {{senior, 1}}}}};
        if (weekday < 5) demand[day] = {7, {{round, 1}}};
    }
    for (int position = 0; position < 12; ++position) {
        Person& doctor = addWeeklyWorker(doctors, position == 11 ? 24h : 42h);
        if (position < 5) doctor.skills = {senior, round};
        for (int later = 0; position % 4 == 1 && later < 5; ++later)
            doctor.absences[QDate(2027, 1, 4).addDays(7 * (position / 4) + later)] = sampleLeave;
    }
    constexpr int hour = 60;
    const ShiftChoice calls = ShiftChoice::only(call);
    doctors.rules = defaultRules();
    doctors.rules.insert(
        doctors.rules.end(),
        {namedRule(RuleKind::RestBetweenShifts, 11 * hour),
         namedRule(RuleKind::MostDaysInARow, 7),
         namedRule(RuleKind::MostNightsInARow, 4),
         {.form = Form::HoursOffAfterRun, .number = 46 * hour, .shifts = ShiftChoice::anyNight()},
         {.number = 72 * hour, .measure = Measure::Hours, .span = {Span::Kind::DaysRunning, 7}},
         {.form = Form::SecondDuty, .shifts = ShiftChoice::only(day), .secondShifts = calls},
         {.form = Form::BarredSequence,
          .steps = {calls, calls},
          .days = {.weekdays = {Qt::Saturday}, .allBut = true}},
         {.form = Form::BarredSequence, .steps = {calls, {{longDay, night}}}},
         {.form = Form::Share, .shifts = calls, .weight = important, .people = {.groups = {senior}}},
         namedRule(RuleKind::WeekendsInARow, 1).weighing(important),
         namedRule(RuleKind::WholeWeekends).weighing(important),
         {.form = Form::Run,
          .bound = Bound::AtLeast,
          .number = 2,
          .shifts = ShiftChoice::anyNight(),
          .weight = important}});
    return doctors;
}

}  // namespace rosterfront
