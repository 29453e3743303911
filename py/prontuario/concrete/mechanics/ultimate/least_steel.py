"""The least reinforcement, in a given pattern, that passes a test."""

from collections.abc import Callable, Generator

from prontuario.concrete.mechanics.kernel import Section

LEAST_SHARE, MOST_SHARE = 1e-4, 0.08
"""The steel tried, as a share of Ac: from next to none, to the most that the codes allow even at laps."""

_MOST_TRIALS = 30


def least_steel(
    section: Section, passes: Callable[[Section], bool], precision: float = 0.002
) -> Generator[None, None, Section | None]:
    """The section with all its bars scaled alike, at most `precision` above the least that passes.

    What is returned has itself passed. None if nothing tried, up to MOST_SHARE, does. It pauses between trials.
    """
    typed = section.bars.total_area / section.outline.area

    def holding(share: float) -> Section:
        return section.with_steel_scaled(share / typed)

    low, high = LEAST_SHARE, max(typed, LEAST_SHARE)
    while not passes(holding(high)):
        if high >= MOST_SHARE:
            return None
        low, high = high, min(2 * high, MOST_SHARE)
        yield
    yield
    if low == LEAST_SHARE and passes(holding(low)):
        return holding(low)
    for _ in range(_MOST_TRIALS):
        if high - low <= precision * high:
            break
        yield
        middle = (low + high) / 2
        low, high = (low, middle) if passes(holding(middle)) else (middle, high)
    return holding(high)
