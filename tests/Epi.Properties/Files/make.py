"""Writes the workbooks and the Stata files of pandas that the tests read. Needs xlsxwriter, xlwt and pandas."""
import struct
from datetime import date, datetime
from pathlib import Path

import pandas
import xlsxwriter
import xlwt

HERE = Path(__file__).parent / "Workbooks"
ROWS: list[list[object]] = [
    ["Outbreak in the village"],
    [],
    ["id", "Κάπνισμα", "ill", "dose", "onset", "village"],
    [1, "Ναι", True, 1.234, date(2020, 2, 1), "north"],
    [2, "Όχι", False, "12,5", datetime(2020, 3, 4, 18, 30), None],
    [3, "Ναι", True, 0.1 + 0.2, date(1899, 6, 1), "south"],
    [4, "Όχι", True, None, "25/12/2020", "south"],
    ["Total", None, 3],
]
CELLS = [(r, c, value) for r, row in enumerate(ROWS) for c, value in enumerate(row) if value is not None]

with xlsxwriter.Workbook(HERE / "village.xlsx", {"default_date_format": "dd/mm/yyyy"}) as book:
    book.set_properties({"created": datetime(2020, 1, 1)})
    book.add_worksheet("About").write_column(0, 0, ["Made-up data", "for tests"])
    sheet = book.add_worksheet("Cases")
    sheet.merge_range(3, 5, 4, 5, "")
    for r, c, value in CELLS:
        sheet.write(r, c, value)
    book.add_worksheet("Staff").write_column(0, 0, ["ill", "yes", "no"])

book = xlwt.Workbook()
book.add_sheet("About").write(0, 0, "Made-up data")
sheet = book.add_sheet("Cases", cell_overwrite_ok=True)
sheet.merge(3, 4, 5, 5)
for r, c, value in CELLS:
    sheet.write(r, c, value, xlwt.easyxf(num_format_str="dd/mm/yyyy" if isinstance(value, date) else "General"))
staff = book.add_sheet("Staff")
for r, value in enumerate(["ill", "yes", "no"]):
    staff.write(r, 0, value)
book.save(str(HERE / "village.xls"))

people = pandas.DataFrame(
    {
        "small": pandas.array([-127, 100, None], dtype="Int8"),
        "medium": pandas.array([-32767, 32740, None], dtype="Int16"),
        "large": pandas.array([-2147483647, 2147483620, None], dtype="Int32"),
        "hba1c": pandas.Series([5.7, -0.25, None], dtype="float32"),
        "smoker": pandas.Categorical(["never", "current", None], ["never", "current"]),
        "town": ["Málaga", "Zürich", ""],
        "story": ["long " * 20, "", "short"],
    }
)
DATES = {code: code for code in ["td", "tc", "tw", "tm", "tq", "th", "ty"]}
for code in DATES:
    people[code] = [datetime(2020, 8, 14, 21, 30), datetime(1959, 12, 24), None]
for version, order in [(114, "<"), (114, ">"), (117, "<"), (117, ">"), (118, "<"), (118, ">"), (119, ">")]:
    people.to_stata(
        HERE.parent / "Statistical" / f"pandas-{version}-{'big' if order == '>' else 'little'}.dta",
        version=version,
        byteorder=order,
        write_index=False,
        convert_dates=DATES,
        time_stamp=datetime(2020, 1, 1),
        **({"convert_strl": ["story"]} if version == 118 or (version, order) == (117, "<") else {}),
    )

# pandas writes a big-endian file's long texts in the wrong order, so they are put as Stata describes them. haven agrees.
path = HERE.parent / "Statistical" / "pandas-118-big.dta"
data = path.read_bytes()
for row, length in [(1, 101), (3, 6)]:
    data = data.replace(struct.pack(">Q", (row << 16) + 7), struct.pack(">Q", (7 << 48) + row))
    data = data.replace(struct.pack("<IQBI", 7, row, 130, length), struct.pack(">IQBI", 7, row, 130, length))
path.write_bytes(data)
