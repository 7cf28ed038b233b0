"""Writes the workbooks that WorkbookTests reads. Needs Debian's python3-xlsxwriter and python3-xlwt."""
from datetime import date, datetime
from pathlib import Path

import xlsxwriter
import xlwt

HERE = Path(__file__).parent
ROWS = [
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
