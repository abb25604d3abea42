#include "ui/setup/rules/sentence_editor.h"

#include <QRegularExpression>

#include "ui/setup/rules/choice_box.h"
#include "ui/setup/rules/rule_tables.h"
#include "ui/setup/sheet/cell_text.h"
#include "ui/setup/sheet/date_field.h"
#include "ui/setup/sheet/number_box.h"
#include "ui/setup/sheet/time_field.h"
#include "workplace/rule_edits.h"

namespace rosterfront::setup {

SentenceEditor::SentenceEditor(Draft& draft, int position)
    : draft_(draft), position_(position), flow_(new FlowLayout(this)) {
    rebuild();
}

void SentenceEditor::commitAndRebuild() {
    draft_.commit();
    const QWidget* focused = window()->focusWidget();
    const QString name = focused && isAncestorOf(focused) ? focused->objectName() : QString();
    rebuild();
    if (auto* successor = findChild<QWidget*>(name); successor && !name.isEmpty()) successor->setFocus();
}

void SentenceEditor::rebuild() {
    // One of the old fields may be in the middle of its signal.
    while (const std::unique_ptr<QLayoutItem> item{flow_->takeAt(0)}) {
        item->widget()->blockSignals(true);
        item->widget()->setObjectName(QString());
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const Sentence sentence = sentenceOf(rule());
    static const QRegularExpression piece(uR"(%(\d)|[^%]+)"_qs);
    for (const QRegularExpressionMatch& match : piece.globalMatch(sentence.pattern)) {
        if (match.capturedLength(1) > 0)
            addSlot(sentence.parts[match.captured(1).toInt() - 1]);
        else
            addWords(match.captured());
    }
}

void SentenceEditor::addWords(const QString& words) {
    if (words.trimmed().isEmpty()) return;
    QLabel* label = wrappedLabel(words.trimmed());
    label->setWordWrap(false);
    flow_->addWidget(label);
    label->show();
}

void SentenceEditor::addPart(QWidget* field, const QString& objectName, const QString& accessibleName) {
    field->setObjectName(objectName);
    field->setAccessibleName(accessibleName);
    flow_->addWidget(field);
    field->show();
    if (lastField_) setTabOrder(lastField_, field);
    lastField_ = field;
}

void SentenceEditor::addList(const QString& objectName, const QString& accessibleName,
                             const QStringList& items, int current, const std::function<void(int)>& set) {
    auto* box = new QComboBox;
    box->addItems(items);
    box->setCurrentIndex(current);
    fitToItsText(*box);
    connect(box, &QComboBox::activated, this, [this, set](int row) {
        set(row);
        commitAndRebuild();
    });
    addPart(box, objectName, accessibleName);
}

void SentenceEditor::addNumber(const QString& objectName, int value, NumberRange range,
                               const std::function<void(int)>& set) {
    const double unit = range.isHours ? 60 : 1;
    auto* box = new NumberBox;
    box->setDecimals(range.isHours ? 2 : 0);
    box->setRange(range.least / unit, range.most / unit);
    box->setValue(value / unit);
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double typed) {
        set(static_cast<int>(std::lround(typed * unit)));
        draft_.commit();
    });
    addPart(box, objectName, tr("Number"));
}

void SentenceEditor::addShifts(const QString& objectName, const ShiftChoice& choice,
                               const std::function<void(const ShiftChoice&)>& set) {
    std::vector usual{ShiftChoice::anyWork()};
    if (sentenceOf(rule()).has(Slot::Steps)) usual.push_back(ShiftChoice::anything());
    addPart(choiceBox(draft_.workplace(), choice, usual,
                      [this, set](const ShiftChoice& made) {
                          set(made);
                          commitAndRebuild();
                      }),
            objectName, tr("Shifts"));
}

void SentenceEditor::addMeasure() {
    using enum Measure;
    addList(u"measure"_qs, tr("What is counted"),
            {inWords(Days), inWords(Hours), inWords(Weekends), inWords(Sequences), inWords(Shifts)},
            static_cast<int>(rule().measure),
            [this](int row) { setMeasure(rule(), static_cast<Measure>(row)); });
}

