#include "files/tables/text_file.h"

#include <uchardet.h>
#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>
#include <algorithm>
#include <memory>
#include <optional>

#include "files/file_text.h"
#include "system/code_pages.h"

namespace rosterfront {
namespace {

/// By the byte-order mark, or by the zero halves that UTF-16 gives digits and separators.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) return marked;
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    qsizetype even = 0;
    qsizetype odd = 0;
    for (qsizetype at = 0; at < sample; ++at) (at % 2 == 0 ? even : odd) += bytes[at] == 0;
    if (odd > sample / 8 && even < odd / 4) return QStringConverter::Utf16LE;
    if (even > sample / 8 && odd < even / 4) return QStringConverter::Utf16BE;
    return {};
}

/// The detector needs more Chinese than a list of names has. The common characters are pairs of high bytes,
/// the first from B0 to D7; small letters of the European code pages lie above that.
bool looksLikeChinese(const QByteArray& bytes) {
    const auto at = [&](qsizetype index) {
        return index < 0 || index >= bytes.size() ? 0 : static_cast<uchar>(bytes[index]);
    };
    int pairs = 0;
    int common = 0;
    bool standsAlone = false;
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        if (at(index) < 0x80) continue;
        if (at(index + 1) < 0x40) return false;
        const auto isLatin = [&](qsizetype other) { return at(other) < 0x80 && QChar(at(other)).isLetter(); };
        standsAlone = standsAlone || !(isLatin(index - 1) || isLatin(index + 1) || isLatin(index + 2));
        common += at(index) >= 0xA1 && at(index) <= 0xD7 && at(index + 1) >= 0xA1;
        ++pairs;
        ++index;
    }
    return standsAlone && 4 * common >= 3 * pairs;
}

/// Of a few names, the detector takes Portuguese for Romanian or Hungarian, which have no such endings.
bool looksLikePortuguese(const QByteArray& bytes) {
    // In octal, since a hexadecimal escape would swallow the "e".
    const QByteArrayList endings{"\343o", "\365es", "\343es", "\303O", "\325ES"};
    return std::ranges::any_of(endings, [&](const QByteArray& ending) { return bytes.contains(ending); });
}

/// The most likely first.
QByteArrayList likelyCodePages(const QByteArray& bytes) {
    // Lines of dates and numbers would only drown the few letters that tell.
    QByteArray telling;
    for (const QByteArray& line : bytes.left(1 << 20).split('\n'))
        if (std::ranges::any_of(line, [](char byte) { return (byte & 0x80) != 0; })) telling += line + '\n';
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), telling.constData(), telling.size());
    uchardet_data_end(detector.get());
    const QByteArray guess = QByteArray(uchardet_get_charset(detector.get())).toUpper();

    // Spreadsheets write Windows code pages, of which the detector may name the ISO cousin.
    static const QByteArray western = "WINDOWS-1252";
    const bool eastAsian =
        guess.startsWith("EUC") || guess == "UHC" || guess == "BIG5" || guess == "SHIFT_JIS";
    const bool cyrillicCapitals =
        std::ranges::all_of(telling, [](uchar byte) { return byte < 0x80 || (byte & 0xE0) == 0xC0; });
    if (!eastAsian && !cyrillicCapitals && looksLikeChinese(telling)) return {"GB18030", western};
    if (!eastAsian && guess != "GB18030" && looksLikePortuguese(telling)) return {western};
    if (guess == "ISO-8859-2") return {"WINDOWS-1250", western};
    if (guess == "MAC-CYRILLIC") return {"WINDOWS-1251", western};
    if (guess == "ISO-8859-7") return {"WINDOWS-1253", western};
    if (guess == "ISO-8859-9") return {"WINDOWS-1254", western};
    if (guess.isEmpty() || guess.startsWith("ISO-8859") || guess.startsWith("UTF") || guess.startsWith("MAC"))
        return {western};
    return {guess, western};
}

