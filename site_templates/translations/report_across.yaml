# The pages that span all cases.
report.menu.cases: {en: Cases, es: Casos}
report.menu.findings: {en: Findings, es: Hallazgos}
report.menu.compare: {en: Compare, es: Comparar}
report.menu.data: {en: Data, es: Datos}
report.menu.about: {en: Method, es: Método}

report.page.empty:
  en: None of the cases on this site has the official figures that this page needs.
  es: Ningún caso de este sitio tiene las cifras oficiales que requiere esta página.
report.page.home:
  en: "Did Guatemala's power tenders buy at the least cost?"
  es: "¿Compraron al menor costo las licitaciones eléctricas de Guatemala?"
report.page.home.about:
  en: An independent recomputation of Guatemala's published electricity tenders, figure by figure.
  es: Un recálculo independiente, cifra por cifra, de las licitaciones de electricidad publicadas en Guatemala.
report.page.cases: {en: Cases, es: Casos}
report.page.cases.about:
  en: Each official text that Cotejo checks, with its key figures and its annex.
  es: Cada texto oficial que verifica Cotejo, con sus cifras clave y su anexo.
report.page.all_findings: {en: Findings in all cases, es: Hallazgos de todos los casos}
report.page.all_findings.about:
  en: Every discrepancy in the official figures, ranked by a stated weight.
  es: Todas las discrepancias en las cifras oficiales, ordenadas por un peso explícito.
report.page.prices: {en: Prices over time, es: Precios a lo largo del tiempo}
report.page.prices.label: {en: Prices, es: Precios}
report.page.prices.about:
  en: The winning prices of each tender, compared within one product and one fuel.
  es: Los precios adjudicados en cada licitación, comparados dentro de un mismo producto y combustible.
report.page.companies: {en: Who wins the tenders, es: Quién gana las licitaciones}
report.page.companies.label: {en: Companies, es: Empresas}
report.page.companies.about:
  en: Each company's awards, under all spellings of its name, and the concentration of each tender.
  es: Lo adjudicado a cada empresa, con todas las grafías de su nombre, y la concentración de cada licitación.
report.page.verifiability: {en: What the public can verify, es: Qué puede verificar el público}
report.page.verifiability.label: {en: What can be verified, es: Qué se puede verificar}
report.page.verifiability.about:
  en: How much of each award can be checked with what was published.
  es: Cuánto de cada adjudicación se puede comprobar con lo que se publicó.
report.page.downloads: {en: Downloads, es: Descargas}
report.page.downloads.label: {en: Downloads, es: Descargas}
report.page.downloads.about:
  en: Every check and figure as open data, with each case's annex, workbook and model.
  es: Cada verificación y cada cifra como datos abiertos, con el anexo, el libro y el modelo de cada caso.
report.page.requests: {en: Requests for information, es: Solicitudes de información}
report.page.requests.label: {en: Requests for information, es: Solicitudes de información}
report.page.requests.about:
  en: The unpublished documents that would settle the unverifiable checks, and who holds them.
  es: Los documentos no publicados que resolverían las verificaciones pendientes, y quién los tiene.
report.page.method: {en: Method, es: Método}
report.page.method.label: {en: Method, es: Método}
report.page.method.about:
  en: How Cotejo reads the official texts, recomputes their figures and derives each verdict.
  es: Cómo Cotejo lee los textos oficiales, recalcula sus cifras y deriva cada veredicto.
report.page.glossary: {en: Glossary, es: Glosario}
report.page.glossary.about:
  en: The terms of Guatemala's electricity market, and those of this site, in plain words.
  es: Los términos del mercado eléctrico de Guatemala y los de este sitio, en palabras sencillas.

report.home.lead:
  en: Cotejo recomputes the official reports on the electricity that Guatemala's distributors buy.
  es: Cotejo recalcula los informes oficiales sobre la electricidad que compran las distribuidoras de Guatemala.
report.home.purchases: {en: The cases, es: Los casos}
report.home.others: {en: "{count} others", es: "{count} más"}
report.home.no_award: {en: No award in this text, es: Este texto no trae adjudicación}
report.home.synthetic: {en: Synthetic examples, es: Ejemplos sintéticos}
report.home.synthetic.about:
  en: >-
    Where the data were never published, invented ones show what Cotejo does for an auditor who has
    them. They count in no total.
  es: >-
    Donde los datos nunca se publicaron, unos inventados muestran lo que Cotejo hace para un auditor
    que sí los tenga. No cuentan en ningún total.

