#pragma once

#include <QDate>
#include <QLocale>
#include <QString>

#include "model/text.h"

namespace rosterfront {

/// Translated, with dates, hours and numbers as the locale spells them. The C locale has ISO dates.
QString localise(const Text& text, const QLocale& locale = {});

/// "Mon 1 Mar", in the locale's words and order.
QString localDate(QDate date, const QLocale& locale = {});
/// "1 Mar 2027", likewise.
QString localDateWithYear(QDate date, const QLocale& locale = {});
/// "07:00–19:00".
inline QString timesText(QTime start, QTime end) {
    return start.toString(u"HH:mm") + u'–' + end.toString(u"HH:mm");
}
/// "7.5 h".
QString localHours(Minutes time, const QLocale& locale = {});
/// "+7.5 h", "−2 h", "0 h".
QString signedHours(Minutes time);
/// With at most two decimals.
QString localNumber(double number, const QLocale& locale = {});
/// "1 day", "6 days".
QString localDays(int days);

}  // namespace rosterfront
