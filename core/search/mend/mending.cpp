#include "search/mend/mending.h"

namespace rosterfront {

Mending::Mending(const RowSpaces& spaces, const Roster& original)
    : spaces_(spaces), original_(original), working_(spaces, spaces.withValidRows(original)) {
    const Problem& problem = spaces.problem();
    const Cover before(problem, original);
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        owed_.push_back(std::min(before.supply(need), problem.demand(need)));
        coverLost_ += coverLost(need);
    }
    cellsChanged_ = static_cast<int>(differences(original, working_.roster()).size());
}

Upheaval Mending::upheaval() const {
    const Standing standing = working_.standing();
    return {coverLost_, cellsChanged_, standing.coverPenalty + standing.softWeight};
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
        const auto lostOnBoth = [&] {
            Staffing lost = 0;
            for (Shift shift : {before, row[day]})
                spaces_.problem().forEachSupply(
                    person, day, shift, [&](int need, Staffing /*amount*/) { lost += coverLost(need); });
            return lost;
        };
        coverLost_ -= lostOnBoth();
        working_.setCell(person, day, row[day]);
        coverLost_ += lostOnBoth();
        cellsChanged_ += (row[day] != original_.at(person, day)) - (before != original_.at(person, day));
    }
    working_.setScore(person, score);
}

}  // namespace rosterfront
