#include "search/rows/least_costs.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>
#include <limits>

namespace rosterfront {
namespace {

using Lanes = float __attribute__((vector_size(lanes * sizeof(float))));
using Step = LeastCosts::Step;
constexpr float noWay = std::numeric_limits<float>::infinity();
/// So many running minima stay in registers.
constexpr int blockOfLanes = 4;

[[gnu::always_inline]] inline Step stepAlong(const DayOfPass& day, const Arc& arc) {
    const float soft = day.softPrice * static_cast<float>(arc.softWeight);
    if (arc.leadsToJunction())
        return {day.today + std::ptrdiff_t{arc.to} * day.lines.stride + day.lines.lead, soft};
    const DayOfPass::Choice choice = day.choices[DayOfPass::indexOf(arc.shift, arc.flags)];
    return {day.tomorrow + std::ptrdiff_t{arc.to} * day.strideTomorrow + choice.columns,
            choice.cost + soft + day.strainPrice * static_cast<float>(arc.strain)};
}

template <int Count, class Way, class StepOf>
[[gnu::always_inline]] inline void takeLeast(std::span<const Way> ways, StepOf stepOf, int column,
                                             float* out) {
    Lanes least[Count];  // NOLINT(modernize-avoid-c-arrays): a template would drop the vector's attributes
    for (Lanes& some : least) some = Lanes{} + noWay;
    for (const Way& way : ways) {
        const Step step = stepOf(way);
#pragma GCC unroll 4
        for (int part = 0; part < Count; ++part) {
            Lanes values;
            std::memcpy(&values, step.values + column + part * lanes, sizeof values);
            values += step.cost;
            least[part] = values < least[part] ? values : least[part];
        }
    }
#pragma GCC unroll 4
    for (int part = 0; part < Count; ++part)
        std::memcpy(out + column + part * lanes, &least[part], sizeof(Lanes));
}

template <class Way, class StepOf>
[[gnu::always_inline]] inline void takeLeastOfBlock(std::span<const Way> ways, StepOf stepOf, int column,
                                                    int width, float* out) {
    switch ((width - column) / lanes) {
        case 1:
            return takeLeast<1>(ways, stepOf, column, out);
        case 2:
            return takeLeast<2>(ways, stepOf, column, out);
        case 3:
            return takeLeast<3>(ways, stepOf, column, out);
        default:
            return takeLeast<blockOfLanes>(ways, stepOf, column, out);
    }
}

/// Margins are written in whole lanes; what runs over is overwritten next.
[[gnu::always_inline]] inline void writeMargin(float* line, int from, int limit) {
    const Lanes none = Lanes{} + noWay;
    for (int column = from; column < limit; column += lanes) std::memcpy(line + column, &none, sizeof none);
}

/// Each arc is read once, so listing the steps would cost more than it saves.
[[gnu::always_inline]] inline void fillShortLines(const DayOfPass& given) {
    const DayOfPass day = given;  // the compiler cannot know that the lines do not overlap the original
    const auto [lead, width, stride] = day.lines;
    const auto stepOf = [&day](const Arc& arc) { return stepAlong(day, arc); };
    float* line = day.today;
    for (int node = 0, nodes = day.layer.nodes(); node < nodes; ++node, line += stride) {
        writeMargin(line, 0, lead);
        takeLeastOfBlock(day.layer.from(node), stepOf, 0, width, line + lead);
        writeMargin(line, lead + width, stride);
    }
}

[[gnu::always_inline]] inline int fillLongLines(const DayOfPass& given, Step* steps) {
    const DayOfPass day = given;
    const auto [lead, width, stride] = day.lines;
    int inAll = 0;
    float* line = day.today;
    for (int node = 0, nodes = day.layer.nodes(); node < nodes; ++node, line += stride) {
        int count = 0;
        for (const Arc& arc : day.layer.from(node)) {
            const Step step = stepAlong(day, arc);
            if (count > 0 && steps[count - 1].values == step.values)
                steps[count - 1].cost = std::min(steps[count - 1].cost, step.cost);
            else if (step.cost != noWay)
                steps[count++] = step;
        }
        writeMargin(line, 0, lead);
        for (int column = 0; column < width; column += blockOfLanes * lanes)
            takeLeastOfBlock(std::span<const Step>(steps, count), std::identity{}, column, width,
                             line + lead);
        writeMargin(line, lead + width, stride);
        inAll += count;
    }
    return inAll;
}

#ifdef __x86_64__
template <auto Fill, class... Arguments>
[[gnu::target("avx2")]] auto withAvx2(const Arguments&... arguments) {
    return Fill(arguments...);
}
#endif

/// Compiles `Fill` twice, and asks the processor which copy it can run.
template <auto Fill, class... Arguments>
auto withWidestVectors(const Arguments&... arguments) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) return withAvx2<Fill>(arguments...);
#endif
    return Fill(arguments...);
}

}  // namespace

std::int64_t LeastCosts::fill(const DayOfPass& day) {
    const std::int64_t arcs = std::ssize(day.layer.arcs);
    const std::int64_t nodes = day.layer.nodes();
    const int vectors = day.lines.width / lanes;
    if (vectors <= blockOfLanes) {
        withWidestVectors<fillShortLines>(day);
        return arcs * (3 + vectors) / 2 + nodes * (4 + vectors);
    }
    if (std::ssize(steps_) < arcs) steps_.resize(arcs);
    return 3 * arcs + (withWidestVectors<fillLongLines>(day, steps_.data()) + 3 * nodes) * vectors / 2 +
           8 * nodes;
}

}  // namespace rosterfront
