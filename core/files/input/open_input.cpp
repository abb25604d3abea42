#include "files/input/open_input.h"

#include <QFileInfo>

#include "files/input/benchmark_instance.h"
#include "files/input/demand_table.h"
#include "files/input/inrc_instance.h"
#include "files/project/project_file.h"
#include "files/tables/csv.h"
#include "files/tables/table_reader.h"

namespace rosterfront {

Input openInput(const QString& path, PeriodSplit split) {
    if (isProjectFile(path)) return {InputKind::Project, loadProject(path), {}};
    return parseInput(path, readBytes(path), split);
}

Input parseInput(const QString& path, const QByteArray& bytes, PeriodSplit split) {
    const QFileInfo info(path);
    Input input{InputKind::DemandTable, {}, {}};
    Tables tables;
    if (isWorkbook(bytes)) {
        tables = parseTables(path, bytes, input.notices);
    } else {
        const TextFile file = decodeText(path, bytes);
        if (QStringView(file.text).trimmed().startsWith(u'{'))
            return {InputKind::Project, parseProject(file), {}};
        file.noteGuess(input.notices);
        if (isBenchmarkInstance(file))
            input = {InputKind::Benchmark, readBenchmarkInstance(file, input.notices), input.notices};
        else if (isInrcInstance(file))
            input = {InputKind::Benchmark, readInrcInstance(file, input.notices), input.notices};
        else
            tables.push_back(parseCsv(file));
    }
    if (input.kind == InputKind::DemandTable)
        input.workplace = readFittingSheet(
            tables, input.notices,
            [&](const Table& table, QStringList& notices) { return readDemandTable(table, split, notices); });
    input.workplace.name = info.completeBaseName();
    return input;
}

}  // namespace rosterfront
