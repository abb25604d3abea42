#pragma once

#include <memory>
#include <span>
#include <vector>

#include "plan/period_problem.h"
#include "rules/assess.h"
#include "ui/document/cover_lines.h"

namespace rosterfront {

enum class Severity { None, Soft, Hard };

/// A wish that spans several days counts once, and is met only if it is met on all of them.
struct WishCount {
    int met = 0;
    int all = 0;
};

/// What stays the same about a period while its roster changes.
struct SheetFrame {
    SheetFrame(const Workplace& workplace, int periodIndex);

    PeriodProblem period;
    /// The workplace without its periods.
    Workplace setup;
    /// By `PersonIndex`: a position in `setup.people`.
    std::vector<int> positions;
    /// The period, after the last few days of the one before if that has a roster.
    DayRange shownDays;
    std::vector<CoverLine> coverLines;
    /// By `Shift`: the shifts' codes, and their posts in a few letters.
    std::vector<std::pair<QString, QString>> briefCodes;
    bool hasContracts = false;
    /// Whether anyone brings a balance into the period.
    bool hasCarryOver = false;
    bool hasPosts = false;
};

/// The period in view with the rules' verdict on its roster. An edit rechecks only the rows that it touches.
class PeriodSheet {
public:
    PeriodSheet(std::shared_ptr<const SheetFrame> frame, const std::optional<StoredRoster>& roster);

    void set(std::span<const Duty> cells);

    const std::shared_ptr<const SheetFrame>& frame() const { return frame_; }
    const PeriodProblem& period() const { return frame_->period; }
    const Problem& problem() const { return *frame_->period.problem; }
    const Workplace& setup() const { return frame_->setup; }
    const Person& person(PersonIndex person) const { return setup().people[frame_->positions[person]]; }
    /// Of the first duty. Not for a day off.
    const ShiftType& shiftType(Shift shift) const {
        const Calendar& calendar = problem().calendar();
        return setup().shifts[calendar.plainOf(calendar.dutiesOf(shift).front()) - 1];
    }
    QString codeOf(Shift shift) const {
        return QString::fromStdString(problem().calendar().kind(shift).code);
    }
    QString nameOf(Shift shift) const {
        return QString::fromStdString(problem().calendar().kind(shift).name);
    }
    QString label(PersonIndex person) const { return QString::fromStdString(problem().person(person).label); }

    /// Without one, every cell is off and nothing counts as broken.
    bool hasRoster() const { return hasRoster_; }
    const Roster& roster() const { return roster_; }
    /// For any shown day. A period without a roster shows its pins.
    Shift shownShift(PersonIndex person, Day day) const;
    const Cover& cover() const { return cover_; }
    const Measures& measures() const { return measures_; }
    const Load& load(PersonIndex person) const { return scores_[person].load; }
    const Load& fairLoad(PersonIndex person) const { return period().shares[person]; }
    const Account& account(PersonIndex person) const { return accounts_[person]; }
    bool hasContract(PersonIndex person) const {
        return period().hours[person].target.has_value() || account(person).balance() != Minutes{0};
    }
    /// Over everyone: the hours above those due, and the hours below.
    std::pair<Minutes, Minutes> overAndUnder() const;
    /// How many of a need are left to an agency. They are no part of its demand.
    double leftToAgency(int need) const;
    WishCount wishes(PersonIndex person) const { return wishes_[person]; }
    WishCount wishes() const;

    const std::vector<Breach>& breaches(PersonIndex person) const { return breaches_[person]; }
    /// The checks on the team that fail, by day: positions in `Problem::needs()`.
    const std::vector<int>& failedTeamChecks() const { return failedTeamChecks_; }
    /// Those that the cell counts against.
    std::vector<int> teamChecksFailedBy(PersonIndex person, Day day) const;
    int hardBreaches() const { return hardBreaches_ + brokenMusts_; }
    /// A breach about the period as a whole, such as its hours, marks the person and none of their cells.
    bool concernsWholePeriod(const Breach& breach) const;
    Severity severity(PersonIndex person, Day day) const;
    bool breaksHardRule(PersonIndex person) const;
    /// "Early", or "Early (Senior)" for a skill.
    QString coverName(int need) const;
    /// The line under the grid that has the need.
    const CoverLine& lineOf(int need) const;

private:
    void check(PersonIndex person);
    void sumUp();

    std::shared_ptr<const SheetFrame> frame_;
    bool hasRoster_;
    Roster roster_;
    Cover cover_;
    std::vector<std::vector<Breach>> breaches_;
    int hardBreaches_ = 0;
    std::vector<int> failedTeamChecks_;
    int brokenMusts_ = 0;
    std::vector<RowScore> scores_;
    std::vector<WishCount> wishes_;
    std::vector<Account> accounts_;
    Measures measures_;
};

}  // namespace rosterfront