report.agreement.title:
  en: "{agree:,} of {count:,} recomputed figures agree with the official ones"
  es: "{agree:,} de {count:,} cifras recalculadas coinciden con las oficiales"
report.agreement.about:
  en: >-
    Each mark is an official figure, in its own unit. Most are sums and shares, which say nothing of
    an award. On these logarithmic scales, only a large discrepancy leaves the diagonal.
  es: >-
    Cada marca es una cifra oficial, en su propia unidad. Casi todas son sumas y proporciones, que nada
    dicen de una adjudicación. En estas escalas logarítmicas, solo una discrepancia grande se aparta
    de la diagonal.
report.agreement.source:
  en: >-
    Source: Cotejo, from the official texts. Every positive amount that a formula gives as one
    value is counted, but for the defects of our scan; agreeing marks that would hide each other are drawn once.
  es: >-
    Fuente: Cotejo, a partir de los textos oficiales. Se cuenta toda cantidad positiva para la que una
    fórmula da un solo valor, salvo los defectos de nuestro escaneo; las marcas coincidentes que se taparían entre sí se dibujan una vez.
report.agreement.beyond:
  en:
    one: "One discrepancy of more than {times:,} times is off the chart."
    other: "Off the chart are {count} discrepancies of more than {times:,} times."
  es:
    one: "Una discrepancia de más de {times:,} veces queda fuera de la gráfica."
    other: "Quedan fuera de la gráfica {count} discrepancias de más de {times:,} veces."
report.agreement.official: {en: Official figure, es: Cifra oficial}
report.agreement.recomputed: {en: Recomputed figure, es: Cifra recalculada}
report.agreement.line: {en: Exact agreement, es: Coincidencia exacta}

report.prices.about:
  en: >-
    A tender buys two things: energy, paid by the MWh, and capacity, paid by the kW each month. We
    compare each apart, and only among winners of the same kind. Offers whose fuel or price was not
    published are left out, and so is the energy of those that mix two sources.
  es: >-
    Una licitación compra dos cosas: energía, que se paga por MWh, y potencia, que se paga por kW
    cada mes. Las comparamos por separado y solo entre adjudicatarios del mismo tipo. Se excluyen
    las ofertas cuyo combustible o precio no se publicó, y la energía de las que mezclan dos fuentes.
report.prices.caution:
  en: >-
    These are a few tenders, not a price index. Prices are the first year's, in the dollars of the
    day, with no adjustment for inflation. The contracts differ in length, a fuel's price is that
    tender's forecast, and a low energy price may come with a high capacity price.
  es: >-
    Son unas pocas licitaciones, no un índice de precios. Los precios son los del primer año, en
    dólares corrientes, sin ajuste por inflación. Los contratos tienen plazos distintos, el precio
    del combustible es el proyectado en cada licitación, y un precio bajo de energía puede venir con
    un precio alto de potencia.
report.prices.energy: {en: Energy, es: Energía}
report.prices.energy.chart: {en: "Winning energy prices, by source", es: "Precios de energía adjudicados, por fuente"}
report.prices.energy.about:
  en: Mean weighted by the MW awarded. It leaves out what is paid for capacity.
  es: Promedio ponderado por los MW adjudicados. No incluye lo que se paga por potencia.
report.prices.capacity: {en: Capacity, es: Potencia}
report.prices.capacity.chart: {en: Winning capacity prices, es: Precios de potencia adjudicados}
report.prices.capacity.about:
  en: Our mean, weighted by the MW awarded. A report's own average may weigh the months differently.
  es: Promedio nuestro, ponderado por los MW adjudicados. El de cada informe puede ponderar los meses de otra forma.
