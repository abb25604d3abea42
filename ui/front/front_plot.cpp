#include "ui/front/front_plot.h"

#include <QToolTip>
#include <QVBoxLayout>

#include "ui/common/theme.h"
#include "ui/document/wording.h"
#include "ui/front/choice_wording.h"
#include "ui/front/roster_dots.h"
#include "ui/front/roster_ticks.h"
#include "ui/views/plots.h"

namespace rosterfront {
namespace {

/// Viridis, which reads in order with any kind of colour blindness.
QCPColorGradient rampToYellow() {
    constexpr std::array stops{0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725};
    QCPColorGradient ramp;
    for (std::size_t stop = 0; stop < stops.size(); ++stop)
        ramp.setColorStopAt(static_cast<double>(stop) / (stops.size() - 1), QColor(stops[stop]));
    return ramp;
}

/// Leaves room for the markers. A single value stands at the better end, so that no tick is out of reach.
QCPRange padded(QCPRange range, double share, double towardsWorse) {
    if (range.size() < 1e-6) range.expand(range.lower + towardsWorse);
    return {range.lower - range.size() * share, range.upper + range.size() * share};
}

}  // namespace

FrontPlot::FrontPlot(FrontState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      plot_(Plots::make(this)),
      colourBar_(new QCPColorScale(plot_)),
      dots_(new RosterDots(plot_->xAxis, plot_->yAxis)),
      band_(new QRubberBand(QRubberBand::Rectangle, this)),
      showAll_(new QToolButton(this)) {
    setObjectName("plot");
    setAccessibleName(tr("Rosters to choose from"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 150);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    // Or each replot would paint the whole window at once, before its layout has settled.
    plot_->setPlottingHint(QCP::phImmediateRefresh, false);
    plot_->plotLayout()->addElement(0, 1, colourBar_);
    plot_->plotLayout()->setColumnSpacing(0);
    plot_->axisRect()->setMinimumMargins({10, 3 * fontMetrics().height() / 2, 24, 10});
    colourBar_->setBarWidth(10);
    for (const auto& [axis, room] : {std::pair{plot_->xAxis, 6}, {plot_->yAxis, 3}, {colourBar_->axis(), 4}})
        axis->setTicker(QSharedPointer<QCPAxisTicker>(new RosterTicks(*axis, room)));
    auto* margins = new QCPMarginGroup(plot_);
    plot_->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    colourBar_->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    applyPalette();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    showAll_->setObjectName("showAll");
    showAll_->setText(tr("Show all"));
    showAll_->setFocusPolicy(Qt::NoFocus);
    showAll_->adjustSize();
    showAll_->hide();
    connect(showAll_, &QToolButton::clicked, this, &FrontPlot::showAll);
    connect(&state_, &FrontState::frontChanged, this, &FrontPlot::followFront);
}

void FrontPlot::applyPalette() {
    plot_->setBackground(palette().color(QPalette::Base));
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis, colourBar_->axis()}) Plots::styleAxis(*axis, *this);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPointF FrontPlot::placeOf(const Outcome& outcome) const {
    return {scaleOf(state_.axes().across).valueOf(outcome), scaleOf(state_.axes().up).valueOf(outcome)};
}

void FrontPlot::followFront() {
    dots_->dots.clear();
    dots_->marks.suggested = dots_->marks.open = dots_->marks.hovered = std::nullopt;
    const auto shown =
        front().points.empty() ? std::nullopt : std::optional(std::pair{front().goals(), state_.axes()});
    if (std::exchange(shown_, shown) != shown) {
        isZoomed_ = false;
        dots_->marks.edited.reset();
    }
    if (!shown) return;

    const PlotScale colours = scaleOf(state_.axes().colour);
    const auto valueOf = [&](const FrontPoint& point) { return colours.valueOf(point); };
    const auto [least, most] = std::ranges::minmax_element(front().points, {}, valueOf);
    const QCPRange range = padded({valueOf(*least), valueOf(*most)}, 0, colours.risesForTheBetter() ? -1 : 1);
    QCPColorGradient ramp = colours.risesForTheBetter() ? rampToYellow() : rampToYellow().inverted();
    colourBar_->setGradient(ramp);
    colourBar_->setDataRange(range);
    for (const FrontPoint& point : front().points)
        dots_->dots.push_back({placeOf(point), ramp.color(valueOf(point), range), point.breaksHardRules,
                               !state_.filter().passes(point.measures, front().goals()), point.shortlisted});
    for (const Pick& pick : front().picks)
        if (pick.kind != PickKind::Suggested) dots_->dots[pick.roster].name = ChoiceWording::name(pick.kind);
    dots_->marks.suggested = front().suggested;
    labelAxes();
    redraw();
}

void FrontPlot::labelAxes() {
    const std::vector<Outcome> outcomes(front().points.begin(), front().points.end());
    const std::array measures{state_.axes().across, state_.axes().up, state_.axes().colour};
    const std::array axes{plot_->xAxis, plot_->yAxis, colourBar_->axis()};
    // The last reads downwards, so its arrow points the other way.
    const QStringList patterns{tr("%1     better →"), tr("%1\nbetter →"), tr("%1\n← better")};
    for (int axis = 0; axis < patterns.size(); ++axis) {
        const PlotScale scale = scaleOf(measures[axis]);
        static_cast<RosterTicks&>(*axes[axis]->ticker()).follow(scale, outcomes);
        axes[axis]->setLabel(patterns[axis].arg(scale.name()));
        axes[axis]->setRangeReversed(!scale.risesForTheBetter());
    }
}

void FrontPlot::setEdited(const std::optional<Outcome>& edited) {
    if (front().points.empty()) return;
    dots_->marks.open = state_.openPoint();
    dots_->marks.edited = edited ? std::optional(placeOf(*edited)) : std::nullopt;
    // The axes stay while the mark is in view: moving them takes longer than all the rest of an edit.
    const std::optional<QPointF> mark = dots_->marks.edited;
    const bool isInView =
        mark && plot_->xAxis->range().contains(mark->x()) && plot_->yAxis->range().contains(mark->y());
    if (!isInView && fitAxes())
        redraw();
    else
        dots_->replotMarks();
}

void FrontPlot::setFocusRegion(const std::optional<Region>& region) {
    const std::optional<QRectF> before = std::exchange(dots_->marks.region, std::nullopt);
    if (region && !front().points.empty() && hasUsualAxes())
        dots_->marks.region =
            QRectF(placeOf({{.coverage = region->leastCoverage, .fairness = region->leastFairness}}),
                   placeOf({{.coverage = region->mostCoverage, .fairness = region->mostFairness}}));
    if (dots_->marks.region != before) redraw();
}

void FrontPlot::save() {
    Plots::save(*plot_, tr("Rosters"));
}

bool FrontPlot::fitAxes() {
    if (isZoomed_) return false;
    const std::pair before{plot_->xAxis->range(), plot_->yAxis->range()};
    bool found = false;
    const auto towardsWorse = [](const QCPAxis* axis) { return axis->rangeReversed() ? 1 : -1; };
    const double room = dots_->marks.edited ? 2.5 : 1;  // for the edits to come
    plot_->xAxis->setRange(
        padded(dots_->getKeyRange(found, QCP::sdBoth), 0.06 * room, 4 * towardsWorse(plot_->xAxis)));
    plot_->yAxis->setRange(
        padded(dots_->getValueRange(found, QCP::sdBoth, {}), 0.1 * room, towardsWorse(plot_->yAxis)));
    return before != std::pair{plot_->xAxis->range(), plot_->yAxis->range()};
}

void FrontPlot::redraw() {
    fitAxes();
    showAll_->setVisible(isZoomed_);
    showAll_->move(4, height() - showAll_->height() - 4);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPoint FrontPlot::pixelOf(int point) const {
    return dots_->pixelOf(point).toPoint();
}

std::optional<QPointF> FrontPlot::editedMarker() const {
    return dots_->marks.edited;
}

QString FrontPlot::describe(int point) const {
    const FrontPoint& shown = front().points[point];
    QStringList lines;
    if (point == front().suggested) lines << tr("Suggested roster");
    if (!dots_->dots[point].name.isEmpty()) lines << dots_->dots[point].name;
    if (shown.shortlisted > 0) lines << tr("Shortlist %1").arg(shown.shortlisted);
    lines << state_.compared(point) << QString();
    for (const auto& [name, value] : Wording::figures(shown.measures, front().goals()))
        lines << tr("%1: %2").arg(name, value);
    return lines.join('\n');
}

bool FrontPlot::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange) applyPalette();
    if (type == QEvent::FocusOut && asksForRegion_) setAsksForRegion(false);
    if (type == QEvent::Leave && !asksForRegion_) hover({});
    if ((type == QEvent::Show || type == QEvent::Resize) && !front().points.empty()) redraw();
    return QWidget::event(event);
}

}  // namespace rosterfront
