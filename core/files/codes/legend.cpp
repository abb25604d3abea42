#include "files/codes/legend.h"

#include <QRegularExpression>

#include "files/file_text.h"
#include "files/tables/date_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using NoteKind = CodeNote::Kind;

QSet<QString> foldedSet(const QStringList& codes) {
    QSet<QString> set;
    for (const QString& code : codes) set.insert(folded(code));
    return set;
}

/// Many plain numbers beside a code are totals, unless a heading says that they are hours of the day.
bool hasOnlyCounts(const Table& table) {
    const auto says = [&](Word word) {
        return std::ranges::any_of(table.head(),
                                   [word](const TableRow& row) { return mayHaveWord(word, row.text()); });
    };
    qsizetype most = 0;
    for (const TableRow& row : table.head())
        most = std::max(most, std::ranges::count_if(row.cells, [](const QString& cell) {
                            return cell == u"0" || cell.toInt() > 0;
                        }));
    return most >= (says(Word::Total) ? 2 : 4) && !says(Word::From);
}

/// The codes of English, German, Spanish and Chinese rosters.
CodeNote customaryNote(const QString& code, const QSet<QString>& all) {
    const auto isOneOf = [&](const char* codes) {
        return QString::fromUtf8(codes).split(u' ').contains(code);
    };
    const auto work = [](const QString& name, int start, int end) {
        return CodeNote{NoteKind::Work, name, ShiftTimes{{start, 0}, {end, 0}}, {}, true};
    };
    const bool spanish = all.contains(u"m"_qs) && all.contains(u"t"_qs);
    const bool german = all.contains(u"f"_qs) && all.contains(u"s"_qs);
    const bool areNumbered = all.contains(u"1st"_qs) && all.contains(u"2nd"_qs);
    const bool hasThreeShifts =
        spanish || german || areNumbered ||
        all.intersects({u"e"_qs, u"l"_qs, u"early"_qs, u"late"_qs, u"早"_qs, u"早班"_qs, u"fd"_qs});
    const bool italian = all.contains(u"m"_qs) && all.contains(u"p"_qs);
    // Where nothing else is work, a cross is.
    const bool hasOtherWork = std::ranges::any_of(all, [](const QString& other) {
        return other != u"x" && other != u"0" && noteFromName(other).kind != NoteKind::DayOff &&
               noteFromName(other).kind != NoteKind::Absence && !meansDayOff(other);
    });
    if (isOneOf("o 0 false xx fri") || (isOneOf("no") && all.contains(u"yes"_qs)) ||
        (isOneOf("x") && hasOtherWork) || (spanish && isOneOf("l s d f")) || (italian && isOneOf("r s")) ||
        (isOneOf("в") && !all.contains(u"у"_qs)))
        return {NoteKind::DayOff};
    if (isOneOf("sl s/l")) return {NoteKind::Absence, {}, {}, Word::SickLeave};
    if (code.endsWith(u"/l") && code != u"a/l" && code != u"e/l" && code != u"d/l")
        return {NoteKind::Absence};
    if (isOneOf("u v al a/l pl uw 假 от") || (italian && isOneOf("f")))
        return {NoteKind::Absence, {}, {}, Word::AnnualLeave};
    if (isOneOf("k 病") || (spanish && isOneOf("b"))) return {NoteKind::Absence, {}, {}, Word::SickLeave};
    if (isOneOf("e early morning m mañana fd früh frühdienst 早 早班 am matin mattina manhã vroeg rano pagi "
                "早番") ||
        (german && isOneOf("f")) || (areNumbered && isOneOf("1st")))
        return work(FileText::tr("Early"), 6, 14);
    if (isOneOf("l late afternoon evening tarde spät spätdienst 中 中班 晚 晚班 pm soir pomeriggio laat "
                "siang 遅 遅番 準夜 小夜") ||
        (italian && isOneOf("p")) || (german && isOneOf("s")) || (spanish && isOneOf("t")) ||
        (all.contains(u"fd"_qs) && isOneOf("sd")) || (areNumbered && isOneOf("2nd")))
        return work(FileText::tr("Late"), 14, 22);
    if (isOneOf("nd 夜") || (areNumbered && isOneOf("3rd")) || mayHaveWord(Word::NightShift, code))
        return hasThreeShifts ? work(FileText::tr("Night"), 22, 6) : work(FileText::tr("Night"), 19, 7);
    if (isOneOf("白") || mayHaveWord(Word::DayShift, code))
        return hasThreeShifts ? work(FileText::tr("Day"), 8, 16) : work(FileText::tr("Day"), 7, 19);
    return {};
}

}  // namespace

