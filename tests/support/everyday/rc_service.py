from tests.support.everyday.concrete_parts import job_of, member, moment


def job(rnd):
    _, inputs, _, h, As = member(rnd)
    combination, share = rnd.choice([("characteristic", 0.75), ("frequent", 0.65), ("quasi-permanent", 0.6)])
    inputs |= {"My": round(moment(h, As) * share * rnd.uniform(0.55, 1.35), 1), "combination": combination}
    if rnd.random() < 0.25:
        exposure, cover = rnd.choice([("XC1", 35), ("XC1", 30), ("XC3", 35), ("XC4", 45)])
        inputs = {"exposure": exposure, "cover": cover} | inputs
    return job_of(rnd, "rc.service", inputs)
