#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"

namespace rosterfront {
namespace {

/// Lists whose columns are not the usual ones.
using KeptLists = SheetFixture;

TEST_F(KeptLists, WeekdaysInAnyLanguageWithLetteredWeeksAndRowsForDaysOff) {
    QByteArray sheet = "Nom du serveur;Semaine;Jour;Heure début;Heure fin\n";
    for (const QByteArray day : {"lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"})
        sheet += "Ivo;S9;" + day + (day == "mardi" ? ";9:00;17:00\n" : ";;\n") + "Una;S9;" + day +
                 (day == "jeudi" ? ";9:00;17:00\n" : ";;\n");
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start(sheet + "Una;S10;lundi;9:00;17:00\nIvo;S10;lundi;;"),
              "03-01 Ivo . 9–17 . . . . . .; Una . . . 9–17 . . . 9–17");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("3 of 3"));
}

TEST_F(KeptLists, SeveralDaysShareAMonthAndTakeTheYearOfOtherRows) {
    EXPECT_EQ(start("Date;Name;Shift\n13 and 15/03;Ivo Lund;D\n2027-03-14;Una Reyes;N"),
              "03-13 Ivo Lund D . D; Una Reyes . N .");
}

TEST_F(KeptLists, AnActivityIsTheShiftRatherThanAPlace) {
    EXPECT_EQ(
        start("Nome;Data;Plataforma;Atividade\nIvo Lund;2027-03-01;P1;Mar\nUna Reyes;2027-03-02;P2;Terra"),
        "03-01 Ivo Lund MAR .; Una Reyes . Terra");
}

}  // namespace
}  // namespace rosterfront
