#include "ui/advice/advice_dialog.h"

#include <QBoxLayout>

#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/document/questions.h"
#include "ui/document/wording.h"

namespace rosterfront {

AdviceDialog::AdviceDialog(Document& document, QWidget* parent) : QDialog(parent), document_(document) {
    setObjectName("adviceDialog");
    setWindowTitle(tr("What would it take?"));
    heading_->setObjectName("adviceHeading");
    heading_->setFont(boldFont(scaledFont(font(), 1.15)));
    reasons_->setObjectName("reasons");
    reasons_->setAccessibleName(tr("Why"));
    list_->setObjectName("adviceList");
    list_->setAccessibleName(tr("What would help"));
    status_->setObjectName("adviceStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(fontMetrics().height() / 2 + 2);
    list_->setWidget(new QWidget);
    list_->widget()->setLayout(lines_);
    lines_->setColumnStretch(0, 1);
    list_->setWidgetResizable(true);
    list_->setBackgroundRole(QPalette::Base);
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) {
        progress_->hide();
        status_->setText(tr("No advice could be worked out: %1").arg(cause));
    });

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading_);
    layout->addWidget(reasons_, 2);
    layout->addWidget(headingLabel(tr("What would help")));
    layout->addWidget(list_, 3);
    layout->addWidget(progress_);
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(buttons);
    layout->addLayout(foot);
    resizeWithinScreen(*this, QSize(900, 660));
}

void AdviceDialog::consult() {
    document_.settle();
    if (counsel_.done < 1 || subject_.second != document_.periodIndex() ||
        subject_.first != document_.workplace())
        start();
    exec();
    worker_.abandon();
    ++searches_;
}

void AdviceDialog::start() {
    subject_ = {document_.workplace(), document_.periodIndex()};
    const auto post = [this, search = ++searches_](const Counsel& soFar) {
        QMetaObject::invokeMethod(
            this,
            [this, search, soFar] {
                if (search == searches_ && isSearching()) showCounsel(soFar);
            },
            Qt::QueuedConnection);
    };
    worker_.start([this, post, snapshot = document_.snapshot(), position = document_.periodIndex(),
                   generations = generations_](const std::stop_token& stop) -> Worker::Delivery {
        return [this, counsel = advise(snapshot(), position, {.generations = generations}, stop, post)] {
            showCounsel(counsel);
        };
    });
    showCounsel({});
}

QString AdviceDialog::heading() const {
    if (counsel_.reasons.isEmpty()) return tr("Planning the period as things stand…");
    const Outcome& best = counsel_.outcome;
    if (!counsel_.keepsHardRules) return tr("A hard rule cannot be kept");
    if (best.measures.missing > 0)
        return tr("The best roster found is %1 short").arg(Wording::shifts(best.measures.missing));
    const auto another = std::ranges::find(counsel_.advice, Remedy::Kind::Replan,
                                           [](const Advice& advice) { return advice.remedy.kind; });
    if (another != counsel_.advice.end() && another->before.measures.missing > 0)
        return tr("The open roster is %1 short, but another one covers everything")
            .arg(Wording::shifts(another->before.measures.missing));
    return best.wishesRefused == 0   ? tr("Nothing is lacking")
           : best.wishesRefused == 1 ? tr("1 wish is refused")
                                     : tr("%n wishes are refused", nullptr, best.wishesRefused);
}

void AdviceDialog::showCounsel(const Counsel& counsel) {
    const Counsel before = std::exchange(counsel_, counsel);
    // A button must not move away under the pointer, so until all is in, what is new goes to the end.
    if (list_->underMouse() && counsel_.done < 1)
        std::ranges::stable_sort(counsel_.advice, {}, [&](const Advice& advice) {
            return std::ranges::find_if(
                before.advice, [&](const Advice& old) { return old.remedy.action == advice.remedy.action; });
        });
    heading_->setText(heading());
    if (counsel_.reasons != before.reasons) {
        QString paragraphs;
        for (const QString& reason : counsel_.reasons)
            paragraphs += u"<p style='margin: 3px 0'>"_qs + reason.toHtmlEscaped() + u"</p>"_qs;
        reasons_->setHtml(paragraphs);
    }
    showRows();
    progress_->setValue(qRound(counsel_.done * progress_->maximum()));
    progress_->setVisible(counsel_.done < 1);
    const bool lacks = counsel_.outcome.measures.missing > 0 || counsel_.outcome.wishesRefused > 0 ||
                       !counsel_.keepsHardRules;
    status_->setText(counsel_.done < 1 ? tr("Trying changes. You need not wait for the rest.")
                     : !counsel_.advice.empty()
                         ? tr("Each line is borne out by a real roster. “Try it” makes the change and opens "
                              "that roster; Undo takes both back. "
                              "Check that law and agreements allow it.")
                     : lacks ? tr("None of the changes that were tried helps.")
                             : QString());
}

void AdviceDialog::showRows() {
    while (rows_.size() < counsel_.advice.size()) addRow();
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        const bool isUsed = place < counsel_.advice.size();
        rows_[place].button->setVisible(isUsed);
        rows_[place].text->setVisible(isUsed);
        if (!isUsed) continue;
        const Advice& advice = counsel_.advice[place];
        const QString price = advice.price();
        rows_[place].text->setText(u"<b>%1</b><br>%2"_qs.arg(
            advice.remedy.action.toHtmlEscaped(),
            (price.isEmpty() ? advice.gain() : tr("%1, with %2").arg(advice.gain(), price)).toHtmlEscaped()));
        rows_[place].button->setAccessibleDescription(advice.remedy.action);
    }
}

void AdviceDialog::addRow() {
    const int place = static_cast<int>(rows_.size());
    const auto [button, text] = rows_.emplace_back(
        Row{actionButton(tr("Try it"), u"tryAdvice%1"_qs.arg(place + 1), [this, place] { tryOut(place); }),
            new QLabel});
    text->setObjectName(u"adviceText%1"_qs.arg(place + 1));
    text->setTextFormat(Qt::RichText);
    text->setWordWrap(true);
    lines_->addWidget(text, place, 0);
    lines_->addWidget(button, place, 1);
    lines_->setRowStretch(place, 0);
    lines_->setRowStretch(place + 1, 1);
}

void AdviceDialog::tryOut(int place) {
    // More may come in while the question is open.
    const Advice advice = counsel_.advice[place];
    if (!Questions(document_, this).mayReplaceRoster()) return;
    document_.change(advice.remedy.action,
                     [&](Workplace& workplace) { advice.takeIn(workplace, subject_.second); });
    accept();
    emit tried(tr("%1: %2. Undo takes it back.").arg(advice.remedy.action, advice.gain()));
}

}  // namespace rosterfront
