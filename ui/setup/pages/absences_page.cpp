#include "ui/setup/pages/absences_page.h"

#include "ui/setup/pages/removal.h"
#include "workplace/edits.h"

namespace rosterfront::setup {

using namespace std::chrono_literals;

AbsencesPage::AbsencesPage(Draft& draft)
    : DraftPage(draft, tr("The reasons for being away. Each day of absence counts its paid hours towards the "
                          "contract. Who is away, and when, is entered on the roster.")),
      table_(new SheetView(draft, u"absences"_qs, tr("Kinds of absence"))) {
    table_->setEmptyText(tr("There are no kinds of absence yet.\nPress “Add a kind” for leave or sickness."));
    const auto remove = [this](const std::vector<int>& rows) {
        Removal::ofAbsenceKinds(draft_, idsAt(workplace().absenceKinds, rows), this);
    };
    setFocusProxy(table_);
    column_->addLayout(rowOf({table_->addButton(tr("&Add a kind"), u"addAbsenceKind"_qs),
                              table_->rowsButton(tr("&Remove"), u"removeAbsenceKinds"_qs, remove)}));
    column_->addWidget(table_, 1);
}

void AbsencesPage::addKind() {
    std::vector<AbsenceKind>& kinds = workplace().absenceKinds;
    kinds.push_back({.id = freshAbsenceKindId(workplace()),
                     .code = unusedCode(workplace(), tr("A", "code of a new kind of absence")),
                     .name = tr("Absence %1").arg(kinds.size() + 1),
                     .paid = 8h});
}

void AbsencesPage::refresh() {
    Sheet sheet{.columns = {{tr("Code"), 7, tr("What you see in the roster.")},
                            {tr("Name"), 32},
                            {tr("Paid hours a day")}},
                .addRow = [this] { addKind(); }};
    for (AbsenceKind& kind : workplace().absenceKinds)
        sheet.rows.push_back(
            {kind.name,
             {nameCell(kind.code), nameCell(kind.name), durationCell(termOf(kind.paid), 1h, 0h, 24h)}});
    table_->setSheet(std::move(sheet));
}

}  // namespace rosterfront::setup
