#include "ui/front/front_panel.h"

#include <QBoxLayout>
#include <QToolButton>

#include "ui/common/actions.h"
#include "ui/common/symbol_label.h"
#include "ui/front/axes_button.h"
#include "ui/front/choice_wording.h"
#include "ui/front/front_plot.h"
#include "ui/readiness/readiness.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr int mostAlternatives = 6;

}  // namespace

FrontPanel::FrontPanel(Document& document, const Planner& planner, const Reviewer& reviewer,
                       FrontState& state, const QList<QAction*>& sizeActions, QWidget* parent)
    : QWidget(parent),
      document_(document),
      planner_(planner),
      reviewer_(reviewer),
      state_(state),
      plot_(new FrontPlot(state)) {
    pages_->setFrameShape(QFrame::StyledPanel);
    pages_->setBackgroundRole(QPalette::Base);
    pages_->setAutoFillBackground(true);
    pages_->addWidget(makeEmptyPage());
    pages_->addWidget(plot_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(makeAxisRow(sizeActions));
    layout->addWidget(pages_, 1);
    layout->addWidget(makeBanner());

    setFocusProxy(plot_);
    connect(&state_, &FrontState::changed, this, &FrontPanel::followDocument);
    connect(&reviewer_, &Reviewer::diagnosed, this, &FrontPanel::followDocument);
    followDocument();
}

QBoxLayout* FrontPanel::makeAxisRow(const QList<QAction*>& sizeActions) {
    fairness_->setObjectName("fairness");
    fairness_->setAccessibleName(tr("What counts as fair"));
    fairness_->addItems({tr("Fair between shifts"), tr("Fair between people")});
    fairness_->setToolTip(
        tr("Between shifts: every shift is covered equally well.\n"
           "Between people: hours, nights and weekends are shared out evenly."));
    connect(fairness_, &QComboBox::activated, this, [this](int kind) {
        document_.change(tr("Change the plot's axes"),
                         [kind](Workplace& workplace) { workplace.goals.fairness = FairnessKind{kind}; });
    });
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(fairness_);
    row->addWidget(new AxesButton(document_, state_));
    row->addStretch();
    for (const auto& [symbol, text] : {std::pair{Symbol::Suggested, tr("suggested")},
                                       {Symbol::Open, tr("open")},
                                       {Symbol::Edited, tr("edited")}})
        row->addWidget(keys_.emplace_back(new SymbolLabel(symbol, text)));
    for (QAction* action : sizeActions) row->addWidget(buttonFor(action));
    return row;
}

QWidget* FrontPanel::makeEmptyPage() {
    advice_->setObjectName("advice");
    advice_->setTextFormat(Qt::PlainText);
    advice_->setWordWrap(true);
    advice_->setAlignment(Qt::AlignCenter);
    nextStep_->setObjectName("nextStep");
    connect(nextStep_, &QPushButton::clicked, this, &FrontPanel::nextStepWanted);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(40, 0, 40, 0);
    layout->setSpacing(12);
    layout->addStretch();
    layout->addWidget(advice_);
    layout->addWidget(nextStep_, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

QWidget* FrontPanel::makeBanner() {
    bannerText_->setObjectName("banner");
    bannerText_->setWordWrap(true);
    auto* row = new QHBoxLayout(banner_);
    row->setContentsMargins({});
    row->addWidget(bannerText_, 1);
    for (int point = 0; point < mostAlternatives; ++point) {
        auto* button = new QToolButton;
        button->setObjectName(QStringLiteral("alternative%1").arg(point + 1));
        button->setText(QLocale().toString(point + 1));
        button->setToolTip(tr("Open roster %1").arg(point + 1));
        button->setCheckable(true);
        alternatives_->addButton(button, point);
        row->addWidget(button);
    }
    alternatives_->setExclusive(false);
    connect(alternatives_, &QButtonGroup::idClicked, &state_, &FrontState::pick);
    return banner_;
}

void FrontPanel::followDocument() {
    const PeriodSheet& sheet = document_.sheet();
    fairness_->setCurrentIndex(static_cast<int>(document_.workplace().goals.fairness));
    const std::optional<int> open = state_.openPoint();
    // During a run, the roster of the run before is no edit.
    const bool edited = sheet.hasRoster() && !open && (document_.period().edited || !planner_.isRunning());
    plot_->setFocusRegion(planner_.focus());
    plot_->setEdited(edited ? std::optional(outcomeOf(sheet)) : std::nullopt);
    keys_[1]->setVisible(!edited);
    keys_[2]->setVisible(edited);
    pages_->setCurrentIndex(plot_->front().points.empty() ? 0 : 1);
    showBanner(open);

    const bool waiting = planner_.isRunning() || document_.period().front;
    const bool isPublished = document_.period().published;
    const std::optional<Lack> lack = Readiness::lackOf(sheet);
    advice_->setText(
        planner_.isRunning() ? tr("Looking for the first rosters…")
        : waiting            ? QString()
        : lack               ? lack->text
        : isPublished        ? tr("This period is published. If someone falls ill, select their days in "
                                         "the grid and press Sick call.")
        : sheet.hasRoster()
            ? tr("Plan the period to see other rosters beside this one.")
            : tr("Enter leave, wishes and pinned shifts in the grid below, then plan the period. "
                 "The best rosters appear here as dots, and a click opens one."));
    nextStep_->setText(lack ? lack->remedy : tr("Plan %1").arg(periodTitle(document_.period())));
    nextStep_->setVisible(!waiting && (lack || !isPublished));
}

void FrontPanel::showBanner(std::optional<int> openPoint) {
    const ShownFront& front = plot_->front();
    const auto count = static_cast<int>(front.points.size());
    const int broken = front.brokenCount();
    const bool hasVerdict = !planner_.isRunning() && (broken > 0 || front.isOnePoint);
    const bool offers = hasVerdict && broken == 0 && count > 1;
    const QString defence = ChoiceWording::defenceOfStar(front, state_.axes());
    // During a run it keeps its room, or the plot would jump.
    banner_->setVisible(hasVerdict || !defence.isEmpty() || (planner_.isRunning() && count > 0));
    const Diagnosis* diagnosis = reviewer_.diagnosis();
    if (!hasVerdict || (broken == 0 && !defence.isEmpty()))
        bannerText_->setText(defence);
    else if (broken > 0 && diagnosis && !diagnosis->collisions.empty())
        bannerText_->setText(tr("No roster can keep every hard rule: the findings say which rules collide."));
    else if (broken > 0 && document_.sheet().hasRoster() && document_.sheet().hardBreaches() == 0)
        bannerText_->setText(
            tr("The rosters marked × break hard rules now. The open roster keeps them all."));
    else if (broken > 0)
        bannerText_->setText(tr("The rosters marked × break a hard rule as things stand now. Plan again."));
    else if (offers)
        bannerText_->setText(tr("There is nothing to trade off: these different rosters are equally good."));
    else
        bannerText_->setText(tr("There is nothing to trade off: one roster is the best found in every way."));
    for (int point = 0; point < mostAlternatives; ++point) {
        alternatives_->button(point)->setVisible(offers && point < count);
        alternatives_->button(point)->setChecked(point == openPoint);
    }
}

}  // namespace rosterfront
