#include "ui/shell/menus.h"

#include <QActionGroup>
#include <QDir>

#include "plan/samples.h"
#include "ui/messages.h"
#include "ui/plain_text.h"
#include "ui/shell/actions.h"
#include "ui/shell/project_files.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/setup_launcher.h"
#include "ui/theme.h"

namespace rosterfront {

QAction* Menus::fillFile(QMenu& menu, const Document& document, ProjectFiles& files, QWidget* window) {
    addCommand(menu, "new", tr("&New workplace…"), QKeySequence::New, [&files] { files.startNew(); });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [&files] { files.chooseAndOpen(); });
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    QObject::connect(recent, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(asMenuText(QDir::toNativeSeparators(path)), &files,
                              [&files, path] { files.open(path); });
        if (recent->isEmpty()) recent->addAction(tr("No files yet"))->setEnabled(false);
    });
    QMenu* samples = menu.addMenu(tr("Open a sa&mple"));
    addCommand(*samples, "wardSample", tr("Hospital &ward"), {},
               [&files] { files.openSample(wardSample()); });
    addCommand(*samples, "callCentreSample", tr("&Call centre"), {},
               [&files] { files.openSample(callCentreSample()); });
    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [&files] { files.save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
               [&files] { files.saveAs(); });
    QAction* exportRoster = addCommand(menu, "export", tr("&Export the roster as CSV…"), Qt::CTRL | Qt::Key_E,
                                       [&files] { files.exportRoster(); });
    exportRoster->setIconText(tr("Export…"));
    QObject::connect(&document, &Document::changed, exportRoster,
                     [exportRoster, &document] { exportRoster->setEnabled(document.sheet().hasRoster()); });
    exportRoster->setEnabled(document.sheet().hasRoster());
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [window] { window->close(); });
    return exportRoster;
}

void Menus::fillEdit(QMenu& menu, Document& document) {
    QUndoStack& stack = document.undoStack();
    QAction* undo = addCommand(menu, "undo", {}, QKeySequence::Undo, [&stack] { stack.undo(); });
    QAction* redo = addCommand(menu, "redo", {}, {}, [&stack] { stack.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    // Qt's own actions would read an ampersand in a shift's name as a shortcut.
    const auto relabel = [&stack, undo, redo] {
        undo->setEnabled(stack.canUndo());
        redo->setEnabled(stack.canRedo());
        undo->setText(stack.canUndo() ? tr("&Undo: %1").arg(asMenuText(stack.undoText())) : tr("&Undo"));
        redo->setText(stack.canRedo() ? tr("&Redo: %1").arg(asMenuText(stack.redoText())) : tr("&Redo"));
    };
    relabel();
    QObject::connect(&stack, &QUndoStack::indexChanged, &menu, relabel);
}

QAction* Menus::fillSetup(QMenu& menu, Document& document, QWidget* window) {
    const auto add = [&](const char* name, const QString& text, SetupPage page) {
        return addCommand(menu, name, text, {},
                          [launcher = SetupLauncher(document, window), page] { launcher.open(page); });
    };
    QAction* general = add("setUp", tr("&Workplace…"), SetupPage::General);
    general->setShortcut(Qt::CTRL | Qt::Key_Comma);
    general->setIconText(tr("Set-up…"));
    general->setToolTip(tr("Shifts, people, demand and rules"));
    add("setUpShifts", tr("&Shifts…"), SetupPage::Shifts);
    add("setUpPeople", tr("&People…"), SetupPage::People);
    add("setUpDemand", tr("&Demand…"), SetupPage::Demand);
    add("setUpRules", tr("&Rules…"), SetupPage::Rules);
    add("setUpAbsences", tr("Kinds of &absence…"), SetupPage::Absences);
    return general;
}

void Menus::fillView(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    const int chosen = QSettings().value("appearance").toInt();
    const auto add = [&](const char* name, const QString& text, Appearance appearance) {
        QAction* action = addCommand(menu, name, text, {}, [appearance] {
            QSettings().setValue("appearance", static_cast<int>(appearance));
            applyAppearance(appearance);
        });
        action->setCheckable(true);
        action->setChecked(chosen == static_cast<int>(appearance));
        group->addAction(action);
        if (action->isChecked()) applyAppearance(appearance);
    };
    add("systemColours", tr("The &system's colours"), Appearance::System);
    add("light", tr("&Light"), Appearance::Light);
    add("dark", tr("&Dark"), Appearance::Dark);
}

void Menus::fillHelp(QMenu& menu, QWidget* window) {
    addCommand(menu, "help", tr("&Keys and marks"), QKeySequence::HelpContents, [window] {
        showNotice(window, tr("In the grid"),
                   tr("Type the code of a shift or an absence to enter it in all selected cells.\n"
                      "Space: a day off.\n"
                      "Delete: clears the shifts; once more, the absences, wishes and pins.\n"
                      "Enter, a double click or a right click: every choice for the cells, with its effect.\n"
                      "Drag a selected shift, or press Alt and an arrow key: moves or swaps it.\n"
                      "A click on a gap under the grid: who can fill it.\n"
                      "F6: goes to the next part of the window.\n\n"
                      "A solid frame: a hard rule is broken.\n"
                      "A dotted line: a wish or a soft rule is not kept.\n"
                      "A heart: a wish, full if met and empty if refused.\n"
                      "A pin: Plan leaves the cell as it is.\n"
                      "Hatching: the person is away.\n"
                      "3/4 under a day: three people are planned and four needed."));
    });
    addCommand(menu, "about", tr("&About Rosterfront"), {}, [window] {
        showNotice(
            window, tr("Rosterfront %1").arg(QCoreApplication::applicationVersion()),
            tr("Plans staff rosters, and shows what coverage, fairness and satisfaction cost each other.\n\n"
               "Free software under the GNU General Public License, version 3 or later. "
               "It uses Qt and QCustomPlot."));
    });
}

}  // namespace rosterfront
