# Every service gets these. docs/settings.md lists the others.
apiVersion: v1
kind: ConfigMap
metadata:
  name: sextant
data:
  SEXTANT_KAFKA: kafka:9092
