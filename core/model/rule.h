#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/row.h"
#include "model/text.h"

namespace rosterfront {

enum class Strength {
    Soft,
    Hard,
    /// Hard, and kept even for a person whose hard rules collide: pins and leave.
    Fixed,
};

/// How a rule binds.
struct Terms {
    Strength strength = Strength::Hard;
    /// What each failed check costs, if soft.
    int weight = 0;
    /// A check is made under the terms in force on its last day.
    DayRange inForce = always;
    /// Where the planner can change the rule. Only the layer that made the rule reads this.
    std::string origin{};
    /// A hard rule that only Plan keeps, and gives up for a person whose other hard rules need that.
    bool yields = false;

    static Terms hard() { return {}; }
    static Terms fixed() { return {.strength = Strength::Fixed}; }
    static Terms yielding() { return {.yields = true}; }
    static Terms soft(int weight) { return {.strength = Strength::Soft, .weight = weight}; }
};

/// What a rule found wrong with a row.
struct Fault {
    /// The cells at fault. They touch the planned days and may reach past them.
    DayRange days;
    /// A whole sentence, with the person's name.
    Text message;
    /// A run that is three days too long is one fault, and fails three checks.
    int failedChecks = 1;
};

/// Something that a roster should keep. Immutable.
class Requirement {
public:
    explicit Requirement(Terms terms) : terms_(std::move(terms)) {}
    virtual ~Requirement() = default;

    const Terms& terms() const { return terms_; }
    bool isHard() const { return terms_.strength != Strength::Soft; }

    /// The kind of rule, as `score` prints it.
    virtual std::string_view name() const = 0;
    /// Wishes are counted and shown apart from the other soft rules.
    virtual bool isWish() const { return false; }
    /// What the rule asks, as a phrase: "at most 5 days in a row".
    virtual Text describe(const Calendar& calendar) const = 0;

private:
    Terms terms_;
};

/// Something asked of one person's row. Rules derive from one of the three forms in `rules/forms`, which the
/// search knows how to plan with.
class Rule : public Requirement {
public:
    using Requirement::Requirement;

    /// How many checks a row undergoes. No row fails more.
    virtual int checks(const Calendar& calendar) const = 0;
    virtual std::vector<Fault> faults(const Row& row) const = 0;

    /// Whether a day off in place of a shift never breaks it.
    virtual bool isEasedByDaysOff() const { return false; }
    /// The calendar to judge by. What lies in the next period binds only hard rules, and days that are
    /// merely presumed to be off bind only those that no other choice would make easier.
    const Calendar& viewOf(const Calendar& calendar) const {
        const bool seesAll = isHard() && (calendar.outlook() != Outlook::Pins || isEasedByDaysOff());
        return seesAll ? calendar : calendar.withoutOutlook();
    }
};

}  // namespace rosterfront
