#include "files/layout/fit.h"

#include "workplace/validate.h"

namespace rosterfront {
namespace {

std::optional<Fit> bestFit(const Table& table, const Likeness& likeness, SheetPurpose purpose) {
    const std::optional<ListFit> list = fitList(table, likeness, purpose);
    std::vector<Fit> fits = fitGrids(table, !(list && list->isSure), likeness, purpose);
    if (list) fits.insert(fits.begin(), list->fit);
    if (fits.empty()) return {};
    return *std::ranges::max_element(fits, {}, &Fit::score);
}

/// Beside a roster, a workbook has sheets of totals and staff, which can be read as one at a pinch.
bool belongsWith(const Fit& fit, const Fit& best) {
    const bool sharesPeople = 2 * (fit.names & best.names).size() >= fit.names.size();
    return &fit == &best || (fit.isDoubtful <= best.isDoubtful && 2 * fit.quality >= best.quality &&
                             fit.quality > 0 && (sharesPeople || fit.layout == best.layout));
}

InputError noDates(const Table& table, SheetPurpose purpose) {
    if (table.inquiry)
        return {table.name(),
                {},
                FileText::tr("No dates were found. In the preview, click the first day, and press “These are "
                             "the dates”.")};
    return table.error(
        table.rows.front(), {},
        purpose == SheetPurpose::Roster
            ? FileText::tr("A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, "
                           "or a column of dates. None was found.")
            : FileText::tr("This list needs a header such as “Name,From,To,Kind”, or one with dates. "
                           "None was found."));
}

void readLegends(const Tables& tables, const std::set<const Table*>& read, RosterSheet& sheet,
                 QStringList& notices) {
    for (const Table* table : read) sheet.legend.readKeys(*table, sheet.codes.texts());
    for (const Table& table : tables)
        if (!read.contains(&table) && sheet.legend.read(table, sheet.codes.texts()))
            notices << FileText::tr("%1: read as the legend of the codes.").arg(table.name());
}

}  // namespace

RosterSheet readRosterSheet(const Tables& tables, const SheetRequest& request) {
    QStringList options{FileText::tr("All that fit")};
    for (const Table& table : tables) options << (table.sheet.isEmpty() ? table.file : table.sheet);
    const int chosen =
        tables.size() > 1 ? tables.front().offer({keys::sheet, FileText::tr("Sheet"), options, 0}) : 0;

    const Likeness likeness(request.glossary);
    std::vector<std::pair<const Table*, Fit>> fits;
    for (const Table& table : tables)
        if (chosen == 0 || &table == &tables[chosen - 1])
            if (std::optional<Fit> fit = bestFit(table, likeness, request.purpose))
                fits.emplace_back(&table, std::move(*fit));
    if (fits.empty()) throw noDates(tables[std::max(0, chosen - 1)], request.purpose);
    const auto merit = [](const auto& one) { return one.second.score * (one.second.isDoubtful ? 0.1 : 1); };
    const Fit& best = std::ranges::max_element(fits, {}, merit)->second;

    RosterSheet sheet;
    std::set<const Table*> read;
    SheetRequest next = request;
    next.dates.isLenient = tables.front().inquiry != nullptr;
    for (const auto& [table, fit] : fits) {
        if (!belongsWith(fit, best)) continue;
        fit.read(next, sheet);
        read.insert(table);
        if (!sheet.dates.empty()) next.dates.follows = *sheet.dates.rbegin();
    }
    readLegends(tables, read, sheet, request.notices);
    if (!sheet.dates.empty() && sheet.dates.begin()->daysTo(*sheet.dates.rbegin()) >= mostDaysInPeriod)
        throw InputError(
            tables.front().file, {},
            FileText::tr("Its dates run from %1 to %2, which is more than %3 days.")
                .arg(sheet.dates.begin()->toString(Qt::ISODate), sheet.dates.rbegin()->toString(Qt::ISODate))
                .arg(mostDaysInPeriod));
    return sheet;
}

}  // namespace rosterfront
