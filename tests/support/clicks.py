"""A teacher's double clicks, and a browser over real HTTP."""

import json
import re
import subprocess
import time
from contextlib import ExitStack
from http.cookiejar import CookieJar
from io import BytesIO
from urllib.error import HTTPError
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from .school import PASSWORD


def eventually(look, seconds=300):
    end = time.monotonic() + seconds
    while not (found := look()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.1)
    return found


class Clicks(ExitStack):
    """Starts processes, and kills those that are left."""

    def start(self, command, **settings):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = self.enter_context(subprocess.Popen(command, **pipes, **settings))
        self.callback(process.kill)
        process.stdin.close()
        return process


def told(process):
    """Return what a command with --json has printed."""
    line = process.stdout.readline()
    assert line.startswith(b"{"), line + process.stderr.read()
    return json.loads(line)


class Browser:
    def __init__(self, language="en"):
        self._opener = build_opener(HTTPCookieProcessor(CookieJar()), ProxyHandler({}))
        self._opener.addheaders = [("Accept-Language", language)]
        self.url = self.text = ""

    def fetch(self, request):
        try:
            response = self._opener.open(request, timeout=600)
        except HTTPError as error:
            error.add_note(" ".join(re.sub("<[^>]+>", " ", error.read().decode()).split()))
            raise
        with response:
            content = response.read()
            if response.headers.get_content_type() == "text/html":
                self.url, self.text = response.url, content.decode()
        return content

    def post(self, url, files=(), **fields):
        """Send a form with the token of the page that is open."""
        fields["csrf_token"] = re.search(r'name="csrf_token" value="([^"]+)"', self.text)[1]
        fields |= {field: FileStorage(BytesIO(content), name) for field, name, content in files}
        boundary, body = encode_multipart(fields)
        kind = f'multipart/form-data; boundary="{boundary}"'
        return self.fetch(Request(url, body, {"Content-Type": kind}))

    def set_password(self, page, login="", password=PASSWORD):
        self.fetch(page)
        self.post(page, login=login, password=password, repeated=password)

    def log_in(self, address, login, password=PASSWORD):
        self.fetch(f"{address}/login")
        self.post(f"{address}/login", login=login, password=password)
