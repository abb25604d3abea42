#include "ui/shell/main_window.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

#include "ui/common/actions.h"
#include "ui/common/messages.h"
#include "ui/exchange/exchange.h"
#include "ui/findings/findings.h"
#include "ui/grid/grid_commands.h"
#include "ui/grid/grid_editor.h"
#include "ui/grid/grid_panel.h"
#include "ui/mend/effect_wording.h"
#include "ui/shell/menus.h"
#include "ui/shell/overview.h"
#include "ui/shell/period_strip.h"
#include "ui/shell/project_files.h"
#include "ui/shell/top_bar.h"
#include "ui/views/roster_views.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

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
      exchange_(new Exchange(document_, this)),
      grid_(new GridPanel(document_)),
      views_(new RosterViews(document_, grid_)),
      front_(new FrontState(document_, planner_, reviewer_, this)),
      splitter_(new QSplitter(Qt::Vertical)) {
    setAcceptDrops(true);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(makeMenusAndTopBar());
    layout->addWidget(splitter_, 1);
    splitter_->setObjectName("splitter");
    splitter_->addWidget(makeOverview());
    splitter_->addWidget(views_);
    splitter_->setCollapsible(1, false);
    splitter_->setStretchFactor(0, 1);
    splitter_->setStretchFactor(1, 2);
    splitter_->setSizes({245, 425});
    overview_->setSize(Overview::Size::Shared);
    grid_->setFocus();

    connect(grid_, &GridPanel::personActivated, this,
            [this](PersonId person) { SetupLauncher(document_, this).open(person); });
    connect(&grid_->editor(), &GridEditor::planWanted, period_->plan, &QAction::trigger);
    connect(&grid_->editor(), &GridEditor::rosterWanted, this, [this] {
        planner_.keepOpenRoster();
        document_.settle();
    });
    connect(&grid_->editor(), &GridEditor::replanWanted, period_, &PeriodActions::replan);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&planner_, &Planner::storing, views_, &RosterViews::paintInATurnOfItsOwn);
    connectMessages();
    showTitle();

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(roomySize.boundedTo(screen()->availableSize() * 0.9));
        if (size() != roomySize) setWindowState(Qt::WindowMaximized);
    }
    for (QSplitter* part : findChildren<QSplitter*>())
        part->restoreState(settings.value("layout/" + part->objectName()).toByteArray());
    for (QTabWidget* tabs : findChildren<QTabWidget*>())
        tabs->setCurrentIndex(settings.value("layout/" + tabs->objectName()).toInt());
    grid_->setZoom(settings.value("layout/zoom").toInt());
}

MainWindow::~MainWindow() {
    // The parts refer to the document, so they go first.
    delete takeCentralWidget();
    delete front_;
    delete period_;
    delete files_;
    delete menuBar();
}

void MainWindow::start(const QString& path) {
    const bool hasRecovered = files_->offerRecovery();
    if (hasRecovered && (path.isEmpty() || QFileInfo(path) == QFileInfo(document_.path()))) return;
    if ((path.isEmpty() || !files_->open(path)) && !hasRecovered) files_->openAtStart();
}

QWidget* MainWindow::makeMenusAndTopBar() {
    QMenu* imports = Menus::fillFile(*menuBar()->addMenu(tr("&File")), *files_, *exchange_, this);
    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    Menus::fillEdit(edit, document_);
    GridCommands::addToEdit(edit, *grid_);
    QAction* setUp = Menus::fillSetup(*menuBar()->addMenu(tr("&Set-up")), document_, this);
    period_ = new PeriodActions(document_, planner_, *menuBar()->addMenu(tr("&Period")), this);
    rostersMenu_ = menuBar()->addMenu(tr("&Rosters"));
    QMenu& view = *menuBar()->addMenu(tr("&View"));
    addCommand(view, "nextPart", tr("Go to the &next part"), Qt::Key_F6, [this] { focusNextPart(); });
    views_->addCommands(view);
    GridCommands::addToView(view, *grid_);
    Menus::fillView(view);
    view.addSeparator();
    Menus::fillLanguages(*view.addMenu(tr("Langua&ge")), this);
    Menus::fillHelp(*menuBar()->addMenu(tr("&Help")), this);
    auto* bar = new TopBar(new PeriodStrip(document_, reviewer_), *period_, setUp, imports,
                           exchange_->exportAction());
    connect(files_, &ProjectFiles::opened, bar, &TopBar::showWayOutOfSample);
    connect(bar, &TopBar::ownSheetWanted, files_, &ProjectFiles::chooseSpreadsheet);
    return bar;
}

