#include <algorithm>

#include "rules/pin.h"
#include "search/mend/mending.h"
#include "search/moves/patience.h"
#include "search/parallel.h"
#include "search/single_roster.h"

namespace rosterfront {
namespace {

/// The days that are kept become pins, and so do duties such as training, which only a pin plans.
Problem withPinsOf(const Problem& problem, const Repair& repair) {
    std::vector<std::vector<RulePtr>> pins(problem.people().size());
    for (PersonIndex person : problem.people()) {
        for (Day day : problem.days()) {
            const Shift shift = repair.roster->at(person, day);
            const auto bars = [&](const RulePtr& rule) {
                const auto* cells = dynamic_cast<const CellRule*>(rule.get());
                return cells && rule->isHard() && cells->days(problem.calendar()).contains(day) &&
                       cells->fails(problem.calendar(), day, shift);
            };
            if (day < repair.firstFreeDay || (!problem.calendar().isPlannable(shift) &&
                                              std::ranges::none_of(problem.person(person).rules, bars)))
                pins[person].push_back(std::make_shared<const Pin>(Terms::fixed(), day, shift));
        }
    }
    return problem.withHardRules(pins);
}

double largestWeightOf(const Problem& problem) {
    double largest = problem.largestNeedWeight();
    for (const Need& need : problem.needs())
        if (need.role != Need::Role::Must) largest = std::max(largest, need.dearestWeight());
    for (PersonIndex person : problem.people())
        for (const RulePtr& rule : problem.person(person).rules)
            largest = std::max(largest, 1.0 * rule->terms().weight);
    return largest;
}

/// Ruin and recreate. An attempt gives a few people their old rows back, then fills one lost slot after
/// another with whoever can take it most cheaply, even if that opens a gap for the next to fill.
class Mender final : public Engine {
public:
    Mender(std::unique_ptr<const Problem> problem, RowSpaces spaces, Repair repair, const Deadline& deadline,
           Random random)
        : problem_(std::move(problem)),
          spaces_(std::move(spaces)),
          repair_(std::move(repair)),
          mending_(spaces_, *repair_.roster),
          planner_(deadline),
          tolls_(spaces_.noTolls()),
          random_(random),
          penaltyPrice_(0.2 / largestWeightOf(*problem_)),
          patience_(std::min(3000 * spaces_.sweepWork(), 3000 * workPerMillisecond), 2) {
        for (PersonIndex person : mending_.changedPeople())
            replan(person, problem_->days(), 0.3, {.width = 256, .rounds = 4});
        commit();
    }

    void advance(double /*limitUsed*/) override {
        const Work start = planner_.work();
        const Upheaval before = best_;
        const Work work = std::min(100 * spaces_.sweepWork(), 100 * workPerMillisecond);
        while (planner_.work() - start < work && !isDone() && !planner_.deadline().passed()) attempt();
        patience_.spend(planner_.work() - start, best_.rank() < before.rank());
    }

    Front front() const override {
        Roster roster = mending_.working().roster();
        // A kept day that collides with leave is the planner's to put right.
        for (PersonIndex person : roster.people())
            for (Day day : DayRange{Day{0}, repair_.firstFreeDay}.within(roster.days()))
                roster.set(person, day, repair_.roster->at(person, day));
        const Candidate mended{std::make_shared<const Roster>(std::move(roster)),
                               mending_.working().snapshot().measures};
        return {{mended}, mended, {}};
    }

    double settledness() const override { return isDone() ? 1 : patience_.used(); }

private:
    static constexpr int longestChain = 6;
    static constexpr int mostPeopleAsked = 40;
    static constexpr int longestStretch = 42;
    /// In changed cells: above the dearest cover.
    static constexpr double mustPrice = 100;

    bool isDone() const { return best_.cellsChanged == 0 && best_.brokenMusts == 0; }

