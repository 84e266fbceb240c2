"""A single HTML file that prints well and needs no network."""

import html

_STYLE = """
body { font: 11pt/1.45 Arial, Helvetica, sans-serif; color: #222; max-width: 46em; margin: 2em auto;
  padding: 0 1em; print-color-adjust: exact; overflow-wrap: anywhere; }
h1 { font-size: 1.6em; } h2 { font-size: 1.25em; margin-top: 1.5em; } h3 { font-size: 1.1em; margin: 1.4em 0 .2em; }
h4 { font-size: 1em; margin: .8em 0 .2em; }
h1, h2, h3, h4 { break-after: avoid; }
svg, img { max-width: 100%; height: auto; }
table { border-collapse: collapse; overflow-wrap: normal; }
th, td { border-bottom: 1px solid #ccc; vertical-align: top; }
svg, tr, li, .together, .equation { break-inside: avoid; }
.equation { margin: .45em 0 .45em 1.5em; } .equation math { margin: .2em .15em .2em 0; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
.blank { display: inline-block; width: 9em; border-bottom: 1px solid #222; margin-top: .9em; }
.paper { width: 100%; table-layout: fixed; } .paper + .paper { break-before: page; }
.paper > thead th { text-align: left; } .paper > tbody > tr > td { border: 0; padding: 0; } .paper p { margin: .5em 0; }
.paper > tbody > tr { break-inside: auto; }
@page { size: A4; margin: 18mm; } @media print { body { margin: 0; max-width: none; font-size: 10pt; } }
"""


def page(title: str, body: str, heading: bool = True) -> str:
    top = f"<h1>{html.escape(title)}</h1>" if heading else ""
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{html.escape(title)}</title><style>{_STYLE}</style></head>\n"
        f"<body>{top}\n{body}\n</body></html>\n"
    )
