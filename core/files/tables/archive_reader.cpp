#include "files/tables/archive_reader.h"

#include <zip.h>

#include "files/file_text.h"

namespace rosterfront {

InputError damagedWorkbook(const QString& name, const QString& detail) {
    return {name, {}, FileText::tr("This is a workbook that is damaged or cut short: %1.").arg(detail)};
}

InputError lockedWorkbook(const QString& name) {
    return {name, {}, FileText::tr("This workbook has a password. Save a copy without one.")};
}

InputError workbookTooLarge(const QString& name) {
    return {name, {}, FileText::tr("The workbook unpacks to more than %1 MB.").arg(mostUnpackedBytes >> 20)};
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name) return attribute.value().toString();
    return {};
}

ArchiveReader::ArchiveReader(QString name, QByteArray bytes)
    : name_(std::move(name)), bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (archive_) return;
    zip_source_free(source);
    throw damaged(FileText::tr("it cannot be unpacked"));
}

bool ArchiveReader::has(const QString& part) const {
    return zip_name_locate(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray ArchiveReader::unpack(const QString& part) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    QByteArray text;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    // Counted as it comes, since the size that an archive states may be false.
    for (zip_int64_t size = 1; size > 0; text.append(piece.constData(), size)) {
        size = file ? zip_fread(file.get(), piece.data(), piece.size()) : -1;
        if (size < 0) throw damaged(FileText::tr("its part %1 cannot be read").arg(inQuotes(part)));
        if ((unpacked_ += size) > mostUnpackedBytes) throw workbookTooLarge(name_);
    }
    return text;
}

void ArchiveReader::forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader xml(unpack(part));
    while (!xml.atEnd()) {
        // No workbook declares entities, and a few of them can expand without end.
        if (xml.readNext() == QXmlStreamReader::DTD) xml.raiseError();
        if (xml.isStartElement()) visit(xml);
    }
    if (xml.hasError()) throw damaged(FileText::tr("its part %1 cannot be read").arg(inQuotes(part)));
}

}  // namespace rosterfront
