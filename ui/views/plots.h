#pragma once

#include <QCoreApplication>

class QCPAxis;
class QCustomPlot;
class QWidget;

namespace rosterfront {

/// What all plots share.
class Plots {
    Q_DECLARE_TR_FUNCTIONS(Plots)

public:
    /// In the colours and the font of that widget.
    static void styleAxis(QCPAxis& axis, const QWidget& like);
    static void style(QCustomPlot& plot, const QWidget& like);
    /// Where it hides nothing.
    static void putLegendAbove(QCustomPlot& plot);
    /// Asks where, and writes PNG or PDF by the file's ending. `name` is the one offered.
    static void save(QCustomPlot& plot, const QString& name);
};

}  // namespace rosterfront
