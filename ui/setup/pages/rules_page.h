#pragma once

#include "ui/setup/pages/page.h"
#include "ui/setup/sheet/sheet_view.h"

namespace rosterfront::setup {

class RulesPage : public DraftPage {
    Q_OBJECT

public:
    explicit RulesPage(Draft& draft);

    void refresh() override;
    /// The rules that bind them, and new rules are theirs. With nobody, all rules.
    void showRulesOf(const std::vector<PersonId>& people);
    void showRule(int position);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    bool isListed(const WorkRule& rule) const;
    void listSubjects();
    SheetCell importanceCell(int position);
    SheetRow rowFor(int position);
    void select(int position);
    void openGallery();
    /// Without a position, the rule is a new one.
    void openEditor(const WorkRule& rule, std::optional<int> position);
    void openPresets();

    std::vector<PersonId> people_;
    /// The position of each row's rule.
    std::vector<int> listed_;
    FromDateBar* from_;
    QComboBox* subject_;
    QPushButton* presets_;
    SheetView* table_;
};

}  // namespace rosterfront::setup
