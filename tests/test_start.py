"""start.py, with real environments and real installers. Packages come from a local folder."""

import ast
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest
from uv import find_uv_bin

from scripts.environment import commands, pins, repair, steps
from scripts.environment import folder as layout
from scripts.environment import install as installing
from scripts.environment import place as placing
from tests.support import ROOT, unavailable

PROJECT = """
[project]
name = "bracing-workbook"
version = "0.1.0"
dependencies = {}
scripts = {{ bracing = "bracing_lib.cli:main" }}
"""
WHERE = "import bracing_lib; print(ascii(bracing_lib.__file__))"


def write_wheel(folder, name, version=1, tag="py3-none-any"):
    info = f"{name}-{version}.dist-info"
    files = {
        f"{name}.py": "def main(): print('hello')",
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n",
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n",
        f"{info}/entry_points.txt": f"[console_scripts]\n{name} = {name}:main\n",
    }
    files[f"{info}/RECORD"] = "".join(f"{file},,\n" for file in [*files, f"{info}/RECORD"])
    with zipfile.ZipFile(folder / f"{name}-{version}-{tag}.whl", "w") as wheel:
        for file, text in files.items():
            wheel.writestr(file, text)


class Student:
    """A checkout in a home folder, on a computer that has no package index."""

    def __init__(self, tmp_path, place="workbook", needs=("tiny",)):
        self.home, self.wheels = tmp_path / "Łukasz Żółć", tmp_path / "wheels"
        self.checkout = self.home / place
        self.checkout.mkdir(parents=True)
        shutil.copy(ROOT / "start.py", self.checkout)
        for name in ("bracing_lib", "notebooks", "scripts"):
            shutil.copytree(ROOT / name, self.checkout / name)
        (self.checkout / "pyproject.toml").write_text(PROJECT.format(list(needs)))
        self.pin("tiny==1")
        self.wheels.mkdir()
        write_wheel(self.wheels, "tiny")
        theirs = ("PIP_", "UV_", "BRACING_", "JUPYTER", "XDG_", "PYTHON")
        self.env = {
            **{
                name: value
                for name, value in os.environ.items()
                if not name.startswith(theirs) and not name.upper().endswith("_PROXY")
            },
            "HOME": str(self.home),
            "USERPROFILE": str(self.home),
            "BRACING_INSTALLER": "pip",
            "PIP_CONFIG_FILE": os.devnull,
            "PIP_NO_INDEX": "1",
            "PIP_FIND_LINKS": str(self.wheels),
        }

    def pin(self, *pins):
        (self.checkout / "constraints.txt").write_text("\n".join(pins))

    def run(self, *command, status=0):
        result = subprocess.run(
            command, cwd=self.home, env=self.env, capture_output=True, text=True, errors="replace"
        )
        assert result.returncode == status, result.stdout + result.stderr
        return result

    def start(self, *arguments, status=0):
        return self.run(sys.executable, self.checkout / "start.py", *arguments, status=status)

    def borrow_packages(self, folder):
        """A real environment that sees the running one's packages, but not its .pth files."""
        self.run(sys.executable, "-X", "utf8", "-m", "venv", "--without-pip", folder)
        (site,) = layout.site_packages(folder)
        borrowed = sysconfig.get_path("purelib")
        # start.py runs its installers with a safe path. They must not see what is borrowed.
        line = f"import sys; sys.flags.safe_path or sys.path.append({borrowed!a})\n"
        (site / "borrowed.pth").write_text(line)
        return site

    def use_cp1250(self):
        locales = self.wheels.parent / "locales"
        locales.mkdir()
        command = ["localedef", "-f", "CP1250", "-i", "pl_PL", locales / "pl_PL.CP1250"]
        if not shutil.which("localedef") or subprocess.run(command, capture_output=True).returncode:
            unavailable("localedef cannot make a cp1250 locale (on Debian, install locales)")
        # File names stay Unicode and a .pth is read in the code page, as on Windows.
        self.env |= {"LOCPATH": str(locales), "LC_ALL": "pl_PL.CP1250", "PYTHONUTF8": "1"}
        code = "import locale; print(locale.getencoding())"
        assert self.run(sys.executable, "-c", code).stdout.strip() == "CP1250"

    def imports_the_checkout(self, output):
        return ascii(str(self.checkout / "bracing_lib/__init__.py")) in output


