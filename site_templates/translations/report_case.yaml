# The pages and the annex of one case.
report.page.overview: {en: Overview, es: Resumen}
report.page.overview.about:
  en: "{name}: its result, its key figures, and whether its published numbers hold."
  es: "{name}: su resultado, sus cifras clave y si cuadran los números publicados."
report.page.findings: {en: Findings, es: Hallazgos}
report.page.findings.about:
  en: "Where the figures of {name} disagree, by how much, and the probable cause."
  es: "Dónde no cuadran las cifras de {name}, por cuánto y la causa probable."
report.page.offers: {en: Winners, es: Adjudicatarios}
report.page.offers.about:
  en: "Each winning offer of {name}, with its limits and its award."
  es: "Cada oferta adjudicada de {name}, con sus límites y su adjudicación."
report.page.analysis: {en: Analysis, es: Análisis}
report.page.analysis.about:
  en: "What Cotejo works out from the figures of {name}."
  es: "Lo que Cotejo calcula a partir de las cifras de {name}."
report.page.tables: {en: Official tables, es: Tablas oficiales}
report.page.tables.about:
  en: "The official text of {name}, section by section, each figure beside its recomputed value."
  es: "El texto oficial de {name}, sección por sección, con cada cifra junto a su valor recalculado."
report.page.inputs: {en: Input tables, es: Tablas de entrada}
report.page.checks: {en: Checks, es: Verificaciones}
report.page.checks.about:
  en: "The checks of {name}, each with its formula, its sources and its verdict."
  es: "Las verificaciones de {name}, cada una con su fórmula, sus fuentes y su veredicto."
report.page.record: {en: Gaps and corrections, es: Vacíos y correcciones}
report.page.record.about:
  en: "What the record of {name} leaves out, what we assumed, and each scanning error we corrected."
  es: "Lo que falta en el expediente de {name}, lo que supusimos y cada error de escaneo corregido."

report.action.annex: {en: Technical annex (PDF), es: Anexo técnico (PDF)}
report.action.data: {en: Download the data, es: Descargar los datos}
report.action.open: {en: Open the case, es: Ver el caso}
report.action.method: {en: How these checks work, es: Cómo funcionan estas verificaciones}
report.action.findings:
  en: {one: Read the finding, other: "All {count} findings"}
  es: {one: Leer el hallazgo, other: "Ver los {count} hallazgos"}

report.intro.tender:
  en: "{name} is a tender for the supply of electricity ({period})."
  es: "{name} es una licitación para el suministro de electricidad ({period})."
report.intro.settlement:
  en: "{name} is a settlement of electricity contracts ({period})."
  es: "{name} es una liquidación de contratos de electricidad ({period})."
report.intro.buyers:
  en: {one: "The buyer is {buyers}.", other: "The buyers are {buyers}."}
  es: {one: "La compradora es {buyers}.", other: "Las compradoras son {buyers}."}
report.intro.offers:
  en: {one: There is one offer., other: "There are {count:,} offers."}
  es: {one: Hay una oferta., other: "Hay {count:,} ofertas."}
report.intro.no_award:
  en: >-
    No official award is on record. The award shown here is the cheapest one that meets the
    tender's rules, as Cotejo computes it from the bids.
  es: >-
    No consta una adjudicación oficial. La que aquí se muestra es la más barata que cumple las
    reglas de la licitación, según la calcula Cotejo a partir de las ofertas.
report.identity.section: {en: About this case, es: Ficha del caso}

report.key.of: {en: "{part:,} of {whole:,}", es: "{part:,} de {whole:,}"}
report.key.offers.official: {en: offers awarded, es: ofertas adjudicadas}
report.key.offers.ours: {en: offers in the cheapest award, es: ofertas en la adjudicación más barata}
report.key.peak: {en: "firm capacity, at its highest", es: "potencia firme, en su máximo"}
report.key.summed:
  en: the firm winners' means, by our sum
  es: medias de los adjudicados con potencia firme, según nuestra suma
