apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: cutstream
          env:
            - name: CUTSTREAM_KAFKA_USERNAME
              valueFrom:
                secretKeyRef: { name: cutstream-kafka, key: username }
          volumeMounts:
            - { name: kafka, mountPath: /var/run/cutstream/kafka, readOnly: true }
      volumes:
        - name: kafka
          secret: { secretName: cutstream-kafka, defaultMode: 288 } # Mode 0440.
