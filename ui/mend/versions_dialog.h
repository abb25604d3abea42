#pragma once

#include <QDialog>

#include "ui/document/document.h"
#include "ui/mend/listing.h"

namespace rosterfront {

/// The versions of the period in view, the latest first, each with what it changed.
class VersionsDialog : public QDialog {
    Q_OBJECT

public:
    /// The period must have a version.
    VersionsDialog(Document& document, QWidget* parent);

private:
    void addVersion(const QString& title, const std::vector<CellChange>& changes);
    /// Nothing for the changes since the last.
    std::optional<int> chosenVersion() const;
    void goBack();

    Document& document_;
    Listing* list_;
};

}  // namespace rosterfront
