#include "plan/team_needs.h"

#include <algorithm>
#include <cmath>

#include "plan/barred_choices.h"
#include "plan/needs.h"
#include "plan/scopes.h"
#include "workplace/choosing.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

using Amounts = std::shared_ptr<const std::vector<int>>;

/// A band is checked hour by hour, and this many hours weigh as much as a shift does.
constexpr double hoursOfOneCheck = 4;
/// In missing weights. The next period's must is not broken yet, but it comes before a gap in this one.
constexpr double mustAhead = 20;

double checksIn(const Scope& scope) {
    return scope.time ? inMinutes(scope.time->second - scope.time->first) / 60 / hoursOfOneCheck : 1;
}

DayRange daysAround(const PeriodFrame& frame) {
    return {Day{-1}, frame.calendar.days().limit + 1};
}

/// On the day that it is shown under, or on a day ahead if one has a part in it.
Need teamNeed(const PeriodFrame& frame, Day day, TeamCheck check, double demand, double weight) {
    const Calendar& calendar = frame.calendar;
    const Scope& scope = *check.scope;
    const Day last = std::min(scope.cells.empty() ? day : scope.cells.back().day, calendar.days().last());
    const bool isAhead = last >= calendar.period().limit;
    Need need{.day = isAhead ? last : std::clamp(day, Day{0}, calendar.period().last()),
              .shift = dayOff,
              .demand = demand,
              .missingWeight = weight,
              .surplusWeight = 0,
              .spareSize = 0};
    if (scope.time) {
        need.size = inMinutes(scope.time->second - scope.time->first) / inMinutes(calendar.usualShift());
        // Whole weights let a bound be rounded up.
        need.missingWeight = std::ceil(weight * checksIn(scope));
    }
    if (isAhead) need.missingWeight *= weightAhead;
    need.team = std::move(check);
    return need;
}

/// Those whom an agency sends on the scope's shifts are there too.
double agencyIn(const PeriodFrame& frame, const Scope& scope, std::optional<SkillId> skill) {
    double heads = 0;
    for (const auto& [day, shift] : scope.cells)
        if (frame.layout.shifts[shift].isPlain())
            heads += headsLeftToAgency(frame.workplace, frame.dateOf(day), frame.layout.shifts[shift].shift(),
                                       skill);
    return heads;
}

std::vector<Need> bandNeedsOf(const PeriodFrame& frame) {
    const Workplace& workplace = frame.workplace;
    std::vector<Need> needs;
    if (workplace.bands.empty()) return needs;
    std::vector<DayDemand> demands;
    for (Day day : daysAround(frame)) demands.push_back(demandOn(workplace, frame.dateOf(day)));
    for (int position = 0; position < std::ssize(workplace.bands); ++position) {
        const Band& band = workplace.bands[position];
        const auto rule = std::make_shared<const TeamRule>(
            Terms{.strength = Strength::Soft, .origin = encodeOrigin({Origin::Source::Band, position})},
            TeamRule::Statement{.form = TeamRule::Form::Demand});
        for (Day day : daysAround(frame)) {
            const ShiftDemand& demand = demands[day + 1][band.id];
            if (demand.people == 0) continue;
            const double left = demand.people - headsLeftToAgency(workplace, frame.dateOf(day), band.id);
            for (const auto& scope : Scopes(frame, {}).present(day, band.start, band.end)) {
                Need& need = needs.emplace_back(
                    teamNeed(frame, day, {rule, scope}, std::max(0.0, left - agencyIn(frame, *scope, {})),
                             demand.missingWeight.value_or(workplace.missingWeight)));
                if (!workplace.scoresPlainly) need.shortages = shortagesOf(need, demand.people);
            }
        }
    }
    return needs;
}

TeamRule::Form teamFormOf(Form form) {
    switch (form) {
        case Form::Link:
            return TeamRule::Form::Link;
        case Form::Ratio:
            return TeamRule::Form::Ratio;
        case Form::Together:
            return TeamRule::Form::Together;
        default:
            return TeamRule::Form::Cover;
    }
}

/// The checks that one rule on the team makes.
class RuleNeeds {
public:
    RuleNeeds(const PeriodFrame& frame, const FramedRule& framed, std::vector<Need>& needs)
        : frame_(frame),
          framed_(framed),
          rule_(*framed.rule),
          people_(chosen(rule_.people)),
          others_(chosen(rule_.others)),
          needs_(needs) {}

    void add() {
        const bool together = rule_.form == Form::Together;
        if (together || rule_.bound != Bound::AtMost) addBound(false);
        if (!together && rule_.bound != Bound::AtLeast) addBound(true);
    }

private:
    std::vector<bool> chosen(const PeopleChoice& choice) const {
        std::vector<bool> found;
        for (const Person* person : frame_.records) found.push_back(chooses(choice, *person));
        return found;
    }

