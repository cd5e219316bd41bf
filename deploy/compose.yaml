name: prestress

services:
  prestress:
    build: ..
    image: prestress
    deploy:
      replicas: 2
      resources:
        limits: {cpus: "2", memory: 512M}
    environment:
      PRESTRESS_API_KEYS: ${PRESTRESS_API_KEYS:-}
      PRESTRESS_CORS_ORIGINS: ${PRESTRESS_CORS_ORIGINS:-}
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s
    restart: unless-stopped

  nginx:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    depends_on:
      # nginx looks the replicas up every two seconds, so it needs no restart when one of them has had one.
      prestress: {condition: service_healthy}
    ports: ["${PUBLISH:-127.0.0.1:8080}:8080"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
