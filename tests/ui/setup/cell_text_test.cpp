#include "ui/setup/sheet/cell_text.h"

#include <gtest/gtest.h>

#include <QLocale>
#include <QScopeGuard>
#include <random>

namespace rosterfront::setup {
namespace {

using namespace std::chrono_literals;

auto speaking(const char* language) {
    const QLocale before;
    QLocale::setDefault(QLocale(QLatin1String(language)));
    return qScopeGuard([before] { QLocale::setDefault(before); });
}

TEST(CellText, ReadsLengthsOfTimeAsPeopleWriteThem) {
    for (const char* text : {"7.5", "7,5", "7:30", "7h30", "7 h 30 min", "7.5 h", "450 min"})
        EXPECT_EQ(CellText::readDuration(text, 1h, 0h, 24h), 450min) << text;
    EXPECT_EQ(CellText::readDuration("30", 1min, 0h, 24h), 30min);
    for (const char* text : {"", "h", "lots", "-1", "25", "7:75", "nan", "1e99"})
        EXPECT_THROW(CellText::readDuration(text, 1h, 0h, 24h), Unreadable) << text;
}

TEST(CellText, ReadsTimesOfDayAsPeopleWriteThem) {
    for (const char* text : {"19:30", "1930", "19.30", "19h30", "7:30 pm", "7:30PM", "19:30:00"})
        EXPECT_EQ(CellText::readTime(text), QTime(19, 30)) << text;
    for (const char* text : {"0", "24", "24:00", "12 am"})
        EXPECT_EQ(CellText::readTime(text), QTime(0, 0)) << text;
    EXPECT_EQ(CellText::readTime("730"), QTime(7, 30));
    for (const char* text : {"", "25", "7:60", "7.5", "13 pm", "noon"})
        EXPECT_THROW(CellText::readTime(text), Unreadable) << text;
}

TEST(CellText, ReadsDatesInTheOrderOfTheLocale) {
    for (const char* text : {"2027-04-03", "3 Apr 2027", "3 April 2027", "3/4/2027", "03/04/2027", "3/4/27"})
        EXPECT_EQ(CellText::readDate(text), QDate(2027, 4, 3)) << text;
    EXPECT_THROW(CellText::readDate("30/2/2027"), Unreadable);
    const auto american = speaking("en_US");
    EXPECT_EQ(CellText::readDate("3/4/2027"), QDate(2027, 3, 4));
}

TEST(CellText, RefusesANumberThatCouldBeReadTwoWays) {
    EXPECT_THROW(CellText::readNumber("1,500", 0, 1e6), Unreadable);
    const auto german = speaking("de_DE");
    EXPECT_EQ(CellText::readNumber("1,500", 0, 1e6), 1.5);
    EXPECT_THROW(CellText::readNumber("1.500", 0, 1e6), Unreadable);
}

TEST(CellText, ReadsBackWhateverItShows) {
    std::mt19937 random(1);
    const auto below = [&](unsigned limit) { return static_cast<int>(random() % limit); };
    for (const char* name : {"en_GB", "en_US", "de_DE", "fr_FR", "pl_PL", "ar_EG"}) {
        SCOPED_TRACE(name);
        const auto locale = speaking(name);
        for (int trial = 0; trial < 50; ++trial) {
            const double number = below(2'000'000) / 1000.0;
            ASSERT_EQ(CellText::readNumber(CellText::number(number), 0, 1e6), number);
            const Minutes length{below(20'000)};
            ASSERT_EQ(CellText::readDuration(CellText::duration(length), 1h, 0h, 1000h), length);
            const QTime time = QTime(0, 0).addSecs(60 * below(24 * 60));
            ASSERT_EQ(CellText::readTime(CellText::time(time)), time);
            const QDate date = QDate(2020, 1, 1).addDays(below(5000));
            ASSERT_EQ(CellText::readDate(CellText::date(date)), date);
        }
    }
}

}  // namespace
}  // namespace rosterfront::setup
