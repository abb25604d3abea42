#pragma once

#include <QWidget>

#include "plan/rule_review.h"

namespace rosterfront::setup {

/// A row that keeps a rule above one that breaks it.
class ExampleRows : public QWidget {
    Q_OBJECT

public:
    ExampleRows();

    void setRows(const std::vector<ShiftType>& shifts, const RuleReview& review);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static constexpr int mostDays = 35;

    int rowHeight() const { return fontMetrics().height() + 8; }
    int firstShown() const;
    void paintRow(QPainter& painter, const RuleReview::Example& example, QRectF cell) const;

    std::vector<ShiftType> shifts_;
    RuleReview review_;
};

}  // namespace rosterfront::setup
