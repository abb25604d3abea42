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

struct OpenOptions {
    /// For a demand table: how many equal people there are.
    int staff = 0;
    /// For a project with several months.
    std::optional<std::chrono::year_month> month{};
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

    Plan plan(const PlanOptions& options = {}) const;
    ScoredRoster score(const Cells& cells) const;

private:
    struct Parts;
    explicit Month(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

    std::shared_ptr<const Parts> parts_;
};

}  // namespace rosterfront::api
