#include <libical/ical.h>

#include <QCryptographicHash>

#include "files/export/exports.h"
#include "files/file_text.h"

namespace rosterfront {
namespace {

icaltimetype utcTime(qint64 secondsSinceEpoch) {
    return icaltime_from_timet_with_zone(secondsSinceEpoch, 0, icaltimezone_get_utc_timezone());
}

icalcomponent* dutyEvent(const Handout& handout, const Duty& duty, bool isSecond, bool isCancelled,
                         const QDateTime& now) {
    const QByteArray workplace =
        QCryptographicHash::hash(handout.workplaceKey().toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(16);
    const QByteArray id = handout.dateOf(duty.day).toString(u"yyyyMMdd").toLatin1() + '-' +
                          QByteArray::number(static_cast<int>(handout.idOf(duty.person))) +
                          (isSecond ? "-2-" : "-") + workplace + "@rosterfront";
    const ShiftSpan& span = handout.problem().calendar().span(duty.day, duty.shift);
    const auto at = [&](Instant moment) {
        icaltimetype time = utcTime(std::chrono::seconds{moment.time_since_epoch()}.count());
        // Without a zone, every calendar shows the shift's own times.
        if (!handout.knowsTimeZone()) time.zone = nullptr;
        return time;
    };

    icalcomponent* event = icalcomponent_new_vevent();
    icalcomponent_set_uid(event, id.constData());
    icalcomponent_set_dtstamp(event, utcTime(now.toSecsSinceEpoch()));
    // Calendars take only a higher sequence as an update, and the clock gives one without any record being
    // kept.
    constexpr qint64 startOf2024 = 1'704'067'200;
    icalcomponent_set_sequence(event,
                               static_cast<int>(std::clamp<qint64>(now.toSecsSinceEpoch() - startOf2024, 0,
                                                                   std::numeric_limits<int>::max())));
    icalcomponent_set_dtstart(event, at(span.start));
    icalcomponent_set_dtend(event, at(span.end));
    icalcomponent_set_summary(event, handout.nameOf(duty.shift).toUtf8().constData());
    if (!handout.workplaceName().isEmpty())
        icalcomponent_set_location(event, handout.workplaceName().toUtf8().constData());
    icalcomponent_set_status(event, isCancelled ? ICAL_STATUS_CANCELLED : ICAL_STATUS_CONFIRMED);
    return event;
}

}  // namespace

QByteArray personCalendar(const Handout& handout, PersonIndex person, const QDateTime& now) {
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        icalcomponent_new_vcalendar(), icalcomponent_free);
    icalcomponent_add_property(calendar.get(), icalproperty_new_version("2.0"));
    icalcomponent_add_property(calendar.get(), icalproperty_new_prodid("-//Rosterfront//Roster//EN"));
    icalcomponent_add_property(calendar.get(),
                               icalproperty_new_name(handout.label(person).toUtf8().constData()));
    for (Day day : handout.roster().days()) {
        for (const std::size_t place : {0U, 1U}) {
            const auto dutyIn = [&](const Roster& roster) {
                const std::span<const Shift> duties = handout.dutiesOf(roster.at(person, day));
                return place < duties.size() ? duties[place] : dayOff;
            };
            Shift published = dayOff;
            for (const Roster& roster : handout.publications())
                if (dutyIn(roster) != dayOff) published = dutyIn(roster);
            const Shift duty = dutyIn(handout.roster());
            if (duty != dayOff || published != dayOff)
                icalcomponent_add_component(
                    calendar.get(), dutyEvent(handout, {person, day, duty == dayOff ? published : duty},
                                              place > 0, duty == dayOff, now));
        }
    }
    const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
        icalcomponent_as_ical_string_r(calendar.get()), icalmemory_free_buffer);
    return text.get();
}

}  // namespace rosterfront
