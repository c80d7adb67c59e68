# docker compose -f deploy/compose/compose.yaml up
# Tenon is then on port 8080, Prometheus on 9090 and Grafana on 3000, all on loopback. Packages come through Verdaccio.
services:
  tenon:
    build: ../..
    ports: ["127.0.0.1:8080:8080"]
    read_only: true
    cap_drop: [ALL]
    mem_limit: 1g
    cpus: 2
    stop_grace_period: 25s
    environment:
      TENON_NPM_REGISTRY: http://verdaccio:4873
    depends_on: [verdaccio]
  verdaccio:
    image: verdaccio/verdaccio:6.8.0
    volumes:
      - ./verdaccio.yaml:/verdaccio/conf/config.yaml:ro
      - packages:/verdaccio/storage
  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ./alerts.yaml:/etc/prometheus/alerts.yaml:ro
  grafana:
    image: grafana/grafana:12.1.0
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /var/lib/tenon/dashboard.json
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/prometheus.yaml:ro
      - ./grafana/dashboard.json:/var/lib/tenon/dashboard.json:ro
volumes:
  packages:
