#pragma once

#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// Of the cell's background.
std::optional<quint32> colourAt(const CellPlace& place);
/// "‹Red›", for a colour that the sheet has no word for.
bool isCodeOfColour(const QString& text);
/// Whether `spellColours` has made codes of them.
bool readsColours(Inquiry& inquiry);

/// Where a grid is kept in colours and hardly any text, writes a code into each coloured cell, so that it is
/// read like any other. The code is the word that the sheet's key has for the colour, or else its name.
/// `shown` are the same tables for the preview, by position. The tables need an inquiry. Throws InputError.
void spellColours(Tables& tables, std::span<Table> shown, const SheetRequest& request);

}  // namespace rosterfront
