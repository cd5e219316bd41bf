"""A bound on the heavy work that one process has in flight. The rest waits its turn, briefly."""

import threading
from collections import deque


class Lane:
    """Places that are given out in order of arrival. A semaphore would let a newcomer overtake those who wait."""

    def __init__(self, places: int, most_waiting: int) -> None:
        self._free, self._most_waiting = places, most_waiting
        self._waiting = deque[threading.Event]()
        # Re-entrant, because the garbage collector may free an abandoned answer's place at any moment.
        self._lock = threading.RLock()

    def enter(self, seconds: float) -> bool:
        """Whether a place was had in time. If so, call `leave` once."""
        turn = threading.Event()
        with self._lock:
            if self._free:
                self._free -= 1
                return True
            if len(self._waiting) >= self._most_waiting:
                return False
            self._waiting.append(turn)
        turn.wait(seconds)
        with self._lock:
            if not turn.is_set():
                self._waiting.remove(turn)
            return turn.is_set()

    def leave(self) -> None:
        with self._lock:
            if self._waiting:
                self._waiting.popleft().set()
            else:
                self._free += 1
