#include "files/layout/doubts.h"

#include <QRegularExpression>

#include "files/layout/pointing.h"
#include "files/tables/accounting.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

class Doubter {
public:
    Doubter(const RosterSheet& sheet, const Likeness& likeness, const SheetRequest& request)
        : sheet_(sheet), likeness_(likeness), doubts_(request.doubts) {
        for (const RosterSheet::Entry& entry : sheet.entries)
            if (!likeness.isOff(sheet.codes[entry.code]) && sheet.codes[entry.code] != u"0")
                entries_.emplace_back(entry.person, entry.date, entry.code);
        std::ranges::sort(entries_);
        entries_.erase(std::unique(entries_.begin(), entries_.end()), entries_.end());
    }

    /// Taken together they look like something else, or some stand out among plain names.
    void doubtNames() const {
        static const QRegularExpression staffNumber(uR"(^\p{L}*[ -]?\d+$)"_qs);
        static const QRegularExpression letters(uR"(^[\p{L}, ]+$)"_qs);
        const QStringList& names = sheet_.people.texts();
        const bool areNumbered = 2 * names.filter(staffNumber).size() > names.size();
        const auto isUpper = [](const QString& name) { return name.isUpper(); };
        const bool areInCapitals = 2 * std::ranges::count_if(names, isUpper) > names.size();
        const auto isDay = [](const QString& name) { return name.size() > 4 && weekdaysOf(name) != 0; };
        const bool areDays = 2 * std::ranges::count_if(names, isDay) > names.size();
        // One may be called Sun.
        const bool haveDays = std::ranges::count_if(names, [](const QString& name) {
                                  return name.size() > 2 && isWeekday(name);
                              }) > 2;
        const QSet<QString> fillers = namesThatFillDays() + namesUnlikeTheRest();
        QStringList odd;
        for (const QString& name : names) {
            const double likeness = likeness_.toPerson(name);
            // Some are very short, and some very long.
            const bool isPlain =
                name.contains(letters) && name.size() > (name.isUpper() && !areInCapitals ? 3 : 1) &&
                (likeness >= 0.3 || (areInCapitals && name.isUpper() && name.count(u' ') > 3));
            if ((likeness < 0.45 && !isPlain && !(areNumbered && name.contains(staffNumber))) ||
                listsOthers(name) || areDays || (haveDays && isWeekday(name)) || fillers.contains(name))
                odd << name;
        }
        if (odd.isEmpty()) return;
        const bool isPointed =
            Pointing(sheet_.header.table->inquiry).cell(Target::Names, *sheet_.header.table).has_value();
        if (2 * odd.size() <= sheet_.people.size() || !isPointed)
            doubts_ << FileText::tr("These were read as people, but do not look like names: %1.")
                           .arg(firstFew(odd));
    }

    void doubtCodes() const {
        QStringList odd;
        for (const QString& code : sheet_.codes.texts())
            if (!likeness_.glossary().meaning(code) &&
                sheet_.legend.noteOn(code).kind == CodeNote::Kind::Unknown &&
                (sheet_.people.contains(code) || likeness_.toPerson(code) >= 0.9 ||
                 likeness_.toCode(code) <= 0.2) &&
                !isTick(code) && !timeIn(code) && !code.isEmpty() && code != unnamedDuty())
                odd << code;
        if (3 * odd.size() < sheet_.codes.size()) odd.clear();
        if (odd.isEmpty()) odd = codesThatNamePeople();
        if (!odd.isEmpty())
            doubts_ << FileText::tr("These were read as shifts or leave, but do not look like it: %1.")
                           .arg(firstFew(odd));
    }

    /// A line of events or targets has a label too, and words that no colleague has.
    void doubtLoners() const {
        std::vector<QSet<int>> codes(sheet_.people.size());
        std::vector<int> users(sheet_.codes.size());
        for (const auto& [person, date, code] : entries_) {
            users[code] += int{!codes[person].contains(code)};
            codes[person].insert(code);
        }
        const auto isOwn = [&](int code) {
            return users[code] == 1 && likeness_.toCode(sheet_.codes[code]) < 1;
        };
        QStringList loners;
        for (int person = 0; person < sheet_.people.size(); ++person)
            if (codes[person].size() > 2 &&
                std::all_of(codes[person].cbegin(), codes[person].cend(), isOwn) &&
                !likeness_.glossary().person(sheet_.people[person]))
                loners << sheet_.people[person];
        if (!loners.isEmpty() && sheet_.people.size() >= 4)
            doubts_ << FileText::tr("These were read as people, but share no code with anyone: %1.")
                           .arg(firstFew(loners));
    }

