#pragma once

#include <map>

#include "search/rechecker.h"

namespace rosterfront {

/// Turns the front of a search that also plans some days ahead into one of the period alone.
class PeriodFront {
public:
    /// `rechecker` is the problem's. Both must outlive it.
    PeriodFront(const Problem& problem, Rechecker& rechecker) : problem_(problem), rechecker_(rechecker) {}

    /// Measuring takes time, so unless it is `whole`, only the suggested roster is brought up to date.
    const Front& follow(const Front& found, bool whole);

private:
    using RosterPtr = std::shared_ptr<const Roster>;

    Candidate cropped(const Candidate& candidate);
    void keepTradeOffs();

    const Problem& problem_;
    Rechecker& rechecker_;
    /// So that the rechecker knows a roster again.
    std::map<RosterPtr, RosterPtr> cropped_;
    Front front_;
};

}  // namespace rosterfront
