#pragma once

#include <QComboBox>
#include <QPushButton>

#include "plan/stand_ins.h"
#include "ui/document/period_sheet.h"
#include "ui/mend/listing.h"

namespace rosterfront {

/// For each shift that falls out: whom to ring, what it would cost them, and what they have answered.
class RingList : public QWidget {
    Q_OBJECT

public:
    /// `sheet` must outlive it.
    explicit RingList(const PeriodSheet& sheet, QWidget* parent = nullptr);

    /// `period` has the absences entered. Answers about shifts that still fall out are kept.
    void setLost(std::shared_ptr<const PeriodProblem> period, std::vector<Duty> lost);
    /// The cells that the answers settle: a yes on the shift, and a no as they are.
    std::vector<Duty> settled() const;

signals:
    void answered();

private:
    struct Answer {
        Duty lost;
        Duty asked;
        bool isYes;
    };

    void listStandIns();
    void enableAnswers();
    void answer(bool isYes);

    const PeriodSheet& sheet_;
    std::shared_ptr<const PeriodProblem> period_;
    std::vector<Duty> lost_;
    std::vector<Edit> standIns_;
    std::vector<Answer> answers_;
    QComboBox* shifts_ = new QComboBox;
    Listing* list_;
    QPushButton* yes_;
    QPushButton* no_;
};

}  // namespace rosterfront
