#pragma once

#include <QColor>
#include <QStringList>
#include <functional>
#include <optional>
#include <vector>

#include "ui/setup/draft/terms.h"
#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

/// What a cell of a set-up table shows, and what typing into it does.
struct SheetCell {
    enum class Look {
        Plain,
        /// Without effect, or taken over from elsewhere.
        Faint,
        /// Set on this date, or for this person.
        Bold,
    };

    /// The value as it is typed, copied and pasted.
    QString text{};
    /// Throws Unreadable. A cell without it is read-only.
    std::function<void(const QString&)> write{};
    /// In place of `text` while the cell is not being edited.
    std::optional<QString> shown{};
    QString tip{};
    Look look = Look::Plain;
    std::optional<bool> checked{};
    QStringList choices{};
    QColor swatch{};
    /// An editor of its own, in place of typing.
    std::function<void()> open{};
    /// False for a name or code, which is never typed into several cells at once.
    bool spreads = true;
};

struct SheetColumn {
    QString title;
    /// In average characters, and never narrower than the title.
    int width = 0;
    QString tip{};
};

struct SheetRow {
    /// Names the row in messages.
    QString title;
    std::vector<SheetCell> cells{};
};

/// A table as it stands. Its cells refer into a draft, so it is made anew after every change.
struct Sheet {
    std::vector<SheetColumn> columns{};
    std::vector<SheetRow> rows{};
    bool showsRowTitles = false;
    /// Whether the columns hold the same kind of value, so that typing fills a selection across them.
    bool uniform = false;
    /// Only for tables that can grow. A paste that runs past the end uses it too.
    std::function<void()> addRow{};
};

/// `show(Part)` gives the text and `read(QString)` the value.
template <class Part, class Show, class Read>
SheetCell cellOf(const Term<Part>& term, Show show, Read read) {
    return {.text = show(term.value),
            .write = [set = term.set, read](const QString& text) { set(read(text)); },
            .look = term.changesHere ? SheetCell::Look::Bold : SheetCell::Look::Plain};
}

SheetCell nameCell(QString& name);
SheetCell checkCell(const Term<bool>& term);
SheetCell choiceCell(const Term<int>& term, const QStringList& choices);
SheetCell wholeCell(const Term<int>& term, int least, int most);
SheetCell durationCell(const Term<Minutes>& term, Minutes unit, Minutes least, Minutes most);

/// For a cell that stands for several people whose values differ.
void markVarying(SheetCell& cell);

/// Whether a set has a member.
template <class Set>
SheetCell memberCell(Set& set, typename Set::value_type member) {
    return checkCell({set.contains(member), false, [&set, member](bool in) {
                          if (in)
                              set.insert(member);
                          else
                              set.erase(member);
                      }});
}

}  // namespace rosterfront::setup
