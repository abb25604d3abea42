<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>D</source>
        <comment>code of the day shift</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>N</source>
        <comment>code of the night shift</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <comment>code of the early shift</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Mañana</translation>
    </message>
    <message>
        <source>L</source>
        <comment>code of the late shift</comment>
        <translation>T</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tarde</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
</context>
<context>
    <name>AdviceText</name>
    <message>
        <source>New colleague</source>
        <translation>Nueva incorporación</translation>
    </message>
    <message>
        <source>New colleague %1</source>
        <translation>Nueva incorporación %1</translation>
    </message>
</context>
<context>
    <name>AvailabilityCells</name>
    <message>
        <source>Something else…</source>
        <translation>Otra cosa…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Sin %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Todos los días</translation>
    </message>
    <message>
        <source>Weekdays only</source>
        <translation>Solo entre semana</translation>
    </message>
    <message>
        <source>Weekends only</source>
        <translation>Solo fines de semana</translation>
    </message>
    <message>
        <source>Never on %1</source>
        <translation>Nunca el %1</translation>
    </message>
    <message numerus="yes">
        <source>every %n weeks</source>
        <translation>
            <numerusform>cada %n semana</numerusform>
            <numerusform>cada %n semanas</numerusform>
        </translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>no %1</translation>
    </message>
    <message>
        <source>rather not %1</source>
        <translation>mejor no %1</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>d MMM yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>varía</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no está entre: %2.</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>min</source>
        <comment>minutes</comment>
        <translation>min</translation>
    </message>
    <message>
        <source>“%1” is not between %2 and %3.</source>
        <translation>«%1» no está entre %2 y %3.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 2 or %2.</source>
        <translation>«%1» no es un número como 2 o %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«%1» no es un número entero.</translation>
    </message>
    <message>
        <source>“%1” is not a length of time such as 8 h, 7:30 or 45 min.</source>
        <translation>«%1» no es una duración como 8 h, 7:30 o 45 min.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day such as 7 or 19:30.</source>
        <translation>«%1» no es una hora como 7 o 19:30.</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d &apos;de&apos; MMMM &apos;de&apos; yyyy</translation>
    </message>
    <message>
        <source>“%1” is not a date such as %2 or %3.</source>
        <translation>«%1» no es una fecha como %2 o %3.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» no es ni sí ni no.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>“%1” is not a weekday such as %2.</source>
        <translation>«%1» no es un día de la semana como %2.</translation>
    </message>
</context>
<context>
    <name>ChoiceWording</name>
    <message>
        <source>Suggested</source>
        <translation>Propuesto</translation>
    </message>
    <message>
        <source>Best covered</source>
        <translation>Mejor cobertura</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>El más justo</translation>
    </message>
    <message>
        <source>Most wishes</source>
        <translation>Más deseos</translation>
    </message>
    <message>
        <source>Least overtime</source>
        <translation>Menos horas extra</translation>
    </message>
    <message>
        <source>A little fairer</source>
        <translation>Algo más justo</translation>
    </message>
    <message>
        <source>Most satisfying</source>
        <translation>Más satisfactorio</translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 más de horas extra</translation>
    </message>
    <message>
        <source>%1 less overtime</source>
        <translation>%1 menos de horas extra</translation>
    </message>
    <message>
        <source>This one is open. %1.</source>
        <translation>Este es el abierto. %1.</translation>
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
        <translation>Gana: %1.</translation>
    </message>
    <message>
        <source>Costs: %1.</source>
        <translation>Cuesta: %1.</translation>
    </message>
    <message>
        <source>Other cells, with the same figures.</source>
        <translation>Otras celdas, con las mismas cifras.</translation>
    </message>
    <message>
        <source>The star was the best when it was planned. As things stand now, it is not.</source>
        <translation>La estrella era el mejor al planificar. Tal como están las cosas, ya no lo es.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it keep fewer wishes and soft rules.</source>
        <translation>¿Por qué la estrella? Los puntos que la superan cumplen menos deseos y reglas flexibles.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it leave more shifts short.</source>
        <translation>¿Por qué la estrella? Los puntos que la superan dejan más turnos sin cubrir.</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it have emptier shifts, more people to spare, or keep fewer wishes and soft rules.</source>
        <translation>¿Por qué la estrella? Los puntos que la superan tienen turnos más vacíos, más personas de sobra, o cumplen menos deseos y reglas flexibles.</translation>
    </message>
    <message>
        <source>Why the star? No dot has fewer drawbacks, and none with as few is fairer.</source>
        <translation>¿Por qué la estrella? Ningún punto tiene menos inconvenientes, y ninguno con los mismos es más justo.</translation>
    </message>
    <message>
        <source>It breaks hard rules as things stand now.</source>
        <translation>Tal como están las cosas, incumple reglas estrictas.</translation>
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
        <translation>El patrón semanal tiene %1. Pulse Supr para seguirlo.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Press Delete to follow the weekday.</source>
        <translation>Pulse Supr para seguir el día de la semana.</translation>
    </message>
    <message>
        <source>as its weekday</source>
        <translation>como ese día</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Festivos</translation>
    </message>
    <message>
        <source>%1 (holiday)</source>
        <translation>%1 (festivo)</translation>
    </message>
    <message>
        <source>Type the least here. For the most, add the rule “At most 5 people on a shift” on the Rules page.</source>
        <translation>Escriba aquí el mínimo. Para el máximo, añada la regla «Como máximo 5 personas en un turno» en la página Reglas.</translation>
    </message>
    <message>
        <source>%1: %2 (post)</source>
        <translation>%1: %2 (puesto)</translation>
    </message>
</context>
<context>
    <name>EffectWording</name>
    <message>
        <source>1 hard breach mended</source>
        <translation>1 infracción estricta corregida</translation>
    </message>
    <message>
        <source>%1 hard breaches mended</source>
        <translation>%1 infracciones estrictas corregidas</translation>
    </message>
    <message>
        <source>1 more hard breach</source>
        <translation>1 infracción estricta más</translation>
    </message>
    <message>
        <source>%1 more hard breaches</source>
        <translation>%1 infracciones estrictas más</translation>
    </message>
    <message>
        <source>1 more shift covered</source>
        <translation>1 turno más cubierto</translation>
    </message>
    <message>
        <source>%1 more shifts covered</source>
        <translation>%1 turnos más cubiertos</translation>
    </message>
    <message>
        <source>1 more shift short</source>
        <translation>1 turno más sin cubrir</translation>
    </message>
    <message>
        <source>%1 more shifts short</source>
        <translation>%1 turnos más sin cubrir</translation>
    </message>
    <message>
        <source>1 more wish met</source>
        <translation>1 deseo más cumplido</translation>
    </message>
    <message>
        <source>%1 more wishes met</source>
        <translation>%1 deseos más cumplidos</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>1 deseo más denegado</translation>
    </message>
    <message>
        <source>%1 more wishes refused</source>
        <translation>%1 deseos más denegados</translation>
    </message>
    <message>
        <source>1 soft breach mended</source>
        <translation>1 infracción flexible corregida</translation>
    </message>
    <message>
        <source>%1 soft breaches mended</source>
        <translation>%1 infracciones flexibles corregidas</translation>
    </message>
    <message>
        <source>1 more soft breach</source>
        <translation>1 infracción flexible más</translation>
    </message>
    <message>
        <source>%1 more soft breaches</source>
        <translation>%1 infracciones flexibles más</translation>
    </message>
    <message>
        <source>1 fewer to spare</source>
        <translation>sobra 1 menos</translation>
    </message>
    <message>
        <source>%1 fewer to spare</source>
        <translation>sobran %1 menos</translation>
    </message>
    <message>
        <source>1 more to spare</source>
        <translation>sobra 1 más</translation>
    </message>
    <message>
        <source>%1 more to spare</source>
        <translation>sobran %1 más</translation>
    </message>
    <message>
        <source>fairer (%1, from %2)</source>
        <translation>más equitativo (%1, antes %2)</translation>
    </message>
    <message>
        <source>less fair (%1, from %2)</source>
        <translation>menos equitativo (%1, antes %2)</translation>
    </message>
    <message>
        <source>breaks a hard rule: %1</source>
        <translation>incumple una regla estricta: %1</translation>
    </message>
    <message>
        <source>fairer</source>
        <translation>más equitativo</translation>
    </message>
    <message>
        <source>less fair</source>
        <translation>menos equitativo</translation>
    </message>
    <message>
        <source>no effect on the measures</source>
        <translation>sin efecto en las medidas</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>day off</source>
        <translation>día libre</translation>
    </message>
    <message>
        <source>Give %1 the day off on %2</source>
        <translation>Dar libre a %1 el %2</translation>
    </message>
    <message>
        <source>Put %1 on %3 on %2</source>
        <translation>Poner a %1 en %3 el %2</translation>
    </message>
    <message>
        <source>Swap %1 with %2 on %3</source>
        <translation>Intercambiar a %1 con %2 el %3</translation>
    </message>
    <message>
        <source>Swap %1 with %2 from %3 to %4</source>
        <translation>Intercambiar a %1 con %2 del %3 al %4</translation>
    </message>
    <message>
        <source>%1, leaving %2 short</source>
        <translation>%1, dejando %2 sin cubrir</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, desde %2</translation>
    </message>
    <message>
        <source>drawbacks −%1</source>
        <translation>inconvenientes −%1</translation>
    </message>
    <message>
        <source>drawbacks +%1</source>
        <translation>inconvenientes +%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the same hours</source>
        <translation>las mismas horas</translation>
    </message>
    <message>
        <source>%1 (balance %2)</source>
        <translation>%1 (saldo %2)</translation>
    </message>
    <message>
        <source>loses a day off</source>
        <translation>pierde un día libre</translation>
    </message>
    <message>
        <source>loses %1 days off</source>
        <translation>pierde %1 días libres</translation>
    </message>
    <message>
        <source>1 more night</source>
        <translation>1 noche más</translation>
    </message>
    <message>
        <source>%1 more nights</source>
        <translation>%1 noches más</translation>
    </message>
    <message>
        <source>1 more weekend</source>
        <translation>1 fin de semana más</translation>
    </message>
    <message>
        <source>%1 more weekends</source>
        <translation>%1 fines de semana más</translation>
    </message>
    <message>
        <source>goes against “%1”</source>
        <translation>va contra «%1»</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>ausente</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FileClaim</name>
    <message>
        <source>%1 is open in another window, on the computer “%2”.</source>
        <translation>%1 está abierto en otra ventana, en el equipo «%2».</translation>
    </message>
    <message>
        <source>%1 is open in another window.</source>
        <translation>%1 está abierto en otra ventana.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Spreadsheets (%1);;All files (*)</source>
        <translation>Hojas de cálculo (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Cuadrante</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>Arrivals need a column of dates, with or without times, and one of counts. None was found.</source>
        <translation>Las llegadas necesitan una columna de fechas, con o sin hora, y otra de recuentos. No se encontró ninguna.</translation>
    </message>
    <message>
        <source>Time of day, if apart</source>
        <translation>Hora, si va aparte</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Llegadas</translation>
    </message>
    <message>
        <source>There is no column of counts, so each row is one arrival.</source>
        <translation>No hay columna de recuentos, así que cada fila es una llegada.</translation>
    </message>
</context>
<context>
    <name>FindingsWriter</name>
    <message>
        <source>Hard rules that collide</source>
        <translation>Reglas estrictas en conflicto</translation>
    </message>
    <message>
        <source>Demand that no roster can meet</source>
        <translation>Demanda que ningún cuadrante puede cubrir</translation>
    </message>
    <message>
        <source>Every rule and wish is kept, and every shift is covered.</source>
        <translation>Se cumplen todas las reglas y deseos, y todos los turnos están cubiertos.</translation>
    </message>
    <message>
        <source>Broken rules and gaps in the cover are listed here.</source>
        <translation>Aquí aparecen las reglas incumplidas y los huecos de cobertura.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Nobody can take it without breaking a hard rule.</source>
        <translation>Nadie puede hacerlo sin incumplir una regla estricta.</translation>
    </message>
    <message>
        <source>No single change or swap mends this without breaking a hard rule.</source>
        <translation>Ningún cambio o intercambio lo corrige por sí solo sin incumplir una regla estricta.</translation>
    </message>
    <message>
        <source>Replan with the fewest changes…</source>
        <translation>Replanificar con los mínimos cambios…</translation>
    </message>
    <message>
        <source>Broken hard rules</source>
        <translation>Reglas estrictas incumplidas</translation>
    </message>
    <message>
        <source>Wishes and soft rules not kept</source>
        <translation>Deseos y reglas flexibles sin cumplir</translation>
    </message>
    <message>
        <source>These cannot all hold for %1. Change one of them:</source>
        <translation>No todo puede cumplirse para %1. Cambie una de estas cosas:</translation>
    </message>
    <message>
        <source>Gaps in this roster</source>
        <translation>Huecos en este cuadrante</translation>
    </message>
    <message>
        <source>%1, %2: %3 short; %4 needed.</source>
        <translation>%1, %2: déficit de %3; demanda de %4.</translation>
    </message>
    <message>
        <source>the last days of the period before</source>
        <translation>los últimos días del periodo anterior</translation>
    </message>
    <message>
        <source>the first days of the next period</source>
        <translation>los primeros días del periodo siguiente</translation>
    </message>
    <message>
        <source>Hard rules that no roster can keep</source>
        <translation>Reglas obligatorias que ningún cuadrante puede cumplir</translation>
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
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Fill to the r&amp;ight</source>
        <translation>&amp;Rellenar a la derecha</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>R&amp;ellenar hacia abajo</translation>
    </message>
    <message>
        <source>&amp;Move or swap</source>
        <translation>&amp;Mover o intercambiar</translation>
    </message>
    <message>
        <source>A day &amp;earlier</source>
        <translation>&amp;Un día antes</translation>
    </message>
    <message>
        <source>A day &amp;later</source>
        <translation>U&amp;n día después</translation>
    </message>
    <message>
        <source>To the person &amp;above</source>
        <translation>&amp;A la persona de arriba</translation>
    </message>
    <message>
        <source>To the person &amp;below</source>
        <translation>A la persona de a&amp;bajo</translation>
    </message>
    <message>
        <source>&amp;Find a person</source>
        <translation>Bu&amp;scar a una persona</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ampl&amp;iar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Re&amp;ducir</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>Tamaño norma&amp;l</translation>
    </message>
</context>
<context>
    <name>GridWording</name>
    <message>
        <source>Wishes to work (weight %1)</source>
        <translation>Desea trabajar (peso %1)</translation>
    </message>
    <message>
        <source>Wishes to be off (weight %1)</source>
        <translation>Desea librar (peso %1)</translation>
    </message>
    <message>
        <source>Wishes for %1 (weight %2)</source>
        <translation>Desea %1 (peso %2)</translation>
    </message>
    <message>
        <source>Wishes to avoid %1 (weight %2)</source>
        <translation>Desea evitar %1 (peso %2)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 paid; usually %2</source>
        <translation>%1 pagadas; normalmente %2</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Nota: %1</translation>
    </message>
    <message>
        <source>Changed. Version %1 has: %2</source>
        <translation>Cambiado. En la versión %1: %2</translation>
    </message>
    <message>
        <source>%1, credits %2</source>
        <translation>%1, abona %2</translation>
    </message>
    <message>
        <source>Public holiday</source>
        <translation>Festivo</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Not one of their days</source>
        <translation>No es uno de sus días</translation>
    </message>
    <message>
        <source>Not employed</source>
        <translation>Sin contrato</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Pinned to %1</source>
        <translation>Fijado en %1</translation>
    </message>
    <message>
        <source>Pinned as a day off</source>
        <translation>Fijado como día libre</translation>
    </message>
    <message>
        <source>In the period before: change it there</source>
        <translation>En el periodo anterior: cámbielo allí</translation>
    </message>
    <message>
        <source>Absent on %1, which credits %2</source>
        <translation>Ausente %1, que abonan %2</translation>
    </message>
    <message>
        <source>Balance before: %1</source>
        <translation>Saldo anterior: %1</translation>
    </message>
    <message>
        <source>Planned %1, credited %2, due %3</source>
        <translation>Planificadas %1, abonadas %2, debidas %3</translation>
    </message>
    <message>
        <source>Paid out: %1</source>
        <translation>Pagadas: %1</translation>
    </message>
    <message>
        <source>Balance after: %1</source>
        <translation>Saldo final: %1</translation>
    </message>
    <message>
        <source>Leave this year: %1 taken, %2 left</source>
        <translation>Vacaciones de este año: %1 usados, quedan %2</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;New workplace…</source>
        <translation>&amp;Nuevo centro…</translation>
    </message>
    <message>
        <source>S&amp;tart from my spreadsheet…</source>
        <translation>&amp;Empezar con mi hoja de cálculo…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Ab&amp;rir reciente</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Aún no hay archivos</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Abrir un eje&amp;mplo</translation>
    </message>
    <message>
        <source>Hospital &amp;ward</source>
        <translation>&amp;Planta de hospital</translation>
    </message>
    <message>
        <source>&amp;Call centre</source>
        <translation>&amp;Centro de llamadas</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>G&amp;uardar como…</translation>
    </message>
    <message>
        <source>Restore a &amp;backup</source>
        <translation>Re&amp;staurar una copia de seguridad</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>None yet: each save keeps the one before</source>
        <translation>Aún ninguna: al guardar se conserva la versión anterior</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;lir</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Workplace…</source>
        <translation>Cen&amp;tro…</translation>
    </message>
    <message>
        <source>Set-up…</source>
        <translation>Configurar…</translation>
    </message>
    <message>
        <source>Shifts, people, demand and rules</source>
        <translation>Turnos, personas, demanda y reglas</translation>
    </message>
    <message>
        <source>&amp;Shifts…</source>
        <translation>Turn&amp;os…</translation>
    </message>
    <message>
        <source>&amp;People…</source>
        <translation>&amp;Personas…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>&amp;Demanda…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>&amp;Reglas…</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s colours</source>
        <translation>&amp;Colores del sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traducido por un modelo)</translation>
    </message>
    <message>
        <source>The language changes when the window opens again.</source>
        <translation>El idioma cambia al abrir de nuevo la ventana.</translation>
    </message>
    <message>
        <source>Reopen it now</source>
        <translation>Reabrir ahora</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>&amp;Keys and marks</source>
        <translation>Teclas &amp;y marcas</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>En la cuadrícula</translation>
    </message>
    <message>
        <source>&amp;About Rosterfront</source>
        <translation>Acerca de Roster&amp;front</translation>
    </message>
    <message>
        <source>Rosterfront %1</source>
        <translation>Rosterfront %1</translation>
    </message>
    <message>
        <source>Plans staff rosters, and shows what coverage, fairness and satisfaction cost each other.

Free software under the GNU General Public License, version 3 or later. It uses Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip and uchardet.

The German, Spanish and Chinese texts are model-translated.</source>
        <translation>Planifica cuadrantes de personal y muestra el equilibrio entre cobertura, equidad y satisfacción.

Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior. Usa Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip y uchardet.

Los textos en alemán, español y chino los ha traducido un modelo.</translation>
    </message>
    <message>
        <source>&amp;Hours and leave…</source>
        <translation>&amp;Horas y vacaciones…</translation>
    </message>
    <message>
        <source>&amp;Shop, by the hour</source>
        <translation>&amp;Tienda, por horas</translation>
    </message>
    <message>
        <source>&amp;Doctors on call</source>
        <translation>&amp;Médicos de guardia</translation>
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
        <translation>Escriba el código de un turno o de una ausencia para ponerlo en todas las celdas seleccionadas.
Cualquier otro texto pasa a ser la nota de la celda.
Espacio: día libre.
Supr: borra los turnos; otra vez, las ausencias, los deseos, las fijaciones y las notas.
Intro, doble clic o clic derecho: todas las opciones para las celdas, con su efecto.
Arrastrar un turno seleccionado, o Alt y una flecha: lo mueve o lo intercambia.
Clic en un hueco bajo la cuadrícula: quién puede cubrirlo.
F6: pasa a la siguiente parte de la ventana.

Marco continuo: se incumple una regla estricta.
Línea de puntos: no se cumple un deseo o una regla flexible.
Corazón: un deseo, lleno si se cumple y vacío si se deniega. Debajo figura lo que se desea o, tachado, lo que se quiere evitar.
Esquina violeta: cambiado desde la última versión.
Tres rayas: una nota.
~ tras un código: horario distinto al del turno.
Chincheta: Planificar deja la celda como está.
Rayado: la persona está ausente.
3/4 bajo un día: hay tres personas previstas y hacen falta cuatro.</translation>
    </message>
</context>
<context>
    <name>PersonCells</name>
    <message>
        <source>a week</source>
        <translation>por semana</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>prefers %1</source>
        <translation>prefiere %1</translation>
    </message>
    <message>
        <source>avoids %1</source>
        <translation>evita %1</translation>
    </message>
    <message>
        <source>work</source>
        <translation>trabajar</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>al mes</translation>
    </message>
    <message>
        <source>A week has only 168 hours. For a month, type “%1/m”.</source>
        <translation>Una semana solo tiene 168 horas. Para un mes, escriba «%1/m».</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, quedan %2</translation>
    </message>
    <message>
        <source>Taken or booked in this leave year: %1</source>
        <translation>Disfrutado o reservado este año: %1</translation>
    </message>
    <message>
        <source>one shift</source>
        <translation>un turno</translation>
    </message>
    <message>
        <source>any</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>as everyone</source>
        <translation>como todos</translation>
    </message>
</context>
<context>
    <name>PlotScale</name>
    <message>
        <source>Demand covered</source>
        <translation>Demanda cubierta</translation>
    </message>
    <message>
        <source>Supply as a share of demand</source>
        <translation>Oferta respecto a la demanda</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>Carga desigual</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>Cobertura desigual</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>Satisfacción</translation>
    </message>
    <message>
        <source>Shifts short</source>
        <translation>Turnos sin cubrir</translation>
    </message>
    <message>
        <source>Wishes refused</source>
        <translation>Deseos denegados</translation>
    </message>
    <message>
        <source>Hours over</source>
        <translation>Horas de más</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Inconvenientes</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 sin cubrir</translation>
    </message>
    <message>
        <source>%1 h over</source>
        <translation>%1 h de más</translation>
    </message>
    <message>
        <source>1 wish
refused</source>
        <translation>1 deseo
denegado</translation>
    </message>
    <message>
        <source>%1 wishes
refused</source>
        <translation>%1 deseos
denegados</translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Imágenes PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documentos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Guardar el gráfico</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>No se pudo crear la imagen.</translation>
    </message>
    <message>
        <source>The plot was not saved.</source>
        <translation>El gráfico no se ha guardado.</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Previsto</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>%1 is published.</source>
        <translation>%1 está publicado.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Cambiarlo</translation>
    </message>
    <message>
        <source>The open roster has edits of yours.</source>
        <translation>El cuadrante abierto tiene cambios suyos.</translation>
    </message>
    <message>
        <source>Another roster replaces them. Undo brings them back.</source>
        <translation>Otro cuadrante los sustituye. Deshacer los recupera.</translation>
    </message>
    <message>
        <source>Replace my edits</source>
        <translation>Sustituir mis cambios</translation>
    </message>
    <message>
        <source>This roster breaks a hard rule.</source>
        <translation>Este cuadrante incumple una regla estricta.</translation>
    </message>
    <message numerus="yes">
        <source>This roster has %n breaches of hard rules.</source>
        <translation>
            <numerusform>Este cuadrante tiene %n infracción de reglas estrictas.</numerusform>
            <numerusform>Este cuadrante tiene %n infracciones de reglas estrictas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The list of findings says what is broken, and takes you there.</source>
        <translation>La lista de avisos dice qué se incumple y le lleva hasta allí.</translation>
    </message>
    <message>
        <source>Plan and replace it</source>
        <translation>Planificar y sustituirlo</translation>
    </message>
    <message>
        <source>Plan and keep it</source>
        <translation>Planificar y conservarlo</translation>
    </message>
    <message>
        <source>Should the new suggestion replace it? Pinned cells stay either way; other edits go.</source>
        <translation>¿Debe sustituirlo la nueva sugerencia? Las celdas fijadas se quedan en todo caso; los demás cambios se pierden.</translation>
    </message>
    <message>
        <source>Another roster may change everyone&apos;s shifts.</source>
        <translation>Otro cuadrante puede cambiar los turnos de todos.</translation>
    </message>
    <message>
        <source>1 cell has changed since version %1.</source>
        <translation>Ha cambiado 1 celda desde la versión %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n cells have changed since version %1.</source>
        <translation>
            <numerusform>Ha cambiado %n celda desde la versión %1.</numerusform>
            <numerusform>Han cambiado %n celdas desde la versión %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The new version is published once it is printed or saved. A draft leaves the cells marked.</source>
        <translation>La nueva versión se publica al imprimirla o guardarla. Con un borrador, las celdas siguen marcadas.</translation>
    </message>
    <message>
        <source>Hand out version %1</source>
        <translation>Entregar la versión %1</translation>
    </message>
    <message>
        <source>Hand out a draft</source>
        <translation>Entregar un borrador</translation>
    </message>
    <message>
        <source>People have seen this roster, and a new suggestion may change everyone&apos;s shifts. To change little, cancel, and choose Replan with the fewest changes in the Period menu.</source>
        <translation>El personal ya ha visto este cuadrante, y una nueva propuesta puede cambiar los turnos de todos. Para cambiar poco, cancele y elija en el menú Periodo replanificar con los mínimos cambios.</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>Aún no hay turnos que planificar.</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>Añadir turnos…</translation>
    </message>
    <message>
        <source>Add people…</source>
        <translation>Añadir personas…</translation>
    </message>
    <message>
        <source>Enter the demand…</source>
        <translation>Introducir la demanda…</translation>
    </message>
    <message>
        <source>Nobody works here in this period.</source>
        <translation>Nadie trabaja aquí en este periodo.</translation>
    </message>
    <message>
        <source>No shift needs anyone in this period.</source>
        <translation>Ningún turno necesita a nadie en este periodo.</translation>
    </message>
</context>
<context>
    <name>Removal</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 y %n más</numerusform>
            <numerusform>%1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (published)</source>
        <translation>%1 (publicado)</translation>
    </message>
    <message>
        <source>Still in use</source>
        <translation>Aún en uso</translation>
    </message>
    <message>
        <source>&amp;Remove anyway</source>
        <translation>Quita&amp;r de todos modos</translation>
    </message>
    <message>
        <source>Removing %1 erases their shifts from the rosters of %2.

For someone who leaves, set a last day of employment instead: the rosters and balances up to that day stay as they are.</source>
        <translation>Quitar a %1 borra sus turnos de los cuadrantes de %2.

Si alguien se marcha, ponga mejor un último día de empleo: los cuadrantes y saldos hasta ese día se conservan.</translation>
    </message>
    <message>
        <source>Set a &amp;last day</source>
        <translation>Poner un ú&amp;ltimo día</translation>
    </message>
    <message>
        <source>Removing %1 turns those shifts into days off in the rosters of %2.

To stop using a shift, keep it and set its demand to 0 from a date instead.</source>
        <translation>Quitar %1 convierte esos turnos en días libres en los cuadrantes de %2.

