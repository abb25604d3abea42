#pragma once

#include <QSet>

#include "files/codes/glossary.h"

namespace rosterfront {

/// Tells apart the people in cells that may list several. All cells of a sheet go by one habit. The glossary
/// must outlive it.
class ListedNames {
public:
    /// `texts` have their line breaks. If `mayUseCommas` is false, a comma is part of a name unless
    /// the names change places.
    ListedNames(const Glossary& glossary, const QSet<QString>& texts, bool mayUseCommas);

    /// Without marks for nobody.
    const QStringList& in(const QString& text);
    /// "sick" for Ada in "Ada (sick), Bo". Only once `in` has had the text.
    QString remarkOn(const QString& name, const QString& text) const { return remarks_.value({text, name}); }
    /// Those that the cell gives for one of its people, as in "Ada 8:00-12:00".
    static std::optional<ShiftTimes> timesOf(const QString& name, const QString& text);
    /// Whether the sheet has people by their initials, and this may be one, whatever else it spells.
    bool isInitials(const QString& name) const;

private:
    void learnHabits(const QSet<QString>& texts);
    bool standsAlone(const QString& name) const;
    bool isRemark(const QString& rest) const;
    /// The name, and the remark.
    std::pair<QString, QString> withoutRemark(const QString& name) const;
    QStringList splitAtSigns(const QString& text) const;
    QStringList splitAtWords(const QString& name) const;
    QStringList split(const QString& text) const;
    QStringList splitAtCommas(const QString& part) const;

    const Glossary& glossary_;
    bool usesCommas_;
    bool usesSpaces_ = false;
    bool hasTelephones_ = false;
    bool usesInitials_ = false;
    bool listsAtSigns_ = false;
    /// Those that something other than a space or a word sets apart somewhere, folded.
    QSet<QString> alone_;
    /// Every name that is written somewhere, folded.
    QSet<QString> written_;
    QHash<QString, QStringList> known_;
    /// By text and name.
    QHash<std::pair<QString, QString>, QString> remarks_;
};

}  // namespace rosterfront
