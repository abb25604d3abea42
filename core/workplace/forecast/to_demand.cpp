#include "workplace/forecast/to_demand.h"

#include "workplace/edits.h"
#include "workplace/marks.h"

namespace rosterfront {

void setDemandByShift(Workplace& workplace, const std::vector<StaffedDay>& days) {
    for (const StaffedDay& day : days) {
        for (const Band& band : workplace.bands) setDemand(workplace, day.date, band.id, {}, 0);
        for (const auto& [shift, people] : day.people) setDemand(workplace, day.date, shift, {}, people);
    }
}

void setDemandByTheHour(Workplace& workplace, const std::vector<StaffedDay>& days) {
    for (const StaffedDay& day : days) {
        for (const Band& band : workplace.bands) setDemand(workplace, day.date, band.id, {}, 0);
        for (const auto& [shift, people] : day.people) setDemand(workplace, day.date, shift, {}, 0);
        for (const auto& [hour, people] : day.byHour)
            if (people > 0)
                setDemand(workplace, day.date, bandFor(workplace, {hour, 0}, {(hour + 1) % 24, 0}), {},
                          people);
    }
}

}  // namespace rosterfront
