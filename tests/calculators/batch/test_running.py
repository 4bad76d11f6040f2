import base64
import csv
import html
import re
from io import BytesIO, StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.utils import translation
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from calculators.batch.cases import Batch
from calculators.registry import CALCULATORS
from calculators.reports.answer import results
from keilweb.common import capacity
from tests.support import body, calculation, each_calculator, pdf_text

KEYS = (
    "id,shaft_diameter,torque,length,yield_strength\n=SUM(A1),40,300,50,345\n<b>two,40,900,50,345\nthree,40,-x,50,345\n"
)


def command(tmp_path, content, *options):
    (tmp_path / "cases.csv").write_text(content, encoding="utf-8")
    output, errors, code = StringIO(), StringIO(), 0
    try:
        call_command("batch", "parallel-key", tmp_path / "cases.csv", *options, stdout=output, stderr=errors)
    except SystemExit as end:
        code = end.code
    return code, list(csv.DictReader(StringIO(output.getvalue()))), errors.getvalue()


def upload(client, content, slug="parallel-key", **fields):
    return client.post(f"/en/calc/{slug}/batch/", {"file": SimpleUploadedFile("cases.csv", content.encode()), **fields})


@each_calculator
@pytest.mark.parametrize(("language", "ending"), [("de", "csv"), ("en", "csv"), ("de", "xlsx")])
def test_the_template_gives_the_example(client, slug, language, ending):
    calculator = CALCULATORS[slug]
    cases = Batch(calculator, BytesIO(client.get(f"/{language}/calc/{slug}/batch/template.{ending}").content))
    (case,) = cases
    assert cases.warnings() == []
    assert results(case.sheet) == results(calculation(slug, example=next(iter(calculator.examples))).sheet)


@each_calculator
@pytest.mark.parametrize("language", ["de", "en"])
def test_every_label_finds_its_input(slug, language):
    inputs = CALCULATORS[slug].form.inputs()
    with translation.override(language):
        labels = [str(field.label).upper() for field in inputs.values()]
    content = "\t".join(labels) + "\n1"
    assert [column.name for column in Batch(CALCULATORS[slug], BytesIO(content.encode())).columns] == list(inputs)


def test_the_command_writes_csv_in_input_order(tmp_path):
    code, rows, errors = command(tmp_path, KEYS)
    assert code == 2
    assert [(row["row"], row["id"], row["verdict"]) for row in rows] == [
        ("2", "'=SUM(A1)", "passed"),
        ("3", "<b>two", "failed"),
        ("4", "three", "error"),
    ]
    assert float(rows[0]["pressure [MPa]"]) == pytest.approx(131.58, rel=1e-4)
    assert rows[2]["torque [N·m]"] == "'-x"
    assert "Row 4: Column C (torque)" in errors


@pytest.mark.parametrize("name", ["start.csv", "start.xlsx"])
def test_the_command_writes_the_template_to_a_file(tmp_path, name):
    call_command("batch", "wedge", "--template", "--out", tmp_path / name)
    cases = Batch(CALCULATORS["wedge"], BytesIO((tmp_path / name).read_bytes()))
    assert [case.problems for case in cases] == [[]]


def test_exit_codes_and_files(tmp_path):
    lines = KEYS.splitlines(keepends=True)
    assert command(tmp_path, "".join(lines[:2]))[0] == 0
    assert command(tmp_path, "shaft_diameter,torque,lenght\n40,300,10")[0] == 2
    assert (
        command(tmp_path, "".join(lines[:3]), "--out", tmp_path / "all.pdf", "--pdf-dir", tmp_path / "sheets")[0] == 1
    )
    assert sorted(file.name for file in (tmp_path / "sheets").iterdir()) == ["00002-SUM-A1.pdf", "00003-b-two.pdf"]
    assert "summary of 2 cases" in pdf_text((tmp_path / "all.pdf").read_bytes())


def test_a_long_summary_keeps_every_case_and_counts_its_pages_through(tmp_path):
    rows = "".join(f"K{row}Z,40,{100 + row},50,345\n" for row in range(250))
    command(tmp_path, KEYS.splitlines(keepends=True)[0] + rows, "--out", tmp_path / "all.pdf")
    pages = [page.extract_text() for page in PdfReader(tmp_path / "all.pdf").pages]
    assert len(pages) > 5  # more than one part
    assert re.findall(r"K(\d+)Z", "".join(pages)) == [str(row) for row in reversed(range(250))]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


def test_the_page_lists_the_worst_first_and_links_to_each_sheet(client):
    page = body(upload(client, KEYS))
    assert re.findall(r'<tr class="(\w+)"', page) == ["error", "failed", "passed"]
    assert "<b>two" not in page
    assert re.search(r'href="/en/calc/parallel-key/\?[^"]*torque=900[^"]*">3<', page)


def test_downloads_come_from_what_the_page_carries(client):
    carried = re.search(r'name="content" value="([^"]+)"', body(upload(client, KEYS)))[1]
    assert base64.b64decode(carried).decode() == KEYS
    files = {
        ending: client.post("/en/calc/parallel-key/batch/", {"content": carried, "format": ending}).content
        for ending in ("xlsx", "csv", "pdf")
    }
    rows = CalamineWorkbook.from_filelike(BytesIO(files["xlsx"])).get_sheet_by_index(0).to_python()
    assert [row[1] for row in rows] == ["id", "=SUM(A1)", "<b>two", "three"]
    assert b"'=SUM(A1)" in files["csv"]
    assert "=SUM(A1)" in pdf_text(files["pdf"])


