"""Finds a leading dimension by trial, where rounding or a circular dependence leaves no closed formula for it."""

from collections.abc import Callable
from typing import TypeVar

from calculators.sheet.checks import AT_THE_LIMIT
from calculators.sheet.rounding import next_size, round_up

_Result = TypeVar("_Result")

_MOST_TRIES = 40


class TooSmall(Exception):
    """An attempt ended in an InputError, its cause, that a larger size may mend."""

    def __init__(self, size: float) -> None:
        self.size = size


def grow(attempt: Callable[[float | None], tuple[_Result, float, float]], power: float = 2) -> _Result:
    """Raise a size until the checks that depend on it pass.

    `attempt` takes a size to try, or at first None. It returns its result, the size that it used, and the highest
    utilisation that a larger size would lower, which is taken to fall with the given `power` of the size. If growing
    does not help, the first attempt stands: its checks or its error say what is wrong.
    """
    outcomes: list[_Result | BaseException] = []
    trial = None
    for _try in range(_MOST_TRIES):
        try:
            result, size, utilisation = attempt(trial)
        except TooSmall as refusal:
            outcomes.append(refusal.__cause__ or refusal)
            size, utilisation = refusal.size, 1.3
        else:
            if utilisation <= AT_THE_LIMIT:
                return result
            outcomes.append(result)
        trial = max(next_size(size), round_up(size * min(utilisation, 1e6) ** (0.6 / power)))
    if isinstance(outcomes[0], BaseException):
        raise outcomes[0]
    return outcomes[0]
