versions: [FH@3.0]
rules:
  C:600:ALL:Model.created:HGEN4:
    passes: ["header created=2026-03-01T12:00:00Z", "header created=2026-03-01T12:00:00+00:00"]
    fails: ["header created=2026-03-01T12:00:00", "header created=2026-03-01T12:00:00+01:00"]
  C:600:ALL:Model.modelingAuthoritySet:marp10-12:
    passes: ["header modelingAuthoritySet=https://example.org/grid"]
    fails: [header modelingAuthoritySet=]
  C:600:ALL:Model.profile:allowedValues:
    passes:
      - header profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.0
    fails:
      - header profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.1
  C:600:ALL:Model.scenarioTime:HGEN4:
    passes: ["header scenarioTime=2026-03-01T12:00:00Z"]
    fails: ["header scenarioTime=2026-03-01T12:00:00-05:00"]
  C:600:ALL:NA:PROF10:
    passes:
      - header profile=http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0 DependentOn=@t ;
        t=md:FullModel md:Model.profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.0 ; other=FH@3.0
    fails:
      - header profile=http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0
      - header profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.0 DependentOn=@t ;
        t=md:FullModel md:Model.profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.0 ; other=FH@3.0
    open:
      - header profile=http://iec.ch/TC57/ns/CIM/Topology-EU/3.0 DependentOn=@elsewhere
