<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>D</source>
        <comment>code of the day shift</comment>
        <translation>T</translation>
    </message>
    <message>
        <source>N</source>
        <comment>code of the night shift</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <comment>code of the early shift</comment>
        <translation>F</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Früh</translation>
    </message>
    <message>
        <source>L</source>
        <comment>code of the late shift</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Spät</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
</context>
<context>
    <name>AdviceText</name>
    <message>
        <source>New colleague</source>
        <translation>Neue Kraft</translation>
    </message>
    <message>
        <source>New colleague %1</source>
        <translation>Neue Kraft %1</translation>
    </message>
</context>
<context>
    <name>AvailabilityCells</name>
    <message>
        <source>Something else…</source>
        <translation>Etwas anderes…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Kein %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Jeden Tag</translation>
    </message>
    <message>
        <source>Weekdays only</source>
        <translation>Nur werktags</translation>
    </message>
    <message>
        <source>Weekends only</source>
        <translation>Nur am Wochenende</translation>
    </message>
    <message>
        <source>Never on %1</source>
        <translation>Nie am %1</translation>
    </message>
    <message numerus="yes">
        <source>every %n weeks</source>
        <translation>
            <numerusform>alle %n Woche</numerusform>
            <numerusform>alle %n Wochen</numerusform>
        </translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>nicht %1</translation>
    </message>
    <message>
        <source>rather not %1</source>
        <translation>lieber nicht %1</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>d MMM yyyy</source>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>Std.</translation>
    </message>
    <message>
        <source>min</source>
        <comment>minutes</comment>
        <translation>Min.</translation>
    </message>
    <message>
        <source>“%1” is not between %2 and %3.</source>
        <translation>„%1“ liegt nicht zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 2 or %2.</source>
        <translation>„%1“ ist keine Zahl wie 2 oder %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“%1” is not a length of time such as 8 h, 7:30 or 45 min.</source>
        <translation>„%1“ ist keine Dauer wie 8 Std., 7:30 oder 45 Min.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day such as 7 or 19:30.</source>
        <translation>„%1“ ist keine Uhrzeit wie 7 oder 19:30.</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>“%1” is not a date such as %2 or %3.</source>
        <translation>„%1“ ist kein Datum wie %2 oder %3.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>“%1” is not a weekday such as %2.</source>
        <translation>„%1“ ist kein Wochentag wie %2.</translation>
    </message>
</context>
<context>
    <name>ChoiceWording</name>
    <message>
        <source>Suggested</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Best covered</source>
        <translation>Beste Besetzung</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>Am fairsten</translation>
    </message>
    <message>
        <source>Most wishes</source>
        <translation>Meiste Wünsche</translation>
    </message>
    <message>
        <source>Least overtime</source>
        <translation>Wenig Überstunden</translation>
    </message>
    <message>
        <source>A little fairer</source>
        <translation>Etwas fairer</translation>
    </message>
    <message>
        <source>Most satisfying</source>
        <translation>Am zufriedensten</translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 mehr Überstunden</translation>
    </message>
    <message>
        <source>%1 less overtime</source>
        <translation>%1 weniger Überstunden</translation>
    </message>
    <message>
        <source>This one is open. %1.</source>
        <translation>Dieser ist geöffnet. %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Gains: %1.</source>
        <translation>Bringt: %1.</translation>
    </message>
    <message>
        <source>Costs: %1.</source>
        <translation>Kostet: %1.</translation>
    </message>
    <message>
        <source>Other cells, with the same figures.</source>
        <translation>Andere Zellen, gleiche Zahlen.</translation>
    </message>
    <message>
        <source>The star was the best when it was planned. As things stand now, it is not.</source>
        <translation>Der Stern war beim Planen der beste. Nach jetzigem Stand ist er es nicht mehr.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it keep fewer wishes and soft rules.</source>
        <translation>Warum der Stern? Die Punkte jenseits erfüllen weniger Wünsche und weiche Regeln.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it leave more shifts short.</source>
        <translation>Warum der Stern? Die Punkte jenseits lassen mehr Dienste offen.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it have emptier shifts, more people to spare, or keep fewer wishes and soft rules.</source>
        <translation>Warum der Stern? Die Punkte jenseits haben leerere Dienste, mehr Überzählige, oder erfüllen weniger Wünsche und weiche Regeln.</translation>
    </message>
    <message>
        <source>Why the star? No dot has fewer drawbacks, and none with as few is fairer.</source>
        <translation>Warum der Stern? Kein Punkt hat weniger Nachteile, und keiner mit gleich wenigen ist fairer.</translation>
    </message>
    <message>
        <source>It breaks hard rules as things stand now.</source>
        <translation>Er verletzt nach jetzigem Stand harte Regeln.</translation>
    </message>
</context>
<context>
    <name>DemandSheets</name>
    <message>
        <source>%1: %2</source>
        <comment>shift: skill</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The weekly pattern has %1. Press Delete to follow it.</source>
        <translation>Das Wochenmuster hat %1. Mit Entf gilt es wieder.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Press Delete to follow the weekday.</source>
        <translation>Mit Entf gilt wieder der Wochentag.</translation>
    </message>
    <message>
        <source>as its weekday</source>
        <translation>wie der Wochentag</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>%1 (holiday)</source>
        <translation>%1 (Feiertag)</translation>
    </message>
    <message>
        <source>Type the least here. For the most, add the rule “At most 5 people on a shift” on the Rules page.</source>
        <translation>Geben Sie hier das Minimum ein. Für das Maximum fügen Sie auf der Seite Regeln „Höchstens 5 Personen in einem Dienst“ hinzu.</translation>
    </message>
    <message>
        <source>%1: %2 (post)</source>
        <translation>%1: %2 (Posten)</translation>
    </message>
</context>
<context>
    <name>EffectWording</name>
    <message>
        <source>1 hard breach mended</source>
        <translation>1 harter Verstoß behoben</translation>
    </message>
    <message>
        <source>%1 hard breaches mended</source>
        <translation>%1 harte Verstöße behoben</translation>
    </message>
    <message>
        <source>1 more hard breach</source>
        <translation>1 harter Verstoß mehr</translation>
    </message>
    <message>
        <source>%1 more hard breaches</source>
        <translation>%1 harte Verstöße mehr</translation>
    </message>
    <message>
        <source>1 more shift covered</source>
        <translation>1 Dienst mehr besetzt</translation>
    </message>
    <message>
        <source>%1 more shifts covered</source>
        <translation>%1 Dienste mehr besetzt</translation>
    </message>
    <message>
        <source>1 more shift short</source>
        <translation>1 Dienst mehr offen</translation>
    </message>
    <message>
        <source>%1 more shifts short</source>
        <translation>%1 Dienste mehr offen</translation>
    </message>
    <message>
        <source>1 more wish met</source>
        <translation>1 Wunsch mehr erfüllt</translation>
    </message>
    <message>
        <source>%1 more wishes met</source>
        <translation>%1 Wünsche mehr erfüllt</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>1 Wunsch mehr abgelehnt</translation>
    </message>
    <message>
        <source>%1 more wishes refused</source>
        <translation>%1 Wünsche mehr abgelehnt</translation>
    </message>
    <message>
        <source>1 soft breach mended</source>
        <translation>1 weicher Verstoß behoben</translation>
    </message>
    <message>
        <source>%1 soft breaches mended</source>
        <translation>%1 weiche Verstöße behoben</translation>
    </message>
    <message>
        <source>1 more soft breach</source>
        <translation>1 weicher Verstoß mehr</translation>
    </message>
    <message>
        <source>%1 more soft breaches</source>
        <translation>%1 weiche Verstöße mehr</translation>
    </message>
    <message>
        <source>1 fewer to spare</source>
        <translation>1 weniger überzählig</translation>
    </message>
    <message>
        <source>%1 fewer to spare</source>
        <translation>%1 weniger überzählig</translation>
    </message>
    <message>
        <source>1 more to spare</source>
        <translation>1 mehr überzählig</translation>
    </message>
    <message>
        <source>%1 more to spare</source>
        <translation>%1 mehr überzählig</translation>
    </message>
    <message>
        <source>fairer (%1, from %2)</source>
        <translation>fairer (%1 statt %2)</translation>
    </message>
    <message>
        <source>less fair (%1, from %2)</source>
        <translation>weniger fair (%1 statt %2)</translation>
    </message>
    <message>
        <source>breaks a hard rule: %1</source>
        <translation>verletzt eine harte Regel: %1</translation>
    </message>
    <message>
        <source>fairer</source>
        <translation>fairer</translation>
    </message>
    <message>
        <source>less fair</source>
        <translation>weniger fair</translation>
    </message>
    <message>
        <source>no effect on the measures</source>
        <translation>ohne Wirkung auf die Kennzahlen</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>day off</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Give %1 the day off on %2</source>
        <translation>%1 am %2 freigeben</translation>
    </message>
    <message>
        <source>Put %1 on %3 on %2</source>
        <translation>%1 am %2 für %3 einteilen</translation>
    </message>
    <message>
        <source>Swap %1 with %2 on %3</source>
        <translation>%1 am %3 mit %2 tauschen</translation>
    </message>
    <message>
        <source>Swap %1 with %2 from %3 to %4</source>
        <translation>%1 von %3 bis %4 mit %2 tauschen</translation>
    </message>
    <message>
        <source>%1, leaving %2 short</source>
        <translation>%1, dann bleibt %2 unterbesetzt</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, bisher %2</translation>
    </message>
    <message>
        <source>drawbacks −%1</source>
        <translation>Nachteile −%1</translation>
    </message>
    <message>
        <source>drawbacks +%1</source>
        <translation>Nachteile +%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the same hours</source>
        <translation>gleiche Stunden</translation>
    </message>
    <message>
        <source>%1 (balance %2)</source>
        <translation>%1 (Saldo %2)</translation>
    </message>
    <message>
        <source>loses a day off</source>
        <translation>verliert einen freien Tag</translation>
    </message>
    <message>
        <source>loses %1 days off</source>
        <translation>verliert %1 freie Tage</translation>
    </message>
    <message>
        <source>1 more night</source>
        <translation>1 Nacht mehr</translation>
    </message>
    <message>
        <source>%1 more nights</source>
        <translation>%1 Nächte mehr</translation>
    </message>
    <message>
        <source>1 more weekend</source>
        <translation>1 Wochenende mehr</translation>
    </message>
    <message>
        <source>%1 more weekends</source>
        <translation>%1 Wochenenden mehr</translation>
    </message>
    <message>
        <source>goes against “%1”</source>
        <translation>gegen „%1“</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>abwesend</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FileClaim</name>
    <message>
        <source>%1 is open in another window, on the computer “%2”.</source>
        <translation>%1 ist in einem anderen Fenster geöffnet, auf dem Computer „%2“.</translation>
    </message>
    <message>
        <source>%1 is open in another window.</source>
        <translation>%1 ist in einem anderen Fenster geöffnet.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Spreadsheets (%1);;All files (*)</source>
        <translation>Tabellen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Dienstplan</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>Arrivals need a column of dates, with or without times, and one of counts. None was found.</source>
        <translation>Das Aufkommen braucht eine Spalte mit Daten, mit oder ohne Uhrzeit, und eine mit Anzahlen. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>Time of day, if apart</source>
        <translation>Uhrzeit, falls getrennt</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Aufkommen</translation>
    </message>
    <message>
        <source>There is no column of counts, so each row is one arrival.</source>
        <translation>Es gibt keine Spalte mit Anzahlen, also ist jede Zeile ein Fall.</translation>
    </message>
</context>
<context>
    <name>FindingsWriter</name>
    <message>
        <source>Hard rules that collide</source>
        <translation>Harte Regeln, die sich widersprechen</translation>
    </message>
    <message>
        <source>Demand that no roster can meet</source>
        <translation>Bedarf, den kein Plan decken kann</translation>
    </message>
    <message>
        <source>Every rule and wish is kept, and every shift is covered.</source>
        <translation>Alle Regeln und Wünsche sind eingehalten, und jeder Dienst ist besetzt.</translation>
    </message>
    <message>
        <source>Broken rules and gaps in the cover are listed here.</source>
        <translation>Hier stehen verletzte Regeln und Lücken in der Besetzung.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Nobody can take it without breaking a hard rule.</source>
        <translation>Niemand kann übernehmen, ohne eine harte Regel zu verletzen.</translation>
    </message>
    <message>
        <source>No single change or swap mends this without breaking a hard rule.</source>
        <translation>Keine einzelne Änderung und kein Tausch behebt das, ohne eine harte Regel zu verletzen.</translation>
    </message>
    <message>
        <source>Replan with the fewest changes…</source>
        <translation>Mit den wenigsten Änderungen umplanen…</translation>
    </message>
    <message>
        <source>Broken hard rules</source>
        <translation>Verletzte harte Regeln</translation>
    </message>
    <message>
        <source>Wishes and soft rules not kept</source>
        <translation>Offene Wünsche und weiche Regeln</translation>
    </message>
    <message>
        <source>These cannot all hold for %1. Change one of them:</source>
        <translation>Für %1 kann nicht alles zugleich gelten. Ändern Sie eines davon:</translation>
    </message>
    <message>
        <source>Gaps in this roster</source>
        <translation>Lücken in diesem Plan</translation>
    </message>
    <message>
        <source>%1, %2: %3 short; %4 needed.</source>
        <translation>%1, %2: %3 zu wenig; Bedarf %4.</translation>
    </message>
    <message>
        <source>the last days of the period before</source>
        <translation>die letzten Tage des Zeitraums davor</translation>
    </message>
    <message>
        <source>the first days of the next period</source>
        <translation>die ersten Tage des nächsten Zeitraums</translation>
    </message>
    <message>
        <source>Hard rules that no roster can keep</source>
        <translation>Harte Regeln, die kein Dienstplan einhalten kann</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>GridCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>K&amp;opieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Fill to the r&amp;ight</source>
        <translation>&amp;Nach rechts ausfüllen</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>Na&amp;ch unten ausfüllen</translation>
    </message>
    <message>
        <source>&amp;Move or swap</source>
        <translation>&amp;Verschieben oder tauschen</translation>
    </message>
    <message>
        <source>A day &amp;earlier</source>
        <translation>E&amp;inen Tag früher</translation>
    </message>
    <message>
        <source>A day &amp;later</source>
        <translation>Einen &amp;Tag später</translation>
    </message>
    <message>
        <source>To the person &amp;above</source>
        <translation>&amp;Zur Person darüber</translation>
    </message>
    <message>
        <source>To the person &amp;below</source>
        <translation>Z&amp;ur Person darunter</translation>
    </message>
    <message>
        <source>&amp;Find a person</source>
        <translation>&amp;Person suchen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ve&amp;rgrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>Nor&amp;male Größe</translation>
    </message>
</context>
<context>
    <name>GridWording</name>
    <message>
        <source>Wishes to work (weight %1)</source>
        <translation>Möchte arbeiten (Gewicht %1)</translation>
    </message>
    <message>
        <source>Wishes to be off (weight %1)</source>
        <translation>Möchte frei haben (Gewicht %1)</translation>
    </message>
    <message>
        <source>Wishes for %1 (weight %2)</source>
        <translation>Möchte %1 (Gewicht %2)</translation>
    </message>
    <message>
        <source>Wishes to avoid %1 (weight %2)</source>
        <translation>Möchte %1 meiden (Gewicht %2)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 paid; usually %2</source>
        <translation>%1 bezahlt; sonst %2</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>Changed. Version %1 has: %2</source>
        <translation>Geändert. In Version %1: %2</translation>
    </message>
    <message>
        <source>%1, credits %2</source>
        <translation>%1, Gutschrift %2</translation>
    </message>
    <message>
        <source>Public holiday</source>
        <translation>Feiertag</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>Not one of their days</source>
        <translation>Kein Tag dieser Person</translation>
    </message>
    <message>
        <source>Not employed</source>
        <translation>Nicht beschäftigt</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Pinned to %1</source>
        <translation>Auf %1 fixiert</translation>
    </message>
    <message>
        <source>Pinned as a day off</source>
        <translation>Als frei fixiert</translation>
    </message>
    <message>
        <source>In the period before: change it there</source>
        <translation>Im Zeitraum davor: dort ändern</translation>
    </message>
    <message>
        <source>Absent on %1, which credits %2</source>
        <translation>Abwesend an %1, mit einer Gutschrift von %2</translation>
    </message>
    <message>
        <source>Balance before: %1</source>
        <translation>Saldo vorher: %1</translation>
    </message>
    <message>
        <source>Planned %1, credited %2, due %3</source>
        <translation>Geplant %1, Gutschrift %2, Soll %3</translation>
    </message>
    <message>
        <source>Paid out: %1</source>
        <translation>Ausgezahlt: %1</translation>
    </message>
    <message>
        <source>Balance after: %1</source>
        <translation>Saldo danach: %1</translation>
    </message>
    <message>
        <source>Leave this year: %1 taken, %2 left</source>
        <translation>Urlaub in diesem Jahr: %1 genommen, %2 übrig</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;New workplace…</source>
        <translation>&amp;Neuer Betrieb…</translation>
    </message>
    <message>
        <source>S&amp;tart from my spreadsheet…</source>
        <translation>Mi&amp;t meiner Tabelle beginnen…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Noch keine Dateien</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>&amp;Beispiel öffnen</translation>
    </message>
    <message>
        <source>Hospital &amp;ward</source>
        <translation>&amp;Krankenhausstation</translation>
    </message>
    <message>
        <source>&amp;Call centre</source>
        <translation>&amp;Callcenter</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>S&amp;peichern unter…</translation>
    </message>
    <message>
        <source>Restore a &amp;backup</source>
        <translation>S&amp;icherung wiederherstellen</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>None yet: each save keeps the one before</source>
        <translation>Noch keine: Jedes Speichern bewahrt den Stand davor</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Workplace…</source>
        <translation>&amp;Betrieb…</translation>
    </message>
    <message>
        <source>Set-up…</source>
        <translation>Einrichten…</translation>
    </message>
    <message>
        <source>Shifts, people, demand and rules</source>
        <translation>Dienste, Personen, Bedarf und Regeln</translation>
    </message>
    <message>
        <source>&amp;Shifts…</source>
        <translation>&amp;Dienste…</translation>
    </message>
    <message>
        <source>&amp;People…</source>
        <translation>Pers&amp;onen…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>Bed&amp;arf…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>Re&amp;geln…</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s colours</source>
        <translation>Farben des S&amp;ystems</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>He&amp;ll</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>D&amp;unkel</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (von einem Modell übersetzt)</translation>
    </message>
    <message>
        <source>The language changes when the window opens again.</source>
        <translation>Die Sprache wechselt, wenn das Fenster neu geöffnet wird.</translation>
    </message>
    <message>
        <source>Reopen it now</source>
        <translation>Jetzt neu öffnen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;Keys and marks</source>
        <translation>&amp;Tasten und Zeichen</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>Im Plan</translation>
    </message>
    <message>
        <source>&amp;About Rosterfront</source>
        <translation>Über &amp;Rosterfront</translation>
    </message>
    <message>
        <source>Rosterfront %1</source>
        <translation>Rosterfront %1</translation>
    </message>
    <message>
        <source>Plans staff rosters, and shows what coverage, fairness and satisfaction cost each other.

Free software under the GNU General Public License, version 3 or later. It uses Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip and uchardet.

The German, Spanish and Chinese texts are model-translated.</source>
        <translation>Plant Dienstpläne und zeigt, wie Besetzung, Fairness und Zufriedenheit gegeneinander stehen.

Freie Software unter der GNU General Public License, Version 3 oder später. Sie nutzt Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip und uchardet.

Die deutschen, spanischen und chinesischen Texte hat ein Modell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Hours and leave…</source>
        <translation>S&amp;tunden und Urlaub…</translation>
    </message>
    <message>
        <source>&amp;Shop, by the hour</source>
        <translation>&amp;Laden, nach Stunden</translation>
    </message>
    <message>
        <source>&amp;Doctors on call</source>
        <translation>Ä&amp;rzte mit Rufdienst</translation>
    </message>
    <message>
        <source>Type the code of a shift or an absence to enter it in all selected cells.
Any other text becomes the cell&apos;s note.
Space: a day off.
Delete: clears the shifts; once more, the absences, wishes, pins and notes.
Enter, a double click or a right click: every choice for the cells, with its effect.
Drag a selected shift, or press Alt and an arrow key: moves or swaps it.
A click on a gap under the grid: who can fill it.
F6: goes to the next part of the window.

A solid frame: a hard rule is broken.
A dotted line: a wish or a soft rule is not kept.
A heart: a wish, full if met and empty if refused. Under it stands what is wished for, or struck out what is to be avoided.
A violet corner: changed since the last version.
Three lines: a note.
~ after a code: other times than the shift&apos;s.
A pin: Plan leaves the cell as it is.
Hatching: the person is away.
3/4 under a day: three people are planned and four needed.</source>
        <translation>Tippen Sie das Kürzel eines Dienstes oder einer Abwesenheit, um es in alle markierten Zellen einzutragen.
Jeder andere Text wird zur Notiz der Zelle.
Leertaste: frei.
Entf: löscht die Dienste; beim zweiten Mal Abwesenheiten, Wünsche, Fixierungen und Notizen.
Eingabe, Doppelklick oder Rechtsklick: alle Möglichkeiten für die Zellen, mit ihrer Wirkung.
Einen markierten Dienst ziehen oder Alt und eine Pfeiltaste: verschiebt oder tauscht ihn.
Klick auf eine Lücke unter dem Plan: wer sie füllen kann.
F6: springt zum nächsten Teil des Fensters.

Durchgezogener Rahmen: Eine harte Regel ist verletzt.
Gepunktete Linie: Ein Wunsch oder eine weiche Regel ist nicht eingehalten.
Herz: ein Wunsch, voll wenn erfüllt, leer wenn abgelehnt. Darunter steht, was gewünscht ist, oder durchgestrichen, was vermieden werden soll.
Violette Ecke: seit der letzten Version geändert.
Drei Striche: eine Notiz.
~ nach einem Kürzel: andere Zeiten als die des Dienstes.
Nadel: Planen lässt die Zelle, wie sie ist.
Schraffur: Die Person ist abwesend.
3/4 unter einem Tag: Drei Personen sind geplant, vier werden gebraucht.</translation>
    </message>
</context>
<context>
    <name>PersonCells</name>
    <message>
        <source>a week</source>
        <translation>pro Woche</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>prefers %1</source>
        <translation>bevorzugt %1</translation>
    </message>
    <message>
        <source>avoids %1</source>
        <translation>meidet %1</translation>
    </message>
    <message>
        <source>work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>im Monat</translation>
    </message>
    <message>
        <source>A week has only 168 hours. For a month, type “%1/m”.</source>
        <translation>Eine Woche hat nur 168 Stunden. Für einen Monat tippen Sie „%1/m“.</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, Rest %2</translation>
    </message>
    <message>
        <source>Taken or booked in this leave year: %1</source>
        <translation>In diesem Urlaubsjahr genommen oder geplant: %1</translation>
    </message>
    <message>
        <source>one shift</source>
        <translation>ein Dienst</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>as everyone</source>
        <translation>wie alle</translation>
    </message>
</context>
<context>
    <name>PlotScale</name>
    <message>
        <source>Demand covered</source>
        <translation>Bedarf gedeckt</translation>
    </message>
    <message>
        <source>Supply as a share of demand</source>
        <translation>Besetzung als Anteil am Bedarf</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>Ungleiche Last</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>Ungleiche Besetzung</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>Zufriedenheit</translation>
    </message>
    <message>
        <source>Shifts short</source>
        <translation>Offene Dienste</translation>
    </message>
    <message>
        <source>Wishes refused</source>
        <translation>Abgelehnte Wünsche</translation>
    </message>
    <message>
        <source>Hours over</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Nachteile</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>%1 h over</source>
        <translation>%1 Std. über</translation>
    </message>
    <message>
        <source>1 wish
refused</source>
        <translation>1 Wunsch
abgelehnt</translation>
    </message>
    <message>
        <source>%1 wishes
refused</source>
        <translation>%1 Wünsche
abgelehnt</translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>Das Bild konnte nicht erzeugt werden.</translation>
    </message>
    <message>
        <source>The plot was not saved.</source>
        <translation>Das Diagramm wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>%1 is published.</source>
        <translation>%1 ist veröffentlicht.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>The open roster has edits of yours.</source>
        <translation>Der offene Plan enthält Ihre Änderungen.</translation>
    </message>
    <message>
        <source>Another roster replaces them. Undo brings them back.</source>
        <translation>Ein anderer Plan ersetzt sie. Rückgängig holt sie zurück.</translation>
    </message>
    <message>
        <source>Replace my edits</source>
        <translation>Meine Änderungen ersetzen</translation>
    </message>
    <message>
        <source>This roster breaks a hard rule.</source>
        <translation>Dieser Plan verletzt eine harte Regel.</translation>
    </message>
    <message numerus="yes">
        <source>This roster has %n breaches of hard rules.</source>
        <translation>
            <numerusform>Dieser Plan hat %n Verstoß gegen harte Regeln.</numerusform>
            <numerusform>Dieser Plan hat %n Verstöße gegen harte Regeln.</numerusform>
        </translation>
    </message>
    <message>
        <source>The list of findings says what is broken, and takes you there.</source>
        <translation>Die Liste der Befunde sagt, was verletzt ist, und führt Sie hin.</translation>
    </message>
    <message>
        <source>Plan and replace it</source>
        <translation>Planen und ersetzen</translation>
    </message>
    <message>
        <source>Plan and keep it</source>
        <translation>Planen und behalten</translation>
    </message>
    <message>
        <source>Should the new suggestion replace it? Pinned cells stay either way; other edits go.</source>
        <translation>Soll der neue Vorschlag ihn ersetzen? Fixierte Zellen bleiben in jedem Fall; andere Änderungen gehen verloren.</translation>
    </message>
    <message>
        <source>Another roster may change everyone&apos;s shifts.</source>
        <translation>Ein anderer Plan kann die Dienste aller ändern.</translation>
    </message>
    <message>
        <source>1 cell has changed since version %1.</source>
        <translation>1 Zelle hat sich seit Version %1 geändert.</translation>
    </message>
    <message numerus="yes">
        <source>%n cells have changed since version %1.</source>
        <translation>
            <numerusform>%n Zelle hat sich seit Version %1 geändert.</numerusform>
            <numerusform>%n Zellen haben sich seit Version %1 geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The new version is published once it is printed or saved. A draft leaves the cells marked.</source>
        <translation>Die neue Version ist veröffentlicht, sobald sie gedruckt oder gespeichert ist. Bei einem Entwurf bleiben die Zellen gekennzeichnet.</translation>
    </message>
    <message>
        <source>Hand out version %1</source>
        <translation>Version %1 ausgeben</translation>
    </message>
    <message>
        <source>Hand out a draft</source>
        <translation>Entwurf ausgeben</translation>
    </message>
    <message>
        <source>People have seen this roster, and a new suggestion may change everyone&apos;s shifts. To change little, cancel, and choose Replan with the fewest changes in the Period menu.</source>
        <translation>Das Team kennt diesen Plan, und ein neuer Vorschlag kann die Dienste aller ändern. Um wenig zu ändern, brechen Sie ab und wählen im Menü „Zeitraum“ „Mit den wenigsten Änderungen umplanen“.</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>Es gibt noch keine Dienste zu planen.</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>Dienste hinzufügen…</translation>
    </message>
    <message>
        <source>Add people…</source>
        <translation>Personen hinzufügen…</translation>
    </message>
    <message>
        <source>Enter the demand…</source>
        <translation>Bedarf eingeben…</translation>
    </message>
    <message>
        <source>Nobody works here in this period.</source>
        <translation>In diesem Zeitraum arbeitet hier niemand.</translation>
    </message>
    <message>
        <source>No shift needs anyone in this period.</source>
        <translation>In diesem Zeitraum braucht kein Dienst jemanden.</translation>
    </message>
</context>
<context>
    <name>Removal</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (published)</source>
        <translation>%1 (veröffentlicht)</translation>
    </message>
    <message>
        <source>Still in use</source>
        <translation>Noch in Gebrauch</translation>
    </message>
    <message>
        <source>&amp;Remove anyway</source>
        <translation>T&amp;rotzdem entfernen</translation>
    </message>
    <message>
        <source>Removing %1 erases their shifts from the rosters of %2.

For someone who leaves, set a last day of employment instead: the rosters and balances up to that day stay as they are.</source>
        <translation>Wird %1 entfernt, verschwinden die Dienste aus den Plänen von %2.

Wenn jemand ausscheidet, setzen Sie besser einen letzten Arbeitstag: Pläne und Salden bis dahin bleiben erhalten.</translation>
    </message>
    <message>
        <source>Set a &amp;last day</source>
        <translation>&amp;Letzten Tag setzen</translation>
    </message>
    <message>
        <source>Removing %1 turns those shifts into days off in the rosters of %2.

To stop using a shift, keep it and set its demand to 0 from a date instead.</source>
        <translation>Wird %1 entfernt, werden diese Dienste in den Plänen von %2 zu freien Tagen.

