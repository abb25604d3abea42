#include "files/layout/tidying.h"

#include <map>
#include <numeric>

#include "files/layout/doubts.h"

namespace rosterfront {
namespace {

using SheetEntry = RosterSheet::Entry;

/// In seconds from midnight.
struct DayStretch {
    int start;
    int end;
};

constexpr int secondsADay = 24 * 3600;

/// Of a code that has its times, and ends by midnight.
std::optional<DayStretch> stretchOf(const QString& code) {
    const std::optional<ShiftTimes> times = noteFromName(code).times;
    if (!times) return {};
    const int start = times->start.msecsSinceStartOfDay() / 1000;
    const int end = times->end == QTime(0, 0) ? secondsADay : times->end.msecsSinceStartOfDay() / 1000;
    return start < end ? std::optional(DayStretch{start, end}) : std::nullopt;
}

/// With those that touch it, and those that touch them.
DayStretch stretchAround(DayStretch own, std::vector<DayStretch> others) {
    std::ranges::sort(others, {}, &DayStretch::start);
    for (const DayStretch& other : others)
        if (other.start <= own.end) own.end = std::max(own.end, other.end);
    std::ranges::sort(others, std::greater{}, &DayStretch::end);
    for (const DayStretch& other : others)
        if (other.end >= own.start) own.start = std::min(own.start, other.start);
    return own;
}

/// `becomes` has for each person the one who takes their entries, or -1.
void replacePeople(RosterSheet& sheet, const std::vector<int>& becomes) {
    const Mentions before = std::exchange(sheet.people, {});
    std::vector<int> positions;
    positions.reserve(becomes.size());
    for (int other : becomes)
        positions.push_back(other < 0 ? -1 : sheet.people.add(before[other], before.firstPlace(other)));
    for (SheetEntry& entry : sheet.entries) entry.person = positions[entry.person];
    std::erase_if(sheet.entries, [](const SheetEntry& entry) { return entry.person < 0; });
}

std::vector<int> everyoneAsThemselves(const RosterSheet& sheet) {
    std::vector<int> people(sheet.people.size());
    std::iota(people.begin(), people.end(), 0);
    return people;
}

/// A letter more, less or other, or two that have changed places.
bool differByASlip(QStringView one, QStringView other) {
    while (!one.isEmpty() && !other.isEmpty() && one.front() == other.front()) {
        one = one.mid(1);
        other = other.mid(1);
    }
    while (!one.isEmpty() && !other.isEmpty() && one.back() == other.back()) {
        one.chop(1);
        other.chop(1);
    }
    return (one.size() <= 1 && other.size() <= 1) ||
           (one.size() == 2 && other.size() == 2 && one[0] == other[1] && one[1] == other[0]);
}

struct SpeltName {
    QStringList words;
    QString letters = words.join(QString());
    QSet<QDate> dates{};

