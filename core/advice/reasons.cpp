#include "advice/reasons.h"

#include <cmath>

#include "advice/advice_text.h"
#include "rules/wish.h"
#include "search/mend/advisor.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

constexpr std::size_t mostGapsExplained = 3;
constexpr std::size_t mostWishesExplained = 8;
constexpr qsizetype mostNames = 4;
constexpr std::size_t mostObstacles = 5;

QString inWholeHours(double minutes) {
    return localHours(Minutes{60 * std::lround(minutes / 60)});
}

void compareHours(const Situation& situation, QStringList& lines) {
    const Problem& problem = situation.problem();
    double given = 0;
    for (PersonIndex person : problem.people()) {
        if (situation.record(person).onlyForGaps) continue;
        const PeriodHours& hours = situation.period.hours[person];
        const std::optional<Minutes> agreed = hours.target ? hours.target : hours.most;
        if (!agreed) return;
        given += problem.person(person).performance * std::max(0.0, inMinutes(*agreed - hours.credited));
    }
    // Whoever works a shift is also present for a band, so the two do not add up.
    double byShift = 0;
    double byBand = 0;
    for (const Need& need : problem.needs()) {
        if (!need.isSlot()) continue;
        if (need.team)
            byBand += need.demand * need.size * inMinutes(problem.calendar().usualShift());
        else
            byShift += need.demand * inMinutes(problem.calendar().span(need.day, need.shift).paid);
    }
    const double asked = std::max(byShift, byBand);
    if (asked > given + 30)
        lines << AdviceText::tr(
                     "%1 of contract hours are missing: the demand takes %2, and after leave the contracts "
                     "give %3.")
                     .arg(inWholeHours(std::round(asked / 60) * 60 - std::round(given / 60) * 60),
                          inWholeHours(asked), inWholeHours(given));
    else
        lines << AdviceText::tr(
                     "The contracts would do: the demand takes %1, and after leave they give %2. The gaps "
                     "come from who may work when.")
                     .arg(inWholeHours(asked), inWholeHours(given));
}

/// Names what has most of the gaps, and far more than its part of the demand.
void locateGaps(const Situation& situation, const Cover& cover, QStringList& lines) {
    const Problem& problem = situation.problem();
    struct Sums {
        double missing = 0;
        double demand = 0;
    };
    Sums all;
    Sums onWeekends;
    std::map<std::string, Sums> byLine;
    for (int index = 0; index < std::ssize(problem.needs()); ++index) {
        const Need& need = problem.needs()[index];
        if (need.role != Need::Role::Demand) continue;
        const auto add = [&](Sums& sums) {
            sums.missing += cover.shortcomings(index).missing;
            sums.demand += need.demand * need.size;
        };
        add(all);
        add(byLine[need.team ? need.team->scope->lineName : nameOfNeed(problem, need)]);
        if (problem.calendar().weekendOf(need.day).contains(need.day)) add(onWeekends);
    }
    const auto standsOut = [&](const Sums& sums) {
        return all.missing >= 2 &&
               sums.missing / all.missing > std::max(0.4, 0.15 + sums.demand / all.demand);
    };
    for (const auto& [name, sums] : byLine)
        if (standsOut(sums))
            lines << AdviceText::tr("%1 of the %2 gaps are on %3.")
                         .arg(localNumber(sums.missing), localNumber(all.missing),
                              QString::fromStdString(name));
    if (standsOut(onWeekends))
        lines << AdviceText::tr("%1 of the %2 gaps are on weekends.")
                     .arg(localNumber(onWeekends.missing), localNumber(all.missing));
}

QString shortList(const QStringList& names) {
    const QString first = names.mid(0, mostNames).join(AdviceText::tr(", "));
    return names.size() <= mostNames
               ? first
               : AdviceText::tr("%1 and %n more", nullptr, static_cast<int>(names.size() - mostNames))
                     .arg(first);
}

/// One part for each kind of rule, the most common first. A rule with a person's own numbers is given by
/// example.
QString whoIsKeptOut(const Situation& situation, const std::vector<Obstacle>& obstacles) {
    struct Group {
        std::string_view kind;
        QString rule;
        QStringList names{};
        bool isAlike = true;
    };
    std::vector<Group> groups;
    for (const Obstacle& obstacle : obstacles) {
        const QString rule = localise(obstacle.rule->describe(situation.problem().calendar()));
        auto group = std::ranges::find(groups, obstacle.rule->name(), &Group::kind);
        if (group == groups.end()) group = groups.insert(group, {obstacle.rule->name(), rule});
        group->isAlike = group->isAlike && group->rule == rule;
        group->names << situation.label(obstacle.person);
    }
    std::ranges::stable_sort(groups, std::greater{}, [](const Group& group) { return group.names.size(); });
    QStringList parts;
    for (const Group& group : std::span(groups).first(std::min(groups.size(), mostObstacles)))
        parts << (group.isAlike ? AdviceText::tr("%1 (%2)") : AdviceText::tr("%1 (such as: %2)"))
                     .arg(shortList(group.names), group.rule);
    return parts.join(AdviceText::tr("; "));
}

