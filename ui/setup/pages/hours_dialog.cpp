#include "ui/setup/pages/hours_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

#include "ui/common/controls.h"
#include "ui/setup/sheet/time_field.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

/// From the first start of a shift to the last end, or round the clock.
ShiftTimes openingHours(const Workplace& workplace) {
    std::optional<ShiftTimes> open;
    for (const ShiftType& shift : workplace.shifts) {
        const ShiftTimes& times = shift.times.initial;
        if (!shift.covers || shift.call != OnCall::No) continue;
        if (times.end <= times.start) return {{0, 0}, {0, 0}};
        open = {std::min(open.value_or(times).start, times.start),
                std::max(open.value_or(times).end, times.end)};
    }
    return open.value_or(ShiftTimes{});
}

}  // namespace

HoursDialog::HoursDialog(Draft& draft, QWidget* parent) : QDialog(parent) {
    setObjectName("hoursDialog");
    setWindowTitle(tr("Demand by the hour"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(460, 0);
    const ShiftTimes open = openingHours(draft.workplace());
    auto* from = new TimeField(open.start);
    auto* to = new TimeField(open.end);
    auto* step = new QComboBox;
    step->addItem(tr("Each hour"), 60);
    step->addItem(tr("Each half hour"), 30);
    step->addItem(tr("Every two hours"), 120);
    step->addItem(tr("The whole time"), 24 * 60);

    auto* form = new QFormLayout(this);
    form->addRow(
        wrappedLabel(tr("Say how many people must be there at each time, and Plan chooses the mix of shifts. "
                        "The shifts then need no numbers of their own.")));
    addField(form, tr("&From:"), u"hoursFrom"_qs, from);
    addField(form, tr("&To:"), u"hoursTo"_qs, to);
    addField(form, tr("A &line for:"), u"hoursStep"_qs, step);
    form->addRow(okOrCancel(this, u"addHours"_qs));

    connect(this, &QDialog::accepted, &draft, [=, &draft] {
        const auto whole = static_cast<int>(clockLength({from->time(), to->time()}).count());
        const int length = step->currentData().toInt();
        for (int minutes = 0; minutes < whole; minutes += length)
            bandFor(draft.workplace(), from->time().addSecs(60 * minutes),
                    from->time().addSecs(60 * std::min(whole, minutes + length)));
        draft.commit();
    });
}

}  // namespace rosterfront::setup
