#include "ui/mend/replan_dialog.h"

#include <QFormLayout>
#include <QHeaderView>

#include "rules/team_breach.h"
#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/document/wording.h"
#include "ui/mend/effect_wording.h"
#include "ui/setup/sheet/date_field.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// By its usual words, or else by how it is credited, since the workplace may be in another language.
int positionOfSickness(const std::vector<AbsenceKind>& kinds) {
    const AbsenceKind usual = usualAbsenceKinds()[1];
    const auto likeness = [&](const AbsenceKind& kind) {
        return std::tuple{kind.code == usual.code || kind.name == usual.name, kind.credit == usual.credit,
                          kind.id == usual.id};
    };
    return static_cast<int>(std::ranges::max_element(kinds, {}, likeness) - kinds.begin());
}

}  // namespace

ReplanDialog::ReplanDialog(Document& document, const std::vector<PersonIndex>& absent, DayRange days,
                           QWidget* parent)
    : QDialog(parent),
      document_(document),
      sheet_(std::make_shared<const SheetFrame>(document.workplace(), document.periodIndex()),
             document.period().roster),
      planList_(new Listing(
          "plans", tr("Plans"),
          {tr("Plan", "one way to mend a roster"), tr("Cells"), tr("New gaps"), tr("Whose shifts change")})),
      changes_(new Listing("changes", tr("Changes"), {tr("Person and date"), tr("Was"), tr("Becomes")})) {
    for (PersonIndex person : absent)
        if (const auto row = sheet_.period().indexOf(document.sheet().period().people[person]))
            absent_.push_back(*row);
    setWindowTitle(absent_.empty() ? tr("Replan with the fewest changes") : tr("Sick call"));
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    firstFree_ = makeDateField("firstFree", sheet_.period().dateOf(days.first));
    kind_->setVisible(!absent_.empty());
    if (!absent_.empty()) {
        from_ = makeDateField("absentFrom", sheet_.period().dateOf(days.first));
        to_ = makeDateField("absentTo", sheet_.period().dateOf(days.last()));
        addAbsenceFields(*form);
    }
    form->addRow(tr("Change nothing &before:"), firstFree_);

    verdict_->setObjectName("verdict");
    verdict_->setTextFormat(Qt::PlainText);
    verdict_->setWordWrap(true);
    plansTitle_ = headingLabel();
    plansTitle_->setObjectName("plansTitle");
    planList_->setFixedHeight(planList_->header()->sizeHint().height() + 5 * (fontMetrics().height() + 3));
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("&Accept the changes"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    // Enter must not cancel while the proposal is on its way.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);

    auto* plans = new QVBoxLayout;
    plans->addWidget(plansTitle_);
    plans->addWidget(planList_);
    plans->addWidget(verdict_);
    plans->addWidget(changes_, 1);
    auto* sides = new QHBoxLayout;
    sides->setSpacing(fontMetrics().height());
    sides->addLayout(plans, 1);
    sides->addWidget(ringList_, 1);
    ringList_->setVisible(!absent_.empty());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addLayout(sides, 1);
    layout->addWidget(buttons);
    accept_->setDefault(true);
    resizeWithinScreen(*this, QSize(fontMetrics().averageCharWidth() * (absent_.empty() ? 90 : 160),
                                    fontMetrics().height() * 42));

    connect(firstFree_, &QDateEdit::dateChanged, this, &ReplanDialog::replan);
    connect(&finder_, &PlanFinder::found, this, &ReplanDialog::addPlan);
    connect(&finder_, &PlanFinder::finished, this, &ReplanDialog::offerOpenGaps);
    connect(&finder_, &PlanFinder::failed, verdict_, &QLabel::setText);
    connect(ringList_, &RingList::answered, this, &ReplanDialog::findPlans);
    connect(planList_, &QTreeWidget::currentItemChanged, this, &ReplanDialog::showPlan);
    replan();
}

QDateEdit* ReplanDialog::makeDateField(const char* name, QDate date) {
    auto* field = new setup::DateField(tr("ddd d MMM yyyy"), date);
    field->setObjectName(name);
    field->setDateRange(document_.period().first, document_.period().last());
    return field;
}

void ReplanDialog::addAbsenceFields(QFormLayout& form) {
    QStringList names;
    for (PersonIndex person : absent_) names << sheet_.label(person);
    auto* who = new QLabel(names.size() > 3 ? tr("%n people", nullptr, static_cast<int>(names.size()))
                                            : locale().createSeparatedList(names));
    who->setTextFormat(Qt::PlainText);
    who->setFont(boldFont(font()));

    kind_->setObjectName("absenceKind");
    for (const AbsenceKind& kind : sheet_.setup().absenceKinds) kind_->addItem(kind.title());
    kind_->addItem(tr("Unavailable"));
    kind_->setCurrentIndex(positionOfSickness(sheet_.setup().absenceKinds));
    form.addRow(tr("Absent:"), who);
    form.addRow(tr("&Reason:"), kind_);
    form.addRow(tr("&From:"), from_);
    form.addRow(tr("&Until:"), to_);

    to_->setMinimumDate(from_->date());
    firstFree_->setMaximumDate(from_->date());
    connect(from_, &QDateEdit::dateChanged, this, [this](QDate date) {
        const QSignalBlocker quietEnd(to_);
        const QSignalBlocker quietStart(firstFree_);
        const bool follows = firstFree_->date() == firstFree_->maximumDate();
        to_->setMinimumDate(date);
        firstFree_->setMaximumDate(date);
        if (follows) firstFree_->setDate(date);
        replan();
    });
    connect(to_, &QDateEdit::dateChanged, this, &ReplanDialog::replan);
    connect(kind_, &QComboBox::currentIndexChanged, this, &ReplanDialog::replan);
}

/// Fixed hours are credited for every day of absence, so with those the days that were free anyway are only
/// unavailable.
void ReplanDialog::enterAbsence(Workplace& workplace) const {
    const std::vector<AbsenceKind>& kinds = sheet_.setup().absenceKinds;
    const int chosen = kind_->currentIndex();
    const bool isOfAKind = chosen >= 0 && chosen < std::ssize(kinds);
    const Mark onDuty = isOfAKind ? absenceMark(workplace, kinds[chosen].id) : unavailableMark();
    const bool marksEveryDay = isOfAKind && kinds[chosen].credit != Credit::Fixed;
    for (PersonIndex person : absent_) {
        Person& record = *findById(workplace.people, sheet_.period().people[person]);
        for (QDate date = from_->date(); date <= to_->date(); date = date.addDays(1)) {
            record.pins.erase(date);
            if (sheet_.roster().at(person, sheet_.period().dayOf(date)) != dayOff ||
                (marksEveryDay && !record.absences.contains(date)))
                onDuty(record, date);
            else if (!record.absences.contains(date))
                record.unavailable.insert(date);
        }
    }
}

bool ReplanDialog::isAway(PersonIndex person, Day day) const {
    return std::ranges::count(absent_, person) > 0 &&
           DateRange{from_->date(), to_->date()}.contains(period_->dateOf(day));
}

void ReplanDialog::replan() {
    Workplace workplace = document_.workplace();
    enterAbsence(workplace);
    period_ = std::make_shared<const PeriodProblem>(
        periodProblem(workplace, document_.periodIndex(), Purpose::Planning));
    std::vector<Duty> lost;
    keptCells_.clear();
    const Edition told(workplace, document_.period(), period_->toStored(sheet_.roster()));
    for (const Duty& duty : differences(sheet_.problem().emptyRoster(), sheet_.roster())) {
        if (isAway(duty.person, duty.day)) {
            if (sheet_.problem().calendar().kind(duty.shift).covers) lost.push_back(duty);
        } else if (!told.at(period_->people[duty.person], period_->dateOf(duty.day)).times.empty()) {
            keptCells_.push_back(duty);
        }
    }
    ringList_->setLost(period_, std::move(lost));
    findPlans();
}

void ReplanDialog::findPlans() {
    planList_->clear();
    plans_.clear();
    showPlan();
    plansTitle_->setText(tr("Plans (looking for more…)"));
    std::vector<Duty> settled = ringList_->settled();
    for (const Duty& kept : keptCells_)
        if (std::ranges::none_of(settled, [&](const Duty& cell) {
                return cell.person == kept.person && cell.day == kept.day;
            }))
            settled.push_back(kept);
    finder_.start(period_->problem,
                  {std::make_shared<const Roster>(sheet_.roster()), period_->dayOf(firstFree_->date())},
                  std::move(settled));
}

QStringList ReplanDialog::newGapsIn(const Roster& plan) const {
    const Problem& problem = *period_->problem;
    const Cover before(problem, sheet_.roster());
    const Cover after(problem, plan);
    QStringList gaps;
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const Need& slot = problem.needs()[need];
        if (slot.role == Need::Role::Demand && after.missing(need) > before.missing(need))
            gaps << tr("%1 on %2")
                        .arg(QString::fromStdString(nameOfNeed(problem, slot)),
                             localDate(period_->dateOf(slot.day)));
    }
    return gaps;
}

