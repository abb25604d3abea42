#include "ui/setup/pages/holidays_tab.h"

#include <QLineEdit>
#include <QVBoxLayout>

#include "ui/common/controls.h"
#include "ui/setup/sheet/date_field.h"

namespace rosterfront::setup {

HolidaysTab::HolidaysTab(Draft& draft)
    : draft_(draft), table_(new SheetView(draft, u"holidays"_qs, tr("Public holidays"))) {
    table_->setEmptyText(
        tr("There are no public holidays yet.\nAdd them above, or import a calendar from the File menu."));
    auto* date = new DateField(CellText::tr("d MMM yyyy"), draft.periodStart());
    date->setObjectName("holidayDate");
    date->setAccessibleName(tr("Date"));
    auto* name = new QLineEdit;
    name->setObjectName("holidayName");
    name->setPlaceholderText(tr("Name of the holiday"));
    name->setAccessibleName(name->placeholderText());
    const auto add = [=, this] {
        if (!date->finishTyping()) return;
        draft_.workplace().demand.holidays[date->date()] = name->text().simplified();
        name->clear();
        draft_.commit();
    };
    connect(name, &QLineEdit::returnPressed, this, add);
    const auto remove = [this](const std::vector<int>& rows) {
        std::map<QDate, QString>& holidays = draft_.workplace().demand.holidays;
        for (int row : lastFirst(rows)) holidays.erase(std::next(holidays.begin(), row));
        draft_.commit();
    };

    auto* tools = new QHBoxLayout;
    for (QWidget* part :
         std::array<QWidget*, 4>{date, name, actionButton(tr("&Add"), u"addHoliday"_qs, add),
                                 table_->rowsButton(tr("&Remove"), u"removeHolidays"_qs, remove)})
        tools->addWidget(part);
    tools->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(tools);
    column->addWidget(table_, 1);
    column->addWidget(
        wrappedLabel(tr("Work on holidays is shared out, like nights and weekends. Their demand is the last "
                        "column of the weekly pattern.")));
    setFocusProxy(date);
}

void HolidaysTab::refresh() {
    Demand& demand = draft_.workplace().demand;
    Sheet sheet{.columns = {{tr("Name"), 40}, {tr("Closed")}}, .showsRowTitles = true};
    for (auto& [date, name] : demand.holidays)
        sheet.rows.push_back({locale().toString(date, tr("ddd d MMM yyyy")),
                              {nameCell(name), memberCell(demand.closed, date)}});
    table_->setSheet(std::move(sheet));
}

}  // namespace rosterfront::setup
