#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>

#include "ui/common/controls.h"
#include "workplace/choosing.h"
#include "workplace/options.h"

namespace rosterfront::setup {

/// Ticks any number of people, shifts or days. Deleted when closed.
class SeveralDialog : public QDialog {
    Q_OBJECT

public:
    /// The members of a set are plain: no other sets, and no "all but".
    enum class Use { InRule, AsMembers };

    /// Calls `take(Choice)` if it is accepted. `workplace` gains a set if the planner names one.
    template <class Choice, class Take>
    static void ask(Workplace& workplace, Choice choice, Use use, QWidget* parent, Take take) {
        constexpr bool hasDates = std::is_same_v<Choice, DayChoice>;
        // "Everyone" is all but nobody, yet whoever ticks a name here means that person.
        if (choice == Choice{.allBut = true} || isAnyWork(choice)) choice = {};
        auto* dialog = new SeveralDialog(use, hasDates, parent);
        std::vector<Choice> options = optionsFor(workplace, choice);
        if (use == Use::AsMembers)
            std::erase_if(options, [](const Choice& option) { return !isPlain(option); });
        for (const Choice& option : options)
            dialog->add(inWords(workplace, option), joined(choice, option) == choice);
        dialog->allBut_->setChecked(choice.allBut);
        connect(dialog, &QDialog::accepted, parent, [=, &workplace] {
            Choice made{.allBut = dialog->allBut_->isChecked()};
            for (int row = 0; row < std::ssize(options); ++row)
                if (dialog->list_->item(row)->checkState() == Qt::Checked) made = joined(made, options[row]);
            if constexpr (hasDates) made.dates.merge(dialog->typedDates_);
            const QString name = dialog->name_->text().simplified();
            take(name.isEmpty() ? made : keepAsSet(workplace, made, name));
        });
        dialog->open();
    }

    void accept() override;

private:
    SeveralDialog(Use use, bool hasDates, QWidget* parent);
    void add(const QString& text, bool isTicked);

    static bool isPlain(const ShiftChoice& option) { return !option.shifts.empty(); }
    static bool isPlain(const auto& option) { return option.groups.empty(); }
    static bool isAnyWork(const ShiftChoice& choice) { return choice == ShiftChoice::anyWork(); }
    static bool isAnyWork(const auto& /*choice*/) { return false; }

    QListWidget* list_ = new QListWidget;
    QCheckBox* allBut_ = new QCheckBox(tr("All &but those ticked"));
    QLineEdit* dates_ = new QLineEdit;
    QLineEdit* name_ = new QLineEdit;
    Notice* notice_ = new Notice;
    std::set<QDate> typedDates_;
};

}  // namespace rosterfront::setup
