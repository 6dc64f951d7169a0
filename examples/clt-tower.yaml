# yaml-language-server: $schema=../schema/model.schema.json
#
# A 51 m zip-line tower: a pentagonal tube of cross-laminated timber in three 16 m storeys, with a glazed top storey.
# After Brenn, Skagseth and Sunde, NTNU bachelor thesis 2021-25. docs/focus.md compares the results with theirs.
# Every joint is rigid and the walls have no doors, so a screwed tower would sway more.
#
#              V4
#        V5                   V: corners of the walls; wall1 runs from V1 to V2
#  wind      C5 C4
#  --->            C3  V3     C: columns round the stair
#            C1 C2
#        V1                   The number after a dash is the level, from 0 at the ground
#              V2
format: 1
title: CLT tower, 51 m
annex: NO
serviceClass: 2

materials:
  T22: { density: 454 kg/m3 }
  T15: { density: 454 kg/m3 }

layups:
  clt300:
    layers:
      - { t: 45 mm, material: T22 }
      - { t: 45 mm, material: T22 }
      - { t: 40 mm, material: T15, angle: 90 }
      - { t: 40 mm, material: T15 }
      - { t: 40 mm, material: T15, angle: 90 }
      - { t: 45 mm, material: T22 }
      - { t: 45 mm, material: T22 }
    edgeGlued: false
    design: { boardWidth: 120 mm, frk: 0.7 MPa, fvNetk: 4 MPa, fc90k: 3 MPa }

sections:
  column: { shape: rectangle, b: 240 mm, h: 240 mm, material: GL32h }
  stud: { shape: rectangle, b: 115 mm, h: 115 mm, material: GL30c }

nodes:
  V1-0: [-2.4087, -1.75, 0]
  V2-0: [0.92, -2.8316, 0]
  V3-0: [2.9773, 0, 0]
  V4-0: [0.92, 2.8316, 0]
  V5-0: [-2.4087, 1.75, 0]
  V1-1: [-2.4087, -1.75, 16]
  V2-1: [0.92, -2.8316, 16]
  V3-1: [2.9773, 0, 16]
  V4-1: [0.92, 2.8316, 16]
  V5-1: [-2.4087, 1.75, 16]
  V1-2: [-2.4087, -1.75, 32]
  V2-2: [0.92, -2.8316, 32]
  V3-2: [2.9773, 0, 32]
  V4-2: [0.92, 2.8316, 32]
  V5-2: [-2.4087, 1.75, 32]
  V1-3: [-2.4087, -1.75, 48]
  V2-3: [0.92, -2.8316, 48]
  V3-3: [2.9773, 0, 48]
  V4-3: [0.92, 2.8316, 48]
  V5-3: [-2.4087, 1.75, 48]
  C1-0: [-1.1059, -0.8035, 0]
  C2-0: [0.4224, -1.3001, 0]
  C3-0: [1.367, 0, 0]
  C4-0: [0.4224, 1.3001, 0]
  C5-0: [-1.1059, 0.8035, 0]
  C1-1: [-1.1059, -0.8035, 16]
  C2-1: [0.4224, -1.3001, 16]
  C3-1: [1.367, 0, 16]
  C4-1: [0.4224, 1.3001, 16]
  C5-1: [-1.1059, 0.8035, 16]
  C1-2: [-1.1059, -0.8035, 32]
  C2-2: [0.4224, -1.3001, 32]
  C3-2: [1.367, 0, 32]
  C4-2: [0.4224, 1.3001, 32]
  C5-2: [-1.1059, 0.8035, 32]
  C1-3: [-1.1059, -0.8035, 48]
  C2-3: [0.4224, -1.3001, 48]
  C3-3: [1.367, 0, 48]
  C4-3: [0.4224, 1.3001, 48]
  C5-3: [-1.1059, 0.8035, 48]
  C2-roof: [0.4224, -1.3001, 50.7]
  C3-roof: [1.367, 0, 50.7]
  C4-roof: [0.4224, 1.3001, 50.7]
  C5-roof: [-1.1059, 0.8035, 50.7]
  eave1: [-3.9086, -2.8398, 50.7]
  eave2: [1.493, -4.5948, 50.7]
  eave3: [4.8313, 0, 50.7]
  eave4: [1.493, 4.5948, 50.7]
  eave5: [-3.9086, 2.8398, 50.7]
  # The studs stand 875 mm apart on the walls.
  head1a: [-2.4087, -1.75, 50.7]
  foot1b: [-1.5765, -2.0204, 48]
  head1b: [-1.5765, -2.0204, 50.7]
  foot1c: [-0.7443, -2.2908, 48]
  head1c: [-0.7443, -2.2908, 50.7]
  foot1d: [0.0879, -2.5612, 48]
  head1d: [0.0879, -2.5612, 50.7]
  head2a: [0.92, -2.8316, 50.7]
  foot2b: [1.4344, -2.1237, 48]
  head2b: [1.4344, -2.1237, 50.7]
  foot2c: [1.9487, -1.4158, 48]
  head2c: [1.9487, -1.4158, 50.7]
  foot2d: [2.463, -0.7079, 48]
  head2d: [2.463, -0.7079, 50.7]
  head3a: [2.9773, 0, 50.7]
  foot3b: [2.463, 0.7079, 48]
  head3b: [2.463, 0.7079, 50.7]
  foot3c: [1.9487, 1.4158, 48]
  head3c: [1.9487, 1.4158, 50.7]
  foot3d: [1.4344, 2.1237, 48]
  head3d: [1.4344, 2.1237, 50.7]
  head4a: [0.92, 2.8316, 50.7]
  foot4b: [0.0879, 2.5612, 48]
  head4b: [0.0879, 2.5612, 50.7]
  foot4c: [-0.7443, 2.2908, 48]
  head4c: [-0.7443, 2.2908, 50.7]
  foot4d: [-1.5765, 2.0204, 48]
  head4d: [-1.5765, 2.0204, 50.7]
  head5a: [-2.4087, 1.75, 50.7]
  foot5b: [-2.4087, 0.875, 48]
  head5b: [-2.4087, 0.875, 50.7]
  foot5c: [-2.4087, 0, 48]
  head5c: [-2.4087, 0, 50.7]
  foot5d: [-2.4087, -0.875, 48]
  head5d: [-2.4087, -0.875, 50.7]

