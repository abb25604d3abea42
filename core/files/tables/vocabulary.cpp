#include "files/tables/vocabulary.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <QSet>
#include <map>

namespace rosterfront {
namespace {

constexpr qsizetype longestWords = 80;

const std::map<Word, const char*> wordLists{
    {Word::Date, "date|dates|datum|dienstdatum|schichtdatum|fecha|fechas|日期|排班日期|值班日期"},
    {Word::Time, "time|hour|interval|zeit|uhrzeit|stunde|hora|时间|时段"},
    {Word::From,
     "from|start|start date|start time|begin|first day|date from|from date|joined|hired|von|ab|beginn|anfang|"
     "eintritt|desde|inicio|fecha de inicio|fecha inicio|alta|开始|开始日期|开始时间|入职日期"},
    {Word::To,
     "to|end|end date|end time|until|last day|date to|to date|left|bis|ende|austritt|hasta|fin|fecha de fin|"
     "fecha fin|结束|结束日期|结束时间|离职日期"},
    {Word::DayShift, "day|d|day shift|tag|tagdienst|tagschicht|día|dia|turno de día|白班|日班"},
    {Word::NightShift, "night|n|night shift|nacht|nachtdienst|nachtschicht|noche|turno de noche|夜班"},
    {Word::OtherShift,
     "early|late|morning|afternoon|evening|früh|spät|frühdienst|spätdienst|frühschicht|spätschicht|"
     "mañana|tarde|早班|中班|晚班"},
    {Word::Aside,
     "weekday|week day|day of week|day of the week|dow|week|week no|month|year|no|nr|#|id|index|row|"
     "note|notes|comment|comments|remark|remarks|holiday|wochentag|woche|kw|monat|jahr|notiz|notizen|"
     "bemerkung|bemerkungen|kommentar|feiertag|día de la semana|semana|mes|año|nota|notas|"
     "comentario|comentarios|observaciones|festivo|星期|周|序号|备注"},
    {Word::Total,
     "total|totals|subtotal|sum|average|summe|gesamt|insgesamt|durchschnitt|suma|promedio|合计|总计"},
    {Word::Hours,
     "hours|hrs|contract|stunden|std|wochenstunden|monatsstunden|sollstunden|horas|工时|小时|每周工时|"
     "每月工时"},
    {Word::Name,
     "name|names|full name|staff|staff name|staff member|employee|employee name|person|nurse|agent|"
     "mitarbeiter|mitarbeiterin|nombre|empleado|persona|trabajador|姓名|员工"},
    {Word::GivenName, "first name|given name|forename|vorname"},
    {Word::FamilyName, "last name|family name|surname|nachname|familienname|apellido|apellidos"},
    {Word::Performance, "performance|perf|productivity|efficiency|leistung|rendimiento|绩效|效率"},
    {Word::Skills,
     "skill|skills|qualification|qualifications|role|grade|qualifikation|qualifikationen|funktion|"
     "habilidades|competencias|categoría|puesto|技能|资质|岗位"},
    {Word::Shift, "shift|shift code|shift type|code|duty|schicht|dienst|kürzel|turno|código|班次|班别"},
    {Word::Kind,
     "kind|type|leave|leave type|type of leave|absence|absence type|reason|wish|request|preference|art|typ|"
     "grund|abwesenheit|wunsch|tipo|motivo|ausencia|deseo|preferencia|类型|假别|请假类型|事由|意愿"},
    {Word::Weight, "weight|priority|gewicht|priorität|peso|prioridad|权重"},
    {Word::Demand, "demand|needed|required|people|staff|count|bedarf|anzahl|demanda|personas|需求|人数"},
    {Word::Arrivals,
     "arrivals|calls|callsoffered|offered|attendance|attendances|contacts|volume|count|anrufe|ankünfte|"
     "anzahl|llamadas|llegadas|来电量|呼叫量|话务量|到达量"},
    {Word::Refused,
     "rejected|refused|declined|denied|cancelled|canceled|abgelehnt|storniert|rechazado|rechazada|"
     "denegado|denegada|cancelado|已拒绝|已驳回|已取消"},
    {Word::DayOff,
     "off|day off|free|rest|frei|wunschfrei|libre|día libre|descanso|saliente|wolne|休|休息|×|/"},
    {Word::AnnualLeave, "annual|holiday|holidays|vacation|urlaub|erholungsurlaub|vacaciones|年假|休假"},
    {Word::SickLeave, "sick|sickness|ill|krank|krankheit|baja|enfermedad|病假"},
    {Word::UnpaidLeave, "unpaid|unbezahlt|unbezahlter|excedencia|事假|无薪假"},
    {Word::Unavailable, "unavailable|absent|abwesend|verhindert|ausente|缺勤"},
    {Word::Avoid, "avoid|no|not|against|kein|keine|keinen|nicht|evitar|sin|不|不要|避免"},
    {Word::No, "no|false|nein|nie|non|否"},
    {Word::Week, "week|weekly|woche|wochenstunden|semana|semanales|每周工时"},
    {Word::Stamp,
     "as|printed|print|created|creation|updated|issued|published|revised|modified|exported|generated|entered|"
     "submitted|approved|version|stand|gedruckt|druck|druckdatum|erstellt|geändert|aktualisiert|impreso|"
     "creado|actualizado|emitido|versión|打印|打印日期|打印时间|制表日期|更新日期|更新于|截至"},
};

const QSet<QString>& spellingsOf(Word word) {
    static const auto spellings = [] {
        std::map<Word, QSet<QString>> sets;
        for (const auto& [key, list] : wordLists)
            for (const QString& spelling : folded(QString::fromUtf8(list)).split(u'|'))
                sets[key].insert(spelling);
        return sets;
    }();
    return spellings.at(word);
}

constexpr std::array headerLanguages{QLocale::English, QLocale::German, QLocale::Spanish};

}  // namespace

bool isWord(Word word, const QString& text) {
    static const QRegularExpression remark(uR"(\s*(\(.*\)|\[.*\]|[:.*])$)"_qs);
    return !text.isEmpty() && text.size() <= longestWords &&
           spellingsOf(word).contains(folded(text).remove(remark).replace(u'_', u' '));
}

bool hasWord(Word word, const QString& text) {
    static const QRegularExpression gap(uR"([^\p{L}\p{N}]+)"_qs);
    return !text.isEmpty() &&
           std::ranges::any_of(folded(text.left(longestWords)).split(gap), [&](const QString& part) {
               return part.size() > 1 && spellingsOf(word).contains(part);
           });
}

unsigned weekdaysOf(const QString& text) {
    static const QHash<QString, unsigned> starts = [] {
        QHash<QString, unsigned> bits{
            {u"x"_qs, 1 << 2}, {u"mie"_qs, 1 << 2}, {u"sab"_qs, 1 << 5}, {u"天"_qs, 1 << 6}};
        for (int day = 0; day < 7; ++day) {
            for (QLocale::Language language : headerLanguages)
                for (QString name = folded(QLocale(language).dayName(day + 1)); !name.isEmpty(); name.chop(1))
                    bits[name] |= 1U << day;
            for (const QString& prefix : {u""_qs, u"星期"_qs, u"周"_qs, u"週"_qs})
                bits[prefix + u"一二三四五六日"_qs[day]] |= 1U << day;
        }
        bits[u"星期天"_qs] = 1 << 6;
        return bits;
    }();
    return text.size() > 12 ? 0 : starts.value(folded(text).remove(u'.'));
}

bool isWeekday(const QString& text) {
    return weekdaysOf(text) != 0 && (text.size() > 1 || text.front().unicode() > 0xff);
}

int monthNumber(const QString& text) {
    static const QHash<QString, int> numbers = [] {
        QHash<QString, int> names{{u"mrz"_qs, 3}};
        for (int month = 1; month <= 12; ++month) {
            for (QLocale::Language language :
                 {QLocale::French, QLocale::Italian, QLocale::Portuguese, QLocale::Dutch, QLocale::Polish,
                  QLocale::Swedish, QLocale::Danish, QLocale::Turkish, QLocale::Russian, QLocale::Chinese}) {
                names[folded(QLocale(language).monthName(month))] = month;
                names[folded(QLocale(language).standaloneMonthName(month))] = month;
            }
            for (QLocale::Language language : headerLanguages)
                for (QString name = folded(QLocale(language).monthName(month)); name.size() >= 3;
                     name.chop(1))
                    names[name] = month;
        }
        return names;
    }();
    return numbers.value(folded(text).remove(u'.'));
}

QString folded(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; })) return text.toLower();
    // Through upper case, so that "ß" equals "SS". Office programs curl the apostrophes that are typed.
    return text.normalized(QString::NormalizationForm_KC).toUpper().toCaseFolded().replace(u'’', u'\'');
}

}  // namespace rosterfront
