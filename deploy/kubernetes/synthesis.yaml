apiVersion: apps/v1
kind: Deployment
metadata:
  name: sextant-synthesis
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: synthesis}
  template:
    metadata:
      labels: {app.kubernetes.io/name: sextant, app.kubernetes.io/component: synthesis}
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
        - name: synthesis
          image: sextant-synthesis:0.1.0
          ports:
            - {name: http, containerPort: 7380}
          envFrom:
            - configMapRef: {name: sextant}
          env:
            - name: SEXTANT_DB_URL
              valueFrom:
                secretKeyRef: {name: sextant, key: SEXTANT_DB_URL}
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
            requests: {cpu: 100m, memory: 768Mi}
            limits: {cpu: "2", memory: 768Mi}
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
