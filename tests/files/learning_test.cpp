#include "files/sheet_fixture.h"
#include "plan/period_problem.h"
#include "search/search.h"
#include "workplace/choosing.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

class Learning : public SheetFixture {
protected:
    /// Eight weeks up to Sunday 28 March 2027. Each pattern repeats, with "." for a day off and "a" for
    /// leave.
    void learn(const std::vector<std::pair<const char*, QByteArray>>& patterns) {
        QByteArray sheet = "Name";
        for (int day = 0; day < 56; ++day)
            sheet += ';' + QDate(2027, 2, 1).addDays(day).toString(Qt::ISODate).toLatin1();
        for (const auto& [name, pattern] : patterns) {
            sheet += '\n' + QByteArray(name);
            for (int day = 0; day < 56; ++day)
                sheet +=
                    ';' + QByteArray(1, pattern[day % pattern.size()]).replace(".", "").replace("a", "AL");
        }
        start(sheet);
    }

    std::string proposals() const {
        std::string texts;
        for (const Proposal& proposal : last.proposals) texts += proposal.text.toStdString() + '\n';
        return texts;
    }

    /// The first two weeks of April, from a Thursday.
    std::vector<std::string> planned() const {
        const PeriodProblem period = periodProblem(last.workplace, 2, Purpose::Planning);
        SearchOptions options;
        options.generations = 6;
        std::vector<std::string> rows;
        for (const auto& [person, row] :
             period.toStored(*search(*period.problem, options).front.suggested.roster)) {
            rows.emplace_back();
            for (Assignment cell : std::span(row).first(14))
                rows.back() += cell == noShift ? "." : codeOf(last.workplace, cell).toStdString();
        }
        return rows;
    }

    const QDate april{2027, 4, 1};
};

TEST_F(Learning, SomeoneWhoLeftLongAgoIsNotSaidToHaveHadNoDuties) {
    QByteArray sheet = "Date;Name;Shift\n2026-03-02;Zoe Marsh;D\n";
    for (int day = 0; day < 300; ++day)
        sheet += QDate(2026, 3, 3).addDays(day).toString(Qt::ISODate).toLatin1() + ";Ivo Lund;D\n";
    start(sheet);
    EXPECT_THAT(proposals(), HasSubstr("Zoe Marsh has had no duties since"));
}

TEST_F(Learning, TheNextMonthLooksLikeTheLast) {
    learn({{"Ivo Lund", "DDDDD.."},
           {"Una Reyes", ".....DD"},
           {"Pia Holt", "NN..NN."},
           {"Tom Vale", "..NN..N"},
           {"Zoe Marsh", "."}});
    EXPECT_THAT(proposals(), AllOf(HasSubstr("Zoe Marsh had no duties"), HasSubstr("Ivo Lund works only Day"),
                                   HasSubstr("Ivo Lund works 60 h a week"), HasSubstr("Day: 1 every day"),
                                   HasSubstr("Let “At most 48")));
    EXPECT_THAT(planned(),
                ElementsAre("DD..DDDDD..DDD", "..DD.....DD...", ".NN.NN..NN.NN.", "N..N..NN..N..N"));
}

TEST_F(Learning, PeopleADutyOrTwoApartHaveOneContract) {
    // 26, 28, 28 and 29 duties of 12 h in eight weeks, and someone with 14.
    learn({{"Ivo Lund", "DD.D..DDD...D.DD..D.D.DD...DD.D...DD.D.DD..D..D.DD...D.."},
           {"Una Reyes", "..D.DD...DDD.D..DD.D.D..DDD..D.DDD..D.D..DD.DD.D..DD...D"},
           {"Pia Holt", "D..DD.D.D.DD...D.DDD..D.D..DD..D.DD.DD...D.DD..DD.D..D.D"},
           {"Tom Vale", ".DD..D.D.D..DDD.D...DD.D.DD..DD.D..D..DDD.D..DD..D.DDDD."},
           {"Zoe Marsh", "D...D...D...D...D...D...D...D...D...D...D...D...D...D..."}});
    for (const std::string name : {"Ivo Lund", "Una Reyes", "Pia Holt", "Tom Vale"})
        EXPECT_THAT(proposals(), HasSubstr(name + " works 41.5 h a week"));
    EXPECT_THAT(proposals(), HasSubstr("Zoe Marsh works 21 h a week"));
}

TEST_F(Learning, RotationsGoOnAndTeamsAreNamed) {
    learn({{"Ivo Lund", "DDNN...."},
           {"Una Reyes", "DDNN...."},
           {"Pia Holt", "..DDNN.."},
           {"Tom Vale", "....DDNN"},
           {"Zoe Marsh", "NN....DD"}});
    EXPECT_THAT(proposals(),
                AllOf(HasSubstr("Ivo Lund, Una Reyes, Pia Holt, Tom Vale, Zoe Marsh: the rotation"),
                      HasSubstr("Ivo Lund, Una Reyes work together, as Team 1")));
    EXPECT_EQ(last.workplace.people[1].skills.size(), 1);
    // 1 April is the 60th day.
    EXPECT_EQ(planned()[2], "DNN....DDNN...");
}

