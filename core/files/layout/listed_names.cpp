#include "files/layout/listed_names.h"

#include <QRegularExpression>

#include "files/codes/legend.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

const QRegularExpression& nameSeparator() {
    static const QRegularExpression separator(
        uR"([\n;；、，|]| (?:[/&+]|and|und) |(?<=\p{L}{2}) ?[/+] ?(?=\p{L}{2})| ?(?:-*>|→) ?| -- )"_qs);
    return separator;
}

const QRegularExpression& ownTimes() {
    static const QRegularExpression times(
        uR"((?<![\w:./-])\(?(\d\d?(?:[:.]?\d\d)? ?(?:[ap]m)? ?[-–~] ?\d\d?(?:[:.]?\d\d)? ?(?:[ap]m)?)\)?(?![\w:./-]))"_qs,
        QRegularExpression::CaseInsensitiveOption);
    return times;
}

/// Chinese and Korean names have no spaces. Japanese ones have one, between parts that are mostly shorter.
bool areSpacedNames(const QSet<QString>& texts) {
    static const QRegularExpression spaced(uR"(^[\p{Han}\p{Hangul}]{2,4}(?: [\p{Han}\p{Hangul}]{2,4})+$)"_qs);
    qsizetype letters = 0;
    qsizetype parts = 0;
    for (const QString& text : texts) {
        const QString plain = text.simplified();
        if (!plain.contains(spaced)) continue;
        if (plain.count(u' ') > 1) return true;
        letters += plain.size() - 1;
        parts += 2;
    }
    return 2 * parts >= texts.size() && 2 * letters >= 5 * parts;
}

bool standsForNobody(const QString& text) {
    // As a program writes it. People are called Nan, and No is a family name.
    static const QRegularExpression gap(uR"(^(?:nan|NaN|[Nn]o \p{Ll}+(?: \p{Ll}+)?)$)"_qs);
    return mayBeWord(Word::Nobody, text) || mayBeWord(Word::Closed, text) || text.contains(gap);
}

const QRegularExpression& telephone() {
    static const QRegularExpression number(
        uR"((?<=[\p{Han}\p{Hangul}]|\p{L} )[\s:：]*[+(（]?\d(?:[ ()-]{0,2}\d){8,}[)）]?)"_qs);
    return number;
}

/// Otherwise the numbers are what tells people apart.
bool haveTelephones(const QSet<QString>& texts) {
    QSet<QString> plain;
    for (QString text : texts) plain.insert(text.remove(telephone()));
    return plain != texts && 2 * plain.size() > texts.size();
}

bool looksLikeInitials(const QString& word) {
    return word.size() >= 2 && word.size() <= 3 && word[0].isUpper() && word[1].isUpper() &&
           word.back().isLetter();
}

/// Without the brackets and quotes in which a program writes a list.
QString unwrapped(QString text) {
    static const QRegularExpression wrapping(uR"(^[\[{]['"]?|['"]?[\]}]$|['"](?=,)|(?<=,) ?['"])"_qs);
    return text.startsWith(u'[') || text.startsWith(u'{') ? text.remove(wrapping) : text;
}

/// In "Ada, Bo" and "Bo, Cem" they do. A family name always stands on the same side of its comma.
bool changePlacesAroundCommas(const QSet<QString>& texts) {
    QSet<QString> first;
    QSet<QString> later;
    for (const QString& text : texts) {
        const QStringList pieces = unwrapped(text).split(u',');
        first.insert(pieces.front().simplified());
        for (const QString& piece : pieces.mid(1)) later.insert(piece.simplified());
    }
    const qsizetype both = (first & later).size();
    // Nor does either half stand alone.
    const qsizetype alone = (later & texts).size();
    return (both >= 2 && 3 * both >= later.size()) || (alone >= 2 && 3 * alone >= later.size());
}

}  // namespace

