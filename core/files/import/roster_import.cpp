#include "files/codes/compound_codes.h"
#include "files/import/importers.h"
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
        learnFromCompounds();
        store();
        describe();
    }

private:
    using Row = std::vector<CodeMeaning>;

    void chooseMeanings() {
        for (const QString& code : sheet_.codes.texts()) {
            const std::optional<CodeMeaning> compound =
                glossary_.meaning(code) ? std::nullopt : compoundMeaning(code);
            meanings_.push_back(compound ? *compound : meaningOf(code));
        }
    }

    std::optional<CodeMeaning> compoundMeaning(const QString& code) {
        const std::vector<SpeltDuty> duties = dutiesSpeltIn(code, sheet_.codes.texts());
        if (duties.empty() || sheet_.legend.noteOn(code).kind != CodeNote::Kind::Unknown) return {};
        if (!splitsCodes_)
            splitsCodes_ = job_.inquiry.ask({u"compound codes"_qs,
                                             FileText::tr("Codes such as %1 are").arg(inQuotes(code)),
                                             {FileText::tr("Two duties, or a shift and its post"),
                                              FileText::tr("Codes of their own")},
                                             0}) == 0;
        if (splitsCodes_ != true) return {};
        std::vector<Stint> stints;
        for (const auto& [shift, post] : duties) {
            const Assignment plain = meaningOf(shift).work;
            if (plain == noShift || std::ranges::count(stints, plain.shift(), &Stint::shift) > 0) return {};
            stints.push_back({plain.shift(), post.isEmpty() ? std::nullopt : std::optional(postNamed(post))});
        }
        return CodeMeaning{Assignment::of(stints)};
    }

    SkillId postNamed(const QString& name) {
        for (const Skill& skill : workplace_.skills)
            if (folded(skill.name) == folded(name)) return skill.id;
        workplace_.skills.push_back({.id = freshSkillId(workplace_), .name = name, .isPost = true});
        return workplace_.skills.back().id;
    }

    CodeMeaning meaningOf(const QString& code) {
        if (settled_.contains(folded(code))) return settled_[folded(code)];
        if (const std::optional<CodeMeaning> plain = glossary_.meaning(code)) return *plain;
        enum Answer { DayOff, NewShift, NewAbsence, FirstKnown };
        const CodeNote note = sheet_.legend.guess(code, sheet_.codes.texts());
        const ShiftTimes times = note.times.value_or(ShiftTimes{});
        Question question{u"code "_qs + folded(code),
                          note.name.isEmpty() || note.name == code
                              ? FileText::tr("The code %1 is").arg(inQuotes(code))
                              : FileText::tr("The code %1 (%2) is").arg(inQuotes(code), note.name.left(60)),
                          {FileText::tr("A day off"),
                           FileText::tr("A new shift, %1").arg(timesText(times.start, times.end)),
                           FileText::tr("A new kind of absence")}};
        std::vector<CodeMeaning> known;
        const auto offer = [&](const auto& coded, CodeMeaning meaning) {
            question.options << codeAndName(coded);
            known.push_back(meaning);
        };
        for (const ShiftType& shift : before_.shifts) offer(shift, {shift.id});
        for (const AbsenceKind& kind : before_.absenceKinds) offer(kind, {noShift, kind.id});
        const auto choose = [&](CodeMeaning meaning) {
            question.answer = FirstKnown + (std::ranges::find(known, meaning) - known.begin());
        };
        if (note.kind == CodeNote::Kind::DayOff) question.answer = DayOff;
        if (note.kind == CodeNote::Kind::Work) question.answer = NewShift;
        if (note.kind == CodeNote::Kind::Absence) question.answer = NewAbsence;
        if (const AbsenceKind* usual = usualKindOf(before_, note)) choose({noShift, usual->id});
        if (note.kind == CodeNote::Kind::Work && glossary_.isShift(note.name))
            choose({glossary_.meaning(note.name).value().work.shift()});

        const int answer = job_.inquiry.ask(question);
        const QString spelt = code.size() <= 3 ? code.toUpper() : code;
        return settled_[folded(code)] = answer >= FirstKnown ? known[answer - FirstKnown]
                                        : answer == NewShift ? CodeMeaning{job_.addShift(spelt, note)}
                                        : answer == NewAbsence
                                            ? CodeMeaning{noShift, job_.addAbsenceKind(spelt, note)}
                                            : CodeMeaning{};
    }

    /// Whoever worked in a new post holds it, and the pairs of duties that were worked are allowed.
    void learnFromCompounds() {
        std::vector<Assignment> offered = offeredAssignments(workplace_);
        for (const auto& [person, row] : rows_) {
            for (const CodeMeaning& cell : row) {
                if (cell.work.isPlain()) continue;
                const std::vector<Stint> stints = stintsInOrder(workplace_, cell.work);
                for (const Stint& stint : stints)
                    if (stint.post && !findById(before_.skills, *stint.post))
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
            const CodeMeaning& meaning = meanings_[entry.code];
            if (!people[entry.person] || meaning == CodeMeaning{}) continue;
            CodeMeaning& cell = rows_[*people[entry.person]][first_.daysTo(entry.date)];
            if (cell != meaning) cell = cell == CodeMeaning{} ? meaning : whichOf(cell, entry);
        }
    }

    CodeMeaning whichOf(const CodeMeaning& earlier, const RosterSheet::Entry& later) const {
        std::vector meanings{earlier, meanings_[later.code]};
        if (const std::optional<Assignment> both = bothOf(earlier.work, meanings[1].work)) {
            if (std::ranges::count(offered_, *both) > 0) return {*both};
            meanings.push_back({*both});
        }
        const QString& name = sheet_.people[later.person];
        QStringList codes;
        for (const CodeMeaning& meaning : meanings)
            codes << (codes.size() < 2 ? codeOf(meaning) : FileText::tr("Both"));
        return meanings[job_.inquiry.ask(
            {u"both %1 %2 %3"_qs.arg(name, later.date.toString(Qt::ISODate), codes.first(2).join(u' ')),
             FileText::tr("%1 is listed twice on %2. Keep").arg(name, localDate(later.date)), codes})];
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
                for (QDate date : dates) cells[period.first.daysTo(date)] = row[first_.daysTo(date)].work;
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
    /// As it was, so that a code that this import adds is not taken for another.
    const Workplace before_{
        .shifts = workplace_.shifts, .skills = workplace_.skills, .absenceKinds = workplace_.absenceKinds};
    const Glossary glossary_{before_};
    const std::vector<Assignment> offered_ = offeredAssignments(workplace_);
    QHash<QString, CodeMeaning> settled_;
    std::optional<bool> splitsCodes_;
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
