"""The WSGI application."""

import os
import sys
import threading
import warnings

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keilweb.settings")
warnings.filterwarnings("ignore", message="No directory at")  # static files are served from where they lie
application = get_wsgi_application()


def _get_ready() -> None:
    from calculators.warmup import warm_up
    from keilweb import database
    from keilweb.common.memory import collect_seldom, share_heaps

    share_heaps()
    collect_seldom()
    sys.setswitchinterval(0.001)  # a page gives up the interpreter many times, and each time waits for the long work
    database.prepare()
    threading.Thread(target=warm_up, daemon=True).start()


_get_ready()
