#include "files/import/sheet_memory.h"

#include "files/layout/fit.h"
#include "files/layout/pointing.h"

namespace rosterfront {
namespace {

/// A sheet of leave has a layout and codes of its own.
QString prefixOf(ImportKind kind) {
    return QStringList{"roster", "staff", "leave", "wishes", "demand", "holidays", "roster"}.at(
               static_cast<int>(kind)) +
           u": "_qs;
}

/// In a trial, which asks nothing and marks nothing.
qsizetype knownDuties(Tables tables, Inquiry inquiry, const SheetRequest& request) try {
    for (Table& table : tables) {
        table.inquiry = &inquiry;
        table.roles = std::make_shared<CellRoles>();
    }
    QStringList notices;
    Pointing(&inquiry).cut(tables, notices);
    const RosterSheet sheet =
        readRosterSheet(tables, {request.glossary, request.dates, request.purpose, notices, notices});
    std::vector<bool> areKnown;
    for (const QString& name : sheet.people.texts())
        areKnown.push_back(request.glossary.person(name).has_value());
    return std::ranges::count_if(sheet.entries,
                                 [&](const RosterSheet::Entry& entry) { return areKnown[entry.person]; });
} catch (const InputError&) {
    return -1;
}

}  // namespace

void ImportJob::remember(const QString& key, const QString& answer) const {
    if (answer.isEmpty())
        result.workplace.sheetAnswers.erase(prefixOf(kind) + key);
    else
        result.workplace.sheetAnswers[prefixOf(kind) + key] = answer;
}

void recallAnswers(const ImportJob& job) {
    const QString prefix = prefixOf(job.kind);
    for (const auto& [stored, answer] : job.result.workplace.sheetAnswers)
        if (const QString key = stored.mid(prefix.size());
            stored.startsWith(prefix) && !Pointing::isKeyOfPlace(key) && !job.inquiry.answers().contains(key))
            job.inquiry.answer(key, answer);
}

void recallPointing(const ImportJob& job, const SheetRequest& request) {
    if (std::ranges::any_of(job.inquiry.answers().keys(), Pointing::isKeyOfPlace)) return;
    const QString prefix = prefixOf(job.kind);
    Inquiry pointed = job.inquiry;
    for (const auto& [stored, answer] : job.result.workplace.sheetAnswers)
        if (const QString key = stored.mid(prefix.size());
            stored.startsWith(prefix) && Pointing::isKeyOfPlace(key))
            pointed.answer(key, answer);
    if (pointed.answers() != job.inquiry.answers() &&
        knownDuties(job.tables, pointed, request) >=
            std::max<qsizetype>(1, knownDuties(job.tables, job.inquiry, request)))
        job.inquiry = pointed;
}

void rememberAnswers(const ImportJob& job) {
    static const QStringList lasting{Pointing::prefix, keys::dateOrder, keys::weeks,    keys::compoundCodes,
                                     keys::twoDuties,  keys::hidden,    keys::decimals, keys::weekends,
                                     keys::namesakes,  keys::colours,   keys::person,   keys::also};
    for (const QString& key : job.inquiry.answers().keys())
        if (std::ranges::any_of(lasting, [&](const QString& start) { return key.startsWith(start); }))
            job.remember(key, job.inquiry.given(key));
}

}  // namespace rosterfront
