#pragma once

#include <QCoreApplication>

#include "ui/setup/draft/draft.h"
#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

/// The parts of rules that are tables, each in a window of its own.
class RuleTables {
    Q_DECLARE_TR_FUNCTIONS(RuleTables)

public:
    static void openNumbers(Draft& draft, int position, QWidget* parent);
    static void openSuccessions(Draft& draft, int position, QWidget* parent);
    /// The named sets of shifts and of days.
    static void openSets(Draft& draft, QWidget* parent);

private:
    static Sheet numbers(Workplace& workplace, WorkRule& rule);
    static Sheet successions(const Workplace& workplace, WorkRule& rule);
    static Sheet sets(Draft& draft, QWidget* parent);
};

}  // namespace rosterfront::setup
