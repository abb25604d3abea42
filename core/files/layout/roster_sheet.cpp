#include "files/layout/roster_sheet.h"

#include <QRegularExpression>

#include "files/codes/compound_codes.h"
#include "files/layout/dated_grid.h"
#include "files/layout/duty_list.h"
#include "files/tables/number_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

const QRegularExpression& nameSeparator() {
    static const QRegularExpression separator(uR"([\n;；、，|]| [/&+] )"_qs);
    return separator;
}

QString rawText(const CellPlace& cell) {
    return cell.row->withBreaks.value(cell.column, cell.text());
}

bool looksLikeShift(const QString& label) {
    return isWord(Word::DayShift, label) || hasWord(Word::NightShift, label) ||
           isWord(Word::NightShift, label) || hasWord(Word::OtherShift, label) || timesIn(label);
}

/// "Day" for "Day 2", the second place on that shift.
QString shiftOfPlace(const QString& label, const Glossary& glossary) {
    static const QRegularExpression number(uR"([ #(_-]*\d\d?\)?$)"_qs);
    const QString shift = QString(label).remove(number);
    return !glossary.meaning(label) && glossary.isShift(shift) ? shift : label;
}

/// Gives a grid's lines their meaning: people, or shifts with names in their cells.
class GridInterpreter {
public:
    GridInterpreter(DatedGrid grid, const SheetRequest& request, RosterSheet& sheet)
        : grid_(std::move(grid)), request_(request), glossary_(request.glossary), sheet_(sheet) {}

    void read() {
        dropAsides();
        const Table& table = *grid_.header.table;
        const QStringList options{FileText::tr("Shift codes"), FileText::tr("Names of people")};
        const bool namesInCells = table.offer({u"cells "_qs + table.sheet, FileText::tr("The cells hold"),
                                               options, int{holdsNames()}}) == 1;
        namesInCells ? readShiftLines() : readPersonLines();
        sheet_.dates.merge(grid_.dates);
    }

private:
    void skip(const GridLine& line) const {
        const CellPlace& place = line.place;
        request_.notices << (place.row == place.header
                                 ? place.table->skippedColumn(*place.header, place.column)
                                 : place.table->skipped(*place.row));
    }

    static bool repeatsWeekdays(const GridLine& line) {
        return !line.cells.empty() && std::ranges::all_of(line.cells, [&](const GridLine::Cell& cell) {
            if (cell.date.isNull()) return true;
            const QString text = cell.place.text();
            return (line.cells.size() >= 7 || isWeekday(text)) &&
                   (weekdaysOf(text) >> (cell.date.dayOfWeek() - 1) & 1) != 0;
        });
    }

    /// Counts, hours, or the dates once more.
    bool holdsFigures(const GridLine& line) const {
        return !line.cells.empty() && std::ranges::all_of(line.cells, [&](const GridLine::Cell& cell) {
            const QString text = cell.place.text();
            return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }) &&
                   !glossary_.meaning(text) &&
                   (looksLikeNumber(text) || looksLikeDate(text) ||
                    looksLikeNumber(text.section(u'/', 0, 0)));
        });
    }

    void dropAsides() {
        // Where most lines hold numbers, those are the codes.
        const bool codesAreFigures =
            3 * std::ranges::count_if(grid_.lines, [&](const GridLine& line) { return holdsFigures(line); }) >
            2 * std::ssize(grid_.lines);
        std::erase_if(grid_.lines, [&](const GridLine& line) {
            if (glossary_.person(line.label)) return false;
            const bool isTitled = hasWord(Word::Total, line.label) || isWord(Word::Hours, line.label) ||
                                  isWord(Word::Aside, line.label);
            const bool isAside = (isTitled && !glossary_.isShift(line.label)) || repeatsWeekdays(line) ||
                                 (!codesAreFigures && holdsFigures(line));
            if (isAside) skip(line);
            return isAside;
        });
    }

    bool holdsNames() const {
        int people = 0;
        int shifts = 0;
        qsizetype letters = 0;
        qsizetype cells = 0;
        QSet<QString> different;
        for (const GridLine& line : grid_.lines) {
            people += glossary_.person(line.label).has_value();
            shifts += glossary_.isShift(shiftOfPlace(line.label, glossary_)) || looksLikeShift(line.label);
            for (const GridLine::Cell& cell : line.cells) {
                letters += cell.place.text().size();
                ++cells;
                if (different.size() < 1000) different.insert(cell.place.text());
            }
        }
        if (people > 0 && people >= shifts) return false;
        if (2 * shifts >= std::ssize(grid_.lines) && shifts > 0) return true;
        return letters > 6 * cells && different.size() > 2 * std::ssize(grid_.lines) &&
               std::ranges::none_of(different, looksLikeShift);
    }

    void readPersonLines() {
        QHash<QString, int> uses;
        for (const GridLine& line : grid_.lines)
            for (const GridLine::Cell& cell : line.cells) ++uses[cell.place.text()];
        for (const GridLine& line : grid_.lines) {
            // A heading, a footnote or a line of the legend has no cell that anyone else has.
            const bool isPerson = glossary_.person(line.label) ||
                                  (!uses.contains(line.label) &&
                                   std::ranges::any_of(line.cells, [&](const GridLine::Cell& cell) {
                                       const QString text = cell.place.text();
                                       return uses[text] > 1 || text.size() <= 3 || glossary_.meaning(text) ||
                                              !dutiesSpeltIn(text, {}).empty() ||
                                              request_.purpose != SheetPurpose::Roster;
                                   }));
            if (!isPerson) {
                skip(line);
                continue;
            }
            if (line.stray && glossary_.isShift(line.stray->text()))
                throw line.stray->error(
                    FileText::tr("%1 has no date above it.").arg(inQuotes(line.stray->text())));
            const int person = sheet_.people.add(line.label, line.place);
            for (const auto& [date, place] : line.cells)
                if (date.isValid()) sheet_.add({person, sheet_.codes.add(place.text(), place), date, place});
        }
    }

    void readShiftLines() {
        const bool commasSeparate = std::ranges::none_of(grid_.lines, [](const GridLine& line) {
            return std::ranges::any_of(line.cells, [](const GridLine::Cell& cell) {
                return rawText(cell.place).contains(nameSeparator());
            });
        });
        const GridLine* heading = nullptr;
        for (const GridLine& line : grid_.lines) {
            // A shift that needs several people may have a line for each, under one label.
            if (!line.label.isEmpty() || !heading) heading = &line;
            const QString shift = shiftOfPlace(heading->label, glossary_);
            for (const auto& [date, place] : line.cells)
                for (const QString& name :
                     date.isValid() ? namesIn(place, glossary_, commasSeparate) : QStringList())
                    sheet_.add({sheet_.people.add(name, place), sheet_.codes.add(shift, heading->place), date,
                                place});
        }
    }

    DatedGrid grid_;
    const SheetRequest& request_;
    const Glossary& glossary_;
    RosterSheet& sheet_;
};

