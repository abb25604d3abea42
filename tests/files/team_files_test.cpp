#include <QDir>

#include "files/export/exports.h"
#include "files/export/roster_writer.h"
#include "files/import/importer.h"
#include "files/input/open_input.h"
#include "files/input/roster_reader.h"
#include "files/project/project_file.h"
#include "files/scratch_folder.h"
#include "rules/assess.h"
#include "workplace/assignments.h"
#include "workplace/validate.h"
#include "workplaces/listed.h"
#include "workplaces/sketch.h"

namespace rosterfront {
namespace {

/// Someone cooks in the morning and comes back in the evening; someone else only cooks.
class TeamFiles : public ScratchFolder, protected Sketch {
protected:
    TeamFiles() : Sketch("Kitchen", {2027, 2, 1}) {
        shift('E', "Early", {{6, 0}, {10, 0}});
        shift('L', "Late", {{16, 0}, {20, 0}});
        hire(3);
        const Stint cooking{id('E'), post("Cook", these(0, 2))};
        need(id('E'), {2, {{workplace.skills[0].id, 1}}});
        pair("E", "L");
        for (const Person& each : workplace.people) stored[each.id].resize(28);
        stored[person(0).id][0] = Assignment::of({cooking, {id('L')}});
        stored[person(1).id][1] = Assignment::of({cooking});
        stored[person(2).id][2] = Assignment::of({{id('L')}, {id('E')}});
        period = periodProblem(workplace, 0);
    }

    Handout handout() const { return {workplace, 0, period, period.toRoster(stored)}; }
    QString exported(ExportFormat format, const char* name) const {
        exportHandout(handout(), format, path(name));
        return path(name);
    }
    static QStringList codesIn(const Workplace& of) {
        QStringList codes;
        for (const auto& [person, row] : of.periods[0].roster.value_or(StoredRoster{}))
            for (Assignment cell : row)
                if (cell != noShift) codes << codeOf(of, cell);
        return codes;
    }

    StoredRoster stored;
    PeriodProblem period;
    QStringList notices;
};

TEST_F(TeamFiles, PostsAndSecondDutiesGoOutAndComeBackIn) {
    for (const auto& [format, name] : {std::pair{ExportFormat::Csv, "roster.csv"},
                                       {ExportFormat::Xlsx, "roster.xlsx"},
                                       {ExportFormat::Payroll, "payroll.csv"}}) {
        SCOPED_TRACE(name);
        const QString file = exported(format, name);
        const RosterFile read = readRoster(file, workplace, period, notices);
        EXPECT_EQ(period.toStored(read.roster), stored);
        EXPECT_TRUE(read.secondShifts.empty());
        Inquiry inquiry;
        EXPECT_EQ(importInto(workplace, ImportKind::Roster, {file, contentOf(file)}, date(1), inquiry)
                      .workplace.periods[0]
                      .roster,
                  stored);
        EXPECT_EQ(inquiry.openQuestions(), 0);
    }
    EXPECT_THAT(contentOf(path("roster.csv")).toStdString(),
                AllOf(HasSubstr("Staff 1,E/Cook+L,"), HasSubstr("Staff 3,,,E+L,")));
    EXPECT_THAT(contentOf(path("payroll.csv")).toStdString(),
                HasSubstr("Staff 1,2027-02-01,E/Cook,2027-02-01 06:00,2027-02-01 10:00,4\r\nStaff "
                          "1,2027-02-01,L,2027-02-01 16:00,2027-02-01 20:00,4\r\n"));
}

TEST_F(TeamFiles, ANewWorkplaceLearnsItsPostsAndPairsFromTheSheet) {
    for (const auto& [format, name] :
         {std::pair{ExportFormat::Csv, "roster.csv"}, {ExportFormat::Xlsx, "roster.xlsx"}}) {
        const QString file = exported(format, name);
        Inquiry inquiry;
        const Workplace made =
            importInto({}, ImportKind::NewWorkplace, {file, contentOf(file)}, date(1), inquiry).workplace;
        EXPECT_EQ(codesIn(made).join(' ').toStdString(), "E/Cook+L E/Cook E+L") << name;
        const PeriodProblem first = periodProblem(made, 0);
        EXPECT_TRUE(assess(*first.problem, first.toRoster(made.periods[0].roster.value_or(StoredRoster{})))
                        .keepsHardRules());
    }
}

TEST_F(TeamFiles, TwoDutiesAreTwoEventsAndOneCanBeCancelled) {
    const auto calendar = [this] {
        const Handout out = handout();
        return personCalendar(out, out.recipients().front(), QDateTime::currentDateTime());
    };
    person(0).calendarKey = "1";
    const QByteArray both = calendar();
    EXPECT_EQ(both.count("BEGIN:VEVENT"), 2);
    EXPECT_THAT(both.toStdString(),
                AllOf(HasSubstr("SUMMARY:Early/Cook"), HasSubstr("DTEND:20270201T100000"),
                      HasSubstr("DTSTART:20270201T160000"), HasSubstr("UID:20270201-1-2-")));
    workplace.periods[0].versions = {{.rows = stored}};
    stored[person(0).id][0] = id('L');
    EXPECT_EQ(calendar().count("STATUS:CANCELLED"), 1);
}

TEST_F(TeamFiles, APairThatNoRuleAllowsIsABreachAndAnUnknownPostAnError) {
    const QString file = exported(ExportFormat::Csv, "roster.csv");
    workplace.rules.clear();
    EXPECT_EQ(readRoster(file, workplace, periodProblem(workplace, 0), notices).secondShifts.size(), 2);
    write("late.csv", contentOf(file).replace("E/Cook,", "L/Cook,"));
    EXPECT_THAT(refusalOf([&] { readRoster(path("late.csv"), workplace, period, notices); }),
                HasSubstr("No demand or rule has the post “Late/Cook”"));
}

TEST_F(TeamFiles, ACodeThatLooksLikeAPairIsAFlaw) {
    shift('X', "Both", {{6, 0}, {20, 0}}).code = "E+L";
    EXPECT_EQ(validate(workplace).at(0).cause, "The code “E+L” is used twice.");
}

TEST_F(TeamFiles, EveryListedWorkplaceSurvivesSaving) {
    for (const ListedWorkplace& listed : listedWorkplaces)
        EXPECT_TRUE(parseProject({"saved", projectJson(listed.make())}) == listed.make()) << listed.name;
}

}  // namespace
}  // namespace rosterfront
