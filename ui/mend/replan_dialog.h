#pragma once

#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/document/document.h"
#include "ui/solver/solver.h"

class QFormLayout;

namespace rosterfront {

/// Mends the open roster with the fewest changes, and shows them by person. Nothing changes until they are
/// accepted; then the absence and the changes are one undo step.
class ReplanDialog : public QDialog {
    Q_OBJECT

public:
    /// The period must have a roster. With `absent`, it starts from their absence on `days`; without, it
    /// mends what is broken already.
    ReplanDialog(Document& document, const std::vector<PersonIndex>& absent, DayRange days, QWidget* parent);

    void accept() override;

private:
    QDateEdit* makeDateField(const char* name, QDate date);
    void addAbsenceFields(QFormLayout& form);
    void enterAbsence(Workplace& workplace) const;
    void replan();
    void showOutcome(const SearchResult& result);
    void listChanges(const Roster& mended);

    Document& document_;
    /// Made anew: the document's may still have a row for someone who has left and lost their last shift.
    const PeriodSheet sheet_;
    std::vector<PersonIndex> absent_;
    Solver solver_;
    std::shared_ptr<const PeriodProblem> period_;
    std::optional<StoredRoster> mended_;

    QDateEdit* from_ = nullptr;
    QDateEdit* to_ = nullptr;
    QDateEdit* firstFree_ = nullptr;
    QComboBox* kind_ = new QComboBox(this);
    QLabel* verdict_ = new QLabel;
    QTreeWidget* changes_ = new QTreeWidget;
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
