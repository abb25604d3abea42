#pragma once

#include <QSet>

#include "files/codes/glossary.h"

namespace rosterfront {

/// Tells apart the people in cells that may list several. All cells of a sheet go by one habit. The glossary
/// must outlive it.
class ListedNames {
public:
    /// `texts` have their line breaks. A comma may be part of a name if `mayUseCommas` is false.
    ListedNames(const Glossary& glossary, const QSet<QString>& texts, bool mayUseCommas);

    /// Without marks for nobody.
    const QStringList& in(const QString& text);
    /// Those that the cell gives for one of its people, as in "Ada 8:00-12:00".
    static std::optional<ShiftTimes> timesOf(const QString& name, const QString& text);

private:
    QStringList split(const QString& text) const;
    QStringList splitAtCommas(const QString& part) const;

    const Glossary& glossary_;
    bool usesCommas_;
    bool usesSpaces_ = false;
    /// Every name as it is written somewhere.
    QSet<QString> written_;
    QHash<QString, QStringList> known_;
};

}  // namespace rosterfront
