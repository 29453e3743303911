"""Rendering a template as one page in each language."""

from collections.abc import Callable, Mapping
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from builder.pages.listed import TABLE_PAGES
from prontuario import __version__
from prontuario.checks import NAMES
from prontuario.present import wording
from prontuario.text import LANGS, Lang, T, Text, symbol_html

ROOT = Path(__file__).parents[3]


def kind_path(name: str) -> str:
    """A check's address below its language: `rc.section` is at `rc-section/`."""
    return name.replace(".", "-") + "/"


class Site:
    """In a template `t(en, it)` makes a phrase, any phrase prints as HTML, and `| plain` drops its markup.

    `root` leads to the top of the site and `home` to the top of the page's language.
    """

    def __init__(self, dist: Path, bundles: dict[str, str], csp: str) -> None:
        self.dist = dist
        self.templates = Environment(
            loader=FileSystemLoader(ROOT / "site/templates"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            finalize=_finalize,
        )
        self.templates.filters.update(plain=_plain, kind_path=kind_path, symbol=lambda s: Markup(symbol_html(s)))
        self.templates.globals.update(
            t=T,
            bundles=bundles,
            csp=csp,
            version=__version__,
            kind_names=NAMES,
            wording=wording,
            table_pages=TABLE_PAGES,
        )

    def page(
        self,
        path: str,
        template: str,
        title: Text,
        description: Text,
        content: Callable[[Lang], Mapping[str, object]] = lambda _: {},
    ) -> None:
        """Write `en/<path>` and `it/<path>`; `path` is empty or ends with a slash."""
        for lang in LANGS:
            context = {"lang": lang, "path": path, "title": title, "description": description, **content(lang)}
            self._write(f"{lang}/{path}", template, context)
            if lang == "en" and not path:
                self._write("", template, context)

    def _write(self, address: str, template: str, context: Mapping[str, object]) -> None:
        root = "../" * address.count("/") or "./"
        page = self.templates.get_template(template).render(context, root=root, home=f"{root}{context['lang']}/")
        file = self.dist / address / "index.html"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(page, encoding="utf-8")


@pass_context
def _finalize(context: Context, value: object) -> object:
    return Markup(value.html(context["lang"])) if isinstance(value, Text) else value


@pass_context
def _plain(context: Context, text: Text) -> str:
    return text.show(context["lang"])