void ReplanDialog::addPlan(const Roster& plan) {
    if (std::ranges::count(plans_, plan) > 0) return;
    plans_.push_back(plan);
    const std::vector<Duty> cells = differences(sheet_.roster(), plan);
    QStringList names;
    for (const Duty& cell : cells)
        if (!isAway(cell.person, cell.day)) names << sheet_.label(cell.person);
    names.removeDuplicates();
    names = EffectWording::firstFew(names, 3);
    QTreeWidgetItem* line = planList_->addLine(
        {localNumber(static_cast<double>(plans_.size())), localNumber(static_cast<double>(cells.size())),
         localNumber(static_cast<double>(newGapsIn(plan).size())),
         names.isEmpty() ? tr("nobody else's") : names.join(tr(", "))});
    if (plans_.size() == 1) planList_->setCurrentItem(line);
}

/// The last resort: only the absence and what people have agreed to.
void ReplanDialog::offerOpenGaps() {
    plansTitle_->setText(tr("Plans"));
    if (absent_.empty()) return;
    Roster plan = sheet_.roster();
    for (PersonIndex person : absent_)
        for (Day day : plan.days())
            if (isAway(person, day)) plan.set(person, day, dayOff);
    for (const Duty& cell : ringList_->settled()) plan.set(cell.person, cell.day, cell.shift);
    addPlan(plan);
}

