#pragma once

#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

#include "ui/document/document.h"
#include "ui/mend/plan_finder.h"
#include "ui/mend/ring_list.h"

class QFormLayout;

namespace rosterfront {

/// Offers a few ways to mend the open roster with the fewest changes, and shows them by person. Nothing
/// changes until one is accepted; then the absence and the changes are one undo step.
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
    void findPlans();
    bool isAway(PersonIndex person, Day day) const;
    /// The shifts for which the plan has nobody.
    QStringList newGapsIn(const Roster& plan) const;
    void addPlan(const Roster& plan);
    void offerOpenGaps();
    void showPlan();
    void listChanges(const Roster& plan);

    Document& document_;
    /// Made anew: the document's may still have a row for someone who has left and lost their last shift.
    const PeriodSheet sheet_;
    std::vector<PersonIndex> absent_;
    PlanFinder finder_;
    std::shared_ptr<const PeriodProblem> period_;
    /// Those with other times than their shift's, which stay as they are.
    std::vector<Duty> keptCells_;
    std::vector<Roster> plans_;

    QDateEdit* from_ = nullptr;
    QDateEdit* to_ = nullptr;
    QDateEdit* firstFree_ = nullptr;
    QComboBox* kind_ = new QComboBox(this);
    QLabel* verdict_ = new QLabel;
    QLabel* plansTitle_ = nullptr;
    Listing* planList_;
    Listing* changes_;
    RingList* ringList_ = new RingList(sheet_, this);
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
