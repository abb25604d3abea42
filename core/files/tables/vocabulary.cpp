#include "files/tables/vocabulary.h"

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
     "joining|birth|submitted|approved|version|stand|gedruckt|druck|druckdatum|erstellt|geändert|"
     "aktualisiert|impreso|"
     "creado|actualizado|emitido|versión|打印|打印日期|打印时间|制表日期|更新日期|更新于|截至"},
    {Word::Planned, "plan|planned|scheduled|rostered|shift|soll|geplant|previsto|programado|turno|计划"},
    {Word::Group,
     "team|teams|staff|group|department|ward|unit|nurses|doctors|management|leaders|managers|assistants|"
     "agents|"
     "supervisors|administration|kitchen|house|floor|office|reception|centre|center|gruppe|station|ärzte|"
     "pflege|equipo|grupo|équipe|"
     "equipe"},
    {Word::OtherAbsence,
     "leave|training|course|study|school|maternity|parental|absence|abs|fortbildung|weiterbildung|schule|"
     "elternzeit|mutterschutz|formación|curso|permiso|licencia|licença|formation|corso|permesso|培训|请假|"
     "研修"},
    {Word::Days,
     "days|no of days|number of days|duration|tage|días|dias|jours|giorni|dagen|dni|дней|天数|日数"},
    {Word::OnCall, "on call|oncall|on-call|call|standby|rufdienst|rufbereitschaft|bereitschaft|guardia|值班"},
    {Word::Month, "month|monat|mes|mês|mois|mese|maand|miesiąc|месяц|月份"},
    {Word::Year, "year|jahr|año|anio|ano|année|anno|jaar|rok|год|年份"},
    {Word::Granted, "approved|is approved|granted|genehmigt|aprobado|aprobada|已批准"},
    {Word::Reason, "reason|grund|motivo|motif|reden|причина|事由|理由|사유"},
    {Word::Return,
     "return|returns|back|rückkehr|zurück|regreso|retorno|reincorporación|reprise|retour|rientro"},
    {Word::Job,
     "manager|supervisor|chef|assistant|nurse|staff|team|lead|leader|officer|engineer|technician|operator|"
     "associate|attendant|coordinator|director|analyst|executive|specialist|worker"},
    {Word::StandIn,
     "replaced by|covered by|substituted by|vertreten durch|sustituido por|cubierto por|代班人"},
    {Word::Status, "status|estado|状态"},
    {Word::Closed,
     "closed|holiday|holidays|public holiday|bank "
     "holiday|weekend|feiertag|geschlossen|ruhetag|wochenende|festivo|feriado|cerrado|假期|假日|节假日|放假|"
     "周末"},
    {Word::Nobody,
     "tba|tbc|tbd|vacant|unassigned|unfilled|unstaffed|nobody|no one|open|open shift|open "
     "shifts|null|niemand|"
     "unbesetzt|vacante|sin asignar|nadie|vago|vazio|scoperto|вакансия|无|空缺|なし|未定"},
};

