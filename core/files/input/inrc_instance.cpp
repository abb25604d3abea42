#include "files/input/inrc_instance.h"

#include <QRegularExpression>

#include "files/input/inrc_text.h"
#include "files/input_error.h"
#include "files/require_valid.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

/// Says the competition's constraints as ordinary rules, with its weights.
class InrcWorkplace {
public:
    explicit InrcWorkplace(InrcText text) : text_(std::move(text)) {}

    Workplace make() && {
        workplace_.periods = {{.first = firstDate, .days = 7 * text_.weeks}};
        workplace_.cycle = {std::min(text_.weeks, Cycle::mostWeeks), firstDate};
        workplace_.scoresPlainly = true;
        workplace_.missingWeight = belowOptimum;
        workplace_.surplusWeight = 0;
        workplace_.goals.fairness = FairnessKind::People;
        addShifts();
        addPeople();
        for (int contract = 0; contract < std::ssize(text_.contracts); ++contract) addContract(contract);
        addRequirements();
        addHistory();
        for (const auto& [day, nurse, shift] : text_.requests)
            workplace_.people[nurse].wishes[firstDate.addDays(day)].push_back(
                {false, shift ? std::optional(shiftAt(*shift)) : std::nullopt, requestRefused});
        return std::move(workplace_);
    }

private:
    static inline const QDate firstDate{2024, 1, 1};
    static constexpr int belowOptimum = 30;
    static constexpr int dayOfShiftRun = 15;
    static constexpr int dayOfRun = 30;
    static constexpr int requestRefused = 10;
    static constexpr int splitWeekend = 30;
    static constexpr int shiftOfTotal = 20;
    static constexpr int weekendTooMany = 30;

    static ShiftId shiftAt(int position) { return ShiftId{position + 1}; }
    static SkillId skillAt(int position) { return SkillId{position + 1}; }
    SkillId groupOf(int contract) const { return skillAt(static_cast<int>(text_.skills.size()) + contract); }

    /// A run that is too short breaks one rule for each day that it lacks.
    void addRuns(InrcText::Limits limits, const ShiftChoice& shifts, const PeopleChoice& people, int weight) {
        WorkRule rule{
            .form = Form::Run, .number = limits.most, .shifts = shifts, .weight = weight, .people = people};
        workplace_.rules.push_back(rule);
        rule.bound = Bound::AtLeast;
        for (rule.number = 2; rule.number <= limits.least; ++rule.number) workplace_.rules.push_back(rule);
    }

    /// The file has no times. These are eight hours each, spread over the day so that none overlaps the next
    /// day's.
    void addShifts() {
        const auto count = static_cast<int>(text_.shifts.size());
        WorkRule successions{.form = Form::Successions};
        for (int position = 0; position < count; ++position) {
            const InrcText::ShiftType& shift = text_.shifts[position];
            const QTime start(6 + 16 * position / std::max(1, count - 1), 0);
            workplace_.shifts.push_back({shiftAt(position),
                                         shift.name,
                                         shift.name,
                                         usualShiftColour(position),
                                         {{start, start.addSecs(8 * 3600)}},
                                         shift.name == u"Night"});
            for (int next : shift.barredNext)
                successions.successions.emplace(shiftAt(position), shiftAt(next));
            addRuns(shift.inARow, ShiftChoice::only(shiftAt(position)), PeopleChoice::everyone(),
                    dayOfShiftRun);
        }
        workplace_.rules.push_back(successions);
    }

    void addPeople() {
        ShiftChoice inNoPost = ShiftChoice::anyWork();
        for (const QString& name : text_.skills) {
            workplace_.skills.push_back({.id = freshSkillId(workplace_), .name = name, .isPost = true});
            inNoPost.posts.insert(workplace_.skills.back().id);
        }
        workplace_.rules.push_back({.shifts = inNoPost});
        for (const InrcText::Contract& contract : text_.contracts)
            workplace_.skills.push_back({freshSkillId(workplace_), contract.name, false});
        for (const InrcText::Nurse& nurse : text_.nurses) {
            Person person{.id = PersonId{static_cast<int>(workplace_.people.size()) + 1},
                          .name = nurse.name,
                          .skills = {groupOf(nurse.contract)}};
            for (int skill : nurse.skills) person.skills.insert(skillAt(skill));
            workplace_.people.push_back(std::move(person));
        }
    }

