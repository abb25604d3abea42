#include "ui/document/period_sheet.h"

#include <map>
#include <set>

#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr int daysShownBefore = 5;

std::vector<CoverLine> coverLinesOf(const Problem& problem) {
    std::map<std::pair<int, int>, CoverLine> lines;
    for (int position = 0; position < std::ssize(problem.needs()); ++position) {
        const Need& need = problem.needs()[position];
        if (!problem.calendar().kind(need.shift).covers) continue;
        CoverLine& line = lines[{need.shift, need.skill.value_or(SkillIndex{-1})}];
        line.shift = need.shift;
        line.skill = need.skill;
        line.needs.resize(problem.days().size());
        line.needs[need.day] = position;
    }
    std::vector<CoverLine> ordered;
    ordered.reserve(lines.size());
    for (auto& [key, line] : lines) ordered.push_back(std::move(line));
    return ordered;
}

bool isHardBreach(const Breach& breach) {
    return breach.rule->isHard();
}

}  // namespace

SheetFrame::SheetFrame(const Workplace& workplace, int periodIndex)
    : period(periodProblem(workplace, periodIndex)),
      setup(workplace),
      shownDays(period.problem->days()),
      coverLines(coverLinesOf(*period.problem)) {
    setup.periods.clear();
    hasContracts =
        std::ranges::any_of(period.hours, [](const PeriodHours& hours) { return hours.target.has_value(); });
    // Both lists are in the same order.
    for (int position = 0; positions.size() < period.people.size(); ++position)
        if (setup.people[position].id == period.people[positions.size()]) positions.push_back(position);

    const std::optional<int> before = periodOn(workplace, workplace.periods[periodIndex].first.addDays(-1));
    if (before && workplace.periods[*before].roster)
        shownDays.first = std::max(Day{-daysShownBefore}, period.problem->calendar().knownDays().first);
}

PeriodSheet::PeriodSheet(std::shared_ptr<const SheetFrame> frame, const std::optional<StoredRoster>& roster)
    : frame_(std::move(frame)),
      hasRoster_(roster.has_value()),
      roster_(roster ? period().toRoster(*roster) : problem().emptyRoster()),
      cover_(problem(), roster_),
      breaches_(period().people.size()),
      scores_(period().people.size()),
      wishes_(period().people.size()),
      accounts_(period().people.size()) {
    for (PersonIndex person : problem().people()) check(person);
    sumUp();
}

void PeriodSheet::set(std::span<const Duty> cells) {
    std::set<PersonIndex> touched;
    for (const Duty& cell : cells) {
        cover_.remove(cell.person, cell.day, roster_.at(cell.person, cell.day));
        roster_.set(cell.person, cell.day, cell.shift);
        cover_.add(cell.person, cell.day, cell.shift);
        touched.insert(cell.person);
    }
    for (PersonIndex person : touched) check(person);
    sumUp();
}

void PeriodSheet::check(PersonIndex person) {
    if (hasRoster_) {
        RowAssessment row = assessRow(problem(), roster_, person);
        hardBreaches_ += static_cast<int>(std::ranges::count_if(row.breaches, isHardBreach) -
                                          std::ranges::count_if(breaches_[person], isHardBreach));
        breaches_[person] = std::move(row.breaches);
        scores_[person] = row.score;
    }
    accounts_[person] = period().account(person, roster_);
    WishCount& count = wishes_[person] = {};
    for (const RulePtr& rule : problem().person(person).rules) {
        if (rule->name() != "wish" || rule->checks(problem().calendar()) == 0) continue;
        ++count.all;
        if (std::ranges::find(breaches_[person], rule, &Breach::rule) == breaches_[person].end()) ++count.met;
    }
}

void PeriodSheet::sumUp() {
    measures_ = measure(problem(), cover_, scores_);
}

std::pair<Minutes, Minutes> PeriodSheet::overAndUnder() const {
    std::pair<Minutes, Minutes> sums{};
    for (const Account& account : accounts_)
        (account.over() > Minutes{0} ? sums.first : sums.second) += std::chrono::abs(account.over());
    return sums;
}

double PeriodSheet::leftToAgency(int need) const {
    const Need& details = problem().needs()[need];
    const auto day = setup().demand.byAgency.find(period().dateOf(details.day));
    if (day == setup().demand.byAgency.end() || !day->second.contains(period().shifts[details.shift]))
        return 0;
    ShiftDemand slot = day->second.at(period().shifts[details.shift]);
    return details.skill ? slot.bySkill[period().skills[*details.skill]] : slot.people;
}

Shift PeriodSheet::shownShift(PersonIndex person, Day day) const {
    if (hasRoster_ || day < 0) return problem().row(roster_, person)[day];
    const std::map<QDate, ShiftId>& pins = this->person(person).pins;
    const auto pin = pins.find(period().dateOf(day));
    return pin == pins.end() ? dayOff : period().shiftOf(pin->second);
}

QString PeriodSheet::coverName(Shift shift, std::optional<SkillIndex> skill) const {
    const QString name = nameOf(shiftType(shift));
    return skill ? QStringLiteral("%1 (%2)").arg(name, QString::fromStdString(problem().skillName(*skill)))
                 : name;
}

WishCount PeriodSheet::wishes() const {
    WishCount total;
    for (const WishCount& count : wishes_) {
        total.met += count.met;
        total.all += count.all;
    }
    return total;
}

bool PeriodSheet::concernsWholePeriod(const Breach& breach) const {
    return breach.fault.days == problem().days() && problem().days().size() > 1;
}

Severity PeriodSheet::severity(PersonIndex person, Day day) const {
    Severity worst = Severity::None;
    for (const Breach& breach : breaches_[person]) {
        if (!breach.fault.days.contains(day) || concernsWholePeriod(breach)) continue;
        if (breach.rule->isHard()) return Severity::Hard;
        worst = Severity::Soft;
    }
    return worst;
}

bool PeriodSheet::breaksHardRule(PersonIndex person) const {
    return std::ranges::any_of(breaches_[person], isHardBreach);
}

}  // namespace rosterfront
