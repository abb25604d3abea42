// The search for advice. docs/advice.md gives the method.

#include <cmath>
#include <mutex>

#include "advice/advice.h"
#include "advice/advice_text.h"
#include "advice/promise.h"
#include "advice/reasons.h"
#include "rules/assess.h"
#include "search/parallel.h"
#include "search/search.h"

namespace rosterfront {
namespace {

// Shares of the time.
constexpr double forFirstRoster = 0.08;
constexpr double forTrial = 0.06;
constexpr double forPromises = 0.12;
constexpr std::size_t mostTrials = 16;

/// Lower is better.
auto standingOf(const Outcome& outcome) {
    return std::pair{std::round(outcome.measures.missing * 1e6), outcome.wishesRefused};
}

/// While shifts are short, only fewer gaps count.
bool helps(const Outcome& before, const Outcome& after) {
    return standingOf(before).first > 0 ? standingOf(after).first < standingOf(before).first
                                        : standingOf(after) < standingOf(before);
}

Situation situationOf(Workplace workplace, int position, const std::optional<History>& history) {
    PeriodProblem period = periodProblem(workplace, position, Purpose::Planning, history);
    Roster roster = period.toRoster(workplace.periods[position].roster.value_or(StoredRoster{}));
    const Assessment verdict = assess(*period.problem, roster);
    const Outcome outcome = OutcomeMeter(period)(roster, verdict.measures);
    const bool isValid = workplace.periods[position].roster && verdict.keepsHardRules();
    return {std::move(workplace), position, history, std::move(period), std::move(roster), outcome, isValid};
}

/// The most promising of each kind first, then the second of each, and so on.
std::vector<Remedy> inTurns(const std::vector<Remedy>& remedies, const std::vector<double>& promises) {
    std::vector<std::pair<double, Remedy>> scored;
    for (std::size_t index = 0; index < remedies.size(); ++index)
        scored.emplace_back(promises[index], remedies[index]);
    keepBest(scored, scored.size());
    std::map<Remedy::Kind, int> turns;
    std::multimap<int, Remedy> byTurn;
    for (auto& [promise, remedy] : scored) {
        const Remedy::Kind kind = remedy.kind;
        // Rules differ more from each other than one person's leave or contract does from another's.
        byTurn.emplace(std::exchange(turns[kind], turns[kind] + (kind == Remedy::Kind::Rule ? 1 : 3)),
                       std::move(remedy));
    }
    std::vector<Remedy> ordered;
    for (auto& [turn, remedy] : byTurn)
        if (ordered.size() < mostTrials) ordered.push_back(std::move(remedy));
    return ordered;
}

class Consultation {
public:
    Consultation(Workplace workplace, int position, const AdviceOptions& options, const std::stop_token& stop,
                 const std::function<void(const Counsel&)>& onProgress)
        : options_(options),
          stop_(stop),
          onProgress_(onProgress),
          threads_(threadsToUse(options.threads)),
          now_(situationOf(std::move(workplace), position, options.history)),
          seconds_(options.seconds.value_or(2 * usualSeconds(now_.problem()))),
          open_(now_.keepsHardRules ? std::optional(now_.outcome) : std::nullopt) {}

    Counsel run() {
        planAsThingsAre(forFirstRoster);
        if (!now_.isShort() && now_.outcome.wishesRefused == 0) return counsel(1);

        // These nearly always help, so that there is soon something to read.
        std::vector<Remedy> first;
        std::vector<Remedy> others;
        for (auto list : {hiringRemedies, staffRemedies, ruleRemedies, dateRemedies})
            for (Remedy& remedy : list(now_)) {
                const bool isSure =
                    remedy.kind == (now_.isShort() ? Remedy::Kind::Overtime : Remedy::Kind::Wishes) ||
                    (remedy.kind == Remedy::Kind::Hire && first.empty());
                (isSure ? first : others).push_back(std::move(remedy));
            }
        tryAll(first);
        const std::vector<Remedy> likely =
            inTurns(others, promisesOf(now_, others, threads_, Deadline(timeFor(forPromises), stop_)));
        planAsThingsAre(forTrial);
        tryAll(likely, 2 * forTrial + forFirstRoster);
        hireEnough();
        planAsThingsAre(forTrial);
        return counsel(1);
    }

private:
    std::optional<double> timeFor(double share) const {
        if (options_.generations) return {};
        return std::clamp(seconds_ - clock_.elapsed(), 0.0, share * seconds_);
    }
    bool hasTimeFor(double share) const {
        return !stop_.stop_requested() &&
               (options_.generations || clock_.elapsed() + share * seconds_ < seconds_);
    }

    SearchResult suggest(const PeriodProblem& period, const std::vector<StoredRoster>& starts, double share,
                         int threads) const {
        SearchOptions limits{.seconds = timeFor(share),
                             .generations = options_.generations,
                             .seed = options_.seed + searchesAsThingsAre_,
                             .threads = threads,
                             .suggestsOnly = true};
        for (const StoredRoster& start : starts)
            limits.starts.push_back(std::make_shared<const Roster>(period.toRoster(start)));
        return search(*period.problem, limits, stop_);
    }

