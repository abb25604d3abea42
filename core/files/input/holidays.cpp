#include "files/input/holidays.h"

#include <QRegularExpression>
#include <map>
#include <memory>

#include "files/file_text.h"
#include "files/input/calendar_event.h"

namespace rosterfront {
namespace {

constexpr qsizetype mostCalendarLength = qsizetype{8} * 1024 * 1024;
constexpr int mostDaysOfAnEvent = 366;
// Of all events, so that a file cannot keep the reader busy.
constexpr int mostRepeats = 20'000;
constexpr int mostRules = 1000;

/// No standard marks these. The words are those of Google's, Apple's and Outlook's calendars, and their like.
ListedDay::Kind kindOfDay(const CalendarEvent& event) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption;
    static const QRegularExpression workingDay(
        uR"([补補调調]行?上?班|[(（\[【]班[)）\]】]|(?<!不)上班|(make-?up|special|alternate|adjusted|compensatory) work(ing)? ?day|^work(ing)? ?day\b)"_qs,
        anyCase);
    static const QRegularExpression observance(
        uR"(^(observances?|gedenktag|celebración|journée d.observance|ricorrenza|data comemorativa)\s*$|\(observance\)|not an? (public|official|national) holiday|kein gesetzlicher feiertag|google.{0,40} > )"_qs,
        anyCase);
    const QString title = event.text("SUMMARY");
    if (event.text("X-APPLE-SPECIAL-DAY") == u"ALTERNATE-WORKDAY" || title.contains(workingDay))
        return ListedDay::Kind::WorkingDay;
    for (const QString& words : {title, event.text("DESCRIPTION"), event.text("CATEGORIES")})
        if (words.contains(observance)) return ListedDay::Kind::Observance;
    return ListedDay::Kind::Holiday;
}

bool isMarkedAsFree(const CalendarEvent& event) {
    return event.text("X-APPLE-SPECIAL-DAY") == u"WORK-HOLIDAY";
}

QString nameOfDay(const CalendarEvent& event) {
    return event.text("SUMMARY").simplified().left(100);
}

/// Holidays repeat by the year or the month, or on a few days running. libical may search other rules for
/// minutes.
bool isRuleOfAHoliday(const icalrecurrencetype& rule) {
    const auto names = [](auto... parts) { return ((parts[0] != ICAL_RECURRENCE_ARRAY_MAX) || ...); };
    if (rule.rscale || names(rule.by_hour, rule.by_minute, rule.by_second)) return false;
    if (rule.freq == ICAL_YEARLY_RECURRENCE || rule.freq == ICAL_MONTHLY_RECURRENCE) return true;
    return (rule.freq == ICAL_WEEKLY_RECURRENCE ||
            (rule.freq == ICAL_DAILY_RECURRENCE && !names(rule.by_day))) &&
           (rule.count > 0 || !icaltime_is_null_time(rule.until)) &&
           !names(rule.by_month, rule.by_month_day, rule.by_year_day, rule.by_week_no, rule.by_set_pos);
}

class HolidayReader {
public:
    HolidayReader(const TextFile& file, DateRange wanted, TimeZone zone, QStringList& notices)
        : file_(file), wanted_(wanted), zone_(std::move(zone)), notices_(notices) {}

    std::set<ListedDay> read(icalcomponent* calendar) {
        collect(calendar);
        for (const CalendarEvent& event : events_) readSeries(event);
        // Those whose series is not in the file.
        for (const auto& [id, event] : replacements_) add(event, event, {event.first()});
        return std::move(days_);
    }

private:
    /// A file may hold several calendars.
    void collect(icalcomponent* parent, int depth = 0) {
        for (icalcomponent* part = icalcomponent_get_first_component(parent, ICAL_ANY_COMPONENT); part;
             part = icalcomponent_get_next_component(parent, ICAL_ANY_COMPONENT)) {
            if (icalcomponent_isa(part) == ICAL_VCALENDAR_COMPONENT && depth == 0) collect(part, 1);
            if (icalcomponent_isa(part) != ICAL_VEVENT_COMPONENT) continue;
            const CalendarEvent event(part, zone_);
            if (isMarkedAsFree(event)) markedYears_.insert(event.first().year());
            if (event.isReplacement())
                replacements_.emplace(event.text("UID"), event);
            else
                events_.push_back(event);
        }
    }

