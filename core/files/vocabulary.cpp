#include "files/vocabulary.h"

#include <QLocale>
#include <QRegularExpression>
#include <array>

namespace rosterfront {
namespace {

const QStringList& spellingsOf(Word word) {
    const auto list = [](const char* words) { return folded(QString::fromUtf8(words)).split(u'|'); };
    // In the order of `Word`.
    static const std::array spellings{
        list("date|dates|datum|fecha|日期"),
        list("day|d|tag|día|dia|白班|日班"),
        list("night|n|nacht|noche|夜班"),
        list("weekday|week day|day of week|day of the week|dow|week|week no|month|year|no|nr|#|id|index|row|"
             "note|notes|comment|comments|remark|remarks|holiday|wochentag|woche|kw|monat|jahr|notiz|notizen|"
             "bemerkung|bemerkungen|kommentar|feiertag|día de la semana|semana|mes|año|nota|notas|"
             "comentario|comentarios|observaciones|festivo|星期|周|序号|备注"),
        list("total|totals|subtotal|sum|average|summe|gesamt|insgesamt|durchschnitt|suma|promedio|合计|总计"),
        list("name|names|full name|staff|staff name|staff member|employee|employee name|person|nurse|agent|"
             "mitarbeiter|mitarbeiterin|nombre|empleado|persona|姓名|员工"),
        list("first name|given name|forename|vorname"),
        list("last name|family name|surname|nachname|familienname|apellido|apellidos"),
        list("performance|perf|productivity|efficiency|leistung|rendimiento|绩效|效率"),
    };
    return spellings[static_cast<int>(word)];
}

QStringList calendarNames(QString (QLocale::*name)(int, QLocale::FormatType) const, int count) {
    QStringList names;
    for (QLocale::Language language : {QLocale::English, QLocale::German, QLocale::Spanish})
        for (int number = 1; number <= count; ++number)
            names << folded((QLocale(language).*name)(number, QLocale::LongFormat));
    return names;
}

/// The position of the first name that starts with the text, or -1.
int shortenedFrom(const QStringList& names, const QString& text, int shortest) {
    const QString start = folded(text).remove(u'.');
    for (int position = 0; position < names.size() && start.size() >= shortest; ++position)
        if (names[position].startsWith(start)) return position;
    return -1;
}

}  // namespace

bool isWord(Word word, const QString& text) {
    static const QRegularExpression remark(uR"(\s*(\(.*\)|\[.*\]|[:.*])$)"_qs);
    return spellingsOf(word).contains(folded(text).remove(remark).replace(u'_', u' '));
}

bool hasWord(Word word, const QString& text) {
    static const QRegularExpression gap(uR"([^\p{L}\p{N}]+)"_qs);
    return std::ranges::any_of(folded(text).split(gap), [&](const QString& part) {
        return part.size() > 1 && spellingsOf(word).contains(part);
    });
}

bool isWeekday(const QString& text) {
    static const QStringList names = calendarNames(&QLocale::dayName, 7);
    static const QRegularExpression chinese(u"^(星期|周|週)?[一二三四五六日天]$"_qs);
    return shortenedFrom(names, text, 2) >= 0 || chinese.match(text).hasMatch();
}

int monthNumber(const QString& text) {
    static const QStringList names = calendarNames(&QLocale::monthName, 12);
    if (folded(text) == u"mrz") return 3;
    const int position = shortenedFrom(names, text, 3);
    return position < 0 ? 0 : position % 12 + 1;
}

QString folded(const QString& text) {
    // Through upper case, so that "ß" equals "SS".
    return text.normalized(QString::NormalizationForm_KC).toUpper().toCaseFolded();
}

}  // namespace rosterfront
