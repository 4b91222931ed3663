# Which profile versions ENTSO-E published together. `--only` takes the name of a release.
format: 1

releases:
  CGMES@2.4.15:
    description: The grid model, release 2.4.15.
    versions: [DL@2.4.15, DY@2.4.15, EQ@2.4.15, EQ_BD@2.4.15, FH@2.4.15, GL@2.4.15, SSH@2.4.15,
      SV@2.4.15, TP@2.4.15, TP_BD@2.4.15]
  CGMES@3.0:
    description: The grid model, release 3.0. Its Dynamics has the number 1.0.
    versions: [DL@3.0, DY@1.0, EQ@3.0, EQBD@3.0, FH@3.0, GL@3.0, OP@3.0, SC@3.0, SSH@3.0, SV@3.0,
      TP@3.0]
  NC@2.2:
    description: The Network Code profiles, release 2.2.
    versions: [AE@2.2, AS@2.2, CO@2.2, DH@2.2, ER@2.2, GD@1.0, IAM@2.2, MA@2.2, OR@2.1, PS@2.2,
      PSP@2.2, RA@2.2, RAS@2.2, SAR@2.2, SIS@2.2, SM@2.2, SSI@2.2]
  NC@2.3.2:
    description: The Network Code profiles, release 2.3.2.
    versions: [AE@2.3, AS@2.3, CO@2.3, DH@2.3, DM@3.0, ER@2.3, GD@1.1, IAM@2.3, MA@2.3, OR@2.2,
      PS@2.3, PSP@2.3, RA@2.3, RAS@2.3, SAR@2.4, SHS@1.0, SIS@2.3, SM@2.3, SSI@2.3]
  NC@2.4.2:
    description: The Network Code profiles, release 2.4.2.
    versions: [AE@2.4, AS@2.3, CO@2.3, DM@3.0, ER@2.4, GD@1.1, IAM@2.4, MA@2.3, OR@2.2, PS@2.4,
      PSP@2.3, RA@2.4, RAS@2.4, SAR@2.5, SHS@1.1, SIS@2.4, SM@2.3, SSI@2.4]

# The versions of cimbind 1.0.0. Programs rely on `read` choosing among these, so never add to them.
default_versions: [AE@2.0, AE@2.4, AS@2.3, CO@1.0, CO@2.3, DH@2.3, DM@2.4, DM@3.0, ER@2.4, GD@1.1,
  IAM@2.4, MA@2.3, OR@2.2, PS@2.4, PSP@2.3, RA@2.4, RAS@1.0, RAS@2.4, SAR@2.4, SAR@2.5, SHS@1.1,
  SIS@2.4, SM@2.3, SSI@2.4]