panels:
  wall1-1: { outline: [V1-0, V2-0, V2-1, V1-1], layup: clt300, grain: [0, 0, 1] }
  wall2-1: { outline: [V2-0, V3-0, V3-1, V2-1], layup: clt300, grain: [0, 0, 1] }
  wall3-1: { outline: [V3-0, V4-0, V4-1, V3-1], layup: clt300, grain: [0, 0, 1] }
  wall4-1: { outline: [V4-0, V5-0, V5-1, V4-1], layup: clt300, grain: [0, 0, 1] }
  wall5-1: { outline: [V5-0, V1-0, V1-1, V5-1], layup: clt300, grain: [0, 0, 1] }
  wall1-2: { outline: [V1-1, V2-1, V2-2, V1-2], layup: clt300, grain: [0, 0, 1] }
  wall2-2: { outline: [V2-1, V3-1, V3-2, V2-2], layup: clt300, grain: [0, 0, 1] }
  wall3-2: { outline: [V3-1, V4-1, V4-2, V3-2], layup: clt300, grain: [0, 0, 1] }
  wall4-2: { outline: [V4-1, V5-1, V5-2, V4-2], layup: clt300, grain: [0, 0, 1] }
  wall5-2: { outline: [V5-1, V1-1, V1-2, V5-2], layup: clt300, grain: [0, 0, 1] }
  wall1-3: { outline: [V1-2, V2-2, V2-3, V1-3], layup: clt300, grain: [0, 0, 1] }
  wall2-3: { outline: [V2-2, V3-2, V3-3, V2-3], layup: clt300, grain: [0, 0, 1] }
  wall3-3: { outline: [V3-2, V4-2, V4-3, V3-3], layup: clt300, grain: [0, 0, 1] }
  wall4-3: { outline: [V4-2, V5-2, V5-3, V4-3], layup: clt300, grain: [0, 0, 1] }
  wall5-3: { outline: [V5-2, V1-2, V1-3, V5-3], layup: clt300, grain: [0, 0, 1] }
  floor1:
    outline:
      - [-1.2991, 2.1105, 16]
      - V5-1
      - V1-1
      - [-0.1895, -2.4711, 16]
      - [-0.087, -1.1346, 16]
      - C2-1
      - C3-1
      - C4-1
      - [-0.5965, 0.969, 16]
    layup: clt300
    grain: [1, 0, 0]
    design: &hung { betweenWalls: false } # the floors hang on the walls
  floor2:
    outline:
      - [-1.2991, 2.1105, 32]
      - V5-2
      - V1-2
      - [-0.1895, -2.4711, 32]
      - [-0.087, -1.1346, 32]
      - C2-2
      - C3-2
      - C4-2
      - [-0.5965, 0.969, 32]
    layup: clt300
    grain: [1, 0, 0]
    design: *hung
  floor3:
    outline:
      - [-1.2991, 2.1105, 48]
      - V5-3
      - V1-3
      - [-0.1895, -2.4711, 48]
      - [-0.087, -1.1346, 48]
      - C2-3
      - C3-3
      - C4-3
      - [-0.5965, 0.969, 48]
    layup: clt300
    grain: [1, 0, 0]
    design: *hung
  inner1: { outline: [C2-3, C3-3, C3-roof, C2-roof], layup: clt300, grain: [0, 0, 1] }
  inner2: { outline: [C3-3, C4-3, C4-roof, C3-roof], layup: clt300, grain: [0, 0, 1] }
  inner3: { outline: [C4-3, C5-3, C5-roof, C4-roof], layup: clt300, grain: [0, 0, 1] }
  roof: { outline: [eave1, eave2, eave3, eave4, eave5], layup: clt300, grain: [1, 0, 0] }

