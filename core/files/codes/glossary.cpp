#include "files/codes/glossary.h"

#include "files/file_text.h"
#include "files/tables/date_spelling.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

QString sortedWords(const QString& name) {
    QStringList words = folded(name).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts);
    words.sort();
    return words.join(u' ');
}

}  // namespace

Glossary::Glossary(const Workplace& workplace) {
    const std::vector<QString> labels = personLabels(workplace);
    for (std::size_t at = 0; at < labels.size(); ++at) {
        labels_.add(labels[at], workplace.people[at].id);
        foldedLabels_.add(folded(labels[at]), workplace.people[at].id);
        reorderedLabels_.add(sortedWords(labels[at]), workplace.people[at].id);
    }
    const auto add = [this](const auto& coded, const CodeMeaning& meaning) {
        codes_.add(coded.code, meaning);
        foldedCodes_.add(folded(coded.code), meaning);
        names_.add(folded(coded.name), meaning);
    };
    for (const ShiftType& shift : workplace.shifts) {
        add(shift, {shift.id});
        times_.add(timesText(shift.times.initial.start, shift.times.initial.end), {shift.id});
        for (const auto& [date, times] : shift.times.changes)
            times_.add(timesText(times.start, times.end), {shift.id});
        shiftCodes_ << shift.code;
    }
    for (const Skill& skill : workplace.skills)
        if (skill.isPost) posts_.add(folded(skill.name), skill.id);
    for (const AbsenceKind& kind : workplace.absenceKinds) add(kind, {noShift, kind.id});
}

std::optional<PersonId> Glossary::person(const QString& label) const {
    if (const auto exact = labels_.find(label)) return exact;
    if (const auto anyCase = foldedLabels_.find(folded(label))) return anyCase;
    return reorderedLabels_.find(sortedWords(label));
}

std::optional<Stint> Glossary::stintIn(const QString& text) const {
    const auto shiftIn = [this](const QString& part) {
        return plainMeaning(part.trimmed()).value_or(CodeMeaning{}).work.shift();
    };
    if (const ShiftId shift = shiftIn(text); shift != noShift) return Stint{shift};
    // Codes and names may have the signs in them, so each place is tried.
    for (qsizetype slash = text.indexOf(u'/'); slash >= 0; slash = text.indexOf(u'/', slash + 1))
        if (const auto post = posts_.find(folded(text.mid(slash + 1).trimmed()));
            post && shiftIn(text.left(slash)) != noShift)
            return Stint{shiftIn(text.left(slash)), post};
    return {};
}

std::optional<CodeMeaning> Glossary::meaning(const QString& cell) const {
    constexpr int longestCompound = 200;
    if (const auto named = namedMeaning(cell)) return named;
    if (cell.size() > longestCompound || (!cell.contains(u'+') && !cell.contains(u'/')))
        return plainMeaning(cell);
    for (qsizetype plus = cell.indexOf(u'+'); plus >= 0; plus = cell.indexOf(u'+', plus + 1)) {
        const std::optional<Stint> one = stintIn(cell.left(plus));
        const std::optional<Stint> other = stintIn(cell.mid(plus + 1));
        if (one && other && one->shift != other->shift) return CodeMeaning{Assignment::of({*one, *other})};
    }
    if (const std::optional<Stint> stint = stintIn(cell)) return CodeMeaning{Assignment::of({*stint})};
    return plainMeaning(cell);
}

std::optional<CodeMeaning> Glossary::namedMeaning(const QString& cell) const {
    if (const auto exact = codes_.find(cell)) return exact;
    for (const auto* index : {&foldedCodes_, &names_})
        if (const auto found = index->find(folded(cell))) return found;
    return {};
}

std::optional<CodeMeaning> Glossary::plainMeaning(const QString& cell) const {
    if (const auto named = namedMeaning(cell)) return named;
    if (meansDayOff(cell) || isWord(Word::DayOff, cell)) return CodeMeaning{};
    if (isWord(Word::DayShift, cell)) return codes_.find(u"D"_qs);
    if (isWord(Word::NightShift, cell)) return codes_.find(u"N"_qs);
    const auto times = timesIn(cell);
    return times ? times_.find(timesText(times->first, times->second)) : std::nullopt;
}

QString Glossary::unknownCode(const QString& cell) const {
    if (cell.size() > 1 && cell.startsWith(u'='))
        return FileText::tr(
                   "The formula %1 has no stored result. Open the file in a spreadsheet, and save it again.")
            .arg(inQuotes(cell));
    return FileText::tr("The shift code %1 is unknown. The codes are %2, and OFF.")
        .arg(inQuotes(cell), shiftCodes_.join(u", "));
}

}  // namespace rosterfront
