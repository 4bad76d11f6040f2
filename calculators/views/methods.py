"""The pages that explain the methods."""

from functools import cache
from typing import TYPE_CHECKING

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from calculators.methods import pages
from calculators.registry import CALCULATORS
from calculators.views.addresses import address
from keilweb import __version__

if TYPE_CHECKING:
    from calculators.methods.html import Article


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "methods/index.html", {"articles": [_article(name, get_language()) for name in pages()]})


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponse:
    if name not in pages():
        raise Http404
    return render(request, "methods/page.html", {"article": _article(name, get_language())})


@cache
def _article(name: str, language: str) -> "Article":
    from calculators.methods.html import article  # the Markdown reader loads when it is first needed

    return article(name, language, _insert)


def _insert(directive: str, arguments: list[str]) -> str:
    calculator = CALCULATORS[arguments[0]]
    if directive == "calculator":
        return render_to_string("methods/calculator.html", {"calculator": calculator})
    figure = {figure.name: figure for figure in calculator.figures}[arguments[1]]
    query = {"example": calculator.first_example(), "v": __version__}
    url = address("figure", calculator.slug, query, name=figure.name)
    return render_to_string("methods/figure.html", {"figure": figure, "url": url})
