#include "files/tables/calendar_names.h"

#include <QHash>
#include <QLocale>
#include <QSet>
#include <bit>

#include "files/tables/vocabulary.h"

namespace rosterfront {
namespace {

constexpr qsizetype longestCalendarName = 32;

QString nameKey(const QString& name) {
    QString key = folded(name).remove(u'.').remove(QChar(0x200b)).simplified();
    const auto isMark = [](QChar c) { return QStringView(u"()[]'\",:׳").contains(c); };
    while (!key.isEmpty() && isMark(key.back())) key.chop(1);
    while (!key.isEmpty() && isMark(key.front())) key.remove(0, 1);
    return key;
}

struct CalendarNames {
    QHash<QString, unsigned> weekdays;
    QHash<QString, int> months;
    QHash<QString, unsigned> ofWideLanguages{};

    void addMonth(const QString& key, int month) {
        // Codes such as "A1" must not read as dates.
        if (key.isEmpty() || (key.size() < 3 && key.front().unicode() < 0x250)) return;
        if (!months.contains(key) &&
            std::ranges::any_of(key, [](QChar c) { return c.isLetter() || c.isSurrogate(); }))
            months.insert(key, month);
    }

    void addWeekday(const QString& key, int day) {
        if (std::ranges::any_of(key, [](QChar c) { return c.isLetter() || c.isSurrogate(); }))
            weekdays[key] |= 1U << (day - 1);
    }

    /// With every start of a name, since people shorten them as they like.
    void addCommon(const QLocale& locale, bool shortensMonths) {
        for (int day = 1; day <= 7; ++day)
            for (QString name = nameKey(locale.dayName(day)); !name.isEmpty(); name.chop(1))
                addWeekday(name, day);
        for (int month = 1; month <= 12; ++month) {
            addMonth(nameKey(locale.monthName(month)), month);
            addMonth(nameKey(locale.standaloneMonthName(month)), month);
            for (QString name = nameKey(locale.monthName(month)); shortensMonths && name.size() >= 3;
                 name.chop(1))
                addMonth(name, month);
        }
    }

    void addAll(const QLocale& locale) {
        for (QLocale::FormatType format :
             {QLocale::LongFormat, QLocale::ShortFormat, QLocale::NarrowFormat}) {
            for (int day = 1; day <= 7; ++day)
                for (const QString& name :
                     {locale.dayName(day, format), locale.standaloneDayName(day, format)})
                    addWeekday(nameKey(name), day);
            for (int month = 1; month <= 12 && format != QLocale::NarrowFormat; ++month)
                for (const QString& name :
                     {locale.monthName(month, format), locale.standaloneMonthName(month, format)})
                    addMonth(nameKey(name), month);
        }
    }
};

const CalendarNames& commonNames() {
    static const CalendarNames names = [] {
        CalendarNames made{{{u"x"_qs, 1 << 2},
                            {u"mie"_qs, 1 << 2},
                            {u"miercoles"_qs, 1 << 2},
                            {u"sab"_qs, 1 << 5},
                            {u"sabado"_qs, 1 << 5},
                            {u"天"_qs, 1 << 6},
                            {u"星期天"_qs, 1 << 6}},
                           {{u"mrz"_qs, 3}}};
        using enum QLocale::Language;
        for (QLocale::Language language : {English, German, Spanish}) made.addCommon(QLocale(language), true);
        const QHash<QString, unsigned> shortened = made.weekdays;
        for (QLocale::Language language : {QLocale::system().language(), French, Italian, Portuguese, Dutch,
                                           Polish, Swedish, Danish, Turkish, Russian, Chinese})
            made.addCommon(QLocale(language), false);
        // The starts of so many names would take too many people and codes for weekdays.
        made.weekdays = shortened;
        for (int day = 1; day <= 7; ++day)
            for (const QString& prefix : {u""_qs, u"星期"_qs, u"周"_qs, u"週"_qs})
                made.addWeekday(prefix + u"一二三四五六日"_qs[day - 1], day);
        return made;
    }();
    return names;
}

const CalendarNames& allNames() {
    static const CalendarNames names = [] {
        CalendarNames made = commonNames();
        using enum QLocale::Language;
        QSet<QString> seen;
        for (QLocale::Language language :
             {QLocale::system().language(), French, Italian, Portuguese, Dutch, Polish, Swedish, Danish,
              Turkish, Russian, Czech, Finnish, Indonesian}) {
            made.addCommon(QLocale(language), false);
            made.addAll(QLocale(language));
        }
        made.ofWideLanguages = made.weekdays;
        for (const QLocale& locale :
             QLocale::matchingLocales(AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            // Most countries of a language have the same names.
            QString names =
                locale.monthName(1) + locale.monthName(7) + locale.monthName(9, QLocale::ShortFormat);
            for (int day = 1; day <= 7; ++day)
                names += locale.dayName(day) + locale.dayName(day, QLocale::ShortFormat);
            if (!seen.contains(names)) made.addAll(locale);
            seen.insert(names);
        }
        return made;
    }();
    return names;
}

}  // namespace

unsigned weekdaysOf(const QString& text, Languages languages) {
    if (text.isEmpty() || text.size() > longestCalendarName) return 0;
    return (languages == Languages::All ? allNames() : commonNames()).weekdays.value(nameKey(text));
}

unsigned likelyWeekdaysOf(const QString& text) {
    const unsigned likely = text.size() == 1 ? allNames().ofWideLanguages.value(nameKey(text)) : 0;
    return likely != 0 && text.front().unicode() < 0x80 ? likely : weekdaysOf(text);
}

bool isWeekday(const QString& text) {
    return weekdaysOf(text, Languages::Common) != 0 && (text.size() > 1 || text.front().unicode() > 0xff);
}

int weekdayNumber(const QString& text) {
    const unsigned weekdays = isWeekday(text) ? weekdaysOf(text, Languages::Common) : weekdaysOf(text);
    const bool isClear = isWeekday(text) || (text.size() > 3 && std::has_single_bit(weekdays));
    return isClear ? std::countr_zero(weekdays) + 1 : 0;
}

int monthNumber(const QString& text, Languages languages) {
    if (text.isEmpty() || text.size() > longestCalendarName) return 0;
    return (languages == Languages::All ? allNames() : commonNames()).months.value(nameKey(text));
}

}  // namespace rosterfront
