apiVersion: v1
kind: Namespace
metadata:
  name: cutstream
  labels:
    pod-security.kubernetes.io/enforce: restricted
