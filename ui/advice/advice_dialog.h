#pragma once

#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTextBrowser>

#include "advice/advice.h"
#include "ui/common/worker.h"
#include "ui/document/document.h"

namespace rosterfront {

/// "What would it take?": why shifts are short or wishes refused, and the advice as it comes in. It keeps
/// what it has found, so that after an undo the next piece can be tried at once.
class AdviceDialog : public QDialog {
    Q_OBJECT

public:
    AdviceDialog(Document& document, QWidget* parent);

    /// About the period in view. Returns once the dialog is closed.
    void consult();
    bool isSearching() const { return worker_.isBusy(); }
    /// Gives every search a fixed length, so that the advice repeats exactly.
    void setGenerations(std::optional<int> generations) { generations_ = generations; }

signals:
    /// A piece of advice was taken, as this sentence says.
    void tried(const QString& message);

private:
    struct Row {
        QPushButton* button = nullptr;
        QLabel* text = nullptr;
    };

    void start();
    void addRow();
    void showCounsel(const Counsel& counsel);
    void showRows();
    QString heading() const;
    void tryOut(int place);

    Document& document_;
    std::optional<int> generations_;
    /// What `counsel_` is about, and the position of its period.
    std::pair<Workplace, int> subject_;
    Counsel counsel_;
    /// So that a search which is still winding down cannot speak for the next.
    int searches_ = 0;
    QLabel* heading_ = new QLabel;
    QTextBrowser* reasons_ = new QTextBrowser;
    QScrollArea* list_ = new QScrollArea;
    QGridLayout* lines_ = new QGridLayout;
    std::vector<Row> rows_;
    QLabel* status_ = new QLabel;
    QProgressBar* progress_ = new QProgressBar;
    /// Last, so that its thread has ended before the rest goes.
    Worker worker_;
};

}  // namespace rosterfront
