from tests.support.everyday.concrete_parts import column, job_of


def job(rnd):
    """From the new form: a column of a frame, mostly braced, with its stirrups and creep worked out."""
    inputs, b, h, N = column(rnd)
    M = N * h / 1000
    inputs |= {"stirrups": {"dia": 8, "s": rnd.choice([100, 150, 150, 150])}, "creep": "auto"}
    if rnd.random() < 0.1:
        L = rnd.choice([3, 4, 5])
        inputs |= {"support": "cantilever", "L": L, "N": round(N * rnd.uniform(0.05, 0.2))}
        return job_of(rnd, "rc.column", inputs | {"y": {"H": round(M * rnd.uniform(0.03, 0.18) / L, 1)}})
    inputs |= {"support": "braced", "L": rnd.choice([2.8, 3, 3.2, 3.6, 4]), "N": round(N * rnd.uniform(0.2, 0.8))}
    if rnd.random() < 0.1:
        inputs |= {"support": "unbraced", "N": round(N * rnd.uniform(0.1, 0.4))}
        inputs |= {"beta": 1.5} if rnd.random() < 0.7 else {}
    both_ends = rnd.random() < 0.7

    def moments(M02):
        return {"M02": round(M02)} | ({"M01": round(-M02 * rnd.uniform(0.3, 1))} if both_ends else {})

    inputs["y"] = moments(M * rnd.uniform(0.02, 0.24)) if rnd.random() < 0.9 else {}
    if inputs["y"] and rnd.random() < 0.3:
        inputs["z"] = moments(N * b / 1000 * rnd.uniform(0.01, 0.08))
    return job_of(rnd, "rc.column", inputs)
