apiVersion: apps/v1
kind: Deployment
metadata:
  name: cutstream-aggregator
spec:
  # It stores nothing, and a rollout keeps the old pod serving until the new one has caught up.
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/component: aggregator }
  template:
    metadata:
      labels: { app.kubernetes.io/component: aggregator }
    spec:
      containers:
        - name: cutstream
          args: [aggregate]
          resources:
            requests: { cpu: '2', memory: 4Gi }
            limits: { memory: 4Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: cutstream-aggregator
spec:
  selector: { app.kubernetes.io/component: aggregator }
  ports:
    - { name: http, port: 8080, targetPort: http }