Um einen Dienst nicht mehr zu nutzen, behalten Sie ihn und setzen seinen Bedarf ab einem Datum auf 0.</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 turns its days (%n) into unavailable days, which have no paid hours.</source>
        <translation>
            <numerusform>Wird %1 entfernt, gelten diese Tage (%n) als nicht verfügbar, ohne bezahlte Stunden.</numerusform>
            <numerusform>Wird %1 entfernt, gelten diese Tage (%n) als nicht verfügbar, ohne bezahlte Stunden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 takes it from everyone who has it (%n), and from the demand of every period.</source>
        <translation>
            <numerusform>%1 wird allen entzogen, die es haben (%n), und aus dem Bedarf jedes Zeitraums entfernt.</numerusform>
            <numerusform>%1 wird allen entzogen, die es haben (%n), und aus dem Bedarf jedes Zeitraums entfernt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RuleTables</name>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Numbers by person</source>
        <translation>Zahlen je Person</translation>
    </message>
    <message>
        <source>Type a person&apos;s own number, or select several people and type. Delete goes back to the rule&apos;s number.</source>
        <translation>Tippen Sie die eigene Zahl einer Person, oder markieren Sie mehrere und tippen Sie. Mit Entf gilt wieder die Zahl der Regel.</translation>
    </message>
    <message>
        <source>The rule binds nobody yet.</source>
        <translation>Die Regel gilt noch für niemanden.</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>kein %1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>Die Reihenfolge der Dienste</translation>
    </message>
    <message>
        <source>Tick each shift that may not follow on the next day.</source>
        <translation>Kreuzen Sie jeden Dienst an, der am nächsten Tag nicht folgen darf.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Enthält</translation>
    </message>
    <message>
        <source>Sets of shifts and days</source>
        <translation>Gruppen von Diensten und Tagen</translation>
    </message>
    <message>
        <source>A rule can name a set, such as “Long shifts”. Double-click its members to change them. Groups of people are ticked on the People page.</source>
        <translation>Eine Regel kann eine Gruppe nennen, etwa „Lange Dienste“. Ein Doppelklick auf den Inhalt ändert ihn. Gruppen von Personen werden auf der Seite Personen angekreuzt.</translation>
    </message>
    <message>
        <source>There are no sets yet.</source>
        <translation>Es gibt noch keine Gruppen.</translation>
    </message>
    <message>
        <source>Add &amp;shifts…</source>
        <translation>&amp;Dienste hinzufügen…</translation>
    </message>
    <message>
        <source>Add da&amp;ys…</source>
        <translation>&amp;Tage hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
</context>
<context>
    <name>SetupLauncher</name>
    <message>
        <source>Change the set-up</source>
        <translation>Einrichtung ändern</translation>
    </message>
</context>
<context>
    <name>TimeZoneBox</name>
    <message>
        <source>UTC has no clock changes. Type a city near the workplace.</source>
        <translation>UTC hat keine Zeitumstellung. Geben Sie eine nahe Stadt ein.</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>Carry-
over</source>
        <translation>Über-
trag</translation>
    </message>
    <message>
        <source>Hours
due</source>
        <translation>Soll
Std.</translation>
    </message>
    <message>
        <source>Plan-
ned</source>
        <translation>Ge-
plant</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Cre-
dited</source>
        <translation>Gut-
schrift</translation>
    </message>
    <message>
        <source>Ba-
lance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Nächte</translation>
    </message>
    <message>
        <source>Week-
ends</source>
        <translation>Wochen-
enden</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>1 shift</source>
        <translation>1 Dienst</translation>
    </message>
    <message>
        <source>%1 shifts</source>
        <translation>%1 Dienste</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>Every shift is covered</source>
        <translation>Jeder Dienst ist besetzt</translation>
    </message>
    <message>
        <source>%1, %2 to spare</source>
        <translation>%1, %2 überzählig</translation>
    </message>
    <message>
        <source>%1 of 1 wish met</source>
        <translation>%1 von 1 Wunsch erfüllt</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n wishes met</source>
        <translation>
            <numerusform>%1 von %n Wunsch erfüllt</numerusform>
            <numerusform>%1 von %n Wünschen erfüllt</numerusform>
        </translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>Ungleiche Last</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>Ungleiche Besetzung</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>Zufriedenheit</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Nachteile</translation>
    </message>
    <message>
        <source>Every hour is covered</source>
        <translation>Jede Stunde ist besetzt</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans staff rosters.</source>
        <translation>Plant Dienstpläne.</translation>
    </message>
    <message>
        <source>A project, a demand table or a benchmark instance.</source>
        <translation>Ein Projekt, eine Bedarfstabelle oder eine Benchmark-Instanz.</translation>
    </message>
</context>
<context>
    <name>rosterfront::Add</name>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… und %n weitere</numerusform>
            <numerusform>… und %n weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceDialog</name>
    <message>
        <source>What would it take?</source>
        <translation>Was wäre nötig?</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>Was helfen würde</translation>
    </message>
    <message>
        <source>No advice could be worked out: %1</source>
        <translation>Es ließ sich kein Rat ermitteln: %1</translation>
    </message>
    <message>
        <source>Planning the period as things stand…</source>
        <translation>Der Zeitraum wird nach jetzigem Stand geplant…</translation>
    </message>
    <message>
        <source>A hard rule cannot be kept</source>
        <translation>Eine harte Regel lässt sich nicht einhalten</translation>
    </message>
    <message>
        <source>The best roster found is %1 short</source>
        <translation>Im besten gefundenen Plan offen: %1</translation>
    </message>
    <message>
        <source>Nothing is lacking</source>
        <translation>Es fehlt nichts</translation>
    </message>
    <message>
        <source>1 wish is refused</source>
        <translation>1 Wunsch ist abgelehnt</translation>
    </message>
    <message numerus="yes">
        <source>%n wishes are refused</source>
        <translation>
            <numerusform>%n Wunsch ist abgelehnt</numerusform>
            <numerusform>%n Wünsche sind abgelehnt</numerusform>
        </translation>
    </message>
    <message>
        <source>Trying changes. You need not wait for the rest.</source>
        <translation>Änderungen werden durchgespielt. Sie müssen nicht auf den Rest warten.</translation>
    </message>
    <message>
        <source>Each line is borne out by a real roster. “Try it” makes the change and opens that roster; Undo takes both back. Check that law and agreements allow it.</source>
        <translation>Hinter jeder Zeile steht ein echter Dienstplan. „Ausprobieren“ nimmt die Änderung vor und öffnet ihn; „Rückgängig“ nimmt beides zurück. Prüfen Sie, ob Gesetz und Vereinbarungen sie erlauben.</translation>
    </message>
    <message>
        <source>None of the changes that were tried helps.</source>
        <translation>Keine der durchgespielten Änderungen hilft.</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1; dafür %2</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>%1: %2. Undo takes it back.</source>
        <translation>%1: %2. „Rückgängig“ nimmt es zurück.</translation>
    </message>
    <message>
        <source>The open roster is %1 short, but another one covers everything</source>
        <translation>Im geöffneten Plan offen: %1. Ein anderer deckt alles ab</translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceText</name>
    <message>
        <source>keeps every hard rule; gaps left: %1</source>
        <translation>hält alle harten Regeln ein; verbleibende Lücken: %1</translation>
    </message>
    <message>
        <source>keeps every hard rule, with no gaps</source>
        <translation>hält alle harten Regeln ein, ohne Lücken</translation>
    </message>
    <message>
        <source>closes %1 of %2 gaps</source>
        <translation>schließt %1 von %2 Lücken</translation>
    </message>
    <message>
        <source>closes every gap</source>
        <translation>schließt jede Lücke</translation>
    </message>
    <message>
        <source>meets %1 of %2 refused wishes</source>
        <translation>erfüllt %1 von %2 abgelehnten Wünschen</translation>
    </message>
    <message>
        <source>meets every wish</source>
        <translation>erfüllt jeden Wunsch</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>1 Wunsch mehr abgelehnt</translation>
    </message>
    <message numerus="yes">
        <source>%n more wishes refused</source>
        <translation>
            <numerusform>%n Wunsch mehr abgelehnt</numerusform>
            <numerusform>%n Wünsche mehr abgelehnt</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 mehr Überstunden</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Change nothing, and take another roster</source>
        <translation>Nichts ändern, nur einen anderen Plan nehmen</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Move the leave of %1 from %2 to %3</source>
        <translation>Urlaub von %1 verschieben: von %2 auf %3</translation>
    </message>
    <message>
        <source>Ask for one person fewer on %1 each %2</source>
        <translation>In %1 jeden %2 eine Person weniger verlangen</translation>
    </message>
    <message>
        <source> (%1)</source>
        <translation> (%1)</translation>
    </message>
    <message>
        <source>Hire one more person for %1%2</source>
        <translation>Eine weitere Person für %1 einstellen%2</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people for %1%2</source>
        <translation>
            <numerusform>%n weitere Person für %1 einstellen%2</numerusform>
            <numerusform>%n weitere Personen für %1 einstellen%2</numerusform>
        </translation>
    </message>
    <message>
        <source>Hire one more person%1</source>
        <translation>Eine weitere Person einstellen%1</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people%1</source>
        <translation>
            <numerusform>%n weitere Person einstellen%1</numerusform>
            <numerusform>%n weitere Personen einstellen%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of contract hours are missing: the demand takes %2, and after leave the contracts give %3.</source>
        <translation>An Vertragsstunden fehlen %1: Der Bedarf verlangt %2, und nach Abwesenheiten geben die Verträge %3 her.</translation>
    </message>
    <message>
        <source>The contracts would do: the demand takes %1, and after leave they give %2. The gaps come from who may work when.</source>
        <translation>Die Verträge würden reichen: Der Bedarf verlangt %1, und nach Abwesenheiten geben sie %2 her. Die Lücken kommen daher, wer wann arbeiten darf.</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on %3.</source>
        <translation>%1 der %2 Lücken liegen in %3.</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on weekends.</source>
        <translation>%1 der %2 Lücken liegen an Wochenenden.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (such as: %2)</source>
        <translation>%1 (etwa: %2)</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1, %2: %3 short.</source>
        <translation>%1, %2: %3 offen.</translation>
    </message>
    <message>
        <source>Kept out: %1.</source>
        <translation>Verhindert: %1.</translation>
    </message>
    <message>
        <source>Needed on another shift: %1.</source>
        <translation>In einem anderen Dienst gebraucht: %1.</translation>
    </message>
    <message>
        <source>Could take it, at the cost of wishes or soft rules: %1.</source>
        <translation>Könnten übernehmen, auf Kosten von Wünschen oder weichen Regeln: %1.</translation>
    </message>
    <message>
        <source>Nobody else has what it takes.</source>
        <translation>Niemand sonst bringt mit, was es dafür braucht.</translation>
    </message>
    <message>
        <source>%1 Granting it breaks a hard rule: %2.</source>
        <translation>%1 Das zu erfüllen bricht eine harte Regel: %2.</translation>
    </message>
    <message>
        <source>%1 Granting it leaves a shift short, and no better way to fill that was found.</source>
        <translation>%1 Das zu erfüllen lässt einen Dienst offen, und es fand sich kein besserer Weg, ihn zu besetzen.</translation>
    </message>
    <message>
        <source>%1 Granting it costs fair shares, soft rules or people to spare.</source>
        <translation>%1 Das zu erfüllen geht auf Kosten fairer Anteile oder weicher Regeln, oder macht jemanden überzählig.</translation>
    </message>
    <message>
        <source>No roster was found that keeps every hard rule.</source>
        <translation>Es fand sich kein Plan, der alle harten Regeln einhält.</translation>
    </message>
    <message>
        <source>As things stand, no roster has fewer than %1 gaps.</source>
        <translation>Nach jetzigem Stand hat kein Plan weniger als %1 Lücken.</translation>
    </message>
    <message>
        <source>Every shift is covered, and every wish is met.</source>
        <translation>Jeder Dienst ist besetzt, und jeder Wunsch ist erfüllt.</translation>
    </message>
    <message>
        <source>Loosen a rule to “%1”, from %2</source>
        <translation>Eine Regel lockern auf „%1“, statt %2</translation>
    </message>
    <message>
        <source>Let the rule “%1” bend: “%2” in place of “%3”</source>
        <translation>Die Regel „%1“ nachgeben lassen: „%2“ statt „%3“</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, für %2</translation>
    </message>
    <message>
        <source>Put this period’s wishes before fair shares and soft rules</source>
        <translation>Die Wünsche dieses Zeitraums über faire Anteile und weiche Regeln stellen</translation>
    </message>
    <message>
        <source>Allow everyone %1 more overtime</source>
        <translation>Allen %1 mehr Überstunden erlauben</translation>
    </message>
    <message>
        <source>Raise the contract of %1 from %2 to %3</source>
        <translation>Den Vertrag von %1 von %2 auf %3 erhöhen</translation>
    </message>
    <message>
        <source>Train %1 as %2</source>
        <translation>%1 als %2 qualifizieren</translation>
    </message>
    <message>
        <source>Ask %1 to work %2 too</source>
        <translation>%1 bitten, auch %2 zu übernehmen</translation>
    </message>
</context>
<context>
    <name>rosterfront::AlgorithmsDialog</name>
    <message>
        <source>Fronts</source>
        <translation>Fronten</translation>
    </message>
    <message>
        <source>Coverage (higher is better)</source>
        <translation>Besetzung (höher ist besser)</translation>
    </message>
    <message>
        <source>Fairness (lower is better)</source>
        <translation>Fairness (niedriger ist besser)</translation>
    </message>
    <message>
        <source>Hypervolume against time</source>
        <translation>Hypervolumen über die Zeit</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>Hypervolumen</translation>
    </message>
    <message>
        <source>Compare algorithms on %1</source>
        <translation>Algorithmen für %1 vergleichen</translation>
    </message>
    <message>
        <source>A limit on days in a row, no day after a night, raw coverage and fairness between shifts. Leave, wishes and pins stay.</source>
        <translation>Eine Grenze für Tage in Folge, kein Tagdienst nach einer Nacht, ungekappte Besetzung und Fairness zwischen Diensten. Urlaub, Wünsche und Fixierungen bleiben.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Save the fronts…</source>
        <translation>Fronten speichern…</translation>
    </message>
    <message>
        <source>Save the curves…</source>
        <translation>Kurven speichern…</translation>
    </message>
    <message>
        <source>Four published algorithms run beside the one behind Plan, with the same share of the processor. Your roster stays as it is.</source>
        <translation>Vier veröffentlichte Algorithmen laufen neben dem, der hinter „Planen“ steht, mit gleichem Anteil am Prozessor. Ihr Plan bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>S&amp;tart</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>Drücken Sie Start.</translation>
    </message>
    <message>
        <source>Hypervolume up to coverage 0, fairness %1 and satisfaction 0:</source>
        <translation>Hypervolumen bis Besetzung 0, Fairness %1 und Zufriedenheit 0:</translation>
    </message>
    <message>
        <source>As in the &amp;published study</source>
        <translation>Wie in der &amp;veröffentlichten Studie</translation>
    </message>
</context>
<context>
    <name>rosterfront::AnswerBox</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ArrivalsDialog</name>
    <message>
        <source>People needed</source>
        <translation>Benötigte Personen</translation>
    </message>
    <message>
        <source>Demand for %1 from arrivals</source>
        <translation>Bedarf für %1 aus dem Aufkommen</translation>
    </message>
    <message>
        <source>Arrivals a day</source>
        <translation>Aufkommen pro Tag</translation>
    </message>
    <message>
        <source>Set the demand</source>
        <translation>Bedarf übernehmen</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Diagramm speichern…</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Aufkommen</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>gezählt</translation>
    </message>
    <message>
        <source>Counts by day, %1.</source>
        <translation>Anzahlen je Tag, %1.</translation>
    </message>
    <message>
        <source>Counts for every %1 minutes, %2.</source>
        <translation>Anzahlen je %1 Minuten, %2.</translation>
    </message>
    <message>
        <source>A day without counts gets the mean of the nearest days with the same weekday.</source>
        <translation>Ein Tag ohne Zahlen erhält das Mittel der nächstliegenden Tage mit demselben Wochentag.</translation>
    </message>
    <message>
        <source>Arrivals at times when no shift is on, which are left out: %1.</source>
        <translation>Aufkommen zu Zeiten ohne Dienst, das unberücksichtigt bleibt: %1.</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Set the demand by the &amp;hour; Plan chooses the shifts</source>
        <translation>Bedarf nach &amp;Stunden setzen; die Planung wählt die Dienste</translation>
    </message>
</context>
<context>
    <name>rosterfront::AxesButton</name>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Puts other measures on the axes and the colours</source>
        <translation>Legt andere Maße auf die Achsen und die Farben</translation>
    </message>
    <message>
        <source>&amp;Across:</source>
        <translation>&amp;Waagerecht:</translation>
    </message>
    <message>
        <source>&amp;Up:</source>
        <translation>&amp;Senkrecht:</translation>
    </message>
    <message>
        <source>&amp;Colour:</source>
        <translation>&amp;Farbe:</translation>
    </message>
    <message>
        <source>What counts as co&amp;ver:</source>
        <translation>Was als &amp;Besetzung zählt:</translation>
    </message>
    <message>
        <source>Cover up to demand</source>
        <translation>Besetzung bis Bedarf</translation>
    </message>
    <message>
        <source>Count spare people too</source>
        <translation>Auch Überzählige</translation>
    </message>
    <message>
        <source>Whether people beyond a shift&apos;s demand add to the coverage.</source>
        <translation>Ob Personen über dem Bedarf eines Dienstes zur Besetzung zählen.</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>Achsen des Diagramms ändern</translation>
    </message>
    <message>
        <source>Back to the usual axes</source>
        <translation>Zurück zu den üblichen Achsen</translation>
    </message>
</context>
<context>
    <name>rosterfront::CellDialog</name>
    <message>
        <source>Times and note</source>
        <translation>Zeiten und Notiz</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Notiz:</translation>
    </message>
    <message>
        <source>The note shows on the person&apos;s own page and in their calendar, but not on the wall.</source>
        <translation>Die Notiz steht auf der eigenen Seite und im Kalender der Person, aber nicht im Aushang.</translation>
    </message>
    <message>
        <source>&amp;Usual times</source>
        <translation>Übliche &amp;Zeiten</translation>
    </message>
    <message>
        <source> h</source>
        <translation> Std.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> Min.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>%1 paid</source>
        <translation>%1 bezahlt</translation>
    </message>
    <message>
        <source>%1 paid, in place of %2</source>
        <translation>%1 bezahlt, statt %2</translation>
    </message>
    <message>
        <source>%1. It starts on %2.</source>
        <translation>%1. Der Dienst beginnt am %2.</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>Die Pause passt nicht in den Dienst.</translation>
    </message>
    <message>
        <source>Type times such as 14:30.</source>
        <translation>Tippen Sie Zeiten wie 14:30.</translation>
    </message>
    <message>
        <source>Hours counted</source>
        <translation>Zählt als Stunden</translation>
    </message>
</context>
<context>
    <name>rosterfront::Charts</name>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Nächte</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Wochenenden</translation>
    </message>
    <message>
        <source>Supply against demand by day</source>
        <translation>Besetzung und Bedarf je Tag</translation>
    </message>
    <message>
        <source>Load by person</source>
        <translation>Last je Person</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves the chart as PNG or PDF</source>
        <translation>Speichert das Diagramm als PNG oder PDF</translation>
    </message>
    <message>
        <source>All shifts</source>
        <translation>Alle Dienste</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd d. MMM</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Fair share</source>
        <translation>Fairer Anteil</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Feiertage</translation>
    </message>
</context>
<context>
    <name>rosterfront::CodeList</name>
    <message>
        <source>The sheet&apos;s codes</source>
        <translation>Die Kürzel der Tabelle</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Das ist</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>Beginn von %1</translation>
    </message>
    <message>
        <source>End of %1</source>
        <translation>Ende von %1</translation>
    </message>
    <message>
        <source>%1 is a night</source>
        <translation>%1 ist ein Nachtdienst</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>Braucht Ihre Antwort</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>Geraten</translation>
    </message>
    <message>
        <source>Times guessed</source>
        <translation>Zeiten geraten</translation>
    </message>
</context>
<context>
    <name>rosterfront::CompareDialog</name>
    <message>
        <source>Compare two rosters</source>
        <translation>Zwei Pläne vergleichen</translation>
    </message>
    <message>
        <source>The roster on the left</source>
        <translation>Der linke Plan</translation>
    </message>
    <message>
        <source>The roster on the right</source>
        <translation>Der rechte Plan</translation>
    </message>
    <message>
        <source>Open this one</source>
        <translation>Diesen öffnen</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>These are the same roster.</source>
        <translation>Das ist derselbe Plan.</translation>
    </message>
    <message>
        <source>The right one gains: %1.
It gives up: %2.
Cells that differ: %3. They are framed, and only people who have one are listed.</source>
        <translation>Der rechte gewinnt: %1.
Er gibt auf: %2.
Abweichende Zellen: %3. Sie sind umrahmt, und nur Personen mit Abweichung sind aufgeführt.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::CoverModel</name>
    <message>
        <source>needed</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>besetzt</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 planned, %2 needed</source>
        <translation>%1 geplant, Bedarf %2</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>Klicken Sie, um zu sehen, wer die Lücke füllen kann.</translation>
    </message>
    <message>
        <source>Double-click to change the demand of this day.</source>
        <translation>Ein Doppelklick ändert den Bedarf dieses Tages.</translation>
    </message>
    <message>
        <source>Change the demand on %1</source>
        <translation>Bedarf am %1 ändern</translation>
    </message>
    <message>
        <source>%1: people planned / people needed</source>
        <translation>%1: geplante / benötigte Personen</translation>
    </message>
    <message>
        <source>Left to an agency, beside those: %1. Click to change that.</source>
        <translation>Zusätzlich einer Agentur überlassen: %1. Zum Ändern klicken.</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>not kept: %1</source>
        <translation>nicht eingehalten: %1</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>eingehalten</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>Klicken Sie, um Abhilfen zu sehen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::DayChart</name>
    <message>
        <source>People present through the day</source>
        <translation>Anwesende im Tagesverlauf</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Bedarf</translation>
    </message>
</context>
<context>
    <name>rosterfront::Document</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Pick a roster</source>
        <translation>Plan wählen</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>%1 planen</translation>
    </message>
    <message>
        <source>Add to the shortlist</source>
        <translation>In die engere Wahl</translation>
    </message>
    <message>
        <source>Take off the shortlist</source>
        <translation>Aus der engeren Wahl</translation>
    </message>
    <message>
        <source>Publish %1</source>
        <translation>%1 veröffentlichen</translation>
    </message>
    <message>
        <source>Unpublish %1</source>
        <translation>%1 zurückziehen</translation>
    </message>
    <message>
        <source>Clear %1</source>
        <translation>%1 leeren</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>rosterfront::Exchange</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Calendars (*.ics);;All files (*)</source>
        <translation>Kalender (*.ics);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Staff…</source>
        <translation>Per&amp;sonal…</translation>
    </message>
    <message>
        <source>&amp;Leave…</source>
        <translation>Ur&amp;laub…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>&amp;Wünsche…</translation>
    </message>
    <message>
        <source>A &amp;roster…</source>
        <translation>&amp;Dienstplan…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>Bed&amp;arf…</translation>
    </message>
    <message>
        <source>Demand from &amp;arrivals…</source>
        <translation>Bed&amp;arf aus dem Aufkommen…</translation>
    </message>
    <message>
        <source>Public &amp;holidays…</source>
        <translation>&amp;Feiertage…</translation>
    </message>
    <message>
        <source>A table from the &amp;clipboard…</source>
        <translation>Tabelle aus der Zwis&amp;chenablage…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Export or print…</source>
        <translation>Ausgeben…</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>Trotzdem drucken</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Die Datei lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>%1 is published.</source>
        <translation>%1 ist veröffentlicht.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Import: %1</source>
        <translation>Import: %1</translation>
    </message>
    <message>
        <source>Imported. %1</source>
        <translation>Importiert. %1</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>The clipboard has no table.</source>
        <translation>Die Zwischenablage enthält keine Tabelle.</translation>
    </message>
    <message>
        <source>Copy the cells in your spreadsheet first, with their header.</source>
        <translation>Kopieren Sie zuerst die Zellen in Ihrer Tabelle, samt Kopfzeile.</translation>
    </message>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>Es gibt noch keine Dienste zu planen.</translation>
    </message>
    <message>
        <source>Arrivals become people for each shift.</source>
        <translation>Aus dem Aufkommen werden Personen je Dienst.</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>Dienste hinzufügen…</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Aufkommen</translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>Trotzdem exportieren</translation>
    </message>
    <message>
        <source>by person</source>
        <translation>je Person</translation>
    </message>
    <message>
        <source>payroll</source>
        <translation>Lohnabrechnung</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Choose where the folder of calendars goes</source>
        <translation>Wählen Sie, wohin der Ordner mit den Kalendern kommt</translation>
    </message>
    <message>
        <source>Export the roster</source>
        <translation>Dienstplan exportieren</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>The roster was not exported.</source>
        <translation>Der Plan wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>The roster was not printed.</source>
        <translation>Der Plan wurde nicht gedruckt.</translation>
    </message>
    <message>
        <source>The printer or the file cannot be reached.</source>
        <translation>Der Drucker oder die Datei ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>&amp;Print the period…</source>
        <translation>Zeitraum &amp;drucken…</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>The cells that change are marked until you publish the next version.</source>
        <translation>Geänderte Zellen sind gekennzeichnet, bis Sie die nächste Version veröffentlichen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ExportDialog</name>
    <message>
        <source>Hand out %1</source>
        <translation>%1 ausgeben</translation>
    </message>
    <message>
        <source>&amp;Workbook (XLSX)</source>
        <translation>&amp;Arbeitsmappe (XLSX)</translation>
    </message>
    <message>
        <source>With colours, totals and a legend.</source>
        <translation>Mit Farben, Summen und Legende.</translation>
    </message>
    <message>
        <source>For the wall. It says who is absent, but not why.</source>
        <translation>Zum Aushängen. Zeigt, wer abwesend ist, aber nicht warum.</translation>
    </message>
    <message>
        <source>A page for &amp;each person (PDF)</source>
        <translation>&amp;Eine Seite je Person (PDF)</translation>
    </message>
    <message>
        <source>&amp;Calendars (iCalendar)</source>
        <translation>Kalender (i&amp;Calendar)</translation>
    </message>
    <message>
        <source>The &amp;grid (CSV)</source>
        <translation>&amp;Die Tabelle (CSV)</translation>
    </message>
    <message>
        <source>People down and dates across.</source>
        <translation>Personen in Zeilen, Daten in Spalten.</translation>
    </message>
    <message>
        <source>C&amp;hanges since it was published (CSV)</source>
        <translation>Änderungen seit der Veröffentlic&amp;hung (CSV)</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>D&amp;rucken…</translation>
    </message>
    <message>
        <source>The &amp;roster on a page (PDF)</source>
        <translation>Der Dienstplan auf einer &amp;Seite (PDF)</translation>
    </message>
    <message>
        <source>D&amp;uties (CSV)</source>
        <translation>D&amp;ienste (CSV)</translation>
    </message>
    <message>
        <source>One duty a row, with its start, end and hours. Leave is not in it.</source>
        <translation>Ein Dienst je Zeile, mit Beginn, Ende und Stunden. Urlaub steht nicht darin.</translation>
    </message>
    <message>
        <source>The period has not been published yet.</source>
        <translation>Der Zeitraum wurde noch nicht veröffentlicht.</translation>
    </message>
    <message>
        <source>H&amp;ours and balances (CSV)</source>
        <translation>St&amp;unden und Salden (CSV)</translation>
    </message>
    <message>
        <source>For payroll, with paid leave. Not for the wall: it says why people were away.</source>
        <translation>Für die Abrechnung, mit Urlaub. Nicht zum Aushang: Es nennt die Gründe der Abwesenheit.</translation>
    </message>
    <message>
        <source>Their shifts, leave and notes as a calendar, with times.</source>
        <translation>Dienste, Urlaub und Notizen als Kalender, mit Zeiten.</translation>
    </message>
    <message>
        <source>A file for each person, with their shifts, leave and notes.</source>
        <translation>Eine Datei je Person, mit Diensten, Urlaub und Notizen.</translation>
    </message>
    <message>
        <source>Cells that differ from version %1: %2.</source>
        <translation>Zellen, die von Version %1 abweichen: %2.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>This is a draft, and the pages say so until you publish it.</source>
        <translation>Dies ist ein Entwurf. Das steht auf den Seiten, bis Sie ihn veröffentlichen.</translation>
    </message>
    <message>
        <source>Paper si&amp;ze:</source>
        <translation>Papier&amp;format:</translation>
    </message>
