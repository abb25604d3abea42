#include "ui/shell/month_strip.h"

#include <QScopedValueRollback>

#include "ui/common/symbols.h"
#include "workplace/queries.h"

namespace rosterfront {

MonthStrip::MonthStrip(Document& document, const Reviewer& reviewer, QWidget* parent)
    : QTabBar(parent), document_(document), reviewer_(reviewer) {
    setObjectName("months");
    setAccessibleName(tr("Months"));
    setExpanding(false);
    setDrawBase(false);
    setIconSize({14, 14});
    setElideMode(Qt::ElideNone);
    connect(this, &QTabBar::currentChanged, this, [this, &document](int index) {
        if (!refreshing_) document.showMonth(index);
    });
    connect(&document_, &Document::changed, this, &MonthStrip::refresh);
    connect(&reviewer_, &Reviewer::monthsReviewed, this, &MonthStrip::refresh);
    refresh();
}

void MonthStrip::refresh() {
    const QScopedValueRollback guard(refreshing_, true);
    const auto months = static_cast<int>(document_.workplace().months.size());
    while (count() > months) removeTab(count() - 1);
    while (count() < months) addTab({});
    for (int index = 0; index < months; ++index) label(index);
    setCurrentIndex(document_.monthIndex());
}

void MonthStrip::label(int index) {
    const Month& month = document_.workplace().months[index];
    const auto status = static_cast<int>(statusOf(month));
    const bool broken = index == document_.monthIndex() ? document_.sheet().hardBreaches() > 0
                                                        : month.roster && reviewer_.isBroken(month.first);
    const QString title = isCalendarMonth(month)
                              ? QLocale().toString(month.first, tr("MMM yyyy", "date format"))
                              : monthTitle(month);
    const QString text =
        QStringList{tr("%1 · empty"), tr("%1 · draft"), tr("%1 · published")}.at(status).arg(title);
    const Symbol symbol =
        broken ? Symbol::Hard : std::array{Symbol::Empty, Symbol::Draft, Symbol::Good}[status];
    // Each change of a tab lays the whole window out anew.
    if (tabText(index) == text && tabData(index) == static_cast<int>(symbol)) return;
    setTabData(index, static_cast<int>(symbol));
    setTabText(index, text);
    setTabIcon(index, symbolIcon(symbol));
    setTabToolTip(index, broken ? tr("%1 breaks a hard rule").arg(monthTitle(month)) : monthTitle(month));
}

}  // namespace rosterfront
