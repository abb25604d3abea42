#pragma once

#include <QCheckBox>
#include <QDialog>

#include "files/import/importer.h"
#include "workplace/forecast/staffing.h"

class QCustomPlot;
class QLabel;

namespace rosterfront {

class Notice;
class PreviewTable;
class QuestionForm;
class StaffingForm;

/// Turns a file of arrivals into the demand of one period, forecasting the days that it does not have.
class ArrivalsDialog : public QDialog {
    Q_OBJECT

public:
    /// The workplace must outlive it.
    ArrivalsDialog(const Workplace& workplace, const Period& period, ImportSource source, QWidget* parent);

    const std::vector<StaffedDay>& days() const { return days_; }
    bool isByTheHour() const { return byTheHour_->isEnabled() && byTheHour_->isChecked(); }

private:
    void read();
    void staff();
    void showNumbers();
    void draw(const Arrivals& arrivals);

    const Workplace& workplace_;
    DateRange dates_;
    ImportSource source_;
    Inquiry inquiry_;
    std::optional<Arrivals> arrivals_;
    QStringList notices_;
    std::vector<StaffedDay> days_;
    QLabel* summary_;
    Notice* problem_;
    StaffingForm* form_;
    QuestionForm* questions_;
    QCustomPlot* plot_;
    PreviewTable* preview_;
    QCheckBox* byTheHour_ = new QCheckBox(tr("Set the demand by the &hour; Plan chooses the shifts"));
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
