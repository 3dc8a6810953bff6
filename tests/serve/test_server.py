import io
import json
import os
import socket
import zipfile

import pytest

import notegen
from tests.support.command import invoke
from tests.support.preview import NOTE, SHAFT, running, serving, small_project
from tests.support.project_folders import write_files


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return small_project(tmp_path_factory.mktemp("served") / "вал & #1")


@pytest.fixture(scope="module")
def server(project):
    with serving(project, "--case", "heavy", "--set", "d=75 мм") as started:
        started.state()
        yield started


def test_failed_checks_come_first_with_their_margins(server):
    torsion, size = server.state()["checks"]
    # 16·2000 / (π·0,075³) = 24,14 МПа
    assert (torsion["name"], torsion["holds"], size["holds"]) == ("torsion", False, True)
    assert torsion["margin"] == pytest.approx(1 - 24.144 / 20, abs=1e-4)
    assert torsion["numbers"] == {"uk": "24,14\xa0МПа > 20\xa0МПа", "en": "24.14\xa0MPa > 20\xa0MPa"}


def test_downloads_are_what_build_writes(server, project, tmp_path):
    notegen.build(project, tmp_path, case="heavy", overrides={"d": "75 мм"})
    for kind in ("pdf", "docx"):
        assert server.ask("GET", f"/download/{kind}").data == (tmp_path / f"note.{kind}").read_bytes()
    with zipfile.ZipFile(io.BytesIO(server.ask("GET", "/download/tex").data)) as archive:
        assert "note.tex" in archive.namelist()
        assert all(archive.read(name) == (tmp_path / name).read_bytes() for name in archive.namelist())


@pytest.mark.parametrize(
    ("method", "path", "headers"),
    [
        ("GET", "/", {"Host": "other.invalid"}),
        ("GET", "/", {"Host": "localhost.other.invalid:{port}"}),
        ("GET", "/download/pdf", {"Origin": "http://other.invalid"}),
        ("GET", "/download/pdf", {"Sec-Fetch-Site": "cross-site"}),
        ("GET", "/events", {"Sec-Fetch-Site": "same-site"}),
        ("POST", "/save", {}),
        ("POST", "/save", {"Origin": "null"}),
        ("POST", "/save", {"Origin": "http://127.0.0.1"}),
        ("POST", "/save", {"Host": "other.invalid:{port}", "Origin": "http://other.invalid:{port}"}),
    ],
)
def test_other_sites_are_refused(server, project, method, path, headers):
    headers = {name: value.format(port=server.port) for name, value in headers.items()}
    assert server.ask(method, path, headers).status == 403
    assert (project / "note.yaml").read_text(encoding="utf-8") == NOTE


def test_only_a_post_changes_anything(server):
    assert [server.ask("GET", path).status for path in ("/save", "/try")] == [405, 405]


@pytest.mark.parametrize(
    "path",
    ["/note.yaml", "/../app.py", "/pages/..%2Fnote.svg", "/pages/0.svg", "/download/json", "/chapters/1.md"],
)
def test_no_file_is_served(server, path):
    assert server.ask("GET", path).status == 404


@pytest.mark.parametrize(
    "body", ["", "[]", '{"values": {"d": 1}}', '{"values": {"d": "1\\n2"}}', '{"values": {"d": "\\ud800"}}']
)
def test_a_malformed_request_is_refused(server, body):
    assert server.ask("POST", "/try", {"Origin": server.address}, body).status == 400


def test_the_page_and_its_pictures_have_strict_policies(server):
    policy = server.ask("GET", "/", {"Host": f"localhost:{server.port}"}).headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
    picture = server.ask("GET", f"/pages/{server.state()['pages'][0]['digest']}.svg")
    assert picture.data.startswith(b"<svg") and "sandbox" in picture.headers["Content-Security-Policy"]


def test_a_project_that_is_broken_at_start_is_followed_until_it_builds(tmp_path):
    project = write_files(tmp_path / "new", {})
    with serving(project) as server:
        assert "note.yaml" in server.state()["diagnostics"][0]["text"]["uk"]
        refusal = server.ask("GET", "/download/pdf")
        assert (
            refusal.status == 409 and "no pages" in json.loads(refusal.data)["diagnostics"][0]["text"]["en"]
        )

        write_files(project, {"note.yaml": NOTE, "chapters/1.md": SHAFT})
        first = server.state(lambda state: state["checks"])

        write_files(project, {"chapters/.2.md.tmp": "# Висновки\n\nВал міцний.\n"})
        (project / "chapters/.2.md.tmp").replace(project / "chapters/2.md")
        server.state(lambda state: len(state["pages"]) == len(first["pages"]) + 1)

        server.post("/try", values={"d": "60 мм", "M": "900 Н·м"})
        server.state(lambda state: not state["checks"][0]["holds"])
        write_files(project, {"note.yaml": NOTE.replace("70 мм", "80 мм")})
        state = server.state(lambda state: state["checks"][0]["holds"])
        assert [(row["written"], row["tried"]) for row in state["inputs"][:2]] == [
            ("1000 Н·м", "900 Н·м"),
            ("80 мм", None),
        ]


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_ctrl_c_stops_it_cleanly_with_a_page_open(tmp_path):
    with serving(small_project(tmp_path / "вал")) as server, server.connection() as connection:
        connection.request("GET", "/events")
        assert connection.getresponse().readline()
        assert server.interrupt() == 0
        assert len(server.output.splitlines()) == 1


def test_a_busy_port_gets_a_plain_message(project):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = invoke("serve", project, "--no-browser", "--port", port)
    assert result.exit_code == 1 and f"port {port} is busy" in result.output


def test_without_a_port_the_next_free_one_is_taken(project, tmp_path):
    with running(tmp_path / "1.log", "serve", project, "--no-browser") as first:
        taken = first.port
        with running(tmp_path / "2.log", "serve", project, "--no-browser") as second:
            assert second.port != taken and second.ask("GET", "/").status == 200


def test_a_missing_project_is_an_error(tmp_path):
    result = invoke("serve", tmp_path / "nowhere", "--no-browser")
    assert result.exit_code == 1 and "nowhere" in result.output
