"""Braces and truss ties, bolted or welded. An angle's bolts are known about half the time."""

from tests.support.everyday.steel_sizing import job_of, named, pick, rounded, share, squash, steel


def job(rnd):
    family = rnd.choice(["FL", "FL", "FL", "L", "L", "2L", "2L", "UPN", "CHS", "SHS", "HEA"])
    (name, section), grade, count = pick(rnd, family.removeprefix("2")), steel(rnd), 1 + (family == "2L")
    given, allowed = {}, count * squash(section, grade)
    if family not in ("CHS", "SHS") and rnd.random() < 0.75:
        d = 13 if section.h <= 60 else 17 if section.h <= 100 else 21
        given["holes"] = {"count": {"HEA": 4, "UPN": 2}.get(family, count), "d": d}
        allowed *= 0.6 if family.endswith("L") and family != "FL" else 0.8
        if section.shape == "angle" and rnd.random() < 0.5:
            given["one_leg"] = {"bolts": rnd.choice([2, 3, 3]), "p1": 5 * round(rnd.uniform(0.6, 0.9) * d)}
    inputs = {"section": named("2" * (count - 1) + name), "steel": grade, "Nt": rounded(share(rnd) * allowed)}
    return job_of(rnd, "tension", inputs | given)