Para dejar de usar un turno, consérvelo y ponga su demanda a 0 a partir de una fecha.</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 turns its days (%n) into unavailable days, which have no paid hours.</source>
        <translation>
            <numerusform>Quitar %1 convierte sus días (%n) en días no disponibles, sin horas pagadas.</numerusform>
            <numerusform>Quitar %1 convierte sus días (%n) en días no disponibles, sin horas pagadas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 takes it from everyone who has it (%n), and from the demand of every period.</source>
        <translation>
            <numerusform>Al quitar %1, se retira a quien lo tiene (%n) y de la demanda de todos los periodos.</numerusform>
            <numerusform>Al quitar %1, se retira a quienes lo tienen (%n) y de la demanda de todos los periodos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RuleTables</name>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Numbers by person</source>
        <translation>Números por persona</translation>
    </message>
    <message>
        <source>Type a person&apos;s own number, or select several people and type. Delete goes back to the rule&apos;s number.</source>
        <translation>Escriba el número propio de una persona, o seleccione varias y escriba. Supr vuelve al número de la regla.</translation>
    </message>
    <message>
        <source>The rule binds nobody yet.</source>
        <translation>La regla aún no se aplica a nadie.</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>no %1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Tras %1</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>El orden de los turnos</translation>
    </message>
    <message>
        <source>Tick each shift that may not follow on the next day.</source>
        <translation>Marque cada turno que no puede seguir al día siguiente.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>Sets of shifts and days</source>
        <translation>Conjuntos de turnos y días</translation>
    </message>
    <message>
        <source>A rule can name a set, such as “Long shifts”. Double-click its members to change them. Groups of people are ticked on the People page.</source>
        <translation>Una regla puede nombrar un conjunto, como «Turnos largos». Haga doble clic en sus miembros para cambiarlos. Los grupos de personas se marcan en la página Personas.</translation>
    </message>
    <message>
        <source>There are no sets yet.</source>
        <translation>Aún no hay conjuntos.</translation>
    </message>
    <message>
        <source>Add &amp;shifts…</source>
        <translation>Añadir &amp;turnos…</translation>
    </message>
    <message>
        <source>Add da&amp;ys…</source>
        <translation>Añadir &amp;días…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
</context>
<context>
    <name>SetupLauncher</name>
    <message>
        <source>Change the set-up</source>
        <translation>Cambiar la configuración</translation>
    </message>
</context>
<context>
    <name>TimeZoneBox</name>
    <message>
        <source>UTC has no clock changes. Type a city near the workplace.</source>
        <translation>UTC no tiene cambios de hora. Escriba una ciudad cercana.</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Carry-
over</source>
        <translation>Saldo
ant.</translation>
    </message>
    <message>
        <source>Hours
due</source>
        <translation>Horas
debid.</translation>
    </message>
    <message>
        <source>Plan-
ned</source>
        <translation>Plani-
fic.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Cre-
dited</source>
        <translation>Abo-
nadas</translation>
    </message>
    <message>
        <source>Ba-
lance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Noches</translation>
    </message>
    <message>
        <source>Week-
ends</source>
        <translation>Fines de
semana</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>1 shift</source>
        <translation>1 turno</translation>
    </message>
    <message>
        <source>%1 shifts</source>
        <translation>%1 turnos</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 sin cubrir</translation>
    </message>
    <message>
        <source>Every shift is covered</source>
        <translation>Todos los turnos cubiertos</translation>
    </message>
    <message>
        <source>%1, %2 to spare</source>
        <translation>%1, %2 de sobra</translation>
    </message>
    <message>
        <source>%1 of 1 wish met</source>
        <translation>%1 de 1 deseo cumplido</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n wishes met</source>
        <translation>
            <numerusform>%1 de %n deseo cumplido</numerusform>
            <numerusform>%1 de %n deseos cumplidos</numerusform>
        </translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>Carga desigual</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>Cobertura desigual</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>Satisfacción</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Inconvenientes</translation>
    </message>
    <message>
        <source>Every hour is covered</source>
        <translation>Todas las horas están cubiertas</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans staff rosters.</source>
        <translation>Planifica cuadrantes de personal.</translation>
    </message>
    <message>
        <source>A project, a demand table or a benchmark instance.</source>
        <translation>Un proyecto, una tabla de demanda o una instancia de referencia.</translation>
    </message>
</context>
<context>
    <name>rosterfront::Add</name>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… y %n más</numerusform>
            <numerusform>… y %n más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceDialog</name>
    <message>
        <source>What would it take?</source>
        <translation>¿Qué haría falta?</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>Qué ayudaría</translation>
    </message>
    <message>
        <source>No advice could be worked out: %1</source>
        <translation>No se pudo elaborar ningún consejo: %1</translation>
    </message>
    <message>
        <source>Planning the period as things stand…</source>
        <translation>Planificando el periodo tal como está…</translation>
    </message>
    <message>
        <source>A hard rule cannot be kept</source>
        <translation>No se puede cumplir una regla estricta</translation>
    </message>
    <message>
        <source>The best roster found is %1 short</source>
        <translation>El mejor cuadrante hallado deja %1 sin cubrir</translation>
    </message>
    <message>
        <source>Nothing is lacking</source>
        <translation>No falta nada</translation>
    </message>
    <message>
        <source>1 wish is refused</source>
        <translation>1 deseo queda denegado</translation>
    </message>
    <message numerus="yes">
        <source>%n wishes are refused</source>
        <translation>
            <numerusform>%n deseo queda denegado</numerusform>
            <numerusform>%n deseos quedan denegados</numerusform>
        </translation>
    </message>
    <message>
        <source>Trying changes. You need not wait for the rest.</source>
        <translation>Probando cambios. No hace falta esperar al resto.</translation>
    </message>
    <message>
        <source>Each line is borne out by a real roster. “Try it” makes the change and opens that roster; Undo takes both back. Check that law and agreements allow it.</source>
        <translation>Cada línea está respaldada por un cuadrante real. «Probar» hace el cambio y lo abre; «Deshacer» revierte ambos. Compruebe que la ley y los convenios lo permiten.</translation>
    </message>
    <message>
        <source>None of the changes that were tried helps.</source>
        <translation>Ninguno de los cambios probados ayuda.</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, con %2</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>%1: %2. Undo takes it back.</source>
        <translation>%1: %2. «Deshacer» lo revierte.</translation>
    </message>
    <message>
        <source>The open roster is %1 short, but another one covers everything</source>
        <translation>El cuadrante abierto deja %1 sin cubrir, pero otro lo cubre todo</translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceText</name>
    <message>
        <source>keeps every hard rule; gaps left: %1</source>
        <translation>cumple todas las reglas estrictas; huecos restantes: %1</translation>
    </message>
    <message>
        <source>keeps every hard rule, with no gaps</source>
        <translation>cumple todas las reglas estrictas, sin huecos</translation>
    </message>
    <message>
        <source>closes %1 of %2 gaps</source>
        <translation>cierra %1 de %2 huecos</translation>
    </message>
    <message>
        <source>closes every gap</source>
        <translation>cierra todos los huecos</translation>
    </message>
    <message>
        <source>meets %1 of %2 refused wishes</source>
        <translation>cumple %1 de %2 deseos denegados</translation>
    </message>
    <message>
        <source>meets every wish</source>
        <translation>cumple todos los deseos</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>1 deseo más denegado</translation>
    </message>
    <message numerus="yes">
        <source>%n more wishes refused</source>
        <translation>
            <numerusform>%n deseo más denegado</numerusform>
            <numerusform>%n deseos más denegados</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 más de horas extra</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Change nothing, and take another roster</source>
        <translation>No cambiar nada y tomar otro cuadrante</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Move the leave of %1 from %2 to %3</source>
        <translation>Mover las vacaciones de %1 de %2 a %3</translation>
    </message>
    <message>
        <source>Ask for one person fewer on %1 each %2</source>
        <translation>Pedir una persona menos en %1 cada %2</translation>
    </message>
    <message>
        <source> (%1)</source>
        <translation> (%1)</translation>
    </message>
    <message>
        <source>Hire one more person for %1%2</source>
        <translation>Contratar a una persona más para %1%2</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people for %1%2</source>
        <translation>
            <numerusform>Contratar a %n persona más para %1%2</numerusform>
            <numerusform>Contratar a %n personas más para %1%2</numerusform>
        </translation>
    </message>
    <message>
        <source>Hire one more person%1</source>
        <translation>Contratar a una persona más%1</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people%1</source>
        <translation>
            <numerusform>Contratar a %n persona más%1</numerusform>
            <numerusform>Contratar a %n personas más%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of contract hours are missing: the demand takes %2, and after leave the contracts give %3.</source>
        <translation>Faltan %1 de contrato: la demanda requiere %2 y, descontadas las ausencias, los contratos dan %3.</translation>
    </message>
    <message>
        <source>The contracts would do: the demand takes %1, and after leave they give %2. The gaps come from who may work when.</source>
        <translation>Los contratos bastarían: la demanda requiere %1 y, descontadas las ausencias, dan %2. Los huecos se deben a quién puede trabajar cuándo.</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on %3.</source>
        <translation>%1 de los %2 huecos están en %3.</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on weekends.</source>
        <translation>%1 de los %2 huecos caen en fin de semana.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 y %n más</numerusform>
            <numerusform>%1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (such as: %2)</source>
        <translation>%1 (por ejemplo: %2)</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1, %2: %3 short.</source>
        <translation>%1, %2: %3 sin cubrir.</translation>
    </message>
    <message>
        <source>Kept out: %1.</source>
        <translation>No pueden: %1.</translation>
    </message>
    <message>
        <source>Needed on another shift: %1.</source>
        <translation>Hacen falta en otro turno: %1.</translation>
    </message>
    <message>
        <source>Could take it, at the cost of wishes or soft rules: %1.</source>
        <translation>Podrían cubrirlo, a costa de deseos o reglas flexibles: %1.</translation>
    </message>
    <message>
        <source>Nobody else has what it takes.</source>
        <translation>Nadie más reúne lo necesario.</translation>
    </message>
    <message>
        <source>%1 Granting it breaks a hard rule: %2.</source>
        <translation>%1 Concederlo incumple una regla estricta: %2.</translation>
    </message>
    <message>
        <source>%1 Granting it leaves a shift short, and no better way to fill that was found.</source>
        <translation>%1 Concederlo deja un turno sin cubrir, y no se halló mejor forma de cubrirlo.</translation>
    </message>
    <message>
        <source>%1 Granting it costs fair shares, soft rules or people to spare.</source>
        <translation>%1 Concederlo cuesta reparto justo, reglas flexibles o personas de sobra.</translation>
    </message>
    <message>
        <source>No roster was found that keeps every hard rule.</source>
        <translation>No se halló ningún cuadrante que cumpla todas las reglas estrictas.</translation>
    </message>
    <message>
        <source>As things stand, no roster has fewer than %1 gaps.</source>
        <translation>Tal como están las cosas, ningún cuadrante tiene menos de %1 huecos.</translation>
    </message>
    <message>
        <source>Every shift is covered, and every wish is met.</source>
        <translation>Todos los turnos están cubiertos y todos los deseos se cumplen.</translation>
    </message>
    <message>
        <source>Loosen a rule to “%1”, from %2</source>
        <translation>Relajar una regla a «%1», en vez de %2</translation>
    </message>
    <message>
        <source>Let the rule “%1” bend: “%2” in place of “%3”</source>
        <translation>Dejar que ceda la regla «%1»: «%2» en vez de «%3»</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, para %2</translation>
    </message>
    <message>
        <source>Put this period’s wishes before fair shares and soft rules</source>
        <translation>Anteponer los deseos de este periodo al reparto justo y a las reglas flexibles</translation>
    </message>
    <message>
        <source>Allow everyone %1 more overtime</source>
        <translation>Permitir a todos %1 más de horas extra</translation>
    </message>
    <message>
        <source>Raise the contract of %1 from %2 to %3</source>
        <translation>Ampliar el contrato de %1 de %2 a %3</translation>
    </message>
    <message>
        <source>Train %1 as %2</source>
        <translation>Formar a %1 como %2</translation>
    </message>
    <message>
        <source>Ask %1 to work %2 too</source>
        <translation>Pedir a %1 que trabaje también %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::AlgorithmsDialog</name>
    <message>
        <source>Fronts</source>
        <translation>Frentes</translation>
    </message>
    <message>
        <source>Coverage (higher is better)</source>
        <translation>Cobertura (más es mejor)</translation>
    </message>
    <message>
        <source>Fairness (lower is better)</source>
        <translation>Equidad (menos es mejor)</translation>
    </message>
    <message>
        <source>Hypervolume against time</source>
        <translation>Hipervolumen frente al tiempo</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>Hipervolumen</translation>
    </message>
    <message>
        <source>Compare algorithms on %1</source>
        <translation>Comparar algoritmos en %1</translation>
    </message>
    <message>
        <source>A limit on days in a row, no day after a night, raw coverage and fairness between shifts. Leave, wishes and pins stay.</source>
        <translation>Un límite de días seguidos, sin día tras una noche, cobertura bruta y equidad entre turnos. Se mantienen permisos, deseos y fijaciones.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Save the fronts…</source>
        <translation>Guardar los frentes…</translation>
    </message>
    <message>
        <source>Save the curves…</source>
        <translation>Guardar las curvas…</translation>
    </message>
    <message>
        <source>Four published algorithms run beside the one behind Plan, with the same share of the processor. Your roster stays as it is.</source>
        <translation>Cuatro algoritmos publicados se ejecutan junto al de Planificar, con la misma parte del procesador. Su cuadrante no cambia.</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>Pulse Iniciar.</translation>
    </message>
    <message>
        <source>Hypervolume up to coverage 0, fairness %1 and satisfaction 0:</source>
        <translation>Hipervolumen hasta cobertura 0, equidad %1 y satisfacción 0:</translation>
    </message>
    <message>
        <source>As in the &amp;published study</source>
        <translation>Como en el estudio &amp;publicado</translation>
    </message>
</context>
<context>
    <name>rosterfront::AnswerBox</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ArrivalsDialog</name>
    <message>
        <source>People needed</source>
        <translation>Personas necesarias</translation>
    </message>
    <message>
        <source>Demand for %1 from arrivals</source>
        <translation>Demanda de %1 según las llegadas</translation>
    </message>
    <message>
        <source>Arrivals a day</source>
        <translation>Llegadas al día</translation>
    </message>
    <message>
        <source>Set the demand</source>
        <translation>Aplicar la demanda</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Guardar el gráfico…</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Llegadas</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>previsto</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>contado</translation>
    </message>
    <message>
        <source>Counts by day, %1.</source>
        <translation>Recuentos por día, %1.</translation>
    </message>
    <message>
        <source>Counts for every %1 minutes, %2.</source>
        <translation>Recuentos cada %1 minutos, %2.</translation>
    </message>
    <message>
        <source>A day without counts gets the mean of the nearest days with the same weekday.</source>
        <translation>Un día sin recuentos recibe la media de los días más cercanos del mismo día de la semana.</translation>
    </message>
    <message>
        <source>Arrivals at times when no shift is on, which are left out: %1.</source>
        <translation>Llegadas a horas sin ningún turno, que se omiten: %1.</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Contado</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsión</translation>
    </message>
    <message>
        <source>Set the demand by the &amp;hour; Plan chooses the shifts</source>
        <translation>Fijar la demanda por &amp;horas; el plan elige los turnos</translation>
    </message>
</context>
<context>
    <name>rosterfront::AxesButton</name>
    <message>
        <source>Axes</source>
        <translation>Ejes</translation>
    </message>
    <message>
        <source>Puts other measures on the axes and the colours</source>
        <translation>Pone otras medidas en los ejes y los colores</translation>
    </message>
    <message>
        <source>&amp;Across:</source>
        <translation>&amp;Horizontal:</translation>
    </message>
    <message>
        <source>&amp;Up:</source>
        <translation>&amp;Vertical:</translation>
    </message>
    <message>
        <source>&amp;Colour:</source>
        <translation>&amp;Color:</translation>
    </message>
    <message>
        <source>What counts as co&amp;ver:</source>
        <translation>Qué cuenta como co&amp;bertura:</translation>
    </message>
    <message>
        <source>Cover up to demand</source>
        <translation>Hasta la demanda</translation>
    </message>
    <message>
        <source>Count spare people too</source>
        <translation>También sobrantes</translation>
    </message>
    <message>
        <source>Whether people beyond a shift&apos;s demand add to the coverage.</source>
        <translation>Si las personas que exceden la demanda de un turno suman a la cobertura.</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>Cambiar los ejes del gráfico</translation>
    </message>
    <message>
        <source>Back to the usual axes</source>
        <translation>Volver a los ejes habituales</translation>
    </message>
</context>
<context>
    <name>rosterfront::CellDialog</name>
    <message>
        <source>Times and note</source>
        <translation>Horario y nota</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more</source>
        <translation>
            <numerusform>%1 y %n más</numerusform>
            <numerusform>%1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Nota:</translation>
    </message>
    <message>
        <source>The note shows on the person&apos;s own page and in their calendar, but not on the wall.</source>
        <translation>La nota aparece en la página y el calendario de la persona, pero no en el tablón.</translation>
    </message>
    <message>
        <source>&amp;Usual times</source>
        <translation>Horario &amp;habitual</translation>
    </message>
    <message>
        <source> h</source>
        <translation> h</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>%1 paid</source>
        <translation>%1 pagadas</translation>
    </message>
    <message>
        <source>%1 paid, in place of %2</source>
        <translation>%1 pagadas, en lugar de %2</translation>
    </message>
    <message>
        <source>%1. It starts on %2.</source>
        <translation>%1. Empieza el %2.</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>La pausa no cabe en el turno.</translation>
    </message>
    <message>
        <source>Type times such as 14:30.</source>
        <translation>Escriba horas como 14:30.</translation>
    </message>
    <message>
        <source>Hours counted</source>
        <translation>Horas que cuenta</translation>
    </message>
</context>
<context>
    <name>rosterfront::Charts</name>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Noches</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Fines de semana</translation>
    </message>
    <message>
        <source>Supply against demand by day</source>
        <translation>Personal y demanda por día</translation>
    </message>
    <message>
        <source>Load by person</source>
        <translation>Carga por persona</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Saves the chart as PNG or PDF</source>
        <translation>Guarda el gráfico como PNG o PDF</translation>
    </message>
    <message>
        <source>All shifts</source>
        <translation>Todos los turnos</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necesario</translation>
    </message>
    <message>
        <source>Fair share</source>
        <translation>Reparto justo</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Festivos</translation>
    </message>
</context>
<context>
    <name>rosterfront::CodeList</name>
    <message>
        <source>The sheet&apos;s codes</source>
        <translation>Los códigos de la hoja</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Es</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>Inicio de %1</translation>
    </message>
    <message>
        <source>End of %1</source>
        <translation>Fin de %1</translation>
    </message>
    <message>
        <source>%1 is a night</source>
        <translation>%1 es de noche</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>Necesita su respuesta</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>Una suposición</translation>
    </message>
    <message>
        <source>Times guessed</source>
        <translation>Horas supuestas</translation>
    </message>
</context>
<context>
    <name>rosterfront::CompareDialog</name>
    <message>
        <source>Compare two rosters</source>
        <translation>Comparar dos cuadrantes</translation>
    </message>
    <message>
        <source>The roster on the left</source>
        <translation>El cuadrante de la izquierda</translation>
    </message>
    <message>
        <source>The roster on the right</source>
        <translation>El cuadrante de la derecha</translation>
    </message>
    <message>
        <source>Open this one</source>
        <translation>Abrir este</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>These are the same roster.</source>
        <translation>Son el mismo cuadrante.</translation>
    </message>
    <message>
        <source>The right one gains: %1.
It gives up: %2.
Cells that differ: %3. They are framed, and only people who have one are listed.</source>
        <translation>El de la derecha gana: %1.
Pierde: %2.
Celdas distintas: %3. Van enmarcadas, y solo aparecen las personas que tienen alguna.</translation>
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
        <translation>demanda</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 sin cubrir</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>cubierto</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 planned, %2 needed</source>
        <translation>previsto: %1, demanda: %2</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>Haga clic para ver quién puede cubrir el hueco.</translation>
    </message>
    <message>
        <source>Double-click to change the demand of this day.</source>
        <translation>Haga doble clic para cambiar la demanda de este día.</translation>
    </message>
    <message>
        <source>Change the demand on %1</source>
        <translation>Cambiar la demanda del %1</translation>
    </message>
    <message>
        <source>%1: people planned / people needed</source>
        <translation>%1: personas previstas / necesarias</translation>
    </message>
    <message>
        <source>Left to an agency, beside those: %1. Click to change that.</source>
        <translation>Además, a cargo de una agencia: %1. Haga clic para cambiarlo.</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>regla</translation>
    </message>
    <message>
        <source>not kept: %1</source>
        <translation>sin cumplir: %1</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>se cumple</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>Haga clic para ver cómo arreglarlo.</translation>
    </message>
</context>
<context>
    <name>rosterfront::DayChart</name>
    <message>
        <source>People present through the day</source>
        <translation>Personas presentes a lo largo del día</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necesario</translation>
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
        <translation>Elegir un cuadrante</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Planificar %1</translation>
    </message>
    <message>
        <source>Add to the shortlist</source>
        <translation>Añadir a la preselección</translation>
    </message>
    <message>
        <source>Take off the shortlist</source>
        <translation>Quitar de la preselección</translation>
    </message>
    <message>
        <source>Publish %1</source>
        <translation>Publicar %1</translation>
    </message>
    <message>
        <source>Unpublish %1</source>
        <translation>Retirar %1</translation>
    </message>
    <message>
        <source>Clear %1</source>
        <translation>Vaciar %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
</context>
<context>
    <name>rosterfront::Exchange</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Calendars (*.ics);;All files (*)</source>
        <translation>Calendarios (*.ics);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>&amp;Staff…</source>
        <translation>Per&amp;sonal…</translation>
    </message>
    <message>
        <source>&amp;Leave…</source>
        <translation>&amp;Permisos…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>&amp;Deseos…</translation>
    </message>
    <message>
        <source>A &amp;roster…</source>
        <translation>Un cuad&amp;rante…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>&amp;Demanda…</translation>
    </message>
    <message>
        <source>Demand from &amp;arrivals…</source>
        <translation>Dem&amp;anda según las llegadas…</translation>
    </message>
    <message>
        <source>Public &amp;holidays…</source>
        <translation>&amp;Festivos…</translation>
    </message>
    <message>
        <source>A table from the &amp;clipboard…</source>
        <translation>&amp;Una tabla del portapapeles…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Export or print…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>Imprimir de todos modos</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>No se puede abrir el archivo.</translation>
    </message>
    <message>
        <source>%1 is published.</source>
        <translation>%1 está publicado.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Cambiarlo</translation>
    </message>
    <message>
        <source>Import: %1</source>
        <translation>Importar: %1</translation>
    </message>
    <message>
        <source>Imported. %1</source>
        <translation>Importado. %1</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>el portapapeles</translation>
    </message>
    <message>
        <source>The clipboard has no table.</source>
        <translation>El portapapeles no contiene una tabla.</translation>
    </message>
    <message>
        <source>Copy the cells in your spreadsheet first, with their header.</source>
        <translation>Copie antes las celdas de su hoja de cálculo, con su encabezado.</translation>
    </message>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>Aún no hay turnos que planificar.</translation>
    </message>
    <message>
        <source>Arrivals become people for each shift.</source>
        <translation>Las llegadas se convierten en personas para cada turno.</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>Añadir turnos…</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Llegadas</translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>Exportar de todos modos</translation>
    </message>
    <message>
        <source>by person</source>
        <translation>por persona</translation>
    </message>
    <message>
        <source>payroll</source>
        <translation>nóminas</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>cambios</translation>
    </message>
    <message>
        <source>Choose where the folder of calendars goes</source>
        <translation>Elija dónde va la carpeta de calendarios</translation>
    </message>
    <message>
        <source>Export the roster</source>
        <translation>Exportar el cuadrante</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>The roster was not exported.</source>
        <translation>El cuadrante no se ha exportado.</translation>
    </message>
    <message>
        <source>The roster was not printed.</source>
        <translation>El cuadrante no se ha impreso.</translation>
    </message>
    <message>
        <source>The printer or the file cannot be reached.</source>
        <translation>No se puede acceder a la impresora o al archivo.</translation>
    </message>
    <message>
        <source>&amp;Print the period…</source>
        <translation>Im&amp;primir el periodo…</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>The cells that change are marked until you publish the next version.</source>
        <translation>Las celdas que cambien quedan marcadas hasta que publique la siguiente versión.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ExportDialog</name>
    <message>
        <source>Hand out %1</source>
        <translation>Repartir %1</translation>
    </message>
    <message>
        <source>&amp;Workbook (XLSX)</source>
        <translation>&amp;Libro (XLSX)</translation>
    </message>
    <message>
        <source>With colours, totals and a legend.</source>
        <translation>Con colores, totales y leyenda.</translation>
    </message>
    <message>
        <source>For the wall. It says who is absent, but not why.</source>
        <translation>Para el tablón. Dice quién está ausente, pero no por qué.</translation>
    </message>
    <message>
        <source>A page for &amp;each person (PDF)</source>
        <translation>Una página por p&amp;ersona (PDF)</translation>
    </message>
    <message>
        <source>&amp;Calendars (iCalendar)</source>
        <translation>&amp;Calendarios (iCalendar)</translation>
    </message>
    <message>
        <source>The &amp;grid (CSV)</source>
        <translation>L&amp;a cuadrícula (CSV)</translation>
    </message>
    <message>
        <source>People down and dates across.</source>
        <translation>Personas en filas y fechas en columnas.</translation>
    </message>
    <message>
        <source>C&amp;hanges since it was published (CSV)</source>
        <translation>Cam&amp;bios desde su publicación (CSV)</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>&amp;Guardar como…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>The &amp;roster on a page (PDF)</source>
        <translation>El cuadrante en una pá&amp;gina (PDF)</translation>
    </message>
    <message>
        <source>D&amp;uties (CSV)</source>
        <translation>&amp;Turnos (CSV)</translation>
    </message>
    <message>
        <source>One duty a row, with its start, end and hours. Leave is not in it.</source>
        <translation>Un turno por fila, con inicio, fin y horas. No incluye las vacaciones.</translation>
    </message>
    <message>
        <source>The period has not been published yet.</source>
        <translation>El periodo aún no se ha publicado.</translation>
    </message>
    <message>
        <source>H&amp;ours and balances (CSV)</source>
        <translation>H&amp;oras y saldos (CSV)</translation>
    </message>
    <message>
        <source>For payroll, with paid leave. Not for the wall: it says why people were away.</source>
        <translation>Para nóminas, con las vacaciones. No para el tablón: dice el motivo de las ausencias.</translation>
    </message>
    <message>
        <source>Their shifts, leave and notes as a calendar, with times.</source>
        <translation>Sus turnos, permisos y notas como calendario, con horarios.</translation>
    </message>
    <message>
        <source>A file for each person, with their shifts, leave and notes.</source>
        <translation>Un archivo por persona, con sus turnos, permisos y notas.</translation>
    </message>
    <message>
        <source>Cells that differ from version %1: %2.</source>
        <translation>Celdas distintas de la versión %1: %2.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>No ha cambiado nada.</translation>
    </message>
    <message>
        <source>This is a draft, and the pages say so until you publish it.</source>
        <translation>Es un borrador, y las páginas lo indican hasta que lo publique.</translation>
    </message>
    <message>
        <source>Paper si&amp;ze:</source>
        <translation>Tamaño del &amp;papel:</translation>
    </message>