    /// Also from every trial's roster, so that no remedy is credited with what more searching would find.
    void planAsThingsAre(double share) {
        std::vector<StoredRoster> starts{now_.period.toStored(now_.roster)};
        for (const Advice& trial : trials_) starts.push_back(trial.roster);
        const SearchResult result = suggest(now_.period, starts, share, threads_);
        ++searchesAsThingsAre_;
        if (!result.prices.empty()) now_.prices = result.prices;
        now_.provenMissing = std::max(now_.provenMissing, result.front.bounds.value_or(Bounds{}).missing);
        if (result.keepsHardRules || !now_.keepsHardRules) adopt(result);
        reasons_ = reasonsFor(now_);
        report();
    }

    void adopt(const SearchResult& result) {
        const Candidate& best = result.front.suggested;
        const Outcome outcome = OutcomeMeter(now_.period)(*best.roster, best.measures);
        if (now_.keepsHardRules && !helps(now_.outcome, outcome)) return;
        now_.roster = *best.roster;
        now_.outcome = outcome;
        now_.keepsHardRules = result.keepsHardRules;
    }

    /// While more than `keptBack` of the time is left.
    void tryAll(const std::vector<Remedy>& remedies, double keptBack = 0) {
        std::vector<std::optional<Advice>> found(remedies.size());
        const std::size_t before = trials_.size();
        const int count = static_cast<int>(remedies.size());
        inParallel(count, threads_, [&](int index, int /*worker*/) {
            if (!hasTimeFor(forTrial + keptBack)) return;
            std::optional<Advice> trial = bearOut(remedies[index], std::max(1, threads_ / count));
            const std::scoped_lock lock(mutex_);
            found[index] = std::move(trial);
            // In the order of the list, whichever ends first.
            trials_.resize(before);
            for (const std::optional<Advice>& each : found)
                if (each) trials_.push_back(*each);
            report();
        });
    }

    std::optional<Advice> bearOut(const Remedy& remedy, int threads) const try {
        const std::optional<Workplace> workplace = remedied(now_, remedy);
        if (!workplace) return {};
        const PeriodProblem period =
            periodProblem(*workplace, now_.position, Purpose::Planning, now_.history);
        const SearchResult result = suggest(period, {now_.period.toStored(now_.roster)}, forTrial, threads);
        if (!result.keepsHardRules) return {};
        const Candidate& best = result.front.suggested;
        return Advice{
            remedy, period.toStored(*best.roster), {}, OutcomeMeter(period)(*best.roster, best.measures)};
    } catch (const UnsupportedRule&) {
        return {};
    }

    /// As many of the best hire as it seems to take to close every gap.
    void hireEnough() {
        const std::vector<Advice> sorted = counsel(0).advice;
        const auto hire =
            std::ranges::find_if(sorted, [](const Advice& advice) { return bool(advice.remedy.times); });
        const double gaps = now_.outcome.measures.missing;
        if (hire == sorted.end() || hire->after.measures.missing <= 0 || hire->after.measures.missing >= gaps)
            return;
        const int enough = static_cast<int>(std::min<double>(
            std::ceil(gaps / (gaps - hire->after.measures.missing)), now_.problem().people().size()));
        if (enough < 2) return;
        // Each closes a little less than the one before.
        tryAll({hire->remedy.times(enough), hire->remedy.times(enough + std::max(1, enough / 5))});
    }

    Counsel counsel(double done) const {
        Counsel counsel{now_.outcome, now_.keepsHardRules, reasons_, {}, done};
        if (open_ && helps(*open_, now_.outcome))
            counsel.advice.push_back(
                {{Remedy::Kind::Replan, AdviceText::tr("Change nothing, and take another roster")},
                 now_.period.toStored(now_.roster),
                 *open_,
                 now_.outcome});
        // Wishes count only once nothing is short as things are.
        const auto rankOf = [this](const Advice& advice) {
            const auto [missing, wishes] = standingOf(advice.after);
            return std::pair{missing, now_.isShort() ? 0 : wishes};
        };
        for (Advice trial : trials_) {
            trial.before = now_.outcome;
            trial.mendsHardRules = !now_.keepsHardRules;
            // More people are no advice where fewer do as well.
            const bool isOutdone =
                trial.remedy.times && std::ranges::any_of(counsel.advice, [&](const Advice& other) {
                    return other.remedy.times && rankOf(other) <= rankOf(trial) &&
                           trial.roster.size() > other.roster.size();
                });
            if ((trial.mendsHardRules || helps(trial.before, trial.after)) && !isOutdone)
                counsel.advice.push_back(std::move(trial));
        }
        std::ranges::stable_sort(counsel.advice, {}, [&](const Advice& advice) {
            return std::tuple{advice.remedy.kind != Remedy::Kind::Replan, rankOf(advice), advice.remedy.kind};
        });
        return counsel;
    }

    void report() const {
        if (onProgress_) onProgress_(counsel(std::min(0.99, clock_.elapsed() / seconds_)));
    }

    const Deadline clock_;
    const AdviceOptions& options_;
    const std::stop_token& stop_;
    const std::function<void(const Counsel&)>& onProgress_;
    int threads_;
    Situation now_;
    double seconds_;
    /// Of the period's own roster, if that is valid.
    std::optional<Outcome> open_;
    QStringList reasons_;
    std::vector<Advice> trials_;
    std::uint64_t searchesAsThingsAre_ = 0;
    std::mutex mutex_;
};

}  // namespace

Counsel advise(Workplace workplace, int position, const AdviceOptions& options, const std::stop_token& stop,
               const std::function<void(const Counsel&)>& onProgress) {
    return Consultation(std::move(workplace), position, options, stop, onProgress).run();
}

}  // namespace rosterfront
