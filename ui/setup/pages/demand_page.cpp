#include "ui/setup/pages/demand_page.h"

#include <QTabWidget>
#include <cmath>

#include "ui/setup/pages/demand_sheets.h"
#include "ui/setup/pages/holidays_tab.h"
#include "ui/setup/pages/hours_dialog.h"
#include "ui/setup/pages/person_cells.h"
#include "ui/setup/pages/shifts_page.h"
#include "ui/setup/pages/skills_dialog.h"
#include "workplace/contracts.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

bool isMostlyByDate(const Demand& demand, QDate firstOfMonth) {
    const auto setDates = std::distance(demand.exceptions.lower_bound(firstOfMonth),
                                        demand.exceptions.lower_bound(firstOfMonth.addMonths(1)));
    return 2 * setDates > firstOfMonth.daysInMonth();
}

}  // namespace

DemandPage::DemandPage(Draft& draft)
    : DraftPage(draft, tr("How many people each shift needs. People with a skill or in a post are among "
                          "them, not on top. Too few is a gap, and no broken rule: for a must, a most or who "
                          "works with whom, add a rule on the Rules page.")),
      from_(newFromBar(tr("The pattern applies"),
                       [this] {
                           std::vector<DatedChange> changes;
                           listChanges(changes, workplace().demand.weekly, tr("The weekly pattern"));
                           listChanges(changes, workplace().demand.onHolidays, tr("The demand on holidays"));
                           return changes;
                       })),
      tabs_(new QTabWidget),
      weekly_(new SheetView(draft, u"weeklyDemand"_qs, tr("Weekly demand"))),
      dates_(new SheetView(draft, u"datedDemand"_qs, tr("Demand by date"))),
      balance_(wrappedLabel({}, u"demandBalance"_qs)),
      fill_(actionButton({}, u"fillWeek"_qs, [this] { fillWeek(); })),
      months_(new QComboBox),
      month_(monthAround(draft.periodStart()).first) {
    tabs_->setObjectName("demandTabs");
    tabs_->setAccessibleName(tr("Kind of demand"));
    tabs_->addTab(weeklyTab(), tr("&Weekly pattern"));
    tabs_->addTab(datesTab(), tr("Single &dates and closed days"));
    tabs_->addTab(holidays_ = new HolidaysTab(draft), tr("&Public holidays"));
    column_->addWidget(tabs_, 1);
    setFocusProxy(weekly_);
    connect(tabs_, &QTabWidget::currentChanged, this, [this](int tab) {
        setFocusProxy(std::array<QWidget*, 3>{weekly_, dates_, holidays_}[tab]);
    });
    // Where demand is mostly by date, as in an imported table, the pattern has little to say.
    const Demand& demand = workplace().demand;
    const bool noPattern = demand.weekly == Dated<WeeklyDemand>{} && !demand.exceptions.empty();
    if (noPattern || isMostlyByDate(demand, month_)) tabs_->setCurrentIndex(1);
}

QWidget* DemandPage::weeklyTab() {
    weekly_->setEmptyText(tr("There is no shift to cover yet.\nAdd one on the Shifts page first."));
    connect(weekly_->selectionModel(), &QItemSelectionModel::currentColumnChanged, this,
            &DemandPage::offerDayToCopy);
    auto* tools = new QHBoxLayout;
    tools->addWidget(fill_);
    tools->addWidget(actionButton(tr("By the &hour…"), u"byTheHour"_qs,
                                  [this] { (new HoursDialog(draft_, this))->open(); }));
    removeHours_ = weekly_->rowsButton(tr("Re&move hours"), u"removeHours"_qs,
                                       [this](const auto& rows) { removeBands(rows); });
    tools->addWidget(removeHours_);
    tools->addWidget(actionButton(tr("S&kills and posts…"), u"demandSkills"_qs,
                                  [this] { (new SkillsDialog(draft_, this))->open(); }));
    tools->addStretch();
    auto* tab = new QWidget;
    auto* column = new QVBoxLayout(tab);
    column->addLayout(tools);
    column->addWidget(from_);
    column->addWidget(weekly_, 1);
    column->addWidget(balance_);
    return tab;
}

QWidget* DemandPage::datesTab() {
    months_->setObjectName("demandMonth");
    months_->setAccessibleName(tr("Month"));
    months_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(months_, &QComboBox::activated, this, [this] { showMonth(months_->currentData().toDate()); });
    QHBoxLayout* tools = rowOf({
        actionButton(tr("&Earlier"), u"earlierMonth"_qs, [this] { showMonth(month_.addMonths(-1)); }),
        months_,
        actionButton(tr("&Later"), u"laterMonth"_qs, [this] { showMonth(month_.addMonths(1)); }),
        dates_->rowsButton(tr("&Back to the pattern"), u"followPattern"_qs,
                           [this](const auto& rows) { followPattern(rows); }),
    });
    auto* tab = new QWidget;
    auto* column = new QVBoxLayout(tab);
    column->addLayout(tools);
    column->addWidget(dates_, 1);
    column->addWidget(
        wrappedLabel(tr("Faint numbers follow the weekly pattern; bold ones are set for their date. "
                        "Nobody is planned on a closed day.")));
    return tab;
}