IN_A_KERNEL = f"""
from jupyter_client.manager import run_kernel
with run_kernel(kernel_name="python3") as kernel:
    kernel.execute_interactive({WHERE!r}, timeout=120)
"""


def test_a_polish_home_with_onedrive_in_cp1250(tmp_path, monkeypatch):
    student = Student(tmp_path, "OneDrive - Uni/α workbook")
    student.use_cp1250()
    student.env["PYTHONIOENCODING"] = "cp1250:strict"
    monkeypatch.setattr(Path, "home", lambda: student.home)
    folder = placing._per_user_folder(student.checkout)
    student.borrow_packages(folder)
    kernels = "share/jupyter/kernels/python3"
    shutil.copytree(Path(sys.prefix, kernels), folder / kernels)
    theirs = student.home / ".local" / kernels / "kernel.json"
    theirs.parent.mkdir(parents=True)
    theirs.write_text(json.dumps({"argv": ["no-such-python"], "display_name": "Mine"}))

    first = student.start("python", "-c", IN_A_KERNEL)
    assert student.imports_the_checkout(first.stdout)
    assert "synced" in first.stderr and not (student.checkout / ".venv").exists()
    direct = student.run(layout.program_in(folder), "-c", WHERE)
    assert student.imports_the_checkout(direct.stdout)
    assert "0.1.0" in student.run(layout.program_in(folder, "bracing"), "--version").stdout

    student.checkout = student.checkout.rename(student.checkout.with_name("moved"))
    moved = student.start("python", "-c", WHERE)
    assert student.imports_the_checkout(moved.stdout) and "packages for" not in moved.stderr


def test_an_earlier_environment_that_cannot_start_is_mended(tmp_path):
    student = Student(tmp_path)
    student.use_cp1250()
    folder = student.checkout / ".venv"
    site = student.borrow_packages(folder)
    (site / "_editable_impl_bracing_workbook.pth").write_bytes(bytes(student.checkout))
    (folder / "installed-workbook").touch()
    if sys.version_info < (3, 12, 4):
        student.run(layout.program_in(folder), "-c", "pass", status=1)
    assert student.imports_the_checkout(student.start("python", "-c", WHERE).stdout)


def test_a_failure_a_repair_a_second_start_and_a_move(tmp_path):
    student = Student(tmp_path, needs=["tiny", "late"])
    (student.wheels / "late-1.tar.gz").touch()  # only a source archive, which might need a compiler
    failed = student.start("--version", status=1).stderr
    assert "no suitable wheel" in failed and "| ERROR: No matching distribution" in failed
    assert "Check the network" not in failed

    (site,) = layout.site_packages(student.checkout / ".venv")
    with zipfile.ZipFile(next(student.wheels.glob("tiny*"))) as wheel:  # as Ctrl-C may leave it
        wheel.extractall(site, [name for name in wheel.namelist() if name != "tiny.py"])
    write_wheel(student.wheels, "late")
    student.start("python", "-c", "import tiny, late")

    shutil.rmtree(student.wheels)
    second = student.start("python", "-m", "pip", "show", "tiny")
    assert "Name: tiny" in second.stdout and not second.stderr

    student.checkout = student.checkout.rename(student.home / "moved")
    assert student.imports_the_checkout(student.start("python", "-c", WHERE).stdout)
    assert student.run(layout.program_in(student.checkout / ".venv", "tiny")).stdout == "hello\n"


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for uv is a shell script")
def test_uv_gets_pips_settings_and_pip_takes_over_after_ctrl_c_or_a_failure(tmp_path):
    student = Student(tmp_path)
    uv = tmp_path / "uv"
    uv.write_text("#!/bin/sh\nkill -INT $PPID\nexec sleep 60\n")
    uv.chmod(0o755)
    student.env |= {"BRACING_INSTALLER": "", "PATH": f"{tmp_path}:{os.environ['PATH']}"}
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # background jobs ignore it
    try:
        assert "Stopped" in student.start("--version", status=130).stderr
    finally:
        signal.signal(signal.SIGINT, before)

    uv.write_text('#!/bin/sh\necho "$UV_FIND_LINKS $*"\nexit 1\n')
    told = student.start("python", "-c", "import tiny").stderr
    assert f"{student.wheels} pip install" in told
    assert "--only-binary :all: --no-index -r" in told and "Trying pip" in told


