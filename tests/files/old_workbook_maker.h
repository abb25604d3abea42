#pragma once

#include <QtEndian>
#include <bit>

#include "files/workbook_maker.h"

namespace rosterfront {

/// An ODS workbook with this XML in its spreadsheet.
inline QByteArray odsOf(const QByteArray& tables) {
    return zipOf(
        {{"content.xml", "<document-content><spreadsheet>" + tables + "</spreadsheet></document-content>"}});
}

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    const auto add = [&](auto number) {
        const auto turned = qToLittleEndian(number);
        bytes.append(std::bit_cast<std::array<char, sizeof turned>>(turned).data(), sizeof turned);
    };
    (add(numbers), ...);
    return bytes;
}

inline QByteArray xlsRecord(quint16 type, const QByteArray& content = {}) {
    return littleEndian(type, static_cast<quint16>(content.size())) + content;
}

/// A cell's record. Style 1 is a date's.
inline QByteArray xlsCell(quint16 type, quint16 row, quint16 column, const QByteArray& value,
                          quint16 style = 0) {
    return xlsRecord(type, littleEndian(row, column, style) + value);
}

inline QByteArray xlsText(const QString& text) {
    QByteArray bytes = littleEndian(static_cast<quint16>(text.size()), quint8{1});
    for (QChar c : text) bytes += littleEndian(quint16{c.unicode()});
    return bytes;
}

/// The records of a workbook with one sheet, which is called "S".
inline QByteArray xlsStream(const QByteArray& ofSheet, const QByteArray& common = {}) {
    const QByteArray begin = xlsRecord(0x809, littleEndian(quint16{0x600}, quint16{0}));
    const QByteArray end = xlsRecord(0x0A);
    const QByteArray head = begin + xlsRecord(0xE0, littleEndian(quint32{0})) +
                            xlsRecord(0xE0, littleEndian(quint16{0}, quint16{14})) + common;
    const auto start = static_cast<quint32>(head.size() + 13 + end.size());
    return head + xlsRecord(0x85, littleEndian(start, quint16{0}, quint8{1}, quint8{0}) + 'S') + end + begin +
           ofSheet + end;
}

/// A compound file with this as its only stream, of up to 6 MB.
inline QByteArray compoundFileOf(const QByteArray& stream, const QString& name = "Workbook") {
    constexpr quint32 chainEnd = 0xFFFFFFFE;
    const auto sectors = static_cast<quint32>(stream.size() / 512 + 1);
    const quint32 tableSectors = sectors / 120 + 1;
    const auto padded = [](const QByteArray& bytes, qsizetype size, char filler) {
        return bytes.leftJustified(size, filler);
    };
    QByteArray table = littleEndian(chainEnd);
    for (quint32 sector = 1; sector <= sectors; ++sector)
        table += littleEndian(sector < sectors ? sector + 1 : chainEnd);
    QByteArray header = padded("\xD0\xCF\x11\xE0", 30, 0) + littleEndian(quint16{9});
    header = padded(padded(header, 68, 0) + littleEndian(chainEnd), 76, 0);
    for (quint32 sector = 0; sector < tableSectors; ++sector) header += littleEndian(sectors + 1 + sector);
    const QByteArray entry =
        padded(xlsText(name).mid(3), 116, 0) + littleEndian(quint32{1}, static_cast<quint32>(stream.size()));
    return padded(header, 512, '\xFF') + padded(QByteArray(128, 0) + entry, 512, 0) +
           padded(stream, qsizetype{512} * sectors, 0) + padded(table, qsizetype{512} * tableSectors, '\xFF');
}

}  // namespace rosterfront
