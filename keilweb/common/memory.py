"""Keeps a worker from growing. glibc holds on to what is freed, in a heap for each thread."""

import ctypes
import gc
import sys

_LIBC = ctypes.CDLL(None) if sys.platform == "linux" else None
_M_ARENA_MAX = -8


def share_heaps() -> None:
    """So that a job uses what the last has freed, whichever thread ran it. Call it before the threads start."""
    if mallopt := getattr(_LIBC, "mallopt", None):
        mallopt(_M_ARENA_MAX, 2)


def collect_seldom() -> None:
    """A sheet is thousands of small objects. With the usual threshold of 700, collecting takes a third of its time."""
    gc.set_threshold(20_000)


def trim() -> None:
    """Hands what is free back to the system."""
    if malloc_trim := getattr(_LIBC, "malloc_trim", None):
        malloc_trim(0)


def give_back() -> None:
    gc.collect()
    trim()
