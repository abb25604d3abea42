#include "files/layout/list_columns.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

#include "files/layout/column_facts.h"
#include "files/layout/date_runs.h"
#include "files/layout/pointing.h"

namespace rosterfront {
namespace {

constexpr int mostListColumns = 200;

bool areWithinADay(const QString& oneCell, const QString& otherCell) {
    const std::optional<DateSpelling> one = dateSpellingOf(oneCell);
    const std::optional<DateSpelling> other = dateSpellingOf(otherCell);
    return one && other && (daysBetween(*one, *other).value_or(2) <= 1 || daysBetween(*other, *one) == 1);
}

class ColumnFinder {
public:
    ColumnFinder(const Table& table, const Likeness& likeness, SheetPurpose purpose)
        : table_(table), likeness_(likeness), purpose_(purpose) {}

    std::optional<ListColumns> find() {
        if (!findHeader() || (list_.header && std::ranges::count_if(list_.header->cells, isWeekday) >= 5))
            return {};
        gatherFacts();
        takeDaysForDates();
        takePointedNumbers();
        DutyColumns first = chooseDates();
        if (first.date < 0) return {};
        if (!chooseNames(first)) return {};
        // A list of the staff may stand beside a roster of another kind.
        const ColumnFacts& names = facts_[list_.names.first()];
        if (names.different >= 5 && names.lastFilled < names.different + 3 &&
            2 * names.filled < facts_[first.date].filled)
            return {};
        takeDateOfDuties(first);
        chooseTimes(first);
        list_.leave = leaveSpokenOf(first);
        chooseCode(first);
        const bool hasOtherPeople = !chooseMoreNames(first);
        const bool saysWhat = !list_.ticks.empty() || first.shift >= 0 || first.kind >= 0 || first.end >= 0 ||
                              first.lastDate >= 0 || first.length >= 0;
        list_.isDeclared = list_.isDeclared && (saysWhat || purpose_ != SheetPurpose::Roster);
        list_.hasDates = facts_[first.date].dates >= 0.5;
        const int code = std::max(first.shift, first.kind);
        const bool isNamed = list_.isDeclared || mayHaveWord(Word::Name, heading(list_.names.first()));
        list_.isDeclared =
            list_.isDeclared || (isNamed && saysWhat && mayHaveWord(Word::Date, heading(first.date)));
        const bool isLeave =
            (first.lastDate >= 0 || first.length >= 0) && (isNamed || purpose_ != SheetPurpose::Roster);
        const bool hasMoments = first.lastDate >= 0 && facts_[first.date].clocks >= 0.5 && !hasOtherPeople;
        const double ofCode = first.end >= 0 || isLeave || hasMoments || !list_.ticks.empty() ? 1
                              : code >= 0 ? std::max(0.5, facts_[code].code)
                                          : 0.35;
        list_.quality = std::max(facts_[list_.names.first()].person, isNamed ? 0.7 : 0) * ofCode;
        list_.groups = groupsLike(first);
        return list_;
    }

private:
    QString heading(int column) const { return list_.header ? (*list_.header)[column] : QString(); }
    std::optional<int> pointedColumn(Target target) const {
        const std::optional<Pointing::Cell> cell = Pointing(table_.inquiry).cell(target, table_);
        return cell && cell->column < width_ ? std::optional(cell->column) : std::nullopt;
    }

    /// The first that passes the test, and that no other role has. -1 for none.
    template <class Test>
    int firstColumn(Test test) const {
        for (int column = 0; column < width_; ++column)
            if (!taken_.contains(column) && test(column)) return column;
        return -1;
    }
    int take(int column) {
        taken_.insert(column);
        return column;
    }

