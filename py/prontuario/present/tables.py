"""Tables in HTML."""

from html import escape

from prontuario.present.wording import cell_text
from prontuario.text import Lang
from prontuario.working import Column, Q, Table


def table_html(table: Table, lang: Lang, *, titled: bool = True) -> str:
    numeric = [any(isinstance(row[i], int | float | Q) for row in table.rows) for i in range(len(table.columns))]
    aligned = [' class="number"' if is_numeric else "" for is_numeric in numeric]
    head = "".join(heading_html(column, align, lang) for column, align in zip(table.columns, aligned, strict=True))
    body = "".join(
        ('<tr class="marked">' if index == table.marked else "<tr>")
        + "".join(
            f"<td{align}>{cell_text(cell, column).html(lang)}</td>"
            for cell, column, align in zip(row, table.columns, aligned, strict=True)
        )
        + "</tr>"
        for index, row in enumerate(table.rows)
    )
    title = f"<figcaption>{table.title.html(lang)}</figcaption>" if titled else ""
    note = f'<p class="note">{table.note.html(lang)}</p>' if table.note else ""
    return (
        f'<figure class="table">{title}<div class="scroll" tabindex="0" role="group" '
        f'aria-label="{escape(table.title.show(lang))}"><table><thead><tr>{head}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>{note}</figure>"
    )


def heading_html(column: Column, align: str, lang: Lang) -> str:
    label = column.label.html(lang)
    unit = f' <span class="unit">{column.unit.name}</span>' if column.unit.name else ""
    return f'<th scope="col"{align}>{label}{unit}</th>' if label else "<td></td>"
