#pragma once

#include <QCoreApplication>

class QCPAxis;
class QCustomPlot;
class QWidget;

namespace rosterfront {

struct Bar {
    /// Empty for none.
    QString label;
    double value = 0;
    /// What it should be.
    double mark = 0;
};

/// What all plots share.
class Plots {
    Q_DECLARE_TR_FUNCTIONS(Plots)

public:
    /// It stays sharp on whichever screen it is moved to.
    static QCustomPlot* make(QWidget* parent = nullptr);
    /// In the colours and the font of that widget.
    static void styleAxis(QCPAxis& axis, const QWidget& like);
    static void style(QCustomPlot& plot, const QWidget& like);
    /// Where it hides nothing.
    static void putLegendAbove(QCustomPlot& plot);
    /// Empty where there is no room for it.
    static QString barLabel(const QCustomPlot& plot, const QString& name, int position, int count);
    /// Without a name for them, the marks are left out.
    static void drawBars(QCustomPlot& plot, const std::vector<Bar>& bars, const QString& unit,
                         const QString& markName);

    /// Asks where, and writes PNG or PDF by the file's ending. `name` is the one offered.
    static void save(QCustomPlot& plot, const QString& name);
};

}  // namespace rosterfront
