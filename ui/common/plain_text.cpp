#include "ui/common/plain_text.h"

namespace rosterfront {

QString asHtml(const QString& text) {
    return "<span style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</span>";
}

QString asMenuText(QString text) {
    return text.replace('&', "&&");
}

}  // namespace rosterfront
