#include "search/rows/row_graph.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

#include "rules/forms/sequence_rule.h"
#include "search/rows/cell_choices.h"
#include "search/rows/junctions.h"
#include "search/rows/sequence_numbering.h"

namespace rosterfront {
namespace {

using States = std::vector<SequenceRule::State>;

/// All of a person's sequence rules as one state machine. Its last word remembers what the arcs' flags need.
class JointMachine {
public:
    JointMachine(const Calendar& calendar, std::span<const RulePtr> rules) : calendar_(calendar) {
        for (const RulePtr& rule : rules)
            if (const auto* sequenceRule = dynamic_cast<const SequenceRule*>(rule.get()))
                rules_.push_back(sequenceRule);
        remembered_.resize(rules_.size());
    }

    States start(const PlannedPerson& person) {
        States states(rules_.size() + 1);
        Arc ignored;
        readFixedDays(person, {calendar_.knownDays().first, Day{0}}, states, ignored);
        return states;
    }

    /// Moves `states` on by the arc's shift, and adds to the arc what that costs.
    void step(Day day, States& states, Arc& arc) {
        if (day != day_) beginDay(day);
        for (std::size_t index = 0; index < rules_.size(); ++index) {
            const SequenceRule::Step step = stepOf(index, states[index], arc.shift);
            states[index] = step.next;
            if (step.fails == 0) continue;
            if (rules_[index]->isHard())
                arc.strain = static_cast<std::uint16_t>(arc.strain + step.fails);
            else
                arc.softWeight += step.fails * rules_[index]->terms().weight;
        }
        const bool works = arc.shift != dayOff;
        const bool workedYesterday = (states.back() & 1) != 0;
        const bool workedThisWeekend = (states.back() & 2) != 0;
        if (works && weekendToday_ && !workedThisWeekend) arc.flags |= Arc::StartsWeekend;
        if (day > 0 && day < calendar_.period().limit && works != workedYesterday)
            arc.flags |= Arc::ChangesRhythm;
        states.back() = (works ? 1 : 0) | (weekendGoesOn_ && (works || workedThisWeekend) ? 2 : 0);
    }

    /// Adds to an arc of the last day what the fixed days after it cost.
    void finish(const PlannedPerson& person, States& states, Arc& arc) {
        readFixedDays(person, {calendar_.days().limit, calendar_.knownDays().limit}, states, arc);
        std::ranges::fill(states, 0);
    }

private:
    /// Many nodes of a day share each rule's state, so its steps are kept for the day.
    struct Remembered {
        std::unordered_map<SequenceRule::State, std::size_t> positions;
        std::vector<std::optional<SequenceRule::Step>> steps;
        /// A node's arcs ask about one state in turn.
        std::optional<SequenceRule::State> latest;
        std::size_t position = 0;
    };

    void beginDay(Day day) {
        day_ = day;
        weekendToday_ = calendar_.isWeekend(day);
        weekendGoesOn_ = weekendToday_ && calendar_.isWeekend(day + 1);
        for (Remembered& remembered : remembered_) {
            remembered.positions.clear();
            remembered.steps.clear();
            remembered.latest.reset();
        }
    }

    SequenceRule::Step stepOf(std::size_t rule, SequenceRule::State state, Shift shift) {
        auto& [positions, steps, latest, position] = remembered_[rule];
        if (latest != state) {
            latest = state;
            position = positions.try_emplace(state, steps.size()).first->second;
            if (position == steps.size()) steps.resize(position + calendar_.choices().size());
        }
        std::optional<SequenceRule::Step>& step = steps[position + shift];
        if (step) return *step;
        const Calendar& view = rules_[rule]->viewOf(calendar_);
        step = day_ < view.knownDays().limit ? rules_[rule]->step(view, state, day_, shift)
                                             : SequenceRule::Step{};
        return *step;
    }

    void readFixedDays(const PlannedPerson& person, DayRange days, States& states, Arc& arc) {
        const Row row{calendar_, person, {}};
        Arc fixed = arc;
        for (Day day : days) {
            fixed.shift = row[day];
            step(day, states, fixed);
        }
        arc.softWeight = fixed.softWeight;
        arc.strain = fixed.strain;
    }

    const Calendar& calendar_;

