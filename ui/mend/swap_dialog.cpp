#include "ui/mend/swap_dialog.h"

#include "ui/common/controls.h"
#include "ui/common/symbols.h"
#include "ui/mend/effect_wording.h"
#include "workplace/localise.h"

namespace rosterfront {

SwapDialog::SwapDialog(Document& document, PersonIndex person, std::optional<PersonIndex> partner,
                       const std::vector<Day>& days, QWidget* parent)
    : QDialog(parent),
      document_(document),
      sheet_(document.sheet()),
      person_(person),
      list_(new Listing(
          "swaps", tr("Who could swap"),
          {tr("Name", "of a person"), tr("%1 works instead").arg(sheet_.label(person)), tr("Effect")})),
      effect_(wrappedLabel({}, u"swapEffect"_qs)) {
    setWindowTitle(tr("Swap shifts"));
    QString title;
    if (partner) {
        const std::vector<Duty> cells = swapOn(sheet_.roster(), person, *partner, days);
        offers_ = {{*partner, {cells, Advisor(sheet_.problem(), sheet_.roster()).effectOf(cells)}}};
        title = tr("Swap %1 with %2").arg(sheet_.label(person), sheet_.label(*partner));
    } else {
        // What has been worked cannot be given in return, unless the swap itself is in the past.
        const Day today = sheet_.period().dayOf(QDate::currentDate());
        offers_ =
            swapsFor(sheet_.problem(), sheet_.roster(), person, days, today <= days.front() ? today : Day{0});
        std::vector<Duty> own;
        own.reserve(days.size());
        for (Day day : days) own.push_back({person, day, sheet_.roster().at(person, day)});
        const bool anyCan = !offers_.empty() && offers_.front().edit.effect.breaks.empty();
        title = (anyCan ? tr("Who could swap with %1: %2")
                        : tr("Nobody can swap with %1 without breaking a hard rule: %2"))
                    .arg(sheet_.label(person), shiftsFor(person, own));
    }
    QDialogButtonBox* buttons = okOrCancel(this, u"accept"_qs);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    cancel_ = buttons->button(QDialogButtonBox::Cancel);
    effect_->setAlignment(Qt::AlignTop);
    effect_->setMinimumHeight(7 * fontMetrics().height());

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(headingLabel(title));
    layout->addWidget(list_, 1);
    layout->addWidget(effect_);
    layout->addWidget(buttons);
    list_->setVisible(!partner);
    resizeWithinScreen(*this, QSize(fontMetrics().averageCharWidth() * (partner ? 90 : 140),
                                    fontMetrics().height() * (partner ? 12 : 32)));

    connect(list_, &QTreeWidget::currentItemChanged, this, &SwapDialog::showEffect);
    listOffers();
    showEffect();
}

QString SwapDialog::shiftsFor(PersonIndex person, const std::vector<Duty>& cells) const {
    QStringList shifts;
    for (const Duty& cell : cells)
        if (cell.person == person && cell.shift != dayOff)
            shifts
                << tr("%1 on %2").arg(sheet_.nameOf(cell.shift), localDate(sheet_.period().dateOf(cell.day)));
    return locale().createSeparatedList(EffectWording::firstFew(shifts, 4));
}

void SwapDialog::listOffers() {
    for (const auto& [partner, edit] : offers_) {
        const QString inReturn = shiftsFor(person_, edit.cells);
        QTreeWidgetItem* line =
            list_->addLine({sheet_.label(partner), inReturn.isEmpty() ? tr("nothing") : inReturn,
                            EffectWording::brief(edit.effect, sheet_.problem())});
        line->setIcon(0, symbolIcon(!edit.effect.breaks.empty()                              ? Symbol::Hard
                                    : edit.effect.after.missing > edit.effect.before.missing ? Symbol::Gap
                                                                                             : Symbol::Good));
        if (!edit.effect.breaks.empty()) list_->dim(*line);
    }
    list_->setCurrentItem(list_->topLevelItem(0));
}

void SwapDialog::showEffect() {
    accept_->setText(tr("&Swap"));
    accept_->setEnabled(list_->currentLine() >= 0);
    if (list_->currentLine() < 0)
        return effect_->setText(tr("Everyone else works the same shifts on those days."));
    const auto& [partner, edit] = offers_[list_->currentLine()];
    const Calendar& calendar = sheet_.problem().calendar();
    QStringList lines;
    for (PersonIndex each : {partner, person_}) {
        const QString shifts = shiftsFor(each, edit.cells);
        const QString cost =
            EffectWording::cost(costTo(sheet_.period(), each, sheet_.roster(), edit.cells), calendar);
        lines << (shifts.isEmpty() ? tr("%1 is off: %2.").arg(sheet_.label(each), cost)
                                   : tr("%1 takes %2: %3.").arg(sheet_.label(each), shifts, cost));
    }
    QStringList broken;
    for (const auto& rule : edit.effect.breaks) broken << localise(rule->describe(calendar));
    broken.removeDuplicates();
    lines << (broken.isEmpty() ? tr("No hard rule is broken by it.")
                               : tr("It breaks a hard rule: %1.").arg(broken.join(u"; ")));
    const EffectWording::Balance balance = EffectWording::balance(edit.effect, sheet_.problem().goals());
    if (const QStringList parts = balance.gains + balance.losses; !parts.isEmpty())
        lines << tr("In all: %1.").arg(parts.join(tr(", ")));
    effect_->setText(lines.join(u'\n'));
    if (!broken.isEmpty()) accept_->setText(tr("&Swap anyway"));
    // Enter alone breaks no rule.
    (broken.isEmpty() ? accept_ : cancel_)->setDefault(true);
}

void SwapDialog::accept() {
    if (list_->currentLine() < 0) return;
    const auto& [partner, edit] = offers_[list_->currentLine()];
    document_.setCells(tr("Swap %1 with %2").arg(sheet_.label(person_), sheet_.label(partner)), edit.cells);
    QDialog::accept();
}

}  // namespace rosterfront
