apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: cutstream
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: cutstream }
  endpoints:
    - port: http
      interval: 15s
      relabelings:
        - action: replace
          sourceLabels: [__meta_kubernetes_service_label_app_kubernetes_io_instance]
          targetLabel: pipeline
