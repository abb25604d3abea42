#include "plan/needs.h"

#include <cmath>

#include "workplace/dates.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

// In missing weights. They are far apart, since a night can cost the hours and the rest of two day shifts.
constexpr double leavingOneAlone = 4;
constexpr double leavingNobody = 10;

}  // namespace

std::vector<Shortage> shortagesOf(const Need& need, double wholeDemand) {
    constexpr double mostSteps = 50;
    const double twoLeft = wholeDemand - 2;
    const double steps = std::clamp(std::ceil(twoLeft), 1.0, mostSteps);
    // Whole weights let a bound be rounded up.
    const double rise =
        need.missingWeight >= steps ? std::floor(need.missingWeight / steps) : need.missingWeight / steps;
    std::vector<Shortage> shortages;
    for (int step = 1; step < steps; ++step)
        shortages.push_back(
            {std::floor(step * std::ceil(twoLeft) / steps), need.missingWeight + step * rise});
    if (wholeDemand > 1) shortages.push_back({std::max(0.0, twoLeft), leavingOneAlone * need.missingWeight});
    shortages.push_back({std::max(0.0, wholeDemand - 1), leavingNobody * need.missingWeight});
    std::erase_if(shortages, [&](const Shortage& shortage) { return shortage.missing >= need.demand; });
    return shortages;
}

std::vector<Need> needsOf(const Workplace& workplace, const Calendar& calendar, const PeriodProblem& layout) {
    std::vector<Need> needs;
    for (Day day : calendar.days()) {
        const QDate date = toQDate(calendar.date(day));
        const auto left = workplace.demand.byAgency.find(date);
        DayDemand byAgency = left == workplace.demand.byAgency.end() ? DayDemand{} : left->second;
        const bool isAhead = !calendar.period().contains(day);
        for (auto [id, demand] : demandOn(workplace, date)) {
            const Shift shift = layout.shiftOf(id);
            if (!calendar.kind(shift).covers) continue;
            double posts = 0;
            for (const auto& [skill, heads] : demand.bySkill)
                posts += findById(workplace.skills, skill)->isPost ? heads : 0;
            // Where each person missing costs the same, an empty post is not also an empty place.
            const bool hasOnlyPosts = workplace.scoresPlainly && demand.people == 0 && posts > 0;
            if (!workplace.scoresPlainly) demand.people = std::max(demand.people, posts);
            const double weight =
                demand.missingWeight.value_or(workplace.missingWeight) * (isAhead ? weightAhead : 1);
            needs.push_back({day,
                             shift,
                             std::max(0.0, demand.people - byAgency[id].people),
                             {},
                             weight,
                             isAhead ? 0 : demand.surplusWeight.value_or(workplace.surplusWeight)});
            const double surplusWeight = needs.back().surplusWeight;
            if (hasOnlyPosts) needs.back().surplusWeight = needs.back().spareSize = 0;
            if (!workplace.scoresPlainly) needs.back().shortages = shortagesOf(needs.back(), demand.people);
            for (const auto& [skill, heads] : demand.bySkill) {
                const auto known = std::ranges::find(layout.skills, skill);
                if (known != layout.skills.end())
                    needs.push_back({day,
                                     shift,
                                     std::max(0.0, 1.0 * heads - byAgency[id].bySkill[skill]),
                                     SkillIndex{static_cast<int>(known - layout.skills.begin())},
                                     weight,
                                     surplusWeight,
                                     {},
                                     heads > 0,
                                     findById(workplace.skills, skill)->isPost});
            }
        }
    }
    return needs;
}

}  // namespace rosterfront
