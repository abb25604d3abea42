#include "ui/front/filter_dialog.h"

#include <QGridLayout>
#include <QPushButton>
#include <cmath>

#include "ui/common/controls.h"

namespace rosterfront {

FilterDialog::FilterDialog(FrontState& state, QWidget* parent) : QDialog(parent), state_(state) {
    setWindowTitle(tr("Filter the rosters"));
    const ShownFront& front = state.front();
    const QStringList names{
        tr("&Coverage, %"),
        front.goals().fairness == FairnessKind::People ? tr("&Uneven load, shifts") : tr("&Uneven cover, %"),
        tr("&Satisfaction, %")};
    auto* grid = new QGridLayout(this);
    grid->addWidget(new QLabel(tr("At least")), 0, 1);
    grid->addWidget(new QLabel(tr("At most")), 0, 2);
    for (int axis = 0; axis < names.size(); ++axis) {
        const auto valueOf = [&](const FrontPoint& point) {
            return FrontFilter::valuesOf(point.measures, front.goals())[axis];
        };
        const auto [least, most] = std::ranges::minmax_element(front.points, {}, valueOf);
        ends_[axis] = {std::floor(valueOf(*least) * 100) / 100, std::ceil(valueOf(*most) * 100) / 100};
        auto* label = new QLabel(names[axis]);
        grid->addWidget(label, axis + 1, 0);
        for (int side = 0; side < 2; ++side) {
            auto* box = boxes_[axis][side] = new QDoubleSpinBox;
            box->setObjectName(QStringLiteral("limit%1%2").arg(axis).arg(side));
            box->setAccessibleName(
                (side == 0 ? tr("%1: at least") : tr("%1: at most")).arg(label->text().remove('&')));
            box->setMaximum(std::max(999.0, ends_[axis][1]));
            box->setSingleStep(std::max(0.01, std::round((ends_[axis][1] - ends_[axis][0]) * 5) / 100));
            grid->addWidget(box, axis + 1, side + 1);
            connect(box, &QDoubleSpinBox::valueChanged, this, &FilterDialog::apply);
        }
        label->setBuddy(boxes_[axis][0]);
    }
    QDialogButtonBox* buttons = okOrCancel(this);
    connect(buttons->addButton(tr("Show &all"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { showFilter({}); });
    connect(this, &QDialog::rejected, this, [this, before = state.filter()] { state_.setFilter(before); });
    grid->addWidget(count_, 4, 0, 1, 3);
    grid->addWidget(buttons, 5, 0, 1, 3);
    showFilter(state.filter());
}

void FilterDialog::showFilter(const FrontFilter& filter) {
    for (std::size_t axis = 0; axis < boxes_.size(); ++axis) {
        const QSignalBlocker quietLeast(boxes_[axis][0]);
        const QSignalBlocker quietMost(boxes_[axis][1]);
        boxes_[axis][0]->setValue(filter.limits[axis].least.value_or(ends_[axis][0]));
        boxes_[axis][1]->setValue(filter.limits[axis].most.value_or(ends_[axis][1]));
    }
    apply();
}

void FilterDialog::apply() {
    FrontFilter filter;
    for (std::size_t axis = 0; axis < boxes_.size(); ++axis) {
        if (const double least = boxes_[axis][0]->value(); least > ends_[axis][0] + 1e-6)
            filter.limits[axis].least = least;
        if (const double most = boxes_[axis][1]->value(); most < ends_[axis][1] - 1e-6)
            filter.limits[axis].most = most;
    }
    state_.setFilter(filter);
    const auto all = static_cast<int>(state_.front().points.size());
    int passing = 0;
    for (int point = 0; point < all; ++point) passing += state_.passes(point);
    count_->setText(tr("Rosters within these limits: %1 of %2").arg(passing).arg(all));
}

}  // namespace rosterfront
