#include "search/rows/junctions.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace rosterfront {
namespace {

/// What one more junction costs the planner, in arcs.
constexpr int arcsInJunction = 3;

/// A node's arcs, apart: those that others may have too at another weight, and the rest.
struct SplitNode {
    /// Without weights, the commonest first.
    std::vector<Arc> usual;
    int usualWeight = 0;
    std::vector<Arc> own;
};

SplitNode splitArcs(std::span<const Arc> arcs) {
    std::map<int, int> weights;
    for (const Arc& arc : arcs) weights[arc.softWeight] += arc.shift != dayOff;
    SplitNode node;
    node.usualWeight =
        std::ranges::max_element(weights, {}, [](const auto& one) { return one.second; })->first;
    for (Arc arc : arcs) {
        const bool isShared = arc.shift != dayOff && arc.strain == 0 && arc.softWeight <= node.usualWeight;
        // A cheaper arc is in both parts. Its dearer copy never wins, and keeps the sets nested.
        if (!isShared || arc.softWeight < node.usualWeight) node.own.push_back(arc);
        arc.softWeight = 0;
        if (isShared) node.usual.push_back(arc);
    }
    return node;
}

/// A tree of the nodes' common beginnings.
class JunctionTree {
public:
    explicit JunctionTree(const Layer& layer) {
        std::map<Arc, int> uses;
        for (int node = 0; node < layer.nodes(); ++node)
            for (const Arc& arc : nodes_.emplace_back(splitArcs(layer.from(node))).usual) ++uses[arc];
        std::vector<std::pair<int, Arc>> ranked;
        for (SplitNode& node : nodes_) {
            ranked.clear();
            for (const Arc& arc : node.usual) ranked.emplace_back(-uses[arc], arc);
            std::ranges::sort(ranked);
            std::ranges::transform(ranked, node.usual.begin(), [](const auto& one) { return one.second; });
        }
    }

    Layer build() && {
        std::vector<int> order(nodes_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](int node) -> const std::vector<Arc>& { return nodes_[node].usual; });
        branch(order, {});
        for (const SplitNode& node : nodes_) result_.addNode(node.own);
        return std::move(result_);
    }

private:
    /// The junction that holds the first `length` usual arcs of some nodes.
    struct Stem {
        int junction = 0;
        std::ptrdiff_t length = 0;
    };

    static void addWay(std::vector<Arc>& arcs, Stem stem, std::span<const Arc> usual, int weight) {
        for (Arc arc : usual.subspan(stem.length)) {
            arc.softWeight = weight;
            arcs.push_back(arc);
        }
        std::ranges::sort(arcs);
        if (stem.length > 0)
            arcs.push_back(
                {.to = stem.junction, .softWeight = weight, .shift = dayOff, .flags = Arc::ToJunction});
    }

    void branch(std::span<const int> group, Stem stem) {
        const std::vector<Arc>& first = nodes_[group.front()].usual;
        const std::ptrdiff_t common =
            std::ranges::mismatch(first, nodes_[group.back()].usual).in1 - first.begin();
        if ((common - stem.length) * (std::ssize(group) - 1) > arcsInJunction) {
            std::vector<Arc> arcs;
            addWay(arcs, stem, std::span(first).first(common), 0);
            stem = {result_.nodes(), common};
            result_.addNode(arcs);
        }
        while (!group.empty()) {
            SplitNode& node = nodes_[group.front()];
            std::size_t count = 1;
            if (std::ssize(node.usual) == common) {
                addWay(node.own, stem, node.usual, node.usualWeight);
            } else {
                while (count < group.size() && nodes_[group[count]].usual[common] == node.usual[common])
                    ++count;
                branch(group.first(count), stem);
            }
            group = group.subspan(count);
        }
    }

    std::vector<SplitNode> nodes_;
    Layer result_;
};

}  // namespace

std::optional<Layer> withJunctions(const Layer& layer) {
    if (std::ssize(layer.arcs) <= (arcsInJunction + 1) * layer.nodes()) return std::nullopt;
    Layer joined = JunctionTree(layer).build();
    const auto effort = [](const Layer& of) { return std::ssize(of.arcs) + arcsInJunction * of.nodes(); };
    if (10 * effort(joined) > 9 * effort(layer)) return std::nullopt;
    return joined;
}

}  // namespace rosterfront
