#include "files/import/importers.h"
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
        first_ = *sheet_.dates.begin();
        last_ = *sheet_.dates.rbegin();
        if (sheet_.people.size() * (first_.daysTo(last_) + 31) > mostImportedCells)
            throw InputError(job_.tables.front().file, {},
                             FileText::tr("The table has more than %1 cells.").arg(mostImportedCells));
        // A list leaves out the days on which nobody works.
        for (QDate date = first_; sheet_.isList && date <= last_; date = date.addDays(1))
            sheet_.dates.insert(date);
        chooseMeanings();
        collectRows();
        store();
        describe();
    }

private:
    using Row = std::vector<CodeMeaning>;

    void chooseMeanings() {
        const Workplace before{.shifts = workplace_.shifts, .absenceKinds = workplace_.absenceKinds};
        const Glossary glossary(before);
        enum Answer { DayOff, NewShift, NewAbsence, FirstKnown };
        std::vector<CodeMeaning> known;
        QStringList options{FileText::tr("A day off"), {}, FileText::tr("A new kind of absence")};
        const auto offer = [&](const auto& coded, CodeMeaning meaning) {
            options << codeAndName(coded);
            known.push_back(meaning);
        };
        for (const ShiftType& shift : before.shifts) offer(shift, {shift.id});
        for (const AbsenceKind& kind : before.absenceKinds) offer(kind, {noShift, kind.id});

        QHash<QString, CodeMeaning> settled;
        for (const QString& code : sheet_.codes.texts()) {
            const std::optional<CodeMeaning> plain =
                settled.contains(folded(code)) ? settled[folded(code)] : glossary.meaning(code);
            if (plain) {
                meanings_.push_back(*plain);
                continue;
            }
            const CodeNote note = sheet_.legend.guess(code, sheet_.codes.texts());
            const ShiftTimes times = note.times.value_or(ShiftTimes{});
            options[NewShift] = FileText::tr("A new shift, %1").arg(timesText(times.start, times.end));
            Question question{
                u"code "_qs + folded(code),
                note.name.isEmpty() || note.name == code
                    ? FileText::tr("The code %1 is").arg(inQuotes(code))
                    : FileText::tr("The code %1 (%2) is").arg(inQuotes(code), note.name.left(60)),
                options};
            const auto choose = [&](CodeMeaning meaning) {
                question.answer = FirstKnown + (std::ranges::find(known, meaning) - known.begin());
            };
            if (note.kind == CodeNote::Kind::DayOff) question.answer = DayOff;
            if (note.kind == CodeNote::Kind::Work) question.answer = NewShift;
            if (note.kind == CodeNote::Kind::Absence) question.answer = NewAbsence;
            if (const AbsenceKind* usual = usualKindOf(before, note)) choose({noShift, usual->id});
            if (note.kind == CodeNote::Kind::Work && glossary.isShift(note.name))
                choose(glossary.meaning(note.name).value());

            const int answer = job_.inquiry.ask(question);
            const QString spelt = code.size() <= 3 ? code.toUpper() : code;
            meanings_.push_back(answer >= FirstKnown ? known[answer - FirstKnown]
                                : answer == NewShift ? CodeMeaning{job_.addShift(spelt, note)}
                                : answer == NewAbsence
                                    ? CodeMeaning{noShift, job_.addAbsenceKind(spelt, note)}
                                    : CodeMeaning{});
            settled[folded(code)] = meanings_.back();
        }
    }

    QString codeOf(const CodeMeaning& meaning) const {
        if (meaning.absence) return findById(workplace_.absenceKinds, *meaning.absence)->code;
        return meaning.shift == noShift ? QString() : findById(workplace_.shifts, meaning.shift)->code;
    }

    void collectRows() {
        const std::vector<std::optional<PersonId>> people = job_.matchPeople(sheet_, true);
        for (const std::optional<PersonId>& person : people)
            if (person) rows_.try_emplace(*person, first_.daysTo(last_) + 1);
        for (const RosterSheet::Entry& entry : sheet_.entries) {
            const CodeMeaning& meaning = meanings_[entry.code];
            if (!people[entry.person] || meaning == CodeMeaning{}) continue;
            CodeMeaning& cell = rows_[*people[entry.person]][first_.daysTo(entry.date)];
            if (cell == CodeMeaning{} || (cell != meaning && !keepsEarlier(cell, entry))) cell = meaning;
        }
    }

    bool keepsEarlier(const CodeMeaning& earlier, const RosterSheet::Entry& later) const {
        const QString& name = sheet_.people[later.person];
        const QStringList both{codeOf(earlier), codeOf(meanings_[later.code])};
        return job_.inquiry.ask(
                   {u"both %1 %2 %3"_qs.arg(name, later.date.toString(Qt::ISODate), both.join(u' ')),
                    FileText::tr("%1 is listed twice on %2. Keep").arg(name, localDate(later.date)), both}) ==
               0;
    }

    void store() {
        for (QDate date : sheet_.dates) addPeriodAround(workplace_, date);
        for (Period& period : workplace_.periods) {
            const auto dates = entriesWithin(sheet_.dates, {period.first, period.last()});
            if (dates.begin() == dates.end()) continue;
            StoredRoster roster = period.roster.value_or(StoredRoster{});
            for (const auto& [person, row] : rows_) {
                std::vector<ShiftId>& cells = roster[person];
                cells.resize(period.days);
                for (QDate date : dates) cells[period.first.daysTo(date)] = row[first_.daysTo(date)].shift;
            }
            if (period.roster == roster) continue;
            if (period.roster)
                job_.result.notices.prepend(
                    FileText::tr("%1 has a roster. The cells that are imported replace its own.")
                        .arg(periodTitle(period)));
            period.roster = std::move(roster);
            period.edited = true;
            period.published = false;
        }
        for (Person& person : workplace_.people) {
            const auto row = rows_.find(person.id);
            for (std::size_t day = 0; row != rows_.end() && day < row->second.size(); ++day)
                if (const auto absence = row->second[day].absence)
                    absenceMark(workplace_, *absence)(person, first_.addDays(static_cast<qint64>(day)));
        }
    }

    void describe() const {
        Imported& result = job_.result;
        result.show = first_.addDays(first_.daysTo(last_) / 2);
        result.summary = FileText::tr("%1. People: %2.").arg(datesText(first_, last_)).arg(rows_.size());
        result.preview.header << FileText::tr("Name", "of a person");
        for (QDate date : sheet_.dates)
            result.preview.header << QLocale().toString(date, FileText::tr("ddd\nd MMM", "date format"));
        const std::vector<QString> labels = personLabels(workplace_);
        for (std::size_t at = 0; at < labels.size(); ++at) {
            const auto row = rows_.find(workplace_.people[at].id);
            if (row == rows_.end()) continue;
            QStringList& line = result.preview.rows.emplace_back(labels[at]);
            for (QDate date : sheet_.dates) line << codeOf(row->second[first_.daysTo(date)]);
        }
    }

    const ImportJob& job_;
    Workplace& workplace_;
    RosterSheet sheet_;
    QDate first_;
    QDate last_;
    /// By the sheet's codes.
    std::vector<CodeMeaning> meanings_;
    /// From the first date.
    std::map<PersonId, Row> rows_;
};

}  // namespace

void importRoster(const ImportJob& job) {
    RosterImport(job).run();
}

}  // namespace rosterfront