    void commit() {
        mending_.commit();
        best_ = mending_.upheaval();
        lostAtBest_.clear();
        for (int need = 0; need < std::ssize(problem_->needs()); ++need)
            lostAtBest_.push_back(mending_.lack(need));
        held_.clear();
    }

    void attempt() {
        planner_.addWork(Work{problem_->people().size()} * problem_->days().size() + 1000);
        held_.clear();
        if ((best_.coverLost == 0 && best_.brokenMusts == 0) || random_.chance(0.5)) {
            std::vector<PersonIndex> people = mending_.changedPeople();
            random_.shuffle(people);
            people.resize(std::min<std::size_t>(people.size(), random_.between(1, 4)));
            for (PersonIndex person : people)
                replan(person, random_.stretch(problem_->days(), longestStretch), 0.3);
        }
        // In changed cells. Where cover is cheap, the chains get longer.
        const double coverPrice = std::array{1.5, 2.5, 4.5, 30.0}[random_.below(4)];
        for (int stepsLeft =
                 longestChain + static_cast<int>(inPeople(mending_.upheaval().coverLost - best_.coverLost));
             ; --stepsLeft) {
            if (mending_.upheaval().rank() <= best_.rank()) commit();
            const std::optional<int> gap = stepsLeft > 0 ? nextGap() : std::nullopt;
            if (!gap || planner_.deadline().passed() || !fill(*gap, coverPrice)) break;
        }
        mending_.undoAll();
    }

    /// One that this attempt has opened, if there is any.
    std::optional<int> nextGap() {
        std::vector<int> opened;
        std::vector<int> older;
        for (int need = 0; need < std::ssize(lostAtBest_); ++need)
            if (const Staffing lost = mending_.lack(need); lost > 0)
                (lost > lostAtBest_[need] ? opened : older).push_back(need);
        planner_.addWork(2 * std::ssize(lostAtBest_));
        const std::vector<int>& gaps = opened.empty() ? older : opened;
        return gaps.empty() ? std::nullopt
                            : std::optional(gaps[random_.below(static_cast<int>(gaps.size()))]);
    }

    bool fill(int gap, double coverPrice) {
        // For each person who is asked, their ways to fill it.
        std::vector<std::vector<Duty>> offers;
        const double pickiness = 0.5 * random_.fraction();
        for (PersonIndex person : problem_->people())
            if (std::vector<Duty> changes =
                    problem_->changesThatSupply(gap, mending_.working().roster(), person);
                !changes.empty() && !random_.chance(pickiness))
                offers.push_back(std::move(changes));
        random_.shuffle(offers);
        double least = unaffordable;
        std::optional<Duty> chosen;
        std::vector<Shift> chosenRow;
        const auto weighAndUndo = [&](const Duty& duty) {
            const Upheaval now = mending_.upheaval();
            const double cost = mustPrice * now.brokenMusts + coverPrice * inPeople(now.coverLost) +
                                now.cellsChanged + penaltyPrice_ * now.penalty;
            const std::span<const Shift> row = mending_.working().roster().row(duty.person);
            if (row[duty.day] == duty.shift && cost < least) {
                least = cost;
                chosen = duty;
                chosenRow.assign(row.begin(), row.end());
            }
            mending_.undo();
        };
        // Everyone is asked to change that one cell, and a few to plan their days around it.
        for (const std::vector<Duty>& changes : offers) {
            for (const Duty& duty : changes) {
                const std::span<const Shift> row = mending_.working().roster().row(duty.person);
                row_.assign(row.begin(), row.end());
                row_[duty.day] = duty.shift;
                planner_.addWork(20 * std::ssize(row_));
                if (mending_.setRow(duty.person, row_)) weighAndUndo(duty);
            }
        }
        const Day day = problem_->needs()[gap].day;
        const DayRange days =
            problem_->days().size() <= longestStretch
                ? problem_->days()
                : DayRange{day - longestStretch / 2, day + longestStretch / 2}.within(problem_->days());
        for (const std::vector<Duty>& changes :
             std::span(offers).first(std::min<std::size_t>(offers.size(), mostPeopleAsked))) {
            const Duty duty =
                changes[changes.size() > 1 ? random_.below(static_cast<int>(changes.size())) : 0];
            held_.push_back(duty);
            if (replan(duty.person, days, coverPrice)) weighAndUndo(duty);
            held_.pop_back();
        }
        if (!chosen) return false;
        held_.push_back(*chosen);
        return mending_.setRow(chosen->person, chosenRow);
    }

