#pragma once

#include <vector>

#include "files/tables/compound_file.h"

namespace rosterfront {

/// One record of an XLS workbook with those that continue it, read from the front. Past its end, numbers are
/// 0 and texts are cut short.
class XlsRecord {
public:
    /// Moves `at` past it.
    XlsRecord(QByteArrayView stream, qsizetype& at) : type_(littleEndianAt<quint16>(stream, at)) {
        constexpr quint16 continuation = 0x3C;
        do {
            const qsizetype start = std::min(stream.size(), at + 4);
            const qsizetype size =
                std::min<qsizetype>(littleEndianAt<quint16>(stream, at + 2), stream.size() - start);
            parts_.push_back(stream.sliced(start, size));
            at = start + size;
        } while (littleEndianAt<quint16>(stream, at) == continuation);
    }

    quint16 type() const { return type_; }
    qsizetype leftInPart() const { return parts_[part_].size() - at_; }
    bool atEnd() const { return leftInPart() == 0 && part_ + 1 == parts_.size(); }

    QByteArray bytes(qsizetype count) {
        QByteArray taken;
        while (taken.size() < count && !atEnd()) {
            if (leftInPart() == 0) beginNextPart();
            const qsizetype size = std::min(count - taken.size(), leftInPart());
            taken.append(parts_[part_].sliced(std::exchange(at_, at_ + size), size));
        }
        return taken;
    }

    template <class Number>
    Number take() {
        return littleEndianAt<Number>(bytes(sizeof(Number)), 0);
    }

    /// What follows the length of a text from Excel 97 on. Each part says anew how wide its characters are.
    QString unicode(qsizetype length) {
        auto flags = take<quint8>();
        const qsizetype runs = (flags & 8) != 0 ? take<quint16>() : 0;
        const qsizetype phonetic = (flags & 4) != 0 ? take<quint32>() : 0;
        QString text;
        while (text.size() < length && !atEnd()) {
            if (leftInPart() == 0) flags = take<quint8>();
            const qsizetype width = (flags & 1) != 0 ? 2 : 1;
            const QByteArray piece = bytes(std::min((length - text.size()) * width, leftInPart()));
            if (width == 1) text += QString::fromLatin1(piece);
            for (qsizetype at = 0; width == 2 && at < piece.size(); at += 2)
                text += QChar(littleEndianAt<quint16>(piece, at));
        }
        bytes(4 * runs + phonetic);
        return text;
    }

private:
    void beginNextPart() {
        ++part_;
        at_ = 0;
    }

    quint16 type_;
    std::vector<QByteArrayView> parts_;
    std::size_t part_ = 0;
    qsizetype at_ = 0;
};

}  // namespace rosterfront
