#!/usr/bin/env python
"""Keilweb's commands, run from a checkout."""

import os
import sys

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keilweb.settings")
    from django.core.management import execute_from_command_line

    from keilweb.common.memory import collect_seldom

    collect_seldom()
    execute_from_command_line(sys.argv)
