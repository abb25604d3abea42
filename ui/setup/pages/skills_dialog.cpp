#include "ui/setup/pages/skills_dialog.h"

#include "ui/setup/pages/page.h"
#include "ui/setup/pages/removal.h"
#include "workplace/edits.h"

namespace rosterfront::setup {
namespace {

Sheet skillsSheet(Workplace& workplace) {
    Sheet sheet{.columns = {{SkillsDialog::tr("Name")}}, .addRow = [&workplace] {
                    const SkillId id = freshSkillId(workplace);
                    workplace.skills.push_back({id, SkillsDialog::tr("Skill %1").arg(static_cast<int>(id))});
                }};
    for (Skill& skill : workplace.skills) sheet.rows.push_back({skill.name, {nameCell(skill.name)}});
    return sheet;
}

}  // namespace

SkillsDialog::SkillsDialog(Draft& draft, QWidget* parent)
    : SheetDialog(
          draft, parent, u"skills"_qs, tr("Skills"),
          tr("Each skill becomes a column to tick for each person, and demand can ask for a minimum of it."),
          [&draft] { return skillsSheet(draft.workplace()); }) {
    view()->setEmptyText(tr("There are no skills yet.\nPress “Add a skill” for one such as Senior."));
    addButton(view()->addButton(tr("&Add a skill"), u"addSkill"_qs));
    addButton(view()->rowsButton(tr("&Remove"), u"removeSkills"_qs, [this, &draft](const auto& rows) {
        Removal::ofSkills(draft, idsAt(draft.workplace().skills, rows), this);
    }));
}

}  // namespace rosterfront::setup