VERSIONS = "from importlib.metadata import version; print(version('tiny'), version('other'))"


@pytest.mark.parametrize("installer, after_fallback", [("pip", "3 3"), ("uv", "3 2")])
def test_pins_are_installed_and_a_fallback_is_said(tmp_path, installer, after_fallback):
    student = Student(tmp_path, needs=["tiny", "other"])
    if installer == "uv":
        uv = find_uv_bin()
        student.env |= {"BRACING_INSTALLER": "", "PATH": str(Path(uv).parent)}
    for version in (1, 2, 3):
        write_wheel(student.wheels, "tiny", version)
        write_wheel(student.wheels, "other", version)
    write_wheel(student.wheels, "tiny", 4, tag="py3-none-linux_s390x")

    student.pin("other==2", "tiny==4")
    fallen = student.start("python", "-c", VERSIONS)
    assert fallen.stdout.strip() == after_fallback and "Trying pip" not in fallen.stderr
    assert "Not every version in constraints.txt" in fallen.stderr
    assert "tiny 3 in place of 4" in fallen.stderr
    assert ("other 3 in place of 2" in fallen.stderr) == (installer == "pip")
    assert not student.start("python", "-c", "pass").stderr

    student.pin("other==1", "tiny==2")  # as an update of the workbook would
    pinned = student.start("python", "-c", VERSIONS)
    assert pinned.stdout.strip() == "2 1" and "other versions" not in pinned.stderr


def test_the_pins_are_not_given_up_for_another_cause(tmp_path):
    def install(_):
        raise layout.SetupError(steps.cause("No space left on device"))

    with pytest.raises(layout.SetupError, match="disk is full"):
        pins.install_pinned(tmp_path, ["tiny"], install, lambda *_: pytest.fail("The pins were loosened."))


