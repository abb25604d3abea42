#pragma once

#include "ui/setup/pages/page.h"

class QLineEdit;
class QTabBar;

namespace rosterfront::setup {

class PeoplePage : public DraftPage {
    Q_OBJECT

public:
    explicit PeoplePage(Draft& draft);
    void refresh() override;
    void showPerson(PersonId person);
    /// Adds the person whose name is typed above the table, if there is one.
    void addPendingName();

signals:
    void ownRulesWanted(const std::vector<PersonId>& people);

private:
    std::vector<DatedChange> changes() const;
    Sheet mainSheet();
    Sheet accountSheet();
    void openAvailability();
    /// Opens the wishes or the rules of the selected people.
    void openWishes();
    void openOwnRules();

    /// With no name, "Staff 7" or the like. `like` is the row whose terms they get.
    void addPerson(const QString& name, std::optional<int> like = {});
    void addOne();
    /// Rows that are pasted into the field for a name belong at the end of the table.
    void takePastedRows(const QString& text);
    void openAddSeveral();
    /// Those who have not left before the period in view.
    std::vector<PersonId> presentPeople() const;

    FromDateBar* from_;
    SheetView* table_;
    QTabBar* view_;
    QLineEdit* newName_;
    QLabel* count_;
};

}  // namespace rosterfront::setup