def test_long_work_streams_its_progress(client):
    response = upload(client, "load,taper\n" + "1,1:20\n" * 600, "wedge")
    assert response.streaming
    page = body(response)
    assert "600 of 600 rows" in page
    assert page.count('<tr class="unchecked"') == 600


@pytest.mark.parametrize("ending", ["csv", "xlsx", "pdf"])
def test_a_download_with_progress_arrives_inside_the_page(client, ending):
    page = body(upload(client, KEYS, format=ending, show_progress="1"))
    assert page.index("Writing the file") < page.index("The file is ready")
    assert re.findall(r'<tr class="(\w+)"', page) == ["error", "failed", "passed"]
    name, content = re.search(r'download="([^"]+)" href="data:[^,]+,([^"]+)"', page).groups()
    assert name == f"parallel-key-cases-results.{ending}"
    read = {
        "csv": bytes.decode,
        "xlsx": lambda file: str(CalamineWorkbook.from_filelike(BytesIO(file)).get_sheet_by_index(0).to_python()),
        "pdf": pdf_text,
    }[ending]
    text = read(base64.b64decode(content))
    assert "<b>two" in text
    assert text == read(upload(client, KEYS, format=ending).content)


@pytest.mark.parametrize(
    ("rows", "line", "status", "words"),
    [
        (10_001, "1\n", 422, "10 000 cases"),
        (60, "1" * 90_000 + "\n", 413, "5 MB"),
        (100, "1" * 90_000 + "\n", 413, "5 MB"),
    ],
    ids=["rows", "file", "request"],
)
def test_limits_of_the_upload(client, rows, line, status, words):
    response = upload(client, "load\n" + line * rows, "wedge")
    assert response.status_code == status
    assert words in body(response)


EXTRA = "id,shaft_diameter,torque,length,Zuschlag,Farbe\nK,40,300,50,3,rot\n"


def test_the_command_assigns_and_dismisses_columns(tmp_path):
    def outcome(*options):
        code, (row,), _errors = command(tmp_path, EXTRA, *options)
        return code, row["verdict"], row["unused_columns"]

    assert outcome() == (0, "incomplete", "Zuschlag, Farbe")
    assert outcome("--ignore", "zuschlag") == (0, "passed", "Zuschlag, Farbe")
    assert outcome("--map", "E=application_factor") == (1, "failed", "Farbe")
    assert command(tmp_path, "shaft_diameter,torque,lenght\n40,300,10", "--ignore", "lenght")[0] == 0
    for options in (("--map", "Zuschlag"), ("--ignore", "Z"), ("--map", "E=safety", "--ignore", "E")):
        with pytest.raises(CommandError) as refusal:
            command(tmp_path, EXTRA, *options)
        assert refusal.value.returncode == 2


def test_every_output_names_the_unused_columns(tmp_path, client):
    errors = command(tmp_path, EXTRA, "--out", tmp_path / "all.pdf", "--pdf-dir", tmp_path)[2]
    workbook = CalamineWorkbook.from_filelike(BytesIO(upload(client, EXTRA, format="xlsx").content))
    texts = [errors, body(upload(client, EXTRA, format="csv")), str(workbook.get_sheet_by_index(0).to_python())]
    texts += [pdf_text((tmp_path / name).read_bytes()) for name in ("all.pdf", "00002-K.pdf")]
    texts += [body(client.get(html.unescape(re.search(r'href="([^"]+)">2<', body(upload(client, EXTRA)))[1])))]
    assert [("Zuschlag" in text, "Farbe" in text) for text in texts] == [(True, True)] * 6


def test_the_page_shows_how_each_column_was_read_and_takes_choices(client):
    def verdicts(**choices):
        return re.findall(r'<tr class="(\w+)"', body(upload(client, EXTRA, **choices)))

    uses = re.findall(r'<li class="(\w+)">\s*<label for="column-', body(upload(client, EXTRA)))
    assert uses == ["carried", "input", "input", "input", "open", "unused"]
    assert verdicts(**{"column-E": "", "column-C": "torque", "read-C": "torque"}) == ["incomplete"]
    assert verdicts(**{"column-E": "-"}) == ["passed"]
    assert verdicts(**{"column-E": "application_factor"}) == ["failed"]
    assert verdicts(**{"column-E": "-", "column-C": "torque", "read-C": "torque", "unit-C": "kNm"}) == ["failed"]


def test_a_file_with_unknown_headings_is_kept_for_assigning(client):
    content = "Liste\nEins;Zwei\n40;300\n"
    refused = upload(client, content)
    assert refused.status_code == 422
    assert base64.b64encode(content.encode()).decode() in refused.text
    assert 'name="column-B"' in refused.text
    assert '<tr class="passed"' in body(upload(client, content, **{"column-A": "shaft_diameter", "column-B": "torque"}))


def test_a_batch_holds_its_place_until_its_page_is_closed(client, monkeypatch):
    monkeypatch.setattr(capacity, "BATCHES", capacity.Places(1, retry_after=30))
    running = upload(client, "load,taper\n" + "1,1:20\n" * 600, "wedge")
    refused = upload(client, EXTRA, **{"column-E": "-"})
    assert (refused.status_code, refused["Retry-After"]) == (503, "30")
    running.close()
    kept = dict(re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', refused.text))
    assert '<tr class="passed"' in body(client.post("/en/calc/parallel-key/batch/", kept))
