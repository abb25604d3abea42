#include <libical/ical.h>

#include <QCryptographicHash>

#include "files/export/exports.h"
#include "files/file_text.h"
#include "workplace/assignments.h"
#include "workplace/dates.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"
#include "workplace/work_clock.h"

namespace rosterfront {
namespace {

icaltimetype utcTime(qint64 secondsSinceEpoch) {
    return icaltime_from_timet_with_zone(secondsSinceEpoch, 0, icaltimezone_get_utc_timezone());
}

icaltimetype wholeDay(QDate date) {
    return icaltime_from_string(date.toString(u"yyyyMMdd").toLatin1().constData());
}

class CalendarWriter {
public:
    CalendarWriter(const Handout& handout, const Handout::Recipient& recipient, const QDateTime& now)
        : handout_(handout),
          person_(*recipient.person),
          personKey_(calendarKeyOf(person_, recipient.label).toUtf8()),
          now_(now.toSecsSinceEpoch()),
          clock_(handout.workplace().timeZone, {handout.period().first, handout.period().last()}) {
        icalcomponent_add_property(calendar_.get(), icalproperty_new_version("2.0"));
        icalcomponent_add_property(calendar_.get(), icalproperty_new_prodid("-//Rosterfront//Roster//EN"));
        icalcomponent_add_property(calendar_.get(),
                                   icalproperty_new_name(recipient.label.toUtf8().constData()));
    }

    QByteArray write() {
        for (Day day : handout_.roster().days()) {
            const QDate date = handout_.dateOf(day);
            addDuty(date, 0);
            addDuty(date, 1);
            addAbsence(date);
            if (person_.notes.contains(date) && handout_.edition().at(person_.id, date) == CellState{})
                addWholeDay(date, "-note-", person_.notes.at(date), false);
        }
        // The standard asks for an event. This one stays true when a later version brings duties.
        if (icalcomponent_count_components(calendar_.get(), ICAL_VEVENT_COMPONENT) == 0)
            addWholeDay(handout_.period().first, "-none-",
                        FileText::tr("No duties in %1 (%2)")
                            .arg(periodTitle(handout_.period()), handout_.versionText()),
                        false);
        const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
            icalcomponent_as_ical_string_r(calendar_.get()), icalmemory_free_buffer);
        return text.get();
    }

private:
    struct Told {
        CellState cell;
        bool isCancelled;
    };

    /// The cell as it is now or, failing that, as it last was when it had what `has` looks for.
    template <class Has>
    std::optional<Told> lastTold(QDate date, Has has) const {
        if (CellState cell = handout_.edition().at(person_.id, date); has(cell)) return Told{cell, false};
        std::optional<Told> last;
        for (const Edition& edition : handout_.published())
            if (CellState cell = edition.at(person_.id, date); has(cell)) last = Told{cell, true};
        return last;
    }

    void addDuty(QDate date, std::size_t place) {
        const std::optional<Told> told =
            lastTold(date, [place](const CellState& cell) { return place < cell.work.stints().size(); });
        if (!told) return;
        const Workplace& workplace = handout_.workplace();
        const Stint stint = stintsInOrder(workplace, told->cell.work)[place];
        const DutyTimes duty = timesOfDuty(*findById(workplace.shifts, stint.shift), date, told->cell.times);
        const ShiftSpan span = clock_.span(toDate(duty.date), duty.times);
        const auto at = [&](Instant moment) {
            icaltimetype time = utcTime(std::chrono::seconds{moment.time_since_epoch()}.count());
            // Without a zone, it stands for the time on the reader's own clock.
            if (!handout_.knowsTimeZone()) time.zone = nullptr;
            return time;
        };
        icalcomponent* event = addEvent(date, place > 0 ? "-2-" : "-",
                                        nameOf(workplace, Assignment::of({stint})), told->isCancelled);
        icalcomponent_set_dtstart(event, at(span.start));
        icalcomponent_set_dtend(event, at(span.end));
        if (!workplace.name.isEmpty()) icalcomponent_set_location(event, workplace.name.toUtf8().constData());
    }

    void addAbsence(QDate date) {
        if (const std::optional<Told> told = lastTold(date, std::mem_fn(&CellState::isAbsent)))
            addWholeDay(date, "-away-", handout_.ownAbsenceName(person_, date), told->isCancelled);
    }

    void addWholeDay(QDate date, const char* kind, const QString& title, bool isCancelled) {
        icalcomponent* event = addEvent(date, kind, title, isCancelled);
        icalcomponent_set_dtstart(event, wholeDay(date));
        icalcomponent_set_dtend(event, wholeDay(date.addDays(1)));
        icalcomponent_add_property(event, icalproperty_new_transp(ICAL_TRANSP_TRANSPARENT));
    }

    /// `kind` tells the events of one date apart.
    icalcomponent* addEvent(QDate date, const char* kind, const QString& title, bool isCancelled) {
        const QByteArray id =
            date.toString(u"yyyyMMdd").toLatin1() + '-' + personKey_ + kind + workplaceKey_ + "@rosterfront";
        icalcomponent* event = icalcomponent_new_vevent();
        icalcomponent_add_component(calendar_.get(), event);
        icalcomponent_set_uid(event, id.constData());
        icalcomponent_set_dtstamp(event, utcTime(now_));
        // Calendars take only a higher sequence as an update, and the clock gives one without any record
        // being kept.
        constexpr qint64 startOf2024 = 1'704'067'200;
        icalcomponent_set_sequence(event, static_cast<int>(std::clamp<qint64>(
                                              now_ - startOf2024, 0, std::numeric_limits<int>::max())));
        // Some calendars show a cancelled event like any other.
        icalcomponent_set_summary(
            event, (isCancelled ? FileText::tr("Cancelled: %1").arg(title) : title).toUtf8().constData());
        icalcomponent_set_status(event, isCancelled ? ICAL_STATUS_CANCELLED : ICAL_STATUS_CONFIRMED);
        if (person_.notes.contains(date))
            icalcomponent_set_description(event, person_.notes.at(date).toUtf8().constData());
        return event;
    }

    const Handout& handout_;
    const Person& person_;
    QByteArray personKey_;
    QByteArray workplaceKey_ =
        QCryptographicHash::hash(handout_.workplaceKey().toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(16);
    qint64 now_;
    WorkClock clock_;
    std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar_{icalcomponent_new_vcalendar(),
                                                                            icalcomponent_free};
};

}  // namespace

QByteArray personCalendar(const Handout& handout, const Handout::Recipient& recipient, const QDateTime& now) {
    return CalendarWriter(handout, recipient, now).write();
}

}  // namespace rosterfront
