#include "files/layout/fit.h"

#include <QSet>

#include "files/layout/date_codes.h"
#include "files/layout/doubts.h"
#include "files/layout/missing_column.h"
#include "files/layout/pointing.h"
#include "files/layout/sheet_choice.h"
#include "files/layout/tidying.h"
#include "workplace/localise.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// The ways to read one table, the best first. At least one.
struct TableFits {
    const Table* table;
    std::vector<Fit> fits;

    const Fit& best() const { return fits.front(); }
    double merit() const { return best().score * (best().isDoubtful ? 0.1 : 1); }
};

std::vector<Fit> fitsOf(const Table& table, const Likeness& likeness, SheetPurpose purpose) {
    const std::optional<ListFit> dated =
        table.inquiry && purpose != SheetPurpose::Wishes ? fitDatedPeople(table, likeness) : std::nullopt;
    if (dated && dated->isSure) return {dated->fit};
    const std::optional<ListFit> list = fitList(table, likeness, purpose);
    std::vector<Fit> fits = fitGrids(table, !(list && list->isSure), likeness, purpose);
    if (list) fits.insert(fits.begin(), list->fit);
    if (dated) fits.push_back(dated->fit);
    std::ranges::stable_sort(fits, std::greater{}, &Fit::score);
    return fits;
}

/// Where no sheet has dates and the owner has given the first day, each sheet is one day.
std::vector<TableFits> fitsOfSingleDays(const std::vector<const Table*>& tables, const Likeness& likeness,
                                        SheetPurpose purpose) {
    std::vector<TableFits> all;
    QDate day = Pointing(tables.front()->inquiry).start();
    for (const Table* table : tables) {
        if (day.isNull()) break;
        std::vector<Fit> fits = fitOneDay(*table, day, likeness, purpose);
        std::ranges::stable_sort(fits, std::greater{}, &Fit::score);
        if (!fits.empty()) all.push_back({table, std::move(fits)});
        day = day.addDays(1);
    }
    return all;
}

bool sharesPeople(const Fit& fit, const QSet<QString>& names) {
    return 2 * std::ranges::count_if(fit.names,
                                     [&](const QString& name) {
                                         return names.contains(name) ||
                                                names.contains(name.section(u' ', 0, 0)) ||
                                                names.contains(name.section(u',', 0, 0).trimmed());
                                     }) >=
           fit.names.size();
}

/// Where a second reading comes close and finds other people, the owner may choose it, for all the sheets.
void offerRunnerUp(const TableFits& main, std::vector<TableFits>& all, QStringList& doubts) {
    const Fit& best = main.best();
    const QSet<QString> names(best.names.begin(), best.names.end());
    const auto rival = std::ranges::find_if(main.fits, [&](const Fit& fit) {
        return fit.layout != best.layout &&
               !(sharesPeople(fit, names) &&
                 3 * fit.names.size() >= 2 * std::min<qsizetype>(names.size(), 20));
    });
    if (!main.table->inquiry || rival == main.fits.end() || rival->score < 0.5 * best.score) return;
    const Question question{
        u"people"_qs, FileText::tr("The people are"), {firstFew(best.names), firstFew(rival->names)}, 0};
    if (rival->score >= 0.75 * best.score &&
        !question.options.contains(main.table->inquiry->given(question.key)))
        doubts
            << FileText::tr("It can be read nearly as well with other people: %1.").arg(question.options[1]);
    if (main.table->offer(question) == 0) return;
    const Fit::Layout layout = rival->layout;
    for (TableFits& one : all)
        std::stable_partition(one.fits.begin(), one.fits.end(),
                              [layout](const Fit& fit) { return fit.layout == layout; });
}

/// Beside a roster, a workbook has sheets of totals and staff, which can be read as one at a pinch. Without
/// dates, the same roster in another layout would pass for the next one.
bool belongsWith(const Fit& fit, const Fit& best, const QSet<QString>& names) {
    return &fit == &best ||
           (fit.isDoubtful <= best.isDoubtful && 2 * fit.quality >= best.quality && fit.quality > 0 &&
            ((sharesPeople(fit, names) && !best.isDoubtful) || fit.layout == best.layout));
}

