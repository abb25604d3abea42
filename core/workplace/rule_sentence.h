#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// A part of a rule that the planner chooses.
enum class Slot {
    Bound,
    Number,
    Measure,
    Shifts,
    Steps,
    Days,
    Span,
    Run,
    Start,
    Eve,
    Successions,
    SecondShifts,
    People,
    Others,
    Per,
    Extra,
    Where
};

/// What a rule says, apart from how firmly and, unless it is on the team, whom it binds.
struct Sentence {
    /// With %1 for the first of its parts, and so on.
    QString pattern;
    std::vector<Slot> parts{};

    bool has(Slot slot) const { return std::ranges::count(parts, slot) > 0; }
};

Sentence sentenceOf(const WorkRule& rule);

/// What the rule's number may be, in minutes if it is hours.
struct NumberRange {
    int least = 0;
    int most = 0;
    bool isHours = false;
};

NumberRange numberRangeOf(const WorkRule& rule);
/// The longest that a span of this kind may be.
int longestSpan(Span::Kind kind);
int mostStepsOf(const WorkRule& rule);
inline constexpr int longestRunBeforeRest = 31;
inline constexpr int mostCountedInTeam = 9999;
/// Whether it can cost more the further it is broken.
bool canBeSteep(const WorkRule& rule);

QString inWords(Bound bound);
QString inWords(Measure measure);
/// `length` stands for the span's own.
QString inWords(Span::Kind kind, const QString& length);
/// "on %1"; for a sequence, "starting on %1" or "wholly on %1".
QString daysLeadIn(const WorkRule& rule);
/// With "…" for its shifts or its times.
QString inWords(Where where);
/// "as Cook".
QString postInWords(const Workplace& workplace, std::optional<SkillId> post);
QString eveInWords(bool eveCounts);
/// "Must", "Important", or "Weight 25".
QString importanceInWords(std::optional<int> weight);
QString importanceInWords(const WorkRule& rule);
/// "Seniors", or "everyone; another number for Ada".
QString whoInWords(const Workplace& workplace, const WorkRule& rule);
/// The whole sentence.
QString inWords(const Workplace& workplace, const WorkRule& rule);
/// The planner's name for it, or else the sentence.
QString titleOf(const Workplace& workplace, const WorkRule& rule);
/// What a count counts, for its messages: "days with Night on weekends".
QString countedInWords(const Workplace& workplace, const WorkRule& rule);

}  // namespace rosterfront
