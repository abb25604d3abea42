#pragma once

#include <QTableView>

#include "files/import/importer.h"

namespace rosterfront {

/// Text to look at.
class PreviewTable : public QTableView {
public:
    explicit PreviewTable(const QString& accessibleName, QWidget* parent = nullptr);

    void setPreview(Preview preview);

private:
    class Model;
    Model* model_;
};

}  // namespace rosterfront
