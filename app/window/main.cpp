#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

#include "system/process.h"
#include "ui/common/language.h"
#include "ui/shell/main_window.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("rosterfront");
    QApplication::setApplicationName("rosterfront");
    QApplication::setApplicationDisplayName("Rosterfront");
    QApplication::setApplicationVersion(ROSTERFRONT_VERSION);
    QApplication::setDesktopFileName("rosterfront");
    QApplication::setWindowIcon(QIcon(":/rosterfront.png"));

    rosterfront::applyLanguage(rosterfront::chosenLanguage());
    rosterfront::surviveFailedWrites();

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Plans staff rosters."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "file", QApplication::translate("main", "A project, a demand table or a benchmark instance."),
        "[file]");
    parser.process(application);
    if (parser.positionalArguments().size() > 1) parser.showHelp(2);

    for (QString path = parser.positionalArguments().value(0);; path.clear()) {
        rosterfront::MainWindow window;
        window.show();
        window.start(path);
        if (const int code = QApplication::exec(); code != rosterfront::reopenCode) return code;
        rosterfront::applyLanguage(rosterfront::chosenLanguage());
    }
}
