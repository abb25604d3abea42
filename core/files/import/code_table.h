#pragma once

#include "files/import/import_job.h"

namespace rosterfront {

/// What the codes of a roster stand for. Each is a line of the inquiry's table of codes. New shifts, posts
/// and kinds of absence go into the job's workplace. The job and the sheet must outlive it.
class CodeTable {
public:
    CodeTable(const ImportJob& job, const RosterSheet& sheet);

    /// By the sheet's codes. Nothing for one that is left unread.
    const std::optional<CodeMeaning>& operator[](int code) const { return meanings_[code]; }
    bool isNewPost(SkillId post) const;

private:
    std::optional<CodeMeaning> compoundMeaning(const QString& code);
    std::optional<CodeMeaning> meaningOf(const QString& code);
    std::optional<CodeMeaning> ask(const QString& code);
    ShiftId addShift(const QString& code, CodeNote note, CodeFacts& facts) const;
    SkillId postNamed(const QString& name);

    const ImportJob& job_;
    Workplace& workplace_;
    const RosterSheet& sheet_;
    /// As it was, so that a code that this import adds is not taken for another.
    const Workplace before_;
    const Glossary glossary_{before_};
    /// By folded code.
    QHash<QString, int> counts_;
    QHash<QString, std::optional<CodeMeaning>> settled_;
    /// The commonest first.
    QStringList codes_;
    std::optional<bool> splitsCodes_;
    std::vector<std::optional<CodeMeaning>> meanings_;
};

}  // namespace rosterfront
