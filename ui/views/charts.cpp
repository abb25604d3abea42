#include "ui/views/charts.h"

#include <qcustomplot.h>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/common/theme.h"
#include "ui/views/plots.h"

namespace rosterfront {

Charts::Charts(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), cover_(Plots::make()), load_(Plots::make()) {
    cover_->setObjectName("coverChart");
    load_->setObjectName("loadChart");
    burden_->addItems({tr("Hours"), tr("Nights"), tr("Weekends"), tr("Holidays")});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 2, 0, 2);
    row->addLayout(makeChart(cover_, shift_, tr("Supply against demand by day")), 1);
    row->addLayout(makeChart(load_, burden_, tr("Load by person")), 1);
    setFocusProxy(shift_);
    connect(&document_, &Document::changed, this, &Charts::redraw);
}

QBoxLayout* Charts::makeChart(QCustomPlot* plot, QComboBox* choice, const QString& title) {
    auto* heading = new QLabel(title);
    heading->setFont(boldFont(font()));
    auto* save = new QPushButton(tr("Save…"));
    save->setObjectName(plot->objectName() + "Save");
    save->setToolTip(tr("Saves the chart as PNG or PDF"));
    choice->setAccessibleName(title);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    plot->setAccessibleName(title);
    connect(save, &QPushButton::clicked, this, [plot, title] { Plots::save(*plot, title); });
    connect(choice, &QComboBox::activated, this, &Charts::redraw);

    Plots::putLegendAbove(*plot);

    auto* top = new QHBoxLayout;
    top->addWidget(heading);
    top->addWidget(choice);
    top->addStretch();
    top->addWidget(save);
    auto* column = new QVBoxLayout;
    column->addLayout(top);
    column->addWidget(plot, 1);
    return column;
}

bool Charts::event(QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::PaletteChange) redraw();
    return QWidget::event(event);
}

void Charts::listShifts() {
    const QString chosen = shift_->currentText();
    const PeriodSheet& sheet = document_.sheet();
    const std::vector<CoverLine>& lines = sheet.frame()->coverLines;
    shift_->clear();
    if (lines.empty() || std::ranges::any_of(lines, &CoverLine::isShiftItself))
        shift_->addItem(tr("All shifts"), -1);
    // A link counts nothing that a bar could show.
    const auto isLink = [&](const std::vector<int>& needs) {
        return std::ranges::any_of(needs, [&](int need) {
            const std::optional<TeamCheck>& team = sheet.problem().needs()[need].team;
            return team && team->rule->statement().form > TeamRule::Form::Cover;
        });
    };
    for (int line = 0; line < std::ssize(lines); ++line)
        if (std::ranges::none_of(lines[line].needs, isLink)) shift_->addItem(lines[line].title, line);
    shift_->setCurrentIndex(std::max(0, shift_->findText(chosen)));
}

std::vector<Bar> Charts::coverBars() const {
    const PeriodSheet& sheet = document_.sheet();
    const std::vector<CoverLine>& lines = sheet.frame()->coverLines;
    const int days = sheet.problem().days().size();
    const int weeksBetweenLabels = 1 + days / 50;
    std::vector<Bar> bars(days);
    for (Day day : sheet.problem().days()) {
        if (const QDate date = sheet.period().dateOf(day);
            date.dayOfWeek() == sheet.setup().weekStart && day / 7 % weeksBetweenLabels == 0)
            bars[day].label = locale().toString(date, tr("ddd d MMM"));
        for (int line = 0; line < std::ssize(lines); ++line) {
            const std::optional<int> need = lines[line].tightest(sheet.problem(), sheet.cover(), day);
            if (!need ||
                (shift_->currentData() == -1 ? !lines[line].isShiftItself() : shift_->currentData() != line))
                continue;
            // A most has its signs turned.
            bars[day].value += std::abs(inPeople(sheet.cover().supply(*need)));
            bars[day].mark += std::abs(inPeople(sheet.problem().demand(*need)));
        }
    }
    return bars;
}

std::vector<Bar> Charts::loadBars() const {
    const PeriodSheet& sheet = document_.sheet();
    const Burden burden = allBurdens[burden_->currentIndex()];
    const double unit = burden == Burden::Hours ? 60 : 1;
    std::vector<Bar> bars;
    for (PersonIndex person : sheet.problem().people())
        bars.push_back({Plots::barLabel(*load_, sheet.label(person), person, sheet.problem().people().size()),
                        sheet.load(person)[burden] / unit,
                        sheet.hasRoster() ? sheet.fairLoad(person)[burden] / unit : 0});
    return bars;
}

void Charts::redraw() {
    if (!isVisible()) return;
    listShifts();
    Plots::drawBars(*cover_, coverBars(), tr("People"), tr("Needed"));
    load_->xAxis->setTickLabelRotation(-50);
    Plots::drawBars(*load_, loadBars(), burden_->currentText(), tr("Fair share"));
}

}  // namespace rosterfront
