#include "ui/readiness/setup_launcher.h"

#include "ui/document/document.h"

namespace rosterfront {

void SetupLauncher::open(SetupPage page) const {
    run([&](SetupDialog& dialog) { dialog.showPage(page); });
}

void SetupLauncher::open(PersonId person) const {
    run([&](SetupDialog& dialog) { dialog.showPerson(person); });
}

void SetupLauncher::open(const Origin& origin) const {
    run([&](SetupDialog& dialog) {
        if (origin.source == Origin::Source::ClosedDay)
            dialog.showDemand(origin.date);
        else if (origin.rule && origin.source != Origin::Source::Contract)
            dialog.showRule(*origin.rule);
        else
            dialog.showPerson(origin.person);
    });
}

void SetupLauncher::run(const std::function<void(SetupDialog&)>& turnTo) const {
    // The dialog works on a copy, which would miss a front that came in later.
    document_.settle();
    SetupDialog dialog(document_.workplace(), document_.period().first, parent_);
    turnTo(dialog);
    if (dialog.exec() == QDialog::Accepted)
        document_.change(tr("Change the set-up"),
                         [&](Workplace& workplace) { workplace = dialog.workplace(); });
}

}  // namespace rosterfront
