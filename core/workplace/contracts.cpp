#include "workplace/contracts.h"

#include <cmath>

#include "workplace/localise.h"
#include "workplace/workplace_text.h"

namespace rosterfront {

void restate(Contract& contract, Contract::Per per) {
    const auto weeksIn = [](Contract::Per span) { return span == Contract::Per::Week ? 1 : weeksInAMonth; };
    for (std::optional<Minutes>* hours : {&contract.target, &contract.least, &contract.most})
        if (*hours) *hours = Minutes{std::lround(inMinutes(**hours) * weeksIn(per) / weeksIn(contract.per))};
    contract.per = per;
}

QString contractHours(Minutes hours, Contract::Per per) {
    return std::array{WorkplaceText::tr("%1 a week"), WorkplaceText::tr("%1 a month"),
                      WorkplaceText::tr("%1 a period")}[static_cast<int>(per)]
        .arg(localHours(hours));
}

QString leaveText(double amount, bool inHours) {
    const QString number = localNumber(std::round(amount * 10) / 10);
    if (inHours) return WorkplaceText::tr("%1 h").arg(number);
    return number == localNumber(1) ? localDays(1) : WorkplaceText::tr("%1 days").arg(number);
}

}  // namespace rosterfront