    std::shared_ptr<const TeamRule> teamRule(bool isMost) const {
        const Workplace& workplace = frame_.workplace;
        const bool countsOthers = rule_.form == Form::Link || rule_.form == Form::Ratio;
        const bool isEveryone = !countsOthers && rule_.people == PeopleChoice::everyone();
        Terms terms = rule_.weight ? Terms::soft(*rule_.weight) : Terms::hard();
        terms.origin = encodeOrigin({Origin::Source::WorkplaceRule, framed_.position, frame_.period.first});
        return std::make_shared<const TeamRule>(
            terms,
            TeamRule::Statement{
                teamFormOf(rule_.form), isMost, rule_.number, titleOf(workplace, rule_).toStdString(),
                countsOthers ? others_ : people_,
                isEveryone ? std::string()
                           : inWords(workplace, countsOthers ? rule_.others : rule_.people).toStdString(),
                people_, inWords(workplace, rule_.people).toStdString()});
    }

    /// "Each shift" asks for nobody on one that the tables of demand leave out that day.
    bool isRun(Day day, Shift shift) const {
        if (!rule_.shifts.allBut) return true;
        const auto hasDemand = [](const Need& need) { return !need.team && need.demand > 0; };
        return std::ranges::none_of(frame_.needs, hasDemand) ||
               std::ranges::any_of(frame_.needs, [&](const Need& need) {
                   return need.day == day && need.shift == shift && hasDemand(need);
               });
    }

    Scopes::Found scopesOn(Day day, bool asksForPeople) const {
        const Calendar& calendar = frame_.calendar;
        const QDate date = frame_.dateOf(day);
        if (!rule_.dates.contains(date) || !chooses(frame_.workplace, rule_.days, date) ||
            (asksForPeople && frame_.workplace.demand.closed.contains(date)))
            return {};
        const Scopes scopes(frame_, rule_.post);
        if (rule_.where == Where::Hours) return scopes.present(day, rule_.from, rule_.to);
        if (!calendar.days().contains(day)) return {};
        if (rule_.where == Where::AnyShift)
            return scopes.onShifts(day, framed_.shifts.members, QString::fromStdString(framed_.shifts.name));
        Scopes::Found found;
        for (Shift plain : calendar.plainShifts()) {
            if (asksForPeople && !isRun(day, plain)) continue;

            ShiftSet::Members duties;
            for (Shift duty : calendar.shifts())
                duties[duty] = framed_.shifts.has(duty) && calendar.plainOf(duty) == plain;
            std::ranges::move(scopes.onShifts(day, duties, QString::fromStdString(calendar.kind(plain).name)),
                              std::back_inserter(found));
        }
        return found;
    }

    void addBound(bool isMost) {
        made_ = teamRule(isMost);
        const int sign = isMost ? -1 : 1;
        const bool isRatio = rule_.form == Form::Ratio;
        const bool isOneSum = rule_.form == Form::Cover || isRatio;
        const int least = sign * (isRatio ? rule_.per * rule_.extra : rule_.number);
        std::vector<int> amounts;
        for (PersonIndex person : frame_.everyone())
            amounts.push_back(sign * (isRatio ? rule_.per * others_[person] - rule_.number * people_[person]
                                              : people_[person]));
        for (Day day : daysAround(frame_)) {
            const Scopes::Found scopes = scopesOn(day, isOneSum && least > 0);
            if (isOneSum) addChecks(day, scopes, amounts, least, {});
            for (PersonIndex subject : isOneSum || scopes.empty() ? Range<PersonIndex>{} : frame_.everyone())
                if (people_[subject]) addLink(day, scopes, subject, isMost);
        }
    }

    /// While the subject is out of the scope, their own amount leaves room for anything.
    void addLink(Day day, const Scopes::Found& scopes, PersonIndex subject, bool isMost) {
        const bool together = rule_.form == Form::Together;
        std::vector<int> amounts;
        int count = 0;
        for (PersonIndex person : frame_.everyone()) {
            // Nobody is kept at home by a partner's leave.
            const bool counts =
                person != subject &&
                (together ? people_[person] && !isAway(*frame_.records[person], frame_.dateOf(day))
                          : others_[person]);
            amounts.push_back(isMost ? -int{counts} : int{counts});
            count += counts;
        }
        amounts[subject] = together ? -count : isMost ? std::min(0, rule_.number - count) : -rule_.number;
        addChecks(day, scopes, amounts, isMost ? -count : 0, subject);
    }

