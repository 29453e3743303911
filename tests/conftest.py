"""Hypothesis is seeded and quick, unless pytest is given `--hypothesis-profile fivefold` (seeded) or `long`."""

import gc

import pytest
from hypothesis import HealthCheck, settings

_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": [HealthCheck.too_slow]}
settings.register_profile("quick", max_examples=60, derandomize=True, **_UNTIMED)
settings.register_profile("fivefold", max_examples=300, derandomize=True, **_UNTIMED)
settings.register_profile("long", max_examples=3000, derandomize=False, **_UNTIMED)

# The long files go first, so that the short ones fill the cores to the end.
_FIRST = ("tests/browser/", "tests/build/", "tests/engine/properties/", "tests/engine/test_cases", "tests/engine/jobs/")


def pytest_configure(config):
    settings.load_profile(config.getoption("--hypothesis-profile") or "quick")


def _file(item):
    return item.nodeid.partition("::")[0].replace("/", ".")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    # A file's tests go to one worker. So do all that are offline, as each worker would save its own copy of the site.
    for item in items:
        item.add_marker(pytest.mark.xdist_group("offline" if "offline" in item.fixturenames else _file(item)))
    items.sort(key=lambda item: (not item.nodeid.startswith(_FIRST), "offline" not in item.fixturenames))


def pytest_collection_finish():
    # What is imported by now lasts for the whole run, so the collector need not walk it again and again.
    gc.freeze()
    gc.set_threshold(50_000)
