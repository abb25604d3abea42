#include "ui/mend/replan_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>

#include "rules/team_breach.h"
#include "ui/common/theme.h"
#include "ui/document/wording.h"
#include "ui/mend/effect_wording.h"
#include "ui/setup/sheet/date_field.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {

ReplanDialog::ReplanDialog(Document& document, const std::vector<PersonIndex>& absent, DayRange days,
                           QWidget* parent)
    : QDialog(parent),
      document_(document),
      sheet_(std::make_shared<const SheetFrame>(document.workplace(), document.periodIndex()),
             document.period().roster) {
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
    changes_->setObjectName("changes");
    changes_->setAccessibleName(tr("Changes"));
    changes_->setHeaderLabels({tr("Person and date"), tr("Was"), tr("Becomes")});
    changes_->header()->setSectionResizeMode(QHeaderView::Stretch);
    changes_->setItemsExpandable(false);
    changes_->setRootIsDecorated(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("&Accept the changes"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    // Enter must not cancel while the proposal is on its way.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(verdict_);
    layout->addWidget(changes_, 1);
    layout->addWidget(buttons);
    accept_->setDefault(true);
    resize(fontMetrics().averageCharWidth() * 90, fontMetrics().height() * 34);

    connect(buttons, &QDialogButtonBox::accepted, this, &ReplanDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(firstFree_, &QDateEdit::dateChanged, this, &ReplanDialog::replan);
    connect(&solver_, &Solver::finished, this, &ReplanDialog::showOutcome);
    connect(&solver_, &Solver::failed, verdict_, &QLabel::setText);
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

    const AbsenceKind usual = usualAbsenceKinds()[1];
    kind_->setObjectName("absenceKind");
    for (const AbsenceKind& kind : sheet_.setup().absenceKinds) {
        kind_->addItem(nameOf(kind));
        if (kind.code == usual.code || kind.name == usual.name) kind_->setCurrentIndex(kind_->count() - 1);
    }
    kind_->addItem(tr("Unavailable"));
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
    const Mark onDuty = kind_->currentIndex() < std::ssize(kinds) && !absent_.empty()
                            ? absenceMark(workplace, kinds[kind_->currentIndex()].id)
                            : unavailableMark();
    const bool marksEveryDay = kind_->currentIndex() < std::ssize(kinds) && !absent_.empty() &&
                               kinds[kind_->currentIndex()].credit != Credit::Fixed;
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

void ReplanDialog::replan() {
    mended_.reset();
    accept_->setEnabled(false);
    changes_->clear();
    verdict_->setText(tr("Looking for the fewest changes…"));

    Workplace workplace = document_.workplace();
    enterAbsence(workplace);
    period_ = std::make_shared<const PeriodProblem>(
        periodProblem(workplace, document_.periodIndex(), Purpose::Planning));
    const double cells = 1.0 * sheet_.problem().people().size() * sheet_.problem().days().size();
    solver_.start([period = period_](SearchOptions& /*options*/) { return period->problem; },
                  {.seconds = 1.2 + cells / 5000,
                   .repair = Repair{std::make_shared<const Roster>(sheet_.roster()),
                                    period_->dayOf(firstFree_->date())}});
}

void ReplanDialog::showOutcome(const SearchResult& result) {
    const Roster& mended = *result.front.suggested.roster;
    mended_ = period_->toStored(mended);
    listChanges(mended);

    const Problem& problem = *period_->problem;
    const Cover before(problem, sheet_.roster());
    const Cover after(problem, mended);
    QStringList gaps;
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const Need& slot = problem.needs()[need];
        if (slot.role == Need::Role::Demand && after.missing(need) > before.missing(need))
            gaps << tr("%1 on %2")
                        .arg(QString::fromStdString(nameOfNeed(problem, slot)),
                             localDate(period_->dateOf(slot.day)));
    }
    constexpr int mostNamed = 6;
    if (gaps.size() > mostNamed)
        gaps = gaps.mid(0, mostNamed) << tr("%n more", nullptr, static_cast<int>(gaps.size()) - mostNamed);

    const auto changed = static_cast<int>(differences(sheet_.roster(), mended).size());
    QStringList lines{changed == 0   ? tr("No shift needs to change.")
                      : changed == 1 ? tr("1 cell changes.")
                                     : tr("%n cells change.", nullptr, changed),
                      gaps.isEmpty()
                          ? tr("No new gap opens.")
                          : tr("Nobody was found for %1.").arg(locale().createSeparatedList(gaps))};
    for (const Breach& breach : assess(problem, mended).breaches)
        if (breach.rule->isHard() && lines.size() < 4)
            lines << tr("Still broken: %1").arg(localise(breach.fault.message));
    verdict_->setText(lines.join(' '));
    accept_->setEnabled(true);
}

void ReplanDialog::listChanges(const Roster& mended) {
    QTreeWidgetItem* heading = nullptr;
    std::optional<PersonIndex> listed;
    for (const auto& [person, day, shift] : differences(sheet_.roster(), mended)) {
        if (std::exchange(listed, person) != person) {
            heading = new QTreeWidgetItem(changes_, {sheet_.label(person)});
            heading->setFont(0, boldFont(font()));
            heading->setFirstColumnSpanned(true);
        }
        const QDate date = period_->dateOf(day);
        const bool isAway =
            std::ranges::count(absent_, person) > 0 && date >= from_->date() && date <= to_->date();
        new QTreeWidgetItem(heading,
                            {localDate(date), EffectWording::choice(sheet_, sheet_.roster().at(person, day)),
                             isAway ? kind_->currentText() : EffectWording::choice(sheet_, shift)});
    }
    changes_->expandAll();
}

void ReplanDialog::accept() {
    if (!mended_) return;
    document_.change(windowTitle(), [this, &mended = *mended_](Workplace& workplace) {
        enterAbsence(workplace);
        Period& period = workplace.periods[document_.periodIndex()];
        if (period_->toRoster(mended) == sheet_.roster()) return;
        period.roster = mended;
        period.edited = true;
    });
    QDialog::accept();
}

}  // namespace rosterfront
