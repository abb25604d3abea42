#include "files/layout/pointing.h"

#include <QSet>

#include "files/tables/accounting.h"
#include "files/tables/title_date.h"

namespace rosterfront {
namespace {

const QString startKey = u"starts on"_qs;

QString keyOf(Target target) {
    return Pointing::prefix + QStringList{"names", "dates", "shifts"}.at(static_cast<int>(target));
}

QString keyOf(RangeUse use, const Table& sheet) {
    return Pointing::prefix + (use == RangeUse::Only ? u"only %1"_qs : u"without %1"_qs).arg(sheet.position);
}

QString keyOfLabel(const QString& label) {
    return Pointing::prefix + u"not "_qs + label;
}

const QString replacementKey = Pointing::prefix + u"as "_qs;

bool anyContains(const QList<QRect>& ranges, int line, int column) {
    return std::ranges::any_of(ranges, [&](const QRect& range) { return range.contains(column, line); });
}

/// The lines above the roster that only give its month or year. Nobody thinks of selecting those.
QSet<int> linesOfTitles(const Table& table, const QList<QRect>& roster) {
    const int top = std::ranges::min(roster, {}, &QRect::top).top();
    const auto end = std::ranges::lower_bound(table.rows, top, {}, &TableRow::line);
    QSet<int> lines;
    for (auto row = end - std::min<std::ptrdiff_t>(3, end - table.rows.begin()); row != end; ++row) {
        QStringList texts = row->cells;
        texts.removeDuplicates();
        if (texts.size() > 4) continue;
        if (const TitleDate title = titleIn(texts); title.month != 0 || title.year != 0) lines << row->line;
    }
    return lines;
}

}  // namespace

void Pointing::point(Target target, int line, int column) const {
    inquiry_->answer(keyOf(target), u"%1 %2"_qs.arg(line).arg(column));
}

void Pointing::pointAtRanges(RangeUse use, const Table& sheet, const QList<QRect>& ranges) const {
    QString text = use == RangeUse::LeftOut ? given(keyOf(use, sheet)) : QString();
    for (const QRect& range : ranges)
        text += u"%1 %2 %3 %4;"_qs.arg(range.left()).arg(range.top()).arg(range.right()).arg(range.bottom());
    inquiry_->answer(keyOf(use, sheet), text);
}

void Pointing::startOn(QDate date) const {
    inquiry_->answer(startKey, date.toString(Qt::ISODate));
}

void Pointing::leaveOut(const QString& label) const {
    inquiry_->answer(keyOfLabel(label), keys::yes);
}

void Pointing::readAs(const QString& text, const QString& other) const {
    // An empty answer would be none.
    inquiry_->answer(replacementKey + text.simplified(), u'=' + other.simplified());
}

std::map<QString, QString, std::greater<>> Pointing::replacements() const {
    // A project's file may say anything.
    constexpr std::size_t most = 200;
    std::map<QString, QString, std::greater<>> all;
    if (!inquiry_) return all;
    for (auto answer = inquiry_->answers().begin(); answer != inquiry_->answers().end(); ++answer)
        if (answer.key().startsWith(replacementKey) && answer.key() != replacementKey && !answer->isEmpty())
            all[answer.key().mid(replacementKey.size())] = answer->mid(1, 200);
    while (all.size() > most) all.erase(all.begin());
    return all;
}

void Pointing::clear() const {
    for (const QString& key : inquiry_->answers().keys())
        if (key.startsWith(prefix)) inquiry_->answer(key, {});
    // An empty answer keeps the places of an earlier import from being recalled.
    for (Target target : {Target::Names, Target::Dates, Target::Shifts}) inquiry_->answer(keyOf(target), {});
    startOn({});
}

std::optional<Pointing::Cell> Pointing::cell(Target target, const Table& table) const {
    const QStringList place = given(keyOf(target)).split(u' ');
    const auto row = std::ranges::lower_bound(table.rows, place[0].toInt(), {}, &TableRow::line);
    if (place.size() != 2 || row == table.rows.end() || place[1].toInt() < 0) return {};
    return Cell{static_cast<int>(row - table.rows.begin()), std::min(place[1].toInt(), mostTableColumns)};
}

QDate Pointing::start() const {
    return QDate::fromString(given(startKey), Qt::ISODate);
}

bool Pointing::leavesOut(const QString& label) const {
    return !given(keyOfLabel(label)).isEmpty();
}

QList<QRect> Pointing::ranges(RangeUse use, const Table& sheet) const {
    // A project's file may say anything.
    constexpr qsizetype mostRanges = 1000;
    QList<QRect> ranges;
    for (const QString& text : given(keyOf(use, sheet)).split(u';', Qt::SkipEmptyParts).mid(0, mostRanges)) {
        const auto at = [&](int field) {
            return std::clamp(text.section(u' ', field, field).toInt(), 0, 1 << 30);
        };
        ranges << QRect(QPoint(at(0), at(1)), QPoint(at(2), at(3)));
    }
    return ranges;
}

void Pointing::cut(Tables& tables, QStringList& notices) const {
    QSet<QString> narrowedFiles;
    for (const Table& table : tables)
        if (isNarrowed(table)) narrowedFiles << table.file;
    for (Table& table : tables) {
        const QList<QRect> only = ranges(RangeUse::Only, table);
        const QList<QRect> without = ranges(RangeUse::LeftOut, table);
        const bool isOfNarrowed = narrowedFiles.contains(table.file);
        if (!isOfNarrowed && without.isEmpty()) continue;
        const QSet<int> titles = only.isEmpty() ? QSet<int>() : linesOfTitles(table, only);
        int cells = 0;
        rosterfront::leaveOut(table, [&](const TableRow& row, int column) {
            const bool isOut =
                anyContains(without, row.line, column) ||
                (isOfNarrowed && !titles.contains(row.line) && !anyContains(only, row.line, column));
            cells += int{isOut};
            return isOut;
        });
        if (cells > 0)
            notices
                << FileText::tr("%1: cells that you left out: %2.").arg(table.name(), QString::number(cells));
    }
    dropEmptiedTables(tables);
}

void dropEmptiedTables(Tables& tables) {
    const QString file = tables.front().file;
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    if (tables.empty())
        throw InputError(file, {}, FileText::tr("Every cell is left out. Press “Undo my corrections”."));
}

bool Pointing::isKeyOfPlace(const QString& key) {
    return key.startsWith(prefix) && !key.startsWith(keyOfLabel({})) && !key.startsWith(replacementKey);
}

}  // namespace rosterfront
