#include "ui/setup/pages/people_page.h"

#include <QLineEdit>
#include <QTabBar>
#include <limits>

#include "ui/setup/pages/add_people_dialog.h"
#include "ui/setup/pages/availability_cells.h"
#include "ui/setup/pages/availability_dialog.h"
#include "ui/setup/pages/person_cells.h"
#include "ui/setup/pages/removal.h"
#include "ui/setup/pages/skills_dialog.h"
#include "ui/setup/pages/wishes_dialog.h"
#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"

namespace rosterfront::setup {

PeoplePage::PeoplePage(Draft& draft)
    : DraftPage(draft,
                tr("Type hours as “37.5/w” for a week or “160/m” for a month. To change several people at "
                   "once, select their cells and type. You can paste rows from a spreadsheet.")),
      from_(newFromBar(tr("These terms apply"), [this] { return changes(); })),
      table_(new SheetView(draft, u"people"_qs, tr("People"))),
      view_(new QTabBar),
      newName_(new QLineEdit),
      count_(new QLabel) {
    table_->setEmptyText(
        tr("Nobody works here yet.\nType a name above and press Enter, or press “Add several” "
           "to paste a list or add many equal people."));
    newName_->setObjectName("newName");
    newName_->setAccessibleName(tr("Name of a new person"));
    newName_->setPlaceholderText(tr("Type a name, press Enter"));
    newName_->setMinimumWidth(fontMetrics().horizontalAdvance(newName_->placeholderText()) + 24);
    connect(newName_, &QLineEdit::returnPressed, this, &PeoplePage::addPendingName);
    connect(newName_, &QLineEdit::textEdited, this, &PeoplePage::takePastedRows);
    newName_->setMaxLength(std::numeric_limits<int>::max());
    setFocusProxy(newName_);
    count_->setObjectName("peopleCount");

    const auto remove = [this](const std::vector<int>& rows) {
        Removal::ofPeople(draft_, idsAt(workplace().people, rows), this);
    };
    QHBoxLayout* tools = rowOf({
        newName_,
        actionButton(tr("&Add"), u"addPerson"_qs, [this] { addOne(); }),
        actionButton(tr("Add se&veral…"), u"addSeveral"_qs, [this] { openAddSeveral(); }),
        actionButton(tr("&Skills, teams…"), u"editSkills"_qs,
                     [this] { (new SkillsDialog(draft_, this))->open(); }),
        table_->rowsButton(tr("Ava&ilability…"), u"editAvailability"_qs,
                           [this](const auto&) { openAvailability(); }),
        table_->rowsButton(tr("&Wishes…"), u"editWishes"_qs, [this](const auto&) { openWishes(); }),
        table_->rowsButton(tr("Own ru&les…"), u"editOwnRules"_qs, [this](const auto&) { openOwnRules(); }),
        table_->rowsButton(tr("&Remove"), u"removePeople"_qs, remove),
    });
    tools->addWidget(count_);
    column_->addLayout(tools);
    column_->addWidget(from_);
    view_->setObjectName("peopleColumns");
    view_->setAccessibleName(tr("Columns to show"));
    view_->addTab(tr("Hours and shifts"));
    view_->addTab(tr("Leave, balance and employment"));
    view_->setExpanding(false);
    connect(view_, &QTabBar::currentChanged, this, [this] {
        table_->setFocus();  // ends an edit that is under way
        refresh();
    });
    auto* tabbed = new QVBoxLayout;
    tabbed->setSpacing(0);
    tabbed->addWidget(view_);
    tabbed->addWidget(table_, 1);
    column_->addLayout(tabbed, 1);
}

std::vector<DatedChange> PeoplePage::changes() const {
    std::vector<DatedChange> changes;
    for (Person& person : workplace().people) {
        listChanges(changes, person.contract, tr("%1: hours").arg(person.name));
        listChanges(changes, person.availability, tr("%1: availability").arg(person.name));
        listChanges(changes, person.standingWishes, tr("%1: wishes").arg(person.name));
    }
    return changes;
}

Sheet PeoplePage::mainSheet() {
    Sheet sheet{
        .columns = {
            {tr("Name", "of a person"), 19},
            {tr("Contract hours"), 17,
             tr("The hours that are due. Plan keeps the balance against them near zero.")},
            {tr("Least"), 8,
             tr("The fewest hours, for the same week or month, over a period. Leave empty for no limit.")},
            {tr("Most"), 8,
             tr("The most hours, for the same week or month, over a period. They allow overtime up to "
                "there.")},
            {tr("Shifts"), 14, tr("The shifts that the person works.")},
            {tr("Days"), 22, tr("When the person is available, in every period.")}}};
    for (const Skill& skill : workplace().skills)
        sheet.columns.push_back({skill.name, 0, tr("Who has this skill.")});
    sheet.columns.insert(
        sheet.columns.end(),
        {{tr("Agency"), 0,
          tr("Agency or bank staff: called only for gaps, and without a share of the work.")},
         {tr("Wishes"), 13, tr("Wishes that hold on every day, such as no nights.")},
         {tr("Own rules"), 0, tr("Rules for this person alone, or with a number of their own.")}});

    const QDate from = from_->from();
    // Later, since the table is in the middle of an entry.
    const auto openLater = [this] {
        QMetaObject::invokeMethod(
            this, [this] { openAvailability(); }, Qt::QueuedConnection);
    };
    for (Person& person : workplace().people) {
        SheetRow row{person.name,
                     {nameCell(person.name), PersonCells::hours(person, from, &Contract::target),
                      PersonCells::hours(person, from, &Contract::least),
                      PersonCells::hours(person, from, &Contract::most),
                      AvailabilityCells::shifts(workplace(), person, from, openLater),
                      AvailabilityCells::days(workplace(), person, from, openLater)}};
        for (const Skill& skill : workplace().skills)
            row.cells.push_back(memberCell(person.skills, skill.id));
        SheetCell wishes = PersonCells::wishes(workplace(), person, from);
        wishes.open = [this] { openWishes(); };
        SheetCell rules = PersonCells::ownRules(workplace(), person);
        rules.open = [this] { openOwnRules(); };
        row.cells.insert(row.cells.end(), {checkCell(termOf(person.onlyForGaps)), wishes, rules});
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet PeoplePage::accountSheet() {
    const Period period = periodAround(workplace(), draft_.periodStart());
    Sheet sheet{
        .columns = {
            {tr("Name", "of a person"), 19},
            {tr("Leave a year"), 23, tr("In days, such as “25”, or in hours, such as “187.5 h”.")},
            {tr("Usual days"), 12,
             tr("The hours fall due evenly on these weekdays, and a day of leave credits its part. They say "
                "how hours are counted, not when someone works.")},
            {tr("Overtime"), 12,
             tr("How far Plan may go past the hours due in a period: a number of hours, “one shift” or "
                "“any”.")},
            {tr("Opening balance"), 0, tr("Hours over before the first period, or under with a minus.")},
            {tr("Paid out"), 9, tr("Hours taken off the balance in %1.").arg(periodTitle(period))},
            {tr("First day"), 12, tr("Of employment. Leave empty for someone who was always here.")},
            {tr("Last day"), 12, tr("Of employment. Leave empty for someone who stays.")},
            {tr("Counts as"), 0, tr("How much demand the person covers: 1 is usual, 0.5 is half.")}}};
    const QDate from = from_->from();
    for (Person& person : workplace().people)
        sheet.rows.push_back(
            {person.name,
             {nameCell(person.name), PersonCells::leave(workplace(), person, from, period.first),
              PersonCells::usualDays(workplace(), person, from, period.first), PersonCells::overtime(person),
              PersonCells::openingBalance(person), PersonCells::paidOut(person, period),
              PersonCells::day(person.employed.first), PersonCells::day(person.employed.last),
              PersonCells::performance(person)}});
    return sheet;
}

void PeoplePage::refresh() {
    Sheet sheet = view_->currentIndex() == 0 ? mainSheet() : accountSheet();
    sheet.addRow = [this] { addPerson({}); };
    table_->setSheet(std::move(sheet));
    from_->refresh();
    const int count = static_cast<int>(presentPeople().size());
    count_->setText(tr("Staff: %n", nullptr, count));
}

void PeoplePage::showPerson(PersonId person) {
    if (const Person* found = findById(workplace().people, person))
        table_->goTo(static_cast<int>(found - workplace().people.data()), 0);
}

void PeoplePage::openWishes() {
    const std::vector<PersonId> people = idsAt(workplace().people, table_->selectedRows());
    if (!people.empty()) (new WishesDialog(draft_, people, from_->from(), this))->open();
}

void PeoplePage::openAvailability() {
    const std::vector<PersonId> people = idsAt(workplace().people, table_->selectedRows());
    if (!people.empty() && !findChild<AvailabilityDialog*>())
        (new AvailabilityDialog(draft_, people, from_->from(), this))->open();
}

void PeoplePage::openOwnRules() {
    emit ownRulesWanted(idsAt(workplace().people, table_->selectedRows()));
}

std::vector<PersonId> PeoplePage::presentPeople() const {
    std::vector<PersonId> present;
    for (const Person& person : workplace().people)
        if (person.employed.last.isNull() || person.employed.last >= draft_.periodStart())
            present.push_back(person.id);
    return present;
}

void PeoplePage::addPerson(const QString& name, std::optional<int> like) {
    std::vector<Person>& people = workplace().people;
    setEqualPeople(workplace(), static_cast<int>(people.size()) + 1);
    Person& added = people.back();
    if (!name.isEmpty()) added.name = name;
    // Otherwise they would owe hours to periods that were planned without them.
    if (draft_.hasRostersBefore(draft_.periodStart())) added.employed.first = draft_.periodStart();
    if (!like) return;
    const Person& model = people[*like];
    added.performance = model.performance;
    added.skills = model.skills;
    added.contract = model.contract;
    added.availability = model.availability;
    added.onlyForGaps = model.onlyForGaps;
    added.overtime = model.overtime;
    copyOwnRules(workplace(), model.id, added.id);
    added.standingWishes = model.standingWishes;
}

void PeoplePage::addPendingName() {
    const QString name = newName_->text().simplified();
    if (name.isEmpty()) return;
    addPerson(name);
    newName_->clear();
    draft_.commit();
    table_->scrollToBottom();
}

void PeoplePage::takePastedRows(const QString& text) {
    if (!text.contains(u'\n') && !text.contains(u'\t')) return;
    table_->sheetModel().paste(table_->sheetModel().rowCount(), 0, text);
    newName_->clear();
    table_->scrollToBottom();
}

void PeoplePage::addOne() {
    if (newName_->text().trimmed().isEmpty())
        table_->addRow();
    else
        addPendingName();
}

void PeoplePage::openAddSeveral() {
    const std::vector<int> selected = table_->selectedRows();
    const int like = selected.empty() ? static_cast<int>(workplace().people.size()) - 1 : selected.front();
    auto* dialog =
        new AddPeopleDialog(static_cast<int>(presentPeople().size()),
                            like < 0 ? std::nullopt : std::optional(workplace().people[like].name), this);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        for (const QString& name : dialog->newNames())
            addPerson(name, dialog->copiesTerms() ? std::optional(like) : std::nullopt);
        draft_.commit();
        table_->scrollToBottom();
        const std::vector<PersonId> present = presentPeople();
        if (dialog->tooMany() > 0)
            Removal::ofPeople(draft_, {present.end() - dialog->tooMany(), present.end()}, this);
    });
    dialog->open();
}

}  // namespace rosterfront::setup
