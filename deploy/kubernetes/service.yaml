apiVersion: v1
kind: Service
metadata:
  name: tenon
  labels: { app.kubernetes.io/name: tenon }
spec:
  selector: { app.kubernetes.io/name: tenon }
  ports:
    - { name: http, port: 80, targetPort: http }
