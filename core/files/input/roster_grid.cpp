#include "files/input/roster_grid.h"

#include "files/layout/fit.h"
#include "files/tables/accounting.h"

namespace rosterfront {

RosterGrid::RosterGrid(const QString& path, const Workplace& workplace, DateRange wanted,
                       QStringList& notices)
    : tables_(readTables(path, notices)), wanted_(wanted) {
    const Glossary glossary(workplace);
    sheet_ = readRosterSheet(tables_, {glossary, {wanted}, SheetPurpose::Roster, notices, notices});
    for (const Table& table : tables_) noteUnused(table, notices);
    if (std::ranges::any_of(sheet_.dates, [&](QDate date) { return !wanted.contains(date); }))
        notices << FileText::tr("%1: skipped the dates that are not from %2 to %3.")
                       .arg(path, wanted.first.toString(Qt::ISODate), wanted.last.toString(Qt::ISODate));

    std::vector<std::optional<PersonId>> people;
    for (const QString& label : sheet_.people.texts())
        if (const auto person = people.emplace_back(glossary.person(label))) listed_.insert(*person);
    std::vector<std::optional<CodeMeaning>> meanings;
    meanings.reserve(sheet_.codes.size());
    for (int code = 0; code < sheet_.codes.size(); ++code)
        meanings.push_back(meaningOf(code, glossary, notices));

    for (const auto& [person, code, date, place] : sheet_.entries) {
        if (!wanted.contains(date)) continue;
        if (!people[person] && place.row->isHidden)
            notices << place.table->skippedAsHidden(*place.row);
        else if (!people[person])
            strangers_.insert(person);
        else if (!meanings[code])
            throw place.error(glossary.unknownCode(sheet_.codes[code]));
        else
            cells_.push_back({place, *people[person], date, meanings[code]->work});
    }
    notices.removeDuplicates();
}

std::optional<CodeMeaning> RosterGrid::meaningOf(int code, const Glossary& glossary,
                                                 QStringList& notices) const {
    if (const std::optional<CodeMeaning> known = glossary.meaning(sheet_.codes[code])) return known;
    const CodeNote note = sheet_.legend.noteOn(sheet_.codes[code]);
    if (note.kind != CodeNote::Kind::DayOff && note.kind != CodeNote::Kind::Absence) return {};
    notices << FileText::tr("%1: by its legend, %2 is %3, and counts as a day off.")
                   .arg(tables_.front().file, inQuotes(sheet_.codes[code]), inQuotes(note.name));
    return CodeMeaning{};
}

QDate RosterGrid::firstDate() const {
    const auto first = sheet_.dates.lower_bound(wanted_.first);
    return first != sheet_.dates.end() && wanted_.contains(*first) ? *first : QDate();
}

void RosterGrid::requireDates(DateRange dates) const {
    if (sheet_.isList && (sheet_.dates.empty() || firstDate().isValid())) return;
    for (QDate date = dates.first; date <= dates.last; date = date.addDays(1)) {
        if (sheet_.dates.contains(date)) continue;
        QString cause = FileText::tr("The date %1 is missing. Every date up to %2 is needed.")
                            .arg(date.toString(Qt::ISODate), dates.last.toString(Qt::ISODate));
        if (!sheet_.dates.empty())
            cause += u' ' + FileText::tr("The file's dates were read as %1 to %2.")
                                .arg(sheet_.dates.begin()->toString(Qt::ISODate),
                                     sheet_.dates.rbegin()->toString(Qt::ISODate));
        throw sheet_.header.table->error(*sheet_.header.row, {}, cause);
    }
}

void RosterGrid::noteStrangers(QStringList& notices) const {
    for (int stranger : strangers_)
        notices << FileText::tr("%1: skipped %2, who is not among the staff.")
                       .arg(tables_.front().file, inQuotes(sheet_.people[stranger]));
}

void RosterGrid::refuseStrangers() const {
    if (strangers_.empty()) return;
    const QString name = sheet_.people[*strangers_.begin()];
    throw sheet_.people.firstPlace(*strangers_.begin())
        .error(name.isEmpty() ? FileText::tr("The name is missing.")
                              : FileText::tr("%1 is not among the staff. Correct the name, or remove it.")
                                    .arg(inQuotes(name)));
}

}  // namespace rosterfront