    /// One that has the words, or else the last row before the dates.
    bool findHeader() {
        const auto datesIn = [](const TableRow& row) {
            return std::ranges::count_if(row.cells.mid(0, mostListColumns), holdsDate);
        };
        const auto has = [](const TableRow& row, std::initializer_list<Word> words) {
            return std::ranges::any_of(row.cells.mid(0, mostListColumns), [&](const QString& cell) {
                return std::ranges::any_of(words, [&](Word word) { return mayHaveWord(word, cell); });
            });
        };
        for (const TableRow& row : table_.head()) {
            if (datesIn(row) > 0 || NameColumns(row).isEmpty() || row.filledCells() < 2) continue;
            list_.isDeclared = has(row, {Word::Date, Word::From}) || row.columnOf(Word::DayShift) >= 0;
            if (!list_.isDeclared) continue;
            list_.header = &row;
            return true;
        }
        const TableRow* before = nullptr;
        for (const TableRow& row : table_.head()) {
            const bool isBody =
                datesIn(row) > 0 && row.filledCells() > datesIn(row) && !(has(row, {Word::Name}) && !before);
            const bool goesOn = &row == &table_.rows.back() || datesIn((&row)[1]) > 0 ||
                                (before && has(*before, {Word::From, Word::Date}));
            if (isBody && goesOn) {
                list_.header = before;
                return true;
            }
            if (row.filledCells() > 1) before = &row;
        }
        const std::optional<Pointing::Cell> pointed = Pointing(table_.inquiry).cell(Target::Dates, table_);
        if (pointed && pointed->row > 0) list_.header = &table_.rows[pointed->row - 1];
        return list_.header != nullptr;
    }

    void gatherFacts() {
        const TableRow* first = list_.header ? list_.header + 1 : table_.rows.data();
        rows_ = std::span(
            first, std::min<std::size_t>(
                       200, static_cast<std::size_t>(table_.rows.data() + table_.rows.size() - first)));
        width_ = list_.header ? list_.header->width() : 0;
        for (const TableRow& row : rows_) width_ = std::max(width_, row.width());
        width_ = std::min(width_, mostListColumns);
        for (int column = 0; column < width_; ++column)
            facts_.push_back(factsOfColumn(rows_, column, likeness_));
    }

    int headedBy(Word word) const {
        return firstColumn([&](int column) { return mayBeWord(word, heading(column)); });
    }

    /// A list without dates may have the numbers of its days, or the weekdays of one week.
    void takeDaysForDates() {
        if (!list_.isDeclared || !table_.inquiry ||
            std::ranges::any_of(facts_, [](const ColumnFacts& facts) { return facts.dates >= 0.5; }))
            return;
        const int days = firstColumn([this](int column) {
            return (mayBeWord(Word::Date, heading(column)) || mayBeWord(Word::DayShift, heading(column))) &&
                   std::max(facts_[column].dayNumbers, facts_[column].weekdays) >= 0.95;
        });
        const int names = NameColumns(*list_.header).first();
        if (days < 0 || names >= width_) return;
        list_.hasWeekdays = facts_[days].weekdays >= 0.95;
        list_.month = take(headedBy(Word::Month));
        list_.year = take(headedBy(Word::Year));
        const int weeks = headedBy(Word::Week);
        if (list_.hasWeekdays && weeks >= 0 && facts_[weeks].dates == 0) list_.week = take(weeks);
        const bool isByPerson =
            facts_[names].runs == facts_[names].different && facts_[names].runs < facts_[names].filled;
        if (std::max(list_.month, list_.week) >= 0 || isByPerson || !comeRoundAgain(days) ||
            pointedColumn(Target::Dates) == days)
            facts_[days].dates = 1;
        else
            list_.hasWeekdays = false;
    }

    /// The owner may point at numbers that count weeks, or days that come on several rows.
    void takePointedNumbers() {
        const std::optional<int> column = pointedColumn(Target::Dates);
        if (!column || !list_.header || list_.hasWeekdays || list_.month >= 0) return;
        ColumnFacts& facts = facts_[*column];
        const auto isNumber = [](const QString& text) { return text == u"0" || numberOfDayOrWeek(text) > 0; };
        const bool areWeeks = mayHaveWord(Word::Week, heading(*column));
        if (facts.different < 2 || isNumber(heading(*column)) ||
            !std::all_of(facts.texts.cbegin(), facts.texts.cend(), isNumber) ||
            (!areWeeks && (facts.dates == 1 || 2 * facts.different > facts.filled)))
            return;
        list_.daysPerNumber = areWeeks ? 7 : 1;
        facts.dates = 1;
    }

    /// In the same order, as those of further weeks or months do.
    bool comeRoundAgain(int days) const {
        QSet<std::pair<QString, QString>> steps;
        for (std::size_t at = 1; at < rows_.size(); ++at)
            if (rows_[at][days] != rows_[at - 1][days]) steps.insert({rows_[at - 1][days], rows_[at][days]});
        return facts_[days].runs > facts_[days].different && steps.size() <= facts_[days].different + 2;
    }

