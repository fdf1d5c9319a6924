import re
import subprocess
import sys
from urllib.request import urlopen

from tests.known import ROOT
from tests.server import serving


def test_the_installed_wheel_serves_the_page_with_its_assets(tmp_path, monkeypatch):
    def python(*arguments):
        command = [sys.executable, *map(str, arguments)]
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout

    python("-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)  # by way of the sdist
    site = tmp_path / "site"
    python(
        "-m", "pip", "install", "--no-deps", "--no-index", "--target", site, *tmp_path.glob("*.whl")
    )
    monkeypatch.setenv("PYTHONPATH", str(site))
    assert python("-c", "from webapp.display.assets import *; print(TEMPLATES)").startswith(
        str(site)
    )

    with serving(command=[site / "bin" / "pebblewalk"], cwd=tmp_path) as server:

        def fetch(path):
            with urlopen(server.url + path) as response:
                return response.read()

        linked = re.findall(r'(?:href|src)="(static/[^"]+)"', fetch("?tour=bug").decode())
        shipped = [path for path in (ROOT / "static").rglob("*") if path.is_file()]
        assert set(linked) <= {path.relative_to(ROOT).as_posix() for path in shipped}
        for path in shipped:
            assert fetch(path.relative_to(ROOT).as_posix()) == path.read_bytes()
        assert fetch("export.png").startswith(b"\x89PNG")
