"""The `keilweb` command."""

import os
import sys

from keilweb import __version__

_USAGE = """\
usage: keilweb <command> [options]

  serve    serve the site
  calc     run one calculation
  batch    run one calculation per row of a spreadsheet

"keilweb <command> --help" explains a command."""


def main() -> None:
    arguments = sys.argv[1:]
    if arguments in ([], ["-h"], ["--help"], ["help"]):
        print(_USAGE)
    elif arguments in (["--version"], ["version"]):
        print(__version__)
    else:
        from django.core.management import execute_from_command_line

        from keilweb.common.memory import collect_seldom

        collect_seldom()
        os.environ["DJANGO_SETTINGS_MODULE"] = "keilweb.settings"
        execute_from_command_line(["keilweb", *arguments])


if __name__ == "__main__":
    main()
