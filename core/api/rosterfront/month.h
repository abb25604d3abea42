#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace rosterfront::api {

// The whole interface of the installed library. Text is UTF-8. Bad input throws std::runtime_error, with a
// message that names the place and the cause.

/// By person and then by day: a shift's code, or nothing for a day off.
using Cells = std::vector<std::vector<std::string>>;

struct Violation {
    std::string rule;
    bool isHard = false;
    std::string person;
    std::chrono::year_month_day date;
    std::string message;
};

/// A roster with the rules' verdict on it.
struct ScoredRoster {
    Cells cells;
    bool keepsHardRules = false;
    double coverage = 0;
    double fairness = 0;
    double satisfaction = 0;
    double penalty = 0;
    std::vector<Violation> violations{};
};

struct Plan {
    /// The least penalty, the fairer on a tie.
    ScoredRoster suggested;
    /// By rising coverage.
    std::vector<ScoredRoster> front{};
};

/// One person's period. It is a line of `export --format hours`.
struct Hours {
    std::string person;
    std::chrono::minutes due{};
    std::chrono::minutes worked{};
    /// For paid absence.
    std::chrono::minutes credited{};
    /// At the end of the period, with what earlier ones have left.
    std::chrono::minutes balance{};
    int nights = 0;
    int weekends = 0;
    int holidays = 0;
};

struct OpenOptions {
    /// For a demand table: how many equal people there are.
    int staff = 0;
    /// For a project with several months.
    std::optional<std::chrono::year_month> month{};
    /// In place of `month`: the period that holds this date.
    std::optional<std::chrono::year_month_day> period{};
};

struct PlanOptions {
    /// The search ends earlier once it has stopped improving.
    double seconds = 60;
    /// In place of the time limit. A seed then gives the same rosters every time.
    std::optional<int> generations{};
    std::uint64_t seed = 1;
    std::stop_token stop{};
};

/// One period to plan. Immutable, so threads may share it.
class Month {
public:
    /// A demand table, a project or a benchmark instance.
    static Month open(const std::filesystem::path& file, const OpenOptions& options = {});

    std::vector<std::string> people() const;
    std::vector<std::chrono::year_month_day> dates() const;
    /// What reading the file skipped or assumed.
    std::vector<std::string> notices() const;

    /// The roster that a project has for the period.
    std::optional<Cells> roster() const;

    Plan plan(const PlanOptions& options = {}) const;
    ScoredRoster score(const Cells& cells) const;
    /// In the order of `people()`, if that roster is worked.
    std::vector<Hours> hours(const Cells& cells) const;

private:
    struct Parts;
    explicit Month(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

    std::shared_ptr<const Parts> parts_;
};

}  // namespace rosterfront::api
