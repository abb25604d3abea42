#pragma once

#include "files/export/exports.h"
#include "files/export/roster_writer.h"
#include "files/input/roster_reader.h"
#include "files/scratch_folder.h"
#include "workplace/edits.h"
#include "workplace/marks.h"
#include "workplace/presets.h"

namespace rosterfront {

/// Ada and Bo share three days, and Cy works none.
class HandedOutWard : public ScratchFolder {
protected:
    HandedOutWard() {
        ward.timeZone = "Europe/London";
        ward.shifts = dayAndNightShifts();
        ward.people = {{PersonId{1}, "Ada"}, {PersonId{2}, "Bo"}, {PersonId{3}, "Cy"}};
        ward.periods = {{first, 3,
                         StoredRoster{{PersonId{1}, {ShiftId{1}, noShift, noShift}},
                                      {PersonId{2}, {noShift, ShiftId{1}, ShiftId{2}}}}}};
    }

    Handout handout() const {
        const PeriodProblem period = periodProblem(ward, 0);
        return {ward, 0, period, period.toRoster(ward.periods[0].roster.value_or(StoredRoster{}))};
    }
    void publishIt() { publish(ward, ward.periods[0], {2027, 2, 20}); }

    void expectEveryGridToReadBack() {
        for (ExportFormat format : {ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Payroll}) {
            SCOPED_TRACE(allExports[static_cast<int>(format)].key);
            exportHandout(handout(), format, path("roster"));
            QStringList notices;
            Roster read;
            EXPECT_EQ(refusalOf([&] {
                          read = readRoster(path("roster"), ward, periodProblem(ward, 0), notices).roster;
                      }),
                      "nothing was refused");
            EXPECT_TRUE(read == handout().roster())
                << rosterCsv(handout().problem(), handout().roster()).toStdString();
        }
    }

    const QDate first{2027, 3, 1};
    Workplace ward = newWorkplace("Ward 3", first);
};

}  // namespace rosterfront
