#pragma once

#include <QStringList>
#include <optional>

class QWidget;

namespace rosterfront {

// Message boxes that show their text as it is, never as markup.

/// The position of the chosen answer, or nothing for Cancel. The first answer is the default.
std::optional<int> ask(QWidget* parent, const QString& text, const QString& detail,
                       const QStringList& answers);
/// Cancel is the default.
bool confirm(QWidget* parent, const QString& text, const QString& detail, const QString& proceed);
void showError(QWidget* parent, const QString& text, const QString& detail);
void showNotice(QWidget* parent, const QString& text, const QString& detail);

}  // namespace rosterfront
