apiVersion: apps/v1
kind: Deployment
metadata:
  name: cutstream-ingest
spec:
  # No replica count, so that applying this again does not undo the autoscaler's.
  selector:
    matchLabels: { app.kubernetes.io/component: ingest }
  template:
    metadata:
      labels: { app.kubernetes.io/component: ingest }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/component: ingest }
      containers:
        - name: cutstream
          args: [ingest]
          env:
            # Otherwise it would start a worker for each core of the node.
            - name: CUTSTREAM_WORKERS
              valueFrom:
                resourceFieldRef: { resource: requests.cpu }
          resources:
            requests: { cpu: '2', memory: 2Gi }
            limits: { memory: 2Gi }
---
# Only for scraping.
apiVersion: v1
kind: Service
metadata:
  name: cutstream-ingest
spec:
  clusterIP: None
  selector: { app.kubernetes.io/component: ingest }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: cutstream-ingest
spec:
  maxUnavailable: 1
  # A broker's outage makes every pod unready, and must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/component: ingest }
