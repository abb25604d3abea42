#include "workplace/time_zones.h"

#include "files/project/project_file.h"
#include "files/scratch_folder.h"
#include "workplace/dates.h"
#include "workplace/samples.h"
#include "workplace/validate.h"
#include "workplace/work_clock.h"

namespace rosterfront {
namespace {

TEST(TimeZones, AliasesLeadToEachOtherAndToTheSameClock) {
    const Date day = std::chrono::year{2027} / 7 / 1;
    for (const auto& [today, old, minutesAhead] : {std::tuple{"Asia/Kolkata", "Asia/Calcutta", 330},
                                                   {"Europe/Kyiv", "Europe/Kiev", 180},
                                                   {"America/New_York", "US/Eastern", -240}}) {
        EXPECT_EQ(namesOfTimeZone(old).value(1), today);
        EXPECT_TRUE(namesOfTimeZone(today).contains(old));
        for (const char* name : {today, old})
            EXPECT_EQ(WorkClock(name, {{2027, 7, 1}, {2027, 7, 1}}).at(day), day - Minutes{minutesAhead})
                << name;
    }
    for (const QString& name : timeZoneNames()) EXPECT_TRUE(findTimeZone(name)) << name.toStdString();
}

TEST(TimeZones, ANightHasTheSameHoursOnEverySystem) {
    using namespace std::chrono_literals;
    for (const auto& [zone, eve, length] : {std::tuple{"Europe/Berlin", QDate{2027, 3, 27}, 420min},
                                            {"Europe/Berlin", {2047, 10, 26}, 540min},
                                            {"Australia/Lord_Howe", {2027, 4, 3}, 510min},
                                            {"America/St_Johns", {2027, 11, 6}, 540min},
                                            {"America/Ciudad_Juarez", {2027, 3, 13}, 420min},
                                            {"America/Chihuahua", {2027, 3, 13}, 480min},
                                            {"Africa/Cairo", {2027, 4, 29}, 420min},
                                            {"UTC+03:00", {2027, 3, 27}, 480min}})
        EXPECT_EQ(WorkClock(zone, {eve, eve}).span(toDate(eve), {.start = {22, 0}, .end = {6, 0}}).paid,
                  length)
            << zone;
}

TEST(TimeZones, AProjectKeepsTheNameThatItHas) {
    Workplace ward = wardSample(2);
    for (const char* name : {"Asia/Calcutta", "Asia/Kolkata", "Etc/GMT+3", "UTC+03:00"}) {
        ward.timeZone = name;
        EXPECT_EQ(parseProject({"saved", projectJson(ward)}).timeZone, name);
    }
}

TEST(TimeZones, AWordThatNamesNoZoneIsRefusedAndNotTakenForUtc) {
    Workplace ward = wardSample(2);
    for (const char* name : {"", "Berlin", "Europe", "localtime", "Factory", "UTC+3", "Europe/Atlantis"}) {
        ward.timeZone = name;
        ASSERT_EQ(validate(ward).size(), 1) << name;
        EXPECT_THAT(validate(ward)[0].cause.toStdString(), HasSubstr("time zone"));
        EXPECT_FALSE(timeZoneOfSetting(name)) << name;
    }
}

TEST(TimeZones, TheComputersSettingMayBeAnAliasOrAPath) {
    const auto isKolkata = [](const char* setting) {
        return namesOfTimeZone(timeZoneOfSetting(setting).value_or("")).contains("Asia/Kolkata");
    };
    for (const char* setting : {"Asia/Calcutta", "posix/Asia/Kolkata", "/usr/share/zoneinfo/Asia/Calcutta"})
        EXPECT_TRUE(isKolkata(setting)) << setting;
    EXPECT_EQ(timeZoneOfSetting("Etc/UTC"), "UTC");
}

}  // namespace
}  // namespace rosterfront
