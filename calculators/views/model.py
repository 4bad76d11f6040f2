"""The solids of a calculation, for CAD."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.reports.model import NoModel, part_names, step_model
from calculators.views.addresses import address, calculation_of
from calculators.views.calculator import whole_page
from keilweb.common.downloads import download


@require_safe
def step(request: HttpRequest, slug: str) -> HttpResponse:
    calculation, part = calculation_of(request, slug, "part"), request.GET.get("part", "")
    if not calculation.is_sound:
        return whole_page(request, calculation, status=422)
    if not (names := part_names(calculation)):
        raise Http404
    try:
        model = step_model(calculation, part)
    except NoModel as refusal:
        query = calculation.query()
        context = {
            "message": str(refusal),
            "parts": [(name, address("step", slug, query | {"part": name})) for name in names],
            "back": address("calculator", slug, query),
        }
        return render(request, "calculators/no_model.html", context, status=422)
    return download(model, slug, calculation.title_block["project"], part, ending="step")
