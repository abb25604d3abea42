#include "rosterfront/month.h"

#include "app/command_line_fixture.h"

namespace rosterfront::api {
namespace {

using namespace std::chrono_literals;
using Strings = std::vector<std::string>;
using Day = std::chrono::year_month_day;

template <class Member, class Record>
constexpr bool isA(Member Record::* /*member*/) {
    return true;
}

// The header of version 0.1, which may be added to, and never taken from.
static_assert(std::is_same_v<Cells, std::vector<Strings>>);
static_assert(isA<std::string>(&Violation::rule) && isA<bool>(&Violation::isHard) &&
              isA<std::string>(&Violation::person) && isA<Day>(&Violation::date) &&
              isA<std::string>(&Violation::message));
static_assert(isA<Cells>(&ScoredRoster::cells) && isA<bool>(&ScoredRoster::keepsHardRules) &&
              isA<double>(&ScoredRoster::coverage) && isA<double>(&ScoredRoster::fairness) &&
              isA<double>(&ScoredRoster::satisfaction) && isA<double>(&ScoredRoster::penalty) &&
              isA<std::vector<Violation>>(&ScoredRoster::violations));
static_assert(isA<ScoredRoster>(&Plan::suggested) && isA<std::vector<ScoredRoster>>(&Plan::front));
static_assert(isA<int>(&OpenOptions::staff) &&
              isA<std::optional<std::chrono::year_month>>(&OpenOptions::month));
static_assert(isA<double>(&PlanOptions::seconds) && isA<std::optional<int>>(&PlanOptions::generations) &&
              isA<std::uint64_t>(&PlanOptions::seed) && isA<std::stop_token>(&PlanOptions::stop));
static_assert(
    std::is_same_v<decltype(&Month::open), Month (*)(const std::filesystem::path&, const OpenOptions&)>);
static_assert(isA<Strings() const>(&Month::people) && isA<std::vector<Day>() const>(&Month::dates) &&
              isA<Strings() const>(&Month::notices) && isA<Plan(const PlanOptions&) const>(&Month::plan) &&
              isA<ScoredRoster(const Cells&) const>(&Month::score));
static_assert(std::is_copy_constructible_v<Month> && requires(Month month) { month.plan(); });

using Library = CommandLine;

TEST_F(Library, WorksAsReleased) {
    const OpenOptions usual;
    const PlanOptions limits;
    EXPECT_TRUE(usual.staff == 0 && !usual.month && limits.seconds == 60 && !limits.generations &&
                limits.seed == 1);

    // In the order of their members, too.
    const Month month = Month::open(path("demand.csv").toStdString(), {2, 2027y / 3});
    EXPECT_THAT(month.people(), ElementsAre("Staff 1", "Staff 2"));
    EXPECT_EQ(month.dates().back(), 2027y / 3 / 7);
    const Plan plan = month.plan({60, 2, 5, std::stop_token()});
    EXPECT_TRUE(plan.suggested.keepsHardRules && !plan.front.empty());
    EXPECT_EQ(month.score(plan.suggested.cells).penalty, plan.suggested.penalty);

    const ScoredRoster broken = month.score({Strings(7, "D"), Strings(7)});
    const Violation& breach = broken.violations.at(0);
    EXPECT_TRUE(!broken.keepsHardRules && breach.isHard && breach.date == 2027y / 3 / 1);
    EXPECT_EQ(breach.person + ' ' + breach.rule, "Staff 1 most-days-in-a-row");
    EXPECT_THROW(month.score({Strings(7, "X"), Strings(7)}), std::runtime_error);
    EXPECT_THROW(Month::open(path("gone.csv").toStdString()), std::runtime_error);
}

TEST_F(Library, ReadsAPeriodsHours) {
    const char* const file = ROSTERFRONT_TESTS_DIR "/files/version-3.rosterfront";
    const Month month = Month::open(file, {.period = 2027y / 3 / 28});
    Cells cells = month.roster().value_or(Cells{});
    const Hours ada = month.hours(cells).at(0);
    EXPECT_EQ(ada.person, "Ada Brandt");
    // Two earlies and two nights, a day of leave, 2 h carried in and 1 h paid out.
    EXPECT_EQ(std::tuple(ada.due, ada.worked, ada.credited, ada.balance),
              std::tuple(2250min, 35h, 450min, 6h));
    EXPECT_EQ(std::tuple(ada.nights, ada.weekends, ada.holidays), std::tuple(2, 0, 1));
    cells[0][4].clear();
    EXPECT_EQ(month.hours(cells).at(0).balance, -4h);

    EXPECT_THROW(month.hours({}), std::runtime_error);
    EXPECT_THROW(Month::open(file, {.period = 2028y / 1 / 1}), std::runtime_error);
    EXPECT_FALSE(Month::open(path("demand.csv").toStdString(), {.staff = 1}).roster());
}

}  // namespace
}  // namespace rosterfront::api
