#pragma once

#include <cstring>
#include <span>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// Who works which shift on which day. A new roster is all days off.
class Roster {
public:
    Roster() = default;
    Roster(int people, int days) : people_(people), days_(days), cells_(offset(people), dayOff) {}

    Range<PersonIndex> people() const { return {PersonIndex{0}, PersonIndex{people_}}; }
    DayRange days() const { return {Day{0}, Day{days_}}; }

    Shift at(PersonIndex person, Day day) const { return row(person)[day]; }
    void set(PersonIndex person, Day day, Shift shift) { row(person)[day] = shift; }

    std::span<const Shift> row(PersonIndex person) const {
        return {cells_.data() + offset(person), offset(1)};
    }
    std::span<Shift> row(PersonIndex person) { return {cells_.data() + offset(person), offset(1)}; }

    /// Row after row.
    std::span<const Shift> cells() const { return cells_; }
    std::span<Shift> cells() { return cells_; }

    bool operator==(const Roster& other) const {
        return people_ == other.people_ && days_ == other.days_ &&
               (cells_.empty() || std::memcmp(cells_.data(), other.cells_.data(), cells_.size()) == 0);
    }

private:
    std::size_t offset(int rows) const { return static_cast<std::size_t>(rows) * days_; }

    int people_ = 0;
    int days_ = 0;
    std::vector<Shift> cells_;
};

/// One filled cell.
struct Duty {
    PersonIndex person;
    Day day;
    Shift shift;

    bool operator==(const Duty&) const = default;
};

/// The cells to set in one roster to get the other, by person and then by day.
inline std::vector<Duty> differences(const Roster& from, const Roster& to) {
    std::vector<Duty> cells;
    for (PersonIndex person : to.people())
        for (Day day : to.days())
            if (from.at(person, day) != to.at(person, day))
                cells.push_back({person, day, to.at(person, day)});
    return cells;
}

}  // namespace rosterfront
