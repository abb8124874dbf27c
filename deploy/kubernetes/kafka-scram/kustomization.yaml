apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
configMapGenerator:
  - name: cutstream
    behavior: merge
    literals:
      - CUTSTREAM_KAFKA_SASL=scram-sha-512
      - CUTSTREAM_KAFKA_CA_FILE=/var/run/cutstream/kafka/ca.crt
      - CUTSTREAM_KAFKA_PASSWORD_FILE=/var/run/cutstream/kafka/password
patches:
  - path: pod.yaml
    target: { kind: Deployment }