/// Laid out like the main one and with its people, however few or odd its codes are.
bool isFurtherPage(const Fit& fit, const Fit& best, const QSet<QString>& names) {
    return fit.layout == best.layout && fit.layout.run && fit.isDoubtful <= best.isDoubtful &&
           !fit.names.isEmpty() && sharesPeople(fit, names);
}

/// Where people and shifts look alike, one sheet may read better the other way round than the main one.
void turnLike(const Fit& best, const QSet<QString>& names, TableFits& one) {
    const auto like = std::ranges::find_if(
        one.fits, [&](const Fit& fit) { return fit.layout == best.layout && sharesPeople(fit, names); });
    if (like != one.fits.end() && best.layout.run && one.best().layout.run == best.layout.run &&
        !sharesPeople(one.best(), names) && !like->names.isEmpty())
        std::rotate(one.fits.begin(), like, like + 1);
}

/// Without its names, a sheet scores little, but it has as many cells as the others.
bool mayBeRosterToo(const Fit& fit, const Fit& best) {
    return 3 * fit.score >= best.score || (fit.layout == best.layout && !fit.isDoubtful && fit.quality > 0 &&
                                           3 * fit.score * best.quality >= best.score * fit.quality);
}

RosterSheet readEach(const std::vector<const TableFits*>& chosen, SheetRequest request) {
    RosterSheet sheet;
    for (const TableFits* one : chosen) {
        one->best().read(request, sheet);
        if (!sheet.dates.empty()) request.dates.follows = *sheet.dates.rbegin();
    }
    return sheet;
}

/// Whether a sheet belongs with the others shows only once it is read. If one does not, it leaves `chosen`,
/// and the rest is read as if it had never been there.
RosterSheet readWithoutStrangers(std::vector<const TableFits*>& chosen, const Table& main,
                                 const Likeness& likeness, const SheetRequest& request) {
    if (!main.inquiry || chosen.size() < 2) return readEach(chosen, request);
    const std::tuple before{*main.inquiry, request.notices, request.doubts};
    RosterSheet sheet = readEach(chosen, request);
    const std::vector<Stranger> strangers = strangersIn(sheet, main, likeness);
    if (strangers.empty()) return sheet;

    std::tie(*main.inquiry, request.notices, request.doubts) = before;
    for (const TableFits* one : chosen) one->table->roles->forgetReading();
    for (const auto& [table, question] : strangers) {
        if (main.inquiry->ask(question) == 1) continue;
        std::erase_if(chosen, [skipped = table](const TableFits* one) { return one->table == skipped; });
        if (main.inquiry->given(question.key).isEmpty())
            request.doubts << FileText::tr("%1 was skipped, but may be a roster too.").arg(table->name());
    }
    return readEach(chosen, request);
}

InputError noDates(const Table& table, SheetPurpose purpose) {
    if (const std::optional<InputError> missing = missingColumn(table)) return *missing;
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

/// A list of leave may go back to the firm's first year, or have a mistyped one.
void keepFullestYears(RosterSheet& sheet, QStringList& doubts) {
    if (sheet.entries.empty() || sheet.dates.begin()->daysTo(*sheet.dates.rbegin()) < mostDaysInPeriod)
        return;
    std::vector<QDate> dates;
    dates.reserve(sheet.entries.size());
    for (const RosterSheet::Entry& entry : sheet.entries) dates.push_back(entry.date);
    std::ranges::sort(dates);
    const auto yearsUpTo = [](QDate last) { return DateRange{last.addDays(62 - mostDaysInPeriod), last}; };
    const DateRange kept = yearsUpTo(std::ranges::max(sheet.dates, {}, [&](QDate last) {
        return std::ranges::upper_bound(dates, last) - std::ranges::lower_bound(dates, yearsUpTo(last).first);
    }));
    for (const RosterSheet::Entry& entry : sheet.entries)
        if (!kept.contains(entry.date)) entry.place.mark(CellRole::Missed);
    std::erase_if(sheet.entries, [&](const RosterSheet::Entry& entry) { return !kept.contains(entry.date); });
    std::erase_if(sheet.dates, [&](QDate date) { return !kept.contains(date); });
    doubts << FileText::tr("Its dates span more than ten years. Only those from %1 to %2 are read.")
                  .arg(localDate(*sheet.dates.begin()), localDate(kept.last));
}

void readLegends(const Tables& tables, const std::vector<const Table*>& read, RosterSheet& sheet,
                 QStringList& notices) {
    for (const Table* table : read) sheet.legend.readKeys(*table, sheet.codes.texts());
    for (const Table& table : tables)
        if (!std::ranges::binary_search(read, &table) && sheet.legend.read(table, sheet.codes.texts()))
            notices << FileText::tr("%1: read as the legend of the codes.").arg(table.name());
}

}  // namespace

