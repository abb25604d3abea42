#include "ui/document/questions.h"

#include "ui/common/messages.h"
#include "ui/document/document.h"
#include "workplace/queries.h"

namespace rosterfront {

QString Questions::publishedText() const {
    return tr("%1 is published.").arg(periodTitle(document_.period()));
}

bool Questions::mayReplaceRoster() const {
    if (document_.period().edited && (!document_.period().published || !document_.pendingChanges().empty()))
        return confirm(parent_, tr("The open roster has edits of yours."),
                       tr("Another roster replaces them. Undo brings them back."), tr("Replace my edits"));
    return !document_.period().published || !document_.pendingChanges().empty() ||
           confirm(parent_, publishedText(), tr("Another roster may change everyone's shifts."),
                   tr("Change it"));
}

bool Questions::mayHandOut(const QString& proceed) const {
    const int broken = document_.sheet().hardBreaches();
    return broken == 0 ||
           confirm(parent_,
                   broken == 1 ? tr("This roster breaks a hard rule.")
                               : tr("This roster has %n breaches of hard rules.", nullptr, broken),
                   tr("The list of findings says what is broken, and takes you there."), proceed);
}

Questions::HandingOut Questions::askAboutChanges() const {
    const auto cells = static_cast<int>(document_.pendingChanges().size());
    if (cells == 0 || !document_.period().published) return HandingOut::AsItIs;
    const auto last = static_cast<int>(document_.period().versions.size());
    const std::optional<int> answer =
        ask(parent_,
            (cells == 1 ? tr("1 cell has changed since version %1.")
                        : tr("%n cells have changed since version %1.", nullptr, cells))
                .arg(last),
            tr("The new version is published once it is printed or saved. A draft leaves the cells marked."),
            {tr("Hand out version %1").arg(last + 1), tr("Hand out a draft")});
    if (!answer) return HandingOut::Cancel;
    return *answer == 0 ? HandingOut::AsNextVersion : HandingOut::AsItIs;
}

Questions::Replanning Questions::askBeforePlanning() const {
    const Period& period = document_.period();
    if (!period.edited && !period.published) return Replanning::OpenSuggested;
    const QString text = period.published ? publishedText() : tr("The open roster has edits of yours.");
    const QString detail =
        !period.versions.empty()
            ? tr("People have seen this roster, and a new suggestion may change everyone's shifts. To "
                 "change little, cancel, and choose Replan with the fewest changes in the Period menu.")
            : tr("Should the new suggestion replace it? Pinned cells stay either way; other edits go.");
    QStringList answers{tr("Plan and replace it"), tr("Plan and keep it")};
    // The first is the default.
    const int replacing = period.versions.empty() ? 0 : 1;
    answers.move(0, replacing);
    const std::optional<int> answer = ask(parent_, text, detail, answers);
    if (!answer) return Replanning::Cancel;
    return *answer == replacing ? Replanning::OpenSuggested : Replanning::KeepRoster;
}

}  // namespace rosterfront
