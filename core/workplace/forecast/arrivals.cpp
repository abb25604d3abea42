#include "workplace/forecast/arrivals.h"

namespace rosterfront {

std::vector<double> Arrivals::countsOn(QDate date, int weeks) const {
    if (const auto own = days.find(date); own != days.end()) return own->second;
    std::vector<double> sums(days.begin()->second.size());
    int found = 0;
    for (bool anyWeekday : {false, true}) {
        auto later = days.lower_bound(date);
        auto earlier = std::make_reverse_iterator(later);
        for (const bool looks = found == 0;
             looks && found < weeks && (later != days.end() || earlier != days.rend());) {
            const bool takesEarlier =
                later == days.end() ||
                (earlier != days.rend() && earlier->first.daysTo(date) <= date.daysTo(later->first));
            const auto& [day, counts] = takesEarlier ? *earlier++ : *later++;
            if (!anyWeekday && day.dayOfWeek() != date.dayOfWeek()) continue;
            ++found;
            for (std::size_t at = 0; at < sums.size(); ++at) sums[at] += counts[at];
        }
    }
    for (double& sum : sums) sum /= found;
    return sums;
}

}  // namespace rosterfront
