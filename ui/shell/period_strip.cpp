#include "ui/shell/period_strip.h"

#include <QScopedValueRollback>

#include "ui/common/symbols.h"
#include "workplace/queries.h"

namespace rosterfront {

PeriodStrip::PeriodStrip(Document& document, const Reviewer& reviewer, QWidget* parent)
    : QTabBar(parent), document_(document), reviewer_(reviewer) {
    setObjectName("months");
    setAccessibleName(tr("Periods"));
    setExpanding(false);
    setDrawBase(false);
    setIconSize({14, 14});
    setElideMode(Qt::ElideNone);
    connect(this, &QTabBar::currentChanged, this, [this, &document](int index) {
        if (!refreshing_) document.showPeriod(index);
    });
    connect(&document_, &Document::changed, this, &PeriodStrip::refresh);
    connect(&reviewer_, &Reviewer::periodsReviewed, this, &PeriodStrip::refresh);
    refresh();
}

void PeriodStrip::refresh() {
    const QScopedValueRollback guard(refreshing_, true);
    const auto periods = static_cast<int>(document_.workplace().periods.size());
    while (count() > periods) removeTab(count() - 1);
    while (count() < periods) addTab({});
    for (int index = 0; index < periods; ++index) label(index);
    setCurrentIndex(document_.periodIndex());
}

void PeriodStrip::label(int index) {
    const Period& period = document_.workplace().periods[index];
    const auto status = static_cast<int>(statusOf(period));
    const bool broken = index == document_.periodIndex() ? document_.sheet().hardBreaches() > 0
                                                         : period.roster && reviewer_.isBroken(period.first);
    const QString title = isCalendarMonth(period)
                              ? QLocale().toString(period.first, tr("MMM yyyy", "date format"))
                              : periodTitle(period);
    const bool isChanged =
        period.published && index == document_.periodIndex() && !document_.pendingChanges().empty();
    const QString text =
        isChanged ? tr("%1 · changed").arg(title)
        : period.published && period.versions.size() > 1
            ? tr("%1 · version %2").arg(title, QString::number(period.versions.size()))
            : QStringList{tr("%1 · empty"), tr("%1 · draft"), tr("%1 · published")}.at(status).arg(title);
    const Symbol symbol = broken      ? Symbol::Hard
                          : isChanged ? Symbol::Draft
                                      : std::array{Symbol::Empty, Symbol::Draft, Symbol::Good}[status];
    // Each change of a tab lays the whole window out anew.
    if (tabText(index) == text && tabData(index) == static_cast<int>(symbol)) return;
    setTabData(index, static_cast<int>(symbol));
    setTabText(index, text);
    setTabIcon(index, symbolIcon(symbol));
    setTabToolTip(index, broken ? tr("%1 breaks a hard rule").arg(periodTitle(period)) : periodTitle(period));
}

}  // namespace rosterfront