void ReplanDialog::showPlan() {
    changes_->clear();
    accept_->setEnabled(planList_->currentLine() >= 0);
    if (planList_->currentLine() < 0) return verdict_->setText(tr("Looking for the fewest changes…"));
    const Roster& mended = plans_[planList_->currentLine()];
    listChanges(mended);

    const QStringList gaps = EffectWording::firstFew(newGapsIn(mended), 7);
    const auto changed = static_cast<int>(differences(sheet_.roster(), mended).size());
    QStringList lines{changed == 0   ? tr("No shift needs to change.")
                      : changed == 1 ? tr("1 cell changes.")
                                     : tr("%n cells change.", nullptr, changed),
                      gaps.isEmpty()
                          ? tr("No new gap opens.")
                          : tr("Nobody was found for %1.").arg(locale().createSeparatedList(gaps))};
    for (const Breach& breach : assess(*period_->problem, mended).breaches)
        if (breach.rule->isHard() && lines.size() < 4)
            lines << tr("Still broken: %1").arg(localise(breach.fault.message));
    verdict_->setText(lines.join(' '));
}

void ReplanDialog::listChanges(const Roster& plan) {
    const std::vector<Duty> cells = differences(sheet_.roster(), plan);
    QTreeWidgetItem* heading = nullptr;
    std::optional<PersonIndex> listed;
    for (const auto& [person, day, shift] : cells) {
        if (std::exchange(listed, person) != person) {
            heading = changes_->addHeading(sheet_.label(person));
            if (std::ranges::count(absent_, person) == 0)
                changes_
                    ->addLine({EffectWording::cost(costTo(*period_, person, sheet_.roster(), cells),
                                                   period_->problem->calendar())},
                              heading)
                    ->setFirstColumnSpanned(true);
        }
        changes_->addLine(
            {localDate(period_->dateOf(day)), EffectWording::choice(sheet_, sheet_.roster().at(person, day)),
             isAway(person, day) ? kind_->currentText() : EffectWording::choice(sheet_, shift)},
            heading);
    }
}

void ReplanDialog::accept() {
    if (planList_->currentLine() < 0) return;
    document_.change(windowTitle(), [this, &plan = plans_[planList_->currentLine()]](Workplace& workplace) {
        enterAbsence(workplace);
        Period& period = workplace.periods[document_.periodIndex()];
        if (plan == sheet_.roster()) return;
        period.roster = period_->toStored(plan);
        period.edited = true;
    });
    QDialog::accept();
}

}  // namespace rosterfront
