#pragma once

#include <QXmlStreamReader>
#include <functional>
#include <memory>

#include "files/input_error.h"

struct zip;

namespace rosterfront {

/// Of the parts of a workbook that are read.
inline constexpr qint64 mostUnpackedBytes = qint64{64} * 1024 * 1024;

InputError damagedWorkbook(const QString& name, const QString& detail);
InputError lockedWorkbook(const QString& name);
InputError workbookTooLarge(const QString& name);

/// In any namespace.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

/// The XML parts of a ZIP archive. Everything here throws InputError.
class ArchiveReader {
public:
    ArchiveReader(QString name, QByteArray bytes);

    bool has(const QString& part) const;
    /// Has `visit` look at the start of each element. It may read on to the element's end.
    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit);
    InputError damaged(const QString& detail) const { return damagedWorkbook(name_, detail); }

private:
    QByteArray unpack(const QString& part);

    QString name_;
    QByteArray bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    qint64 unpacked_ = 0;
};

}  // namespace rosterfront
