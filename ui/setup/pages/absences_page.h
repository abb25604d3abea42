#pragma once

#include "ui/setup/pages/page.h"

namespace rosterfront::setup {

class AbsencesPage : public DraftPage {
    Q_OBJECT

public:
    explicit AbsencesPage(Draft& draft);
    void refresh() override;

private:
    void addKind();
    Sheet settingsSheet();

    SheetView* settings_;
    SheetView* table_;
};

}  // namespace rosterfront::setup
