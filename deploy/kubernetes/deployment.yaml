apiVersion: apps/v1
kind: Deployment
metadata:
  name: tenon
  labels: { app.kubernetes.io/name: tenon }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: tenon }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: tenon }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      # Service links would set TENON_PORT to a URL, since the Service is called tenon.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # Longer than the drain, a request's time limit and the client timeout together.
      terminationGracePeriodSeconds: 80
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: tenon }
      containers:
        - name: tenon
          image: tenon
          ports:
            - { name: http, containerPort: 8080 }
          env:
            - { name: TENON_DRAIN_MS, value: "5000" }
            - { name: TENON_WARM_UP_MS, value: "10000" }
            - name: TENON_TOKENS
              valueFrom:
                secretKeyRef: { name: tenon, key: tokens, optional: true }
          resources:
            requests: { cpu: "1", memory: 1Gi }
            limits: { cpu: "2", memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          startupProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 1
            failureThreshold: 60
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