report.prices.ranges: {en: The range of winning prices, es: Rango de los precios adjudicados}
report.prices.kind.renewable: {en: "Renewable, with capacity", es: "Renovable, con potencia"}
report.prices.kind.generated: {en: Energy as generated (EG), es: Energía generada (EG)}
report.prices.kind.bunker: {en: Bunker, es: Búnker}
report.prices.kind.diesel: {en: Diesel, es: Diésel}
report.prices.kind.solid: {en: Coal or petroleum coke, es: Carbón o coque de petróleo}
report.prices.kind.gas: {en: Natural gas, es: Gas natural}
report.prices.kind.alone: {en: Capacity only, es: Solo potencia}
report.prices.kind.with_energy: {en: Capacity with energy, es: Potencia con energía}

report.companies.about:
  en: >-
    The official texts write one company's name in several ways, and we join those. We do not join
    companies that share an owner, since the texts do not say who owns them. MW are a mean
    over the whole tender where the text gives them by period, and otherwise each offer's printed
    mean. Every type of contract counts.
  es: >-
    Los textos oficiales escriben el nombre de una misma empresa de varias formas, y las unimos. No
    unimos empresas de un mismo dueño, porque los textos no dicen de quién son. Los MW son el
    promedio de todo el plazo si el texto los da por período; si no, el promedio impreso de cada
    oferta. Cuentan todos los tipos de contrato.
report.companies.awards: {en: Awards by company, es: Adjudicaciones por empresa}
report.companies.chart:
  en: {one: The only winner, other: "The {count} largest winners"}
  es: {one: La única adjudicataria, other: "Las {count} mayores adjudicatarias"}
report.companies.chart.about:
  en: The tenders cover different years and lengths, so a total is not capacity held at one time.
  es: Las licitaciones cubren años y plazos distintos, así que un total no es potencia simultánea.
report.companies.table: {en: Every winner, es: Todas las adjudicatarias}
report.concentration.section: {en: Concentration by tender, es: Concentración por licitación}
report.concentration.about:
  en: >-
    The Herfindahl-Hirschman index (HHI) adds the squares of the companies' percentage shares. It
    is 10,000 for a single winner and 1,000 for ten equal ones. It describes one award, not the
    whole market, and leaves out what went to the virtual offer.
  es: >-
    El índice de Herfindahl-Hirschman (IHH) suma los cuadrados de las participaciones porcentuales
    de las empresas. Vale 10,000 con una sola adjudicataria y 1,000 con diez iguales. Describe una
    adjudicación, no todo el mercado, y excluye lo asignado al oferente virtual.
report.concentration.table: {en: Shares of the MW awarded, es: Participación en los MW adjudicados}

report.verifiability.about:
  en: >-
    Anyone can add up a printed table. To confirm that the cheapest offers won takes more: every
    bid, what each plant could deliver and when, the demand, and the price cap. This page shows how
    much of that was published, and how far the checks get without the rest.
  es: >-
    Cualquiera puede sumar una tabla impresa. Confirmar que ganaron las ofertas más baratas exige
    más: todas las ofertas, qué podía entregar cada planta y cuándo, la demanda y el precio tope.
    Esta página muestra cuánto de eso se publicó y hasta dónde llegan las verificaciones sin el resto.
report.verifiability.verdicts: {en: How far the checks get, es: Hasta dónde llegan las verificaciones}
report.verifiability.chart: {en: "Verdicts on optimality, rules and prices", es: "Veredictos sobre optimalidad, reglas y precios"}
report.verifiability.chart.about:
  en: Arithmetic and the defects of our scan are left out. Checks that rest on one fit count as one.
  es: Sin la aritmética ni los defectos de nuestro escaneo. Las verificaciones que se apoyan en un mismo ajuste cuentan como una.
