"""The time and memory of reading and writing files: at growing sizes, and past the limits."""

import datetime
import zipfile
from collections.abc import Iterable, Iterator
from itertools import chain, repeat
from pathlib import Path

from harness import CLI, WORK, Verdicts, measured, output_of, peer_python, print_row, start_table

FIRST = datetime.date(2027, 3, 1)
MEGABYTE = 1 << 20


def dates(count: int) -> list[str]:
    return [str(FIRST + datetime.timedelta(day)) for day in range(count)]


def written(name: str, lines: Iterable[str]) -> Path:
    with (WORK / name).open("w", encoding="utf-8") as file:
        file.writelines(line + "\n" for line in lines)
    return WORK / name


def demand_table(days: int) -> Path:
    return written(f"demand-{days}.csv", chain(["Date,Day,Night"], (f"{date},3,2" for date in dates(days))))


def roster_lines(people: int) -> Iterator[str]:
    yield ",".join(["Staff", *dates(31)])
    for person in range(people):
        yield ",".join([f"Staff {person + 1}", *(("D", "D", "N", "", "")[(person + day) % 5] for day in range(31))])


def with_sheet(workbook: Path, rows: Iterable[str]) -> Path:
    path = WORK / "swollen.xlsx"
    with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:
                if not name.endswith("sheet1.xml"):
                    part.write(source.read(name))
                    continue
                for text in chain(["<worksheet><sheetData>"], rows, ["</sheetData></worksheet>"]):
                    part.write(text.encode())
    return path


def as_ods(rows: Iterable[str]) -> Path:
    path = WORK / "swollen.ods"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target, target.open("content.xml", "w") as part:
        for text in chain(["<table>"], rows, ["</table>"]):
            part.write(text.encode())
    return path


def as_xls(rows: int) -> Path:
    """With a number in each of its 256 columns."""
    path = WORK / "swollen.xls"
    script = f"""import xlwt
book = xlwt.Workbook()
sheet = book.add_sheet("S")
for row in range({rows}):
    for column in range(256):
        sheet.write(row, column, 1)
    sheet.flush_row_data()
book.save({str(path)!r})"""
    output_of(peer_python(), "-c", script)
    return path


def growth() -> bool:
    sizes = (20, 200, 2000)
    python = peer_python()
    output_of(python, "-c", "import openpyxl")  # its first start compiles it
    costs: dict[str, list[tuple[float, float]]] = {}
    for people in sizes:
        problem = [demand_table(31), "--staff", people]
        roster = written("roster.csv", roster_lines(people))
        jobs = {
            f"Write `{form}`": [CLI, "export", *problem, "--roster", roster, "--format", form, "--out", WORK / f"as.{form}"]
            for form in ("csv", "payroll", "xlsx", "pdf", "pdf-people", "ics")
        }
        for form in ("csv", "payroll", "xlsx"):
            jobs[f"Read and score `{form}`"] = [CLI, "score", *problem, "--roster", WORK / f"as.{form}"]
        load = f"import openpyxl; openpyxl.load_workbook({str(WORK / 'as.xlsx')!r})"
        jobs["openpyxl reads the same workbook"] = [python, "-c", load]
        for name, words in jobs.items():
            done = measured(*words)
            if done.status != 0:
                raise RuntimeError(done.messages)
            costs.setdefault(name, []).append((done.seconds, done.megabytes))
    start_table("31 days", *(f"{people:,} people" for people in sizes))
    for name, row in costs.items():
        print_row(name, *(f"{seconds:.2f} s, {megabytes:.0f} MB" for seconds, megabytes in row))
    # Ten times the size, with room for the machine's noise.
    return all(
        larger <= 13 * smaller
        for row in costs.values()
        for before, after in zip(row, row[1:])
        for smaller, larger in zip(before, after)
    )


def too_large() -> Iterator[tuple[str, Path]]:
    yield "129 MB", written("large.csv", repeat("x" * (MEGABYTE - 1), 129))
    yield "60 million rows", written("large.csv", repeat("D\n" * 1_000_000, 60))
    yield "60 million columns", written("large.csv", ["D," * 60_000_000])
    yield "60 million cells", written("large.csv", repeat("D," * 1000, 60_000))
    yield "One cell of 120 MB", written("large.csv", ['"' + "x" * (120 * MEGABYTE) + '"'])
    yield "120,000 people", written("large.csv", roster_lines(120_000))
    yield "300,000 days", written("large.csv", chain(["Date,Staff 1"], (f"{date},D" for date in dates(300_000))))
    duties = (f"Staff 1,{date},D" for date in dates(300_000))
    yield "300,000 days, one a row", written("large.csv", chain(["Name,Date,Shift"], duties))
    workbook = WORK / "small.xlsx"
    roster = written("roster.csv", roster_lines(5))
    output_of(CLI, "export", demand_table(31), "--staff", 5, "--roster", roster, "--out", workbook)
    yield "A workbook that unpacks to 1 GB", with_sheet(workbook, repeat(" " * MEGABYTE, 1024))
    yield "A workbook of 6 million cells", with_sheet(workbook, repeat("<row>" + "<c><v>1</v></c>" * 1000 + "</row>", 6000))
    far_cells = (f'<row r="{row}"><c r="XFD{row}"><v>1</v></c></row>' for row in range(1, 400_000))
    yield "A workbook with cells in its last column", with_sheet(workbook, far_cells)
    yield "An ODS workbook that unpacks to 1 GB", as_ods(repeat(" " * MEGABYTE, 1024))
    cell = '<table-cell number-columns-repeated="1000"><p>D</p></table-cell>'
    yield "An ODS workbook of a billion cells", as_ods([f'<table-row number-rows-repeated="1000000">{cell}</table-row>'])
    yield "An XLS workbook of 5 million cells", as_xls(20_000)


def refusals() -> bool:
    start_table("A roster of", "Seconds", "MB", "Message")
    met = True
    for name, file in too_large():
        done = measured(CLI, "score", demand_table(31), "--staff", 5, "--roster", file)
        print_row(name, f"{done.seconds:.1f}", f"{done.megabytes:.0f}", done.messages.strip().rsplit(": ", 1)[-1])
        met = met and done.status == 2 and done.seconds < 5 and done.megabytes < 1024
        file.unlink()
    return met


def files(_data: Path) -> Verdicts:
    is_linear = growth()
    print()
    return {"time and memory grow linearly": is_linear, "a refusal in 5 s and 1 GB": refusals()}
