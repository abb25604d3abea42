#pragma once

#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

/// The rules of the workplace, or the exceptions of some people, as tables.
class RuleSheets {
    Q_DECLARE_TR_FUNCTIONS(RuleSheets)

public:
    enum Column { Mode, Value, Weight };

    /// No people means the workplace.
    RuleSheets(Workplace& workplace, const std::vector<PersonId>& people, QDate from);

    /// A row for each of `allRuleKinds`. `openDetails` is for the rules whose value is a table.
    Sheet rules(const std::function<void()>& openDetails) const;
    static bool hasDetails(RuleKind kind) {
        return kind == RuleKind::BarredSuccessions || kind == RuleKind::ShiftCaps;
    }
    /// Empty for the other rules.
    Sheet details(RuleKind kind) const;
    void replaceAll(const RuleBook& rules) const;

private:
    using Entry = std::optional<RuleSetting>;

    std::vector<Term<Entry>> terms(RuleKind kind) const;
    /// What is in force, or what to offer once the rule is switched on.
    RuleSetting effective(RuleKind kind, const Entry& entry) const;
    void change(RuleKind kind, const std::function<void(RuleSetting&)>& edit) const;
    /// A value for a rule that is off would be lost on the planner, so this switches it on.
    void changeValue(RuleKind kind, const std::function<void(RuleSetting&)>& edit) const;
    SheetCell modeCell(RuleKind kind, const Entry& entry) const;
    SheetCell valueCell(RuleKind kind, const RuleSetting& setting) const;
    Sheet barredSheet(const RuleSetting& setting) const;
    Sheet capsSheet(const RuleSetting& setting) const;

    Workplace* workplace_;
    /// Shared, since every cell holds a copy of this object.
    std::shared_ptr<std::vector<Person*>> people_;
    QDate from_;
};

}  // namespace rosterfront::setup
