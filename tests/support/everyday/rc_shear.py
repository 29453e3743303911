from tests.support.everyday.concrete_parts import area, job_of, member


def job(rnd):
    sort, inputs, b, h, _ = member(rnd)
    d = h - 45
    V = 0.55 * b * d / 1000
    if sort in ("beam", "flat"):
        s, legs = rnd.choice([100, 150] if sort == "flat" else [100, 150, 200]), 4 if sort == "flat" else 2
        inputs["stirrups"] = {"dia": 8, "s": s} | ({"legs": legs} if legs > 2 else {})
        if rnd.random() < 0.5:
            # Over an inner support the main bars run on top as well.
            inputs["bars"][1]["row"] = inputs["bars"][0]["row"]
        V = min(area(legs, 8) / s * 0.9 * d * 391 * 2.5, 2.7 * 0.9 * b * d) / 1000
    return job_of(rnd, "rc.shear", inputs | {"V": round(V * rnd.uniform(0.35, 1.25), 1)})
