import os
import shutil
import tempfile
import threading

import pytest

from reportgen.web.app import make_app
from reportgen.web.server import Server
from tests.web.browser import Page, start_chromium


@pytest.fixture(scope="session")
def server():
    server = Server(make_app(), 0)
    thread = threading.Thread(target=server.serve_forever)
    thread.start()
    yield server
    server.shutdown()
    thread.join()


@pytest.fixture
def client():
    return make_app().test_client()


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """Where temporary files go."""
    folder = tmp_path / "temporary"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture(scope="session")
def chromium(tmp_path_factory):
    browser, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not browser or not driver:
        pytest.skip("chromium and chromedriver are not on PATH")
    os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")
    with start_chromium(browser, driver, tmp_path_factory.mktemp("profile")) as started:
        yield started


@pytest.fixture
def page(chromium, server, tmp_path):
    page = Page(chromium, server.address, tmp_path / "downloads")
    yield page
    assert page.script_errors() == []