</context>
<context>
    <name>rosterfront::FileText</name>
    <message>
        <source>It cannot be written: %1.</source>
        <translation>Schreiben nicht möglich: %1.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>Das ist eine Datei, kein Ordner.</translation>
    </message>
    <message>
        <source>The folder cannot be made: what lies above it is not a folder that can be written.</source>
        <translation>Der Ordner lässt sich nicht anlegen: Darüber liegt kein beschreibbarer Ordner.</translation>
    </message>
    <message>
        <source>It could not be made. The disk with the temporary files may be full.</source>
        <translation>Erzeugen nicht möglich. Vielleicht ist der Datenträger mit den temporären Dateien voll.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>abwesend</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>date format</comment>
        <translation>d. MMM</translation>
    </message>
    <message>
        <source>Shifts: %1     Hours: %2     Nights: %3     Weekends: %4</source>
        <translation>Dienste: %1     Stunden: %2     Nächte: %3     Wochenenden: %4</translation>
    </message>
    <message>
        <source>It cannot be replaced: %1.</source>
        <translation>Ersetzen nicht möglich: %1.</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Dienstplan</translation>
    </message>
    <message>
        <source>Total %1</source>
        <translation>Summe %1</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Nächte</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Wochenenden</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>There are more than %1 dates.</source>
        <translation>Es sind mehr als %1 Daten.</translation>
    </message>
    <message>
        <source>%1 is not a time such as 06:30.</source>
        <translation>%1 ist keine Uhrzeit wie 06:30.</translation>
    </message>
    <message>
        <source>The count</source>
        <translation>Die Anzahl</translation>
    </message>
    <message>
        <source>There is nothing to import under the header.</source>
        <translation>Unter der Kopfzeile gibt es nichts zu importieren.</translation>
    </message>
    <message>
        <source>%1: some shifts have no line in SECTION_COVER, and need nobody.</source>
        <translation>%1: Einige Dienste haben keine Zeile in SECTION_COVER und brauchen niemanden.</translation>
    </message>
    <message>
        <source>The section %1 is unknown.</source>
        <translation>Der Abschnitt %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>SECTION_%1 is missing or empty.</source>
        <translation>SECTION_%1 fehlt oder ist leer.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 ist keine ganze Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>The shift %1 is not in SECTION_SHIFTS.</source>
        <translation>Der Dienst %1 steht nicht in SECTION_SHIFTS.</translation>
    </message>
    <message>
        <source>%1 is not in SECTION_STAFF.</source>
        <translation>%1 steht nicht in SECTION_STAFF.</translation>
    </message>
    <message>
        <source>The ID %1 is empty or repeated.</source>
        <translation>Die ID %1 ist leer oder doppelt.</translation>
    </message>
    <message>
        <source>This day and shift are repeated.</source>
        <translation>Dieser Tag und Dienst kommen doppelt vor.</translation>
    </message>
    <message>
        <source>%1 is not a date such as 2027-03-31.</source>
        <translation>%1 ist kein Datum wie 2027-03-31.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Demand for %1. An empty cell leaves the demand as it is.</source>
        <translation>Bedarf für %1. Eine leere Zelle lässt den Bedarf, wie er ist.</translation>
    </message>
    <message>
        <source>The demand</source>
        <translation>Der Bedarf</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>A new shift</source>
        <translation>Ein neuer Dienst</translation>
    </message>
    <message>
        <source>The shift %1 is</source>
        <translation>Der Dienst %1 ist</translation>
    </message>
    <message>
        <source>This shift has two columns.</source>
        <translation>Dieser Dienst hat zwei Spalten.</translation>
    </message>
    <message>
        <source>Skipped %1.</source>
        <translation>%1 übersprungen.</translation>
    </message>
    <message>
        <source>The demand of a usual week, from %1.</source>
        <translation>Der Bedarf einer üblichen Woche, ab %1.</translation>
    </message>
    <message>
        <source>A demand table needs a header such as “Date,Day,Night” and a row for each date. None was found.</source>
        <translation>Eine Bedarfstabelle braucht eine Kopfzeile wie „Datum,Tag,Nacht“ und eine Zeile je Datum. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>The number %1 has no header above it. Name its shift, or put numbers with a decimal comma in quotation marks.</source>
        <translation>Über der Zahl %1 steht keine Überschrift. Benennen Sie ihren Dienst, oder setzen Sie Zahlen mit Dezimalkomma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>There are no dates under the header.</source>
        <translation>Unter der Kopfzeile stehen keine Daten.</translation>
    </message>
    <message>
        <source>No column holds the number of people that a shift needs.</source>
        <translation>Keine Spalte enthält die Zahl der Personen, die ein Dienst braucht.</translation>
    </message>
    <message>
        <source>There are more than %1 shifts.</source>
        <translation>Es sind mehr als %1 Dienste.</translation>
    </message>
    <message>
        <source>An earlier line has this shift on this date too.</source>
        <translation>Eine frühere Zeile hat diesen Dienst an diesem Datum auch.</translation>
    </message>
    <message>
        <source>This name means a day off in a roster.</source>
        <translation>Dieser Name steht in einem Plan für einen freien Tag.</translation>
    </message>
    <message>
        <source>The date %1 is missing; the next one is %2. Give every date a row, with 0 where nobody is needed.</source>
        <translation>Das Datum %1 fehlt; das nächste ist %2. Geben Sie jedem Datum eine Zeile, mit 0, wo niemand gebraucht wird.</translation>
    </message>
    <message>
        <source>The demand is missing. Write 0 if nobody is needed.</source>
        <translation>Der Bedarf fehlt. Schreiben Sie 0, wenn niemand gebraucht wird.</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>Der Zeitraum endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>The range has more than %1 days.</source>
        <translation>Der Zeitraum hat mehr als %1 Tage.</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Der Name fehlt.</translation>
    </message>
    <message>
        <source>The shift code %1 is unknown. The codes are %2, and OFF.</source>
        <translation>Das Kürzel %1 ist unbekannt. Die Kürzel sind %2 und OFF.</translation>
    </message>
    <message>
        <source>It has no holiday in %1.</source>
        <translation>Sie enthält keinen Feiertag in %1.</translation>
    </message>
    <message>
        <source>Demand as on a %1</source>
        <translation>Bedarf wie an einem %1</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>An ordinary day</source>
        <translation>Ein gewöhnlicher Tag</translation>
    </message>
    <message>
        <source>All holidays</source>
        <translation>Alle Feiertage</translation>
    </message>
    <message>
        <source>Those without a name</source>
        <translation>Die ohne Namen</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Feiertag</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Holidays in %1: %2.</source>
        <translation>Feiertage in %1: %2.</translation>
    </message>
    <message>
        <source>Its events repeat too often to be holidays.</source>
        <translation>Die Termine wiederholen sich zu oft, um Feiertage zu sein.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>This is not an iCalendar file, or it is cut short.</source>
        <translation>Das ist keine iCalendar-Datei, oder sie ist unvollständig.</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>There are more than %1 different codes.</source>
        <translation>Es sind mehr als %1 verschiedene Kürzel.</translation>
    </message>
    <message>
        <source>A new person</source>
        <translation>Eine neue Person</translation>
    </message>
    <message>
        <source>The name %1 is</source>
        <translation>Der Name %1 ist</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Früh</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Spät</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Lines that do not say what they are</source>
        <translation>Zeilen ohne Angabe der Art</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Days: %1. People: %2.</source>
        <translation>Tage: %1. Personen: %2.</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>A new kind of absence</source>
        <translation>Eine neue Abwesenheitsart</translation>
    </message>
    <message>
        <source>Leave at a weekend</source>
        <translation>Urlaub am Wochenende</translation>
    </message>
    <message>
        <source>Counts like any other day</source>
        <translation>Zählt wie jeder andere Tag</translation>
    </message>
    <message>
        <source>Is only unavailable, with no paid hours</source>
        <translation>Nur nicht verfügbar, ohne bezahlte Stunden</translation>
    </message>
    <message>
        <source>A wish to be off</source>
        <translation>Ein Wunsch, frei zu haben</translation>
    </message>
    <message>
        <source>A wish to work</source>
        <translation>Ein Wunsch zu arbeiten</translation>
    </message>
    <message>
        <source>A wish for %1</source>
        <translation>Ein Wunsch nach %1</translation>
    </message>
    <message>
        <source>A wish to avoid %1</source>
        <translation>Ein Wunsch gegen %1</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>Das Gewicht</translation>
    </message>
    <message>
        <source>%1: skipped the dates that are not from %2 to %3.</source>
        <translation>%1: Daten außerhalb von %2 bis %3 übersprungen.</translation>
    </message>
    <message>
        <source>%1: by its legend, %2 is %3, and counts as a day off.</source>
        <translation>%1: Laut Legende ist %2 %3 und zählt als freier Tag.</translation>
    </message>
    <message>
        <source>The date %1 is missing. Every date up to %2 is needed.</source>
        <translation>Das Datum %1 fehlt. Jedes Datum bis %2 wird gebraucht.</translation>
    </message>
    <message>
        <source>%1: skipped %2, who is not among the staff.</source>
        <translation>%1: %2 übersprungen, da nicht im Personal.</translation>
    </message>
    <message>
        <source>%1 is not among the staff. Correct the name, or remove it.</source>
        <translation>%1 gehört nicht zum Personal. Korrigieren oder entfernen Sie den Namen.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>Die Tabelle hat mehr als %1 Zellen.</translation>
    </message>
    <message>
        <source>A day off</source>
        <translation>Ein freier Tag</translation>
    </message>
    <message>
        <source>%1 is listed twice on %2. Keep</source>
        <translation>%1 steht am %2 doppelt. Behalten:</translation>
    </message>
    <message>
        <source>%1 has a roster. The cells that are imported replace its own.</source>
        <translation>%1 hat einen Plan. Die importierten Zellen ersetzen seine.</translation>
    </message>
    <message>
        <source>ddd
d MMM</source>
        <comment>date format</comment>
        <translation>ddd
d. MMM</translation>
    </message>
    <message>
        <source>%1 has no row for these, who count as off: %2.</source>
        <translation>%1 hat keine Zeile für diese Personen, die als frei gelten: %2.</translation>
    </message>
    <message>
        <source>This shift is listed twice, and counts once.</source>
        <translation>Dieser Dienst steht doppelt da und zählt einmal.</translation>
    </message>
    <message>
        <source>Of two shifts on this date, the later one counts.</source>
        <translation>Von zwei Diensten an diesem Datum zählt der spätere.</translation>
    </message>
    <message>
        <source>None of its dates is from %1 to %2.</source>
        <translation>Keines der Daten liegt zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>An earlier line pins this person differently on this date.</source>
        <translation>Eine frühere Zeile fixiert diese Person an diesem Datum anders.</translation>
    </message>
    <message>
        <source>%1 is not employed on this date.</source>
        <translation>%1 ist an diesem Datum nicht beschäftigt.</translation>
    </message>
    <message>
        <source>%1 has no date above it.</source>
        <translation>Über %1 steht kein Datum.</translation>
    </message>
    <message>
        <source>There are more than %1 people or codes.</source>
        <translation>Es sind mehr als %1 Personen oder Kürzel.</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Alle passenden</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, or a column of dates. None was found.</source>
        <translation>Ein Dienstplan braucht eine Kopfzeile mit Daten, etwa „Name,2027-03-01,2027-03-02“, oder eine Spalte mit Daten. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>This list needs a header such as “Name,From,To,Kind”, or one with dates. None was found.</source>
        <translation>Diese Liste braucht eine Kopfzeile wie „Name,Von,Bis,Art“ oder eine mit Daten. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>%1: read as the legend of the codes.</source>
        <translation>%1: als Legende der Kürzel gelesen.</translation>
    </message>
    <message>
        <source>%1: skipped.</source>
        <translation>%1: übersprungen.</translation>
    </message>
    <message>
        <source>Its dates run from %1 to %2, which is more than %3 days.</source>
        <translation>Die Daten reichen von %1 bis %2, das sind mehr als %3 Tage.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>known</source>
        <translation>bekannt</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>New people: %1. Known people, who are brought up to date: %2.</source>
        <translation>Neue Personen: %1. Bekannte Personen, die aktualisiert werden: %2.</translation>
    </message>
    <message>
        <source>A staff table needs a header such as “Name” or “Name,Performance”. None was found.</source>
        <translation>Eine Personaltabelle braucht eine Kopfzeile wie „Name“ oder „Name,Leistung“. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Vertragsstunden</translation>
    </message>
    <message>
        <source>There are no staff under the header.</source>
        <translation>Unter der Kopfzeile steht kein Personal.</translation>
    </message>
    <message>
        <source>The first line, %1, is</source>
        <translation>Die erste Zeile, %1, ist</translation>
    </message>
    <message>
        <source>A person</source>
        <translation>Eine Person</translation>
    </message>
    <message>
        <source>A header</source>
        <translation>Eine Kopfzeile</translation>
    </message>
    <message>
        <source>%1 has no header above it. Name its column, or put a name or number with a comma in quotation marks.</source>
        <translation>Über %1 steht keine Überschrift. Benennen Sie die Spalte, oder setzen Sie Namen und Zahlen mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>Die Leistung</translation>
    </message>
    <message>
        <source>There are more than %1 people.</source>
        <translation>Es sind mehr als %1 Personen.</translation>
    </message>
    <message>
        <source>%1: %2 on line %3 is taken to be another person of that name.</source>
        <translation>%1: %2 in Zeile %3 gilt als weitere Person dieses Namens.</translation>
    </message>
    <message>
        <source>There are more than %1 skills.</source>
        <translation>Es sind mehr als %1 Qualifikationen.</translation>
    </message>
    <message>
        <source>The number of hours</source>
        <translation>Die Stundenzahl</translation>
    </message>
    <message>
        <source>A week</source>
        <translation>Eine Woche</translation>
    </message>
    <message>
        <source>A month</source>
        <translation>Einen Monat</translation>
    </message>
    <message>
        <source>The hours are for</source>
        <translation>Die Stunden gelten für</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>The key %1 is missing.</source>
        <translation>Der Schlüssel %1 fehlt.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>This must be %1, not %2.</source>
        <translation>Das muss %1 sein, nicht %2.</translation>
    </message>
    <message>
        <source>The rule %1 is unknown.</source>
        <translation>Die Regel %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>%1 is not an ID.</source>
        <translation>%1 ist keine ID.</translation>
    </message>
    <message>
        <source>This list must have %1 entries.</source>
        <translation>Diese Liste muss %1 Einträge haben.</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1 ist keines von: %2.</translation>
    </message>
    <message>
        <source>The key %1 is unknown.</source>
        <translation>Der Schlüssel %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>The project is damaged: its text is not UTF-8.</source>
        <translation>Das Projekt ist beschädigt: Sein Text ist kein UTF-8.</translation>
    </message>
    <message>
        <source>The project is damaged or cut short: %1.</source>
        <translation>Das Projekt ist beschädigt oder unvollständig: %1.</translation>
    </message>
    <message>
        <source>This is not a Rosterfront project.</source>
        <translation>Das ist kein Rosterfront-Projekt.</translation>
    </message>
    <message>
        <source>There is no such person.</source>
        <translation>Diese Person gibt es nicht.</translation>
    </message>
    <message>
        <source>It needs one cell for each of the %1 days.</source>
        <translation>Für jeden der %1 Tage wird eine Zelle gebraucht.</translation>
    </message>
    <message>
        <source>There is no shift %1.</source>
        <translation>Den Dienst %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>A newer Rosterfront saved it, in format version %1. This one reads up to version %2: update it to open the file.</source>
        <translation>Ein neueres Rosterfront hat die Datei in Formatversion %1 gespeichert. Dieses liest bis Version %2: Aktualisieren Sie es, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>There is no such version.</source>
        <translation>Diese Version gibt es nicht.</translation>
    </message>
    <message>
        <source>It would be larger than %1 MB, and could not be opened again.</source>
        <translation>Die Datei wäre größer als %1 MB und ließe sich nicht wieder öffnen.</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>sie lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>This is a workbook that is damaged or cut short: %1.</source>
        <translation>Diese Arbeitsmappe ist beschädigt oder unvollständig: %1.</translation>
    </message>
    <message>
        <source>its part %1 cannot be read</source>
        <translation>ihr Teil %1 ist nicht lesbar</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>Ein Anführungszeichen wird geöffnet und nie geschlossen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>Das Datum fehlt.</translation>
    </message>
    <message>
        <source>The dates have no month. They start in</source>
        <translation>Die Daten haben keinen Monat. Sie beginnen im</translation>
    </message>
    <message>
        <source>The date %1 has no month. Write the month and year above the table.</source>
        <translation>Das Datum %1 hat keinen Monat. Schreiben Sie Monat und Jahr über die Tabelle.</translation>
    </message>
    <message>
        <source>The dates have no year. They start in</source>
        <translation>Die Daten haben kein Jahr. Sie beginnen</translation>
    </message>
    <message>
        <source>The date %1 has no year. Write the year above the table.</source>
        <translation>Das Datum %1 hat kein Jahr. Schreiben Sie das Jahr über die Tabelle.</translation>
    </message>
    <message>
        <source>The date %1 is</source>
        <translation>Das Datum %1 ist</translation>
    </message>
    <message>
        <source>The date %1 could be %2 or %3. Write it in one of these ways.</source>
        <translation>Das Datum %1 könnte %2 oder %3 sein. Schreiben Sie es auf eine dieser Arten.</translation>
    </message>
    <message>
        <source>The date %1 is impossible.</source>
        <translation>Das Datum %1 ist unmöglich.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>The date %1 is repeated: %2 has it too.</source>
        <translation>Das Datum %1 kommt doppelt vor: auch in %2.</translation>
    </message>
    <message>
        <source>%1 %2 is not a number.</source>
        <translation>%1 %2 ist keine Zahl.</translation>
    </message>
    <message>
        <source>In numbers such as %1, decimals come after</source>
        <translation>In Zahlen wie %1 folgen die Dezimalstellen auf</translation>
    </message>
    <message>
        <source>A point</source>
        <translation>Einen Punkt</translation>
    </message>
    <message>
        <source>A comma</source>
        <translation>Ein Komma</translation>
    </message>
    <message>
        <source>%1 %2 could have decimals or thousands. Write thousands without a mark, or add a 0 to the decimals.</source>
        <translation>%1 %2 könnte Dezimalstellen oder Tausender haben. Schreiben Sie Tausender ohne Trennzeichen, oder hängen Sie eine 0 an die Dezimalstellen.</translation>
    </message>
    <message>
        <source>%1 %2 is negative.</source>
        <translation>%1 %2 ist negativ.</translation>
    </message>
    <message>
        <source>%1 %2 is above %3.</source>
        <translation>%1 %2 liegt über %3.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, Blatt %2</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1, Spalte %2</translation>
    </message>
    <message>
        <source>%1: skipped column %2, %3.</source>
        <translation>%1: Spalte %2 übersprungen, %3.</translation>
    </message>
    <message>
        <source>%1: skipped line %2, %3.</source>
        <translation>%1: Zeile %2 übersprungen, %3.</translation>
    </message>
    <message>
        <source>%1: skipped row %2.</source>
        <translation>%1: Zeile %2 übersprungen.</translation>
    </message>
    <message>
        <source>%1: skipped column %2.</source>
        <translation>%1: Spalte %2 übersprungen.</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Keine Spalte</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>Die Tabelle hat mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>Die Tabelle hat mehr als %1 Spalten.</translation>
    </message>
    <message>
        <source>The cell has more than %1 characters.</source>
        <translation>Die Zelle hat mehr als %1 Zeichen.</translation>
    </message>
    <message>
        <source>The first that fits</source>
        <translation>Das erste passende</translation>
    </message>
    <message>
        <source>Encoding, if letters look wrong</source>
        <translation>Kodierung, falls Buchstaben falsch aussehen</translation>
    </message>
    <message>
        <source>The text is damaged, or in an unknown encoding. Save it as UTF-8.</source>
        <translation>Der Text ist beschädigt oder unbekannt kodiert. Speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Lesen nicht möglich: %1.</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>Das ist keine Textdatei, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>%1 was read as %2. If %3 looks wrong, save the file as UTF-8.</source>
        <translation>%1 wurde als %2 gelesen. Falls %3 falsch aussieht, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>%1: skipped, since it is hidden.</source>
        <translation>%1: übersprungen, da ausgeblendet.</translation>
    </message>
    <message>
        <source>a cell&apos;s text is missing</source>
        <translation>der Text einer Zelle fehlt</translation>
    </message>
    <message>
        <source>off</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>An empty cell in column %1</source>
        <translation>Eine leere Zelle in Spalte %1</translation>
    </message>
    <message>
        <source>Repeats the one above</source>
        <translation>Wiederholt die Zelle darüber</translation>
    </message>
    <message>
        <source>Is a gap</source>
        <translation>Ist eine Lücke</translation>
    </message>
    <message>
        <source>%1: an empty cell in column %2 repeats the one above it.</source>
        <translation>%1: Eine leere Zelle in Spalte %2 wiederholt die Zelle darüber.</translation>
    </message>
    <message>
        <source>This line names nobody, and is skipped.</source>
        <translation>Diese Zeile nennt niemanden und wird übersprungen.</translation>
    </message>
    <message>
        <source>The formula %1 has no stored result. Open the file in a spreadsheet, and save it again.</source>
        <translation>Die Formel %1 hat kein gespeichertes Ergebnis. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>The file&apos;s dates were read as %1 to %2.</source>
        <translation>Die Daten der Datei wurden als %1 bis %2 gelesen.</translation>
    </message>
    <message>
        <source>The period has never been published, so there are no changes to list.</source>
        <translation>Der Zeitraum wurde nie veröffentlicht, also gibt es keine Änderungen.</translation>
    </message>
    <message>
        <source>Agency: %1</source>
        <translation>Agentur: %1</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Gearbeitet</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>Gutschrift</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>Balance before</source>
        <translation>Saldo vorher</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Ausgezahlt</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Wünsche erfüllt</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 Stunden</translation>
    </message>
    <message>
        <source>Leave hours taken</source>
        <translation>Urlaubsstunden genommen</translation>
    </message>
    <message>
        <source>Leave days taken</source>
        <translation>Urlaubstage genommen</translation>
    </message>
    <message>
        <source>Leave hours left</source>
        <translation>Urlaubsstunden übrig</translation>
    </message>
    <message>
        <source>Leave days left</source>
        <translation>Urlaubstage übrig</translation>
    </message>
    <message>
        <source>Total %1 by an agency</source>
        <translation>Summe %1 durch eine Agentur</translation>
    </message>
    <message>
        <source>Demand as set up for holidays</source>
        <translation>Bedarf wie für Feiertage eingerichtet</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Zählt als</translation>
    </message>
    <message>
        <source>%1 is not employed in this period.</source>
        <translation>%1 ist in diesem Zeitraum nicht beschäftigt.</translation>
    </message>
    <message>
        <source>period from %1, row of person %2</source>
        <translation>Zeitraum ab %1, Zeile der Person %2</translation>
    </message>
    <message>
        <source>both on one date</source>
        <translation>beide an einem Tag</translation>
    </message>
    <message>
        <source>Codes such as %1 are</source>
        <translation>Kürzel wie %1 sind</translation>
    </message>
    <message>
        <source>Two duties, or a shift and its post</source>
        <translation>Zwei Dienste oder ein Dienst mit Posten</translation>
    </message>
    <message>
        <source>Codes of their own</source>
        <translation>Eigene Kürzel</translation>
    </message>
    <message>
        <source>A new rule allows %1 on one date.</source>
        <translation>Eine neue Regel erlaubt %1 an einem Tag.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>The scenario has %1 weeks, but the file has %2 sections WEEK_DATA.</source>
        <translation>Das Szenario hat %1 Wochen, die Datei aber %2 Abschnitte WEEK_DATA.</translation>
    </message>
    <message>
        <source>%1 was not expected here. Is a count above it too low?</source>
        <translation>%1 wurde hier nicht erwartet. Ist eine Anzahl darüber zu klein?</translation>
    </message>
    <message>
        <source>This line is skipped.</source>
        <translation>Diese Zeile wird übersprungen.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The section %1 should start here.</source>
        <translation>Hier sollte der Abschnitt %1 beginnen.</translation>
    </message>
    <message>
        <source>The line is cut short.</source>
        <translation>Die Zeile ist abgeschnitten.</translation>
    </message>
    <message>
        <source>This shift and skill are repeated.</source>
        <translation>Dieser Dienst mit dieser Qualifikation kommt doppelt vor.</translation>
    </message>
    <message>
        <source>No demand or rule has the post %1.</source>
        <translation>Kein Bedarf und keine Regel nennt den Posten %1.</translation>
    </message>
    <message>
        <source>Leave it unread</source>
        <translation>Nicht einlesen</translation>
    </message>
    <message>
        <source>Hidden rows and columns</source>
        <translation>Ausgeblendete Zeilen und Spalten</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>Werden weggelassen</translation>
    </message>
    <message>
        <source>Are read too</source>
        <translation>Werden mitgelesen</translation>
    </message>
    <message>
        <source>Everything in it is hidden.</source>
        <translation>Darin ist alles ausgeblendet.</translation>
    </message>
    <message>
        <source>Entries not read: %1.</source>
        <translation>Nicht gelesene Einträge: %1.</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Urlaub</translation>
    </message>
    <message>
        <source>The months before %1 and after %2 are empty, and are left out.</source>
        <translation>Die Monate vor dem %1 und nach dem %2 sind leer und werden weggelassen.</translation>
    </message>
    <message>
        <source>Where someone has two duties on a date</source>
        <translation>Wenn jemand an einem Tag zwei Dienste hat</translation>
    </message>
    <message>
        <source>Both count</source>
        <translation>Beide zählen</translation>
    </message>
    <message>
        <source>The first counts</source>
        <translation>Der erste zählt</translation>
    </message>
    <message>
        <source>%1 has no duties.</source>
        <translation>%1 hat keine Dienste.</translation>
    </message>
    <message>
        <source>The sheet has only a part of %1. Its other days are left empty.</source>
        <translation>Die Tabelle enthält nur einen Teil von %1. Die übrigen Tage bleiben leer.</translation>
    </message>
    <message>
        <source>%1. People: %2. %3 of %4 duties read.</source>
        <translation>%1. Personen: %2. %3 von %4 Diensten gelesen.</translation>
    </message>
    <message>
        <source>%1 The next month to plan is %2.</source>
        <translation>%1 Als Nächstes wird %2 geplant.</translation>
    </message>
    <message>
        <source>%1: skipped line %2, which is hidden: %3.</source>
        <translation>%1: ausgeblendete Zeile %2 übersprungen: %3.</translation>
    </message>
    <message>
        <source>No dates were found. In the preview, click the first day, and press “These are the dates”.</source>
        <translation>Es wurden keine Tage gefunden. Klicken Sie in der Vorschau auf den ersten Tag und dann auf „Das sind die Tage“.</translation>
    </message>
    <message>
        <source>This date does not fit its neighbours, and is read as %1.</source>
        <translation>Dieses Datum passt nicht zu seinen Nachbarn und wird als %1 gelesen.</translation>
    </message>
    <message>
        <source>The weekdays do not agree with the dates, which start on %1.</source>
        <translation>Die Wochentage passen nicht zu den Daten, die am %1 beginnen.</translation>
    </message>
    <message>
        <source>The title and the weekdays disagree. The first day is</source>
        <translation>Titel und Wochentage widersprechen sich. Der erste Tag ist</translation>
    </message>
    <message>
        <source>Each date stands for</source>
        <translation>Jedes Datum steht für</translation>
    </message>
    <message>
        <source>That day</source>
        <translation>Diesen Tag</translation>
    </message>
    <message>
        <source>The week that starts on it</source>
        <translation>Die Woche, die damit beginnt</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>%1: skipped the hidden columns %2.</source>
        <translation>%1: ausgeblendete Spalten %2 übersprungen.</translation>
    </message>
    <message>
        <source>%1: skipped cell %2, %3.</source>
        <translation>%1: Zelle %2 übersprungen, %3.</translation>
    </message>
    <message>
        <source>%1: skipped %2 more cells.</source>
        <translation>%1: %2 weitere Zellen übersprungen.</translation>
    </message>
    <message>
        <source>This workbook has a password. Save a copy without one.</source>
        <translation>Diese Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne.</translation>
    </message>
    <message>
        <source>This is an archive, but no XLSX or ODS workbook. Save the sheet as one, or as CSV.</source>
        <translation>Das ist ein Archiv, aber keine XLSX- oder ODS-Arbeitsmappe. Speichern Sie die Tabelle als solche oder als CSV.</translation>
    </message>
    <message>
        <source>This is an old Office file that is no workbook, or it is damaged.</source>
        <translation>Das ist eine alte Office-Datei, aber keine Arbeitsmappe, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>Let “%1” bend, since the rosters broke it %2 times</source>
        <translation>„%1“ darf nachgeben, da die Dienstpläne %2-mal dagegen verstießen</translation>
    </message>
    <message>
        <source>The sheet has no dates. Choose its first day here, or type it under the sheet</source>
        <translation>Die Tabelle nennt kein Datum. Wählen Sie hier den ersten Tag, oder tippen Sie ihn unter der Tabelle ein</translation>
    </message>
    <message>
        <source>No duties in %1 (%2)</source>
        <translation>Keine Dienste: %1 (%2)</translation>
    </message>
    <message>
        <source>Cancelled: %1</source>
        <translation>Entfällt: %1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Abwesend</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Gedruckt am %1</translation>
    </message>
    <message>
        <source>changed since version %1</source>
        <translation>seit Version %1 geändert</translation>
    </message>
    <message>
        <source>other times: see the person&apos;s own page</source>
        <translation>andere Zeiten: siehe die Seite der Person</translation>
    </message>
    <message>
        <source>Framed days have changed since version %1.</source>
        <translation>Umrahmte Tage haben sich seit Version %1 geändert.</translation>
    </message>
    <message>
        <source>%1 (only an observance)</source>
        <translation>%1 (nur ein Gedenktag)</translation>
    </message>
    <message>
        <source>%1 (a working day)</source>
        <translation>%1 (ein Arbeitstag)</translation>
    </message>
    <message>
        <source>Skipped the repeats of %1.</source>
        <translation>Die Wiederholungen von %1 wurden übersprungen.</translation>
    </message>
    <message>
        <source>It has no duties. A list of leave is imported as leave, into a workplace that has its people.</source>
        <translation>Sie enthält keine Dienste. Eine Urlaubsliste wird als Urlaub importiert, in einen Betrieb, der ihre Personen schon hat.</translation>
    </message>
    <message>
        <source>These were read as people, but do not look like names: %1.</source>
        <translation>Als Personen gelesen, sieht aber nicht nach Namen aus: %1.</translation>
    </message>
    <message>
        <source>These were read as shifts or leave, but do not look like it: %1.</source>
        <translation>Als Dienst oder Abwesenheit gelesen, sieht aber nicht danach aus: %1.</translation>
    </message>
    <message>
        <source>Only one person was found: %1.</source>
        <translation>Es wurde nur eine Person gefunden: %1.</translation>
    </message>
    <message>
        <source>Nearly everyone has a single duty. It may be a list of the staff.</source>
        <translation>Fast alle haben nur einen Dienst. Vielleicht ist es eine Personalliste.</translation>
    </message>
    <message>
        <source>Entries on a date on which the person has another: %1 of %2.</source>
        <translation>Einträge an einem Tag, an dem die Person schon einen hat: %1 von %2.</translation>
    </message>
    <message>
        <source>The dates leap from %1 to %2.</source>
        <translation>Die Tage springen vom %1 zum %2.</translation>
    </message>
    <message>
        <source>%1: cells that were not used, but look like duties: %2. The first is %3.</source>
        <translation>%1: Zellen, die nicht verwendet wurden, aber wie Dienste aussehen: %2. Die erste ist %3.</translation>
    </message>
    <message>
        <source>%1: much of it was not used.</source>
        <translation>%1: Vieles darin wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>Duties with times of their own, which get those of their shift instead: %1.</source>
        <translation>Dienste mit eigenen Zeiten, die stattdessen die ihrer Schicht erhalten: %1.</translation>
    </message>
    <message>
        <source>The people are</source>
        <translation>Die Personen sind</translation>
    </message>
    <message>
        <source>It can be read nearly as well with other people: %1.</source>
        <translation>Fast ebenso gut lässt sie sich mit anderen Personen lesen: %1.</translation>
    </message>
    <message>
        <source>Its dates span more than ten years. Only those from %1 to %2 are read.</source>
        <translation>Ihre Tage umfassen mehr als zehn Jahre. Nur die vom %1 bis %2 werden gelesen.</translation>
    </message>
    <message>
        <source>%1 was skipped, but may be a roster too.</source>
        <translation>%1 wurde übersprungen, ist aber vielleicht auch ein Dienstplan.</translation>
    </message>
    <message>
        <source>A name that is listed twice, such as %1, is</source>
        <translation>Ein Name, der zweimal vorkommt, wie %1, steht für</translation>
    </message>
    <message>
        <source>Two people</source>
        <translation>Zwei Personen</translation>
    </message>
    <message>
        <source>One person</source>
        <translation>Eine Person</translation>
    </message>
    <message>
        <source>%1: cells that you left out: %2.</source>
        <translation>%1: von Ihnen weggelassene Zellen: %2.</translation>
    </message>
    <message>
        <source>Every cell is left out. Press “Undo my corrections”.</source>
        <translation>Alle Zellen sind weggelassen. Klicken Sie auf „Korrekturen verwerfen“.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Leave out “%1”, since the rosters broke it %2 times</source>
        <translation>„%1“ entfällt, da die Dienstpläne %2-mal dagegen verstießen</translation>
    </message>
    <message>
        <source>An empty cell is</source>
        <translation>Eine leere Zelle ist</translation>
    </message>
    <message>
        <source>The usual duty</source>
        <translation>Der übliche Dienst</translation>
    </message>
    <message>
        <source>It has mostly days off, so its empty cells were read as duties.</source>
        <translation>Sie enthält vor allem freie Tage, daher wurden die leeren Zellen als Dienste gelesen.</translation>
    </message>
    <message>
        <source>The list has no column of names. Head one “Name”.</source>
        <translation>Die Liste hat keine Spalte mit Namen. Überschreiben Sie eine mit „Name“.</translation>
    </message>
    <message>
        <source>The list has no column of first days. Head one “From”.</source>
        <translation>Die Liste hat keine Spalte mit den ersten Tagen. Überschreiben Sie eine mit „Von“.</translation>
    </message>
    <message>
        <source>The list has no column of dates. Head one “Date”, or two “From” and “To”.</source>
        <translation>Die Liste hat keine Spalte mit Daten. Überschreiben Sie eine mit „Datum“ oder zwei mit „Von“ und „Bis“.</translation>
    </message>
    <message>
        <source>These were read as shifts, but their people have no other duties: %1.</source>
        <translation>Diese wurden als Schichten gelesen, aber ihre Personen haben keine anderen Dienste: %1.</translation>
    </message>
    <message>
        <source>Coloured cells without text</source>
        <translation>Farbige Zellen ohne Text</translation>
    </message>
    <message>
        <source>Are empty</source>
        <translation>Sind leer</translation>
    </message>
    <message>
        <source>Are duties or leave</source>
        <translation>Sind Dienste oder Abwesenheiten</translation>
    </message>
    <message>
        <source>It has hardly any text under its dates, so its colours were read as codes.</source>
        <translation>Unter den Daten steht kaum Text, daher wurden die Farben als Kürzel gelesen.</translation>
    </message>
    <message>
        <source>These were read as people, but share no code with anyone: %1.</source>
        <translation>Diese wurden als Personen gelesen, haben aber mit niemandem ein Kürzel gemeinsam: %1.</translation>
    </message>
    <message>
        <source>These may be other spellings of someone&apos;s name: %1.</source>
        <translation>Dies könnten andere Schreibweisen eines Namens sein: %1.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Lila</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Cells in which %1 is read as %2: %3.</source>
        <translation>Zellen, in denen %1 als %2 gelesen wird: %3.</translation>
    </message>
    <message>
        <source>The sheet %1 repeats days of another one</source>
        <translation>Das Blatt %1 wiederholt Tage eines anderen</translation>
    </message>
    <message>
        <source>The sheet %1 has other people, codes and dates</source>
        <translation>Das Blatt %1 hat andere Personen, Kürzel und Daten</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Read it too</source>
        <translation>Mitlesen</translation>
    </message>
    <message>
        <source>%1: the people under %2 get the duties of those they stand in for.</source>
        <translation>%1: Die Personen unter %2 erhalten die Dienste derer, die sie vertreten.</translation>
    </message>
    <message>
        <source>It has too many coloured cells, and not all of them were read.</source>
        <translation>Sie enthält zu viele farbige Zellen; nicht alle wurden gelesen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FillerMenu</name>
    <message>
        <source>Nobody can take %1 on %2 without breaking a hard rule</source>
        <translation>Niemand kann %1 am %2 übernehmen, ohne eine harte Regel zu verletzen</translation>
    </message>
    <message>
        <source>Who can take %1 on %2</source>
        <translation>Wer %1 am %2 übernehmen kann</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… und %n weitere</numerusform>
            <numerusform>… und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>To be filled by an agency</source>
        <translation>Durch eine Agentur besetzen</translation>
    </message>
    <message>
        <source>Take one back from the agency</source>
        <translation>Eine Stelle von der Agentur zurücknehmen</translation>
    </message>
