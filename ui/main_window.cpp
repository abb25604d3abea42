#include "ui/main_window.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

#include "plan/queries.h"
#include "ui/document/marks.h"
#include "ui/findings/findings_list.h"
#include "ui/findings/shares_table.h"
#include "ui/front/front_panel.h"
#include "ui/front/summary_panel.h"
#include "ui/grid/grid_panel.h"
#include "ui/messages.h"
#include "ui/shell/menus.h"
#include "ui/shell/month_strip.h"
#include "ui/shell/project_files.h"
#include "ui/shell/top_bar.h"

namespace rosterfront {
namespace {

constexpr QSize roomySize{1500, 940};

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent),
      files_(new ProjectFiles(document_, this)),
      grid_(new GridPanel(document_)),
      splitter_(new QSplitter(Qt::Vertical)) {
    setAcceptDrops(true);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(makeMenusAndTopBar());
    layout->addWidget(splitter_, 1);
    splitter_->addWidget(makeOverview());
    splitter_->addWidget(grid_);
    splitter_->setCollapsible(1, false);
    splitter_->setStretchFactor(0, 1);
    splitter_->setStretchFactor(1, 2);
    splitter_->setSizes({245, 425});
    grid_->setFocus();

    connect(grid_, &GridPanel::personActivated, this,
            [this](PersonId person) { SetupLauncher(document_, this).open(person); });
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connectMessages();
    showTitle();

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(roomySize.boundedTo(screen()->availableSize() * 0.9));
        if (size() != roomySize) setWindowState(Qt::WindowMaximized);
    }
    splitter_->restoreState(settings.value("splitter").toByteArray());
}

MainWindow::~MainWindow() {
    // The parts refer to the document, so they go first.
    delete takeCentralWidget();
    delete month_;
    delete menuBar();
}

void MainWindow::start(const QString& path) {
    if (path.isEmpty() || !files_->open(path)) files_->openAtStart();
}

QWidget* MainWindow::makeMenusAndTopBar() {
    QAction* exportRoster = Menus::fillFile(*menuBar()->addMenu(tr("&File")), document_, *files_, this);
    Menus::fillEdit(*menuBar()->addMenu(tr("&Edit")), document_, grid_->cellMenu());
    QAction* setUp = Menus::fillSetup(*menuBar()->addMenu(tr("&Set-up")), document_, this);
    month_ = new MonthActions(document_, planner_, *menuBar()->addMenu(tr("&Month")), this);
    Menus::fillView(*menuBar()->addMenu(tr("&View")));
    Menus::fillHelp(*menuBar()->addMenu(tr("&Help")), this);
    return new TopBar(new MonthStrip(document_, reviewer_), *month_, setUp, exportRoster);
}

QWidget* MainWindow::makeOverview() {
    auto* front = new FrontPanel(document_, planner_, reviewer_);
    auto* findings = new FindingsList(document_, reviewer_);
    auto* shares = new SharesTable(document_);
    connect(front, &FrontPanel::nextStepWanted, month_, &MonthActions::takeNextStep);
    connect(findings, &FindingsList::followed, this, &MainWindow::follow);
    connect(shares, &SharesTable::personClicked, this,
            [this](PersonIndex person) { grid_->showCells(person, document_.sheet().problem().days()); });
    auto* tabs = new QTabWidget;
    tabs->addTab(findings, tr("Findings"));
    tabs->addTab(shares, tr("Fair shares"));

    auto* overview = new QSplitter;
    overview->setChildrenCollapsible(false);
    overview->addWidget(front);
    overview->addWidget(new SummaryPanel(document_, planner_, month_->keepSearching));
    overview->addWidget(tabs);
    overview->setStretchFactor(0, 5);
    overview->setStretchFactor(2, 4);
    overview->setSizes({600, 260, 490});
    return overview;
}

void MainWindow::connectMessages() {
    auto* usualHint = new QLabel(tr(
        "Select cells and type a shift's code, or use the buttons above the grid. F1 explains the marks."));
    usualHint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(usualHint, 1);
    const auto say = [this](const QString& text) {
        statusBar()->showMessage(
            fontMetrics().elidedText(text, Qt::ElideRight, statusBar()->width() - 2 * statusBar()->height()));
    };
    connect(grid_, &GridPanel::hint, this, say);
    connect(files_, &ProjectFiles::done, this, say);
    connect(&document_, &Document::monthEntered, statusBar(), &QStatusBar::clearMessage);
    const auto explain = [this](const QString& what) {
        return [this, what](const QString& cause) { showError(this, what, cause); };
    };
    connect(&document_, &Document::refused, this, explain(tr("That change cannot be made.")));
    connect(&planner_, &Planner::failed, this, explain(tr("The month could not be planned.")));
    connect(&reviewer_, &Reviewer::failed, this,
            [say](const QString& cause) { say(tr("The month could not be checked: %1").arg(cause)); });
}

void MainWindow::follow(const Finding& finding) {
    switch (finding.leads) {
        case Finding::Leads::Nowhere:
            break;
        case Finding::Leads::ToCells:
            grid_->showCells(finding.person, finding.days);
            break;
        case Finding::Leads::ToNeed:
            grid_->showNeed(finding.days.first, finding.need);
            break;
        case Finding::Leads::ToSetup:
            if (finding.setting) SetupLauncher(document_, this).open(*finding.setting);
            break;
        case Finding::Leads::ToMonth: {
            const Place place{document_.sheet().month().people[finding.person],
                              document_.sheet().month().dateOf(finding.days.first)};
            document_.showMonth(monthOn(document_.workplace(), place.date).value_or(document_.monthIndex()));
            const MonthProblem& month = document_.sheet().month();
            if (const auto person = month.indexOf(place.person))
                grid_->showCells(*person, DayRange::only(month.dayOf(place.date)));
            break;
        }
    }
}

void MainWindow::showTitle() {
    setWindowTitle(document_.title().replace("[*]", "[*][*]") + "[*]");
    setWindowFilePath(document_.path());
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayLeave());
    if (!event->isAccepted()) return;
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("splitter", splitter_->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the program it came from does not wait for our questions.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { files_->open(path); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

}  // namespace rosterfront
