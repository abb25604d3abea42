#pragma once

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include "ui/common/worker.h"
#include "ui/front/front_state.h"

namespace rosterfront {

/// The front's named rosters, each with what it gains and costs against the open one.
class PicksPanel : public QScrollArea {
    Q_OBJECT

public:
    PicksPanel(const Document& document, const Planner& planner, FrontState& state,
               QWidget* parent = nullptr);

    /// Whether the lines lag behind the front or the open roster.
    bool isBusy() const { return pause_.isActive() || worker_.isBusy(); }

private:
    struct Line {
        QString name;
        StoredRoster roster;
        QString text{};
    };
    struct Row {
        QPushButton* button = nullptr;
        QLabel* text = nullptr;
    };

    void compareSoon();
    void compare();
    void showLines(std::vector<Line> lines);
    void markOpen();

    const Document& document_;
    const Planner& planner_;
    FrontState& state_;
    QLabel* empty_ = new QLabel;
    std::vector<Row> rows_;
    std::vector<Line> lines_;
    /// What the lines' rosters were made for.
    std::shared_ptr<const SheetFrame> frame_;
    QTimer pause_;
    Worker worker_;
};

}  // namespace rosterfront
