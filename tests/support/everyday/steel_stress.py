"""A point of a web or a gusset, with stresses from a hand calculation or a model."""

from tests.support.everyday.steel_sizing import FY, job_of, share, steel


def job(rnd):
    grade = steel(rnd)
    level = share(rnd) * FY[grade] / 1.05
    stresses = {"sigma_x": rnd.choice([1, -1]) * rnd.uniform(0.6, 0.9), "tau": rnd.uniform(0.1, 0.4)}
    stresses |= {"sigma_z": rnd.uniform(-0.3, 0.5)} if rnd.random() < 0.4 else {}
    return job_of(rnd, "stress", {"steel": grade, **{key: round(x * level) for key, x in stresses.items()}})