void SentenceEditor::addSteps() {
    const int count = static_cast<int>(rule().steps.size());
    for (int step = 0; step < count; ++step) {
        if (step > 0) addWords(u"→"_qs);
        addShifts(u"step%1"_qs.arg(step + 1), rule().steps[step],
                  [this, step](const ShiftChoice& made) { rule().steps[step] = made; });
    }
    const auto addResizer = [this](const QString& sign, const QString& text, const QString& objectName,
                                   int length) {
        QPushButton* button = actionButton(sign, objectName, [this, length] {
            rule().steps.resize(length, ShiftChoice::off());
            commitAndRebuild();
        });
        button->setToolTip(text);
        button->setFixedWidth(button->sizeHint().height());
        button->setEnabled(length >= 1 && length <= mostStepsOf(rule()));
        addPart(button, objectName, text);
    };
    addResizer(u"+"_qs, tr("One day more"), u"addStep"_qs, count + 1);
    addResizer(u"−"_qs, tr("One day less"), u"removeStep"_qs, count - 1);
}

void SentenceEditor::addDays() {
    const QStringList around = daysLeadIn(rule()).split(u"%1"_qs);
    if (sentenceOf(rule()).has(Slot::Steps)) {
        const auto leadIn = [](bool wholly) {
            return daysLeadIn({.form = Form::BarredSequence, .whollyOnDays = wholly})
                .section(u"%1"_qs, 0, 0)
                .trimmed();
        };
        addList(u"wholly"_qs, tr("Days"), {leadIn(false), leadIn(true)},
                static_cast<int>(rule().whollyOnDays), [this](int row) { rule().whollyOnDays = row == 1; });
    } else {
        addWords(around.value(0));
    }
    addPart(choiceBox(draft_.workplace(), rule().days,
                      {DayChoice::anyDay(),
                       {.weekends = true, .allBut = true},
                       {.weekends = true, .holidays = true, .allBut = true},
                       {.weekends = true, .holidays = true}},
                      [this](const DayChoice& made) {
                          rule().days = made;
                          commitAndRebuild();
                      }),
            u"days"_qs, tr("Days"));
    addWords(around.value(1));
}

void SentenceEditor::addSpan() {
    using Kind = Span::Kind;
    constexpr Span week{Kind::Weeks, 1};
    std::vector<Span> spans{{Kind::Period, 1}, week, {Kind::Weeks, 4}};
    if (rule().measure != Measure::Sequences)
        spans.insert(spans.end(), {{Kind::DaysRunning, 7}, {Kind::Average, 17}, {Kind::Month, 1}});
    if (rule().measure == Measure::Hours) spans.push_back({Kind::HoursRunning, 168});
    const Span span = rule().span;
    QStringList items;
    for (const Span& each : spans)
        items << inWords(each.kind, each.length == 1 ? CellText::number(1) : u"…"_qs);
    const auto current = static_cast<int>(std::ranges::find_if(spans,
                                                               [&](const Span& each) {
                                                                   return each.kind == span.kind &&
                                                                          (each == week) == (span == week);
                                                               }) -
                                          spans.begin());
    addList(u"span"_qs, tr("Over what time"), items, current, [=, this](int row) {
        if (row != current) rule().span = spans[row];
    });
    if (span != week && longestSpan(span.kind) > 1)
        addNumber(u"spanLength"_qs, span.length, {1, longestSpan(span.kind)},
                  [this](int length) { rule().span.length = length; });
}

void SentenceEditor::addPeople(const QString& objectName, PeopleChoice WorkRule::*part) {
    addPart(choiceBox(draft_.workplace(), rule().*part, {PeopleChoice::everyone()},
                      [this, part](const PeopleChoice& made) {
                          rule().*part = made;
                          commitAndRebuild();
                      }),
            objectName, tr("People"));
}

