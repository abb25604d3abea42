// Leave and wishes: what a sheet marks on people's days.
#include <QRegularExpression>

#include "files/import/importers.h"
#include "files/layout/likeness.h"
#include "files/tables/accounting.h"
#include "files/tables/number_cells.h"
#include "workplace/choosing.h"
#include "workplace/marks.h"
#include "workplace/queries.h"
#include "workplace/work_rule.h"

namespace rosterfront {
namespace {

/// What one code does. Without a mark, its days are skipped.
struct MarkChoice {
    QString name;
    std::function<Mark(const RosterSheet::Entry&)> markFor{};
};

/// A line of the table of codes.
Question codeQuestion(const QString& code, int count, const QStringList& options) {
    return {keys::kindOf(code),
            code.isEmpty() ? FileText::tr("Lines that do not say what they are") : code,
            options,
            {},
            CodeFacts{code, count}};
}

/// Previews a run of like days as one line.
void applyChoices(const ImportJob& job, const RosterSheet& sheet, const std::vector<MarkChoice>& choices) {
    Imported& result = job.result;
    const std::vector<std::optional<PersonId>> ids = job.matchPeople(sheet, false);
    std::map<PersonId, Person*> people;
    for (Person& person : result.workplace.people) people[person.id] = &person;

    std::set<PersonId> marked;
    int days = 0;
    const RosterSheet::Entry* last = nullptr;
    QDate runStart;
    for (const RosterSheet::Entry& entry : sheet.entries) {
        if (ids[entry.person] && !choices[entry.code].markFor) entry.place.mark(CellRole::Note);
        if (!ids[entry.person] || !choices[entry.code].markFor) continue;
        Person& person = *people[*ids[entry.person]];
        choices[entry.code].markFor(entry)(person, entry.date);
        marked.insert(person.id);
        ++days;
        if (!last || last->person != entry.person || last->code != entry.code ||
            last->date.addDays(1) != entry.date) {
            runStart = entry.date;
            result.preview.rows.push_back({person.name, {}, choices[entry.code].name});
        }
        if (&entry == &sheet.entries.back() || (&entry)[1].date != entry.date.addDays(1) ||
            (&entry)[1].person != entry.person || (&entry)[1].code != entry.code)
            result.preview.rows.back()[1] = datesText(runStart, entry.date);
        last = &entry;
    }
    result.preview.header = {FileText::tr("Name", "of a person"), FileText::tr("Dates"),
                             FileText::tr("Kind")};
    result.summary = FileText::tr("Days: %1. People: %2.").arg(days).arg(marked.size());
    if (const int missed = countCells(job.tables, CellRole::Missed); missed > 0)
        result.summary += u' ' + FileText::tr("Entries not read: %1.").arg(missed);
}

/// "off", "N", "no nights" and "avoid N".
std::optional<DayWish> wishIn(const QString& code, const Glossary& glossary) {
    static const QRegularExpression gap(uR"([\s!:]+|(?<=不要|避免))"_qs);
    if (code.isEmpty() || folded(code) == u"x" || hasWord(Word::DayOff, code) ||
        glossary.meaning(code) == CodeMeaning{})
        return DayWish{false};
    const QStringList words = code.split(gap, Qt::SkipEmptyParts);
    const bool avoids = code.startsWith(u'!') || std::ranges::any_of(words, [](const QString& word) {
                            return isWord(Word::Avoid, word);
                        });
    for (const QString& word : QStringList{code} + words)
        for (const QString& form : {word, word.chopped(1)})
            if (glossary.isShift(form) && (form == word || word.endsWith(u's')))
                return DayWish{!avoids, glossary.meaning(form).value().work.shift()};
    return {};
}

}  // namespace

void importLeave(const ImportJob& job) {
    const RosterSheet sheet = job.readSheet(SheetPurpose::Leave);
    const Workplace& workplace = job.result.workplace;
    const Glossary glossary(workplace);
    const std::vector<AbsenceKind> kinds = workplace.absenceKinds;
    enum Answer { Skip, Unavailable, NewKind, FirstKind };
    QStringList options{FileText::tr("Skip"), FileText::tr("Unavailable"),
                        FileText::tr("A new kind of absence")};
    for (const AbsenceKind& kind : kinds) options << codeAndName(kind);

    // The other kinds credit nothing on a day that is not a usual one.
    const bool hasWeekends = std::ranges::count(kinds, Credit::Fixed, &AbsenceKind::credit) > 0 &&
                             std::ranges::any_of(sheet.entries, [&](const RosterSheet::Entry& entry) {
                                 return isWeekend(workplace, weekdayOf(entry.date));
                             });
    const bool weekendsAreUnpaid =
        hasWeekends && job.inquiry.ask({keys::weekends,
                                        FileText::tr("Leave at a weekend"),
                                        {FileText::tr("Counts like any other day"),
                                         FileText::tr("Is only unavailable, with no paid hours")},
                                        0}) == 1;
    std::vector<MarkChoice> choices;
    const std::vector<int> counts = cellsByCode(sheet);
    for (const QString& code : sheet.codes.texts()) {
        const CodeNote note = code.isEmpty() || isTick(code)
                                  ? CodeNote{CodeNote::Kind::Absence, {}, {}, Word::AnnualLeave}
                                  : sheet.legend.guess(code, sheet.codes.texts());
        Question question = codeQuestion(code, counts[choices.size()], options);
        const auto choose = [&](AbsenceKindId id) {
            question.answer = FirstKind + (findById(kinds, id) - kinds.data());
        };
        const std::optional<CodeMeaning> meaning = glossary.meaning(code);
        question.answer =
            note.kind == CodeNote::Kind::Absence || note.kind == CodeNote::Kind::Unknown || sheet.isList
                ? NewKind
                : Skip;
        if (question.code) question.code->isGuess = !meaning && note.kind != CodeNote::Kind::Absence;
        if (const AbsenceKind* usual = usualKindOf(workplace, note); usual && findById(kinds, usual->id))
            choose(usual->id);
        if (meaning && !code.isEmpty())
            question.answer = sheet.isList && meaning == CodeMeaning{} ? Unavailable : Skip;
        if (isWord(Word::Unavailable, code)) question.answer = Unavailable;
        if (meaning && meaning->absence) choose(*meaning->absence);

        const int answer = job.inquiry.ask(question);
        if (answer != NewKind && !job.inquiry.given(question.key).isEmpty())
            job.remember(question.key, options[answer]);
        const Mark mark =
            answer >= FirstKind ? absenceMark(workplace, kinds[answer - FirstKind].id)
            : answer == NewKind
                ? absenceMark(workplace,
                              job.addAbsenceKind(code.isEmpty() ? FileText::tr("Leave") : code, note))
                : unavailableMark();
        MarkChoice& choice = choices.emplace_back(MarkChoice{answer == NewKind ? code : options[answer]});
        if (answer != Skip)
            choice.markFor = [&, mark](const RosterSheet::Entry& entry) {
                return weekendsAreUnpaid && isWeekend(workplace, weekdayOf(entry.date)) ? unavailableMark()
                                                                                        : mark;
            };
    }
    applyChoices(job, sheet, choices);
}

void importWishes(const ImportJob& job) {
    const RosterSheet sheet = job.readSheet(SheetPurpose::Wishes);
    const Glossary glossary(job.result.workplace);
    QStringList options{FileText::tr("Skip"), FileText::tr("A wish to be off"),
                        FileText::tr("A wish to work")};
    std::vector<DayWish> wishes{{false}, {true}};
    for (const ShiftType& shift : job.result.workplace.shifts) {
        options << FileText::tr("A wish for %1").arg(codeAndName(shift))
                << FileText::tr("A wish to avoid %1").arg(codeAndName(shift));
        wishes.insert(wishes.end(), {{true, shift.id}, {false, shift.id}});
    }
    const NumberCells numbers(*sheet.header.table);
    const int weights = sheet.isList ? sheet.header.header->columnOf(Word::Weight) : -1;

    std::vector<MarkChoice> choices;
    const std::vector<int> counts = cellsByCode(sheet);
    for (const QString& code : sheet.codes.texts()) {
        Question question = codeQuestion(code, counts[choices.size()], options);
        if (const std::optional<DayWish> wish = wishIn(code, glossary))
            question.answer = 1 + (std::ranges::find(wishes, *wish) - wishes.begin());
        const int answer = job.inquiry.ask(question);
        job.remember(question.key, job.inquiry.given(question.key));
        MarkChoice& choice = choices.emplace_back(MarkChoice{options[answer]});
        if (answer == 0) continue;
        choice.markFor = [&, answer](const RosterSheet::Entry& entry) {
            DayWish wish = wishes[answer - 1];
            const CellPlace& place = entry.place;
            if (const QString weight = (*place.row)[weights];
                !weight.isEmpty() && place.table == sheet.header.table)
                wish.weight = qRound(numbers.read(*place.row, (*place.header)[weights], weight,
                                                  FileText::tr("The weight"), mostRuleWeight));
            return wishMark(wish);
        };
    }
    applyChoices(job, sheet, choices);
}

}  // namespace rosterfront
