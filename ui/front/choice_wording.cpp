#include "ui/front/choice_wording.h"

#include "ui/document/wording.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

/// Wishes aside.
int softBreachesIn(const PeriodSheet& sheet) {
    auto count = std::ranges::count(sheet.failedTeamChecks(), Need::Role::SoftRule,
                                    [&](int need) { return sheet.problem().needs()[need].role; });
    for (PersonIndex person : sheet.problem().people()) count += countBreaches(sheet.breaches(person)).soft;
    return static_cast<int>(count);
}

}  // namespace

Outcome outcomeOf(const PeriodSheet& sheet) {
    const WishCount wishes = sheet.wishes();
    return {sheet.measures(), wishes.all - wishes.met, sheet.overAndUnder().first};
}

QString ChoiceWording::name(PickKind kind) {
    return QStringList{
        tr("Suggested"),      tr("Best covered"),    tr("Fairest"),        tr("Most wishes"),
        tr("Least overtime"), tr("A little fairer"), tr("Most satisfying")}[static_cast<int>(kind)];
}

EffectWording::Balance ChoiceWording::balance(const PeriodSheet& open, const PeriodSheet& other) {
    const Outcome before = outcomeOf(open);
    const Outcome after = outcomeOf(other);
    EffectWording::Balance sides =
        EffectWording::balance({.before = before.measures,
                                .after = after.measures,
                                .hardBreaches = other.hardBreaches() - open.hardBreaches(),
                                .softBreaches = softBreachesIn(other) - softBreachesIn(open),
                                .wishesRefused = after.wishesRefused - before.wishesRefused},
                               open.problem().goals());
    const auto more = std::chrono::round<std::chrono::hours>(after.over - before.over);
    if (more.count() > 0) sides.losses << tr("%1 more overtime").arg(localHours(more));
    if (more.count() < 0) sides.gains << tr("%1 less overtime").arg(localHours(-more));
    return sides;
}

QStringList ChoiceWording::against(const PeriodSheet& open, const PeriodSheet& other) {
    if (!open.hasRoster() || open.roster() == other.roster()) {
        QStringList parts{Wording::shortage(other.measures(), other.problem())};
        if (other.wishes().all > 0) parts << Wording::wishesMet(other.wishes());
        return {(open.hasRoster() ? tr("This one is open. %1.") : tr("%1.")).arg(parts.join(tr(", ")))};
    }
    if (other.hardBreaches() > 0) return {tr("It breaks hard rules as things stand now.")};
    const auto [gains, losses] = balance(open, other);
    QStringList lines;
    if (!gains.isEmpty()) lines << tr("Gains: %1.").arg(gains.join(tr(", ")));
    if (!losses.isEmpty()) lines << tr("Costs: %1.").arg(losses.join(tr(", ")));
    return lines.isEmpty() ? QStringList{tr("Other cells, with the same figures.")} : lines;
}

QString ChoiceWording::defenceOfStar(const ShownFront& front, const PlotAxes& axes) {
    if (front.points.empty()) return {};
    const FrontPoint& star = front.points[front.suggested];
    const PlotScale across(axes.across, front.goals());
    const PlotScale up(axes.up, front.goals());
    std::vector<Measures> rivals;
    for (const FrontPoint& point : front.points) {
        const double right = across.meritOf(point) - across.meritOf(star);
        const double higher = up.meritOf(point) - up.meritOf(star);
        if (!point.breaksHardRules && std::min(right, higher) > -1e-7 && std::max(right, higher) > 1e-7)
            rivals.push_back(point.measures);
    }
    if (rivals.empty()) return {};
    const auto all = [&](auto holds) { return std::ranges::all_of(rivals, holds); };
    const Measures& own = star.measures;
    if (!all([&](const Measures& rival) { return rival.penalty > own.penalty - 1e-6; }))
        return tr("The star was the best when it was planned. As things stand now, it is not.");
    if (all([&](const Measures& rival) { return rival.satisfaction < own.satisfaction; }))
        return tr("Why the star? The dots beyond it keep fewer wishes and soft rules.");
    if (all([&](const Measures& rival) { return rival.missing > own.missing; }))
        return tr("Why the star? The dots beyond it leave more shifts short.");
    if (all([&](const Measures& rival) { return rival.penalty > own.penalty + 1e-6; }))
        return tr(
            "Why the star? The dots beyond it have emptier shifts, more people to spare, or keep fewer "
            "wishes and soft rules.");
    return tr("Why the star? No dot has fewer drawbacks, and none with as few is fairer.");
}

}  // namespace rosterfront
