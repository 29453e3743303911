from tests.support.everyday.concrete_parts import job_of


def job(rnd):
    b, h = rnd.choice([(250, 450), (300, 400), (300, 500), (300, 600), (400, 600), (800, 260)])
    M = b / 1000 * ((h - 48) / 1000 / 0.0197) ** 2 * rnd.uniform(0.4, 1.15)
    return job_of(rnd, "rc.design", {"b": b, "My": round(M)} | ({"h": h} if rnd.random() < 0.5 or b > h else {}))
