"""A teacher at the editor, with a problem whose answer is A = 3F. Variant 04 has F = 5 kN."""

import io
import re
import zipfile
from html import unescape

from .school import hidden_fields, upload

PROBLEM = """title: Lever
given: {F: kN}
statement: The force is {{ F }}.
steps:
  - {name: A, label: First, formula: 3 * F, unit: kN, ask: true}
"""
TABLE = "variant,F\n04,5\n09,10\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="9mm">{}</svg>'


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def take_in(teacher, files):
    content = files if isinstance(files, bytes) else zipped(files)
    return teacher.post("/problems", pack=upload(content, "problems.zip"))


def addresses(page):
    return list(dict.fromkeys(re.findall(r'href="(/problems/\d+)"', page.text)))


def written(teacher, text=PROBLEM, table=TABLE):
    """Add a problem, and return its editor's address."""
    return addresses(take_in(teacher, {"a/problem.yaml": text, "a/variants.csv": table}))[0]


def id_of(address):
    return f"my/{address.rpartition('/')[2]}"


class Tab:
    """The editor, as opened at one moment."""

    def __init__(self, teacher, address):
        self.teacher, self.page = teacher, teacher.get(address)
        self.address, self.fields = address.partition("?")[0], hidden_fields(self.page)
        found = re.findall(r'name="text:([^"]+)".*?>\n(.*?)</textarea>', self.page.text, re.DOTALL)
        self.texts = {name: unescape(text) for name, text in found}

    def type(self, old, new, name="problem.yaml"):
        assert old in self.texts[name]
        self.texts[name] = self.texts[name].replace(old, new, 1)
        return self

    def _form(self):
        boxes = {f"text:{name}": text.replace("\n", "\r\n") for name, text in self.texts.items()}
        return self.fields | boxes

    def keep(self):
        return self.teacher.post(f"{self.address}/unsaved", self._form())

    def save(self, **more):
        return self.teacher.post(self.address, self._form(), **more)


def shown(teacher, address, part, query=""):
    """The text of the findings or of the sheet."""
    html = teacher.get(f"{address}/preview?part={part}&{query}").json["html"]
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def work_of(teacher, *problems):
    page = teacher.post("/works/new", problem=list(problems), title="Own", pass_mark=50)
    return page.request.args["work"]
