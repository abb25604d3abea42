#pragma once

#include "ui/setup/pages/page.h"

namespace rosterfront::setup {

class RulesPage : public DraftPage {
    Q_OBJECT

public:
    explicit RulesPage(Draft& draft);
    void refresh() override;
    /// Their exceptions; with nobody, the rules of the workplace.
    void showRulesOf(const std::vector<PersonId>& people);
    void showRule(RuleKind kind, std::optional<PersonId> person);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    std::vector<DatedChange> changes() const;
    void listSubjects();
    void explainCurrentRule();
    void openPresets();

    std::vector<PersonId> people_;
    FromDateBar* from_;
    QComboBox* subject_;
    QPushButton* presets_;
    SheetView* table_;
    QLabel* title_;
    QLabel* help_;
    SheetView* details_;
};

}  // namespace rosterfront::setup
