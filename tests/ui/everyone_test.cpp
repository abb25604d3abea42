// Languages, the manual, and what assistive tools and the keyboard need.
#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QListWidget>
#include <QMenuBar>
#include <QPainter>
#include <QProxyStyle>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBrowser>

#include "ui/common/language.h"
#include "ui/common/symbols.h"
#include "ui/window_fixture.h"
#include "workplace/edits.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class Everyone : public Window {
protected:
    ~Everyone() override { applyLanguage("en", QLocale::c()); }

    /// Of what Tab reaches, in its order.
    static QList<QWidget*> tabStops(QWidget& top) {
        QList<QWidget*> stops;
        for (QWidget* widget = top.nextInFocusChain(); widget != &top; widget = widget->nextInFocusChain())
            if (widget->window() == &top && widget->isVisible() &&
                (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy())
                stops << widget;
        return stops;
    }

    static void expectNames(QWidget& top) {
        EXPECT_FALSE(tabStops(top).isEmpty());
        for (QWidget* widget : tabStops(top)) {
            const bool isNamed =
                !widget->accessibleName().isEmpty() ||
                (!widget->inherits("QComboBox") &&
                 !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty());
            EXPECT_TRUE(isNamed) << qPrintable(top.windowTitle()) << ": " << widget->metaObject()->className()
                                 << ' ' << qPrintable(widget->objectName());
        }
    }
};

TEST_F(Everyone, EveryControlIsNamedAndEveryDialogSuitsTheKeyboard) {
    load(wardSample(6));
    plan();
    for (int tab = 0; tab < 3; ++tab) {
        for (QTabWidget* tabs : window->findChildren<QTabWidget*>()) tabs->setCurrentIndex(tab);
        expectNames(*window);
    }
    find<QTabWidget>("views").setCurrentIndex(0);
    const auto check = [](QDialog& dialog) {
        expectNames(dialog);
        // Enter must not throw away what was entered, and the buttons come last.
        for (const QDialogButtonBox* buttons : dialog.findChildren<QDialogButtonBox*>()) {
            const QPushButton* cancel = buttons->button(QDialogButtonBox::Cancel);
            EXPECT_FALSE(cancel && cancel->isDefault()) << qPrintable(dialog.windowTitle());
            EXPECT_TRUE(buttons->isAncestorOf(tabStops(dialog).back())) << qPrintable(dialog.windowTitle());
        }
        dialog.reject();
    };
    if (sheet().hardBreaches() > 0) expectMessage("hard rule", "Export anyway");
    for (const char* action : {"export", "new", "setUp", "setUpShifts", "setUpPeople", "setUpDemand",
                               "setUpRules", "setUpAbsences", "replan", "compareAlgorithms"}) {
        expectDialog(check);
        trigger(action);
    }
    for (const char* action : {"importDemand", "importArrivals", "open"}) {
        expectFileDialog(writeFile("table.csv", "Date,Day\n2027-01-01,3\n2027-01-02,3"));
        expectDialog(check);
        trigger(action);
    }
}

TEST_F(Everyone, ASickCallFitsTheScreenWhateverItsFont) {
    type(0, 0, "d");
    select(0, 0, 0);
    expectDialog([](QDialog& dialog) {
        const QSize room = dialog.screen()->availableSize().expandedTo(dialog.minimumSize());
        EXPECT_EQ(dialog.size().boundedTo(room), dialog.size());
        dialog.reject();
    });
    trigger("sickCall");
}

TEST_F(Everyone, TabGoesFromTheTopOfTheWindowToItsFoot) {
    plan();
    const QList<QWidget*> stops = tabStops(*window);
    qsizetype last = -1;
    for (const char* name : {"months", "importButton", "planButton", "exportButton", "fairness", "plot",
                             "picks", "grid", "cover"}) {
        const qsizetype position = stops.indexOf(&find<QWidget>(name));
        EXPECT_GT(position, std::exchange(last, position)) << name;
    }
}

TEST_F(Everyone, TheStyleTakesThePalettesColoursAndNoIconsFromTheDesktop) {
    QApplication::setStyle("windows");
    restart();
    trigger("dark");
    const QDialogButtonBox buttons(QDialogButtonBox::Close);
    QPushButton& close = *buttons.button(QDialogButtonBox::Close);
    EXPECT_TRUE(close.icon().isNull());
    EXPECT_LT(close.grab().toImage().pixelColor(5, 5).lightness(), 128);
    const QImage more =
        QApplication::style()->standardIcon(QStyle::SP_ToolBarHorizontalExtensionButton).pixmap(32).toImage();
    EXPECT_GT(more.pixelColor(more.rect().center()).lightness(), 128);
    const auto* overflow = find<QWidget>("gridBar").findChild<QAbstractButton*>("qt_toolbar_ext_button");
    ASSERT_NE(overflow, nullptr);
    EXPECT_EQ(overflow->icon().pixmap(32).toImage(), more);
    EXPECT_EQ(dynamic_cast<QProxyStyle&>(*QApplication::style()).baseStyle()->name(), "fusion");
    trigger("systemColours");
}