bool readOneSheet(const Table& table, SheetRequest request, RosterSheet& sheet) {
    if (!sheet.dates.empty()) request.dates.follows = *sheet.dates.rbegin();
    if (readDutyList(table, request, sheet)) return true;
    std::optional<DatedGrid> grid = findDatedGrid(table, request);
    if (!grid) return false;
    if (!sheet.header.table) sheet.header = grid->header;
    GridInterpreter(std::move(*grid), request, sheet).read();
    return true;
}

}  // namespace

int Mentions::add(const QString& text, const CellPlace& place) {
    if (const auto known = positions_.constFind(text); known != positions_.constEnd()) return *known;
    if (size() >= mostPeople)
        throw place.error(FileText::tr("There are more than %1 people or codes.").arg(mostPeople));
    positions_.insert(text, size());
    texts_ << text;
    places_.push_back(place);
    return size() - 1;
}

void RosterSheet::add(const Entry& entry) {
    if (std::ssize(entries) >= mostTableCells)
        throw entry.place.error(FileText::tr("The table has more than %1 cells.").arg(mostTableCells));
    entries.push_back(entry);
}

QStringList namesIn(const CellPlace& cell, const Glossary& glossary, bool commasSeparate) {
    if (glossary.person(cell.text())) return {cell.text()};
    QStringList names;
    for (const QString& part : rawText(cell).split(nameSeparator())) {
        const QStringList pieces = part.split(u',');
        const auto pairAt = [&](qsizetype at) {
            return QString(pieces[at] + u',' + pieces.value(at + 1)).simplified();
        };
        const bool splits = !glossary.person(part.simplified()) &&
                            (commasSeparate || glossary.person(pieces[0].simplified()));
        if (!splits) names << part.simplified();
        for (qsizetype at = 0; splits && at < pieces.size(); ++at)
            names << (at + 1 < pieces.size() && glossary.person(pairAt(at)) ? pairAt(at++)
                                                                            : pieces[at].simplified());
    }
    names.removeIf(meansDayOff);
    return names;
}

RosterSheet readRosterSheet(const Tables& tables, const SheetRequest& request) {
    QStringList options{FileText::tr("All that fit")};
    for (const Table& table : tables) options << table.sheet;
    const int chosen =
        tables.size() > 1 ? tables.front().offer({u"sheet"_qs, FileText::tr("Sheet"), options, 0}) : 0;

    RosterSheet sheet;
    std::vector<const Table*> others;
    for (const Table& table : tables)
        if ((chosen > 0 && &table != &tables[chosen - 1]) || !readOneSheet(table, request, sheet))
            others.push_back(&table);
    if (!sheet.header.table) {
        const Table& table = tables[std::max(0, chosen - 1)];
        throw table.error(
            table.rows.front(), {},
            request.purpose == SheetPurpose::Roster
                ? FileText::tr("A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, "
                               "or a column of dates. None was found.")
                : FileText::tr("This list needs a header such as “Name,From,To,Kind”, or one with dates. "
                               "None was found."));
    }
    for (const Table* table : others)
        request.notices << (sheet.legend.read(*table, sheet.codes.texts())
                                ? FileText::tr("%1: read as the legend of the codes.")
                                : FileText::tr("%1: skipped."))
                               .arg(table->name());
    if (sheet.legend.isEmpty()) sheet.legend.readFootnotes(*sheet.header.table, sheet.codes.texts());
    if (!sheet.dates.empty() && sheet.dates.begin()->daysTo(*sheet.dates.rbegin()) >= mostDaysInPeriod)
        throw InputError(
            tables.front().file, {},
            FileText::tr("Its dates run from %1 to %2, which is more than %3 days.")
                .arg(sheet.dates.begin()->toString(Qt::ISODate), sheet.dates.rbegin()->toString(Qt::ISODate))
                .arg(mostDaysInPeriod));
    return sheet;
}

}  // namespace rosterfront
