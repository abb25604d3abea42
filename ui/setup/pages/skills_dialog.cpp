#include "ui/setup/pages/skills_dialog.h"

#include "ui/setup/pages/page.h"
#include "ui/setup/pages/removal.h"
#include "ui/setup/sheet/cell_text.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

bool isDemanded(const Demand& demand, SkillId skill) {
    bool found = false;
    forEachDayDemand(demand, [&](const DayDemand& day) {
        found = found || std::ranges::any_of(
                             day, [skill](const auto& slot) { return slot.second.bySkill.contains(skill); });
    });
    return found;
}

Sheet skillsSheet(Workplace& workplace) {
    Sheet sheet{.columns = {{SkillsDialog::tr("Name"), 30},
                            {SkillsDialog::tr("Shown in demand")},
                            {SkillsDialog::tr("A post"), 0,
                             SkillsDialog::tr(
                                 "Each post takes a person of their own, and Plan says who fills which.")}},
                .addRow = [&workplace] {
                    const SkillId id = freshSkillId(workplace);
                    workplace.skills.push_back({id, SkillsDialog::tr("Skill %1").arg(static_cast<int>(id))});
                }};
    for (Skill& skill : workplace.skills) {
        SheetCell inDemand = checkCell(termOf(skill.isInDemand));
        // A minimum that is out of sight would still be planned for.
        inDemand.write = [write = inDemand.write, &workplace, id = skill.id](const QString& text) {
            if (!CellText::readYesOrNo(text) && isDemanded(workplace.demand, id))
                throw Unreadable{SkillsDialog::tr("The demand has a minimum for it. Clear that first.")};
            write(text);
        };
        sheet.rows.push_back({skill.name, {nameCell(skill.name), inDemand, checkCell(termOf(skill.isPost))}});
    }
    return sheet;
}

}  // namespace

SkillsDialog::SkillsDialog(Draft& draft, QWidget* parent)
    : SheetDialog(draft, parent, u"skills"_qs, tr("Skills, teams and posts"),
                  tr("Each becomes a column to tick for each person. A rule can bind its people, and demand "
                     "can ask for a minimum of them. One person counts for all their skills at once, but "
                     "fills only one post."),
                  [&draft] { return skillsSheet(draft.workplace()); }) {
    view()->setEmptyText(tr("There are no skills yet.\nPress “Add a skill” for one such as Senior."));
    addButton(view()->addButton(tr("&Add a skill"), u"addSkill"_qs));
    addButton(view()->rowsButton(tr("&Remove"), u"removeSkills"_qs, [this, &draft](const auto& rows) {
        Removal::ofSkills(draft, idsAt(draft.workplace().skills, rows), this);
    }));
}

}  // namespace rosterfront::setup
