#include "search/published/row_repair.h"

namespace rosterfront {
namespace {

constexpr int tallyBits = 21;

}  // namespace

RowRepair::RowRepair(const RowSpace& space) : choices_(space.calendar().choices().size()) {
    const Calendar& calendar = space.calendar();
    std::map<const Layer*, int> firstSteps;
    for (Day day : calendar.days()) {
        for (Shift shift : calendar.choices())
            cells_.push_back({space.softWeight(space.cell(day, shift)),
                              static_cast<std::int32_t>(calendar.span(day, shift).paid.count())});
        if (calendar.isHoliday(day)) holidays_.push_back(day);
        const Layer& layer = space.graph().layer(day);
        const auto [known, isNew] = firstSteps.try_emplace(&layer, static_cast<int>(steps_.size()));
        firstStepOfDay_.push_back(known->second);
        for (int node = 0; isNew && node < layer.nodes(); ++node) {
            const Arc& fallback = *std::ranges::min_element(layer.from(node), {}, &Arc::shift);
            for (Shift shift : calendar.choices()) {
                const Arc* allowed = layer.find(node, shift);
                const Arc& arc = allowed ? *allowed : fallback;
                taken_.push_back(arc.shift);
                steps_.push_back({arc.to * choices_, arc.softWeight,
                                  Tally{calendar.kind(arc.shift).night} |
                                      Tally{arc.startsWeekend()} << tallyBits |
                                      Tally{(arc.flags & Arc::ChangesRhythm) != 0} << 2 * tallyBits});
            }
        }
    }
}

RowScore RowRepair::operator()(std::span<Shift> row) const {
    std::int64_t softWeight = 0;
    std::int64_t minutes = 0;
    Tally tally = 0;
    int node = 0;
    const Cell* cells = cells_.data();
    for (std::size_t day = 0; day < row.size(); ++day, cells += choices_) {
        const int position = firstStepOfDay_[day] + int{row[day]} + node;
        const Step& step = steps_[position];
        const Shift shift = row[day] = taken_[position];
        node = step.next;
        softWeight += std::int64_t{step.softWeight} + cells[shift].softWeight;
        minutes += cells[shift].minutes;
        tally += step.tally;
    }
    const auto part = [tally](int index) {
        return static_cast<int>(tally >> index * tallyBits & ((1 << tallyBits) - 1));
    };
    double holidays = 0;
    for (Day day : holidays_) holidays += row[day] != dayOff;
    return {softWeight, {static_cast<double>(minutes), 1.0 * part(0), 1.0 * part(1), holidays}, part(2)};
}

}  // namespace rosterfront
