#include "files/input/calendar_event.h"

#include <QStringList>

namespace rosterfront {
namespace {

constexpr qint64 secondsInAnHour = 3600;
constexpr qint64 secondsInADay = 24 * secondsInAnHour;

QDateTime asWritten(const icaltimetype& time) {
    const QTime ofDay(time.hour, time.minute, time.second);
    return {{time.year, time.month, time.day}, ofDay.isValid() ? ofDay : QTime(0, 0), Qt::UTC};
}

/// With TZID=UTC read as a Z.
icaltimetype withZoneOf(icalproperty* property, icaltimetype time) {
    const icalparameter* zone = icalproperty_get_first_parameter(property, ICAL_TZID_PARAMETER);
    if (zone && !time.is_date && QByteArray(icalparameter_get_tzid(zone)).endsWith("UTC"))
        time.zone = icaltimezone_get_utc_timezone();
    return time;
}

icaltimetype timeOf(icalproperty* property) {
    const icalvalue* value = icalproperty_get_value(property);
    if (!value) return icaltime_null_time();
    const icaldatetimeperiodtype moment = icalvalue_get_datetimeperiod(value);
    return withZoneOf(property, icaltime_is_null_time(moment.time) ? moment.period.start : moment.time);
}

}  // namespace

CalendarEvent::CalendarEvent(icalcomponent* event, TimeZone zone) : event_(event), zone_(std::move(zone)) {
    for (icalproperty* start : properties(ICAL_DTSTART_PROPERTY)) start_ = timeOf(start);
    for (icalproperty* length : properties(ICAL_DURATION_PROPERTY)) {
        const icaldurationtype duration = icalproperty_get_duration(length);
        seconds_ = (qint64{duration.weeks} * 7 + duration.days) * secondsInADay +
                   duration.hours * secondsInAnHour + qint64{duration.minutes} * 60;
    }
    for (icalproperty* end : properties(ICAL_DTEND_PROPERTY))
        seconds_ = asWritten(start_).secsTo(asWritten(timeOf(end)));
    // The clocks may change in it, and it may end at 23:59.
    constexpr qint64 slack = secondsInAnHour + 60;
    isAllDay_ = start_.is_date || text("X-MICROSOFT-CDO-ALLDAYEVENT").toUpper() == u"TRUE" ||
                (seconds_ > slack && (seconds_ + slack) % secondsInADay <= 2 * slack);
}

std::vector<icalproperty*> CalendarEvent::properties(icalproperty_kind kind) const {
    std::vector<icalproperty*> all;
    for (icalproperty* one = icalcomponent_get_first_property(event_, kind); one;
         one = icalcomponent_get_next_property(event_, kind))
        all.push_back(one);
    return all;
}

QString CalendarEvent::text(const char* property) const {
    const icalproperty_kind kind = icalproperty_string_to_kind(property);
    QStringList lines;
    for (icalproperty* one : properties(kind)) {
        const icalvalue* value = icalproperty_get_value(one);
        if (!value || (kind == ICAL_X_PROPERTY && qstricmp(icalproperty_get_x_name(one), property) != 0))
            continue;
        lines << QString::fromUtf8(icalvalue_isa(value) == ICAL_TEXT_VALUE ? icalvalue_get_text(value)
                                                                           : icalvalue_as_ical_string(value));
    }
    return lines.join(u'\n');
}

bool CalendarEvent::isCancelled() const {
    return icalcomponent_get_status(event_) == ICAL_STATUS_CANCELLED;
}

QDate CalendarEvent::dayOf(const icaltimetype& time) const {
    const QDateTime written = asWritten(time);
    const QTime midnight(0, 0);
    if (!written.isValid() || !icaltime_is_utc(time) || written.time() == midnight) return written.date();
    const QDateTime local = zone_.onTheClock(written);
    if (!isAllDay_ || local.time() == midnight) return local.date();
    // It is midnight where the file was made, from 10 hours behind UTC to 13 ahead.
    return written.addSecs(13 * secondsInAnHour).date();
}

QDate CalendarEvent::firstAsWritten() const {
    return asWritten(start_).date();
}

qint64 CalendarEvent::days() const {
    if (isAllDay_) return std::max<qint64>(1, (seconds_ + secondsInADay / 2) / secondsInADay);
    const QDateTime end = asWritten(start_).addSecs(seconds_);
    const QDateTime local = icaltime_is_utc(start_) ? zone_.onTheClock(end) : end;
    return std::max<qint64>(1, first().daysTo(local.addSecs(60).date()));
}

std::vector<icalrecurrencetype> CalendarEvent::rules() const {
    std::vector<icalrecurrencetype> all;
    for (icalproperty* rule : properties(ICAL_RRULE_PROPERTY)) all.push_back(icalproperty_get_rrule(rule));
    return all;
}

QDate CalendarEvent::lastDayOf(const icalrecurrencetype& rule) const {
    const QDateTime until = asWritten(rule.until);
    if (!until.isValid() || start_.is_date || !icaltime_is_utc(rule.until)) return until.date();
    if (!icaltime_is_utc(start_)) return zone_.onTheClock(until).date();
    return first().addDays(asWritten(start_).secsTo(until) / secondsInADay);
}

std::vector<QDate> CalendarEvent::addedDays() const {
    std::vector<QDate> dates;
    for (icalproperty* one : properties(ICAL_RDATE_PROPERTY)) dates.push_back(dayOf(timeOf(one)));
    return dates;
}

std::vector<QDate> CalendarEvent::droppedDays() const {
    std::vector<QDate> dates;
    for (icalproperty* one : properties(ICAL_EXDATE_PROPERTY)) dates.push_back(dayOf(timeOf(one)));
    return dates;
}

QDate CalendarEvent::replacedDayIn(const CalendarEvent& series) const {
    return isReplacement() ? series.dayOf(timeOf(properties(ICAL_RECURRENCEID_PROPERTY).front())) : QDate();
}

bool CalendarEvent::isReplacement() const {
    return !properties(ICAL_RECURRENCEID_PROPERTY).empty();
}

bool CalendarEvent::replacesLaterOnes() const {
    return std::ranges::any_of(properties(ICAL_RECURRENCEID_PROPERTY), [](icalproperty* one) {
        const icalparameter* range = icalproperty_get_first_parameter(one, ICAL_RANGE_PARAMETER);
        return range && icalparameter_get_range(range) == ICAL_RANGE_THISANDFUTURE;
    });
}

}  // namespace rosterfront
