#include "files/codes/compound_codes.h"

#include <QRegularExpression>

namespace rosterfront {

std::vector<SpeltDuty> dutiesSpeltIn(const QString& code, const QStringList& codes) {
    static const QRegularExpression duty(
        uR"(^\s*(\p{L}[\p{L}\d]{0,11})\s*(?:/\s*(\p{L}{3}[^/]{0,40}|\p{Han}{2}[^/]{0,40}))?$)"_qs);
    const QStringList parts = code.split(u'+');
    std::vector<SpeltDuty> duties;
    for (const QString& part : parts) {
        const QRegularExpressionMatch match = duty.match(part);
        duties.push_back({match.captured(1), match.captured(2).simplified()});
        if (!match.hasMatch() || parts.size() > 2 ||
            (match.hasCaptured(2) && codes.contains(duties.back().post, Qt::CaseInsensitive)))
            return {};
    }
    const bool isCompound = duties.size() == 1
                                ? !duties[0].post.isEmpty()
                                : duties[0].shift.compare(duties[1].shift, Qt::CaseInsensitive) != 0;
    return isCompound ? duties : std::vector<SpeltDuty>();
}

}  // namespace rosterfront
