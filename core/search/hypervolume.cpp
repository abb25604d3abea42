#include "search/hypervolume.h"

#include <algorithm>
#include <map>

namespace rosterfront {
namespace {

/// The area that points in a plane dominate.
class Staircase {
public:
    Staircase(double rightEdge, double topEdge) : rightEdge_(rightEdge), topEdge_(topEdge) {}

    double area() const { return area_; }

    void add(double x, double y) {
        auto step = steps_.lower_bound(x);
        double height = step == steps_.begin() ? topEdge_ : std::prev(step)->second;
        if (height <= y || (step != steps_.end() && step->first == x && step->second <= y)) return;
        double left = x;
        for (; step != steps_.end() && step->second >= y; step = steps_.erase(step)) {
            area_ += (step->first - left) * (height - y);
            std::tie(left, height) = *step;
        }
        area_ += ((step == steps_.end() ? rightEdge_ : step->first) - left) * (height - y);
        steps_.emplace_hint(step, x, y);
    }

private:
    double rightEdge_;
    double topEdge_;
    double area_ = 0;
    std::map<double, double> steps_;
};

}  // namespace

std::vector<Objectives> pointsOf(const Front& front) {
    std::vector<Objectives> points;
    points.reserve(front.rosters.size());
    for (const Candidate& candidate : front.rosters) points.push_back(objectivesOf(candidate.measures));
    return points;
}

double hypervolume(std::vector<Objectives> points, const Objectives& reference) {
    std::erase_if(points, [&](const Objectives& point) { return !isNoWorse(point, reference); });
    std::ranges::sort(points, {}, [](const Objectives& point) { return point[2]; });
    Staircase slice(reference[0], reference[1]);
    double volume = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        slice.add(points[index][0], points[index][1]);
        volume += slice.area() *
                  ((index + 1 < points.size() ? points[index + 1][2] : reference[2]) - points[index][2]);
    }
    return volume;
}

}  // namespace rosterfront
