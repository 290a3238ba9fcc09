format: 1
id: energuate-1-2019
name: ENERGUATE 1-2019
summary:
  en: >-
    In April 2020 the distributors DEOCSA and DEORSA, together called Energuate, bought five years
    of supply in an auction of 28 rounds. They awarded all 30 MW of capacity without energy, but
    only 16.83 of the 32.6 MW wanted with energy. The resolution prints the four winning bids. It
    does not print the losing bids or the regulator's price cap, so nobody can confirm from it that
    the award was the cheapest.
  es: >-
    En abril de 2020 las distribuidoras DEOCSA y DEORSA, conocidas en conjunto como Energuate,
    compraron cinco años de suministro en una subasta de 28 rondas. Adjudicaron los 30 MW de
    potencia sin energía, pero solo 16.83 de los 32.6 MW que buscaban con energía. La resolución
    publica las cuatro ofertas ganadoras. No publica las perdedoras ni el precio tope del regulador,
    por lo que con ella no se puede confirmar que la adjudicación fuera la más barata.
document:
  id: cnee-114-2020
  reference: CNEE-114-2020
  date: 2020-04-23
buyers: [DEOCSA, DEORSA]
start: 2020-05
end: 2025-04
rules:
  capacity_step: year
  energy_balance: equal
  demand_tables: [demand_shape]
  demand_energy: tender_energy/{month}/energy
  indexed: [om, capacity]
numbers:
  decimal: "."
