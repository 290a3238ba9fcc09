# Words that every part of the report shares.
report.any: {en: any value, es: cualquier valor}
report.span: {en: "{low} to {high}", es: "{low} a {high}"}
report.month: {en: "{when:mon}", es: "{when:mon}"}

unit.month: {en: month, es: mes}
unit.months: {en: months, es: meses}
unit.day: {en: day, es: día}
unit.days: {en: days, es: días}
unit.year: {en: year, es: año}
unit.years: {en: years, es: años}
unit.hour: {en: hour, es: hora}
unit.hours: {en: hours, es: horas}
unit.barrel: {en: barrel, es: barril}
unit.barrels: {en: barrels, es: barriles}
unit.bbl: {en: bbl, es: barril}
unit.tonne: {en: tonne, es: tonelada}
unit.offers: {en: offers, es: ofertas}
unit.plants: {en: plants, es: plantas}
unit.contracts: {en: contracts, es: contratos}
unit.rounds: {en: rounds, es: rondas}

verdict.reproduced: {en: Reproduced, es: Reproducido}
verdict.consistent: {en: Consistent, es: Consistente}
verdict.discrepancy: {en: Discrepancy, es: Discrepancia}
verdict.unverifiable: {en: Unverifiable, es: No verificable}
verdict.reproduced.meaning:
  en: Recomputed from published figures alone, and it agrees.
  es: Se recalculó solo con cifras publicadas, y coincide.
verdict.consistent.meaning:
  en: Needs unpublished data. It could have failed, and did not.
  es: Requiere datos no publicados. Pudo haber fallado y no falló.
verdict.discrepancy.meaning:
  en: The figures disagree by more than rounding explains.
  es: Las cifras difieren más de lo que explica el redondeo.
verdict.unverifiable.meaning:
  en: The official text is not enough to test it.
  es: El texto oficial no alcanza para comprobarlo.

origin.printed: {en: printed, es: impreso}
origin.corrected: {en: corrected, es: corregido}
origin.inferred: {en: inferred, es: inferido}
origin.assumed: {en: assumed, es: supuesto}

report.month.long: {en: "{when:month}", es: "{when:month}"}
report.date: {en: "{day}", es: "{day}"}
report.list: {en: "{items}", es: "{items}"}
report.figure_name: {en: "{table}: {row}, {column}", es: "{table}: {row}, {column}"}
report.lines:
  en: {one: "line {lines}", other: "lines {lines}"}
  es: {one: "línea {lines}", other: "líneas {lines}"}
report.lost_cell: {en: "{cell} (illegible)", es: "{cell} (ilegible)"}
report.gap.against: {en: "{official} instead of {ours}", es: "{official} en lugar de {ours}"}
report.gap.terms:
  en: {one: 1 term of the formula, other: "{count} terms of the formula"}
  es: {one: 1 término de la fórmula, other: "{count} términos de la fórmula"}
report.gap.points: {en: "{amount} percentage points", es: "{amount} puntos porcentuales"}

report.independence:
  en: >-
    Cotejo is independent of the electricity regulator (CNEE), the distributors and the bidders. It
    works from scanned (OCR) texts of the official reports, so an error may be the scan's. A
    discrepancy is a statement about numbers and implies no wrongdoing.
  es: >-
    Cotejo es independiente de la Comisión Nacional de Energía Eléctrica (CNEE), de las
    distribuidoras y de los oferentes. Trabaja con textos escaneados (OCR) de los informes
    oficiales, así que un error puede venir del escaneo. Una discrepancia se refiere solo a los
    números y no implica ninguna conducta indebida.
report.synthetic:
  en: >-
    Synthetic example. Its figures are invented to show how Cotejo works. They describe no real
    company or award, and count in none of Cotejo's totals.
  es: >-
    Ejemplo sintético. Sus cifras son inventadas para mostrar cómo funciona Cotejo. No describen a
    ninguna empresa ni adjudicación real y no cuentan en ningún total de Cotejo.

report.source: {en: "Source: {source}.", es: "Fuente: {source}."}
report.source.across:
  en: "Source: Cotejo, from {sources}."
  es: "Fuente: Cotejo, a partir de {sources}."
report.source.synthetic: {en: "Source: synthetic data.", es: "Fuente: datos sintéticos."}
report.source.run:
  en: "Solved by Cotejo: “{label}”."
  es: "Modelo resuelto por Cotejo: «{label}»."
