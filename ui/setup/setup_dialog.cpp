#include "ui/setup/setup_dialog.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QPointer>
#include <QShortcut>
#include <QStackedWidget>

#include "ui/common/controls.h"
#include "ui/common/keys.h"
#include "ui/setup/pages/absences_page.h"
#include "ui/setup/pages/demand_page.h"
#include "ui/setup/pages/general_page.h"
#include "ui/setup/pages/people_page.h"
#include "ui/setup/pages/rules_page.h"
#include "ui/setup/pages/shifts_page.h"
#include "workplace/validate.h"

namespace rosterfront {

using namespace setup;

SetupDialog::SetupDialog(const Workplace& workplace, QDate periodInView, QWidget* parent)
    : QDialog(parent),
      draft_(new Draft(workplace, periodInView, this)),
      pageList_(new QListWidget),
      pages_(new QStackedWidget),
      people_(new PeoplePage(*draft_)),
      demand_(new DemandPage(*draft_)),
      rules_(new RulesPage(*draft_)),
      notice_(new Notice) {
    setObjectName("setupDialog");
    setWindowTitle(tr("Set up the workplace"));
    resizeWithinScreen(*this, QSize(1240, 670));
    auto* body = new QHBoxLayout;
    body->setSpacing(12);
    auto* column = new QVBoxLayout(this);
    column->addLayout(body, 1);
    body->addWidget(pageList_);
    body->addWidget(pages_, 1);
    addPages();
    column->addLayout(buttonRow());

    connect(draft_, &Draft::changed, this, &SetupDialog::refresh);
    connect(draft_, &Draft::refused, this, [this](const QString& reason) {
        notice_->setText(reason);
        refusedOnLeaving_ = ok_->hasFocus();
    });
    connect(pageList_, &QListWidget::currentRowChanged, this, [this](int row) {
        pages_->setCurrentIndex(row);
        refresh();
    });
    connect(people_, &PeoplePage::ownRulesWanted, this, [this](const std::vector<PersonId>& people) {
        showPage(SetupPage::Rules);
        rules_->showRulesOf(people);
    });
    pageList_->setCurrentRow(0);
}

// An editor that loses the focus while the dialog is torn down would write to pages that are half gone.
SetupDialog::~SetupDialog() {
    hide();
    draft_->disconnect();
}

void SetupDialog::addPages() {
    pageList_->setObjectName("pages");
    pageList_->setAccessibleName(tr("Pages"));
    const auto add = [this](const QString& title, const QString& objectName, DraftPage* page) {
        page->setObjectName(objectName);
        pages_->addWidget(page);
        auto* item = new QListWidgetItem(title, pageList_);
        item->setSizeHint({fontMetrics().horizontalAdvance(title) + 36, fontMetrics().height() * 2});
        const int row = pageList_->row(item);
        const QKeySequence keys(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + row));
        item->setToolTip(keys.toString(QKeySequence::NativeText));
        new QShortcut(keys, this, this, [this, row] { showPage(static_cast<SetupPage>(row)); });
    };
    add(tr("General"), u"generalPage"_qs, new GeneralPage(*draft_));
    add(tr("Shifts"), u"shiftsPage"_qs, new ShiftsPage(*draft_));
    add(tr("People"), u"peoplePage"_qs, people_);
    add(tr("Demand"), u"demandPage"_qs, demand_);
    add(tr("Rules"), u"rulesPage"_qs, rules_);
    add(tr("Hours and leave"), u"absencesPage"_qs, new AbsencesPage(*draft_));
    pageList_->setFixedWidth(pageList_->sizeHintForColumn(0) + 2 * pageList_->frameWidth());
}

QLayout* SetupDialog::buttonRow() {
    undo_ = actionButton(tr("&Undo"), u"undo"_qs, [this] {
        finishTyping();
        draft_->undo();
    });
    new QShortcut(QKeySequence::Undo, this, undo_, &QPushButton::click);
    nextStep_ = actionButton({}, u"nextStep"_qs, [this] { showPage(nextPage_); });
    QDialogButtonBox* buttons = okOrCancel(this);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    new QShortcut(Qt::CTRL | Qt::Key_Return, this, this, &SetupDialog::accept);

    auto* row = new QHBoxLayout;
    row->addWidget(undo_);
    row->addWidget(notice_, 1);
    row->addStretch();
    row->addWidget(nextStep_);
    row->addWidget(buttons);
    buttons->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return row;
}

