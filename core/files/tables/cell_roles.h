#pragma once

#include <QHash>
#include <algorithm>
#include <vector>

namespace rosterfront {

/// What a filled cell was read as.
enum class CellRole : quint8 {
    /// Not used: a remark, a total.
    Note,
    /// Not used, though it stands where a duty would.
    Missed,
    /// In the file, or by the owner's pointing.
    LeftOut,
    /// A header, or a title or key that was used.
    Heading,
    Date,
    Name,
    Duty,
};

inline bool isUsed(CellRole role) {
    return role >= CellRole::Heading;
}

/// Of one table, so that a reading accounts for every cell.
class CellRoles {
public:
    CellRole at(int line, int column) const {
        const auto row = roles_.constFind(line);
        return row != roles_.constEnd() && column < std::ssize(*row) ? (*row)[column] : CellRole::Note;
    }

    void set(int line, int column, CellRole role) {
        std::vector<CellRole>& row = roles_[line];
        if (column >= std::ssize(row)) row.resize(column + 1);
        row[column] = role;
    }

    /// Takes over all but its notes.
    void adopt(const CellRoles& other) {
        for (auto row = other.roles_.begin(); row != other.roles_.end(); ++row)
            for (auto column = static_cast<int>(row->size()) - 1; column >= 0; --column)
                if ((*row)[column] != CellRole::Note) set(row.key(), column, (*row)[column]);
    }

    /// What is left out stays so.
    void forgetReading() {
        for (std::vector<CellRole>& row : roles_)
            std::ranges::replace_if(
                row, [](CellRole role) { return role != CellRole::LeftOut; }, CellRole::Note);
    }

private:
    QHash<int, std::vector<CellRole>> roles_;
};

}  // namespace rosterfront