members:
  column1: { from: C1-0, to: C1-3, section: column, roll: 36, bearingArea: true }
  column2: { from: C2-0, to: C2-3, section: column, roll: 18, bearingArea: true }
  column3: { from: C3-0, to: C3-3, section: column, roll: 0, bearingArea: true }
  column4: { from: C4-0, to: C4-3, section: column, roll: 72, bearingArea: true }
  column5: { from: C5-0, to: C5-3, section: column, roll: 54, bearingArea: true }
  stud1a: { from: V1-3, to: head1a, section: stud }
  stud1b: { from: foot1b, to: head1b, section: stud }
  stud1c: { from: foot1c, to: head1c, section: stud }
  stud1d: { from: foot1d, to: head1d, section: stud }
  stud2a: { from: V2-3, to: head2a, section: stud }
  stud2b: { from: foot2b, to: head2b, section: stud }
  stud2c: { from: foot2c, to: head2c, section: stud }
  stud2d: { from: foot2d, to: head2d, section: stud }
  stud3a: { from: V3-3, to: head3a, section: stud }
  stud3b: { from: foot3b, to: head3b, section: stud }
  stud3c: { from: foot3c, to: head3c, section: stud }
  stud3d: { from: foot3d, to: head3d, section: stud }
  stud4a: { from: V4-3, to: head4a, section: stud }
  stud4b: { from: foot4b, to: head4b, section: stud }
  stud4c: { from: foot4c, to: head4c, section: stud }
  stud4d: { from: foot4d, to: head4d, section: stud }
  stud5a: { from: V5-3, to: head5a, section: stud }
  stud5b: { from: foot5b, to: head5b, section: stud }
  stud5c: { from: foot5c, to: head5c, section: stud }
  stud5d: { from: foot5d, to: head5d, section: stud }

bearingAreas: # the roof rests on the whole head of each stud
  head1a: &head [115 mm, 115 mm]
  head1b: *head
  head1c: *head
  head1d: *head
  head2a: *head
  head2b: *head
  head2c: *head
  head2d: *head
  head3a: *head
  head3b: *head
  head3c: *head
  head3d: *head
  head4a: *head
  head4b: *head
  head4c: *head
  head4d: *head
  head5a: *head
  head5b: *head
  head5c: *head
  head5d: *head

supports: { C1-0: fixed, C2-0: fixed, C3-0: fixed, C4-0: fixed, C5-0: fixed }
lineSupports:
  - { name: base, along: [V1-0, V2-0, V3-0, V4-0, V5-0, V1-0], fix: fixed }
