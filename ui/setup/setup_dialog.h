#pragma once

#include <QDialog>
#include <optional>

#include "workplace/workplace.h"

class QListWidget;
class QStackedWidget;

namespace rosterfront {

class Notice;

namespace setup {
class DemandPage;
class Draft;
class PeoplePage;
class RulesPage;
}  // namespace setup

enum class SetupPage { General, Shifts, People, Demand, Rules, Absences };

/// Edits a copy of a workplace. Accepting without edits gives back an equal one.
class SetupDialog : public QDialog {
    Q_OBJECT

public:
    /// Dated terms open as they stand in `periodInView`, which is any day of that period.
    SetupDialog(const Workplace& workplace, QDate periodInView, QWidget* parent = nullptr);
    ~SetupDialog() override;

    void showPage(SetupPage page);
    void showPerson(PersonId person);
    /// By its position among the workplace's rules.
    void showRule(int position);
    void showDemand(QDate date);

    Workplace workplace() const;

    /// Stays open while the edits leave a flaw.
    void accept() override;
    /// Asks first if there are edits.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPages();
    QLayout* buttonRow();
    void refresh();
    void showFlaws();
    void showNextStep();
    /// Takes what is still being typed. False if that was refused.
    bool finishTyping();

    setup::Draft* draft_;
    QListWidget* pageList_;
    QStackedWidget* pages_;
    setup::PeoplePage* people_;
    setup::DemandPage* demand_;
    setup::RulesPage* rules_;
    Notice* notice_;
    QPushButton* undo_ = nullptr;
    QPushButton* nextStep_ = nullptr;
    QPushButton* ok_ = nullptr;
    SetupPage nextPage_ = SetupPage::General;
    /// The first flaw, and the page on which it arose.
    QString flaw_;
    SetupPage flawPage_ = SetupPage::General;
    bool refusedOnLeaving_ = false;
};

}  // namespace rosterfront