    void addChecks(Day day, const Scopes::Found& scopes, const std::vector<int>& amounts, int least,
                   std::optional<PersonIndex> subject) {
        int lowest = 0;
        for (int amount : amounts) lowest += std::min(0, amount);
        if (lowest >= least) return;
        Amounts& shared = shared_[amounts];
        if (!shared) shared = std::make_shared<const std::vector<int>>(amounts);
        const bool asksForPeople = rule_.form == Form::Cover && least > 0;
        for (const auto& scope : scopes) {
            if (least <= 0 && scope->cells.empty() && scope->exceptions.empty()) continue;
            const double demand =
                asksForPeople ? std::max(0.0, least - std::floor(agencyFor(*scope))) : least;
            Need& need = needs_.emplace_back(
                teamNeed(frame_, day, {made_, scope, shared, subject}, demand,
                         rule_.weight.value_or(mustAhead * frame_.workplace.missingWeight)));
            if (!rule_.weight && frame_.calendar.period().contains(need.day))
                need.role = Need::Role::Must;
            else if (!asksForPeople || rule_.weight.value_or(0) < likeDemand)
                need.role = Need::Role::SoftRule;
            if (!rule_.steep || !canBeSteep(rule_)) continue;
            for (int missing = 1; missing <= steepestAmount; ++missing)
                need.shortages.push_back(
                    {1.0 * missing,
                     need.missingWeight * (missing < steepestAmount ? 2 * missing + 1 : 2 * missing - 1)});
        }
    }

    double agencyFor(const Scope& scope) const {
        const PeopleChoice& people = rule_.people;
        if (people == PeopleChoice::everyone()) return agencyIn(frame_, scope, {});
        return people.groups.size() == 1 && !people.allBut ? agencyIn(frame_, scope, *people.groups.begin())
                                                           : 0;
    }

    const PeriodFrame& frame_;
    const FramedRule& framed_;
    const WorkRule& rule_;
    std::vector<bool> people_;
    std::vector<bool> others_;
    std::vector<Need>& needs_;
    std::shared_ptr<const TeamRule> made_;
    std::map<std::vector<int>, Amounts> shared_;
};

/// Of several leasts on the same people and time, only the highest has a surplus.
void moveSurplus(const PeriodFrame& frame, std::vector<Need>& ofShifts, std::vector<Need>& ofTeam) {
    const Calendar& calendar = frame.calendar;
    std::map<std::pair<Day, Shift>, Need*> ofShift;
    for (Need& need : ofShifts)
        if (!need.skill) ofShift[{need.day, need.shift}] = &need;
    std::map<std::pair<Date, std::string>, Need*> highest;
    for (Need& need : ofTeam) {
        const TeamCheck& check = need.team.value();
        if (check.rule->statement().isMost || !check.rule->statement().countedName.empty()) continue;
        Need*& kept = highest[{check.scope->date, check.scope->name}];
        if (!kept || need.demand > kept->demand) kept = &need;
    }
    std::set<std::pair<Day, Shift>> open;
    for (const auto& [place, need] : highest) {
        bool isAlone = true;
        for (const auto& [day, shift] : need->team.value().scope->cells) {
            if (!calendar.plainShifts().contains(shift) || !calendar.days().contains(day)) continue;
            const auto slot = ofShift.find({day, shift});
            if (slot != ofShift.end() && slot->second->demand > 0)
                isAlone = false;
            else
                open.emplace(day, shift);
        }
        if (!isAlone || need->team.value().scope->cells.empty() ||
            !calendar.plainShifts().contains(need->team.value().scope->cells.front().shift))
            continue;
        need->spareSize = need->size;
        if (calendar.period().contains(need->day))
            need->surplusWeight = frame.workplace.surplusWeight * checksIn(*need->team.value().scope);
    }
    for (const auto& slot : open)
        if (const auto found = ofShift.find(slot); found != ofShift.end())
            found->second->surplusWeight = found->second->spareSize = 0;
    for (const auto& [day, shift] : open)
        if (!ofShift.contains({day, shift}))
            ofShifts.push_back({.day = day, .shift = shift, .surplusWeight = 0, .spareSize = 0});
}

}  // namespace

void addCoverNeeds(const PeriodFrame& frame, std::vector<Need>& needs) {
    std::vector<Need> added = bandNeedsOf(frame);
    for (const FramedRule& framed : frame.rules)
        if (framed.rule->form == Form::Cover) RuleNeeds(frame, framed, added).add();
    if (added.empty()) return;
    moveSurplus(frame, needs, added);
    std::ranges::move(added, std::back_inserter(needs));
}

std::vector<Need> linkNeedsOf(const PeriodFrame& frame) {
    std::vector<Need> needs;
    for (const FramedRule& framed : frame.rules)
        if (isOnTeam(framed.rule->form) && framed.rule->form != Form::Cover)
            RuleNeeds(frame, framed, needs).add();
    return needs;
}

}  // namespace rosterfront
