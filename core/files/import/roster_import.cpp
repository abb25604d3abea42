#include "files/import/code_table.h"
#include "files/import/importers.h"
#include "files/tables/accounting.h"
#include "workplace/assignments.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// People times days.
constexpr qint64 mostImportedCells = 10'000'000;

class RosterImport {
public:
    explicit RosterImport(const ImportJob& job)
        : job_(job), workplace_(job.result.workplace), sheet_(job.readSheet(SheetPurpose::Roster)) {}

    void run() {
        dropEmptyEnds();
        if (sheet_.people.size() * (first_.daysTo(last_) + 31) > mostImportedCells)
            throw InputError(job_.tables.front().file, {},
                             FileText::tr("The table has more than %1 cells.").arg(mostImportedCells));
        // A list leaves out the days on which nobody works.
        for (QDate date = first_; sheet_.isList && date <= last_; date = date.addDays(1))
            sheet_.dates.insert(date);
        collectRows();
        learnFromCompounds();
        store();
        describe();
    }

private:
    struct Cell {
        CodeMeaning meaning{};
        /// That gave it.
        const Table* table = nullptr;
    };
    using Row = std::vector<Cell>;

    /// A sheet for the whole year is filled in as the year goes.
    void dropEmptyEnds() {
        const auto [first, last] = std::ranges::minmax(sheet_.entries, {}, &RosterSheet::Entry::date);
        const DateRange filled{monthAround(first.date).first, monthAround(last.date).last()};
        if (std::erase_if(sheet_.dates, [&](QDate date) { return !filled.contains(date); }) > 0)
            job_.result.notices << FileText::tr(
                                       "The months before %1 and after %2 are empty, and are left out.")
                                       .arg(datesText(filled.first, filled.first),
                                            datesText(filled.last, filled.last));
        first_ = *sheet_.dates.begin();
        last_ = *sheet_.dates.rbegin();
        job_.result.dates = {first_, last_};
    }

    /// Whoever worked in a new post holds it, and the pairs of duties that were worked are allowed.
    void learnFromCompounds() {
        std::vector<Assignment> offered = offeredAssignments(workplace_);
        for (const auto& [person, row] : rows_) {
            for (const auto& [cell, table] : row) {
                if (cell.work.isPlain()) continue;
                const std::vector<Stint> stints = stintsInOrder(workplace_, cell.work);
                for (const Stint& stint : stints)
                    if (stint.post && codes_.isNewPost(*stint.post))
                        findById(workplace_.people, person)->skills.insert(*stint.post);
                const Assignment pair = Assignment::of({{stints.front().shift}, {stints.back().shift}});
                if (stints.size() < 2 || std::ranges::count(offered, pair) > 0) continue;
                offered.push_back(pair);
                workplace_.rules.push_back({.form = Form::SecondDuty,
                                            .shifts = ShiftChoice::only(stints[0].shift),
                                            .secondShifts = ShiftChoice::only(stints[1].shift)});
                job_.result.notices
                    << FileText::tr("A new rule allows %1 on one date.").arg(inQuotes(codeOf({pair})));
            }
        }
    }

    QString codeOf(const CodeMeaning& meaning) const {
        if (meaning.absence) return findById(workplace_.absenceKinds, *meaning.absence)->code;
        return rosterfront::codeOf(workplace_, meaning.work);
    }

    void collectRows() {
        const std::vector<std::optional<PersonId>> people = job_.matchPeople(sheet_, true);
        for (const std::optional<PersonId>& person : people)
            if (person) rows_.try_emplace(*person, first_.daysTo(last_) + 1);
        for (const RosterSheet::Entry& entry : sheet_.entries) {
            const std::optional<CodeMeaning>& meaning = codes_[entry.code];
            const std::optional<PersonId>& person = people[entry.person];
            if (!meaning) entry.place.mark(CellRole::Missed);
            if (!person || !meaning || meaning == CodeMeaning{}) continue;
            Cell& cell = rows_[*person][first_.daysTo(entry.date)];
            if (cell.meaning == CodeMeaning{})
                cell = {*meaning, entry.place.table};
            else if (cell.meaning != meaning && !(meaning->work != noShift && meaning->work.isPlain() &&
                                                  cell.meaning.work.includes(meaning->work.shift())))
                cell.meaning = whichOf(cell, *meaning, entry);
        }
    }

    /// A new workplace has no rules to go by, so one answer settles all such dates. Another sheet with other
    /// duties is more often an old copy than a second roster.
    CodeMeaning whichOfNew(const Cell& earlier, std::optional<Assignment> both,
                           const RosterSheet::Entry& later) {
        const bool hasRoom =
            both && (std::ranges::count(pairs_, *both) > 0 ||
                     std::ssize(pairs_) + std::ssize(workplace_.shifts) < mostShiftKinds - 20);
        if (hasRoom && job_.inquiry.ask({keys::twoDuties,
                                         FileText::tr("Where someone has two duties on a date"),
                                         {FileText::tr("Both count"), FileText::tr("The first counts")},
                                         int{earlier.table != later.place.table}}) == 0) {
            if (std::ranges::count(pairs_, *both) == 0) pairs_.push_back(*both);
            return {*both};
        }
        later.place.mark(CellRole::Missed);
        return earlier.meaning;
    }

