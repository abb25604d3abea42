#pragma once

#include <QDialog>
#include <optional>

#include "plan/workplace.h"

namespace rosterfront {

enum class SetupPage { General, Shifts, People, Demand, Rules, Absences };

/// Edits a copy of a workplace. Accepting without edits gives back an equal one.
class SetupDialog : public QDialog {
    Q_OBJECT

public:
    /// Dated terms open as they stand in `monthInView`, which is any day of that month.
    SetupDialog(const Workplace& workplace, QDate monthInView, QWidget* parent = nullptr);

    void showPage(SetupPage page);
    void showPerson(PersonId person);
    /// With a person, shows their exception to the rule if they have one.
    void showRule(RuleKind kind, std::optional<PersonId> person = {});
    void showDemand(QDate date);

    Workplace workplace() const;
};

}  // namespace rosterfront
