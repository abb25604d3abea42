#include "files/import/code_table.h"

#include "files/codes/compound_codes.h"
#include "files/layout/coloured_cells.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// It leaves room for posts and pairs of duties.
constexpr int mostImportedShifts = mostShiftKinds - 50;

/// "7–15:30", which fits a cell of the grid.
QString briefTimes(const ShiftTimes& times) {
    const auto brief = [](QTime time) { return time.toString(time.minute() == 0 ? u"H" : u"H:mm"); };
    return brief(times.start) + u'–' + brief(times.end);
}

/// As the workplace will have it.
QString ownCodeFor(const QString& code) {
    if (isCodeOfColour(code)) return code.mid(1).chopped(1);
    return code.size() <= 3 ? code.toUpper() : code;
}

}  // namespace

CodeTable::CodeTable(const ImportJob& job, const RosterSheet& sheet)
    : job_(job),
      workplace_(job.result.workplace),
      sheet_(sheet),
      before_{
          .shifts = workplace_.shifts, .skills = workplace_.skills, .absenceKinds = workplace_.absenceKinds},
      codes_(sheet.codes.texts()) {
    const std::vector<int> counts = cellsByCode(sheet);
    for (int code = 0; code < sheet.codes.size(); ++code) counts_[folded(sheet.codes[code])] += counts[code];
    std::ranges::stable_sort(codes_, std::greater{},
                             [this](const QString& code) { return counts_.value(folded(code)); });
    QHash<QString, std::optional<CodeMeaning>> byText;
    for (const QString& code : std::as_const(codes_)) {
        const std::optional<CodeMeaning> compound =
            glossary_.meaning(code) ? std::nullopt : compoundMeaning(code);
        byText[code] = compound ? compound : meaningOf(code);
    }
    for (const QString& code : sheet.codes.texts()) meanings_.push_back(byText[code]);
}

bool CodeTable::isNewPost(SkillId post) const {
    return !findById(before_.skills, post);
}

std::optional<CodeMeaning> CodeTable::compoundMeaning(const QString& code) {
    const std::vector<SpeltDuty> duties = dutiesSpeltIn(code, codes_);
    if (duties.empty() || sheet_.legend.noteOn(code).kind != CodeNote::Kind::Unknown ||
        noteFromName(code).kind != CodeNote::Kind::Unknown)
        return {};
    if (!splitsCodes_)
        splitsCodes_ = job_.inquiry.ask({keys::compoundCodes,
                                         FileText::tr("Codes such as %1 are").arg(inQuotes(code)),
                                         {FileText::tr("Two duties, or a shift and its post"),
                                          FileText::tr("Codes of their own")},
                                         0}) == 0;
    if (splitsCodes_ != true) return {};
    std::vector<Stint> stints;
    for (const auto& [shift, post] : duties) {
        const Assignment plain = meaningOf(shift).value_or(CodeMeaning{}).work;
        if (Question* part = job_.inquiry.find(keys::kindOf(shift)); part && part->code)
            part->code->count += counts_.value(folded(code));
        if (plain == noShift || std::ranges::count(stints, plain.shift(), &Stint::shift) > 0) return {};
        stints.push_back({plain.shift(), post.isEmpty() ? std::nullopt : std::optional(postNamed(post))});
    }
    return CodeMeaning{Assignment::of(stints)};
}

SkillId CodeTable::postNamed(const QString& name) {
    for (const Skill& skill : workplace_.skills)
        if (folded(skill.name) == folded(name)) return skill.id;
    workplace_.skills.push_back({.id = freshSkillId(workplace_), .name = name, .isPost = true});
    return workplace_.skills.back().id;
}

std::optional<CodeMeaning> CodeTable::meaningOf(const QString& code) {
    if (isCodeOfColour(code) && glossary_.meaning(ownCodeFor(code))) return meaningOf(ownCodeFor(code));
    const std::optional<CodeMeaning> known = glossary_.meaning(code);
    // The workplace may have "d" beside "D".
    const bool standsApart =
        known && (!known->work.isPlain() || code.isEmpty() || known != glossary_.meaning(folded(code)));
    if (standsApart) return known;
    if (!settled_.contains(folded(code))) {
        // Each line offers all the others.
        const bool hasRoom = known || settled_.size() < 2 * mostShiftKinds;
        settled_.insert(folded(code), hasRoom ? ask(code) : std::nullopt);
    }
    return settled_[folded(code)];
}