report.source.unpublished:
  en: Hatched bars and dashed lines rest on inputs that were not published.
  es: Las barras rayadas y las líneas discontinuas dependen de datos no publicados.

report.count.reproduced:
  en: "{count:,} reproduced"
  es: {one: 1 reproducida, other: "{count:,} reproducidas"}
report.count.consistent:
  en: "{count:,} consistent"
  es: {one: 1 consistente, other: "{count:,} consistentes"}
report.count.discrepancy:
  en: {one: 1 discrepancy, other: "{count:,} discrepancies"}
  es: {one: 1 discrepancia, other: "{count:,} discrepancias"}
report.count.unverifiable:
  en: "{count:,} unverifiable"
  es: {one: 1 no verificable, other: "{count:,} no verificables"}
report.count.figures:
  en: {one: 1 figure, other: "{count:,} figures"}
  es: {one: 1 cifra, other: "{count:,} cifras"}
report.count.findings:
  en: {one: 1 finding, other: "{count:,} findings"}
  es: {one: 1 hallazgo, other: "{count:,} hallazgos"}

report.cause.misprint: {en: Misprint, es: Errata}
report.cause.unexplained: {en: Unexplained, es: Sin explicación}
report.effect.no: {en: "No", es: "No"}
report.effect.unknown: {en: What is published cannot tell, es: Lo publicado no permite saberlo}
report.effect.possibly: {en: Possibly, es: Posiblemente}
report.effect.yes: {en: "Yes", es: Sí}
report.effect.no_award: {en: No award is at stake, es: No hay adjudicación en juego}
report.effect.unassessed: {en: Not assessed, es: Sin evaluar}

report.fuel.renewable: {en: Renewable, es: Renovable}
report.fuel.bunker: {en: Bunker, es: Búnker}
report.fuel.diesel: {en: Diesel, es: Diésel}
report.fuel.coal: {en: Coal, es: Carbón}
report.fuel.coal_shipment: {en: Coal, es: Carbón}
report.fuel.petcoke: {en: Petroleum coke, es: Coque de petróleo}
report.fuel.gas_brent: {en: Natural gas, es: Gas natural}
report.fuel.gas_henry_hub: {en: Natural gas, es: Gas natural}
report.fuel.mixed: {en: Renewable and fuel, es: Renovable y combustible}

report.kind.OC: {en: Purchase option (OC), es: Opción de compra (OC)}
report.kind.DCC: {en: Load curve (DCC), es: Curva de carga (DCC)}
report.kind.EG: {en: Energy as generated (EG), es: Energía generada (EG)}
report.kind.SP: {en: Capacity only (SP), es: Solo potencia (SP)}
report.kind.unstated: {en: "With energy, type not stated", es: "Con energía, tipo no indicado"}
report.kind.virtual: {en: Left to the virtual offer, es: Asignado al oferente virtual}

report.period.jan: {en: Jan, es: ene}
report.period.feb: {en: Feb, es: feb}
report.period.mar: {en: Mar, es: mar}
report.period.apr: {en: Apr, es: abr}
report.period.may: {en: May, es: may}
report.period.jun: {en: Jun, es: jun}
report.period.jul: {en: Jul, es: jul}
report.period.aug: {en: Aug, es: ago}
report.period.sep: {en: Sept, es: sept}
report.period.oct: {en: Oct, es: oct}
report.period.nov: {en: Nov, es: nov}
report.period.dec: {en: Dec, es: dic}
report.period.all: {en: Whole period, es: Todo el período}
report.period.total: {en: Total, es: Total}
report.row.renewable: {en: renewable, es: renovable}
report.row.fuel: {en: fuel, es: combustible}

