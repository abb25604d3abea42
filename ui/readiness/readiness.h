#pragma once

#include <QCoreApplication>

#include "ui/document/period_sheet.h"
#include "ui/setup/setup_dialog.h"

namespace rosterfront {

/// Something without which a period cannot be planned.
struct Lack {
    QString text;
    /// For a button that opens the page.
    QString remedy;
    SetupPage page;
};

class Readiness {
    Q_DECLARE_TR_FUNCTIONS(Readiness)

public:
    /// The first thing to set up, if any.
    static std::optional<Lack> lackOf(const PeriodSheet& sheet);
};

}  // namespace rosterfront