report.key.all_in: {en: all-in price (monómico), es: precio monómico}
report.key.cost: {en: paid to the winners, es: pagados a los adjudicatarios}
report.key.millions: {en: million US$, es: millones de US$}
report.key.energy_prices: {en: winning energy prices, es: precios de energía adjudicados}
report.key.months:
  en: {one: month, other: months}
  es: {one: mes, other: meses}

report.standing.section: {en: "Do the numbers hold?", es: "¿Cuadran los números?"}
report.standing.none:
  en: There are no official results to check yet.
  es: Todavía no hay resultados oficiales que verificar.
report.standing.synthetic:
  en: The checks run on invented figures, so they only show the method at work.
  es: Las verificaciones usan cifras inventadas, así que solo muestran cómo funciona el método.
report.standing.clean:
  en: No check shows a discrepancy.
  es: Ninguna verificación muestra discrepancias.
report.standing.findings:
  en: {one: There is one finding., other: "The discrepancies come down to {count} findings."}
  es: {one: Hay un hallazgo., other: "Las discrepancias se resumen en {count} hallazgos."}
report.standing.harmless:
  en: {one: It would not change any award., other: None of them would change any award.}
  es: {one: No cambiaría ninguna adjudicación., other: Ninguno cambiaría una adjudicación.}
report.standing.decisive:
  en: {one: One finding would change an award., other: "Of these, {count} would change an award."}
  es: {one: Un hallazgo cambiaría una adjudicación., other: "De ellos, {count} cambiarían una adjudicación."}
report.standing.unknown:
  en:
    one: For one, what is published does not show whether it bore on an award.
    other: "For {count}, what is published does not show whether they bore on an award."
  es:
    one: En uno, lo publicado no permite saber si influyó en una adjudicación.
    other: "En {count}, lo publicado no permite saber si influyeron en una adjudicación."
report.standing.doubtful:
  en:
    one: For one, we cannot rule out an effect on an award.
    other: "For {count}, we cannot rule out an effect on an award."
  es:
    one: En uno no podemos descartar un efecto sobre una adjudicación.
    other: "En {count} no podemos descartar un efecto sobre una adjudicación."

report.winners.section: {en: Who won, es: Quién ganó}
report.winners.official: {en: "The official award, largest first", es: "La adjudicación oficial, de mayor a menor"}
report.winners.ours:
  en: The cheapest award, as Cotejo computes it
  es: La adjudicación más barata, según la calcula Cotejo
report.winners.about:
  en: >-
    MW are a mean over the months in which each offer supplies, so they do not add up to any one
    month's total. Prices are those of the first year, averaged where an offer has two sources.
    A dash means none, or not published.
  es: >-
    Los MW son el promedio de los meses en que suministra cada oferta, por lo que su suma no es el
    total de ningún mes. Los precios son los del primer año, promediados si la oferta tiene dos
    fuentes. Un guion indica que no aplica o que no se publicó.

report.chart.month: {en: Month, es: Mes}
report.chart.year: {en: Seasonal year (May to April), es: Año estacional (mayo a abril)}
report.chart.hour: {en: Hour of the day, es: Hora del día}
report.chart.demand: {en: Demand, es: Demanda}
report.chart.unpublished: {en: "{name} (on unpublished inputs)", es: "{name} (con datos no publicados)"}

report.supply.section: {en: What was offered, es: Qué se ofertó}
report.supply.firm:
  en: Bids for capacity with energy, from cheapest to dearest
  es: Ofertas de potencia con energía, de la más barata a la más cara
report.supply.firm.about:
  en: >-
    Energy price plus capacity price, as if each plant ran every hour. The award also depends on
    when each offer can deliver.
  es: >-
    Precio de la energía más precio de la potencia, como si cada planta operara todas las horas. La
    adjudicación también depende de cuándo puede entregar cada oferta.
