# The cases of the rules in language.yaml, in the notation of notation.py.
required:
  passes: [Sapling age=1 Row=@r, Tree]
  fails: [Sapling age=1, Sapling Row=@r]
forbidden:
  passes: [Sapling, Tree price=0.2]
  fails: [Sapling price=0.2, Sapling Pump=@p, Sapling price=dear]
count:
  passes: [r=Row ; Tree Row=@r, r=Row ; Tree Row=@r Row=@r ; Sapling Row=@r]
  fails: [Row, r=Row ; Tree Row=@r ; Tree Row=@r ; x:Tree x:Tree.Row=@r]
count-far:
  passes: [Sapling Row=@a Row=@b ; a=Row Warden=@w ; b=Row Warden=@w]
  fails:
    - Sapling
    - Sapling Row=@a ; a=Row
    - Sapling Row=@a Row=@b Row=@elsewhere ; a=Row Warden=@v ; b=Row Warden=@w
  open: [Sapling Row=@elsewhere, Sapling Row=@a Row=@elsewhere ; a=Row Warden=@w]
count-union:
  passes: [Tree Warden=@w Row=@r ; r=Row Warden=@w]
  fails: [Tree Warden=@v Row=@r ; r=Row Warden=@w]
count-back:
  passes: [r=Row ; Tree Row=@r season=spring ; Tree Row=@r season=spring]
  fails: [r=Row ; Tree Row=@r season=spring ; Tree Row=@r season=summer]
length:
  passes: [Tree label=ab label=𝔸*4]
  fails: [Tree label=a, Tree label=ab label=abcde, Tree label=]
range-closed:
  passes: [Tree height=0.1 height=7, Tree height=tall]
  fails: [Tree height=0.09, Tree height=1 height=7.1, Tree height=NaN, Tree height=INF]
range-open:
  passes: [Tree age=1, Tree age=7]
  fails: [Tree age=0, Tree age=8]
range-decimal:
  passes: [Tree price=0.10, Tree price=0.3]
  fails: [Tree price=0.09, Tree price=0.300000000000000000001]
range-far:
  passes: [Tree Row=@r ; r=Row width=2]
  fails: [Tree Row=@r Row=@elsewhere ; r=Row width=1]
  open: [Tree Row=@elsewhere]
values-literal:
  passes: [Tree season=spring season=summer, Tree season=unheardOf]
  fails: [Tree season=spring season=autumn]
