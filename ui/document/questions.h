#pragma once

#include <QCoreApplication>

class QWidget;

namespace rosterfront {

class Document;

/// What the planner is asked before something of theirs is changed or lost. Each asks only if there is
/// cause, and is true if the work may go on.
class Questions {
    Q_DECLARE_TR_FUNCTIONS(Questions)

public:
    Questions(Document& document, QWidget* parent) : document_(document), parent_(parent) {}

    bool mayReplaceRoster() const;
    /// `proceed` is the text of the button, such as "Export anyway".
    bool mayHandOut(const QString& proceed) const;

    /// Of a published period that has changed since its last version. Any other goes out as it is.
    enum class HandingOut { Cancel, AsItIs, AsNextVersion };
    HandingOut askAboutChanges() const;

    enum class Replanning { Cancel, OpenSuggested, KeepRoster };
    Replanning askBeforePlanning() const;

private:
    QString publishedText() const;

    Document& document_;
    QWidget* parent_;
};

}  // namespace rosterfront
