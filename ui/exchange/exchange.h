#pragma once

#include "files/export/pages.h"
#include "files/import/importer.h"
#include "ui/document/document.h"

class QAction;
class QMenu;

namespace rosterfront {

/// Imports, exports and printing, with their dialogs. An import is one undo step.
class Exchange : public QObject {
    Q_OBJECT

public:
    Exchange(Document& document, QWidget* window);

    /// Adds the imports to their own menu, which it returns, and the rest to `menu`.
    QMenu* addCommands(QMenu& menu);
    QAction* exportAction() const { return export_; }

signals:
    void done(const QString& what);

private:
    std::optional<ImportSource> chooseSource(const QString& title, const QString& filter);
    void importFrom(const ImportSource& source, ImportKind kind);
    void importClipboard();
    void importArrivals();
    /// Nothing if the planner would rather mend the roster first.
    std::optional<Handout> handout(const QString& proceed) const;
    void exportRoster();
    void print(const Handout& handout, Pages pages);

    Document& document_;
    QWidget* window_;
    QAction* export_ = nullptr;
};

}  // namespace rosterfront
