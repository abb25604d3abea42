#include "ui/mend/filler_menu.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/mend/effect_wording.h"
#include "workplace/dates.h"
#include "workplace/localise.h"
#include "workplace/marks.h"

namespace rosterfront {

FillerMenu::FillerMenu(Document& document, int need, QWidget* parent) : QMenu(parent) {
    constexpr std::size_t mostListed = 20;
    setObjectName("fillers");
    setAttribute(Qt::WA_DeleteOnClose);
    // What it lists holds only for the roster as it is.
    connect(&document, &Document::sheetReplaced, this, &QMenu::close);

    const PeriodSheet& sheet = document.sheet();
    const Need& gap = sheet.problem().needs()[need];
    Advisor advisor(sheet.problem(), sheet.roster());
    const bool isGap = gap.role == Need::Role::Demand;
    const std::vector<Edit> fillers = isGap ? advisor.fillersOf(need) : advisor.fixesFor(need);
    const QString heading = fillers.empty() ? tr("Nobody can take %1 on %2 without breaking a hard rule")
                                            : tr("Who can take %1 on %2");
    QAction* title = addAction(asMenuText(
        isGap ? heading.arg(sheet.coverName(need), localDate(toQDate(dateOfNeed(sheet.problem(), gap))))
              : localise(teamBreachOf(sheet.problem(), sheet.roster(), need).message)));
    title->setEnabled(false);
    title->setFont(boldFont(font()));

    for (const Edit& filler : std::span(fillers).first(std::min(fillers.size(), mostListed))) {
        const QString text = (isGap ? EffectWording::filler(sheet, filler.cells.front(), gap.shift)
                                    : EffectWording::edit(sheet, filler.cells)) +
                             '\t' + EffectWording::brief(filler.effect, sheet.problem());
        addAction(asMenuText(text), parent,
                  [&document, cells = filler.cells, name = EffectWording::edit(sheet, filler.cells)] {
                      document.setCells(name, cells);
                  });
    }
    if (fillers.size() > mostListed)
        addAction(tr("… and %n more", nullptr, static_cast<int>(fillers.size() - mostListed)))
            ->setEnabled(false);
    if (fillers.empty()) {
        const std::vector<Obstacle> obstacles = advisor.obstaclesTo(need);
        for (const Obstacle& obstacle : std::span(obstacles).first(std::min(obstacles.size(), mostListed)))
            addAction(asMenuText(EffectWording::obstacle(sheet, obstacle)))->setEnabled(false);
    }
    if (!gap.team || gap.isSlot()) offerAgency(document, need);
}

void FillerMenu::offerAgency(Document& document, int need) {
    const PeriodSheet& sheet = document.sheet();
    const Need& gap = sheet.problem().needs()[need];
    const auto offer = [&](const QString& text, double ofNeed, double ofHeads) {
        const auto skill = gap.skill ? std::optional(sheet.period().skills[*gap.skill]) : std::nullopt;
        addAction(text, &document,
                  [=, &document, date = sheet.period().dateOf(gap.day),
                   shift = sheet.lineOf(need).demanded.value_or(noShift)] {
                      document.change(text, [&](Workplace& workplace) {
                          leaveToAgency(workplace, date, shift, skill, ofNeed);
                          if (skill) leaveToAgency(workplace, date, shift, {}, ofHeads);
                      });
                  });
    };
    const auto oneOf = [](double people) { return std::min(1.0, people); };
    const int heads = gap.team ? need : sheet.problem().needOf(gap.day, gap.shift);
    addSeparator();
    // Whoever brings the skill also fills a place, if one is open.
    if (sheet.cover().missing(need) > 0)
        offer(tr("To be filled by an agency"), oneOf(inPeople(sheet.cover().missing(need))),
              oneOf(inPeople(sheet.cover().missing(heads))));
    if (sheet.leftToAgency(need) > 0)
        offer(tr("Take one back from the agency"), -oneOf(sheet.leftToAgency(need)),
              -oneOf(sheet.leftToAgency(heads)));
}

}  // namespace rosterfront
