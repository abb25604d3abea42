#pragma once

#include <QCoreApplication>

#include "model/roster.h"

class QWidget;

namespace rosterfront {

class Document;

/// What the planner is asked before something of theirs is changed or lost. Each asks only if there is
/// cause, and is true if the work may go on.
class Questions {
    Q_DECLARE_TR_FUNCTIONS(Questions)

public:
    Questions(Document& document, QWidget* parent) : document_(document), parent_(parent) {}

    bool mayEditRoster() const;
    /// Asks `mayEditRoster` if the cells change anything, then sets them.
    bool setCells(const QString& name, const std::vector<Duty>& cells) const;
    bool mayReplaceRoster() const;
    /// `proceed` is the text of the button, such as "Export anyway".
    bool mayHandOut(const QString& proceed) const;

    enum class Replanning { Cancel, OpenSuggested, KeepRoster };
    Replanning askBeforePlanning() const;

private:
    QString publishedText() const;

    Document& document_;
    QWidget* parent_;
};

}  // namespace rosterfront
