#include "workplace/samples.h"

#include <cmath>
#include <random>

#include "workplace/edits.h"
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

}  // namespace rosterfront
