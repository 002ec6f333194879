title: {en: I-beam in bending, ru: Двутавровая балка при изгибе}
topic: strength
given:
  scheme: {schemes: schemes.yaml}
  a: m
  F: kN
  m: kN*m
  q: kN/m
constants:
  sigma_allow: {value: 160 MPa, symbol: '[\sigma]'}
statement:
  en: |
    A steel beam is loaded as shown: {{ F.eq }}, {{ m.eq }}, {{ q.eq }}, {{ a.eq }}. Find the reactions,
    draw the diagrams of $Q$ and $M$, and choose an I-beam for {{ sigma_allow.eq }}.

    Reactions are positive upwards and a wall's couple anticlockwise; $Q$ is positive if it turns the
    cut-off part clockwise, and $M$ if it stretches the lower fibres.
  ru: |
    Стальная балка нагружена по схеме: {{ F.eq }}, {{ m.eq }}, {{ q.eq }}, {{ a.eq }}. Найдите реакции,
    постройте эпюры $Q$ и $M$ и подберите двутавр при {{ sigma_allow.eq }}.

    Реакции положительны вверх, момент заделки — против часовой стрелки; $Q$ положительна, если вращает
    отсечённую часть по часовой стрелке, $M$ — если растянуты нижние волокна.
figure: structures.layout
diagrams: structures.diagrams
results: [R_A, R_B, M_max, beam, sigma]
steps:
  - run: structures.internal_forces
  - section: {en: Section, ru: Подбор сечения}
  - name: W
    label: {en: Required section modulus, ru: Требуемый момент сопротивления}
    formula: M_max / sigma_allow
    unit: cm**3
    ask: true
  - {name: beam, label: {en: I-beam, ru: Двутавр}, select: gost_ibeams, where: beam.Wx >= W, ask: true}
  - {name: sigma, label: {en: Largest stress, ru: Наибольшее напряжение}, formula: M_max / beam.Wx, unit: MPa, ask: true}
examples:
  - variant: "37"
    expect: {R_A: 34.68, R_B: 88.92, z_AC: 1.927, M_AC: 33.42, M_C_left: 29.34, M_C_right: 53.34, M_B: -39.0, W: 333.4, beam: "27", sigma: 143.8}
    tolerance: 0.05%