    CodeMeaning whichOf(const Cell& earlier, const CodeMeaning& meaning, const RosterSheet::Entry& later) {
        std::vector meanings{earlier.meaning, meaning};
        const std::optional<Assignment> both = bothOf(earlier.meaning.work, meaning.work);
        if (both && std::ranges::count(offered_, *both) > 0) return {*both};
        if (job_.kind == ImportKind::NewWorkplace || !job_.inquiry.given(keys::twoDuties).isEmpty())
            return whichOfNew(earlier, both, later);
        if (both) meanings.push_back({*both});
        const QString& name = sheet_.people[later.person];
        QStringList codes;
        for (const CodeMeaning& option : meanings)
            codes << (codes.size() < 2 ? codeOf(option) : FileText::tr("Both"));
        return meanings[job_.inquiry.ask(
            {u"both %1 %2 %3"_qs.arg(name, later.date.toString(Qt::ISODate), codes.first(2).join(u' ')),
             FileText::tr("%1 is listed twice on %2. Keep").arg(name, localDate(later.date)), codes})];
    }

    void noteGaps(const Period& period, const StoredRoster& roster, qsizetype dates) const {
        if (std::ranges::all_of(roster, [&](const auto& row) {
                return std::ranges::count(row.second, noShift) == period.days;
            }))
            job_.result.notices << FileText::tr("%1 has no duties.").arg(periodTitle(period));
        else if (!period.roster && dates < period.days && (period.first < first_ || last_ < period.last()))
            job_.result.notices << FileText::tr(
                                       "The sheet has only a part of %1. Its other days are left empty.")
                                       .arg(periodTitle(period));
    }

    void store() {
        for (QDate date : sheet_.dates) addPeriodAround(workplace_, date);
        for (Period& period : workplace_.periods) {
            const auto dates = entriesWithin(sheet_.dates, {period.first, period.last()});
            if (dates.begin() == dates.end()) continue;
            StoredRoster roster = period.roster.value_or(StoredRoster{});
            for (const auto& [person, row] : rows_) {
                std::vector<Assignment>& cells = roster[person];
                cells.resize(period.days);
                for (QDate date : dates)
                    cells[period.first.daysTo(date)] = row[first_.daysTo(date)].meaning.work;
            }
            noteGaps(period, roster, std::distance(dates.begin(), dates.end()));
            if (period.roster == roster) continue;
            if (period.roster)
                job_.result.notices.prepend(
                    FileText::tr("%1 has a roster. The cells that are imported replace its own.")
                        .arg(periodTitle(period)));
            period.roster = std::move(roster);
            period.edited = true;
        }
        for (Person& person : workplace_.people) {
            const auto row = rows_.find(person.id);
            for (std::size_t day = 0; row != rows_.end() && day < row->second.size(); ++day)
                if (const auto absence = row->second[day].meaning.absence)
                    absenceMark(workplace_, *absence)(person, first_.addDays(static_cast<qint64>(day)));
        }
    }

    void describe() const {
        Imported& result = job_.result;
        result.show = first_.addDays(first_.daysTo(last_) / 2);
        for (const auto& [person, row] : rows_)
            for (const Cell& cell : row) result.duties += static_cast<int>(cell.meaning.work.stints().size());
        if (result.duties == 0)
            result.doubts << FileText::tr(
                "It has no duties. A list of leave is imported as leave, into a workplace that has its "
                "people.");
        result.summary = FileText::tr("%1. People: %2. %3 of %4 duties read.")
                             .arg(datesText(first_, last_))
                             .arg(rows_.size())
                             .arg(result.duties)
                             .arg(result.duties + countCells(job_.tables, CellRole::Missed));
        result.preview.header << FileText::tr("Name", "of a person");
        for (QDate date : sheet_.dates)
            result.preview.header << QLocale().toString(date, FileText::tr("ddd\nd MMM", "date format"));
        const std::vector<QString> labels = personLabels(workplace_);
        for (std::size_t at = 0; at < labels.size(); ++at) {
            const auto row = rows_.find(workplace_.people[at].id);
            if (row == rows_.end()) continue;
            QStringList& line = result.preview.rows.emplace_back(labels[at]);
            for (QDate date : sheet_.dates) line << codeOf(row->second[first_.daysTo(date)].meaning);
        }
    }

    const ImportJob& job_;
    Workplace& workplace_;
    RosterSheet sheet_;
    const std::vector<Assignment> offered_ = offeredAssignments(workplace_);
    const CodeTable codes_{job_, sheet_};
    /// Of duties, that this import has joined.
    std::vector<Assignment> pairs_;
    QDate first_;
    QDate last_;
    /// From the first date.
    std::map<PersonId, Row> rows_;
};

}  // namespace

void importRoster(const ImportJob& job) {
    RosterImport(job).run();
}

}  // namespace rosterfront