report.disclosure.section: {en: The inputs that decide an award, es: Los datos que deciden una adjudicación}
report.disclosure.table: {en: "Is it in the official text?", es: "¿Está en el texto oficial?"}
report.disclosure.winning_prices: {en: The winners' prices, es: Los precios de los ganadores}
report.disclosure.losing_prices: {en: The losers' prices, es: Los precios de los perdedores}
report.disclosure.limits: {en: The MW on offer in each month, es: Los MW ofertados en cada mes}
report.disclosure.profiles: {en: Each offer's hourly profile, es: El perfil horario de cada oferta}
report.disclosure.demand: {en: The hourly demand, es: La demanda horaria}
report.disclosure.virtual: {en: The price cap (virtual offer), es: El precio tope (oferente virtual)}
report.disclosure.awarded: {en: The MW awarded in each period, es: Los MW adjudicados en cada período}
report.disclosure.yes: {en: "Yes", es: Sí}
report.disclosure.partly: {en: In part, es: En parte}
report.disclosure.no: {en: "No", es: "No"}
report.reach.section: {en: How much of each text is tested, es: Cuánto de cada texto se comprueba}
report.reach.about:
  en: >-
    A table or rule is tested if at least one of its checks reaches a verdict other than
    unverifiable. A figure is pinned down if a small change to it would change some verdict.
  es: >-
    Una tabla o regla está comprobada si al menos una de sus verificaciones llega a un veredicto
    distinto de «no verificable». Una cifra está fijada si un pequeño cambio en ella cambiaría algún
    veredicto.
report.reach.table: {en: The reach of the checks, es: El alcance de las verificaciones}

report.requests.about:
  en:
    one: >-
      One unpublished item keeps checks open. Guatemala's access-to-information law (Ley de Acceso
      a la Información Pública, Decreto 57-2008) lets anyone ask for it.
    other: >-
      These {count} documents and figures are missing from the texts that we have. Guatemala's
      access-to-information law (Ley de Acceso a la Información Pública, Decreto 57-2008) lets
      anyone ask for them. Each table starts with what would most narrow the answer to “was it
      the cheapest?”.
  es:
    one: >-
      Un dato no publicado deja verificaciones pendientes. La Ley de Acceso a la Información Pública
      (Decreto 57-2008) permite que cualquier persona lo solicite.
    other: >-
      Estos {count} documentos y cifras faltan en los textos que tenemos. La Ley de Acceso a la
      Información Pública (Decreto 57-2008) permite que cualquier persona los solicite. Cada tabla
      empieza por lo que más precisaría la respuesta a «¿fue la más barata?».
report.requests.how: {en: How to ask, es: Cómo solicitarlos}
report.requests.send:
  en: Write to the holder's public information unit (Unidad de Información Pública).
  es: Diríjase a la Unidad de Información Pública de la entidad.
report.requests.write:
  en: Give your name, and say exactly what you want. You need give no reason, and access is free.
  es: Identifíquese y diga con precisión qué solicita. No necesita dar motivos y el acceso es gratuito.
report.requests.wait:
  en: The law gives the holder ten working days to answer, which it may extend.
  es: La ley le da a la entidad diez días hábiles para responder, plazo que puede prorrogar.
report.requests.appeal:
  en: If it refuses or stays silent, you can ask for a review (recurso de revisión).
  es: Si la niega o no responde, puede interponer un recurso de revisión.
report.requests.wording:
  en: "A request is made in Spanish. You can open it with these words, then add rows from the Spanish version of this page:"
  es: "Puede comenzar su solicitud así, y agregar las filas de esta página que le interesen:"
report.requests.letter:
  en: &letter >-
    Con fundamento en la Ley de Acceso a la Información Pública, Decreto 57-2008 del Congreso de la
    República, solicito copia, de preferencia en el formato electrónico en que se conserve, de la
    siguiente información relacionada con la resolución o el documento que se indica:
  es: *letter
report.requests.caution:
  en: >-
    A private company may answer that the law does not bind it. In that case ask the regulator,
    which reviews each tender's file. This is guidance, not legal advice.
  es: >-
    Una empresa privada puede responder que la ley no la obliga. En ese caso, diríjase a la CNEE,
    que revisa el expediente de cada licitación. Esto es una orientación, no asesoría legal.

report.downloads.about:
  en: >-
    Everything on this site can be downloaded and checked again. The figures are those of the
    official texts, model-transcribed from their scans; each carries its document and line.
  es: >-
    Todo lo que hay en este sitio se puede descargar y volver a comprobar. Las cifras son las de los
    textos oficiales, transcritas de sus escaneos por un modelo de lenguaje; cada una lleva su
    documento y su línea.
report.downloads.all: {en: All cases, es: Todos los casos}
report.downloads.annex:
  en: The official report's sections with each table recomputed, the findings and the assumptions.
  es: Las secciones del informe oficial con cada tabla recalculada, los hallazgos y los supuestos.
