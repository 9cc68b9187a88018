apiVersion: apps/v1
kind: Deployment
metadata:
  name: sextant-dispatcher
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: dispatcher}
  template:
    metadata:
      labels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: dispatcher}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "7380", prometheus.io/path: /q/metrics}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: dispatcher
          image: sextant-dispatcher:0.1.0
          ports:
            - {name: http, containerPort: 7380}
          envFrom:
            - configMapRef: {name: sextant}
          env:
            - name: SEXTANT_DB_URL
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_DB_URL}
            - name: SEXTANT_TOKEN
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_TOKEN}
            - name: SEXTANT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_WORKER_TOKEN}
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
            requests: {cpu: 250m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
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
---
apiVersion: v1
kind: Service
metadata:
  name: sextant-dispatcher
spec:
  selector: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: dispatcher}
  ports:
    - {name: http, port: 7380, targetPort: http}
