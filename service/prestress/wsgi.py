"""`prestress.wsgi:app`, for any WSGI server."""

import os

from prestress.http.app import create_app
from prestress.settings import load_settings

app = create_app(load_settings(os.environ, {}))
