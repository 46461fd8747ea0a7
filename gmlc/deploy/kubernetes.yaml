# Two replicas of the GMLC on one PostgreSQL database, in the namespace `core`. Change the image, the names and the networks,
# and create two secrets:
#
#     kubectl -n core create secret generic gmlc-keys --from-file=gmlc.pem,gmlc.key,ca.pem,nrf.pem
#     kubectl -n core create secret generic gmlc-database --from-file=password
#
# gmlc.pem must have the Service's name. It should name no NF instance, so that each replica registers as one of its own.
# After a change of a secret or of the configuration, run `kubectl -n core rollout restart deployment/gmlc`. An audit log, and
# a cell table of more than 1 MiB, need a volume of their own.
apiVersion: v1
kind: ConfigMap
metadata:
  name: gmlc
  namespace: core
data:
  gmlc.toml: |
    format = 1

    [server]
    listen = "0.0.0.0:8080"
    admin = "0.0.0.0:9090"
    # The Service leads to any replica, so it suits the callbacks too.
    advertise = "https://gmlc.core.svc.cluster.local:8080"
    nf_set = "set1.gmlcset.5gc.mnc001.mcc001"
    store = "postgres://ngmlc@postgres.core.svc.cluster.local/ngmlc?sslmode=verify-full&sslrootcert=/etc/ngmlc/ca.pem"
    notify_networks = ["10.244.0.0/16", "10.96.0.0/12"]
    # Whoever is in this network and has a certificate from our authority can send callbacks.
    core_networks = ["10.244.0.0/16"]

    [tls]
    certificate = "gmlc.pem"
    key = "gmlc.key"
    authorities = ["ca.pem"]
    require_client_certificate = true

    # Each holder of a token is a value-added client. A [[caller]] gives one more rights, or fewer.
    [tokens]
    keys = ["nrf.pem"]

    [core]
    nrf = ["https://nrf.core.svc.cluster.local:8080"]
    plmns = ["001-01"]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gmlc
  namespace: core
spec:
  replicas: 2
  selector:
    matchLabels: { app: gmlc }
  template:
    metadata:
      labels: { app: gmlc }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "9090" }
    spec:
      automountServiceAccountToken: false
      # The pause before the stop takes 5 s, and the GMLC's own shutdown at most 30 s.
      terminationGracePeriodSeconds: 40
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: gmlc }
      securityContext:
        runAsNonRoot: true
        fsGroup: 65532
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: gmlc
          image: registry.example/ngmlc:0.1.0
          env:
            - name: PGPASSWORD
              valueFrom:
                secretKeyRef: { name: gmlc-database, key: password }
          ports:
            - { name: sbi, containerPort: 8080 }
            - { name: admin, containerPort: 9090 }
          # The probes' port opens once the store has been reached and migrated.
          startupProbe:
            httpGet: { path: /livez, port: admin }
            periodSeconds: 2
            failureThreshold: 45
          livenessProbe:
            httpGet: { path: /livez, port: admin }
          readinessProbe:
            httpGet: { path: /readyz, port: admin }
            periodSeconds: 2
          # This gives the Service time to stop sending new connections here.
          lifecycle:
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: files, mountPath: /etc/ngmlc, readOnly: true }
      volumes:
        - name: files
          projected:
            defaultMode: 0440
            sources:
              - configMap: { name: gmlc }
              - secret: { name: gmlc-keys }
---
apiVersion: v1
kind: Service
metadata:
  name: gmlc
  namespace: core
spec:
  selector: { app: gmlc }
  ports:
    - { name: sbi, port: 8080, targetPort: sbi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gmlc
  namespace: core
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: gmlc }