void SetupDialog::keyPressEvent(QKeyEvent* event) {
    // Enter ends an entry. It closes the dialog only from one of the buttons.
    if (!isEnter(*event)) QDialog::keyPressEvent(event);
}

void SetupDialog::refresh() {
    static_cast<DraftPage*>(pages_->currentWidget())->refresh();
    undo_->setEnabled(draft_->canUndo());
    refusedOnLeaving_ = false;
    showFlaws();
    showNextStep();
}

void SetupDialog::showFlaws() {
    const std::vector<Flaw> flaws = validate(draft_->workplace());
    const QString first =
        flaws.empty() ? QString() : tr("%1: %2", "place: cause").arg(flaws[0].place, flaws[0].cause);
    if (std::exchange(flaw_, first) != first) flawPage_ = static_cast<SetupPage>(pages_->currentIndex());
    const int more = static_cast<int>(flaws.size()) - 1;
    notice_->setText(more > 0 ? first + u' ' + tr("(and %n more)", nullptr, more) : first);
}

void SetupDialog::showNextStep() {
    const Workplace& place = draft_->workplace();
    const bool noDemand = place.demand.weekly == Dated<WeeklyDemand>{} && place.demand.exceptions.empty() &&
                          std::ranges::count(place.rules, Form::Cover, &WorkRule::form) == 0;
    nextPage_ = place.shifts.empty()   ? SetupPage::Shifts
                : place.people.empty() ? SetupPage::People
                                       : SetupPage::Demand;
    const int row = static_cast<int>(nextPage_);
    nextStep_->setText(tr("Ne&xt: %1").arg(pageList_->item(row)->text()));
    nextStep_->setVisible((nextPage_ != SetupPage::Demand || noDemand) && row != pages_->currentIndex());
}

void SetupDialog::showPage(SetupPage page) {
    finishTyping();
    pageList_->setCurrentRow(static_cast<int>(page));
    pages_->currentWidget()->setFocus();
}

void SetupDialog::showPerson(PersonId person) {
    showPage(SetupPage::People);
    people_->showPerson(person);
}

void SetupDialog::showRule(int position) {
    showPage(SetupPage::Rules);
    rules_->showRule(position);
}

void SetupDialog::showDemand(QDate date) {
    showPage(SetupPage::Demand);
    demand_->showDate(date);
}

Workplace SetupDialog::workplace() const {
    return draft_->workplace();
}

bool SetupDialog::finishTyping() {
    // Editors hand over their text when they lose the focus.
    const QPointer<QWidget> focused = focusWidget();
    ok_->setFocus();
    if (focused && focused->isVisible()) focused->setFocus();
    return !std::exchange(refusedOnLeaving_, false);
}

void SetupDialog::accept() {
    if (!finishTyping()) return;
    people_->addPendingName();
    if (flaw_.isEmpty() || !draft_->isEdited()) {
        QDialog::accept();
        return;
    }
    showPage(flawPage_);
    QMessageBox* message = openQuestion(this, u"flawMessage"_qs, tr("One thing needs mending first"), flaw_);
    message->setStandardButtons(QMessageBox::Ok);
}

void SetupDialog::reject() {
    finishTyping();
    people_->addPendingName();
    if (!draft_->isEdited()) {
        QDialog::reject();
        return;
    }
    QMessageBox* question =
        openQuestion(this, u"discardQuestion"_qs, windowTitle(), tr("Discard your changes to the set-up?"));
    question->button(QMessageBox::Cancel)->setText(tr("&Keep editing"));
    addAnswer(question, tr("&Discard"), u"discard"_qs, QMessageBox::DestructiveRole,
              [this] { QDialog::reject(); });
}

}  // namespace rosterfront
