#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include "ui/common/symbol_label.h"
#include "ui/solver/planner.h"

class QFormLayout;

namespace rosterfront {

/// How good the open roster is, how the search is going, and what it has proven.
class SummaryPanel : public QWidget {
    Q_OBJECT

public:
    /// Each of `searchActions` has a button for as long as it is enabled, and `advise` has one while
    /// something is lacking.
    SummaryPanel(const Document& document, const Planner& planner, const QList<QAction*>& searchActions,
                 QAction* advise, QWidget* parent = nullptr);

    /// Only what is proven: that the suggestion is the best, and how short any roster must be.
    static QStringList proofs(const Front& front);
    /// The verdicts in one line, for where the panel is folded away.
    QString brief() const;

private:
    void showRoster();
    void showHours();
    void showFigures();
    void showSearch();
    QString heading() const;
    /// What there is to plan.
    QString task() const;

    const Document& document_;
    const Planner& planner_;
    QLabel* heading_ = new QLabel;
    QLabel* task_ = new QLabel;
    QWidget* details_ = new QWidget;
    SymbolLabel* rules_ = new SymbolLabel;
    SymbolLabel* cover_ = new SymbolLabel;
    SymbolLabel* hours_ = new SymbolLabel;
    SymbolLabel* wishes_ = new SymbolLabel;
    QFormLayout* figures_;
    QPushButton* advise_;
    QLabel* search_ = new QLabel;
    QProgressBar* progress_ = new QProgressBar;
};

}  // namespace rosterfront
