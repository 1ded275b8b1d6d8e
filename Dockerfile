FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
        fontconfig fonts-liberation fonts-morisawa-bizud-gothic \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 pierwise \
    && install -d -o pierwise -g pierwise -m 700 /data

COPY requirements/main.txt requirements/docker.txt /source/requirements/
RUN pip install --no-cache-dir --no-deps --require-hashes \
    -r /source/requirements/main.txt -r /source/requirements/docker.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps --no-build-isolation /source

USER pierwise
WORKDIR /data
ENV PIERWISE_HOME=/data NUMBA_CACHE_DIR=/data/compiled
EXPOSE 8000
ENTRYPOINT ["pierwise"]
CMD ["serve", "--host", "0.0.0.0"]
