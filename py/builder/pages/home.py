"""The home page, and the page for a link that cannot be opened."""

from builder.pages.site import Site
from prontuario.checks import NAMES, find_kind
from prontuario.text import T

MATERIALS = {"steel": T("Steel", "Acciaio"), "rc": T("Reinforced concrete", "Calcestruzzo armato")}


def write(site: Site) -> None:
    shelves = [
        (key, title, [find_kind(name) for name in NAMES if name.startswith(f"{key}.")])
        for key, title in MATERIALS.items()
    ]
    site.page(
        "",
        "home.html",
        T("Steel and concrete checks, with the working shown", "Verifiche di acciaio e c.a., passo per passo"),
        T(
            "To NTC 2018 and the Eurocodes. Every result comes with its formulas, numbers and clauses. "
            "It runs on your device, offline too.",
            "Secondo le NTC 2018 e gli Eurocodici. Ogni risultato ha le sue formule, i numeri e i riferimenti "
            "normativi. Funziona sul tuo dispositivo, anche senza rete.",
        ),
        lambda _: {"shelves": shelves},
    )
    site.page(
        "link/",
        "link.html",
        T("This link cannot be opened", "Questo link non si può aprire"),
        T("Why a shared link did not open.", "Perché un link condiviso non si è aperto."),
    )
