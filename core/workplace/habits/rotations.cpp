#include <QStringList>

#include "workplace/choosing.h"
#include "workplace/edits.h"
#include "workplace/habits/habit.h"
#include "workplace/rule_edits.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

using Pattern = std::vector<ShiftId>;

/// Whether two rows agree on nine in ten of the days on which either works, with the other so many days
/// later.
bool agree(const PastRow& one, const PastRow& other, int later, int fewestDays) {
    int compared = 0;
    int different = 0;
    const auto days = static_cast<int>(one.cells.size());
    for (int day = 0; day + later < days && 10 * different <= days; ++day) {
        if (one.isAway[day] || other.isAway[day + later] || !(one.works(day) || other.works(day + later)))
            continue;
        ++compared;
        different += one.cells[day] != other.cells[day + later] ? 1 : 0;
    }
    return compared >= fewestDays && 10 * different <= compared;
}

/// Of all the ways to start it, the one that sorts last, which starts with work; and the day on which that
/// does.
std::pair<Pattern, int> fromItsStart(Pattern pattern) {
    std::pair best{pattern, 0};
    for (int start = 1; start < std::ssize(pattern); ++start) {
        std::rotate(pattern.begin(), pattern.begin() + 1, pattern.end());
        if (pattern > best.first) best = {pattern, start};
    }
    return best;
}

QString namesOf(const std::vector<const PastRow*>& rows) {
    QStringList names;
    for (const PastRow* row : rows) names << row->name;
    return names.join(u", ");
}

}  // namespace

Pattern patternOf(const PastRow& row) {
    constexpr int longest = 56;
    const auto days = static_cast<int>(row.cells.size());
    if (row.hasStopped || !std::ranges::all_of(row.cells, &Assignment::isPlain)) return {};
    for (int length = 2; length <= std::min({longest, days / 2, days - 14}); ++length) {
        if (!agree(row, row, length, 6)) continue;
        Pattern pattern;
        for (int step = 0; step < length; ++step) {
            std::map<ShiftId, int> votes;
            for (int day = step; day < days; day += length)
                if (!row.isAway[day]) ++votes[row.cells[day].shift()];
            if (votes.empty()) return {};
            pattern.push_back(
                std::ranges::max_element(votes, {}, &std::pair<const ShiftId, int>::second)->first);
        }
        return std::ranges::count(pattern, pattern.front()) == length ? Pattern{} : pattern;
    }
    return {};
}

std::set<PersonId> addRotations(const Workplace& workplace, const PastRosters& past, Habits& habits) {
    std::map<Pattern, std::pair<WorkRule, std::vector<const PastRow*>>> rotations;
    std::set<PersonId> rotating;
    for (const PastRow& row : past.rows) {
        const auto [pattern, start] = fromItsStart(patternOf(row));
        if (pattern.empty()) continue;
        auto& [rule, rows] = rotations[pattern];
        if (rows.empty()) {
            rule = {
                .form = Form::Rotation, .start = past.dateOf(start), .weight = veryImportant, .people = {}};
            for (ShiftId shift : pattern) rule.steps.push_back(ShiftChoice::only(shift));
        }
        const auto length = static_cast<int>(pattern.size());
        if (const int later = (static_cast<int>(rule.start.daysTo(past.dateOf(start))) + length) % length;
            later > 0)
            rule.numbers[row.person] = later;
        rule.people.people.insert(row.person);
        rows.push_back(&row);
        rotating.insert(row.person);
    }
    for (const auto& [pattern, rotation] : rotations) {
        const auto& [rule, rows] = rotation;
        const QString text =
            pattern.size() == 7 && rule.numbers.empty()
                ? WorkplaceText::tr("%1: the same every week, from %2: %3")
                      .arg(namesOf(rows), QLocale().dayName(rule.start.dayOfWeek()),
                           inWords(workplace, rule.steps))
                : WorkplaceText::tr("%1: the rotation %2").arg(namesOf(rows), inWords(workplace, rule.steps));
        habits.push_back(habitOfRule(Habit::Topic::Teams, u"rotation "_qs + rows.front()->name, text, rule));
    }
    return rotating;
}

void addTeams(const PastRosters& past, const std::set<PersonId>& rotating, Habits& habits) {
    constexpr std::size_t mostTeams = 1000;
    std::vector<std::vector<const PastRow*>> teams;
    for (const PastRow& row : past.rows) {
        if (row.hasStopped || past.days < 14) continue;
        const auto team =
            std::ranges::find_if(teams, [&](const auto& rows) { return agree(*rows.front(), row, 0, 8); });
        if (team != teams.end())
            team->push_back(&row);
        else if (teams.size() < mostTeams)
            teams.push_back({&row});
    }
    // Those who all work the same days of every week are just the day staff.
    std::erase_if(
        teams, [](const auto& rows) { return rows.size() < 2 || agree(*rows.front(), *rows.front(), 7, 1); });
    for (std::size_t at = 0; at < teams.size(); ++at) {
        const QString name = WorkplaceText::tr("Team %1").arg(at + 1);
        std::set<PersonId> members;
        for (const PastRow* row : teams[at]) members.insert(row->person);
        constexpr std::size_t mostKeptTogether = 8;
        const bool needsRule = !rotating.contains(*members.begin()) && members.size() <= mostKeptTogether;
        const auto adopt = [name, members, needsRule](Workplace& workplace, QDate from, bool isMust) {
            const SkillId team =
                workplace.skills.emplace_back(Skill{freshSkillId(workplace), name, false}).id;
            for (Person& person : workplace.people)
                if (members.contains(person.id)) person.skills.insert(team);
            const WorkRule together{
                .form = Form::Together, .bound = Bound::AtLeast, .people = {.groups = {team}}};
            if (needsRule) addRule(workplace, isMust ? together : together.weighing(important), from);
        };
        habits.push_back({Habit::Topic::Teams, u"team "_qs + teams[at].front()->name,
                          WorkplaceText::tr("%1 work together, as %2").arg(namesOf(teams[at]), name), adopt,
                          needsRule});
    }
}

}  // namespace rosterfront
