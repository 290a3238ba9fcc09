missing.original.holder: {en: CNEE, es: CNEE}
missing.original.what:
  en: A legible copy of the official text, with its annexes.
  es: Una copia legible del texto oficial, con sus anexos.
missing.original.settles:
  en: Every figure that our copy lacks or shows damaged.
  es: Cada cifra que falta o está dañada en nuestra copia.

missing.technical_offers.holder: {en: CNEE, es: CNEE}
missing.technical_offers.what:
  en: The technical offers, with each one's type of contract, fuel, minimum and maximum MW by month, and hourly profile.
  es: Las ofertas técnicas, con el tipo de contrato, el combustible, la potencia mínima y máxima por mes y el perfil horario de cada una.
missing.technical_offers.settles:
  en: Whether each offer was admissible, and whether the award keeps within it.
  es: Si cada oferta era admisible y si la adjudicación respeta sus límites.

missing.bids.holder: {en: CNEE, es: CNEE}
missing.bids.what:
  en: The final economic offers of all bidders, winners and losers.
  es: Las ofertas económicas finales de todos los oferentes, adjudicados o no.
missing.bids.settles:
  en: Each price from its parts, and whether the award was the cheapest.
  es: Cada precio a partir de sus componentes, y si la adjudicación fue la más barata.

missing.virtual_offers.holder: {en: CNEE, es: CNEE}
missing.virtual_offers.what:
  en: The virtual offers' prices and limits, and the capacity and energy that they kept.
  es: Los precios y límites de los oferentes virtuales, y la potencia y la energía que conservaron.
missing.virtual_offers.settles:
  en: Whether the winners beat the price cap, and whether it was right to leave any capacity unawarded.
  es: Si los ganadores mejoraron el precio tope y si correspondía dejar potencia sin adjudicar.

missing.evaluation_inputs.holder: {en: CNEE, es: CNEE}
missing.evaluation_inputs.what:
  en: The terms of the evaluation, with its price formulas, fuel prices and forecasts, price index and limits.
  es: Las condiciones de la evaluación, con sus fórmulas de precio, precios y pronósticos de combustibles, índice de precios y límites.
missing.evaluation_inputs.settles:
  en: The prices at which the offers were compared.
  es: Los precios con los que se compararon las ofertas.

missing.demand.holder: {en: CNEE, es: CNEE}
missing.demand.what:
  en: The demand on tender in each hour of each month.
  es: La demanda licitada en cada hora de cada mes.
missing.demand.settles:
  en: Whether each hour's demand was covered, and at the least cost.
  es: Si se cubrió la demanda de cada hora, y al menor costo.

missing.award.holder: {en: CNEE, es: CNEE}
missing.award.what:
  en: The MW awarded to each offer in each month.
  es: La potencia adjudicada a cada oferta en cada mes.
missing.award.settles:
  en: Whether the award keeps every limit, and the means that sum it up.
  es: Si la adjudicación respeta todos los límites, y los promedios que la resumen.

missing.dispatch.holder: {en: Junta de Licitación, es: Junta de Licitación}
missing.dispatch.what:
  en: The energy assigned to each offer in each hour of each month.
  es: La energía asignada a cada oferta en cada hora de cada mes.
missing.dispatch.settles:
  en: The hourly constraints and the resulting monómicos.
  es: Las restricciones horarias y los monómicos resultantes.

missing.round_log.holder: {en: Junta de Licitación, es: Junta de Licitación}
missing.round_log.what:
  en: The record of every bid in every round of the auction.
  es: El registro de todas las pujas de cada ronda de la subasta.
missing.round_log.settles:
  en: Whether the auction followed its manual.
  es: Si la subasta siguió su manual.

missing.split.holder: {en: Junta de Licitación, es: Junta de Licitación}
missing.split.what:
  en: The workings of the split, with each contract's MW and hourly energy by distributor.
  es: Los cálculos de la distribución, con la potencia y la energía horaria de cada contrato por distribuidora.
missing.split.settles:
  en: Whether each distributor got its share, at monómicos as equal as possible.
  es: Si cada distribuidora recibió su parte, con monómicos tan parejos como era posible.

missing.invoices.holder: {en: CNEE, es: CNEE}
missing.invoices.what:
  en: The contracts' monthly invoices, with the indices and fuel prices behind them.
  es: Las facturas mensuales de los contratos, con los índices y precios de combustible que las respaldan.
missing.invoices.settles:
  en: Whether the prices charged follow the contract's formulas.
  es: Si los precios cobrados siguen las fórmulas del contrato.

missing.hourly_data.holder: {en: AMM, es: AMM}
missing.hourly_data.what:
  en: The settled month's hourly generation, contract energy, demand, spot prices and loss factors.
  es: Los datos horarios del mes liquidado, con la generación, la energía contratada, la demanda, los precios de oportunidad y los factores de pérdida.
missing.hourly_data.settles:
  en: Each contract's energies in that month.
  es: Las energías de cada contrato en ese mes.

missing.settlement_results.holder: {en: AMM, es: AMM}
missing.settlement_results.what:
  en: The charge as it was settled, by contract and by distributor.
  es: El cargo tal como se liquidó, por contrato y por distribuidora.
missing.settlement_results.settles:
  en: Whether the settlement followed its rules.
  es: Si la liquidación siguió sus reglas.

missing.settlement_rules.holder: {en: CNEE, es: CNEE}
missing.settlement_rules.what:
  en: The resolutions that set the charge's formulas.
  es: Las resoluciones que fijan las fórmulas del cargo.
missing.settlement_rules.settles:
  en: The formulas that we must assume.
  es: Las fórmulas que tenemos que suponer.

missing.contract_forms.holder: {en: AMM, es: AMM}
missing.contract_forms.what:
  en: The contract forms (planillas), with each contract's node and energy price.
  es: Las planillas de los contratos, con el nodo y el precio de energía de cada uno.
missing.contract_forms.settles:
  en: The energy price that is settled for each contract.
  es: El precio de energía que se liquida a cada contrato.

missing.contract_list.holder: {en: CNEE, es: CNEE}
missing.contract_list.what:
  en: The spreadsheet from which the list of contracts was printed.
  es: La hoja electrónica de la que se imprimió el listado de contratos.
missing.contract_list.settles:
  en: Whether our list is whole and rightly read.
  es: Si nuestro listado está completo y bien leído.

missing.against_itself:
  en: The case takes both sides from one printed figure, so this could not fail.
  es: El caso toma ambos lados de una misma cifra impresa, así que esto no podía fallar.
missing.our_reading:
  en: the value under our reading
  es: el valor según nuestra lectura
missing.waits_on:
  en: "It waits on {refs}"
  es: "Depende de {refs}"
missing.and_more:
  en: "{refs} and {count} more"
  es: "{refs} y {count} más"
missing.cells: {en: Waits on, es: Depende de}
