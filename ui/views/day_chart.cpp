#include "ui/views/day_chart.h"

#include <qcustomplot.h>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "plan/presence.h"
#include "ui/common/theme.h"
#include "ui/views/plots.h"
#include "workplace/dates.h"
#include "workplace/localise.h"
#include "workplace/work_clock.h"

namespace rosterfront {

DayChart::DayChart(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), plot_(Plots::make()) {
    const QString title = tr("People present through the day");
    auto* heading = new QLabel(title);
    heading->setFont(boldFont(font()));
    plot_->setObjectName("dayChart");
    plot_->setAccessibleName(title);
    Plots::putLegendAbove(*plot_);
    day_->setObjectName("chartDay");
    day_->setAccessibleName(tr("Date"));
    day_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setFocusProxy(day_);

    auto* top = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, act);
        top->addWidget(button);
    };
    const auto step = [this](int days) {
        day_->setCurrentIndex(std::clamp(day_->currentIndex() + days, 0, day_->count() - 1));
    };
    top->addWidget(heading);
    addButton(tr("Earlier"), [step] { step(-1); });
    top->addWidget(day_);
    addButton(tr("Later"), [step] { step(1); });
    top->addStretch();
    addButton(tr("Save…"), [this, title] { Plots::save(*plot_, title); });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 2);
    column->addLayout(top);
    column->addWidget(plot_, 1);

    connect(day_, &QComboBox::currentIndexChanged, this, &DayChart::redraw);
    connect(&document_, &Document::changed, this, &DayChart::listDays);
}

bool DayChart::event(QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::PaletteChange) listDays();
    return QWidget::event(event);
}

void DayChart::listDays() {
    if (!isVisible()) return;
    const PeriodSheet& sheet = document_.sheet();
    const QSignalBlocker quiet(day_);
    const QVariant chosen = day_->currentData();
    day_->clear();
    for (Day day : sheet.problem().days())
        day_->addItem(localDate(sheet.period().dateOf(day)), sheet.period().dateOf(day));
    day_->setCurrentIndex(std::max(0, day_->findData(chosen)));
    redraw();
}

void DayChart::redraw() {
    constexpr Minutes step{15};
    const PeriodSheet& sheet = document_.sheet();
    const Day day{day_->currentIndex()};
    if (!sheet.problem().days().contains(day)) return;
    const QDate date = sheet.period().dateOf(day);
    const WorkClock clock(sheet.setup().timeZone, {date, date});
    std::vector<Bar> bars;
    for (Minutes time{0}; time < std::chrono::days{1}; time += step) {
        const Presence presence =
            presenceAt(sheet.problem(), sheet.roster(), day, clock.at(toDate(date), time + step / 2));
        const QTime shown = QTime(0, 0).addSecs(60 * static_cast<int>(time.count()));
        bars.push_back({time.count() % 120 == 0 ? shown.toString(u"HH:mm") : QString(), presence.present,
                        presence.needed});
    }
    Plots::drawBars(*plot_, bars, tr("People"), tr("Needed"));
}

}  // namespace rosterfront
