#include "files/codes/legend.h"

#include <QRegularExpression>
#include <QSet>

#include "files/file_text.h"
#include "files/tables/date_spelling.h"

namespace rosterfront {
namespace {

using NoteKind = CodeNote::Kind;

QSet<QString> foldedSet(const QStringList& codes) {
    QSet<QString> set;
    for (const QString& code : codes) set.insert(folded(code));
    return set;
}

/// By its words alone.
CodeNote noteFromName(const QString& name) {
    if (isWord(Word::DayOff, name)) return {NoteKind::DayOff, name};
    for (Word absence : {Word::UnpaidLeave, Word::SickLeave, Word::AnnualLeave})
        if (hasWord(absence, name)) return {NoteKind::Absence, name, {}, absence};
    if (const auto times = timesIn(name))
        return {NoteKind::Work, name, ShiftTimes{times->first, times->second}};
    return {NoteKind::Unknown, name};
}

/// The codes of English, German, Spanish and Chinese rosters.
CodeNote customaryNote(const QString& code, const QSet<QString>& all) {
    const auto isOneOf = [&](const char* codes) {
        return QString::fromUtf8(codes).split(u' ').contains(code);
    };
    const auto work = [](const QString& name, int start, int end) {
        return CodeNote{NoteKind::Work, name, ShiftTimes{{start, 0}, {end, 0}}};
    };
    const bool spanish = all.contains(u"m"_qs) && all.contains(u"t"_qs);
    const bool german = all.contains(u"f"_qs) && all.contains(u"s"_qs);
    const bool hasThreeShifts =
        spanish || german ||
        all.intersects({u"e"_qs, u"l"_qs, u"early"_qs, u"late"_qs, u"早"_qs, u"早班"_qs, u"fd"_qs});
    if (isOneOf("x o") || (spanish && isOneOf("l s d"))) return {NoteKind::DayOff};
    if (isOneOf("u v 假")) return {NoteKind::Absence, {}, {}, Word::AnnualLeave};
    if (isOneOf("k 病") || (spanish && isOneOf("b"))) return {NoteKind::Absence, {}, {}, Word::SickLeave};
    if (isOneOf("e early morning m mañana fd früh frühdienst 早 早班") || (german && isOneOf("f")))
        return work(FileText::tr("Early"), 6, 14);
    if (isOneOf("l late afternoon evening tarde spät spätdienst 中 中班 晚 晚班") ||
        (german && isOneOf("s")) || (spanish && isOneOf("t")) || (all.contains(u"fd"_qs) && isOneOf("sd")))
        return work(FileText::tr("Late"), 14, 22);
    if (isOneOf("nd 夜") || isWord(Word::NightShift, code))
        return hasThreeShifts ? work(FileText::tr("Night"), 22, 6) : work(FileText::tr("Night"), 19, 7);
    if (isOneOf("白") || isWord(Word::DayShift, code))
        return hasThreeShifts ? work(FileText::tr("Day"), 8, 16) : work(FileText::tr("Day"), 7, 19);
    return {};
}

}  // namespace

CodeNote Legend::guess(const QString& code, const QStringList& allCodes) const {
    CodeNote stated = noteOn(code);
    if (stated.kind != NoteKind::Unknown) return stated;
    CodeNote note = noteFromName(code);
    const QSet<QString> all = foldedSet(allCodes.mid(0, mostShiftKinds));
    if (note.kind == NoteKind::Unknown && !stated.name.isEmpty())
        note = customaryNote(folded(stated.name), all);
    if (note.kind == NoteKind::Unknown) note = customaryNote(folded(code), all);
    if (!stated.name.isEmpty()) note.name = stated.name;
    return note;
}

void Legend::add(const QString& code, const QStringList& cells) {
    static const QRegularExpression trailingTimes(
        uR"([\s,(]*\d\d?([:.]\d\d)? ?[-–] ?\d\d?([:.]\d\d)?\)?$)"_qs);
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
    if (note.kind == NoteKind::Unknown && hasTimes)
        note = {NoteKind::Work, name, ShiftTimes{times[0], times[1]}};
    notes_[folded(code)] = note;
}

bool Legend::read(const Table& table, const QStringList& codes) {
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
    if (most == 0 || 2 * most < wanted.size()) return false;
    for (const TableRow& row : table.head()) {
        QStringList cells = row.cells.mid(0, 12);
        if (best < cells.size()) add(cells.takeAt(best), cells);
    }
    return true;
}

void Legend::readFootnotes(const Table& table, const QStringList& codes) {
    static const QRegularExpression definition(
        uR"((?:^|[\s,;])(\S{1,4}) ?= ?([^,;=]+?)(?=$|[,;]|\s\S{1,4} ?=))"_qs);
    const QSet<QString> wanted = foldedSet(codes);
    for (const TableRow& row : table.rows) {
        if (row.filledCells() > 8) continue;
        for (const QRegularExpressionMatch& match : definition.globalMatch(row.cells.join(u';').left(1000)))
            if (wanted.contains(folded(match.captured(1))))
                add(match.captured(1), {match.captured(2).trimmed()});
    }
}

void Legend::noteTimes(const QString& code, const QString& start, const QString& end) {
    if (notes_.contains(folded(code))) return;
    const std::optional<QTime> from = timeIn(start);
    const std::optional<QTime> to = timeIn(end);
    notes_[folded(code)] =
        from && to && from != to ? CodeNote{NoteKind::Work, {}, ShiftTimes{*from, *to}} : CodeNote{};
}

}  // namespace rosterfront
