#include "ui/setup/pages/preset_chooser.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace rosterfront::setup {

PresetChooser::PresetChooser() : choice_(new QComboBox), description_(new QPlainTextEdit) {
    choice_->setObjectName("preset");
    choice_->setAccessibleName(tr("Preset of rules"));
    for (Preset preset : allPresets) choice_->addItem(presetTitle(preset));
    choice_->setCurrentText(presetTitle(Preset::HealthyRota));
    description_->setObjectName("presetDescription");
    description_->setAccessibleName(tr("What the preset sets"));
    description_->setReadOnly(true);
    description_->setTabChangesFocus(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(choice_);
    column->addWidget(description_, 1);
    setFocusProxy(choice_);
    connect(choice_, &QComboBox::currentIndexChanged, this, &PresetChooser::describe);
}

void PresetChooser::setShifts(std::vector<ShiftType> shifts) {
    shifts_ = std::move(shifts);
    describe();
}

Preset PresetChooser::preset() const {
    return allPresets.at(choice_->currentIndex());
}

WorkRules PresetChooser::rules() const {
    return presetRules(preset(), shifts_);
}

void PresetChooser::describe() {
    QString text = presetSummary(preset()) + u'\n';
    for (const QString& line : presetLines(preset(), shifts_)) text += u"\n• "_qs + line;
    description_->setPlainText(text);
}

}  // namespace rosterfront::setup
