apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: cutstream-ingest
spec:
  scaleTargetRef:
    name: cutstream-ingest
  minReplicaCount: 2
  # KEDA also stops at the topic's number of partitions.
  maxReplicaCount: 16
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # Each change moves partitions, and each moved partition loads its checkpoint.
        scaleUp: { stabilizationWindowSeconds: 60 }
        scaleDown: { stabilizationWindowSeconds: 600 }
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: CUTSTREAM_BROKERS
        consumerGroupFromEnv: CUTSTREAM_NAME
        topicFromEnv: CUTSTREAM_TOPIC
        offsetResetPolicy: earliest
        # Records a replica. Offsets are committed after checkpoints, so a few seconds of input always count as lag.
        lagThreshold: '500000'