# The known tables and their columns, where a case gives them no words of its own.
report.table.figures: {en: Figures given in sentences, es: Cifras citadas en el texto}
report.table.parameters: {en: Parameters, es: Parámetros}
report.table.offers: {en: Technical offers, es: Ofertas técnicas}
report.table.bids: {en: Final bids, es: Ofertas económicas finales}
report.table.awards: {en: Award, es: Adjudicación}
report.table.rejected: {en: Offers not awarded, es: Ofertas no adjudicadas}
report.table.awarded_mw: {en: Capacity awarded by period, es: Potencia adjudicada por período}
report.table.awarded_totals: {en: Totals awarded, es: Totales adjudicados}
report.table.availability: {en: Capacity on offer by period, es: Potencia ofertada por período}
report.table.profiles: {en: Hourly profiles, es: Perfiles horarios}
report.table.demand: {en: Hourly demand, es: Demanda horaria}
report.table.limits: {en: Requirements and caps, es: Requerimientos y topes}
report.table.virtual_offers: {en: Virtual offers, es: Oferentes virtuales}
report.table.energy_prices: {en: Evaluated energy prices, es: Precios de energía evaluados}
report.table.fuel_factors: {en: Fuel price factors, es: Factores de precio de combustibles}
report.table.monthly_energy: {en: Monthly energy, es: Energía mensual}
report.table.plants: {en: Plants, es: Plantas}
report.parameter.index_cap: {en: Cap on the yearly change of the index, es: Tope al cambio anual del índice}
report.parameter.gas_quote_years: {en: Years in which gas follows its quotation, es: Años en que el gas sigue su cotización}
report.parameter.gas_quote_last_year: {en: Last year in which gas follows its quotation, es: Último año en que el gas sigue su cotización}
report.parameter.bunker_price: {en: Price of bunker, es: Precio del búnker}
report.parameter.diesel_price: {en: Price of diesel, es: Precio del diésel}
report.parameter.coal_price: {en: Price of coal, es: Precio del carbón}
report.parameter.petcoke_price: {en: Price of petroleum coke, es: Precio del coque de petróleo}
report.parameter.gas_brent_price: {en: Price of Brent, es: Precio del Brent}
report.parameter.gas_henry_hub_price: {en: Price of Henry Hub gas, es: Precio del gas Henry Hub}
report.parameter.coal_heat_content: {en: Heat content of coal, es: Poder calorífico del carbón}
report.parameter.petcoke_heat_content: {en: Heat content of petroleum coke, es: Poder calorífico del coque de petróleo}
report.parameter.coal_transport: {en: Standard import cost of coal (CITT), es: Costo estándar de internación del carbón (CITT)}
report.parameter.petcoke_transport: {en: Standard import cost of petroleum coke (CITT), es: Costo estándar de internación del coque (CITT)}
report.parameter.transport_distance: {en: Distance included in CITT, es: Distancia incluida en el CITT}
report.parameter.transport_per_km: {en: CITT for each further km, es: CITT por cada km adicional}
report.parameter.index_growth: {en: Yearly growth of the price index, es: Crecimiento anual del índice de precios}
report.parameter.om_cap: {en: Cap on O&M as a share of PEO, es: Tope de O&M como parte del PEO}
report.parameter.min_annual_load_factor: {en: Least yearly load factor, es: Factor de carga anual mínimo}
report.parameter.min_monthly_load_factor: {en: Least monthly load factor, es: Factor de carga mensual mínimo}
report.parameter.demand_load_factor: {en: Load factor of the demand, es: Factor de carga de la demanda}
report.parameter.reference_capacity_price: {en: Reference price of capacity, es: Precio de referencia de la potencia}
report.table.awarded_energy: {en: Energy awarded, es: Energía adjudicada}
report.table.indicators: {en: Indicators of the award, es: Indicadores de la adjudicación}
report.column.contract: {en: Contract, es: Contrato}
report.column.fuel: {en: Fuel, es: Combustible}
report.column.min_mw: {en: Minimum, es: Mínima}
report.column.max_mw: {en: Maximum, es: Máxima}
report.column.mean_mw: {en: Mean capacity, es: Potencia media}
report.column.ctung: {en: CTUNG, es: CTUNG}
report.column.om: {en: O&M, es: O&M}
report.column.om_renewable: {en: Renewable O&M, es: O&M renovable}
report.column.ci: {en: CI, es: CI}
report.column.energy_price: {en: Energy price, es: Precio de energía}
report.column.capacity_price: {en: Capacity price, es: Precio de potencia}
report.column.mean_capacity_price: {en: Mean capacity price, es: Precio medio de potencia}
report.column.energy_mwh: {en: Energy, es: Energía}
report.column.monomic: {en: Monómico, es: Monómico}

