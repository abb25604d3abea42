#include "system/code_pages.h"

#include <windows.h>

#include <map>

namespace rosterfront {
namespace {

/// Qt knows code pages only through ICU, which would double the download. Zero if the name is unknown.
UINT numberOfCodePage(const QByteArray& name) {
    constexpr UINT gb18030 = 54936;
    constexpr UINT gbk = 936;
    // GBK is the part of GB18030 that spreadsheets write.
    if (name == "GB18030") return IsValidCodePage(gb18030) ? gb18030 : gbk;
    static const std::map<QByteArray, UINT> named{
        {"BIG5", 950},     {"SHIFT_JIS", 932}, {"UHC", 949},     {"EUC-KR", 949},
        {"EUC-JP", 20932}, {"KOI8-R", 20866},  {"TIS-620", 874},
    };
    if (const auto known = named.find(name); known != named.end()) return known->second;
    for (const QByteArrayView family : {"WINDOWS-", "IBM"})
        if (name.startsWith(family)) return name.sliced(family.size()).toUInt();
    return 0;
}

}  // namespace

std::optional<QString> decodeCodePage(const QByteArray& name, const QByteArray& bytes) {
    const UINT page = numberOfCodePage(name.toUpper());
    if (page == 0) return {};
    // No code page makes more UTF-16 units than it has bytes.
    QString text(bytes.size(), Qt::Uninitialized);
    const int size = static_cast<int>(bytes.size());
    text.resize(MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.constData(), size,
                                    reinterpret_cast<wchar_t*>(text.data()), size));
    if (text.isEmpty() && !bytes.isEmpty()) return {};
    return text;
}

}  // namespace rosterfront
