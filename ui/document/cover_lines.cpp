#include "ui/document/cover_lines.h"

#include <algorithm>
#include <map>

#include "rules/team_breach.h"

namespace rosterfront {
namespace {

/// Rules that count the same people in the same place share a line.
QString titleOfCheck(const TeamCheck& check) {
    const TeamRule::Statement& rule = check.rule->statement();
    if (rule.form > TeamRule::Form::Cover) return QString::fromStdString(rule.sentence);
    return QString::fromStdString(check.scope->lineName +
                                  (rule.countedName.empty() ? "" : " (" + rule.countedName + ')'));
}

/// A shift whose numbers come only from bands, posts or rules has nothing to say of its own.
bool isLeftToOthers(const Problem& problem, const CoverLine& line) {
    const auto any = [&](const auto& holds) {
        return std::ranges::any_of(
            line.needs, [&](const std::vector<int>& needs) { return holds(problem.needs()[needs.front()]); });
    };
    return line.isShiftItself() && !any([](const Need& need) { return need.demand > 0; }) &&
           any([](const Need& need) { return need.spareSize == 0; });
}

}  // namespace

std::optional<int> CoverLine::tightest(const Problem& problem, const Cover& cover, Day day) const {
    if (needs[day].empty()) return {};
    return std::ranges::min(needs[day], {}, [&](int position) {
        const Need& need = problem.needs()[position];
        const bool fails = cover.missing(position) > 0;
        return std::tuple{!fails, fails && need.role != Need::Role::Must,
                          !fails && need.team && need.team->rule->statement().isMost,
                          !fails && need.demand == 0, cover.excess(position)};
    });
}

std::vector<CoverLine> coverLinesOf(const Workplace& workplace, const PeriodProblem& period) {
    const Problem& problem = *period.problem;
    std::vector<CoverLine> lines;
    std::map<std::pair<int, int>, CoverLine> ofShifts;
    std::map<QString, std::size_t> ofTeam;
    for (int position = 0; position < std::ssize(problem.needs()); ++position) {
        const Need& need = problem.needs()[position];
        CoverLine* line = nullptr;
        if (need.team) {
            const QString title = titleOfCheck(*need.team);
            const auto [known, isNew] = ofTeam.try_emplace(title, lines.size());
            line = isNew ? &lines.emplace_back(CoverLine{title}) : &lines[known->second];
            if (const std::optional<int> band = isNew ? bandOf(need) : std::nullopt)
                line->demanded = workplace.bands[*band].id;
        } else if (problem.calendar().kind(need.shift).covers) {
            line = &ofShifts[{need.shift, need.skill.value_or(SkillIndex{-1})}];
            if (line->needs.empty())
                *line = {QString::fromStdString(nameOfNeed(problem, need)),
                         period.shifts[need.shift].shift(),
                         need.skill ? std::optional(period.skills[*need.skill]) : std::nullopt,
                         {},
                         true};
        } else {
            continue;
        }
        line->needs.resize(problem.days().size());
        line->needs[need.day].push_back(position);
    }
    std::vector<CoverLine> ordered;
    for (auto& [key, line] : ofShifts)
        if (!isLeftToOthers(problem, line)) ordered.push_back(std::move(line));
    for (CoverLine& line : lines) {
        const auto same = std::ranges::find(ordered, line.title, &CoverLine::title);
        if (same == ordered.end())
            ordered.push_back(std::move(line));
        else
            for (Day day : problem.days())
                std::ranges::copy(line.needs[day], std::back_inserter(same->needs[day]));
    }
    return ordered;
}

}  // namespace rosterfront