</context>
<context>
    <name>rosterfront::FileText</name>
    <message>
        <source>It cannot be written: %1.</source>
        <translation>No se puede escribir: %1.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>Es un archivo, no una carpeta.</translation>
    </message>
    <message>
        <source>The folder cannot be made: what lies above it is not a folder that can be written.</source>
        <translation>No se puede crear la carpeta: lo que la contiene no es una carpeta donde se pueda escribir.</translation>
    </message>
    <message>
        <source>It could not be made. The disk with the temporary files may be full.</source>
        <translation>No se pudo crear. Puede que el disco de los archivos temporales esté lleno.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>ausente</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>date format</comment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>Shifts: %1     Hours: %2     Nights: %3     Weekends: %4</source>
        <translation>Turnos: %1     Horas: %2     Noches: %3     Fines de semana: %4</translation>
    </message>
    <message>
        <source>It cannot be replaced: %1.</source>
        <translation>No se puede sustituir: %1.</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>Total %1</source>
        <translation>Total %1</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Noches</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Fines de semana</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>There are more than %1 dates.</source>
        <translation>Hay más de %1 fechas.</translation>
    </message>
    <message>
        <source>%1 is not a time such as 06:30.</source>
        <translation>%1 no es una hora como 06:30.</translation>
    </message>
    <message>
        <source>The count</source>
        <translation>El recuento</translation>
    </message>
    <message>
        <source>There is nothing to import under the header.</source>
        <translation>No hay nada que importar bajo el encabezado.</translation>
    </message>
    <message>
        <source>%1: some shifts have no line in SECTION_COVER, and need nobody.</source>
        <translation>%1: algunos turnos no tienen línea en SECTION_COVER y no necesitan a nadie.</translation>
    </message>
    <message>
        <source>The section %1 is unknown.</source>
        <translation>La sección %1 es desconocida.</translation>
    </message>
    <message>
        <source>SECTION_%1 is missing or empty.</source>
        <translation>SECTION_%1 falta o está vacía.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 no es un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>The shift %1 is not in SECTION_SHIFTS.</source>
        <translation>El turno %1 no está en SECTION_SHIFTS.</translation>
    </message>
    <message>
        <source>%1 is not in SECTION_STAFF.</source>
        <translation>%1 no está en SECTION_STAFF.</translation>
    </message>
    <message>
        <source>The ID %1 is empty or repeated.</source>
        <translation>El ID %1 está vacío o repetido.</translation>
    </message>
    <message>
        <source>This day and shift are repeated.</source>
        <translation>Este día y turno están repetidos.</translation>
    </message>
    <message>
        <source>%1 is not a date such as 2027-03-31.</source>
        <translation>%1 no es una fecha como 2027-03-31.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Demand for %1. An empty cell leaves the demand as it is.</source>
        <translation>Demanda para %1. Una celda vacía deja la demanda como está.</translation>
    </message>
    <message>
        <source>The demand</source>
        <translation>La demanda</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>A new shift</source>
        <translation>Un turno nuevo</translation>
    </message>
    <message>
        <source>The shift %1 is</source>
        <translation>El turno %1 es</translation>
    </message>
    <message>
        <source>This shift has two columns.</source>
        <translation>Este turno tiene dos columnas.</translation>
    </message>
    <message>
        <source>Skipped %1.</source>
        <translation>Se omitió %1.</translation>
    </message>
    <message>
        <source>The demand of a usual week, from %1.</source>
        <translation>La demanda de una semana normal, desde el %1.</translation>
    </message>
    <message>
        <source>A demand table needs a header such as “Date,Day,Night” and a row for each date. None was found.</source>
        <translation>Una tabla de demanda necesita un encabezado como «Fecha,Día,Noche» y una fila por fecha. No se encontró ninguno.</translation>
    </message>
    <message>
        <source>The number %1 has no header above it. Name its shift, or put numbers with a decimal comma in quotation marks.</source>
        <translation>El número %1 no tiene encabezado. Indique su turno, o ponga entre comillas los números con coma decimal.</translation>
    </message>
    <message>
        <source>There are no dates under the header.</source>
        <translation>No hay fechas bajo el encabezado.</translation>
    </message>
    <message>
        <source>No column holds the number of people that a shift needs.</source>
        <translation>Ninguna columna contiene el número de personas que necesita un turno.</translation>
    </message>
    <message>
        <source>There are more than %1 shifts.</source>
        <translation>Hay más de %1 turnos.</translation>
    </message>
    <message>
        <source>An earlier line has this shift on this date too.</source>
        <translation>Una línea anterior ya tiene este turno en esta fecha.</translation>
    </message>
    <message>
        <source>This name means a day off in a roster.</source>
        <translation>Este nombre significa día libre en un cuadrante.</translation>
    </message>
    <message>
        <source>The date %1 is missing; the next one is %2. Give every date a row, with 0 where nobody is needed.</source>
        <translation>Falta la fecha %1; la siguiente es %2. Dé una fila a cada fecha, con 0 donde no haga falta nadie.</translation>
    </message>
    <message>
        <source>The demand is missing. Write 0 if nobody is needed.</source>
        <translation>Falta la demanda. Escriba 0 si no hace falta nadie.</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>El intervalo acaba antes de empezar.</translation>
    </message>
    <message>
        <source>The range has more than %1 days.</source>
        <translation>El intervalo tiene más de %1 días.</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Falta el nombre.</translation>
    </message>
    <message>
        <source>The shift code %1 is unknown. The codes are %2, and OFF.</source>
        <translation>El código de turno %1 es desconocido. Los códigos son %2 y OFF.</translation>
    </message>
    <message>
        <source>It has no holiday in %1.</source>
        <translation>No tiene ningún festivo en %1.</translation>
    </message>
    <message>
        <source>Demand as on a %1</source>
        <translation>Demanda como un %1</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>An ordinary day</source>
        <translation>Un día normal</translation>
    </message>
    <message>
        <source>All holidays</source>
        <translation>Todos los festivos</translation>
    </message>
    <message>
        <source>Those without a name</source>
        <translation>Los que no tienen nombre</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Festivo</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Holidays in %1: %2.</source>
        <translation>Festivos en %1: %2.</translation>
    </message>
    <message>
        <source>Its events repeat too often to be holidays.</source>
        <translation>Sus eventos se repiten demasiado para ser festivos.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>This is not an iCalendar file, or it is cut short.</source>
        <translation>No es un archivo iCalendar, o está incompleto.</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>There are more than %1 different codes.</source>
        <translation>Hay más de %1 códigos distintos.</translation>
    </message>
    <message>
        <source>A new person</source>
        <translation>Una persona nueva</translation>
    </message>
    <message>
        <source>The name %1 is</source>
        <translation>El nombre %1 es</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Mañana</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tarde</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Lines that do not say what they are</source>
        <translation>Líneas que no indican su tipo</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Days: %1. People: %2.</source>
        <translation>Días: %1. Personas: %2.</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>A new kind of absence</source>
        <translation>Un nuevo tipo de ausencia</translation>
    </message>
    <message>
        <source>Leave at a weekend</source>
        <translation>Permiso en fin de semana</translation>
    </message>
    <message>
        <source>Counts like any other day</source>
        <translation>Cuenta como cualquier otro día</translation>
    </message>
    <message>
        <source>Is only unavailable, with no paid hours</source>
        <translation>Solo no disponible, sin horas pagadas</translation>
    </message>
    <message>
        <source>A wish to be off</source>
        <translation>Un deseo de librar</translation>
    </message>
    <message>
        <source>A wish to work</source>
        <translation>Un deseo de trabajar</translation>
    </message>
    <message>
        <source>A wish for %1</source>
        <translation>Un deseo de %1</translation>
    </message>
    <message>
        <source>A wish to avoid %1</source>
        <translation>Un deseo de evitar %1</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>El peso</translation>
    </message>
    <message>
        <source>%1: skipped the dates that are not from %2 to %3.</source>
        <translation>%1: se omitieron las fechas que no van del %2 al %3.</translation>
    </message>
    <message>
        <source>%1: by its legend, %2 is %3, and counts as a day off.</source>
        <translation>%1: según su leyenda, %2 es %3 y cuenta como día libre.</translation>
    </message>
    <message>
        <source>The date %1 is missing. Every date up to %2 is needed.</source>
        <translation>Falta la fecha %1. Hacen falta todas las fechas hasta el %2.</translation>
    </message>
    <message>
        <source>%1: skipped %2, who is not among the staff.</source>
        <translation>%1: se omitió a %2, que no está en la plantilla.</translation>
    </message>
    <message>
        <source>%1 is not among the staff. Correct the name, or remove it.</source>
        <translation>%1 no está en la plantilla. Corrija el nombre o quítelo.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>La tabla tiene más de %1 celdas.</translation>
    </message>
    <message>
        <source>A day off</source>
        <translation>Un día libre</translation>
    </message>
    <message>
        <source>%1 is listed twice on %2. Keep</source>
        <translation>%1 aparece dos veces el %2. Conservar</translation>
    </message>
    <message>
        <source>%1 has a roster. The cells that are imported replace its own.</source>
        <translation>%1 tiene un cuadrante. Las celdas importadas sustituyen a las suyas.</translation>
    </message>
    <message>
        <source>ddd
d MMM</source>
        <comment>date format</comment>
        <translation>ddd
d MMM</translation>
    </message>
    <message>
        <source>%1 has no row for these, who count as off: %2.</source>
        <translation>%1 no tiene fila para estas personas, que cuentan como libres: %2.</translation>
    </message>
    <message>
        <source>This shift is listed twice, and counts once.</source>
        <translation>Este turno aparece dos veces y cuenta una.</translation>
    </message>
    <message>
        <source>Of two shifts on this date, the later one counts.</source>
        <translation>De dos turnos en esta fecha, cuenta el más tardío.</translation>
    </message>
    <message>
        <source>None of its dates is from %1 to %2.</source>
        <translation>Ninguna de sus fechas está entre el %1 y el %2.</translation>
    </message>
    <message>
        <source>An earlier line pins this person differently on this date.</source>
        <translation>Una línea anterior fija a esta persona de otro modo en esta fecha.</translation>
    </message>
    <message>
        <source>%1 is not employed on this date.</source>
        <translation>%1 no tiene contrato en esta fecha.</translation>
    </message>
    <message>
        <source>%1 has no date above it.</source>
        <translation>%1 no tiene fecha encima.</translation>
    </message>
    <message>
        <source>There are more than %1 people or codes.</source>
        <translation>Hay más de %1 personas o códigos.</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Todas las que encajen</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, or a column of dates. None was found.</source>
        <translation>Un cuadrante necesita un encabezado con fechas, como «Nombre,2027-03-01,2027-03-02», o una columna de fechas. No se encontró ninguno.</translation>
    </message>
    <message>
        <source>This list needs a header such as “Name,From,To,Kind”, or one with dates. None was found.</source>
        <translation>Esta lista necesita un encabezado como «Nombre,Desde,Hasta,Tipo», o uno con fechas. No se encontró ninguno.</translation>
    </message>
    <message>
        <source>%1: read as the legend of the codes.</source>
        <translation>%1: leído como leyenda de los códigos.</translation>
    </message>
    <message>
        <source>%1: skipped.</source>
        <translation>%1: omitido.</translation>
    </message>
    <message>
        <source>Its dates run from %1 to %2, which is more than %3 days.</source>
        <translation>Sus fechas van del %1 al %2, más de %3 días.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nuevo</translation>
    </message>
    <message>
        <source>known</source>
        <translation>conocido</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Competencias</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>New people: %1. Known people, who are brought up to date: %2.</source>
        <translation>Personas nuevas: %1. Personas conocidas, que se actualizan: %2.</translation>
    </message>
    <message>
        <source>A staff table needs a header such as “Name” or “Name,Performance”. None was found.</source>
        <translation>Una tabla de personal necesita un encabezado como «Nombre» o «Nombre,Rendimiento». No se encontró ninguno.</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Horas de contrato</translation>
    </message>
    <message>
        <source>There are no staff under the header.</source>
        <translation>No hay personal bajo el encabezado.</translation>
    </message>
    <message>
        <source>The first line, %1, is</source>
        <translation>La primera línea, %1, es</translation>
    </message>
    <message>
        <source>A person</source>
        <translation>Una persona</translation>
    </message>
    <message>
        <source>A header</source>
        <translation>Un encabezado</translation>
    </message>
    <message>
        <source>%1 has no header above it. Name its column, or put a name or number with a comma in quotation marks.</source>
        <translation>%1 no tiene encabezado. Dé nombre a su columna, o ponga entre comillas los nombres o números con coma.</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>El rendimiento</translation>
    </message>
    <message>
        <source>There are more than %1 people.</source>
        <translation>Hay más de %1 personas.</translation>
    </message>
    <message>
        <source>%1: %2 on line %3 is taken to be another person of that name.</source>
        <translation>%1: %2, en la línea %3, se toma por otra persona con ese nombre.</translation>
    </message>
    <message>
        <source>There are more than %1 skills.</source>
        <translation>Hay más de %1 competencias.</translation>
    </message>
    <message>
        <source>The number of hours</source>
        <translation>El número de horas</translation>
    </message>
    <message>
        <source>A week</source>
        <translation>Una semana</translation>
    </message>
    <message>
        <source>A month</source>
        <translation>Un mes</translation>
    </message>
    <message>
        <source>The hours are for</source>
        <translation>Las horas son de</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>The key %1 is missing.</source>
        <translation>Falta la clave %1.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>This must be %1, not %2.</source>
        <translation>Debe ser %1, no %2.</translation>
    </message>
    <message>
        <source>The rule %1 is unknown.</source>
        <translation>La regla %1 es desconocida.</translation>
    </message>
    <message>
        <source>%1 is not an ID.</source>
        <translation>%1 no es un ID.</translation>
    </message>
    <message>
        <source>This list must have %1 entries.</source>
        <translation>Esta lista debe tener %1 entradas.</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1 no está entre: %2.</translation>
    </message>
    <message>
        <source>The key %1 is unknown.</source>
        <translation>La clave %1 es desconocida.</translation>
    </message>
    <message>
        <source>The project is damaged: its text is not UTF-8.</source>
        <translation>El proyecto está dañado: su texto no es UTF-8.</translation>
    </message>
    <message>
        <source>The project is damaged or cut short: %1.</source>
        <translation>El proyecto está dañado o incompleto: %1.</translation>
    </message>
    <message>
        <source>This is not a Rosterfront project.</source>
        <translation>No es un proyecto de Rosterfront.</translation>
    </message>
    <message>
        <source>There is no such person.</source>
        <translation>Esa persona no existe.</translation>
    </message>
    <message>
        <source>It needs one cell for each of the %1 days.</source>
        <translation>Necesita una celda para cada uno de los %1 días.</translation>
    </message>
    <message>
        <source>There is no shift %1.</source>
        <translation>El turno %1 no existe.</translation>
    </message>
    <message>
        <source>A newer Rosterfront saved it, in format version %1. This one reads up to version %2: update it to open the file.</source>
        <translation>Lo guardó un Rosterfront más reciente, con la versión de formato %1. Este lee hasta la versión %2: actualícelo para abrir el archivo.</translation>
    </message>
    <message>
        <source>There is no such version.</source>
        <translation>Esa versión no existe.</translation>
    </message>
    <message>
        <source>It would be larger than %1 MB, and could not be opened again.</source>
        <translation>Ocuparía más de %1 MB y no podría volver a abrirse.</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>no se puede descomprimir</translation>
    </message>
    <message>
        <source>This is a workbook that is damaged or cut short: %1.</source>
        <translation>Este libro está dañado o incompleto: %1.</translation>
    </message>
    <message>
        <source>its part %1 cannot be read</source>
        <translation>no se puede leer su parte %1</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB.</source>
        <translation>El libro descomprimido ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>Se abren unas comillas que nunca se cierran.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>Falta la fecha.</translation>
    </message>
    <message>
        <source>The dates have no month. They start in</source>
        <translation>Las fechas no tienen mes. Empiezan en</translation>
    </message>
    <message>
        <source>The date %1 has no month. Write the month and year above the table.</source>
        <translation>La fecha %1 no tiene mes. Escriba el mes y el año encima de la tabla.</translation>
    </message>
    <message>
        <source>The dates have no year. They start in</source>
        <translation>Las fechas no tienen año. Empiezan en</translation>
    </message>
    <message>
        <source>The date %1 has no year. Write the year above the table.</source>
        <translation>La fecha %1 no tiene año. Escriba el año encima de la tabla.</translation>
    </message>
    <message>
        <source>The date %1 is</source>
        <translation>La fecha %1 es</translation>
    </message>
    <message>
        <source>The date %1 could be %2 or %3. Write it in one of these ways.</source>
        <translation>La fecha %1 puede ser %2 o %3. Escríbala de una de estas formas.</translation>
    </message>
    <message>
        <source>The date %1 is impossible.</source>
        <translation>La fecha %1 es imposible.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>The date %1 is repeated: %2 has it too.</source>
        <translation>La fecha %1 está repetida: también está en %2.</translation>
    </message>
    <message>
        <source>%1 %2 is not a number.</source>
        <translation>%1 %2 no es un número.</translation>
    </message>
    <message>
        <source>In numbers such as %1, decimals come after</source>
        <translation>En números como %1, los decimales van tras</translation>
    </message>
    <message>
        <source>A point</source>
        <translation>Un punto</translation>
    </message>
    <message>
        <source>A comma</source>
        <translation>Una coma</translation>
    </message>
    <message>
        <source>%1 %2 could have decimals or thousands. Write thousands without a mark, or add a 0 to the decimals.</source>
        <translation>%1 %2 puede tener decimales o millares. Escriba los millares sin separador, o añada un 0 a los decimales.</translation>
    </message>
    <message>
        <source>%1 %2 is negative.</source>
        <translation>%1 %2 es menor que 0.</translation>
    </message>
    <message>
        <source>%1 %2 is above %3.</source>
        <translation>%1 %2 supera %3.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, hoja %2</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, fila %2</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1, columna %2</translation>
    </message>
    <message>
        <source>%1: skipped column %2, %3.</source>
        <translation>%1: se omitió la columna %2, %3.</translation>
    </message>
    <message>
        <source>%1: skipped line %2, %3.</source>
        <translation>%1: se omitió la línea %2, %3.</translation>
    </message>
    <message>
        <source>%1: skipped row %2.</source>
        <translation>%1: se omitió la fila %2.</translation>
    </message>
    <message>
        <source>%1: skipped column %2.</source>
        <translation>%1: se omitió la columna %2.</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Ninguna columna</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Columna %1: %2</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>La tabla tiene más de %1 filas.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>La tabla tiene más de %1 columnas.</translation>
    </message>
    <message>
        <source>The cell has more than %1 characters.</source>
        <translation>La celda tiene más de %1 caracteres.</translation>
    </message>
    <message>
        <source>The first that fits</source>
        <translation>La primera que encaje</translation>
    </message>
    <message>
        <source>Encoding, if letters look wrong</source>
        <translation>Codificación, si las letras se ven mal</translation>
    </message>
    <message>
        <source>The text is damaged, or in an unknown encoding. Save it as UTF-8.</source>
        <translation>El texto está dañado o su codificación es desconocida. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>No se puede leer: %1.</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>No es un archivo de texto, o está dañado.</translation>
    </message>
    <message>
        <source>%1 was read as %2. If %3 looks wrong, save the file as UTF-8.</source>
        <translation>%1 se leyó como %2. Si %3 se ve mal, guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>%1: skipped, since it is hidden.</source>
        <translation>%1: omitida por estar oculta.</translation>
    </message>
    <message>
        <source>a cell&apos;s text is missing</source>
        <translation>falta el texto de una celda</translation>
    </message>
    <message>
        <source>off</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>An empty cell in column %1</source>
        <translation>Una celda vacía en la columna %1</translation>
    </message>
    <message>
        <source>Repeats the one above</source>
        <translation>Repite la de arriba</translation>
    </message>
    <message>
        <source>Is a gap</source>
        <translation>Es un hueco</translation>
    </message>
    <message>
        <source>%1: an empty cell in column %2 repeats the one above it.</source>
        <translation>%1: una celda vacía en la columna %2 repite la de arriba.</translation>
    </message>
    <message>
        <source>This line names nobody, and is skipped.</source>
        <translation>Esta línea no nombra a nadie y se omite.</translation>
    </message>
    <message>
        <source>The formula %1 has no stored result. Open the file in a spreadsheet, and save it again.</source>
        <translation>La fórmula %1 no tiene un resultado guardado. Abra el archivo en una hoja de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>The file&apos;s dates were read as %1 to %2.</source>
        <translation>Las fechas del archivo se leyeron como del %1 al %2.</translation>
    </message>
    <message>
        <source>The period has never been published, so there are no changes to list.</source>
        <translation>El periodo nunca se ha publicado, así que no hay cambios que listar.</translation>
    </message>
    <message>
        <source>Agency: %1</source>
        <translation>Agencia: %1</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Debidas</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Trabajadas</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>Abonadas</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Festivos</translation>
    </message>
    <message>
        <source>Balance before</source>
        <translation>Saldo anterior</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Pagadas</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Deseos</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Deseos cumplidos</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 horas</translation>
    </message>
    <message>
        <source>Leave hours taken</source>
        <translation>Horas de vacaciones usadas</translation>
    </message>
    <message>
        <source>Leave days taken</source>
        <translation>Días de vacaciones usados</translation>
    </message>
    <message>
        <source>Leave hours left</source>
        <translation>Horas de vacaciones restantes</translation>
    </message>
    <message>
        <source>Leave days left</source>
        <translation>Días de vacaciones restantes</translation>
    </message>
    <message>
        <source>Total %1 by an agency</source>
        <translation>Total %1 por agencia</translation>
    </message>
    <message>
        <source>Demand as set up for holidays</source>
        <translation>Demanda configurada para festivos</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Cuenta como</translation>
    </message>
    <message>
        <source>%1 is not employed in this period.</source>
        <translation>%1 no tiene contrato en este periodo.</translation>
    </message>
    <message>
        <source>period from %1, row of person %2</source>
        <translation>periodo desde %1, fila de la persona %2</translation>
    </message>
    <message>
        <source>both on one date</source>
        <translation>ambos el mismo día</translation>
    </message>
    <message>
        <source>Codes such as %1 are</source>
        <translation>Los códigos como %1 son</translation>
    </message>
    <message>
        <source>Two duties, or a shift and its post</source>
        <translation>Dos turnos, o un turno y su puesto</translation>
    </message>
    <message>
        <source>Codes of their own</source>
        <translation>Códigos propios</translation>
    </message>
    <message>
        <source>A new rule allows %1 on one date.</source>
        <translation>Una regla nueva permite %1 el mismo día.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>The scenario has %1 weeks, but the file has %2 sections WEEK_DATA.</source>
        <translation>El escenario tiene %1 semanas, pero el archivo tiene %2 secciones WEEK_DATA.</translation>
    </message>
    <message>
        <source>%1 was not expected here. Is a count above it too low?</source>
        <translation>No se esperaba %1 aquí. ¿Es demasiado bajo algún recuento anterior?</translation>
    </message>
    <message>
        <source>This line is skipped.</source>
        <translation>Esta línea se omite.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>El archivo está cortado.</translation>
    </message>
    <message>
        <source>The section %1 should start here.</source>
        <translation>Aquí debería empezar la sección %1.</translation>
    </message>
    <message>
        <source>The line is cut short.</source>
        <translation>La línea está cortada.</translation>
    </message>
    <message>
        <source>This shift and skill are repeated.</source>
        <translation>Este turno y esta cualificación están repetidos.</translation>
    </message>
    <message>
        <source>No demand or rule has the post %1.</source>
        <translation>Ninguna demanda ni regla tiene el puesto %1.</translation>
    </message>
    <message>
        <source>Leave it unread</source>
        <translation>No leerlo</translation>
    </message>
    <message>
        <source>Hidden rows and columns</source>
        <translation>Las filas y columnas ocultas</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>Se omiten</translation>
    </message>
    <message>
        <source>Are read too</source>
        <translation>También se leen</translation>
    </message>
    <message>
        <source>Everything in it is hidden.</source>
        <translation>Todo su contenido está oculto.</translation>
    </message>
    <message>
        <source>Entries not read: %1.</source>
        <translation>Entradas sin leer: %1.</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>The months before %1 and after %2 are empty, and are left out.</source>
        <translation>Los meses antes del %1 y después del %2 están vacíos y se omiten.</translation>
    </message>
    <message>
        <source>Where someone has two duties on a date</source>
        <translation>Cuando alguien tiene dos turnos en una fecha</translation>
    </message>
    <message>
        <source>Both count</source>
        <translation>Cuentan ambos</translation>
    </message>
    <message>
        <source>The first counts</source>
        <translation>Cuenta el primero</translation>
    </message>
    <message>
        <source>%1 has no duties.</source>
        <translation>%1 no tiene turnos.</translation>
    </message>
    <message>
        <source>The sheet has only a part of %1. Its other days are left empty.</source>
        <translation>La hoja solo tiene una parte de %1. Los demás días quedan vacíos.</translation>
    </message>
    <message>
        <source>%1. People: %2. %3 of %4 duties read.</source>
        <translation>%1. Personas: %2. Leídos %3 de %4 turnos.</translation>
    </message>
    <message>
        <source>%1 The next month to plan is %2.</source>
        <translation>%1 El próximo mes que planificar es %2.</translation>
    </message>
    <message>
        <source>%1: skipped line %2, which is hidden: %3.</source>
        <translation>%1: se omitió la línea %2, que está oculta: %3.</translation>
    </message>
    <message>
        <source>No dates were found. In the preview, click the first day, and press “These are the dates”.</source>
        <translation>No se encontraron fechas. En la vista previa, haga clic en el primer día y pulse «Estas son las fechas».</translation>
    </message>
    <message>
        <source>This date does not fit its neighbours, and is read as %1.</source>
        <translation>Esta fecha no encaja con las vecinas y se lee como %1.</translation>
    </message>
    <message>
        <source>The weekdays do not agree with the dates, which start on %1.</source>
        <translation>Los días de la semana no concuerdan con las fechas, que empiezan el %1.</translation>
    </message>
    <message>
        <source>The title and the weekdays disagree. The first day is</source>
        <translation>El título y los días de la semana no concuerdan. El primer día es</translation>
    </message>
    <message>
        <source>Each date stands for</source>
        <translation>Cada fecha representa</translation>
    </message>
    <message>
        <source>That day</source>
        <translation>Ese día</translation>
    </message>
    <message>
        <source>The week that starts on it</source>
        <translation>La semana que empieza en ella</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>%1: skipped the hidden columns %2.</source>
        <translation>%1: se omitieron las columnas ocultas %2.</translation>
    </message>
    <message>
        <source>%1: skipped cell %2, %3.</source>
        <translation>%1: se omitió la celda %2, %3.</translation>
    </message>
    <message>
        <source>%1: skipped %2 more cells.</source>
        <translation>%1: se omitieron %2 celdas más.</translation>
    </message>
    <message>
        <source>This workbook has a password. Save a copy without one.</source>
        <translation>Este libro tiene contraseña. Guarde una copia sin ella.</translation>
    </message>
    <message>
        <source>This is an archive, but no XLSX or ODS workbook. Save the sheet as one, or as CSV.</source>
        <translation>Es un archivo comprimido, pero no un libro XLSX u ODS. Guarde la hoja en uno de ellos o como CSV.</translation>
    </message>
    <message>
        <source>This is an old Office file that is no workbook, or it is damaged.</source>
        <translation>Es un archivo antiguo de Office que no es un libro, o está dañado.</translation>
    </message>
    <message>
        <source>Let “%1” bend, since the rosters broke it %2 times</source>
        <translation>Dejar que «%1» ceda, pues los cuadrantes la incumplieron %2 veces</translation>
    </message>
    <message>
        <source>The sheet has no dates. Choose its first day here, or type it under the sheet</source>
        <translation>La hoja no tiene fechas. Elija aquí su primer día, o escríbalo bajo la hoja</translation>
    </message>
    <message>
        <source>No duties in %1 (%2)</source>
        <translation>Sin turnos en %1 (%2)</translation>
    </message>
    <message>
        <source>Cancelled: %1</source>
        <translation>Cancelado: %1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Ausente</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Impreso el %1</translation>
    </message>
    <message>
        <source>changed since version %1</source>
        <translation>cambiado desde la versión %1</translation>
    </message>
    <message>
        <source>other times: see the person&apos;s own page</source>
        <translation>otro horario: véase la página de la persona</translation>
    </message>
    <message>
        <source>Framed days have changed since version %1.</source>
        <translation>Los días enmarcados han cambiado desde la versión %1.</translation>
    </message>
    <message>
        <source>%1 (only an observance)</source>
        <translation>%1 (solo una conmemoración)</translation>
    </message>
    <message>
        <source>%1 (a working day)</source>
        <translation>%1 (día laborable)</translation>
    </message>
    <message>
        <source>Skipped the repeats of %1.</source>
        <translation>Se omitieron las repeticiones de %1.</translation>
    </message>
    <message>
        <source>It has no duties. A list of leave is imported as leave, into a workplace that has its people.</source>
        <translation>No tiene turnos. Una lista de ausencias se importa como ausencias, en un centro que ya tenga a sus personas.</translation>
    </message>
    <message>
        <source>These were read as people, but do not look like names: %1.</source>
        <translation>Se leyeron como personas, pero no parecen nombres: %1.</translation>
    </message>
    <message>
        <source>These were read as shifts or leave, but do not look like it: %1.</source>
        <translation>Se leyeron como turnos o ausencias, pero no lo parecen: %1.</translation>
    </message>
    <message>
        <source>Only one person was found: %1.</source>
        <translation>Solo se encontró una persona: %1.</translation>
    </message>
    <message>
        <source>Nearly everyone has a single duty. It may be a list of the staff.</source>
        <translation>Casi todos tienen un solo turno. Puede ser una lista del personal.</translation>
    </message>
    <message>
        <source>Entries on a date on which the person has another: %1 of %2.</source>
        <translation>Entradas en una fecha en la que la persona ya tiene otra: %1 de %2.</translation>
    </message>
    <message>
        <source>The dates leap from %1 to %2.</source>
        <translation>Las fechas saltan del %1 al %2.</translation>
    </message>
    <message>
        <source>%1: cells that were not used, but look like duties: %2. The first is %3.</source>
        <translation>%1: celdas sin usar que parecen turnos: %2. La primera es %3.</translation>
    </message>
    <message>
        <source>%1: much of it was not used.</source>
        <translation>%1: gran parte no se usó.</translation>
    </message>
    <message>
        <source>Duties with times of their own, which get those of their shift instead: %1.</source>
        <translation>Turnos con horas propias, que reciben en su lugar las de su tipo de turno: %1.</translation>
    </message>
    <message>
        <source>The people are</source>
        <translation>Las personas son</translation>
    </message>
    <message>
        <source>It can be read nearly as well with other people: %1.</source>
        <translation>Se puede leer casi igual de bien con otras personas: %1.</translation>
    </message>
    <message>
        <source>Its dates span more than ten years. Only those from %1 to %2 are read.</source>
        <translation>Sus fechas abarcan más de diez años. Solo se leen las del %1 al %2.</translation>
    </message>
    <message>
        <source>%1 was skipped, but may be a roster too.</source>
        <translation>%1 se omitió, pero puede ser también un cuadrante.</translation>
    </message>
    <message>
        <source>A name that is listed twice, such as %1, is</source>
        <translation>Un nombre que aparece dos veces, como %1, es de</translation>
    </message>
    <message>
        <source>Two people</source>
        <translation>Dos personas</translation>
    </message>
    <message>
        <source>One person</source>
        <translation>Una persona</translation>
    </message>
    <message>
        <source>%1: cells that you left out: %2.</source>
        <translation>%1: celdas que usted omitió: %2.</translation>
    </message>
    <message>
        <source>Every cell is left out. Press “Undo my corrections”.</source>
        <translation>Se omiten todas las celdas. Pulse «Quitar correcciones».</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Leave out “%1”, since the rosters broke it %2 times</source>
        <translation>Omitir «%1», pues los cuadrantes la incumplieron %2 veces</translation>
    </message>
    <message>
        <source>An empty cell is</source>
        <translation>Una celda vacía es</translation>
    </message>
    <message>
        <source>The usual duty</source>
        <translation>El turno habitual</translation>
    </message>
    <message>
        <source>It has mostly days off, so its empty cells were read as duties.</source>
        <translation>Tiene sobre todo días libres, así que sus celdas vacías se leyeron como turnos.</translation>
    </message>
    <message>
        <source>The list has no column of names. Head one “Name”.</source>
        <translation>La lista no tiene una columna de nombres. Titule una «Nombre».</translation>
    </message>
    <message>
        <source>The list has no column of first days. Head one “From”.</source>
        <translation>La lista no tiene una columna de primeros días. Titule una «Desde».</translation>
    </message>
    <message>
        <source>The list has no column of dates. Head one “Date”, or two “From” and “To”.</source>
        <translation>La lista no tiene una columna de fechas. Titule una «Fecha», o dos «Desde» y «Hasta».</translation>
    </message>
    <message>
        <source>These were read as shifts, but their people have no other duties: %1.</source>
        <translation>Se leyeron como turnos, pero sus personas no tienen otros turnos: %1.</translation>
    </message>
    <message>
        <source>Coloured cells without text</source>
        <translation>Las celdas con color y sin texto</translation>
    </message>
    <message>
        <source>Are empty</source>
        <translation>Están vacías</translation>
    </message>
    <message>
        <source>Are duties or leave</source>
        <translation>Son turnos o ausencias</translation>
    </message>
    <message>
        <source>It has hardly any text under its dates, so its colours were read as codes.</source>
        <translation>Apenas hay texto bajo las fechas, así que los colores se han leído como códigos.</translation>
    </message>
    <message>
        <source>These were read as people, but share no code with anyone: %1.</source>
        <translation>Se han leído como personas, pero no comparten ningún código con nadie: %1.</translation>
    </message>
    <message>
        <source>These may be other spellings of someone&apos;s name: %1.</source>
        <translation>Pueden ser otras formas de escribir el nombre de alguien: %1.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Cells in which %1 is read as %2: %3.</source>
        <translation>Celdas en las que %1 se lee como %2: %3.</translation>
    </message>
    <message>
        <source>The sheet %1 repeats days of another one</source>
        <translation>La hoja %1 repite días de otra</translation>
    </message>
    <message>
        <source>The sheet %1 has other people, codes and dates</source>
        <translation>La hoja %1 tiene otras personas, códigos y fechas</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>Omitirla</translation>
    </message>
    <message>
        <source>Read it too</source>
        <translation>Leerla también</translation>
    </message>
    <message>
        <source>%1: the people under %2 get the duties of those they stand in for.</source>
        <translation>%1: las personas bajo %2 reciben los turnos de aquellas a quienes sustituyen.</translation>
    </message>
    <message>
        <source>It has too many coloured cells, and not all of them were read.</source>
        <translation>Tiene demasiadas celdas con color y no se leyeron todas.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FillerMenu</name>
    <message>
        <source>Nobody can take %1 on %2 without breaking a hard rule</source>
        <translation>Nadie puede hacer %1 el %2 sin incumplir una regla estricta</translation>
    </message>
    <message>
        <source>Who can take %1 on %2</source>
        <translation>Quién puede hacer %1 el %2</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… y %n más</numerusform>
            <numerusform>… y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>To be filled by an agency</source>
        <translation>Cubrir con una agencia</translation>
    </message>
    <message>
        <source>Take one back from the agency</source>
        <translation>Retirar uno a la agencia</translation>
    </message>
