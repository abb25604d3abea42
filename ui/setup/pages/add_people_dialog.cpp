#include "ui/setup/pages/add_people_dialog.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QRegularExpression>
#include <QSpinBox>

#include "ui/common/controls.h"
#include "ui/common/plain_text.h"

namespace rosterfront::setup {

AddPeopleDialog::AddPeopleDialog(int staff, const std::optional<QString>& like, QWidget* parent)
    : QDialog(parent),
      staff_(staff),
      byName_(new QRadioButton(tr("Add these &names, one a line:"))),
      byCount_(new QRadioButton(tr("Add this many &equal people:"))),
      byTotal_(new QRadioButton(tr("Bring the staff to a &total of:"))),
      names_(new QPlainTextEdit),
      count_(new QSpinBox),
      total_(new QSpinBox),
      copy_(new QCheckBox(tr("&Give them the hours, skills, wishes and rules of %1")
                              .arg(asMenuText(like.value_or(QString()))))) {
    constexpr int mostAtOnce = 10'000;
    setObjectName("addPeopleDialog");
    setWindowTitle(tr("Add several people"));
    setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*this, QSize(480, 440));
    names_->setPlaceholderText(tr("Type, or paste a column from a spreadsheet"));
    names_->setTabChangesFocus(true);
    count_->setRange(1, mostAtOnce);
    count_->setValue(10);
    total_->setRange(0, staff + mostAtOnce);
    total_->setValue(staff);
    copy_->setObjectName("copyTerms");
    QDialogButtonBox* buttons = okOrCancel(this, u"addThem"_qs);

    auto* grid = new QGridLayout(this);
    grid->addWidget(byName_, 0, 0, 1, 2);
    grid->addWidget(names_, 1, 0, 1, 2);
    grid->addWidget(byCount_, 2, 0);
    grid->addWidget(count_, 2, 1);
    grid->addWidget(byTotal_, 3, 0);
    grid->addWidget(total_, 3, 1);
    grid->addWidget(copy_, 4, 0, 1, 2);
    grid->addWidget(buttons, 5, 0, 1, 2);
    copy_->setVisible(like.has_value());

    const auto pair = [](QRadioButton* way, QWidget* field, const QString& name) {
        way->setObjectName(name + u"Way"_qs);
        field->setObjectName(name);
        field->setAccessibleName(way->text().remove(u'&'));
        field->setEnabled(false);
        connect(way, &QRadioButton::toggled, field, &QWidget::setEnabled);
    };
    pair(byName_, names_, u"names"_qs);
    pair(byCount_, count_, u"count"_qs);
    pair(byTotal_, total_, u"total"_qs);
    if (like)
        connect(byName_, &QRadioButton::toggled, copy_, [this](bool byName) { copy_->setChecked(!byName); });
    byName_->setChecked(true);
    names_->setFocus();
}

QStringList AddPeopleDialog::newNames() const {
    if (byName_->isChecked()) return namesIn(names_->toPlainText());
    return QStringList(byCount_->isChecked() ? count_->value() : std::max(0, total_->value() - staff_),
                       QString());
}

int AddPeopleDialog::tooMany() const {
    return byTotal_->isChecked() ? std::max(0, staff_ - total_->value()) : 0;
}

bool AddPeopleDialog::copiesTerms() const {
    return copy_->isChecked();
}

QStringList AddPeopleDialog::namesIn(const QString& text) {
    static const QRegularExpression lineEnd(QStringLiteral("[\r\n]"));
    QStringList names;
    for (const QString& line : text.split(lineEnd))
        if (!line.trimmed().isEmpty()) names << line.simplified();
    return names;
}

}  // namespace rosterfront::setup
