#include "ui/grid/grid_bar.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>
#include <functional>

#include "ui/common/actions.h"
#include "ui/common/controls.h"
#include "ui/common/plain_text.h"
#include "ui/common/symbols.h"
#include "ui/mend/effect_wording.h"
#include "workplace/work_rule.h"

namespace rosterfront {
namespace {

QIcon iconOf(const ShiftType& shift) {
    return shiftIcon(shift.code, QColor(shift.colour));
}

}  // namespace

GridBar::GridBar(const Document& document, GridEditor& editor, QWidget* parent)
    : QToolBar(parent),
      document_(document),
      editor_(editor),
      cellMenu_(new QMenu(tr("Selected &cells"), this)),
      compoundMenu_(new QMenu(this)),
      absenceMenu_(new QMenu(tr("Absence"), this)),
      wishMenu_(new QMenu(tr("Wish"), this)),
      pinMenu_(new QMenu(tr("Pin"), this)) {
    setObjectName("gridBar");
    setIconSize({20, 16});
    // Qt took this icon from the style, and keeps it when the window sets its own.
    if (auto* more = findChild<QToolButton*>("qt_toolbar_ext_button")) more->setIcon(overflowIcon());
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    absenceMenu_->setIcon(shiftIcon(QStringLiteral("–"), Qt::gray));
    wishMenu_->setIcon(symbolIcon(Symbol::WishMet));
    pinMenu_->setIcon(symbolIcon(Symbol::Pin));
    wishMenu_->menuAction()->setToolTip(
        tr("A full heart is a wish that is met, an empty one a wish refused"));
    pinMenu_->menuAction()->setToolTip(tr("Plan leaves pinned cells as they are"));

    cellMenu_->addSeparator();
    compoundMenu_->setObjectName("compounds");
    connect(compoundMenu_, &QMenu::aboutToShow, this, &GridBar::offerCompounds);
    for (QMenu* menu : {compoundMenu_, absenceMenu_, wishMenu_, pinMenu_}) {
        cellMenu_->addMenu(menu);
        addAction(menu->menuAction());
        static_cast<QToolButton*>(widgetForAction(menu->menuAction()))
            ->setPopupMode(QToolButton::InstantPopup);
    }
    const auto addDialog = [this](const char* name, const QString& text, Qt::Key key, const QString& tip,
                                  void (GridEditor::*open)()) {
        QAction* action =
            addCommand(*cellMenu_, name, text, key, [this, open] { std::invoke(open, editor_); });
        action->setIconText(text);
        action->setToolTip(tip);
        addAction(action);
        widgetForAction(action)->setObjectName(action->objectName() + "Button");
        return action;
    };
    sickCall_ = addDialog("sickCall", tr("Sick call…"), Qt::Key_F8,
                          tr("Marks the selected days as absent, and covers them with the fewest changes"),
                          &GridEditor::callInSick);
    swap_ = addDialog("swap", tr("Swap…"), Qt::Key_F9,
                      tr("Finds who could swap with the selected shift, or swaps the shifts of two people"),
                      &GridEditor::swapShifts);
    addDialog("timesAndNote", tr("Times and note…"), Qt::Key_F4,
              tr("For an early finish, a late start or a remark"), &GridEditor::askForTimesAndNote);
    connect(cellMenu_, &QMenu::aboutToShow, this, &GridBar::showEffects);
    // The shifts come last, since there may be more of them than fit.
    addSeparator();
    connect(&document_, &Document::sheetReplaced, this, &GridBar::follow);
    follow();
}

void GridBar::follow() {
    const Workplace& workplace = document_.workplace();
    for (QAction* action : {sickCall_, swap_}) action->setEnabled(document_.sheet().hasRoster());
    const Calendar& calendar = document_.sheet().problem().calendar();
    const bool hasPosts = document_.sheet().frame()->hasPosts;
    const bool hasPairs = calendar.dutiesOf(calendar.choices().last()).size() > 1;
    compoundMenu_->setTitle(hasPosts && hasPairs ? tr("Post or two shifts")
                            : hasPosts           ? tr("Post")
                                                 : tr("Two shifts"));
    compoundMenu_->menuAction()->setVisible(calendar.shifts() != calendar.plainShifts());
    if (!shiftActions_.isEmpty() && shifts_ == workplace.shifts && absenceKinds_ == workplace.absenceKinds)
        return;
    shifts_ = workplace.shifts;
    absenceKinds_ = workplace.absenceKinds;
    offerShifts();
    offerAbsences();
    offerWishes();
    offerPins();
}

void GridBar::offerShifts() {
    qDeleteAll(std::exchange(shiftActions_, {}) + std::exchange(menuChoices_, {}));
    const auto offer = [this](Shift shift, const QIcon& icon, const QString& name, const QString& key) {
        for (QList<QAction*>* list : {&shiftActions_, &menuChoices_}) {
            auto* action = new QAction(icon, asMenuText(name), this);
            action->setToolTip(asHtml(tr("%1 for the selected cells. Or type %2.").arg(name, key)));
            connect(action, &QAction::triggered, this, [this, shift] { editor_.setShift(shift); });
            *list << action;
        }
    };
    for (int position = 0; position < std::ssize(shifts_); ++position)
        offer(Shift{position + 1}, iconOf(shifts_[position]), shifts_[position].title(),
              shifts_[position].code);
    offer(dayOff, {}, tr("Day off"), tr("a space"));
    addActions(shiftActions_);
    cellMenu_->insertActions(cellMenu_->actions().first(), menuChoices_);
}

void GridBar::showEffects() {
    constexpr std::size_t mostCellsTried = 2000;
    const PeriodSheet& sheet = document_.sheet();
    std::vector<Duty> cells = editor_.selected();
    std::optional<Advisor> advisor;
    if (sheet.hasRoster() && !cells.empty() && cells.size() <= mostCellsTried)
        advisor.emplace(sheet.problem(), sheet.roster());
    for (int position = 0; position < menuChoices_.size(); ++position) {
        const Shift shift{(position + 1) % static_cast<int>(menuChoices_.size())};
        for (Duty& cell : cells) cell.shift = shift;
        QString text = shiftActions_[position]->text();
        if (advisor) {
            const bool changes = std::ranges::any_of(
                cells, [&](const Duty& cell) { return sheet.roster().at(cell.person, cell.day) != shift; });
            text +=
                '\t' + asMenuText(changes ? EffectWording::brief(advisor->effectOf(cells), sheet.problem())
                                          : tr("as it is now"));
        }
        menuChoices_[position]->setText(text);
    }
}

void GridBar::offerCompounds() {
    compoundMenu_->clear();
    const PeriodSheet& sheet = document_.sheet();
    const Calendar& calendar = sheet.problem().calendar();
    std::vector<Duty> cells = editor_.selected();
    std::optional<Advisor> advisor;
    if (sheet.hasRoster() && cells.size() == 1) advisor.emplace(sheet.problem(), sheet.roster());
    for (Shift shift : Range<Shift>{calendar.plainShifts().limit, calendar.choices().limit}) {
        QString text = sheet.nameOf(shift) + '\t' + sheet.codeOf(shift);
        if (advisor && sheet.roster().at(cells[0].person, cells[0].day) != shift) {
            cells[0].shift = shift;
            text =
                sheet.nameOf(shift) + '\t' + EffectWording::brief(advisor->effectOf(cells), sheet.problem());
        }
        compoundMenu_->addAction(iconOf(sheet.shiftType(shift)), asMenuText(text), this,
                                 [this, shift] { editor_.setShift(shift); });
    }
}

void GridBar::offerAbsences() {
    absenceMenu_->clear();
    for (const AbsenceKind& kind : absenceKinds_)
        absenceMenu_->addAction(asMenuText(kind.title() + '\t' + kind.code), this,
                                [this, kind] { editor_.setAbsent(kind); });
    absenceMenu_->addAction(tr("Unavailable"), &editor_, &GridEditor::setUnavailable);
    absenceMenu_->addSeparator();
    absenceMenu_->addAction(tr("Hours credited…"), this, &GridBar::askForCredit);
    absenceMenu_->addAction(tr("Remove absence"), &editor_, &GridEditor::removeAbsence);
    absenceMenu_->addSeparator();
    absenceMenu_->addAction(tr("Public holiday, on or off"), &editor_, &GridEditor::toggleHoliday);
}

void GridBar::askForCredit() {
    const std::vector<Duty> cells = editor_.selected();
    const PeriodSheet& sheet = document_.sheet();
    const auto absent = std::ranges::find_if(cells, [&](const Duty& cell) {
        return sheet.person(cell.person).absences.contains(sheet.period().dateOf(cell.day));
    });
    if (absent == cells.end()) return emit editor_.hint(tr("Select one or more days of absence first."));
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Hours credited"));
    auto* hours = new QDoubleSpinBox;
    hours->setRange(0, 24);
    hours->setValue(Ledger(sheet.setup(), sheet.person(absent->person))
                        .minutesCredited(sheet.period().dateOf(absent->day), document_.period()) /
                    60);
    QDialogButtonBox* buttons = okOrCancel(&dialog);
    constexpr int backToUsual = QDialog::Accepted + 1;
    connect(buttons->addButton(tr("As &usual"), QDialogButtonBox::ResetRole), &QAbstractButton::clicked,
            &dialog, [&dialog] { dialog.done(backToUsual); });
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Hours for each selected day of absence:"), hours);
    form->addRow(buttons);
    if (const int answer = dialog.exec(); answer != QDialog::Rejected)
        editor_.setCredit(answer == backToUsual ? std::nullopt
                                                : std::optional(Minutes{std::lround(hours->value() * 60)}));
}

void GridBar::offerWishes() {
    wishMenu_->clear();
    const auto offer = [this](const QIcon& icon, const QString& text, const DayWish& wish) {
        wishMenu_->addAction(icon, asMenuText(text), this, [this, wish] { editor_.addWish(wish); });
    };
    offer({}, tr("To be off"), {.wanted = false});
    offer({}, tr("To work"), {.wanted = true});
    for (const bool wanted : {true, false}) {
        wishMenu_->addSeparator();
        for (const ShiftType& shift : shifts_)
            if (shift.covers)
                offer(iconOf(shift), (wanted ? tr("For %1") : tr("To avoid %1")).arg(shift.title()),
                      {.wanted = wanted, .shift = shift.id});
    }
    wishMenu_->addSeparator();
    wishMenu_->addAction(tr("Stronger or weaker wish…"), this, &GridBar::askForWish);
    wishMenu_->addAction(tr("Remove wishes"), &editor_, &GridEditor::removeWishes);
}

void GridBar::offerPins() {
    pinMenu_->clear();
    pinMenu_->addAction(tr("Pin as planned"), &editor_, &GridEditor::pinAsPlanned);
    pinMenu_->addAction(tr("Pin and plan the rest"), &editor_, &GridEditor::pinAndPlan);
    pinMenu_->addSeparator();
    for (int position = 0; position < std::ssize(shifts_); ++position)
        pinMenu_->addAction(iconOf(shifts_[position]),
                            asMenuText(tr("Pin to %1").arg(shifts_[position].title())), this,
                            [this, position] { editor_.pinTo(Shift{position + 1}); });
    pinMenu_->addAction(tr("Pin as a day off"), this, [this] { editor_.pinTo(dayOff); });
    pinMenu_->addSeparator();
    pinMenu_->addAction(tr("Unpin"), &editor_, &GridEditor::unpin);
}

void GridBar::askForWish() {
    if (!editor_.hasSelection()) return;
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Wish"));
    auto* direction = new QComboBox;
    direction->addItems({tr("To avoid"), tr("For")});
    auto* shift = new QComboBox;
    shift->addItem(tr("Work of any kind"));
    for (const ShiftType& type : shifts_)
        if (type.covers) shift->addItem(iconOf(type), type.title(), static_cast<int>(type.id));
    auto* weight = new QSpinBox;
    weight->setRange(1, mostRuleWeight);
    weight->setValue(DayWish{}.weight);
    QDialogButtonBox* buttons = okOrCancel(&dialog);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Wish:"), direction);
    form->addRow(tr("&Shift:"), shift);
    form->addRow(tr("W&eight (usually %1):").arg(DayWish{}.weight), weight);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) return;
    editor_.addWish({.wanted = direction->currentIndex() == 1,
                     .shift = shift->currentIndex() > 0 ? std::optional(ShiftId{shift->currentData().toInt()})
                                                        : std::nullopt,
                     .weight = weight->value()});
}

}  // namespace rosterfront
