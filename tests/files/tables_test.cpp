#include <QStringEncoder>

#include "files/input/open_input.h"
#include "files/input/staff_table.h"
#include "files/scratch_folder.h"
#include "workplace/named_rules.h"

namespace rosterfront {
namespace {

class DemandTable : public ScratchFolder {
protected:
    Input open(const QByteArray& text, PeriodSplit split = PeriodSplit::One) const {
        return openInput(write("demand.csv", text), split);
    }
    /// Such as "2027-04-03 D=30 N=1.5".
    std::string demandIn(const QByteArray& text) const {
        const Workplace workplace = open(text).workplace;
        QStringList parts;
        for (const auto& [date, day] : workplace.demand.exceptions) {
            parts << date.toString(Qt::ISODate);
            for (const ShiftType& shift : workplace.shifts)
                parts << shift.code + '=' + QString::number(day.at(shift.id).people);
        }
        return parts.join(' ').toStdString();
    }
    std::string refusal(const QByteArray& text) const {
        return refusalOf([&] { open(text); });
    }
};

TEST_F(DemandTable, ReadsTheSameHoweverItWasSaved) {
    const QString plain = "Date,Day,Night\n2027-04-03,30,1.5\n2027-04-04,28,0\n";
    const QByteArrayList forms{
        plain.toUtf8(),
        "\xEF\xBB\xBF" + plain.toUtf8().replace("\n", "\r\n"),
        plain.toUtf8().replace('\n', '\r'),
        QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(plain),
        QStringEncoder(QStringConverter::Utf16BE)(plain),
        "sep=;\nDATE;day;Night\n2027-04-03;30;1,5\n2027-04-04;28,00;0",
        QByteArray("Ward 3, April\n\nDatum;Tag;Tag;Nacht;Summe\n04.04.2027;So;28;0;28\n") +
            "03.04.2027;Sa;30;1,5;31,5\nSumme;;58;1,5;\n",
        " Night \t Date \t Day \t\n 1.5 \t 2027-04-03 \t 3E1 \t\n\t\t\n-0\t2027-04-04\t\"28\"\n",
        ",When,Day,Night,Notes\n0,2027-04-03,30,\"1,5\",\"a;b\nc\"\n1,2027-04-04,28,0,7\n"};
    for (const QByteArray& form : forms)
        EXPECT_EQ(demandIn(form), "2027-04-03 D=30 N=1.5 2027-04-04 D=28 N=0") << form.toStdString();
}

TEST_F(DemandTable, ReadsTheUsualSpellingsOfDates) {
    for (const QString spelling :
         {"03/0%1/2027", "0%1/03/2027", "3/%1/27", "%1.3.27", "2027/3/%1", "2027030%1", "%1 Mar 2027",
          "0%1-MAR-27", "March %1, 2027", "Mo, %1. März 2027", "%1 de marzo de 2027", "2027年3月%1日",
          "2027-03-0%1T00:00:00Z", "3/%1/2027 12:00 AM"})
        EXPECT_EQ(demandIn(("Date;Day\n" + spelling.arg(4) + ";1\n" + spelling.arg(5) + ";2").toUtf8()),
                  "2027-03-04 D=1 2027-03-05 D=2")
            << spelling.toStdString();
    EXPECT_EQ(demandIn("Date,Day\n46450,1"), "2027-03-04 D=1");
}

TEST_F(DemandTable, ConsecutiveDatesSettleTheOrderAndNothingElseIsGuessed) {
    EXPECT_EQ(demandIn("Date,Day\n03/04/2027,1\n04/04/2027,2\n05/04/2027,3"),
              "2027-04-03 D=1 2027-04-04 D=2 2027-04-05 D=3");
    EXPECT_THAT(refusal("Date,Day\n03/04/2027,1"), HasSubstr("could be 2027-04-03 or 2027-03-04"));
    EXPECT_THAT(refusal("Date;Day\n2027-04-03;1,250"), HasSubstr("decimals or thousands"));
    EXPECT_EQ(demandIn("Date;Day;Night\n2027-04-03;1.250;2,5"), "2027-04-03 D=1250 N=2.5");
}

TEST_F(DemandTable, OtherNumbersAreShiftsAndWhatIsSkippedIsReported) {
    const QByteArray text = "Date,Weekday,Early,Night,Total,Event\n2027-04-03,6,2,1,3,Fair\n";
    EXPECT_EQ(demandIn(text), "2027-04-03 Early=2 N=1");
    std::vector<std::string> notices;
    for (const QString& notice : open(text).notices) notices.push_back(notice.toStdString());
    EXPECT_THAT(notices, ElementsAre(HasSubstr("Weekday"), HasSubstr("Total"), HasSubstr("Event")));
}

TEST_F(DemandTable, IsOnePeriodOrCalendarMonthsUnderThePapersRules) {
    const QByteArray text = "Date,Day,Night\n2027-03-31,1,1\n2027-04-01,1,1\n2027-04-02,1,1";
    const Workplace whole = open(text).workplace;
    EXPECT_THAT(whole.periods, ElementsAre(Period{{2027, 3, 31}, 3}));
    EXPECT_THAT(open(text, PeriodSplit::CalendarMonths).workplace.periods,
                ElementsAre(Period{{2027, 3, 31}, 1}, Period{{2027, 4, 1}, 2}));
    EXPECT_EQ(
        whole.rules,
        (WorkRules{namedRule(RuleKind::MostDaysInARow, 5),
                   {.form = Form::Successions, .successions = {{ShiftId{2}, ShiftId{1}}}, .weight = 10}}));
}

TEST_F(DemandTable, BadInputNamesTheFileThePlaceAndTheCause) {
    const QByteArray start = "Date,Day,Night\n2027-02-27,3,2\n";
    const std::vector<std::pair<QByteArray, std::string>> cases{
        {"", ": The file is empty"},
        {",,\n \n", ": The file is empty"},
        {"PK\x03\x04", ": This is a workbook"},
        {"Date,Day,Night\n", ", line 1: There are no dates"},
        {"2027-02-27,3,2\n2027-02-28,3,2", ", line 1: A demand table needs a header"},
        {"Date,Day,D\n2027-02-27,3,2", ", line 1, column D: This shift has two columns"},
        {"Date,Day,Night\n2027-02-27,3,many", ", line 2, column Night: The demand “many” is not a number"},
        {start + "2027-02-28,-1,2", ", line 3, column Day: The demand “-1” is negative"},
        {start + "2027-02-28,nan,2", ", line 3, column Day: The demand “nan” is not a number"},
        {start + "2027-02-28,1e9,2", ", line 3, column Day: The demand “1e9” is above 1000000"},
        {start + "2027-02-28,3", ", line 3, column Night: The demand is missing"},
        {start + "2027-02-28,3,5,2", ", line 3, column 4: The number “2” has no header"},
        {start + "2027-02-29,3,2", ", line 3, column Date: The date “2027-02-29” is impossible"},
        {start + "soon,3,2", ", line 3, column Date: “soon” is not a date"},
        {start + ",3,2", ", line 3, column Date: The date is missing"},
        {start + "2027-03-01,3,2", ", line 3, column Date: The date 2027-02-28 is missing"},
        {start + "2027-02-27,3,2", ", line 3, column Date: The date “2027-02-27” is repeated: line 2"},
        {start + "2027-02-28,\"3,2\n", ", line 3: A quotation mark is opened"}};
    for (const auto& [text, message] : cases) EXPECT_THAT(refusal(text), HasSubstr("demand.csv" + message));
    EXPECT_THAT(refusalOf([&] { openInput(path("lost.csv")); }),
                HasSubstr("lost.csv: There is no such file"));
}

class StaffList : public ScratchFolder {
protected:
    std::string staffIn(const QByteArray& text) const {
        QStringList people;
        for (const Person& person : readStaffTable(write("staff.csv", text)).people)
            people << person.name + '=' + QString::number(person.performance);
        return people.join('|').toStdString();
    }
    std::string refusal(const QByteArray& text) const {
        return refusalOf([&] { staffIn(text); });
    }
};

TEST_F(StaffList, ReadsNamesAndOptionalPerformances) {
    EXPECT_EQ(staffIn("Name,Performance\nAda,1.125\n\"Müller, Jo\",\nAda,2"), "Ada=1.125|Müller, Jo=1|Ada=2");
    EXPECT_EQ(staffIn("Staff\nName\nMüller, Jo\nAda"), "Müller, Jo=1|Ada=1");
    EXPECT_EQ(staffIn("Nr;Vorname;Nachname;Leistung\n1;Jo;Müller;1,5\n2;Ada;Brandt;80 %"),
              "Jo Müller=1.5|Ada Brandt=0.8");
}

TEST_F(StaffList, ReadsCodePagesAndSaysThatItGuessed) {
    // As bytes, since Qt cannot encode these on Windows.
    const std::vector<std::pair<QString, QByteArray>> cases{
        // windows-1252
        {"Müller, Jo\nInés Peña\nSøren Bak\nZoë O’Neil",
         "4dfc6c6c65722c204a6f0a496ee973205065f1610a53f872656e2042616b0a5a6feb204f924e65696c"},
        // windows-1252
        {"Inés Peña", "496ee973205065f161"},
        // windows-1250
        {"Łukasz Wójcik\nMałgorzata Woźniak\nPaweł Dąbrowski\nBożena Kamińska",
         "a3756b61737a2057f36a63696b0a4d61b3676f727a61746120576f9f6e69616b0a50617765b32044b962726f77736b690a4"
         "26fbf656e61204b616d69f1736b61"},
        // windows-1251
        {"Иван Петров\nМария Смирнова\nОльга Кузнецова",
         "c8e2e0ed20cfe5f2f0eee20acce0f0e8ff20d1ece8f0edeee2e00aceebfce3e020caf3e7ede5f6eee2e0"},
        // windows-1251
        {"Иван Петров", "c8e2e0ed20cfe5f2f0eee2"},
        // windows-1252
        {"GRÖßE", "4752d6df45"},
        // GB18030
        {"张伟\n王芳\n李娜\n刘洋\n陈静", "d5c5ceb00acdf5b7bc0ac0eec4c80ac1f5d1f30ab3c2beb2"},
        // GB18030
        {"张伟\nAda Brandt", "d5c5ceb00a416461204272616e6474"},
    };
    for (const auto& [names, hex] : cases) {
        EXPECT_EQ(staffIn("Name\n" + QByteArray::fromHex(hex)),
                  QString(names).replace('\n', "=1|").toStdString() + "=1");
        EXPECT_THAT(readStaffTable(path("staff.csv")).notices.join(' ').toStdString(),
                    HasSubstr("was read as"));
    }
}

TEST_F(StaffList, BadInputNamesTheFileThePlaceAndTheCause) {
    EXPECT_THAT(refusal("Name,Performance\n"), HasSubstr("staff.csv, line 1: There are no staff"));
    EXPECT_THAT(refusal("Ada,1\nJo,1"), HasSubstr("line 1: A staff table needs a header"));
    EXPECT_THAT(refusal("Name,Performance\n,1"), HasSubstr("line 2, column Name: The name is missing"));
    EXPECT_THAT(refusal("Name,Performance\nAda,good"),
                HasSubstr("column Performance: The performance “good”"));
    EXPECT_THAT(refusal("Name,Performance\nAda,1,5"), HasSubstr("line 2, column 3: “5” has no header"));
}

}  // namespace
}  // namespace rosterfront
