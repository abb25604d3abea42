#include <QRegularExpression>
#include <QSet>

#include "files/tables/cell_colours.h"
#include "files/tables/cell_formats.h"
#include "files/tables/workbook.h"

namespace rosterfront {
namespace {

/// Past every limit, and far from overflowing.
constexpr int farthestPlace = 1 << 24;

int countIn(const QXmlStreamReader& xml, QStringView attribute) {
    return std::clamp(attributeOf(xml, attribute).toInt(), 1, farthestPlace);
}

bool isCollapsed(const QXmlStreamReader& xml) {
    return attributeOf(xml, u"visibility") == u"collapse";
}

/// Of a cell, without its comments and drawings.
QString paragraphsIn(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement) --depth;
        if (xml.isCharacters() && depth > 1) text += xml.text();
        if (!xml.isStartElement()) continue;
        if (depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
            continue;
        }
        if ((depth == 1 && !text.isEmpty()) || xml.name() == u"line-break") text += u'\n';
        if (xml.name() == u"s" || xml.name() == u"tab") text += u' ';
        ++depth;
    }
    return text;
}

/// Empty for a cell that holds text.
QString valueOfOdsCell(const QXmlStreamReader& xml) {
    static const QRegularExpression duration(uR"(^PT(\d{1,7})H(\d\d?)M([\d.]+)S$)"_qs);
    const QString type = attributeOf(xml, u"value-type");
    if (type == u"float" || type == u"currency" || type == u"percentage")
        return cellText(attributeOf(xml, u"value").toDouble(),
                        type == u"percentage" ? CellFormat::Percent : CellFormat::Number, false);
    if (type == u"boolean") return attributeOf(xml, u"boolean-value").toUpper();
    double minutes = 0;
    if (type == u"date") {
        const QString value = attributeOf(xml, u"date-value");
        const QDate date = QDate::fromString(value.left(10), Qt::ISODate);
        if (date.isNull()) return {};
        minutes = static_cast<double>(serialDate(0, false).daysTo(date)) * 24 * 60 +
                  QTime::fromString(value.mid(11), Qt::ISODate).msecsSinceStartOfDay() / 60'000.0;
    } else if (const auto time = duration.match(attributeOf(xml, u"time-value")); time.hasMatch()) {
        minutes =
            time.captured(1).toDouble() * 60 + time.captured(2).toDouble() + time.captured(3).toDouble() / 60;
    } else {
        return {};
    }
    return cellText(minutes / (24 * 60), type == u"date" ? CellFormat::Date : CellFormat::Time, false);
}

class OdsReader {
public:
    explicit OdsReader(SheetBuilder& sheets) : sheets_(sheets) {}

    void visit(QXmlStreamReader& xml) {
        const QStringView name = xml.name();
        if (name == u"table-cell" || name == u"covered-table-cell") {
            readCell(xml);
        } else if (name == u"table-row") {
            line_ =
                std::min(farthestPlace, line_ + std::exchange(lines_, countIn(xml, u"number-rows-repeated")));
            column_ = 0;
            if (isCollapsed(xml)) sheets_.hideLines(line_, line_ + lines_ - 1);
        } else if (name == u"table-column") {
            const int first = column_;
            column_ = std::min(farthestPlace, column_ + countIn(xml, u"number-columns-repeated"));
            if (isCollapsed(xml)) sheets_.hideColumns(first, column_ - 1);
            columnStyles_[first] = attributeOf(xml, u"default-cell-style-name");
        } else if (name == u"table") {
            beginTable(xml);
        } else if (name == u"style") {
            style_ = attributeOf(xml, u"name");
        } else if (name == u"table-cell-properties") {
            colours_[style_] = colourInHex(attributeOf(xml, u"background-color"));
        } else if (name == u"table-properties" && attributeOf(xml, u"display") == u"false") {
            hiddenStyles_.insert(style_);
        } else if (name == u"dde-links" || name == u"shapes" || name == u"tracked-changes") {
            xml.skipCurrentElement();
        }
    }

private:
    void beginTable(QXmlStreamReader& xml) {
        sheets_.endSheet();
        if (hiddenStyles_.contains(attributeOf(xml, u"style-name"))) {
            sheets_.skipHiddenSheet(attributeOf(xml, u"name"));
            return xml.skipCurrentElement();
        }
        sheets_.beginSheet(attributeOf(xml, u"name"));
        columnStyles_.clear();
        line_ = column_ = 0;
        lines_ = 1;
    }

    void readCell(QXmlStreamReader& xml) {
        const int first = column_;
        column_ = std::min(farthestPlace, column_ + countIn(xml, u"number-columns-repeated"));
        if (xml.name() != u"table-cell") return xml.skipCurrentElement();
        const QSize span(countIn(xml, u"number-columns-spanned"), countIn(xml, u"number-rows-spanned"));
        QString style = attributeOf(xml, u"style-name");
        if (const auto next = columnStyles_.upper_bound(first);
            style.isEmpty() && next != columnStyles_.begin())
            style = std::prev(next)->second;
        sheets_.paint({first, line_, std::max(column_ - first, span.width()), lines_}, colours_.value(style));
        const QString value = valueOfOdsCell(xml);
        const QString shown = paragraphsIn(xml);
        const QString& text = value.isEmpty() ? shown : value;
        for (int line = line_; line < line_ + lines_ && !text.isEmpty(); ++line) {
            for (int column = first; column < std::max(column_, first + 1); ++column) {
                sheets_.put({column, line}, text);
                if (span != QSize(1, 1)) sheets_.merge({QPoint(column, line), span});
            }
        }
    }

    SheetBuilder& sheets_;
    QString style_;
    QSet<QString> hiddenStyles_;
    /// By style.
    QHash<QString, std::optional<quint32>> colours_;
    /// Of the cells that name none, from each column on.
    std::map<int, QString> columnStyles_;
    int line_ = 0;
    /// How often the row is repeated.
    int lines_ = 1;
    int column_ = 0;
};

}  // namespace

void readOds(ArchiveReader& archive, SheetBuilder& sheets) {
    OdsReader reader(sheets);
    archive.forEachElement(u"content.xml"_qs, [&](QXmlStreamReader& xml) { reader.visit(xml); });
    sheets.endSheet();
}

}  // namespace rosterfront