    bool mayStandFor(const SpeltName& other) const {
        const auto startsWord = [&](const QString& word) {
            return std::ranges::any_of(other.words, [&](const QString& whole) {
                return whole == word || ((word.size() == 1 || word.size() > 3) && whole.startsWith(word));
            });
        };
        return letters.size() >= 4 && !dates.intersects(other.dates) &&
               (std::ranges::all_of(words, startsWord) ||
                (letters.size() >= 6 && differByASlip(letters, other.letters)));
    }
};

/// Without letters for those that the workplace knows, or that numbers tell apart.
std::vector<SpeltName> speltNames(const RosterSheet& sheet, const Glossary& glossary) {
    std::vector<SpeltName> names;
    for (const QString& name : sheet.people.texts()) {
        QString plain =
            glossary.person(name) || std::ranges::any_of(name, [](QChar c) { return c.isDigit(); })
                ? QString()
                : folded(name);
        for (QChar& c : plain)
            if (c.isPunct()) c = u' ';
        names.push_back({plain.split(u' ', Qt::SkipEmptyParts)});
    }
    for (const SheetEntry& entry : sheet.entries) names[entry.person].dates.insert(entry.date);
    return names;
}

}  // namespace

void joinHours(RosterSheet& sheet) {
    std::vector<std::optional<DayStretch>> byCode;
    for (const QString& code : sheet.codes.texts()) byCode.push_back(stretchOf(code));
    if (std::ranges::count_if(byCode, &std::optional<DayStretch>::has_value) < 3) return;
    const auto isHour = [&](int code) {
        const DayStretch stretch = byCode[code].value_or(DayStretch{0, secondsADay});
        return stretch.end - stretch.start <= 2 * 3600 && onlyTimesIn(sheet.codes[code]);
    };
    std::vector<bool> areHours;
    areHours.reserve(byCode.size());
    for (int code = 0; code < sheet.codes.size(); ++code) areHours.push_back(isHour(code));
    const bool isTimetable =
        std::count(areHours.begin(), areHours.end(), true) >= 4 &&
        10 * std::ranges::count_if(sheet.entries,
                                   [&](const SheetEntry& entry) { return areHours[entry.code]; }) >=
            9 * std::ssize(sheet.entries);

    constexpr int mostOnADay = 100;
    // By person and date, since a roster holds two duties on one.
    QHash<std::pair<int, QDate>, QList<int>> timed;
    for (const SheetEntry& entry : sheet.entries)
        if (byCode[entry.code])
            if (QList<int>& codes = timed[{entry.person, entry.date}];
                codes.size() < mostOnADay && !codes.contains(entry.code))
                codes << entry.code;
    timed.removeIf([&](const auto& day) { return !isTimetable && day.value().size() < 3; });
    if (timed.isEmpty()) return;
    const Mentions before = std::exchange(sheet.codes, {});
    for (SheetEntry& entry : sheet.entries) {
        QString code = before[entry.code];
        if (const std::optional<DayStretch> own = byCode[entry.code]) {
            std::vector<DayStretch> others;
            for (int other : timed.value({entry.person, entry.date}))
                others.push_back(byCode[other].value_or(*own));
            const DayStretch whole = stretchAround(*own, others);
            if (isTimetable || whole.start != own->start || whole.end != own->end)
                code = timesText(QTime(0, 0).addSecs(whole.start), QTime(0, 0).addSecs(whole.end));
        }
        entry.code = sheet.codes.add(code, entry.place);
    }
}

void dropWeekdayNames(RosterSheet& sheet, const Glossary& glossary) {
    std::vector<int> weekdays;
    for (const QString& name : sheet.people.texts())
        weekdays.push_back(name.size() > 2 && !glossary.person(name) ? weekdayNumber(name) : 0);
    if (std::ranges::count(weekdays, 0) == std::ssize(weekdays)) return;
    std::vector<int> becomes = everyoneAsThemselves(sheet);
    // Those on their weekday, less four for each other one.
    std::vector<int> balance(weekdays.size());
    for (const SheetEntry& entry : sheet.entries)
        balance[entry.person] += entry.date.dayOfWeek() == weekdays[entry.person] ? 1 : -4;
    for (const SheetEntry& entry : sheet.entries) {
        if (balance[entry.person] < 3) continue;
        becomes[entry.person] = -1;
        if (entry.place.text() == sheet.people[entry.person]) entry.place.mark(CellRole::Note);
    }
    replacePeople(sheet, becomes);
}

void joinSpellings(RosterSheet& sheet, const SheetRequest& request) {
    constexpr int mostCompared = 500;
    constexpr qsizetype mostOffered = 12;
    if (sheet.people.size() > mostCompared) return;
    const std::vector<SpeltName> names = speltNames(sheet, request.glossary);
    std::vector<int> order = everyoneAsThemselves(sheet);
    std::ranges::stable_sort(order, std::greater{}, [&](int person) { return names[person].dates.size(); });
    std::vector<int> becomes = everyoneAsThemselves(sheet);
    Inquiry& inquiry = *sheet.header.table->inquiry;
    qsizetype offered = 0;
    QStringList unsettled;
    std::map<QString, int> firstInAnyCase;
    for (auto rare = order.begin(); rare != order.end(); ++rare) {
        const SpeltName& own = names[*rare];
        const int same = firstInAnyCase.try_emplace(folded(sheet.people[*rare]), *rare).first->second;
        if (same != *rare && !own.letters.isEmpty()) {
            becomes[*rare] = becomes[same];
            continue;
        }
        std::vector<int> like;
        std::copy_if(order.begin(), rare, std::back_inserter(like), [&](int other) {
            return becomes[other] == other &&
                   (own.mayStandFor(names[other]) || names[other].mayStandFor(own));
        });
        if (like.size() != 1 || own.dates.isEmpty()) continue;
        const SpeltName& usual = names[like.front()];
        if (own.letters == usual.letters) {
            becomes[*rare] = like.front();
        } else if (offered++ < mostOffered) {
            const Question question{keys::person + sheet.people[*rare],
                                    FileText::tr("The name %1 is").arg(inQuotes(sheet.people[*rare])),
                                    {FileText::tr("A new person"), sheet.people[like.front()]},
                                    0};
            if (inquiry.ask(question) == 1) becomes[*rare] = like.front();
            if (inquiry.given(question.key).isEmpty() && 3 * own.dates.size() <= usual.dates.size())
                unsettled << sheet.people[*rare];
        }
    }
    if (!unsettled.isEmpty())
        request.doubts
            << FileText::tr("These may be other spellings of someone's name: %1.").arg(firstFew(unsettled));
    replacePeople(sheet, becomes);
}

}  // namespace rosterfront
