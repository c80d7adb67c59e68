# kubectl apply -k deploy/kubernetes, once newName says where you pushed the image.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, service.yaml, scaling.yaml]
images:
  - name: tenon
    newName: registry.example.com/tenon
    newTag: 0.1.0
