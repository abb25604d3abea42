#pragma once

#include <QButtonGroup>
#include <QDialog>

#include "files/export/exports.h"

namespace rosterfront {

/// Asks what to hand out, and whether as a file or on paper.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Handout& handout, QWidget* parent);

    ExportFormat format() const { return ExportFormat{formats_.checkedId()}; }
    bool wantsPaper() const { return wantsPaper_; }

private:
    QButtonGroup formats_;
    bool wantsPaper_ = false;
};

}  // namespace rosterfront
