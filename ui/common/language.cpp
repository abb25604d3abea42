#include "ui/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace rosterfront {

namespace {

/// The build puts all of the project's texts into one context: lupdate often guesses a text's class wrongly.
class OneContextTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation,
                      int count) const override {
        const bool isQts = context && context[0] == 'Q' && context[1] >= 'A' && context[1] <= 'Z';
        return isQts ? QString() : QTranslator::translate("rosterfront", source, disambiguation, count);
    }
};

}  // namespace

QStringList languageCodes() {
    return {"en", "de", "es", "zh_CN"};
}

QString languageName(const QString& code) {
    return QStringList{"English", "Deutsch", "Español", "简体中文"}.value(languageCodes().indexOf(code));
}

QString chosenLanguage() {
    QString code = QSettings().value("language").toString();
    return languageCodes().contains(code) ? code : QString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

void applyLanguage(const QString& code, const QLocale& system) {
    QString language = code;
    for (const QString& preferred : system.uiLanguages())
        for (const QString& known : languageCodes())
            if (language.isEmpty() && QLocale(preferred).language() == QLocale(known).language())
                language = known;
    if (language.isEmpty()) language = "en";
    const bool followsSystem =
        system.language() != QLocale::C && (code.isEmpty() || QLocale(code).language() == system.language());
    // Without a system's habits to go by, English has the week of ISO 8601.
    QLocale::setDefault(followsSystem ? system : QLocale(language == "en" ? u"en_GB"_qs : language));

    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>("translator"));
    const auto install = [&](QTranslator* translator, const QString& stem) {
        translator->setObjectName("translator");
        if (translator->load(stem + language)) QCoreApplication::installTranslator(translator);
    };
    install(new QTranslator(application), QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_");
    install(new OneContextTranslator(application), ":/translations/rosterfront_");
}

}  // namespace rosterfront