    /// Neighbours whose dates are mostly a few days apart: a range, unlike a day of joining and one of
    /// reckoning.
    int startOfRanges() const {
        return firstColumn([this](int column) {
            if (column + 1 >= width_ || !mayHaveWord(Word::From, heading(column))) return false;
            int ranges = 0;
            for (std::size_t row = 0; row < facts_[column].days.size(); ++row) {
                const QDate first = facts_[column].days[row];
                const QDate last = facts_[column + 1].days[row];
                ranges += int{first.isValid() && first <= last && first.daysTo(last) <= 92};
            }
            return 2 * ranges > facts_[column].filled;
        });
    }

    /// A roster may have a column for holidays, so single days need more to speak for leave than ranges do.
    QString leaveSpokenOf(const DutyColumns& columns) const {
        const int kinds = headedBy(Word::Kind);
        QStringList texts;
        if (columns.lastDate >= 0 || columns.length >= 0 || purpose_ == SheetPurpose::Leave) {
            if (list_.header) texts = list_.header->cells;
            texts << table_.sheet;
            for (const TableRow* row = table_.rows.data(); row < list_.header; ++row) texts << row->text();
        } else if (purpose_ == SheetPurpose::Roster && columns.end < 0 && headedBy(Word::Shift) < 0) {
            texts = {heading(columns.date), heading(kinds)};
        }
        if (kinds >= 0 && !texts.isEmpty()) texts << QFileInfo(table_.file).completeBaseName();
        for (const QString& text : std::as_const(texts))
            for (const QString& word : QString(text.left(80)).replace(u'_', u' ').split(u' '))
                if (mayBeWord(Word::AnnualLeave, word) || folded(word) == u"leave") return word;
        return !texts.isEmpty() && isWord(Word::Reason, heading(kinds)) && headedBy(Word::Shift) < 0
                   ? heading(kinds)
                   : QString();
    }

    /// Without a header, two dates are a range, and more are each a day.
    bool startsRowOfDates(int column) const {
        return !list_.header && column + 2 < width_ && facts_[column + 1].dates >= 0.5 &&
               facts_[column + 2].dates >= 0.5 && facts_[column + 2].clocks == 0;
    }

    DutyColumns chooseDates() {
        const bool anyHasDates = firstColumn([this](int column) { return facts_[column].dates >= 0.5; }) >= 0;
        const auto dated = [&](auto test) {
            return firstColumn([&](int column) {
                return (facts_[column].dates >= 0.5 || (!anyHasDates && list_.isDeclared)) &&
                       test(heading(column));
            });
        };
        const auto says = [](Word word) {
            return [word](const QString& text) { return mayBeWord(word, text); };
        };
        const auto mentions = [](Word word) {
            return [word](const QString& text) {
                return mayHaveWord(word, text) && !hasWord(Word::Stamp, text);
            };
        };
        const int from = dated(says(Word::From)) >= 0 ? dated(says(Word::From)) : dated(mentions(Word::From));
        // "Date" beside "From" and "To" may be when the leave was asked for.
        const std::array choices{
            pointedColumn(Target::Dates).value_or(-1),
            startOfRanges(),
            anyHasDates ? from : -1,
            dated(says(Word::Date)),
            dated([&](const QString& text) {
                return mentions(Word::Date)(text) && !mayHaveWord(Word::To, text);
            }),
            from,
            dated(says(Word::DayShift)),
            anyHasDates ? dated([](const QString& text) { return !hasWord(Word::Stamp, text); }) : -1};
        const auto chosen = std::ranges::find_if(choices, [](int column) { return column >= 0; });
        if (chosen == choices.end()) return {};
        DutyColumns columns{take(*chosen)};
        const auto ends = [&](int column) {
            return mentions(Word::To)(heading(column)) && facts_[column].clocks <= facts_[column].dates &&
                   (facts_[column].dates > 0 || (columns.date == from && facts_[column].weekdays < 0.5));
        };
        if (columns.date == choices[1] && facts_[columns.date + 1].dates >= 0.5)
            columns.lastDate = columns.date + 1;
        if (columns.lastDate < 0)
            columns.lastDate = firstColumn([&](int column) { return column > columns.date && ends(column); });
        if (columns.lastDate < 0) columns.lastDate = firstColumn(ends);
        const int next = columns.date + 1;
        if (columns.lastDate < 0 && next < width_ && facts_[next].dates >= 0.5 &&
            !startsRowOfDates(columns.date) && !mayBeWord(Word::Date, heading(columns.date)) &&
            !hasWord(Word::Stamp, heading(next)))
            columns.lastDate = next;
        take(columns.lastDate);
        if (columns.lastDate < 0 && (columns.date == from || headedBy(Word::Kind) >= 0))
            columns.length = take(firstColumn([this](int column) {
                return mayBeWord(Word::Days, heading(column)) && facts_[column].code == 0;
            }));
        return columns;
    }

