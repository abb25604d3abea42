#include "plan/staffing_estimate.h"

#include <algorithm>
#include <map>

namespace rosterfront {
namespace {

using Heads = std::map<std::pair<Day, Shift>, double>;

/// Takes the needs in the order of time, and adds to the shift that meets the most of what is still short for
/// each paid hour.
void meetGreedily(const Calendar& calendar, std::vector<const Need*> needs, Heads& heads) {
    std::ranges::stable_sort(needs, {}, [](const Need* need) {
        const Scope& scope = *need->team.value().scope;
        return scope.time ? scope.time->first : Instant{scope.date};
    });
    std::vector<std::set<std::pair<Day, Shift>>> placesOf;
    std::map<std::pair<Day, Shift>, std::vector<std::size_t>> served;
    std::vector<double> lacks;
    for (const Need* need : needs) {
        auto& places = placesOf.emplace_back();
        for (const auto& [day, shift] : need->team.value().scope->cells)
            if (calendar.days().contains(day) && calendar.dutiesOf(shift).size() == 1)
                places.emplace(day, calendar.plainOf(shift));
        lacks.push_back(need->demand);
        for (const auto& slot : places) {
            served[slot].push_back(lacks.size() - 1);
            lacks.back() -= heads[slot];
        }
    }
    const auto worth = [&](const std::pair<Day, Shift>& slot) {
        double met = 0;
        for (std::size_t need : served[slot]) met += lacks[need] > 0 ? needs[need]->size : 0;
        return met / (1 + inMinutes(calendar.span(slot.first, slot.second).paid));
    };
    for (std::size_t need = 0; need < needs.size(); ++need) {
        while (lacks[need] > 0 && !placesOf[need].empty()) {
            const std::pair<Day, Shift> best = std::ranges::max(placesOf[need], {}, worth);
            double more = lacks[need];
            for (std::size_t other : served[best])
                if (lacks[other] > 0) more = std::min(more, lacks[other]);
            heads[best] += more;
            for (std::size_t other : served[best]) lacks[other] -= more;
        }
    }
}

}  // namespace

std::vector<ShiftSet::Members> choicesInDemand(const PeriodFrame& frame) {
    const Calendar& calendar = frame.calendar;
    ShiftSet::Members usual{1};
    for (Shift shift : calendar.shifts())
        usual[shift] = calendar.kind(shift).covers &&
                       (frame.workplace.scoresPlainly ||
                        (frame.workplace.staffsWithoutDemand && calendar.plainShifts().contains(shift)));
    std::vector<ShiftSet::Members> offered(calendar.days().size(), usual);
    for (const Need& need : frame.needs) {
        if (need.demand <= 0) continue;
        if (need.team) {
            // Any post would serve a need that a plain shift serves, but it does not ask for one.
            const std::vector<Scope::Cell>& cells = need.team->scope->cells;
            for (const auto& [day, shift] : cells)
                if (calendar.days().contains(day) && calendar.dutiesOf(shift).size() == 1 &&
                    (!calendar.kind(shift).post ||
                     std::ranges::count(cells, Scope::Cell{day, calendar.plainOf(shift)}) == 0))
                    offered[day].set(shift);
            continue;
        }
        offered[need.day].set(need.shift);
        for (Shift shift : need.isPost ? calendar.shifts() : Range<Shift>{})
            if (const auto& post = calendar.kind(shift).post;
                post && post->shift == need.shift && post->skill == need.skill)
                offered[need.day].set(shift);
    }
    for (ShiftSet::Members& ofDay : offered)
        for (Shift shift : calendar.shifts())
            if (const std::span<const Shift> duties = calendar.dutiesOf(shift); duties.size() > 1)
                ofDay[shift] = ofDay[duties[0]] && ofDay[duties[1]];
    return offered;
}

std::vector<Need> expectedStaffing(const PeriodFrame& frame) {
    std::vector<Need> expected;
    Heads heads;
    std::vector<const Need*> others;
    for (const Need& need : frame.needs) {
        if (need.team && need.demand > 0 && need.role != Need::Role::SoftRule) others.push_back(&need);
        if (need.team) continue;
        expected.push_back(need);
        heads[{need.day, need.shift}] = std::max(heads[{need.day, need.shift}], need.demand);
    }
    Heads posts;
    for (const Need& need : expected)
        if (need.isPost) posts[{need.day, need.shift}] += need.demand;
    const Heads before = heads;
    for (const auto& [slot, people] : posts) heads[slot] = std::max(heads[slot], people);
    meetGreedily(frame.calendar, others, heads);
    for (const auto& [slot, people] : heads)
        if (!before.contains(slot) || people > before.at(slot))
            expected.push_back({slot.first, slot.second, people});
    return expected;
}

}  // namespace rosterfront
