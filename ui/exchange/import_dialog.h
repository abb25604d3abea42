#pragma once

#include <QDialog>

#include "files/import/importer.h"

class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace rosterfront {

namespace setup {
class Notice;
}
class PreviewTable;
class QuestionForm;

/// Shows what a file was understood as and what is skipped, and takes corrections. It changes nothing itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Workplace workplace, QDate near, ImportKind kind, ImportSource source, QWidget* parent);

    static QString titleOf(ImportKind kind);
    /// Once it is accepted.
    const Imported& imported() const { return imported_; }
    ImportKind kind() const { return kind_; }

private:
    QComboBox* makeKindBox();
    void read();

    Workplace workplace_;
    QDate near_;
    ImportKind kind_;
    ImportSource source_;
    Inquiry inquiry_;
    Imported imported_;
    QLabel* summary_;
    setup::Notice* problem_;
    PreviewTable* preview_;
    QuestionForm* questions_;
    QPlainTextEdit* skipped_;
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
