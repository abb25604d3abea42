#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"

namespace rosterfront {
namespace {

/// Rosters with names in their cells, as they are typed over the months.
class KeptNames : public SheetFixture {
protected:
    std::string doubts() const { return last.doubts.join('\n').toStdString(); }
    std::string people() const {
        QStringList names;
        for (const Person& person : last.workplace.people) names << person.name;
        names.sort();
        return names.join('|').toStdString();
    }

    const QByteArray dates = ";1.3.27;2.3.27;3.3.27;4.3.27\n";
};

TEST_F(KeptNames, ACalendarOfWorkingDaysHasItsWeekdaysOnce) {
    EXPECT_EQ(
        start("March 2027\n;Monday;Tuesday;Wednesday;Thursday;Friday\n;1;2;3;4;5\nDay;Ivo;Una;Ivo;Una;Ivo\n"
              ";8;9 (Fair);10;11;12\nDay;Una;Una;Ivo;Ivo;Una"),
        "03-01 Ivo D . D . D . . . . D D .; Una . D . D . . . D D . . D");
}

TEST_F(KeptNames, AWeekMayRunFromOneHourToAnother) {
    EXPECT_EQ(start("2027\nWeek;Night\n15.03 9:00 - 22.03 9:00;Ivo Lund\n22.03 9:00 - 29.03 9:00;Una Reyes"),
              "03-15 Ivo Lund N N N N N N N . . . . . . .; Una Reyes . . . . . . . N N N N N N N");
}

}  // namespace
}  // namespace rosterfront
