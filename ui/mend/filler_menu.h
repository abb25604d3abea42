#pragma once

#include <QMenu>

#include "ui/document/document.h"

namespace rosterfront {

/// Who can fill a gap without breaking a hard rule, best first. It deletes itself once it has closed.
class FillerMenu : public QMenu {
    Q_OBJECT

public:
    /// `need` is a position in `Problem::needs()`.
    FillerMenu(Document& document, int need, QWidget* parent);

private:
    void offerAgency(Document& document, int need);
};

}  // namespace rosterfront
