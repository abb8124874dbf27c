apiVersion: 1
providers:
  - name: cutstream
    type: file
    options:
      path: /etc/grafana/dashboards
