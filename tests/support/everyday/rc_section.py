from tests.support.everyday.concrete_parts import column, job_of, member, moment


def job(rnd):
    if rnd.random() < 0.65:
        _, inputs, _, h, As = member(rnd)
        return job_of(rnd, "rc.section", inputs | {"My": round(moment(h, As) * rnd.uniform(0.45, 1.25), 1)})
    inputs, b, h, N = column(rnd)
    inputs |= {"N": round(N * rnd.uniform(0.15, 0.7)), "My": round(N * h / 1000 * rnd.uniform(0.06, 0.26))}
    if rnd.random() < 0.4:
        inputs["Mz"] = round(N * b / 1000 * rnd.uniform(0.02, 0.1))
    return job_of(rnd, "rc.section", inputs)
