#include "ui/views/plots.h"

#include <qcustomplot.h>
#include <QBuffer>
#include <QTemporaryFile>

#include "files/atomic_write.h"
#include "files/input_error.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "ui/common/theme.h"

namespace rosterfront {
namespace {

constexpr QSize savedPlotSize{900, 500};

/// QCustomPlot reads the pixel ratio only once, before it has a screen.
class SharpPlot final : public QCustomPlot {
public:
    using QCustomPlot::QCustomPlot;

protected:
    bool event(QEvent* event) override {
        if ((event->type() == QEvent::Show || event->type() == QEvent::ScreenChangeInternal) &&
            bufferDevicePixelRatio() != devicePixelRatioF()) {
            setBufferDevicePixelRatio(devicePixelRatioF());
            replot(rpQueuedReplot);
        }
        return QCustomPlot::event(event);
    }
};

/// Empty if it cannot be drawn.
QByteArray pictureOf(QCustomPlot& plot, bool asPdf) {
    if (asPdf) {
        QTemporaryFile file;
        return file.open() && plot.savePdf(file.fileName(), savedPlotSize.width(), savedPlotSize.height())
                   ? file.readAll()
                   : QByteArray();
    }
    QBuffer buffer;
    plot.toPixmap(savedPlotSize.width(), savedPlotSize.height(), 2).save(&buffer, "PNG");
    return buffer.data();
}

}  // namespace

QCustomPlot* Plots::make(QWidget* parent) {
    return new SharpPlot(parent);
}

void Plots::styleAxis(QCPAxis& axis, const QWidget& like) {
    const QPalette& palette = like.palette();
    axis.setBasePen(quietColour(palette));
    axis.setTickPen(quietColour(palette));
    axis.setSubTicks(false);
    axis.setTickLabelColor(quietColour(palette));
    axis.setTickLabelFont(scaledFont(like.font(), 0.9));
    axis.setLabelColor(palette.color(QPalette::Text));
    axis.setLabelFont(like.font());
    axis.setLabelPadding(3);
    axis.setPadding(4);
    axis.grid()->setPen(blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.09F));
    axis.grid()->setZeroLinePen(Qt::NoPen);
    axis.ticker()->setTickCount(4);
}

void Plots::style(QCustomPlot& plot, const QWidget& like) {
    plot.setBackground(like.palette().color(QPalette::Base));
    plot.legend->setTextColor(like.palette().color(QPalette::Text));
    plot.legend->setFont(like.font());
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) styleAxis(*axis, like);
}

void Plots::putLegendAbove(QCustomPlot& plot) {
    plot.axisRect()->insetLayout()->take(plot.legend);
    plot.plotLayout()->insertRow(0);
    plot.plotLayout()->addElement(0, 0, plot.legend);
    plot.plotLayout()->setRowStretchFactor(0, 0.001);
    plot.plotLayout()->setRowSpacing(0);
    plot.legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plot.legend->setVisible(true);
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setBrush(Qt::NoBrush);
    plot.legend->setMargins({60, 4, 4, 0});
}

QString Plots::barLabel(const QCustomPlot& plot, const QString& name, int position, int count) {
    const QFontMetrics metrics = plot.fontMetrics();
    const int barsBetweenLabels = 1 + count * metrics.height() / std::max(1, plot.width() * 3 / 4);
    return position % barsBetweenLabels == 0 ? metrics.elidedText(name, Qt::ElideRight, 7 * metrics.height())
                                             : QString();
}

void Plots::drawBars(QCustomPlot& plot, const std::vector<Bar>& bars, const QString& unit,
                     const QString& markName) {
    const QColor ink = plot.parentWidget()->palette().color(QPalette::Text);
    plot.clearPlottables();
    auto* values = new QCPBars(plot.xAxis, plot.yAxis);
    values->setName(tr("Planned"));
    values->setPen(Qt::NoPen);
    values->setBrush(blend(plot.parentWidget()->palette().color(QPalette::Base),
                           plot.parentWidget()->palette().color(QPalette::Active, QPalette::Highlight),
                           0.7F));
    QCPGraph* marks = plot.addGraph();
    marks->setName(markName);
    marks->setPen(QPen(ink, 2));

    const auto labels = QSharedPointer<QCPAxisTickerText>::create();
    double lowest = 0;
    double highest = 1;
    for (int position = 0; position < std::ssize(bars); ++position) {
        const Bar& bar = bars[position];
        values->addData(position, bar.value);
        if (!markName.isEmpty())
            marks->addData({position - 0.45, position + 0.45, position + 0.5}, {bar.mark, bar.mark, qQNaN()},
                           true);
        if (!bar.label.isEmpty()) labels->addTick(position, bar.label);
        lowest = std::min(lowest, bar.value);
        highest = std::max({highest, bar.value, bar.mark});
    }
    marks->setAdaptiveSampling(false);
    plot.xAxis->setTicker(labels);
    plot.xAxis->setRange(-0.8, static_cast<double>(bars.size()));
    const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
    wholeNumbers->setTickStep(1);
    wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot.yAxis->setTicker(wholeNumbers);
    plot.yAxis->setRange(1.05 * lowest, 1.05 * highest);
    plot.yAxis->setLabel(unit);
    style(plot, *plot.parentWidget());
    plot.replot(QCustomPlot::rpQueuedReplot);
}

void Plots::save(QCustomPlot& plot, const QString& name) {
    const QString path = FileDialogs::toWrite(
        &plot, tr("Save the plot"), name,
        {{tr("PNG pictures (*.png)"), u"png"_qs}, {tr("PDF documents (*.pdf)"), u"pdf"_qs}});
    if (path.isEmpty()) return;
    try {
        const QByteArray picture = pictureOf(plot, path.endsWith(".pdf", Qt::CaseInsensitive));
        if (picture.isEmpty()) throw InputError(path, {}, tr("The picture could not be made."));
        writeAtomically(path, picture);
    } catch (const InputError& error) {
        showError(&plot, tr("The plot was not saved."), error.message());
    }
    // Drawing at another size has moved its layout.
    plot.replot(QCustomPlot::rpQueuedReplot);
}

}  // namespace rosterfront