    /// A night that begins after midnight belongs to the date before. A list says so by a date beside the
    /// moments of its start and end.
    void takeDateOfDuties(DutyColumns& columns) {
        if (purpose_ != SheetPurpose::Roster || columns.lastDate < 0 || facts_[columns.date].clocks < 0.5 ||
            pointedColumn(Target::Dates))
            return;
        const int dates = firstColumn([&](int column) {
            const auto isNearStart = [&](const TableRow& row) {
                return !holdsDate(row[columns.date]) || areWithinADay(row[column], row[columns.date]);
            };
            return mayBeWord(Word::Date, heading(column)) && facts_[column].clocks == 0 &&
                   facts_[column].dates >= 0.5 && std::ranges::all_of(rows_, isNearStart);
        });
        if (dates < 0) return;
        columns.start = std::exchange(columns.date, take(dates));
        columns.end = columns.lastDate;
    }

    /// Whatever heads them, such numbers come again and again, but once on a date. -1 for none.
    int columnOfStaffNumbers(int dates) {
        const int found = firstColumn([&](int column) {
            QSet<std::pair<QString, QString>> duties;
            for (const TableRow& row : rows_)
                if (row[column].toUInt() > 0) duties.insert({row[dates], row[column]});
            const ColumnFacts& facts = facts_[column];
            return 10 * duties.size() >= 9 * facts.filled && facts.different > 1 &&
                   2 * facts.different <= facts.filled && 2 * facts_[dates].different <= facts_[dates].filled;
        });
        if (found >= 0) facts_[found].person = 0.7;
        return found;
    }

    bool chooseNames(const DutyColumns& dates) {
        const std::optional<Pointing::Cell> pointed = Pointing(table_.inquiry).cell(Target::Names, table_);
        const NameColumns headed = list_.header ? NameColumns(*list_.header) : NameColumns(TableRow{});
        if (pointed) {
            // A name above the dates heads a column of its own.
            if (pointed->column >= width_ || pointed->column == dates.date ||
                (&table_.rows[pointed->row] <= list_.header &&
                 !mayHaveWord(Word::Name, heading(pointed->column))))
                return false;
            list_.names = NameColumns(pointed->column);
        } else if (!headed.isEmpty() && headed.first() < width_ &&
                   (!headed.isOneColumn() || facts_[headed.first()].person > 0.15 ||
                    facts_[headed.first()].filled == 0)) {
            list_.names = headed;
        } else {
            const auto merit = [this](int column) {
                const QString text = heading(column);
                if (taken_.contains(column) || mayBeWord(Word::Shift, text) || mayHaveWord(Word::Kind, text))
                    return 0.0;
                return (facts_[column].person + (mayHaveWord(Word::Name, text) ? 0.6 : 0)) *
                       (facts_[column].different > 1 ? 1 : 0.5) *
                       (mayBeWord(Word::Aside, text) || folded(text).contains(u"status") ? 0.3 : 1);
            };
            int best = 0;
            for (int column = 1; column < width_; ++column)
                if (merit(column) > merit(best) + 0.1) best = column;
            if (merit(best) < 0.2) best = columnOfStaffNumbers(dates.date);
            if (best < 0) return false;
            list_.names = NameColumns(best);
        }
        for (int column = 0; column < width_; ++column)
            if (list_.names.has(column)) take(column);
        return true;
    }

