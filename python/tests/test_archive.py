"""The archive of classes, which the first process has made for the later ones."""

import time

#: Prints where a class of mirsep came from, once it is known that no child is left.
PROGRAM = """
    models.solve()
    try:
        os.wait()
    except ChildProcessError:
        print("".join(line for line in open("classes.log") if " org.mirsep.plugin.Plugin " in line))
"""


def test_the_archive_is_used_while_it_is_whole_and_private(run, tmp_path):
    cache = tmp_path / "my cache" / "mirsep"

    def starts_from_archive():
        log = "-Xlog:class+load:file=classes.log"
        end = run(PROGRAM, XDG_CACHE_HOME=str(cache.parent), MIRSEP_JAVA_OPTS=log)
        assert "source:" in end.stdout
        assert not end.stderr
        return "shared objects file" in end.stdout

    assert not starts_from_archive()
    for _ in range(1200):
        if not any(cache.glob("*.claim")):
            break
        time.sleep(0.1)
    (archive,) = cache.glob("*.jsa*")
    assert starts_from_archive()
    archive.chmod(0o666)
    assert not starts_from_archive()
    archive.chmod(0o600)
    with archive.open("r+b") as file:
        file.seek(archive.stat().st_size // 2)
        file.write(b"damage" * 10000)
    assert not starts_from_archive()
