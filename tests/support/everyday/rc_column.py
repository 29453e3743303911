from tests.support.everyday.concrete_parts import column, job_of


def job(rnd):
    inputs, b, h, N = column(rnd)
    M = N * h / 1000
    if rnd.random() < 0.2:
        L = rnd.choice([3, 4, 5])
        inputs |= {"support": "cantilever", "L": L, "N": round(N * rnd.uniform(0.05, 0.2))}
        return job_of(rnd, "rc.column", inputs | {"y": {"H": round(M * rnd.uniform(0.03, 0.18) / L, 1)}})
    inputs |= {"support": "braced", "beta": rnd.choice([0.8, 1, 1]), "L": rnd.choice([2.8, 3, 3.2, 3.6, 4])}
    inputs["N"] = round(N * rnd.uniform(0.2, 0.8))
    both_ends = rnd.random() < 0.5

    def moments(M02):
        return {"M02": round(M02)} | ({"M01": round(-M02 / 2)} if both_ends else {})

    if rnd.random() < 0.9:
        inputs["y"] = moments(M * rnd.uniform(0.02, 0.22))
        if rnd.random() < 0.3:
            inputs["z"] = moments(N * b / 1000 * rnd.uniform(0.01, 0.08))
    return job_of(rnd, "rc.column", inputs)
