import json
import re
from io import BytesIO

import pypdf
import pytest
from django.utils import translation

from calculators.reports.sheet_pdf import sheet_pdf
from keilweb import __version__
from tests.support import calculation, each_example, pdf_text

MARKUP = '#panic("x") $a_b$ *bold* <b>&amp; @ref \\ ] `raw` "quoted"'


@each_example
def test_every_example_gives_an_a4_archive_pdf_with_its_inputs(slug, example):
    pdf = sheet_pdf(calculation(slug, example=example))
    reader = pypdf.PdfReader(BytesIO(pdf))
    metadata = reader.root_object["/Metadata"].get_object().get_data().decode()
    assert re.search(r"pdfaid:part(>|=\")3", metadata)
    assert [round(size) for size in reader.pages[0].mediabox[2:]] == [595, 842]
    assert b"Image" not in re.findall(rb"/Subtype ?/(\w+)", pdf)  # the figures are vectors
    saved = json.loads(reader.attachments["keilweb.json"][0])
    assert (saved["format_version"], saved["calculator"]) == (1, slug)


@pytest.mark.parametrize(
    ("language", "words"),
    [("en", ["Checked by", "Page 2 of", "printed: 692", "67.68"]), ("de", ["Seite 2 von", "67,68"])],
)
def test_the_sheet_in_both_languages(language, words):
    with translation.override(language):
        text = pdf_text(sheet_pdf(calculation("crosshead-cotter", example="roetscher", project="Pumpwerk Süd")))
    assert [
        word for word in [*words, "Pumpwerk Süd", f"Keilweb {__version__}", "Rötscher (88)"] if word not in text
    ] == []


def test_users_text_stays_text():
    text = pdf_text(sheet_pdf(calculation("wedge", example="cotter", project=MARKUP, author=MARKUP, note=MARKUP)))
    assert " ".join(text.split()).count(MARKUP) >= 3


@pytest.mark.parametrize(
    "text", ["漢字 😀 \x00\x07 \ufeff\ue000\U0010ffff \u202e a\u0301\u20dd", "שלום مرحبا ไทย", "W" * 100, "a\n" * 50]
)
def test_no_character_breaks_the_sheet_and_the_attachment_keeps_it(text):
    pdf = sheet_pdf(calculation("wedge", example="cotter", project=text, author=text, note=text * 19))
    assert json.loads(pypdf.PdfReader(BytesIO(pdf)).attachments["keilweb.json"][0])["inputs"]["project"] == text.strip()


def test_long_formulas_stay_on_the_page():
    reader = pypdf.PdfReader(BytesIO(sheet_pdf(calculation("crosshead-cotter", load="987654321 N", units="inch"))))
    starts = []
    for page in reader.pages:
        page.extract_text(
            visitor_text=lambda text, cm, tm, font, size: starts.append(cm[4] + tm[4] * cm[0]) if text.strip() else None
        )
    assert 500 < max(starts) < 595 - 39
