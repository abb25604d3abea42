#pragma once

#include <QDialog>

class QComboBox;

namespace rosterfront {

/// Asks which text of a sheet is to be read as which other.
class ReadAsDialog : public QDialog {
    Q_OBJECT

public:
    /// `names` are offered for both.
    ReadAsDialog(const QString& selected, const QStringList& names, QWidget* parent);

    QString text() const;
    QString other() const;

private:
    QComboBox* text_;
    QComboBox* other_;
};

}  // namespace rosterfront
