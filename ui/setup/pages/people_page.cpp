#include "ui/setup/pages/people_page.h"

#include <QLineEdit>
#include <limits>

#include "ui/setup/pages/add_people_dialog.h"
#include "ui/setup/pages/person_cells.h"
#include "ui/setup/pages/removal.h"
#include "ui/setup/pages/skills_dialog.h"
#include "ui/setup/pages/wishes_dialog.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront::setup {

PeoplePage::PeoplePage(Draft& draft)
    : DraftPage(draft,
                tr("Hours are for a month; type “38/w” for 38 hours a week. To change several people at "
                   "once, select their cells and type. You can paste rows from a spreadsheet.")),
      from_(newFromBar(tr("Hours and wishes apply"), [this] { return changes(); })),
      table_(new SheetView(draft, u"people"_qs, tr("People"))),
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
        actionButton(tr("&Skills…"), u"editSkills"_qs, [this] { (new SkillsDialog(draft_, this))->open(); }),
        table_->rowsButton(tr("&Wishes…"), u"editWishes"_qs, [this](const auto&) { openWishes(); }),
        table_->rowsButton(tr("Own ru&les…"), u"editOwnRules"_qs, [this](const auto&) { openOwnRules(); }),
        table_->rowsButton(tr("&Remove"), u"removePeople"_qs, remove),
    });
    tools->addWidget(count_);
    column_->addLayout(tools);
    column_->addWidget(from_);
    column_->addWidget(table_, 1);
}

std::vector<DatedChange> PeoplePage::changes() const {
    std::vector<DatedChange> changes;
    for (Person& person : workplace().people) {
        listChanges(changes, person.contract, tr("%1: hours").arg(person.name));
        listChanges(changes, person.standingWishes, tr("%1: wishes").arg(person.name));
    }
    return changes;
}

std::vector<SheetColumn> PeoplePage::columns() const {
    std::vector<SheetColumn> columns{
        {tr("Name", "of a person"), 19},
        {tr("Target hours"), 19, tr("The hours of the contract. Work is shared out in proportion to them.")},
        {tr("Least"), 8, tr("The fewest hours in a month. Leave empty for no limit.")},
        {tr("Most"), 8, tr("The most hours in a month. Leave empty for no limit.")}};
    for (const Skill& skill : workplace().skills)
        columns.push_back({skill.name, 0, tr("Who has this skill.")});
    columns.insert(
        columns.end(),
        {{tr("Wishes"), 13, tr("Wishes that hold on every day, such as no nights.")},
         {tr("Own rules"), 0, tr("Exceptions to the rules of the workplace.")},
         {tr("First day"), 12, tr("Of employment. Leave empty for someone who was always here.")},
         {tr("Last day"), 12, tr("Of employment. Leave empty for someone who stays.")},
         {tr("Performance"), 0, tr("How much demand the person covers: 1 is usual, 0.5 is half.")}});
    return columns;
}

SheetRow PeoplePage::rowFor(Person& person) {
    const QDate from = from_->from();
    SheetRow row{person.name,
                 {nameCell(person.name), PersonCells::hours(person, from, &Contract::target),
                  PersonCells::hours(person, from, &Contract::least),
                  PersonCells::hours(person, from, &Contract::most)}};
    for (const Skill& skill : workplace().skills) row.cells.push_back(memberCell(person.skills, skill.id));

    SheetCell wishes = PersonCells::wishes(workplace(), person, from);
    wishes.open = [this] { openWishes(); };
    SheetCell rules = PersonCells::ownRules(person, from);
    rules.open = [this] { openOwnRules(); };
    row.cells.insert(row.cells.end(),
                     {wishes, rules, PersonCells::day(person.employed.first),
                      PersonCells::day(person.employed.last), PersonCells::performance(person)});
    return row;
}

void PeoplePage::refresh() {
    Sheet sheet{.columns = columns(), .addRow = [this] { addPerson({}); }};
    for (Person& person : workplace().people) sheet.rows.push_back(rowFor(person));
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
    added.exceptions = model.exceptions;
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
