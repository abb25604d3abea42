#include "search/period_front.h"

#include "search/archive.h"

namespace rosterfront {

Candidate PeriodFront::cropped(const Candidate& candidate) {
    RosterPtr& known = cropped_[candidate.roster];
    if (!known) {
        Roster roster = problem_.emptyRoster();
        for (PersonIndex person : roster.people())
            std::copy_n(candidate.roster->row(person).begin(), roster.days().size(),
                        roster.row(person).begin());
        known = std::make_shared<const Roster>(std::move(roster));
    }
    return {known, {}};
}

const Front& PeriodFront::follow(const Front& found, bool whole) {
    const RosterPtr before = front_.suggested.roster;
    whole = whole || !before;
    front_.bounds = found.bounds;
    if (!whole && cropped(found.suggested).roster == before) return front_;

    front_.suggested = cropped(found.suggested);
    if (whole) {
        front_.rosters.clear();
        for (const Candidate& candidate : found.rosters) front_.rosters.push_back(cropped(candidate));
        std::erase_if(cropped_, [](const auto& entry) { return entry.first.use_count() == 1; });
    }
    rechecker_.recheck(front_);
    keepTradeOffs();
    return front_;
}

void PeriodFront::keepTradeOffs() {
    Archive archive(problem_.goals());
    archive.offer(front_.suggested);
    // A roster can have a lower penalty than the suggested one only at the cost of the next period.
    for (const Candidate& candidate : front_.rosters)
        if (candidate.measures.brokenMusts == front_.suggested.measures.brokenMusts &&
            candidate.measures.penalty >= front_.suggested.measures.penalty - 1e-6)
            archive.offer(candidate);
    front_.rosters = archive.front().rosters;
}

}  // namespace rosterfront