    /// Planned times are round ones, and clocked times are not.
    void chooseTimes(DutyColumns& columns) {
        double most = 0;
        const auto isEnd = [](const QString& text) { return mayHaveWord(Word::To, text); };
        const bool hasOneEnd = list_.header && std::ranges::count_if(list_.header->cells, isEnd) == 1;
        for (int column = 0; column < width_; ++column) {
            const bool isHeaded = mayHaveWord(Word::From, heading(column));
            const int end = !isHeaded ? column + 1 : firstColumn([&](int other) {
                return (other > column || hasOneEnd) && mayHaveWord(Word::To, heading(other));
            });
            if (taken_.contains(column) || end < 0 || end >= width_ || end == column || taken_.contains(end))
                continue;
            const double clocks = std::min(facts_[column].clocks, facts_[end].clocks);
            const double round = std::min(facts_[column].roundClocks, facts_[end].roundClocks);
            const double merit = clocks + round + (isHeaded ? 0.5 : 0) +
                                 (mayHaveWord(Word::Planned, heading(column)) ? 0.5 : 0);
            if ((clocks < 0.5 && !(isHeaded && round >= 0.5)) || merit <= most + 0.05) continue;
            most = merit;
            columns.start = column;
            columns.end = end;
        }
        take(columns.start);
        take(columns.end);
    }

    void chooseCode(DutyColumns& columns) {
        const auto holdsWords = [this](int column) {
            return facts_[column].dates < 0.5 && facts_[column].clocks < 0.5;
        };
        const auto headed = [&](Word word) {
            const int exact = firstColumn([&](int column) { return mayBeWord(word, heading(column)); });
            return exact >= 0 ? exact : firstColumn([&](int column) {
                const bool areNumbered = facts_[column].dayNumbers == 1 &&
                                         stemOf(column).endsWith(u"id", Qt::CaseInsensitive) &&
                                         2 * facts_[column].different <= facts_[column].filled;
                return holdsWords(column) && (facts_[column].code > 0.2 || areNumbered) &&
                       mayHaveWord(word, heading(column));
            });
        };
        const std::optional<int> pointed = pointedColumn(Target::Shifts);
        columns.shift = take(pointed ? *pointed : headed(Word::Shift));
        columns.kind = take(headed(Word::Kind));
        if (columns.shift < 0 && columns.kind < 0 && columns.end < 0 && list_.leave.isEmpty())
            columns.shift = firstColumn([&](int column) {
                return facts_[column].code >= 0.7 && !mayBeWord(Word::Aside, heading(column));
            });
        if (purpose_ != SheetPurpose::Roster || pointed) return;
        if (std::max({columns.kind, columns.end, columns.lastDate, columns.length}) < 0 &&
            (columns.shift < 0 || facts_[columns.shift].ticks == 1))
            chooseTicks(columns);
        if (list_.ticks.empty() &&
            std::max({columns.shift, columns.kind, columns.end, columns.lastDate, columns.length}) < 0 &&
            list_.leave.isEmpty()) {
            // Whatever heads it, as "Status" does, a column that has days off says what the others are.
            columns.shift = firstColumn([&](int column) {
                return facts_[column].away >= 0.1 && facts_[column].away < 1 &&
                       !facts_[column].texts.intersects(facts_[list_.names.first()].texts) &&
                       10 * facts_[column].filled >= 9 * facts_[columns.date].filled;
            });
            if (columns.shift < 0) columns.shift = columnOfPosts(columns.date);
        }
        list_.prefersTimes = timesVary(columns);
    }

    void chooseTicks(DutyColumns& columns) {
        for (int column = 0; column < width_; ++column)
            if (facts_[column].ticks == 1 && likeness_.toCode(heading(column)) > Likeness::plainCode)
                list_.ticks.push_back(column);
        if (list_.ticks.size() < 2) return list_.ticks.clear();
        columns.shift = -1;
    }

    /// "Staff" for "Staff 2".
    QString stemOf(int column) const {
        static const QRegularExpression number(uR"([\s_#.-]*(?:\d+|[①-⑳]|\b\p{Lu})$)"_qs);
        const QString stem = heading(column).remove(number);
        return !stem.isEmpty() && stem.front().isLetter() && !holdsDate(heading(column)) ? stem
                                                                                         : heading(column);
    }

    /// Unlike a user name beside a full one, which always come together.
    bool pairsFreely(int one, int other) const {
        QSet<std::pair<QString, QString>> pairs;
        for (const TableRow& row : rows_)
            if (!row[one].isEmpty() && !row[other].isEmpty()) pairs.insert({row[one], row[other]});
        return pairs.size() > std::max(facts_[one].different, facts_[other].different) + 1;
    }

