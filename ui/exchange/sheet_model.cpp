#include "ui/exchange/sheet_model.h"

#include "files/tables/accounting.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

namespace rosterfront {

QString SheetModel::nameOf(CellRole role) {
    return std::array{tr("Not used"), tr("Not read"), tr("Left out"), tr("Headings"),
                      tr("Dates"),    tr("Names"),    tr("Entries")}[static_cast<int>(role)];
}

QColor SheetModel::colourOf(CellRole role, const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    const std::array<QColor, 7> colours{base,
                                        hardColour(palette),
                                        base,
                                        palette.color(QPalette::Text),
                                        QColor(0xE6, 0x9F, 0x00),
                                        QColor(0x00, 0x72, 0xB2),
                                        QColor(0x00, 0x9E, 0x73)};
    return blend(base, colours[static_cast<int>(role)],
                 role == CellRole::Missed    ? 0.9F
                 : role == CellRole::Heading ? 0.12F
                                             : 0.28F);
}

bool SheetModel::show(Table table, const QPalette& palette) {
    int columns = 0;
    for (const TableRow& row : table.rows) columns = std::max(columns, row.width());
    const bool isNew =
        table.name() != table_.name() || table.rows.size() != table_.rows.size() || columns != columns_;
    if (isNew) beginResetModel();
    table_ = std::move(table);
    columns_ = columns;
    palette_ = palette;
    if (isNew)
        endResetModel();
    else if (columns_ > 0)
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columns_ - 1));
    return isNew;
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const TableRow& row = table_.rows[index.row()];
    const QString text = row[index.column()];
    if (text.isEmpty()) return {};
    const CellRole read = table_.roles->at(row.line, index.column());
    if (role == Qt::DisplayRole) return text;
    if (role == Qt::AccessibleDescriptionRole) return nameOf(read);
    if (role == Qt::ToolTipRole) return asHtml(tr("%1: %2").arg(nameOf(read), text.left(300)));
    if (role == Qt::BackgroundRole) return colourOf(read, palette_);
    if (role == Qt::ForegroundRole && !isUsed(read))
        return read == CellRole::Missed ? inkOn(colourOf(read, palette_)) : quietColour(palette_);
    if (role != Qt::FontRole || isUsed(read)) return {};
    // Colour alone would not tell them apart.
    QFont font;
    font.setBold(read == CellRole::Missed);
    font.setItalic(read == CellRole::Note);
    font.setStrikeOut(read == CellRole::LeftOut);
    return font;
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) return {};
    return orientation == Qt::Horizontal ? columnLetters(section)
                                         : QString::number(table_.rows[section].line);
}

}  // namespace rosterfront
