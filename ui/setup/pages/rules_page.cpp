#include "ui/setup/pages/rules_page.h"

#include <QHeaderView>
#include <QHideEvent>

#include "ui/setup/pages/preset_chooser.h"
#include "ui/setup/rules/gallery_dialog.h"
#include "ui/setup/rules/rule_dialog.h"
#include "ui/setup/rules/rule_tables.h"
#include "ui/setup/sheet/cell_text.h"
#include "workplace/choosing.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/rule_sentence.h"

namespace rosterfront::setup {

RulesPage::RulesPage(Draft& draft)
    : DraftPage(draft,
                tr("A must is always kept, even if a shift stays short. The other rules are soft: they give "
                   "way where they have to, the least important first. Double-click a rule to change it.")),
      from_(newFromBar(tr("Changes apply"), {})),
      subject_(new QComboBox),
      presets_(actionButton(tr("Start from a &preset…"), u"presets"_qs, [this] { openPresets(); })),
      table_(new SheetView(draft, u"rules"_qs, tr("Rules"))) {
    subject_->setObjectName("rulesOf");
    subject_->setAccessibleName(tr("Whose rules"));
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    subject_->setMinimumContentsLength(14);
    connect(subject_, &QComboBox::activated, this, [this] {
        if (const QVariant id = subject_->currentData(); id.isValid())
            showRulesOf(id.toInt() == 0 ? std::vector<PersonId>() : std::vector{PersonId{id.toInt()}});
    });
    auto* label = new QLabel(tr("Rules &for:"));
    label->setBuddy(subject_);
    table_->setEmptyText(tr("There are no rules yet.\nPress “Add a rule” to choose one."));
    const auto edit = [this](const auto& rows) {
        openEditor(workplace().rules[listed_[rows[0]]], listed_[rows[0]]);
    };
    const auto copy = [this](const auto& rows) { openEditor(workplace().rules[listed_[rows[0]]], {}); };
    const auto remove = [this](const std::vector<int>& rows) {
        for (int row : lastFirst(rows)) removeRule(workplace(), listed_[row], from_->from());
        draft_.commit();
    };
    QHBoxLayout* tools =
        rowOf({actionButton(tr("&Add a rule…"), u"addRule"_qs, [this] { openGallery(); }),
               table_->rowsButton(tr("&Edit…"), u"editRule"_qs, edit),
               table_->rowsButton(tr("Cop&y…"), u"copyRule"_qs, copy),
               table_->rowsButton(tr("&Remove"), u"removeRules"_qs, remove),
               actionButton(tr("&Sets…"), u"editSets"_qs, [this] { RuleTables::openSets(draft_, this); }),
               presets_});
    tools->addWidget(label);
    tools->addWidget(subject_);
    setFocusProxy(table_);
    column_->addLayout(tools);
    column_->addWidget(from_);
    column_->addWidget(table_, 1);
}

void RulesPage::listSubjects() {
    subject_->clear();
    subject_->addItem(tr("Everyone"), 0);
    if (people_.size() > 1)
        subject_->addItem(tr("%n selected people", nullptr, static_cast<int>(people_.size())));
    const std::vector<QString> labels = personLabels(workplace());
    for (std::size_t row = 0; row < labels.size(); ++row)
        subject_->addItem(labels[row], static_cast<int>(workplace().people[row].id));
    subject_->setCurrentIndex(people_.size() == 1 ? subject_->findData(static_cast<int>(people_[0]))
                                                  : static_cast<int>(!people_.empty()));
}

bool RulesPage::isListed(const WorkRule& rule) const {
    if (rule.dates.last.isValid() && rule.dates.last < from_->from()) return false;
    return people_.empty() || std::ranges::any_of(people_, [&](PersonId person) {
               return chooses(rule.people, *findById(workplace().people, person));
           });
}

SheetCell RulesPage::importanceCell(int position) {
    const WorkRule rule = workplace().rules[position];
    std::vector<std::optional<int>> weights =
        rule.form == Form::SecondDuty ? std::vector{rule.weight} : weightsWithAWord(rule);
    if (std::ranges::count(weights, rule.weight) == 0) weights.push_back(rule.weight);
    QStringList choices;
    for (const std::optional<int> weight : weights) choices << importanceInWords(rule.weighing(weight));
    const auto off = static_cast<int>(choices.size());
    const auto set = [=, this](int choice) {
        WorkRule changed = choice == off ? rule : rule.weighing(weights[choice]);
        changed.isOn = choice != off;
        // A change to a rule above may have moved this one down.
        const WorkRules& rules = workplace().rules;
        const auto found = std::find(rules.begin() + position, rules.end(), rule);
        if (found != rules.end())
            replaceRule(workplace(), static_cast<int>(found - rules.begin()), changed, from_->from());
    };
    const auto current = static_cast<int>(std::ranges::find(weights, rule.weight) - weights.begin());
    SheetCell cell = choiceCell({rule.isOn ? current : off, false, set}, choices << tr("Off"));
    // Delete would choose the first, and make the rule a must.
    cell.write = [write = cell.write](const QString& text) { write(text.isEmpty() ? tr("Off") : text); };
    return cell;
}

SheetRow RulesPage::rowFor(int position) {
    const WorkRule& rule = workplace().rules[position];
    WorkRule shown = rule;
    if (people_.size() == 1) shown.number = rule.numberFor(people_[0]);
    const auto [first, last] = rule.dates;
    const QString dates = first.isNull() && last.isNull() ? QString()
                          : last.isNull()                 ? tr("from %1").arg(CellText::date(first))
                          : first.isNull()                ? tr("until %1").arg(CellText::date(last))
                                           : CellText::date(first) + u" – "_qs + CellText::date(last);
    const auto open = [this, position] { openEditor(workplace().rules[position], position); };
    const QString who = whoInWords(workplace(), rule);
    SheetRow row{
        titleOf(workplace(), shown),
        {{.text = plainTitleOf(workplace(), shown), .tip = inWords(workplace(), shown), .open = open},
         {.text = who, .tip = who, .open = open},
         importanceCell(position),
         {.text = dates, .tip = dates, .open = open}}};
    for (SheetCell& cell : row.cells)
        if (!rule.isOn) cell.look = SheetCell::Look::Faint;
    return row;
}

void RulesPage::refresh() {
    std::erase_if(people_, [this](PersonId person) { return !findById(workplace().people, person); });
    Sheet sheet{.columns = {{tr("Rule")}, {tr("Who"), 25}, {tr("Importance"), 18}, {tr("Dates"), 17}}};
    listed_.clear();
    bool hasDates = false;
    for (int position = 0; position < std::ssize(workplace().rules); ++position) {
        if (!isListed(workplace().rules[position])) continue;
        listed_.push_back(position);
        sheet.rows.push_back(rowFor(position));
        hasDates = hasDates || !sheet.rows.back().cells.back().text.isEmpty();
    }
    table_->setSheet(std::move(sheet));
    table_->setColumnHidden(3, !hasDates);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    listSubjects();
    presets_->setEnabled(people_.empty());
    from_->refresh();
}

// Whoever comes back to this page expects everyone's rules, and might add one for one person by mistake.
void RulesPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) people_.clear();
}

