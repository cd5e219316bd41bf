"""Call Prestress from Python, with requests: `python client.py [URL [KEY]]`."""

import sys

import requests
from requests.adapters import HTTPAdapter, Retry


class Refused(Exception):
    """The service would not answer. `errors` names each field, and what to send."""

    def __init__(self, problem: dict) -> None:
        super().__init__(problem["detail"])
        self.errors = problem["errors"]


class Prestress:
    def __init__(self, url: str = "http://127.0.0.1:8000", key: str | None = None) -> None:
        self.url, self.session = url.rstrip("/"), requests.Session()
        # A busy service says when to come back. Calculations change nothing, so a POST is safe to repeat.
        retry = Retry(total=5, status_forcelist=(429, 503), allowed_methods=None, raise_on_status=False)
        self.session.mount(self.url, HTTPAdapter(max_retries=retry))
        if key:
            self.session.headers["X-API-Key"] = key

    def calculate(self, route: str, **request) -> dict:
        return self._post(f"/{route}", request)

    def batch(self, route: str, rows: list[dict]) -> list[dict]:
        """An answer for each row, or a problem, which has `errors`."""
        return self._post(f"/batch/{route}", rows)

    def _post(self, path: str, body):
        response = self.session.post(self.url + path, json=body, timeout=60)
        if response.headers.get("Content-Type") == "application/problem+json":
            raise Refused(response.json())
        response.raise_for_status()
        return response.json()


if __name__ == "__main__":
    service = Prestress(*sys.argv[1:3])
    beam = {"tendon": "pretensioned", "b": 150, "d": 300, "ap": 461, "fp": 1600, "fck": 40, "moment": 100}

    answer = service.calculate("flexure/is1343", **beam)
    print(f"{answer['results']['moment_capacity']:.1f} kNm, ok: {answer['ok']}")
    for warning in answer["warnings"]:
        print("Warning:", warning["message"])

    areas = [250, 350, 600]
    for area, row in zip(areas, service.batch("flexure/is1343", [beam | {"ap": ap} for ap in areas]), strict=True):
        print(f"ap = {area}:", row["detail"] if "errors" in row else f"{row['results']['moment_capacity']:.1f} kNm")
