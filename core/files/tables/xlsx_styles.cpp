#include "files/tables/xlsx_styles.h"

#include <QHash>

#include "files/tables/cell_colours.h"

namespace rosterfront {
namespace {

using Colours = QList<std::optional<quint32>>;

/// A fault in it is no reason to refuse the sheets.
Colours coloursOfTheme(ArchiveReader& archive, const QString& part) try {
    Colours colours;
    if (!archive.has(part)) return colours;
    archive.forEachElement(part, [&](QXmlStreamReader& xml) {
        if (colours.size() < 12 && (xml.name() == u"srgbClr" || xml.name() == u"sysClr"))
            colours << colourInHex(attributeOf(xml, xml.name() == u"sysClr" ? u"lastClr" : u"val"));
    });
    // Styles count the light one of each pair first.
    for (qsizetype dark = 0; dark < 4 && dark + 1 < colours.size(); dark += 2)
        colours.swapItemsAt(dark, dark + 1);
    return colours;
} catch (const InputError&) {
    return {};
}

std::optional<quint32> colourOfElement(const QXmlStreamReader& xml, const Colours& theme) {
    std::optional<quint32> colour = colourInHex(attributeOf(xml, u"rgb"));
    if (const QString number = attributeOf(xml, u"theme"); !number.isEmpty())
        colour = theme.value(number.toInt());
    if (const QString number = attributeOf(xml, u"indexed"); !number.isEmpty())
        colour = paletteColour(number.toInt());
    return colour ? std::optional(tinted(*colour, attributeOf(xml, u"tint").toDouble())) : std::nullopt;
}

}  // namespace

QList<XlsxStyle> readXlsxStyles(ArchiveReader& archive, const QString& styles, const QString& theme) {
    QList<XlsxStyle> all;
    if (!archive.has(styles)) return all;
    const Colours ofTheme = coloursOfTheme(archive, theme);
    QHash<int, CellFormat> formats;
    Colours fills;
    bool isSolid = false;
    archive.forEachElement(styles, [&](QXmlStreamReader& xml) {
        const auto id = [&] { return attributeOf(xml, u"numFmtId").toInt(); };
        if (xml.name() == u"numFmt") formats[id()] = cellFormatOf(id(), attributeOf(xml, u"formatCode"));
        if (xml.name() == u"fill") fills.emplace_back();
        if (xml.name() == u"patternFill") isSolid = attributeOf(xml, u"patternType") == u"solid";
        if (xml.name() == u"fgColor" && isSolid && !fills.isEmpty())
            fills.back() = colourOfElement(xml, ofTheme);
        if (xml.name() != u"cellXfs") return;
        for (; xml.readNextStartElement(); xml.skipCurrentElement())
            all << XlsxStyle{formats.value(id(), cellFormatOf(id(), {})),
                             fills.value(attributeOf(xml, u"fillId").toInt())};
    });
    return all;
}

}  // namespace rosterfront
