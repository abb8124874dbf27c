apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest.yaml
  - aggregator.yaml
patches:
  - path: pod.yaml
    target: { kind: Deployment }
labels:
  # The instance becomes the `pipeline` label of the metrics, so give each pipeline its own.
  - pairs: { app.kubernetes.io/name: cutstream, app.kubernetes.io/instance: cutstream }
    includeSelectors: true
configMapGenerator:
  - name: cutstream
    literals:
      - CUTSTREAM_TOKEN_FILE=/var/run/cutstream/api/token
