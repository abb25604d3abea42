#pragma once

#include "ui/setup/pages/page.h"

namespace rosterfront::setup {

class GeneralPage : public DraftPage {
    Q_OBJECT

public:
    explicit GeneralPage(Draft& draft);
    void refresh() override;

private:
    void addCalendarFields();
    void addWeightFields();
    void addSwitch(const QString& label, const QString& objectName, bool Workplace::*setting);
    void addWeekdayField(const QString& label, const QString& objectName, Qt::DayOfWeek Workplace::*day);
    /// `show` fills the field from the draft; `take` does the reverse when the planner changes it.
    template <class Field, class Signal, class Take>
    void bind(Field* field, Signal signal, std::function<void()> show, Take take);

    QFormLayout* form_;
    std::vector<std::function<void()>> shows_;
    bool refreshing_ = false;
};

}  // namespace rosterfront::setup