def test_missing_pins_are_named(ran, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(pins, "PINS", tmp_path / "constraints.txt")
    assert commands.main([]) == 1
    assert "constraints.txt is missing" in capsys.readouterr().err and not ran


def test_pips_settings_in_uvs_terms(monkeypatch):
    monkeypatch.setattr(os, "environ", {"UV_HTTP_TIMEOUT": "5"})
    listing = r"""
:env:.proxy='http://proxy.test:8080'
download.cert='other.pem'
global.cert='C:\\uni.pem'
global.find-links='\n/a\n/b'
global.index-url='https://old.test/simple'
global.timeout='60'
install.index-url='https://mirror.test/simple'
"""
    assert installing.uv_variables(installing.pip_settings(listing)) == {
        "UV_INDEX_URL": "https://mirror.test/simple",
        "UV_FIND_LINKS": "/a,/b",
        "UV_SYSTEM_CERTS": "true",
        "SSL_CERT_FILE": "C:\\uni.pem",
        "HTTP_PROXY": "http://proxy.test:8080",
        "HTTPS_PROXY": "http://proxy.test:8080",
    }


@pytest.mark.parametrize("proxy, told", [(False, "Check the network"), (True, "HTTPS_PROXY")])
def test_pips_own_words_for_a_dead_connection_are_understood(tmp_path, proxy, told):
    student = Student(tmp_path)
    del student.env["PIP_NO_INDEX"]
    with socket.socket() as deaf:  # bound and never listening, so that connections are refused
        deaf.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        flags = ["--retries=1", "--disable-pip-version-check", f"--index-url={address}"]
        flags += [f"--proxy={address}"] if proxy else []
        result = student.run(sys.executable, "-m", "pip", "install", *flags, "absent", status=1)
    assert told in steps.cause(result.stderr)


@pytest.mark.parametrize(
    "output, told",
    [
        ("ReadTimeoutError\nOSError: [Errno 28] No space left on device", "disk is full"),
        ("OSError: [Errno 13] Permission denied: 'x'", "Permission"),
        ("HINT: this system does not have Windows Long Path support enabled.", "too long"),
        ("SSLError([SSL: CERTIFICATE_VERIFY_FAILED])\nNo matching distribution", "certificate"),
        ("ReadTimeoutError\n(from versions: 1.0)\nNo matching distribution", "no suitable wheel"),
        ("/x/bin/python: No module named ensurepip", "python3-venv"),
        ("something new", "not one that start.py knows"),
    ],
)
def test_the_real_cause_is_named(output, told):
    assert told in steps.cause(output)


@pytest.mark.parametrize(
    "place", ["OneDrive - Uni", "Dropbox (Lab)", "Library/Mobile Documents", "My Drive", "Nextcloud2"]
)
def test_synced_folders_are_avoided(place, monkeypatch):
    monkeypatch.delenv("BRACING_VENV", raising=False)
    monkeypatch.setattr(Path, "home", lambda: Path("/home/ola"))
    assert placing.choose_folder(Path.home() / place / "wb").parent == Path.home() / ".bracing"
    assert placing.choose_folder(Path.home() / "wb") == Path.home() / "wb/.venv"
    monkeypatch.setenv("BRACING_VENV", "/elsewhere")
    assert placing.choose_folder(Path.home() / place / "wb") == Path("/elsewhere").resolve()


def test_a_long_path_is_avoided_on_windows_only(monkeypatch):
    long = Path("/" + "x" * 100)
    monkeypatch.setattr(placing, "WINDOWS", False)
    assert placing.objection(long) is None
    monkeypatch.setattr(placing, "WINDOWS", True)
    assert "too long" in placing.objection(long)


def test_only_our_own_folder_is_emptied(tmp_path, monkeypatch):
    monkeypatch.setattr(repair, "ROOT", tmp_path)
    folder = tmp_path / ".venv"
    folder.mkdir()
    (folder / "thesis.tex").touch()
    with pytest.raises(layout.SetupError, match="Move it away"):
        repair.make_environment(folder)
    (folder / "pyvenv.cfg").touch()
    repair.make_environment(folder)
    assert any(tmp_path.glob(".venv-old-*/.venv/thesis.tex"))
    layout.program_in(folder).unlink()  # as when the Python that made it is uninstalled
    repair.make_environment(folder)
    assert repair._works(folder) and len(list(tmp_path.iterdir())) == 2


@pytest.fixture
def ran(tmp_path, monkeypatch):
    """What main() would install and run."""
    ran = []

    def install(_, packages):
        if any(package.startswith("openseespy") for package in packages):
            raise layout.SetupError(steps.cause("No matching distribution"))
        ran.append({package.partition(">")[0] for package in packages} & {"numpy", "voila"})

    monkeypatch.setenv("BRACING_VENV", str(tmp_path))
    for step in ("make_environment", "link_checkout", "_warm_up"):
        monkeypatch.setattr(installing, step, lambda *_: None)
    monkeypatch.setattr(installing, "_install", install)
    monkeypatch.setattr(commands, "_run", lambda _, *words, **__: ran.append(" ".join(words)))
    return ran


def test_extras_are_installed_once_and_only_when_asked_for(ran):
    for arguments in ([], ["--port=9999"], ["present", "04"], ["present"]):
        commands.main(arguments)
    assert ran == [
        {"numpy"},
        "-m bracing_lib lab",
        "-m bracing_lib lab --port=9999",
        {"numpy", "voila"},
        "-m bracing_lib present 04",
        "-m bracing_lib present",
    ]


def test_the_tests_install_in_one_go_and_run_without_the_peer(ran, capsys):
    commands.main(["test", "-k", "wind"])
    assert ran == [{"numpy", "voila"}, "-m pytest -n auto --maxprocesses=4 --dist=loadgroup -k wind"]
    assert "OpenSeesPy could not be installed" in capsys.readouterr().err


def test_an_old_python_is_told_so():
    source = (ROOT / "start.py").read_text(encoding="ascii")
    newer_syntax = (ast.JoinedStr, ast.AnnAssign, ast.FunctionDef, ast.NamedExpr, ast.Starred)
    assert not any(isinstance(node, newer_syntax) for node in ast.walk(ast.parse(source)))
    code = f"import sys; sys.version_info = (3, 8); exec({source!r})"
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert result.returncode == 1 and result.stderr.startswith("The workbook needs Python 3.11")
