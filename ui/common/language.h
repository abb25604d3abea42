#pragma once

#include <QLocale>
#include <QStringList>

namespace rosterfront {

/// The event loop ends with this to have the window made anew in the chosen language.
inline constexpr int reopenCode = 100;

/// "en", "de", "es" and "zh_CN".
QStringList languageCodes();
/// In that language itself.
QString languageName(const QString& code);

/// Empty for the system's.
QString chosenLanguage();
void chooseLanguage(const QString& code);

/// For the windows that are made from now on. Dates and numbers follow the system, unless another language
/// than its own is chosen.
void applyLanguage(const QString& code, const QLocale& system = QLocale::system());

}  // namespace rosterfront