report.supply.firm_energy:
  en: Energy prices of the offers with capacity, from cheapest to dearest
  es: Precios de energía de las ofertas con potencia, del más bajo al más alto
report.supply.firm_energy.about:
  en: >-
    First-year prices of energy alone. The prices of capacity were not published, so this is not
    the order in which the tender ranked the offers.
  es: >-
    Precios del primer año, solo de la energía. Los precios de la potencia no se publicaron, así que
    este no es el orden en que la licitación clasificó las ofertas.
report.supply.capacity: {en: Bids for capacity only (SP), es: Ofertas de solo potencia (SP)}
report.supply.capacity.about: {en: From cheapest to dearest., es: De la más barata a la más cara.}
report.supply.energy: {en: Bids for energy as generated (EG), es: Ofertas de energía generada (EG)}
report.supply.energy.about: {en: From cheapest to dearest., es: De la más barata a la más cara.}
report.supply.winners_only:
  en: The MW on offer were not published, so each step is as wide as its award, averaged over the tender.
  es: Los MW ofertados no se publicaron, por lo que cada escalón mide lo adjudicado, en promedio para todo el plazo.
report.supply.no_cap:
  en: The record has no price cap for this product.
  es: No consta un precio tope para este producto.
report.supply.offered: {en: "MW offered, cumulative", es: MW ofertados acumulados}
report.supply.awarded: {en: "MW awarded, cumulative", es: MW adjudicados acumulados}
report.supply.curve: {en: Supply curve, es: Curva de oferta}
report.supply.won: {en: Awarded, es: Adjudicada}
report.supply.lost: {en: Not awarded, es: No adjudicada}
report.supply.bid: {en: Bid, es: Oferta}
report.supply.inferred: {en: "{name}, price estimated", es: "{name}, precio estimado"}
report.supply.cap: {en: Cap (virtual offer), es: Tope (oferente virtual)}

report.months.section: {en: What was awarded, es: Qué se adjudicó}
report.months.official:
  en: Firm capacity in the official award, by type of contract
  es: Potencia firme en la adjudicación oficial, por tipo de contrato
report.months.ours:
  en: Firm capacity in Cotejo's solution, by type of contract
  es: Potencia firme en la solución de Cotejo, por tipo de contrato
report.months.about:
  en: Contracts for energy as generated (EG) carry no firm capacity and are left out.
  es: Los contratos de energía generada (EG) no aportan potencia firme y no se incluyen.
report.months.about_virtual:
  en: What goes to the virtual offer is not bought in this tender.
  es: Lo asignado al oferente virtual no se compra en esta licitación.

report.dispatch.section: {en: "Who supplies, hour by hour", es: "Quién suministra, hora por hora"}
report.dispatch.title:
  en: "Supply and demand on a typical day of {when:month}"
  es: "Suministro y demanda en un día típico de {when:month}"
report.dispatch.typical:
  en: From Cotejo's solution of the model. The bidders cover a similar share of demand in every month.
  es: Según la solución de Cotejo. Los oferentes cubren una parte similar de la demanda en todos los meses.
report.dispatch.most:
  en: From Cotejo's solution of the model, in the month in which the bidders cover the most.
  es: Según la solución de Cotejo, en el mes en que los oferentes cubren la mayor parte.
report.dispatch.least:
  en: From Cotejo's solution of the model, in the month in which the bidders cover the least.
  es: Según la solución de Cotejo, en el mes en que los oferentes cubren la menor parte.
report.dispatch.illustration:
  en: An illustration only. The hourly demand was not published, so this is our assumption.
  es: Solo una ilustración. La demanda horaria no se publicó, así que es un supuesto nuestro.
report.demand.section: {en: What is wanted, es: Qué se requiere}
report.demand.title:
  en: The demand to cover on a typical day
  es: La demanda por cubrir en un día típico
report.demand.about:
  en: The heaviest and the lightest month of the first year.
  es: El mes de mayor y el de menor demanda del primer año.