    void readSeries(const CalendarEvent& series) {
        // The latest first, since each may take all that are left after it.
        std::map<QDate, CalendarEvent, std::greater<>> replaced;
        while (auto found = replacements_.extract(series.text("UID")))
            replaced.insert_or_assign(found.mapped().replacedDayIn(series), found.mapped());
        if (series.isCancelled() || series.first().isNull()) return add(series, series, {});

        std::set<QDate> starts = startsOf(series);
        for (const auto& [date, event] : replaced) {
            starts.erase(date);
            std::set<QDate> moved{event.first()};
            while (event.replacesLaterOnes() && !starts.empty() && *starts.rbegin() > date)
                moved.insert(starts.extract(*starts.rbegin()).value().addDays(date.daysTo(event.first())));
            add(event, series, moved);
        }
        add(series, series, starts);
    }

    std::set<QDate> startsOf(const CalendarEvent& event) {
        std::set<QDate> starts{event.first()};
        for (const icalrecurrencetype& rule : event.rules()) {
            if (rule.count == 1) continue;
            const QDate until = event.lastDayOf(rule);
            const QDate last = until.isValid() ? std::min(until, wanted_.last) : wanted_.last;
            // In UTC, a rule should count from the day as it is written. Some count from the local one.
            qint64 shift = event.firstAsWritten().daysTo(event.first());
            std::vector<QDate> dates = repeatsOf(rule, event.firstAsWritten(), last);
            if (shift != 0 && !dates.empty() && dates.front() != event.firstAsWritten()) {
                dates = repeatsOf(rule, event.first(), last);
                shift = 0;
            }
            if (dates.empty())
                notices_ << FileText::tr("Skipped the repeats of %1.").arg(inQuotes(nameOfDay(event)));
            for (QDate date : dates)
                if (date.addDays(shift) <= last) starts.insert(date.addDays(shift));
        }
        for (QDate date : event.addedDays()) starts.insert(date);
        for (QDate date : event.droppedDays()) starts.erase(date);
        return starts;
    }

    /// Up to the first one past `last`. None if the rule cannot be followed.
    std::vector<QDate> repeatsOf(icalrecurrencetype rule, QDate first, QDate last) {
        if (!isRuleOfAHoliday(rule) || first.year() < 1583) return {};
        rule.until = icaltime_null_time();
        icaltimetype start = icaltime_null_time();
        start.is_date = 1;
        first.getDate(&start.year, &start.month, &start.day);
        const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> repeats(
            icalrecur_iterator_new(rule, start), icalrecur_iterator_free);
        std::vector<QDate> dates;
        while (repeats && ++repeats_ < mostRepeats && (dates.empty() || dates.back() <= last)) {
            const icaltimetype next = icalrecur_iterator_next(repeats.get());
            if (!QDate::isValid(next.year, next.month, next.day)) break;
            dates.emplace_back(next.year, next.month, next.day);
        }
        // A rule that gives nothing was searched to the end of time.
        rules_ += dates.empty() ? mostRules / 5 : 1;
        if (repeats_ >= mostRepeats || rules_ > mostRules)
            throw InputError(file_.path, {}, FileText::tr("Its events repeat too often to be holidays."));
        return dates;
    }

    /// What `event` does not say of itself is as in its series.
    void add(const CalendarEvent& event, const CalendarEvent& series, const std::set<QDate>& starts) {
        const QString name = nameOfDay(nameOfDay(event).isEmpty() ? series : event);
        const qint64 length = event.days();
        if (event.first().isNull() || event.isCancelled() || length > mostDaysOfAnEvent) {
            notices_ << FileText::tr("Skipped %1.").arg(inQuotes(name));
            return;
        }
        const ListedDay::Kind kind = std::max(kindOfDay(event), kindOfDay(series));
        const bool isUnmarked = kind == ListedDay::Kind::Holiday && !isMarkedAsFree(series);
        for (QDate start : starts) {
            const bool isNotFree = isUnmarked && markedYears_.contains(start.year());
            for (qint64 day = 0; start.isValid() && day < length; ++day)
                if (wanted_.contains(start.addDays(day)))
                    days_.insert({start.addDays(day), isNotFree ? ListedDay::Kind::Observance : kind, name});
        }
    }

    const TextFile& file_;
    DateRange wanted_;
    TimeZone zone_;
    QStringList& notices_;
    std::vector<CalendarEvent> events_;
    /// By the ID of their series.
    std::multimap<QString, CalendarEvent> replacements_;
    /// In which the file marks the free days, as Apple does among the festivals and solar terms of China.
    std::set<int> markedYears_;
    std::set<ListedDay> days_;
    int repeats_ = 0;
    int rules_ = 0;
};

}  // namespace

std::set<ListedDay> parseHolidays(const TextFile& file, DateRange wanted, const TimeZone& zone,
                                  QStringList& notices) {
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
    return HolidayReader(file, wanted, zone, notices).read(calendar.get());
}

}  // namespace rosterfront
