#include "ui/setup/sheet/sheet_model.h"

#include <QFont>
#include <QGuiApplication>
#include <QPalette>
#include <QTextDocument>

#include "files/tables/csv.h"

namespace rosterfront::setup {
namespace {

QVariant plainTip(const QString& tip) {
    return tip.isEmpty() ? QVariant() : Qt::convertFromPlainText(tip, Qt::WhiteSpaceNormal);
}

}  // namespace

SheetModel::SheetModel(Draft& draft, QObject* parent) : QAbstractTableModel(parent), draft_(draft) {}

void SheetModel::setSheet(Sheet sheet) {
    // A reset would lose the selection and close the editor.
    if (sheet.rows.empty() || sheet.columns.empty() || sheet.rows.size() != sheet_.rows.size() ||
        sheet.columns.size() != sheet_.columns.size()) {
        beginResetModel();
        sheet_ = std::move(sheet);
        endResetModel();
        return;
    }
    sheet_ = std::move(sheet);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

const SheetCell& SheetModel::cell(const QModelIndex& index) const {
    static const SheetCell none;
    return index.isValid() ? sheet_.rows[index.row()].cells[index.column()] : none;
}

bool SheetModel::enter(const std::vector<Entry>& entries) {
    for (const auto& [row, column, text] : entries) {
        const SheetCell& target = cell(index(row, column));
        try {
            if (target.write && text != target.text) target.write(text.simplified());
            // A message about a pasted row calls it by the name that was pasted.
            if (!target.spreads && target.text == sheet_.rows[row].title) sheet_.rows[row].title = text;
        } catch (const Unreadable& unreadable) {
            draft_.refuse(tr("%1, %2: %3", "row, column: cause")
                              .arg(sheet_.rows[row].title.simplified(),
                                   sheet_.columns[column].title.simplified(), unreadable.cause));
            return false;
        }
    }
    draft_.commit();
    return true;
}

void SheetModel::addRow() {
    sheet_.addRow();
    draft_.commit();
}

bool SheetModel::paste(int row, int column, const QString& text) {
    std::vector<Entry> entries;
    int limit = row;
    for (const QStringList& cells : parseClipboard(text)) {
        if (cells.join(QString()).isEmpty() && limit >= rowCount()) continue;
        int at = column;
        for (const QString& value : cells) entries.push_back({limit, at++, value});
        ++limit;
    }
    const bool tooWide = std::ranges::any_of(
        entries, [&](const Entry& entry) { return entry.column >= columnCount() && !entry.text.isEmpty(); });
    if (tooWide || (limit > rowCount() && !sheet_.addRow)) {
        draft_.refuse(tr("What you pasted runs past the edge of the table, so nothing was changed."));
        return false;
    }
    if (limit > rowCount()) {
        for (int added = rowCount(); added < limit; ++added) sheet_.addRow();
        emit draft_.changed();
    }
    return enter(entries);
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sheet_.rows.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sheet_.columns.size());
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const SheetCell& shown = cell(index);
    switch (role) {
        case Qt::DisplayRole:
            return shown.shown.value_or(shown.text);
        case Qt::EditRole:
            return shown.text;
        case Qt::ToolTipRole:
            return plainTip(shown.tip);
        case Qt::AccessibleDescriptionRole:
            return shown.tip;
        case Qt::CheckStateRole:
            return shown.checked ? QVariant(*shown.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
        case Qt::DecorationRole:
            return shown.swatch.isValid() ? QVariant(shown.swatch) : QVariant();
        case Qt::FontRole: {
            QFont font;
            font.setBold(shown.look == SheetCell::Look::Bold);
            return font;
        }
        case Qt::ForegroundRole: {
            QColor colour = QGuiApplication::palette().color(QPalette::Text);
            colour.setAlphaF(0.6F);
            return shown.look == SheetCell::Look::Faint ? QVariant(colour) : QVariant();
        }
        default:
            return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool ofColumn = orientation == Qt::Horizontal;
    if (section < 0 || section >= (ofColumn ? columnCount() : rowCount())) return {};
    if (ofColumn && role == Qt::ToolTipRole) return plainTip(sheet_.columns[section].tip);
    if (role != Qt::DisplayRole) return {};
    if (ofColumn) return sheet_.columns[section].title;
    return sheet_.showsRowTitles ? sheet_.rows[section].title : QString::number(section + 1);
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    const SheetCell& shown = cell(index);
    if (shown.write && !shown.open) flags |= shown.checked ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable;
    return flags;
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!cell(index).write || (role != Qt::EditRole && role != Qt::CheckStateRole)) return false;
    const QString text =
        role == Qt::EditRole ? value.toString() : CellText::yesOrNo(value.toInt() == Qt::Checked);
    return enter({{index.row(), index.column(), text}});
}

}  // namespace rosterfront::setup
