#include "ui/document/questions.h"

#include "ui/common/messages.h"
#include "ui/document/document.h"
#include "workplace/queries.h"

namespace rosterfront {

QString Questions::publishedText() const {
    return tr("%1 is published.").arg(periodTitle(document_.period()));
}

bool Questions::mayEditRoster() const {
    return !document_.period().published ||
           confirm(parent_, publishedText(),
                   tr("If you change its roster, it is a draft again until you publish it anew."),
                   tr("Change it"));
}

bool Questions::setCells(const QString& name, const std::vector<Duty>& cells) const {
    const bool changes = std::ranges::any_of(cells, [this](const Duty& cell) {
        return document_.sheet().shownShift(cell.person, cell.day) != cell.shift;
    });
    if (changes && !mayEditRoster()) return false;
    document_.setCells(name, cells);
    return true;
}

bool Questions::mayReplaceRoster() const {
    if (!document_.period().edited) return mayEditRoster();
    return confirm(parent_, tr("The open roster has edits of yours."),
                   document_.period().published
                       ? tr("Another roster replaces them, and the published period is a draft again.")
                       : tr("Another roster replaces them. Undo brings them back."),
                   tr("Replace my edits"));
}

bool Questions::mayHandOut(const QString& proceed) const {
    const int broken = document_.sheet().hardBreaches();
    return broken == 0 ||
           confirm(parent_,
                   broken == 1 ? tr("This roster breaks a hard rule.")
                               : tr("This roster has %n breaches of hard rules.", nullptr, broken),
                   tr("The list of findings says what is broken, and takes you there."), proceed);
}

Questions::Replanning Questions::askBeforePlanning() const {
    const Period& period = document_.period();
    if (!period.edited && !period.published) return Replanning::OpenSuggested;
    const QString text = period.published ? publishedText() : tr("The open roster has edits of yours.");
    const QString detail =
        period.published ? tr("If the new suggestion replaces its roster, the period is a draft again.")
        : !period.publications.empty()
            ? tr("This period was published before, and a new suggestion may change everyone's shifts. To "
                 "change little, choose Replan with the fewest changes.")
            : tr("Should the new suggestion replace it? Pinned cells stay either way; other edits go.");
    const std::optional<int> answer =
        ask(parent_, text, detail, {tr("Plan and replace it"), tr("Plan and keep it")});
    if (!answer) return Replanning::Cancel;
    return *answer == 0 ? Replanning::OpenSuggested : Replanning::KeepRoster;
}

}  // namespace rosterfront
