#include "ui/front/front_plot.h"

#include <QToolTip>
#include <QVBoxLayout>

#include "ui/front/roster_dots.h"
#include "ui/plain_text.h"
#include "ui/theme.h"
#include "ui/wording.h"

namespace rosterfront {
namespace {

/// Viridis, which reads in order with any kind of colour blindness.
QCPColorGradient satisfactionRamp() {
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

FrontPlot::FrontPlot(QWidget* parent)
    : QWidget(parent),
      plot_(new QCustomPlot(this)),
      colourBar_(new QCPColorScale(plot_)),
      dots_(new RosterDots(plot_->xAxis, plot_->yAxis)) {
    setObjectName("plot");
    setAccessibleName(tr("Rosters to choose from"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 150);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->yAxis->setRangeReversed(true);
    plot_->plotLayout()->addElement(0, 1, colourBar_);
    plot_->plotLayout()->setColumnSpacing(0);
    plot_->axisRect()->setMinimumMargins({10, 10, 10, 10});
    colourBar_->setGradient(satisfactionRamp());
    colourBar_->setBarWidth(10);
    // This label reads downwards, so its arrow points the other way.
    colourBar_->setLabel(tr("Satisfaction, %\n← happier"));
    auto* margins = new QCPMarginGroup(plot_);
    plot_->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    colourBar_->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    applyPalette();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
}

void FrontPlot::applyPalette() {
    const QColor base = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    plot_->setBackground(base);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis, colourBar_->axis()}) {
        axis->setBasePen(quietColour(palette()));
        axis->setTickPen(quietColour(palette()));
        axis->setSubTicks(false);
        axis->setTickLabelColor(quietColour(palette()));
        axis->setTickLabelFont(scaledFont(font(), 0.9));
        axis->setLabelColor(ink);
        axis->setLabelFont(font());
        axis->setLabelPadding(3);
        axis->setPadding(4);
        axis->grid()->setPen(blend(base, ink, 0.09F));
        axis->grid()->setZeroLinePen(Qt::NoPen);
        axis->ticker()->setTickCount(4);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPointF FrontPlot::placeOf(const Measures& measures) const {
    return {measures.coverage * 100, Wording::unevenness(measures, goals())};
}

void FrontPlot::setFront(ShownFront front) {
    front_ = std::move(front);
    dots_->dots.clear();
    dots_->marks = {};
    if (front_.points.empty()) return;

    const auto satisfactionOf = [](const FrontPoint& point) { return point.measures.satisfaction * 100; };
    const auto [least, most] = std::ranges::minmax_element(front_.points, {}, satisfactionOf);
    QCPRange range(satisfactionOf(*least), satisfactionOf(*most));
    if (range.size() < 1e-6) range.lower -= 1;
    colourBar_->setDataRange(range);
    QCPColorGradient ramp = colourBar_->gradient();
    for (const FrontPoint& point : front_.points)
        dots_->dots.push_back(
            {placeOf(point.measures), ramp.color(satisfactionOf(point), range), point.breaksHardRules});
    dots_->marks.suggested = front_.suggested;

    plot_->xAxis->setLabel(goals().coverage == CoverageKind::Capped ? tr("Demand covered, %     better →")
                                                                    : tr("Supply as % of demand     more →"));
    plot_->yAxis->setLabel(goals().fairness == FairnessKind::People ? tr("Uneven load, shifts\nfairer →")
                                                                    : tr("Uneven cover, %\nfairer →"));
    redraw();
}

void FrontPlot::setOpenRoster(std::optional<int> point, const std::optional<Measures>& edited) {
    if (front_.points.empty()) return;
    dots_->marks.open = point;
    dots_->marks.edited = edited ? std::optional(placeOf(*edited)) : std::nullopt;
    redraw();
}

void FrontPlot::redraw() {
    bool found = false;
    plot_->xAxis->setRange(padded(dots_->getKeyRange(found, QCP::sdBoth), 0.06, -4));
    plot_->yAxis->setRange(padded(dots_->getValueRange(found, QCP::sdBoth, {}), 0.1, 1));
    // It reads the pixel ratio only once by itself.
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPoint FrontPlot::pixelOf(int point) const {
    return dots_->pixelOf(point).toPoint();
}

std::optional<QPointF> FrontPlot::editedMarker() const {
    return dots_->marks.edited;
}

QString FrontPlot::describe(int point) const {
    const FrontPoint& shown = front_.points[point];
    QStringList lines;
    if (point == front_.suggested) lines << tr("Suggested roster");
    if (shown.breaksHardRules) lines << tr("Breaks a hard rule");
    lines << Wording::shortage(shown.measures);
    for (const auto& [name, value] : Wording::figures(shown.measures, goals()))
        lines << tr("%1: %2").arg(name, value);
    return lines.join('\n');
}

void FrontPlot::hover(std::optional<int> point) {
    if (std::exchange(dots_->marks.hovered, point) == point) return;
    setCursor(point ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (point)
        QToolTip::showText(mapToGlobal(pixelOf(*point)) + QPoint(8, 0), asHtml(describe(*point)), this);
    else
        QToolTip::hideText();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

bool FrontPlot::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange) applyPalette();
    if (type == QEvent::Leave) hover({});
    if ((type == QEvent::Show || type == QEvent::ScreenChangeInternal) && !front_.points.empty()) redraw();
    return QWidget::event(event);
}

void FrontPlot::mouseMoveEvent(QMouseEvent* event) {
    hover(dots_->dotNear(event->position()));
}

void FrontPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<int> point = dots_->dotNear(event->position());
        point && event->button() == Qt::LeftButton)
        emit picked(*point);
}

void FrontPlot::keyPressEvent(QKeyEvent* event) {
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    const int next = dots_->marks.open.value_or(front_.suggested) + step;
    if (step != 0 && next >= 0 && next < std::ssize(front_.points))
        emit picked(next);
    else
        QWidget::keyPressEvent(event);
}

}  // namespace rosterfront
