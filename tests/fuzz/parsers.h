#pragma once

#include "files/import/importer.h"
#include "files/input/arrivals_table.h"
#include "files/input/benchmark_instance.h"
#include "files/input/inrc_instance.h"
#include "files/input/open_input.h"
#include "files/layout/pointing.h"
#include "files/old_workbook_maker.h"
#include "files/project/project_file.h"
#include "files/tables/csv.h"
#include "plan/period_problem.h"
#include "workplace/samples.h"

namespace rosterfront::fuzz {

/// What a parser accepts must also be fit to plan.
inline void useMonths(const Workplace& workplace) {
    if (!workplace.periods.empty() && workplace.periods[0].days < 100) periodProblem(workplace, 0);
}

/// The first byte chooses the import.
inline void readAsTable(char choice, const QByteArray& bytes) {
    static const Workplace ward = wardSample(2);
    Inquiry inquiry;
    QStringList notices;
    const int kind = static_cast<unsigned char>(choice) % 9;
    // Its high values point at a cell as well.
    if (const int place = static_cast<unsigned char>(choice) / 9 - 16; place >= 0)
        Pointing(&inquiry).point(Target{place % 3}, 1 + place / 6, place / 3 % 2);
    if (static_cast<unsigned char>(choice) / 9 == 15)
        Pointing(&inquiry).pointAtRanges(RangeUse::Only, {}, {QRect(1, 2, 20, 20)});
    if (kind == 5) return useMonths(parseInput("table", bytes).workplace);
    if (kind == 7) return void(readArrivals(parseTables("table", bytes, notices), notices));
    if (kind == 8) return void(parseClipboard(QString::fromUtf8(bytes)));
    importInto(ward, ImportKind{kind}, {"table", bytes}, {2027, 1, 1}, inquiry);
}

/// The bytes are its sheet, and if they have styles, those and its theme as well.
inline QByteArray workbookAround(const QByteArray& bytes) {
    if (!bytes.contains("<cellXfs>")) return workbookOf({bytes});
    return workbookOf({bytes}, false, {{"xl/styles.xml", bytes}, {"xl/theme.xml", bytes}});
}

/// Any outcome but a result or an InputError is a fault. Each parser is named as the folder of its cases.
inline void feed(QByteArrayView parser, const QByteArray& bytes) try {
    static const Workplace ward = wardSample(2);
    Inquiry inquiry;
    QStringList notices;
    if (parser == "table") readAsTable(bytes.isEmpty() ? '\0' : bytes[0], bytes.mid(1));
    // A changed archive only fails its checksum, so the bytes are a sheet in a sound one.
    if (parser == "workbook") readAsTable(6, bytes.startsWith("PK") ? bytes : workbookAround(bytes));
    if (parser == "ods") readAsTable(6, odsOf(bytes));
    if (parser == "xls")
        readAsTable(6, bytes.startsWith("\xD0") ? bytes : compoundFileOf(bytes.left(1 << 20)));
    if (parser == "project") useMonths(parseProject(decodeText("project", bytes)));
    if (parser == "instance")
        useMonths((bytes.contains("SCENARIO") ? readInrcInstance : readBenchmarkInstance)(
            decodeText("instance", bytes), notices));
    if (parser == "calendar")
        importInto(ward, ImportKind::Holidays, {"calendar", bytes}, {2027, 1, 1}, inquiry);
} catch (const InputError&) {
    return;
}

}  // namespace rosterfront::fuzz
