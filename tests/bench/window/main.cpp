// Times the real window. It needs a display.
//
//   edit FILE     milliseconds from a key to the repainted window: the median and the 95th percentile
//   stall FILE    the longest that the window was busy, in milliseconds, in two searches of 5 s
//   sick FILE     the longest wait for a sick call's proposal, in seconds, over some people
//   save FILE     seconds to open it and to check all periods, and the most MB by then; seconds to save it,
//                 the longest stalls in a save and in an autosave, and the most MB by then

#include <sys/resource.h>
#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QElapsedTimer>
#include <QPushButton>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <iostream>

#include "files/project/safe_copies.h"
#include "ui/shell/main_window.h"

namespace rosterfront {
namespace {

double millisecondsOf(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void runUntil(const std::function<bool()>& condition) {
    while (!condition()) QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// The longest time between two ticks of a timer that is due every millisecond.
double longestStallIn(const std::function<void()>& action) {
    double longest = 0;
    QElapsedTimer sinceTick;
    QTimer ticks;
    ticks.setTimerType(Qt::PreciseTimer);
    ticks.callOnTimeout([&] { longest = std::max(longest, static_cast<double>(sinceTick.restart())); });
    ticks.start(1);
    sinceTick.start();
    action();
    return std::max(longest, static_cast<double>(sinceTick.elapsed()));
}

/// Returns the longest stall.
double planFor(MainWindow& window, double seconds) {
    runUntil([&] { return !window.reviewer().isBusy(); });
    return longestStallIn([&] {
        window.findChild<QAction*>("plan")->trigger();
        runUntil(
            [&] { return !window.planner().isRunning() || window.planner().progress().seconds > seconds; });
        window.planner().stop();
        runUntil([&] { return !window.planner().isRunning() && !window.reviewer().isBusy(); });
    });
}

long mostMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
}

void timeSaving(MainWindow& window) {
    Document& document = window.document();
    const bool isOff = document.sheet().roster().at(PersonIndex{0}, Day{0}) == dayOff;
    document.setCells({}, {{PersonIndex{0}, Day{0}, isOff ? Shift{1} : dayOff}});
    QTimer& autosave = *window.findChild<QTimer*>("autosaveTimer");
    autosave.stop();
    runUntil([&] { return !window.reviewer().isBusy(); });
    const double autosaveStall = longestStallIn([&, folder = QFileInfo(Autosave().path()).path()] {
        autosave.start(0);
        runUntil([&] { return !QDir(folder).entryList({"*.rosterfront"}).isEmpty(); });
    });
    QElapsedTimer clock;
    clock.start();
    const double saveStall = longestStallIn([&] {
        window.findChild<QAction*>("save")->trigger();
        runUntil([&] { return !document.isModified(); });
    });
    std::cout << millisecondsOf(clock) / 1000 << ' ' << saveStall << ' ' << autosaveStall << ' '
              << mostMegabytes();
}

void timeEdits(MainWindow& window, QTableView& grid) {
    // An edit then also has to be compared with the version.
    window.document().setPublished(true);
    std::vector<double> times;
    for (int edit = 0; edit < 200; ++edit) {
        grid.setCurrentIndex(grid.model()->index(edit % 10, edit / 10));
        QTest::qWait(10);
        QElapsedTimer clock;
        clock.start();
        const bool isOff =
            window.document().sheet().roster().at(PersonIndex{edit % 10}, Day{edit / 10}) == dayOff;
        QTest::keyClicks(&grid, isOff ? window.document().workplace().shifts.back().code : " ");
        // A repaint that an event asks for comes in the round after it.
        for (int round = 0; round < 3; ++round) QCoreApplication::processEvents();
        times.push_back(millisecondsOf(clock));
    }
    std::ranges::sort(times);
    std::cout << times[times.size() / 2] << ' ' << times[times.size() * 95 / 100];
}

void timeSickCalls(MainWindow& window, QTableView& grid) {
    QTimer accepter;
    accepter.callOnTimeout([] {
        if (const QWidget* dialog = QApplication::activeModalWidget())
            dialog->findChild<QPushButton*>("accept")->click();
    });
    accepter.start(5);
    double longest = 0;
    for (int person = 0; person < 6; ++person) {
        grid.selectionModel()->select(
            {grid.model()->index(person, 4 * person), grid.model()->index(person, 4 * person + 4)},
            QItemSelectionModel::ClearAndSelect);
        QElapsedTimer clock;
        clock.start();
        window.findChild<QAction*>("sickCall")->trigger();
        longest = std::max(longest, millisecondsOf(clock) / 1000);
        window.document().undoStack().undo();
    }
    std::cout << longest;
}

}  // namespace
}  // namespace rosterfront

int main(int count, char** arguments) {
    using namespace rosterfront;
    const QApplication application(count, arguments);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    const QString command = QApplication::arguments().value(1);
    qputenv("XDG_DATA_HOME", settings.path().toUtf8());
    QElapsedTimer opening;
    opening.start();
    MainWindow window;
    window.start(QApplication::arguments().value(2));
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    if (command == u"save") {
        if (!QTest::qWaitForWindowExposed(&window)) return 1;
        QCoreApplication::processEvents();
        std::cout << millisecondsOf(opening) / 1000 << ' ';
        runUntil([&] { return !window.reviewer().isBusy(); });
        std::cout << millisecondsOf(opening) / 1000 << ' ' << mostMegabytes() << ' ';
        timeSaving(window);
        return 0;
    }
    QTest::qWait(200);

    double stall = planFor(window, 5);
    if (command == u"stall") stall = std::max(stall, planFor(window, 5));
    auto& grid = *window.findChild<QTableView*>("grid");
    if (command == u"stall") std::cout << stall;
    if (command == u"edit") timeEdits(window, grid);
    if (command == u"sick") timeSickCalls(window, grid);
}
