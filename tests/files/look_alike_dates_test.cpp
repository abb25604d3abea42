#include "files/sheet_fixture.h"

namespace rosterfront {
namespace {

/// Sheets with dates that do not say when a duty is.
using LookAlikeDates = SheetFixture;

TEST_F(LookAlikeDates, ADateBesideAStartIsTheDutysOnlyIfItIsAlwaysNear) {
    EXPECT_EQ(start("Name,Date,Start,End\n"
                    "Ada Lund,3/13/2027,3/13/2027 22:00,3/14/2027 06:00\n"
                    "Ada Lund,3/14/2027,3/15/2027 01:00,3/15/2027 06:00\n"
                    "Bo Berg,3/15/2027,3/15/2027 06:00,3/15/2027 14:00\n"),
              "03-13 Ada Lund 22–6 1–6 .; Bo Berg . . 6–14");
    EXPECT_EQ(unread(), "");
    EXPECT_EQ(start("Name,Date,Shift,Start,End\n"
                    "Ada Lund,3/12/2027,N,3/13/2027 22:00,3/14/2027 06:00\n"
                    "Bo Berg,3/12/2027,E,3/15/2027 06:00,3/15/2027 14:00\n"),
              "03-13 Ada Lund N . .; Bo Berg . . E");
}

TEST_F(LookAlikeDates, ANightInSerialNumbersIsOneDuty) {
    EXPECT_EQ(start("Name,Start,End\nAda Lund,46459.25,46459.5833333333\nBo Berg,46459.9166666667,46460.25"),
              "03-13 Ada Lund 6–14; Bo Berg 22–6");
}

TEST_F(LookAlikeDates, ThoseThatASpreadsheetMadeOfTimesAreCodes) {
    EXPECT_EQ(start("Name,2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05\n"
                    "Ada Lund,3-Jul,3-Jul,3-Jul,3-Jul,3-Jul\n"
                    "Bo Berg,11-Mar,,3-Jul,11-Mar,N\n"
                    "Cy Roth,,11-Mar,11-Mar,,3-Jul\n"),
              "03-01 Ada Lund 3-Jul 3-Jul 3-Jul 3-Jul 3-Jul; Bo Berg 11-Mar . 3-Jul 11-Mar N; Cy Roth . "
              "11-Mar 11-Mar . 3-Jul");
    EXPECT_EQ(unread(), "");
}

}  // namespace
}  // namespace rosterfront
