#pragma once

#include <QButtonGroup>
#include <QComboBox>
#include <QDialog>

#include "files/export/exports.h"

namespace rosterfront {

/// Asks what to hand out, and whether as a file or on paper.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Handout& handout, QWidget* parent);

    /// The one chosen last for that format, or else the usual one.
    static PaperSize lastPaperSize(ExportFormat format);

    ExportFormat format() const { return ExportFormat{formats_.checkedId()}; }
    PaperSize paperSize() const { return PaperSize{paperSize_->currentIndex()}; }
    bool wantsPaper() const { return wantsPaper_; }

private:
    QButtonGroup formats_;
    QComboBox* paperSize_ = new QComboBox;
    bool wantsPaper_ = false;
};

}  // namespace rosterfront
