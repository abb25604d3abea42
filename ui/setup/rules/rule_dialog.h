#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QSpinBox>

#include "ui/common/controls.h"
#include "ui/common/worker.h"
#include "ui/setup/draft/draft.h"
#include "ui/setup/rules/example_rows.h"

namespace rosterfront::setup {

/// In the order of the drop-downs. Nothing is a must.
inline std::vector<std::optional<int>> weightsWithAWord(const WorkRule& rule) {
    if (isOnTeam(rule.form)) return {std::nullopt, likeDemand, veryImportant, important, niceToHave};
    return {std::nullopt, veryImportant, important, niceToHave};
}

/// Edits one rule on a copy of the workplace, and tries it out meanwhile. Deleted when closed.
class RuleDialog : public QDialog {
    Q_OBJECT

public:
    RuleDialog(const Workplace& workplace, int position, QDate periodInView, QWidget* parent);

    /// With the rule, and any sets that were named for it.
    const Workplace& workplace() const { return draft_->workplace(); }
    /// Waits for the trial, and stays open if Plan could not work with the rule.
    void accept() override;

private:
    WorkRule& rule() const { return draft_->workplace().rules[position_]; }
    QWidget* sentenceArea();
    QLayout* importanceRow();
    void addNameAndDates(QFormLayout* form);
    void offerPeople();
    void refresh();
    QString effectOnTeam() const;
    void showReview(const RuleReview& review);

    Draft* draft_;
    int position_;
    Worker* worker_ = new Worker(this);
    QHBoxLayout* peopleRow_ = new QHBoxLayout;
    QComboBox* people_ = nullptr;
    QPushButton* numbers_ = nullptr;
    QSpinBox* weight_ = new QSpinBox;
    QCheckBox* steep_ = new QCheckBox(tr("The &further it is broken, the worse"));
    QLabel* summary_ = headingLabel();
    ExampleRows* examples_ = new ExampleRows;
    QLabel* message_ = wrappedLabel({}, QStringLiteral("exampleMessage"));
    QLabel* record_ = wrappedLabel({}, QStringLiteral("lastRoster"));
    Notice* trouble_ = new Notice;
    bool isUnusable_ = false;
    bool acceptsAfterReview_ = false;
    std::set<QString> unreadFields_;
};

}  // namespace rosterfront::setup
