#pragma once

#include <QCoreApplication>

#include "search/diagnosis.h"
#include "ui/document/month_sheet.h"
#include "ui/symbols.h"

namespace rosterfront {

/// One line of the list of findings, and where it leads.
struct Finding {
    enum class Leads { Nowhere, ToCells, ToNeed, ToSetup, ToMonth };

    QString text;
    /// A heading has none.
    std::optional<Symbol> symbol{};
    Leads leads = Leads::Nowhere;
    PersonIndex person{};
    DayRange days{};
    std::optional<int> need{};
    /// The rule behind it, if the set-up is where to change that.
    std::optional<Origin> setting{};

    bool operator==(const Finding&) const = default;
};

/// Puts into words what is wrong with a month, the gravest first.
class FindingsWriter {
    Q_DECLARE_TR_FUNCTIONS(FindingsWriter)

public:
    static std::vector<Finding> write(const MonthSheet& sheet, const Diagnosis& diagnosis);

private:
    explicit FindingsWriter(const MonthSheet& sheet) : sheet_(sheet) {}

    template <class Items, class Add>
    void addGroup(const QString& heading, const Items& items, Add add);
    void addBreaches(bool hard);
    void addCollision(const Collision& collision);
    void addGaps();
    std::optional<Origin> settingOf(PersonIndex person, const Rule& rule) const;

    const MonthSheet& sheet_;
    std::vector<Finding> lines_;
};

}  // namespace rosterfront
