#include "rosterfront/month.h"

#include "files/input/open_input.h"
#include "plan/statement.h"
#include "rules/assess.h"
#include "search/search.h"
#include "workplace/dates.h"
#include "workplace/edits.h"

namespace rosterfront::api {
namespace {

Cells cellsOf(const Problem& problem, const Roster& roster) {
    Cells cells;
    for (PersonIndex person : roster.people()) {
        std::vector<std::string>& row = cells.emplace_back();
        for (Shift shift : roster.row(person)) row.push_back(problem.calendar().kind(shift).code);
    }
    return cells;
}

Roster rosterOf(const Problem& problem, const Cells& cells) {
    std::map<std::string, Shift> shifts;
    for (Shift shift : problem.calendar().choices()) shifts[problem.calendar().kind(shift).code] = shift;
    const auto hasEveryDay = [&](const std::vector<std::string>& row) {
        return std::ssize(row) == problem.days().size();
    };
    if (std::ssize(cells) != problem.people().size() || !std::ranges::all_of(cells, hasEveryDay))
        throw std::runtime_error("A roster needs a row for each person and a cell for each day.");
    Roster roster = problem.emptyRoster();
    for (PersonIndex person : problem.people()) {
        for (Day day : problem.days()) {
            const auto shift = shifts.find(cells[person][day]);
            if (shift == shifts.end())
                throw std::runtime_error(problem.person(person).label + ", " +
                                         isoDate(problem.calendar().date(day)) + ": The shift code “" +
                                         cells[person][day] + "” is unknown.");
            roster.set(person, day, shift->second);
        }
    }
    return roster;
}

ScoredRoster scored(const Problem& problem, const Roster& roster) {
    const Assessment assessment = assess(problem, roster);
    const Measures& measures = assessment.measures;
    ScoredRoster result{cellsOf(problem, roster), assessment.keepsHardRules(), measures.coverage,
                        measures.fairness,        measures.satisfaction,       measures.penalty};
    for (const auto& [person, rule, fault] : assessment.breaches)
        result.violations.push_back({std::string(rule->name()), rule->isHard(), problem.person(person).label,
                                     problem.calendar().date(fault.days.first), fault.message.plain()});
    for (const TeamBreach& breach : assessment.teamBreaches)
        result.violations.push_back({std::string(breach.rule->name()), breach.rule->isHard(),
                                     labelsOf(problem, breach.cells), breach.date, breach.message.plain()});
    return result;
}

}  // namespace

struct Month::Parts {
    Workplace workplace;
    int position;
    PeriodProblem period;
    QStringList notices;
};

Month Month::open(const std::filesystem::path& file, const OpenOptions& options) {
    const QString path = QString::fromStdU16String(file.u16string());
    Input input = openInput(path);
    Workplace& workplace = input.workplace;
    if (input.kind == InputKind::DemandTable) setEqualPeople(workplace, std::max(0, options.staff));
    if (workplace.people.empty()) throw InputError(path, {}, u"There are no staff."_qs);
    const auto month = std::ranges::find_if(workplace.periods, [&](const Period& one) {
        if (options.period)
            return toDate(one.first) <= Date{*options.period} && Date{*options.period} <= toDate(one.last());
        const std::chrono::year_month_day first{toDate(one.first)};
        return options.month ? first.year() / first.month() == options.month : workplace.periods.size() == 1;
    });
    if (month == workplace.periods.end()) throw InputError(path, {}, u"Choose one of its months."_qs);
    const auto position = static_cast<int>(month - workplace.periods.begin());
    PeriodProblem period = periodProblem(workplace, position, Purpose::Planning);
    return Month(std::make_shared<const Parts>(
        Parts{std::move(workplace), position, std::move(period), input.notices}));
}

std::vector<std::string> Month::people() const {
    std::vector<std::string> labels;
    for (PersonIndex person : parts_->period.problem->people())
        labels.push_back(parts_->period.problem->person(person).label);
    return labels;
}

std::vector<std::chrono::year_month_day> Month::dates() const {
    std::vector<std::chrono::year_month_day> days;
    for (Day day : parts_->period.problem->days())
        days.emplace_back(parts_->period.problem->calendar().date(day));
    return days;
}

std::vector<std::string> Month::notices() const {
    std::vector<std::string> lines;
    for (const QString& notice : parts_->notices) lines.push_back(notice.toStdString());
    return lines;
}

std::optional<Cells> Month::roster() const {
    const std::optional<StoredRoster>& stored = parts_->workplace.periods[parts_->position].roster;
    if (!stored) return {};
    return cellsOf(*parts_->period.problem, parts_->period.toRoster(*stored));
}

Plan Month::plan(const PlanOptions& options) const {
    const Problem& problem = *parts_->period.problem;
    const SearchOptions limits{.seconds = options.generations ? std::nullopt : std::optional(options.seconds),
                               .generations = options.generations,
                               .seed = options.seed};
    const Front front = search(problem, limits, options.stop).front;
    Plan result{scored(problem, *front.suggested.roster)};
    for (const Candidate& candidate : front.rosters)
        result.front.push_back(scored(problem, *candidate.roster));
    return result;
}

ScoredRoster Month::score(const Cells& cells) const {
    const Problem& problem = *parts_->period.problem;
    return scored(problem, rosterOf(problem, cells));
}

std::vector<Hours> Month::hours(const Cells& cells) const {
    const PeriodProblem& period = parts_->period;
    Workplace worked = parts_->workplace;
    worked.periods[parts_->position].roster = period.toStored(rosterOf(*period.problem, cells));
    std::vector<Hours> lines;
    for (const std::string& label : people()) lines.push_back({label});
    for (const StatementLine& line : statementOf(worked, Range<int>::only(parts_->position)))
        if (const std::optional<PersonIndex> person = period.indexOf(line.person))
            lines[*person] = {lines[*person].person,
                              line.account.due,
                              line.account.worked,
                              line.account.credited,
                              line.account.balance(),
                              static_cast<int>(line.load.nights),
                              static_cast<int>(line.load.weekends),
                              static_cast<int>(line.load.holidays)};
    return lines;
}

}  // namespace rosterfront::api
