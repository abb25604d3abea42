#include "ui/setup/rules/rule_tables.h"

#include "ui/setup/rules/several_dialog.h"
#include "ui/setup/sheet/cell_text.h"
#include "workplace/rule_edits.h"
#include "workplace/rule_sentence.h"

namespace rosterfront::setup {

Sheet RuleTables::numbers(Workplace& workplace, WorkRule& rule) {
    using namespace std::chrono_literals;
    const NumberRange range = numberRangeOf(rule);
    const auto read = [range](const QString& text) {
        if (!range.isHours) return CellText::readWhole(text, range.least, range.most);
        return static_cast<int>(
            CellText::readDuration(text, 1h, Minutes{range.least}, Minutes{range.most}).count());
    };
    Sheet sheet{.columns = {{tr("Number")}}, .showsRowTitles = true};
    for (const Person& person : workplace.people) {
        if (!chooses(rule.people, person)) continue;
        const int number = rule.numberFor(person.id);
        const auto write = [&rule, read, id = person.id](const QString& text) {
            if (text.isEmpty())
                rule.numbers.erase(id);
            else
                rule.numbers[id] = read(text);
        };
        sheet.rows.push_back(
            {person.name,
             {{.text = range.isHours ? CellText::duration(Minutes{number}) : CellText::number(number),
               .write = write,
               .look = rule.numbers.contains(person.id) ? SheetCell::Look::Bold : SheetCell::Look::Faint}}});
    }
    return sheet;
}

void RuleTables::openNumbers(Draft& draft, int position, QWidget* parent) {
    auto* dialog = new SheetDialog(
        draft, parent, u"numbers"_qs, tr("Numbers by person"),
        tr("Type a person's own number, or select several people and type. Delete goes back to the rule's "
           "number."),
        [&draft, position] { return numbers(draft.workplace(), draft.workplace().rules[position]); });
    dialog->view()->setEmptyText(tr("The rule binds nobody yet."));
    dialog->open();
}

Sheet RuleTables::successions(const Workplace& workplace, WorkRule& rule) {
    Sheet sheet{.showsRowTitles = true, .uniform = true};
    for (const ShiftType& first : workplace.shifts) {
        sheet.columns.push_back({tr("no %1").arg(first.code), 0, first.name});
        SheetRow row{tr("After %1").arg(first.name)};
        for (const ShiftType& next : workplace.shifts)
            row.cells.push_back(memberCell(rule.successions, {first.id, next.id}));
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

void RuleTables::openSuccessions(Draft& draft, int position, QWidget* parent) {
    (new SheetDialog(
         draft, parent, u"successions"_qs, tr("The order of shifts"),
         tr("Tick each shift that may not follow on the next day."),
         [&draft, position] { return successions(draft.workplace(), draft.workplace().rules[position]); }))
        ->open();
}

Sheet RuleTables::sets(Draft& draft, QWidget* parent) {
    Workplace& workplace = draft.workplace();
    Sheet sheet{.columns = {{tr("Name"), 20}, {tr("Members"), 30}}};
    const auto add = [&](QString& name, const auto& members, const auto& write) {
        const auto open = [=, &draft] {
            SeveralDialog::ask(draft.workplace(), members, SeveralDialog::Use::AsMembers,
                               parent->findChild<QDialog*>(u"setsDialog"_qs), [=, &draft](const auto& made) {
                                   write(made);
                                   draft.commit();
                               });
        };
        sheet.rows.push_back({name, {nameCell(name), {.text = inWords(workplace, members), .open = open}}});
    };
    for (ShiftGroup& group : workplace.shiftGroups)
        add(group.name, ShiftChoice{group.shifts},
            [&group](const ShiftChoice& made) { group.shifts = made.shifts; });
    for (DayGroup& group : workplace.dayGroups)
        add(group.name, group.days, [&group](const DayChoice& made) { group.days = made; });
    return sheet;
}

void RuleTables::openSets(Draft& draft, QWidget* parent) {
    auto* dialog =
        new SheetDialog(draft, parent, u"sets"_qs, tr("Sets of shifts and days"),
                        tr("A rule can name a set, such as “Long shifts”. Double-click its members to change "
                           "them. Groups of people are ticked on the People page."),
                        [&draft, parent] { return sets(draft, parent); });
    dialog->view()->setEmptyText(tr("There are no sets yet."));
    const auto adder = [&draft, dialog](const auto& nothing) {
        return [=, &draft] {
            SeveralDialog::ask(draft.workplace(), nothing, SeveralDialog::Use::AsMembers, dialog,
                               [&draft](const auto& made) {
                                   keepAsSet(draft.workplace(), made, inWords(draft.workplace(), made));
                                   draft.commit();
                               });
        };
    };
    dialog->addButton(actionButton(tr("Add &shifts…"), u"addShiftSet"_qs, adder(ShiftChoice{})));
    dialog->addButton(actionButton(tr("Add da&ys…"), u"addDaySet"_qs, adder(DayChoice{})));
    dialog->addButton(dialog->view()->rowsButton(tr("&Remove"), u"removeSets"_qs, [&draft](const auto& rows) {
        Workplace& workplace = draft.workplace();
        for (int row : lastFirst(rows)) {
            if (const auto ofDays = row - std::ssize(workplace.shiftGroups); ofDays >= 0)
                removeDayGroup(workplace, workplace.dayGroups[ofDays].id);
            else
                removeShiftGroup(workplace, workplace.shiftGroups[row].id);
        }
        draft.commit();
    }));
    dialog->open();
}

}  // namespace rosterfront::setup
