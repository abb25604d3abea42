#pragma once

#include <QCoreApplication>

class QAction;
class QMenu;
class QWidget;

namespace rosterfront {

class Document;
class Exchange;
class ProjectFiles;

/// Fills the menus, but for the period's.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    /// Returns the menu of imports.
    static QMenu* fillFile(QMenu& menu, ProjectFiles& files, Exchange& exchange, QWidget* window);
    static void fillEdit(QMenu& menu, Document& document);
    /// Returns the action that opens the set-up as a whole.
    static QAction* fillSetup(QMenu& menu, Document& document, QWidget* window);
    /// Also applies the appearance that was chosen last.
    static void fillView(QMenu& menu);
    static void fillLanguages(QMenu& menu, QWidget* window);
    static void fillHelp(QMenu& menu, QWidget* window);
};

}  // namespace rosterfront
