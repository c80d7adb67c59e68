# A cache of npm's registry that all replicas share. Nobody can publish to it or sign up.
storage: /verdaccio/storage
auth:
  htpasswd: { file: /verdaccio/storage/htpasswd, max_users: -1 }
uplinks:
  npmjs: { url: "https://registry.npmjs.org/", maxage: 5m }
packages:
  "**": { access: $all, proxy: npmjs }
web: { enable: false }
log: { type: stdout, level: warn }