QWidget* MainWindow::makeOverview() {
    overview_ = new Overview({document_, planner_, reviewer_, *front_, *period_}, *rostersMenu_, this);
    connect(overview_, &Overview::findingFollowed, this, &MainWindow::follow);
    connect(overview_, &Overview::personClicked, this,
            [this](PersonIndex person) { grid_->showCells(person, document_.sheet().problem().days()); });
    connect(overview_, &Overview::fillsWindow, views_, &QWidget::setHidden);
    connect(grid_, &GridPanel::wanted, overview_, &Overview::makeRoom);
    statusBar()->addPermanentWidget(overview_->strip());
    parts_ = QList<QWidget*>{views_} + overview_->parts();
    return overview_;
}

void MainWindow::focusNextPart() {
    const auto now =
        std::ranges::find_if(parts_, [this](QWidget* part) { return part->isAncestorOf(focusWidget()); }) -
        parts_.begin();
    for (qsizetype step = 1; step <= parts_.size(); ++step) {
        QWidget* next = parts_[(now + step) % parts_.size()];
        if (auto* tabs = qobject_cast<QTabWidget*>(next)) next = tabs->currentWidget();
        if (!(next->focusProxy() ? next->focusProxy() : next)->isVisible()) continue;
        return next->setFocus(Qt::TabFocusReason);
    }
}

void MainWindow::connectMessages() {
    auto* usualHint = new QLabel(tr(
        "Select cells and type a shift's code, or use the buttons above the grid. F1 explains the marks."));
    usualHint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(usualHint, 1);
    const auto say = [this](const QString& text) {
        // Or it would repaint the window at once, in the middle of an edit.
        statusBar()->setUpdatesEnabled(false);
        statusBar()->showMessage(fontMetrics().elidedText(text.left(statusBar()->width() / 4), Qt::ElideRight,
                                                          statusBar()->width() - 2 * statusBar()->height()));
        statusBar()->setUpdatesEnabled(true);
    };
    connect(grid_, &GridPanel::hint, this, say);
    connect(overview_, &Overview::said, this, say);
    connect(files_, &ProjectFiles::done, this, say);
    connect(exchange_, &Exchange::done, this, say);
    connect(&document_, &Document::periodEntered, statusBar(), &QStatusBar::clearMessage);
    const auto explain = [this](const QString& what) {
        return [this, what](const QString& cause) { showError(this, what, cause); };
    };
    connect(&document_, &Document::refused, this, explain(tr("That change cannot be made.")));
    connect(&planner_, &Planner::failed, this, explain(tr("The period could not be planned.")));
    connect(&reviewer_, &Reviewer::failed, this,
            [say](const QString& cause) { say(tr("The period could not be checked: %1").arg(cause)); });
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
        case Finding::Leads::ToEdit:
            document_.setCells(EffectWording::edit(document_.sheet(), finding.cells), finding.cells);
            break;
        case Finding::Leads::ToReplan:
            period_->replan({}, document_.sheet().problem().days());
            break;
        case Finding::Leads::ToPeriod: {
            const Place place{document_.sheet().period().people[finding.person],
                              document_.sheet().period().dateOf(finding.days.first)};
            document_.showPeriod(
                periodOn(document_.workplace(), place.date).value_or(document_.periodIndex()));
            const PeriodProblem& period = document_.sheet().period();
            if (const auto person = period.indexOf(place.person))
                grid_->showCells(*person, DayRange::only(period.dayOf(place.date)));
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
    for (QSplitter* part : centralWidget()->findChildren<QSplitter*>())
        settings.setValue("layout/" + part->objectName(), part->saveState());
    for (QTabWidget* tabs : centralWidget()->findChildren<QTabWidget*>())
        settings.setValue("layout/" + tabs->objectName(), tabs->currentIndex());
    settings.setValue("layout/zoom", grid_->zoom());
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
