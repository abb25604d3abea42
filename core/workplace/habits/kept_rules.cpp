#include "workplace/choosing.h"
#include "workplace/habits/habit.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

/// Fewer cases say nothing.
constexpr qsizetype fewestCases = 8;

/// A rule counts as nearly kept with one exception in so many cases.
qsizetype exceptionsAllowed(qsizetype cases) {
    return cases / 25;
}

class RuleFinder {
public:
    RuleFinder(const Workplace& workplace, PastRosters past, const std::set<PersonId>& rotating,
               Habits& habits)
        : workplace_(workplace),
          past_(std::move(past)),
          people_{.people = rotating, .allBut = true},
          habits_(habits) {
        std::erase_if(past_.rows, [&](const PastRow& row) { return rotating.contains(row.person); });
    }

    void find() {
        using enum RuleKind;
        const auto works = [](const PastRow& row, int day) { return row.works(day); };
        const auto isNight = [this](const PastRow& row, int day) {
            return chooses(workplace_, ShiftChoice::anyNight(), row.cells[day]);
        };
        const auto isOff = [](const PastRow& row, int day) { return !row.works(day); };
        const std::vector<Run> work = runsOf(works);
        const std::vector<Run> nights = runsOf(isNight);
        addMost(MostDaysInARow, lengthsOf(work, false), 14);
        addMost(MostNightsInARow, lengthsOf(nights, false), 7);
        addLeast(FewestDaysInARow, lengthsOf(work, true), 2);
        addLeast(FewestDaysOffInARow, lengthsOf(runsOf(isOff), true), 2);
        addLeast(RestAfterNights, restsAfter(nights), 1);
        addWeekends();
        addSuccessions();
        for (const ShiftType& shift : workplace_.shifts) addLeadIn(shift);
    }

private:
    struct Run {
        const PastRow* row;
        int first;
        int end;
    };

    template <class Holds>
    std::vector<Run> runsOf(Holds holds) const {
        std::vector<Run> runs;
        for (const PastRow& row : past_.rows) {
            for (int day = 0; day < past_.days; ++day) {
                if (!holds(row, day)) continue;
                if (runs.empty() || runs.back().row != &row || runs.back().end != day)
                    runs.push_back({&row, day, day});
                ++runs.back().end;
            }
        }
        return runs;
    }

    /// A run at the edge of the rosters or of leave may have been cut short.
    std::vector<int> lengthsOf(const std::vector<Run>& runs, bool onlyWhole) const {
        std::vector<int> lengths;
        for (const auto& [row, first, end] : runs)
            if (!onlyWhole || (first > 0 && end < past_.days && !row->isAway[first - 1] && !row->isAway[end]))
                lengths.push_back(end - first);
        return lengths;
    }

    std::vector<int> restsAfter(const std::vector<Run>& nights) const {
        std::vector<int> rests;
        for (const auto& [row, first, end] : nights) {
            int next = end;
            while (next < past_.days && !row->works(next)) ++next;
            if (next < past_.days) rests.push_back(next - end);
        }
        return rests;
    }

    void add(WorkRule rule, qsizetype exceptions, const QString& key) const {
        rule.people = people_;
        QString sentence = inWords(workplace_, rule);
        if (!people_.people.empty()) sentence = WorkplaceText::tr("%1, outside rotations").arg(sentence);
        habits_.push_back(habitOfRule(
            Habit::Topic::Rules, u"rule "_qs + key,
            exceptions == 0
                ? WorkplaceText::tr("%1 (no exception so far)").arg(sentence)
                : WorkplaceText::tr("%1 (exceptions so far: %2)").arg(sentence, QString::number(exceptions)),
            rule.weighing(important)));
    }
    void add(RuleKind kind, int number, qsizetype exceptions) const {
        add(namedRule(kind, number), exceptions, QLatin1String(ruleKindNames[static_cast<int>(kind)]));
    }

    void addMost(RuleKind kind, std::vector<int> lengths, int highest) const {
        if (std::ssize(lengths) < fewestCases || past_.days < 14) return;
        std::ranges::sort(lengths, std::greater{});
        const int most = lengths[exceptionsAllowed(std::ssize(lengths))];
        if (most <= highest)
            add(kind, most, std::ranges::count_if(lengths, [most](int length) { return length > most; }));
    }

    void addLeast(RuleKind kind, std::vector<int> lengths, int lowest) const {
        if (std::ssize(lengths) < fewestCases || past_.days < 14) return;
        std::ranges::sort(lengths);
        // Longer ones come from rotations and from few duties, and are no rule.
        const int least = std::min(2, lengths[exceptionsAllowed(std::ssize(lengths))]);
        if (least >= lowest)
            add(kind, least, std::ranges::count_if(lengths, [least](int length) { return length < least; }));
    }

