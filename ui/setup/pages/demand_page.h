#pragma once

#include "ui/setup/pages/page.h"

class QTabWidget;

namespace rosterfront::setup {

class HolidaysTab;

class DemandPage : public DraftPage {
    Q_OBJECT

public:
    explicit DemandPage(Draft& draft);
    void refresh() override;
    void showDate(QDate date);

private:
    QWidget* weeklyTab();
    QWidget* datesTab();
    int dayToCopy() const;
    void offerDayToCopy();
    void fillWeek();
    void removeBands(const std::vector<int>& rows);
    void followPattern(const std::vector<int>& rows);
    void showMonth(QDate date);
    void listMonths();
    QString balance() const;

    FromDateBar* from_;
    QTabWidget* tabs_;
    SheetView* weekly_;
    SheetView* dates_;
    HolidaysTab* holidays_ = nullptr;
    QLabel* balance_;
    QPushButton* fill_;
    QPushButton* removeHours_ = nullptr;
    QComboBox* months_;
    /// The first day of the calendar month whose dates are listed.
    QDate month_;
};

}  // namespace rosterfront::setup