ListedNames::ListedNames(const Glossary& glossary, const QSet<QString>& texts, bool mayUseCommas)
    : glossary_(glossary),
      usesCommas_(mayUseCommas),
      usesSpaces_(areSpacedNames(texts)),
      hasTelephones_(haveTelephones(texts)) {
    // "Müller, Jo" is one name if the sheet lists people in another way, or never has either half elsewhere.
    qsizetype pairs = 0;
    qsizetype separated = 0;
    QSet<QString> halves;
    bool areAllPairs = texts.size() > 2;
    for (const QString& text : texts) {
        separated += text.contains(nameSeparator()) ? 1 : 0;
        pairs += text.count(u',') > 1 && !text.contains(nameSeparator()) ? 1 : 0;
        areAllPairs = areAllPairs && text.count(u',') == 1 && text.section(u',', 0, 0).count(u' ') == 0;
        for (const QString& half : text.split(u',')) halves.insert(half.simplified());
    }
    if (separated > pairs || (areAllPairs && halves.size() == 2 * texts.size())) usesCommas_ = false;
    if (!mayUseCommas && changePlacesAroundCommas(texts)) usesCommas_ = true;
    learnHabits(texts);
    for (const QString& text : texts)
        for (const QString& name : split(text)) written_.insert(folded(name));
}

void ListedNames::learnHabits(const QSet<QString>& texts) {
    QSet<QString> names;
    QSet<QString> words;
    for (const QString& text : texts)
        for (const QString& name : split(text)) names.insert(name);
    for (const QString& name : std::as_const(names))
        for (const QString& word : name.split(u' ')) words.insert(word);
    const auto initials = std::count_if(words.cbegin(), words.cend(), looksLikeInitials);
    usesInitials_ = initials >= 5 && 3 * initials >= 2 * words.size();
    for (const QString& name : std::as_const(names)) alone_.insert(folded(name));
    listsAtSigns_ = std::count_if(names.cbegin(), names.cend(),
                                  [this](const QString& name) { return !splitAtSigns(name).isEmpty(); }) > 2;
}

bool ListedNames::isInitials(const QString& name) const {
    return usesInitials_ && looksLikeInitials(name);
}

bool ListedNames::standsAlone(const QString& name) const {
    return glossary_.person(name) ||
           (name.size() > 1 && name.front().isLetter() && alone_.contains(folded(name)));
}

/// A sheet may have "Lund, Ivo" beside "Una,Pia". Empty unless it has the parts alone too.
QStringList ListedNames::splitAtSigns(const QString& text) const {
    static const QRegularExpression sign(uR"( ?[,・] ?)"_qs);
    const QStringList pieces = text.split(sign);
    QStringList names;
    int strangers = 0;
    for (qsizetype at = 0; at < pieces.size() && pieces.size() > 1; ++at) {
        const QString pair = pieces[at] + u", "_qs + pieces.value(at + 1);
        const bool isName = standsAlone(pieces[at]) || isInitials(pieces[at]);
        const bool isPair = !isName && pieces.size() > 2 && standsAlone(pair);
        // Among known names, one may be mistyped or have a remark.
        if (!isName && !isPair && (!listsAtSigns_ || ++strangers > 1)) return {};
        names << (isPair ? pair : pieces[at]);
        if (isPair) ++at;
    }
    return names;
}

/// A space or an "e" may be part of a name, so the sheet must have the parts alone too.
QStringList ListedNames::splitAtWords(const QString& name) const {
    static const QRegularExpression conjunction(uR"( (?:e|y|et|i|en|och|og|dan|ve|и|-) |&)"_qs,
                                                QRegularExpression::CaseInsensitiveOption);
    if (glossary_.person(name)) return {name};
    if (QStringList names = splitAtSigns(name); !names.isEmpty()) return names;
    if (!name.contains(u' ') && !name.contains(u'&')) return {name};
    const auto isAlone = [this](const QString& part) { return standsAlone(part); };
    if (QStringList parts = name.split(conjunction); parts.size() > 1 && std::ranges::all_of(parts, isAlone))
        return parts;
    QStringList words = name.split(u' ');
    if (const auto initials = std::ranges::count_if(words, looksLikeInitials);
        usesInitials_ && 2 * initials > words.size()) {
        for (QString& word : words) word.remove(u'(').remove(u')');
        words.removeIf([](const QString& word) { return word.isEmpty() || word.front().isLower(); });
        return words;
    }
    const bool areSeveral = std::ranges::all_of(words, [&](const QString& word) {
        return glossary_.person(word) || (words.size() > 2 && isAlone(word)) ||
               (usesSpaces_ && word.size() > 1 && word.front().unicode() >= 0x3000);
    });
    return areSeveral ? words : QStringList{name};
}

