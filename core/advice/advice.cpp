#include "advice/advice.h"

#include "advice/advice_text.h"
#include "workplace/localise.h"

namespace rosterfront {

QString Advice::gain() const {
    const double gaps = before.measures.missing;
    const double left = after.measures.missing;
    if (mendsHardRules)
        return left > 0 ? AdviceText::tr("keeps every hard rule; gaps left: %1").arg(localNumber(left))
                        : AdviceText::tr("keeps every hard rule, with no gaps");
    if (left < gaps - 1e-6)
        return left > 0
                   ? AdviceText::tr("closes %1 of %2 gaps").arg(localNumber(gaps - left), localNumber(gaps))
                   : AdviceText::tr("closes every gap");
    return after.wishesRefused > 0 ? AdviceText::tr("meets %1 of %2 refused wishes")
                                         .arg(before.wishesRefused - after.wishesRefused)
                                         .arg(before.wishesRefused)
                                   : AdviceText::tr("meets every wish");
}

QString Advice::price() const {
    QStringList parts;
    if (const int more = after.wishesRefused - before.wishesRefused; more > 0)
        parts << (more == 1 ? AdviceText::tr("1 more wish refused")
                            : AdviceText::tr("%n more wishes refused", nullptr, more));
    if (const auto more = std::chrono::round<std::chrono::hours>(after.over - before.over); more.count() > 0)
        parts << AdviceText::tr("%1 more overtime").arg(localHours(more));
    return parts.join(AdviceText::tr(", "));
}

void Advice::takeIn(Workplace& workplace, int position) const {
    remedy.apply(workplace);
    Period& period = workplace.periods[position];
    period.roster = roster;
    period.edited = false;
    // Its rosters were planned for other terms.
    if (remedy.kind != Remedy::Kind::Replan) period.front.reset();
}

}  // namespace rosterfront
