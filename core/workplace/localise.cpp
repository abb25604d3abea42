#include "workplace/localise.h"

#include <cmath>

#include "workplace/dates.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

struct LocalSpelling {
    const QLocale& locale;

    QString operator()(const std::string& text) const { return QString::fromStdString(text); }
    QString operator()(double number) const { return localNumber(number, locale); }
    QString operator()(Date date) const { return localDate(toQDate(date), locale); }
    QString operator()(Minutes time) const { return localHours(time, locale); }
    QString operator()(std::chrono::days days) const { return localDays(static_cast<int>(days.count())); }
};

}  // namespace

QString localise(const Text& text, const QLocale& locale) {
    const QString pattern = QCoreApplication::translate(text.context, text.source);
    QString result;
    for (qsizetype at = 0; at < pattern.size(); ++at) {
        const int number = pattern[at] == u'%' && at + 1 < pattern.size() ? pattern[at + 1].digitValue() : 0;
        if (number >= 1 && number <= std::ssize(text.values)) {
            result += std::visit(LocalSpelling{locale}, text.values[number - 1]);
            ++at;
            // An abbreviation's full stop also ends the sentence.
            const bool isWord = std::holds_alternative<std::string>(text.values[number - 1]);
            if (!isWord && result.endsWith(u'.') && pattern.mid(at + 1, 1) == u".") ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

QString localDate(QDate date, const QLocale& locale) {
    if (locale.language() == QLocale::C) return date.toString(Qt::ISODate);
    const QString usual = locale.dateFormat(QLocale::ShortFormat);
    const bool monthFirst = usual.indexOf(u'M') < usual.indexOf(u'd');
    return locale.toString(date, monthFirst ? WorkplaceText::tr("ddd, MMM d", "date format")
                                            : WorkplaceText::tr("ddd d MMM", "date format"));
}

QString localDateWithYear(QDate date, const QLocale& locale) {
    return locale.toString(date, WorkplaceText::tr("d MMM yyyy", "date format"));
}

QString localHours(Minutes time, const QLocale& locale) {
    return WorkplaceText::tr("%1 h").arg(localNumber(static_cast<double>(time.count()) / 60, locale));
}

QString signedHours(Minutes time) {
    return (time > Minutes{0}   ? u"+"_qs
            : time < Minutes{0} ? u"−"_qs
                                : QString()) +
           localHours(std::chrono::abs(time));
}

QString localNumber(double number, const QLocale& locale) {
    return locale.toString(std::round(number * 100) / 100 + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString localDays(int days) {
    return days == 1 ? WorkplaceText::tr("1 day") : WorkplaceText::tr("%n days", nullptr, days);
}

}  // namespace rosterfront