</context>
<context>
    <name>rosterfront::FilterDialog</name>
    <message>
        <source>Filter the rosters</source>
        <translation>Pläne filtern</translation>
    </message>
    <message>
        <source>&amp;Coverage, %</source>
        <translation>&amp;Besetzung, %</translation>
    </message>
    <message>
        <source>&amp;Uneven load, shifts</source>
        <translation>&amp;Ungleiche Last, Dienste</translation>
    </message>
    <message>
        <source>&amp;Uneven cover, %</source>
        <translation>U&amp;ngleiche Besetzung, %</translation>
    </message>
    <message>
        <source>&amp;Satisfaction, %</source>
        <translation>&amp;Zufriedenheit, %</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>%1: at least</source>
        <translation>%1: mindestens</translation>
    </message>
    <message>
        <source>%1: at most</source>
        <translation>%1: höchstens</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Alle zeigen</translation>
    </message>
    <message>
        <source>Rosters within these limits: %1 of %2</source>
        <translation>Pläne in diesen Grenzen: %1 von %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Change this rule…</source>
        <translation>Diese Regel ändern…</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>Klicken Sie, um Abhilfen zu sehen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontModel</name>
    <message>
        <source>Shortlist %1</source>
        <translation>Engere Wahl %1</translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Dienstplan</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Besetzt</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>Ungleich</translation>
    </message>
    <message>
        <source>Satisfied</source>
        <translation>Zufrieden</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Nachteile</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPanel</name>
    <message>
        <source>Fair between shifts</source>
        <translation>Fair zwischen Diensten</translation>
    </message>
    <message>
        <source>Fair between people</source>
        <translation>Fair zwischen Personen</translation>
    </message>
    <message>
        <source>Between shifts: every shift is covered equally well.
Between people: hours, nights and weekends are shared out evenly.</source>
        <translation>Zwischen Diensten: Jeder Dienst ist gleich gut besetzt.
Zwischen Personen: Stunden, Nächte und Wochenenden sind gleichmäßig verteilt.</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>open</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>Open roster %1</source>
        <translation>Plan %1 öffnen</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>Achsen des Diagramms ändern</translation>
    </message>
    <message>
        <source>Looking for the first rosters…</source>
        <translation>Suche die ersten Pläne…</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>%1 planen</translation>
    </message>
    <message>
        <source>No roster can keep every hard rule: the findings say which rules collide.</source>
        <translation>Kein Plan kann alle harten Regeln einhalten: Die Befunde nennen die Regeln, die sich widersprechen.</translation>
    </message>
    <message>
        <source>The rosters marked × break a hard rule as things stand now. Plan again.</source>
        <translation>Die mit × markierten Pläne verletzen jetzt eine harte Regel. Planen Sie erneut.</translation>
    </message>
    <message>
        <source>There is nothing to trade off: these different rosters are equally good.</source>
        <translation>Es gibt nichts abzuwägen: Diese verschiedenen Pläne sind gleich gut.</translation>
    </message>
    <message>
        <source>There is nothing to trade off: one roster is the best found in every way.</source>
        <translation>Es gibt nichts abzuwägen: Ein Plan ist in jeder Hinsicht der beste gefundene.</translation>
    </message>
    <message>
        <source>What counts as fair</source>
        <translation>Was als fair gilt</translation>
    </message>
    <message>
        <source>The rosters marked × break hard rules now. The open roster keeps them all.</source>
        <translation>Die Pläne mit × verletzen jetzt harte Regeln. Der geöffnete Plan hält alle ein.</translation>
    </message>
    <message>
        <source>This period is published. If someone falls ill, select their days in the grid and press Sick call.</source>
        <translation>Dieser Zeitraum ist veröffentlicht. Wird jemand krank, markieren Sie die Tage im Raster und drücken Sie Krankmeldung.</translation>
    </message>
    <message>
        <source>Enter leave, wishes and pinned shifts in the grid below, then plan the period. The best rosters appear here as dots, and a click opens one.</source>
        <translation>Tragen Sie unten Urlaub, Wünsche und fixierte Dienste ein, und planen Sie dann den Zeitraum. Die besten Dienstpläne erscheinen hier als Punkte; ein Klick öffnet einen.</translation>
    </message>
    <message>
        <source>Plan the period to see other rosters beside this one.</source>
        <translation>Planen Sie den Zeitraum, um neben diesem weitere Pläne zu sehen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPlot</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>Pläne zur Auswahl</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Rosters</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>Vorgeschlagener Plan</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>Engere Wahl %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Drag a region to search. Enter takes the part in view.</source>
        <translation>Ziehen Sie einen Suchbereich auf. Eingabe nimmt den sichtbaren Teil.</translation>
    </message>
    <message>
        <source>%1     better →</source>
        <translation>%1     besser →</translation>
    </message>
    <message>
        <source>%1
better →</source>
        <translation>%1
besser →</translation>
    </message>
    <message>
        <source>%1
← better</source>
        <translation>%1
← besser</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontTable</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>Pläne zur Auswahl</translation>
    </message>
    <message>
        <source>No roster is within the filter&apos;s limits.</source>
        <translation>Kein Plan liegt in den Grenzen des Filters.</translation>
    </message>
    <message>
        <source>Plan the period, and its rosters are listed here.</source>
        <translation>Planen Sie den Zeitraum, dann stehen hier seine Dienstpläne.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBar</name>
    <message>
        <source>Selected &amp;cells</source>
        <translation>&amp;Markierte Zellen</translation>
    </message>
    <message>
        <source>Absence</source>
        <translation>Abwesenheit</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Wunsch</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>A full heart is a wish that is met, an empty one a wish refused</source>
        <translation>Ein volles Herz ist ein erfüllter Wunsch, ein leeres ein abgelehnter</translation>
    </message>
    <message>
        <source>Plan leaves pinned cells as they are</source>
        <translation>Planen lässt fixierte Zellen, wie sie sind</translation>
    </message>
    <message>
        <source>Sick call…</source>
        <translation>Krankmeldung…</translation>
    </message>
    <message>
        <source>Marks the selected days as absent, and covers them with the fewest changes</source>
        <translation>Trägt die markierten Tage als abwesend ein und besetzt sie mit den wenigsten Änderungen</translation>
    </message>
    <message>
        <source>%1 for the selected cells. Or type %2.</source>
        <translation>%1 für die markierten Zellen. Oder tippen Sie %2.</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>ein Leerzeichen</translation>
    </message>
    <message>
        <source>as it is now</source>
        <translation>wie jetzt</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>Abwesenheit entfernen</translation>
    </message>
    <message>
        <source>To be off</source>
        <translation>Frei zu haben</translation>
    </message>
    <message>
        <source>To work</source>
        <translation>Zu arbeiten</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>To avoid %1</source>
        <translation>Gegen %1</translation>
    </message>
    <message>
        <source>Stronger or weaker wish…</source>
        <translation>Stärkerer oder schwächerer Wunsch…</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>Wünsche entfernen</translation>
    </message>
    <message>
        <source>Pin as planned</source>
        <translation>Wie geplant fixieren</translation>
    </message>
    <message>
        <source>Pin and plan the rest</source>
        <translation>Fixieren und den Rest planen</translation>
    </message>
    <message>
        <source>Pin to %1</source>
        <translation>Auf %1 fixieren</translation>
    </message>
    <message>
        <source>Pin as a day off</source>
        <translation>Als frei fixieren</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Fixierung lösen</translation>
    </message>
    <message>
        <source>To avoid</source>
        <translation>Gegen</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Work of any kind</source>
        <translation>Arbeit jeder Art</translation>
    </message>
    <message>
        <source>&amp;Wish:</source>
        <translation>&amp;Wunsch:</translation>
    </message>
    <message>
        <source>&amp;Shift:</source>
        <translation>Dien&amp;st:</translation>
    </message>
    <message>
        <source>W&amp;eight (usually %1):</source>
        <translation>G&amp;ewicht (üblich: %1):</translation>
    </message>
    <message>
        <source>Hours credited…</source>
        <translation>Gutgeschriebene Stunden…</translation>
    </message>
    <message>
        <source>Public holiday, on or off</source>
        <translation>Feiertag, an oder aus</translation>
    </message>
    <message>
        <source>Select one or more days of absence first.</source>
        <translation>Markieren Sie zuerst Tage mit einer Abwesenheit.</translation>
    </message>
    <message>
        <source>Hours credited</source>
        <translation>Gutgeschriebene Stunden</translation>
    </message>
    <message>
        <source>As &amp;usual</source>
        <translation>Wie &amp;üblich</translation>
    </message>
    <message>
        <source>&amp;Hours for each selected day of absence:</source>
        <translation>&amp;Stunden für jeden markierten Tag der Abwesenheit:</translation>
    </message>
    <message>
        <source>Post or two shifts</source>
        <translation>Posten oder zwei Dienste</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Two shifts</source>
        <translation>Zwei Dienste</translation>
    </message>
    <message>
        <source>Swap…</source>
        <translation>Tauschen…</translation>
    </message>
    <message>
        <source>Finds who could swap with the selected shift, or swaps the shifts of two people</source>
        <translation>Findet, wer den markierten Dienst tauschen könnte, oder tauscht die Dienste zweier Personen</translation>
    </message>
    <message>
        <source>Times and note…</source>
        <translation>Zeiten und Notiz…</translation>
    </message>
    <message>
        <source>For an early finish, a late start or a remark</source>
        <translation>Für ein früheres Ende, einen späteren Beginn oder eine Bemerkung</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBlocks</name>
    <message>
        <source>Select one rectangle of cells first.</source>
        <translation>Markieren Sie zuerst ein Rechteck von Zellen.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Es wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>Die Zwischenablage enthält keinen Text.</translation>
    </message>
    <message>
        <source>It does not fit. The clipboard has %1 × %2 cells, and from the selected cell there is room for %3 × %4 (people × days).</source>
        <translation>Es passt nicht. Die Zwischenablage hat %1 × %2 Zellen, und ab der markierten Zelle ist Platz für %3 × %4 (Personen × Tage).</translation>
    </message>
    <message>
        <source>“%1”, in row %2 and column %3 of the clipboard, is not a code here. Copy only the cells, without names and dates.</source>
        <translation>„%1“ in Zeile %2, Spalte %3 der Zwischenablage ist hier kein Kürzel. Kopieren Sie nur die Zellen, ohne Namen und Daten.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Fill to the right</source>
        <translation>Nach rechts ausfüllen</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridEditor</name>
    <message>
        <source>Select one or more cells of the roster first.</source>
        <translation>Markieren Sie zuerst eine oder mehrere Zellen des Plans.</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message numerus="yes">
        <source>Set %1 in %n cells</source>
        <translation>
            <numerusform>%1 in %n Zelle setzen</numerusform>
            <numerusform>%1 in %n Zellen setzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter %1</source>
        <translation>%1 eintragen</translation>
    </message>
    <message>
        <source>Mark as unavailable</source>
        <translation>Als nicht verfügbar eintragen</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Fixierung lösen</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>Abwesenheit entfernen</translation>
    </message>
    <message>
        <source>Enter a wish</source>
        <translation>Wunsch eintragen</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>Wünsche entfernen</translation>
    </message>
    <message>
        <source>Change the hours credited</source>
        <translation>Gutgeschriebene Stunden ändern</translation>
    </message>
    <message>
        <source>Remove a public holiday</source>
        <translation>Feiertag entfernen</translation>
    </message>
    <message>
        <source>Enter a public holiday</source>
        <translation>Feiertag eintragen</translation>
    </message>
    <message>
        <source>Remove absences, wishes, pins and notes</source>
        <translation>Abwesenheiten, Wünsche, Fixierungen und Notizen entfernen</translation>
    </message>
    <message>
        <source>Select a shift to see who could swap. Or hold Ctrl, and select the shifts of two people.</source>
        <translation>Markieren Sie einen Dienst, um zu sehen, wer tauschen könnte. Oder markieren Sie mit Strg die Dienste zweier Personen.</translation>
    </message>
    <message>
        <source>The two work the same shifts on those days.</source>
        <translation>Die beiden haben an diesen Tagen dieselben Dienste.</translation>
    </message>
    <message>
        <source>Enter a note</source>
        <translation>Notiz eintragen</translation>
    </message>
    <message>
        <source>Change the times</source>
        <translation>Zeiten ändern</translation>
    </message>
    <message>
        <source>A note changes no hours. For that, press “Times and note…”.</source>
        <translation>Eine Notiz ändert keine Stunden. Dafür gibt es „Zeiten und Notiz…“.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridKeys</name>
    <message>
        <source>“%1” is not a code here. The codes are: %2.</source>
        <translation>„%1“ ist hier kein Kürzel. Die Kürzel sind: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a code here, so this is a note: Enter keeps it, Esc drops it. The codes are: %2.</source>
        <translation>„%1“ ist hier kein Kürzel, also wird dies eine Notiz: Eingabe behält sie, Esc verwirft sie. Die Kürzel sind: %2.</translation>
    </message>
    <message>
        <source>Nothing has changed. Redo brings back the codes that you typed first.</source>
        <translation>Nichts hat sich geändert. „Wiederholen“ holt die zuerst getippten Kürzel zurück.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridModel</name>
    <message>
        <source>Public holiday</source>
        <translation>Feiertag</translation>
    </message>
    <message>
        <source>on</source>
        <comment>a wish to work, in at most four letters</comment>
        <translation>da</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a wish for a day off, in at most four letters</comment>
        <translation>frei</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridPanel</name>
    <message>
        <source>Roster</source>
        <translation>Dienstplan</translation>
    </message>
    <message>
        <source>Supply against demand</source>
        <translation>Besetzung und Bedarf</translation>
    </message>
    <message>
        <source>Change the demand of this day</source>
        <translation>Bedarf dieses Tages ändern</translation>
    </message>
</context>
<context>
    <name>rosterfront::ImportDialog</name>
    <message>
        <source>A roster</source>
        <translation>Einen Dienstplan</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Urlaub</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Public holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>Start from my spreadsheet</source>
        <translation>Mit meiner Tabelle beginnen</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Was verstanden wurde</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>What is skipped</source>
        <translation>Was übersprungen wird</translation>
    </message>
    <message>
        <source>Create the workplace</source>
        <translation>Betrieb anlegen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The table &amp;holds:</source>
        <translation>Die Tabelle ent&amp;hält:</translation>
    </message>
    <message>
        <source>The file leaves something open. Answer the marked questions.</source>
        <translation>Die Datei lässt etwas offen. Beantworten Sie die markierten Fragen.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… und %n weitere</numerusform>
            <numerusform>… und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is skipped.</source>
        <translation>Nichts wird übersprungen.</translation>
    </message>
    <message>
        <source>Your sheet</source>
        <translation>Ihr Blatt</translation>
    </message>
    <message>
        <source>Add another month&apos;s file…</source>
        <translation>Datei eines weiteren Monats…</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Die Datei lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Check the reading. %1</source>
        <translation>Bitte prüfen Sie das Gelesene. %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Set-up</source>
        <translation>&amp;Einrichten</translation>
    </message>
    <message>
        <source>&amp;Rosters</source>
        <translation>P&amp;läne</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>Zum &amp;nächsten Teil</translation>
    </message>
    <message>
        <source>Langua&amp;ge</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Select cells and type a shift&apos;s code, or use the buttons above the grid. F1 explains the marks.</source>
        <translation>Markieren Sie Zellen und tippen Sie ein Dienstkürzel, oder nutzen Sie die Knöpfe über dem Plan. F1 erklärt die Zeichen.</translation>
    </message>
    <message>
        <source>That change cannot be made.</source>
        <translation>Diese Änderung ist nicht möglich.</translation>
    </message>
    <message>
        <source>&amp;Period</source>
        <translation>&amp;Zeitraum</translation>
    </message>
    <message>
        <source>The period could not be planned.</source>
        <translation>Der Zeitraum konnte nicht geplant werden.</translation>
    </message>
    <message>
        <source>The period could not be checked: %1</source>
        <translation>Der Zeitraum konnte nicht geprüft werden: %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>The first month</source>
        <translation>Der erste Monat</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Das Fenster</translation>
    </message>
    <message>
        <source>The workplace</source>
        <translation>Der Betrieb</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translation>Import und Export</translation>
    </message>
    <message>
        <source>Saving and backups</source>
        <translation>Speichern und Sicherungen</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Kommandozeile</translation>
    </message>
    <message>
        <source>File formats</source>
        <translation>Dateiformate</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>Stunden und Urlaub</translation>
    </message>
    <message>
        <source>The team</source>
        <translation>Das Team</translation>
    </message>
    <message>
        <source>Your spreadsheet</source>
        <translation>Ihre Tabelle</translation>
    </message>
    <message>
        <source>After publishing</source>
        <translation>Nach dem Veröffentlichen</translation>
    </message>
    <message>
        <source>Choosing a roster</source>
        <translation>Einen Plan wählen</translation>
    </message>
    <message>
        <source>What would it take?</source>
        <translation>Was wäre nötig?</translation>
    </message>
</context>
<context>
    <name>rosterfront::NewWorkplaceDialog</name>
    <message>
        <source>None: I will enter my own</source>
        <translation>Keine: Ich gebe eigene ein</translation>
    </message>
    <message>
        <source>New workplace</source>
        <translation>Neuer Betrieb</translation>
    </message>
    <message>
        <source>My workplace</source>
        <translation>Mein Betrieb</translation>
    </message>
    <message>
        <source>Pick what comes closest. You can change the shifts and the rules afterwards, when you enter the people and the demand.</source>
        <translation>Wählen Sie, was am besten passt. Dienste und Regeln können Sie danach ändern, wenn Sie Personen und Bedarf eingeben.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>First &amp;month:</source>
        <translation>Erster &amp;Monat:</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>Zei&amp;tzone:</translation>
    </message>
    <message>
        <source>&amp;Shifts:</source>
        <translation>Dien&amp;ste:</translation>
    </message>
    <message>
        <source>&amp;Rules:</source>
        <translation>&amp;Regeln:</translation>
    </message>
    <message>
        <source>Cr&amp;eate</source>
        <translation>Anl&amp;egen</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>Zeit&amp;räume:</translation>
    </message>
</context>
<context>
    <name>rosterfront::NoteField</name>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
</context>
<context>
    <name>rosterfront::Overview</name>
    <message>
        <source>Compare al&amp;gorithms…</source>
        <translation>Al&amp;gorithmen vergleichen…</translation>
    </message>
    <message>
        <source>&amp;What would it take?</source>
        <translation>&amp;Was wäre nötig?</translation>
    </message>
    <message>
        <source>Why shifts are short or wishes refused, and what would help most</source>
        <translation>Warum Dienste offen oder Wünsche abgelehnt sind, und was am meisten helfen würde</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Fair shares</source>
        <translation>Faire Anteile</translation>
    </message>
    <message>
        <source>All rosters</source>
        <translation>Alle Pläne</translation>
    </message>
    <message>
        <source>Show the roster a&amp;gain</source>
        <translation>&amp;Dienstplan wieder zeigen</translation>
    </message>
    <message>
        <source>&amp;Enlarge the plot</source>
        <translation>&amp;Diagramm im ganzen Fenster</translation>
    </message>
    <message>
        <source>Show the roster</source>
        <translation>Plan zeigen</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Show the &amp;plot</source>
        <translation>Diagra&amp;mm zeigen</translation>
    </message>
    <message>
        <source>Fold the &amp;plot away</source>
        <translation>Diagra&amp;mm einklappen</translation>
    </message>
    <message>
        <source>Show the plot</source>
        <translation>Diagramm zeigen</translation>
    </message>
    <message>
        <source>Fold away</source>
        <translation>Einklappen</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeopleBar</name>
    <message>
        <source>Find a person</source>
        <translation>Person suchen</translation>
    </message>
    <message>
        <source>Whom to show</source>
        <translation>Wen zeigen</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Order of people</source>
        <translation>Reihenfolge der Personen</translation>
    </message>
    <message>
        <source>In the set-up&apos;s order</source>
        <translation>Wie eingerichtet</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>By skill</source>
        <translation>Nach Qualifikation</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>Nur: %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeriodActions</name>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Keep searching</source>
        <translation>&amp;Weitersuchen</translation>
    </message>
    <message>
        <source>Goes on from the rosters found so far</source>
        <translation>Macht bei den bisher gefundenen Plänen weiter</translation>
    </message>
    <message>
        <source>Replan with the &amp;fewest changes…</source>
        <translation>&amp;Mit den wenigsten Änderungen umplanen…</translation>
    </message>
    <message>
        <source>Resum&amp;e</source>
        <translation>F&amp;ortsetzen</translation>
    </message>
    <message>
        <source>Paus&amp;e</source>
        <translation>Pa&amp;use</translation>
    </message>
    <message>
        <source>P&amp;ublish</source>
        <translation>&amp;Veröffentlichen</translation>
    </message>
    <message>
        <source>%1 cannot be planned yet.</source>
        <translation>%1 kann noch nicht geplant werden.</translation>
    </message>
    <message>
        <source>Publish anyway</source>
        <translation>Trotzdem veröffentlichen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Clear the roster of %1?</source>
        <translation>Den Plan für %1 leeren?</translation>
    </message>
    <message>
        <source>Leave, wishes and pins stay. Undo brings the roster back.</source>
        <translation>Urlaub, Wünsche und Fixierungen bleiben. Rückgängig holt den Plan zurück.</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Remove %1 with its roster?</source>
        <translation>%1 samt Plan entfernen?</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>Rückgängig holt ihn zurück.</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Go to the period &amp;before</source>
        <translation>Zum Zeitraum &amp;davor</translation>
    </message>
    <message>
        <source>Go to the period &amp;after</source>
        <translation>Zum Zeitraum dana&amp;ch</translation>
    </message>
    <message>
        <source>&amp;New period</source>
        <translation>&amp;Neuer Zeitraum</translation>
    </message>
    <message>
        <source>Adds the next period, with the same set-up</source>
        <translation>Fügt den nächsten Zeitraum mit derselben Einrichtung hinzu</translation>
    </message>
    <message>
        <source>New period at the s&amp;tart</source>
        <translation>Neuer Zeitraum am &amp;Anfang</translation>
    </message>
    <message>
        <source>&amp;Clear this period&apos;s rosters</source>
        <translation>Dienstpläne dieses Zeitraums &amp;leeren</translation>
    </message>
    <message>
        <source>&amp;Remove this period</source>
        <translation>Diesen Zeitraum &amp;entfernen</translation>
    </message>
    <message>
        <source>Keeps the roster as a numbered version. Later changes are marked, and the periods around it are planned to fit it</source>
        <translation>Hält den Plan als nummerierte Version fest. Spätere Änderungen werden gekennzeichnet, und die Zeiträume daneben werden passend geplant</translation>
    </message>
    <message>
        <source>&amp;Versions…</source>
        <translation>Versi&amp;onen…</translation>
    </message>
    <message>
        <source>Back to a &amp;draft</source>
        <translation>&amp;Zurück zum Entwurf</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
    <message>
        <source>P&amp;ublish version %1</source>
        <translation>Version %1 &amp;veröffentlichen</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeriodStrip</name>
    <message>
        <source>MMM yyyy</source>
        <comment>date format</comment>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>%1 · empty</source>
        <translation>%1 · leer</translation>
    </message>
    <message>
        <source>%1 · draft</source>
        <translation>%1 · Entwurf</translation>
    </message>
    <message>
        <source>%1 · published</source>
        <translation>%1 · veröffentlicht</translation>
    </message>
    <message>
        <source>%1 breaks a hard rule</source>
        <translation>%1 verletzt eine harte Regel</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Zeiträume</translation>
    </message>
    <message>
        <source>%1 · version %2</source>
        <translation>%1 · Version %2</translation>
    </message>
    <message>
        <source>%1 · changed</source>
        <translation>%1 · geändert</translation>
    </message>
