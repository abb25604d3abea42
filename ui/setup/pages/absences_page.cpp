#include "ui/setup/pages/absences_page.h"

#include <QHeaderView>

#include "ui/setup/pages/removal.h"
#include "workplace/edits.h"

namespace rosterfront::setup {

using namespace std::chrono_literals;

AbsencesPage::AbsencesPage(Draft& draft)
    : DraftPage(draft, tr("How hours are counted, and the reasons for being away. Who is away, and when, is "
                          "entered on the roster.")),
      settings_(new SheetView(draft, u"hourSettings"_qs, tr("Hours"))),
      table_(new SheetView(draft, u"absences"_qs, tr("Kinds of absence"))) {
    table_->setEmptyText(tr("There are no kinds of absence yet.\nPress “Add a kind” for leave or sickness."));
    const auto remove = [this](const std::vector<int>& rows) {
        Removal::ofAbsenceKinds(draft_, idsAt(workplace().absenceKinds, rows), this);
    };
    setFocusProxy(table_);
    settings_->horizontalHeader()->hide();
    settings_->setFixedHeight(4 * settings_->verticalHeader()->defaultSectionSize() +
                              2 * settings_->frameWidth());
    column_->addWidget(settings_);
    column_->addWidget(headingLabel(tr("Kinds of absence")));
    column_->addLayout(rowOf({table_->addButton(tr("&Add a kind"), u"addAbsenceKind"_qs),
                              table_->rowsButton(tr("&Remove"), u"removeAbsenceKinds"_qs, remove)}));
    column_->addWidget(table_, 1);
}

void AbsencesPage::addKind() {
    std::vector<AbsenceKind>& kinds = workplace().absenceKinds;
    kinds.push_back({.id = freshAbsenceKindId(workplace()),
                     .code = unusedCode(workplace(), tr("A", "code of a new kind of absence")),
                     .name = tr("Absence %1").arg(kinds.size() + 1),
                     .credit = Credit::Due});
}

Sheet AbsencesPage::settingsSheet() {
    Workplace& place = workplace();
    QStringList months;
    for (int month = 1; month <= 12; ++month) months << locale().standaloneMonthName(month);
    const auto setOvertime = [&place](int choice) {
        const auto upTo = static_cast<Overtime::UpTo>(choice);
        place.overtime = {upTo, upTo == Overtime::UpTo::Hours ? 16h : 0h};
    };
    const bool byHours = place.overtime.upTo == Overtime::UpTo::Hours;
    return {
        .columns = {{tr("Setting"), 44}},
        .rows = {{tr("Overtime that Plan may use"),
                  {choiceCell({static_cast<int>(place.overtime.upTo), false, setOvertime},
                              {tr("One shift a period"), tr("Some hours a period"),
                               tr("Any, to cover the demand")})}},
                 {tr("Hours of overtime"),
                  {byHours ? durationCell(termOf(place.overtime.hours), 1h, 0h, 366 * 24h) : SheetCell{}}},
                 {tr("On a public holiday"),
                  {choiceCell({place.hoursAreDueOnHolidays ? 0 : 1, false,
                               [&place](int choice) { place.hoursAreDueOnHolidays = choice == 0; }},
                              {tr("Hours are due as on any day"), tr("No hours are due")})}},
                 {tr("The leave year starts in"),
                  {choiceCell({place.leaveYearStart - 1, false,
                               [&place](int month) { place.leaveYearStart = month + 1; }},
                              months)}}},
        .showsRowTitles = true};
}

void AbsencesPage::refresh() {
    settings_->setSheet(settingsSheet());
    Sheet sheet{
        .columns = {{tr("Code"), 7, tr("What you see in the roster.")},
                    {tr("Name"), 28},
                    {tr("A day of it counts as"), 34,
                     tr("Where nothing is published yet, the planned shift gives way to the hours due.")},
                    {tr("Fixed hours")},
                    {tr("Comes out of the yearly leave")}},
        .addRow = [this] { addKind(); }};
    const QStringList credits{tr("The hours due on that day"), tr("The shift that was published"),
                              tr("Fixed hours"), tr("Unpaid: nothing is due")};
    for (AbsenceKind& kind : workplace().absenceKinds) {
        const auto setCredit = [&kind](int choice) {
            kind.credit = static_cast<Credit>(choice);
            kind.paid = kind.credit == Credit::Fixed ? 8h : 0h;
        };
        sheet.rows.push_back(
            {kind.name,
             {nameCell(kind.code), nameCell(kind.name),
              choiceCell({static_cast<int>(kind.credit), false, setCredit}, credits),
              kind.credit == Credit::Fixed ? durationCell(termOf(kind.paid), 1h, 0h, 24h) : SheetCell{},
              checkCell(termOf(kind.usesAllowance))}});
    }
    table_->setSheet(std::move(sheet));
}

}  // namespace rosterfront::setup
