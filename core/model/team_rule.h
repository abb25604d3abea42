#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/roster.h"
#include "model/rule.h"

namespace rosterfront {

/// Something asked of the people at work together. The needs that it makes hold its numbers; this holds its
/// words.
class TeamRule final : public Requirement {
public:
    enum class Form { Demand, Cover, Link, Ratio, Together };

    struct Statement {
        Form form = Form::Cover;
        bool isMost = false;
        int number = 0;
        /// The whole rule.
        std::string sentence{};
        /// Those who are counted, and what a message calls them: nothing, if they are everyone.
        std::vector<bool> counted{};
        std::string countedName{};
        /// For a ratio, those for whom they are counted.
        std::vector<bool> base{};
        std::string baseName{};
    };

    TeamRule(Terms terms, Statement statement)
        : Requirement(std::move(terms)), statement_(std::move(statement)) {}

    const Statement& statement() const { return statement_; }
    std::string_view name() const override {
        return std::array{"demand", "cover", "link", "ratio", "together"}[static_cast<int>(statement_.form)];
    }
    Text describe(const Calendar& /*calendar*/) const override {
        return Text{"", "%1", {}}.with(statement_.sentence);
    }

private:
    Statement statement_;
};

/// Where and when people are counted.
struct Scope {
    struct Cell {
        Day day;
        Shift shift;

        bool operator==(const Cell&) const = default;
    };

    /// On known days, by day and then by choice.
    std::vector<Cell> cells{};
    /// "Early or Late", "06:00–07:00".
    std::string name{};
    /// The same for every stretch of one band.
    std::string lineName{};
    Date date{};
    /// Of a stretch of a band.
    std::optional<std::pair<Instant, Instant>> time{};
    /// Where someone's own times take them out of a listed cell's stretch, or bring them into it from
    /// another.
    std::vector<Duty> exceptions{};

    bool counts(const Duty& duty) const;
    /// Those in which anyone counts: the listed ones, and then those of the exceptions.
    std::vector<Cell> cellsOfAnyone() const;
};

/// One sum over the team that a rule holds to at least its need's demand. A most has its signs turned.
struct TeamCheck {
    std::shared_ptr<const TeamRule> rule;
    std::shared_ptr<const Scope> scope;
    /// By person: what they add to the sum while in the scope. Null for their performance.
    std::shared_ptr<const std::vector<int>> amounts{};
    /// For a link: whose work asks for the others.
    std::optional<PersonIndex> subject{};
};

}  // namespace rosterfront
