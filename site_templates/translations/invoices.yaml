family.invoices:
  en: Invoiced prices
  es: Precios facturados
invoices.title:
  en: "{offer}: the price invoiced for {energy} in {when:month} follows the contract"
  es: "{offer}: el precio facturado por {energy} en {when:month} sigue el contrato"
invoices.energy.renewable:
  en: renewable energy
  es: energía renovable
invoices.energy.fuel:
  en: energy from fuel
  es: energía no renovable
invoices.energy.plant:
  en: "energy from its plant “{plant}”"
  es: "energía de su central «{plant}»"
invoices.not_covered:
  en: The case's index, fuel quotations or shipments do not reach this month.
  es: El índice, las cotizaciones o los embarques del caso no alcanzan este mes.
invoices.untested:
  en: The prices invoiced follow the contract's formulas
  es: Los precios facturados siguen las fórmulas del contrato
invoices.untested.detail:
  en: The text gives the formulas, but no contract's bid, fuel costs or invoices.
  es: El texto da las fórmulas, pero no la oferta, los costos de combustible ni las facturas de ningún contrato.
invoices.part:
  en: Prices in force
  es: Precios vigentes
invoices.intro:
  en: >-
    A contract's energy price changes while it runs. The fuel follows the month's quotation or
    shipment, and operation and maintenance (O&M) follows a United States price index, which moves
    each May within a cap.
  es: >-
    El precio de la energía de un contrato cambia durante su vigencia. El combustible sigue la
    cotización o el embarque del mes, y la operación y el mantenimiento (O&M) siguen un índice de
    precios de Estados Unidos, que se ajusta cada mayo dentro de un tope.
invoices.winners:
  en:
    one: One contract is priced here, in the months that the case's tables cover.
    other: "{count} contracts are priced here, in the months that the case's tables cover."
  es:
    one: Aquí se calcula el precio de un contrato, en los meses que cubren las tablas del caso.
    other: "Aquí se calcula el precio de {count} contratos, en los meses que cubren las tablas del caso."
invoices.as_if:
  en:
    one: One offer is priced here as if it had won, in the months that the case's tables cover.
    other: "{count} offers are priced here as if each had won, in the months that the case's tables cover."
  es:
    one: Aquí se calcula el precio de una oferta como si hubiera ganado, en los meses que cubren las tablas del caso.
    other: "Aquí se calcula el precio de {count} ofertas como si cada una hubiera ganado, en los meses que cubren las tablas del caso."
invoices.chart:
  en: Energy price by month, for one contract of each fuel
  es: Precio de la energía por mes, para un contrato de cada combustible
invoices.month:
  en: Month of supply
  es: Mes de suministro
invoices.offer:
  en: Offer
  es: Oferta
invoices.energy:
  en: Energy
  es: Energía
invoices.means:
  en: Mean energy price in each seasonal year (US$/MWh)
  es: Precio medio de la energía en cada año estacional (US$/MWh)
invoices.means.source:
  en: Simple means of the monthly prices, before VAT. A seasonal year runs from May to April.
  es: Promedios simples de los precios mensuales, sin IVA. El año estacional va de mayo a abril.
invoices.index:
  en: "The index of a contract that starts in {year}"
  es: "El índice de un contrato que inicia en {year}"
invoices.index.source:
  en: >-
    Each May, the last calendar year's mean index is divided by the one before; the first time, by
    April of the first year. The ratio is held within the cap, and the factors are multiplied.
  es: >-
    Cada mayo, el índice promedio del último año calendario se divide entre el del año anterior; la
    primera vez, entre el de abril del primer año. El cociente se limita al tope y los factores se
    multiplican.
invoices.index.from:
  en: From
  es: Desde
invoices.index.latest:
  en: Latest index
  es: Último índice
invoices.index.base:
  en: Base
  es: Base
invoices.index.ratio:
  en: Ratio
  es: Cociente
invoices.index.factor:
  en: Within the cap
  es: Dentro del tope
invoices.index.accumulated:
  en: Accumulated (Findex)
  es: Acumulado (Findex)
invoices.working:
  en: The working of each formula
  es: El cálculo de cada fórmula
invoices.example:
  en: "{formula}: {offer}, in {when:month}."
  es: "{formula}: {offer}, en {when:month}."
invoices.formula.renewable:
  en: Renewable energy
  es: Energía renovable
invoices.formula.oil:
  en: Bunker or diesel
  es: Búnker o diésel
invoices.formula.coal:
  en: Coal
  es: Carbón
invoices.formula.petcoke:
  en: Coal blended with petcoke
  es: Mezcla de carbón y coque de petróleo
invoices.formula.gas_brent:
  en: Gas on Brent
  es: Gas natural según Brent
invoices.formula.gas_henry_hub:
  en: Gas on Henry Hub, with the mean of the three months before
  es: Gas natural según Henry Hub, con el promedio de los tres meses anteriores
invoices.formula.gas_shipment:
  en: Gas bought by the shipment
  es: Gas natural comprado por embarque
report.table.ppi: {en: Producer price index, es: Índice de precios al productor}
report.table.fuel_quotes: {en: Fuel quotations, es: Cotizaciones de combustibles}
report.table.shipments: {en: Fuel shipments, es: Embarques de combustible}
report.table.invoices: {en: Prices invoiced, es: Precios facturados}
