"""The sections of beams and columns, under forces from a frame program."""

from tests.support.everyday.steel_sizing import job_of, named, pick, plastic, rounded, share, squash, steel


def job(rnd):
    family = rnd.choice(["IPE", "IPE", "IPE", "HEA", "HEA", "HEB", "UPN", "RHS", "SHS", "CHS"])
    (name, section), grade, used = pick(rnd, family), steel(rnd), share(rnd)
    axial = 0 if family in ("IPE", "UPN") or rnd.random() < 0.3 else rnd.uniform(0.1, 0.6)
    M = (1 - axial) * used * plastic(section, grade)
    actions = {"N": axial * used * squash(section, grade), "My": M, "Vz": rnd.choice([0, 220 * M / section.h])}
    actions["Mz"] = rnd.choice([0, 0, 0, M / 15])
    given = {key: rounded(x) for key, x in actions.items() if x}
    return job_of(rnd, "section", {"section": named(name), "steel": grade, **given})
