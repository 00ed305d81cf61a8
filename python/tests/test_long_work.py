import os
import signal
import threading

import pytest

import morphic
from morphic import Word

# Each takes many seconds, or minutes.
LONG_WORK = {
    "measure": lambda: Word("0->0012,1->1123,2->3220,3->3303").abelian(to=60000),
    "sorting": lambda: Word("kimberling").prefix(10**13).complexity(to=10, engine="suffix-array"),
    "proof": lambda: morphic.prove('def same "?msd_W At t<n => W[i+t]=W[j+t]";', {"W": "0->01,1->02,2->03,3->04,4->0"}),
    "algebra": lambda: Word({a: [a, (a + 1) % 250, a * a % 250] for a in range(250)}).constants(10000),
    "verify": lambda: morphic.verify("0->01,1->02,2->03,3->04,4->05,5->0"),
}


@pytest.mark.parametrize("name", LONG_WORK)
def test_ctrl_c_stops_long_work_while_another_thread_runs(name):
    # The timer's thread can send the signal only if the work has let go of the interpreter.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.5, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])
    try:
        with morphic.limits(timeout=120), pytest.raises(KeyboardInterrupt) as stopped:
            timer.start()
            LONG_WORK[name]()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, previous)
    assert stopped.value.__context__ is None
    assert Word("fibonacci").complexity(10) == 11


def test_limits_hold_within_their_block_only():
    with morphic.limits(timeout=0.2), pytest.raises(morphic.LimitError, match=r"time limit.*limits\(timeout=\)"):
        LONG_WORK["measure"]()
    with morphic.limits(max_memory="1M"), pytest.raises(morphic.LimitError, match="memory"):
        Word("fibonacci")[:10**7]
    assert len(Word("fibonacci")[:10**7]) == 10**7


def test_a_caller_leaves_work_that_never_checks_its_budget(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with morphic.limits(timeout=0.1), pytest.raises(morphic.LimitError, match="time limit"):
        Word.from_file(tmp_path / "pipe")  # Opening it waits for a writer.
    (tmp_path / "pipe").write_text("")


def test_a_prover_serves_again_after_a_call_was_left():
    prover = morphic.Prover({"W": "0->01,1->02,2->03,3->04,4->0"})
    with morphic.limits(timeout=0.1), pytest.raises(morphic.LimitError, match="time limit"):
        prover.prove('def same "?msd_W At t<n => W[i+t]=W[j+t]";')
    assert prover.prove('eval first "?msd_W W[0]=@0";')[0]["result"] == "TRUE"


def test_threads_may_share_a_word():
    word = Word("tribonacci")
    found = {}
    threads = [threading.Thread(target=lambda n=n: found.update({n: word.complexity(10**n)})) for n in range(20, 44, 4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == {n: 2 * 10**n + 1 for n in range(20, 44, 4)}
