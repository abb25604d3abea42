#include "files/import/importers.h"
#include "files/layout/fit.h"
#include "files/layout/joined_cells.h"
#include "files/tables/number_cells.h"

namespace rosterfront {

bool looksLikeRoster(const ImportSource& source) {
    const QByteArray start = source.bytes.left(4096).trimmed();
    if (start.startsWith('{') || start.contains("SECTION_HORIZON")) return false;
    try {
        Inquiry inquiry;
        QStringList notices;
        Tables tables = parseTables(source.name, source.bytes, notices, &inquiry);
        partDaysFromRest(tables);
        const RosterSheet sheet =
            readRosterSheet(tables, {Glossary({}), {}, SheetPurpose::Roster, notices, notices});
        // Totals may stand beside a roster.
        const auto numbers = std::ranges::count_if(sheet.entries, [&](const RosterSheet::Entry& entry) {
            return looksLikeNumber(sheet.people[entry.person]) || looksLikeNumber(sheet.codes[entry.code]);
        });
        return sheet.people.size() > 1 && 2 * numbers <= std::ssize(sheet.entries);
    } catch (const InputError&) {
        return false;
    }
}

ImportKind likelyKind(const Workplace& workplace, const ImportSource& source, QDate near) {
    const auto reads = [&](ImportKind kind) {
        try {
            Inquiry inquiry;
            return !importInto(workplace, kind, source, near, inquiry).preview.rows.empty();
        } catch (const InputError&) {
            return false;
        }
    };
    const QStringList header = QString::fromUtf8(source.bytes.left(1000)).section(u'\n', 0, 0).split(u'\t');
    if (TableRow{0, header}.columnOf(Word::Kind) >= 0 && reads(ImportKind::Leave)) return ImportKind::Leave;
    if (looksLikeRoster(source)) return ImportKind::Roster;
    return reads(ImportKind::Demand) ? ImportKind::Demand : ImportKind::Staff;
}

}  // namespace rosterfront
