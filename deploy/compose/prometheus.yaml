global:
  scrape_interval: 15s
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: tenon
    static_configs:
      - targets: ["tenon:8080"]