void RulesPage::showRulesOf(const std::vector<PersonId>& people) {
    people_ = people;
    refresh();
}

void RulesPage::showRule(int position) {
    showRulesOf({});
    select(position);
}

void RulesPage::select(int position) {
    if (const auto row = std::ranges::find(listed_, position); row != listed_.end())
        table_->goTo(static_cast<int>(row - listed_.begin()), 0);
}

void RulesPage::openGallery() {
    auto* gallery = new GalleryDialog(workplace(), draft_.periodStart(), this);
    connect(gallery, &QDialog::accepted, this, [this, gallery] {
        WorkRule rule = gallery->rule();
        if (!people_.empty()) rule.people = {{people_.begin(), people_.end()}};
        openEditor(rule, {});
    });
    gallery->open();
}

void RulesPage::openEditor(const WorkRule& rule, std::optional<int> position) {
    Workplace tried = workplace();
    if (!position) tried.rules.push_back(rule);
    const int at = position.value_or(static_cast<int>(tried.rules.size()) - 1);
    auto* editor = new RuleDialog(tried, at, draft_.periodStart(), this);
    connect(editor, &QDialog::accepted, this, [=, this] {
        Workplace edited = editor->workplace();
        const WorkRule made = std::exchange(edited.rules, workplace().rules)[at];
        if (!position) addRule(edited, made, from_->from());
        const int now = position ? replaceRule(edited, at, made, from_->from()) : at;
        workplace() = std::move(edited);
        draft_.commit();
        select(now);
    });
    editor->open();
}

void RulesPage::openPresets() {
    auto* dialog = new QDialog(this);
    dialog->setObjectName("presetDialog");
    dialog->setWindowTitle(tr("Start from a preset"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*dialog, QSize(600, 500));
    auto* chooser = new PresetChooser;
    chooser->setShifts(workplace().shifts);
    QDialogButtonBox* buttons = okOrCancel(dialog, u"replaceRules"_qs);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Replace the rules"));
    connect(dialog, &QDialog::accepted, this, [this, chooser] {
        replaceCommonRules(workplace(), chooser->rules(), from_->from());
        draft_.commit();
    });
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(
        wrappedLabel(tr("It replaces the rules for everyone. Those for a group or a person stay.")));
    column->addWidget(chooser, 1);
    column->addWidget(buttons);
    dialog->open();
}

}  // namespace rosterfront::setup
