#pragma once

#include "model/measures.h"
#include "plan/period_problem.h"

namespace rosterfront {

class Wish;

/// A roster in the figures that people can picture, beside its measures.
struct Outcome {
    Measures measures;
    /// A wish that spans several days counts once.
    int wishesRefused = 0;
    /// Above the hours due, summed over those who are.
    Minutes over{0};

    bool operator==(const Outcome&) const = default;
};

/// Quick enough for every roster of a live front. The period must outlive it.
class OutcomeMeter {
public:
    struct PersonalWish {
        PersonIndex person;
        const Wish* wish;
    };

    explicit OutcomeMeter(const PeriodProblem& period);

    Outcome operator()(const Roster& roster, const Measures& measures) const;
    std::vector<PersonalWish> refusedIn(const Roster& roster) const;

private:
    const PeriodProblem& period_;
    std::vector<PersonalWish> wishes_;
    /// Those who can be over their hours.
    std::vector<PersonIndex> contracted_;
};

}  // namespace rosterfront