void SentenceEditor::addTime(const QString& objectName, const QString& accessibleName,
                             QTime WorkRule::*part) {
    auto* field = new TimeField(rule().*part);
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        if (std::exchange(rule().*part, field->time()) != field->time()) draft_.commit();
    });
    addPart(field, objectName, accessibleName);
}

void SentenceEditor::addWhere() {
    using enum Where;
    std::vector<std::optional<SkillId>> posts{std::nullopt};
    for (const Skill& skill : draft_.workplace().skills)
        if (skill.isPost || skill.id == rule().post) posts.emplace_back(skill.id);
    QStringList names;
    for (const std::optional<SkillId> post : posts) names << postInWords(draft_.workplace(), post);
    if (posts.size() > 1)
        addList(u"post"_qs, tr("Post"), names,
                static_cast<int>(std::ranges::find(posts, rule().post) - posts.begin()),
                [=, this](int row) { rule().post = posts[row]; });
    addList(u"where"_qs, tr("Where they are counted"),
            {inWords(EachShift), inWords(AnyShift), inWords(Hours)}, static_cast<int>(rule().where),
            [this](int row) { rule().where = static_cast<Where>(row); });
    if (rule().where != Hours) return addSlot(Slot::Shifts);
    addTime(u"fromTime"_qs, tr("Start"), &WorkRule::from);
    addWords(u"–"_qs);
    addTime(u"toTime"_qs, tr("End"), &WorkRule::to);
}

void SentenceEditor::addSlot(Slot slot) {
    switch (slot) {
        case Slot::Bound:
            return addList(u"bound"_qs, tr("Kind of limit"),
                           {inWords(Bound::AtMost), inWords(Bound::AtLeast), inWords(Bound::Exactly)},
                           static_cast<int>(rule().bound),
                           [this](int row) { setBound(rule(), static_cast<Bound>(row)); });
        case Slot::Number:
            return addNumber(u"number"_qs, rule().number, numberRangeOf(rule()),
                             [this](int number) { rule().number = number; });
        case Slot::Measure:
            return addMeasure();
        case Slot::Shifts:
            return addShifts(u"shifts"_qs, rule().shifts,
                             [this](const ShiftChoice& made) { rule().shifts = made; });
        case Slot::Steps:
            return addSteps();
        case Slot::Days:
            return addDays();
        case Slot::Span:
            return addSpan();
        case Slot::Run:
            return addNumber(u"run"_qs, rule().run, {1, longestRunBeforeRest},
                             [this](int run) { rule().run = run; });
        case Slot::Eve:
            return addList(u"eve"_qs, tr("What is counted"), {eveInWords(false), eveInWords(true)},
                           static_cast<int>(rule().eveCounts),
                           [this](int row) { rule().eveCounts = row == 1; });
        case Slot::Successions:
            return addPart(actionButton(tr("Choose…"), {},
                                        [this] { RuleTables::openSuccessions(draft_, position_, window()); }),
                           u"chooseSuccessions"_qs, tr("Shifts"));
        case Slot::SecondShifts:
            return addShifts(u"secondShifts"_qs, rule().secondShifts,
                             [this](const ShiftChoice& made) { rule().secondShifts = made; });
        case Slot::People:
            return addPeople(u"people"_qs, &WorkRule::people);
        case Slot::Others:
            return addPeople(u"others"_qs, &WorkRule::others);
        case Slot::Per:
            return addNumber(u"per"_qs, rule().per, {1, mostCountedInTeam},
                             [this](int per) { rule().per = per; });
        case Slot::Extra:
            return addNumber(u"extra"_qs, rule().extra, {0, mostCountedInTeam},
                             [this](int extra) { rule().extra = extra; });
        case Slot::Where:
            return addWhere();
        case Slot::Start:
            break;
    }
    auto* start = new DateField(tr("ddd d MMM yyyy"), rule().start);
    connect(start, &QDateEdit::dateChanged, this, [this](QDate date) {
        rule().start = date;
        draft_.commit();
    });
    addPart(start, u"start"_qs, tr("First day"));
}

}  // namespace rosterfront::setup
