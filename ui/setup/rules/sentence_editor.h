#pragma once

#include <QWidget>

#include "ui/common/flow_layout.h"
#include "ui/setup/draft/draft.h"
#include "workplace/rule_sentence.h"

namespace rosterfront::setup {

/// A rule of the draft as a sentence, with a field for each part.
class SentenceEditor : public QWidget {
    Q_OBJECT

public:
    SentenceEditor(Draft& draft, int position);

private:
    WorkRule& rule() const { return draft_.workplace().rules[position_]; }
    /// After a change that can alter which fields there are.
    void commitAndRebuild();
    void rebuild();
    void addWords(const QString& words);
    void addPart(QWidget* field, const QString& objectName, const QString& accessibleName);
    void addSlot(Slot slot);
    void addList(const QString& objectName, const QString& accessibleName, const QStringList& items,
                 int current, const std::function<void(int)>& set);
    void addNumber(const QString& objectName, int value, NumberRange range,
                   const std::function<void(int)>& set);
    void addShifts(const QString& objectName, const ShiftChoice& choice,
                   const std::function<void(const ShiftChoice&)>& set);
    void addMeasure();
    void addSteps();
    void addDays();
    void addSpan();
    void addPeople(const QString& objectName, PeopleChoice WorkRule::*part);
    void addTime(const QString& objectName, const QString& accessibleName, QTime WorkRule::*part);
    void addWhere();

    Draft& draft_;
    int position_;
    FlowLayout* flow_;
    /// The last field so far, in the order of Tab.
    QWidget* lastField_ = nullptr;
};

}  // namespace rosterfront::setup
