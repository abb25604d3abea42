#pragma once

#include <gmock/gmock.h>

#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QDialog>
#include <QTableView>
#include <QTemporaryDir>
#include <deque>

#include "ui/front/front_plot.h"
#include "ui/grid/grid_model.h"
#include "ui/shell/main_window.h"

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace rosterfront {

MATCHER_P(Says, part, std::string("contains \"") + part + '"') {
    return arg.contains(QString::fromUtf8(part));
}

/// March and April 2027 under the paper's rules, with people named "Staff 1" and so on.
Workplace smallWorkplace(int people = 4, double day = 1, double night = 1);

/// The real window with settings of its own, driven as a planner would. Every model in it is under
/// QAbstractItemModelTester. A dialog that no test expects fails the test, and so does one that never comes.
class Window : public testing::Test {
protected:
    Window();
    ~Window() override;

    /// Like a new start of the program.
    void restart();
    void load(const Workplace& workplace);
    Document& document() { return window->document(); }
    const PeriodSheet& sheet() { return document().sheet(); }

    template <class Widget>
    Widget& find(const char* name) {
        auto* found = window->findChild<Widget*>(name);
        if (!found) throw std::logic_error(std::string("The window has no ") + name);
        return *found;
    }
    QTableView& grid() { return find<QTableView>("grid"); }
    QTableView& cover() { return find<QTableView>("cover"); }
    FrontPlot& plot() { return find<FrontPlot>("plot"); }
    QString label(const char* name);
    QStringList findings();

    void trigger(const char* action);
    void press(const char* button);
    /// From the menu of the selected cells, at any depth.
    void chooseForCells(const QString& text);
    void plan();
    static void waitUntil(const std::function<bool()>& condition);
    void waitUntilIdle();

    /// Days count from 0.
    QModelIndex cellAt(int person, int day);
    QString codeAt(int person, int day) { return cellAt(person, day).data().toString(); }
    /// The codes of the first days, between commas.
    QString rowOf(int person, int days);
    QString undoName() { return document().undoStack().undoText(); }
    static void drag(QWidget& widget, QPoint from, QPoint to);
    GridCell paintedAt(int person, int day);
    static void click(QAbstractItemView& view, const QModelIndex& index, Qt::KeyboardModifiers keys = {});
    void select(int person, int firstDay, int lastDay);
    void type(int person, int day, const QString& keys);
    static void clickIn(const QDialog& dialog, const char* button);
    static void retype(const QDialog& dialog, const char* field, const QString& text);
    void clickFinding(const QString& part);
    void clickPoint(int point);

    // Each scripts the next dialog.

    void expectDialog(std::function<void(QDialog&)> handle);
    void expectMessage(const char* part, const QString& answer);
    void expectFileDialog(const QString& path);
    /// `format` is named as on the command line.
    void expectFormat(const char* format);

    QString writeFile(const QString& name, const QByteArray& bytes);

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;

private:
    void answerDialog();

    std::deque<std::function<void(QDialog&)>> script_;
    QTimer watcher_;
};

}  // namespace rosterfront
