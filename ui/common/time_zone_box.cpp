#include "ui/common/time_zone_box.h"

#include <QCompleter>
#include <QCoreApplication>
#include <QLineEdit>

#include "ui/common/controls.h"
#include "workplace/time_zones.h"

namespace rosterfront {
namespace {

/// A whole name, or a part of only one. Other names count only where none of the listed ones has that part.
std::optional<QString> zoneMeantBy(const QString& typed, const QStringList& listed) {
    const QString part = typed.simplified().replace(u' ', u'_');
    const QStringList all = listed + timeZoneNames();
    for (const QString& name : all)
        if (name.compare(part, Qt::CaseInsensitive) == 0) return timeZoneOfSetting(name);
    QStringList matches = listed.filter(part, Qt::CaseInsensitive);
    if (matches.isEmpty()) matches = all.filter(part, Qt::CaseInsensitive);
    return matches.size() == 1 ? timeZoneOfSetting(matches.front()) : std::nullopt;
}

}  // namespace

QComboBox* timeZoneBox() {
    QStringList listed;
    for (const QByteArray& zone : QTimeZone::availableTimeZoneIds()) listed << QString::fromUtf8(zone);
    auto* box = new QComboBox;
    box->addItems(listed);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->completer()->setFilterMode(Qt::MatchContains);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    // What means no zone gives way to the zone in force.
    QObject::connect(box->lineEdit(), &QLineEdit::editingFinished, box, [box, listed] {
        const QString inForce = box->itemText(box->currentIndex());
        if (box->currentText() != inForce)
            showTimeZone(box, zoneMeantBy(box->currentText(), listed).value_or(inForce));
    });
    return box;
}

void showTimeZone(QComboBox* box, const QString& zone) {
    if (box->findText(zone) < 0) box->addItem(zone);
    box->setCurrentIndex(box->findText(zone));
}

QComboBox* addTimeZoneField(QFormLayout* form, const QString& label, QComboBox* box) {
    addField(form, label, u"timeZone"_qs, box);
    auto* warning = new QLabel(QCoreApplication::translate(
        "TimeZoneBox", "UTC has no clock changes. Type a city near the workplace."));
    warning->setObjectName("timeZoneWarning");
    form->addRow(QString(), warning);
    const auto follow = [=] { form->setRowVisible(warning, box->itemText(box->currentIndex()) == u"UTC"); };
    // The box's own signals are blocked at times.
    QObject::connect(box->lineEdit(), &QLineEdit::textChanged, warning, follow);
    QObject::connect(box, &QComboBox::currentIndexChanged, warning, follow);
    follow();
    return box;
}

}  // namespace rosterfront
