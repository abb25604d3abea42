#include "files/open_input.h"

#include <QFileInfo>

#include "files/benchmark_instance.h"
#include "files/csv.h"
#include "files/demand_table.h"
#include "files/project_file.h"

namespace rosterfront {

Input openInput(const QString& path, Periods periods) {
    const TextFile file = readTextFile(path);
    const QFileInfo info(path);
    // By its suffix too, so that a project whose start is damaged is refused as a project.
    if (QStringView(file.text).trimmed().startsWith(u'{') || info.suffix() == projectSuffix)
        return {InputKind::Project, parseProject(file), {}};

    Input input;
    file.noteGuess(input.notices);
    input.kind = isBenchmarkInstance(file) ? InputKind::Benchmark : InputKind::DemandTable;
    input.workplace = input.kind == InputKind::Benchmark
                          ? readBenchmarkInstance(file, input.notices)
                          : readDemandTable(parseCsv(file), periods, input.notices);
    input.workplace.name = info.completeBaseName();
    return input;
}

}  // namespace rosterfront
