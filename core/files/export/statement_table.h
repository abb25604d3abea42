#pragma once

#include <QStringList>

#include "plan/statement.h"

namespace rosterfront {

/// A statement as figures under headings, for the screen and for a file alike.
struct StatementTable {
    struct Column {
        /// The same in every language, since programs read it.
        QString key;
        QString title;
        /// By line. Nothing where there is no such figure.
        std::vector<std::optional<double>> figures{};
    };

    StatementTable(const Workplace& workplace, Range<int> periods);

    QStringList names;
    std::vector<Column> columns;

    QByteArray csv() const;
};

}  // namespace rosterfront