report.bidders.section: {en: Each winning offer, es: Cada oferta adjudicada}
report.bidders.about:
  en: >-
    As in the official reports, an offer's maximum is in red, its minimum in green and its award in
    grey. Beside it are the hourly profile that it offered and the one assigned to it, in the month
    in which it sells most.
  es: >-
    Como en los informes oficiales, la potencia máxima de cada oferta va en rojo, la mínima en verde
    y la adjudicada en gris. A la par están el perfil horario ofertado y el asignado, en el mes en
    que más vende.
report.bidders.as_printed:
  en: >-
    Only what the official text prints is drawn. The official reports also chart each offer's limits
    by month and its hourly profile; we draw those only where all the model's inputs are published.
  es: >-
    Solo se grafica lo que imprime el texto oficial. Los informes oficiales también grafican los
    límites mensuales y el perfil horario de cada oferta; aquí solo aparecen cuando todos los datos
    del modelo están publicados.
report.bidders.means:
  en: Each winner's MW, as a mean over the months in which it supplies
  es: Los MW de cada ganadora, en promedio de los meses en que suministra
report.bidders.flat:
  en: "A profile that was not published is left out if, in our model, all its hours are alike."
  es: "Un perfil no publicado se omite si, en nuestro modelo, todas sus horas son iguales."
report.bidders.largest:
  en: "Only the largest {count} of {of:,} winners are shown."
  es: "Solo se muestran las {count} mayores de {of:,} ofertas adjudicadas."
report.bidders.capacity: {en: "{offer}: capacity", es: "{offer}: potencia"}
report.bidders.profile: {en: "{offer}: a day of {when:month}", es: "{offer}: un día de {when:month}"}
report.bidders.official: {en: Official award, es: Adjudicación oficial}
report.bidders.ours: {en: Award in our solution, es: Adjudicación en nuestra solución}
report.bidders.maximum: {en: Maximum, es: Máxima}
report.bidders.minimum: {en: Minimum, es: Mínima}
report.bidders.offered: {en: Offered profile, es: Perfil ofertado}
report.bidders.assigned: {en: Assigned profile, es: Perfil asignado}

report.official.legend:
  en: >-
    Where a check tests a figure, its verdict
    and our value stand with it: a recomputation, the same figure as printed elsewhere, or the
    limit (≤, ≥) that it must keep. Our value may differ in its last digits and still agree, since
    its inputs are rounded too.
  es: >-
    Cuando una verificación comprueba
    una cifra, la acompañan su veredicto y nuestro valor: un recálculo, la misma cifra impresa en
    otro lugar o el límite (≤, ≥) que debe respetar. Nuestro valor puede diferir en los últimos
    dígitos y aun así coincidir, porque sus datos de partida también están redondeados.
report.outline.about:
  en: The sections follow the official text, in its order and numbering, in our words.
  es: Las secciones siguen el orden y la numeración del texto oficial, con nuestras palabras.
report.official.illegible: {en: illegible, es: ilegible}
report.official.too_large:
  en: "The table “{title}” has {count:,} figures, too many for a page. All are in the downloads."
  es: "La tabla «{title}» tiene {count:,} cifras, demasiadas para una página. Todas están en las descargas."
