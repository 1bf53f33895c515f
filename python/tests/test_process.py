"""What starting Java does to a process. Each test runs a program of its own."""

import re
import signal
import subprocess

import pytest


def test_nothing_is_printed_and_the_locale_stays(run):
    program = """
        import locale
        before = locale.setlocale(locale.LC_ALL)
        models.solve()
        assert locale.setlocale(locale.LC_ALL) == before
        models.knapsack()
    """
    end = run(program, LC_ALL="C.UTF-8")
    assert end.stdout + end.stderr == ""


@pytest.fixture
def german(tmp_path):
    make = ["sh", "-c", "localedef -i de_DE -f UTF-8 ./de_DE.UTF-8"]
    if subprocess.run(make, cwd=tmp_path, capture_output=True).returncode != 0:
        pytest.skip("no German locale can be made here")
    return {"LOCPATH": str(tmp_path)}


def test_the_start_of_java_gives_no_thread_the_decimal_comma_of_the_environment(run, german):
    """As in a C program, whose other threads do not wait."""
    program = """
        import locale, threading
        library = ctypes.CDLL(os.path.dirname(mirsep.__file__) + "/lib/libmirsep.so")
        memory = ctypes.byref(ctypes.c_void_p())
        starting = threading.Thread(target=library.mirsepCreateMemory, args=[memory])
        starting.start()
        points = {locale.localeconv()["decimal_point"]}
        while starting.is_alive():
            points.add(locale.localeconv()["decimal_point"])
            starting.join(0.0002)
        print(*points, flush=True)
        os.system("printenv LC_ALL LC_NUMERIC")
    """
    assert run(program, LC_ALL="de_DE.UTF-8", **german).stdout == ".\nde_DE.UTF-8\n"


def test_java_may_take_a_quarter_of_the_memory_in_a_host_and_more_in_its_own_process(run):
    def gibibytes(program):
        end = run(program, MIRSEP_JAVA_OPTS="-XX:MaxRAM=10g -XX:+PrintCommandLineFlags")
        return int(re.search(r"MaxHeapSize=(\d+)", end.stdout + end.stderr)[1]) / 2**30

    assert gibibytes("mirsep.Memory()") == 2.5
    assert gibibytes("os.execl(mirsep.scip_command(), 'scip', '-v')") == 7


def test_a_program_with_a_decimal_comma_keeps_it_during_and_after_a_solve(run, german):
    program = """
        import locale, threading
        model = models.knapsack()
        locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
        separator = models.include(model)
        solving = threading.Thread(target=models.optimize, args=[model])
        solving.start()
        points = set()
        while solving.is_alive():
            points.add(locale.localeconv()["decimal_point"])
            solving.join(0.001)
        assert separator.statistics().cuts_applied > 0
        print(*points, locale.localeconv()["decimal_point"])
    """
    assert run(program, **german).stdout == ", ,\n"


def test_nothing_is_printed_when_threads_begin_to_search_at_once(run):
    program = """
        from concurrent.futures import ThreadPoolExecutor
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(models.solve, range(4)))
    """
    end = run(program)
    assert end.stdout + end.stderr == ""


def test_ctrl_c_and_other_signals_stay_the_programs(run):
    program = """
        signal.signal(signal.SIGINT, signal.default_int_handler)
        for number in signal.SIGTERM, signal.SIGUSR2, signal.SIGPIPE:
            signal.signal(number, lambda number, _: print(signal.Signals(number).name))
        models.solve()
        try:
            for number in signal.SIGTERM, signal.SIGUSR2, signal.SIGPIPE, signal.SIGINT:
                signal.raise_signal(number)
        except KeyboardInterrupt:
            print("interrupted")
    """
    assert run(program).stdout.split() == ["SIGTERM", "SIGUSR2", "SIGPIPE", "interrupted"]