    void addWeekends() const {
        if (workplace_.weekendLength != 2) return;
        qsizetype worked = 0;
        qsizetype split = 0;
        std::vector<int> inARow;
        for (const PastRow& row : past_.rows) {
            bool goesOn = false;
            for (int day = (workplace_.weekendStart - past_.first.dayOfWeek() + 7) % 7; day + 1 < past_.days;
                 day += 7) {
                const bool works = row.works(day) || row.works(day + 1);
                worked += int{works};
                split +=
                    int{row.works(day) != row.works(day + 1) && !row.isAway[day] && !row.isAway[day + 1]};
                if (works && !goesOn) inARow.push_back(0);
                if (works) ++inARow.back();
                goesOn = works;
            }
        }
        if (worked >= fewestCases && split <= exceptionsAllowed(worked))
            add(RuleKind::WholeWeekends, 0, split);
        addMost(RuleKind::WeekendsInARow, inARow, std::min(3, past_.days / 7 - 2));
    }

    /// Those that never came, though chance would have had the same people work them several times.
    void addSuccessions() const {
        std::map<std::pair<ShiftId, ShiftId>, double> expected;
        std::set<std::pair<ShiftId, ShiftId>> seen;
        for (const PastRow& row : past_.rows) {
            std::map<ShiftId, double> firsts;
            std::map<ShiftId, double> seconds;
            double pairs = 0;
            for (int day = 0; day + 1 < past_.days; ++day) {
                if (!row.works(day) || !row.works(day + 1)) continue;
                seen.emplace(row.cells[day].shift(), row.cells[day + 1].shift());
                ++firsts[row.cells[day].shift()];
                ++seconds[row.cells[day + 1].shift()];
                ++pairs;
            }
            for (const auto& [first, firstCount] : firsts)
                for (const auto& [second, secondCount] : seconds)
                    expected[{first, second}] += firstCount * secondCount / pairs;
        }
        WorkRule rule{.form = Form::Successions};
        for (const auto& [pair, count] : expected)
            if (count >= 5 && pair.first != pair.second && !seen.contains(pair))
                rule.successions.insert(pair);
        if (!rule.successions.empty()) add(rule, 0, u"successions"_qs);
    }

    /// Where two runs of a shift in three follow on one other shift, and that is twice what chance would
    /// give.
    void addLeadIn(const ShiftType& shift) const {
        std::map<ShiftId, int> before;
        std::map<ShiftId, int> anyDay;
        int starts = 0;
        int days = 0;
        for (const PastRow& row : past_.rows) {
            for (int day = 1; day < past_.days && row.shifts.contains(shift.id); ++day) {
                const ShiftId eve = row.cells[day - 1].shift();
                if (row.isAway[day - 1] || eve == shift.id) continue;
                const int isStart{row.cells[day].shift() == shift.id};
                ++anyDay[eve];
                ++days;
                before[eve] += isStart;
                starts += isStart;
            }
        }
        if (starts < 2 * fewestCases) return;
        const auto [usual, times] =
            *std::ranges::max_element(before, {}, &std::pair<const ShiftId, int>::second);
        if (usual == noShift || 3 * times < 2 * starts || 1.0 * times / starts < 2.0 * anyDay[usual] / days)
            return;
        const QString name = WorkplaceText::tr("%1 comes after a day of %2")
                                 .arg(shift.title(), findById(workplace_.shifts, usual)->title());
        PeopleChoice withBoth;
        for (const PastRow& row : past_.rows)
            if (row.shifts.contains(usual) && row.shifts.contains(shift.id))
                withBoth.people.insert(row.person);
        const WorkRule rule{
            .form = Form::BarredSequence,
            .steps = {{.shifts = {usual, shift.id}, .allBut = true}, ShiftChoice::only(shift.id)},
            .weight = niceToHave,
            .people = withBoth,
            .name = name};
        habits_.push_back(habitOfRule(Habit::Topic::Rules, u"rule lead-in "_qs + shift.code,
                                      WorkplaceText::tr("%1 (%2 times of %3)")
                                          .arg(name, QString::number(times), QString::number(starts)),
                                      rule));
    }

    const Workplace& workplace_;
    PastRosters past_;
    PeopleChoice people_;
    Habits& habits_;
};

}  // namespace

void addKeptRules(const Workplace& workplace, const PastRosters& past, const std::set<PersonId>& rotating,
                  Habits& habits) {
    RuleFinder(workplace, past, rotating, habits).find();
}

}  // namespace rosterfront
