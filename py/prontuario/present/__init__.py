"""HTML, SVG, plotly figures and plain text, in either language."""
