#pragma once

#include <QComboBox>

#include "ui/setup/rules/several_dialog.h"

namespace rosterfront::setup {

/// So that a sentence reads as one. The open list stays as wide as its longest line.
inline void fitToItsText(QComboBox& box) {
    box.view()->setMinimumWidth(box.sizeHint().width());
    box.setFixedWidth(box.fontMetrics().horizontalAdvance(box.currentText()) + 36);
}

/// A drop-down of "several…", the `usual` choices, and each single option. `take(Choice)` gets the new one.
template <class Choice, class Take>
QComboBox* choiceBox(Workplace& workplace, const Choice& choice, std::vector<Choice> usual, Take take) {
    for (const Choice& option : optionsFor(workplace, choice)) usual.push_back(option);
    if (std::ranges::count(usual, choice) == 0) usual.insert(usual.begin(), choice);
    const auto current = static_cast<int>(std::ranges::find(usual, choice) - usual.begin());
    auto* box = new QComboBox;
    box->addItem(SeveralDialog::tr("several, or all but…"));
    for (const Choice& option : usual) box->addItem(inWords(workplace, option));
    box->setCurrentIndex(current + 1);
    box->setMaxVisibleItems(20);
    fitToItsText(*box);
    QObject::connect(box, &QComboBox::activated, box, [=, &workplace](int row) {
        if (row > 0) return take(usual[row - 1]);
        box->setCurrentIndex(current + 1);
        SeveralDialog::ask(workplace, choice, SeveralDialog::Use::InRule, box->window(), take);
    });
    return box;
}

}  // namespace rosterfront::setup
