# See docs/operating.md. Kafka, PostgreSQL, KEDA and the secret "sextant" are yours to provide.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - dispatcher.yaml
  - worker.yaml
  - synthesis.yaml
  - scaling.yaml
