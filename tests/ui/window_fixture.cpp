#include "ui/window_fixture.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

#include "ui/grid/grid_panel.h"
#include "ui/shell/project_files.h"
#include "workplace/edits.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

QAction* actionCalled(const QMenu& menu, const QString& text) {
    for (QAction* action : menu.actions()) {
        if (action->text().section('\t', 0, 0) == text) return action;
        if (QAction* inner = action->menu() ? actionCalled(*action->menu(), text) : nullptr) return inner;
    }
    return nullptr;
}

}  // namespace

Workplace smallWorkplace(int people, double day, double night) {
    Workplace workplace = newWorkplace("Desk", {2027, 3, 1});
    workplace.timeZone = "UTC";
    workplace.goals = {};
    workplace.shifts = {{ShiftId{1}, "D", "Day", usualShiftColour(0), {{{7, 0}, {19, 0}}}},
                        {ShiftId{2}, "N", "Night", usualShiftColour(2), {{{19, 0}, {7, 0}}}, true}};
    workplace.rules = paperRules(workplace.shifts);
    workplace.demand.weekly.initial.fill({{ShiftId{1}, {day}}, {ShiftId{2}, {night}}});
    setEqualPeople(workplace, people);
    addNextPeriod(workplace);
    return workplace;
}

Window::Window() {
    // Windows would use the registry.
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.filePath("settings"));
    qputenv("ROSTERFRONT_DATA_FOLDER", folder.filePath("data").toUtf8());
    QObject::connect(&watcher_, &QTimer::timeout, &watcher_, [this] { answerDialog(); });
    watcher_.start(5);
    restart();
    load(smallWorkplace());
}

Window::~Window() {
    EXPECT_TRUE(script_.empty()) << "An expected dialog did not open";
    window.reset();
}

void Window::restart() {
    window.reset();
    window = std::make_unique<MainWindow>();
    window->planner().setGenerations(2);
    for (QAbstractItemModel* model : window->findChildren<QAbstractItemModel*>())
        if (QByteArray(model->metaObject()->className()).startsWith("rosterfront"))
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
    window->setWindowState(Qt::WindowNoState);
    window->resize(1366, 740);
    window->show();
    window->activateWindow();
    QCoreApplication::processEvents();
}

void Window::load(const Workplace& workplace) {
    document().load(workplace);
    QCoreApplication::processEvents();
}

QString Window::label(const char* name) {
    return find<QLabel>(name).isVisible() ? find<QLabel>(name).text() : QString();
}

QStringList Window::findings() {
    const QAbstractItemModel& model = *find<QListView>("findings").model();
    QStringList lines;
    for (int row = 0; row < model.rowCount(); ++row) lines << model.index(row, 0).data().toString();
    return lines;
}

void Window::trigger(const char* action) {
    ASSERT_TRUE(find<QAction>(action).isEnabled()) << action;
    find<QAction>(action).trigger();
    window->findChild<ProjectFiles*>()->finishSaving();
}

void Window::press(const char* button) {
    QCoreApplication::processEvents();
    ASSERT_TRUE(find<QAbstractButton>(button).isVisible()) << button;
    QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton);
}

void Window::chooseForCells(const QString& text) {
    QAction* action = actionCalled(*window->findChild<GridPanel*>()->cellMenu(), text);
    ASSERT_NE(action, nullptr) << text.toStdString();
    action->trigger();
}

void Window::plan() {
    press("planButton");
    waitUntilIdle();
}

void Window::waitUntil(const std::function<bool()>& condition) {
    constexpr int patience = 120'000;
    ASSERT_TRUE(QTest::qWaitFor(condition, patience));
    QCoreApplication::processEvents();
}

void Window::waitUntilIdle() {
    waitUntil([this] { return !window->planner().isRunning() && !window->reviewer().isBusy(); });
}

QModelIndex Window::cellAt(int person, int day) {
    return grid().model()->index(person, day - sheet().frame()->shownDays.first);
}

QString Window::rowOf(int person, int days) {
    QStringList codes;
    for (int day = 0; day < days; ++day) codes << codeAt(person, day);
    return codes.join(',');
}

void Window::drag(QWidget& widget, QPoint from, QPoint to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &move);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

GridCell Window::paintedAt(int person, int day) {
    return static_cast<GridModel*>(grid().model())->cell(PersonIndex{person}, Day{day});
}

void Window::click(QAbstractItemView& view, const QModelIndex& index, Qt::KeyboardModifiers keys) {
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, keys, view.visualRect(index).center());
}

void Window::select(int person, int firstDay, int lastDay) {
    click(grid(), cellAt(person, firstDay));
    click(grid(), cellAt(person, lastDay), Qt::ShiftModifier);
}

void Window::type(int person, int day, const QString& keys) {
    click(grid(), cellAt(person, day));
    QTest::keyClicks(&grid(), keys);
}

void Window::clickIn(const QDialog& dialog, const char* button) {
    auto* found = dialog.findChild<QAbstractButton*>(button);
    ASSERT_TRUE(found && found->isEnabled()) << button;
    found->click();
}

void Window::retype(const QDialog& dialog, const char* field, const QString& text) {
    auto* found = dialog.findChild<QLineEdit*>(field);
    ASSERT_NE(found, nullptr) << field;
    found->selectAll();
    QTest::keyClicks(found, text);
}

void Window::clickFinding(const QString& part) {
    const QStringList lines = findings();
    const auto row = static_cast<int>(lines.indexOf(lines.filter(part).value(0)));
    ASSERT_GE(row, 0) << lines.join('\n').toStdString();
    click(find<QListView>("findings"), find<QListView>("findings").model()->index(row, 0));
}

void Window::clickPoint(int point) {
    QCoreApplication::processEvents();
    QTest::mouseClick(&plot(), Qt::LeftButton, {}, plot().pixelOf(point));
}

void Window::expectDialog(std::function<void(QDialog&)> handle) {
    script_.push_back(std::move(handle));
}

void Window::expectMessage(const char* part, const QString& answer) {
    expectDialog([part, answer](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        EXPECT_THAT(box.text(), Says(part));
        for (QAbstractButton* button : box.buttons())
            if (button->text().remove('&') == answer) return button->click();
        ADD_FAILURE() << "No button says " << answer.toStdString();
        dialog.reject();
    });
}

void Window::expectFileDialog(const QString& path) {
    expectDialog([path](QDialog& dialog) {
        dynamic_cast<QFileDialog&>(dialog).findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void Window::expectFormat(const char* format) {
    expectDialog([format](QDialog& dialog) {
        dialog.findChild<QAbstractButton*>(format)->click();
        dialog.accept();
    });
}

void Window::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog) return;
    if (script_.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        ADD_FAILURE() << "Unexpected dialog: " << (box ? box->text() : dialog->windowTitle()).toStdString();
        dialog->reject();
        return;
    }
    const std::function<void(QDialog&)> handle = std::move(script_.front());
    script_.pop_front();
    handle(*dialog);
}

QString Window::writeFile(const QString& name, const QByteArray& bytes) {
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
    return file.fileName();
}

}  // namespace rosterfront