def test_the_main_thread_keeps_its_stack(run):
    """Recursion goes through C, until it has taken four fifths of the stack."""
    program = """
        import re, resource
        def stack_used():
            with open("/proc/thread-self/syscall") as state:
                return top - int(state.read().split()[-2], 16)
        def descend(depth):
            if depth % 100 or stack_used() < goal:
                list(map(descend, [depth + 1]))
        sys.setrecursionlimit(10**6)
        top = int(re.search(r"-(\\w+) .*\\[stack\\]", open("/proc/self/maps").read())[1], 16)
        goal = 0.8 * min(resource.getrlimit(resource.RLIMIT_STACK)[0] % 2**64, 2**25)
        models.solve()
        try:
            descend(0)
        except RecursionError:  # Some Pythons limit recursion in C by themselves.
            pass
        print("survived")
    """
    assert run(program).stdout == "survived\n"


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_the_workers_of_a_pool_can_each_include(run, method):
    program = f"""
        with multiprocessing.get_context("{method}").Pool(2) as pool:
            print(len(pool.map(models.solve, range(3))))
    """
    assert run(program).stdout == "3\n"


def test_a_child_forked_after_java_solves_alone_and_is_told_the_remedy(run):
    program = """
        model = models.knapsack()
        separator = models.include(model)
        if os.fork() == 0:
            try:
                models.solve()
            except mirsep.MirsepError as error:
                print(error)
            models.optimize(model)
            print(separator.statistics())
            del model, separator
            sys.exit()
        assert os.wait()[1] == 0
        models.optimize(model)
        assert separator.statistics().cuts_applied > 0
    """
    error, statistics = run(program).stdout.splitlines()
    assert 'get_context("spawn")' in error
    assert statistics.startswith("Statistics(calls=0, cuts_found=0, cuts_applied=0,")
    assert "forked" in statistics


@pytest.mark.parametrize(("before", "after"), [("enable", "disable"), ("disable", "enable")])
def test_faulthandler_can_be_switched_and_a_real_fault_still_ends_the_process(run, before, after):
    """With a safepoint every millisecond, Java's compiled loops fault all the time."""
    program = f"""
        import resource
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        faulthandler.{before}()
        model = models.knapsack()
        models.include(model)
        model.setParam("separating/mirsep/maxrounds", 30)
        faulthandler.{after}()
        models.optimize(model)
        print("solved", flush=True)
        ctypes.string_at(8)
    """
    options = (
        "-XX:+SafepointALot -XX:GuaranteedSafepointInterval=1 -XX:CompileThresholdScaling=0.05"
    )
    end = run(program, -signal.SIGSEGV, MIRSEP_JAVA_OPTS=options)
    assert end.stdout == "solved\n"
    assert ("Fatal Python error" in end.stderr) == (after == "enable")


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"JAVA_HOME": "", "PATH": "absent"}, "no Java runtime: JAVA_HOME is not set"),
        ({"JAVA_HOME": "absent"}, "no Java runtime that mirsep can use is in absent"),
        ({"JAVA_HOME": "."}, "is version 8, which is too old"),
        ({"MIRSEP_JAVA_OPTS": "-Xmx1k"}, "Java could not start"),
    ],
)
def test_without_a_usable_java_the_error_is_clear_and_the_model_solves(
    run, tmp_path, variables, cause
):
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_402"\n')
    program = """
        model = models.knapsack()
        for attempt in range(2):
            try:
                mirsep.include(model)
            except mirsep.MirsepError as error:
                print(error)
        models.optimize(model)
    """
    assert run(program, **variables).stdout.count(cause) == 2


def test_the_separator_binds_to_the_models_scip_and_loads_no_other(run, tmp_path):
    run("models.solve()", MIRSEP_SCIP="absent", MIRSEP_ARCHIVE="off", XDG_CACHE_HOME=str(tmp_path))
    extracted = [file.name for file in (tmp_path / "mirsep").iterdir()]
    assert extracted
    assert not any("libscip" in name for name in extracted)