</context>
<context>
    <name>rosterfront::PicksPanel</name>
    <message>
        <source>Picks</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Plan the period, and a few rosters worth a look are named here.</source>
        <translation>Planen Sie den Zeitraum, dann stehen hier einige Pläne, die einen Blick lohnen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::PlotCommands</name>
    <message>
        <source>Search more &amp;here…</source>
        <translation>&amp;Hier weitersuchen…</translation>
    </message>
    <message>
        <source>Drag a region in the plot, and the search spends its effort there</source>
        <translation>Ziehen Sie im Diagramm einen Bereich auf, und die Suche konzentriert sich darauf</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ve&amp;rgrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Alle zeigen</translation>
    </message>
    <message>
        <source>&amp;Save the plot as PNG or PDF…</source>
        <translation>Diagramm al&amp;s PNG oder PDF speichern…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectFiles</name>
    <message>
        <source>Autosave has failed, so save your work yourself. %1</source>
        <translation>Das automatische Speichern ist fehlgeschlagen; speichern Sie bitte selbst. %1</translation>
    </message>
    <message>
        <source>Rosterfront was not closed properly, and %1 had unsaved changes.</source>
        <translation>Rosterfront wurde nicht richtig beendet, und %1 hatte ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>They were kept on %1. If you cancel, you are asked again at the next start.</source>
        <translation>Sie wurden am %1 gesichert. Wenn Sie abbrechen, werden Sie beim nächsten Start wieder gefragt.</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Unsaved changes from an earlier run cannot be recovered.</source>
        <translation>Ungespeicherte Änderungen eines früheren Laufs lassen sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Choose a roster that you have made</source>
        <translation>Wählen Sie einen Dienstplan, den Sie erstellt haben</translation>
    </message>
    <message>
        <source>Check the shifts&apos; times, the demand and the rules under Set-up. Then press Plan.</source>
        <translation>Prüfen Sie Dienstzeiten, Bedarf und Regeln unter „Einrichten“. Drücken Sie dann „Planen“.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Projects and spreadsheets (%1);;All files (*)</source>
        <translation>Projekte und Tabellen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 is open.</source>
        <translation>%1 ist geöffnet.</translation>
    </message>
    <message>
        <source>Changes made in one window do not show in the other. You are warned before you save over any.</source>
        <translation>Änderungen in einem Fenster erscheinen nicht im anderen. Bevor Sie welche überschreiben, werden Sie gewarnt.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Trotzdem öffnen</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Die Datei lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Open the backup of %1</source>
        <translation>Sicherung vom %1 öffnen</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>The backup is open. Save to keep it, or undo to go back.</source>
        <translation>Die Sicherung ist geöffnet. Speichern behält sie, Rückgängig geht zurück.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>If you don&apos;t, they are lost.</source>
        <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>Nicht speichern</translation>
    </message>
    <message>
        <source>If that window has crashed, this one takes its place.</source>
        <translation>Falls jenes Fenster abgestürzt ist, tritt dieses an seine Stelle.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectSaver</name>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Rosterfront projects (*.%1)</source>
        <translation>Rosterfront-Projekte (*.%1)</translation>
    </message>
    <message>
        <source>If you save over it, their changes are lost.</source>
        <translation>Wenn Sie die Datei überschreiben, gehen deren Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>%1 has been changed by someone else since you opened it.</source>
        <translation>%1 wurde von jemand anderem geändert, seit Sie die Datei geöffnet haben.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Saved, but without a backup. %1</source>
        <translation>Gespeichert, aber ohne Sicherung. %1</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and you can save it elsewhere.</source>
        <translation>Das Projekt wurde nicht gespeichert. Ihre Arbeit ist noch offen, und Sie können sie woanders speichern.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProposalPage</name>
    <message>
        <source>What your rosters show</source>
        <translation>Was Ihre Dienstpläne zeigen</translation>
    </message>
    <message>
        <source>The workplace&apos;s &amp;time zone:</source>
        <translation>&amp;Zeitzone des Betriebs:</translation>
    </message>
    <message>
        <source>&amp;Rules to start from:</source>
        <translation>&amp;Regeln für den Anfang:</translation>
    </message>
    <message>
        <source>Untick what is not so. Plan never gives anyone a shift that is not theirs. It keeps to the rest where it can, and always if you tick “Must”. You can change all of it later under Set-up.</source>
        <translation>Entfernen Sie den Haken, wo etwas nicht stimmt. „Planen“ gibt niemandem einen fremden Dienst. An das Übrige hält es sich, wo es geht, und immer, wenn Sie „Muss“ ankreuzen. Alles lässt sich später in der Einrichtung ändern.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Muss</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The &amp;name above each roster:</source>
        <translation>&amp;Name über jedem Dienstplan:</translation>
    </message>
</context>
<context>
    <name>rosterfront::QuestionForm</name>
    <message>
        <source>How the file is read</source>
        <translation>Wie die Datei gelesen wird</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>Braucht Ihre Antwort</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReadAsDialog</name>
    <message>
        <source>Correct a name or text</source>
        <translation>Namen oder Text berichtigen</translation>
    </message>
    <message>
        <source>Join two spellings of a name, or put a cell right. Your file is not changed.</source>
        <translation>Führen Sie zwei Schreibweisen eines Namens zusammen oder berichtigen Sie eine Zelle. Ihre Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>&amp;Wherever it says:</source>
        <translation>&amp;Überall statt:</translation>
    </message>
    <message>
        <source>&amp;Read:</source>
        <translation>&amp;Lesen:</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReplanDialog</name>
    <message>
        <source>Replan with the fewest changes</source>
        <translation>Mit den wenigsten Änderungen umplanen</translation>
    </message>
    <message>
        <source>Sick call</source>
        <translation>Krankmeldung</translation>
    </message>
    <message>
        <source>Change nothing &amp;before:</source>
        <translation>&amp;Nichts ändern vor:</translation>
    </message>
    <message>
        <source>Person and date</source>
        <translation>Person und Datum</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>&amp;Accept the changes</source>
        <translation>Än&amp;derungen übernehmen</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d. MMM yyyy</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n Person</numerusform>
            <numerusform>%n Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>Absent:</source>
        <translation>Abwesend:</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>G&amp;rund:</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Von:</translation>
    </message>
    <message>
        <source>&amp;Until:</source>
        <translation>&amp;Bis:</translation>
    </message>
    <message>
        <source>Looking for the fewest changes…</source>
        <translation>Suche die wenigsten Änderungen…</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 am %2</translation>
    </message>
    <message>
        <source>No shift needs to change.</source>
        <translation>Kein Dienst muss sich ändern.</translation>
    </message>
    <message>
        <source>1 cell changes.</source>
        <translation>1 Zelle ändert sich.</translation>
    </message>
    <message numerus="yes">
        <source>%n cells change.</source>
        <translation>
            <numerusform>%n Zelle ändert sich.</numerusform>
            <numerusform>%n Zellen ändern sich.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody was found for %1.</source>
        <translation>Für %1 wurde niemand gefunden.</translation>
    </message>
    <message>
        <source>Still broken: %1</source>
        <translation>Weiterhin verletzt: %1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>No new gap opens.</source>
        <translation>Es entsteht keine neue Lücke.</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>one way to mend a roster</comment>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>New gaps</source>
        <translation>Neue Lücken</translation>
    </message>
    <message>
        <source>Whose shifts change</source>
        <translation>Wessen Dienste sich ändern</translation>
    </message>
    <message>
        <source>Plans (looking for more…)</source>
        <translation>Lösungen (weitere werden gesucht…)</translation>
    </message>
    <message>
        <source>nobody else&apos;s</source>
        <translation>sonst niemandes</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
</context>
<context>
    <name>rosterfront::RingList</name>
    <message>
        <source>Whom to ring</source>
        <translation>Wen anrufen</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>What it costs them</source>
        <translation>Was es für die Person bedeutet</translation>
    </message>
    <message>
        <source>Says &amp;yes</source>
        <translation>Sagt &amp;ja</translation>
    </message>
    <message>
        <source>Says &amp;no</source>
        <translation>Sagt &amp;nein</translation>
    </message>
    <message>
        <source>The shift to fill</source>
        <translation>Der zu besetzende Dienst</translation>
    </message>
    <message>
        <source>The plans follow the answer. Press again to take it back</source>
        <translation>Die Lösungen richten sich nach der Antwort. Nochmals drücken nimmt sie zurück</translation>
    </message>
    <message>
        <source>%1 on %2, for %3</source>
        <translation>%1 am %2, für %3</translation>
    </message>
    <message>
        <source>No shift falls out</source>
        <translation>Kein Dienst fällt aus</translation>
    </message>
    <message>
        <source>in place of %1: %2</source>
        <translation>statt %1: %2</translation>
    </message>
    <message>
        <source>as well as %1: %2</source>
        <translation>zusätzlich zu %1: %2</translation>
    </message>
    <message>
        <source>Said yes: %1</source>
        <translation>Hat zugesagt: %1</translation>
    </message>
    <message>
        <source>Said no: %1</source>
        <translation>Hat abgesagt: %1</translation>
    </message>
    <message>
        <source>only if other shifts of theirs move, for “%1”</source>
        <translation>nur wenn sich andere Dienste verschieben, wegen „%1“</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterChooser</name>
    <message>
        <source>&amp;Compare…</source>
        <translation>Verglei&amp;chen…</translation>
    </message>
    <message>
        <source>Two rosters side by side. Hold Ctrl and click a row to choose the second.</source>
        <translation>Zwei Pläne nebeneinander. Wählen Sie den zweiten mit Strg und einem Klick auf seine Zeile.</translation>
    </message>
    <message>
        <source>Take off the short&amp;list</source>
        <translation>Aus der engeren Wah&amp;l</translation>
    </message>
    <message>
        <source>Add to the short&amp;list</source>
        <translation>&amp;In die engere Wahl</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>&amp;Filter…</translation>
    </message>
    <message>
        <source>&amp;Filter (on)…</source>
        <translation>Fil&amp;ter (an)…</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>The open roster</source>
        <translation>Der offene Plan</translation>
    </message>
    <message>
        <source>Selected roster %1</source>
        <translation>Markierter Plan %1</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>Engere Wahl %1</translation>
    </message>
    <message>
        <source>The suggested roster</source>
        <translation>Der vorgeschlagene Plan</translation>
    </message>
    <message>
        <source>The shortlist is saved with the period, and outlasts planning again</source>
        <translation>Die Merkliste wird mit dem Zeitraum gespeichert und bleibt beim erneuten Planen erhalten</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterViews</name>
    <message>
        <source>By person</source>
        <translation>Nach Person</translation>
    </message>
    <message>
        <source>By shift</source>
        <translation>Nach Dienst</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Hours and year</source>
        <translation>Stunden und Jahr</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>Tagesverlauf</translation>
    </message>
</context>
<context>
    <name>rosterfront::SetupDialog</name>
    <message>
        <source>Set up the workplace</source>
        <translation>Betrieb einrichten</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>place: cause</comment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>(and %n more)</source>
        <translation>
            <numerusform>(und %n weiteres)</numerusform>
            <numerusform>(und %n weitere)</numerusform>
        </translation>
    </message>
    <message>
        <source>Ne&amp;xt: %1</source>
        <translation>&amp;Weiter: %1</translation>
    </message>
    <message>
        <source>One thing needs mending first</source>
        <translation>Eines muss zuerst behoben werden</translation>
    </message>
    <message>
        <source>Discard your changes to the set-up?</source>
        <translation>Ihre Änderungen an der Einrichtung verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Keep editing</source>
        <translation>W&amp;eiter bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>Stunden und Urlaub</translation>
    </message>
</context>
<context>
    <name>rosterfront::SharesModel</name>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1; at everyone&apos;s rate it would be %2.</source>
        <translation>%1; bei der Quote aller wären es %2.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Hours
/ fair share</source>
        <translation>Stunden
/ Anteil</translation>
    </message>
    <message>
        <source>Nights
/ fair share</source>
        <translation>Nächte
/ Anteil</translation>
    </message>
    <message>
        <source>Weekends
/ fair share</source>
        <translation>Wochenenden
/ Anteil</translation>
    </message>
    <message>
        <source>Wishes
met</source>
        <translation>Wünsche
erfüllt</translation>
    </message>
    <message>
        <source>%1 has %2; their fair share is %3.
Balance from earlier periods, which the share makes up for: %4</source>
        <translation>%1 hat %2; der faire Anteil ist %3.
Saldo aus früheren Zeiträumen, den der Anteil ausgleicht: %4</translation>
    </message>
    <message>
        <source>Holidays
/ fair share</source>
        <translation>Feiertage
/ fairer Anteil</translation>
    </message>
</context>
<context>
    <name>rosterfront::SharesTable</name>
    <message>
        <source>Fair shares</source>
        <translation>Faire Anteile</translation>
    </message>
    <message>
        <source>Plan the period to see how its work is shared out.</source>
        <translation>Planen Sie den Zeitraum, um zu sehen, wie die Arbeit verteilt ist.</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetModel</name>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Überschriften</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelassen</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetPane</name>
    <message>
        <source>Your sheet</source>
        <translation>Ihr Blatt</translation>
    </message>
    <message>
        <source>The sheet that is shown</source>
        <translation>Das angezeigte Blatt</translation>
    </message>
    <message>
        <source>Show what was not read</source>
        <translation>Nicht Gelesenes zeigen</translation>
    </message>
    <message>
        <source>These are the names</source>
        <translation>Das sind die Namen</translation>
    </message>
    <message>
        <source>These are the dates</source>
        <translation>Das sind die Tage</translation>
    </message>
    <message>
        <source>These are the shifts</source>
        <translation>Das sind die Dienste</translation>
    </message>
    <message>
        <source>This is no person or shift</source>
        <translation>Weder Person noch Dienst</translation>
    </message>
    <message>
        <source>Undo my corrections</source>
        <translation>Korrekturen verwerfen</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>It &amp;starts on:</source>
        <translation>Er&amp;ster Tag:</translation>
    </message>
    <message>
        <source>It starts on</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Read only these cells</source>
        <translation>Nur diese Zellen lesen</translation>
    </message>
    <message>
        <source>Leave out these cells</source>
        <translation>Diese Zellen weglassen</translation>
    </message>
    <message>
        <source>Is something read wrongly? Select cells, then press the button that says what they are.</source>
        <translation>Ist etwas falsch gelesen? Markieren Sie Zellen, und klicken Sie auf das, was sie sind.</translation>
    </message>
    <message>
        <source>Correct a name or text…</source>
        <translation>Text berichtigen…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ShiftModel</name>
    <message>
        <source>%1 short (%2)</source>
        <translation>%1 offen (%2)</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>Klicken Sie, um zu sehen, wer die Lücke füllen kann.</translation>
    </message>
    <message>
        <source>%1 from an agency</source>
        <translation>%1 von einer Agentur</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::ShiftView</name>
    <message>
        <source>Roster by shift</source>
        <translation>Plan nach Dienst</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffDialog</name>
    <message>
        <source>Open a demand table</source>
        <translation>Bedarfstabelle öffnen</translation>
    </message>
    <message>
        <source>The table gives the demand from %1 to %2. People needed to cover it, at five days&apos; work a week: about %3.</source>
        <translation>Die Tabelle gibt den Bedarf von %1 bis %2 an. Bei fünf Arbeitstagen pro Woche nötige Personen: etwa %3.</translation>
    </message>
    <message>
        <source>&amp;Read names from a staff table…</source>
        <translation>Namen aus eine&amp;r Personaltabelle lesen…</translation>
    </message>
    <message>
        <source>&amp;People:</source>
        <translation>&amp;Personen:</translation>
    </message>
    <message>
        <source>&amp;Most days in a row:</source>
        <translation>&amp;Höchste Zahl Tage in Folge:</translation>
    </message>
    <message>
        <source>Staff table</source>
        <translation>Personaltabelle</translation>
    </message>
    <message>
        <source>The staff table cannot be read.</source>
        <translation>Die Personaltabelle ist nicht lesbar.</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffingForm</name>
    <message>
        <source>A rate for each shift</source>
        <translation>Eine Quote je Dienst</translation>
    </message>
    <message>
        <source>A rate, covering every interval</source>
        <translation>Eine Quote, jedes Intervall gedeckt</translation>
    </message>
    <message>
        <source>Erlang C, covering every interval</source>
        <translation>Erlang C, jedes Intervall gedeckt</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Arrivals a person, %1:</source>
        <translation>Fälle je Person, %1:</translation>
    </message>
    <message>
        <source>Arrivals a person and hour:</source>
        <translation>Fälle je Person und Stunde:</translation>
    </message>
    <message>
        <source>Handling time:</source>
        <translation>Bearbeitungszeit:</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Annehmen:</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Within:</source>
        <translation>Innerhalb von:</translation>
    </message>
    <message>
        <source>Shrinkage:</source>
        <translation>Ausfallquote:</translation>
    </message>
    <message>
        <source>The part of a shift that goes to breaks, training and other work.</source>
        <translation>Der Teil eines Dienstes, der auf Pausen, Fortbildung und andere Arbeit entfällt.</translation>
    </message>
    <message>
        <source>Share of the day, %1:</source>
        <translation>Anteil am Tag, %1:</translation>
    </message>
    <message>
        <source>Weeks for the forecast:</source>
        <translation>Wochen für die Prognose:</translation>
    </message>
</context>
<context>
    <name>rosterfront::SummaryPanel</name>
    <message>
        <source>How much of the demand is met. Higher is better.</source>
        <translation>Wie viel vom Bedarf gedeckt ist. Höher ist besser.</translation>
    </message>
    <message>
        <source>How far from even things typically are. Lower is fairer.</source>
        <translation>Wie ungleich die Verteilung typischerweise ist. Niedriger ist fairer.</translation>
    </message>
    <message>
        <source>How much of the wishes and soft rules is kept, by weight. Higher is better.</source>
        <translation>Wie viel von den Wünschen und weichen Regeln eingehalten ist, nach Gewicht. Höher ist besser.</translation>
    </message>
    <message>
        <source>Gaps, spare people, refused wishes and soft rules in one sum. The suggested roster has the lowest.</source>
        <translation>Lücken, Überzählige, abgelehnte Wünsche und weiche Regeln in einer Summe. Der vorgeschlagene Plan hat die niedrigste.</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>Published roster</source>
        <translation>Veröffentlichter Plan</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>Vorgeschlagener Plan</translation>
    </message>
    <message>
        <source>Your pick</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Your own roster</source>
        <translation>Ihr eigener Plan</translation>
    </message>
    <message>
        <source>%1 to fill
%2</source>
        <translation>%1 zu besetzen
%2</translation>
    </message>
    <message>
        <source>1 person</source>
        <translation>1 Person</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n Person</numerusform>
            <numerusform>%n Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Keeps every hard rule</source>
        <translation>Hält alle harten Regeln ein</translation>
    </message>
    <message>
        <source>1 breach of a hard rule</source>
        <translation>1 harter Verstoß</translation>
    </message>
    <message numerus="yes">
        <source>%n breaches of hard rules</source>
        <translation>
            <numerusform>%n harter Verstoß</numerusform>
            <numerusform>%n harte Verstöße</numerusform>
        </translation>
    </message>
    <message>
        <source>No roster can be short by fewer than %1.</source>
        <translation>In keinem Plan fehlen weniger als %1.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>Searching the shaded region…</source>
        <translation>Suche im schattierten Bereich…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche…</translation>
    </message>
    <message>
        <source>The search settled after %1 s.</source>
        <translation>Die Suche war nach %1 s stabil.</translation>
    </message>
    <message>
        <source>The search reached its limit after %1 s.</source>
        <translation>Die Suche erreichte nach %1 s ihre Grenze.</translation>
    </message>
    <message>
        <source>Stopped after %1 s.</source>
        <translation>Nach %1 s gestoppt.</translation>
    </message>
    <message>
        <source>Against the hours due in this period, summed over everyone with a contract.</source>
        <translation>Gegenüber dem Soll dieses Zeitraums, summiert über alle mit Vertrag.</translation>
    </message>
    <message>
        <source>%1 h over, %2 h under</source>
        <translation>%1 Std. über, %2 Std. unter Soll</translation>
    </message>
    <message>
        <source>It needs more time to find a valid roster. Press Plan again.</source>
        <translation>Für einen gültigen Dienstplan braucht die Suche mehr Zeit. Drücken Sie noch einmal auf „Planen“.</translation>
    </message>
    <message>
        <source>The suggested roster is proven best, within the overtime that is allowed.</source>
        <translation>Der vorgeschlagene Dienstplan ist im Rahmen der erlaubten Überstunden nachweislich der beste.</translation>
    </message>
    <message>
        <source>Suggested so far</source>
        <translation>Bisheriger Vorschlag</translation>
    </message>
    <message numerus="yes">
        <source>Searching: %n rosters so far.</source>
        <translation>
            <numerusform>Suche läuft: bisher %n Plan.</numerusform>
            <numerusform>Suche läuft: bisher %n Pläne.</numerusform>
        </translation>
    </message>
    <message>
        <source>Published, with changes</source>
        <translation>Veröffentlicht, geändert</translation>
    </message>
</context>
<context>
    <name>rosterfront::SwapDialog</name>
    <message>
        <source>Who could swap</source>
        <translation>Wer tauschen könnte</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>%1 works instead</source>
        <translation>%1 übernimmt dafür</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Swap shifts</source>
        <translation>Dienste tauschen</translation>
    </message>
    <message>
        <source>Swap %1 with %2</source>
        <translation>%1 mit %2 tauschen</translation>
    </message>
    <message>
        <source>Who could swap with %1: %2</source>
        <translation>Wer mit %1 tauschen könnte: %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 am %2</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>&amp;Swap</source>
        <translation>&amp;Tauschen</translation>
    </message>
    <message>
        <source>Everyone else works the same shifts on those days.</source>
        <translation>Alle anderen haben an diesen Tagen dieselben Dienste.</translation>
    </message>
    <message>
        <source>%1 is off: %2.</source>
        <translation>%1 hat frei: %2.</translation>
    </message>
    <message>
        <source>%1 takes %2: %3.</source>
        <translation>%1 übernimmt %2: %3.</translation>
    </message>
    <message>
        <source>No hard rule is broken by it.</source>
        <translation>Das verletzt keine harte Regel.</translation>
    </message>
    <message>
        <source>It breaks a hard rule: %1.</source>
        <translation>Das verletzt eine harte Regel: %1.</translation>
    </message>
    <message>
        <source>In all: %1.</source>
        <translation>Insgesamt: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>&amp;Swap anyway</source>
        <translation>Trotzdem &amp;tauschen</translation>
    </message>
    <message>
        <source>Nobody can swap with %1 without breaking a hard rule: %2</source>
        <translation>Niemand kann mit %1 tauschen, ohne eine harte Regel zu verletzen: %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::TopBar</name>
    <message>
        <source>+ New period</source>
        <translation>+ Neuer Zeitraum</translation>
    </message>
    <message>
        <source>This is a sample. Make your own workplace from a roster that you have made.</source>
        <translation>Dies ist ein Beispiel. Legen Sie Ihren eigenen Betrieb aus einem Dienstplan an, den Sie erstellt haben.</translation>
    </message>
    <message>
        <source>Start from my spreadsheet…</source>
        <translation>Mit meiner Tabelle beginnen…</translation>
    </message>