joints: # with no release they are rigid, and give their forces to the connections
  corner1-1: { panel: wall1-1, along: [V1-0, V1-1] }
  corner2-1: { panel: wall2-1, along: [V2-0, V2-1] }
  corner3-1: { panel: wall3-1, along: [V3-0, V3-1] }
  corner4-1: { panel: wall4-1, along: [V4-0, V4-1] }
  corner5-1: { panel: wall5-1, along: [V5-0, V5-1] }
  corner1-2: { panel: wall1-2, along: [V1-1, V1-2] }
  corner2-2: { panel: wall2-2, along: [V2-1, V2-2] }
  corner3-2: { panel: wall3-2, along: [V3-1, V3-2] }
  corner4-2: { panel: wall4-2, along: [V4-1, V4-2] }
  corner5-2: { panel: wall5-2, along: [V5-1, V5-2] }
  corner1-3: { panel: wall1-3, along: [V1-2, V1-3] }
  corner2-3: { panel: wall2-3, along: [V2-2, V2-3] }
  corner3-3: { panel: wall3-3, along: [V3-2, V3-3] }
  corner4-3: { panel: wall4-3, along: [V4-2, V4-3] }
  corner5-3: { panel: wall5-3, along: [V5-2, V5-3] }
  storey1-1: { panel: wall1-2, along: [V1-1, V2-1] }
  storey2-1: { panel: wall2-2, along: [V2-1, V3-1] }
  storey3-1: { panel: wall3-2, along: [V3-1, V4-1] }
  storey4-1: { panel: wall4-2, along: [V4-1, V5-1] }
  storey5-1: { panel: wall5-2, along: [V5-1, V1-1] }
  storey1-2: { panel: wall1-3, along: [V1-2, V2-2] }
  storey2-2: { panel: wall2-3, along: [V2-2, V3-2] }
  storey3-2: { panel: wall3-3, along: [V3-2, V4-2] }
  storey4-2: { panel: wall4-3, along: [V4-2, V5-2] }
  storey5-2: { panel: wall5-3, along: [V5-2, V1-2] }
  ledge1: { panel: floor1, along: [[-1.2991, 2.1105, 16], V5-1, V1-1, [-0.1895, -2.4711, 16]] }
  ledge2: { panel: floor2, along: [[-1.2991, 2.1105, 32], V5-2, V1-2, [-0.1895, -2.4711, 32]] }
  ledge3: { panel: floor3, along: [[-1.2991, 2.1105, 48], V5-3, V1-3, [-0.1895, -2.4711, 48]] }
  crown1: { panel: inner1, along: [C2-roof, C3-roof] }
  crown2: { panel: inner2, along: [C3-roof, C4-roof] }
  crown3: { panel: inner3, along: [C4-roof, C5-roof] }
