<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rosterfront.Rosterfront</id>
  <name>Rosterfront</name>
  <summary>Plan a staff roster, month after month</summary>
  <summary xml:lang="de">Dienstpläne erstellen, Monat für Monat</summary>
  <summary xml:lang="es">Planifique los turnos del personal, mes a mes</summary>
  <summary xml:lang="zh_CN">逐月编排员工班表</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Rosterfront starts from the spreadsheets that you have, and shows the rosters that trade coverage, fairness
      and satisfaction best. Pick one, edit it in a grid that rechecks the rules, and print or export it.
    </p>
    <p>When someone calls in sick, it mends the roster with the fewest changes.</p>
  </description>
  <launchable type="desktop-id">rosterfront.desktop</launchable>
  <provides>
    <binary>rosterfront</binary>
    <binary>rosterfront-cli</binary>
    <mediatype>application/x-rosterfront</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
