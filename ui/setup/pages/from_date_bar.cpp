#include "ui/setup/pages/from_date_bar.h"

#include <QCalendarWidget>
#include <QHBoxLayout>
#include <QRadioButton>

#include "ui/common/controls.h"
#include "ui/setup/sheet/date_field.h"
#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

FromDateBar::FromDateBar(Draft& draft, const QString& label, Changes changes)
    : draft_(draft),
      changes_(std::move(changes)),
      fromStart_(new QRadioButton(tr("from the start"))),
      fromDate_(new QRadioButton(tr("from"))),
      date_(new DateField(CellText::tr("d MMM yyyy"), draft.periodStart())),
      effect_(wrappedLabel({}, u"fromEffect"_qs)),
      list_(actionButton({}, u"listChanges"_qs, [this] { openList(); })) {
    fromStart_->setObjectName("fromStart");
    fromDate_->setObjectName("fromDate");
    fromDate_->setAccessibleName(tr("from a date"));
    date_->setObjectName("from");
    date_->setAccessibleName(tr("First day of the new terms"));
    date_->calendarWidget()->setFirstDayOfWeek(draft.workplace().weekStart);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(new QLabel(label));
    row->addWidget(fromStart_);
    row->addWidget(fromDate_);
    row->addWidget(date_);
    row->addSpacing(6);
    row->addWidget(effect_, 1);
    row->addWidget(list_);

    setFrom(firstFrom());
    connect(fromDate_, &QRadioButton::toggled, this, &FromDateBar::fromChanged);
    connect(date_, &QDateEdit::dateChanged, this, &FromDateBar::fromChanged);
}

QDate FromDateBar::firstFrom() const {
    if (draft_.hasRostersBefore(draft_.periodStart())) return draft_.periodStart();
    QDate latest;
    if (!changes_) return latest;
    for (const DatedChange& change : changes_())
        if (change.date <= draft_.periodStart()) latest = std::max(latest, change.date);
    return latest;
}

QDate FromDateBar::from() const {
    return fromDate_->isChecked() ? date_->date() : QDate();
}

void FromDateBar::setFrom(QDate from) {
    if (from.isValid()) date_->setDate(from);
    (from.isValid() ? fromDate_ : fromStart_)->setChecked(true);
}

void FromDateBar::refresh() {
    const std::size_t count = changes_ ? changes_().size() : 0;
    list_->setHidden(!changes_);
    list_->setText(tr("C&hanges by date (%1)…").arg(count));
    list_->setEnabled(count > 0);
    date_->setEnabled(fromDate_->isChecked());
    if (fromDate_->isChecked())
        effect_->setText(tr("Earlier days keep their terms."));
    else if (draft_.hasRostersBefore(draft_.periodStart()))
        effect_->setText(tr("This reaches back into periods that have rosters."));
    else
        effect_->setText(tr("For a later change, choose its date before you type."));
}

void FromDateBar::openList() {
    const auto inOrder = [this] {
        std::vector<DatedChange> changes = changes_();
        std::ranges::stable_sort(changes, {}, &DatedChange::date);
        return changes;
    };
    auto* dialog = new SheetDialog(
        draft_, this, u"changes"_qs, tr("Changes by date"),
        tr("When a change is removed, the terms before it stay in force until the next one."), [inOrder] {
            Sheet sheet{.columns = {{tr("From"), 14}, {tr("What changes"), 44}}};
            for (const DatedChange& change : inOrder())
                sheet.rows.push_back({change.what, {{CellText::date(change.date)}, {change.what}}});
            return sheet;
        });
    SheetView* list = dialog->view();
    list->setEmptyText(tr("The same terms hold on every date."));
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->goTo(0, 0);
    dialog->addButton(list->rowsButton(tr("&Show"), u"showChange"_qs, [=, this](const auto& rows) {
        setFrom(inOrder()[rows.front()].date);
        dialog->accept();
    }));
    dialog->addButton(list->rowsButton(tr("&Remove"), u"removeChange"_qs, [=, this](const auto& rows) {
        const std::vector<DatedChange> changes = inOrder();
        for (int row : rows) changes[row].remove();
        draft_.commit();
    }));
    dialog->open();
}

}  // namespace rosterfront::setup
