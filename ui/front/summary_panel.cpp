#include "ui/front/summary_panel.h"

#include <QAction>
#include <QFormLayout>
#include <cmath>

#include "ui/common/actions.h"
#include "ui/common/theme.h"
#include "ui/document/wording.h"

namespace rosterfront {

SummaryPanel::SummaryPanel(const Document& document, const Planner& planner,
                           const QList<QAction*>& searchActions, QAction* advise, QWidget* parent)
    : QWidget(parent),
      document_(document),
      planner_(planner),
      figures_(new QFormLayout),
      advise_(buttonFor(advise)) {
    setMinimumWidth(fontMetrics().averageCharWidth() * 40);
    heading_->setObjectName("heading");
    heading_->setFont(boldFont(scaledFont(font(), 1.15)));
    rules_->setObjectName("rulesVerdict");
    cover_->setObjectName("coverVerdict");
    hours_->setObjectName("hoursVerdict");
    hours_->setToolTip(tr("Against the hours due in this period, summed over everyone with a contract."));
    wishes_->setObjectName("wishesVerdict");
    search_->setObjectName("searchStatus");
    search_->setWordWrap(true);
    progress_->setObjectName("progress");
    progress_->setTextVisible(false);
    progress_->setFixedHeight(fontMetrics().height() / 2 + 2);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(4);
    for (QAction* action : searchActions) {
        QPushButton* button = buttonFor(action);
        buttons->addWidget(button);
        if (!action->isEnabled()) button->hide();
        connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
    }
    buttons->addStretch();

    figures_->setVerticalSpacing(0);
    figures_->setHorizontalSpacing(12);
    figures_->setContentsMargins(rules_->contentsMargins() + QMargins(0, 3, 0, 0));
    const QStringList meanings{
        tr("How much of the demand is met. Higher is better."),
        tr("How far from even things typically are. Lower is fairer."),
        tr("How much of the wishes and soft rules is kept, by weight. Higher is better."),
        tr("Gaps, spare people, refused wishes and soft rules in one sum. "
           "The suggested roster has the lowest.")};
    for (const QString& meaning : meanings) {
        auto* name = new QLabel;
        auto* value = new QLabel;
        for (QLabel* label : {name, value}) label->setToolTip(meaning);
        figures_->addRow(name, value);
    }
    auto* details = new QVBoxLayout(details_);
    details->setContentsMargins({});
    details->setSpacing(3);
    for (QLabel* verdict : {rules_, cover_, hours_, wishes_}) details->addWidget(verdict);
    details->addWidget(advise_, 0, Qt::AlignLeft);
    details->addLayout(figures_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 3, 6, 0);
    layout->setSpacing(4);
    layout->addWidget(heading_);
    layout->addWidget(task_);
    layout->addWidget(details_);
    layout->addStretch();
    layout->addWidget(search_);
    layout->addWidget(progress_);
    layout->addLayout(buttons);

    connect(&document_, &Document::changed, this, &SummaryPanel::showRoster);
    connect(&planner_, &Planner::changed, this, &SummaryPanel::showSearch);
    showRoster();
}

QString SummaryPanel::heading() const {
    const Period& period = document_.period();
    if (!period.roster) return tr("No roster yet");
    if (period.published)
        return document_.pendingChanges().empty() ? tr("Published roster") : tr("Published, with changes");
    if (planner_.isFollowed()) return tr("Suggested so far");
    if (document_.showsSuggestion()) return tr("Suggested roster");
    return period.edited ? tr("Your own roster") : tr("Your pick");
}

QString SummaryPanel::task() const {
    const Problem& problem = document_.sheet().problem();
    const double demand = document_.sheet().period().shiftsToFill;
    const int people = problem.people().size();
    return tr("%1 to fill\n%2")
        .arg(Wording::shifts(demand), people == 1 ? tr("1 person") : tr("%n people", nullptr, people));
}

void SummaryPanel::showRoster() {
    const PeriodSheet& sheet = document_.sheet();
    task_->setText(task());
    task_->setVisible(!sheet.hasRoster());
    details_->setVisible(sheet.hasRoster());
    const int broken = sheet.hardBreaches();
    rules_->say(broken == 0 ? Symbol::Good : Symbol::Hard,
                broken == 0   ? tr("Keeps every hard rule")
                : broken == 1 ? tr("1 breach of a hard rule")
                              : tr("%n breaches of hard rules", nullptr, broken));
    cover_->say(sheet.measures().missing > 0 ? Symbol::Gap : Symbol::Good,
                Wording::shortage(sheet.measures(), sheet.problem()));
    const WishCount wishes = sheet.wishes();
    wishes_->say(wishes.met == wishes.all ? Symbol::Good : Symbol::WishMet, Wording::wishesMet(wishes));
    wishes_->setVisible(wishes.all > 0);
    showHours();
    showFigures();
    showSearch();
}

void SummaryPanel::showHours() {
    const PeriodSheet& sheet = document_.sheet();
    const auto [over, under] = sheet.overAndUnder();
    bool isFarOff = false;
    for (PersonIndex person : sheet.problem().people())
        isFarOff = isFarOff ||
                   std::chrono::abs(sheet.account(person).over()) > sheet.problem().calendar().usualShift();
    hours_->say(isFarOff ? Symbol::Soft : Symbol::Good,
                tr("%1 h over, %2 h under").arg(Wording::inHours(over), Wording::inHours(under)));
    hours_->setVisible(sheet.frame()->hasContracts);
}

void SummaryPanel::showFigures() {
    const auto labelAt = [this](int row, QFormLayout::ItemRole role) {
        return static_cast<QLabel*>(figures_->itemAt(row, role)->widget());
    };
    int row = 0;
    for (const auto& [name, value] :
         Wording::figures(document_.sheet().measures(), document_.workplace().goals)) {
        labelAt(row, QFormLayout::LabelRole)->setText(name);
        labelAt(row++, QFormLayout::FieldRole)->setText(value);
    }
}

QStringList SummaryPanel::proofs(const Front& front) {
    QStringList lines;
    if (front.isProvenBest())
        lines << tr("The suggested roster is proven best, within the overtime that is allowed.");
    // Rounded down, so that it stays true.
    const double missing = front.bounds ? std::floor(front.bounds->missing * 100 + 1e-4) / 100 : 0;
    if (missing > 0) lines << tr("No roster can be short by fewer than %1.").arg(Wording::shifts(missing));
    return lines;
}

QString SummaryPanel::brief() const {
    QStringList parts{heading()};
    for (const QLabel* verdict : {rules_, cover_, wishes_})
        if (verdict->isVisibleTo(this)) parts << verdict->text();
    return parts.join(QStringLiteral("  ·  "));
}

void SummaryPanel::showSearch() {
    heading_->setText(heading());
    const PeriodSheet& sheet = document_.sheet();
    advise_->setVisible(!planner_.isRunning() &&
                        (sheet.measures().missing > 0 || sheet.measures().brokenMusts > 0 ||
                         sheet.wishes().met < sheet.wishes().all));
    QStringList lines;
    if (planner_.isRunning()) {
        const Progress& progress = planner_.progress();
        const auto found = static_cast<int>(progress.front.rosters.size());
        lines << (planner_.isPaused() ? tr("Paused.")
                  : planner_.focus()  ? tr("Searching the shaded region…")
                  : found > 1         ? tr("Searching: %n rosters so far.", nullptr, found)
                                      : tr("Searching…"));
        lines << proofs(progress.front);
        progress_->setValue(qRound(progress.done * progress_->maximum()));
    } else if (const SearchResult* outcome = planner_.outcome()) {
        const QString seconds = Wording::tenths(std::max(0.1, outcome->seconds));
        lines << (outcome->ending == Ending::Settled ? tr("The search settled after %1 s.")
                  : outcome->ending == Ending::Limit ? tr("The search reached its limit after %1 s.")
                                                     : tr("Stopped after %1 s."))
                     .arg(seconds);
        if (outcome->needsMoreTime)
            lines << tr("It needs more time to find a valid roster. Press Plan again.");
        lines << proofs(outcome->front);
    }
    search_->setText(lines.join(' '));
    progress_->setVisible(planner_.isRunning());
}

}  // namespace rosterfront