values-text:
  passes: [Sapling label=a.b label=no label='c"\']
  fails: [Sapling label=aXb, Sapling label=not]
values-float:
  passes: [Sapling height=1.0 height=25E-1]
  fails: [Sapling height=2, Sapling height=NaN]
values-integer:
  passes: [Sapling age=+007]
  fails: [Sapling age=2]
values-boolean:
  passes: [Sapling isPruned=0]
  fails: [Sapling isPruned=1]
values-iri:
  passes:
    - Sapling origin=<https://example.org/a>
    - Sapling origin=<#_7fd6685e-0bc9-5489-ac9e-2b045459bbe3>
  fails: [Sapling origin=<https://example.org/b>]
values-reference:
  passes: [Tree Soil=<https://example.org/loam>]
  fails: [Tree Soil=<https://example.org/sand>]
values-external:
  passes: [Tree Soil=@s ; s=x:Soil nc22:Soil.kind=<csa:SoilKind.loam>]
  fails: [Tree Soil=@s ; s=x:Soil nc:Soil.kind=<nc:SoilKind.sand>]
  open: [Tree Soil=@elsewhere]
has:
  passes: [r=Row ; Tree Row=@r isPruned=false ; Tree Row=@r isPruned=true]
  fails: [Row, r=Row ; Tree Row=@r isPruned=yes]
has-text:
  passes: [Sapling label=no label=yes]
  fails: [Sapling label=yes, Sapling label=<no>]
pattern-text:
  passes: [Tree label=aB]
  fails: [Tree label=aB label=Ba]
pattern-some:
  passes: [Tree label=aB label=Ba]
  fails: [Tree label=Ba, Tree label=-]
pattern-names:
  passes: [Tree label=ok, Tree label=a.b]
  fails: [Tree label=axb, Tree label=oks]
pattern-iri:
  passes: [Tree origin=@uuid, Tree origin=<https://example.org/a>]
  fails: [Tree origin=<http://example.org/a>]
pattern-reference:
  passes: [Tree Soil=@uuid]
  fails: [Tree Soil=<#_plain>]
refers:
  passes: [Sapling Pump=@p Pump=@elsewhere ; p=cim16:Breaker]
  fails: [Sapling, Sapling Pump=@p ; p=cim:ACLineSegment]
  open: [Sapling Pump=@elsewhere, Sapling Pump=@p ; p=cim:Equipment]
refers-only:
  passes:
    - Tree Pump=@p Pump=@q ; p=cim:Breaker ; q=cim17:SynchronousMachine
    - Tree Pump=@p ; p=cim:Equipment ; p=cim:Breaker
  fails:
    - Tree Pump=@p Pump=@elsewhere ; p=cim:Disconnector
    - Tree Pump=@p ; p=cim:Equipment ; p=cim:Disconnector
  open: [Tree Pump=@elsewhere, Tree Pump=@p ; p=cim17:Equipment]
refers-back:
  passes: [r=Row ; Sapling Row=@r]
  fails: [r=Row ; Sapling Row=@r ; x:Shrub x:Tree.Row=@r, r=Row ; Tree Row=@r]
includes:
  passes: [Tree Warden=@v Warden=@w Row=@r Soil=@s ; r=Row Warden=@v ; s=x:Soil nc:Soil.Warden=@w]
  fails: [Tree Warden=@v Row=@r Soil=@s ; r=Row Warden=@v ; s=x:Soil nc:Soil.Warden=@w]
  open: [Tree Soil=@elsewhere]
includes-literal:
  passes: [Tree season=spring Row=@r ; r=Row season=spring]
  fails: [Tree season=spring Row=@r ; r=Row season=summer]
less-than:
  passes: [Tree height=1 height=2.5 age=3, Tree height=9, Tree age=1, Tree height=tall height=9 age=1]
  fails: [Tree height=3 age=3, Tree height=1 height=4 age=3, Tree height=NaN age=3, Tree height=NaN]
at-most:
  passes: [Tree age=3 price=3.0, Tree age=2 price=3, Tree age=4 price=dear]
  fails: [Tree age=4 price=3.99]
equals:
  passes: [Almanac, Almanac dawn=1 dawn=2 dusk=2 dusk=01]
  fails: [Almanac dawn=1, Almanac dusk=1, Almanac dawn=1 dusk=1 dusk=2]
differs-from:
  passes: [Row, Row season=spring harvest=autumn]
  fails: [Row season=spring harvest=autumn harvest=spring]
arithmetic:
  passes:
    - Tree height=2 age=1 price=0.5 Row=@r ; r=Row width=2.26
    - Tree height=NaN height=INF height=tall age=1 price=0 Row=@r ; r=Row width=0
    - Tree height=0 price=0
  fails:
    - Tree height=2 age=1 price=0.5 Row=@r ; r=Row width=2.25
    - Tree height=5 height=0 age=1 price=0.5
  open: [Tree height=2 age=1 price=0.5 Row=@elsewhere]
nearly-equal:
  passes: [Row width=0.1, Row width=0.1000001]
  fails: [Row width=0.100001]
whole:
  passes: [Tree height=-2.0 height=1E3]
  fails: [Tree height=1 height=-0.5]
floor:
  passes: [Sapling age=-1 height=-0.5, Sapling age=-2 height=-2, Sapling age=2 height=2.9]
  fails: [Sapling age=0 height=-0.5, Sapling age=3 height=2.9]
exact-integers:
  passes: [Almanac dawn=100000000 dusk=100000000]
  fails: [Almanac dawn=100000000 dusk=100000001]
sum:
  passes: [Row width=-1, r=Row width=2 ; Tree Row=@r height=1 ; Tree Row=@r height=1 height=x]
  fails: [r=Row width=1.5 ; Tree Row=@r height=1 ; Tree Row=@r height=1]
extremes:
  passes: [Tree, Tree Row=@a ; a=Row width=9 Next=@b ; b=Row width=10]
  fails: [Tree Row=@a ; a=Row width=9 Next=@b ; b=Row width=8]
  open: [Tree Row=@a ; a=Row width=9 Next=@elsewhere]
count-value:
  passes: [Tree age=0, Tree age=1 Row=@a Row=@b ; a=Row Warden=@w ; b=Row Warden=@w]
  fails: [Tree age=1]
  open: [Tree age=1 Row=@elsewhere]
same-target:
  passes: [Tree Warden=@w Row=@r ; r=Row Warden=@w]
  fails: [Tree Warden=@v Row=@r Row=@elsewhere ; r=Row Warden=@w]
same-literal:
  passes: [Row season=spring Next=@r ; r=Row season=spring, Row season=never Next=@r ; r=Row season=spring]
  fails: [Row season=spring Next=@r ; r=Row season=summer]
same-boolean:
  passes: [Sapling isPruned=1 Row=@r ; Tree Row=@r isPruned=true]
  fails: [Sapling isPruned=false Row=@r ; Tree Row=@r isPruned=true]
one-of-path:
  passes: [Tree age=2 Row=@a Row=@b ; a=Row width=1 ; b=Row width=2.0]
  fails: [Tree age=2, Tree age=2 Row=@a ; a=Row width=1]
  open: [Tree age=2 Row=@a Row=@elsewhere ; a=Row width=1]
filter:
  passes:
    - r=Row ; Tree Row=@r season=spring season=summer isPruned=true ; Tree Row=@r season=spring
    - r=Row ; Tree Row=@r age=5 label='a b'
  fails:
    - r=Row ; Tree Row=@r season=spring isPruned=true ; Tree Row=@r season=summer isPruned=true
    - r=Row ; Tree Row=@r age=6 label='a b'
filter-bounds:
  passes:
    - r=Row ; Tree Row=@r price=2 ; Tree Row=@r price=8
    - r=Row ; Tree Row=@r price=3.9 ; Tree Row=@r price=6.1
  fails:
    - r=Row ; Tree Row=@r price=1.9
    - r=Row ; Tree Row=@r price=8.1
    - r=Row ; Tree Row=@r price=4
    - r=Row ; Tree Row=@r price=6
filter-far:
  passes: [Tree Row=@a ; a=Row width=2 Next=@a]
  fails: [Tree Row=@a ; a=Row width=2, Tree Row=@a ; a=Row width=1 Next=@a]
  open: [Tree Row=@elsewhere, Tree Row=@a ; a=Row width=2 Next=@elsewhere]
unique:
  passes: [r=Row ; Tree Row=@r height=1 height=x Soil=@s ; Tree Row=@r height=x Soil=@s age=1]
  fails:
    - r=Row ; Tree Row=@r height=1 ; Tree Row=@r height=1.0
    - r=Row ; Tree Row=@r label=a ; Tree Row=@r label=a
    - r=Row ; Tree Row=@r Soil=@s age=1 ; Tree Row=@r Soil=@s age=1
dataset:
  passes: [Tree age=89, Sapling age=90 ; Almanac]
  fails: [Sapling age=90, Almanac saying=a ; Almanac saying=a]
utc:
  passes: ["Almanac instant=2026-03-01T12:00:00Z stamp=2026-03-01T12:00:00-00:00", Almanac instant=x]
  fails: ["Almanac instant=2026-03-01T12:00:00", "Almanac stamp=2026-03-01T12:00:00+01:00"]
exact-class:
  passes: [Tree, Sapling isPruned=true]
  fails: [Tree isPruned=true]
exact-target:
  passes: [Tree Pump=@p ; p=cim:Switch, Tree Pump=@p ; p=cim17:Breaker]
  fails: [Tree Pump=@p ; p=cim:Disconnector]
  open: [Tree Pump=@p ; p=cim:Equipment, Tree Pump=@elsewhere]
imported:
  passes: [Row width=99.9]
  fails: [Row width=100]
exactly-one:
  passes: [Tree age=1 isPruned=false, Tree isPruned=true]
  fails: [Tree, Tree age=1 price=0.2, Tree age=1 price=0.2 isPruned=true]
at-least-one:
  passes: [Row width=2 Next=@elsewhere, Row Next=@r ; r=Row width=2]
  fails: [Row, Row Next=@r ; r=Row]
  open: [Row Next=@elsewhere]
at-most-one:
  passes: [Tree, Tree age=1, Tree price=0.2 origin=@o]
  fails: [Tree age=1 origin=@o]
all:
  passes: [Row width=2]
  fails: [Row, r=Row width=2 ; Row Next=@r]
not:
  passes: [Tree Row=@r ; r=Row season=spring]
  fails: [Tree Row=@r Row=@elsewhere ; r=Row season=autumn]
  open: [Tree Row=@elsewhere]
when-otherwise:
  passes: [Tree Row=@r Pump=@p age=1 ; p=cim:Breaker, Tree Pump=@elsewhere]
  fails: [Tree Row=@r Pump=@p ; p=cim:Breaker, Tree Pump=@elsewhere age=1]
  open: [Tree Row=@r Pump=@elsewhere, Tree Row=@r Pump=@elsewhere age=1]
having:
  passes: [Row x:Vendor.note=abc, x:Thing x:Vendor.note=abcd]
  fails: [Row x:Vendor.note=abcd, Thing x:Vendor.note=abcd]
anywhere:
  passes: [s=x:Soil nc:Soil.kind=<nc:SoilKind.loam> ; Tree Soil=@s]
  fails: [x:Soil nc22:Soil.kind=<nc:SoilKind.loam> ; Tree]
external-back:
  passes: [Sapling ; nc:Survey nc:Survey.Tree=@another]
  fails: [t=Sapling ; nc:Survey csa:Survey.Tree=@t]
  open: [Sapling]
checks:
  passes: [Row season=spring, Tree season=spring]
  fails: [Row, Tree]
eic:
  passes: [Row Warden=<#_10X1001A1001A094>, Tree Warden=@uuid Warden=<urn:eic:10X1001A1001A361>]
  fails: [Row Warden=<#_10X1001A1001A090>, Tree Warden=@uuid Warden=<urn:eic:10x1001a1001a361>]
eic-or-uri:
  passes: [Tree origin=<https://example.org/Area>, Tree origin=<urn:eic:10Y1001C--00059P>]
  fails:
    - Tree origin=<urn:area:north>
    - Tree origin=<https://example.org/10X1001A1001A094>
    - Tree origin=<https://example.org/10Y1001C--00059Q>
shapes-stay-valid "with" <odd> {names}:
  passes: [Row]
  fails: [Row Next=@r]