RosterSheet readRosterSheet(const Tables& tables, const SheetRequest& request) {
    QStringList options{FileText::tr("All that fit")};
    for (const Table& table : tables) options << (table.sheet.isEmpty() ? table.file : table.sheet);
    const int chosen =
        tables.size() > 1 ? tables.front().offer({keys::sheet, FileText::tr("Sheet"), options, 0}) : 0;

    QSet<QString> dateCodes;
    for (const Table& table : tables) dateCodes += datesUsedAsCodes(table);
    const Likeness likeness(request.glossary, dateCodes);
    std::vector<const Table*> wanted;
    for (const Table& table : tables)
        if (chosen == 0 || &table == &tables[chosen - 1]) wanted.push_back(&table);
    std::vector<TableFits> fits;
    for (const Table* table : wanted)
        if (std::vector<Fit> own = fitsOf(*table, likeness, request.purpose); !own.empty())
            fits.push_back({table, std::move(own)});
    if (fits.empty()) fits = fitsOfSingleDays(wanted, likeness, request.purpose);
    if (fits.empty()) throw noDates(*wanted.front(), request.purpose);
    const TableFits& main = *std::ranges::max_element(fits, {}, &TableFits::merit);
    offerRunnerUp(main, fits, request.doubts);
    const Fit& best = main.best();
    const QSet<QString> names(best.names.begin(), best.names.end());

    SheetRequest next = request;
    next.dates.isLenient = tables.front().inquiry != nullptr;
    std::vector<const TableFits*> belonging;
    for (TableFits& one : fits) {
        if (&one != &main) turnLike(best, names, one);
        if (belongsWith(one.best(), best, names) || Pointing(one.table->inquiry).isNarrowed(*one.table) ||
            (next.dates.isLenient && isFurtherPage(one.best(), best, names)))
            belonging.push_back(&one);
        else if (next.dates.isLenient && mayBeRosterToo(one.best(), best))
            request.doubts << FileText::tr("%1 was skipped, but may be a roster too.").arg(one.table->name());
    }
    RosterSheet sheet = readWithoutStrangers(belonging, *main.table, likeness, next);
    std::vector<const Table*> read;
    read.reserve(belonging.size());
    for (const TableFits* one : belonging) read.push_back(one->table);
    if (const auto missing = sheet.entries.empty() ? missingColumn(*main.table) : std::nullopt)
        throw InputError(*missing);
    if (next.dates.isLenient && !sheet.entries.empty()) {
        joinHours(sheet);
        dropWeekdayNames(sheet, request.glossary);
        joinSpellings(sheet, request);
    }
    readLegends(tables, read, sheet, request.notices);
    if (next.dates.isLenient) keepFullestYears(sheet, request.doubts);
    if (!sheet.dates.empty() && sheet.dates.begin()->daysTo(*sheet.dates.rbegin()) >= mostDaysInPeriod)
        throw InputError(
            tables.front().file, {},
            FileText::tr("Its dates run from %1 to %2, which is more than %3 days.")
                .arg(sheet.dates.begin()->toString(Qt::ISODate), sheet.dates.rbegin()->toString(Qt::ISODate))
                .arg(mostDaysInPeriod));
    if (next.dates.isLenient) addDoubts(sheet, read, likeness, request);
    return sheet;
}

}  // namespace rosterfront
