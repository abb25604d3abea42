#include "files/layout/likeness.h"

#include <QRegularExpression>

#include "files/codes/legend.h"
#include "files/layout/coloured_cells.h"
#include "files/tables/date_cells.h"
#include "files/tables/number_cells.h"

namespace rosterfront {
namespace {

bool mayBeAny(std::initializer_list<Word> words, const QString& text) {
    return std::ranges::any_of(words, [&](Word word) { return mayBeWord(word, text); });
}

bool namesShift(const QString& text) {
    static const QRegularExpression eastAsian(uR"([班勤番]$|^[早中晚夜白]$)"_qs);
    // People are called Day, Early and Call too.
    const bool isTwoNames = text.count(u' ') == 1 && text.front().script() == QChar::Script_Latin &&
                            !mayHaveWord(Word::Shift, text) && text.back().isLetter() &&
                            !mayHaveWord(Word::NightShift, text);
    return mayBeAny({Word::DayShift, Word::NightShift, Word::OtherShift, Word::OnCall}, text) ||
           text.contains(eastAsian) ||
           (!isTwoNames && (mayHaveWord(Word::NightShift, text) || mayHaveWord(Word::OtherShift, text) ||
                            mayHaveWord(Word::DayShift, text) || mayHaveWord(Word::OnCall, text)));
}

/// By its shape alone: as a person, and as a code.
std::pair<double, double> likenessOfShape(const QString& whole) {
    static const QRegularExpression remark(uR"((?<=.)\s*[(（].*$|(?<=\p{L}{3}) ?- ?\p{Lu}{1,2}\d$)"_qs);
    static const QRegularExpression ideographs(uR"(^[\p{Han}\p{Hangul}\p{Hiragana}\p{Katakana} 　·]+$)"_qs);
    static const QRegularExpression name(uR"(^\p{L}[\p{L}\p{M}.,'’ -]*$)"_qs);
    static const QRegularExpression numbered(uR"(^\p{L}[\p{L}. _-]{2,}\d+$)"_qs);
    static const QRegularExpression rank(uR"(^\d[\p{Lu}°º]{1,3} (?=\p{Lu}[\p{L}.]+ \p{Lu}\p{L}))"_qs);
    const QString text = QString(whole).remove(remark).remove(rank);
    const qsizetype words = text.count(u' ') + 1;
    if (text.contains(ideographs))
        return text.size() == 1   ? std::pair{0.2, 0.8}
               : text.size() <= 6 ? std::pair{0.7, 0.45}
                                  : std::pair{0.2, 0.3};
    if (text.size() <= 2 || (text.size() <= 4 && text == text.toUpper()))
        return {text.front().isLetter() ? 0.2 + 0.05 * static_cast<double>(text.size()) : 0.05,
                Likeness::plainCode};
    if (words == 1 && text.indexOf(u'@') > 0 && text.contains(u'.')) return {0.5, 0.1};
    if (words > 6 || text.size() > 60) return {0.05, 0.1};
    if (text.contains(numbered)) return {0.55, 0.45};
    if (!text.contains(name)) return {0.2, 0.4};
    if (words == 1) return {text.front().isLower() ? 0.5 : 0.6, 0.45};
    const bool isCapitalised =
        !text.front().isLower() && !text.section(u' ', -1, -1, QString::SectionSkipEmpty).front().isLower();
    return isCapitalised && !isWord(Word::Job, text.section(u' ', -1)) ? std::pair{0.9, 0.3}
                                                                       : std::pair{0.45, 0.4};
}

}  // namespace

Likeness::Verdict Likeness::of(const QString& text) const {
    if (text.isEmpty()) return {};
    if (const auto known = known_.constFind(text); known != known_.constEnd()) return *known;
    // No roster has so many different texts, and each takes long to judge.
    constexpr qsizetype mostJudged = 200'000;
    return known_.size() < mostJudged ? known_[text] = judge(text) : Verdict{0.3, 0.3};
}

Likeness::Verdict Likeness::judge(const QString& text) const {
    const std::optional<CodeMeaning> meaning = glossary_.meaning(text);
    if (glossary_.person(text)) return {1, meaning ? 1.0 : 0.0};
    // "Al" is a name, though "AL" is annual leave.
    if (meaning && meaning->absence && text.size() == 2 && text[0].isUpper() && text[1].isLower())
        return {.person = likenessOfShape(text).first, .code = 1, .isAbsence = true};
    if (meaning) return {0, 1, meaning == CodeMeaning{}, meaning->absence.has_value()};
    if (isDateCode(text) || isCodeOfColour(text)) return {0, 1};
    // A formula's error, or one that was never worked out.
    if (text.size() > 2 && (text[0] == u'#' || text[0] == u'=') && text[1].isLetter())
        return {.isFigure = true};
    if (text.size() > 200) return {0.01, 0.05};

    const bool hasDigit = std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
    // Five figures may be a staff number.
    if (const auto date = hasDigit && !looksLikeNumber(text) ? dateSpellingOf(text) : std::nullopt;
        date && date->hasYear() && !timesIn(text))
        return {.isFigure = true};
    if (hasDigit && (looksLikeNumber(text) || looksLikeNumber(text.section(u'/', 0, 0)) ||
                     (text.contains(u':') && timeIn(text) && !timesIn(text))))
        if (!timesIn(text))
            return {.person = text.contains(u':') ? 0 : 0.1,
                    .code = text.size() <= 4 ? 0.3 : 0.1,
                    .isFigure = true};
    if (hasDigit && !wholeDatesIn(text).isEmpty()) return {.code = 0.05, .isHeading = true};
    if (isWord(Word::No, text) || isWord(Word::Nobody, text) || (text.size() > 1 && isTick(text)))
        return {.code = 0.2};
    const CodeNote note = noteFromName(text);
    if (note.kind != CodeNote::Kind::Unknown)
        return {0, 1, note.kind == CodeNote::Kind::DayOff, note.kind == CodeNote::Kind::Absence};
    if (namesShift(text)) return {0.05, 1};
    using enum Word;
    if (text.size() > 2 || text.front().unicode() > 0xff || text == u"#" || text == text.toLower())
        if (mayHaveWord(Total, text) || mayBeAny({Date, Time, From, To, Aside, Hours, Name, GivenName,
                                                  FamilyName, Skills, Shift, Kind, Week, Month, Year},
                                                 text))
            return {.code = 0.2, .isHeading = true};
    if (text.endsWith(u" name", Qt::CaseInsensitive) || (hasDigit && numberAfter(Week, text)) ||
        (text.size() > 5 && isWeekday(text.section(u'-', 0, 0))))
        return {.code = 0.1, .isHeading = true};
    const auto [person, code] = likenessOfShape(text);
    return {person, code};
}

std::optional<int> numberAfter(Word word, const QString& text) {
    static const QRegularExpression numbered(uR"(^(\p{L}+)[ ._#-]*(\d{1,3})$)"_qs);
    if (text.isEmpty() || text.size() > 20 || !text.back().isDigit()) return {};
    const QRegularExpressionMatch match = numbered.match(text);
    return mayBeWord(word, match.captured(1)) ? std::optional(match.captured(2).toInt()) : std::nullopt;
}

int numberOfDayOrWeek(const QString& text) {
    for (Word word : {Word::DayShift, Word::Week})
        if (const std::optional<int> number = numberAfter(word, text)) return *number;
    return text.size() <= 3 ? std::max(0, text.toInt()) : 0;
}

bool isTick(const QString& text) {
    static const QStringList ticks = u"x 1 y yes ja sí true * ✓ ✔ √ ● ○ ◯ 〇 • ■ v"_qs.split(u' ');
    return text.size() <= 4 && ticks.contains(withoutZeroDecimal(text), Qt::CaseInsensitive);
}

}  // namespace rosterfront
