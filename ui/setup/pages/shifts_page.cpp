#include "ui/setup/pages/shifts_page.h"

#include <QColorDialog>

#include "ui/setup/pages/removal.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront::setup {

using namespace std::chrono_literals;

namespace {

bool spansTheSmallHours(const ShiftTimes& times) {
    return clockLength({times.start, QTime(3, 0)}) < clockLength(times);
}

}  // namespace

ShiftsPage::ShiftsPage(Draft& draft)
    : DraftPage(draft,
                tr("The kinds of shift that people work. Select a cell and type. A shift that ends at or "
                   "before its start runs into the next day.")),
      from_(newFromBar(tr("Times and breaks apply"),
                       [this] {
                           std::vector<DatedChange> changes;
                           for (ShiftType& shift : workplace().shifts)
                               listChanges(changes, shift.times, tr("%1: times").arg(shift.title()));
                           return changes;
                       })),
      table_(new SheetView(draft, u"shifts"_qs, tr("Shifts"))) {
    table_->setEmptyText(
        tr("There are no shifts yet.\nPress “Add a shift”, then give it a code and its times."));
    setFocusProxy(table_);
    column_->addLayout(rowOf({table_->addButton(tr("&Add a shift"), u"addShift"_qs),
                              table_->rowsButton(tr("&Remove"), u"removeShifts"_qs, [this](const auto& rows) {
                                  Removal::ofShifts(draft_, idsAt(workplace().shifts, rows), this);
                              })}));
    column_->addWidget(from_);
    column_->addWidget(table_, 1);
    column_->addWidget(
        wrappedLabel(tr("For a split shift, a double shift or a call after a shift, add the rule “two shifts "
                        "on one date” on the Rules page.")));
}

void ShiftsPage::addShift() {
    std::vector<ShiftType>& shifts = workplace().shifts;
    const int position = static_cast<int>(shifts.size());
    shifts.push_back({.id = freshShiftId(workplace()),
                      .code = unusedCode(workplace(), tr("S", "code of a new shift")),
                      .name = tr("Shift %1").arg(position + 1),
                      .colour = usualShiftColour(position)});
}

SheetCell ShiftsPage::colourCell(ShiftType& shift) {
    SheetCell cell = cellOf(termOf(shift.colour), std::identity{}, [](const QString& text) {
        if (!QColor(text).isValid()) throw Unreadable{tr("“%1” is not a colour such as #56b4e9.").arg(text)};
        return QColor(text).name();
    });
    cell.shown = tr("Pick…");
    cell.swatch = QColor(shift.colour);
    cell.open = [this, &shift] {
        auto* picker = new QColorDialog(QColor(shift.colour), this);
        picker->setAttribute(Qt::WA_DeleteOnClose);
        connect(picker, &QColorDialog::colorSelected, this, [this, id = shift.id](const QColor& colour) {
            findById(workplace().shifts, id)->colour = colour.name();
            draft_.commit();
        });
        picker->open();
    };
    return cell;
}

SheetRow ShiftsPage::rowFor(ShiftType& shift) {
    const bool isNew = !findById(draft_.original().shifts, shift.id);
    const QDate from = fromUnlessNew(shift.times, from_->from(), isNew ? draft_.periodStart() : QDate());
    const ShiftTimes& times = termsFrom(shift.times, from);
    const auto timeCell = [&](QTime ShiftTimes::*part) {
        Term<QTime> term = termOf(shift.times, from, part);
        // A new shift's "night" follows its times, until the planner ticks otherwise.
        if (isNew && shift.night == spansTheSmallHours(times))
            term.set = [&shift, from, set = term.set](QTime time) {
                set(time);
                shift.night = spansTheSmallHours(termsFrom(shift.times, from));
            };
        return cellOf(term, CellText::time, CellText::readTime);
    };
    SheetCell end = timeCell(&ShiftTimes::end);
    if (times.end <= times.start) end.shown = tr("%1 next day").arg(end.text);
    SheetCell unpaid = durationCell(termOf(shift.times, from, &ShiftTimes::unpaidBreak), 1min, 0min, 24h);
    if (times.unpaidBreak == 0min) unpaid.shown = tr("none", "break");
    const Minutes paid = paidLength(times);
    SheetCell counted{.text = paid < 0min ? QString() : CellText::duration(paid),
                      .look = SheetCell::Look::Faint};
    if (shift.call != OnCall::No)
        counted = durationCell(termOf(shift.times, from, paidLength,
                                      [](ShiftTimes& changed, Minutes hours) { changed.counted = hours; }),
                               1h, 0min, 24h);
    const auto setCall = [&shift](int choice) {
        shift.call = static_cast<OnCall>(choice);
        if (shift.call != OnCall::No) return;
        shift.times.initial.counted.reset();
        for (auto& [date, changed] : shift.times.changes) changed.counted.reset();
    };
    return {tr("Shift %1").arg(shift.code),
            {nameCell(shift.code), nameCell(shift.name), colourCell(shift), timeCell(&ShiftTimes::start), end,
             unpaid, counted, checkCell(termOf(shift.night)),
             checkCell({!shift.covers, false, [&shift](bool nothing) { shift.covers = !nothing; }}),
             choiceCell({static_cast<int>(shift.call), false, setCall},
                        {tr("no"), tr("counts as rest"), tr("counts as work")})}};
}

void ShiftsPage::refresh() {
    Sheet sheet{
        .columns =
            {{tr("Code"), 7, tr("What you type and see in the roster. One or two letters fit best.")},
             {tr("Name"), 20},
             {tr("Colour"), 12},
             {tr("Start"), 8},
             {tr("End"), 15},
             {tr("Unpaid break"), 0, tr("In minutes.")},
             {tr("Paid hours"), 12,
              tr("From start to end, less the break. For a call, type the hours that it counts.")},
             {tr("Night"), 0, tr("Counts as a night in the rules, and when nights are shared out.")},
             {tr("Other duty"), 0,
              tr("For a duty such as training: it counts as work, meets no demand, and is planned only "
                 "where you pin it.")},
             {tr("On call"), 16,
              tr("A call from home has its own paid hours. Choose what the rules on rest between shifts make "
                 "of it.")}},
        .addRow = [this] { addShift(); }};
    for (ShiftType& shift : workplace().shifts) sheet.rows.push_back(rowFor(shift));
    table_->setSheet(std::move(sheet));
    from_->refresh();
}

}  // namespace rosterfront::setup
