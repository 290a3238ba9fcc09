format: 1
id: peg-4-example
name: PEG-4-2022 · demo
synthetic: true
summary:
  en: 'A synthetic tender that shows what Cotejo does with complete data. Its rules, fuel prices and demand
    are those of PEG-4-2022. Its companies, offers, bids, quotas, virtual offer, auction and contracts
    are invented, and say nothing about any real company (offers: 20; years: 15; seed: 1).'
  es: 'Una licitación sintética que muestra lo que Cotejo hace con datos completos. Sus reglas, precios
    de combustible y demanda son los de PEG-4-2022. Sus empresas, ofertas, precios, cuotas, oferente virtual,
    subasta y contratos son inventados y no dicen nada de ninguna empresa real (ofertas: 20; años: 15;
    semilla: 1).'
start: 2026-05
end: 2041-04
rules:
  energy_balance: equal
  energy_within_mw: true
  demand_tables:
  - demand_shares
  demand_energy: demand_energy/energy/{month}
  index_from: offer
