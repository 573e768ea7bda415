"""Starts gfsieve on streams that neither Java nor a shell can make. The arguments name a case and give the command."""
import fcntl, os, pathlib, pty, signal, socket, subprocess, sys, time

case, command = sys.argv[1], ["gfsieve"] + sys.argv[2:]
children = []


def start(**streams):
    """Hands the descriptors over, so that the child has the only copy."""
    children.append(subprocess.Popen(command, **streams))
    for descriptor in set(streams.values()):
        os.close(descriptor)
    return children[-1]


def is_asleep(child):
    """Whether Java has started and none of its threads wants a core. Unlike time used, that does not depend on the load."""
    try:
        threads = list(pathlib.Path(f"/proc/{child.pid}/task").glob("*/stat"))
        return len(threads) > 1 and all(thread.read_text().rpartition(")")[2].split()[0] == "S" for thread in threads)
    except OSError:
        return False


def until_idle(child):
    """A run that spins never is, and meets the time limit."""
    sleeps = 0
    while sleeps < 10 and child.poll() is None:
        time.sleep(0.02)
        sleeps = sleeps + 1 if is_asleep(child) else max(0, sleeps - 1)


def copy(descriptor):
    while data := os.read(descriptor, 1 << 16):
        sys.stdout.buffer.write(data)


def connection():
    with socket.create_server(("127.0.0.1", 0)) as server:
        near = socket.create_connection(server.getsockname())
        return near, server.accept()[0]


def leave(far, near):
    child = start(stdout=near)
    os.read(far, 1)
    until_idle(child)
    os.close(far)
    return child


def pipe_closed():
    return leave(*os.pipe())


def local_socket_closed():
    return leave(*(end.detach() for end in socket.socketpair()))


def connection_reset():
    return leave(*(end.detach() for end in connection()))


def terminal_gone():
    return leave(*pty.openpty())


def connection_timed_out():
    near, far = connection()
    near.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, 300)
    child = start(stdout=near.detach())
    child.wait()
    far.close()
    return child


def late_reader(stop=False):
    far, near = os.pipe()
    os.set_blocking(near, False)
    child = start(stdout=near)
    sys.stdout.buffer.write(os.read(far, 1))
    until_idle(child)
    if stop:
        child.terminate()
        child.wait()
    copy(far)
    return child


def stalled_reader():
    return late_reader(stop=True)


def late_writer():
    near, far = os.pipe()
    os.set_blocking(near, False)
    child = start(stdin=near)
    for part in b"1", b"1\n", b"1\n":
        until_idle(child)
        os.write(far, part)
    os.close(far)
    return child


def full_standard_error():
    far, near = os.pipe()
    os.set_blocking(near, False)
    filling = os.write(near, bytes(1 << 20))
    child = start(stderr=near)
    until_idle(child)
    os.read(far, filling)
    copy(far)
    return child


def socket_as_standard_error():
    far, near = (end.detach() for end in socket.socketpair())
    child = start(stderr=near)
    copy(far)
    return child


def suspended_neighbour():
    """Another run, which writes hexadecimal, is suspended at the full pipe."""
    far, near = os.pipe()
    neighbour = subprocess.Popen(["gfsieve", "list", "2", "24", "--notation", "hex"], stdout=near)
    children.append(neighbour)
    sys.stdout.buffer.write(os.read(far, 1))
    until_idle(neighbour)
    neighbour.send_signal(signal.SIGSTOP)
    return drain(far, near)


def locked_pipe():
    """As if a run had been suspended with every lock that it can hold."""
    far, near = os.pipe()
    fcntl.lockf(near, fcntl.LOCK_EX)
    return drain(far, near)


def drain(far, near):
    """Copies the output of a run until it ends, from a pipe that others keep open."""
    child = subprocess.Popen(command, stdout=near)
    children.append(child)
    os.set_blocking(far, False)
    while True:
        over = child.poll() is not None
        try:
            copy(far)
        except BlockingIOError:
            time.sleep(0.001)
        if over:
            return child


signal.signal(signal.SIGALRM, lambda *unused: sys.exit("it did not end"))
signal.alarm(120)
try:
    sys.exit(globals()[case]().wait())
finally:
    for process in children:
        process.kill()
