#include "files/tables/compound_file.h"

namespace rosterfront {
namespace {

/// Higher numbers end a chain.
constexpr quint32 lastSector = 0xFFFFFFFA;

/// Equal pieces of some bytes, and a table that tells which follows which.
struct Sectors {
    QByteArrayView bytes;
    qsizetype size;
    QByteArray table{};

    QByteArrayView at(quint32 number) const {
        const qsizetype start = std::min(bytes.size(), number * size);
        return bytes.sliced(start, std::min(size, bytes.size() - start));
    }

    /// A chain that runs in a circle ends once it is as long as all the bytes.
    QByteArray chainFrom(quint32 number) const {
        QByteArray chain;
        while (number <= lastSector && chain.size() < bytes.size() && !at(number).isEmpty()) {
            chain.append(at(number));
            number = littleEndianAt<quint32>(table, qsizetype{4} * number);
        }
        return chain;
    }
};

QByteArray sectorTable(const QByteArray& file, const Sectors& sectors) {
    QByteArray numbers = file.mid(76, 512 - 76);
    for (auto next = littleEndianAt<quint32>(file, 68);
         sectors.at(next).size() == sectors.size && numbers.size() < file.size();
         next = littleEndianAt<quint32>(sectors.at(next), sectors.size - 4))
        numbers.append(sectors.at(next).chopped(4));
    QByteArray table;
    for (qsizetype at = 0; at + 4 <= numbers.size() && table.size() < file.size(); at += 4)
        table.append(sectors.at(littleEndianAt<quint32>(numbers, at)));
    return table;
}

QString entryName(QByteArrayView entry) {
    QString name;
    for (qsizetype at = 0; at < 62 && littleEndianAt<quint16>(entry, at) != 0; at += 2)
        name += QChar(littleEndianAt<quint16>(entry, at));
    return name;
}

}  // namespace

std::optional<QByteArray> streamOf(const QByteArray& bytes, const QStringList& names) {
    constexpr qsizetype entrySize = 128;
    const qsizetype sectorSize = littleEndianAt<quint16>(bytes, 30) == 12 ? 4096 : 512;
    if (bytes.size() < sectorSize) return {};
    Sectors sectors{QByteArrayView(bytes).sliced(sectorSize), sectorSize};
    sectors.table = sectorTable(bytes, sectors);
    const QByteArray directory = sectors.chainFrom(littleEndianAt<quint32>(bytes, 48));
    for (const QString& name : names) {
        for (qsizetype at = 0; at + entrySize <= directory.size(); at += entrySize) {
            const QByteArrayView entry = QByteArrayView(directory).sliced(at, entrySize);
            if (entryName(entry).compare(name, Qt::CaseInsensitive) != 0) continue;
            const auto start = littleEndianAt<quint32>(entry, 116);
            const auto size = littleEndianAt<quint32>(entry, 120);
            // Small streams lie in small sectors, within the stream of the first entry.
            const QByteArray stream =
                size >= littleEndianAt<quint32>(bytes, 56)
                    ? sectors.chainFrom(start)
                    : Sectors{sectors.chainFrom(littleEndianAt<quint32>(directory, 116)), 64,
                              sectors.chainFrom(littleEndianAt<quint32>(bytes, 60))}
                          .chainFrom(start);
            return stream.size() < size ? std::nullopt : std::optional(stream.left(size));
        }
    }
    return {};
}

}  // namespace rosterfront