TEST_F(Learning, PeopleOnOneRotationHaveTheHoursOfItsRound) {
    learn({{"Ivo Lund", "DDDDDD......"}, {"Una Reyes", "......DDDDDD"}});
    EXPECT_THAT(proposals(), AllOf(HasSubstr("Ivo Lund works 42 h"), HasSubstr("Una Reyes works 42 h")));
}

TEST_F(Learning, OnlyOwnShiftsAreAMustWithoutATick) {
    const auto sheet = [this] {
        learn({{"Ivo Lund", "EE.L...E.EL...LL.E...EEE....L.LE..."},
               {"Una Reyes", "..EE.LLE..LL..EEL..LL..EEL.E..L.."},
               {"Pia Holt", "LL..EE...EE..LL...E.EE.LL..E."}});
    };
    sheet();
    EXPECT_THAT(proposals(), AllOf(HasSubstr("Ivo Lund does not work on Fri, Sat or Sun"),
                                   HasSubstr("At most 3 working days in a row (no exception so far)")));
    const WorkRules preset = presetRules(Preset::EuMinimums, last.workplace.shifts);
    const auto learntMusts = [&] {
        return std::ranges::count_if(last.workplace.rules, [&](WorkRule rule) {
            rule.dates = {};
            return !rule.weight && std::ranges::count(preset, rule) == 0;
        });
    };
    EXPECT_EQ(learntMusts(), 0);
    EXPECT_TRUE(last.workplace.people[0].availability.on(april).timesOff.empty());

    inquiry.answer("learn rule most-days-in-a-row", "must");
    inquiry.answer("learn weekdays Ivo Lund", "must");
    inquiry.answer("learn hours Una Reyes", "no");
    inquiry.answer("time zone", "Europe/Lisbon");
    sheet();
    EXPECT_EQ(learntMusts(), 1);
    EXPECT_TRUE(last.workplace.people[0].availability.on(april).timesOff.at(0).firm);
    EXPECT_EQ(last.workplace.people[1].contract.on(april).target, std::nullopt);
    EXPECT_EQ(last.workplace.timeZone, "Europe/Lisbon");
}

TEST_F(Learning, AShiftThatSomeoneStoodInOnIsAvoided) {
    learn(
        {{"Ivo Lund", "EEE.EE..EEEE..E.EEE..EEL..EE.EEE."}, {"Una Reyes", "LL.LLL..LL.LLL..LLLL..LL.LL.L"}});
    EXPECT_THAT(proposals(), HasSubstr("Ivo Lund mostly works Early"));
    const auto rule = std::ranges::find(last.workplace.rules, ShiftChoice::only(last.workplace.shifts[1].id),
                                        &WorkRule::shifts);
    ASSERT_NE(rule, last.workplace.rules.end());
    EXPECT_EQ(inWords(last.workplace, *rule), "At most 0 × Late in each period");
    EXPECT_EQ(whoInWords(last.workplace, *rule), "Ivo Lund");
    EXPECT_TRUE(last.workplace.people[0].standingWishes.on(april).empty());
}

TEST_F(Learning, LeaveAndJoiningDoNotLowerTheHoursAndALeaverIsNotPlanned) {
    const QByteArray week = "EEEEE..";
    learn({{"Ivo Lund", week.repeated(3) + "aaaaa..aaaaa.." + week.repeated(3)},
           {"Una Reyes", QByteArray(35, '.') + week.repeated(3)},
           {"Pia Holt", week.repeated(3) + QByteArray(35, '.')}});
    for (int person : {0, 1})
        EXPECT_EQ(last.workplace.people[person].contract.on(april).target, std::chrono::hours{40});
    EXPECT_EQ(last.workplace.people[0].contract.on({2027, 3, 1}).target, std::nullopt);
    EXPECT_EQ(last.workplace.people[2].employed.last, QDate(2027, 3, 31));
}

TEST_F(Learning, ShiftsThatAreWorkedNowAndThenKeepTheirHoursInTheDemand) {
    learn({{"Ivo Lund", "ABC"}, {"Una Reyes", "PQR.."}});
    double people = 0;
    for (const DayDemand& day : last.workplace.demand.weekly.initial)
        for (const auto& [shift, demand] : day) people += demand.people;
    EXPECT_EQ(people, 7 + 4);
}

