#pragma once

#include <QCoreApplication>

class QAction;
class QMenu;
class QWidget;

namespace rosterfront {

class Document;
class ProjectFiles;

/// Fills the menus, but for the month's.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    /// Returns Export.
    static QAction* fillFile(QMenu& menu, const Document& document, ProjectFiles& files, QWidget* window);
    static void fillEdit(QMenu& menu, Document& document);
    /// Returns the action that opens the set-up as a whole.
    static QAction* fillSetup(QMenu& menu, Document& document, QWidget* window);
    /// Also applies the appearance that was chosen last.
    static void fillView(QMenu& menu);
    static void fillHelp(QMenu& menu, QWidget* window);
};

}  // namespace rosterfront
