#include "search/rechecker.h"

#include <algorithm>
#include <cstring>

#include "rules/assess.h"
#include "search/parallel.h"

namespace rosterfront {

bool Rechecker::recheck(Front& front) {
    std::vector<Candidate*> candidates{&front.suggested};
    for (Candidate& candidate : front.rosters) candidates.push_back(&candidate);
    const auto verdictOn = [&](const Candidate* candidate) {
        return std::ranges::find(verdicts_, candidate->roster, &Verdict::roster);
    };

    const int firstNew = static_cast<int>(verdicts_.size());
    const int people = problem_.people().size();
    for (const Candidate* candidate : candidates)
        if (verdictOn(candidate) == verdicts_.end())
            verdicts_.push_back(
                {candidate->roster, std::vector<RowScore>(people), std::vector<char>(people)});
    judgeFrom(firstNew);
    std::erase_if(verdicts_, [&](const Verdict& verdict) {
        return std::ranges::count(candidates, verdict.roster, &Candidate::roster) == 0;
    });

    for (Candidate* candidate : candidates) candidate->measures = verdictOn(candidate)->measures;
    return std::ranges::all_of(verdicts_, [](const Verdict& verdict) {
        return verdict.measures.brokenMusts == 0 && std::ranges::count(verdict.keepsHardRules, 0) == 0;
    });
}

void Rechecker::judgeFrom(int firstNew) {
    const int count = static_cast<int>(verdicts_.size()) - firstNew;
    inParallel(problem_.people().size(), threads_, [&](int index, int /*worker*/) {
        const PersonIndex person{index};
        for (auto verdict = verdicts_.begin() + firstNew; verdict != verdicts_.end(); ++verdict) {
            const std::span<const Shift> cells = verdict->roster->row(person);
            const auto same = std::find_if(verdicts_.begin(), verdict, [&](const Verdict& earlier) {
                return std::memcmp(cells.data(), earlier.roster->row(person).data(), cells.size_bytes()) == 0;
            });
            if (same != verdict) {
                verdict->scores[person] = same->scores[person];
                verdict->keepsHardRules[person] = same->keepsHardRules[person];
                continue;
            }
            const RowAssessment row = assessRow(problem_, *verdict->roster, person);
            verdict->scores[person] = row.score;
            verdict->keepsHardRules[person] = static_cast<char>(row.keepsHardRules());
        }
    });
    inParallel(count, threads_, [&](int index, int /*worker*/) {
        Verdict& verdict = verdicts_[firstNew + index];
        verdict.measures = measure(problem_, Cover(problem_, *verdict.roster), verdict.scores);
    });
}

}  // namespace rosterfront
