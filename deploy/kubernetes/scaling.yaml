apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: tenon
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: tenon }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
  behavior:
    # A new replica spends its first seconds compiling, which must not call for yet another.
    scaleUp: { stabilizationWindowSeconds: 60 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tenon
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: tenon }
