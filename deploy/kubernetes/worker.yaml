apiVersion: apps/v1
kind: Deployment
metadata:
  name: sextant-worker
spec:
  # scaling.yaml sets the replicas.
  selector:
    matchLabels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: worker}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "7380", prometheus.io/path: /q/metrics}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Longer than SEXTANT_WORKER_DRAIN.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: sextant-worker:0.1.0
          ports:
            - {name: http, containerPort: 7380}
          envFrom:
            - configMapRef: {name: sextant}
          env:
            - {name: SEXTANT_URL, value: "http://sextant-dispatcher:7380"}
            - name: SEXTANT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_WORKER_TOKEN}
            - name: SEXTANT_LLM_KEY
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_LLM_KEY, optional: true}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            timeoutSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 1536Mi}
            limits: {cpu: "2", memory: 1536Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: state, mountPath: /var/lib/sextant}
            - {name: temporary, mountPath: /tmp}
      volumes:
        - {name: state, emptyDir: {}}
        - {name: temporary, emptyDir: {}}