/// French, Italian, Portuguese, Dutch, Polish, Swedish, Turkish, Indonesian, Russian, Japanese, Korean and
/// traditional Chinese, and rarer words of the languages above.
const std::map<Word, const char*> furtherWords{
    {Word::Date,
     "data|datas|tarih|tanggal|дата|日付|年月日|날짜|일자|dato|päivämäärä|dátum|ngày|วันที่|تاريخ|التاريخ|"
     "תאריך"},
    {Word::From,
     "in|time in|clock in|starts|starting|entrada|début|debut|du|inizio|dal|dalle|início|van|od|från|"
     "başlangıç|mulai|начало|с|開始|出勤|시작|上班|fra|start "
     "day|inizia|начала|початок|開始日|開始時間|開始時刻|시작일"},
    {Word::To,
     "out|time out|clock "
     "out|ends|ending|finish|till|salida|término|termino|final|au|fine|al|alle|fim|até|saída|"
     "encerramento|tot|eind|einde|do|slut|bitiş|selesai|конец|окончание|по|終了|退勤|結束|종료|下班|til|"
     "окончания|кінець|終了日|終了時間|終了時刻|종료일"},
    {Word::DayShift, "days|jour|giorno|diurno|dag|dagdienst|dzień|день|日勤|주간|일직"},
    {Word::NightShift,
     "nights|nuit|notte|noite|noturno|nocturno|noc|natt|gece|malam|ночь|夜勤|深夜|大夜|大夜班|야간|숙직|לילה|"
     "ليلي"},
    {Word::OtherShift,
     "am|pm|matin|soir|mattina|mattino|pomeriggio|sera|manhã|manha|vroeg|laat|ochtend|middag|avond|rano|"
     "popołudnie|"
     "pagi|siang|утро|вечер|早番|遅番|準夜|小夜|上午|下午|早上|晚上|morgen|aften|kväll|sabah|akşam|ранок|"
     "вечір|오전|오후|午班|בוקר|ערב|صباحي|مسائي"},
    {Word::Aside,
     "sl|sn|sl no|s.no|sr "
     "no|phone|mobile|tel|telephone|email|e-mail|contact|location|place|department|dept|event|"
     "status|signature|description|telefon|ort|abteilung|unterschrift|kalenderwoche|teléfono|firma|obs|"
     "semaine|"
     "remarques|settimana|observações|opmerkingen|uwagi|podpis|примечание|签字|签名|电话|部门|備考|曜日|備註|"
     "비고|요일|구분|legend|legende|leyenda|legenda|מקרא|events|special events|签到"},
    {Word::Total, "tot|totale|totaal|razem|toplam|jumlah|итого|всего|合計|小計|합계"},
    {Word::Hours, "length|duration|dauer|heures|ore|uren|godziny|timmar|часы|時數|時間数"},
    {Word::Name,
     "emp|agente|personal|personnel|worker|doctor|member|colleague|who|employees|nombres|nombre "
     "completo|funcionario|nom|employé|nome|"
     "nominativo|dipendente|nome completo|funcionário|colaborador|naam|medewerker|pracownik|imię i "
     "nazwisko|namn|"
     "ad soyad|nama|фио|имя|сотрудник|人员|值班人员|员工姓名|員工|氏名|名前|이름|성명|"
     "members|workers|assigned|assigned staff|username|user|assignee|assigned "
     "to|engineer|volunteer|physician|associate|technician|navn|medarbejder|"
     "nimi|jméno|név|isim|personel|піб|họ tên|ชื่อ|الاسم|اسم|שם|值班人|スタッフ|担当者"},
    {Word::Skills,
     "rank|cargo|должность|职务|직급|계급|役割|position|post|task|función|função|funcao|posição|posto|ruolo|"
     "fonction|functie|stanowisko"},
    {Word::GivenName, "firstname|prénom|voornaam|imię"},
    {Word::FamilyName, "lastname|cognome|sobrenome|achternaam|nazwisko|фамилия"},
    {Word::Shift,
     "shift "
     "name|activity|actividad|atividade|activité|attività|tätigkeit|slot|時間帯|assignment|schichtart|poste|"
     "plantão|zmiana|vardiya|смена|班別|シフト|勤務|근무|vagt|"
     "vakt|směna|"
     "зміна|المناوبة|משמרת"},
    {Word::OtherAbsence,
     "leaves|absences|abwesenheit|ausencia|ausentismo|ausência|afastamento|assenza|congedo|假别|假別|"
     "请假类型|absent|abwesend|ausente|assente|afwezig|缺勤|欠勤"},
    {Word::Refused,
     "reddedildi|ditolak|avslagen|afvist|已拒絕|拒絕|駁回|reject|not "
     "approved|disapproved|withdrawn|refusé|annulé|rifiutato|rejeitado|recusado|afgewezen|"
     "odrzucony|отклонено|却下|반려"},
    {Word::DayOff,
     "none|off-day|off day|compoff|comp off|comp-off|feiertag|bank holiday|public "
     "holiday|festivo|feriado|d/o|do|rdo|wo|w/o|week off|weekoff|weekly off|rest "
     "day|franco|repos|riposo|libero|folga|vrij|ledig|"
     "libur|выходной|вихідний|вихідні|夜休|休み|公休|例|排休|휴무|오프|.|--|---|n/a"},
    {Word::AnnualLeave,
     "hol|hols|pto|vac|congé|congés|ferie|férias|ferias|vakantie|verlof|urlop|semester|izin|cuti|отпуск|有給|"
     "有休|年休|特休|연차|휴가"},
    {Word::SickLeave,
     "incapacidad|maladie|malattia|atestado|doença|ziek|chorobowe|sjuk|sakit|больничный|病欠|병가"},
    {Word::Closed,
     "férié|jour "
     "férié|fermé|chiuso|festività|fechado|feestdag|gesloten|święto|helgdag|helligdag|stängt|lukket|tatil|"
     "праздник|祝日|休日|定休日|休業|國定假日|공휴일|휴일"},
    {Word::Kind, "türü|turu|rodzaj|soort|jenis|вид|тип|種別|假別|종류"},
    {Word::Nobody,
     "break|lunch|pause|empty|uncovered|none|n/"
     "a|personne|aucun|nessuno|ninguém|brak|ingen|нет|никто|отсутствует|немає|無|없음"},
    {Word::StandIn, "substituído por|remplacé par|sostituito da|vervangen door"},
    {Word::Status, "statut|stato|situação|статус|durum|狀態|상태"},
    {Word::Week,
     "wk|wc|kw|weeks|semaine|settimana|tydzień|vecka|uge|uke|viikko|týden|hét|hafta|тиждень|неделя|周次"},
};

