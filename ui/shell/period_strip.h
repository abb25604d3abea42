#pragma once

#include <QTabBar>

#include "ui/solver/reviewer.h"

namespace rosterfront {

/// A tab for each period, marked empty, draft or published, and if it breaks a hard rule.
class PeriodStrip : public QTabBar {
    Q_OBJECT

public:
    PeriodStrip(Document& document, const Reviewer& reviewer, QWidget* parent = nullptr);

protected:
    /// A wheel that strays over the strip must not leave the period and end its run.
    void wheelEvent(QWheelEvent* /*event*/) override {}

private:
    void refresh();
    void label(int index);

    const Document& document_;
    const Reviewer& reviewer_;
    bool refreshing_ = false;
};

}  // namespace rosterfront