QStringList ListedNames::splitAtCommas(const QString& part) const {
    const QStringList pieces = part.split(u',');
    if (glossary_.person(part.simplified()) || !(usesCommas_ || glossary_.person(pieces[0].simplified())))
        return {part.simplified()};
    QStringList names;
    const auto pairAt = [&](qsizetype at) {
        return QString(pieces[at] + u',' + pieces.value(at + 1)).simplified();
    };
    for (qsizetype at = 0; at < pieces.size(); ++at)
        names << (at + 1 < pieces.size() && glossary_.person(pairAt(at)) ? pairAt(at++)
                                                                         : pieces[at].simplified());
    return names;
}

QStringList ListedNames::split(const QString& text) const {
    if (glossary_.person(text.simplified())) return {text.simplified()};
    QStringList names;
    QString plain = unwrapped(text);
    if (hasTelephones_) plain.remove(telephone());
    plain.remove(ownTimes());
    if (plain.trimmed().isEmpty()) plain = unwrapped(text);
    // A list may have a comma at the end of each line as well.
    static const QRegularExpression looseComma(uR"(^\s*,|,\s*$|(?<=\p{L}{2})\s*/\s*$)"_qs);
    for (QString& part : plain.split(nameSeparator())) {
        part.remove(looseComma);
        for (const QString& name : splitAtCommas(part)) names << splitAtWords(name);
    }
    names.removeIf([this](const QString& name) {
        return meansDayOff(name) || (standsForNobody(name) && !glossary_.person(name));
    });
    // A name may have its hours or its telephone number under it.
    static const QRegularExpression figures(uR"(^[+(]?\d[\d\s:.,h()-]*$)"_qs);
    if (text.contains(u'\n') && !names.isEmpty() && !names.front().contains(figures))
        names.removeIf(
            [&](const QString& name) { return name.contains(figures) && !glossary_.person(name); });
    return names;
}

std::optional<ShiftTimes> ListedNames::timesOf(const QString& name, const QString& text) {
    const qsizetype at = text.indexOf(name);
    if (at < 0 || name.size() == text.size()) return {};
    // They stand all after their names, or all before.
    const bool standBefore = ownTimes().match(text).capturedStart() == 0;
    std::optional<ShiftTimes> times;
    for (const QRegularExpressionMatch& match : ownTimes().globalMatch(text, standBefore ? 0 : at)) {
        if (standBefore ? match.capturedStart() > at : times.has_value()) break;
        times = onlyTimesIn(match.captured(1).trimmed());
    }
    return times;
}

bool ListedNames::isRemark(const QString& rest) const {
    static const QRegularExpression marked(uR"(^\s*(?:[(（].*|[*?]+|[ -]\s*\d[\d:.]{2,}\s*(?:[ap]m)?)$)"_qs);
    const QString word = rest.mid(1).remove(u'-').trimmed();
    if (rest.contains(marked)) return true;
    if (word.isEmpty() || !QStringView(u" -").contains(rest.front())) return false;
    // People are called Early and Holiday too.
    return (usesInitials_ || word.front().isLower() || rest.startsWith(u" - ")) &&
           (mayBeWord(Word::OtherShift, word) || noteFromName(word).kind != CodeNote::Kind::Unknown ||
            (usesInitials_ && !looksLikeInitials(word)));
}

std::pair<QString, QString> ListedNames::withoutRemark(const QString& name) const {
    static const QRegularExpression signs(uR"(^[\s(（*?-]+|[\s)）]+$)"_qs);
    if (const QString word = name.section(u':', 0, 0), plain = name.section(u':', 1).trimmed();
        standsAlone(plain) && noteFromName(word).kind > CodeNote::Kind::Work)
        return {plain, word};
    for (qsizetype at = 1; at < std::min<qsizetype>(name.size(), 60); ++at) {
        if (!QStringView(u" -(（*?").contains(name[at])) continue;
        const QString plain = name.left(at);
        if ((written_.contains(folded(plain)) || glossary_.person(plain)) && !glossary_.person(name) &&
            isRemark(name.mid(at)))
            return {plain, name.mid(at).remove(signs)};
    }
    return {name, {}};
}

const QStringList& ListedNames::in(const QString& text) {
    if (const auto known = known_.constFind(text); known != known_.constEnd()) return *known;
    QStringList names = split(text);
    // "Ada (until 12)" is the Ada of the other cells.
    for (QString& name : names) {
        const auto [plain, remark] = withoutRemark(name);
        if (!remark.isEmpty()) remarks_[{text, plain}] = remark;
        name = plain;
    }
    return known_[text] = names;
}

}  // namespace rosterfront
