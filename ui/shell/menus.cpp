#include "ui/shell/menus.h"

#include <QActionGroup>
#include <QDir>
#include <QGuiApplication>

#include "ui/common/actions.h"
#include "ui/common/appearance.h"
#include "ui/common/language.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/recent_files.h"
#include "ui/exchange/exchange.h"
#include "ui/readiness/setup_launcher.h"
#include "ui/shell/manual_window.h"
#include "ui/shell/project_files.h"
#include "workplace/samples.h"

namespace rosterfront {

QMenu* Menus::fillFile(QMenu& menu, ProjectFiles& files, Exchange& exchange, QWidget* window) {
    addCommand(menu, "new", tr("&New workplace…"), QKeySequence::New, [&files] { files.startNew(); });
    QAction* fromSheet = addCommand(menu, "startFromSpreadsheet", tr("S&tart from my spreadsheet…"), {},
                                    [&files] { files.chooseSpreadsheet(); });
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
    addCommand(*samples, "shopSample", tr("&Shop, by the hour"), {},
               [&files] { files.openSample(shopSample()); });
    addCommand(*samples, "doctorsSample", tr("&Doctors on call"), {},
               [&files] { files.openSample(doctorsSample()); });
    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [&files] { files.save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
               [&files] { files.saveAs(); });
    QMenu* backups = menu.addMenu(tr("Restore a &backup"));
    backups->setObjectName("backups");
    QObject::connect(backups, &QMenu::aboutToShow, backups, [backups, &files] {
        backups->clear();
        for (const Backup& backup : files.backups())
            backups->addAction(
                tr("%1, %2").arg(QLocale().toString(backup.time.date()), backup.time.toString("HH:mm:ss")),
                &files, [&files, backup] { files.restore(backup); });
        if (backups->isEmpty())
            backups->addAction(tr("None yet: each save keeps the one before"))->setEnabled(false);
    });
    menu.addSeparator();
    QMenu* imports = exchange.addCommands(menu);
    imports->addSeparator();
    imports->addAction(fromSheet);
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [window] { window->close(); });
    return imports;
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
    add("setUpAbsences", tr("&Hours and leave…"), SetupPage::Absences);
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

void Menus::fillLanguages(QMenu& menu, QWidget* window) {
    auto* group = new QActionGroup(&menu);
    for (const QString& code : QStringList{QString()} + languageCodes()) {
        const QString name = code.isEmpty() ? tr("The system's")
                             : code == "en" ? languageName(code)
                                            : tr("%1 (model-translated)").arg(languageName(code));
        QAction* action = addCommand(menu, qPrintable("language_" + code), name, {}, [code, window] {
            chooseLanguage(code);
            if (!ask(window, tr("The language changes when the window opens again."), {},
                     {tr("Reopen it now")}))
                return;
            QGuiApplication::setQuitOnLastWindowClosed(false);
            if (window->close()) QCoreApplication::exit(reopenCode);
            QGuiApplication::setQuitOnLastWindowClosed(true);
        });
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
        group->addAction(action);
    }
}

void Menus::fillHelp(QMenu& menu, QWidget* window) {
    addCommand(menu, "manual", tr("&Manual"), Qt::SHIFT | Qt::Key_F1,
               [window] { (new ManualWindow(window))->show(); });
    addCommand(menu, "help", tr("&Keys and marks"), Qt::Key_F1, [window] {
        showNotice(window, tr("In the grid"),
                   tr("Type the code of a shift or an absence to enter it in all selected cells.\n"
                      "Any other text becomes the cell's note.\n"
                      "Space: a day off.\n"
                      "Delete: clears the shifts; once more, the absences, wishes, pins and notes.\n"
                      "Enter, a double click or a right click: every choice for the cells, with its effect.\n"
                      "Drag a selected shift, or press Alt and an arrow key: moves or swaps it.\n"
                      "A click on a gap under the grid: who can fill it.\n"
                      "F6: goes to the next part of the window.\n\n"
                      "A solid frame: a hard rule is broken.\n"
                      "A dotted line: a wish or a soft rule is not kept.\n"
                      "A heart: a wish, full if met and empty if refused. Under it stands what is wished "
                      "for, or struck out what is to be avoided.\n"
                      "A violet corner: changed since the last version.\n"
                      "Three lines: a note.\n"
                      "~ after a code: other times than the shift's.\n"
                      "A pin: Plan leaves the cell as it is.\n"
                      "Hatching: the person is away.\n"
                      "3/4 under a day: three people are planned and four needed."));
    });
    addCommand(menu, "about", tr("&About Rosterfront"), {}, [window] {
        showNotice(
            window, tr("Rosterfront %1").arg(QCoreApplication::applicationVersion()),
            tr("Plans staff rosters, and shows what coverage, fairness and satisfaction cost each other.\n\n"
               "Free software under the GNU General Public License, version 3 or later. "
               "It uses Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip and uchardet.\n\nThe German, "
               "Spanish and Chinese texts are model-translated."));
    });
}

}  // namespace rosterfront