    void addContract(int position) {
        const InrcText::Contract& contract = text_.contracts[position];
        const PeopleChoice people{.groups = {groupOf(position)}};
        addRuns(contract.daysInARow, ShiftChoice::anyWork(), people, dayOfRun);
        addRuns(contract.daysOffInARow, ShiftChoice::off(), people, dayOfRun);
        const auto addCount = [&](WorkRule rule, int InrcText::History::*soFar) {
            rule.people = people;
            for (std::size_t nurse = 0; nurse < text_.nurses.size(); ++nurse)
                if (const int had = text_.nurses[nurse].history.value().*soFar;
                    had > 0 && text_.nurses[nurse].contract == position)
                    rule.numbers[workplace_.people[nurse].id] = std::max(0, rule.number - had);
            workplace_.rules.push_back(std::move(rule));
        };
        addCount({.bound = Bound::AtLeast, .number = contract.shifts.least, .weight = shiftOfTotal},
                 &InrcText::History::shifts);
        addCount({.number = contract.shifts.most, .weight = shiftOfTotal}, &InrcText::History::shifts);
        addCount({.number = contract.mostWeekends, .measure = Measure::Weekends, .weight = weekendTooMany},
                 &InrcText::History::weekends);
        if (contract.wholeWeekends)
            workplace_.rules.push_back(
                {.form = Form::WholeWeekends, .weight = splitWeekend, .people = people});
    }

    /// The optimum is the demand, and the minimum a must. Every post has a line, so that anyone may be
    /// planned in it.
    void addRequirements() {
        DayDemand nobody;
        for (const ShiftType& shift : workplace_.shifts)
            for (int skill = 0; skill < text_.skills.size(); ++skill)
                nobody[shift.id].bySkill[skillAt(skill)] = 0;
        workplace_.demand.weekly.initial.fill(nobody);
        std::map<std::tuple<int, int, int>, std::set<QDate>> minimums;
        for (const auto& [day, shift, skill, minimum, optimum] : text_.requirements) {
            workplace_.demand.exceptions[firstDate.addDays(day)][shiftAt(shift)].bySkill[skillAt(skill)] =
                optimum;
            if (minimum > 0) minimums[{shift, skill, minimum}].insert(firstDate.addDays(day));
        }
        for (const auto& [key, dates] : minimums) {
            const auto [shift, skill, minimum] = key;
            workplace_.rules.push_back({.form = Form::Cover,
                                        .bound = Bound::AtLeast,
                                        .number = minimum,
                                        .shifts = ShiftChoice::only(shiftAt(shift)),
                                        .days = {.dates = dates},
                                        .post = skillAt(skill)});
        }
    }

    /// Days that end in the history's runs, with something else before each run.
    void addHistory() {
        Period prelude{.days = 2, .roster = StoredRoster{}};
        for (const InrcText::Nurse& nurse : text_.nurses)
            prelude.days = std::max(
                {prelude.days, nurse.history.value().daysWorked + 1, nurse.history.value().daysOff + 1});
        prelude.first = firstDate.addDays(-prelude.days);
        for (std::size_t nurse = 0; nurse < text_.nurses.size(); ++nurse) {
            const InrcText::History& history = text_.nurses[nurse].history.value();
            std::vector<Assignment> row(prelude.days);
            const int last = history.lastShift.value_or(0);
            std::fill_n(row.rbegin(), history.daysWorked, shiftAt(last == 0 ? 1 : 0));
            std::fill_n(row.rbegin(), history.ofThatShift, shiftAt(last));
            if (history.daysOff > 0) row.rbegin()[history.daysOff] = shiftAt(0);
            prelude.roster.value()[workplace_.people[nurse].id] = std::move(row);
        }
        workplace_.prelude = std::move(prelude);
    }

    InrcText text_;
    Workplace workplace_;
};

}  // namespace

bool isInrcInstance(const TextFile& file) {
    static const QRegularExpression start(uR"(^\h*SCENARIO\h*=.*\s+WEEKS\h*=)"_qs,
                                          QRegularExpression::MultilineOption |
                                              QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::UseUnicodePropertiesOption);
    return file.text.contains(start);
}

Workplace readInrcInstance(const TextFile& file, QStringList& notices) {
    Workplace workplace = InrcWorkplace(parseInrc(file, notices)).make();
    requireValid(workplace, file.path);
    return workplace;
}

}  // namespace rosterfront