/// In one pass and in place, since the text may be large.
void tidyLineEnds(QString& text) {
    QChar* out = text.data();
    QChar last;
    for (const QChar c : std::as_const(text)) {
        if (c != QChar::ByteOrderMark && !(c == u'\n' && last == u'\r')) *out++ = c == u'\r' ? u'\n' : c;
        last = c;
    }
    text.truncate(out - text.constData());
}

/// The owner may know better.
QByteArrayList codePagesToTry(const QByteArray& bytes, Inquiry* inquiry) {
    QByteArrayList pages = likelyCodePages(bytes);
    if (!inquiry) return pages;
    QStringList options{QString::fromLatin1(pages.front()),
                        "WINDOWS-1252",
                        "WINDOWS-1250",
                        "WINDOWS-1251",
                        "WINDOWS-1253",
                        "WINDOWS-1254",
                        "WINDOWS-1257",
                        "GB18030",
                        "BIG5",
                        "SHIFT_JIS"};
    options.removeDuplicates();
    pages.prepend(
        options[inquiry->ask({u"encoding"_qs, FileText::tr("Encoding, if letters look wrong"), options, 0})]
            .toLatin1());
    return pages;
}

TextFile decodeFile(const QString& path, const QByteArray& bytes, Inquiry* inquiry) {
    const auto marked = markedEncoding(bytes);
    QStringDecoder unicode(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString decoded = unicode.decode(bytes);
    if (!unicode.hasError()) return {path, std::move(decoded)};
    const qsizetype damagedLine = decoded.left(decoded.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
    decoded.clear();
    if (!marked)
        for (const QByteArray& codePage : codePagesToTry(bytes, inquiry))
            if (auto text = decodeCodePage(codePage, bytes))
                return {path, std::move(*text), QString::fromLatin1(codePage)};
    throw InputError(path, linePlace(damagedLine),
                     FileText::tr("The text is damaged, or in an unknown encoding. Save it as UTF-8."));
}

}  // namespace

QByteArray readBytes(const QString& path, qint64 mostBytes) {
    const QFileInfo info(path);
    if (!info.exists()) throw InputError(path, {}, FileText::tr("There is no such file."));
    if (info.isDir()) throw InputError(path, {}, FileText::tr("This is a folder, not a file."));
    QFile file(path);
    QByteArray bytes;
    // In pieces, since a pipe does not tell its size.
    if (file.open(QIODevice::ReadOnly)) {
        if (file.size() <= mostBytes) bytes.reserve(file.size());
        while (std::max(file.size(), qint64{bytes.size()}) <= mostBytes) {
            const QByteArray piece = file.read(1 << 20);
            if (piece.isEmpty()) break;
            bytes += piece;
        }
    }
    if (file.error() != QFile::NoError)
        throw InputError(path, {}, FileText::tr("It cannot be read: %1.").arg(file.errorString()));
    if (std::max(file.size(), qint64{bytes.size()}) > mostBytes)
        throw InputError(path, {}, FileText::tr("It is larger than %1 MB.").arg(mostBytes >> 20));
    return bytes;
}

TextFile decodeText(const QString& name, const QByteArray& bytes, Inquiry* inquiry) {
    TextFile file = decodeFile(name, bytes, inquiry);
    if (file.text.contains(QChar::Null))
        throw InputError(name, {}, FileText::tr("This is not a text file, or it is damaged."));
    tidyLineEnds(file.text);
    if (file.text.endsWith(u'\x1a')) file.text.chop(1);  // the end-of-file mark of DOS
    if (QStringView(file.text).trimmed().isEmpty())
        throw InputError(name, {}, FileText::tr("The file is empty."));
    return file;
}

void TextFile::noteGuess(QStringList& notices) const {
    if (guessedEncoding.isEmpty()) return;
    const qsizetype at = std::ranges::find_if(text, [](QChar c) { return c.unicode() > 127; }) - text.begin();
    const QString line = text.mid(text.lastIndexOf(u'\n', at) + 1).section(u'\n', 0, 0);
    notices << FileText::tr("%1 was read as %2. If %3 looks wrong, save the file as UTF-8.")
                   .arg(path, guessedEncoding, inQuotes(line));
}

}  // namespace rosterfront
