#include "search/mend/mending.h"

#include <cmath>
#include <limits>

namespace rosterfront {

Mending::Mending(const RowSpaces& spaces, const Roster& original)
    : spaces_(spaces), original_(original), working_(spaces, spaces.withValidRows(original)) {
    const Problem& problem = spaces.problem();
    const Cover before(problem, original);
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const bool isDemand = problem.needs()[need].role == Need::Role::Demand;
        owed_.push_back(isDemand ? std::min(before.supply(need), problem.demand(need))
                                 : std::numeric_limits<Staffing>::min() / 2);
        coverLost_ += coverLost(need);
    }
    cellsChanged_ = static_cast<int>(differences(original, working_.roster()).size());
}

Upheaval Mending::upheaval() const {
    const Standing standing = working_.standing();
    return {static_cast<int>(std::lround(standing.brokenMusts)), coverLost_, cellsChanged_,
            standing.coverPenalty + standing.softWeight};
}

std::vector<PersonIndex> Mending::changedPeople() const {
    std::vector<PersonIndex> people;
    for (PersonIndex person : original_.people())
        if (!std::ranges::equal(original_.row(person), working_.roster().row(person)))
            people.push_back(person);
    return people;
}

bool Mending::setRow(PersonIndex person, std::span<const Shift> row) {
    const std::span<const Shift> before = working_.roster().row(person);
    const std::optional<RowScore> score =
        std::ranges::equal(row, before) ? std::nullopt : spaces_.score(person, row);
    if (!score) return false;
    journal_.push_back({person, {before.begin(), before.end()}, working_.score(person)});
    write(person, row, *score);
    return true;
}

void Mending::undo() {
    write(journal_.back().person, journal_.back().row, journal_.back().score);
    journal_.pop_back();
}

void Mending::undoAll() {
    while (!journal_.empty()) undo();
}

void Mending::write(PersonIndex person, std::span<const Shift> row, const RowScore& score) {
    for (Day day : original_.days()) {
        const Shift before = working_.roster().at(person, day);
        if (before == row[day]) continue;
        // One at a time, since both may supply the same need.
        for (Shift shift : {dayOff, row[day]}) {
            const Shift moved = shift == dayOff ? working_.roster().at(person, day) : shift;
            const auto count = [&](Staffing sign) {
                spaces_.problem().forEachSupply(person, day, moved, [&](int need, Staffing /*amount*/) {
                    coverLost_ += sign * coverLost(need);
                });
            };
            count(-1);
            working_.setCell(person, day, shift);
            count(1);
        }
        cellsChanged_ += (row[day] != original_.at(person, day)) - (before != original_.at(person, day));
    }
    working_.setScore(person, score);
}

}  // namespace rosterfront