report.outline.other: {en: Other tables and figures, es: Otras tablas y cifras}
report.outline.tables: {en: The case's tables, es: Las tablas del caso}

report.checks.about:
  en: >-
    A check holds one official statement against what can be computed. Discrepancies come first.
    Open any check for its formula, its numbers and the line on which each is printed.
  es: >-
    Cada verificación coteja una afirmación oficial con lo que se puede calcular. Las discrepancias
    van primero. Abra cualquiera para ver su fórmula, sus números y la línea en que aparece cada uno.
report.checks.all: {en: All checks, es: Todas las verificaciones}
report.checks.by_family: {en: Verdicts by family of checks, es: Veredictos por familia de verificaciones}
report.checks.list:
  en: {one: One check, other: "{count:,} checks"}
  es: {one: Una verificación, other: "{count:,} verificaciones"}
report.checks.alike: {en: "{title} (+{count:,})", es: "{title} (+{count:,})"}
report.checks.folded:
  en: "(+n): that many more checks like it have the same verdict. The numbers are the first one's."
  es: "(+n): hay n verificaciones más como esa, con igual veredicto. Los números son los de la primera."

report.working.official_side: {en: From the official figures, es: Según las cifras oficiales}
report.working.equal: {en: Recomputed, es: Recalculado}
report.working.at_most: {en: Upper limit, es: Límite superior}
report.working.at_least: {en: Lower limit, es: Límite inferior}
report.working.other_printing: {en: Held against, es: Cotejado con}
report.working.rounding:
  en: "{value} (rounding allows {span})"
  es: "{value} (el redondeo admite de {span})"
report.working.implied: {en: "Implied: {name}", es: "Valor implícito: {name}"}
report.working.missing: {en: Not in the text, es: No consta en el texto}
report.working.held_by: {en: "{what} · Held by {holder}", es: "{what} · En poder de {holder}"}
report.working.inputs: {en: The numbers put in, es: Los números utilizados}
report.working.corrected_from:
  en: "corrected; the scan shows “{damaged}”"
  es: "corregido; el escaneo muestra «{damaged}»"
report.working.unknown: {en: not published; any value in this range, es: no publicado; cualquier valor del rango}
report.working.solved: {en: computed by Cotejo, es: calculado por Cotejo}
report.working.guessed:
  en: A difference that rests on inputs that we inferred or assumed is not a discrepancy.
  es: Una diferencia que depende de datos que inferimos o supusimos no es una discrepancia.
report.working.circular:
  en: >-
    The two sides agree, but we read a damaged figure by this very comparison, so the agreement
    proves nothing.
  es: >-
    Los dos lados coinciden, pero leímos una cifra dañada con esta misma comparación, así que la
    coincidencia no prueba nada.
report.working.fitted:
  en: >-
    The two sides can be made to agree, but the unpublished inputs leave so much room that the
    agreement proves nothing.
  es: >-
    Los dos lados se pueden hacer coincidir, pero los datos no publicados dejan tanto margen que la
    coincidencia no prueba nada.

report.findings.about:
  en:
    one: A finding is a discrepancy, or several with one cause. There is one.
    other: "A finding is a discrepancy, or several with one cause. There are {count}, the weightiest first."
  es:
    one: Un hallazgo es una discrepancia, o varias con una misma causa. Hay uno.
    other: "Un hallazgo es una discrepancia, o varias con una misma causa. Hay {count}, ordenados de mayor a menor peso."
report.findings.fairness:
  en: >-
    We see only a scanned text of each report, not its pages. A discrepancy may be the scan's, and
    implies no wrongdoing by anyone. Compare it with the original before you cite it.
  es: >-
    Solo vemos un texto escaneado de cada informe, no sus páginas. Una discrepancia puede venir del
    escaneo y no implica una conducta indebida de nadie. Compárela con el original antes de citarla.
report.findings.top: {en: The findings that matter most, es: Los hallazgos que más importan}
report.findings.weight: {en: How findings are ranked, es: Cómo se ordenan los hallazgos}
report.findings.weighing:
  en: >-
    A finding's weight adds three scores. Effect on the award: {yes} if it changes it, {possibly}
    if it possibly does or was not assessed, {no} if not or if what is published cannot tell.
    Cause: {unexplained} if unexplained,
    {misprint} for a misprint. Size: 1 from {small} of the recomputed
    value, and 2 from {large}; a date or a formula has none. Among equal weights, the larger difference goes first.
  es: >-
    El peso de un hallazgo suma tres puntajes. Efecto en la adjudicación: {yes} si la cambia,
    {possibly} si podría cambiarla o no se evaluó, {no} si no o si lo publicado no permite saberlo.
    Causa: {unexplained} si no tiene
    explicación, {misprint} si es una errata. Magnitud: 1 a partir
    del {small} del valor recalculado y 2 a partir del {large}; una fecha o una fórmula no suma.
    A igual peso, va primero la mayor
    diferencia.
report.findings.size:
  en: {one: "{gap}", other: "{gap}, the largest of {count:,} differences"}
  es: {one: "{gap}", other: "{gap}, la mayor de {count:,} diferencias"}
report.findings.checks:
  en: "The {count:,} checks behind this finding"
  es: "Las {count:,} verificaciones de este hallazgo"
report.findings.withdrawn: {en: Withdrawn findings, es: Hallazgos retirados}
report.findings.withdrawn.title: {en: "Withdrawn: “{title}”", es: "Retirado: «{title}»"}
report.findings.withdrawn.about:
  en: We once published what follows, and have withdrawn it. It counts nowhere, and should not be cited as a finding.
  es: Publicamos lo siguiente y lo hemos retirado. No cuenta en ningún total y no debe citarse como hallazgo.
report.findings.fails: {en: "Does not hold: “{claim}”", es: "No se cumple: «{claim}»"}
report.findings.new:
  en: The two figures differ by more than rounding explains. No cause has been recorded yet.
  es: Las dos cifras difieren más de lo que explica el redondeo. Aún no se ha registrado una causa.

report.missing.section: {en: What the text leaves out, es: Lo que falta en el texto}
report.missing.about:
  en: >-
    These documents and figures are not in the text that we have. With them, more checks could be
    settled. Anyone may ask for them under the access-to-information law (Decreto 57-2008).
  es: >-
    Estos documentos y cifras no están en el texto que tenemos. Con ellos se podrían resolver más
    verificaciones. Cualquier persona puede pedirlos al amparo de la Ley de Acceso a la Información
    Pública (Decreto 57-2008).
report.missing.table: {en: Documents and figures to ask for, es: Documentos y cifras por solicitar}
report.implied.section: {en: What the unpublished inputs must be, es: Qué valores deben tener los datos no publicados}
report.implied.about:
  en: >-
    Each check holds only if its unpublished input lies in the range shown. Whoever obtains the
    real value can compare it with that range. A range for the cheapest award supposes that the
    other inputs are as we take them.
  es: >-
    Cada verificación solo cuadra si su dato no publicado está dentro del rango indicado. Quien
    obtenga el valor real puede compararlo con ese rango. Los rangos de la adjudicación más barata
    suponen que los demás datos son los que tomamos.
report.implied.table: {en: Implied ranges, es: Rangos implícitos}
report.corrections.cited: {en: "Cited: {support}.", es: "Lo citado: {support}."}
report.corrections.section: {en: Corrections to the scan, es: Correcciones al escaneo}
report.corrections.about:
  en: >-
    We correct a scanned figure only on evidence other than the check that it then passes: a second
    printing, or a second, separate identity. In an hourly curve that is flat within bands, the
    band's intact hours count as that evidence if the day's total then adds up. Without such
    evidence, a figure stays as scanned.
  es: >-
    Solo corregimos una cifra escaneada con evidencia distinta de la verificación que luego supera:
    una segunda impresión o una segunda identidad independiente. En una curva horaria constante por
    bandas, las horas intactas de la banda cuentan como esa evidencia si luego cuadra el total del
    día. Sin evidencia, la cifra queda como se escaneó.
report.corrections.table:
  en: {one: One corrected figure, other: "{count:,} corrected figures"}
  es: {one: Una cifra corregida, other: "{count:,} cifras corregidas"}
report.assumptions.section: {en: Assumptions, es: Supuestos}
report.assumptions.about:
  en: >-
    An inferred input is worked back from the official outcome; an assumed one is our choice. No
    check that rests on either counts as reproduced.
  es: >-
    Un dato inferido se deduce del resultado oficial; uno supuesto lo elegimos nosotros. Ninguna
    verificación que dependa de ellos cuenta como reproducida.
report.assumptions.table: {en: Inputs that are not in the text, es: Datos que no están en el texto}
report.assumptions.run:
  en: "In the run “{label}”:"
  es: "En la corrida «{label}»:"
report.coverage.section: {en: Coverage of the official text, es: Cobertura del texto oficial}
report.coverage.about:
  en: Every table, equation and numbered constraint of the text, with its checks or why it has none.
  es: Cada tabla, ecuación y restricción numerada del texto, con sus verificaciones o el motivo por el que no tiene.
report.coverage.none: {en: No check., es: Sin verificación.}
report.coverage.table: {en: What is tested, es: Qué se comprueba}
report.coverage.kind.table: {en: Table, es: Tabla}
report.coverage.kind.equation: {en: Equation, es: Ecuación}
report.coverage.kind.constraint: {en: Constraint, es: Restricción}
report.coverage.kind.statement: {en: Statement, es: Afirmación}
report.unpinned.section: {en: Figures that no check can pin down, es: Cifras que ninguna verificación puede fijar}
report.unpinned.about:
  en: >-
    If one of these figures were wrong by a little more than its rounding, no verdict would change.
    Some are tested by nothing; others sit in a sum or under a limit that only a larger error would
    break. For this list we redo each check's arithmetic, but do not solve the model again.
  es: >-
    Si alguna de estas cifras estuviera mal por un poco más que su redondeo, ningún veredicto
    cambiaría. Unas no se comprueban con nada; otras están en una suma o bajo un límite que solo un
    error mayor rompería. Para esta lista repetimos la aritmética de cada verificación, pero no
    volvemos a resolver el modelo.
report.unread.table: {en: Official figures that no check reads at all, es: Cifras oficiales que ninguna verificación lee}
report.unpinned.table: {en: Figures whose last digits rest on the scan alone, es: Cifras cuyos últimos dígitos dependen solo del escaneo}

report.annex.tender: {en: Independent verification of a power tender, es: Verificación independiente de una licitación de electricidad}
report.annex.settlement: {en: Independent verification of a settlement, es: Verificación independiente de una liquidación}
report.annex.synthetic: {en: A worked example on synthetic data, es: Ejemplo resuelto con datos sintéticos}
report.annex.conclusion: {en: Conclusion, es: Conclusión}
report.annex.charts: {en: The case in charts, es: El caso en gráficas}
report.annex.readings: {en: Corrections and assumptions, es: Correcciones y supuestos}
report.annex.checks:
  en: >-
    Any discrepancy is listed under its finding. The verification workbook and the site hold every
    check, with its formula and its sources.
  es: >-
    Toda discrepancia aparece bajo su hallazgo. El libro de verificación y el sitio contienen cada
    verificación, con su fórmula y sus fuentes.
report.reproduce.section: {en: How to reproduce this annex, es: Cómo reproducir este anexo}
report.reproduce.about:
  en: >-
    Install Cotejo {version} and run the commands below on the input files whose digests follow.
    The first repeats every check and compares it with the recorded result; the second writes this
    annex again. For a case that does not ship with Cotejo, name its parent folder with --data.
  es: >-
    Instale Cotejo {version} y ejecute los comandos siguientes sobre los archivos cuyas huellas se
    listan abajo. El primero repite cada verificación y la compara con el resultado registrado; el
    segundo vuelve a generar este anexo. Si el caso no viene con Cotejo, indique la carpeta que
    lo contiene con --data.
report.reproduce.runs: {en: Runs of the award model, es: Corridas del modelo de adjudicación}
report.reproduce.optimal: {en: Proven optimum, es: Óptimo probado}
report.reproduce.time_limit: {en: Stopped at the time limit, es: Detenida por límite de tiempo}
report.reproduce.digests: {en: Input files, es: Archivos de entrada}