</context>
<context>
    <name>rosterfront::VersionsDialog</name>
    <message>
        <source>Versions</source>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Versions of %1</source>
        <translation>Versionen von %1</translation>
    </message>
    <message>
        <source>Not handed out yet</source>
        <translation>Noch nicht ausgegeben</translation>
    </message>
    <message>
        <source>Go &amp;back to this version</source>
        <translation>&amp;Zurück zu dieser Version</translation>
    </message>
    <message>
        <source>Takes its shifts and times back into the grid. No version is lost</source>
        <translation>Holt ihre Dienste und Zeiten zurück in den Plan. Keine Version geht verloren</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… und %n weitere</numerusform>
            <numerusform>… und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Go back to version %1</source>
        <translation>Zurück zu Version %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::WorkplaceText</name>
    <message>
        <source>AL</source>
        <comment>annual leave</comment>
        <translation>U</translation>
    </message>
    <message>
        <source>Annual leave</source>
        <translation>Urlaub</translation>
    </message>
    <message>
        <source>SL</source>
        <comment>sick leave</comment>
        <translation>K</translation>
    </message>
    <message>
        <source>Sick leave</source>
        <translation>Krankheit</translation>
    </message>
    <message>
        <source>UL</source>
        <comment>unpaid leave</comment>
        <translation>UU</translation>
    </message>
    <message>
        <source>Unpaid leave</source>
        <translation>Unbezahlter Urlaub</translation>
    </message>
    <message>
        <source>Staff %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <comment>date format</comment>
        <translation>ddd, d. MMM</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>date format</comment>
        <translation>ddd d. MMM</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 Std.</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 Tag</translation>
    </message>
    <message numerus="yes">
        <source>%n days</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>%n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>EU working time minimums</source>
        <translation>EU-Mindestvorgaben zur Arbeitszeit</translation>
    </message>
    <message>
        <source>Healthy rota</source>
        <translation>Gesunder Dienstplan</translation>
    </message>
    <message>
        <source>A limit on days in a row, and no day shift after a night if it can be helped. A starting point, not legal advice.</source>
        <translation>Eine Grenze für Tage in Folge, und möglichst kein Tagdienst nach einer Nacht. Ein Ausgangspunkt, keine Rechtsberatung.</translation>
    </message>
    <message>
        <source>Daily rest, weekly rest and weekly hours after the EU Working Time Directive. The 48 hours hold in every week here, not on average. Your country and your agreements may ask for more: this is not legal advice.</source>
        <translation>Tägliche und wöchentliche Ruhezeit sowie Wochenstunden nach der EU-Arbeitszeitrichtlinie. Die 48 Stunden gelten hier in jeder Woche, nicht im Schnitt. Ihr Land und Ihre Vereinbarungen können mehr verlangen: Das ist keine Rechtsberatung.</translation>
    </message>
    <message>
        <source>The EU minimums, with short runs of nights, rest after them, shifts that rotate forwards, and work and weekends in whole blocks. A starting point, not legal or medical advice.</source>
        <translation>Die EU-Mindestvorgaben, dazu kurze Nachtfolgen mit Ruhe danach, vorwärts rotierende Dienste sowie Arbeit und Wochenenden in ganzen Blöcken. Ein Ausgangspunkt, keine rechtliche oder medizinische Beratung.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Call centre (sample)</source>
        <translation>Callcenter (Beispiel)</translation>
    </message>
    <message>
        <source>Hospital ward (sample)</source>
        <translation>Krankenhausstation (Beispiel)</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Früh</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Spät</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Fortbildung</translation>
    </message>
    <message>
        <source>Senior</source>
        <translation>Erfahren</translation>
    </message>
    <message>
        <source>people</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 ist %2, muss aber zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>A date is missing or impossible.</source>
        <translation>Ein Datum fehlt oder ist unmöglich.</translation>
    </message>
    <message>
        <source>It names a shift that does not exist.</source>
        <translation>Es wird ein Dienst genannt, den es nicht gibt.</translation>
    </message>
    <message>
        <source>It names a skill that does not exist.</source>
        <translation>Es wird eine Qualifikation genannt, die es nicht gibt.</translation>
    </message>
    <message>
        <source>The ID %1 is out of range or used twice.</source>
        <translation>Die ID %1 liegt außerhalb des Bereichs oder ist doppelt vergeben.</translation>
    </message>
    <message>
        <source>It needs a code, without spaces at either end.</source>
        <translation>Ein Kürzel ist nötig, ohne Leerzeichen am Anfang oder Ende.</translation>
    </message>
    <message>
        <source>The code “%1” means a day off. Choose another.</source>
        <translation>Das Kürzel „%1“ bedeutet frei. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>The code “%1” is used twice.</source>
        <translation>Das Kürzel „%1“ ist doppelt vergeben.</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>workplace</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>The time zone “%1” is unknown.</source>
        <translation>Die Zeitzone „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>The number of weekend days</source>
        <translation>Die Zahl der Wochenendtage</translation>
    </message>
    <message>
        <source>The number of shifts</source>
        <translation>Die Zahl der Dienste</translation>
    </message>
    <message>
        <source>The number of people</source>
        <translation>Die Zahl der Personen</translation>
    </message>
    <message>
        <source>The coverage floor</source>
        <translation>Die Untergrenze der Besetzung</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>Ein Gewicht</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>Dienst %1</translation>
    </message>
    <message>
        <source>The colour “%1” is not of the form #rrggbb.</source>
        <translation>Die Farbe „%1“ hat nicht die Form #rrggbb.</translation>
    </message>
    <message>
        <source>It needs a start and an end.</source>
        <translation>Beginn und Ende sind nötig.</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>Die Pause passt nicht in den Dienst.</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>A skill has no name.</source>
        <translation>Eine Qualifikation hat keinen Namen.</translation>
    </message>
    <message>
        <source>kinds of absence</source>
        <translation>Abwesenheitsarten</translation>
    </message>
    <message>
        <source>absence %1</source>
        <translation>Abwesenheit %1</translation>
    </message>
    <message>
        <source>The number of paid hours</source>
        <translation>Die Zahl der bezahlten Stunden</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Der Name fehlt.</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>Die Leistung</translation>
    </message>
    <message>
        <source>The last day of employment is before the first.</source>
        <translation>Der letzte Arbeitstag liegt vor dem ersten.</translation>
    </message>
    <message>
        <source>It names a kind of absence that does not exist.</source>
        <translation>Es wird eine Abwesenheitsart genannt, die es nicht gibt.</translation>
    </message>
    <message>
        <source>A contract&apos;s number of hours</source>
        <translation>Die Stundenzahl eines Vertrags</translation>
    </message>
    <message>
        <source>The contract&apos;s least hours are above its most hours.</source>
        <translation>Die Mindeststunden des Vertrags liegen über seinen Höchststunden.</translation>
    </message>
    <message>
        <source>The weight of a wish</source>
        <translation>Das Gewicht eines Wunsches</translation>
    </message>
    <message>
        <source>weekly demand</source>
        <translation>Wochenbedarf</translation>
    </message>
    <message>
        <source>closed days</source>
        <translation>Schließtage</translation>
    </message>
    <message>
        <source>demand on %1</source>
        <translation>Bedarf am %1</translation>
    </message>
    <message>
        <source>A demand</source>
        <translation>Ein Bedarf</translation>
    </message>
    <message>
        <source>A minimum by skill</source>
        <translation>Ein Minimum je Qualifikation</translation>
    </message>
    <message>
        <source>The number of days</source>
        <translation>Die Zahl der Tage</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM yyyy</translation>
    </message>
    <message>
        <source>hours</source>
        <comment>counted</comment>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>It contradicts itself: no row can keep it.</source>
        <translation>Sie widerspricht sich selbst: Keine Zeile kann sie einhalten.</translation>
    </message>
    <message>
        <source>It says nothing: no row in this period could break it.</source>
        <translation>Sie sagt nichts aus: Keine Zeile in diesem Zeitraum könnte sie brechen.</translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>Jemand</translation>
    </message>
    <message>
        <source>%1 cannot keep it in %2.</source>
        <translation>%1 kann sie in %2 nicht einhalten.</translation>
    </message>
    <message>
        <source>In %2, %1 cannot keep it together with: %3.</source>
        <translation>In %2 kann %1 sie nicht zusammen einhalten mit: %3.</translation>
    </message>
    <message>
        <source>With the other rules, this one is too large to plan with. Make its sequence shorter, or use “anything” on fewer of its days.</source>
        <translation>Mit den anderen Regeln ist diese zu groß zum Planen. Kürzen Sie die Folge, oder verwenden Sie „beliebig“ an weniger Tagen.</translation>
    </message>
    <message>
        <source>It binds nobody.</source>
        <translation>Sie gilt für niemanden.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>niemand</translation>
    </message>
    <message>
        <source>everyone but %1</source>
        <translation>alle außer %1</translation>
    </message>
    <message>
        <source>any work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>nights</source>
        <translation>Nachtdienst</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a day</comment>
        <translation>frei</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>alles außer %1</translation>
    </message>
    <message>
        <source>weekends</source>
        <translation>Wochenende</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>Feiertag</translation>
    </message>
    <message>
        <source>any day</source>
        <translation>jeder Tag</translation>
    </message>
    <message>
        <source>no day</source>
        <translation>kein Tag</translation>
    </message>
    <message>
        <source>any day but %1</source>
        <translation>jeder Tag außer %1</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 pro Woche</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>%1 im Monat</translation>
    </message>
    <message>
        <source>%1 a period</source>
        <translation>%1 je Zeitraum</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>At most 5 nights in a period</source>
        <translation>Höchstens 5 Nächte im Zeitraum</translation>
    </message>
    <message>
        <source>At least 4 nights in a period</source>
        <translation>Mindestens 4 Nächte im Zeitraum</translation>
    </message>
    <message>
        <source>At most 12 day shifts, or shifts of any one kind, in a period</source>
        <translation>Höchstens 12 Tagdienste, oder Dienste einer Art, im Zeitraum</translation>
    </message>
    <message>
        <source>At least 9 day shifts, or shifts of any one kind, in a period</source>
        <translation>Mindestens 9 Tagdienste, oder Dienste einer Art, im Zeitraum</translation>
    </message>
    <message>
        <source>At least 9 days off in a period</source>
        <translation>Mindestens 9 freie Tage im Zeitraum</translation>
    </message>
    <message>
        <source>About 10 days off in a period</source>
        <translation>Etwa 10 freie Tage im Zeitraum</translation>
    </message>
    <message>
        <source>At most 5 working days in a week</source>
        <translation>Höchstens 5 Arbeitstage pro Woche</translation>
    </message>
    <message>
        <source>At most 3 nights or calls in any 7 days</source>
        <translation>Höchstens 3 Nächte oder Bereitschaften in 7 Tagen</translation>
    </message>
    <message>
        <source>No early shifts on certain days or dates</source>
        <translation>Kein Frühdienst an bestimmten Tagen oder Daten</translation>
    </message>
    <message>
        <source>At most 5 working days in a row</source>
        <translation>Höchstens 5 Arbeitstage in Folge</translation>
    </message>
    <message>
        <source>At most 3 nights in a row</source>
        <translation>Höchstens 3 Nächte in Folge</translation>
    </message>
    <message>
        <source>At most 3 day shifts, or shifts of any one kind, in a row</source>
        <translation>Höchstens 3 Tagdienste, oder Dienste einer Art, in Folge</translation>
    </message>
    <message>
        <source>At most 5 days off in a row</source>
        <translation>Höchstens 5 freie Tage in Folge</translation>
    </message>
    <message>
        <source>Nobody works a single day</source>
        <translation>Niemand arbeitet einen einzelnen Tag</translation>
    </message>
    <message>
        <source>Nobody works a single night</source>
        <translation>Niemand arbeitet eine einzelne Nacht</translation>
    </message>
    <message>
        <source>Days off come in pairs</source>
        <translation>Freie Tage kommen paarweise</translation>
    </message>
    <message>
        <source>Work comes in blocks of about 3 days</source>
        <translation>Arbeit kommt in Blöcken von etwa 3 Tagen</translation>
    </message>
    <message>
        <source>The longer a run of nights, the worse</source>
        <translation>Je mehr Nächte in Folge, desto schlechter</translation>
    </message>
    <message>
        <source>Nights are at least 5 days apart</source>
        <translation>Nächte liegen mindestens 5 Tage auseinander</translation>
    </message>
    <message>
        <source>11 hours of rest between shifts</source>
        <translation>11 Stunden Ruhezeit zwischen Diensten</translation>
    </message>
    <message>
        <source>35 hours of unbroken rest in each week</source>
        <translation>35 Stunden ununterbrochene Ruhe in jeder Woche</translation>
    </message>
    <message>
        <source>2 days off after a run of nights</source>
        <translation>2 freie Tage nach einem Block Nächte</translation>
    </message>
    <message>
        <source>48 hours of rest after 7 working days</source>
        <translation>48 Stunden Ruhe nach 7 Arbeitstagen</translation>
    </message>
    <message>
        <source>No night runs into leave</source>
        <translation>Keine Nacht reicht in den Urlaub</translation>
    </message>
    <message>
        <source>No early shift on the day after a late one</source>
        <translation>Kein Frühdienst am Tag nach einem Spätdienst</translation>
    </message>
    <message>
        <source>Never night, off, early</source>
        <translation>Nie Nacht, frei, Früh</translation>
    </message>
    <message>
        <source>Never off, day, off, day, off, or any other sequence</source>
        <translation>Nie frei, Tag, frei, Tag, frei, oder eine andere Folge</translation>
    </message>
    <message>
        <source>People keep their shift through a block</source>
        <translation>Der Dienst bleibt in einem Block gleich</translation>
    </message>
    <message>
        <source>Shifts rotate forwards</source>
        <translation>Dienste rotieren vorwärts</translation>
    </message>
    <message>
        <source>At most every other weekend</source>
        <translation>Höchstens jedes zweite Wochenende</translation>
    </message>
    <message>
        <source>At most 2 weekends in a period</source>
        <translation>Höchstens 2 Wochenenden im Zeitraum</translation>
    </message>
    <message>
        <source>Weekends are worked whole or not at all</source>
        <translation>Wochenenden werden ganz oder gar nicht gearbeitet</translation>
    </message>
    <message>
        <source>At least one pair of days off on a weekend or holiday</source>
        <translation>Mindestens einmal zwei freie Tage an einem Wochenende oder Feiertag</translation>
    </message>
    <message>
        <source>At most 2 free weekends that follow a Friday without a night</source>
        <translation>Höchstens 2 freie Wochenenden nach einem Freitag ohne Nacht</translation>
    </message>
    <message>
        <source>Long weekends off, from Friday to Sunday</source>
        <translation>Lange freie Wochenenden, von Freitag bis Sonntag</translation>
    </message>
    <message>
        <source>The weekends around leave are free</source>
        <translation>Die Wochenenden um den Urlaub sind frei</translation>
    </message>
    <message>
        <source>At most 1 holiday worked in a period</source>
        <translation>Höchstens 1 Feiertag mit Dienst im Zeitraum</translation>
    </message>
    <message>
        <source>At most 48 hours in each week</source>
        <translation>Höchstens 48 Stunden in jeder Woche</translation>
    </message>
    <message>
        <source>At most 72 hours in any 7 days</source>
        <translation>Höchstens 72 Stunden in 7 Tagen</translation>
    </message>
    <message>
        <source>At most 48 hours a week, on average over 17 weeks</source>
        <translation>Höchstens 48 Stunden pro Woche, im Schnitt von 17 Wochen</translation>
    </message>
    <message>
        <source>Weeks stay near the contract</source>
        <translation>Die Wochen bleiben nah am Vertrag</translation>
    </message>
    <message>
        <source>Everyone gets the least hours of their contract</source>
        <translation>Alle bekommen die Mindeststunden ihres Vertrags</translation>
    </message>
    <message>
        <source>Nobody passes the most hours of their contract</source>
        <translation>Niemand überschreitet die Höchststunden des Vertrags</translation>
    </message>
    <message>
        <source>Hours, nights, weekends and holidays are shared fairly</source>
        <translation>Stunden, Nächte, Wochenenden und Feiertage werden fair verteilt</translation>
    </message>
    <message>
        <source>Late shifts or calls are shared evenly within a group</source>
        <translation>Spätdienste oder Bereitschaften werden in einer Gruppe gleich verteilt</translation>
    </message>
    <message>
        <source>Work on Sundays is shared evenly</source>
        <translation>Sonntagsarbeit wird gleich verteilt</translation>
    </message>
    <message>
        <source>4 on, 4 off</source>
        <translation>4 Tage Dienst, 4 frei</translation>
    </message>
    <message>
        <source>2 days, 2 nights, 4 off (2-2-4)</source>
        <translation>2 Tage, 2 Nächte, 4 frei (2-2-4)</translation>
    </message>
    <message>
        <source>Pitman (2-2-3)</source>
        <translation>Pitman (2-2-3)</translation>
    </message>
    <message>
        <source>DuPont</source>
        <translation>DuPont</translation>
    </message>
    <message>
        <source>The same weekdays every week</source>
        <translation>Jede Woche dieselben Wochentage</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Wie viele</translation>
    </message>
    <message>
        <source>Days in a row</source>
        <translation>Tage in Folge</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhezeit</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>Die Reihenfolge der Dienste</translation>
    </message>
    <message>
        <source>Weekends and holidays</source>
        <translation>Wochenenden und Feiertage</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Sharing fairly</source>
        <translation>Fair verteilen</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>Rahmenpläne</translation>
    </message>
    <message>
        <source>Bare minimum</source>
        <translation>Das Nötigste</translation>
    </message>
    <message>
        <source>A fair share of the %1</source>
        <translation>Ein fairer Anteil: %1</translation>
    </message>
    <message>
        <source>A fair share of the %1 of %2 %3</source>
        <translation>Ein fairer Anteil: %1 mit %2 %3</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At most | 2 | weekends worked | in each period</comment>
        <translation>%1 %2 %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 %3 the sequence %4 %5 %6</source>
        <translation>%1 %2 %3 die Folge %4 %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 %3 of %4 %5 %6</source>
        <translation>%1 %2 %3 mit %4 %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 working days in a row</source>
        <translation>%1 %2 Arbeitstage in Folge</translation>
    </message>
    <message>
        <source>%1 %2 days off in a row</source>
        <translation>%1 %2 freie Tage in Folge</translation>
    </message>
    <message>
        <source>%1 %2 nights in a row</source>
        <translation>%1 %2 Nächte in Folge</translation>
    </message>
    <message>
        <source>%1 %2 days off %3 %4</source>
        <translation>%1 %2 freie Tage %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 hours %3 %4</source>
        <translation>%1 %2 Stunden %3 %4</translation>
    </message>
    <message>
        <source>At least %1 days off after a run of %2</source>
        <translation>Mindestens %1 freie Tage nach einem Block %2</translation>
    </message>
    <message>
        <source>At least %1 hours of rest between shifts</source>
        <translation>Mindestens %1 Stunden Ruhezeit zwischen Diensten</translation>
    </message>
    <message>
        <source>The same shift through a block of work</source>
        <translation>Derselbe Dienst in einem Arbeitsblock</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row</source>
        <translation>Höchstens %1 Wochenenden in Folge</translation>
    </message>
    <message>
        <source>Repeat %1 from %2</source>
        <translation>Wiederhole %1 ab %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%1 %2 days of %3 in a row</source>
        <translation>%1 %2 Tage %3 in Folge</translation>
    </message>
    <message>
        <source>Never %1 %2</source>
        <translation>Nie %1 %2</translation>
    </message>
    <message>
        <source>Always %1 %2</source>
        <translation>Immer %1 %2</translation>
    </message>
    <message>
        <source>At least %1 days off after %2 or more days of %3</source>
        <translation>Mindestens %1 freie Tage nach %2 oder mehr Tagen %3</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after %2 or more days of %3</source>
        <translation>Mindestens %1 Stunden Ruhe nach %2 oder mehr Tagen %3</translation>
    </message>
    <message>
        <source>Repeat %1 from %2, put off by %3 days</source>
        <translation>Wiederhole %1 ab %2, versetzt um %3 Tage</translation>
    </message>
    <message>
        <source>The same shift as the day before, among %1</source>
        <translation>Derselbe Dienst wie am Vortag, unter %1</translation>
    </message>
    <message>
        <source>Shifts that never follow each other: %1</source>
        <translation>Dienste, die nie aufeinander folgen: %1</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after each shift of %2</source>
        <translation>Mindestens %1 Stunden Ruhe nach jedem Tag mit %2</translation>
    </message>
    <message>
        <source>%1 hours of unbroken rest in each week</source>
        <translation>%1 Stunden ununterbrochene Ruhe in jeder Woche</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row, %2</source>
        <translation>Höchstens %1 Wochenenden in Folge, %2</translation>
    </message>
    <message>
        <source>A weekend is worked whole or not at all</source>
        <translation>Ein Wochenende wird ganz oder gar nicht gearbeitet</translation>
    </message>
    <message>
        <source>Nobody gets less than the least hours of their contract</source>
        <translation>Niemand bleibt unter den Mindeststunden des Vertrags</translation>
    </message>
    <message>
        <source>Nobody gets more than the most hours of their contract</source>
        <translation>Niemand kommt über die Höchststunden des Vertrags</translation>
    </message>
    <message>
        <source>Each week stays within a shift of the contract</source>
        <translation>Jede Woche weicht weniger als einen Dienst vom Vertrag ab</translation>
    </message>
    <message>
        <source>No shift runs past midnight into a day away</source>
        <translation>Kein Dienst reicht über Mitternacht in eine Abwesenheit</translation>
    </message>
    <message>
        <source>The weekends before and after leave are free</source>
        <translation>Die Wochenenden vor und nach dem Urlaub sind frei</translation>
    </message>
    <message>
        <source>Hours follow the contract, and nights, weekends and holidays are shared fairly</source>
        <translation>Die Stunden folgen dem Vertrag; Nächte, Wochenenden und Feiertage werden fair verteilt</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>Exactly</source>
        <translation>Genau</translation>
    </message>
    <message>
        <source>days</source>
        <comment>counted</comment>
        <translation>Tage</translation>
    </message>
    <message>
        <source>weekends worked</source>
        <translation>Wochenenden mit Dienst</translation>
    </message>
    <message>
        <source>times</source>
        <comment>counted</comment>
        <translation>Mal</translation>
    </message>
    <message>
        <source>in each period</source>
        <translation>in jedem Zeitraum</translation>
    </message>
    <message>
        <source>in each week</source>
        <translation>in jeder Woche</translation>
    </message>
    <message>
        <source>in each block of %1 weeks</source>
        <translation>in jedem Block von %1 Wochen</translation>
    </message>
    <message>
        <source>in any %1 days running</source>
        <translation>in beliebigen %1 Tagen in Folge</translation>
    </message>
    <message>
        <source>a week, on average over %1 weeks</source>
        <translation>pro Woche, im Schnitt von %1 Wochen</translation>
    </message>
    <message>
        <source>starting on %1</source>
        <translation>mit Beginn: %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>an: %1</translation>
    </message>
    <message>
        <source>a night into the weekend counting too</source>
        <translation>auch eine Nacht ins Wochenende zählt</translation>
    </message>
    <message>
        <source>by the day on which a shift starts</source>
        <translation>nach dem Tag, an dem ein Dienst beginnt</translation>
    </message>
    <message>
        <source>Must (hard rule)</source>
        <translation>Muss (harte Regel)</translation>
    </message>
    <message>
        <source>Very important</source>
        <translation>Sehr wichtig</translation>
    </message>
    <message>
        <source>Important</source>
        <translation>Wichtig</translation>
    </message>
    <message>
        <source>Nice to have</source>
        <translation>Wünschenswert</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>Gewicht %1</translation>
    </message>
    <message>
        <source>sequences “%1”</source>
        <translation>Folgen „%1“</translation>
    </message>
    <message>
        <source>hours of %1</source>
        <translation>Stunden %1</translation>
    </message>
    <message>
        <source>working days</source>
        <translation>Arbeitstage</translation>
    </message>
    <message>
        <source>days off</source>
        <translation>freie Tage</translation>
    </message>
    <message>
        <source>days of %1</source>
        <translation>Tage mit %1</translation>
    </message>
    <message>
        <source>New Year&apos;s Day</source>
        <translation>Neujahr</translation>
    </message>
    <message>
        <source>The first month of the leave year</source>
        <translation>Der erste Monat des Urlaubsjahres</translation>
    </message>
    <message>
        <source>The number of weeks in a period</source>
        <translation>Die Zahl der Wochen eines Zeitraums</translation>
    </message>
    <message>
        <source>The day on which months start</source>
        <translation>Der Tag, an dem Monate beginnen</translation>
    </message>
    <message>
        <source>The credit on %1</source>
        <translation>Die Gutschrift am %1</translation>
    </message>
    <message>
        <source>The overtime</source>
        <translation>Die Mehrarbeit</translation>
    </message>
    <message>
        <source>The number of weeks between times off</source>
        <translation>Die Zahl der Wochen zwischen Sperrzeiten</translation>
    </message>
    <message>
        <source>A time off needs both a start and an end, or neither.</source>
        <translation>Eine Sperrzeit braucht Beginn und Ende, oder keins von beiden.</translation>
    </message>
    <message>
        <source>The number of hours a week</source>
        <translation>Die Zahl der Wochenstunden</translation>
    </message>
    <message>
        <source>The number of hours a month</source>
        <translation>Die Zahl der Monatsstunden</translation>
    </message>
    <message>
        <source>The allowance of leave</source>
        <translation>Der Urlaubsanspruch</translation>
    </message>
    <message>
        <source>sets of shifts</source>
        <translation>Gruppen von Diensten</translation>
    </message>
    <message>
        <source>sets of days</source>
        <translation>Gruppen von Tagen</translation>
    </message>
    <message>
        <source>A set of days can only list days.</source>
        <translation>Eine Gruppe von Tagen kann nur Tage aufzählen.</translation>
    </message>
    <message>
        <source>It names a set that does not exist.</source>
        <translation>Sie nennt eine Gruppe, die es nicht gibt.</translation>
    </message>
    <message>
        <source>It names a person who does not exist.</source>
        <translation>Sie nennt eine Person, die es nicht gibt.</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Ihre Zahl</translation>
    </message>
    <message>
        <source>The length of the run</source>
        <translation>Die Länge des Blocks</translation>
    </message>
    <message>
        <source>The length of the span</source>
        <translation>Die Länge der Spanne</translation>
    </message>
    <message>
        <source>The number of days in the sequence</source>
        <translation>Die Zahl der Tage in der Folge</translation>
    </message>
    <message>
        <source>A sequence is counted in each period or in blocks of weeks.</source>
        <translation>Eine Folge wird je Zeitraum oder in Blöcken von Wochen gezählt.</translation>
    </message>
    <message>
        <source>Its last day is before its first.</source>
        <translation>Ihr letzter Tag liegt vor dem ersten.</translation>
    </message>
    <message>
        <source>period from %1</source>
        <translation>Zeitraum ab %1</translation>
    </message>
    <message>
        <source>It starts before the period before it has ended.</source>
        <translation>Er beginnt, bevor der Zeitraum davor geendet hat.</translation>
    </message>
    <message>
        <source>No shift on the two days after each night</source>
        <translation>Kein Dienst an den zwei Tagen nach jeder Nacht</translation>
    </message>
    <message>
        <source>No two late shifts exactly 3 days apart</source>
        <translation>Keine zwei Spätdienste im Abstand von genau 3 Tagen</translation>
    </message>
    <message>
        <source>%1 %2 working days %3 %4</source>
        <translation>%1 %2 Arbeitstage %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 × %3 %4 %5</source>
        <translation>%1 %2 × %3 %4 %5</translation>
    </message>
    <message>
        <source>Days with %1 lie at least %2 days apart (2 is every other day)</source>
        <translation>Tage mit %1 liegen mindestens %2 Tage auseinander (2 ist jeder zweite Tag)</translation>
    </message>
    <message>
        <source>At least %1 days off after each day of %2</source>
        <translation>Mindestens %1 freie Tage nach jedem Tag mit %2</translation>
    </message>
    <message>
        <source>wholly on %1</source>
        <translation>ganz an: %1</translation>
    </message>
    <message>
        <source>%1; another number for %2</source>
        <translation>%1; andere Zahl für %2</translation>
    </message>
    <message>
        <source>It says nothing: it takes two different shifts that are not at the same time.</source>
        <translation>Sie besagt nichts: Es braucht zwei verschiedene Dienste, die nicht gleichzeitig liegen.</translation>
    </message>
    <message>
        <source>It says nothing: no roster of %1 could break it.</source>
        <translation>Sie besagt nichts: Kein Dienstplan für %1 könnte sie verletzen.</translation>
    </message>
    <message>
        <source>the post %1</source>
        <translation>Posten %1</translation>
    </message>
    <message>
        <source>two shifts a day</source>
        <translation>zwei Dienste am Tag</translation>
    </message>
    <message>
        <source>weekdays</source>
        <translation>Werktage</translation>
    </message>
    <message>
        <source>At most 72 hours in any 168 hours, by the clock</source>
        <translation>Höchstens 72 Stunden in beliebigen 168 Stunden, nach der Uhr</translation>
    </message>
    <message>
        <source>A manager, or one of any group, on each shift</source>
        <translation>Eine Leitung, oder jemand aus einer Gruppe, in jedem Dienst</translation>
    </message>
    <message>
        <source>At most 5 people on a shift</source>
        <translation>Höchstens 5 Personen in einem Dienst</translation>
    </message>
    <message>
        <source>At least 3 people on a shift, or on several together</source>
        <translation>Mindestens 3 Personen in einem Dienst oder in mehreren zusammen</translation>
    </message>
    <message>
        <source>Exactly 2 people on a shift</source>
        <translation>Genau 2 Personen in einem Dienst</translation>
    </message>
    <message>
        <source>Preferably one more on a shift, if someone can be spared</source>
        <translation>Möglichst eine Person mehr in einem Dienst, wenn jemand frei ist</translation>
    </message>
    <message>
        <source>At most 1 of a group, such as the newly qualified, on a shift</source>
        <translation>Höchstens 1 aus einer Gruppe, etwa den Neuen, in einem Dienst</translation>
    </message>
    <message>
        <source>At least 3 people present from 06:00 to 22:00</source>
        <translation>Mindestens 3 Anwesende von 06:00 bis 22:00</translation>
    </message>
    <message>
        <source>A nurse, or one of any group, present in every hour</source>
        <translation>Eine Pflegekraft, oder jemand aus einer Gruppe, zu jeder Stunde anwesend</translation>
    </message>
    <message>
        <source>Two people are never together on a shift</source>
        <translation>Zwei Personen sind nie zusammen in einem Dienst</translation>
    </message>
    <message>
        <source>Two people always work together</source>
        <translation>Zwei Personen arbeiten immer zusammen</translation>
    </message>
    <message>
        <source>A trainee never works without a mentor</source>
        <translation>Auszubildende arbeiten nie ohne Anleitung</translation>
    </message>
    <message>
        <source>Each trainee has a mentor of their own</source>
        <translation>Jede auszubildende Person hat eine eigene Anleitung</translation>
    </message>
    <message>
        <source>At least twice as many of one group as of another, or any other ratio</source>
        <translation>Mindestens doppelt so viele aus einer Gruppe wie aus einer anderen, oder ein anderes Verhältnis</translation>
    </message>
    <message>
        <source>If these work on a day, then those do</source>
        <translation>Wenn diese an einem Tag arbeiten, dann auch jene</translation>
    </message>
    <message>
        <source>Two teams are never at work at the same time</source>
        <translation>Zwei Teams sind nie zur selben Zeit im Dienst</translation>
    </message>
    <message>
        <source>A split shift, double shift or full day: two shifts on one date</source>
        <translation>Geteilter Dienst, Doppeldienst oder ganzer Tag: zwei Dienste an einem Tag</translation>
    </message>
    <message>
        <source>On call after a day shift</source>
        <translation>Rufdienst nach einem Tagdienst</translation>
    </message>
    <message>
        <source>As few double shifts as possible</source>
        <translation>So wenige Doppeldienste wie möglich</translation>
    </message>
    <message>
        <source>Never double shifts or full days on two days running</source>
        <translation>Nie Doppeldienste oder ganze Tage an zwei Tagen hintereinander</translation>
    </message>
    <message>
        <source>At least 15 shifts or halves in a period, a double counting twice</source>
        <translation>Mindestens 15 Dienste oder Hälften im Zeitraum, ein Doppeldienst zählt zweifach</translation>
    </message>
    <message>
        <source>Who is on duty</source>
        <translation>Wer im Dienst ist</translation>
    </message>
    <message>
        <source>Who works with whom</source>
        <translation>Wer mit wem arbeitet</translation>
    </message>
    <message>
        <source>Two duties on a date</source>
        <translation>Zwei Dienste an einem Tag</translation>
    </message>
    <message>
        <source>Never two shifts a day on two days running</source>
        <translation>Nie zwei Dienste am Tag an zwei Tagen hintereinander</translation>
    </message>
    <message>
        <source>%1 %2 shifts %3 %4</source>
        <translation>%1 %2 Dienste %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At least | 3 | on each shift | on weekdays</comment>
        <translation>%1 %2 %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, %6 %7</source>
        <translation>%1 %2 aus %3 je %4 aus %5, %6 %7</translation>
    </message>
    <message>
        <source>present %1</source>
        <translation>anwesend %1</translation>
    </message>
    <message>
        <source>on each shift</source>
        <translation>in jedem Dienst</translation>
    </message>
    <message>
        <source>on each shift of %1</source>
        <translation>in jedem Dienst von %1</translation>
    </message>
    <message>
        <source>at work in a day</source>
        <translation>am Tag im Dienst</translation>
    </message>
    <message>
        <source>on %1</source>
        <comment>a shift</comment>
        <translation>in %1</translation>
    </message>
    <message>
        <source>%1 and %2 may be worked on one date %3</source>
        <translation>%1 und %2 dürfen an einem Tag gearbeitet werden %3</translation>
    </message>
    <message>
        <source>%1 %2 of %3 %4 %5</source>
        <comment>At least | 3 | of | Nurses | on each shift | on weekdays</comment>
        <translation>%1 %2 aus %3 %4 %5</translation>
    </message>
    <message>
        <source>%1 %2 of %3 whenever one of %4 works, %5 %6</source>
        <translation>%1 %2 aus %3, wenn jemand aus %4 arbeitet, %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, plus %6, %7 %8</source>
        <translation>%1 %2 aus %3 je %4 aus %5, plus %6, %7 %8</translation>
    </message>
    <message>
        <source>%1 always work together, %2 %3</source>
        <translation>%1 arbeiten immer zusammen, %2 %3</translation>
    </message>
    <message>
        <source>shifts</source>
        <comment>counted</comment>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>in any %1 hours running</source>
        <translation>in beliebigen %1 Stunden am Stück</translation>
    </message>
    <message>
        <source>in each calendar month</source>
        <translation>in jedem Kalendermonat</translation>
    </message>
    <message>
        <source>in all on %1</source>
        <translation>insgesamt in %1</translation>
    </message>
    <message>
        <source>as %1</source>
        <comment>a post</comment>
        <translation>als %1</translation>
    </message>
    <message>
        <source>in any post or none</source>
        <translation>mit oder ohne Posten</translation>
    </message>
    <message>
        <source>Like demand</source>
        <translation>Wie Bedarf</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>the team</source>
        <translation>das Team</translation>
    </message>
    <message>
        <source>shifts of %1</source>
        <translation>Dienste von %1</translation>
    </message>
    <message>
        <source>Shop (sample)</source>
        <translation>Laden (Beispiel)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Schluss</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Vormittag</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Abend</translation>
    </message>
    <message>
        <source>Keyholder</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>In Ausbildung</translation>
    </message>
    <message>
        <source>Doctors on call (sample)</source>
        <translation>Ärzte mit Rufdienst (Beispiel)</translation>
    </message>
    <message>
        <source>Long day</source>
        <translation>Langer Tag</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Rufdienst</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Visite</translation>
    </message>
    <message>
        <source>A call counts from 0 to 24 hours.</source>
        <translation>Ein Rufdienst zählt 0 bis 24 Stunden.</translation>
    </message>
    <message>
        <source>Only hours are counted over hours running.</source>
        <translation>Über Stunden am Stück werden nur Stunden gezählt.</translation>
    </message>
    <message>
        <source>hours of demand</source>
        <translation>Stunden des Bedarfs</translation>
    </message>
    <message>
        <source>The shifts, their posts and the pairs that may share a date are more than %1 together. Let fewer shifts share a date.</source>
        <translation>Die Dienste, ihre Posten und die Paare, die an einem Tag liegen dürfen, sind zusammen mehr als %1. Erlauben Sie weniger Paare.</translation>
    </message>
    <message>
        <source>days before the first period</source>
        <translation>Tage vor dem ersten Zeitraum</translation>
    </message>
    <message>
        <source>Who has stopped working</source>
        <translation>Wer nicht mehr arbeitet</translation>
    </message>
    <message>
        <source>Who works which shifts</source>
        <translation>Wer welche Dienste macht</translation>
    </message>
    <message>
        <source>Who works which weekdays</source>
        <translation>Wer an welchen Wochentagen arbeitet</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Vertragsstunden</translation>
    </message>
    <message>
        <source>Teams and rotations</source>
        <translation>Teams und Rotationen</translation>
    </message>
    <message>
        <source>People needed</source>
        <translation>Benötigte Personen</translation>
    </message>
    <message>
        <source>%1 had no duties, and is no longer planned</source>
        <translation>%1 hatte keine Dienste und wird nicht mehr eingeplant</translation>
    </message>
    <message>
        <source>%1 has had no duties since %2, and is no longer planned</source>
        <translation>%1 hatte seit %2 keine Dienste und wird nicht mehr eingeplant</translation>
    </message>
    <message>
        <source>%1 works only %2</source>
        <translation>%1 arbeitet nur %2</translation>
    </message>
    <message>
        <source>%1 does not work on %2</source>
        <translation>%1 arbeitet nicht an diesen Tagen: %2</translation>
    </message>
    <message>
        <source>%1 works %2 a week</source>
        <translation>%1 arbeitet %2 pro Woche</translation>
    </message>
    <message>
        <source>%1: the same every week, from %2: %3</source>
        <translation>%1: jede Woche gleich, ab %2: %3</translation>
    </message>
    <message>
        <source>%1: the rotation %2</source>
        <translation>%1: die Rotation %2</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>Team %1</translation>
    </message>
    <message>
        <source>%1 work together, as %2</source>
        <translation>%1 arbeiten zusammen, als %2</translation>
    </message>
    <message>
        <source>%1: %2 every day</source>
        <translation>%1: täglich %2</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>%1 (no exception so far)</source>
        <translation>%1 (bisher ohne Ausnahme)</translation>
    </message>
    <message>
        <source>%1 (exceptions so far: %2)</source>
        <translation>%1 (bisherige Ausnahmen: %2)</translation>
    </message>
    <message>
        <source>%1 mostly works %2</source>
        <translation>%1 arbeitet meist %2</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>Version %1 of %2</source>
        <translation>Version %1 vom %2</translation>
    </message>
    <message>
        <source>%1 comes after a day of %2</source>
        <translation>%1 folgt auf einen Tag mit %2</translation>
    </message>
    <message>
        <source>%1 (%2 times of %3)</source>
        <translation>%1 (%2 von %3 Malen)</translation>
    </message>
    <message>
        <source>%1 %2 working day in a row</source>
        <translation>%1 %2 Arbeitstag in Folge</translation>
    </message>
    <message>
        <source>%1 %2 day off in a row</source>
        <translation>%1 %2 freier Tag in Folge</translation>
    </message>
    <message>
        <source>%1 %2 night in a row</source>
        <translation>%1 %2 Nacht in Folge</translation>
    </message>
    <message>
        <source>%1 %2 day off %3 %4</source>
        <translation>%1 %2 freier Tag %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 working day %3 %4</source>
        <translation>%1 %2 Arbeitstag %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 shift %3 %4</source>
        <translation>%1 %2 Dienst %3 %4</translation>
    </message>
    <message>
        <source>At least %1 day off after a run of %2</source>
        <translation>Mindestens %1 freier Tag nach einem Block %2</translation>
    </message>
    <message>
        <source>A day off after each day of %1</source>
        <translation>Ein freier Tag nach jedem Tag mit %1</translation>
    </message>
    <message>
        <source>At most %1 weekend in a row</source>
        <translation>Höchstens %1 Wochenende in Folge</translation>
    </message>
    <message>
        <source>%1, outside rotations</source>
        <translation>%1, außer bei Rotationen</translation>
    </message>
