format: 1
id: corto-plazo-1-2013
name: Corto Plazo 1-2013
summary:
  en: >-
    In March 2014 the three large distributors bought up to three years of supply from 23 of the 25
    plants on offer. In the first year they fell 113 MW short of the capacity with energy that they
    wanted. In the second they
    covered the capacity but not all the energy, for want of offers; the report does not say how
    much energy went unbought, then or in the other years.
    The resolution prints the MW awarded and the winners' energy prices. It prints no capacity
    price, so nobody can confirm from it that the award was the cheapest.
  es: >-
    En marzo de 2014 las tres grandes distribuidoras compraron hasta tres años de suministro a 23 de
    las 25 centrales ofertadas. Les faltaron 113 MW con energía en el primer año. En el segundo
    cubrieron la potencia, pero no toda la energía, por escasez de ofertas; el informe no dice
    cuánta energía quedó sin comprar, ni ese año ni los demás.
    La resolución publica la potencia adjudicada y los precios de energía de los
    ganadores. No publica ningún precio de potencia, por lo que con ella no se puede confirmar que
    la adjudicación fuera la más barata.
document:
  id: cnee-102-2014
  reference: CNEE-102-2014
  date: 2014-03-27
buyers: [DEOCSA, DEORSA, EEGSA]
start: 2014-05
end: 2017-04
rules:
  capacity_step: year
  energy_balance: equal
  surplus: resold
  indexed: [om, eg_energy]
  energy_within_mw: true
  oil_inland_cost: false
  coal_transport: bid
numbers:
  decimal: "."