# Column headings and the labels of facts.
report.head.bought: {en: What was bought, es: Qué se compró}
report.head.buyers: {en: Buyers, es: Compradoras}
report.head.capacity_price: {en: Capacity (US$/kW-month), es: Potencia (US$/kW-mes)}
report.head.case: {en: Case, es: Caso}
report.head.case_id: {en: Case id, es: Identificador del caso}
report.head.cause: {en: Probable cause, es: Causa probable}
report.head.changes: {en: "Line: scan → our reading", es: "Línea: escaneo → nuestra lectura"}
report.head.cheapest: {en: "Was it the cheapest award?", es: "¿Fue la adjudicación más barata?"}
report.head.check: {en: Check, es: Verificación}
report.head.checks: {en: Checks, es: Verificaciones}
report.head.companies: {en: Companies, es: Empresas}
report.head.company: {en: Company, es: Empresa}
report.head.contract: {en: Contract, es: Contrato}
report.head.cost: {en: Total cost (US$), es: Costo total (US$)}
report.head.damaged: {en: The scan shows, es: El escaneo muestra}
report.head.date: {en: Issued, es: Fecha de emisión}
report.head.difference: {en: Difference, es: Diferencia}
report.head.document: {en: Official text, es: Texto oficial}
report.head.effect: {en: "Could it change the award?", es: "¿Podría cambiar la adjudicación?"}
report.head.effect_size: {en: By how much, es: En cuánto}
report.head.mechanism: {en: How, es: Cómo}
report.head.energy_price: {en: Energy (US$/MWh), es: Energía (US$/MWh)}
report.head.evidence: {en: Evidence, es: Evidencia}
report.head.family: {en: Family, es: Familia}
report.head.figure: {en: Figure, es: Cifra}
report.head.file: {en: File, es: Archivo}
report.head.finding: {en: Finding, es: Hallazgo}
report.head.fuel: {en: Source, es: Fuente}
report.head.gap: {en: Proven gap, es: Brecha probada}
report.head.hhi: {en: HHI, es: IHH}
report.head.highest: {en: Highest, es: Máximo}
report.head.holder: {en: Held by, es: En poder de}
report.head.hour: {en: Hour, es: Hora}
report.head.item: {en: Item, es: Concepto}
report.head.input: {en: Input, es: Dato}
report.head.its_share: {en: Its share, es: Su participación}
report.head.kind: {en: Kind, es: Tipo}
report.head.largest: {en: Largest winner, es: Mayor adjudicataria}
report.head.line: {en: Line, es: Línea}
report.head.lowest: {en: Lowest, es: Mínimo}
report.head.mean: {en: Mean, es: Promedio}
report.head.months: {en: Months, es: Meses}
report.head.mw: {en: Mean MW, es: MW medios}
report.head.name: {en: Name, es: Nombre}
report.head.offer: {en: Offer, es: Oferta}
report.head.offers: {en: Offers, es: Ofertas}
report.head.official: {en: Official, es: Oficial}
report.head.invented: {en: Invented, es: Inventado}
report.head.origin: {en: Origin, es: Origen}
report.head.period: {en: Period, es: Período}
report.head.pinned: {en: Figures pinned down, es: Cifras fijadas}
report.head.price: {en: At what price, es: A qué precio}
report.head.product: {en: Product, es: Producto}
report.head.range: {en: Must lie in, es: Debe estar en}
report.head.reading: {en: We read, es: Leemos}
report.head.reason: {en: Reason, es: Motivo}
report.head.recomputed: {en: Recomputed, es: Recalculado}
report.head.run: {en: Run, es: Corrida}
report.head.sellers: {en: From whom, es: A quién}
report.head.series: {en: Series, es: Serie}
report.head.settles: {en: What it would settle, es: Qué resolvería}
report.head.sha256: {en: SHA-256, es: SHA-256}
report.head.size: {en: Size, es: Magnitud}
report.head.solver: {en: Solver, es: Optimizador}
report.head.source: {en: Where printed, es: Dónde aparece}
report.head.spellings: {en: Also written as, es: También aparece como}
report.head.status: {en: Result, es: Resultado}
report.head.subject: {en: What it says, es: Qué dice}
report.head.support: {en: Rests on, es: Se apoya en}
report.head.symbol: {en: Symbol, es: Símbolo}
report.head.tender: {en: Tender, es: Licitación}
report.head.tested: {en: Tables and rules tested, es: Tablas y reglas comprobadas}
report.head.top_three: {en: Largest three, es: Las tres mayores}
report.head.unit: {en: Unit, es: Unidad}
report.head.digits: {en: As printed, es: Según lo impreso}
report.head.unpinned: {en: Not pinned down, es: Sin fijar}
report.head.value: {en: Value, es: Valor}
report.head.verdict: {en: Verdict, es: Veredicto}
report.head.version: {en: Made with, es: Elaborado con}
report.head.waiting: {en: Unverifiable checks, es: Verificaciones pendientes}
report.head.weight: {en: Weight, es: Peso}
report.head.what: {en: What to ask for, es: Qué solicitar}
report.head.year: {en: Year, es: Año}