std::optional<CodeMeaning> CodeTable::ask(const QString& code) {
    enum Answer { Unread, DayOff, NewShift, NewAbsence, FirstKnown };
    const CodeNote note = sheet_.legend.guess(code, codes_);
    const std::optional<CodeMeaning> plain = glossary_.meaning(code);
    Question question{keys::kindOf(code),
                      plain || note.name.isEmpty() || note.name == code
                          ? code
                          : FileText::tr("%1: %2").arg(code, note.name.left(60)),
                      {FileText::tr("Leave it unread"), FileText::tr("A day off"),
                       FileText::tr("A new shift"), FileText::tr("A new kind of absence")}};
    std::vector<CodeMeaning> known;
    const auto offer = [&](const auto& coded, CodeMeaning meaning) {
        question.options << codeAndName(coded);
        known.push_back(meaning);
    };
    for (const ShiftType& shift : workplace_.shifts) offer(shift, {shift.id});
    for (const AbsenceKind& kind : workplace_.absenceKinds) offer(kind, {noShift, kind.id});
    const auto choose = [&](CodeMeaning meaning) {
        question.answer = meaning == CodeMeaning{}
                              ? int{DayOff}
                              : FirstKnown + (std::ranges::find(known, meaning) - known.begin());
    };
    question.answer = note.kind == CodeNote::Kind::DayOff                  ? DayOff
                      : note.kind == CodeNote::Kind::Absence               ? NewAbsence
                      : std::ssize(workplace_.shifts) < mostImportedShifts ? NewShift
                                                                           : Unread;
    if (const AbsenceKind* usual = usualKindOf(before_, note)) choose({noShift, usual->id});
    if (note.kind == CodeNote::Kind::Work && glossary_.isShift(note.name))
        choose({glossary_.meaning(note.name).value_or(CodeMeaning{}).work.shift()});
    if (plain) choose(*plain);
    const bool isStated = plain || noteFromName(code).kind != CodeNote::Kind::Unknown ||
                          sheet_.legend.noteOn(code).kind != CodeNote::Kind::Unknown;
    CodeFacts facts{
        code, counts_.value(folded(code)),
        !isStated && note.kind != CodeNote::Kind::Work && job_.inquiry.given(question.key).isEmpty()};

    const int answer = job_.inquiry.ask(question);
    const QString spelt = ownCodeFor(code);
    std::optional<CodeMeaning> meaning;
    if (answer != Unread)
        meaning = answer >= FirstKnown   ? known[answer - FirstKnown]
                  : answer == NewShift   ? CodeMeaning{addShift(spelt, note, facts)}
                  : answer == NewAbsence ? CodeMeaning{noShift, job_.addAbsenceKind(spelt, note)}
                                         : CodeMeaning{};
    if (const ShiftType* shift = meaning ? findById(workplace_.shifts, meaning->work.shift()) : nullptr) {
        facts.start = shift->times.on(job_.near).start;
        facts.end = shift->times.on(job_.near).end;
        facts.isNight = shift->night;
    }
    job_.inquiry.find(question.key)->code = facts;
    if (answer == Unread || (answer != NewShift && answer != NewAbsence && meaning != plain))
        job_.remember(question.key, question.options[answer]);
    return meaning;
}

ShiftId CodeTable::addShift(const QString& code, CodeNote note, CodeFacts& facts) const {
    const bool spellsTimes = onlyTimesIn(code).has_value();
    // A lone time is a start.
    if (const std::optional<QTime> start = code.contains(u':') && !note.times ? timeIn(code) : std::nullopt)
        note = {.times = ShiftTimes{*start, start->addSecs(8 * 3600)}, .hasGuessedTimes = true};
    facts.isNewShift = true;
    facts.hasGuessedTimes = !note.times || note.hasGuessedTimes;
    ShiftTimes times = note.times.value_or(ShiftTimes{});
    if (const auto given = timesIn(job_.inquiry.given(keys::timesOf(facts.code)))) {
        times = {given->first, given->second};
        facts.hasGuessedTimes = facts.isGuess = false;
    }
    const QString night = job_.inquiry.given(keys::nightOf(facts.code));
    const ShiftId shift = job_.addShift(spellsTimes ? briefTimes(note.times.value_or(times)) : code,
                                        {.name = spellsTimes ? QString() : note.name, .times = times});
    if (!night.isEmpty()) workplace_.shifts.back().night = night == keys::yes;
    // The manager knows these shifts by their colours.
    if (const auto at = static_cast<int>(sheet_.codes.texts().indexOf(facts.code));
        at >= 0 && readsColours(job_.inquiry))
        if (const std::optional<quint32> colour = colourAt(sheet_.codes.firstPlace(at)))
            workplace_.shifts.back().colour = QString::asprintf("#%06x", *colour);
    return shift;
}

}  // namespace rosterfront