</context>
<context>
    <name>rosterfront::YearView</name>
    <message>
        <source>Hours by person</source>
        <translation>Stunden je Person</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>Diese Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Export the hours</source>
        <translation>Stunden exportieren</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>The hours were not exported.</source>
        <translation>Die Stunden wurden nicht exportiert.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AbsencesPage</name>
    <message>
        <source>Kinds of absence</source>
        <translation>Abwesenheitsarten</translation>
    </message>
    <message>
        <source>There are no kinds of absence yet.
Press “Add a kind” for leave or sickness.</source>
        <translation>Es gibt noch keine Abwesenheitsarten.
Drücken Sie „Art hinzufügen“ für Urlaub oder Krankheit.</translation>
    </message>
    <message>
        <source>&amp;Add a kind</source>
        <translation>&amp;Art hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>A</source>
        <comment>code of a new kind of absence</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Absence %1</source>
        <translation>Abwesenheit %1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>What you see in the roster.</source>
        <translation>Was im Plan zu sehen ist.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>How hours are counted, and the reasons for being away. Who is away, and when, is entered on the roster.</source>
        <translation>Wie Stunden gezählt werden, und die Gründe für Abwesenheit. Wer wann fehlt, wird im Dienstplan eingetragen.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Overtime that Plan may use</source>
        <translation>Mehrarbeit, die geplant werden darf</translation>
    </message>
    <message>
        <source>One shift a period</source>
        <translation>Ein Dienst je Zeitraum</translation>
    </message>
    <message>
        <source>Some hours a period</source>
        <translation>Einige Stunden je Zeitraum</translation>
    </message>
    <message>
        <source>Any, to cover the demand</source>
        <translation>Beliebig, um den Bedarf zu decken</translation>
    </message>
    <message>
        <source>Hours of overtime</source>
        <translation>Stunden Mehrarbeit</translation>
    </message>
    <message>
        <source>On a public holiday</source>
        <translation>An einem Feiertag</translation>
    </message>
    <message>
        <source>Hours are due as on any day</source>
        <translation>Soll wie an jedem Tag</translation>
    </message>
    <message>
        <source>No hours are due</source>
        <translation>Kein Soll</translation>
    </message>
    <message>
        <source>The leave year starts in</source>
        <translation>Das Urlaubsjahr beginnt im</translation>
    </message>
    <message>
        <source>A day of it counts as</source>
        <translation>Ein Tag zählt als</translation>
    </message>
    <message>
        <source>Where nothing is published yet, the planned shift gives way to the hours due.</source>
        <translation>Solange nichts veröffentlicht ist, gilt statt des geplanten Dienstes das Soll.</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>Feste Stunden</translation>
    </message>
    <message>
        <source>Comes out of the yearly leave</source>
        <translation>Geht vom Jahresurlaub ab</translation>
    </message>
    <message>
        <source>The hours due on that day</source>
        <translation>Das Soll dieses Tages</translation>
    </message>
    <message>
        <source>The shift that was published</source>
        <translation>Der veröffentlichte Dienst</translation>
    </message>
    <message>
        <source>Unpaid: nothing is due</source>
        <translation>Unbezahlt: kein Soll</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AddPeopleDialog</name>
    <message>
        <source>Add these &amp;names, one a line:</source>
        <translation>Diese &amp;Namen hinzufügen, einen je Zeile:</translation>
    </message>
    <message>
        <source>Add this many &amp;equal people:</source>
        <translation>So vi&amp;ele gleiche Personen hinzufügen:</translation>
    </message>
    <message>
        <source>Bring the staff to a &amp;total of:</source>
        <translation>&amp;Das Personal auffüllen auf:</translation>
    </message>
    <message>
        <source>&amp;Give them the hours, skills, wishes and rules of %1</source>
        <translation>Stunden, Qualifikationen, Wünsche und Re&amp;geln von %1 übernehmen</translation>
    </message>
    <message>
        <source>Add several people</source>
        <translation>Mehrere Personen hinzufügen</translation>
    </message>
    <message>
        <source>Type, or paste a column from a spreadsheet</source>
        <translation>Tippen Sie, oder fügen Sie eine Tabellenspalte ein</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AvailabilityDialog</name>
    <message>
        <source>Works this shift</source>
        <translation>Arbeitet diesen Dienst</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>Lieber nicht</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>all day</source>
        <translation>ganztägig</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Every … weeks</source>
        <translation>Alle … Wochen</translation>
    </message>
    <message>
        <source>2 is every other week.</source>
        <translation>2 ist jede zweite Woche.</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Gezählt ab</translation>
    </message>
    <message>
        <source>The seven days from this date have the time off.</source>
        <translation>In den sieben Tagen ab diesem Datum gilt die Sperrzeit.</translation>
    </message>
    <message>
        <source>Works then</source>
        <translation>Arbeitet dann</translation>
    </message>
    <message>
        <source>Availability of %1</source>
        <translation>Verfügbarkeit von %1</translation>
    </message>
    <message numerus="yes">
        <source>Availability of %n people</source>
        <translation>
            <numerusform>Verfügbarkeit von %n Person</numerusform>
            <numerusform>Verfügbarkeit von %n Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Times off that hold in every period. No shift reaches into one, so a free Wednesday also keeps Tuesday night free. For “not before 10:00”, tick every day and type 0:00 and 10:00.</source>
        <translation>Sperrzeiten, die in jedem Zeitraum gelten. Kein Dienst reicht hinein; ein freier Mittwoch hält also auch die Dienstagnacht frei. Für „nicht vor 10:00“ kreuzen Sie jeden Tag an und tippen 0:00 und 10:00.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>Available at all times.
Press “Add a time off” for a weekday, or some hours of the day.</source>
        <translation>Jederzeit verfügbar.
Drücken Sie „Sperrzeit hinzufügen“ für einen Wochentag oder einige Stunden des Tages.</translation>
    </message>
    <message>
        <source>&amp;Add a time off</source>
        <translation>Sperrzeit &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::CycleChooser</name>
    <message>
        <source>Kind of period</source>
        <translation>Art des Zeitraums</translation>
    </message>
    <message>
        <source>Calendar months</source>
        <translation>Kalendermonate</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>Months from another day</source>
        <translation>Monate ab einem anderen Tag</translation>
    </message>
    <message>
        <source>Weeks in a period</source>
        <translation>Wochen je Zeitraum</translation>
    </message>
    <message>
        <source>First day of a period</source>
        <translation>Erster Tag eines Zeitraums</translation>
    </message>
    <message>
        <source>starting on</source>
        <translation>ab</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d. MMM yyyy</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::DemandPage</name>
    <message>
        <source>The pattern applies</source>
        <translation>Das Muster gilt</translation>
    </message>
    <message>
        <source>The weekly pattern</source>
        <translation>Das Wochenmuster</translation>
    </message>
    <message>
        <source>Weekly demand</source>
        <translation>Wochenbedarf</translation>
    </message>
    <message>
        <source>Demand by date</source>
        <translation>Bedarf nach Datum</translation>
    </message>
    <message>
        <source>Kind of demand</source>
        <translation>Art des Bedarfs</translation>
    </message>
    <message>
        <source>&amp;Weekly pattern</source>
        <translation>&amp;Wochenmuster</translation>
    </message>
    <message>
        <source>Single &amp;dates and closed days</source>
        <translation>Einzelne Tage un&amp;d Schließtage</translation>
    </message>
    <message>
        <source>There is no shift to cover yet.
Add one on the Shifts page first.</source>
        <translation>Es gibt noch keinen Dienst zu besetzen.
Fügen Sie zuerst auf der Seite „Dienste“ einen hinzu.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>Früh&amp;er</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>&amp;Back to the pattern</source>
        <translation>&amp;Zurück zum Muster</translation>
    </message>
    <message>
        <source>Faint numbers follow the weekly pattern; bold ones are set for their date. Nobody is planned on a closed day.</source>
        <translation>Blasse Zahlen folgen dem Wochenmuster, fette gelten für ihr Datum. An einem Schließtag wird niemand eingeplant.</translation>
    </message>
    <message>
        <source>Cop&amp;y %1 to every day</source>
        <translation>%1 auf alle &amp;Tage kopieren</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM yyyy</translation>
    </message>
    <message numerus="yes">
        <source>%1 (dates set: %n)</source>
        <translation>
            <numerusform>%1 (eigene Tage: %n)</numerusform>
            <numerusform>%1 (eigene Tage: %n)</numerusform>
        </translation>
    </message>
    <message>
        <source>Most dates of %1 have numbers of their own, which this pattern does not change.</source>
        <translation>Die meisten Tage im %1 haben eigene Zahlen, die dieses Muster nicht ändert.</translation>
    </message>
    <message>
        <source>Type the numbers of one day and copy it, or select several cells and type.</source>
        <translation>Tippen Sie die Zahlen eines Tages und kopieren Sie ihn, oder markieren Sie mehrere Zellen und tippen Sie.</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week; the contracts give %2.</source>
        <translation>Dieses Muster braucht %1 pro Woche; die Verträge geben %2 her.</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week.</source>
        <translation>Dieses Muster braucht %1 pro Woche.</translation>
    </message>
    <message>
        <source>The demand on holidays</source>
        <translation>Der Bedarf an Feiertagen</translation>
    </message>
    <message>
        <source>&amp;Public holidays</source>
        <translation>&amp;Feiertage</translation>
    </message>
    <message>
        <source>How many people each shift needs. People with a skill or in a post are among them, not on top. Too few is a gap, and no broken rule: for a must, a most or who works with whom, add a rule on the Rules page.</source>
        <translation>Wie viele Personen jeder Dienst braucht. Personen mit Qualifikation oder Posten zählen dazu, nicht obendrauf. Zu wenige sind eine Lücke und kein Regelverstoß: Für ein Muss, ein Maximum oder wer mit wem arbeitet, fügen Sie auf der Seite Regeln eine Regel hinzu.</translation>
    </message>
    <message>
        <source>By the &amp;hour…</source>
        <translation>Nach &amp;Stunden…</translation>
    </message>
    <message>
        <source>Re&amp;move hours</source>
        <translation>Stunden en&amp;tfernen</translation>
    </message>
    <message>
        <source>S&amp;kills and posts…</source>
        <translation>&amp;Qualifikationen und Posten…</translation>
    </message>
    <message>
        <source>Select the lines of the hours to remove first.</source>
        <translation>Wählen Sie zuerst die Zeilen der Stunden, die entfernt werden sollen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ExampleRows</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation>Hält sie ein</translation>
    </message>
    <message>
        <source>Breaks it</source>
        <translation>Bricht sie</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::FromDateBar</name>
    <message>
        <source>from the start</source>
        <translation>von Anfang an</translation>
    </message>
    <message>
        <source>from</source>
        <translation>ab</translation>
    </message>
    <message>
        <source>from a date</source>
        <translation>ab einem Datum</translation>
    </message>
    <message>
        <source>First day of the new terms</source>
        <translation>Erster Tag der neuen Bedingungen</translation>
    </message>
    <message>
        <source>C&amp;hanges by date (%1)…</source>
        <translation>Änderungen nac&amp;h Datum (%1)…</translation>
    </message>
    <message>
        <source>Earlier days keep their terms.</source>
        <translation>Frühere Tage behalten ihre Bedingungen.</translation>
    </message>
    <message>
        <source>For a later change, choose its date before you type.</source>
        <translation>Für eine spätere Änderung wählen Sie vor dem Tippen ihr Datum.</translation>
    </message>
    <message>
        <source>Changes by date</source>
        <translation>Änderungen nach Datum</translation>
    </message>
    <message>
        <source>When a change is removed, the terms before it stay in force until the next one.</source>
        <translation>Wird eine Änderung entfernt, gelten die Bedingungen davor bis zur nächsten weiter.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Was sich ändert</translation>
    </message>
    <message>
        <source>The same terms hold on every date.</source>
        <translation>An jedem Datum gelten dieselben Bedingungen.</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Zeigen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>This reaches back into periods that have rosters.</source>
        <translation>Das reicht in Zeiträume zurück, die Dienstpläne haben.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GalleryDialog</name>
    <message>
        <source>Add a rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Search, such as “nights in a row”</source>
        <translation>Suchen, etwa „Nächte in Folge“</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>Pick the nearest. Next you can change its numbers, shifts and days, and whom it binds.</source>
        <translation>Wählen Sie die ähnlichste. Danach können Sie Zahlen, Dienste und Tage ändern, und für wen sie gilt.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GeneralPage</name>
    <message>
        <source>The workplace, its calendar, and what counts against a roster.</source>
        <translation>Der Betrieb, sein Kalender und was gegen einen Plan spricht.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>Zei&amp;tzone:</translation>
    </message>
    <message>
        <source>Hours and rest follow its clock changes. Type a city to find it.</source>
        <translation>Stunden und Ruhezeiten folgen ihrer Zeitumstellung. Tippen Sie eine Stadt, um sie zu finden.</translation>
    </message>
    <message>
        <source>The &amp;week starts on:</source>
        <translation>Die &amp;Woche beginnt am:</translation>
    </message>
    <message>
        <source>The week&amp;end starts on:</source>
        <translation>Das Woch&amp;enende beginnt am:</translation>
    </message>
    <message>
        <source>&amp;Days in the weekend:</source>
        <translation>Tage &amp;des Wochenendes:</translation>
    </message>
    <message>
        <source>Each person too man&amp;y:</source>
        <translation>&amp;Jede Person zu viel:</translation>
    </message>
    <message>
        <source>Rosters on offer</source>
        <translation>Angebotene Pläne</translation>
    </message>
    <message>
        <source>Rosters that cover far less than the best one are left out.</source>
        <translation>Pläne, die viel schlechter besetzt sind als der beste, entfallen.</translation>
    </message>
    <message>
        <source>Most co&amp;verage to give up:</source>
        <translation>Höchster &amp;Verzicht auf Besetzung:</translation>
    </message>
    <message>
        <source> percentage points</source>
        <translation> Prozentpunkte</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>Zeit&amp;räume:</translation>
    </message>
    <message>
        <source>Periods that have a roster stay as they are.</source>
        <translation>Zeiträume mit einem Dienstplan bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Drawbacks of a roster, in points</source>
        <translation>Nachteile eines Dienstplans, in Punkten</translation>
    </message>
    <message>
        <source>The suggested roster has the fewest. Each further person missing counts more, above all one who leaves a colleague alone or the shift empty. Broken rules and refused wishes add their own points.</source>
        <translation>Der vorgeschlagene Dienstplan hat die wenigsten. Jede weitere fehlende Person zählt mehr, vor allem wenn jemand allein oder der Dienst leer bleibt. Gebrochene Regeln und abgelehnte Wünsche kommen hinzu.</translation>
    </message>
    <message>
        <source>The first person &amp;missing on a shift:</source>
        <translation>Die erste &amp;fehlende Person in einem Dienst:</translation>
    </message>
    <message>
        <source>Plan may staff a shift that has no demand</source>
        <translation>Ein Dienst ohne Bedarf darf besetzt werden</translation>
    </message>
    <message>
        <source>Score as a demand table: an empty shift is no worse than any other gap</source>
        <translation>Wie eine Bedarfstabelle werten: Ein leerer Dienst wiegt nicht mehr als andere Lücken</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HolidaysTab</name>
    <message>
        <source>Public holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>There are no public holidays yet.
Add them above, or import a calendar from the File menu.</source>
        <translation>Es gibt noch keine Feiertage.
Fügen Sie sie oben hinzu, oder importieren Sie einen Kalender im Menü Datei.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Name of the holiday</source>
        <translation>Name des Feiertags</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Work on holidays is shared out, like nights and weekends. Their demand is the last column of the weekly pattern.</source>
        <translation>Arbeit an Feiertagen wird verteilt wie Nächte und Wochenenden. Ihr Bedarf steht in der letzten Spalte des Wochenmusters.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d. MMM yyyy</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HoursDialog</name>
    <message>
        <source>Demand by the hour</source>
        <translation>Bedarf nach Stunden</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Jede Stunde</translation>
    </message>
    <message>
        <source>Each half hour</source>
        <translation>Jede halbe Stunde</translation>
    </message>
    <message>
        <source>Every two hours</source>
        <translation>Alle zwei Stunden</translation>
    </message>
    <message>
        <source>The whole time</source>
        <translation>Die ganze Zeit</translation>
    </message>
    <message>
        <source>Say how many people must be there at each time, and Plan chooses the mix of shifts. The shifts then need no numbers of their own.</source>
        <translation>Geben Sie an, wie viele Personen zu jeder Zeit da sein müssen; die Planung wählt die Dienste. Diese brauchen dann keine eigenen Zahlen.</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Von:</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Bis:</translation>
    </message>
    <message>
        <source>A &amp;line for:</source>
        <translation>Eine &amp;Zeile für:</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PeoplePage</name>
    <message>
        <source>%1: hours</source>
        <translation>%1: Stunden</translation>
    </message>
    <message>
        <source>%1: wishes</source>
        <translation>%1: Wünsche</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Who has this skill.</source>
        <translation>Wer diese Qualifikation hat.</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>Wishes that hold on every day, such as no nights.</source>
        <translation>Wünsche, die jeden Tag gelten, etwa keine Nächte.</translation>
    </message>
    <message>
        <source>Own rules</source>
        <translation>Eigene Regeln</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who was always here.</source>
        <translation>Der Beschäftigung. Leer für jemanden, der schon immer da war.</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who stays.</source>
        <translation>Der Beschäftigung. Leer für jemanden, der bleibt.</translation>
    </message>
    <message>
        <source>How much demand the person covers: 1 is usual, 0.5 is half.</source>
        <translation>Wie viel Bedarf die Person deckt: 1 ist üblich, 0,5 die Hälfte.</translation>
    </message>
    <message numerus="yes">
        <source>Staff: %n</source>
        <translation>
            <numerusform>Personal: %n</numerusform>
            <numerusform>Personal: %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type hours as “37.5/w” for a week or “160/m” for a month. To change several people at once, select their cells and type. You can paste rows from a spreadsheet.</source>
        <translation>Tippen Sie Stunden als „37,5/w“ für eine Woche oder „160/m“ für einen Monat. Um mehrere Personen zugleich zu ändern, markieren Sie ihre Zellen und tippen. Sie können Zeilen aus einer Tabelle einfügen.</translation>
    </message>
    <message>
        <source>These terms apply</source>
        <translation>Diese Angaben gelten</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Nobody works here yet.
Type a name above and press Enter, or press “Add several” to paste a list or add many equal people.</source>
        <translation>Hier arbeitet noch niemand.
Tippen Sie oben einen Namen und drücken Sie Eingabe, oder fügen Sie mit „Mehrere“ eine Liste oder viele gleiche Personen hinzu.</translation>
    </message>
    <message>
        <source>Name of a new person</source>
        <translation>Name einer neuen Person</translation>
    </message>
    <message>
        <source>Type a name, press Enter</source>
        <translation>Name tippen, dann Eingabe</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Add se&amp;veral…</source>
        <translation>&amp;Mehrere…</translation>
    </message>
    <message>
        <source>&amp;Skills, teams…</source>
        <translation>&amp;Qualifikationen…</translation>
    </message>
    <message>
        <source>Ava&amp;ilability…</source>
        <translation>&amp;Verfügbarkeit…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>&amp;Wünsche…</translation>
    </message>
    <message>
        <source>Own ru&amp;les…</source>
        <translation>Eigene Rege&amp;ln…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Columns to show</source>
        <translation>Angezeigte Spalten</translation>
    </message>
    <message>
        <source>Hours and shifts</source>
        <translation>Stunden und Dienste</translation>
    </message>
    <message>
        <source>Leave, balance and employment</source>
        <translation>Urlaub, Saldo und Beschäftigung</translation>
    </message>
    <message>
        <source>%1: availability</source>
        <translation>%1: Verfügbarkeit</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Vertragsstunden</translation>
    </message>
    <message>
        <source>The hours that are due. Plan keeps the balance against them near zero.</source>
        <translation>Das Soll. Die Planung hält den Saldo dagegen nahe null.</translation>
    </message>
    <message>
        <source>The fewest hours, for the same week or month, over a period. Leave empty for no limit.</source>
        <translation>Die wenigsten Stunden, für dieselbe Woche oder denselben Monat, über einen Zeitraum. Leer heißt ohne Grenze.</translation>
    </message>
    <message>
        <source>The most hours, for the same week or month, over a period. They allow overtime up to there.</source>
        <translation>Die meisten Stunden, für dieselbe Woche oder denselben Monat, über einen Zeitraum. Bis dahin ist Mehrarbeit erlaubt.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>The shifts that the person works.</source>
        <translation>Die Dienste, die die Person arbeitet.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>When the person is available, in every period.</source>
        <translation>Wann die Person verfügbar ist, in jedem Zeitraum.</translation>
    </message>
    <message>
        <source>Agency</source>
        <translation>Aushilfe</translation>
    </message>
    <message>
        <source>Agency or bank staff: called only for gaps, and without a share of the work.</source>
        <translation>Leih- oder Aushilfskräfte: nur für Lücken gerufen, und ohne Anteil an der Arbeit.</translation>
    </message>
    <message>
        <source>Rules for this person alone, or with a number of their own.</source>
        <translation>Regeln nur für diese Person, oder mit einer eigenen Zahl.</translation>
    </message>
    <message>
        <source>Leave a year</source>
        <translation>Urlaub im Jahr</translation>
    </message>
    <message>
        <source>In days, such as “25”, or in hours, such as “187.5 h”.</source>
        <translation>In Tagen, etwa „25“, oder in Stunden, etwa „187,5 h“.</translation>
    </message>
    <message>
        <source>Usual days</source>
        <translation>Übliche Tage</translation>
    </message>
    <message>
        <source>The hours fall due evenly on these weekdays, and a day of leave credits its part. They say how hours are counted, not when someone works.</source>
        <translation>Das Soll verteilt sich gleich auf diese Wochentage, und ein Urlaubstag schreibt seinen Teil gut. Sie sagen, wie Stunden gezählt werden, nicht wann jemand arbeitet.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Mehrarbeit</translation>
    </message>
    <message>
        <source>How far Plan may go past the hours due in a period: a number of hours, “one shift” or “any”.</source>
        <translation>Wie weit die Planung in einem Zeitraum über das Soll gehen darf: eine Zahl von Stunden, „ein Dienst“ oder „beliebig“.</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Anfangssaldo</translation>
    </message>
    <message>
        <source>Hours over before the first period, or under with a minus.</source>
        <translation>Plusstunden vor dem ersten Zeitraum, oder Minusstunden mit einem Minus.</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Ausgezahlt</translation>
    </message>
    <message>
        <source>Hours taken off the balance in %1.</source>
        <translation>Stunden, die in %1 vom Saldo abgehen.</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Zählt als</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PresetChooser</name>
    <message>
        <source>Preset of rules</source>
        <translation>Regelvorlage</translation>
    </message>
    <message>
        <source>What the preset sets</source>
        <translation>Was die Vorlage festlegt</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RuleDialog</name>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Who:</source>
        <translation>Für wen:</translation>
    </message>
    <message>
        <source>&amp;Numbers by person…</source>
        <translation>&amp;Zahlen je Person…</translation>
    </message>
    <message>
        <source>Importance:</source>
        <translation>Wichtigkeit:</translation>
    </message>
    <message>
        <source>What it means</source>
        <translation>Was sie bedeutet</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Für wen</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>A weight of</source>
        <translation>Ein Gewicht von</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>For comparing weights: each person missing on a shift weighs %1.</source>
        <translation>Zum Vergleich der Gewichte: Jede fehlende Person im Dienst wiegt %1.</translation>
    </message>
    <message>
        <source>Your own name for it</source>
        <translation>Ihr eigener Name dafür</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Optional:</source>
        <translation>Wahlweise:</translation>
    </message>
    <message>
        <source>For %1: %2</source>
        <translation>Für %1: %2</translation>
    </message>
    <message>
        <source>There is no roster yet to try it on.</source>
        <translation>Es gibt noch keinen Dienstplan, um sie zu erproben.</translation>
    </message>
    <message>
        <source>The roster of %1 keeps it.</source>
        <translation>Der Dienstplan für %1 hält sie ein.</translation>
    </message>
    <message>
        <source>Breaches in the roster of %1: %2. People concerned: %3.</source>
        <translation>Verstöße im Dienstplan für %1: %2. Betroffene Personen: %3.</translation>
    </message>
    <message>
        <source>The &amp;further it is broken, the worse</source>
        <translation>Je &amp;weiter gebrochen, desto schlechter</translation>
    </message>
    <message>
        <source>Plan may then give someone both, and you can type them with a plus sign. Their hours add up, and no rest is asked for between the two.</source>
        <translation>Die Planung darf dann jemandem beide geben, und Sie können sie mit einem Pluszeichen eingeben. Ihre Stunden werden addiert; zwischen beiden wird keine Ruhezeit verlangt.</translation>
    </message>
    <message>
        <source>A roster that breaks it is not valid. If none can keep it, Plan breaks it as little as possible and says where.</source>
        <translation>Ein Dienstplan, der sie verletzt, ist ungültig. Kann keiner sie einhalten, verletzt die Planung sie so wenig wie möglich und sagt, wo.</translation>
    </message>
    <message>
        <source>Too few people count as a gap in the cover, as they do for the demand.</source>
        <translation>Zu wenige Personen zählen als Lücke in der Besetzung, wie beim Bedarf.</translation>
    </message>
    <message>
        <source>Plan keeps it where it can, and lists where it could not.</source>
        <translation>Die Planung hält sie ein, wo es geht, und nennt die übrigen Stellen.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>Wessen Regeln</translation>
    </message>
    <message>
        <source>Rules &amp;for:</source>
        <translation>Regeln &amp;für:</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message numerus="yes">
        <source>%n selected people</source>
        <translation>
            <numerusform>%n markierte Person</numerusform>
            <numerusform>%n markierte Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Start from a preset</source>
        <translation>Mit einer Vorlage beginnen</translation>
    </message>
    <message>
        <source>&amp;Replace the rules</source>
        <translation>&amp;Regeln ersetzen</translation>
    </message>
    <message>
        <source>A must is always kept, even if a shift stays short. The other rules are soft: they give way where they have to, the least important first. Double-click a rule to change it.</source>
        <translation>Ein Muss wird immer eingehalten, auch wenn ein Dienst unterbesetzt bleibt. Die anderen Regeln sind weich: Sie geben nach, wo es sein muss, die unwichtigsten zuerst. Ein Doppelklick ändert eine Regel.</translation>
    </message>
    <message>
        <source>Changes apply</source>
        <translation>Änderungen gelten</translation>
    </message>
    <message>
        <source>Start from a &amp;preset…</source>
        <translation>Aus &amp;Vorlage…</translation>
    </message>
    <message>
        <source>There are no rules yet.
