#include "ui/setup/sheet/cell_text.h"

#include <QLocale>
#include <QRegularExpression>
#include <cmath>
#include <optional>

namespace rosterfront::setup {
namespace {

std::optional<double> typedNumber(const QString& text) {
    // "1,500" is 1500 to one planner and 1.5 to another.
    static const QRegularExpression grouped(QStringLiteral("^[1-9]\\d{0,2}([.,])\\d{3}$"));
    const QRegularExpressionMatch match = grouped.match(text);
    if (match.hasMatch() && match.captured(1) != QLocale().decimalPoint()) return {};
    bool ok = false;
    double value = QString(text).replace(u',', u'.').toDouble(&ok);
    if (!ok && !text.contains(QLocale().groupSeparator())) value = QLocale().toDouble(text, &ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> typedMinutes(const QString& text, Minutes unit) {
    if (const auto bare = typedNumber(text)) return *bare * static_cast<double>(unit.count());
    static const QRegularExpression clock(QStringLiteral("^(\\d+)\\s*[:h]\\s*([0-5]\\d)$"));
    const QRegularExpression spelled(
        QStringLiteral("^(?=.)(?:([\\d.,]+)\\s*(?:h|%1))?\\s*(?:(\\d+)\\s*(?:min|m|%2))?$")
            .arg(QRegularExpression::escape(CellText::tr("h", "hours")),
                 QRegularExpression::escape(CellText::tr("min", "minutes"))),
        QRegularExpression::CaseInsensitiveOption);
    QRegularExpressionMatch match = clock.match(text);
    if (!match.hasMatch()) match = spelled.match(text);
    if (!match.hasMatch()) return {};
    const auto hours = match.captured(1).isEmpty() ? 0.0 : typedNumber(match.captured(1));
    return hours ? std::optional(*hours * 60 + match.captured(2).toDouble()) : std::nullopt;
}

Unreadable outOfRange(const QString& text, const QString& least, const QString& most) {
    return {CellText::tr("“%1” is not between %2 and %3.").arg(text, least, most)};
}

}  // namespace

QString CellText::number(double value) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(value, 'f', QLocale::FloatingPointShortest);
}

QString CellText::duration(Minutes length) {
    QString hours = QStringLiteral("%1 %2").arg(length.count() / 60).arg(tr("h", "hours"));
    const QString minutes = QStringLiteral("%1 %2").arg(length.count() % 60).arg(tr("min", "minutes"));
    if (length.count() % 60 == 0) return hours;
    return length < std::chrono::hours{1} ? minutes : hours + u' ' + minutes;
}

QString CellText::time(QTime time) {
    return time.toString(QStringLiteral("HH:mm"));
}

QString CellText::date(QDate date) {
    return QLocale().toString(date, tr("d MMM yyyy"));
}

double CellText::readNumber(const QString& text, double least, double most) {
    const auto value = typedNumber(text);
    if (!value) throw Unreadable{tr("“%1” is not a number such as 2 or %2.").arg(text, number(1.5))};
    if (*value < least || *value > most) throw outOfRange(text, number(least), number(most));
    return *value;
}

int CellText::readWhole(const QString& text, int least, int most) {
    const auto value = typedNumber(text);
    if (!value || *value != std::floor(*value)) throw Unreadable{tr("“%1” is not a whole number.").arg(text)};
    return static_cast<int>(readNumber(text, least, most));
}

Minutes CellText::readDuration(const QString& text, Minutes unit, Minutes least, Minutes most) {
    const auto minutes = typedMinutes(text, unit);
    if (!minutes) throw Unreadable{tr("“%1” is not a length of time such as 8 h, 7:30 or 45 min.").arg(text)};
    if (*minutes < static_cast<double>(least.count()) || *minutes > static_cast<double>(most.count()))
        throw outOfRange(text, duration(least), duration(most));
    return Minutes{std::lround(*minutes)};
}

QTime CellText::readTime(const QString& text) {
    static const QRegularExpression form(
        QStringLiteral("^(\\d{1,2}?)(?:[:.h]?(\\d\\d)(?::00)?)?\\s*(?:([ap])m?)?$"));
    const QRegularExpressionMatch match = form.match(text.toLower());
    int hour = match.captured(1).toInt();
    const int minute = match.captured(2).toInt();
    const QString half = match.captured(3);
    if (!half.isEmpty()) hour = hour > 12 ? -1 : hour % 12 + (half == u"p" ? 12 : 0);
    const QTime time(hour == 24 && minute == 0 ? 0 : hour, minute);
    if (!match.hasMatch() || !time.isValid())
        throw Unreadable{tr("“%1” is not a time of day such as 7 or 19:30.").arg(text)};
    return time;
}

QDate CellText::readDate(const QString& text) {
    const QLocale locale;
    static const QRegularExpression year(QStringLiteral("y+"));
    const QString local =
        locale.dateFormat(QLocale::ShortFormat).replace(u"dd"_qs, u"d"_qs).replace(u"MM"_qs, u"M"_qs);
    for (const QString& format :
         {u"yyyy-M-d"_qs, tr("d MMM yyyy"), tr("d MMMM yyyy"), QString(local).replace(year, u"yyyy"_qs)})
        if (const QDate date = locale.toDate(text, format); date.year() >= 1900) return date;
    // Qt reads two digits as a year of the last century.
    if (const QDate date = locale.toDate(text, QString(local).replace(year, u"yy"_qs)); date.isValid())
        return date.addYears(date.year() < 1970 ? 100 : 0);
    const QDate example(QDate::currentDate().year(), 3, 31);
    throw Unreadable{
        tr("“%1” is not a date such as %2 or %3.").arg(text, date(example), example.toString(Qt::ISODate))};
}

QString CellText::weekdays(const std::set<Qt::DayOfWeek>& days) {
    QStringList names;
    for (Qt::DayOfWeek day : days) names << QLocale().standaloneDayName(day, QLocale::ShortFormat);
    return names.join(u", ");
}

std::set<Qt::DayOfWeek> CellText::readWeekdays(const QString& text) {
    static const QRegularExpression dash(uR"(\s*[-–]\s*)"_qs);
    static const QRegularExpression gap(uR"([\s,;、]+)"_qs);
    const auto dayNamed = [](QString name) {
        name.remove(u'.');
        std::set<int> found;
        for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
            for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat})
                if (QLocale().standaloneDayName(day, format).startsWith(name, Qt::CaseInsensitive))
                    found.insert(day);
        if (found.size() == 1) return *found.begin();
        throw Unreadable{tr("“%1” is not a weekday such as %2.").arg(name, weekdays({Qt::Wednesday}))};
    };
    std::set<Qt::DayOfWeek> days;
    for (const QString& part : QString(text).replace(dash, u"-"_qs).split(gap, Qt::SkipEmptyParts)) {
        const int last = dayNamed(part.section(u'-', -1));
        for (int day = dayNamed(part.section(u'-', 0, 0));
             days.insert(static_cast<Qt::DayOfWeek>(day)), day != last;)
            day = day % 7 + 1;
    }
    return days;
}

QString CellText::signedDuration(Minutes length) {
    return length < Minutes{0} ? u'-' + duration(-length) : duration(length);
}

Minutes CellText::readSignedHours(const QString& text) {
    if (text.isEmpty()) return Minutes{0};
    const bool negative = text.startsWith(u'-') || text.startsWith(u'−');
    const QString size = negative || text.startsWith(u'+') ? text.mid(1).trimmed() : text;
    return (negative ? -1 : 1) *
           readDuration(size, std::chrono::hours{1}, Minutes{0}, std::chrono::days{366});
}

bool CellText::readYesOrNo(const QString& text) {
    if (QStringList{yesOrNo(true), u"x"_qs, u"1"_qs}.contains(text, Qt::CaseInsensitive)) return true;
    if (QStringList{yesOrNo(false), u"0"_qs}.contains(text, Qt::CaseInsensitive) || text.isEmpty())
        return false;
    throw Unreadable{tr("“%1” is neither yes nor no.").arg(text)};
}

}  // namespace rosterfront::setup
