#include "ui/findings/findings.h"

#include "rules/forms/cell_rule.h"
#include "ui/document/wording.h"
#include "ui/mend/effect_wording.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

/// Keeps an edit quick in a large workplace. The grid marks them all.
constexpr int mostLinesInAGroup = 100;

QString counted(const QString& heading, std::size_t count) {
    return FindingsWriter::tr("%1 (%2)").arg(heading, localNumber(static_cast<double>(count)));
}

bool isEnteredOnGrid(Origin::Source source) {
    using enum Origin::Source;
    return source == Absence || source == Unavailable || source == Pin || source == Wish;
}

}  // namespace

const QString& Sentences::operator()(const Text& text) {
    constexpr std::size_t mostRemembered = 5000;
    if (known_.size() > mostRemembered) known_.clear();
    QString& sentence = known_[{text.source, text.values}];
    if (sentence.isEmpty()) sentence = localise(text);
    return sentence;
}

std::vector<Finding> FindingsWriter::write(const PeriodSheet& sheet, const Diagnosis& diagnosis,
                                           Sentences& sentences) {
    FindingsWriter writer(sheet, sentences);
    writer.addGroup(counted(tr("Hard rules that collide"), diagnosis.collisions.size()), diagnosis.collisions,
                    [&](const Collision& collision) { writer.addCollision(collision); });
    writer.addShortfalls(diagnosis, true);
    writer.addBreaches(true);
    writer.addShortfalls(diagnosis, false);
    writer.addGaps();
    writer.addBreaches(false);
    if (writer.lines_.empty() && sheet.hasRoster())
        writer.lines_.push_back(
            {tr("Every rule and wish is kept, and every shift is covered."), Symbol::Good});
    if (writer.lines_.empty())
        writer.lines_.push_back({tr("Broken rules and gaps in the cover are listed here."), Symbol::Empty});
    return std::move(writer.lines_);
}

std::vector<Finding> FindingsWriter::fixesFor(const PeriodSheet& sheet, const Finding& finding) {
    const bool isGap = finding.need && sheet.hasRoster() && sheet.cover().missing(*finding.need) > 0;
    if (!isGap && !finding.rule) return {};
    const bool isOfRule = isGap && sheet.problem().needs()[*finding.need].role != Need::Role::Demand;
    const bool isMust = isGap && sheet.problem().needs()[*finding.need].role == Need::Role::Must;
    Advisor advisor(sheet.problem(), sheet.roster());
    std::vector<Edit> edits = !finding.need ? std::vector<Edit>()
                              : isOfRule    ? advisor.fixesFor(*finding.need)
                                            : advisor.fillersOf(*finding.need);
    for (const Breach& breach : sheet.breaches(finding.person))
        if (breach.rule == finding.rule && breach.fault.days == finding.days)
            edits = advisor.fixesFor(breach);

    constexpr std::size_t mostFixes = 6;
    std::vector<Finding> lines;
    for (const Edit& edit : std::span(edits).first(std::min(edits.size(), mostFixes)))
        lines.push_back({.text = tr("%1: %2").arg(EffectWording::edit(sheet, edit.cells),
                                                  EffectWording::brief(edit.effect, sheet.problem())),
                         .symbol = Symbol::Link,
                         .leads = Finding::Leads::ToEdit,
                         .cells = edit.cells});
    if (lines.empty())
        lines.push_back({isGap && !isOfRule
                             ? tr("Nobody can take it without breaking a hard rule.")
                             : tr("No single change or swap mends this without breaking a hard rule."),
                         Symbol::Empty});
    if (isGap && edits.empty()) {
        constexpr std::size_t mostObstacles = 12;
        const std::vector<Obstacle> obstacles = advisor.obstaclesTo(*finding.need);
        for (const Obstacle& obstacle : std::span(obstacles).first(std::min(obstacles.size(), mostObstacles)))
            lines.push_back({EffectWording::obstacle(sheet, obstacle), Symbol::Empty, Finding::Leads::ToCells,
                             obstacle.person, finding.days});
    }
    if (isMust || (finding.rule && finding.rule->isHard()))
        lines.push_back({tr("Replan with the fewest changes…"), Symbol::Link, Finding::Leads::ToReplan});
    return lines;
}

template <class Items, class Add>
void FindingsWriter::addGroup(const QString& heading, const Items& items, Add add) {
    const auto count = static_cast<int>(items.size());
    if (count == 0) return;
    lines_.push_back({heading});
    for (int item = 0; item < std::min(count, mostLinesInAGroup); ++item) add(items[item]);
    if (count > mostLinesInAGroup)
        lines_.push_back({tr("… and %n more", nullptr, count - mostLinesInAGroup), Symbol::Empty});
}

std::optional<Origin> FindingsWriter::settingOf(PersonIndex person, const Rule& rule) const {
    const std::optional<Origin> origin = sheet_.period().originOf(person, rule);
    return origin && !isEnteredOnGrid(origin->source) ? origin : std::nullopt;
}

