#include "ui/document/period_sheet.h"

#include <map>
#include <set>

#include "workplace/assignments.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr int daysShownBefore = 5;

}  // namespace

SheetFrame::SheetFrame(const Workplace& workplace, int periodIndex)
    : period(periodProblem(workplace, periodIndex)),
      setup(workplace),
      shownDays(period.problem->days()),
      coverLines(coverLinesOf(workplace, period)) {
    for (Assignment choice : period.shifts) briefCodes.push_back(briefCodesOf(workplace, choice));
    hasPosts = std::ranges::any_of(briefCodes, [](const auto& codes) { return !codes.second.isEmpty(); });
    setup.periods.clear();
    hasContracts =
        std::ranges::any_of(period.hours, [](const PeriodHours& hours) { return hours.target.has_value(); });
    hasCarryOver = std::ranges::any_of(
        period.hours, [](const PeriodHours& hours) { return hours.opening.before != Minutes{0}; });
    // Both lists are in the same order.
    for (int position = 0; positions.size() < period.people.size(); ++position)
        if (setup.people[position].id == period.people[positions.size()]) positions.push_back(position);

    const std::optional<int> before = periodOn(workplace, workplace.periods[periodIndex].first.addDays(-1));
    if (before ? workplace.periods[*before].roster.has_value() : workplace.prelude.has_value())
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
        hardBreaches_ += countBreaches(row.breaches).hard - countBreaches(breaches_[person]).hard;
        breaches_[person] = std::move(row.breaches);
        scores_[person] = row.score;
    }
    accounts_[person] = period().account(person, roster_);
    const auto all =
        static_cast<int>(std::ranges::count_if(problem().person(person).rules, [&](const RulePtr& rule) {
            return rule->isWish() && rule->checks(problem().calendar()) > 0;
        }));
    wishes_[person] = {all - countBreaches(breaches_[person]).wishesRefused, all};
}

void PeriodSheet::sumUp() {
    measures_ = measure(problem(), cover_, scores_);
    if (hasRoster_) failedTeamChecks_ = rosterfront::failedTeamChecks(problem(), cover_);
    brokenMusts_ = static_cast<int>(std::ranges::count(
        failedTeamChecks_, Need::Role::Must, [this](int need) { return problem().needs()[need].role; }));
}

std::pair<Minutes, Minutes> PeriodSheet::overAndUnder() const {
    std::pair<Minutes, Minutes> sums{};
    for (const Account& account : accounts_) {
        sums.first += account.overtime();
        sums.second += account.overtime() - account.over();
    }
    return sums;
}

double PeriodSheet::leftToAgency(int need) const {
    const Need& details = problem().needs()[need];
    if (details.team && !details.isSlot()) return 0;
    const auto day = setup().demand.byAgency.find(period().dateOf(details.day));
    if (day == setup().demand.byAgency.end()) return 0;
    const std::optional<ShiftId> demanded =
        details.team ? lineOf(need).demanded : period().shifts[details.shift].shift();
    if (!demanded || !day->second.contains(*demanded)) return 0;
    ShiftDemand slot = day->second.at(*demanded);
    return details.skill ? slot.bySkill[period().skills[*details.skill]] : slot.people;
}

std::vector<int> PeriodSheet::teamChecksFailedBy(PersonIndex person, Day day) const {
    std::vector<int> needs;
    if (failedTeamChecks_.empty() || !problem().days().contains(day)) return needs;
    problem().forEachSupply(person, day, roster_.at(person, day), [&](int need, Staffing amount) {
        if (amount < 0 && cover_.missing(need) > 0) needs.push_back(need);
    });
    return needs;
}

Shift PeriodSheet::shownShift(PersonIndex person, Day day) const {
    if (hasRoster_ || day < 0) return problem().row(roster_, person)[day];
    const std::map<QDate, Assignment>& pins = this->person(person).pins;
    const auto pin = pins.find(period().dateOf(day));
    return pin == pins.end() ? dayOff : period().shiftOf(pin->second);
}

QString PeriodSheet::coverName(int need) const {
    return QString::fromStdString(nameOfNeed(problem(), problem().needs()[need]));
}

const CoverLine& PeriodSheet::lineOf(int need) const {
    static const CoverLine none;
    const auto found = std::ranges::find_if(frame_->coverLines, [&](const CoverLine& line) {
        return std::ranges::count(line.needs[problem().needs()[need].day], need) > 0;
    });
    return found == frame_->coverLines.end() ? none : *found;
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
    for (int need : teamChecksFailedBy(person, day)) {
        if (problem().needs()[need].role == Need::Role::Must) return Severity::Hard;
        worst = Severity::Soft;
    }
    for (const Breach& breach : breaches_[person]) {
        if (!breach.fault.days.contains(day) || concernsWholePeriod(breach)) continue;
        if (breach.rule->isHard()) return Severity::Hard;
        worst = Severity::Soft;
    }
    return worst;
}

bool PeriodSheet::breaksHardRule(PersonIndex person) const {
    return countBreaches(breaches_[person]).hard > 0;
}

}  // namespace rosterfront