using Spellings = std::map<Word, QSet<QString>>;

Spellings spellingsWith(Spellings sets, const std::map<Word, const char*>& lists) {
    for (const auto& [word, list] : lists)
        for (const QString& spelling : folded(QString::fromUtf8(list)).split(u'|'))
            sets[word].insert(spelling);
    return sets;
}

const QSet<QString>& spellingsOf(Word word) {
    static const Spellings spellings = spellingsWith({}, wordLists);
    return spellings.at(word);
}

const QSet<QString>& allSpellingsOf(Word word) {
    static const Spellings spellings = spellingsWith(spellingsWith({}, wordLists), furtherWords);
    return spellings.at(word);
}

/// "Last Name" for "LastName".
QString withoutHumps(QString text) {
    for (qsizetype at = text.size() - 1; at >= 2; --at)
        if (text[at].isUpper() && text[at - 1].isLower() && text[at - 2].isLower()) text.insert(at, u' ');
    return text;
}

bool isAmong(const QSet<QString>& spellings, const QString& text) {
    static const QRegularExpression remark(uR"((?<=.)\s*(\(.*\)|\[.*\]|[:.*])$)"_qs);
    if (text.isEmpty() || text.size() > longestWords) return false;
    QString key = folded(text);
    if (QStringView(u")]:.*").contains(key.back())) key.remove(remark);
    return spellings.contains(key.replace(u'_', u' '));
}

bool hasAmong(const QSet<QString>& spellings, const QString& text) {
    QString words = folded(text.left(longestWords));
    for (QChar& c : words)
        if (!c.isLetterOrNumber()) c = u' ';
    return std::ranges::any_of(
        words.split(u' '), [&](const QString& part) { return part.size() > 1 && spellings.contains(part); });
}

}  // namespace

bool isWord(Word word, const QString& text) {
    return isAmong(spellingsOf(word), text);
}

bool hasWord(Word word, const QString& text) {
    return !text.isEmpty() && hasAmong(spellingsOf(word), text);
}

bool mayBeWord(Word word, const QString& text) {
    return text.size() <= longestWords && isAmong(allSpellingsOf(word), withoutHumps(text));
}

bool mayHaveWord(Word word, const QString& text) {
    return !text.isEmpty() &&
           (mayBeWord(word, text) || hasAmong(allSpellingsOf(word), withoutHumps(text.left(longestWords))));
}

QString folded(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; })) return text.toLower();
    // Through upper case, so that "ß" equals "SS". Office programs curl the apostrophes that are typed.
    return text.normalized(QString::NormalizationForm_KC).toUpper().toCaseFolded().replace(u'’', u'\'');
}

}  // namespace rosterfront
