#include "search/moves/local_search.h"

#include <algorithm>
#include <array>

namespace rosterfront {

void LocalSearch::save(std::span<const PersonIndex> people) {
    savedCount_ = people.size();
    if (saved_.size() < savedCount_) saved_.resize(savedCount_);
    for (std::size_t index = 0; index < savedCount_; ++index) {
        const std::span<const Shift> row = working_.roster().row(people[index]);
        saved_[index].person = people[index];
        saved_[index].cells.assign(row.begin(), row.end());
        saved_[index].score = working_.score(people[index]);
    }
}

void LocalSearch::write(PersonIndex person, DayRange days, std::span<const Shift> row,
                        const RowScore& score) {
    for (Day day : days) working_.setCell(person, day, row[day]);
    working_.setScore(person, score);
}

bool LocalSearch::keepOrUndo(DayRange days, double allowance) {
    const std::span<const SavedRow> saved(saved_.data(), savedCount_);
    if (const double cost = aim_.cost(working_.standing()); cost <= cost_ + allowance + 1e-11) {
        cost_ = cost;
        return std::ranges::any_of(saved, [&](const SavedRow& row) {
            return !std::ranges::equal(row.cells, working_.roster().row(row.person));
        });
    }
    for (const SavedRow& row : saved) write(row.person, days, row.cells, row.score);
    return false;
}

void LocalSearch::setPrices(PersonIndex person, DayRange days, const Standing& slope, double meanRatio) {
    const Calendar& calendar = spaces_.problem().calendar();
    const int choices = calendar.choices().size();
    const Load ofLoad = working_.slopeOfLoad(person);
    // The slope overstates what a change of load gains, so it is sometimes played down.
    const double forLoad = slope.peopleVariance * random_.fraction();
    // A little noise picks among equally good rows at random.
    const double noise = std::max(slope.changes, 1e-5);
    prices_.cells.resize(calendar.days().size() * choices);
    for (Day day : days) {
        prices_.cells[day * choices] = 0;
        for (Shift shift : calendar.shifts()) {
            double load = 0;
            if (calendar.period().contains(day))
                load = ofLoad.minutes * static_cast<double>(calendar.span(day, shift).paid.count()) +
                       (calendar.kind(shift).night ? ofLoad.nights : 0) +
                       (calendar.isHoliday(day) ? ofLoad.holidays : 0);
            prices_.cells[day * choices + shift] =
                static_cast<float>(slope.dot(working_.effectOfShift(person, day, shift, meanRatio)) +
                                   forLoad * load + noise * (random_.fraction() - 0.5));
        }
    }
    prices_.soft = static_cast<float>(slope.softWeight);
    prices_.weekend = static_cast<float>(forLoad * ofLoad.weekends);
    prices_.change = static_cast<float>(slope.changes);
    planner_.addWork(Work{days.size()} * (25 * choices + 40) + 12 * calendar.days().size());
}

bool LocalSearch::replan(std::span<const PersonIndex> people, DayRange days, double allowance,
                         PlanningEffort effort) {
    const Standing slope = aim_.slope(working_.standing());
    const double meanRatio = working_.meanRatio();
    save(people);
    for (PersonIndex person : people)
        for (Day day : days) working_.setCell(person, day, dayOff);
    for (const SavedRow& saved : std::span(saved_.data(), savedCount_)) {
        setPrices(saved.person, days, slope, meanRatio);
        row_ = saved.cells;
        planner_.plan(spaces_.of(saved.person), prices_, {days, effort, true}, row_,
                      spaces_.tollsOf(saved.person, tolls_));
        const std::optional<RowScore> score =
            row_ == saved.cells ? std::nullopt : spaces_.score(saved.person, row_);
        write(saved.person, days, score ? row_ : saved.cells, score.value_or(saved.score));
    }
    return keepOrUndo(days, allowance);
}

bool LocalSearch::swap(PersonIndex one, PersonIndex other, DayRange days, DayRange moreDays,
                       double allowance) {
    const Roster& roster = working_.roster();
    row_.assign(roster.row(one).begin(), roster.row(one).end());
    otherRow_.assign(roster.row(other).begin(), roster.row(other).end());
    bool differs = false;
    for (DayRange stretch : {days, moreDays}) {
        for (Day day : stretch) {
            row_[day] = roster.at(other, day);
            otherRow_[day] = roster.at(one, day);
            differs = differs || row_[day] != otherRow_[day];
        }
    }
    planner_.addWork(100);
    if (!differs) return false;
    const Work judging = 10 * std::ssize(row_);
    planner_.addWork(judging);
    const std::optional<RowScore> score = spaces_.score(one, row_);
    const std::optional<RowScore> otherScore = score ? spaces_.score(other, otherRow_) : std::nullopt;
    if (!otherScore) return false;
    planner_.addWork(2 * judging + 400);

    const DayRange touched{std::min(days.first, moreDays.first), std::max(days.limit, moreDays.limit)};
    save(std::array{one, other});
    write(one, touched, row_, *score);
    write(other, touched, otherRow_, *otherScore);
    return keepOrUndo(touched, allowance);
}

void LocalSearch::anneal(Work work, double heat, double swapShare, const std::function<void()>& onChange) {
    const Work start = planner_.work();
    Work swapWork = 0;
    Work nextLookAtClock = start;
    for (Work now = start; now - start < work; now = planner_.work()) {
        if (now >= nextLookAtClock) {
            if (planner_.deadline().passed()) return;
            nextLookAtClock = now + workPerMillisecond;
        }
        const auto used = static_cast<double>(now - start);
        const double temperature = heat * std::max(0.0, 1 - 1.5 * used / static_cast<double>(work));
        const bool swaps = static_cast<double>(swapWork) <= swapShare * used;
        const bool changed = swaps ? trySwap(temperature) : tryReplan(temperature);
        if (swaps) swapWork += planner_.work() - now;
        if (changed && onChange) onChange();
    }
}

void LocalSearch::lookAround(Work work, const std::function<void()>& onVisit) {
    const Problem& problem = spaces_.problem();
    for (const Work end = planner_.work() + work; planner_.work() < end;) {
        const PersonIndex person = random_.from(problem.people());
        save(std::array{person});
        const SavedRow& saved = saved_.front();
        const DayRange days = random_.stretch(problem.days(), random_.between(1, 3));
        row_ = saved.cells;
        for (Day day : days) row_[day] = random_.from(problem.calendar().choices());
        planner_.addWork(10 * std::ssize(row_) + 400);
        const std::optional<RowScore> score =
            row_ == saved.cells ? std::nullopt : spaces_.score(person, row_);
        if (!score) continue;
        write(person, days, row_, *score);
        onVisit();
        write(person, days, saved.cells, saved.score);
    }
}

bool LocalSearch::tryReplan(double temperature) {
    const Problem& problem = spaces_.problem();
    std::array<PersonIndex, 3> people{};
    const int count = std::min(problem.people().size(), random_.chance(0.6) ? 1 : random_.between(2, 3));
    for (int index = 0; index < count; ++index) {
        do people[index] = random_.from(problem.people());
        while (std::count(people.begin(), people.begin() + index, people[index]) > 0);
    }
    constexpr int longest = 35;
    const int length = random_.chance(0.4) ? longest : random_.between(2, 16);
    return replan(std::span(people).first(count), random_.stretch(problem.days(), length),
                  drawAllowance(temperature), {.drift = random_.chance(0.9) ? 2.5 : 0});
}

bool LocalSearch::trySwap(double temperature) {
    const Problem& problem = spaces_.problem();
    const auto stretch = [&] {
        return random_.stretch(problem.days(), 1 + random_.below(random_.chance(0.7) ? 4 : 21));
    };
    const PersonIndex one = random_.from(problem.people());
    const PersonIndex other = random_.from(problem.people());
    const DayRange days = stretch();
    const DayRange moreDays = random_.chance(0.3) ? stretch() : days;
    return swap(one, other, days, moreDays, drawAllowance(temperature));
}

}  // namespace rosterfront
