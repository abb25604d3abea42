#pragma once

#include <QComboBox>
#include <QCoreApplication>
#include <QStringListModel>
#include <QWheelEvent>
#include <functional>

#include "files/tables/inquiry.h"

namespace rosterfront {

/// The choice of answers to one question. It gives the inquiry the one that is chosen.
class AnswerBox final : public QComboBox {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::AnswerBox)

public:
    AnswerBox(Inquiry& inquiry, const Question& question, std::function<void()> onAnswer)
        : options_(new QStringListModel(this)) {
        setObjectName(question.key);
        setAccessibleName(question.text);
        setModel(options_);
        setPlaceholderText(tr("Choose…"));
        setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        setFocusPolicy(Qt::StrongFocus);
        connect(this, &QComboBox::textActivated, this,
                [&inquiry, key = question.key, onAnswer = std::move(onAnswer)](const QString& option) {
                    inquiry.answer(key, option);
                    onAnswer();
                });
    }

    void present(const Question& question) {
        options_->setStringList(question.options);
        setCurrentIndex(question.answer.value_or(-1));
    }

protected:
    /// A wheel that scrolls a form must not change the answers that it passes over.
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

private:
    QStringListModel* options_;
};

}  // namespace rosterfront
