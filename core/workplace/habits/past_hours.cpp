#include "workplace/habits/past_hours.h"

#include <cmath>
#include <numeric>
#include <span>

#include "workplace/choosing.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// The most that lie within three duties. `hours` are in order.
std::span<PastHours*> closestTogether(std::span<PastHours*> hours) {
    std::span<PastHours*> most;
    for (auto first = hours.begin(); first != hours.end(); ++first) {
        const double reach = (*first)->weekly + std::min(3.01 * (*first)->byOneDuty, 0.25 * (*first)->weekly);
        const auto end = std::ranges::upper_bound(first, hours.end(), reach, {}, &PastHours::weekly);
        if (end - first > std::ssize(most)) most = {first, end};
    }
    return most;
}

}  // namespace

std::optional<PastHours> pastHoursOf(const Workplace& workplace, const PastRosters& past, const PastRow& row,
                                     const Weekdays& usualDays) {
    // Each weekday counts alike, though a month has five of some and four of others.
    const auto shareOf = [&](int day) {
        const int ofItsWeekday = (past.days - day % 7 + 6) / 7;
        return past.days < 14 ? 7.0 / std::max(7, past.days) : 1.0 / ofItsWeekday;
    };
    double worked = 0;
    double present = 1;
    int duties = 0;
    for (int day = 0; day < past.days; ++day) {
        for (const Stint& stint : row.cells[day].stints())
            worked += shareOf(day) *
                      static_cast<double>(
                          paidLength(findById(workplace.shifts, stint.shift)->times.initial).count());
        duties += int{row.works(day)};
        const Qt::DayOfWeek weekday = weekdayOf(past.dateOf(day));
        if (row.isAway[day] && (usualDays.empty() ? weekday <= Qt::Friday : usualDays.contains(weekday)))
            present -= shareOf(day) / static_cast<double>(usualDays.empty() ? 5 : usualDays.size());
    }
    if (present * std::max(7, past.days) / 7 < 0.55 || past.days < 5 || worked <= 0) return {};
    return PastHours{&row, worked / present, worked / present / duties, usualDays};
}

double weeklyMinutesOf(const Workplace& workplace, const std::vector<ShiftId>& rotation) {
    Minutes paid{0};
    for (ShiftId shift : rotation)
        if (shift != noShift) paid += paidLength(findById(workplace.shifts, shift)->times.initial);
    return 7 * static_cast<double>(paid.count()) / static_cast<double>(rotation.size());
}

void joinLikeHours(std::vector<PastHours>& hours, const std::set<PersonId>& rotating) {
    std::vector<PastHours*> free;
    for (PastHours& own : hours)
        if (own.usualDays.empty() && !rotating.contains(own.row->person)) free.push_back(&own);
    std::ranges::stable_sort(free, {}, &PastHours::weekly);
    constexpr std::size_t fewest = 4;
    std::vector<double> shared;
    for (auto like = closestTogether(free); like.size() >= fewest; like = closestTogether(free)) {
        const double sum =
            std::accumulate(like.begin(), like.end(), 0.0,
                            [](double all, const PastHours* own) { return all + own->weekly; });
        shared.push_back(sum / static_cast<double>(like.size()));
        for (PastHours* own : like) own->weekly = shared.back();
        const auto first = free.begin() + (like.data() - free.data());
        free.erase(first, first + std::ssize(like));
    }
    if (shared.empty()) return;
    // Around a long leave, a single duty changes the week by much.
    for (PastHours* own : free) {
        const auto distance = [own](double weekly) { return std::abs(weekly - own->weekly); };
        const double nearest = std::ranges::min(shared, {}, distance);
        if (distance(nearest) <= std::min(1.5 * own->byOneDuty, 0.25 * nearest)) own->weekly = nearest;
    }
}

}  // namespace rosterfront
