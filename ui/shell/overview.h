#pragma once

#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

#include "ui/front/front_state.h"

class QMenu;

namespace rosterfront {

struct Finding;
class FrontPanel;
class PeriodActions;
class SummaryPanel;

/// What stands above the roster: the plot, the lists and the summary. It can fill the window or fold away.
class Overview : public QSplitter {
    Q_OBJECT

public:
    enum class Size { Folded, Shared, Full };
    struct Sources {
        Document& document;
        Planner& planner;
        const Reviewer& reviewer;
        FrontState& front;
        PeriodActions& period;
    };

    /// Adds its commands to the menu of rosters. `window` is the parent of its dialogs.
    Overview(const Sources& sources, QMenu& menu, QWidget* window);

    /// The plot and the lists.
    QList<QWidget*> parts() const;
    /// Stands in for the summary while that is not shown. The caller finds it a place.
    QWidget* strip() const { return strip_; }
    void setSize(Size size);
    /// Leaves some of the window to the roster.
    void makeRoom();

signals:
    void fillsWindow(bool fills);
    void findingFollowed(const rosterfront::Finding& finding);
    void personClicked(rosterfront::PersonIndex person);
    void said(const QString& message);

private:
    void addSizeCommands(QMenu& menu);
    QTabWidget* makeLists(QMenu& menu);
    QAction* addAdvice(QMenu& menu);
    void showBrief();

    Sources sources_;
    Size size_ = Size::Shared;
    QList<int> sharedSizes_;
    /// Whether the open roster was last seen as one of the front that keeps the hard rules.
    bool isChoosing_ = true;
    QAction* enlarge_ = nullptr;
    QAction* fold_ = nullptr;
    FrontPanel* front_ = nullptr;
    QTabWidget* lists_ = nullptr;
    SummaryPanel* summary_ = nullptr;
    QWidget* strip_ = new QWidget;
    QToolButton* unfold_ = new QToolButton;
    QLabel* brief_ = new QLabel;
};

}  // namespace rosterfront