    /// False if a column that is headed otherwise has the same people.
    bool chooseMoreNames(const DutyColumns& columns) {
        if (purpose_ != SheetPurpose::Roster || !list_.names.isOneColumn() || !list_.leave.isEmpty())
            return true;
        const int names = list_.names.first();
        bool hasAll = true;
        for (int column = 0; column < width_; ++column) {
            const ColumnFacts& facts = facts_[column];
            if (taken_.contains(column) || facts.person < 0.3 || heading(column) == heading(names)) continue;
            const bool hasSamePeople = 2 * (facts.texts & facts_[names].texts).size() >= facts.different;
            const bool isOtherRole = std::max(columns.shift, columns.end) >= 0 &&
                                     mayBeWord(Word::Name, heading(column)) && pairsFreely(column, names);
            if (stemOf(column) == stemOf(names) || (hasSamePeople && heading(column).isEmpty()) ||
                isOtherRole)
                list_.moreNames.push_back(column);
            else if (hasSamePeople)
                hasAll = false;
        }
        return hasAll;
    }

    /// One that is headed so, or a few words that tell apart the rows of a date. -1 for none.
    int columnOfPosts(int dates) {
        const int found = firstColumn([&](int column) {
            const ColumnFacts& facts = facts_[column];
            if (mayBeWord(Word::Skills, heading(column)) && facts.code >= 0.3) return true;
            QSet<std::pair<QString, QString>> posts;
            for (const TableRow& row : rows_) posts.insert({row[dates], row[column]});
            return facts.code >= 0.3 && 3 * facts.different <= facts.filled &&
                   2 * posts.size() >= 3 * facts_[dates].different &&
                   10 * facts.filled >= 9 * facts_[dates].filled && !likeness_.isHeading(heading(column)) &&
                   !mayHaveWord(Word::Group, heading(column));
        });
        if (found >= 0) facts_[found].code = 0.7;
        return found;
    }

    bool timesVary(const DutyColumns& columns) const {
        const int code = columns.shift >= 0 ? columns.shift : columns.kind;
        // The times may stand with the dates.
        const auto [starts, ends] = columns.end >= 0 ? std::pair{columns.start, columns.end}
                                                     : std::pair{columns.date, columns.lastDate};
        if (code < 0 || ends < 0 || facts_[starts].roundClocks < 0.9) return false;
        QHash<QString, QHash<std::pair<QTime, QTime>, int>> uses;
        int rows = 0;
        // The first rows may all be of one day or one person.
        const std::span<const TableRow> all(rows_.data(), table_.rows.data() + table_.rows.size());
        for (std::size_t at = 0; at < all.size(); at += 1 + all.size() / 2000) {
            const TableRow& row = all[at];
            const std::optional<QTime> start = timeOfDayIn(row[starts]);
            const std::optional<QTime> end = timeOfDayIn(row[ends]);
            if (!start || !end || row[code].isEmpty() || likeness_.glossary().meaning(row[code])) continue;
            ++uses[row[code]][{*start, *end}];
            ++rows;
        }
        int usual = 0;
        for (const auto& times : std::as_const(uses)) usual += *std::max_element(times.begin(), times.end());
        return 20 * usual < 17 * rows;
    }

    std::vector<DutyColumns> groupsLike(const DutyColumns& first) const {
        std::vector<DutyColumns> groups{first};
        for (int column = first.date + 1;
             column < width_ && startsRowOfDates(first.date) && facts_[column].dates >= 0.5; ++column)
            groups.push_back({.date = column, .shift = first.shift});
        for (int column = first.date + 1; column < width_ && !heading(first.date).isEmpty(); ++column) {
            if (stemOf(column) != stemOf(first.date) || column == first.lastDate) continue;
            const auto moved = [&, by = column - first.date](int own) {
                return own >= 0 && stemOf(own + by) == stemOf(own) ? own + by : own;
            };
            groups.push_back({column, moved(first.lastDate), moved(first.start), moved(first.end),
                              moved(first.shift), moved(first.kind), moved(first.length)});
        }
        return groups;
    }

    const Table& table_;
    const Likeness& likeness_;
    SheetPurpose purpose_;
    ListColumns list_;
    /// The first of the body.
    std::span<const TableRow> rows_;
    int width_ = 0;
    std::vector<ColumnFacts> facts_;
    QSet<int> taken_;
};

}  // namespace

std::optional<ListColumns> findListColumns(const Table& table, const Likeness& likeness,
                                           SheetPurpose purpose) {
    return ColumnFinder(table, likeness, purpose).find();
}

}  // namespace rosterfront
