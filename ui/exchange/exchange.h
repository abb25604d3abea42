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
    /// Asks what there is to ask, with `proceed` on the button that passes over a broken rule. `deliver`
    /// tells whether the handout went out, as do the two below.
    void handOut(const QString& proceed, const std::function<bool(const Handout&)>& deliver);
    bool exportRoster(const Handout& handout);
    bool print(const Handout& handout, Pages pages, PaperSize paper);

    Document& document_;
    QWidget* window_;
    QAction* export_ = nullptr;
};

}  // namespace rosterfront
