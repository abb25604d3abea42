#pragma once

#include <QMainWindow>

#include "ui/solver/planner.h"
#include "ui/solver/reviewer.h"

class QSplitter;

namespace rosterfront {

struct Finding;
class Exchange;
class FrontState;
class Overview;
class PeriodActions;
class RosterViews;
class ProjectFiles;
class GridPanel;

/// Wires the parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Offers to recover unsaved work, and opens the file. Without one, or if it is refused, opens the last
    /// project or the ward sample.
    void start(const QString& path = {});

    Document& document() { return document_; }
    Planner& planner() { return planner_; }
    const Reviewer& reviewer() const { return reviewer_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeMenusAndTopBar();
    QWidget* makeOverview();
    void focusNextPart();
    void connectMessages();
    void follow(const Finding& finding);
    void showTitle();

    Document document_;
    Planner planner_{document_};
    Reviewer reviewer_{document_};
    ProjectFiles* files_;
    Exchange* exchange_;
    GridPanel* grid_;
    RosterViews* views_;
    FrontState* front_;
    PeriodActions* period_ = nullptr;
    Overview* overview_ = nullptr;
    QMenu* rostersMenu_ = nullptr;
    /// What F6 steps through.
    QList<QWidget*> parts_;
    QSplitter* splitter_;
};

}  // namespace rosterfront
