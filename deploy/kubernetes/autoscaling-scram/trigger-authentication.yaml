apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: cutstream-kafka
spec:
  secretTargetRef:
    - { parameter: username, name: cutstream-kafka, key: username }
    - { parameter: password, name: cutstream-kafka, key: password }
    - { parameter: ca, name: cutstream-kafka, key: ca.crt }
