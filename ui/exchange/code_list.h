#pragma once

#include <QTableWidget>

#include "files/tables/inquiry.h"

namespace rosterfront {

/// A sheet's codes, each with its count, what it is, and a shift's times.
class CodeList : public QTableWidget {
    Q_OBJECT

public:
    explicit CodeList(Inquiry& inquiry, QWidget* parent = nullptr);

    /// After each reading. A line keeps its focus.
    void refresh();

signals:
    void answered();

private:
    enum Column { Code, Count, Kind, Start, End, Night, Remark, Columns };

    void addLine(int row, const Question& question, const CodeFacts& facts);
    void showLine(int row, const Question& question, const CodeFacts& facts);

    Inquiry& inquiry_;
    QStringList keys_;
};

}  // namespace rosterfront
