#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

SheetCell nameCell(QString& name) {
    SheetCell cell = cellOf(termOf(name), std::identity{}, std::identity{});
    cell.spreads = false;
    return cell;
}

void markVarying(SheetCell& cell) {
    if (!cell.write) return;
    cell.text = CellText::tr("varies");
    cell.shown.reset();
    cell.look = SheetCell::Look::Faint;
}

SheetCell checkCell(const Term<bool>& term) {
    SheetCell cell = cellOf(term, CellText::yesOrNo, CellText::readYesOrNo);
    cell.checked = term.value;
    cell.shown = QString();
    return cell;
}

SheetCell choiceCell(const Term<int>& term, const QStringList& choices) {
    const auto read = [choices](const QString& text) {
        if (text.isEmpty()) return 0;
        for (int choice = 0; choice < choices.size(); ++choice)
            if (choices[choice].compare(text, Qt::CaseInsensitive) == 0) return choice;
        throw Unreadable{CellText::tr("“%1” is not one of: %2.").arg(text, choices.join(u", "))};
    };
    SheetCell cell = cellOf(
        term, [&](int choice) { return choices.value(choice); }, read);
    cell.choices = choices;
    return cell;
}

SheetCell wholeCell(const Term<int>& term, int least, int most) {
    return cellOf(term, CellText::number,
                  [=](const QString& text) { return CellText::readWhole(text, least, most); });
}

SheetCell durationCell(const Term<Minutes>& term, Minutes unit, Minutes least, Minutes most) {
    return cellOf(term, CellText::duration, [=](const QString& text) {
        return text.isEmpty() ? least : CellText::readDuration(text, unit, least, most);
    });
}

}  // namespace rosterfront::setup
