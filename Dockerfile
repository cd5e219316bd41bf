FROM python:3.13-slim AS build
WORKDIR /src
COPY deploy/requirements.lock deploy/requirements.lock
RUN python -m venv /opt/prestress \
 && /opt/prestress/bin/pip install --no-cache-dir --require-hashes -r deploy/requirements.lock
COPY pyproject.toml README.md ./
COPY service service
COPY examples/members examples/members
# hadolint ignore=DL3013
RUN /opt/prestress/bin/pip install --no-cache-dir --no-deps .

FROM python:3.13-slim
COPY --from=build /opt/prestress /opt/prestress
ENV PATH=/opt/prestress/bin:$PATH PRESTRESS_HOST=0.0.0.0 PRESTRESS_PORT=8000 PRESTRESS_WORKERS=2
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s \
  CMD ["python", "-c", "import http.client as h, os; c = h.HTTPConnection('127.0.0.1', int(os.environ['PRESTRESS_PORT']), timeout=4); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
CMD ["prestress", "serve"]
