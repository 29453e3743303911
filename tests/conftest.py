"""Hypothesis is seeded and quick, unless pytest is given `--hypothesis-profile fivefold` (seeded) or `long`."""

from hypothesis import HealthCheck, settings

_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": [HealthCheck.too_slow]}
settings.register_profile("quick", max_examples=60, derandomize=True, **_UNTIMED)
settings.register_profile("fivefold", max_examples=300, derandomize=True, **_UNTIMED)
settings.register_profile("long", max_examples=3000, derandomize=False, **_UNTIMED)


def pytest_configure(config):
    settings.load_profile(config.getoption("--hypothesis-profile") or "quick")
