#include "ui/shell/manual_window.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

#include "ui/common/controls.h"

namespace rosterfront {
namespace {

/// Fits pictures to its width, and follows only links to other pages.
class ManualBrowser final : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
        QImage picture(":/docs/images/" + name.fileName());
        picture.setDevicePixelRatio(devicePixelRatioF());
        const int width =
            qRound(std::min(picture.width(), std::max(600, viewport()->width() - 60)) * devicePixelRatioF());
        return picture.isNull() ? picture : picture.scaledToWidth(width, Qt::SmoothTransformation);
    }

    /// Qt's Markdown gives headings no anchors.
    void scrollToHeading(const QString& anchor) {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().replace(u' ', u'-') == anchor)
                verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(block).top()));
    }
};

}  // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent) {
    setObjectName("manualWindow");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Manual"));
    resizeWithinScreen(*this, QSize(1120, 800));
    const QList<std::pair<QString, QString>> pages{{"first-month.md", tr("The first month")},
                                                   {"spreadsheets.md", tr("Your spreadsheet")},
                                                   {"window.md", tr("The window")},
                                                   {"choosing.md", tr("Choosing a roster")},
                                                   {"advice.md", tr("What would it take?")},
                                                   {"after-publishing.md", tr("After publishing")},
                                                   {"workplace.md", tr("The workplace")},
                                                   {"hours.md", tr("Hours and leave")},
                                                   {"rules.md", tr("Rules")},
                                                   {"team.md", tr("The team")},
                                                   {"measures.md", tr("Measures")},
                                                   {"import-export.md", tr("Import and export")},
                                                   {"saving.md", tr("Saving and backups")},
                                                   {"command-line.md", tr("Command line")},
                                                   {"file-format.md", tr("File formats")}};
    auto* contents = new QListWidget;
    contents->setAccessibleName(tr("Contents"));
    for (const auto& [file, title] : pages) contents->addItem(title);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 24);
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(tr("Manual"));
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(16);

    const auto show = [=](const QUrl& link) {
        const QString file = link.fileName().isEmpty() ? browser->source().fileName() : link.fileName();
        if (!QFile::exists(":/docs/" + file)) return;
        const QSignalBlocker blocker(contents);
        const auto listed = std::ranges::find(pages, file, &std::pair<QString, QString>::first);
        contents->setCurrentRow(listed == pages.end() ? -1 : static_cast<int>(listed - pages.begin()));
        browser->setSource(QUrl("qrc:/docs/" + file), QTextDocument::MarkdownResource);
        browser->scrollToHeading(link.fragment());
    };
    connect(browser, &QTextBrowser::anchorClicked, this, show);
    connect(contents, &QListWidget::currentRowChanged, this,
            [=](int row) { show(QUrl(pages.value(row).first)); });
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(contents);
    layout->addWidget(browser, 1);
    // Once the browser has its width.
    QMetaObject::invokeMethod(
        this, [contents] { contents->setCurrentRow(0); }, Qt::QueuedConnection);
}

}  // namespace rosterfront