    /// Whether the person's row has changed.
    bool replan(PersonIndex person, DayRange days, double coverPrice, PlanningEffort effort = {.width = 24}) {
        const std::span<const Shift> row = mending_.working().roster().row(person);
        const RowSpace& space = spaces_.of(person);
        prices_.cells.resize(static_cast<std::size_t>(space.cell(problem_->days().limit, dayOff)));
        prices_.soft = static_cast<float>(penaltyPrice_);
        for (Day day : days)
            for (Shift shift : problem_->calendar().choices())
                prices_.cells[space.cell(day, shift)] =
                    static_cast<float>(priceOf({person, day, shift}, coverPrice));
        for (const Duty& duty : held_)
            if (duty.person == person)
                prices_.cells[space.cell(duty.day, duty.shift)] -=
                    static_cast<float>(20 + 2 * coverPrice + (problem_->hasMusts() ? 2 * mustPrice : 0));
        planner_.addWork(Work{days.size()} * 20 * problem_->calendar().choices().size());
        row_.assign(row.begin(), row.end());
        return planner_.plan(space, prices_, {days, effort, true}, row_, spaces_.tollsOf(person, tolls_))
                   .found &&
               mending_.setRow(person, row_);
    }

    double priceOf(const Duty& duty, double coverPrice) {
        double price = (duty.shift != repair_.roster->at(duty.person, duty.day)) + 0.01 * random_.fraction();
        const Duty now{duty.person, duty.day, mending_.working().roster().at(duty.person, duty.day)};
        problem_->forEachSupply(duty.person, duty.day, duty.shift, [&](int need, Staffing amount) {
            const Need& details = problem_->needs()[need];
            const Staffing others = mending_.working().cover().supply(need) - problem_->supplyTo(need, now);
            const double rise =
                details.penaltyOfMore(inPeople(others - problem_->demand(need)), inPeople(amount));
            price +=
                rise * (details.role == Need::Role::Must ? mustPrice / details.missingWeight : penaltyPrice_);
            if (details.role == Need::Role::Demand)
                price -=
                    coverPrice *
                    std::min(1.0, inPeople(std::clamp<Staffing>(mending_.owed(need) - others, 0, amount)));
        });
        return price;
    }

    std::unique_ptr<const Problem> problem_;
    RowSpaces spaces_;
    Repair repair_;
    Mending mending_;
    RowPlanner planner_;
    std::vector<float> tolls_;
    Random random_;
    /// In changed cells, so low that it only breaks ties.
    double penaltyPrice_;
    Patience patience_;

    Upheaval best_;
    std::vector<Staffing> lostAtBest_;
    /// The gaps that this attempt has filled, which must not open again.
    std::vector<Duty> held_;
    RowPrices prices_;
    std::vector<Shift> row_;
};

}  // namespace

std::unique_ptr<Engine> makeMender(const Problem& problem, const Repair& repair, const SearchOptions& options,
                                   const Deadline& deadline) {
    auto pinned = std::make_unique<const Problem>(withPinsOf(problem, repair));
    Random random(options.seed);
    RowSpaces spaces(*pinned, threadsToUse(options.threads), deadline, random.fork(), Graphs::Shared);
    if (!spaces.complete()) return std::make_unique<SingleRoster>(problem, *repair.roster, false);
    return std::make_unique<Mender>(std::move(pinned), std::move(spaces), repair, deadline, random);
}

}  // namespace rosterfront
