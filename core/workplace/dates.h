#pragma once

#include <QDate>

#include "model/units.h"

namespace rosterfront {

inline constexpr qint64 julianDayOfEpoch = 2'440'588;

inline Date toDate(QDate date) {
    return Date{std::chrono::days{date.toJulianDay() - julianDayOfEpoch}};
}

inline QDate toQDate(Date date) {
    return QDate::fromJulianDay(date.time_since_epoch().count() + julianDayOfEpoch);
}

}  // namespace rosterfront
