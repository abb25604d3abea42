#include "workplace/assignment.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace rosterfront {
namespace {

/// Every assignment that is not plain, each once. It only grows.
struct Compounds {
    std::mutex mutex;
    std::vector<std::vector<Stint>> listed;
    std::map<std::vector<Stint>, int> positions;
};

Compounds& compounds() {
    static Compounds all;
    return all;
}

}  // namespace

Assignment Assignment::of(std::vector<Stint> stints) {
    if (stints.empty()) return {};
    if (stints.size() == 1 && !stints.front().post) return stints.front().shift;
    std::ranges::sort(stints, std::less{});
    Compounds& all = compounds();
    const std::scoped_lock lock(all.mutex);
    const auto [known, isNew] = all.positions.try_emplace(stints, static_cast<int>(all.listed.size()));
    if (isNew) all.listed.push_back(std::move(stints));
    Assignment made;
    made.handle_ = -1 - known->second;
    return made;
}

std::vector<Stint> Assignment::stints() const {
    if (isPlain()) return handle_ == 0 ? std::vector<Stint>() : std::vector{Stint{ShiftId{handle_}}};
    Compounds& all = compounds();
    const std::scoped_lock lock(all.mutex);
    return all.listed[-1 - handle_];
}

bool Assignment::includes(ShiftId shift) const {
    if (isPlain()) return ShiftId{handle_} == shift;
    return std::ranges::count(stints(), shift, &Stint::shift) > 0;
}

}  // namespace rosterfront
