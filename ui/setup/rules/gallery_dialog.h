#pragma once

#include <QDialog>
#include <QLineEdit>
#include <QTreeWidget>

#include "workplace/gallery.h"

namespace rosterfront::setup {

/// Finds an ordinary rule to start from. Deleted when closed.
class GalleryDialog : public QDialog {
    Q_OBJECT

public:
    GalleryDialog(const Workplace& workplace, QDate periodInView, QWidget* parent);

    WorkRule rule() const;

private:
    void listMatches();

    const Workplace& workplace_;
    std::vector<GalleryEntry> entries_;
    QLineEdit* search_ = new QLineEdit;
    QTreeWidget* list_ = new QTreeWidget;
};

}  // namespace rosterfront::setup