    /// Any table with a column of dates can be read as a roster of sorts.
    void doubtShapeOfRoster() const {
        if (sheet_.people.size() == 1 && !likeness_.glossary().person(sheet_.people[0]))
            doubts_ << FileText::tr("Only one person was found: %1.").arg(firstFew(sheet_.people.texts()));
        if (sheet_.isList && sheet_.people.size() >= 10 && sheet_.dates.size() > 7 &&
            4 * std::ssize(entries_) < 5 * sheet_.people.size())
            doubts_ << FileText::tr("Nearly everyone has a single duty. It may be a list of the staff.");
        const auto doubled = std::ssize(entries_) - daysWorked();
        if (doubled >= 5 && 10 * doubled >= std::ssize(entries_))
            doubts_ << FileText::tr("Entries on a date on which the person has another: %1 of %2.")
                           .arg(doubled)
                           .arg(entries_.size());
    }

    /// A month that was taken for another leaves a hole.
    void doubtDates() const {
        const auto gap = std::ranges::adjacent_find(sheet_.dates, [this](QDate one, QDate next) {
            return one.daysTo(next) > (sheet_.isList ? 92 : 21);
        });
        if (gap != sheet_.dates.end())
            doubts_ << FileText::tr("The dates leap from %1 to %2.")
                           .arg(localDate(*gap), localDate(*std::next(gap)));
    }

    /// What is left over may be a second table, or the roster itself.
    void doubtRest(const Table& table) const {
        int used = 0;
        int alike = 0;
        int inUnusedRows = 0;
        QString firstAlike;
        const bool lacksShifts = sheet_.codes.texts() == QStringList{unnamedDuty()};
        int times = 0;
        QString firstTime;
        for (const TableRow& row : table.rows) {
            const auto isUsedAt = [&](int column) { return isUsed(table.roles->at(row.line, column)); };
            bool isRowUsed = false;
            for (int column = 0; column < row.width(); ++column) isRowUsed = isRowUsed || isUsedAt(column);
            for (int column = 0; column < row.width(); ++column) {
                const QString& text = row.cells[column];
                used += int{isUsedAt(column) && !text.isEmpty()};
                if (lacksShifts && table.roles->at(row.line, column) == CellRole::Note && isRowUsed &&
                    text.contains(u':') && text.size() <= 13 && (timeIn(text) || onlyTimesIn(text)) &&
                    times++ == 0)
                    firstTime = cellAddress(row.line, column);
                // A list's further columns say more about its duties, and a merged cell counts once.
                if (text.isEmpty() || table.roles->at(row.line, column) != CellRole::Note ||
                    (isRowUsed && sheet_.isList && !sheet_.people.contains(text)) ||
                    (text.size() > 3 && text == row[column - 1]) || likeness_.isFigure(text) ||
                    likeness_.isOff(text))
                    continue;
                inUnusedRows += int{!isRowUsed};
                if (!sheet_.codes.contains(text) && !onlyTimesIn(text) &&
                    !(sheet_.people.contains(text) && !hasNameAt(table, row, column)))
                    continue;
                if (alike++ == 0) firstAlike = cellAddress(row.line, column);
            }
        }
        const bool losesTimes = times > 1 && 2 * qsizetype{times} >= std::ssize(entries_);
        if (losesTimes) std::tie(alike, firstAlike) = std::pair{times, firstTime};
        // A key has each code once, and a list of the staff each name.
        if (losesTimes || alike > std::max(used / 10, std::min(sheet_.codes.size() + 5, 30)))
            doubts_ << FileText::tr(
                           "%1: cells that were not used, but look like duties: %2. The first is %3.")
                           .arg(table.name(), QString::number(alike), firstAlike);
        else if (inUnusedRows > std::max(20, used / 2))
            doubts_ << FileText::tr("%1: much of it was not used.").arg(table.name());
    }

private:
    /// A word for a holiday stands under every shift of its days, and on no other day.
    QSet<QString> namesThatFillDays() const {
        QHash<QDate, int> onDate;
        QHash<std::pair<int, QDate>, int> own;
        for (const auto& [person, date, code] : entries_) {
            ++onDate[date];
            ++own[{person, date}];
        }
        QSet<QString> fillers;
        QSet<QString> others;
        for (const auto& [person, date, code] : entries_)
            (onDate[date] > 1 && own[{person, date}] == onDate[date] &&
                     !likeness_.glossary().person(sheet_.people[person])
                 ? fillers
                 : others)
                .insert(sheet_.people[person]);
        return others.isEmpty() ? others : fillers.subtract(others);
    }