</context>
<context>
    <name>rosterfront::FilterDialog</name>
    <message>
        <source>Filter the rosters</source>
        <translation>Filtrar los cuadrantes</translation>
    </message>
    <message>
        <source>&amp;Coverage, %</source>
        <translation>&amp;Cobertura, %</translation>
    </message>
    <message>
        <source>&amp;Uneven load, shifts</source>
        <translation>Carga desig&amp;ual, turnos</translation>
    </message>
    <message>
        <source>&amp;Uneven cover, %</source>
        <translation>C&amp;obertura desigual, %</translation>
    </message>
    <message>
        <source>&amp;Satisfaction, %</source>
        <translation>&amp;Satisfacción, %</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Como mínimo</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>%1: at least</source>
        <translation>%1: como mínimo</translation>
    </message>
    <message>
        <source>%1: at most</source>
        <translation>%1: como máximo</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Mostr&amp;ar todo</translation>
    </message>
    <message>
        <source>Rosters within these limits: %1 of %2</source>
        <translation>Cuadrantes dentro de estos límites: %1 de %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Change this rule…</source>
        <translation>Cambiar esta regla…</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>Haga clic para ver cómo arreglarlo.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontModel</name>
    <message>
        <source>Shortlist %1</source>
        <translation>Preselección %1</translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Faltan</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>Desigual</translation>
    </message>
    <message>
        <source>Satisfied</source>
        <translation>Satisf.</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>Inconvenientes</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPanel</name>
    <message>
        <source>Fair between shifts</source>
        <translation>Equidad entre turnos</translation>
    </message>
    <message>
        <source>Fair between people</source>
        <translation>Equidad entre personas</translation>
    </message>
    <message>
        <source>Between shifts: every shift is covered equally well.
Between people: hours, nights and weekends are shared out evenly.</source>
        <translation>Entre turnos: todos los turnos quedan igual de bien cubiertos.
Entre personas: horas, noches y fines de semana se reparten por igual.</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>propuesto</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierto</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>editado</translation>
    </message>
    <message>
        <source>Open roster %1</source>
        <translation>Abrir el cuadrante %1</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>Cambiar los ejes del gráfico</translation>
    </message>
    <message>
        <source>Looking for the first rosters…</source>
        <translation>Buscando los primeros cuadrantes…</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Planificar %1</translation>
    </message>
    <message>
        <source>No roster can keep every hard rule: the findings say which rules collide.</source>
        <translation>Ningún cuadrante puede cumplir todas las reglas estrictas: los avisos dicen cuáles chocan.</translation>
    </message>
    <message>
        <source>The rosters marked × break a hard rule as things stand now. Plan again.</source>
        <translation>Los cuadrantes marcados con × incumplen ahora una regla estricta. Planifique de nuevo.</translation>
    </message>
    <message>
        <source>There is nothing to trade off: these different rosters are equally good.</source>
        <translation>No hay nada que sopesar: estos cuadrantes distintos son igual de buenos.</translation>
    </message>
    <message>
        <source>There is nothing to trade off: one roster is the best found in every way.</source>
        <translation>No hay nada que sopesar: un cuadrante es el mejor encontrado en todo.</translation>
    </message>
    <message>
        <source>What counts as fair</source>
        <translation>Qué cuenta como equidad</translation>
    </message>
    <message>
        <source>The rosters marked × break hard rules now. The open roster keeps them all.</source>
        <translation>Los cuadrantes con × incumplen ahora reglas estrictas. El abierto las cumple todas.</translation>
    </message>
    <message>
        <source>This period is published. If someone falls ill, select their days in the grid and press Sick call.</source>
        <translation>Este periodo está publicado. Si alguien enferma, seleccione sus días en la cuadrícula y pulse Baja.</translation>
    </message>
    <message>
        <source>Enter leave, wishes and pinned shifts in the grid below, then plan the period. The best rosters appear here as dots, and a click opens one.</source>
        <translation>Anote abajo vacaciones, deseos y turnos fijados, y planifique el periodo. Los mejores cuadrantes aparecen aquí como puntos, y un clic abre uno.</translation>
    </message>
    <message>
        <source>Plan the period to see other rosters beside this one.</source>
        <translation>Planifique el periodo para ver otros cuadrantes junto a este.</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPlot</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>Cuadrantes para elegir</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Rosters</source>
        <translation>Cuadrantes</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>Cuadrante propuesto</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>Preselección %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Drag a region to search. Enter takes the part in view.</source>
        <translation>Arrastre una región donde buscar. Intro toma la parte visible.</translation>
    </message>
    <message>
        <source>%1     better →</source>
        <translation>%1     mejor →</translation>
    </message>
    <message>
        <source>%1
better →</source>
        <translation>%1
mejor →</translation>
    </message>
    <message>
        <source>%1
← better</source>
        <translation>%1
← mejor</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontTable</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>Cuadrantes para elegir</translation>
    </message>
    <message>
        <source>No roster is within the filter&apos;s limits.</source>
        <translation>Ningún cuadrante está dentro de los límites del filtro.</translation>
    </message>
    <message>
        <source>Plan the period, and its rosters are listed here.</source>
        <translation>Planifique el periodo y sus cuadrantes aparecerán aquí.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBar</name>
    <message>
        <source>Selected &amp;cells</source>
        <translation>&amp;Celdas seleccionadas</translation>
    </message>
    <message>
        <source>Absence</source>
        <translation>Ausencia</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Deseo</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>A full heart is a wish that is met, an empty one a wish refused</source>
        <translation>Un corazón lleno es un deseo cumplido; uno vacío, un deseo denegado</translation>
    </message>
    <message>
        <source>Plan leaves pinned cells as they are</source>
        <translation>Planificar deja las celdas fijadas como están</translation>
    </message>
    <message>
        <source>Sick call…</source>
        <translation>Baja…</translation>
    </message>
    <message>
        <source>Marks the selected days as absent, and covers them with the fewest changes</source>
        <translation>Marca los días seleccionados como ausencia y los cubre con los mínimos cambios</translation>
    </message>
    <message>
        <source>%1 for the selected cells. Or type %2.</source>
        <translation>%1 para las celdas seleccionadas. O escriba %2.</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>un espacio</translation>
    </message>
    <message>
        <source>as it is now</source>
        <translation>como está ahora</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>Quitar la ausencia</translation>
    </message>
    <message>
        <source>To be off</source>
        <translation>Librar</translation>
    </message>
    <message>
        <source>To work</source>
        <translation>Trabajar</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Hacer %1</translation>
    </message>
    <message>
        <source>To avoid %1</source>
        <translation>Evitar %1</translation>
    </message>
    <message>
        <source>Stronger or weaker wish…</source>
        <translation>Deseo más fuerte o más débil…</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>Quitar los deseos</translation>
    </message>
    <message>
        <source>Pin as planned</source>
        <translation>Fijar como está</translation>
    </message>
    <message>
        <source>Pin and plan the rest</source>
        <translation>Fijar y planificar el resto</translation>
    </message>
    <message>
        <source>Pin to %1</source>
        <translation>Fijar en %1</translation>
    </message>
    <message>
        <source>Pin as a day off</source>
        <translation>Fijar como día libre</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>To avoid</source>
        <translation>Evitar</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Hacer</translation>
    </message>
    <message>
        <source>Work of any kind</source>
        <translation>Cualquier trabajo</translation>
    </message>
    <message>
        <source>&amp;Wish:</source>
        <translation>&amp;Deseo:</translation>
    </message>
    <message>
        <source>&amp;Shift:</source>
        <translation>&amp;Turno:</translation>
    </message>
    <message>
        <source>W&amp;eight (usually %1):</source>
        <translation>P&amp;eso (normalmente %1):</translation>
    </message>
    <message>
        <source>Hours credited…</source>
        <translation>Horas abonadas…</translation>
    </message>
    <message>
        <source>Public holiday, on or off</source>
        <translation>Festivo, sí o no</translation>
    </message>
    <message>
        <source>Select one or more days of absence first.</source>
        <translation>Seleccione antes uno o más días de ausencia.</translation>
    </message>
    <message>
        <source>Hours credited</source>
        <translation>Horas abonadas</translation>
    </message>
    <message>
        <source>As &amp;usual</source>
        <translation>Como de &amp;costumbre</translation>
    </message>
    <message>
        <source>&amp;Hours for each selected day of absence:</source>
        <translation>&amp;Horas por cada día de ausencia seleccionado:</translation>
    </message>
    <message>
        <source>Post or two shifts</source>
        <translation>Puesto o dos turnos</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Puesto</translation>
    </message>
    <message>
        <source>Two shifts</source>
        <translation>Dos turnos</translation>
    </message>
    <message>
        <source>Swap…</source>
        <translation>Intercambiar…</translation>
    </message>
    <message>
        <source>Finds who could swap with the selected shift, or swaps the shifts of two people</source>
        <translation>Busca quién podría cambiar el turno seleccionado, o intercambia los turnos de dos personas</translation>
    </message>
    <message>
        <source>Times and note…</source>
        <translation>Horario y nota…</translation>
    </message>
    <message>
        <source>For an early finish, a late start or a remark</source>
        <translation>Para una salida anticipada, una entrada tardía o un comentario</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBlocks</name>
    <message>
        <source>Select one rectangle of cells first.</source>
        <translation>Seleccione antes un rectángulo de celdas.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>No se ha pegado nada.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>El portapapeles no contiene texto.</translation>
    </message>
    <message>
        <source>It does not fit. The clipboard has %1 × %2 cells, and from the selected cell there is room for %3 × %4 (people × days).</source>
        <translation>No cabe. El portapapeles tiene %1 × %2 celdas, y desde la celda seleccionada caben %3 × %4 (personas × días).</translation>
    </message>
    <message>
        <source>“%1”, in row %2 and column %3 of the clipboard, is not a code here. Copy only the cells, without names and dates.</source>
        <translation>«%1», en la fila %2 y columna %3 del portapapeles, no es un código de aquí. Copie solo las celdas, sin nombres ni fechas.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Fill to the right</source>
        <translation>Rellenar a la derecha</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Intercambiar</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridEditor</name>
    <message>
        <source>Select one or more cells of the roster first.</source>
        <translation>Seleccione antes una o más celdas del cuadrante.</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Poner %1</translation>
    </message>
    <message numerus="yes">
        <source>Set %1 in %n cells</source>
        <translation>
            <numerusform>Poner %1 en %n celda</numerusform>
            <numerusform>Poner %1 en %n celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter %1</source>
        <translation>Introducir %1</translation>
    </message>
    <message>
        <source>Mark as unavailable</source>
        <translation>Marcar como no disponible</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>Quitar la ausencia</translation>
    </message>
    <message>
        <source>Enter a wish</source>
        <translation>Introducir un deseo</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>Quitar los deseos</translation>
    </message>
    <message>
        <source>Change the hours credited</source>
        <translation>Cambiar las horas abonadas</translation>
    </message>
    <message>
        <source>Remove a public holiday</source>
        <translation>Quitar un festivo</translation>
    </message>
    <message>
        <source>Enter a public holiday</source>
        <translation>Anotar un festivo</translation>
    </message>
    <message>
        <source>Remove absences, wishes, pins and notes</source>
        <translation>Quitar ausencias, deseos, fijaciones y notas</translation>
    </message>
    <message>
        <source>Select a shift to see who could swap. Or hold Ctrl, and select the shifts of two people.</source>
        <translation>Seleccione un turno para ver quién podría cambiarlo. O mantenga Ctrl y seleccione los turnos de dos personas.</translation>
    </message>
    <message>
        <source>The two work the same shifts on those days.</source>
        <translation>Las dos personas tienen los mismos turnos esos días.</translation>
    </message>
    <message>
        <source>Enter a note</source>
        <translation>Escribir una nota</translation>
    </message>
    <message>
        <source>Change the times</source>
        <translation>Cambiar el horario</translation>
    </message>
    <message>
        <source>A note changes no hours. For that, press “Times and note…”.</source>
        <translation>Una nota no cambia las horas. Para eso, pulse «Horario y nota…».</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridKeys</name>
    <message>
        <source>“%1” is not a code here. The codes are: %2.</source>
        <translation>«%1» no es un código de aquí. Los códigos son: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a code here, so this is a note: Enter keeps it, Esc drops it. The codes are: %2.</source>
        <translation>«%1» no es un código aquí, así que esto es una nota: Intro la guarda y Esc la descarta. Los códigos son: %2.</translation>
    </message>
    <message>
        <source>Nothing has changed. Redo brings back the codes that you typed first.</source>
        <translation>No ha cambiado nada. «Rehacer» recupera los códigos que escribió primero.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>No ha cambiado nada.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridModel</name>
    <message>
        <source>Public holiday</source>
        <translation>Festivo</translation>
    </message>
    <message>
        <source>on</source>
        <comment>a wish to work, in at most four letters</comment>
        <translation>sí</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a wish for a day off, in at most four letters</comment>
        <translation>lib.</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridPanel</name>
    <message>
        <source>Roster</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>Supply against demand</source>
        <translation>Personal y demanda</translation>
    </message>
    <message>
        <source>Change the demand of this day</source>
        <translation>Cambiar la demanda de este día</translation>
    </message>
</context>
<context>
    <name>rosterfront::ImportDialog</name>
    <message>
        <source>A roster</source>
        <translation>Un cuadrante</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Deseos</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Public holidays</source>
        <translation>Festivos</translation>
    </message>
    <message>
        <source>Start from my spreadsheet</source>
        <translation>Empezar con mi hoja de cálculo</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Lo que se ha entendido</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>What is skipped</source>
        <translation>Lo que se omite</translation>
    </message>
    <message>
        <source>Create the workplace</source>
        <translation>Crear el centro</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>The table &amp;holds:</source>
        <translation>&amp;La tabla contiene:</translation>
    </message>
    <message>
        <source>The file leaves something open. Answer the marked questions.</source>
        <translation>El archivo deja algo sin aclarar. Responda a las preguntas marcadas.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… y %n más</numerusform>
            <numerusform>… y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is skipped.</source>
        <translation>No se omite nada.</translation>
    </message>
    <message>
        <source>Your sheet</source>
        <translation>Su hoja</translation>
    </message>
    <message>
        <source>Add another month&apos;s file…</source>
        <translation>Añadir el archivo de otro mes…</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>No se puede abrir el archivo.</translation>
    </message>
    <message>
        <source>Check the reading. %1</source>
        <translation>Revise la lectura. %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Set-up</source>
        <translation>&amp;Configuración</translation>
    </message>
    <message>
        <source>&amp;Rosters</source>
        <translation>C&amp;uadrantes</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>Ir a la parte siguie&amp;nte</translation>
    </message>
    <message>
        <source>Langua&amp;ge</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Select cells and type a shift&apos;s code, or use the buttons above the grid. F1 explains the marks.</source>
        <translation>Seleccione celdas y escriba el código de un turno, o use los botones de arriba. F1 explica las marcas.</translation>
    </message>
    <message>
        <source>That change cannot be made.</source>
        <translation>No se puede hacer ese cambio.</translation>
    </message>
    <message>
        <source>&amp;Period</source>
        <translation>&amp;Periodo</translation>
    </message>
    <message>
        <source>The period could not be planned.</source>
        <translation>No se pudo planificar el periodo.</translation>
    </message>
    <message>
        <source>The period could not be checked: %1</source>
        <translation>No se pudo comprobar el periodo: %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>The first month</source>
        <translation>El primer mes</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La ventana</translation>
    </message>
    <message>
        <source>The workplace</source>
        <translation>El centro</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translation>Importar y exportar</translation>
    </message>
    <message>
        <source>Saving and backups</source>
        <translation>Guardado y copias</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Línea de órdenes</translation>
    </message>
    <message>
        <source>File formats</source>
        <translation>Formatos de archivo</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>Horas y vacaciones</translation>
    </message>
    <message>
        <source>The team</source>
        <translation>El equipo</translation>
    </message>
    <message>
        <source>Your spreadsheet</source>
        <translation>Su hoja de cálculo</translation>
    </message>
    <message>
        <source>After publishing</source>
        <translation>Después de publicar</translation>
    </message>
    <message>
        <source>Choosing a roster</source>
        <translation>Elegir un cuadrante</translation>
    </message>
    <message>
        <source>What would it take?</source>
        <translation>¿Qué haría falta?</translation>
    </message>
</context>
<context>
    <name>rosterfront::NewWorkplaceDialog</name>
    <message>
        <source>None: I will enter my own</source>
        <translation>Ninguno: pondré los míos</translation>
    </message>
    <message>
        <source>New workplace</source>
        <translation>Nuevo centro</translation>
    </message>
    <message>
        <source>My workplace</source>
        <translation>Mi centro</translation>
    </message>
    <message>
        <source>Pick what comes closest. You can change the shifts and the rules afterwards, when you enter the people and the demand.</source>
        <translation>Elija lo más parecido. Podrá cambiar los turnos y las reglas después, al introducir las personas y la demanda.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>First &amp;month:</source>
        <translation>Pri&amp;mer mes:</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>&amp;Zona horaria:</translation>
    </message>
    <message>
        <source>&amp;Shifts:</source>
        <translation>Turno&amp;s:</translation>
    </message>
    <message>
        <source>&amp;Rules:</source>
        <translation>&amp;Reglas:</translation>
    </message>
    <message>
        <source>Cr&amp;eate</source>
        <translation>Cr&amp;ear</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>&amp;Periodos:</translation>
    </message>
</context>
<context>
    <name>rosterfront::NoteField</name>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>rosterfront::Overview</name>
    <message>
        <source>Compare al&amp;gorithms…</source>
        <translation>Comparar al&amp;goritmos…</translation>
    </message>
    <message>
        <source>&amp;What would it take?</source>
        <translation>¿&amp;Qué haría falta?</translation>
    </message>
    <message>
        <source>Why shifts are short or wishes refused, and what would help most</source>
        <translation>Por qué faltan turnos o se deniegan deseos, y qué ayudaría más</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Fair shares</source>
        <translation>Reparto justo</translation>
    </message>
    <message>
        <source>All rosters</source>
        <translation>Cuadrantes</translation>
    </message>
    <message>
        <source>Show the roster a&amp;gain</source>
        <translation>&amp;Volver a mostrar el cuadrante</translation>
    </message>
    <message>
        <source>&amp;Enlarge the plot</source>
        <translation>Gráfico a toda la &amp;ventana</translation>
    </message>
    <message>
        <source>Show the roster</source>
        <translation>Ver cuadrante</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Agrandar</translation>
    </message>
    <message>
        <source>Show the &amp;plot</source>
        <translation>&amp;Mostrar el gráfico</translation>
    </message>
    <message>
        <source>Fold the &amp;plot away</source>
        <translation>&amp;Plegar el gráfico</translation>
    </message>
    <message>
        <source>Show the plot</source>
        <translation>Mostrar el gráfico</translation>
    </message>
    <message>
        <source>Fold away</source>
        <translation>Plegar</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeopleBar</name>
    <message>
        <source>Find a person</source>
        <translation>Buscar persona</translation>
    </message>
    <message>
        <source>Whom to show</source>
        <translation>A quién mostrar</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Order of people</source>
        <translation>Orden de las personas</translation>
    </message>
    <message>
        <source>In the set-up&apos;s order</source>
        <translation>Orden configurado</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Por nombre</translation>
    </message>
    <message>
        <source>By skill</source>
        <translation>Por competencia</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>Solo: %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeriodActions</name>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planificar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Keep searching</source>
        <translation>&amp;Seguir buscando</translation>
    </message>
    <message>
        <source>Goes on from the rosters found so far</source>
        <translation>Continúa desde los cuadrantes ya encontrados</translation>
    </message>
    <message>
        <source>Replan with the &amp;fewest changes…</source>
        <translation>Replani&amp;ficar con los mínimos cambios…</translation>
    </message>
    <message>
        <source>Resum&amp;e</source>
        <translation>&amp;Reanudar</translation>
    </message>
    <message>
        <source>Paus&amp;e</source>
        <translation>Pau&amp;sa</translation>
    </message>
    <message>
        <source>P&amp;ublish</source>
        <translation>Pu&amp;blicar</translation>
    </message>
    <message>
        <source>%1 cannot be planned yet.</source>
        <translation>%1 aún no se puede planificar.</translation>
    </message>
    <message>
        <source>Publish anyway</source>
        <translation>Publicar de todos modos</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
    <message>
        <source>Clear the roster of %1?</source>
        <translation>¿Vaciar el cuadrante de %1?</translation>
    </message>
    <message>
        <source>Leave, wishes and pins stay. Undo brings the roster back.</source>
        <translation>Se mantienen permisos, deseos y fijaciones. Deshacer recupera el cuadrante.</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Vaciarlo</translation>
    </message>
    <message>
        <source>Remove %1 with its roster?</source>
        <translation>¿Quitar %1 con su cuadrante?</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitarlo</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Go to the period &amp;before</source>
        <translation>Ir al periodo &amp;anterior</translation>
    </message>
    <message>
        <source>Go to the period &amp;after</source>
        <translation>Ir al periodo &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;New period</source>
        <translation>&amp;Nuevo periodo</translation>
    </message>
    <message>
        <source>Adds the next period, with the same set-up</source>
        <translation>Añade el periodo siguiente, con la misma configuración</translation>
    </message>
    <message>
        <source>New period at the s&amp;tart</source>
        <translation>Nuevo periodo al &amp;inicio</translation>
    </message>
    <message>
        <source>&amp;Clear this period&apos;s rosters</source>
        <translation>&amp;Vaciar los cuadrantes de este periodo</translation>
    </message>
    <message>
        <source>&amp;Remove this period</source>
        <translation>&amp;Quitar este periodo</translation>
    </message>
    <message>
        <source>Keeps the roster as a numbered version. Later changes are marked, and the periods around it are planned to fit it</source>
        <translation>Guarda el cuadrante como versión numerada. Los cambios posteriores se marcan, y los periodos contiguos se planifican para encajar con él</translation>
    </message>
    <message>
        <source>&amp;Versions…</source>
        <translation>&amp;Versiones…</translation>
    </message>
    <message>
        <source>Back to a &amp;draft</source>
        <translation>Volver a borra&amp;dor</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>P&amp;ublish version %1</source>
        <translation>Pu&amp;blicar la versión %1</translation>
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
        <translation>%1 · vacío</translation>
    </message>
    <message>
        <source>%1 · draft</source>
        <translation>%1 · borrador</translation>
    </message>
    <message>
        <source>%1 · published</source>
        <translation>%1 · publicado</translation>
    </message>
    <message>
        <source>%1 breaks a hard rule</source>
        <translation>%1 incumple una regla estricta</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Periodos</translation>
    </message>
    <message>
        <source>%1 · version %2</source>
        <translation>%1 · versión %2</translation>
    </message>
    <message>
        <source>%1 · changed</source>
        <translation>%1 · con cambios</translation>
    </message>
