#include "workplace/assignments.h"

#include <algorithm>

#include "workplace/choosing.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

std::vector<Stint> postsAskedFor(const Workplace& workplace) {
    if (std::ranges::none_of(workplace.skills, &Skill::isPost)) return {};
    std::set<std::pair<ShiftId, SkillId>> demanded;
    forEachDayDemand(workplace.demand, [&](const DayDemand& day) {
        for (const auto& [shift, demand] : day)
            for (const auto& [skill, heads] : demand.bySkill) demanded.emplace(shift, skill);
    });
    std::vector<Stint> stints;
    for (const ShiftType& shift : workplace.shifts) {
        for (const Skill& skill : workplace.skills) {
            const auto asks = [&](const WorkRule& rule) {
                return isOnTeam(rule.form) && rule.isOn && rule.post == skill.id &&
                       (rule.where == Where::Hours || chooses(workplace, rule.shifts, shift.id));
            };
            if (shift.covers && skill.isPost &&
                (demanded.contains({shift.id, skill.id}) || std::ranges::any_of(workplace.rules, asks)))
                stints.push_back({shift.id, skill.id});
        }
    }
    return stints;
}

/// Shifts may share a handover, but nobody works two at once. A call from home goes with anything.
bool fitOneDate(const ShiftType& one, const ShiftType& other) {
    if (one.call != OnCall::No || other.call != OnCall::No) return true;
    const ShiftTimes& first = one.times.initial;
    const ShiftTimes& second = other.times.initial;
    return 2 * overlapOf(first, second) < std::min(clockLength(first), clockLength(second));
}

template <class Word>
QStringList spelt(const Workplace& workplace, Assignment assignment, Word word) {
    QStringList parts;
    for (const Stint& stint : stintsInOrder(workplace, assignment)) {
        parts << word(*findById(workplace.shifts, stint.shift));
        if (stint.post) parts.back() += u'/' + findById(workplace.skills, *stint.post)->name.simplified();
    }
    return parts;
}

/// Its first letters, or else its first and one that no other post has in that place: "L4" for "Level 4".
QString briefPost(const Workplace& workplace, const Skill& post) {
    QString name = post.name.simplified();
    const auto isOwn = [&](const auto& brief) {
        return std::ranges::none_of(workplace.skills, [&](const Skill& other) {
            return other.isPost && other.id != post.id && brief(other.name.simplified()) == brief(name);
        });
    };
    constexpr int letters = 3;
    if (name.size() != name.toUcs4().size()) return name;
    if (const auto start = [](const QString& text) { return text.left(letters); }; isOwn(start))
        return start(name);
    for (qsizetype at = letters; at < name.size(); ++at)
        if (const auto ends = [at](const QString& text) -> QString { return text.left(1) + text.mid(at, 1); };
            !name[at].isSpace() && isOwn(ends))
            return ends(name);
    return name;
}

}  // namespace

bool combines(const Workplace& workplace, const WorkRule& rule, const Stint& one, const Stint& other) {
    const auto inOrder = [&](const Stint& first, const Stint& second) {
        return chooses(workplace, rule.shifts, Assignment::of({first})) &&
               chooses(workplace, rule.secondShifts, Assignment::of({second}));
    };
    if (one.shift == other.shift) return false;
    return (inOrder(one, other) || inOrder(other, one)) &&
           fitOneDate(*findById(workplace.shifts, one.shift), *findById(workplace.shifts, other.shift));
}

std::vector<Assignment> offeredAssignments(const Workplace& workplace) {
    std::vector<Stint> stints;
    stints.reserve(workplace.shifts.size());
    for (const ShiftType& shift : workplace.shifts) stints.push_back({shift.id});
    std::ranges::copy(postsAskedFor(workplace), std::back_inserter(stints));
    std::vector<Assignment> offered;
    offered.reserve(stints.size());
    for (const Stint& stint : stints) offered.push_back(Assignment::of({stint}));
    std::vector<const WorkRule*> rules;
    for (const WorkRule& rule : workplace.rules)
        if (rule.form == Form::SecondDuty && rule.isOn) rules.push_back(&rule);
    // Past the limit, `validate` has seen enough.
    for (auto one = stints.begin();
         one != stints.end() && !rules.empty() && std::ssize(offered) <= mostShiftKinds; ++one)
        for (auto other = one + 1; other != stints.end(); ++other)
            if (std::ranges::any_of(
                    rules, [&](const WorkRule* rule) { return combines(workplace, *rule, *one, *other); }))
                offered.push_back(Assignment::of({*one, *other}));
    return offered;
}

bool exists(const Workplace& workplace, Assignment assignment) {
    if (assignment.isPlain()) return assignment == noShift || findById(workplace.shifts, assignment.shift());
    const std::vector<Stint> stints = assignment.stints();
    return (stints.size() == 1 || (stints.size() == 2 && stints[0].shift != stints[1].shift)) &&
           std::ranges::all_of(stints, [&](const Stint& stint) {
               return findById(workplace.shifts, stint.shift) &&
                      (!stint.post || findById(workplace.skills, *stint.post));
           });
}

std::optional<Assignment> bothOf(Assignment one, Assignment other) {
    if (one.stints().size() != 1 || other.stints().size() != 1 || one.shift() == other.shift()) return {};
    return Assignment::of({one.stints()[0], other.stints()[0]});
}

std::vector<Stint> stintsInOrder(const Workplace& workplace, Assignment assignment) {
    std::vector<Stint> stints = assignment.stints();
    std::ranges::stable_sort(stints, {}, [&](const Stint& stint) {
        const ShiftType& shift = *findById(workplace.shifts, stint.shift);
        return std::pair{shift.times.initial.start, shift.call != OnCall::No};
    });
    return stints;
}

QString codeOf(const Workplace& workplace, Assignment assignment) {
    return spelt(workplace, assignment, [](const ShiftType& shift) { return shift.code; }).join(u'+');
}

QString nameOf(const Workplace& workplace, Assignment assignment) {
    return spelt(workplace, assignment, [](const ShiftType& shift) { return shift.title(); }).join(u" + ");
}

std::pair<QString, QString> briefCodesOf(const Workplace& workplace, Assignment assignment) {
    QStringList shifts;
    QStringList posts;
    for (const Stint& stint : stintsInOrder(workplace, assignment)) {
        shifts << findById(workplace.shifts, stint.shift)->code;
        posts << (stint.post ? briefPost(workplace, *findById(workplace.skills, *stint.post)) : u"–"_qs);
    }
    return {shifts.join(u'+'), posts.count(u"–"_qs) == posts.size() ? QString() : posts.join(u'+')};
}

}  // namespace rosterfront