# The products and their values are those of the thesis. Its hold-downs (WHTPLATE540, 48.2 kN) would take over 12 to the
# metre at the base, for which there is no room, so the storeys' ties stand there too, on steel that is cast in.
# That steel, the joints of the studs and those of the columns with the floors are listed as not designed.
connections:
  corners:
    type: screws
    joint:
      [
        corner1-1,
        corner2-1,
        corner3-1,
        corner4-1,
        corner5-1,
        corner1-2,
        corner2-2,
        corner3-2,
        corner4-2,
        corner5-2,
        corner1-3,
        corner2-3,
        corner3-3,
        corner4-3,
        corner5-3,
      ]
    crossed: true
    perMetre: 5
    leverArm: 130 mm # from mid-depth to the contact near a face
    fastener: &long # WR-T 13 × 600
      { type: screw, d: 13 mm, d1: 8.5 mm, predrilled: true, Myk: 80 Nm, faxk: 12.8 MPa, ftensk: 55 kN, fyk: 800 MPa }
    headSide: { length: 296 mm, grainAngle: 45 }
    tipSide: { length: 304 mm, thread: 291 mm, grainAngle: 30 }
  storeyTies:
    type: connector
    joint:
      &storeys [
        storey1-1,
        storey2-1,
        storey3-1,
        storey4-1,
        storey5-1,
        storey1-2,
        storey2-2,
        storey3-2,
        storey4-2,
        storey5-2,
      ]
    product: WHTPT820
    perMetre: 3
    tension: { timber: 176.1 kN, steel: 206.6 kN }
    leverArm: 130 mm
  storeyScrews:
    type: screws
    joint: *storeys
    carries: [shear, transverse]
    perMetre: 4
    crossed: true
    fastener: *long
    headSide: { length: 296 mm, grainAngle: 45 }
    tipSide: { length: 304 mm, thread: 291 mm, grainAngle: 45 }
  floorAngles:
    type: bracket
    joint: [ledge1, ledge2, ledge3]
    face: bottom
    perMetre: 1.5
    fastener:
      { type: screw, d: 8 mm, d1: 5.4 mm, length: 120 mm, thread: 87 mm, Myk: 20.1 Nm, faxk: 11.7 MPa, ftensk: 20.1 kN }
    t: 15 mm
    thick: true
    width: 260 mm
    leg: 180 mm
    rows: [5, 4, 5]
    e1: 55 mm
    p1: 45 mm
    p2: 45 mm
  roofScrews:
    type: screws
    joint: [crown1, crown2, crown3]
    crossed: true
    perMetre: 2
    leverArm: 130 mm
    fastener: *long
    headSide: { length: 424 mm, grainAngle: 45 }
    tipSide: { length: 176 mm, thread: 163 mm, grainAngle: 45 }
  baseTies:
    type: connector
    lineSupport: base
    product: WHTPT820
    perMetre: 6
    tension: { timber: 176.1 kN, steel: 206.6 kN }
    leverArm: 130 mm
  basePlates:
    type: connector
    lineSupport: base
    product: TCP300
    perMetre: 2
    shear: { timber: 49.6 kN, steel: 64 kN, design: 34.4 kN }
  columnShoes:
    type: connector
    support: [C1-0, C2-0, C3-0, C4-0, C5-0]
    product: XS10160
    count: 1
    compression: { timber: 197 kN }
    tension: { steel: 59 kN }
mesh: { size: 0.5 m }
design:
  driftLimit: { top: 500 }
  bucklingLengthY: system # columns and studs buckle between the floors
  bucklingLengthZ: system

loadCases:
  G:
    action: permanent
    selfWeight: true
    loads:
      - { along: &balcony [V1-3, V2-3, V3-3, V4-3, V5-3, V1-3], q: -5.15 kN/m } # the steel balcony hangs on the walls
  Q:
    action: imposed
    category: A
    loads:
      - { panel: [floor1, floor2, floor3], pressure: -2 kN/m2 }
      - { along: *balcony, q: -4.92 kN/m }
  S:
    action: snow
    loads:
      - { panel: roof, pressure: -4.2 kN/m2 }
  W: # towards +x: pressure on three walls, suction on two, and the roof by zones
    action: wind
    duration: short
    loads:
      - { panel: [wall1-1, wall4-1, wall5-1], pressure: -0.7 kN/m2, axes: local }
      - { panel: [wall2-1, wall3-1], pressure: 0.25 kN/m2, axes: local }
      - { panel: [wall1-2, wall4-2, wall5-2], pressure: -1.11 kN/m2, axes: local }
      - { panel: [wall2-2, wall3-2], pressure: 0.41 kN/m2, axes: local }
      - { panel: [wall1-3, wall4-3, wall5-3], pressure: -1.15 kN/m2, axes: local }
      - { panel: [wall2-3, wall3-3], pressure: 0.42 kN/m2, axes: local }
      - panel: roof
        pressure: 1.93 kN/m2
        area: [[-3.9086, -2.8398, 50.7], [-2.9886, -3.1387, 50.7], [-2.9886, 3.1387, 50.7], [-3.9086, 2.8398, 50.7]]
      - panel: roof
        pressure: 0.42 kN/m2
        area: [[-2.9886, -3.1387, 50.7], [0.5914, -4.3019, 50.7], [0.5914, 4.3019, 50.7], [-2.9886, 3.1387, 50.7]]
      - panel: roof
        pressure: -0.52 kN/m2
        area:
          [
            [0.5914, -4.3019, 50.7],
            [1.493, -4.5948, 50.7],
            [4.8313, 0, 50.7],
            [1.493, 4.5948, 50.7],
            [0.5914, 4.3019, 50.7],
          ]
      - panel: roof
        pressure: 0.835 kN/m2
        area: [[-3.9086, -2.8398, 50.7], [-2.4087, -3.3271, 50.7], [-2.4087, 3.3271, 50.7], [-3.9086, 2.8398, 50.7]]
