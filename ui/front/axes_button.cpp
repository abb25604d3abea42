#include "ui/front/axes_button.h"

#include <QMenu>
#include <QWidgetAction>

#include "ui/common/controls.h"

namespace rosterfront {

AxesButton::AxesButton(Document& document, FrontState& state, QWidget* parent)
    : QPushButton(tr("Axes"), parent), document_(document), state_(state) {
    setObjectName("axesButton");
    setToolTip(tr("Puts other measures on the axes and the colours"));
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    addField(form, tr("&Across:"), "across", measures_[0]);
    addField(form, tr("&Up:"), "up", measures_[1]);
    addField(form, tr("&Colour:"), "colour", measures_[2]);
    for (QComboBox* box : measures_) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        for (int measure = 0; measure < plotMeasureCount; ++measure)
            box->addItem(PlotScale(PlotMeasure{measure}, {}).name());
        connect(box, &QComboBox::activated, this, [this] {
            const auto chosen = [this](int axis) { return PlotMeasure{measures_[axis]->currentIndex()}; };
            state_.setAxes({chosen(0), chosen(1), chosen(2)});
        });
    }
    addField(form, tr("What counts as co&ver:"), "coverage", coverage_);
    coverage_->addItems({tr("Cover up to demand"), tr("Count spare people too")});
    coverage_->setToolTip(tr("Whether people beyond a shift's demand add to the coverage."));
    connect(coverage_, &QComboBox::activated, this, [this](int kind) {
        document_.change(tr("Change the plot's axes"),
                         [kind](Workplace& workplace) { workplace.goals.coverage = CoverageKind{kind}; });
    });
    form->addRow(actionButton(tr("Back to the usual axes"), "usualAxes", [this] {
        state_.setAxes({});
        menu()->hide();
    }));

    setMenu(new QMenu(this));
    auto* action = new QWidgetAction(this);
    action->setDefaultWidget(page);
    menu()->addAction(action);
    connect(menu(), &QMenu::aboutToShow, this, &AxesButton::refresh);
    refresh();
}

void AxesButton::refresh() {
    const Goals& goals = document_.workplace().goals;
    const std::array shown{state_.axes().across, state_.axes().up, state_.axes().colour};
    for (std::size_t axis = 0; axis < shown.size(); ++axis) {
        for (int measure = 0; measure < plotMeasureCount; ++measure)
            measures_[axis]->setItemText(measure, PlotScale(PlotMeasure{measure}, goals).name());
        measures_[axis]->setCurrentIndex(static_cast<int>(shown[axis]));
    }
    coverage_->setCurrentIndex(static_cast<int>(goals.coverage));
}

}  // namespace rosterfront
