apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: cutstream
resources:
  - namespace.yaml
  - base
components:
  - monitoring # Needs the Prometheus Operator.
  - autoscaling # Needs KEDA.
  - kafka-scram # Leave it out for a plaintext listener.
  - autoscaling-scram # Needs the two above.
images:
  - name: cutstream
    newName: registry.example.com/cutstream
    newTag: 0.1.0
configMapGenerator:
  # Any flag of `ingest` or `aggregate` can be set here.
  - name: cutstream
    behavior: merge
    literals:
      - CUTSTREAM_BROKERS=kafka-bootstrap.kafka.svc:9093
      - CUTSTREAM_TOPIC=edges
      - CUTSTREAM_NAME=cutstream
      - CUTSTREAM_EPSILON=0.2
      # Keeps memory fixed whatever addresses arrive. Remove it in topology mode.
      - CUTSTREAM_ROLL_UP=10000
      - CUTSTREAM_HISTORY=7d
