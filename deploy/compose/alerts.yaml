groups:
  - name: tenon
    rules:
      - alert: TenonDown
        expr: absent(up{job="tenon"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica of Tenon answers.
      - alert: TenonRefusing
        # Probes and scrapes are left out, or they would hide a quiet service's refusals.
        expr: |
          sum(rate(tenon_refusals_total{reason!="rate"}[5m]))
          / sum(rate(tenon_requests_seconds_count{route=~"/v1/.*"}[5m])) > 0.01
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: More than 1% of requests are sent away for lack of room. Add replicas, or memory if that is the reason.
      - alert: TenonFaults
        # The second half sees a series' first fault, which no increase shows.
        expr: |
          increase(tenon_requests_seconds_count{outcome="fault"}[15m]) > 0
          or (tenon_requests_seconds_count{outcome="fault"} unless tenon_requests_seconds_count{outcome="fault"} offset 15m)
        labels: { severity: warning }
        annotations:
          summary: A fault in Tenon ended a request. The log has its stack and request id.
      - alert: TenonSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(tenon_requests_seconds_bucket{language!="none"}[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One answer in twenty takes more than a second.
      - alert: TenonHeapTight
        expr: sum by (instance) (rate(jvm_gc_pause_seconds_sum{job="tenon"}[5m])) > 0.2
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: A replica spends a fifth of its time collecting garbage. Give it more memory.