TEST_F(Learning, NightsThatFollowADayGoOnDoingSo) {
    learn({{"Ivo Lund", "DN..DN...DDN..DN..N..DN...DNN..D..DN..DN...DN..DDN..DN.."},
           {"Una Reyes", "..DN..DN..D..DN..DNN...DN..DN...DN..N..DDN..DN..DN...DN."},
           {"Pia Holt", "N..DDN..DN..DN...D..DN..DNN..DN...DN..DN..DN...N..DN..DN"},
           {"Tom Vale", ".DN...DN...N..DDN..DN..D..DN..DNN...DN...DN..DN..DN..D.."}});
    EXPECT_THAT(proposals(), AllOf(HasSubstr("Night comes after a day of Day"),
                                   HasSubstr("At least 2 days off after a run of nights")));
    EXPECT_THAT(proposals(), testing::Not(HasSubstr("Day comes after")));
    const auto rule = std::ranges::find(last.workplace.rules, Form::BarredSequence, &WorkRule::form);
    ASSERT_NE(rule, last.workplace.rules.end());
    EXPECT_EQ(inWords(last.workplace, *rule), "Never anything but Day or Night → Night");
    EXPECT_THAT(proposals(), HasSubstr("Leave out “The same shift through a block of work”"));
    EXPECT_EQ(std::ranges::count(last.workplace.rules, Form::KeepShift, &WorkRule::form), 0);
}

TEST_F(Learning, ARuleIsNotLearntFromARotationNorHeldAgainstIt) {
    learn({{"Ivo Lund", "EE.L...E.EL...LL.E...EEE....L.LE..."},
           {"Una Reyes", "..EE.LLE..LL..EEL..LL..EEL.E..L.."},
           {"Pia Holt", "EEEEE.."}});
    EXPECT_THAT(proposals(),
                HasSubstr("At most 3 working days in a row, outside rotations (no exception so far)"));
    const auto rule = std::ranges::find_if(
        last.workplace.rules, [](const WorkRule& one) { return one.form == Form::Run && one.number == 3; });
    ASSERT_NE(rule, last.workplace.rules.end());
    EXPECT_TRUE(chooses(rule->people, last.workplace.people[0]));
    EXPECT_FALSE(chooses(rule->people, last.workplace.people[2]));
}

TEST_F(Learning, ADutyMoreAroundALongLeaveMakesNoLargerContract) {
    learn({{"Ivo Lund", "DD.D..DDD...D.DD..D.D.DD...DD.D...DD.D.DD..D..D.DD...D.D"},
           {"Una Reyes", "..D.DD...DDD.D..DD.D.D..DDD..D.DDD..D.D..DD.DD.D..DD...D"},
           {"Pia Holt", "D..DD.D.D.DD...D.DDD..D.D..DD..D.DD.DD...D.DD..DD.D..D.D"},
           {"Tom Vale", ".DD..D.D.D..DDD.D...DD.D.DD..DD.D..D..DDD.D..DD..D.DDDD."},
           {"Zoe Marsh", QByteArray(42, 'a') + "DD.D.D..DD.D.D"}});
    EXPECT_EQ(last.workplace.people[4].contract.on(april).target,
              last.workplace.people[0].contract.on(april).target);
}

TEST_F(Learning, ARareDoubleShiftCountsAsTheShiftsThatItStoodInFor) {
    inquiry.answer("times q", "07:00-07:00");
    inquiry.answer("times d", "07:00-19:00");
    inquiry.answer("times n", "19:00-07:00");
    learn({{"Ivo Lund", "DN..DN..Q...DN..DN..DN..Q..."},
           {"Una Reyes", ".DN..DN..DN..DN..DN..DN..DN."},
           {"Pia Holt", "..DN..DN..DN..DN..DN..DN..DN"},
           {"Tom Vale", "N..DN..D...DN..DN..DN..D...D"},
           {"Zoe Marsh", "..Q" + QByteArray(53, '.')}});
    const ShiftId doubled = std::ranges::find(last.workplace.shifts, "Q", &ShiftType::code)->id;
    for (const DayDemand& day : last.workplace.demand.weekly.initial) EXPECT_FALSE(day.contains(doubled));
    EXPECT_THAT(proposals(), AllOf(HasSubstr("Night: 1 every day"), testing::Not(HasSubstr("mostly"))));
}

TEST_F(Learning, TheNameIsATitlesFirstPartAndNeverADate) {
    const QByteArray roster = "\nName;1.3.27;2.3.27;3.3.27\nIvo Lund;D;N;\nUna Reyes;;D;N";
    start("Ward 3 | Month March | Year 2027" + roster);
    EXPECT_EQ(last.workplace.name, "Ward 3");
    start("2027-03-01" + roster);
    EXPECT_THAT(last.workplace.name.toStdString(), testing::Not(HasSubstr("01")));
}

}  // namespace
}  // namespace rosterfront
