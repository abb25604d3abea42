#pragma once

#include <QHash>

#include "files/tables/vocabulary.h"
#include "workplace/localise.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// What a roster's cell stands for. With neither, it is a day off.
struct CodeMeaning {
    Assignment work{};
    std::optional<AbsenceKindId> absence{};

    bool operator==(const CodeMeaning&) const = default;
};

/// What a workplace calls its people, shifts and absences. A text is found as it is written, or else more
/// loosely if that leaves no doubt.
class Glossary {
public:
    explicit Glossary(const Workplace& workplace);

    /// In any letter case, and with the parts of the name in any order.
    std::optional<PersonId> person(const QString& label) const;
    /// A code, a name, a shift's times, or a mark for a day off. Also "Early/Nurse" for a post, and "E+L".
    std::optional<CodeMeaning> meaning(const QString& cell) const;
    bool isShift(const QString& cell) const { return meaning(cell).value_or(CodeMeaning{}).work != noShift; }
    QString unknownCode(const QString& cell) const;

private:
    template <class Value>
    class Index {
    public:
        void add(const QString& key, const Value& value) {
            if (!key.isEmpty())
                values_.insert(key, values_.value(key, value) == value ? std::optional(value) : std::nullopt);
        }
        std::optional<Value> find(const QString& key) const { return values_.value(key); }

    private:
        QHash<QString, std::optional<Value>> values_;
    };

    /// By a code or a name alone.
    std::optional<CodeMeaning> namedMeaning(const QString& cell) const;
    /// All but posts and pairs.
    std::optional<CodeMeaning> plainMeaning(const QString& cell) const;
    std::optional<Stint> stintIn(const QString& text) const;

    Index<PersonId> labels_;
    Index<SkillId> posts_;
    Index<PersonId> foldedLabels_;
    Index<PersonId> reorderedLabels_;
    Index<CodeMeaning> codes_;
    Index<CodeMeaning> foldedCodes_;
    Index<CodeMeaning> names_;
    Index<CodeMeaning> times_;
    QStringList shiftCodes_;
};

}  // namespace rosterfront