int DemandPage::dayToCopy() const {
    return std::clamp(weekly_->currentIndex().column(), 0, 6);
}

void DemandPage::offerDayToCopy() {
    const SheetModel& model = weekly_->sheetModel();
    fill_->setText(tr("Cop&y %1 to every day")
                       .arg(model.headerData(dayToCopy(), Qt::Horizontal, Qt::DisplayRole).toString()));
    fill_->setEnabled(model.rowCount() > 0);
}

void DemandPage::fillWeek() {
    weekly_->setFocus();  // ends an edit that is under way
    SheetModel& model = weekly_->sheetModel();
    std::vector<SheetModel::Entry> entries;
    for (int row = 0; row < model.rowCount(); ++row) {
        const QString text = model.cell(model.index(row, dayToCopy())).text;
        for (int column = 0; column < 7; ++column) entries.push_back({row, column, text});
    }
    model.enter(entries);
}

void DemandPage::removeBands(const std::vector<int>& rows) {
    const int first = weekly_->model()->rowCount() - static_cast<int>(workplace().bands.size());
    if (rows.back() < first) return draft_.refuse(tr("Select the lines of the hours to remove first."));
    for (int row : lastFirst(rows))
        if (row >= first) removeShift(workplace(), workplace().bands[row - first].id);
    draft_.commit();
}

void DemandPage::followPattern(const std::vector<int>& rows) {
    for (int row : rows) {
        workplace().demand.exceptions.erase(month_.addDays(row));
        workplace().demand.closed.erase(month_.addDays(row));
    }
    draft_.commit();
}

void DemandPage::showMonth(QDate date) {
    dates_->setFocus();  // ends an edit that is under way
    month_ = monthAround(date).first;
    refresh();
}

void DemandPage::showDate(QDate date) {
    if (!date.isValid()) return;
    tabs_->setCurrentIndex(1);
    showMonth(date);
    dates_->goTo(date.day() - 1, std::min(1, dates_->model()->columnCount() - 1));
}

void DemandPage::listMonths() {
    std::set<QDate> special = workplace().demand.closed;
    for (const auto& exception : workplace().demand.exceptions) special.insert(exception.first);
    std::map<QDate, int> counts;
    for (int ahead = -1; ahead <= 12; ++ahead) counts[month_.addMonths(ahead)] = 0;
    for (QDate date : special) ++counts[monthAround(date).first];
    months_->clear();
    for (const auto& [month, count] : counts) {
        const QString title = locale().toString(month, tr("MMMM yyyy"));
        months_->addItem(count == 0 ? title : tr("%1 (dates set: %n)", nullptr, count).arg(title), month);
    }
    months_->setCurrentIndex(months_->findData(month_));
}

QString DemandPage::balance() const {
    const Workplace& place = workplace();
    if (isMostlyByDate(place.demand, month_))
        return tr("Most dates of %1 have numbers of their own, which this pattern does not change.")
            .arg(periodTitle(monthAround(month_)));
    const QDate from = from_->from();
    double needed = 0;
    for (const DayDemand& day : termsFrom(place.demand.weekly, from))
        for (const ShiftType& shift : place.shifts)
            if (shift.covers && day.contains(shift.id))
                needed += day.at(shift.id).people *
                          static_cast<double>(paidLength(termsFrom(shift.times, from)).count());
    double byTheHour = 0;
    for (const DayDemand& day : termsFrom(place.demand.weekly, from))
        for (const Band& band : place.bands)
            if (day.contains(band.id))
                byTheHour += day.at(band.id).people * inMinutes(clockLength({band.start, band.end}));
    needed = std::max(needed, byTheHour);
    if (needed == 0) return tr("Type the numbers of one day and copy it, or select several cells and type.");
    double contracted = 0;
    for (const Person& person : place.people) {
        Contract weekly = termsFrom(person.contract, from);
        restate(weekly, Contract::Per::Week);
        if (person.onlyForGaps) continue;
        if (!person.employed.contains(from.isNull() ? draft_.periodStart() : from)) continue;
        // Without everyone's hours, a sum would mislead.
        contracted += weekly.target ? person.performance * inMinutes(*weekly.target) : NAN;
    }
    const auto hours = [](double minutes) {
        return localHours(std::chrono::hours{std::lround(minutes / 60)});
    };
    return contracted > 0 ? tr("This pattern takes %1 a week; the contracts give %2.")
                                .arg(hours(needed), hours(contracted))
                          : tr("This pattern takes %1 a week.").arg(hours(needed));
}

void DemandPage::refresh() {
    weekly_->setSheet(DemandSheets::weekly(workplace(), from_->from()));
    dates_->setSheet(DemandSheets::byDate(workplace(), month_));
    holidays_->refresh();
    balance_->setText(balance());
    removeHours_->setVisible(!workplace().bands.empty());
    offerDayToCopy();
    listMonths();
    from_->refresh();
}

}  // namespace rosterfront::setup
