#include "ui/mend/plan_finder.h"

#include "plan/stand_ins.h"

namespace rosterfront {

PlanFinder::PlanFinder(QObject* parent) : QObject(parent) {
    connect(&solver_, &Solver::finished, this, &PlanFinder::take);
    connect(&solver_, &Solver::failed, this, &PlanFinder::failed);
}

void PlanFinder::start(std::shared_ptr<const Problem> problem, Repair repair, std::vector<Duty> settled) {
    problem_ = std::move(problem);
    repair_ = std::move(repair);
    settled_ = std::move(settled);
    plans_ = 0;
    findNext();
}

void PlanFinder::findNext() {
    const double cells = 1.0 * problem_->people().size() * problem_->days().size();
    solver_.start(
        [problem = problem_, settled = settled_](SearchOptions& /*options*/) {
            return std::make_shared<const Problem>(withSettled(*problem, settled));
        },
        {.seconds = 1.2 + cells / 5000, .repair = repair_});
}

void PlanFinder::take(const SearchResult& result) {
    constexpr int mostPlans = 3;
    const Roster& plan = *result.front.suggested.roster;
    const Roster& original = *repair_.roster;
    const std::size_t hardBreaches = assess(*problem_, plan).hardBreaches().size();
    if (plans_++ == 0) hardBreaches_ = hardBreaches;
    if (hardBreaches > hardBreaches_) return emit finished();
    emit found(plan);
    const std::optional<PersonIndex> helper = mainHelperIn(*problem_, original, plan, settled_);
    if (!helper || plans_ == mostPlans) return emit finished();
    for (Day day : original.days()) settled_.push_back({*helper, day, original.at(*helper, day)});
    findNext();
}

}  // namespace rosterfront
