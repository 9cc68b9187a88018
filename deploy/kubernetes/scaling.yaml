# With no topic named, KEDA adds up the lag on all the topics that the group takes.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: sextant-worker
spec:
  scaleTargetRef:
    name: sextant-worker
  minReplicaCount: 1
  # A task topic has 8 partitions, so a ninth worker would get none.
  maxReplicaCount: 8
  triggers:
    - type: kafka
      metadata:
        # KEDA connects from its own namespace.
        bootstrapServers: kafka.sextant.svc:9092
        consumerGroup: sextant-workers
        # What one worker has in hand at once.
        lagThreshold: "16"
        offsetResetPolicy: earliest
