#pragma once

#include <QRect>
#include <map>

#include "files/tables/table_reader.h"

namespace rosterfront {

/// What the owner can point at.
enum class Target { Names, Dates, Shifts };

/// What the owner can say of some ranges of one sheet.
enum class RangeUse { Only, LeftOut };

/// Where the owner has corrected a reading. It is kept among an inquiry's answers. A cell holds for every
/// sheet, and a range for its own.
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

    void point(Target target, int line, int column) const;
    /// Columns by lines. Those to leave out add to earlier ones; the others replace them.
    void pointAtRanges(RangeUse use, const Table& sheet, const QList<QRect>& ranges) const;
    void startOn(QDate date) const;
    /// A person or a shift with this label is none.
    void leaveOut(const QString& label) const;
    /// Wherever the text stands by itself, as a cell or one of its names. `other` may be empty.
    void readAs(const QString& text, const QString& other) const;
    void clear() const;

    /// Nothing if the table has no such row.
    std::optional<Cell> cell(Target target, const Table& table) const;
    QDate start() const;
    bool leavesOut(const QString& label) const;
    /// Texts, each with what it is to be read as. "Ann,Bo" comes before "Ann".
    std::map<QString, QString, std::greater<>> replacements() const;
    /// Whether the owner has said which of its cells to read.
    bool isNarrowed(const Table& sheet) const { return !ranges(RangeUse::Only, sheet).isEmpty(); }
    /// Takes from the tables what the ranges rule out, and reports it. Throws InputError if nothing is left.
    void cut(Tables& tables, QStringList& notices) const;

    /// Such an answer fits only sheets of one layout.
    static bool isKeyOfPlace(const QString& key);

private:
    QString given(const QString& key) const { return inquiry_ ? inquiry_->given(key) : QString(); }
    QList<QRect> ranges(RangeUse use, const Table& sheet) const;

    Inquiry* inquiry_;
};

/// Those of which the owner's corrections have left nothing. Throws InputError if that is all of them.
void dropEmptiedTables(Tables& tables);

}  // namespace rosterfront
