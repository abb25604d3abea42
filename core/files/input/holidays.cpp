#include "files/input/holidays.h"

#include <libical/ical.h>

#include <memory>

#include "files/file_text.h"

namespace rosterfront {
namespace {

constexpr qsizetype mostCalendarLength = qsizetype{8} * 1024 * 1024;
constexpr int mostDaysOfAnEvent = 366;
/// Of all events, so that a file cannot keep the reader busy.
constexpr int mostRepeats = 20'000;

QDate dateOfTime(const icaltimetype& time) {
    return {time.year, time.month, time.day};
}

class HolidayReader {
public:
    HolidayReader(const TextFile& file, DateRange wanted, QStringList& notices)
        : file_(file), wanted_(wanted), notices_(notices) {}

    /// A file may hold several calendars.
    void readAll(icalcomponent* parent, int depth = 0) {
        for (icalcomponent* part = icalcomponent_get_first_component(parent, ICAL_ANY_COMPONENT); part;
             part = icalcomponent_get_next_component(parent, ICAL_ANY_COMPONENT)) {
            if (icalcomponent_isa(part) == ICAL_VEVENT_COMPONENT) readEvent(part);
            if (icalcomponent_isa(part) == ICAL_VCALENDAR_COMPONENT && depth == 0) readAll(part, 1);
        }
    }

    std::map<QDate, QString> days;

private:
    template <class Visit>
    static void forEachProperty(icalcomponent* event, icalproperty_kind kind, Visit visit) {
        for (icalproperty* one = icalcomponent_get_first_property(event, kind); one;
             one = icalcomponent_get_next_property(event, kind))
            visit(one);
    }

    /// From its properties as they are written: a holiday is the same day in every time zone.
    void readEvent(icalcomponent* event) {
        const QString name = QString::fromUtf8(icalcomponent_get_summary(event)).simplified().left(100);
        icaltimetype start = icaltime_null_time();
        forEachProperty(event, ICAL_DTSTART_PROPERTY,
                        [&](icalproperty* one) { start = icalproperty_get_dtstart(one); });
        const QDate first = dateOfTime(start);
        qint64 length = 1;
        forEachProperty(event, ICAL_DURATION_PROPERTY, [&](icalproperty* one) {
            const icaldurationtype duration = icalproperty_get_duration(one);
            length = qint64{duration.weeks} * 7 + duration.days + duration.hours / 24;
        });
        forEachProperty(event, ICAL_DTEND_PROPERTY, [&](icalproperty* one) {
            const icaltimetype end = icalproperty_get_dtend(one);
            length = first.daysTo(dateOfTime(end)) + int{end.hour == 23 && end.minute == 59};
        });
        if (first.isNull() || length > mostDaysOfAnEvent ||
            icalcomponent_get_status(event) == ICAL_STATUS_CANCELLED)
            return skip(name);

        std::set<QDate> starts{first};
        forEachProperty(event, ICAL_RRULE_PROPERTY, [&](icalproperty* one) {
            if (!addRepeats(icalproperty_get_rrule(one), first, starts)) skip(name);
        });
        forEachProperty(event, ICAL_RDATE_PROPERTY, [&](icalproperty* one) {
            starts.insert(dateOfTime(icalproperty_get_rdate(one).time));
        });
        forEachProperty(event, ICAL_EXDATE_PROPERTY,
                        [&](icalproperty* one) { starts.erase(dateOfTime(icalproperty_get_exdate(one))); });
        for (QDate date : starts)
            for (qint64 day = 0; date.isValid() && day < std::max<qint64>(1, length); ++day)
                if (wanted_.contains(date.addDays(day))) days.try_emplace(date.addDays(day), name);
    }

    /// Holidays repeat by the year or the month. libical may search other rules for minutes.
    bool addRepeats(const icalrecurrencetype& rule, QDate first, std::set<QDate>& starts) {
        constexpr int mostRules = 1000;
        const bool namesTimes =
            std::min({rule.by_hour[0], rule.by_minute[0], rule.by_second[0]}) != ICAL_RECURRENCE_ARRAY_MAX;
        if ((rule.freq != ICAL_YEARLY_RECURRENCE && rule.freq != ICAL_MONTHLY_RECURRENCE) || namesTimes ||
            rule.rscale || first.year() < 1583)
            return false;
        icaltimetype start = icaltime_null_time();
        start.is_date = 1;
        first.getDate(&start.year, &start.month, &start.day);
        const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> repeats(
            icalrecur_iterator_new(rule, start), icalrecur_iterator_free);
        const std::size_t before = starts.size();
        QDate date;
        while (repeats && ++repeats_ < mostRepeats &&
               (date = dateOfTime(icalrecur_iterator_next(repeats.get()))).isValid() && date <= wanted_.last)
            starts.insert(date);
        // A rule that gives nothing was searched to the end of time.
        rules_ += starts.size() == before && date.isNull() ? mostRules / 5 : 1;
        if (repeats_ >= mostRepeats || rules_ > mostRules)
            throw InputError(file_.path, {}, FileText::tr("Its events repeat too often to be holidays."));
        return repeats != nullptr;
    }

    void skip(const QString& name) const { notices_ << FileText::tr("Skipped %1.").arg(inQuotes(name)); }

    const TextFile& file_;
    DateRange wanted_;
    QStringList& notices_;
    int repeats_ = 0;
    int rules_ = 0;
};

}  // namespace

std::map<QDate, QString> parseHolidays(const TextFile& file, DateRange wanted, QStringList& notices) {
    if (file.text.size() > mostCalendarLength)
        throw InputError(file.path, {},
                         FileText::tr("It is larger than %1 MB.").arg(mostCalendarLength >> 20));
    const QByteArray text = file.text.trimmed().toUtf8() + '\n';
    // libical frees nested parts by recursion.
    int depth = 0;
    bool isWhole = text.left(15).toUpper() == "BEGIN:VCALENDAR";
    for (const QByteArray& line : QByteArray(text).replace("\n ", "").replace("\n\t", "").split('\n')) {
        depth += int{line.left(5).toUpper() == "BEGIN"} - int{line.left(4).toUpper() == "END:"};
        isWhole = isWhole && depth >= 0 && depth < 10;
    }
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        isWhole && depth == 0 ? icalparser_parse_string(text.constData()) : nullptr, icalcomponent_free);
    if (!calendar)
        throw InputError(file.path, {}, FileText::tr("This is not an iCalendar file, or it is cut short."));
    HolidayReader reader(file, wanted, notices);
    reader.readAll(calendar.get());
    return std::move(reader.days);
}

}  // namespace rosterfront
