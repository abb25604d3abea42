#include "plan/stated_rules.h"

namespace rosterfront {
namespace {

// The rules of real workplaces, each as its own list words it.

constexpr Bound atMost = Bound::AtMost;
constexpr Bound atLeast = Bound::AtLeast;

TEST_F(StatedRules, ThreeShiftWard) {
    const DayChoice free{.weekends = true};
    expectRule(count(atMost, 0, 'W', free).weighing(1), ".....D", "DDDDD",
               "has too many working days on weekends from 2027-02-01 to 2027-02-28: 1, and the most is 0.");
    expectRule(run(atMost, 4, 'W').weighing(1000), "DDLLN", "DDLL.N",
               "works 5 days in a row from 2027-02-01 to 2027-02-05; the most is 4.");
    expectRule(run(atMost, 4, '.').weighing(10), "D.....DDDDDDDDDDDDDDDDDDDDDD",
               "D....DDDDDDDDDDDDDDDDDDDDDDD",
               "is off for 5 days in a row from 2027-02-02 to 2027-02-06; the most is 4.");
    expectRule({.form = Form::KeepShift, .shifts = of('*'), .weight = 1}, "DDDDDDD", "",
               "works Day on 2027-02-07 and then is off on 2027-02-08.");
    expectRule(steeply(count(Bound::Exactly, 11, '.'), 1000), "DDDDDDD DDDDDDD DDDD", "DDDDDDD DDDDDDD DDD",
               "has too few days off from 2027-02-01 to 2027-02-28: 10, and the least is 11.");
    EXPECT_EQ(penaltyOf("DDDDDDD DDDDDDD"), 9000);
    expectRule(steeply(count(Bound::Exactly, 4, '.', free), 1000), ".....DD .....D.", ".....DD .....DD",
               "has too many days off on weekends from 2027-02-01 to 2027-02-28: 5, and the most is 4.");
    EXPECT_EQ(penaltyOf(".....DD"), 4000);
}

TEST_F(StatedRules, TwoShiftWard) {
    expectRule(count(atLeast, 9, 'D'), "DDDDDDDD", "DDDDDDDDD",
               "has too few days of Day from 2027-02-01 to 2027-02-28: 8, and the least is 9.");
    expectRule(count(atLeast, 4, 'N'), "NNN", "NNNN",
               "has too few days of Night from 2027-02-01 to 2027-02-28: 3, and the least is 4.");
    expectRule(count(atLeast, 9, '.'), "DDDDDDDDDD DDDDDDDDDD", "DDDDDDDDDD DDDDDDDDD",
               "has too few days off from 2027-02-01 to 2027-02-28: 8, and the least is 9.");
    const WorkRule afterEach{.form = Form::DaysOffAfterEach, .number = 2, .shifts = of('N')};
    expectRule(afterEach, "N.D", "N..D", "the least is 2 days.");
    expectRule(afterEach, ".NN", "N..N", "the most is 1.");
    expectRule({.form = Form::Spacing, .number = 5, .shifts = of('N')}, "N...N", "N....N",
               "has Night on 2027-02-01 and again on 2027-02-05; they must be 5 days apart.");
    expectRule(run(atMost, 3, 'D'), "DDDD", "DDDN",
               "has Day on 4 days in a row from 2027-02-01 to 2027-02-04; the most is 3.");
    expectRule(run(atMost, 5, '.'), "D......DDDDDDDDDDDDDDDDDDDDD", "D.....DDDDDDDDDDDDDDDDDDDDDD",
               "is off for 6 days in a row from 2027-02-02 to 2027-02-07; the most is 5.");
    expectRule(never(".D.D."), ".D.D.", ".D.DD.",
               "has the sequence “off → Day → off → Day → off” from 2027-02-01.");
    workplace.demand.holidays[{2027, 2, 22}] = "A Monday";
    expectRule({.bound = atLeast,
                .number = 1,
                .measure = Measure::Sequences,
                .steps = steps(".."),
                .days = {.weekends = true, .holidays = true},
                .whollyOnDays = true},
               ".....D. ......D .....D. D.....D", ".....D. ......D .....D. ......D",
               "has too few sequences “2 × off” wholly on weekends or holidays from 2027-02-01 to "
               "2027-02-28: 0, and the least is 1.");
    const ShiftChoice noNight{.nights = true, .allBut = true};
    expectRule({.number = 2,
                .measure = Measure::Sequences,
                .steps = {noNight, of('.'), of('.')},
                .days = {{Qt::Friday}}},
               "....N..", "....N.. ....N..",
               "has too many sequences “anything but nights → 2 × off” starting on Friday from 2027-02-01 to "
               "2027-02-28: 3, and the most is 2.");
}

TEST_F(StatedRules, GermanWard) {
    expectRule(
        count(atMost, 0, 'L', {.dates = {{2027, 2, 3}}}), "..L", "LLDL",
        "has too many days of Late on 2027-02-03 from 2027-02-01 to 2027-02-28: 1, and the most is 0.");
    expectRule(steeply(run(atMost, 1, 'N'), 2), ".NN", ".N.N",
               "has Night on 2 days in a row from 2027-02-02 to 2027-02-03; the most is 1.");
    EXPECT_EQ(penaltyOf(".NNNN"), 18);
    expectRule(steeply(run(Bound::Exactly, 3, 'W'), 1), "..DDDDD", "..DDL",
               "works 5 days in a row from 2027-02-03 to 2027-02-07; the most is 3.");
    EXPECT_EQ(penaltyOf("..D"), 4);
    expectRule({.form = Form::WantedSequence, .steps = steps("..."), .days = {{Qt::Friday}}, .weight = 2},
               "....D", "DDDD...D", "does not have the sequence “3 × off” from 2027-02-05.");
}

TEST_F(StatedRules, WardWithDoubleShifts) {
    workplace.shiftGroups = {{ShiftGroupId{1}, "Night or double", {night, longDay}}};
    expectRule({.number = 9, .shifts = {.groups = {ShiftGroupId{1}}}}, "NNNNNNNN.XX", "NNNNNNNN.XD",
               "has too many days of Night or double from 2027-02-01 to 2027-02-28: 10, and the most is 9.");
    expectRule(count(atLeast, 9, '.').weighing(important), "DDDDDDDDDD LLLLLLLLLL", "DDDDDDDDDD LLLLLLLLL",
               "has too few days off from 2027-02-01 to 2027-02-28: 8, and the least is 9.");
}

TEST_F(StatedRules, ResidentsOnCall) {
    const ShiftChoice eitherTier{{call, late}};
    expectRule({.form = Form::BarredSequence,
                .steps = {eitherTier, eitherTier},
                .days = {.weekdays = {Qt::Friday, Qt::Saturday}, .allBut = true}},
               "CL", "C.L.CCC", "has the sequence “2 × Late or Call” from 2027-02-01.");
}

TEST_F(StatedRules, CallsAreSharedWithinEachGroup) {
    setEqualPeople(workplace, 3);
    person(0).skills = person(1).skills = {senior};
    for (int date = 1; date <= 8; ++date)
        workplace.demand.exceptions[{2027, 2, date}][call] = {1, {{senior, 1}}};
    setRow("....CCCC", 1);
    expectRule({.form = Form::Share, .shifts = of('C'), .weight = important, .people = {.groups = {senior}}},
               "CC", "CCCC", "days of Call: 2; their fair share is 4.");
}

TEST_F(StatedRules, WhoeverMayAlsoWorkAnotherTierGetsNoFullShareOfBoth) {
    setEqualPeople(workplace, 2);
    everyDay(call, {1});
    for (int date = 1; date <= 10; ++date) workplace.demand.exceptions[{2027, 2, date}][late] = {1};
    person(1).availability.initial.shifts = {call};
    setRow("");
    setRow("CCCCCCC CCCCCCC CCCCC", 1);
    workplace.rules = {{.form = Form::Share, .weight = important, .people = {{person(1).id}}}};
    // Half of the 38 duties, and not half of the 28 calls.
    EXPECT_THAT(breaches(0), IsEmpty());
}

TEST_F(StatedRules, ASharedCountCarriesItsBalanceOn) {
    setEqualPeople(workplace, 2);
    addNextPeriod(workplace);
    for (int month : {2, 3})
        for (int date = 1; date <= 8; ++date) workplace.demand.exceptions[{2027, month, date}][call] = {1};
    workplace.rules = {{.form = Form::Share, .shifts = of('C'), .weight = important}};
    setRow("CCCCCC", 0);
    setRow("......CC", 1);
    setRow("CCCC", 0, 1);
    setRow("....CCCC", 1, 1);
    EXPECT_THAT(breaches(1), testing::SizeIs(2));
    setRow("CC", 0, 1);
    setRow("..CCCCCC", 1, 1);
    EXPECT_THAT(breaches(1), IsEmpty());
}

TEST_F(StatedRules, ResidentDoctors) {
    expectRule({.number = 72 * 60, .measure = Measure::Hours, .span = {Span::Kind::DaysRunning, 7}},
               "....XXXXXDD", "....XXXXDD.",
               "has too many hours from 2027-02-05 to 2027-02-11: 78.5 h, and the most is 72 h.");
    expectRule(run(atMost, 4, 'X'), "XXXXX", "XXXXD",
               "has Long on 5 days in a row from 2027-02-01 to 2027-02-05; the most is 4.");
    expectRule({.form = Form::HoursOffAfterRun, .number = 48 * 60, .shifts = of('X'), .run = 4}, "XXXX.L",
               "XXXX.N", "has 40.5 h off after Long on 2027-02-04; the least is 48 h.");
    expectRule({.form = Form::HoursOffAfterRun, .number = 48 * 60, .run = 7}, "DDDDDDD.D", "DDDDDDD.L",
               "has 40 h off after Day on 2027-02-07; the least is 48 h.");
    expectRule({.form = Form::WeekendsInARow, .number = 1, .eveCounts = true}, ".....D. ....N",
               ".....D. ....L", "works 2 weekends in a row up to 2027-02-12; the most is 1.");
    expectRule(never("CC", {.weekdays = {Qt::Saturday}, .allBut = true}), "....CC", ".....CC",
               "has the sequence “2 × Call” from 2027-02-05.");
    expectRule({.number = 3, .shifts = of('C'), .span = {Span::Kind::DaysRunning, 7}}, "....C.C.C.C",
               "....C.C.C..C",
               "has too many days of Call from 2027-02-05 to 2027-02-11: 4, and the most is 3.");
}

TEST_F(StatedRules, ALimitOnAnySevenDaysCatchesWhatTwoCalendarWeeksShare) {
    workplace.shifts[4].times = {{{7, 0}, {19, 0}}};
    workplace.rules = {namedRule(RuleKind::HoursInWeek, 48 * 60)};
    setRow("...XXXX XXXX");
    EXPECT_THAT(breaches(0), IsEmpty());
    workplace.rules[0].span = {Span::Kind::DaysRunning, 7};
    EXPECT_THAT(breaches(0),
                testing::Contains(HasSubstr("from 2027-02-04 to 2027-02-10: 84 h, and the most is 48 h")));
}

TEST_F(StatedRules, TwelveDaysAreAllowedOnlyAroundAWeekendOnCall) {
    const ShiftChoice regular{{noShift, call}, {}, false, true};
    workplace.rules = {run(atMost, 12, 'W'), {.form = Form::Run, .number = 7, .shifts = regular}};
    setRow("DDDDDCC DDDDD");
    EXPECT_THAT(breaches(0), IsEmpty());
    setRow("DDDDDDD DDDDD");
    EXPECT_THAT(breaches(0), ElementsAre(HasSubstr("the most is 7")));
}

TEST_F(StatedRules, AnAverageReachesIntoEarlierPeriods) {
    while (workplace.periods.size() < 4) addNextPeriod(workplace);
    workplace.rules = {{.number = 48 * 60, .measure = Measure::Hours, .span = {Span::Kind::Average, 17}}};
    // Six days of 8 hours in every week, from Monday 1 February to Sunday 30 May.
    for (int week = 0; week < 17; ++week) work(QDate(2027, 2, 1).addDays(7 * week), "DDDDDD.");
    EXPECT_THAT(breaches(3), IsEmpty());
    work({2027, 2, 7}, "D");
    EXPECT_THAT(breaches(3), ElementsAre(HasSubstr("from 2027-02-01 to 2027-05-30: 48.47")));
}

TEST_F(StatedRules, ACalendarMonthIsCountedWithinALongerPeriod) {
    workplace.periods[0].days = 42;
    expectRule({.number = 2, .span = {Span::Kind::Month}}, "DD.....  ....... ....... ......D",
               "DD..... ....... ....... ....... DD", "from 2027-02-01 to 2027-02-28: 3, and the most is 2.");
}

TEST_F(StatedRules, FireStation) {
    WorkRule watches{.form = Form::Rotation, .steps = steps("DDNN...."), .start = {2026, 12, 7}};
    expectRule(watches, "DDNN.... DDN..... DDNN.... DDNN", "DDNN.... DDNN.... DDNN.... DDNN",
               "is out of their rotation on 2027-02-12.");
    watches.numbers[person().id] = 2;
    expectRule(watches, "..DDNN.. ..DDNN.. ..DDNN.. .DDD", "..DDNN.. ..DDNN.. ..DDNN.. ..DD",
               "is out of their rotation on 2027-02-26.");
    markAbsent(leave, {2027, 2, 3}, 4);
    setRow("........ ..DDNN.. ..DDNN.. ..DD");
    EXPECT_THAT(breaches(0), IsEmpty());
}

TEST_F(StatedRules, FillingPlant) {
    WorkRule range = count(atLeast, 19, 'W').weighing(important);
    range.numbers[person().id] = 14;
    expectRule(range, "DDDDDD. DDDDDD. D", "DDDDDD. DDDDDD. DD",
               "has too few working days from 2027-02-01 to 2027-02-28: 13, and the least is 14.");
    expectRule(count(atMost, 16, 'W').weighing(important), "DDDDDD. DDDDDD. DDDDD", "DDDDDD. DDDDDD. DDDD",
               "has too many working days from 2027-02-01 to 2027-02-28: 17, and the most is 16.");
    expectRule(never("LW"), "LD", "L.D", "has the sequence “Late → any work” from 2027-02-01.");
    expectRule(never("L.W").weighing(important), "L.D", "L..D",
               "has the sequence “Late → off → any work” from 2027-02-01.");
    expectRule(never("L**L"), "L..L", "L.L",
               "has the sequence “Late → 2 × anything → Late” from 2027-02-01.");
    expectRule(never("L***L"), "L.D.L", "L.....L",
               "has the sequence “Late → 3 × anything → Late” from 2027-02-01.");
    expectRule(never("L****L"), "L....L", "L.....L",
               "has the sequence “Late → 4 × anything → Late” from 2027-02-01.");
    expectRule(run(atMost, 3, 'W').weighing(veryImportant), "DDDD", "DDD.D",
               "works 4 days in a row from 2027-02-01 to 2027-02-04; the most is 3.");
    expectRule(run(atMost, 3, '.').weighing(veryImportant), "D....DDDDDDDDDDDDDDDDDDDDDDD",
               "D...DDDDDDDDDDDDDDDDDDDDDDDD",
               "is off for 4 days in a row from 2027-02-02 to 2027-02-05; the most is 3.");
    expectRule(run(atMost, 2, '.').weighing(niceToHave), "D...DDDDDDDDDDDDDDDDDDDDDDDD",
               "D..DDDDDDDDDDDDDDDDDDDDDDDDD",
               "is off for 3 days in a row from 2027-02-02 to 2027-02-04; the most is 2.");
}

TEST_F(StatedRules, Bookshop) {
    workplace.shifts[4].times = {{{6, 0}, {22, 0}}};
    expectRule({.shifts = {{day, longDay}}, .days = {.weekends = true, .holidays = true, .allBut = true}},
               "X", "LLLLLXD ...D",
               "has too many days of Day or Long on any day but weekends or holidays from 2027-02-01 to "
               "2027-02-28: 1, and the most is 0.");
}

TEST_F(StatedRules, TheSameWeekdaysEveryWeek) {
    expectRule({.form = Form::SameWeekdays}, "D.L.... D.D.... N.D.... D.DD...",
               "D.L.... D.D.... N.D.... D.D....", "works on 2027-02-25 but not on 2027-02-18.");
}

TEST_F(StatedRules, ASequenceCrossesTheBorderOfAPeriod) {
    addNextPeriod(workplace);
    workplace.rules = {never("N.D")};
    setRow("....... ....... ....... .....N.");
    setRow("D", 0, 1);
    EXPECT_THAT(breaches(1), ElementsAre(HasSubstr("2027-02-27")));
}

}  // namespace
}  // namespace rosterfront
