#include "ui/algorithms/algorithms_dialog.h"

#include <qcustomplot.h>

#include <QCheckBox>
#include <QSpinBox>

#include "ui/common/controls.h"
#include "ui/views/plots.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

Workplace underPaperRules(Workplace workplace) {
    const WorkRule* limit = findNamed(workplace.rules, RuleKind::MostDaysInARow);
    workplace.rules = limit ? paperRules(workplace.shifts, limit->number) : paperRules(workplace.shifts);
    workplace.scoresPlainly = true;
    workplace.goals = {CoverageKind::Raw, FairnessKind::Shifts};
    return workplace;
}

void fitWithMargin(QCPAxis& axis) {
    axis.rescale();
    axis.scaleRange(1.08);
}

}  // namespace

AlgorithmsDialog::AlgorithmsDialog(const Document& document, QWidget* parent)
    : QDialog(parent),
      workplace_(document.workplace()),
      period_(document.periodIndex()),
      paperRules_(new QCheckBox(tr("As in the &published study"))),
      seconds_(new QSpinBox),
      toggle_(new QPushButton),
      refusal_(new Notice),
      standings_(wrappedLabel({}, "standings")),
      fronts_(makePlot(tr("Fronts"), tr("Coverage (higher is better)"), tr("Fairness (lower is better)"))),
      volumes_(makePlot(tr("Hypervolume against time"), tr("Seconds"), tr("Hypervolume"))) {
    setWindowTitle(tr("Compare algorithms on %1").arg(periodTitle(document.period())));
    resizeWithinScreen(*this, QSize(1280, 660));
    paperRules_->setObjectName("paperRules");
    paperRules_->setChecked(true);
    paperRules_->setToolTip(
        tr("A limit on days in a row, no day after a night, raw coverage and fairness between shifts. Leave, "
           "wishes and pins stay."));
    seconds_->setObjectName("seconds");
    seconds_->setAccessibleName(tr("Seconds"));
    seconds_->setRange(1, 3600);
    seconds_->setValue(15);
    seconds_->setSuffix(tr(" s"));
    toggle_->setObjectName("toggle");
    connect(toggle_, &QPushButton::clicked, this, &AlgorithmsDialog::toggle);
    auto* redraw = new QTimer(this);
    redraw->setSingleShot(true);
    connect(redraw, &QTimer::timeout, this, &AlgorithmsDialog::draw);
    connect(&race_, &Race::changed, redraw, [redraw] { redraw->isActive() ? void() : redraw->start(100); });

    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
    for (const auto& [plot, text] :
         {std::pair{fronts_, tr("Save the fronts…")}, {volumes_, tr("Save the curves…")}})
        connect(buttons->addButton(text, QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                [plot = plot] { Plots::save(*plot, plot->accessibleName()); });

    auto* layout = new QVBoxLayout(this);
    auto* controls = new QHBoxLayout;
    auto* plots = new QHBoxLayout;
    layout->addWidget(
        wrappedLabel(tr("Four published algorithms run beside the one behind Plan, with the same "
                        "share of the processor. Your roster stays as it is.")));
    layout->addLayout(controls);
    for (QWidget* control : std::array<QWidget*, 3>{toggle_, seconds_, paperRules_})
        controls->addWidget(control);
    controls->addStretch();
    layout->addWidget(refusal_);
    layout->addLayout(plots, 1);
    for (QCustomPlot* plot : {fronts_, volumes_}) plots->addWidget(plot, 1);
    layout->addWidget(standings_);
    layout->addWidget(buttons);
    toggle_->setDefault(true);
    draw();
}

QCustomPlot* AlgorithmsDialog::makePlot(const QString& name, const QString& across, const QString& up) {
    // Okabe and Ito's colours, each with a shape of its own.
    const std::array colours{QColor(0x0072b2), QColor(0xe69f00), QColor(0x009e73), QColor(0xcc79a7),
                             palette().color(QPalette::Text)};
    constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond,
                                QCPScatterStyle::ssPlus};
    QCustomPlot* plot = Plots::make();
    plot->setAccessibleName(name);
    plot->setFocusPolicy(Qt::NoFocus);
    plot->xAxis->setLabel(across);
    plot->yAxis->setLabel(up);
    Plots::putLegendAbove(*plot);
    Plots::style(*plot, *this);
    plot->legend->setIconSize(16, 14);
    for (std::size_t lane = 0; lane < allAlgorithms.size(); ++lane) {
        QCPGraph* graph = plot->addGraph();
        graph->setName(QString::fromUtf8(allAlgorithms[lane].title));
        graph->setPen(QPen(colours[lane], 1.4));
        graph->setScatterStyle({shapes[lane], 7});
        graph->setAdaptiveSampling(false);
    }
    return plot;
}

void AlgorithmsDialog::toggle() {
    if (race_.isRunning()) return race_.stop();
    race_.start(periodProblem(paperRules_->isChecked() ? underPaperRules(workplace_) : workplace_, period_,
                              Purpose::Planning)
                    .problem,
                {.seconds = seconds_->value()});
    draw();
}

void AlgorithmsDialog::draw() {
    toggle_->setText(race_.isRunning() ? tr("&Stop") : tr("&Start"));
    QStringList standings;
    QStringList refusals;
    for (const AlgorithmInfo& info : allAlgorithms) {
        const Race::Runner& runner = race_.runner(info.algorithm);
        QCPGraph& front = *fronts_->graph(static_cast<int>(info.algorithm));
        QCPGraph& volume = *volumes_->graph(static_cast<int>(info.algorithm));
        front.setLineStyle(QCPGraph::lsNone);
        volume.setScatterSkip(static_cast<int>(runner.laps.size()) / 8);
        for (QCPGraph* graph : {&front, &volume}) graph->data()->clear();
        if (!runner.refusal.isEmpty() && !refusals.contains(runner.refusal)) refusals << runner.refusal;
        if (runner.laps.empty()) continue;
        for (const Objectives& point : runner.laps.back().front) front.addData(-point[0], point[1]);
        for (const Race::Lap& lap : runner.laps) volume.addData(lap.seconds, lap.hypervolume);
        standings << tr("%1: %2").arg(front.name(),
                                      locale().toString(runner.laps.back().hypervolume, 'f', 4));
    }
    refusal_->setText(refusals.join('\n'));
    standings_->setText(standings.isEmpty()
                            ? tr("Press Start.")
                            : tr("Hypervolume up to coverage 0, fairness %1 and satisfaction 0:")
                                      .arg(locale().toString(race_.referenceFairness())) +
                                  '\n' + standings.join("     "));
    for (QCustomPlot* plot : {fronts_, volumes_}) {
        if (!standings.isEmpty())
            for (QCPAxis* axis : {plot->xAxis, plot->yAxis}) fitWithMargin(*axis);
        plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

}  // namespace rosterfront
