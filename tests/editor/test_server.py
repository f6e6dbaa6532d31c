"""Who may talk to the editor."""

import json
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from designs import design
from editing import editing

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    file = tmp_path_factory.mktemp("served") / "d.mech.yaml"
    file.write_text(design())
    with editing(file) as address:
        yield urlsplit(address)


def request(server, path, body=None, **headers):
    own = {"Host": server.netloc, "Origin": f"http://{server.netloc}", "token": server.query[6:]}
    connection = HTTPConnection(server.netloc, timeout=30)
    sent = {key: value for key, value in (own | headers).items() if value is not None}
    connection.request("GET" if body is None else "POST", path, body, sent)
    response = connection.getresponse()
    return response.status, response.read().decode()


SHOW = json.dumps({"do": "show"})


def test_its_own_page_is_served(server):
    assert request(server, f"/?{server.query}", Origin=None)[0] == 200
    assert "Calculation report" in request(server, f"/report?{server.query}")[1]
    assert json.loads(request(server, "/ask", SHOW)[1])["verdict"] == "pass"


@pytest.mark.parametrize(
    "headers",
    [
        {"token": None},
        {"token": "wrong"},
        {"token": "ç"},
        {"Origin": None},
        {"Origin": "null"},
        {"Origin": "http://other.invalid"},
        {"Host": "other.invalid", "Origin": "http://other.invalid"},
    ],
)
def test_anyone_else_is_refused(server, headers):
    assert request(server, "/ask", SHOW, **headers)[0] == 403


def test_reading_takes_the_token_and_the_host_too(server):
    assert request(server, "/")[0] == request(server, "/report")[0] == 403
    assert request(server, f"/?{server.query}", Host="other.invalid", Origin=None)[0] == 403
    assert request(server, f"/d.mech.yaml?{server.query}")[0] == 404


@pytest.mark.parametrize("body", ["", "[]", '{"do": "save", "file": "other.yaml"}'])
def test_a_request_cannot_name_a_file_or_be_nonsense(server, body):
    assert request(server, "/ask", body)[0] == 400


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads the kernel's table")
def test_it_listens_on_the_loopback_address_alone(server):
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
    own = [row[1] for row in rows if row[1].endswith(f":{server.port:04X}") and row[3] == "0A"]
    assert own == [f"0100007F:{server.port:04X}"]


def test_a_port_that_is_taken_says_so(server, cli):
    done = cli("edit", "d.mech.yaml", "--no-browser", "--port", str(server.port))
    assert (done.exit_code, "cannot be used" in done.stderr) == (2, True)
