#pragma once

#include <QScrollArea>

#include "files/tables/inquiry.h"

class QVBoxLayout;

namespace rosterfront {

class AnswerBox;

/// A file's questions, apart from those on codes, each with a choice of answers. Those that need one come
/// first.
class QuestionForm : public QScrollArea {
    Q_OBJECT

public:
    explicit QuestionForm(Inquiry& inquiry, QWidget* parent = nullptr);

    /// After each reading. A question keeps its place and its focus.
    void refresh();

signals:
    void answered();

private:
    struct Row {
        QWidget* whole;
        QWidget* warning;
        AnswerBox* answers;
    };

    Row addRow(const Question& question);

    Inquiry& inquiry_;
    QVBoxLayout* column_;
    QHash<QString, Row> rows_;
    QWidget* lastStop_ = this;
};

}  // namespace rosterfront
