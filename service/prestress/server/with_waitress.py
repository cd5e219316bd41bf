"""Waitress: one process, with a thread for each of `workers`."""

import logging.config

import waitress

from prestress.http.app import create_app
from prestress.logs import logging_config
from prestress.settings import Settings

_FEWEST_THREADS = 4


def run(settings: Settings) -> None:
    logging.config.dictConfig(logging_config(settings.log_level))
    threads = max(settings.workers, _FEWEST_THREADS)
    waitress.serve(create_app(settings), host=settings.host, port=settings.port, threads=threads, channel_timeout=30)
