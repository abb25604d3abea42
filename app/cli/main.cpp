#include <QGuiApplication>
#include <QLocale>
#include <QLoggingCategory>

#include "commands.h"
#include "options.h"
#include "system/process.h"

namespace rosterfront::cli {
namespace {

ExitCode run(Arguments arguments) {
    const QString name = arguments.words().value(0);
    if (arguments.has("help") || name == u"help" || arguments.has("version")) {
        print(arguments.has("version") ? "rosterfront-cli " ROSTERFRONT_VERSION "\n" : usage().toUtf8());
        return ExitCode::Success;
    }
    if (name == u"solve") return solve(arguments);
    if (name == u"score") return score(arguments);
    if (name == u"advise") return advise(arguments);
    if (name == u"export") return exportRoster(arguments);
    if (name == u"import") return importSheet(arguments);
    if (name == u"study") return study(arguments);
    throw UsageError(name.isEmpty()
                         ? CliText::tr("Give a command: solve, score, advise, import, export or study.")
                         : CliText::tr("%1 is no command. Use solve, score, advise, import, export or study.")
                               .arg(inQuotes(name)));
}

ExitCode runAndExplain(const QStringList& arguments) {
    try {
        return run(Arguments(arguments));
    } catch (const UsageError& error) {
        report(CliText::tr("Error: %1\nSee rosterfront-cli --help.").arg(QString::fromUtf8(error.what())));
    } catch (const std::bad_alloc&) {
        report(CliText::tr("Error: The problem does not fit into memory."));
    } catch (const std::exception& error) {
        report(CliText::tr("Error: %1").arg(QString::fromUtf8(error.what())));
    }
    return ExitCode::BadInput;
}

}  // namespace
}  // namespace rosterfront::cli

int main(int argc, char** argv) {
    // Only a PDF needs fonts, which Qt finds without a display but not without this class.
    const bool paints = std::ranges::count(std::span(argv, argc), std::string_view("export")) > 0;
    if (paints) {
        qputenv("QT_QPA_PLATFORM", rosterfront::platformWithoutDisplay());
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QLoggingCategory::setFilterRules(u"*.warning=false"_qs);
    }
    const std::unique_ptr<QCoreApplication> application =
        paints ? std::make_unique<QGuiApplication>(argc, argv)
               : std::make_unique<QCoreApplication>(argc, argv);
    // Scripts read this output: ISO dates and decimal points everywhere.
    QLocale::setDefault(QLocale::c());
    rosterfront::surviveFailedWrites();
    return static_cast<int>(rosterfront::cli::runAndExplain(QCoreApplication::arguments()));
}
