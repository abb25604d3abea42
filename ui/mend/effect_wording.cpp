#include "ui/mend/effect_wording.h"

#include <cmath>

#include "ui/document/wording.h"
#include "workplace/assignments.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"

namespace rosterfront {

EffectWording::Balance EffectWording::balance(const Effect& effect, const Goals& goals) {
    Balance balance;
    // `rise` is of something unwanted. Each pair of phrases is for one, then for any other number.
    using Phrases = std::array<QString, 2>;
    const auto add = [&](double rise, const Phrases& gain, const Phrases& loss) {
        const QString amount = localNumber(std::abs(rise));
        if (amount == localNumber(0)) return;
        const Phrases& phrases = rise < 0 ? gain : loss;
        (rise < 0 ? balance.gains : balance.losses)
            << (amount == localNumber(1) ? phrases[0] : phrases[1].arg(amount));
    };
    add(effect.hardBreaches, {tr("1 hard breach mended"), tr("%1 hard breaches mended")},
        {tr("1 more hard breach"), tr("%1 more hard breaches")});
    add(effect.after.missing - effect.before.missing,
        {tr("1 more shift covered"), tr("%1 more shifts covered")},
        {tr("1 more shift short"), tr("%1 more shifts short")});
    add(effect.wishesRefused, {tr("1 more wish met"), tr("%1 more wishes met")},
        {tr("1 more wish refused"), tr("%1 more wishes refused")});
    add(effect.softBreaches, {tr("1 soft breach mended"), tr("%1 soft breaches mended")},
        {tr("1 more soft breach"), tr("%1 more soft breaches")});
    add(effect.after.surplus - effect.before.surplus, {tr("1 fewer to spare"), tr("%1 fewer to spare")},
        {tr("1 more to spare"), tr("%1 more to spare")});

    const QString before = Wording::spread(effect.before, goals);
    const QString after = Wording::spread(effect.after, goals);
    if (before == after) return balance;
    if (effect.after.fairness < effect.before.fairness)
        balance.gains << tr("fairer (%1, from %2)").arg(after, before);
    else
        balance.losses << tr("less fair (%1, from %2)").arg(after, before);
    return balance;
}

QString EffectWording::brief(const Effect& effect, const Problem& problem) {
    if (!effect.breaks.empty())
        return tr("breaks a hard rule: %1")
            .arg(localise(effect.breaks.front()->describe(problem.calendar())));
    // Fairness moves with nearly every edit, so its direction is enough.
    Effect counts = effect;
    counts.after.fairness = counts.before.fairness;
    const Balance sides = balance(counts, problem.goals());
    QStringList parts = sides.gains.mid(0, 2) + sides.losses.mid(0, 2);
    if (const double rise = effect.after.fairness - effect.before.fairness; std::abs(rise) > 1e-9)
        parts << (rise < 0 ? tr("fairer") : tr("less fair"));
    if (const double rise = effect.after.penalty - effect.before.penalty; std::abs(rise) >= 0.005)
        parts << (rise < 0 ? tr("drawbacks −%1") : tr("drawbacks +%1")).arg(localNumber(std::abs(rise)));
    return parts.isEmpty() ? tr("no effect on the measures") : parts.join(tr(", "));
}

QString EffectWording::cost(const PersonalCost& cost, const Calendar& calendar) {
    const QString hours = cost.hours == Minutes{0} ? tr("the same hours") : signedHours(cost.hours);
    QStringList parts{cost.balance ? tr("%1 (balance %2)").arg(hours, signedHours(*cost.balance)) : hours};
    const auto add = [&](int rise, const QString& one, const QString& several) {
        if (rise > 0) parts << (rise == 1 ? one : several.arg(rise));
    };
    add(cost.days, tr("loses a day off"), tr("loses %1 days off"));
    add(cost.nights, tr("1 more night"), tr("%1 more nights"));
    add(cost.weekends, tr("1 more weekend"), tr("%1 more weekends"));
    add(cost.wishesRefused, tr("1 more wish refused"), tr("%1 more wishes refused"));
    constexpr std::size_t mostNamed = 2;
    for (const RulePtr& rule : std::span(cost.worsened).first(std::min(cost.worsened.size(), mostNamed)))
        parts << tr("goes against “%1”").arg(localise(rule->describe(calendar)));
    return parts.join(tr(", "));
}

QString EffectWording::state(const Workplace& workplace, const CellState& cell, QDate date) {
    if (cell.work == noShift) return cell.isAbsent ? tr("absent") : tr("day off");
    const QString name = nameOf(workplace, cell.work);
    return cell.times.empty() ? name
                              : QString(name + u' ' + timesText(workplace, cell.work, date, cell.times));
}

QStringList EffectWording::firstFew(QStringList entries, int most) {
    if (const auto count = static_cast<int>(entries.size()); count > most) {
        entries.resize(most - 1);
        entries << tr("%n more", nullptr, count - most + 1);
    }
    return entries;
}

QString EffectWording::choice(const PeriodSheet& sheet, Shift shift) {
    return shift == dayOff ? tr("day off") : sheet.nameOf(shift);
}

QString EffectWording::edit(const PeriodSheet& sheet, std::span<const Duty> cells) {
    const QString who = sheet.label(cells.front().person);
    const QString first = localDate(sheet.period().dateOf(cells.front().day));
    if (cells.size() == 1)
        return cells.front().shift == dayOff
                   ? tr("Give %1 the day off on %2").arg(who, first)
                   : tr("Put %1 on %3 on %2").arg(who, first, choice(sheet, cells.front().shift));
    const QString other = sheet.label(cells.back().person);
    return cells.size() == 2
               ? tr("Swap %1 with %2 on %3").arg(who, other, first)
               : tr("Swap %1 with %2 from %3 to %4")
                     .arg(who, other, first, localDate(sheet.period().dateOf(cells.back().day)));
}

QString EffectWording::filler(const PeriodSheet& sheet, const Duty& cell, Shift asked) {
    const Problem& problem = sheet.problem();
    const Shift now = sheet.roster().at(cell.person, cell.day);
    if (cell.shift != asked || asked == dayOff) return edit(sheet, {&cell, 1});
    if (now == dayOff) return sheet.label(cell.person);
    bool isNeeded = false;
    problem.forEachSupply(cell.person, cell.day, now, [&](int need, Staffing /*amount*/) {
        isNeeded = isNeeded || (problem.needs()[need].isSlot() && problem.demand(need) > 0 &&
                                sheet.cover().excess(need) <= 0);
    });
    return (isNeeded ? tr("%1, leaving %2 short") : tr("%1, from %2"))
        .arg(sheet.label(cell.person), choice(sheet, now));
}

QString EffectWording::obstacle(const PeriodSheet& sheet, const Obstacle& obstacle) {
    return tr("%1: %2").arg(sheet.label(obstacle.person),
                            localise(obstacle.rule->describe(sheet.problem().calendar())));
}

}  // namespace rosterfront
