# Which profile versions ENTSO-E published together. `--only` takes the name of a release.
format: 1

releases:
  NC@2.4.2:
    description: The Network Code profiles, release 2.4.2.
    versions: [AE@2.4, AS@2.3, CO@2.3, DM@3.0, ER@2.4, GD@1.1, IAM@2.4, MA@2.3, OR@2.2, PS@2.4,
      PSP@2.3, RA@2.4, RAS@2.4, SAR@2.5, SHS@1.1, SIS@2.4, SM@2.3, SSI@2.4]

# The versions of cimbind 1.0.0. Programs rely on `read` choosing among these, so never add to them.
default_versions: [AE@2.0, AE@2.4, AS@2.3, CO@1.0, CO@2.3, DH@2.3, DM@2.4, DM@3.0, ER@2.4, GD@1.1,
  IAM@2.4, MA@2.3, OR@2.2, PS@2.4, PSP@2.3, RA@2.4, RAS@1.0, RAS@2.4, SAR@2.4, SAR@2.5, SHS@1.1,
  SIS@2.4, SM@2.3, SSI@2.4]