void FindingsWriter::addBreaches(bool hard) {
    if (hard && sheet_.hardBreaches() == 0) return;
    std::vector<std::variant<int, const Breach*>> breaches;
    for (int need : sheet_.failedTeamChecks())
        if ((sheet_.problem().needs()[need].role == Need::Role::Must) == hard) breaches.emplace_back(need);
    for (PersonIndex person : sheet_.problem().people())
        for (const Breach& breach : sheet_.breaches(person))
            if (breach.rule->isHard() == hard) breaches.emplace_back(&breach);
    addGroup(counted(hard ? tr("Broken hard rules") : tr("Wishes and soft rules not kept"), breaches.size()),
             breaches, [&](const auto& either) {
                 if (const int* need = std::get_if<int>(&either)) return addTeamBreach(*need);
                 const Breach* breach = std::get<const Breach*>(either);
                 lines_.push_back({.text = inWords_(breach->fault.message),
                                   .symbol = hard                     ? Symbol::Hard
                                             : breach->rule->isWish() ? Symbol::WishRefused
                                                                      : Symbol::Soft,
                                   .leads = Finding::Leads::ToCells,
                                   .person = breach->person,
                                   .days = breach->fault.days,
                                   .setting = settingOf(breach->person, *breach->rule),
                                   .rule = breach->rule});
             });
}

void FindingsWriter::addTeamBreach(int need) {
    const TeamBreach breach = teamBreachOf(sheet_.problem(), sheet_.roster(), need);
    lines_.push_back({.text = inWords_(breach.message),
                      .symbol = breach.rule->isHard() ? Symbol::Hard : Symbol::Soft,
                      .leads = Finding::Leads::ToNeed,
                      .days = DayRange::only(sheet_.problem().needs()[need].day),
                      .need = need,
                      .setting = decodeOrigin(breach.rule->terms().origin, {})});
}

void FindingsWriter::addShortfalls(const Diagnosis& diagnosis, bool ofMusts) {
    std::vector<const Shortfall*> shortfalls;
    for (const Shortfall& shortfall : diagnosis.shortfalls)
        if (shortfall.isMust == ofMusts) shortfalls.push_back(&shortfall);
    const std::vector<Need>& needs = sheet_.problem().needs();
    // A number of lines would be taken for a number of shifts.
    addGroup(ofMusts ? counted(tr("Hard rules that no roster can keep"), shortfalls.size())
                     : tr("Demand that no roster can meet"),
             shortfalls, [&](const Shortfall* shortfall) {
                 // Plan may see other days around the period than the sheet does, and so other checks on the
                 // team.
                 const bool isHere =
                     shortfall->need && *shortfall->need < std::ssize(needs) && !needs[*shortfall->need].team;
                 lines_.push_back({.text = inWords_(shortfall->message),
                                   .symbol = ofMusts ? Symbol::Hard : Symbol::Gap,
                                   .leads = Finding::Leads::ToNeed,
                                   .days = DayRange::only(shortfall->day),
                                   .need = isHere ? shortfall->need : std::nullopt});
             });
}

void FindingsWriter::addCollision(const Collision& collision) {
    const Calendar& calendar = sheet_.problem().calendar();
    const auto add = [&](const QString& text, Symbol symbol, Finding::Leads leads,
                         DayRange days) -> Finding& {
        return lines_.emplace_back(Finding{text, symbol, leads, collision.person, days});
    };
    add(tr("These cannot all hold for %1. Change one of them:").arg(sheet_.label(collision.person)),
        Symbol::Hard, Finding::Leads::ToCells, calendar.days());
    for (const RulePtr& fact : collision.facts) {
        const std::optional<Origin> setting = settingOf(collision.person, *fact);
        const auto* cells = dynamic_cast<const CellRule*>(fact.get());
        add(localise(fact->describe(calendar)), Symbol::Link,
            setting ? Finding::Leads::ToSetup : Finding::Leads::ToCells,
            cells ? cells->days(calendar) : calendar.days())
            .setting = setting;
    }
    if (collision.involvesDaysBefore)
        add(tr("the last days of the period before"), Symbol::Link, Finding::Leads::ToPeriod,
            DayRange::only(Day{-1}));
    if (collision.involvesDaysAfter)
        add(tr("the first days of the next period"), Symbol::Link, Finding::Leads::ToPeriod,
            DayRange::only(calendar.days().limit));
}

void FindingsWriter::addGaps() {
    const std::vector<Need>& needs = sheet_.problem().needs();
    std::vector<int> gaps;
    for (int need = 0; need < std::ssize(needs) && sheet_.hasRoster(); ++need)
        if (needs[need].role == Need::Role::Demand && sheet_.cover().missing(need) > 0) gaps.push_back(need);
    const auto byDay = [&](int need) { return std::pair{int{needs[need].day}, need}; };
    std::ranges::partial_sort(
        gaps, gaps.begin() + std::min<std::ptrdiff_t>(std::ssize(gaps), mostLinesInAGroup), {}, byDay);
    const QString heading =
        tr("%1 (%2)").arg(tr("Gaps in this roster"), Wording::missing(sheet_.measures(), sheet_.problem()));
    addGroup(heading, gaps, [&](int gap) {
        const Need& need = needs[gap];
        lines_.push_back({.text = inWords_(translate("FindingsWriter", "%1, %2: %3 short; %4 needed.")
                                               .with(dateOfNeed(sheet_.problem(), need),
                                                     nameOfNeed(sheet_.problem(), need),
                                                     inPeople(sheet_.cover().missing(gap)), need.demand)),
                          .symbol = Symbol::Gap,
                          .leads = Finding::Leads::ToNeed,
                          .days = DayRange::only(need.day),
                          .need = gap});
    });
}

}  // namespace rosterfront
