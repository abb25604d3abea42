#pragma once

#include <QHash>
#include <QStringList>
#include <QTime>
#include <optional>
#include <vector>

namespace rosterfront {

/// A line of the table of codes.
struct CodeFacts {
    QString code;
    /// Of its cells.
    int count = 0;
    /// Nothing says what it is, so the answer is only the likeliest.
    bool isGuess = false;
    /// Null unless it is a shift.
    QTime start{};
    QTime end{};
    bool isNight = false;
    bool hasGuessedTimes = false;
    /// Then the owner can give its times and say whether it is a night.
    bool isNewShift = false;
};

/// Something about a file that its owner can settle or correct.
struct Question {
    /// The same each time that the file is read.
    QString key;
    QString text;
    QStringList options;
    /// What the file suggests. Without it, the file is ambiguous and an answer is needed.
    std::optional<int> answer{};
    /// Of a question on a code.
    std::optional<CodeFacts> code{};
};

/// Collects the questions of one reading. A file is read again after each answer.
class Inquiry {
public:
    /// Gives the answer. An open question reads as its first option for now.
    int ask(Question question) {
        if (const auto given = question.options.indexOf(answers_.value(question.key));
            given >= 0 && answers_.contains(question.key))
            question.answer = static_cast<int>(given);
        if (!positions_.contains(question.key)) {
            positions_[question.key] = questions_.size();
            questions_.push_back(std::move(question));
            return questions_.back().answer.value_or(0);
        }
        return std::min(questions_[positions_[question.key]].answer.value_or(0),
                        static_cast<int>(question.options.size()) - 1);
    }

    void answer(const QString& key, const QString& option) { answers_[key] = option; }
    /// Also what was not asked: where the owner pointed, times, ticks. Empty for nothing.
    QString given(const QString& key) const { return answers_.value(key); }
    const QHash<QString, QString>& answers() const { return answers_; }
    /// Null unless it has been asked.
    Question* find(const QString& key) {
        return positions_.contains(key) ? &questions_[positions_[key]] : nullptr;
    }
    /// Before reading again. The answers stay.
    void forgetQuestions() {
        questions_.clear();
        positions_.clear();
    }

    const std::vector<Question>& questions() const { return questions_; }
    int openQuestions() const {
        return static_cast<int>(
            std::ranges::count_if(questions_, [](const Question& question) { return !question.answer; }));
    }

private:
    std::vector<Question> questions_;
    QHash<QString, std::size_t> positions_;
    QHash<QString, QString> answers_;
};

}  // namespace rosterfront