ShiftTimes asMeant(ShiftTimes times, const QString& start) {
    constexpr int halfDay = 12 * 3600;
    const bool isTwelveHourClock = !start.startsWith(u'0') && times.start.hour() <= 12 &&
                                   times.end.hour() >= 1 && times.end < times.start &&
                                   times.start.secsTo(times.end.addSecs(halfDay)) >= 2 * 3600;
    if (isTwelveHourClock) times.end = times.end.addSecs(halfDay);
    return times;
}

std::optional<ShiftTimes> onlyTimesIn(const QString& text) {
    static const QRegularExpression plain(uR"(^\d(?:[\d\s:.h~〜–—至-]|[ap]\.?m?\.?|uhr|to|bis|às?)+$)"_qs,
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression twoDashes(uR"([-–].*[-–])"_qs);
    if (text.isEmpty() || !text.front().isDigit() || !text.contains(plain) || text.contains(twoDashes))
        return {};
    const auto times = timesIn(text);
    return times && times->first != times->second
               ? std::optional(asMeant({times->first, times->second}, text))
               : std::nullopt;
}

CodeNote noteFromName(const QString& name) {
    static const QRegularExpression strokes(uR"(^\(?[/\\_.–—-]+\)?$)"_qs);
    if (mayBeWord(Word::DayOff, name) || name.contains(strokes)) return {NoteKind::DayOff, name};
    for (Word absence : {Word::UnpaidLeave, Word::SickLeave, Word::AnnualLeave})
        if (mayHaveWord(absence, name)) return {NoteKind::Absence, name, {}, absence};
    if (const std::optional<ShiftTimes> times = onlyTimesIn(name)) return {NoteKind::Work, name, times};
    if (const auto times = timesIn(name))
        return {NoteKind::Work, name, ShiftTimes{times->first, times->second}};
    return {mayHaveWord(Word::OtherAbsence, name) ? NoteKind::Absence : NoteKind::Unknown, name};
}

CodeNote Legend::guess(const QString& code, const QStringList& allCodes) const {
    CodeNote stated = noteOn(code);
    if (stated.kind != NoteKind::Unknown) return stated;
    CodeNote note = noteFromName(code);
    const QSet<QString> all = foldedSet(allCodes.mid(0, mostShiftKinds));
    if (note.kind == NoteKind::Unknown && !stated.name.isEmpty())
        note = customaryNote(folded(stated.name), all);
    if (note.kind == NoteKind::Unknown) note = customaryNote(folded(code), all);
    // "FD: Reception" is an early shift.
    static const QRegularExpression afterFirstWord(uR"([\s:(/].*$)"_qs);
    if (note.kind == NoteKind::Unknown) {
        QStringList firstWords = allCodes.mid(0, mostShiftKinds);
        firstWords.replaceInStrings(afterFirstWord, {});
        const CodeNote ofFirst = customaryNote(folded(code).remove(afterFirstWord), foldedSet(firstWords));
        if (ofFirst.kind == NoteKind::Work) note = {NoteKind::Work, {}, ofFirst.times, {}, true};
    }
    if (!stated.name.isEmpty()) note.name = stated.name;
    return note;
}

void Legend::add(const QString& code, const QStringList& cells) {
    static const QRegularExpression trailingTimes(
        uR"([\s,(]*(?<!\d)(?<!\d-)\d\d?([:.]\d\d)? ?[-–] ?\d\d?([:.]\d\d)?\)?$)"_qs);
    QString name;
    std::vector<QTime> times;
    bool isWork = true;
    for (const QString& cell : cells) {
        const auto range = timesIn(cell);
        const std::optional<QTime> time = range ? std::nullopt : timeIn(cell);
        if (range && times.empty()) times = {range->first, range->second};
        if (time) times.push_back(*time);
        if (isWord(Word::No, cell)) isWork = false;
        if (name.isEmpty() && !time) name = QString(cell).remove(trailingTimes);
    }
    CodeNote note = noteFromName(name);
    const bool hasTimes = times.size() >= 2 && !(times[0] == QTime(0, 0) && times[1] == QTime(0, 0));
    if (note.kind == NoteKind::Unknown && !isWork) note.kind = NoteKind::Absence;
    // Right to left, a start may stand after its end.
    if (hasTimes && code.isRightToLeft() && (times[0].secsTo(times[1]) + 24 * 3600) % (24 * 3600) > 12 * 3600)
        std::swap(times[0], times[1]);
    if (note.kind == NoteKind::Unknown && hasTimes)
        note = {NoteKind::Work, name, ShiftTimes{times[0], times[1]}};
    notes_[folded(code)] = note;
}

bool Legend::read(const Table& table, const QStringList& codes) {
    // One person's own roster has the codes too.
    const auto hasDates = [](const TableRow& row) {
        return std::ranges::count_if(
                   row.cells, [](const QString& cell) { return looksLikeDate(endsOf(cell).first); }) > 2;
    };
    if (std::ranges::any_of(table.head(), hasDates)) return false;
    const QSet<QString> wanted = foldedSet(codes);
    int best = 0;
    qsizetype most = 0;
    for (int column = 0; column < 8; ++column) {
        QSet<QString> found;
        for (const TableRow& row : table.head()) found.insert(folded(row[column]));
        found.remove({});
        if (found.intersect(wanted).size() <= most) continue;
        most = found.size();
        best = column;
    }
    const auto rows = std::ranges::count_if(
        table.head(), [&](const TableRow& row) { return wanted.contains(folded(row[best])); });
    if (most == 0 || 2 * most < wanted.size() || rows > 2 * most || hasOnlyCounts(table)) return false;
    for (const TableRow& row : table.head()) {
        QStringList cells = row.cells.mid(0, 12);
        for (int column = 0; column < cells.size(); ++column) table.mark(row, column, CellRole::Heading);
        if (best < cells.size() && !says(cells[best])) add(cells.takeAt(best), cells);
    }
    return true;
}

bool Legend::says(const QString& code) const {
    const CodeNote note = noteOn(code);
    return note.kind != NoteKind::Unknown || !note.name.isEmpty();
}

void Legend::readDefinitions(const Table& table, const TableRow& row, int column,
                             const QSet<QString>& codes) {
    static const QRegularExpression definition(
        uR"((?:^|[\s,;])([^\s:=]{1,4})(?: ?= ?|: | [-–—] )([^,;=|·]+?)(?=$|[,;|·]|\s\S{1,4} ?=))"_qs);
    for (const QRegularExpressionMatch& match : definition.globalMatch(row[column].left(1000))) {
        if (!codes.contains(folded(match.captured(1))) || says(match.captured(1))) continue;
        add(match.captured(1), {match.captured(2).trimmed()});
        table.mark(row, column, CellRole::Heading);
    }
}

void Legend::readBeside(const Table& table, const TableRow& row, int column, const QSet<QString>& codes) {
    const QString code = row[column];
    if (!codes.contains(folded(code)) || says(code)) return;
    const auto isFree = [&](const TableRow& other, int at) {
        return !other[at].isEmpty() && table.roles->at(other.line, at) == CellRole::Note &&
               !codes.contains(folded(other[at]));
    };
    const auto isWords = [](const QString& text) {
        return text.size() > 2 && monthNumber(text) == 0 &&
               (text.front().isLetter() || timesIn(text) || text.contains(u':'));
    };
    std::vector<std::pair<const TableRow*, int>> cells;
    for (int at = column + 1; at <= column + 3 && isFree(row, at) && isWords(row[at]); ++at)
        cells.emplace_back(&row, at);
    if (cells.empty() && &row != &table.rows.back() && isFree((&row)[1], column) &&
        timesIn((&row)[1][column]))
        cells.emplace_back(&row + 1, column);
    if (cells.empty() && row.filledCells() <= 3 && isFree(row, column - 1) &&
        noteFromName(row[column - 1]).kind != NoteKind::Unknown)
        cells.emplace_back(&row, column - 1);
    // Among many cells, such as the headings of totals, only times say that it is a key.
    const bool hasTimes = std::ranges::any_of(cells, [](const auto& cell) {
        return (*cell.first)[cell.second].contains(u':') || timesIn((*cell.first)[cell.second]);
    });
    const bool standsApart =
        row.filledCells() <= 4 || (row[column - 1].isEmpty() && row.width() <= column + 3);
    if (cells.empty() || !(hasTimes || standsApart)) return;
    QStringList texts;
    for (const auto& [other, at] : cells) {
        texts << (*other)[at];
        table.mark(*other, at, CellRole::Heading);
    }
    table.mark(row, column, CellRole::Heading);
    add(code, texts);
}

void Legend::readKeys(const Table& table, const QStringList& codes) {
    const QSet<QString> wanted = foldedSet(codes);
    for (const TableRow& row : table.rows) {
        for (int column = 0; column < row.width(); ++column) {
            if (row.cells[column].isEmpty() || isUsed(table.roles->at(row.line, column))) continue;
            if (row.cells[column].size() > 3) readDefinitions(table, row, column, wanted);
            readBeside(table, row, column, wanted);
        }
    }
}

void Legend::noteAbsence(const QString& code) {
    if (!says(code) && guess(code, {}).kind != NoteKind::Absence &&
        noteFromName(code).kind == NoteKind::Unknown)
        notes_[folded(code)] = {NoteKind::Absence};
}

void Legend::noteTimes(const QString& code, const QString& start, const QString& end) {
    if (notes_.contains(folded(code))) return;
    const std::optional<QTime> from = timeIn(start);
    const std::optional<QTime> to = timeIn(end);
    notes_[folded(code)] =
        from && to && from != to ? CodeNote{NoteKind::Work, {}, ShiftTimes{*from, *to}} : CodeNote{};
}

}  // namespace rosterfront
