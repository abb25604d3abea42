#pragma once

#include <QCoreApplication>

#include "search/diagnosis/diagnosis.h"
#include "ui/common/symbols.h"
#include "ui/document/period_sheet.h"

namespace rosterfront {

/// One line of the list of findings, and where it leads.
struct Finding {
    enum class Leads { Nowhere, ToCells, ToNeed, ToSetup, ToPeriod, ToEdit, ToReplan };

    QString text;
    /// A heading has none.
    std::optional<Symbol> symbol{};
    Leads leads = Leads::Nowhere;
    PersonIndex person{};
    DayRange days{};
    std::optional<int> need{};
    /// The rule behind it, if the set-up is where to change that.
    std::optional<Origin> setting{};
    /// The rule that is broken, if this is a breach.
    RulePtr rule{};
    /// For a fix, what it sets.
    std::vector<Duty> cells{};

    bool operator==(const Finding&) const = default;
};

/// Remembers sentences: an edit leaves most findings as they were, and spelling their dates is slow.
class Sentences {
public:
    const QString& operator()(const Text& text);

private:
    std::map<std::pair<std::string_view, std::vector<Text::Value>>, QString> known_;
};

/// Puts into words what is wrong with a period, the gravest first.
class FindingsWriter {
    Q_DECLARE_TR_FUNCTIONS(FindingsWriter)

public:
    static std::vector<Finding> write(const PeriodSheet& sheet, const Diagnosis& diagnosis,
                                      Sentences& sentences);

    /// The lines to show under a breach or a gap: what would mend it. None for any other finding.
    static std::vector<Finding> fixesFor(const PeriodSheet& sheet, const Finding& finding);

private:
    FindingsWriter(const PeriodSheet& sheet, Sentences& sentences) : sheet_(sheet), inWords_(sentences) {}

    template <class Items, class Add>
    void addGroup(const QString& heading, const Items& items, Add add);
    void addBreaches(bool hard);
    void addTeamBreach(int need);
    void addShortfalls(const Diagnosis& diagnosis, bool ofMusts);
    void addCollision(const Collision& collision);
    void addGaps();
    std::optional<Origin> settingOf(PersonIndex person, const Rule& rule) const;

    const PeriodSheet& sheet_;
    Sentences& inWords_;
    std::vector<Finding> lines_;
};

}  // namespace rosterfront
