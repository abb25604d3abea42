#include "ui/front/picks_panel.h"

#include <QGridLayout>

#include "ui/front/choice_wording.h"

namespace rosterfront {

PicksPanel::PicksPanel(const Document& document, const Planner& planner, FrontState& state, QWidget* parent)
    : QScrollArea(parent), document_(document), planner_(planner), state_(state) {
    setObjectName("picks");
    setAccessibleName(tr("Picks"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(6, 4, 4, 2);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    for (int place = 0; place < mostPicks; ++place) {
        const auto [button, text] = rows_.emplace_back(Row{new QPushButton, new QLabel});
        button->setObjectName(QStringLiteral("pick%1").arg(place + 1));
        button->setCheckable(true);
        text->setObjectName(QStringLiteral("pickText%1").arg(place + 1));
        text->setTextFormat(Qt::PlainText);
        text->setWordWrap(true);
        grid->addWidget(button, place, 0);
        grid->addWidget(text, place, 1);
        connect(button, &QPushButton::clicked, this, [this, place] {
            if (frame_ == document_.sheet().frame()) state_.open(lines_[place].roster);
            markOpen();
        });
    }
    empty_->setText(tr("Plan the period, and a few rosters worth a look are named here."));
    empty_->setWordWrap(true);
    empty_->setAlignment(Qt::AlignCenter);
    grid->addWidget(empty_, mostPicks, 0, 1, 2);
    grid->setRowStretch(mostPicks, 1);
    setWidget(page);

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &PicksPanel::compare);
    connect(&state_, &FrontState::changed, this, &PicksPanel::compareSoon);
    connect(&document_, &Document::periodEntered, this, [this] {
        worker_.abandon();
        showLines({});
    });
    showLines({});
}

/// Checking five rosters would hold up an edit, and lines that change all the time cannot be read.
void PicksPanel::compareSoon() {
    const std::chrono::milliseconds wait{planner_.isRunning() && !lines_.empty() ? 500 : 80};
    if (!pause_.isActive() || pause_.intervalAsDuration() > wait) pause_.start(wait);
}

void PicksPanel::compare() {
    if (worker_.isBusy()) return compareSoon();
    const ShownFront& front = state_.front();
    if (front.points.empty()) return showLines({});
    if (!state_.canPick()) return;
    std::vector<Line> lines;
    for (const Pick& pick : front.picks)
        lines.push_back({ChoiceWording::name(pick.kind), front.storedAt(pick.roster)});
    worker_.start([this, lines,
                   open = document_.sheet()](const std::stop_token& stop) mutable -> Worker::Delivery {
        for (Line& line : lines)
            if (!stop.stop_requested())
                line.text = ChoiceWording::against(open, PeriodSheet(open.frame(), line.roster)).join(u' ');
        return [this, lines, frame = open.frame()] {
            frame_ = frame;
            showLines(lines);
        };
    });
}

void PicksPanel::showLines(std::vector<Line> lines) {
    lines_ = std::move(lines);
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        const auto [button, text] = rows_[place];
        button->setVisible(place < lines_.size());
        text->setVisible(place < lines_.size());
        if (place >= lines_.size()) continue;
        button->setText(lines_[place].name);
        button->setAccessibleDescription(lines_[place].text);
        text->setText(lines_[place].text);
    }
    empty_->setVisible(lines_.empty());
    markOpen();
}

void PicksPanel::markOpen() {
    for (std::size_t place = 0; place < lines_.size(); ++place)
        rows_[place].button->setChecked(lines_[place].roster == document_.period().roster);
}

}  // namespace rosterfront
