lockfileVersion: '6.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@acme/middle':
        specifier: ^1.0.0
        version: 1.0.0
      host:
        specifier: ^1.0.0
        version: 1.0.0
      leaf:
        specifier: ^2.0.0
        version: 2.0.0
      old-leaf:
        specifier: npm:leaf@1.0.0
        version: /leaf@1.0.0
      plugin:
        specifier: '1'
        version: 1.0.0(host@1.0.0)
      untyped:
        specifier: '*'
        version: 1.0.0
      unused:
        specifier: '*'
        version: 1.0.0
    devDependencies:
      '@types/untyped':
        specifier: '*'
        version: 1.0.0

  packages/app:
    dependencies:
      '@shop/ui':
        specifier: workspace:*
        version: link:../ui

  packages/ui:
    dependencies:
      leaf:
        specifier: ^1.0.0
        version: 1.1.0

packages:

  /@acme/middle@1.0.0:
    resolution: {integrity: sha512-mmx+WcdbuANprufUaNJvcdlqWR3Dc1hoyef21K4VDniorydk1OB3rSU1apWQt6tPhM4cedoilBi2itzxnpsepg==}
    dependencies:
      deep: 1.0.0
      leaf: 1.0.0
    dev: false

  /@types/untyped@1.0.0:
    resolution: {integrity: sha512-ro+Yho2LJyg85H21PDpxQVfPvdhmCNSgldcO0oQSDWRD1fBZBMq7KKayD4OQx9kFM276NK5+OeXhqxD2zqpEqQ==}
    dev: true

  /deep@1.0.0:
    resolution: {integrity: sha512-XqDdwXc5fjzOhmoBHl+z1Gecs+a50wVw6nCBDuF6TOSCLA7mqPIFQ2H/ASoaCLbcds6ZVHadeJ1dvxAV3wXpRA==}
    dev: false

  /host@1.0.0:
    resolution: {integrity: sha512-s59LkbDn4YOYPDLvnM12eNzF23hPi8Ua8CYiRvlkyz1hQ9SqidyibVZifNtfo7FQj3Zb90SBo7lBTj9VeQPfyw==}
    dev: false

  /leaf@1.0.0:
    resolution: {integrity: sha512-5xw2G99cU19IKAnTPKcCHDhsDTLuca921CooGJHpJA7CRlyPqAINOUQLAlqu3TGs3ecLVeR6NIetCM1hj4OkcQ==}
    dev: false

  /leaf@1.1.0:
    resolution: {integrity: sha512-esx3Nbkc2qBUgkc76u5V5kuR+7sncyuD158q7lNThup0HFQ0rZ1lUFeummnwgnNvvDK7OoUziV0HfXaJlBFsLw==}
    dev: false

  /leaf@2.0.0:
    resolution: {integrity: sha512-QRNSVOeGM6td11bDtkxmS9Ra3sSDuH9lMvsxqo48rXTv+KsmdcpNHjUi+lCgYCplqx3PUDD/fR8asgbhZXemWA==}
    dev: false

  /plugin@1.0.0(host@1.0.0):
    resolution: {integrity: sha512-rpdyBdpEcmmJ9djfyhOQTZstd0LcEZm5TPx0cy4rI+Gc/iZJJQhMV9HbCO76PEP+vDiMFuuPRAVUr2uCW5B2Ng==}
    peerDependencies:
      host: '*'
    dependencies:
      host: 1.0.0
    dev: false

  /untyped@1.0.0:
    resolution: {integrity: sha512-vbdFtNwIxgOEZ12txXOY6XmNfcMVWjRgJV45+bm88kcpk0M3V1005CRjlsTQgkSrzPwcfCcJ2yRxp3uEKLQktA==}
    dev: false

  /unused@1.0.0:
    resolution: {integrity: sha512-crthNjynkUT+4rE4+Dlb2xMQJtBCz0YFhQtS6DK1mM56J8vP4zv/af68ibw0rvtq0j7zRVCeseYFRyBfyOLuCA==}
    dev: false
