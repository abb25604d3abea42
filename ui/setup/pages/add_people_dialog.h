#pragma once

#include <QDialog>
#include <optional>

class QCheckBox;
class QPlainTextEdit;
class QRadioButton;
class QSpinBox;

namespace rosterfront::setup {

/// Asks for a list of names, or for a number of equal people. Deleted when closed.
class AddPeopleDialog : public QDialog {
    Q_OBJECT

public:
    /// `like` names the person whose terms are on offer.
    AddPeopleDialog(int staff, const std::optional<QString>& like, QWidget* parent);

    /// One for each person to add; empty for those who go by a number.
    QStringList newNames() const;
    /// By how many the staff is to shrink.
    int tooMany() const;
    bool copiesTerms() const;

    /// One a line. Cells copied side by side, such as first and last name, are joined.
    static QStringList namesIn(const QString& text);

private:
    int staff_;
    QRadioButton* byName_;
    QRadioButton* byCount_;
    QRadioButton* byTotal_;
    QPlainTextEdit* names_;
    QSpinBox* count_;
    QSpinBox* total_;
    QCheckBox* copy_;
};

}  // namespace rosterfront::setup
