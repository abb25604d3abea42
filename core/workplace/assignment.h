#pragma once

#include <optional>
#include <vector>

#include "workplace/ids.h"

namespace rosterfront {

/// One duty: a shift, perhaps in a post.
struct Stint {
    ShiftId shift{};
    std::optional<SkillId> post{};

    auto operator<=>(const Stint&) const =
        default;  // NOLINT(modernize-use-nullptr): it takes the 0 for a pointer
};

/// What one person has on one date: a day off, one duty or two. A front has millions of these, so each is a
/// handle of four bytes.
class Assignment {
public:
    /// `noShift` is a day off. The ID must not be negative.
    Assignment(ShiftId shift = noShift) : handle_(static_cast<int>(shift)) {}
    /// In any order.
    static Assignment of(std::vector<Stint> stints);

    /// Whether it is a day off, or one shift without a post.
    bool isPlain() const { return handle_ >= 0; }
    /// By their IDs.
    std::vector<Stint> stints() const;
    /// The one with the lowest ID, or `noShift`.
    ShiftId shift() const { return isPlain() ? ShiftId{handle_} : stints().front().shift; }
    bool includes(ShiftId shift) const;

    friend bool operator==(Assignment, Assignment) = default;

private:
    int handle_;
};

}  // namespace rosterfront
