"""Nothing that the library does ends the interpreter. Each test runs one of its own."""

import subprocess
import sys

import pytest

PREAMBLE = """
import ctypes, os, random, resource, threading, time
import morphic

def random_word(size):
    draw = random.Random(size)
    return morphic.Word({a: [a, (a + 1) % size, draw.randrange(size)] for a in range(size)})

def used(field):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(field)) * 1024
"""
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")


def run(script):
    done = subprocess.run([sys.executable, "-c", PREAMBLE + script], capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


@pytest.mark.parametrize("work", ["random_word(120).constants(10000)", "morphic.Word('fibonacci').constants()"])
def test_python_exits_cleanly_while_a_daemon_thread_works(work):
    assert run(f"""
def work():
    while True:
        {work}
threading.Thread(target=work, daemon=True).start()
time.sleep(0.5)
print("done")
""") == "done"


@on_linux
def test_threads_leave_no_caches_behind():
    assert int(run("""
def run_threads(count):
    for _ in range(count):
        thread = threading.Thread(target=lambda: morphic.Word("fibonacci").prefix(9).constants(100))
        thread.start()
        thread.join()
run_threads(10)
before = used("VmRSS")
run_threads(200)
print(used("VmRSS") - before)
""")) < 10**7


@on_linux
def test_a_failed_allocation_is_a_limit_error_and_the_library_goes_on():
    assert run("""
word = random_word(250)
morphic.Word("fibonacci").constants()
unlimited = resource.getrlimit(resource.RLIMIT_DATA)
for room in range(0, 4_000_000, 500_000):
    resource.setrlimit(resource.RLIMIT_DATA, (used("VmData") + room, unlimited[1]))
    try:
        with morphic.limits(timeout=0.3 if room else None):
            word.constants(10000)
    except morphic.LimitError:
        resource.setrlimit(resource.RLIMIT_DATA, unlimited)
        print(morphic.Word("fibonacci").constants(5)["growth_rate"].value)
""").split() == ["1.61803"] * 8


@on_linux
def test_the_allocator_that_another_library_gave_to_gmp_stays_in_charge():
    assert run("""
from ctypes import CFUNCTYPE, c_size_t, c_void_p
malloc = CFUNCTYPE(c_void_p, c_size_t)(("malloc", ctypes.CDLL(None)))
sizes = []
counting = CFUNCTYPE(c_void_p, c_size_t)(lambda size: sizes.append(size) or malloc(size))
ctypes.CDLL(morphic._core.__file__)["__gmp_set_memory_functions"](counting, None, None)
print(morphic.Word("fibonacci").constants(50)["growth_rate"].exact, len(sizes) > 0)
""") == "(1+sqrt(5))/2 True"
