"""The system's Chromium, and a typist, for benchmarks and tests."""

import shutil
from pathlib import Path
from typing import Any

from playwright.sync_api import Page

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_WATCH = Path(__file__).with_name("frames.js").read_text(encoding="utf-8")
_BETWEEN_KEYS = 120  # ms, which is a fast typist


def chromium(*preferred: str) -> str | None:
    return next(filter(None, map(shutil.which, (*preferred, "chromium", "chromium-browser", "google-chrome"))), None)


def typed(page: Page, name: str, entry: str) -> dict[str, Any]:
    """Milliseconds from the last key to the painted `numbers` and `picture`, and the `faults` that any frame showed."""
    page.locator(f"#id_{name}").select_text()
    page.evaluate(_WATCH, [name, entry])
    page.keyboard.type(entry, delay=_BETWEEN_KEYS)
    return page.evaluate("window.watched")  # type: ignore[no-any-return]
