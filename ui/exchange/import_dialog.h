#pragma once

#include <QDialog>

#include "files/import/importer.h"

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QStackedWidget;
class QTabWidget;

namespace rosterfront {

class Notice;
class CodeList;
class PreviewTable;
class ProposalPage;
class QuestionForm;
class SheetPane;

/// Shows what a file was understood as and what is skipped, and takes corrections. It changes nothing itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Workplace workplace, QDate inView, ImportKind kind, ImportSource source, QWidget* parent);

    static QString titleOf(ImportKind kind);
    /// Once it is accepted.
    const Imported& imported() const { return imported_; }
    ImportKind kind() const { return kind_; }

private:
    static QString doubtsInWords(const QStringList& doubts);
    QComboBox* makeKindBox();
    QWidget* makeReadingPage();
    QWidget* makeButtons();
    void addSource();
    void read();
    void showPage(int page);
    void goOn();

    Workplace workplace_;
    QDate inView_;
    ImportKind kind_;
    std::vector<ImportSource> sources_;
    Inquiry inquiry_;
    Imported imported_;
    QLabel* summary_;
    Notice* problem_;
    QStackedWidget* pages_;
    QTabWidget* tabs_;
    SheetPane* sheet_;
    PreviewTable* preview_;
    CodeList* codes_;
    QuestionForm* questions_;
    QPlainTextEdit* skipped_;
    /// Of a new workplace.
    ProposalPage* proposals_ = nullptr;
    QPushButton* back_ = nullptr;
    QPushButton* more_ = nullptr;
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