</context>
<context>
    <name>rosterfront::PicksPanel</name>
    <message>
        <source>Picks</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Plan the period, and a few rosters worth a look are named here.</source>
        <translation>Planifique el periodo y aquí se nombrarán algunos cuadrantes que merecen un vistazo.</translation>
    </message>
</context>
<context>
    <name>rosterfront::PlotCommands</name>
    <message>
        <source>Search more &amp;here…</source>
        <translation>&amp;Buscar más aquí…</translation>
    </message>
    <message>
        <source>Drag a region in the plot, and the search spends its effort there</source>
        <translation>Arrastre una región en el gráfico y la búsqueda se centrará en ella</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ampl&amp;iar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Re&amp;ducir</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Mostr&amp;ar todo</translation>
    </message>
    <message>
        <source>&amp;Save the plot as PNG or PDF…</source>
        <translation>&amp;Guardar el gráfico como PNG o PDF…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectFiles</name>
    <message>
        <source>Autosave has failed, so save your work yourself. %1</source>
        <translation>El guardado automático ha fallado; guarde usted su trabajo. %1</translation>
    </message>
    <message>
        <source>Rosterfront was not closed properly, and %1 had unsaved changes.</source>
        <translation>Rosterfront no se cerró correctamente, y %1 tenía cambios sin guardar.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>They were kept on %1. If you cancel, you are asked again at the next start.</source>
        <translation>Se conservaron el %1. Si cancela, se le preguntará de nuevo en el próximo inicio.</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>Recuperarlos</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartarlos</translation>
    </message>
    <message>
        <source>Unsaved changes from an earlier run cannot be recovered.</source>
        <translation>No se pueden recuperar los cambios sin guardar de una ejecución anterior.</translation>
    </message>
    <message>
        <source>Choose a roster that you have made</source>
        <translation>Elija un cuadrante que haya hecho</translation>
    </message>
    <message>
        <source>Check the shifts&apos; times, the demand and the rules under Set-up. Then press Plan.</source>
        <translation>Revise los horarios, la demanda y las reglas en Configuración. Luego pulse Planificar.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Projects and spreadsheets (%1);;All files (*)</source>
        <translation>Proyectos y hojas de cálculo (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>%1 is open.</source>
        <translation>%1 está abierto.</translation>
    </message>
    <message>
        <source>Changes made in one window do not show in the other. You are warned before you save over any.</source>
        <translation>Los cambios de una ventana no aparecen en la otra. Se le avisará antes de sobrescribirlos.</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>Abrirlo de todos modos</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>No se puede abrir el archivo.</translation>
    </message>
    <message>
        <source>Open the backup of %1</source>
        <translation>Abrir la copia del %1</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar una copia de seguridad</translation>
    </message>
    <message>
        <source>The backup is open. Save to keep it, or undo to go back.</source>
        <translation>La copia está abierta. Guarde para conservarla, o deshaga para volver.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios de %1?</translation>
    </message>
    <message>
        <source>If you don&apos;t, they are lost.</source>
        <translation>Si no, se perderán.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>If that window has crashed, this one takes its place.</source>
        <translation>Si esa ventana se cerró por un fallo, esta ocupa su lugar.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectSaver</name>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Rosterfront projects (*.%1)</source>
        <translation>Proyectos de Rosterfront (*.%1)</translation>
    </message>
    <message>
        <source>If you save over it, their changes are lost.</source>
        <translation>Si lo sobrescribe, sus cambios se perderán.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>%1 has been changed by someone else since you opened it.</source>
        <translation>Otra persona ha cambiado %1 desde que lo abrió.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
    <message>
        <source>Saved, but without a backup. %1</source>
        <translation>Guardado, pero sin copia de seguridad. %1</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and you can save it elsewhere.</source>
        <translation>El proyecto no se ha guardado. Su trabajo sigue abierto y puede guardarlo en otro lugar.</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProposalPage</name>
    <message>
        <source>What your rosters show</source>
        <translation>Lo que muestran sus cuadrantes</translation>
    </message>
    <message>
        <source>The workplace&apos;s &amp;time zone:</source>
        <translation>&amp;Zona horaria del centro:</translation>
    </message>
    <message>
        <source>&amp;Rules to start from:</source>
        <translation>&amp;Reglas de partida:</translation>
    </message>
    <message>
        <source>Untick what is not so. Plan never gives anyone a shift that is not theirs. It keeps to the rest where it can, and always if you tick “Must”. You can change all of it later under Set-up.</source>
        <translation>Desmarque lo que no sea así. «Planificar» nunca da a nadie un turno que no es suyo. Respeta lo demás cuando puede, y siempre si marca «Obligatoria». Puede cambiarlo todo después en la configuración.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Obligatoria</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The &amp;name above each roster:</source>
        <translation>&amp;Nombre que encabeza cada cuadrante:</translation>
    </message>
</context>
<context>
    <name>rosterfront::QuestionForm</name>
    <message>
        <source>How the file is read</source>
        <translation>Cómo se lee el archivo</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>Necesita su respuesta</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReadAsDialog</name>
    <message>
        <source>Correct a name or text</source>
        <translation>Corregir un nombre o texto</translation>
    </message>
    <message>
        <source>Join two spellings of a name, or put a cell right. Your file is not changed.</source>
        <translation>Una dos formas de escribir un nombre o corrija una celda. Su archivo no cambia.</translation>
    </message>
    <message>
        <source>&amp;Wherever it says:</source>
        <translation>&amp;Donde diga:</translation>
    </message>
    <message>
        <source>&amp;Read:</source>
        <translation>&amp;Leer:</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReplanDialog</name>
    <message>
        <source>Replan with the fewest changes</source>
        <translation>Replanificar con los mínimos cambios</translation>
    </message>
    <message>
        <source>Sick call</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Change nothing &amp;before:</source>
        <translation>No cam&amp;biar nada antes del:</translation>
    </message>
    <message>
        <source>Person and date</source>
        <translation>Persona y fecha</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>&amp;Accept the changes</source>
        <translation>&amp;Aceptar los cambios</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n persona</numerusform>
            <numerusform>%n personas</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Absent:</source>
        <translation>Ausente:</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Motivo:</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Desde:</translation>
    </message>
    <message>
        <source>&amp;Until:</source>
        <translation>&amp;Hasta:</translation>
    </message>
    <message>
        <source>Looking for the fewest changes…</source>
        <translation>Buscando los mínimos cambios…</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>No shift needs to change.</source>
        <translation>No hay que cambiar ningún turno.</translation>
    </message>
    <message>
        <source>1 cell changes.</source>
        <translation>Cambia 1 celda.</translation>
    </message>
    <message numerus="yes">
        <source>%n cells change.</source>
        <translation>
            <numerusform>Cambia %n celda.</numerusform>
            <numerusform>Cambian %n celdas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody was found for %1.</source>
        <translation>No se encontró a nadie para %1.</translation>
    </message>
    <message>
        <source>Still broken: %1</source>
        <translation>Sigue incumpliéndose: %1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>No new gap opens.</source>
        <translation>No se abre ningún hueco nuevo.</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>one way to mend a roster</comment>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>New gaps</source>
        <translation>Huecos nuevos</translation>
    </message>
    <message>
        <source>Whose shifts change</source>
        <translation>A quién le cambian los turnos</translation>
    </message>
    <message>
        <source>Plans (looking for more…)</source>
        <translation>Soluciones (buscando más…)</translation>
    </message>
    <message>
        <source>nobody else&apos;s</source>
        <translation>a nadie más</translation>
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
        <translation>A quién llamar</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>What it costs them</source>
        <translation>Qué le supone</translation>
    </message>
    <message>
        <source>Says &amp;yes</source>
        <translation>Dice que &amp;sí</translation>
    </message>
    <message>
        <source>Says &amp;no</source>
        <translation>Dice que &amp;no</translation>
    </message>
    <message>
        <source>The shift to fill</source>
        <translation>El turno que cubrir</translation>
    </message>
    <message>
        <source>The plans follow the answer. Press again to take it back</source>
        <translation>Las soluciones siguen la respuesta. Pulse otra vez para retirarla</translation>
    </message>
    <message>
        <source>%1 on %2, for %3</source>
        <translation>%1 el %2, por %3</translation>
    </message>
    <message>
        <source>No shift falls out</source>
        <translation>Ningún turno queda libre</translation>
    </message>
    <message>
        <source>in place of %1: %2</source>
        <translation>en lugar de %1: %2</translation>
    </message>
    <message>
        <source>as well as %1: %2</source>
        <translation>además de %1: %2</translation>
    </message>
    <message>
        <source>Said yes: %1</source>
        <translation>Dijo que sí: %1</translation>
    </message>
    <message>
        <source>Said no: %1</source>
        <translation>Dijo que no: %1</translation>
    </message>
    <message>
        <source>only if other shifts of theirs move, for “%1”</source>
        <translation>solo si se mueven otros turnos suyos, por «%1»</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterChooser</name>
    <message>
        <source>&amp;Compare…</source>
        <translation>&amp;Comparar…</translation>
    </message>
    <message>
        <source>Two rosters side by side. Hold Ctrl and click a row to choose the second.</source>
        <translation>Dos cuadrantes lado a lado. Mantenga Ctrl y pulse una fila para elegir el segundo.</translation>
    </message>
    <message>
        <source>Take off the short&amp;list</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Add to the short&amp;list</source>
        <translation>Prese&amp;leccionar</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>&amp;Filtrar…</translation>
    </message>
    <message>
        <source>&amp;Filter (on)…</source>
        <translation>F&amp;iltrar (activo)…</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>The open roster</source>
        <translation>El cuadrante abierto</translation>
    </message>
    <message>
        <source>Selected roster %1</source>
        <translation>Cuadrante seleccionado %1</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>Preselección %1</translation>
    </message>
    <message>
        <source>The suggested roster</source>
        <translation>El cuadrante propuesto</translation>
    </message>
    <message>
        <source>The shortlist is saved with the period, and outlasts planning again</source>
        <translation>La preselección se guarda con el periodo y se conserva al volver a planificar</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterViews</name>
    <message>
        <source>By person</source>
        <translation>Por persona</translation>
    </message>
    <message>
        <source>By shift</source>
        <translation>Por turno</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Hours and year</source>
        <translation>Horas y año</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>A lo largo del día</translation>
    </message>
</context>
<context>
    <name>rosterfront::SetupDialog</name>
    <message>
        <source>Set up the workplace</source>
        <translation>Configurar el centro</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>place: cause</comment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>(and %n more)</source>
        <translation>
            <numerusform>(y %n más)</numerusform>
            <numerusform>(y %n más)</numerusform>
        </translation>
    </message>
    <message>
        <source>Ne&amp;xt: %1</source>
        <translation>Si&amp;guiente: %1</translation>
    </message>
    <message>
        <source>One thing needs mending first</source>
        <translation>Antes hay que corregir una cosa</translation>
    </message>
    <message>
        <source>Discard your changes to the set-up?</source>
        <translation>¿Descartar sus cambios en la configuración?</translation>
    </message>
    <message>
        <source>&amp;Keep editing</source>
        <translation>&amp;Seguir editando</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>Horas y vacaciones</translation>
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
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1; at everyone&apos;s rate it would be %2.</source>
        <translation>%1; con la tasa de todos serían %2.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Hours
/ fair share</source>
        <translation>Horas
/ su parte</translation>
    </message>
    <message>
        <source>Nights
/ fair share</source>
        <translation>Noches
/ su parte</translation>
    </message>
    <message>
        <source>Weekends
/ fair share</source>
        <translation>Fines de sem.
/ su parte</translation>
    </message>
    <message>
        <source>Wishes
met</source>
        <translation>Deseos
cumplidos</translation>
    </message>
    <message>
        <source>%1 has %2; their fair share is %3.
Balance from earlier periods, which the share makes up for: %4</source>
        <translation>%1 tiene %2; su parte justa es %3.
Saldo de periodos anteriores, que esa parte compensa: %4</translation>
    </message>
    <message>
        <source>Holidays
/ fair share</source>
        <translation>Festivos
/ parte justa</translation>
    </message>
</context>
<context>
    <name>rosterfront::SharesTable</name>
    <message>
        <source>Fair shares</source>
        <translation>Reparto justo</translation>
    </message>
    <message>
        <source>Plan the period to see how its work is shared out.</source>
        <translation>Planifique el periodo para ver cómo se reparte el trabajo.</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetModel</name>
    <message>
        <source>Not used</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Encabezados</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetPane</name>
    <message>
        <source>Your sheet</source>
        <translation>Su hoja</translation>
    </message>
    <message>
        <source>The sheet that is shown</source>
        <translation>La hoja que se muestra</translation>
    </message>
    <message>
        <source>Show what was not read</source>
        <translation>Mostrar lo no leído</translation>
    </message>
    <message>
        <source>These are the names</source>
        <translation>Estos son los nombres</translation>
    </message>
    <message>
        <source>These are the dates</source>
        <translation>Estas son las fechas</translation>
    </message>
    <message>
        <source>These are the shifts</source>
        <translation>Estos son los turnos</translation>
    </message>
    <message>
        <source>This is no person or shift</source>
        <translation>No es persona ni turno</translation>
    </message>
    <message>
        <source>Undo my corrections</source>
        <translation>Quitar correcciones</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>It &amp;starts on:</source>
        <translation>&amp;Empieza el:</translation>
    </message>
    <message>
        <source>It starts on</source>
        <translation>Empieza el</translation>
    </message>
    <message>
        <source>Read only these cells</source>
        <translation>Leer solo estas celdas</translation>
    </message>
    <message>
        <source>Leave out these cells</source>
        <translation>Omitir estas celdas</translation>
    </message>
    <message>
        <source>Is something read wrongly? Select cells, then press the button that says what they are.</source>
        <translation>¿Algo se leyó mal? Seleccione celdas y pulse el botón que dice qué son.</translation>
    </message>
    <message>
        <source>Correct a name or text…</source>
        <translation>Corregir un texto…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ShiftModel</name>
    <message>
        <source>%1 short (%2)</source>
        <translation>%1 sin cubrir (%2)</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 sin cubrir</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>Haga clic para ver quién puede cubrir el hueco.</translation>
    </message>
    <message>
        <source>%1 from an agency</source>
        <translation>%1 de una agencia</translation>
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
        <translation>Cuadrante por turno</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffDialog</name>
    <message>
        <source>Open a demand table</source>
        <translation>Abrir una tabla de demanda</translation>
    </message>
    <message>
        <source>The table gives the demand from %1 to %2. People needed to cover it, at five days&apos; work a week: about %3.</source>
        <translation>La tabla da la demanda del %1 al %2. Personas necesarias para cubrirla, con cinco días de trabajo por semana: unas %3.</translation>
    </message>
    <message>
        <source>&amp;Read names from a staff table…</source>
        <translation>Lee&amp;r nombres de una tabla de personal…</translation>
    </message>
    <message>
        <source>&amp;People:</source>
        <translation>&amp;Personas:</translation>
    </message>
    <message>
        <source>&amp;Most days in a row:</source>
        <translation>&amp;Máximo de días seguidos:</translation>
    </message>
    <message>
        <source>Staff table</source>
        <translation>Tabla de personal</translation>
    </message>
    <message>
        <source>The staff table cannot be read.</source>
        <translation>No se puede leer la tabla de personal.</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffingForm</name>
    <message>
        <source>A rate for each shift</source>
        <translation>Una tasa por turno</translation>
    </message>
    <message>
        <source>A rate, covering every interval</source>
        <translation>Una tasa, cubriendo cada intervalo</translation>
    </message>
    <message>
        <source>Erlang C, covering every interval</source>
        <translation>Erlang C, cubriendo cada intervalo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Arrivals a person, %1:</source>
        <translation>Llegadas por persona, %1:</translation>
    </message>
    <message>
        <source>Arrivals a person and hour:</source>
        <translation>Llegadas por persona y hora:</translation>
    </message>
    <message>
        <source>Handling time:</source>
        <translation>Tiempo de atención:</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Atender:</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Within:</source>
        <translation>En menos de:</translation>
    </message>
    <message>
        <source>Shrinkage:</source>
        <translation>Merma:</translation>
    </message>
    <message>
        <source>The part of a shift that goes to breaks, training and other work.</source>
        <translation>La parte de un turno que se va en pausas, formación y otras tareas.</translation>
    </message>
    <message>
        <source>Share of the day, %1:</source>
        <translation>Parte del día, %1:</translation>
    </message>
    <message>
        <source>Weeks for the forecast:</source>
        <translation>Semanas para la previsión:</translation>
    </message>
</context>
<context>
    <name>rosterfront::SummaryPanel</name>
    <message>
        <source>How much of the demand is met. Higher is better.</source>
        <translation>Cuánta demanda se cubre. Más es mejor.</translation>
    </message>
    <message>
        <source>How far from even things typically are. Lower is fairer.</source>
        <translation>Cuánto se aleja el reparto de la igualdad. Menos es más equitativo.</translation>
    </message>
    <message>
        <source>How much of the wishes and soft rules is kept, by weight. Higher is better.</source>
        <translation>Cuánto se cumple de los deseos y las reglas flexibles, según su peso. Más es mejor.</translation>
    </message>
    <message>
        <source>Gaps, spare people, refused wishes and soft rules in one sum. The suggested roster has the lowest.</source>
        <translation>Huecos, sobrantes, deseos denegados y reglas flexibles en una suma. El cuadrante propuesto tiene la menor.</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>Aún sin cuadrante</translation>
    </message>
    <message>
        <source>Published roster</source>
        <translation>Cuadrante publicado</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>Cuadrante propuesto</translation>
    </message>
    <message>
        <source>Your pick</source>
        <translation>Su elección</translation>
    </message>
    <message>
        <source>Your own roster</source>
        <translation>Su propio cuadrante</translation>
    </message>
    <message>
        <source>%1 to fill
%2</source>
        <translation>%1 por cubrir
%2</translation>
    </message>
    <message>
        <source>1 person</source>
        <translation>1 persona</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n persona</numerusform>
            <numerusform>%n personas</numerusform>
        </translation>
    </message>
    <message>
        <source>Keeps every hard rule</source>
        <translation>Cumple las reglas estrictas</translation>
    </message>
    <message>
        <source>1 breach of a hard rule</source>
        <translation>1 infracción estricta</translation>
    </message>
    <message numerus="yes">
        <source>%n breaches of hard rules</source>
        <translation>
            <numerusform>%n infracción estricta</numerusform>
            <numerusform>%n infracciones estrictas</numerusform>
        </translation>
    </message>
    <message>
        <source>No roster can be short by fewer than %1.</source>
        <translation>A ningún cuadrante pueden faltarle menos de %1.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>En pausa.</translation>
    </message>
    <message>
        <source>Searching the shaded region…</source>
        <translation>Buscando en la región sombreada…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>The search settled after %1 s.</source>
        <translation>La búsqueda se estabilizó tras %1 s.</translation>
    </message>
    <message>
        <source>The search reached its limit after %1 s.</source>
        <translation>La búsqueda llegó a su límite tras %1 s.</translation>
    </message>
    <message>
        <source>Stopped after %1 s.</source>
        <translation>Detenida tras %1 s.</translation>
    </message>
    <message>
        <source>Against the hours due in this period, summed over everyone with a contract.</source>
        <translation>Frente a las horas debidas en este periodo, sumando a todos los que tienen contrato.</translation>
    </message>
    <message>
        <source>%1 h over, %2 h under</source>
        <translation>%1 h de más, %2 h de menos</translation>
    </message>
    <message>
        <source>It needs more time to find a valid roster. Press Plan again.</source>
        <translation>Necesita más tiempo para encontrar un cuadrante válido. Pulse Planificar otra vez.</translation>
    </message>
    <message>
        <source>The suggested roster is proven best, within the overtime that is allowed.</source>
        <translation>Está demostrado que el cuadrante sugerido es el mejor, dentro de las horas extra permitidas.</translation>
    </message>
    <message>
        <source>Suggested so far</source>
        <translation>Propuesto por ahora</translation>
    </message>
    <message numerus="yes">
        <source>Searching: %n rosters so far.</source>
        <translation>
            <numerusform>Buscando: %n cuadrante por ahora.</numerusform>
            <numerusform>Buscando: %n cuadrantes por ahora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Published, with changes</source>
        <translation>Publicado, con cambios</translation>
    </message>
</context>
<context>
    <name>rosterfront::SwapDialog</name>
    <message>
        <source>Who could swap</source>
        <translation>Quién podría cambiar</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>%1 works instead</source>
        <translation>%1 hace a cambio</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efecto</translation>
    </message>
    <message>
        <source>Swap shifts</source>
        <translation>Intercambiar turnos</translation>
    </message>
    <message>
        <source>Swap %1 with %2</source>
        <translation>Intercambiar a %1 con %2</translation>
    </message>
    <message>
        <source>Who could swap with %1: %2</source>
        <translation>Quién podría cambiar con %1: %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>&amp;Swap</source>
        <translation>&amp;Intercambiar</translation>
    </message>
    <message>
        <source>Everyone else works the same shifts on those days.</source>
        <translation>Todos los demás tienen los mismos turnos esos días.</translation>
    </message>
    <message>
        <source>%1 is off: %2.</source>
        <translation>%1 libra: %2.</translation>
    </message>
    <message>
        <source>%1 takes %2: %3.</source>
        <translation>%1 hace %2: %3.</translation>
    </message>
    <message>
        <source>No hard rule is broken by it.</source>
        <translation>No incumple ninguna regla estricta.</translation>
    </message>
    <message>
        <source>It breaks a hard rule: %1.</source>
        <translation>Incumple una regla estricta: %1.</translation>
    </message>
    <message>
        <source>In all: %1.</source>
        <translation>En total: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>&amp;Swap anyway</source>
        <translation>&amp;Intercambiar de todos modos</translation>
    </message>
    <message>
        <source>Nobody can swap with %1 without breaking a hard rule: %2</source>
        <translation>Nadie puede cambiar con %1 sin incumplir una regla estricta: %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::TopBar</name>
    <message>
        <source>+ New period</source>
        <translation>+ Nuevo periodo</translation>
    </message>
    <message>
        <source>This is a sample. Make your own workplace from a roster that you have made.</source>
        <translation>Esto es un ejemplo. Cree su propio centro a partir de un cuadrante que haya hecho.</translation>
    </message>
    <message>
        <source>Start from my spreadsheet…</source>
        <translation>Empezar con mi hoja de cálculo…</translation>
    </message>
</context>
<context>
    <name>rosterfront::VersionsDialog</name>
    <message>
        <source>Versions</source>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Versions of %1</source>
        <translation>Versiones de %1</translation>
    </message>
    <message>
        <source>Not handed out yet</source>
        <translation>Aún sin entregar</translation>
    </message>
    <message>
        <source>Go &amp;back to this version</source>
        <translation>&amp;Volver a esta versión</translation>
    </message>
    <message>
        <source>Takes its shifts and times back into the grid. No version is lost</source>
        <translation>Devuelve sus turnos y horarios a la cuadrícula. No se pierde ninguna versión</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… y %n más</numerusform>
            <numerusform>… y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>Go back to version %1</source>
        <translation>Volver a la versión %1</translation>
    </message>
</context>
<context>
    <name>rosterfront::WorkplaceText</name>
    <message>
        <source>AL</source>
        <comment>annual leave</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>Annual leave</source>
        <translation>Vacaciones</translation>
    </message>
    <message>
        <source>SL</source>
        <comment>sick leave</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Sick leave</source>
        <translation>Baja por enfermedad</translation>
    </message>
    <message>
        <source>UL</source>
        <comment>unpaid leave</comment>
        <translation>EX</translation>
    </message>
    <message>
        <source>Unpaid leave</source>
        <translation>Excedencia</translation>
    </message>
    <message>
        <source>Staff %1</source>
        <translation>Persona %1</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <comment>date format</comment>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>date format</comment>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 día</translation>
    </message>
    <message numerus="yes">
        <source>%n days</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>EU working time minimums</source>
        <translation>Mínimos de jornada de la UE</translation>
    </message>
    <message>
        <source>Healthy rota</source>
        <translation>Turnos saludables</translation>
    </message>
    <message>
        <source>A limit on days in a row, and no day shift after a night if it can be helped. A starting point, not legal advice.</source>
        <translation>Un límite de días seguidos y, si se puede, ningún turno de día tras una noche. Un punto de partida, no asesoramiento legal.</translation>
    </message>
    <message>
        <source>Daily rest, weekly rest and weekly hours after the EU Working Time Directive. The 48 hours hold in every week here, not on average. Your country and your agreements may ask for more: this is not legal advice.</source>
        <translation>Descanso diario, descanso semanal y horas semanales según la Directiva europea de tiempo de trabajo. Aquí las 48 horas rigen cada semana, no de media. Su país y sus convenios pueden exigir más: esto no es asesoramiento legal.</translation>
    </message>
    <message>
        <source>The EU minimums, with short runs of nights, rest after them, shifts that rotate forwards, and work and weekends in whole blocks. A starting point, not legal or medical advice.</source>
        <translation>Los mínimos de la UE, con series cortas de noches, descanso tras ellas, rotación hacia delante, y trabajo y fines de semana en bloques enteros. Un punto de partida, no asesoramiento legal ni médico.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Call centre (sample)</source>
        <translation>Centro de llamadas (ejemplo)</translation>
    </message>
    <message>
        <source>Hospital ward (sample)</source>
        <translation>Planta de hospital (ejemplo)</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Mañana</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tarde</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Formación</translation>
    </message>
    <message>
        <source>Senior</source>
        <translation>Sénior</translation>
    </message>
    <message>
        <source>people</source>
        <translation>personas</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 es %2, pero debe estar entre %3 y %4.</translation>
    </message>
    <message>
        <source>A date is missing or impossible.</source>
        <translation>Falta una fecha o es imposible.</translation>
    </message>
    <message>
        <source>It names a shift that does not exist.</source>
        <translation>Nombra un turno que no existe.</translation>
    </message>
    <message>
        <source>It names a skill that does not exist.</source>
        <translation>Nombra una competencia que no existe.</translation>
    </message>
    <message>
        <source>The ID %1 is out of range or used twice.</source>
        <translation>El ID %1 está fuera de rango o repetido.</translation>
    </message>
    <message>
        <source>It needs a code, without spaces at either end.</source>
        <translation>Necesita un código, sin espacios en los extremos.</translation>
    </message>
    <message>
        <source>The code “%1” means a day off. Choose another.</source>
        <translation>El código «%1» significa día libre. Elija otro.</translation>
    </message>
    <message>
        <source>The code “%1” is used twice.</source>
        <translation>El código «%1» está repetido.</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>turnos</translation>
    </message>
    <message>
        <source>workplace</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>The time zone “%1” is unknown.</source>
        <translation>La zona horaria «%1» es desconocida.</translation>
    </message>
    <message>
        <source>The number of weekend days</source>
        <translation>El número de días del fin de semana</translation>
    </message>
    <message>
        <source>The number of shifts</source>
        <translation>El número de turnos</translation>
    </message>
    <message>
        <source>The number of people</source>
        <translation>El número de personas</translation>
    </message>
    <message>
        <source>The coverage floor</source>
        <translation>El mínimo de cobertura</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>Un peso</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>turno %1</translation>
    </message>
    <message>
        <source>The colour “%1” is not of the form #rrggbb.</source>
        <translation>El color «%1» no tiene la forma #rrggbb.</translation>
    </message>
    <message>
        <source>It needs a start and an end.</source>
        <translation>Necesita un inicio y un fin.</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>La pausa no cabe en el turno.</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>competencias</translation>
    </message>
    <message>
        <source>A skill has no name.</source>
        <translation>Una competencia no tiene nombre.</translation>
    </message>
    <message>
        <source>kinds of absence</source>
        <translation>tipos de ausencia</translation>
    </message>
    <message>
        <source>absence %1</source>
        <translation>ausencia %1</translation>
    </message>
    <message>
        <source>The number of paid hours</source>
        <translation>El número de horas pagadas</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>persona %1</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Falta el nombre.</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>El rendimiento</translation>
    </message>
    <message>
        <source>The last day of employment is before the first.</source>
        <translation>El último día de empleo es anterior al primero.</translation>
    </message>
    <message>
        <source>It names a kind of absence that does not exist.</source>
        <translation>Nombra un tipo de ausencia que no existe.</translation>
    </message>
    <message>
        <source>A contract&apos;s number of hours</source>
        <translation>El número de horas de un contrato</translation>
    </message>
    <message>
        <source>The contract&apos;s least hours are above its most hours.</source>
        <translation>El mínimo de horas del contrato supera su máximo.</translation>
    </message>
    <message>
        <source>The weight of a wish</source>
        <translation>El peso de un deseo</translation>
    </message>
    <message>
        <source>weekly demand</source>
        <translation>demanda semanal</translation>
    </message>
    <message>
        <source>closed days</source>
        <translation>días de cierre</translation>
    </message>
    <message>
        <source>demand on %1</source>
        <translation>demanda del %1</translation>
    </message>
    <message>
        <source>A demand</source>
        <translation>Una demanda</translation>
    </message>
    <message>
        <source>A minimum by skill</source>
        <translation>Un mínimo por competencia</translation>
    </message>
    <message>
        <source>The number of days</source>
        <translation>El número de días</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM &apos;de&apos; yyyy</translation>
    </message>
    <message>
        <source>hours</source>
        <comment>counted</comment>
        <translation>horas</translation>
    </message>
    <message>
        <source>It contradicts itself: no row can keep it.</source>
        <translation>Se contradice: ninguna fila puede cumplirla.</translation>
    </message>
    <message>
        <source>It says nothing: no row in this period could break it.</source>
        <translation>No dice nada: ninguna fila de este periodo podría incumplirla.</translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>Alguien</translation>
    </message>
    <message>
        <source>%1 cannot keep it in %2.</source>
        <translation>%1 no puede cumplirla en %2.</translation>
    </message>
    <message>
        <source>In %2, %1 cannot keep it together with: %3.</source>
        <translation>En %2, %1 no puede cumplirla junto con: %3.</translation>
    </message>
    <message>
        <source>With the other rules, this one is too large to plan with. Make its sequence shorter, or use “anything” on fewer of its days.</source>
        <translation>Junto con las demás, esta regla es demasiado grande para planificar. Acorte su secuencia o use «cualquier cosa» en menos días.</translation>
    </message>
    <message>
        <source>It binds nobody.</source>
        <translation>No se aplica a nadie.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>nadie</translation>
    </message>
    <message>
        <source>everyone but %1</source>
        <translation>todos salvo %1</translation>
    </message>
    <message>
        <source>any work</source>
        <translation>cualquier turno</translation>
    </message>
    <message>
        <source>nights</source>
        <translation>noches</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a day</comment>
        <translation>libre</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>cualquier cosa</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>todo salvo %1</translation>
    </message>
    <message>
        <source>weekends</source>
        <translation>fines de semana</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>festivos</translation>
    </message>
    <message>
        <source>any day</source>
        <translation>cualquier día</translation>
    </message>
    <message>
        <source>no day</source>
        <translation>ningún día</translation>
    </message>
    <message>
        <source>any day but %1</source>
        <translation>cualquier día salvo %1</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 a la semana</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>%1 al mes</translation>
    </message>
    <message>
        <source>%1 a period</source>
        <translation>%1 por periodo</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>At most 5 nights in a period</source>
        <translation>Como máximo 5 noches por periodo</translation>
    </message>
    <message>
        <source>At least 4 nights in a period</source>
        <translation>Al menos 4 noches por periodo</translation>
    </message>
    <message>
        <source>At most 12 day shifts, or shifts of any one kind, in a period</source>
        <translation>Como máximo 12 turnos de día, o de un mismo tipo, por periodo</translation>
    </message>
    <message>
        <source>At least 9 day shifts, or shifts of any one kind, in a period</source>
        <translation>Al menos 9 turnos de día, o de un mismo tipo, por periodo</translation>
    </message>
    <message>
        <source>At least 9 days off in a period</source>
        <translation>Al menos 9 días libres por periodo</translation>
    </message>
    <message>
        <source>About 10 days off in a period</source>
        <translation>Unos 10 días libres por periodo</translation>
    </message>
    <message>
        <source>At most 5 working days in a week</source>
        <translation>Como máximo 5 días de trabajo a la semana</translation>
    </message>
    <message>
        <source>At most 3 nights or calls in any 7 days</source>
        <translation>Como máximo 3 noches o guardias en 7 días cualesquiera</translation>
    </message>
    <message>
        <source>No early shifts on certain days or dates</source>
        <translation>Sin turno de mañana en ciertos días o fechas</translation>
    </message>
    <message>
        <source>At most 5 working days in a row</source>
        <translation>Como máximo 5 días de trabajo seguidos</translation>
    </message>
    <message>
        <source>At most 3 nights in a row</source>
        <translation>Como máximo 3 noches seguidas</translation>
    </message>
    <message>
        <source>At most 3 day shifts, or shifts of any one kind, in a row</source>
        <translation>Como máximo 3 turnos de día, o de un mismo tipo, seguidos</translation>
    </message>
    <message>
        <source>At most 5 days off in a row</source>
        <translation>Como máximo 5 días libres seguidos</translation>
    </message>
    <message>
        <source>Nobody works a single day</source>
        <translation>Nadie trabaja un día suelto</translation>
    </message>
    <message>
        <source>Nobody works a single night</source>
        <translation>Nadie trabaja una noche suelta</translation>
    </message>
    <message>
        <source>Days off come in pairs</source>
        <translation>Los días libres van de dos en dos</translation>
    </message>
    <message>
        <source>Work comes in blocks of about 3 days</source>
        <translation>Se trabaja en bloques de unos 3 días</translation>
    </message>
    <message>
        <source>The longer a run of nights, the worse</source>
        <translation>Cuantas más noches seguidas, peor</translation>
    </message>
    <message>
        <source>Nights are at least 5 days apart</source>
        <translation>Las noches distan al menos 5 días</translation>
    </message>
    <message>
        <source>11 hours of rest between shifts</source>
        <translation>11 horas de descanso entre turnos</translation>
    </message>
    <message>
        <source>35 hours of unbroken rest in each week</source>
        <translation>35 horas seguidas de descanso cada semana</translation>
    </message>
    <message>
        <source>2 days off after a run of nights</source>
        <translation>2 días libres tras una serie de noches</translation>
    </message>
    <message>
        <source>48 hours of rest after 7 working days</source>
        <translation>48 horas de descanso tras 7 días de trabajo</translation>
    </message>
    <message>
        <source>No night runs into leave</source>
        <translation>Ninguna noche entra en las vacaciones</translation>
    </message>
    <message>
        <source>No early shift on the day after a late one</source>
        <translation>Sin turno de mañana al día siguiente de uno de tarde</translation>
    </message>
    <message>
        <source>Never night, off, early</source>
        <translation>Nunca noche, libre, mañana</translation>
    </message>
    <message>
        <source>Never off, day, off, day, off, or any other sequence</source>
        <translation>Nunca libre, día, libre, día, libre, u otra secuencia</translation>
    </message>
    <message>
        <source>People keep their shift through a block</source>
        <translation>Se mantiene el turno durante un bloque</translation>
    </message>
    <message>
        <source>Shifts rotate forwards</source>
        <translation>Los turnos rotan hacia delante</translation>
    </message>
    <message>
        <source>At most every other weekend</source>
        <translation>Como máximo un fin de semana de cada dos</translation>
    </message>
    <message>
        <source>At most 2 weekends in a period</source>
        <translation>Como máximo 2 fines de semana por periodo</translation>
    </message>
    <message>
        <source>Weekends are worked whole or not at all</source>
        <translation>Los fines de semana se trabajan enteros o no se trabajan</translation>
    </message>
    <message>
        <source>At least one pair of days off on a weekend or holiday</source>
        <translation>Al menos un par de días libres en fin de semana o festivo</translation>
    </message>
    <message>
        <source>At most 2 free weekends that follow a Friday without a night</source>
        <translation>Como máximo 2 fines de semana libres tras un viernes sin noche</translation>
    </message>
    <message>
        <source>Long weekends off, from Friday to Sunday</source>
        <translation>Fines de semana largos libres, de viernes a domingo</translation>
    </message>
    <message>
        <source>The weekends around leave are free</source>
        <translation>Los fines de semana junto a las vacaciones son libres</translation>
    </message>
    <message>
        <source>At most 1 holiday worked in a period</source>
        <translation>Como máximo 1 festivo trabajado por periodo</translation>
    </message>
    <message>
        <source>At most 48 hours in each week</source>
        <translation>Como máximo 48 horas cada semana</translation>
    </message>
    <message>
        <source>At most 72 hours in any 7 days</source>
        <translation>Como máximo 72 horas en 7 días cualesquiera</translation>
    </message>
    <message>
        <source>At most 48 hours a week, on average over 17 weeks</source>
        <translation>Como máximo 48 horas a la semana, de media en 17 semanas</translation>
    </message>
    <message>
        <source>Weeks stay near the contract</source>
        <translation>Las semanas se mantienen cerca del contrato</translation>
    </message>
    <message>
        <source>Everyone gets the least hours of their contract</source>
        <translation>Todos tienen las horas mínimas de su contrato</translation>
    </message>
    <message>
        <source>Nobody passes the most hours of their contract</source>
        <translation>Nadie pasa de las horas máximas de su contrato</translation>
    </message>
    <message>
        <source>Hours, nights, weekends and holidays are shared fairly</source>
        <translation>Horas, noches, fines de semana y festivos se reparten con justicia</translation>
    </message>
    <message>
        <source>Late shifts or calls are shared evenly within a group</source>
        <translation>Los turnos de tarde o las guardias se reparten por igual en un grupo</translation>
    </message>
    <message>
        <source>Work on Sundays is shared evenly</source>
        <translation>El trabajo en domingo se reparte por igual</translation>
    </message>
    <message>
        <source>4 on, 4 off</source>
        <translation>4 de trabajo, 4 libres</translation>
    </message>
    <message>
        <source>2 days, 2 nights, 4 off (2-2-4)</source>
        <translation>2 días, 2 noches, 4 libres (2-2-4)</translation>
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
        <translation>Los mismos días todas las semanas</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántos</translation>
    </message>
    <message>
        <source>Days in a row</source>
        <translation>Días seguidos</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>El orden de los turnos</translation>
    </message>
    <message>
        <source>Weekends and holidays</source>
        <translation>Fines de semana y festivos</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Sharing fairly</source>
        <translation>Repartir con justicia</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>Rotaciones</translation>
    </message>
    <message>
        <source>Bare minimum</source>
        <translation>Lo mínimo</translation>
    </message>
    <message>
        <source>A fair share of the %1</source>
        <translation>Una parte justa de: %1</translation>
    </message>
    <message>
        <source>A fair share of the %1 of %2 %3</source>
        <translation>Una parte justa de: %1 de %2 %3</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At most | 2 | weekends worked | in each period</comment>
        <translation>%1 %2 %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 %3 the sequence %4 %5 %6</source>
        <translation>%1 %2 %3 la secuencia %4 %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 %3 of %4 %5 %6</source>
        <translation>%1 %2 %3 de %4 %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 working days in a row</source>
        <translation>%1 %2 días de trabajo seguidos</translation>
    </message>
    <message>
        <source>%1 %2 days off in a row</source>
        <translation>%1 %2 días libres seguidos</translation>
    </message>
    <message>
        <source>%1 %2 nights in a row</source>
        <translation>%1 %2 noches seguidas</translation>
    </message>
    <message>
        <source>%1 %2 days off %3 %4</source>
        <translation>%1 %2 días libres %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 hours %3 %4</source>
        <translation>%1 %2 horas %3 %4</translation>
    </message>
    <message>
        <source>At least %1 days off after a run of %2</source>
        <translation>Al menos %1 días libres tras una serie de %2</translation>
    </message>
    <message>
        <source>At least %1 hours of rest between shifts</source>
        <translation>Al menos %1 horas de descanso entre turnos</translation>
    </message>
    <message>
        <source>The same shift through a block of work</source>
        <translation>El mismo turno durante un bloque de trabajo</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row</source>
        <translation>Como máximo %1 fines de semana seguidos</translation>
    </message>
    <message>
        <source>Repeat %1 from %2</source>
        <translation>Repetir %1 desde el %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>%1 %2 days of %3 in a row</source>
        <translation>%1 %2 días de %3 seguidos</translation>
    </message>
    <message>
        <source>Never %1 %2</source>
        <translation>Nunca %1 %2</translation>
    </message>
    <message>
        <source>Always %1 %2</source>
        <translation>Siempre %1 %2</translation>
    </message>
    <message>
        <source>At least %1 days off after %2 or more days of %3</source>
        <translation>Al menos %1 días libres tras %2 o más días de %3</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after %2 or more days of %3</source>
        <translation>Al menos %1 horas de descanso tras %2 o más días de %3</translation>
    </message>
    <message>
        <source>Repeat %1 from %2, put off by %3 days</source>
        <translation>Repetir %1 desde el %2, con %3 días de retraso</translation>
    </message>
    <message>
        <source>The same shift as the day before, among %1</source>
        <translation>El mismo turno que el día anterior, entre %1</translation>
    </message>
    <message>
        <source>Shifts that never follow each other: %1</source>
        <translation>Turnos que nunca van seguidos: %1</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after each shift of %2</source>
        <translation>Al menos %1 horas de descanso tras cada día de %2</translation>
    </message>
    <message>
        <source>%1 hours of unbroken rest in each week</source>
        <translation>%1 horas seguidas de descanso cada semana</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row, %2</source>
        <translation>Como máximo %1 fines de semana seguidos, %2</translation>
    </message>
    <message>
        <source>A weekend is worked whole or not at all</source>
        <translation>Un fin de semana se trabaja entero o no se trabaja</translation>
    </message>
    <message>
        <source>Nobody gets less than the least hours of their contract</source>
        <translation>Nadie queda por debajo de las horas mínimas de su contrato</translation>
    </message>
    <message>
        <source>Nobody gets more than the most hours of their contract</source>
        <translation>Nadie queda por encima de las horas máximas de su contrato</translation>
    </message>
    <message>
        <source>Each week stays within a shift of the contract</source>
        <translation>Cada semana queda a menos de un turno del contrato</translation>
    </message>
    <message>
        <source>No shift runs past midnight into a day away</source>
        <translation>Ningún turno pasa de medianoche a un día de ausencia</translation>
    </message>
    <message>
        <source>The weekends before and after leave are free</source>
        <translation>Los fines de semana antes y después de las vacaciones son libres</translation>
    </message>
    <message>
        <source>Hours follow the contract, and nights, weekends and holidays are shared fairly</source>
        <translation>Las horas siguen el contrato; noches, fines de semana y festivos se reparten con justicia</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Como mínimo</translation>
    </message>
    <message>
        <source>Exactly</source>
        <translation>Exactamente</translation>
    </message>
    <message>
        <source>days</source>
        <comment>counted</comment>
        <translation>días</translation>
    </message>
    <message>
        <source>weekends worked</source>
        <translation>fines de semana trabajados</translation>
    </message>
    <message>
        <source>times</source>
        <comment>counted</comment>
        <translation>veces</translation>
    </message>
    <message>
        <source>in each period</source>
        <translation>en cada periodo</translation>
    </message>
    <message>
        <source>in each week</source>
        <translation>en cada semana</translation>
    </message>
    <message>
        <source>in each block of %1 weeks</source>
        <translation>en cada bloque de %1 semanas</translation>
    </message>
    <message>
        <source>in any %1 days running</source>
        <translation>en %1 días seguidos cualesquiera</translation>
    </message>
    <message>
        <source>a week, on average over %1 weeks</source>
        <translation>a la semana, de media en %1 semanas</translation>
    </message>
    <message>
        <source>starting on %1</source>
        <translation>empezando en %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>en %1</translation>
    </message>
    <message>
        <source>a night into the weekend counting too</source>
        <translation>contando también una noche que entra en el fin de semana</translation>
    </message>
    <message>
        <source>by the day on which a shift starts</source>
        <translation>según el día en que empieza el turno</translation>
    </message>
    <message>
        <source>Must (hard rule)</source>
        <translation>Obligatoria (estricta)</translation>
    </message>
    <message>
        <source>Very important</source>
        <translation>Muy importante</translation>
    </message>
    <message>
        <source>Important</source>
        <translation>Importante</translation>
    </message>
    <message>
        <source>Nice to have</source>
        <translation>Deseable</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>Peso %1</translation>
    </message>
    <message>
        <source>sequences “%1”</source>
        <translation>secuencias «%1»</translation>
    </message>
    <message>
        <source>hours of %1</source>
        <translation>horas de %1</translation>
    </message>
    <message>
        <source>working days</source>
        <translation>días de trabajo</translation>
    </message>
    <message>
        <source>days off</source>
        <translation>días libres</translation>
    </message>
    <message>
        <source>days of %1</source>
        <translation>días de %1</translation>
    </message>
    <message>
        <source>New Year&apos;s Day</source>
        <translation>Año Nuevo</translation>
    </message>
    <message>
        <source>The first month of the leave year</source>
        <translation>El primer mes del año de vacaciones</translation>
    </message>
    <message>
        <source>The number of weeks in a period</source>
        <translation>El número de semanas de un periodo</translation>
    </message>
    <message>
        <source>The day on which months start</source>
        <translation>El día en que empiezan los meses</translation>
    </message>
    <message>
        <source>The credit on %1</source>
        <translation>El abono del %1</translation>
    </message>
    <message>
        <source>The overtime</source>
        <translation>Las horas extra</translation>
    </message>
    <message>
        <source>The number of weeks between times off</source>
        <translation>El número de semanas entre tiempos libres</translation>
    </message>
    <message>
        <source>A time off needs both a start and an end, or neither.</source>
        <translation>Un tiempo libre necesita inicio y fin, o ninguno de los dos.</translation>
    </message>
    <message>
        <source>The number of hours a week</source>
        <translation>El número de horas a la semana</translation>
    </message>
    <message>
        <source>The number of hours a month</source>
        <translation>El número de horas al mes</translation>
    </message>
    <message>
        <source>The allowance of leave</source>
        <translation>El derecho a vacaciones</translation>
    </message>
    <message>
        <source>sets of shifts</source>
        <translation>conjuntos de turnos</translation>
    </message>
    <message>
        <source>sets of days</source>
        <translation>conjuntos de días</translation>
    </message>
    <message>
        <source>A set of days can only list days.</source>
        <translation>Un conjunto de días solo puede enumerar días.</translation>
    </message>
    <message>
        <source>It names a set that does not exist.</source>
        <translation>Nombra un conjunto que no existe.</translation>
    </message>
    <message>
        <source>It names a person who does not exist.</source>
        <translation>Nombra a una persona que no existe.</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>regla %1</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Su número</translation>
    </message>
    <message>
        <source>The length of the run</source>
        <translation>La longitud de la serie</translation>
    </message>
    <message>
        <source>The length of the span</source>
        <translation>La longitud del intervalo</translation>
    </message>
    <message>
        <source>The number of days in the sequence</source>
        <translation>El número de días de la secuencia</translation>
    </message>
    <message>
        <source>A sequence is counted in each period or in blocks of weeks.</source>
        <translation>Una secuencia se cuenta por periodo o por bloques de semanas.</translation>
    </message>
    <message>
        <source>Its last day is before its first.</source>
        <translation>Su último día es anterior al primero.</translation>
    </message>
    <message>
        <source>period from %1</source>
        <translation>periodo desde %1</translation>
    </message>
    <message>
        <source>It starts before the period before it has ended.</source>
        <translation>Empieza antes de que acabe el periodo anterior.</translation>
    </message>
    <message>
        <source>No shift on the two days after each night</source>
        <translation>Sin turno los dos días siguientes a cada noche</translation>
    </message>
    <message>
        <source>No two late shifts exactly 3 days apart</source>
        <translation>Nunca dos turnos de tarde a exactamente 3 días</translation>
    </message>
    <message>
        <source>%1 %2 working days %3 %4</source>
        <translation>%1 %2 días de trabajo %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 × %3 %4 %5</source>
        <translation>%1 %2 × %3 %4 %5</translation>
    </message>
    <message>
        <source>Days with %1 lie at least %2 days apart (2 is every other day)</source>
        <translation>Los días con %1 distan al menos %2 días (2 es un día sí y otro no)</translation>
    </message>
    <message>
        <source>At least %1 days off after each day of %2</source>
        <translation>Al menos %1 días libres tras cada día de %2</translation>
    </message>
    <message>
        <source>wholly on %1</source>
        <translation>por entero en %1</translation>
    </message>
    <message>
        <source>%1; another number for %2</source>
        <translation>%1; otro número para %2</translation>
    </message>
    <message>
        <source>It says nothing: it takes two different shifts that are not at the same time.</source>
        <translation>No dice nada: hacen falta dos turnos distintos que no coincidan.</translation>
    </message>
    <message>
        <source>It says nothing: no roster of %1 could break it.</source>
        <translation>No dice nada: ningún cuadrante de %1 podría incumplirla.</translation>
    </message>
    <message>
        <source>the post %1</source>
        <translation>el puesto %1</translation>
    </message>
    <message>
        <source>two shifts a day</source>
        <translation>dos turnos al día</translation>
    </message>
    <message>
        <source>weekdays</source>
        <translation>días laborables</translation>
    </message>
    <message>
        <source>At most 72 hours in any 168 hours, by the clock</source>
        <translation>Como máximo 72 horas en 168 horas cualesquiera, por reloj</translation>
    </message>
    <message>
        <source>A manager, or one of any group, on each shift</source>
        <translation>Un encargado, o alguien de un grupo, en cada turno</translation>
    </message>
    <message>
        <source>At most 5 people on a shift</source>
        <translation>Como máximo 5 personas en un turno</translation>
    </message>
    <message>
        <source>At least 3 people on a shift, or on several together</source>
        <translation>Al menos 3 personas en un turno, o entre varios</translation>
    </message>
    <message>
        <source>Exactly 2 people on a shift</source>
        <translation>Exactamente 2 personas en un turno</translation>
    </message>
    <message>
        <source>Preferably one more on a shift, if someone can be spared</source>
        <translation>Mejor una persona más en un turno, si sobra alguien</translation>
    </message>
    <message>
        <source>At most 1 of a group, such as the newly qualified, on a shift</source>
        <translation>Como máximo 1 de un grupo, como los recién titulados, en un turno</translation>
    </message>
    <message>
        <source>At least 3 people present from 06:00 to 22:00</source>
        <translation>Al menos 3 personas presentes de 06:00 a 22:00</translation>
    </message>
    <message>
        <source>A nurse, or one of any group, present in every hour</source>
        <translation>Una enfermera, o alguien de un grupo, presente a todas horas</translation>
    </message>
    <message>
        <source>Two people are never together on a shift</source>
        <translation>Dos personas nunca coinciden en un turno</translation>
    </message>
    <message>
        <source>Two people always work together</source>
        <translation>Dos personas trabajan siempre juntas</translation>
    </message>
    <message>
        <source>A trainee never works without a mentor</source>
        <translation>Un aprendiz nunca trabaja sin un tutor</translation>
    </message>
    <message>
        <source>Each trainee has a mentor of their own</source>
        <translation>Cada aprendiz tiene su propio tutor</translation>
    </message>
    <message>
        <source>At least twice as many of one group as of another, or any other ratio</source>
        <translation>Al menos el doble de un grupo que de otro, u otra proporción</translation>
    </message>
    <message>
        <source>If these work on a day, then those do</source>
        <translation>Si estos trabajan un día, también aquellos</translation>
    </message>
    <message>
        <source>Two teams are never at work at the same time</source>
        <translation>Dos equipos nunca trabajan a la vez</translation>
    </message>
    <message>
        <source>A split shift, double shift or full day: two shifts on one date</source>
        <translation>Turno partido, turno doble o día completo: dos turnos el mismo día</translation>
    </message>
    <message>
        <source>On call after a day shift</source>
        <translation>Guardia localizada tras un turno de día</translation>
    </message>
    <message>
        <source>As few double shifts as possible</source>
        <translation>Los menos turnos dobles posibles</translation>
    </message>
    <message>
        <source>Never double shifts or full days on two days running</source>
        <translation>Nunca turnos dobles o días completos dos días seguidos</translation>
    </message>
    <message>
        <source>At least 15 shifts or halves in a period, a double counting twice</source>
        <translation>Al menos 15 turnos o mitades en un periodo; uno doble cuenta dos veces</translation>
    </message>
    <message>
        <source>Who is on duty</source>
        <translation>Quién está de servicio</translation>
    </message>
    <message>
        <source>Who works with whom</source>
        <translation>Quién trabaja con quién</translation>
    </message>
    <message>
        <source>Two duties on a date</source>
        <translation>Dos turnos el mismo día</translation>
    </message>
    <message>
        <source>Never two shifts a day on two days running</source>
        <translation>Nunca dos turnos al día dos días seguidos</translation>
    </message>
    <message>
        <source>%1 %2 shifts %3 %4</source>
        <translation>%1 %2 turnos %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At least | 3 | on each shift | on weekdays</comment>
        <translation>%1 %2 %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, %6 %7</source>
        <translation>%1 %2 de %3 por cada %4 de %5, %6 %7</translation>
    </message>
    <message>
        <source>present %1</source>
        <translation>presentes %1</translation>
    </message>
    <message>
        <source>on each shift</source>
        <translation>en cada turno</translation>
    </message>
    <message>
        <source>on each shift of %1</source>
        <translation>en cada turno de %1</translation>
    </message>
    <message>
        <source>at work in a day</source>
        <translation>trabajando en un día</translation>
    </message>
    <message>
        <source>on %1</source>
        <comment>a shift</comment>
        <translation>en %1</translation>
    </message>
    <message>
        <source>%1 and %2 may be worked on one date %3</source>
        <translation>%1 y %2 pueden hacerse el mismo día %3</translation>
    </message>
    <message>
        <source>%1 %2 of %3 %4 %5</source>
        <comment>At least | 3 | of | Nurses | on each shift | on weekdays</comment>
        <translation>%1 %2 de %3 %4 %5</translation>
    </message>
    <message>
        <source>%1 %2 of %3 whenever one of %4 works, %5 %6</source>
        <translation>%1 %2 de %3 siempre que trabaje alguien de %4, %5 %6</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, plus %6, %7 %8</source>
        <translation>%1 %2 de %3 por cada %4 de %5, más %6, %7 %8</translation>
    </message>
    <message>
        <source>%1 always work together, %2 %3</source>
        <translation>%1 trabajan siempre juntos, %2 %3</translation>
    </message>
    <message>
        <source>shifts</source>
        <comment>counted</comment>
        <translation>turnos</translation>
    </message>
    <message>
        <source>in any %1 hours running</source>
        <translation>en %1 horas seguidas cualesquiera</translation>
    </message>
    <message>
        <source>in each calendar month</source>
        <translation>en cada mes natural</translation>
    </message>
    <message>
        <source>in all on %1</source>
        <translation>en total en %1</translation>
    </message>
    <message>
        <source>as %1</source>
        <comment>a post</comment>
        <translation>como %1</translation>
    </message>
    <message>
        <source>in any post or none</source>
        <translation>en cualquier puesto o sin él</translation>
    </message>
    <message>
        <source>Like demand</source>
        <translation>Como la demanda</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permitido</translation>
    </message>
    <message>
        <source>the team</source>
        <translation>el equipo</translation>
    </message>
    <message>
        <source>shifts of %1</source>
        <translation>turnos de %1</translation>
    </message>
    <message>
        <source>Shop (sample)</source>
        <translation>Tienda (ejemplo)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Apertura</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Cierre</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Mañana</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Tarde</translation>
    </message>
    <message>
        <source>Keyholder</source>
        <translation>Con llaves</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Aprendiz</translation>
    </message>
    <message>
        <source>Doctors on call (sample)</source>
        <translation>Médicos de guardia (ejemplo)</translation>
    </message>
    <message>
        <source>Long day</source>
        <translation>Día largo</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Guardia</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Ronda</translation>
    </message>
    <message>
        <source>A call counts from 0 to 24 hours.</source>
        <translation>Una guardia cuenta de 0 a 24 horas.</translation>
    </message>
    <message>
        <source>Only hours are counted over hours running.</source>
        <translation>En horas seguidas solo se cuentan horas.</translation>
    </message>
    <message>
        <source>hours of demand</source>
        <translation>horas de la demanda</translation>
    </message>
    <message>
        <source>The shifts, their posts and the pairs that may share a date are more than %1 together. Let fewer shifts share a date.</source>
        <translation>Los turnos, sus puestos y las parejas que pueden compartir día suman más de %1. Permita menos parejas.</translation>
    </message>
    <message>
        <source>days before the first period</source>
        <translation>días antes del primer periodo</translation>
    </message>
    <message>
        <source>Who has stopped working</source>
        <translation>Quién ha dejado de trabajar</translation>
    </message>
    <message>
        <source>Who works which shifts</source>
        <translation>Quién hace qué turnos</translation>
    </message>
    <message>
        <source>Who works which weekdays</source>
        <translation>Quién trabaja qué días de la semana</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Horas de contrato</translation>
    </message>
    <message>
        <source>Teams and rotations</source>
        <translation>Equipos y rotaciones</translation>
    </message>
    <message>
        <source>People needed</source>
        <translation>Personas necesarias</translation>
    </message>
    <message>
        <source>%1 had no duties, and is no longer planned</source>
        <translation>%1 no tuvo turnos y ya no se planifica</translation>
    </message>
    <message>
        <source>%1 has had no duties since %2, and is no longer planned</source>
        <translation>%1 no tiene turnos desde el %2 y ya no se planifica</translation>
    </message>
    <message>
        <source>%1 works only %2</source>
        <translation>%1 solo trabaja %2</translation>
    </message>
    <message>
        <source>%1 does not work on %2</source>
        <translation>%1 no trabaja estos días: %2</translation>
    </message>
    <message>
        <source>%1 works %2 a week</source>
        <translation>%1 trabaja %2 a la semana</translation>
    </message>
    <message>
        <source>%1: the same every week, from %2: %3</source>
        <translation>%1: igual cada semana, desde el %2: %3</translation>
    </message>
    <message>
        <source>%1: the rotation %2</source>
        <translation>%1: la rotación %2</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>Equipo %1</translation>
    </message>
    <message>
        <source>%1 work together, as %2</source>
        <translation>%1 trabajan juntos, como %2</translation>
    </message>
    <message>
        <source>%1: %2 every day</source>
        <translation>%1: %2 cada día</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>%1 (no exception so far)</source>
        <translation>%1 (sin excepciones hasta ahora)</translation>
    </message>
    <message>
        <source>%1 (exceptions so far: %2)</source>
        <translation>%1 (excepciones hasta ahora: %2)</translation>
    </message>
    <message>
        <source>%1 mostly works %2</source>
        <translation>%1 trabaja sobre todo %2</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versión %1</translation>
    </message>
    <message>
        <source>Version %1 of %2</source>
        <translation>Versión %1 del %2</translation>
    </message>
    <message>
        <source>%1 comes after a day of %2</source>
        <translation>%1 viene tras un día de %2</translation>
    </message>
    <message>
        <source>%1 (%2 times of %3)</source>
        <translation>%1 (%2 de %3 veces)</translation>
    </message>
    <message>
        <source>%1 %2 working day in a row</source>
        <translation>%1 %2 día de trabajo seguido</translation>
    </message>
    <message>
        <source>%1 %2 day off in a row</source>
        <translation>%1 %2 día libre seguido</translation>
    </message>
    <message>
        <source>%1 %2 night in a row</source>
        <translation>%1 %2 noche seguida</translation>
    </message>
    <message>
        <source>%1 %2 day off %3 %4</source>
        <translation>%1 %2 día libre %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 working day %3 %4</source>
        <translation>%1 %2 día de trabajo %3 %4</translation>
    </message>
    <message>
        <source>%1 %2 shift %3 %4</source>
        <translation>%1 %2 turno %3 %4</translation>
    </message>
    <message>
        <source>At least %1 day off after a run of %2</source>
        <translation>Al menos %1 día libre tras una serie de %2</translation>
    </message>
    <message>
        <source>A day off after each day of %1</source>
        <translation>Un día libre tras cada día de %1</translation>
    </message>
    <message>
        <source>At most %1 weekend in a row</source>
        <translation>Como máximo %1 fin de semana seguido</translation>
    </message>
    <message>
        <source>%1, outside rotations</source>
        <translation>%1, salvo en las rotaciones</translation>
    </message>
</context>
<context>
    <name>rosterfront::YearView</name>
    <message>
        <source>Hours by person</source>
        <translation>Horas por persona</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>Exportar esta tabla…</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>Aún sin cuadrante</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>Export the hours</source>
        <translation>Exportar las horas</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>The hours were not exported.</source>
        <translation>No se exportaron las horas.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AbsencesPage</name>
    <message>
        <source>Kinds of absence</source>
        <translation>Tipos de ausencia</translation>
    </message>
    <message>
        <source>There are no kinds of absence yet.
Press “Add a kind” for leave or sickness.</source>
        <translation>Aún no hay tipos de ausencia.
Pulse «Añadir un tipo» para vacaciones o enfermedad.</translation>
    </message>
    <message>
        <source>&amp;Add a kind</source>
        <translation>&amp;Añadir un tipo</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>A</source>
        <comment>code of a new kind of absence</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Absence %1</source>
        <translation>Ausencia %1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>What you see in the roster.</source>
        <translation>Lo que se ve en el cuadrante.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>How hours are counted, and the reasons for being away. Who is away, and when, is entered on the roster.</source>
        <translation>Cómo se cuentan las horas, y los motivos de ausencia. Quién falta y cuándo se anota en el cuadrante.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Overtime that Plan may use</source>
        <translation>Horas extra que se pueden planificar</translation>
    </message>
    <message>
        <source>One shift a period</source>
        <translation>Un turno por periodo</translation>
    </message>
    <message>
        <source>Some hours a period</source>
        <translation>Unas horas por periodo</translation>
    </message>
    <message>
        <source>Any, to cover the demand</source>
        <translation>Las que pida la demanda</translation>
    </message>
    <message>
        <source>Hours of overtime</source>
        <translation>Número de horas extra</translation>
    </message>
    <message>
        <source>On a public holiday</source>
        <translation>En un festivo</translation>
    </message>
    <message>
        <source>Hours are due as on any day</source>
        <translation>Se deben horas como cualquier día</translation>
    </message>
    <message>
        <source>No hours are due</source>
        <translation>No se deben horas</translation>
    </message>
    <message>
        <source>The leave year starts in</source>
        <translation>El año de vacaciones empieza en</translation>
    </message>
    <message>
        <source>A day of it counts as</source>
        <translation>Un día cuenta como</translation>
    </message>
    <message>
        <source>Where nothing is published yet, the planned shift gives way to the hours due.</source>
        <translation>Si aún no hay nada publicado, cuentan las horas debidas en vez del turno previsto.</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>Horas fijas</translation>
    </message>
    <message>
        <source>Comes out of the yearly leave</source>
        <translation>Se descuenta de las vacaciones</translation>
    </message>
    <message>
        <source>The hours due on that day</source>
        <translation>Las horas debidas ese día</translation>
    </message>
    <message>
        <source>The shift that was published</source>
        <translation>El turno publicado</translation>
    </message>
    <message>
        <source>Unpaid: nothing is due</source>
        <translation>Sin sueldo: no se debe nada</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AddPeopleDialog</name>
    <message>
        <source>Add these &amp;names, one a line:</source>
        <translation>Añadir estos &amp;nombres, uno por línea:</translation>
    </message>
    <message>
        <source>Add this many &amp;equal people:</source>
        <translation>Añadir &amp;este número de personas iguales:</translation>
    </message>
    <message>
        <source>Bring the staff to a &amp;total of:</source>
        <translation>Comple&amp;tar la plantilla hasta:</translation>
    </message>
    <message>
        <source>&amp;Give them the hours, skills, wishes and rules of %1</source>
        <translation>Darles las horas, competencias, deseos y re&amp;glas de %1</translation>
    </message>
    <message>
        <source>Add several people</source>
        <translation>Añadir varias personas</translation>
    </message>
    <message>
        <source>Type, or paste a column from a spreadsheet</source>
        <translation>Escriba, o pegue una columna de una hoja de cálculo</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AvailabilityDialog</name>
    <message>
        <source>Works this shift</source>
        <translation>Hace este turno</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>Mejor no</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>all day</source>
        <translation>todo el día</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Every … weeks</source>
        <translation>Cada … semanas</translation>
    </message>
    <message>
        <source>2 is every other week.</source>
        <translation>2 es una semana de cada dos.</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Contando desde</translation>
    </message>
    <message>
        <source>The seven days from this date have the time off.</source>
        <translation>Los siete días desde esta fecha tienen el tiempo libre.</translation>
    </message>
    <message>
        <source>Works then</source>
        <translation>Trabaja entonces</translation>
    </message>
    <message>
        <source>Availability of %1</source>
        <translation>Disponibilidad de %1</translation>
    </message>
    <message numerus="yes">
        <source>Availability of %n people</source>
        <translation>
            <numerusform>Disponibilidad de %n persona</numerusform>
            <numerusform>Disponibilidad de %n personas</numerusform>
        </translation>
    </message>
    <message>
        <source>Times off that hold in every period. No shift reaches into one, so a free Wednesday also keeps Tuesday night free. For “not before 10:00”, tick every day and type 0:00 and 10:00.</source>
        <translation>Tiempos libres válidos en todos los periodos. Ningún turno entra en ellos: un miércoles libre deja libre también la noche del martes. Para «no antes de las 10:00», marque todos los días y escriba 0:00 y 10:00.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Available at all times.
Press “Add a time off” for a weekday, or some hours of the day.</source>
        <translation>Disponible a todas horas.
Pulse «Añadir un tiempo libre» para un día de la semana o unas horas del día.</translation>
    </message>
    <message>
        <source>&amp;Add a time off</source>
        <translation>&amp;Añadir un tiempo libre</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::CycleChooser</name>
    <message>
        <source>Kind of period</source>
        <translation>Tipo de periodo</translation>
    </message>
    <message>
        <source>Calendar months</source>
        <translation>Meses naturales</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Semanas</translation>
    </message>
    <message>
        <source>Months from another day</source>
        <translation>Meses desde otro día</translation>
    </message>
    <message>
        <source>Weeks in a period</source>
        <translation>Semanas por periodo</translation>
    </message>
    <message>
        <source>First day of a period</source>
        <translation>Primer día de un periodo</translation>
    </message>
    <message>
        <source>starting on</source>
        <translation>desde el</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::DemandPage</name>
    <message>
        <source>The pattern applies</source>
        <translation>El patrón rige</translation>
    </message>
    <message>
        <source>The weekly pattern</source>
        <translation>El patrón semanal</translation>
    </message>
    <message>
        <source>Weekly demand</source>
        <translation>Demanda semanal</translation>
    </message>
    <message>
        <source>Demand by date</source>
        <translation>Demanda por fecha</translation>
    </message>
    <message>
        <source>Kind of demand</source>
        <translation>Tipo de demanda</translation>
    </message>
    <message>
        <source>&amp;Weekly pattern</source>
        <translation>&amp;Patrón semanal</translation>
    </message>
    <message>
        <source>Single &amp;dates and closed days</source>
        <translation>Fechas sueltas y &amp;días de cierre</translation>
    </message>
    <message>
        <source>There is no shift to cover yet.
Add one on the Shifts page first.</source>
        <translation>Aún no hay turnos que cubrir.
Añada antes uno en la página Turnos.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>Ant&amp;erior</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>&amp;Back to the pattern</source>
        <translation>&amp;Volver al patrón</translation>
    </message>
    <message>
        <source>Faint numbers follow the weekly pattern; bold ones are set for their date. Nobody is planned on a closed day.</source>
        <translation>Los números tenues siguen el patrón semanal; los de negrita son propios de su fecha. En un día de cierre no se planifica a nadie.</translation>
    </message>
    <message>
        <source>Cop&amp;y %1 to every day</source>
        <translation>&amp;Copiar %1 a todos los días</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM &apos;de&apos; yyyy</translation>
    </message>
    <message numerus="yes">
        <source>%1 (dates set: %n)</source>
        <translation>
            <numerusform>%1 (fechas propias: %n)</numerusform>
            <numerusform>%1 (fechas propias: %n)</numerusform>
        </translation>
    </message>
    <message>
        <source>Most dates of %1 have numbers of their own, which this pattern does not change.</source>
        <translation>La mayoría de las fechas de %1 tienen números propios, que este patrón no cambia.</translation>
    </message>
    <message>
        <source>Type the numbers of one day and copy it, or select several cells and type.</source>
        <translation>Escriba los números de un día y cópielo, o seleccione varias celdas y escriba.</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week; the contracts give %2.</source>
        <translation>Este patrón requiere %1 por semana; los contratos dan %2.</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week.</source>
        <translation>Este patrón requiere %1 por semana.</translation>
    </message>
    <message>
        <source>The demand on holidays</source>
        <translation>La demanda en festivos</translation>
    </message>
    <message>
        <source>&amp;Public holidays</source>
        <translation>&amp;Festivos</translation>
    </message>
    <message>
        <source>How many people each shift needs. People with a skill or in a post are among them, not on top. Too few is a gap, and no broken rule: for a must, a most or who works with whom, add a rule on the Rules page.</source>
        <translation>Cuántas personas necesita cada turno. Quienes tienen una cualificación o un puesto están entre ellas, no aparte. Si faltan, es un hueco y no una regla incumplida: para una obligación, un máximo o quién trabaja con quién, añada una regla en la página Reglas.</translation>
    </message>
    <message>
        <source>By the &amp;hour…</source>
        <translation>Por &amp;horas…</translation>
    </message>
    <message>
        <source>Re&amp;move hours</source>
        <translation>&amp;Quitar horas</translation>
    </message>
    <message>
        <source>S&amp;kills and posts…</source>
        <translation>Cualificaciones y p&amp;uestos…</translation>
    </message>
    <message>
        <source>Select the lines of the hours to remove first.</source>
        <translation>Seleccione primero las líneas de las horas que quiere quitar.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ExampleRows</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation>La cumple</translation>
    </message>
    <message>
        <source>Breaks it</source>
        <translation>La incumple</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::FromDateBar</name>
    <message>
        <source>from the start</source>
        <translation>desde el principio</translation>
    </message>
    <message>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <source>from a date</source>
        <translation>desde una fecha</translation>
    </message>
    <message>
        <source>First day of the new terms</source>
        <translation>Primer día de las nuevas condiciones</translation>
    </message>
    <message>
        <source>C&amp;hanges by date (%1)…</source>
        <translation>Cambios por fec&amp;ha (%1)…</translation>
    </message>
    <message>
        <source>Earlier days keep their terms.</source>
        <translation>Los días anteriores conservan sus condiciones.</translation>
    </message>
    <message>
        <source>For a later change, choose its date before you type.</source>
        <translation>Para un cambio posterior, elija su fecha antes de escribir.</translation>
    </message>
    <message>
        <source>Changes by date</source>
        <translation>Cambios por fecha</translation>
    </message>
    <message>
        <source>When a change is removed, the terms before it stay in force until the next one.</source>
        <translation>Al quitar un cambio, las condiciones anteriores rigen hasta el siguiente.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>The same terms hold on every date.</source>
        <translation>Rigen las mismas condiciones en todas las fechas.</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>Mo&amp;strar</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>This reaches back into periods that have rosters.</source>
        <translation>Esto alcanza periodos que ya tienen cuadrante.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GalleryDialog</name>
    <message>
        <source>Add a rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message>
        <source>Search, such as “nights in a row”</source>
        <translation>Buscar, por ejemplo «noches seguidas»</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>Pick the nearest. Next you can change its numbers, shifts and days, and whom it binds.</source>
        <translation>Elija la más parecida. Después podrá cambiar sus números, turnos y días, y a quién se aplica.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GeneralPage</name>
    <message>
        <source>The workplace, its calendar, and what counts against a roster.</source>
        <translation>El centro, su calendario y lo que cuenta en contra de un cuadrante.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>&amp;Zona horaria:</translation>
    </message>
    <message>
        <source>Hours and rest follow its clock changes. Type a city to find it.</source>
        <translation>Las horas y el descanso siguen sus cambios de hora. Escriba una ciudad para encontrarla.</translation>
    </message>
    <message>
        <source>The &amp;week starts on:</source>
        <translation>&amp;La semana empieza el:</translation>
    </message>
    <message>
        <source>The week&amp;end starts on:</source>
        <translation>&amp;El fin de semana empieza el:</translation>
    </message>
    <message>
        <source>&amp;Days in the weekend:</source>
        <translation>&amp;Días del fin de semana:</translation>
    </message>
    <message>
        <source>Each person too man&amp;y:</source>
        <translation>C&amp;ada persona de más:</translation>
    </message>
    <message>
        <source>Rosters on offer</source>
        <translation>Cuadrantes ofrecidos</translation>
    </message>
    <message>
        <source>Rosters that cover far less than the best one are left out.</source>
        <translation>Se omiten los cuadrantes que cubren mucho menos que el mejor.</translation>
    </message>
    <message>
        <source>Most co&amp;verage to give up:</source>
        <translation>&amp;Máxima cobertura que ceder:</translation>
    </message>
    <message>
        <source> percentage points</source>
        <translation> puntos porcentuales</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>&amp;Periodos:</translation>
    </message>
    <message>
        <source>Periods that have a roster stay as they are.</source>
        <translation>Los periodos que tienen cuadrante se quedan como están.</translation>
    </message>
    <message>
        <source>Drawbacks of a roster, in points</source>
        <translation>Inconvenientes de un cuadrante, en puntos</translation>
    </message>
    <message>
        <source>The suggested roster has the fewest. Each further person missing counts more, above all one who leaves a colleague alone or the shift empty. Broken rules and refused wishes add their own points.</source>
        <translation>El cuadrante sugerido es el que menos tiene. Cada persona más que falta cuenta más, sobre todo si deja a alguien solo o el turno vacío. Las reglas incumplidas y los deseos denegados suman sus puntos.</translation>
    </message>
    <message>
        <source>The first person &amp;missing on a shift:</source>
        <translation>La primera persona que &amp;falta en un turno:</translation>
    </message>
    <message>
        <source>Plan may staff a shift that has no demand</source>
        <translation>Se puede cubrir un turno sin demanda</translation>
    </message>
    <message>
        <source>Score as a demand table: an empty shift is no worse than any other gap</source>
        <translation>Puntuar como una tabla de demanda: un turno vacío no es peor que otro hueco</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HolidaysTab</name>
    <message>
        <source>Public holidays</source>
        <translation>Festivos</translation>
    </message>
    <message>
        <source>There are no public holidays yet.
Add them above, or import a calendar from the File menu.</source>
        <translation>Aún no hay festivos.
Añádalos arriba o importe un calendario desde el menú Archivo.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Name of the holiday</source>
        <translation>Nombre del festivo</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>Work on holidays is shared out, like nights and weekends. Their demand is the last column of the weekly pattern.</source>
        <translation>El trabajo en festivos se reparte, como las noches y los fines de semana. Su demanda es la última columna del patrón semanal.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HoursDialog</name>
    <message>
        <source>Demand by the hour</source>
        <translation>Demanda por horas</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Cada hora</translation>
    </message>
    <message>
        <source>Each half hour</source>
        <translation>Cada media hora</translation>
    </message>
    <message>
        <source>Every two hours</source>
        <translation>Cada dos horas</translation>
    </message>
    <message>
        <source>The whole time</source>
        <translation>Todo el tramo</translation>
    </message>
    <message>
        <source>Say how many people must be there at each time, and Plan chooses the mix of shifts. The shifts then need no numbers of their own.</source>
        <translation>Indique cuántas personas deben estar en cada momento y el plan elige la mezcla de turnos. Los turnos no necesitan entonces cifras propias.</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Desde:</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Hasta:</translation>
    </message>
    <message>
        <source>A &amp;line for:</source>
        <translation>Una &amp;línea para:</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PeoplePage</name>
    <message>
        <source>%1: hours</source>
        <translation>%1: horas</translation>
    </message>
    <message>
        <source>%1: wishes</source>
        <translation>%1: deseos</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Who has this skill.</source>
        <translation>Quién tiene esta competencia.</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Deseos</translation>
    </message>
    <message>
        <source>Wishes that hold on every day, such as no nights.</source>
        <translation>Deseos que rigen todos los días, como no hacer noches.</translation>
    </message>
    <message>
        <source>Own rules</source>
        <translation>Reglas propias</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who was always here.</source>
        <translation>De empleo. Déjelo vacío para quien siempre ha estado.</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who stays.</source>
        <translation>De empleo. Déjelo vacío para quien se queda.</translation>
    </message>
    <message>
        <source>How much demand the person covers: 1 is usual, 0.5 is half.</source>
        <translation>Cuánta demanda cubre la persona: 1 es lo normal, 0,5 la mitad.</translation>
    </message>
    <message numerus="yes">
        <source>Staff: %n</source>
        <translation>
            <numerusform>Plantilla: %n</numerusform>
            <numerusform>Plantilla: %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type hours as “37.5/w” for a week or “160/m” for a month. To change several people at once, select their cells and type. You can paste rows from a spreadsheet.</source>
        <translation>Escriba las horas como «37,5/w» para una semana o «160/m» para un mes. Para cambiar varias personas a la vez, seleccione sus celdas y escriba. Puede pegar filas de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>These terms apply</source>
        <translation>Estas condiciones rigen</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Nobody works here yet.
Type a name above and press Enter, or press “Add several” to paste a list or add many equal people.</source>
        <translation>Aún no trabaja nadie aquí.
Escriba un nombre arriba y pulse Intro, o pulse «Añadir varias» para pegar una lista o añadir muchas personas iguales.</translation>
    </message>
    <message>
        <source>Name of a new person</source>
        <translation>Nombre de una persona nueva</translation>
    </message>
    <message>
        <source>Type a name, press Enter</source>
        <translation>Escriba un nombre y pulse Intro</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>Add se&amp;veral…</source>
        <translation>Añadir &amp;varias…</translation>
    </message>
    <message>
        <source>&amp;Skills, teams…</source>
        <translation>&amp;Competencias…</translation>
    </message>
    <message>
        <source>Ava&amp;ilability…</source>
        <translation>D&amp;isponibilidad…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>&amp;Deseos…</translation>
    </message>
    <message>
        <source>Own ru&amp;les…</source>
        <translation>Reg&amp;las propias…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>Columns to show</source>
        <translation>Columnas que se muestran</translation>
    </message>
    <message>
        <source>Hours and shifts</source>
        <translation>Horas y turnos</translation>
    </message>
    <message>
        <source>Leave, balance and employment</source>
        <translation>Vacaciones, saldo y contrato</translation>
    </message>
    <message>
        <source>%1: availability</source>
        <translation>%1: disponibilidad</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>Horas de contrato</translation>
    </message>
    <message>
        <source>The hours that are due. Plan keeps the balance against them near zero.</source>
        <translation>Las horas debidas. La planificación mantiene el saldo cerca de cero.</translation>
    </message>
    <message>
        <source>The fewest hours, for the same week or month, over a period. Leave empty for no limit.</source>
        <translation>Las horas mínimas, para la misma semana o mes, a lo largo de un periodo. Vacío es sin límite.</translation>
    </message>
    <message>
        <source>The most hours, for the same week or month, over a period. They allow overtime up to there.</source>
        <translation>Las horas máximas, para la misma semana o mes, a lo largo de un periodo. Permiten horas extra hasta ahí.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>The shifts that the person works.</source>
        <translation>Los turnos que hace la persona.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>When the person is available, in every period.</source>
        <translation>Cuándo está disponible la persona, en todos los periodos.</translation>
    </message>
    <message>
        <source>Agency</source>
        <translation>Agencia</translation>
    </message>
    <message>
        <source>Agency or bank staff: called only for gaps, and without a share of the work.</source>
        <translation>Personal de agencia o de bolsa: solo se llama para huecos, y no entra en el reparto.</translation>
    </message>
    <message>
        <source>Rules for this person alone, or with a number of their own.</source>
        <translation>Reglas solo para esta persona, o con un número propio.</translation>
    </message>
    <message>
        <source>Leave a year</source>
        <translation>Vacaciones al año</translation>
    </message>
    <message>
        <source>In days, such as “25”, or in hours, such as “187.5 h”.</source>
        <translation>En días, como «25», o en horas, como «187,5 h».</translation>
    </message>
    <message>
        <source>Usual days</source>
        <translation>Días habituales</translation>
    </message>
    <message>
        <source>The hours fall due evenly on these weekdays, and a day of leave credits its part. They say how hours are counted, not when someone works.</source>
        <translation>Las horas se deben por igual en estos días, y un día de vacaciones abona su parte. Dicen cómo se cuentan las horas, no cuándo se trabaja.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>How far Plan may go past the hours due in a period: a number of hours, “one shift” or “any”.</source>
        <translation>Cuánto se puede pasar de las horas debidas en un periodo: un número de horas, «un turno» o «sin límite».</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Saldo inicial</translation>
    </message>
    <message>
        <source>Hours over before the first period, or under with a minus.</source>
        <translation>Horas de más antes del primer periodo, o de menos con un signo menos.</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Pagadas</translation>
    </message>
    <message>
        <source>Hours taken off the balance in %1.</source>
        <translation>Horas que se restan del saldo en %1.</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Cuenta como</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PresetChooser</name>
    <message>
        <source>Preset of rules</source>
        <translation>Plantilla de reglas</translation>
    </message>
    <message>
        <source>What the preset sets</source>
        <translation>Lo que establece la plantilla</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RuleDialog</name>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Who:</source>
        <translation>Quién:</translation>
    </message>
    <message>
        <source>&amp;Numbers by person…</source>
        <translation>&amp;Números por persona…</translation>
    </message>
    <message>
        <source>Importance:</source>
        <translation>Importancia:</translation>
    </message>
    <message>
        <source>What it means</source>
        <translation>Qué significa</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importancia</translation>
    </message>
    <message>
        <source>A weight of</source>
        <translation>Un peso de</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>For comparing weights: each person missing on a shift weighs %1.</source>
        <translation>Para comparar pesos: cada persona que falta en un turno pesa %1.</translation>
    </message>
    <message>
        <source>Your own name for it</source>
        <translation>Un nombre propio</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Optional:</source>
        <translation>Opcional:</translation>
    </message>
    <message>
        <source>For %1: %2</source>
        <translation>Para %1: %2</translation>
    </message>
    <message>
        <source>There is no roster yet to try it on.</source>
        <translation>Aún no hay un cuadrante en el que probarla.</translation>
    </message>
    <message>
        <source>The roster of %1 keeps it.</source>
        <translation>El cuadrante de %1 la cumple.</translation>
    </message>
    <message>
        <source>Breaches in the roster of %1: %2. People concerned: %3.</source>
        <translation>Incumplimientos en el cuadrante de %1: %2. Personas afectadas: %3.</translation>
    </message>
    <message>
        <source>The &amp;further it is broken, the worse</source>
        <translation>Cuanto &amp;más se incumple, peor</translation>
    </message>
    <message>
        <source>Plan may then give someone both, and you can type them with a plus sign. Their hours add up, and no rest is asked for between the two.</source>
        <translation>El plan podrá dar ambos a alguien, y usted puede escribirlos con un signo más. Sus horas se suman y no se exige descanso entre los dos.</translation>
    </message>
    <message>
        <source>A roster that breaks it is not valid. If none can keep it, Plan breaks it as little as possible and says where.</source>
        <translation>Un cuadrante que la incumple no es válido. Si ninguno puede cumplirla, el plan la incumple lo menos posible y dice dónde.</translation>
    </message>
    <message>
        <source>Too few people count as a gap in the cover, as they do for the demand.</source>
        <translation>Si faltan personas, cuenta como un hueco en la cobertura, igual que en la demanda.</translation>
    </message>
    <message>
        <source>Plan keeps it where it can, and lists where it could not.</source>
        <translation>El plan la cumple donde puede y enumera dónde no pudo.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>De quién son las reglas</translation>
    </message>
    <message>
        <source>Rules &amp;for:</source>
        <translation>&amp;Reglas para:</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message numerus="yes">
        <source>%n selected people</source>
        <translation>
            <numerusform>%n persona seleccionada</numerusform>
            <numerusform>%n personas seleccionadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Start from a preset</source>
        <translation>Partir de una plantilla</translation>
    </message>
    <message>
        <source>&amp;Replace the rules</source>
        <translation>&amp;Sustituir las reglas</translation>
    </message>
    <message>
        <source>A must is always kept, even if a shift stays short. The other rules are soft: they give way where they have to, the least important first. Double-click a rule to change it.</source>
        <translation>Una regla obligatoria se cumple siempre, aunque un turno quede corto. Las demás son flexibles: ceden donde hace falta, primero las menos importantes. Haga doble clic en una regla para cambiarla.</translation>
    </message>
    <message>
        <source>Changes apply</source>
        <translation>Los cambios rigen</translation>
    </message>
    <message>
        <source>Start from a &amp;preset…</source>
        <translation>Usar una &amp;plantilla…</translation>
    </message>
    <message>
        <source>There are no rules yet.
Press “Add a rule” to choose one.</source>
        <translation>Aún no hay reglas.
Pulse «Añadir una regla» para elegir una.</translation>
    </message>
    <message>
        <source>&amp;Add a rule…</source>
        <translation>&amp;Añadir una regla…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>Cop&amp;y…</source>
        <translation>C&amp;opiar…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>&amp;Sets…</source>
        <translation>Con&amp;juntos…</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde el %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>hasta el %1</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importancia</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>It replaces the rules for everyone. Those for a group or a person stay.</source>
        <translation>Sustituye las reglas para todos. Las de un grupo o una persona se quedan.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SentenceEditor</name>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Qué se cuenta</translation>
    </message>
    <message>
        <source>One day more</source>
        <translation>Un día más</translation>
    </message>
    <message>
        <source>One day less</source>
        <translation>Un día menos</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Over what time</source>
        <translation>En cuánto tiempo</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>Tipo de límite</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Puesto</translation>
    </message>
    <message>
        <source>Where they are counted</source>
        <translation>Dónde se cuentan</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SeveralDialog</name>
    <message>
        <source>several, or all but…</source>
        <translation>varios, o todos salvo…</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>Elegir varios</translation>
    </message>
    <message>
        <source>With semicolons between them</source>
        <translation>Separadas por punto y coma</translation>
    </message>
    <message>
        <source>Optional, to use it in other rules</source>
        <translation>Opcional, para usarlo en otras reglas</translation>
    </message>
    <message>
        <source>More &amp;dates:</source>
        <translation>Más &amp;fechas:</translation>
    </message>
    <message>
        <source>Keep as a set &amp;named:</source>
        <translation>Guardar como conjunto &amp;llamado:</translation>
    </message>
    <message>
        <source>All &amp;but those ticked</source>
        <translation>Todos &amp;salvo los marcados</translation>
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
        <translation>Lo pegado se sale de la tabla, así que no se ha cambiado nada.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SheetView</name>
    <message>
        <source>&amp;Done</source>
        <translation>&amp;Hecho</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ShiftsPage</name>
    <message>
        <source>The kinds of shift that people work. Select a cell and type. A shift that ends at or before its start runs into the next day.</source>
        <translation>Los tipos de turno que se trabajan. Seleccione una celda y escriba. Un turno que acaba a su hora de inicio o antes continúa al día siguiente.</translation>
    </message>
    <message>
        <source>Times and breaks apply</source>
        <translation>Los horarios y las pausas rigen</translation>
    </message>
    <message>
        <source>%1: times</source>
        <translation>%1: horario</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>There are no shifts yet.
Press “Add a shift”, then give it a code and its times.</source>
        <translation>Aún no hay turnos.
Pulse «Añadir un turno» y dele un código y un horario.</translation>
    </message>
    <message>
        <source>&amp;Add a shift</source>
        <translation>&amp;Añadir un turno</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>S</source>
        <comment>code of a new shift</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Shift %1</source>
        <translation>Turno %1</translation>
    </message>
    <message>
        <source>“%1” is not a colour such as #56b4e9.</source>
        <translation>«%1» no es un color como #56b4e9.</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>%1 next day</source>
        <translation>%1 del día siguiente</translation>
    </message>
    <message>
        <source>none</source>
        <comment>break</comment>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>What you type and see in the roster. One or two letters fit best.</source>
        <translation>Lo que se escribe y se ve en el cuadrante. Lo mejor es una o dos letras.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Unpaid break</source>
        <translation>Pausa no pagada</translation>
    </message>
    <message>
        <source>In minutes.</source>
        <translation>En minutos.</translation>
    </message>
    <message>
        <source>Paid hours</source>
        <translation>Horas pagadas</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Counts as a night in the rules, and when nights are shared out.</source>
        <translation>Cuenta como noche en las reglas y al repartir las noches.</translation>
    </message>
    <message>
        <source>For a duty such as training: it counts as work, meets no demand, and is planned only where you pin it.</source>
        <translation>Para tareas como la formación: cuenta como trabajo, no cubre demanda y solo se planifica donde usted la fije.</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>Otra tarea</translation>
    </message>
    <message>
        <source>For a split shift, a double shift or a call after a shift, add the rule “two shifts on one date” on the Rules page.</source>
        <translation>Para un turno partido, uno doble o una guardia tras un turno, añada la regla «dos turnos el mismo día» en la página Reglas.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>counts as rest</source>
        <translation>cuenta como descanso</translation>
    </message>
    <message>
        <source>counts as work</source>
        <translation>cuenta como trabajo</translation>
    </message>
    <message>
        <source>From start to end, less the break. For a call, type the hours that it counts.</source>
        <translation>Del inicio al fin, menos la pausa. Para una guardia, escriba las horas que cuenta.</translation>
    </message>
    <message>
        <source>On call</source>
        <translation>De guardia</translation>
    </message>
    <message>
        <source>A call from home has its own paid hours. Choose what the rules on rest between shifts make of it.</source>
        <translation>Una guardia desde casa tiene sus propias horas pagadas. Elija cómo la tratan las reglas de descanso entre turnos.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SkillsDialog</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Skill %1</source>
        <translation>Competencia %1</translation>
    </message>
    <message>
        <source>There are no skills yet.
Press “Add a skill” for one such as Senior.</source>
        <translation>Aún no hay competencias.
Pulse «Añadir una competencia» para una como Sénior.</translation>
    </message>
    <message>
        <source>&amp;Add a skill</source>
        <translation>&amp;Añadir una competencia</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Quita&amp;r</translation>
    </message>
    <message>
        <source>Shown in demand</source>
        <translation>Visible en la demanda</translation>
    </message>
    <message>
        <source>The demand has a minimum for it. Clear that first.</source>
        <translation>La demanda tiene un mínimo para ello. Bórrelo primero.</translation>
    </message>
    <message>
        <source>A post</source>
        <translation>Es un puesto</translation>
    </message>
    <message>
        <source>Each post takes a person of their own, and Plan says who fills which.</source>
        <translation>Cada puesto requiere una persona propia, y el plan dice quién ocupa cuál.</translation>
    </message>
    <message>
        <source>Skills, teams and posts</source>
        <translation>Cualificaciones, equipos y puestos</translation>
    </message>
    <message>
        <source>Each becomes a column to tick for each person. A rule can bind its people, and demand can ask for a minimum of them. One person counts for all their skills at once, but fills only one post.</source>
        <translation>Cada una es una columna que marcar para cada persona. Una regla puede afectar a sus personas, y la demanda puede pedir un mínimo. Una persona cuenta para todas sus cualificaciones a la vez, pero ocupa un solo puesto.</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::WishesDialog</name>
    <message>
        <source>No wish</source>
        <translation>Sin deseo</translation>
    </message>
    <message>
        <source>Avoids</source>
        <translation>Evita</translation>
    </message>
    <message>
        <source>Prefers</source>
        <translation>Prefiere</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Deseo</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Any work</source>
        <translation>Cualquier trabajo</translation>
    </message>
    <message>
        <source>Wishes of %1</source>
        <translation>Deseos de %1</translation>
    </message>
    <message numerus="yes">
        <source>Wishes of %n people</source>
        <translation>
            <numerusform>Deseos de %n persona</numerusform>
            <numerusform>Deseos de %n personas</numerusform>
        </translation>
    </message>
    <message>
        <source>These wishes hold on every day; a higher weight counts for more. A wish may be refused. For “never”, use Availability.</source>
        <translation>Estos deseos valen todos los días; un peso mayor cuenta más. Un deseo puede denegarse. Para «nunca», use Disponibilidad.</translation>
    </message>
</context>
<context>
    <name>rules</name>
    <message>
        <source>%1 works on %2 but is absent: %3.</source>
        <translation>%1 trabaja el %2, pero está ausente: %3.</translation>
    </message>
    <message>
        <source>%1 works on %2 but is unavailable.</source>
        <translation>%1 trabaja el %2, pero no está disponible.</translation>
    </message>
    <message>
        <source>%1 works on %2, when the workplace is closed.</source>
        <translation>%1 trabaja el %2, cuando el centro está cerrado.</translation>
    </message>
    <message>
        <source>%1 works on %2 but is not employed then.</source>
        <translation>%1 trabaja el %2, pero no tiene contrato entonces.</translation>
    </message>
    <message>
        <source>%3 on %1</source>
        <translation>%3 el %1</translation>
    </message>
    <message>
        <source>unavailable on %1</source>
        <translation>no disponible el %1</translation>
    </message>
    <message>
        <source>closed on %1</source>
        <translation>cerrado el %1</translation>
    </message>
    <message>
        <source>not employed on %1</source>
        <translation>sin contrato el %1</translation>
    </message>
    <message>
        <source>%3 from %1 to %2</source>
        <translation>%3 del %1 al %2</translation>
    </message>
    <message>
        <source>unavailable from %1 to %2</source>
        <translation>no disponible del %1 al %2</translation>
    </message>
    <message>
        <source>closed from %1 to %2</source>
        <translation>cerrado del %1 al %2</translation>
    </message>
    <message>
        <source>not employed from %1 to %2</source>
        <translation>sin contrato del %1 al %2</translation>
    </message>
    <message>
        <source>shifts that may not follow each other</source>
        <translation>turnos que no pueden seguirse</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then %4 on %5.</source>
        <translation>%1 hace %2 el %3 y luego %4 el %5.</translation>
    </message>
    <message>
        <source>a fair share of hours: %1</source>
        <translation>una parte justa de horas: %1</translation>
    </message>
    <message>
        <source>a fair share of nights: %1</source>
        <translation>una parte justa de noches: %1</translation>
    </message>
    <message>
        <source>a fair share of weekends: %1</source>
        <translation>una parte justa de fines de semana: %1</translation>
    </message>
    <message>
        <source>%1 works %2; their fair share is %3.</source>
        <translation>%1 trabaja %2; su parte justa es %3.</translation>
    </message>
    <message>
        <source>Nights of %1: %2; their fair share is %3.</source>
        <translation>Noches de %1: %2; su parte justa es %3.</translation>
    </message>
    <message>
        <source>Weekends of %1: %2; their fair share is %3.</source>
        <translation>Fines de semana de %1: %2; su parte justa es %3.</translation>
    </message>
    <message>
        <source>at least %1 of work in a row</source>
        <translation>al menos %1 de trabajo seguido</translation>
    </message>
    <message>
        <source>at least %1 off in a row</source>
        <translation>al menos %1 de descanso seguido</translation>
    </message>
    <message>
        <source>%1 works only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 trabaja solo %2 desde el %3; el mínimo seguido es %4.</translation>
    </message>
    <message>
        <source>%1 has only %2 off from %3; the fewest in a row is %4.</source>
        <translation>%1 libra solo %2 desde el %3; el mínimo seguido es %4.</translation>
    </message>
    <message>
        <source>at most %1 in a week</source>
        <translation>como máximo %1 por semana</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the most is %4.</source>
        <translation>%1 trabaja %2 en la semana del %3; el máximo es %4.</translation>
    </message>
    <message>
        <source>nights in a row: at most %1</source>
        <translation>noches seguidas: como máximo %1</translation>
    </message>
    <message>
        <source>at most %1 of work in a row</source>
        <translation>como máximo %1 de trabajo seguido</translation>
    </message>
    <message>
        <source>%1 works %2 nights in a row from %3 to %4; the most is %5.</source>
        <translation>%1 trabaja %2 noches seguidas del %3 al %4; el máximo es %5.</translation>
    </message>
    <message>
        <source>%1 works %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 trabaja %2 días seguidos del %3 al %4; el máximo es %5.</translation>
    </message>
    <message>
        <source>%1 works too many weekends: %2, and the most is %3.</source>
        <translation>%1 trabaja demasiados fines de semana: %2, y el máximo es %3.</translation>
    </message>
    <message>
        <source>one shift a day</source>
        <translation>un turno al día</translation>
    </message>
    <message>
        <source>%1 has two shifts on %2: %3 and %4.</source>
        <translation>%1 tiene dos turnos el %2: %3 y %4.</translation>
    </message>
    <message>
        <source>day off pinned on %1</source>
        <translation>día libre fijado el %1</translation>
    </message>
    <message>
        <source>%1 pinned on %2</source>
        <translation>%1 fijado el %2</translation>
    </message>
    <message>
        <source>%1 works on %2, which is pinned as a day off.</source>
        <translation>%1 trabaja el %2, que está fijado como día libre.</translation>
    </message>
    <message>
        <source>%1 does not work the %3 shift that is pinned on %2.</source>
        <translation>%1 no hace el turno %3 fijado el %2.</translation>
    </message>
    <message>
        <source>at least %1 off after nights</source>
        <translation>al menos %1 de descanso tras las noches</translation>
    </message>
    <message>
        <source>%1 has %2 off after the night on %3; the fewest is %4.</source>
        <translation>%1 libra %2 tras la noche del %3; el mínimo es %4.</translation>
    </message>
    <message>
        <source>at least %1 of rest between shifts</source>
        <translation>al menos %1 de descanso entre turnos</translation>
    </message>
    <message>
        <source>%1 rests %2 of %3 between %4 on %5 and %6 on %7.</source>
        <translation>%1 descansa %2 de %3 entre %4 el %5 y %6 el %7.</translation>
    </message>
    <message>
        <source>%1 has too many %2 shifts: %3, and the most is %4.</source>
        <translation>%1 tiene demasiados turnos de %2: %3, y el máximo es %4.</translation>
    </message>
    <message>
        <source>weekends in a row: at most %1</source>
        <translation>fines de semana seguidos: como máximo %1</translation>
    </message>
    <message>
        <source>%1 works %2 weekends in a row up to %3; the most is %4.</source>
        <translation>%1 trabaja %2 fines de semana seguidos hasta el %3; el máximo es %4.</translation>
    </message>
    <message>
        <source>%1 of unbroken rest in each week</source>
        <translation>%1 de descanso ininterrumpido cada semana</translation>
    </message>
    <message>
        <source>The longest rest of %1 in the week from %2 is %3 of %4.</source>
        <translation>El descanso más largo de %1 en la semana del %2 es %3 de %4.</translation>
    </message>
    <message>
        <source>whole weekends</source>
        <translation>fines de semana completos</translation>
    </message>
    <message>
        <source>%1 has a split weekend: at work on %2, off on %3.</source>
        <translation>%1 tiene un fin de semana partido: trabaja el %2 y libra el %3.</translation>
    </message>
    <message>
        <source>a wish for the %3 shift from %1 to %2</source>
        <translation>un deseo del turno %3 del %1 al %2</translation>
    </message>
    <message>
        <source>a wish against the %3 shift from %1 to %2</source>
        <translation>un deseo de evitar el turno %3 del %1 al %2</translation>
    </message>
    <message>
        <source>a wish to work from %1 to %2</source>
        <translation>un deseo de trabajar del %1 al %2</translation>
    </message>
    <message>
        <source>a wish to be off from %1 to %2</source>
        <translation>un deseo de librar del %1 al %2</translation>
    </message>
    <message>
        <source>%1 wished for the %3 shift on %2.</source>
        <translation>%1 deseaba el turno %3 el %2.</translation>
    </message>
    <message>
        <source>%1 wished to avoid the %3 shift on %2.</source>
        <translation>%1 deseaba evitar el turno %3 el %2.</translation>
    </message>
    <message>
        <source>%1 wished to work on %2.</source>
        <translation>%1 deseaba trabajar el %2.</translation>
    </message>
    <message>
        <source>%1 wished to be off on %2.</source>
        <translation>%1 deseaba librar el %2.</translation>
    </message>
    <message>
        <source>only their own shifts</source>
        <translation>solo sus propios turnos</translation>
    </message>
    <message>
        <source>only when they are available</source>
        <translation>solo cuando está disponible</translation>
    </message>
    <message>
        <source>called only for gaps</source>
        <translation>solo se llama para huecos</translation>
    </message>
    <message>
        <source>no shift without demand</source>
        <translation>ningún turno sin demanda</translation>
    </message>
    <message>
        <source>their rotation</source>
        <translation>su rotación</translation>
    </message>
    <message>
        <source>free weekends around leave</source>
        <translation>fines de semana libres junto a las vacaciones</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which is not one of their shifts.</source>
        <translation>%1 tiene %3 el %2, que no es uno de sus turnos.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, at a time when they are not available.</source>
        <translation>%1 tiene %3 el %2, cuando no está disponible.</translation>
    </message>
    <message>
        <source>%1 is called in for %3 on %2.</source>
        <translation>Se llama a %1 para %3 el %2.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which needs nobody.</source>
        <translation>%1 tiene %3 el %2, que no necesita a nadie.</translation>
    </message>
    <message>
        <source>%1 is out of their rotation on %2.</source>
        <translation>%1 se sale de su rotación el %2.</translation>
    </message>
    <message>
        <source>%1 works on %2, at a weekend beside their leave.</source>
        <translation>%1 trabaja el %2, en un fin de semana junto a sus vacaciones.</translation>
    </message>
    <message>
        <source>never %1</source>
        <translation>nunca %1</translation>
    </message>
    <message>
        <source>%1 has the sequence “%2” from %3.</source>
        <translation>%1 tiene la secuencia «%2» desde el %3.</translation>
    </message>
    <message>
        <source>the same shift through a block</source>
        <translation>el mismo turno durante un bloque</translation>
    </message>
    <message>
        <source>%1 is off on %3 and then works %4 on %5.</source>
        <translation>%1 libra el %3 y luego hace %4 el %5.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then is off on %5.</source>
        <translation>%1 hace %2 el %3 y luego libra el %5.</translation>
    </message>
    <message>
        <source>%1 shifts in the period: at most %2</source>
        <translation>turnos de %1 en el periodo: como máximo %2</translation>
    </message>
    <message>
        <source>weekends in the period: at most %1</source>
        <translation>fines de semana en el periodo: como máximo %1</translation>
    </message>
    <message>
        <source>%1: at least %2</source>
        <translation>%1: al menos %2</translation>
    </message>
    <message>
        <source>%1: at most %3</source>
        <translation>%1: como máximo %3</translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1: de %2 a %3</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5 a week on average, and the most is %6.</source>
        <translation>%1 tiene un exceso de %2 del %3 al %4: %5 a la semana de media, y el máximo es %6.</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5 a week on average, and the least is %6.</source>
        <translation>A %1 le faltan %2 del %3 al %4: tiene %5 a la semana de media, y el mínimo es %6.</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5, and the most is %6.</source>
        <translation>%1 tiene un exceso de %2 del %3 al %4: %5, y el máximo es %6.</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5, and the least is %6.</source>
        <translation>A %1 le faltan %2 del %3 al %4: tiene %5, y el mínimo es %6.</translation>
    </message>
    <message>
        <source>a fair share of holidays: %1</source>
        <translation>una parte justa de festivos: %1</translation>
    </message>
    <message>
        <source>a fair share of %2: %1</source>
        <translation>una parte justa de %2: %1</translation>
    </message>
    <message>
        <source>Holidays of %1: %2; their fair share is %3.</source>
        <translation>Festivos de %1: %2; su parte justa es %3.</translation>
    </message>
    <message>
        <source>%1, %4: %2; their fair share is %3.</source>
        <translation>%1, %4: %2; su parte justa es %3.</translation>
    </message>
    <message>
        <source>at least %1 in the period</source>
        <translation>al menos %1 en el periodo</translation>
    </message>
    <message>
        <source>at most %1 in the period</source>
        <translation>como máximo %1 en el periodo</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the least is %3.</source>
        <translation>%1 tiene %2 en el periodo; el mínimo es %3.</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the most is %3.</source>
        <translation>%1 tiene %2 en el periodo; el máximo es %3.</translation>
    </message>
    <message>
        <source>%1: at most %2 in a row</source>
        <translation>%1: como máximo %2 seguidos</translation>
    </message>
    <message>
        <source>%1 is off for %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 libra %2 días seguidos del %3 al %4; el máximo es %5.</translation>
    </message>
    <message>
        <source>%1 has %6 on %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 tiene %6 %2 días seguidos del %3 al %4; el máximo es %5.</translation>
    </message>
    <message>
        <source>at least %1 off after %2</source>
        <translation>al menos %1 de descanso tras %2</translation>
    </message>
    <message>
        <source>%1 has %2 off after %5 on %3; the least is %4.</source>
        <translation>%1 descansa %2 tras %5 el %3; el mínimo es %4.</translation>
    </message>
    <message>
        <source>no shifts that overlap</source>
        <translation>ningún turno que se solape</translation>
    </message>
    <message>
        <source>%1 starts %6 on %7 before %4 on %5 has ended.</source>
        <translation>%1 empieza %6 el %7 antes de que acabe %4 del %5.</translation>
    </message>
    <message>
        <source>no shift that runs into %1</source>
        <translation>ningún turno que entre en el %1</translation>
    </message>
    <message>
        <source>The %2 shift of %1 on %3 runs into %4, when they cannot work.</source>
        <translation>El turno %2 de %1 del %3 entra en el %4, cuando no puede trabajar.</translation>
    </message>
    <message>
        <source>the same weekdays every week</source>
        <translation>los mismos días todas las semanas</translation>
    </message>
    <message>
        <source>%1 works on %2 but not on %3.</source>
        <translation>%1 trabaja el %2 pero no el %3.</translation>
    </message>
    <message>
        <source>%2: at least %1 in a row</source>
        <translation>%2: al menos %1 seguidos</translation>
    </message>
    <message>
        <source>%1 has %5 for only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 tiene %5 solo %2 desde el %3; el mínimo seguido es %4.</translation>
    </message>
    <message>
        <source>%1: at least %2 apart</source>
        <translation>%1: al menos %2 de separación</translation>
    </message>
    <message>
        <source>%1 has %2 on %3 and again on %4; they must be %5 apart.</source>
        <translation>%1 tiene %2 el %3 y otra vez el %4; deben distar %5.</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>siempre %1</translation>
    </message>
    <message>
        <source>%1 does not have the sequence “%2” from %3.</source>
        <translation>%1 no tiene la secuencia «%2» desde el %3.</translation>
    </message>
    <message>
        <source>a week near the contract&apos;s %1</source>
        <translation>una semana cerca de las %1 del contrato</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the contract asks for %4.</source>
        <translation>%1 trabaja %2 en la semana del %3; el contrato pide %4.</translation>
    </message>
    <message>
        <source>only posts that they hold</source>
        <translation>solo puestos para los que está habilitada</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, but does not hold that post.</source>
        <translation>%1 tiene %3 el %2, pero no puede ocupar ese puesto.</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, and no rule lets those share a date.</source>
        <translation>%1 tiene %3 el %2, y ninguna regla permite ambos el mismo día.</translation>
    </message>
    <message>
        <source>%1 on %2 has too many of %3: %4, beside %6 of %5.</source>
        <translation>%1 del %2 tiene demasiados de %3: %4, junto a %6 de %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has too few of %3: %4, beside %6 of %5.</source>
        <translation>%1 del %2 tiene muy pocos de %3: %4, junto a %6 de %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the most is %4: %5.</source>
        <translation>%1 del %2 tiene %3, y el máximo es %4: %5.</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the least is %4.</source>
        <translation>%1 del %2 tiene %3, y el mínimo es %4.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %7; the most of %4 is %6.</source>
        <translation>%1 trabaja %2 el %3 con %7; el máximo de %4 es %6.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %5 of %4; the least is %6.</source>
        <translation>%1 trabaja %2 el %3 con %5 de %4; el mínimo es %6.</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 without %4.</source>
        <translation>%1 trabaja %2 el %3 sin %4.</translation>
    </message>
</context>
<context>
    <name>search</name>
    <message>
        <source>The shifts on %1 need %2 together, and only %3 can work: %4 short.</source>
        <translation>Los turnos del %1 necesitan %2 en total, y solo pueden trabajar %3: déficit de %4.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3 with the skill %6, and only %4 can work it: %5 short.</source>
        <translation>%1 del %2 necesita %3 con la competencia %6, y solo pueden hacerlo %4: déficit de %5.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and only %4 can work it: %5 short.</source>
        <translation>%1 del %2 necesita %3, y solo pueden hacerlo %4: déficit de %5.</translation>
    </message>
    <message>
        <source>The published algorithms cannot keep these hard rules: %1.</source>
        <translation>Los algoritmos publicados no pueden cumplir estas reglas estrictas: %1.</translation>
    </message>
    <message>
        <source>The rules of %1 are together too large to plan with. Shorten or remove long sequences, above all those with “anything” in them.</source>
        <translation>Las reglas de %1 son en conjunto demasiado grandes para planificar. Acorte o quite las secuencias largas, sobre todo las que tienen «cualquier cosa».</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3: too few can work then.</source>
        <translation>«%1» no puede cumplirse para %2 el %3: muy pocos pueden trabajar entonces.</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3, when these have to work: %4.</source>
        <translation>«%1» no puede cumplirse para %2 el %3, cuando tienen que trabajar: %4.</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and no shift is on then.</source>
        <translation>%1 del %2 necesita %3, y a esa hora no hay ningún turno.</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both hold on %3.</source>
        <translation>«%1» y «%2» no pueden cumplirse a la vez el %3.</translation>
    </message>
    <message>
        <source>The period is too long to plan with the rules of %1. Split it into shorter ones.</source>
        <translation>El periodo es demasiado largo para planificarlo con las reglas de %1. Divídalo en periodos más cortos.</translation>
    </message>
</context>
</TS>