TEST_F(Everyone, TheWindowRemembersItsLayout) {
    find<QSplitter>("choosing").setSizes({450, 400, 490});
    const QList<int> sizes = find<QSplitter>("choosing").sizes();
    find<QTabWidget>("lists").setCurrentIndex(2);
    window->close();
    restart();
    EXPECT_NEAR(find<QSplitter>("choosing").sizes()[1], sizes[1], 10);
    EXPECT_EQ(find<QTabWidget>("lists").currentIndex(), 2);
}

TEST_F(Everyone, TheLanguageFollowsTheSystemUnlessOneIsChosen) {
    const auto fileMenu = [this] {
        restart();
        return window->menuBar()->actions().front()->text();
    };
    applyLanguage({}, QLocale("de_AT"));
    EXPECT_EQ(fileMenu(), "&Datei");
    EXPECT_EQ(localHours(Minutes{450}), "7,5 Std.");
    EXPECT_EQ(localDays(6), "6 Tage");
    applyLanguage({}, QLocale("fr_FR"));
    EXPECT_EQ(fileMenu(), "&File");

    expectMessage("The language changes", "Cancel");
    trigger("language_zh_CN");
    applyLanguage(chosenLanguage(), QLocale("de_AT"));
    EXPECT_EQ(fileMenu(), "文件(&F)");
    EXPECT_EQ(localDate({2027, 3, 1}), "3月1日 周一");
    EXPECT_EQ(periodTitle({{2027, 3, 1}, 31}), "2027年3月");
}

TEST_F(Everyone, ANewWorkplaceHasTheLocalesWeek) {
    applyLanguage("en", QLocale("en_US"));
    EXPECT_EQ(newWorkplace({}, {2027, 3, 1}).weekStart, Qt::Sunday);
    applyLanguage({}, QLocale("ar_EG"));
    EXPECT_EQ(newWorkplace({}, {2027, 3, 1}).weekendStart, Qt::Friday);
}

TEST_F(Everyone, TheWindowFitsASmallScreenInEveryLanguage) {
    for (const QString& code : languageCodes()) {
        applyLanguage(code, QLocale::c());
        restart();
        load(wardSample(6));
        plan();
        EXPECT_LE(window->minimumSizeHint().width(), 1366) << qPrintable(code);
        for (const QAbstractButton* button : window->findChildren<QAbstractButton*>())
            EXPECT_TRUE(!button->isVisible() || button->text().isEmpty() ||
                        button->width() >= button->minimumSizeHint().width())
                << qPrintable(button->text());
        const int hours = grid().model()->columnCount() - 3;
        EXPECT_GE(grid().columnWidth(hours), grid().fontMetrics().horizontalAdvance("188.5") + 5)
            << qPrintable(code);
    }
}

TEST_F(Everyone, ThePeopleFitASmallScreenInEveryLanguage) {
    for (const QString& code : languageCodes()) {
        applyLanguage(code, QLocale::c());
        load(wardSample());
        expectDialog([&](QDialog& dialog) {
            dialog.resize(1240, 670);
            for (int tab : {0, 1}) {
                dialog.findChild<QTabBar*>("peopleColumns")->setCurrentIndex(tab);
                QCoreApplication::processEvents();
                const auto& table = *dialog.findChild<QTableView*>("people");
                EXPECT_LE(table.horizontalHeader()->length(), table.viewport()->width())
                    << qPrintable(code) << tab;
            }
            EXPECT_LE(dialog.width(), 1366) << qPrintable(code);
            dialog.reject();
        });
        trigger("setUpPeople");
    }
}

TEST_F(Everyone, EveryPageOfTheManualOpensOffline) {
    trigger("manual");
    auto& contents = *find<QDialog>("manualWindow").findChild<QListWidget*>();
    auto& browser = *find<QDialog>("manualWindow").findChild<QTextBrowser*>();
    for (int row = contents.count() - 1; row >= 0; --row) {
        contents.setCurrentRow(row);
        EXPECT_TRUE(browser.toPlainText().startsWith(contents.item(row)->text()))
            << qPrintable(contents.item(row)->text());
    }
    EXPECT_FALSE(browser.loadResource(QTextDocument::ImageResource, QUrl("images/import.png"))
                     .value<QImage>()
                     .isNull());
}

TEST(Chip, ALongCodeKeepsItsStart) {
    const auto chip = [](const QString& code) {
        QImage image(26, 20, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        paintChip(painter, image.rect(), code, Qt::yellow);
        painter.end();
        return image;
    };
    EXPECT_TRUE(chip("Study day") == chip("Study leave abroad"));
    EXPECT_FALSE(chip("Study day") == chip("Cloudy day"));
}

}  // namespace
}  // namespace rosterfront
