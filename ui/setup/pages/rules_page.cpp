#include "ui/setup/pages/rules_page.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QHideEvent>

#include "ui/setup/pages/preset_chooser.h"
#include "ui/setup/pages/rule_sheets.h"
#include "workplace/queries.h"
#include "workplace/rule_catalog.h"

namespace rosterfront::setup {

RulesPage::RulesPage(Draft& draft)
    : DraftPage(draft, tr("Hard rules are always kept, even if a shift stays short. A soft rule is broken "
                          "only where that gains more than its weight.")),
      from_(newFromBar(tr("These rules apply"), [this] { return changes(); })),
      subject_(new QComboBox),
      presets_(actionButton(tr("&Start from a preset…"), u"presets"_qs, [this] { openPresets(); })),
      table_(new SheetView(draft, u"rules"_qs, tr("Rules"))),
      title_(headingLabel()),
      help_(wrappedLabel({}, u"ruleHelp"_qs)),
      details_(new SheetView(draft, u"ruleDetails"_qs, tr("The rule for each shift"))) {
    subject_->setObjectName("rulesOf");
    subject_->setAccessibleName(tr("Whose rules"));
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    subject_->setMinimumContentsLength(24);
    connect(subject_, &QComboBox::activated, this, [this] {
        if (const QVariant id = subject_->currentData(); id.isValid())
            showRulesOf(id.toInt() == 0 ? std::vector<PersonId>() : std::vector{PersonId{id.toInt()}});
    });
    auto* label = new QLabel(tr("Rules &for:"));
    label->setBuddy(subject_);
    table_->horizontalHeader()->setStretchLastSection(true);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &RulesPage::explainCurrentRule);
    details_->setEmptyText(tr("Add shifts on the Shifts page first."));
    QSizePolicy keepsItsRoom = details_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    details_->setSizePolicy(keepsItsRoom);

    auto* side = new QVBoxLayout;
    side->addWidget(title_);
    side->addWidget(help_);
    side->addWidget(details_, 1);
    auto* body = new QHBoxLayout;
    body->addWidget(table_, 3);
    body->addLayout(side, 2);
    setFocusProxy(table_);
    column_->addLayout(rowOf({label, subject_, presets_}));
    column_->addWidget(from_);
    column_->addLayout(body, 1);
}

std::vector<DatedChange> RulesPage::changes() const {
    std::vector<DatedChange> changes;
    listChanges(changes, workplace().rules, tr("The rules for everyone"));
    for (Person& person : workplace().people)
        listChanges(changes, person.exceptions, tr("%1: own rules").arg(person.name));
    return changes;
}

void RulesPage::listSubjects() {
    subject_->clear();
    subject_->addItem(tr("Everyone"), 0);
    if (people_.size() > 1)
        subject_->addItem(tr("%n selected people", nullptr, static_cast<int>(people_.size())));
    const std::vector<QString> labels = personLabels(workplace());
    for (std::size_t row = 0; row < labels.size(); ++row) {
        const Person& person = workplace().people[row];
        const bool hasOwn = !termsFrom(person.exceptions, from_->from()).empty();
        subject_->addItem(hasOwn ? tr("%1 (has own rules)").arg(labels[row]) : labels[row],
                          static_cast<int>(person.id));
    }
    subject_->setCurrentIndex(people_.size() == 1 ? subject_->findData(static_cast<int>(people_[0]))
                                                  : static_cast<int>(!people_.empty()));
}

void RulesPage::explainCurrentRule() {
    const RuleKind kind = allRuleKinds()[std::max(0, table_->currentIndex().row())];
    title_->setText(ruleInfo(kind).title);
    help_->setText(ruleInfo(kind).help + u"\n\n"_qs +
                   tr("For comparing weights: each person missing on a shift weighs %1.")
                       .arg(CellText::number(workplace().missingWeight)));
    details_->setSheet(RuleSheets(workplace(), people_, from_->from()).details(kind));
    details_->setVisible(RuleSheets::hasDetails(kind));
}

void RulesPage::refresh() {
    std::erase_if(people_, [this](PersonId person) { return !findById(workplace().people, person); });
    table_->setSheet(RuleSheets(workplace(), people_, from_->from()).rules([this] { details_->goTo(0, 0); }));
    listSubjects();
    explainCurrentRule();
    presets_->setEnabled(people_.empty());
    from_->refresh();
}

// Whoever comes back to this page expects everyone's rules, and might edit one person's by mistake.
void RulesPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) people_.clear();
}

void RulesPage::showRulesOf(const std::vector<PersonId>& people) {
    people_ = people;
    refresh();
}

void RulesPage::showRule(RuleKind kind, std::optional<PersonId> person) {
    const Person* found = person ? findById(workplace().people, *person) : nullptr;
    const auto hasIt = [kind](const auto& change) { return change.second.contains(kind); };
    const bool isOwn = found && (termsFrom(found->exceptions, from_->from()).contains(kind) ||
                                 std::ranges::any_of(found->exceptions.changes, hasIt));
    showRulesOf(isOwn ? std::vector{found->id} : std::vector<PersonId>());
    const std::vector<RuleKind> kinds = allRuleKinds();
    table_->goTo(static_cast<int>(std::ranges::find(kinds, kind) - kinds.begin()), RuleSheets::Mode);
}

void RulesPage::openPresets() {
    auto* dialog = new QDialog(this);
    dialog->setObjectName("presetDialog");
    dialog->setWindowTitle(tr("Start from a preset"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(600, 500);
    auto* chooser = new PresetChooser;
    chooser->setShifts(workplace().shifts);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("replaceRules");
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Replace the rules"));
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, chooser] {
        RuleSheets(workplace(), {}, from_->from()).replaceAll(chooser->rules());
        draft_.commit();
    });
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(wrappedLabel(
        tr("Rules that the preset does not name are switched off. People keep their own rules.")));
    column->addWidget(chooser, 1);
    column->addWidget(buttons);
    dialog->open();
}

}  // namespace rosterfront::setup
