#include <QDir>
#include <QRect>
#include <QRegularExpression>

#include "files/file_text.h"
#include "files/tables/workbook.h"
#include "files/tables/xlsx_styles.h"

namespace rosterfront {
namespace {

/// "_x000D_" stands for the character with that number.
QString unescaped(const QString& text) {
    static const QRegularExpression escape(u"_x([0-9A-Fa-f]{4})_"_qs);
    if (!text.contains(u"_x")) return text;
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        result +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

/// Joins the runs of a string, without their guides to pronunciation.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement) --depth;
        if (!xml.isStartElement()) continue;
        if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"rPh")
            xml.skipCurrentElement();
        else
            ++depth;
    }
    return unescaped(text);
}

/// "B3" is column 1 of line 3. Both are cut off just past their limits.
QPoint placeOf(QStringView reference) {
    int column = 0;
    for (; !reference.isEmpty() && reference.front() >= u'A' && reference.front() <= u'Z';
         reference = reference.mid(1))
        column = std::min(column * 26 + reference.front().unicode() - 'A' + 1, mostTableColumns + 1);
    return {column - 1, std::clamp(reference.toInt(), 0, 1 << 24)};
}

bool isSet(const QXmlStreamReader& xml, QStringView attribute) {
    const QString value = attributeOf(xml, attribute);
    return value == u"1" || value == u"true";
}

class XlsxReader {
public:
    XlsxReader(ArchiveReader& archive, SheetBuilder& sheets) : archive_(archive), sheets_(sheets) {}

    void read() {
        readRelations();
        std::vector<std::pair<QString, QString>> parts;
        archive_.forEachElement(u"xl/workbook.xml"_qs, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr") from1904_ = from1904_ || isSet(xml, u"date1904");
            if (xml.name() != u"sheet") return;
            if (attributeOf(xml, u"state").contains(u"hidden", Qt::CaseInsensitive))
                sheets_.skipHiddenSheet(attributeOf(xml, u"name"));
            else if (const QString part = sheetParts_.take(attributeOf(xml, u"id")); !part.isEmpty())
                parts.emplace_back(attributeOf(xml, u"name"), part);
        });
        for (const auto& [name, part] : parts) {
            sheets_.beginSheet(name);
            readSheet(part);
            sheets_.endSheet();
        }
    }

private:
    void readRelations() {
        QString styles;
        QString theme;
        archive_.forEachElement(u"xl/_rels/workbook.xml.rels"_qs, [&](QXmlStreamReader& relation) {
            const QString type = attributeOf(relation, u"Type").section(u'/', -1);
            const QString target = attributeOf(relation, u"Target");
            const QString part =
                target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(u"xl/"_qs + target);
            if (type == u"worksheet") sheetParts_[attributeOf(relation, u"Id")] = part;
            if (type == u"styles") styles = part;
            if (type == u"theme") theme = part;
            if (type != u"sharedStrings" || !archive_.has(part)) return;
            archive_.forEachElement(part, [&](QXmlStreamReader& xml) {
                if (xml.name() != u"si") return;
                strings_ << richText(xml);
                if (strings_.size() > mostTableCells)
                    throw archive_.damaged(FileText::tr("its part %1 cannot be read").arg(inQuotes(part)));
            });
        });
        styles_ = readXlsxStyles(archive_, styles, theme);
    }

    QString readCell(QXmlStreamReader& xml, QStringView type, CellFormat format) const {
        std::optional<QString> value;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"f")
                formula = u'=' + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        if (type == u"str" || type == u"inlineStr" || type == u"e" || type == u"d")
            return value.value_or(formula);
        // A formula that was never worked out must not pass for an empty cell.
        if (!value || value->isEmpty()) return formula;
        if (type == u"b") return value == u"1" ? u"TRUE"_qs : u"FALSE"_qs;
        if (type != u"s") return cellText(value->toDouble(), format, from1904_);
        const qsizetype position = value->toInt();
        if (position < 0 || position >= strings_.size())
            throw archive_.damaged(FileText::tr("a cell's text is missing"));
        return strings_[position];
    }

    void readSheet(const QString& part) {
        QPoint place;
        archive_.forEachElement(part, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const QStringView reference = attributes.value(QLatin1String("r"));
            if (xml.name() == u"c") {
                place.setX(reference.isEmpty() ? place.x() + 1 : std::max(0, placeOf(reference).x()));
                const QString type = attributes.value(QLatin1String("t")).toString();
                const XlsxStyle style = styles_.value(attributes.value(QLatin1String("s")).toInt());
                sheets_.put(place, readCell(xml, type, style.format));
                sheets_.paint({place, place}, style.colour);
            } else if (xml.name() == u"row") {
                place = {-1, reference.isEmpty() ? place.y() + 1 : placeOf(reference).y()};
                if (isSet(xml, u"hidden")) sheets_.hideLines(place.y(), place.y());
            } else if (xml.name() == u"col" && isSet(xml, u"hidden")) {
                const auto column = [&](QStringView end) {
                    return std::max(1, attributeOf(xml, end).toInt()) - 1;
                };
                sheets_.hideColumns(column(u"min"), column(u"max"));
            } else if (xml.name() == u"filterColumn") {
                sheets_.showAllLines();
            } else if (xml.name() == u"mergeCell") {
                const QString area = attributeOf(xml, u"ref");
                sheets_.merge({placeOf(area.section(u':', 0, 0)), placeOf(area.section(u':', -1))});
            }
        });
    }

    ArchiveReader& archive_;
    SheetBuilder& sheets_;
    QHash<QString, QString> sheetParts_;
    QStringList strings_;
    QList<XlsxStyle> styles_;
    bool from1904_ = false;
};

}  // namespace

void readXlsx(ArchiveReader& archive, SheetBuilder& sheets) {
    XlsxReader(archive, sheets).read();
}

}  // namespace rosterfront
