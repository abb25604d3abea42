#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// What the owner can point at.
enum class Target { Names, Dates, Shifts };

/// Where the owner has corrected a reading. It is kept among an inquiry's answers, and holds for every sheet.
class Pointing {
public:
    /// A row's position among the table's, and a column.
    struct Cell {
        int row;
        int column;
    };

    /// Of all its keys but that of the start.
    static inline const QString prefix = u"point "_qs;

    /// With a null inquiry, nobody has pointed.
    explicit Pointing(Inquiry* inquiry) : inquiry_(inquiry) {}

    void point(Target target, int line, int column) const {
        inquiry_->answer(keyOf(target), u"%1 %2"_qs.arg(line).arg(column));
    }
    void startOn(QDate date) const { inquiry_->answer(u"starts on"_qs, date.toString(Qt::ISODate)); }
    /// A person or a shift with this label is none.
    void leaveOut(const QString& label) const { inquiry_->answer(u"point not "_qs + label, u"yes"_qs); }
    void clear() const {
        for (const QString& key : inquiry_->answers().keys())
            if (key.startsWith(u"point ")) inquiry_->answer(key, {});
        for (Target target : {Target::Names, Target::Dates, Target::Shifts})
            inquiry_->answer(keyOf(target), {});
        startOn({});
    }

    /// Nothing if the table has no such row.
    std::optional<Cell> cell(Target target, const Table& table) const {
        const QStringList place = given(keyOf(target)).split(u' ');
        const auto row = std::ranges::lower_bound(table.rows, place[0].toInt(), {}, &TableRow::line);
        if (place.size() != 2 || row == table.rows.end() || place[1].toInt() < 0) return {};
        return Cell{static_cast<int>(row - table.rows.begin()), std::min(place[1].toInt(), mostTableColumns)};
    }
    QDate start() const { return QDate::fromString(given(u"starts on"_qs), Qt::ISODate); }
    bool leavesOut(const QString& label) const { return !given(u"point not "_qs + label).isEmpty(); }

    static QString keyOf(Target target) {
        return u"point "_qs + QStringList{"names", "dates", "shifts"}.at(static_cast<int>(target));
    }

private:
    QString given(const QString& key) const { return inquiry_ ? inquiry_->given(key) : QString(); }

    Inquiry* inquiry_;
};

}  // namespace rosterfront