    /// A remark in place of a name is rare, and longer than the names or alone in having figures.
    QSet<QString> namesUnlikeTheRest() const {
        const QStringList& names = sheet_.people.texts();
        if (names.size() < 5) return {};
        const auto hasFigure = [](const QString& name) {
            return std::ranges::any_of(name, [](QChar c) { return c.isDigit(); });
        };
        const auto medianOf = [](std::vector<qsizetype> values) {
            std::ranges::sort(values);
            return values[values.size() / 2];
        };
        std::vector<qsizetype> duties(names.size());
        for (const auto& [person, date, code] : entries_) ++duties[person];
        std::vector<qsizetype> lengths;
        for (const QString& name : names) lengths.push_back(name.size());
        const qsizetype usualDuties = medianOf(duties);
        const qsizetype usualLength = medianOf(lengths);
        const bool haveFigures = 4 * std::ranges::count_if(names, hasFigure) > names.size();
        QSet<QString> odd;
        for (qsizetype at = 0; at < names.size(); ++at)
            if (duties[at] > 0 && 5 * duties[at] <= usualDuties && !likeness_.glossary().person(names[at]) &&
                (lengths[at] >= 2 * usualLength || (hasFigure(names[at]) && !haveFigures)))
                odd.insert(names[at]);
        return odd;
    }

    /// As a line has them that says who is in charge.
    QStringList codesThatNamePeople() const {
        QSet<QString> names;
        for (const QString& name : sheet_.people.texts()) names << name << name.section(u' ', 0, 0);
        QStringList codes = sheet_.codes.texts();
        codes.removeIf(
            [&](const QString& code) { return !names.contains(code) || likeness_.toPerson(code) < 0.5; });
        return codes;
    }

    /// "Ada Bo", where Ada and Bo are people too.
    bool listsOthers(const QString& name) const {
        static const QRegularExpression gap(uR"([\s,&/+-]+)"_qs);
        return !likeness_.glossary().person(name) &&
               std::ranges::count_if(name.split(gap), [this](const QString& part) {
                   return sheet_.people.contains(part);
               }) > (name.contains(u',') ? 0 : 1);
    }

    qsizetype daysWorked() const {
        qsizetype days = 0;
        std::pair<int, QDate> last;
        for (const auto& [person, date, code] : entries_)
            days += int{std::exchange(last, {person, date}) != std::pair{person, date}};
        return days;
    }

    /// As beside the totals at the end of a person's row.
    static bool hasNameAt(const Table& table, const TableRow& row, int column) {
        const qsizetype first = row.cells.indexOf(row.cells[column]);
        return table.roles->at(row.line, static_cast<int>(first)) == CellRole::Name;
    }

    const RosterSheet& sheet_;
    const Likeness& likeness_;
    QStringList& doubts_;
    /// A person, a date and a code. In order, each once, and without days off.
    std::vector<std::tuple<int, QDate, int>> entries_;
};

}  // namespace

void addDoubts(const RosterSheet& sheet, const std::vector<const Table*>& read, const Likeness& likeness,
               const SheetRequest& request) {
    const Doubter doubter(sheet, likeness, request);
    doubter.doubtNames();
    doubter.doubtCodes();
    if (request.purpose == SheetPurpose::Roster) {
        doubter.doubtLoners();
        doubter.doubtShapeOfRoster();
        doubter.doubtDates();
    }
    for (const Table* table : read) doubter.doubtRest(*table);
}

QString ownTimesNotKept(qsizetype duties) {
    return FileText::tr("Duties with times of their own, which get those of their shift instead: %1.")
        .arg(duties);
}

QString firstFew(const QStringList& texts) {
    constexpr qsizetype few = 3;
    QStringList quoted;
    for (const QString& text : texts.mid(0, few)) quoted << inQuotes(text);
    return quoted.join(u", ") + (texts.size() > few ? u" (+%1)"_qs.arg(texts.size() - few) : QString());
}

}  // namespace rosterfront
