#include "ui/exchange/arrivals_dialog.h"

#include <qcustomplot.h>

#include <numeric>

#include "files/import/importers.h"
#include "files/input/arrivals_table.h"
#include "ui/common/controls.h"
#include "ui/exchange/preview_table.h"
#include "ui/exchange/question_form.h"
#include "ui/exchange/staffing_form.h"
#include "ui/views/plots.h"
#include "workplace/queries.h"

namespace rosterfront {

ArrivalsDialog::ArrivalsDialog(const Workplace& workplace, const Period& period, ImportSource source,
                               QWidget* parent)
    : QDialog(parent),
      workplace_(workplace),
      dates_{period.first, period.last()},
      source_(std::move(source)),
      summary_(wrappedLabel({}, "summary")),
      problem_(new Notice),
      form_(new StaffingForm(workplace)),
      questions_(new QuestionForm(inquiry_)),
      plot_(Plots::make()),
      preview_(new PreviewTable(tr("People needed"))) {
    setWindowTitle(tr("Demand for %1 from arrivals").arg(periodTitle(period)));
    resizeWithinScreen(*this, QSize(1200, 660));
    plot_->setAccessibleName(tr("Arrivals a day"));
    plot_->setFocusPolicy(Qt::NoFocus);
    Plots::putLegendAbove(*plot_);
    connect(form_, &StaffingForm::changed, this, &ArrivalsDialog::staff);
    connect(questions_, &QuestionForm::answered, this, &ArrivalsDialog::read, Qt::QueuedConnection);

    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("Set the demand"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    connect(buttons->addButton(tr("Save the plot…"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
            this, [this] { Plots::save(*plot_, tr("Arrivals a day")); });

    auto* grid = new QGridLayout(this);
    auto* left = new QVBoxLayout;
    grid->addWidget(summary_, 0, 0, 1, 2);
    grid->addWidget(problem_, 1, 0, 1, 2);
    grid->addLayout(left, 2, 0, 2, 1);
    left->addWidget(form_);
    left->addWidget(byTheHour_);
    byTheHour_->setObjectName("byTheHour");
    byTheHour_->setChecked(!workplace.bands.empty());
    connect(byTheHour_, &QCheckBox::toggled, this, &ArrivalsDialog::showNumbers);
    left->addWidget(questions_, 1);
    left->addStretch();
    grid->addWidget(plot_, 2, 1);
    grid->addWidget(preview_, 3, 1);
    grid->addWidget(buttons, 4, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);
    grid->setRowStretch(3, 1);
    accept_->setDefault(true);
    read();
}

void ArrivalsDialog::read() {
    inquiry_.forgetQuestions();
    notices_.clear();
    arrivals_.reset();
    try {
        arrivals_ = readArrivals(parseTables(source_.name, source_.bytes, notices_, &inquiry_), notices_);
        form_->setDaily(arrivals_->isDaily());
    } catch (const InputError& error) {
        problem_->setText(error.message());
    }
    questions_->refresh();
    staff();
}

void ArrivalsDialog::staff() {
    accept_->setEnabled(arrivals_ && inquiry_.openQuestions() == 0);
    if (!arrivals_) return;
    days_ = staffFor(workplace_, *arrivals_, form_->model(), dates_);

    byTheHour_->setEnabled(form_->model().method != StaffingModel::Method::RateByShift);
    showNumbers();
    double unserved = 0;
    for (const StaffedDay& day : days_) unserved += day.unserved;

    const QString span = datesText(arrivals_->days.begin()->first, arrivals_->days.rbegin()->first);
    summary_->setText(
        QStringList(
            QStringList{
                arrivals_->isDaily()
                    ? tr("Counts by day, %1.").arg(span)
                    : tr("Counts for every %1 minutes, %2.").arg(arrivals_->interval.count()).arg(span),
                tr("A day without counts gets the mean of the nearest days with the same weekday.")} +
            notices_.mid(0, 3))
            .join(' '));
    problem_->setText(unserved >= 0.5 ? tr("Arrivals at times when no shift is on, which are left out: %1.")
                                            .arg(localNumber(std::round(unserved)))
                                      : QString());
    draw(*arrivals_);
}

void ArrivalsDialog::showNumbers() {
    Preview preview{{tr("Date"), tr("Arrivals"), {}}};
    std::set<int> hours;
    std::vector<ShiftId> shifts;
    for (const StaffedDay& day : days_)
        for (const auto& [hour, people] : day.byHour)
            if (isByTheHour()) hours.insert(hour);
    for (int hour : hours) preview.header << QTime(hour, 0).toString(u"HH:mm");
    for (const ShiftType& shift : workplace_.shifts) {
        if (!shift.covers || isByTheHour()) continue;
        shifts.push_back(shift.id);
        preview.header << codeAndName(shift);
    }
    const auto numberIn = [](const auto& numbers, auto key) {
        return numbers.contains(key) ? localNumber(numbers.at(key)) : QString();
    };
    for (const StaffedDay& day : days_) {
        QStringList& row =
            preview.rows.emplace_back(QStringList{localDate(day.date), localNumber(std::round(day.arrivals)),
                                                  day.isForecast ? tr("forecast") : tr("counted")});
        for (int hour : hours) row << numberIn(day.byHour, hour);
        for (ShiftId shift : shifts) row << numberIn(day.people, shift);
    }
    preview_->setPreview(std::move(preview));
}

void ArrivalsDialog::draw(const Arrivals& arrivals) {
    plot_->clearPlottables();
    Plots::style(*plot_, *this);
    const auto addLine = [&](const QString& name, const QPen& pen) {
        QCPGraph* line = plot_->addGraph();
        line->setName(name);
        line->setPen(pen);
        line->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 4));
        return line;
    };
    QCPGraph* counted = addLine(tr("Counted"), QPen(palette().color(QPalette::Text), 1.2));
    QCPGraph* forecast = addLine(tr("Forecast"), QPen(palette().color(QPalette::Link), 2, Qt::DashLine));

    // The weeks that the forecast looks at, then the period. Years between the two take no room.
    std::map<QDate, std::pair<double, bool>> totals;
    auto day = arrivals.days.lower_bound(dates_.first);
    for (int count = 0; day != arrivals.days.begin() && count < 7 * form_->model().weeks; ++count) {
        --day;
        totals[day->first] = {std::accumulate(day->second.begin(), day->second.end(), 0.0), false};
    }
    for (const StaffedDay& staffed : days_) totals[staffed.date] = {staffed.arrivals, staffed.isForecast};
    const auto labels = QSharedPointer<QCPAxisTickerText>::create();
    int position = 0;
    double highest = 0;
    for (const auto& [date, total] : totals) {
        counted->addData(position, total.second ? qQNaN() : total.first);
        forecast->addData(position, total.second ? total.first : qQNaN());
        if (position % (totals.size() / 5 + 1) == 3) labels->addTick(position, datesText(date, date));
        highest = std::max(highest, total.first);
        ++position;
    }
    plot_->xAxis->setTicker(labels);
    plot_->xAxis->setRange(-1, position);
    plot_->yAxis->setRange(0, 1 + 1.08 * highest);
    plot_->yAxis->setLabel(tr("Arrivals a day"));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

}  // namespace rosterfront
