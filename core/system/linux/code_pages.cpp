#include "system/code_pages.h"

#include <QStringDecoder>

namespace rosterfront {

std::optional<QString> decodeCodePage(const QByteArray& name, const QByteArray& bytes) {
    QStringDecoder decoder(name.constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) return {};
    QString text = decoder.decode(bytes);
    if (decoder.hasError()) return {};
    return text;
}

}  // namespace rosterfront
