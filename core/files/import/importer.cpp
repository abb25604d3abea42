#include "files/import/importers.h"
#include "files/import/sheet_memory.h"
#include "files/require_valid.h"
#include "files/tables/accounting.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

/// What is hidden has mostly been put out of use, such as a leaver or the days past a month's end.
void leaveOutWhatIsHidden(Tables& tables, Inquiry& inquiry, QStringList& notices) {
    if (std::ranges::none_of(tables, hasHiddenCells) ||
        inquiry.ask({keys::hidden,
                     FileText::tr("Hidden rows and columns"),
                     {FileText::tr("Are left out"), FileText::tr("Are read too")},
                     0}) == 1)
        return;
    const QString file = tables.front().file;
    for (Table& table : tables)
        if (hasHiddenCells(table)) leaveOutHidden(table, notices);
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    if (tables.empty()) throw InputError(file, {}, FileText::tr("Everything in it is hidden."));
}

void importTables(ImportKind kind, std::span<const ImportSource> sources, QDate near, Inquiry& inquiry,
                  Imported& result) {
    Tables tables;
    for (const ImportSource& source : sources)
        for (Table& table : parseTables(source.name, source.bytes, result.notices, &inquiry)) {
            table.position = static_cast<int>(tables.size());
            tables.push_back(std::move(table));
        }
    const ImportJob job{kind, tables, kind == ImportKind::NewWorkplace ? QDate() : near, inquiry, result};
    recallAnswers(job);
    if (kind != ImportKind::Demand) {
        // The copy shares its cells and their roles.
        result.sheets = tables;
        leaveOutWhatIsHidden(tables, inquiry, result.notices);
    }
    if (kind == ImportKind::Roster || kind == ImportKind::NewWorkplace) importRoster(job);
    if (kind == ImportKind::NewWorkplace) proposeWorkplace(job);
    if (kind == ImportKind::Staff) importStaff(job);
    if (kind == ImportKind::Leave) importLeave(job);
    if (kind == ImportKind::Wishes) importWishes(job);
    if (kind == ImportKind::Demand) importDemand(job);
    // The readers of staff and demand say themselves what they skip.
    if (kind != ImportKind::Staff && kind != ImportKind::Demand)
        for (const Table& table : tables) noteUnused(table, result.notices);
    rememberAnswers(job);
}

}  // namespace

void giveFirstMonth(Inquiry& inquiry, QDate month) {
    inquiry.answer(keys::firstMonth, month.toString(Qt::ISODate));
}

Imported previewImport(Workplace workplace, ImportKind kind, std::span<const ImportSource> sources,
                       QDate near, Inquiry& inquiry) {
    inquiry.forgetQuestions();
    Imported result{std::move(workplace)};
    if (kind == ImportKind::NewWorkplace) {
        result.workplace = newWorkplace({}, near);
        result.workplace.periods.clear();
    }
    try {
        if (kind == ImportKind::Holidays)
            importHolidays(sources.front(), inquiry, result);
        else
            importTables(kind, sources, near, inquiry, result);
        requireValid(result.workplace, sources.front().name);
    } catch (const InputError& error) {
        return {.workplace = {}, .sheets = std::move(result.sheets), .error = error};
    }
    result.notices.removeDuplicates();
    result.doubts.removeDuplicates();
    return result;
}

Imported importInto(Workplace workplace, ImportKind kind, const ImportSource& source, QDate near,
                    Inquiry& inquiry) {
    Imported result = previewImport(std::move(workplace), kind, {&source, 1}, near, inquiry);
    if (result.error) throw InputError(*result.error);
    return result;
}

}  // namespace rosterfront
