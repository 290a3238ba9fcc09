format: 1
id: peg-4-2022
name: PEG-4-2022
summary:
  en: >-
    Guatemala's three large distributors sought up to 235 MW, with its energy, for fifteen years
    from May 2026. This text is the second addendum to the tender's rules, with the manual for its
    auction. It holds no bids and no award, so we test its demand table, dates, constants and
    formulas.
  es: >-
    Las tres grandes distribuidoras de Guatemala buscaron contratar hasta 235 MW, con su energía,
    por quince años a partir de mayo de 2026. Este texto es la segunda adenda a las bases, con el
    manual de la subasta. No contiene ofertas ni adjudicación, así que verificamos su tabla de
    demanda, sus fechas, sus constantes y sus fórmulas.
document:
  id: cnee-146-2023
  reference: CNEE-146-2023
  date: 2023-06-22
buyers: [EEGSA, DEOCSA, DEORSA]
start: 2026-05
# The text prints April 2040 beside "180 months" and "15 years", which end in April 2041.
end: 2041-04
rules:
  capacity_step: contract
  energy_balance: equal
  energy_within_mw: true
  demand_tables: [demand_shares]
  demand_energy: demand_energy/energy/{month}
  index_from: offer
