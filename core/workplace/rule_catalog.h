#pragma once

#include <QString>
#include <optional>
#include <vector>

#include "workplace/rule_book.h"

namespace rosterfront {

/// What `RuleSetting::value` counts. `Hours` are stored, and ranged, in minutes.
enum class RuleUnit { None, Days, Nights, Weekends, Hours };

struct RuleInfo {
    RuleKind kind{};
    /// Its name in a project file, and in a breach that `score` prints.
    QString key;
    QString title;
    QString help;
    RuleUnit unit = RuleUnit::None;
    int least = 0;
    int most = 0;
    /// What to offer when the rule is switched on.
    RuleSetting usual;
};

inline constexpr int mostRuleWeight = 1'000'000;

/// In the order in which to show them.
std::vector<RuleKind> allRuleKinds();
/// In the present language.
RuleInfo ruleInfo(RuleKind kind);
std::optional<RuleKind> ruleKindOf(const QString& key);

/// "5 days", "1 night", "11 h".
QString valueInWords(RuleUnit unit, int value);
/// "Most days in a row: 5 days (hard)".
QString describeSetting(RuleKind kind, const RuleSetting& setting);

}  // namespace rosterfront