Press “Add a rule” to choose one.</source>
        <translation>Es gibt noch keine Regeln.
Drücken Sie „Regel hinzufügen“, um eine zu wählen.</translation>
    </message>
    <message>
        <source>&amp;Add a rule…</source>
        <translation>Regel &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>Cop&amp;y…</source>
        <translation>&amp;Kopieren…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>&amp;Sets…</source>
        <translation>&amp;Gruppen…</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Für wen</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>It replaces the rules for everyone. Those for a group or a person stay.</source>
        <translation>Sie ersetzt die Regeln für alle. Die für eine Gruppe oder Person bleiben.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SentenceEditor</name>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Was gezählt wird</translation>
    </message>
    <message>
        <source>One day more</source>
        <translation>Ein Tag mehr</translation>
    </message>
    <message>
        <source>One day less</source>
        <translation>Ein Tag weniger</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Over what time</source>
        <translation>Über welche Zeit</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>Art der Grenze</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d. MMM yyyy</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Where they are counted</source>
        <translation>Wo gezählt wird</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SeveralDialog</name>
    <message>
        <source>several, or all but…</source>
        <translation>mehrere, oder alle außer…</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>Mehrere wählen</translation>
    </message>
    <message>
        <source>With semicolons between them</source>
        <translation>Mit Semikolon dazwischen</translation>
    </message>
    <message>
        <source>Optional, to use it in other rules</source>
        <translation>Wahlweise, für andere Regeln</translation>
    </message>
    <message>
        <source>More &amp;dates:</source>
        <translation>Weitere &amp;Daten:</translation>
    </message>
    <message>
        <source>Keep as a set &amp;named:</source>
        <translation>Als Gruppe merken, &amp;Name:</translation>
    </message>
    <message>
        <source>All &amp;but those ticked</source>
        <translation>Alle &amp;außer den angekreuzten</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SheetModel</name>
    <message>
        <source>%1, %2: %3</source>
        <comment>row, column: cause</comment>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>What you pasted runs past the edge of the table, so nothing was changed.</source>
        <translation>Das Eingefügte reicht über den Rand der Tabelle, daher wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SheetView</name>
    <message>
        <source>&amp;Done</source>
        <translation>&amp;Fertig</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ShiftsPage</name>
    <message>
        <source>The kinds of shift that people work. Select a cell and type. A shift that ends at or before its start runs into the next day.</source>
        <translation>Die Dienste, die gearbeitet werden. Markieren Sie eine Zelle und tippen Sie. Ein Dienst, der zu oder vor seiner Anfangszeit endet, reicht in den nächsten Tag.</translation>
    </message>
    <message>
        <source>Times and breaks apply</source>
        <translation>Zeiten und Pausen gelten</translation>
    </message>
    <message>
        <source>%1: times</source>
        <translation>%1: Zeiten</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>There are no shifts yet.
Press “Add a shift”, then give it a code and its times.</source>
        <translation>Es gibt noch keine Dienste.
Drücken Sie „Dienst hinzufügen“, und geben Sie ihm ein Kürzel und seine Zeiten.</translation>
    </message>
    <message>
        <source>&amp;Add a shift</source>
        <translation>&amp;Dienst hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>S</source>
        <comment>code of a new shift</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>Shift %1</source>
        <translation>Dienst %1</translation>
    </message>
    <message>
        <source>“%1” is not a colour such as #56b4e9.</source>
        <translation>„%1“ ist keine Farbe wie #56b4e9.</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>%1 next day</source>
        <translation>%1 am Folgetag</translation>
    </message>
    <message>
        <source>none</source>
        <comment>break</comment>
        <translation>keine</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>What you type and see in the roster. One or two letters fit best.</source>
        <translation>Was Sie im Plan tippen und sehen. Ein oder zwei Buchstaben passen am besten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Unpaid break</source>
        <translation>Unbezahlte Pause</translation>
    </message>
    <message>
        <source>In minutes.</source>
        <translation>In Minuten.</translation>
    </message>
    <message>
        <source>Paid hours</source>
        <translation>Bezahlte Stunden</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Counts as a night in the rules, and when nights are shared out.</source>
        <translation>Zählt in den Regeln und bei der Verteilung als Nacht.</translation>
    </message>
    <message>
        <source>For a duty such as training: it counts as work, meets no demand, and is planned only where you pin it.</source>
        <translation>Für Tätigkeiten wie Fortbildung: zählt als Arbeit, deckt keinen Bedarf und wird nur geplant, wo Sie sie fixieren.</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>Sonderdienst</translation>
    </message>
    <message>
        <source>For a split shift, a double shift or a call after a shift, add the rule “two shifts on one date” on the Rules page.</source>
        <translation>Für geteilte Dienste, Doppeldienste oder Rufdienst nach einem Dienst fügen Sie auf der Seite Regeln „zwei Dienste an einem Tag“ hinzu.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>counts as rest</source>
        <translation>zählt als Ruhe</translation>
    </message>
    <message>
        <source>counts as work</source>
        <translation>zählt als Arbeit</translation>
    </message>
    <message>
        <source>From start to end, less the break. For a call, type the hours that it counts.</source>
        <translation>Von Beginn bis Ende, abzüglich der Pause. Geben Sie bei einem Rufdienst die Stunden ein, die er zählt.</translation>
    </message>
    <message>
        <source>On call</source>
        <translation>Rufdienst</translation>
    </message>
    <message>
        <source>A call from home has its own paid hours. Choose what the rules on rest between shifts make of it.</source>
        <translation>Ein Rufdienst von zu Hause hat eigene bezahlte Stunden. Wählen Sie, wie ihn die Regeln zur Ruhezeit zwischen Diensten werten.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SkillsDialog</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Skill %1</source>
        <translation>Qualifikation %1</translation>
    </message>
    <message>
        <source>There are no skills yet.
Press “Add a skill” for one such as Senior.</source>
        <translation>Es gibt noch keine Qualifikationen.
Drücken Sie „Qualifikation hinzufügen“, etwa für Erfahren.</translation>
    </message>
    <message>
        <source>&amp;Add a skill</source>
        <translation>Qu&amp;alifikation hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Shown in demand</source>
        <translation>Im Bedarf gezeigt</translation>
    </message>
    <message>
        <source>The demand has a minimum for it. Clear that first.</source>
        <translation>Der Bedarf hat ein Minimum dafür. Löschen Sie das zuerst.</translation>
    </message>
    <message>
        <source>A post</source>
        <translation>Ein Posten</translation>
    </message>
    <message>
        <source>Each post takes a person of their own, and Plan says who fills which.</source>
        <translation>Jeder Posten braucht eine eigene Person, und die Planung sagt, wer welchen besetzt.</translation>
    </message>
    <message>
        <source>Skills, teams and posts</source>
        <translation>Qualifikationen, Teams und Posten</translation>
    </message>
    <message>
        <source>Each becomes a column to tick for each person. A rule can bind its people, and demand can ask for a minimum of them. One person counts for all their skills at once, but fills only one post.</source>
        <translation>Jede wird zu einer Spalte zum Ankreuzen für jede Person. Eine Regel kann für ihre Personen gelten, und der Bedarf kann ein Minimum verlangen. Eine Person zählt für alle ihre Qualifikationen zugleich, besetzt aber nur einen Posten.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::WishesDialog</name>
    <message>
        <source>No wish</source>
        <translation>Kein Wunsch</translation>
    </message>
    <message>
        <source>Avoids</source>
        <translation>Meidet</translation>
    </message>
    <message>
        <source>Prefers</source>
        <translation>Bevorzugt</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Wunsch</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Any work</source>
        <translation>Jede Arbeit</translation>
    </message>
    <message>
        <source>Wishes of %1</source>
        <translation>Wünsche von %1</translation>
    </message>
    <message numerus="yes">
        <source>Wishes of %n people</source>
        <translation>
            <numerusform>Wünsche von %n Person</numerusform>
            <numerusform>Wünsche von %n Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>These wishes hold on every day; a higher weight counts for more. A wish may be refused. For “never”, use Availability.</source>
        <translation>Diese Wünsche gelten an jedem Tag; ein höheres Gewicht zählt mehr. Ein Wunsch kann abgelehnt werden. Für „nie“ nutzen Sie die Verfügbarkeit.</translation>
    </message>
</context>
<context>
    <name>rules</name>
    <message>
        <source>%1 works on %2 but is absent: %3.</source>
        <translation>%1 arbeitet am %2, ist aber abwesend: %3.</translation>
    </message>
    <message>
        <source>%1 works on %2 but is unavailable.</source>
        <translation>%1 arbeitet am %2, ist aber nicht verfügbar.</translation>
    </message>
    <message>
        <source>%1 works on %2, when the workplace is closed.</source>
        <translation>%1 arbeitet am %2, wenn der Betrieb geschlossen ist.</translation>
    </message>
    <message>
        <source>%1 works on %2 but is not employed then.</source>
        <translation>%1 arbeitet am %2, ist dann aber nicht beschäftigt.</translation>
    </message>
    <message>
        <source>%3 on %1</source>
        <translation>%3 am %1</translation>
    </message>
    <message>
        <source>unavailable on %1</source>
        <translation>nicht verfügbar am %1</translation>
    </message>
    <message>
        <source>closed on %1</source>
        <translation>geschlossen am %1</translation>
    </message>
    <message>
        <source>not employed on %1</source>
        <translation>nicht beschäftigt am %1</translation>
    </message>
    <message>
        <source>%3 from %1 to %2</source>
        <translation>%3 von %1 bis %2</translation>
    </message>
    <message>
        <source>unavailable from %1 to %2</source>
        <translation>nicht verfügbar von %1 bis %2</translation>
    </message>
    <message>
        <source>closed from %1 to %2</source>
        <translation>geschlossen von %1 bis %2</translation>
    </message>
    <message>
        <source>not employed from %1 to %2</source>
        <translation>nicht beschäftigt von %1 bis %2</translation>
    </message>
    <message>
        <source>shifts that may not follow each other</source>
        <translation>Dienste, die nicht aufeinander folgen dürfen</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then %4 on %5.</source>
        <translation>%1 hat %2 am %3 und dann %4 am %5.</translation>
    </message>
    <message>
        <source>a fair share of hours: %1</source>
        <translation>ein fairer Anteil an Stunden: %1</translation>
    </message>
    <message>
        <source>a fair share of nights: %1</source>
        <translation>ein fairer Anteil an Nächten: %1</translation>
    </message>
    <message>
        <source>a fair share of weekends: %1</source>
        <translation>ein fairer Anteil an Wochenenden: %1</translation>
    </message>
    <message>
        <source>%1 works %2; their fair share is %3.</source>
        <translation>%1 arbeitet %2; der faire Anteil ist %3.</translation>
    </message>
    <message>
        <source>Nights of %1: %2; their fair share is %3.</source>
        <translation>Nächte von %1: %2; der faire Anteil ist %3.</translation>
    </message>
    <message>
        <source>Weekends of %1: %2; their fair share is %3.</source>
        <translation>Wochenenden von %1: %2; der faire Anteil ist %3.</translation>
    </message>
    <message>
        <source>at least %1 of work in a row</source>
        <translation>mindestens %1 Arbeit in Folge</translation>
    </message>
    <message>
        <source>at least %1 off in a row</source>
        <translation>mindestens %1 frei in Folge</translation>
    </message>
    <message>
        <source>%1 works only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 arbeitet ab %3 nur %2; das Minimum in Folge ist %4.</translation>
    </message>
    <message>
        <source>%1 has only %2 off from %3; the fewest in a row is %4.</source>
        <translation>%1 hat ab %3 nur %2 frei; das Minimum in Folge ist %4.</translation>
    </message>
    <message>
        <source>at most %1 in a week</source>
        <translation>höchstens %1 pro Woche</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the most is %4.</source>
        <translation>%1 arbeitet %2 in der Woche ab %3; das Maximum ist %4.</translation>
    </message>
    <message>
        <source>nights in a row: at most %1</source>
        <translation>Nächte in Folge: höchstens %1</translation>
    </message>
    <message>
        <source>at most %1 of work in a row</source>
        <translation>höchstens %1 Arbeit in Folge</translation>
    </message>
    <message>
        <source>%1 works %2 nights in a row from %3 to %4; the most is %5.</source>
        <translation>%1 arbeitet von %3 bis %4 %2 Nächte in Folge; das Maximum ist %5.</translation>
    </message>
    <message>
        <source>%1 works %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 arbeitet von %3 bis %4 %2 Tage in Folge; das Maximum ist %5.</translation>
    </message>
    <message>
        <source>%1 works too many weekends: %2, and the most is %3.</source>
        <translation>%1 arbeitet zu viele Wochenenden: %2, das Maximum ist %3.</translation>
    </message>
    <message>
        <source>one shift a day</source>
        <translation>ein Dienst pro Tag</translation>
    </message>
    <message>
        <source>%1 has two shifts on %2: %3 and %4.</source>
        <translation>%1 hat am %2 zwei Dienste: %3 und %4.</translation>
    </message>
    <message>
        <source>day off pinned on %1</source>
        <translation>frei fixiert am %1</translation>
    </message>
    <message>
        <source>%1 pinned on %2</source>
        <translation>%1 fixiert am %2</translation>
    </message>
    <message>
        <source>%1 works on %2, which is pinned as a day off.</source>
        <translation>%1 arbeitet am %2, der als frei fixiert ist.</translation>
    </message>
    <message>
        <source>%1 does not work the %3 shift that is pinned on %2.</source>
        <translation>%1 hat nicht den Dienst %3, der am %2 fixiert ist.</translation>
    </message>
    <message>
        <source>at least %1 off after nights</source>
        <translation>mindestens %1 frei nach Nächten</translation>
    </message>
    <message>
        <source>%1 has %2 off after the night on %3; the fewest is %4.</source>
        <translation>%1 hat nach der Nacht am %3 %2 frei; das Minimum ist %4.</translation>
    </message>
    <message>
        <source>at least %1 of rest between shifts</source>
        <translation>mindestens %1 Ruhezeit zwischen Diensten</translation>
    </message>
    <message>
        <source>%1 rests %2 of %3 between %4 on %5 and %6 on %7.</source>
        <translation>%1 ruht %2 von %3 zwischen %4 am %5 und %6 am %7.</translation>
    </message>
    <message>
        <source>%1 has too many %2 shifts: %3, and the most is %4.</source>
        <translation>%1 hat zu oft %2: %3, das Maximum ist %4.</translation>
    </message>
    <message>
        <source>weekends in a row: at most %1</source>
        <translation>Wochenenden in Folge: höchstens %1</translation>
    </message>
    <message>
        <source>%1 works %2 weekends in a row up to %3; the most is %4.</source>
        <translation>%1 arbeitet bis %3 %2 Wochenenden in Folge; das Maximum ist %4.</translation>
    </message>
    <message>
        <source>%1 of unbroken rest in each week</source>
        <translation>%1 ununterbrochene Ruhezeit in jeder Woche</translation>
    </message>
    <message>
        <source>The longest rest of %1 in the week from %2 is %3 of %4.</source>
        <translation>Die längste Ruhezeit von %1 in der Woche ab %2 ist %3 von %4.</translation>
    </message>
    <message>
        <source>whole weekends</source>
        <translation>ganze Wochenenden</translation>
    </message>
    <message>
        <source>%1 has a split weekend: at work on %2, off on %3.</source>
        <translation>%1 hat ein geteiltes Wochenende: Dienst am %2, frei am %3.</translation>
    </message>
    <message>
        <source>a wish for the %3 shift from %1 to %2</source>
        <translation>ein Wunsch nach %3 von %1 bis %2</translation>
    </message>
    <message>
        <source>a wish against the %3 shift from %1 to %2</source>
        <translation>ein Wunsch gegen %3 von %1 bis %2</translation>
    </message>
    <message>
        <source>a wish to work from %1 to %2</source>
        <translation>ein Wunsch, von %1 bis %2 zu arbeiten</translation>
    </message>
    <message>
        <source>a wish to be off from %1 to %2</source>
        <translation>ein Wunsch, von %1 bis %2 frei zu haben</translation>
    </message>
    <message>
        <source>%1 wished for the %3 shift on %2.</source>
        <translation>%1 wünschte sich %3 am %2.</translation>
    </message>
    <message>
        <source>%1 wished to avoid the %3 shift on %2.</source>
        <translation>%1 wollte %3 am %2 meiden.</translation>
    </message>
    <message>
        <source>%1 wished to work on %2.</source>
        <translation>%1 wollte am %2 arbeiten.</translation>
    </message>
    <message>
        <source>%1 wished to be off on %2.</source>
        <translation>%1 wollte am %2 frei haben.</translation>
    </message>
    <message>
        <source>only their own shifts</source>
        <translation>nur die eigenen Dienste</translation>
    </message>
    <message>
        <source>only when they are available</source>
        <translation>nur wenn verfügbar</translation>
    </message>
    <message>
        <source>called only for gaps</source>
        <translation>nur für Lücken gerufen</translation>
    </message>
    <message>
        <source>no shift without demand</source>
        <translation>kein Dienst ohne Bedarf</translation>
    </message>
    <message>
        <source>their rotation</source>
        <translation>der eigene Rahmenplan</translation>
    </message>
    <message>
        <source>free weekends around leave</source>
        <translation>freie Wochenenden um den Urlaub</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which is not one of their shifts.</source>
        <translation>%1 hat am %2 %3, was keiner der eigenen Dienste ist.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, at a time when they are not available.</source>
        <translation>%1 hat am %2 %3, ist dann aber nicht verfügbar.</translation>
    </message>
    <message>
        <source>%1 is called in for %3 on %2.</source>
        <translation>%1 wird am %2 für %3 gerufen.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which needs nobody.</source>
        <translation>%1 hat am %2 %3, wo niemand gebraucht wird.</translation>
    </message>
    <message>
        <source>%1 is out of their rotation on %2.</source>
        <translation>%1 weicht am %2 vom Rahmenplan ab.</translation>
    </message>
    <message>
        <source>%1 works on %2, at a weekend beside their leave.</source>
        <translation>%1 arbeitet am %2, an einem Wochenende neben dem Urlaub.</translation>
    </message>
    <message>
        <source>never %1</source>
        <translation>nie %1</translation>
    </message>
    <message>
        <source>%1 has the sequence “%2” from %3.</source>
        <translation>%1 hat ab %3 die Folge „%2“.</translation>
    </message>
    <message>
        <source>the same shift through a block</source>
        <translation>derselbe Dienst in einem Block</translation>
    </message>
    <message>
        <source>%1 is off on %3 and then works %4 on %5.</source>
        <translation>%1 hat am %3 frei und dann am %5 %4.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then is off on %5.</source>
        <translation>%1 hat am %3 %2 und dann am %5 frei.</translation>
    </message>
    <message>
        <source>%1 shifts in the period: at most %2</source>
        <translation>Dienste %1 im Zeitraum: höchstens %2</translation>
    </message>
    <message>
        <source>weekends in the period: at most %1</source>
        <translation>Wochenenden im Zeitraum: höchstens %1</translation>
    </message>
    <message>
        <source>%1: at least %2</source>
        <translation>%1: mindestens %2</translation>
    </message>
    <message>
        <source>%1: at most %3</source>
        <translation>%1: höchstens %3</translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1: von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5 a week on average, and the most is %6.</source>
        <translation>%1 hat von %3 bis %4 zu viele %2: im Schnitt %5 pro Woche; das Maximum ist %6.</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5 a week on average, and the least is %6.</source>
        <translation>%1 hat von %3 bis %4 zu wenige %2: im Schnitt %5 pro Woche; das Minimum ist %6.</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5, and the most is %6.</source>
        <translation>%1 hat von %3 bis %4 zu viele %2: %5; das Maximum ist %6.</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5, and the least is %6.</source>
        <translation>%1 hat von %3 bis %4 zu wenige %2: %5; das Minimum ist %6.</translation>
    </message>
    <message>
        <source>a fair share of holidays: %1</source>
        <translation>ein fairer Anteil an Feiertagen: %1</translation>
    </message>
    <message>
        <source>a fair share of %2: %1</source>
        <translation>ein fairer Anteil (%2): %1</translation>
    </message>
    <message>
        <source>Holidays of %1: %2; their fair share is %3.</source>
        <translation>Feiertage von %1: %2; der faire Anteil ist %3.</translation>
    </message>
    <message>
        <source>%1, %4: %2; their fair share is %3.</source>
        <translation>%1, %4: %2; der faire Anteil ist %3.</translation>
    </message>
    <message>
        <source>at least %1 in the period</source>
        <translation>mindestens %1 im Zeitraum</translation>
    </message>
    <message>
        <source>at most %1 in the period</source>
        <translation>höchstens %1 im Zeitraum</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the least is %3.</source>
        <translation>%1 hat im Zeitraum %2; das Minimum ist %3.</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the most is %3.</source>
        <translation>%1 hat im Zeitraum %2; das Maximum ist %3.</translation>
    </message>
    <message>
        <source>%1: at most %2 in a row</source>
        <translation>%1: höchstens %2 in Folge</translation>
    </message>
    <message>
        <source>%1 is off for %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 hat von %3 bis %4 %2 Tage in Folge frei; das Maximum ist %5.</translation>
    </message>
    <message>
        <source>%1 has %6 on %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 hat von %3 bis %4 an %2 Tagen in Folge %6; das Maximum ist %5.</translation>
    </message>
    <message>
        <source>at least %1 off after %2</source>
        <translation>mindestens %1 frei nach %2</translation>
    </message>
    <message>
        <source>%1 has %2 off after %5 on %3; the least is %4.</source>
        <translation>%1 hat nach %5 am %3 %2 frei; das Minimum ist %4.</translation>
    </message>
    <message>
        <source>no shifts that overlap</source>
        <translation>keine Dienste, die sich überschneiden</translation>
    </message>
    <message>
        <source>%1 starts %6 on %7 before %4 on %5 has ended.</source>
        <translation>%1 beginnt %6 am %7, bevor %4 vom %5 geendet hat.</translation>
    </message>
    <message>
        <source>no shift that runs into %1</source>
        <translation>kein Dienst, der in den %1 reicht</translation>
    </message>
    <message>
        <source>The %2 shift of %1 on %3 runs into %4, when they cannot work.</source>
        <translation>Der Dienst %2 von %1 am %3 reicht in den %4, an dem die Person nicht arbeiten kann.</translation>
    </message>
    <message>
        <source>the same weekdays every week</source>
        <translation>jede Woche dieselben Wochentage</translation>
    </message>
    <message>
        <source>%1 works on %2 but not on %3.</source>
        <translation>%1 arbeitet am %2, aber nicht am %3.</translation>
    </message>
    <message>
        <source>%2: at least %1 in a row</source>
        <translation>%2: mindestens %1 in Folge</translation>
    </message>
    <message>
        <source>%1 has %5 for only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 hat ab %3 nur %2 %5; das Minimum in Folge ist %4.</translation>
    </message>
    <message>
        <source>%1: at least %2 apart</source>
        <translation>%1: mindestens %2 Abstand</translation>
    </message>
    <message>
        <source>%1 has %2 on %3 and again on %4; they must be %5 apart.</source>
        <translation>%1 hat %2 am %3 und wieder am %4; der Abstand muss %5 sein.</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>immer %1</translation>
    </message>
    <message>
        <source>%1 does not have the sequence “%2” from %3.</source>
        <translation>%1 hat ab %3 nicht die Folge „%2“.</translation>
    </message>
    <message>
        <source>a week near the contract&apos;s %1</source>
        <translation>eine Woche nah an den %1 des Vertrags</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the contract asks for %4.</source>
        <translation>%1 arbeitet in der Woche ab %3 %2; der Vertrag verlangt %4.</translation>
    </message>
    <message>
        <source>only posts that they hold</source>
        <translation>nur Posten, für die die Person befähigt ist</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, but does not hold that post.</source>
        <translation>%1 hat am %2 %3, ist für diesen Posten aber nicht befähigt.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, and no rule lets those share a date.</source>
        <translation>%1 hat am %2 %3, und keine Regel erlaubt beide an einem Tag.</translation>
    </message>
    <message>
        <source>%1 on %2 has too many of %3: %4, beside %6 of %5.</source>
        <translation>%1 am %2 hat zu viele aus %3: %4, neben %6 aus %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has too few of %3: %4, beside %6 of %5.</source>
        <translation>%1 am %2 hat zu wenige aus %3: %4, neben %6 aus %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the most is %4: %5.</source>
        <translation>%1 am %2 hat %3, erlaubt sind höchstens %4: %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the least is %4.</source>
        <translation>%1 am %2 hat %3, verlangt sind mindestens %4.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %7; the most of %4 is %6.</source>
        <translation>%1 arbeitet am %3 %2 mit %7; aus %4 sind höchstens %6 erlaubt.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %5 of %4; the least is %6.</source>
        <translation>%1 arbeitet am %3 %2 mit %5 aus %4; verlangt sind mindestens %6.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 without %4.</source>
        <translation>%1 arbeitet am %3 %2 ohne %4.</translation>
    </message>
</context>
<context>
    <name>search</name>
    <message>
        <source>The shifts on %1 need %2 together, and only %3 can work: %4 short.</source>
        <translation>Die Dienste am %1 brauchen zusammen %2, und nur %3 können arbeiten: %4 zu wenig.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3 with the skill %6, and only %4 can work it: %5 short.</source>
        <translation>%1 am %2 braucht %3 mit der Qualifikation %6, und nur %4 können den Dienst übernehmen: %5 zu wenig.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and only %4 can work it: %5 short.</source>
        <translation>%1 am %2 braucht %3, und nur %4 können den Dienst übernehmen: %5 zu wenig.</translation>
    </message>
    <message>
        <source>The published algorithms cannot keep these hard rules: %1.</source>
        <translation>Die veröffentlichten Algorithmen können diese harten Regeln nicht einhalten: %1.</translation>
    </message>
    <message>
        <source>The rules of %1 are together too large to plan with. Shorten or remove long sequences, above all those with “anything” in them.</source>
        <translation>Die Regeln von %1 sind zusammen zu groß zum Planen. Kürzen oder entfernen Sie lange Folgen, vor allem solche mit „beliebig“.</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3: too few can work then.</source>
        <translation>„%1“ kann für %2 am %3 nicht gelten: Zu wenige können dann arbeiten.</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3, when these have to work: %4.</source>
        <translation>„%1“ kann für %2 am %3 nicht gelten, da diese arbeiten müssen: %4.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and no shift is on then.</source>
        <translation>%1 am %2 braucht %3, und zu dieser Zeit gibt es keinen Dienst.</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both hold on %3.</source>
        <translation>„%1“ und „%2“ können am %3 nicht beide gelten.</translation>
    </message>
    <message>
        <source>The period is too long to plan with the rules of %1. Split it into shorter ones.</source>
        <translation>Der Zeitraum ist zu lang, um ihn mit den Regeln von %1 zu planen. Teilen Sie ihn in kürzere.</translation>
    </message>
</context>
</TS>
