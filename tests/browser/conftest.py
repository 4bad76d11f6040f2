"""A real server and the system's Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks import browser as system
from benchmarks.server import Server

expect.set_options(timeout=20_000)


@pytest.fixture(autouse=True)
def _tables_and_english():
    """The server has a database of its own."""


@pytest.fixture(scope="package")
def chromium():
    if not (found := system.chromium("chromium-headless-shell")):  # which builds no window for each page
        pytest.skip("no Chromium on PATH: install it to run the browser tests")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=found, args=system.QUIET)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def site(chromium, data_folder):
    with Server(data_folder()) as server:
        yield server.url


@pytest.fixture
def open_page(chromium, site):
    """Opens pages, and fails the test if one writes to the console or asks another host."""
    complaints = []

    def open_(path, width=1400, **options):
        options.setdefault("reduced_motion", "reduce")  # or each click waits for a smooth scroll
        page = chromium.new_page(base_url=site, viewport={"width": width, "height": 900}, **options)
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("request", lambda request: request.url.startswith((site, "data:")) or complaints.append(request.url))
        page.goto(path)
        page.complaints = complaints
        return page

    yield open_
    for context in chromium.contexts:
        context.close()
    assert complaints == []