    std::vector<const SequenceRule*> rules_;
    std::vector<Remembered> remembered_;
    Day day_ = always.first;
    bool weekendToday_ = false;
    bool weekendGoesOn_ = false;
};

/// The arcs from each of today's states. Tomorrow's states are numbered as they turn up.
Layer unfoldDay(JointMachine& machine, Day day, std::span<const int> strainOfChoice, Leniency leniency,
                const SequenceNumbering& today, SequenceNumbering& tomorrow) {
    Layer layer;
    States states;
    for (int node = 0; node < today.size(); ++node) {
        for (int choice = 0; choice < std::ssize(strainOfChoice); ++choice) {
            if (strainOfChoice[choice] == barredChoice) continue;
            states.assign(today[node].begin(), today[node].end());
            Arc arc{.strain = static_cast<std::uint16_t>(strainOfChoice[choice]), .shift = Shift{choice}};
            machine.step(day, states, arc);
            if (arc.strain > 0 && leniency == Leniency::Strict) continue;
            arc.to = tomorrow.numberOf(states);
            layer.arcs.push_back(arc);
        }
        layer.firstArc.push_back(static_cast<int>(layer.arcs.size()));
    }
    return layer;
}

constexpr int deadEnd = -1;

/// Merges the nodes that have the same arcs. `merged` comes in as the new number of each of tomorrow's nodes,
/// and goes out as today's.
Layer mergeNodes(const Layer& layer, std::vector<int>& merged) {
    Layer result;
    SequenceNumbering futures;
    std::vector<int> numbers;
    std::vector<Arc> arcs;
    std::vector<std::uint32_t> words;
    for (int node = 0; node < layer.nodes(); ++node) {
        arcs.clear();
        words.clear();
        for (Arc arc : layer.from(node)) {
            arc.to = merged[arc.to];
            if (arc.to == deadEnd) continue;
            arcs.push_back(arc);
            for (int word : {arc.to, arc.softWeight, arc.strain << 10 | arc.flags << 8 | arc.shift})
                words.push_back(word);
        }
        numbers.push_back(arcs.empty() ? deadEnd : futures.numberOf(words));
        if (numbers.back() != result.nodes()) continue;
        std::ranges::sort(arcs);
        result.addNode(arcs);
    }
    merged = std::move(numbers);
    return result;
}

/// Charges the arcs of the last day for the fixed days that follow, and gives each end state's merged number.
std::vector<int> closeLastDay(JointMachine& machine, const PlannedPerson& person, Layer& last,
                              const SequenceNumbering& ends, Leniency leniency) {
    std::vector<Arc> tails(ends.size());
    std::vector<int> merged;
    for (int node = 0; node < ends.size(); ++node) {
        States states(ends[node].begin(), ends[node].end());
        machine.finish(person, states, tails[node]);
        merged.push_back(tails[node].strain > 0 && leniency == Leniency::Strict ? deadEnd : 0);
    }
    for (Arc& arc : last.arcs) {
        arc.softWeight += tails[arc.to].softWeight;
        arc.strain += tails[arc.to].strain;
    }
    return merged;
}

}  // namespace

UnsupportedRule tooManyStates(const PlannedPerson& person) {
    return UnsupportedRule(translate("search",
                                     "The rules of %1 are together too large to plan with. Shorten or remove "
                                     "long sequences, above all those with “anything” in them.")
                               .with(person.label));
}

std::size_t RowGraph::arcs() const {
    std::size_t count = 0;
    for (const Layer& layer : layers_) count += layer.arcs.size();
    return count;
}

std::optional<RowGraph> RowGraph::build(const Calendar& calendar, const PlannedPerson& person,
                                        std::span<const RulePtr> rules, Leniency leniency,
                                        const Deadline& deadline) {
    return build(calendar, std::array{&person}, rules, strainOfChoices(calendar, person, rules, leniency),
                 leniency, deadline);
}

std::optional<RowGraph> RowGraph::build(const Calendar& calendar,
                                        std::span<const PlannedPerson* const> people,
                                        std::span<const RulePtr> rules, std::span<const int> strain,
                                        Leniency leniency, const Deadline& deadline) {
    const PlannedPerson& person = *people.front();
    const int choices = calendar.choices().size();
    JointMachine machine(calendar, rules);
    SequenceNumbering today;
    SequenceNumbering tomorrow;
    std::vector<int> starts;
    for (const PlannedPerson* member : people) starts.push_back(today.numberOf(machine.start(*member)));

    std::vector<Layer> unfolded;
    for (Day day : calendar.days()) {
        if (deadline.passed()) return std::nullopt;
        if (std::int64_t{today.size()} * choices > mostArcsInADay) throw tooManyStates(person);
        unfolded.push_back(
            unfoldDay(machine, day, strain.subspan(day * choices, choices), leniency, today, tomorrow));
        std::swap(today, tomorrow);
        tomorrow.clear();
    }

    RowGraph graph;
    graph.layerOfDay_.resize(unfolded.size());
    std::vector<int> merged = closeLastDay(machine, person, unfolded.back(), today, leniency);
    for (; !unfolded.empty(); unfolded.pop_back()) {
        if (deadline.passed()) return std::nullopt;
        Layer layer = mergeNodes(unfolded.back(), merged);
        const auto known = std::ranges::find(graph.layers_, layer) - graph.layers_.begin();
        graph.layerOfDay_[unfolded.size() - 1] = static_cast<int>(known);
        if (known < std::ssize(graph.layers_)) continue;
        graph.joined_.push_back(withJunctions(layer));
        graph.layers_.push_back(layer);
    }
    for (int start : starts)
        graph.starts_.push_back(merged[start] == deadEnd ? std::nullopt : std::optional(merged[start]));
    return graph;
}

}  // namespace rosterfront
