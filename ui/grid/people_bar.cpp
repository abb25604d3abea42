#include "ui/grid/people_bar.h"

#include <QHBoxLayout>

namespace rosterfront {

PeopleBar::PeopleBar(const Document& document, GridModel& model, QWidget* parent)
    : QWidget(parent), document_(document), model_(model) {
    name_->setObjectName("findPerson");
    name_->setPlaceholderText(tr("Find a person"));
    name_->setAccessibleName(name_->placeholderText());
    name_->setClearButtonEnabled(true);
    name_->setFixedWidth(fontMetrics().averageCharWidth() * 24);
    skill_->setObjectName("skillFilter");
    skill_->setAccessibleName(tr("Whom to show"));
    skill_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    skill_->addItem(tr("Everyone"));
    order_->setObjectName("order");
    order_->setAccessibleName(tr("Order of people"));
    order_->addItems({tr("In the set-up's order"), tr("By name"), tr("By skill")});

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(name_);
    row->addWidget(skill_);
    row->addWidget(order_);

    listSkills();
    connect(name_, &QLineEdit::textChanged, this, &PeopleBar::apply);
    connect(name_, &QLineEdit::returnPressed, this, &PeopleBar::found);
    for (QComboBox* box : {skill_, order_}) connect(box, &QComboBox::activated, this, &PeopleBar::apply);
    connect(&document_, &Document::sheetReplaced, this, &PeopleBar::listSkills);
}

void PeopleBar::listSkills() {
    skill_->setVisible(!document_.workplace().skills.empty());
    if (std::exchange(skills_, document_.workplace().skills) == document_.workplace().skills) return;
    while (skill_->count() > 1) skill_->removeItem(1);
    for (const Skill& skill : skills_) skill_->addItem(tr("Only: %1").arg(skill.name));
    apply();
}

void PeopleBar::apply() {
    const int skill = skill_->currentIndex() - 1;
    model_.setArrangement({name_->text().trimmed(),
                           skill < 0 ? std::nullopt : std::optional(skills_[skill].id),
                           Arrangement::Order{order_->currentIndex()}});
}

void PeopleBar::startFinding() {
    name_->setFocus();
    name_->selectAll();
}

void PeopleBar::showEveryone() {
    skill_->setCurrentIndex(0);
    name_->clear();
    apply();
}

}  // namespace rosterfront