/// By the rules that Plan keeps, the limit on overtime among them.
Advisor advisorFor(const Situation& situation) {
    Roster roster = situation.searched().emptyRoster();
    for (PersonIndex person : roster.people())
        std::ranges::copy(situation.roster.row(person), roster.row(person).begin());
    return {situation.searched(), std::move(roster)};
}

void explainGaps(const Situation& situation, QStringList& lines) {
    const Problem& searched = situation.searched();
    Advisor advisor = advisorFor(situation);
    std::vector<std::pair<double, int>> gaps;
    for (int need = 0; need < std::ssize(searched.needs()); ++need)
        if (const Shortcomings gap = advisor.cover().shortcomings(need);
            gap.missing > 0 && searched.calendar().period().contains(searched.needs()[need].day))
            gaps.emplace_back(-gap.penalty, need);
    std::ranges::sort(gaps);
    for (const auto& [cost, need] : std::span(gaps).first(std::min(gaps.size(), mostGapsExplained))) {
        const Need& details = searched.needs()[need];
        QStringList sentences{localise(translate("rosterfront::AdviceText", "%1, %2: %3 short.")
                                           .with(dateOfNeed(searched, details), nameOfNeed(searched, details),
                                                 inPeople(advisor.cover().missing(need))))};
        const std::vector<Obstacle> obstacles = advisor.obstaclesTo(need);
        if (!obstacles.empty())
            sentences << AdviceText::tr("Kept out: %1.").arg(whoIsKeptOut(situation, obstacles));
        QStringList elsewhere;
        QStringList free;
        for (const Edit& edit : advisor.fillersOf(need))
            (edit.effect.after.missing < edit.effect.before.missing - 1e-6 ? free : elsewhere)
                << situation.label(edit.cells.front().person);
        if (!elsewhere.isEmpty())
            sentences << AdviceText::tr("Needed on another shift: %1.").arg(shortList(elsewhere));
        if (!free.isEmpty())
            sentences << AdviceText::tr("Could take it, at the cost of wishes or soft rules: %1.")
                             .arg(shortList(free));
        if (sentences.size() == 1) sentences << AdviceText::tr("Nobody else has what it takes.");
        lines << sentences.join(u' ');
    }
}

/// By the least harmful way to grant it on the first day on which it is refused.
QString whyRefused(const Situation& situation, Advisor& advisor, const OutcomeMeter::PersonalWish& refused) {
    const Calendar& calendar = situation.problem().calendar();
    Day day = refused.wish->days(calendar).first;
    while (!refused.wish->fails(calendar, day, situation.roster.at(refused.person, day))) ++day;
    std::optional<Effect> mildest;
    const auto harmOf = [](const Effect& effect) {
        return std::pair{effect.breaks.size(), effect.after.penalty};
    };
    for (Shift shift : calendar.choices()) {
        if (refused.wish->fails(calendar, day, shift)) continue;
        const Duty cell{refused.person, day, shift};
        if (const Effect effect = advisor.effectOf({&cell, 1}); !mildest || harmOf(effect) < harmOf(*mildest))
            mildest = effect;
    }
    const Effect effect = mildest.value_or(Effect{});
    const QString wish = localise(
        refused.wish->faults(situation.problem().row(situation.roster, refused.person)).front().message);
    if (!effect.breaks.empty())
        return AdviceText::tr("%1 Granting it breaks a hard rule: %2.")
            .arg(wish, localise(effect.breaks.front()->describe(calendar)));
    return (effect.after.missing > effect.before.missing + 1e-6
                ? AdviceText::tr(
                      "%1 Granting it leaves a shift short, and no better way to fill that was found.")
                : AdviceText::tr("%1 Granting it costs fair shares, soft rules or people to spare."))
        .arg(wish);
}

}  // namespace

QStringList reasonsFor(const Situation& situation) {
    QStringList lines;
    if (!situation.keepsHardRules) lines << AdviceText::tr("No roster was found that keeps every hard rule.");
    if (situation.outcome.measures.missing > 1e-6) {
        compareHours(situation, lines);
        // Rounded down, so that it stays true.
        if (const double least = std::floor(situation.provenMissing + 1e-4); least >= 2)
            lines << AdviceText::tr("As things stand, no roster has fewer than %1 gaps.")
                         .arg(localNumber(least));
        locateGaps(situation, Cover(situation.problem(), situation.roster), lines);
        explainGaps(situation, lines);
    }
    if (situation.isShort()) return lines;

    const std::vector refused = OutcomeMeter(situation.period).refusedIn(situation.roster);
    Advisor advisor = advisorFor(situation);
    for (const auto& wish : std::span(refused).first(std::min(refused.size(), mostWishesExplained)))
        lines << whyRefused(situation, advisor, wish);
    if (refused.empty()) lines << AdviceText::tr("Every shift is covered, and every wish is met.");
    return lines;
}

}  // namespace rosterfront
