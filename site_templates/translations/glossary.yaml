# Each term as it appears in running text, and its meaning.
glossary.amm:
  en: AMM
  es: AMM
glossary.amm.meaning:
  en: 'Administrador del Mercado Mayorista: the body that runs Guatemala''s wholesale electricity
    market and settles its accounts.'
  es: 'Administrador del Mercado Mayorista: la entidad que opera el mercado mayorista de electricidad
    y liquida sus transacciones.'
glossary.bunker:
  en: bunker
  es: búnker
glossary.bunker.meaning:
  en: Heavy fuel oil, burnt in large engines. The price of its electricity follows that of oil.
  es: Combustible pesado derivado del petróleo, que se quema en motores grandes. El precio de su electricidad
    sigue al del petróleo.
glossary.firm-capacity:
  en: firm capacity
  es: potencia firme
glossary.firm-capacity.meaning:
  en: Power that a plant promises to have ready, in MW. It is paid for every month, whether or not
    it is used.
  es: La potencia que una planta se compromete a tener disponible, en MW. Se paga cada mes, se use
    o no.
glossary.ci:
  en: CI
  es: CI
glossary.ci.meaning:
  en: The cost of bringing the fuel into the country and to the plant, for each MWh.
  es: El costo de internar el combustible y llevarlo a la planta, por cada MWh.
glossary.cnee:
  en: CNEE
  es: CNEE
glossary.cnee.meaning:
  en: 'Comisión Nacional de Energía Eléctrica: Guatemala''s electricity regulator. It sets the terms
    of the tenders and rules on their awards.'
  es: 'Comisión Nacional de Energía Eléctrica: el ente regulador. Fija los términos de las licitaciones
    y resuelve sobre sus adjudicaciones.'
glossary.cspla:
  en: CSPLA
  es: CSPLA
glossary.cspla.meaning:
  en: 'The capacity-price balance charge (cargo por saldo del precio de la potencia): what others
    pay for using energy from plants whose capacity the distributors'' customers pay for.'
  es: 'Cargo por saldo del precio de la potencia: lo que pagan otros por usar energía de plantas cuya
    potencia pagan los usuarios de las distribuidoras.'
glossary.ctung:
  en: CTUNG
  es: CTUNG
glossary.ctung.meaning:
  en: The fuel that a plant guarantees to need for each unit of electricity.
  es: El consumo de combustible que una planta garantiza por cada unidad de electricidad.
glossary.dcc:
  en: DCC
  es: DCC
glossary.dcc.meaning:
  en: 'A load-curve contract (diferencias con curva de carga): capacity, with energy that the buyer
    must take in a set hourly pattern.'
  es: 'Contrato por diferencias con curva de carga: potencia, con energía que la compradora debe tomar
    según un perfil horario fijo.'
glossary.dispatch:
  en: dispatch
  es: despacho
glossary.dispatch.meaning:
  en: Which offers supply energy in each hour, and how much. The cheapest energy is used first.
  es: Qué ofertas suministran energía en cada hora, y cuánta. Se usa primero la más barata.
glossary.distributor:
  en: distributor
  es: distribuidora
glossary.distributor.meaning:
  en: A company that delivers electricity to homes and businesses. It must buy by open tender, and
    the cost goes into the tariff.
  es: Empresa que lleva la electricidad a hogares y comercios. Debe comprar por licitación abierta,
    y el costo se traslada a la tarifa.
glossary.eegsa:
  en: EEGSA
  es: EEGSA
glossary.eegsa.meaning:
  en: Empresa Eléctrica de Guatemala, the distributor for the capital and its region.
  es: Empresa Eléctrica de Guatemala, la distribuidora de la capital y su región.
glossary.eg:
  en: EG
  es: EG
glossary.eg.meaning:
  en: 'A contract for energy as generated (energía generada): the buyer takes what the plant makes,
    and pays for no capacity.'
  es: 'Contrato de energía generada: la compradora toma lo que la planta produce y no paga potencia.'
glossary.energuate:
  en: Energuate
  es: Energuate
glossary.energuate.meaning:
  en: The trade name of DEOCSA and DEORSA, the distributors for most of the country outside the capital's
    region.
  es: Nombre comercial de DEOCSA y DEORSA, las distribuidoras de casi todo el interior del país.
glossary.gap:
  en: proven gap
  es: brecha probada
glossary.gap.meaning:
  en: How much cheaper than the solver's answer any other award could be, at most, as a share of its
    cost.
  es: Cuánto más barata que la respuesta del optimizador podría ser, a lo sumo, cualquier otra adjudicación,
    como fracción de su costo.
glossary.hhi:
  en: HHI
  es: IHH
glossary.hhi.meaning:
  en: 'The Herfindahl-Hirschman index of concentration: 10,000 for one winner, 1,000 for ten equal
    ones.'
  es: 'Índice de concentración de Herfindahl-Hirschman: 10,000 con un solo ganador y 1,000 con diez
    iguales.'
glossary.profile:
  en: hourly profile
  es: perfil horario
glossary.profile.meaning:
  en: The MW that an offer can deliver in each hour of a typical day.
  es: Los MW que una oferta puede entregar en cada hora de un día típico.
glossary.monomico:
  en: monómico
  es: monómico
glossary.monomico.meaning:
  en: 'The all-in price of a MWh: what is paid for energy and for capacity, divided by the energy.'
  es: 'El precio total de un MWh: lo pagado por energía y por potencia, dividido entre la energía.'
glossary.mw:
  en: MW
  es: MW
glossary.mw.meaning:
  en: 'Megawatt, or 1,000 kW: a rate of supply. One MW kept up for an hour is one MWh.'
  es: 'Megavatio, o 1,000 kW: mide la potencia. Un MW sostenido durante una hora es un MWh.'
glossary.mwh:
  en: MWh
  es: MWh
glossary.mwh.meaning:
  en: 'Megawatt-hour: 1,000 of the kWh on a household''s bill. A price of US$100 a MWh is 10 cents
    a kWh.'
  es: 'Megavatio-hora: 1,000 de los kWh de la factura de luz. Un precio de US$100 por MWh equivale
    a 10 centavos de dólar por kWh.'
glossary.om:
  en: O&M
  es: O&M
glossary.om.meaning:
  en: 'Operation and maintenance: the part of an energy price that pays for running the plant.'
  es: 'Operación y mantenimiento: la parte del precio de la energía que paga el funcionamiento de
    la planta.'
glossary.oc:
  en: OC
  es: OC
glossary.oc.meaning:
  en: 'A purchase option (opción de compra): capacity, with energy that the buyer takes only when
    it wants it.'
  es: 'Contrato de opción de compra: potencia, con energía que la compradora toma solo cuando le conviene.'
glossary.ocr:
  en: OCR
  es: OCR
glossary.ocr.meaning:
  en: 'Optical character recognition: software that turns a scanned page into text. It can misread
    a digit, such as 9 for 5.'
  es: 'Reconocimiento óptico de caracteres: convierte una página escaneada en texto. Puede confundir
    un dígito, como un 9 con un 5.'
glossary.overcost:
  en: overcost
  es: sobrecosto
glossary.overcost.meaning:
  en: What an award costs, less what the cheapest award would cost with the same offers. Cotejo gives
    it as a range, from a floor to a ceiling.
  es: Lo que cuesta una adjudicación menos lo que costaría la más barata con las mismas ofertas. Cotejo
    lo da como un rango, de un piso a un techo.
glossary.peo:
  en: PEO
  es: PEO
glossary.peo.meaning:
  en: The offered price of energy (precio de energía ofertado), in US$ a MWh.
  es: Precio de energía ofertado, en US$ por MWh.
glossary.plant-factor:
  en: plant factor
  es: factor de planta
glossary.plant-factor.meaning:
  en: The energy delivered, as a share of what the same MW would give if they ran every hour.
  es: La energía entregada, como fracción de la que darían los mismos MW si operaran todas las horas.
glossary.ppi:
  en: PPI
  es: PPI
glossary.ppi.meaning:
  en: The United States producer price index, by which contracts raise part of their price each year.
  es: El índice de precios al productor de Estados Unidos, con el que los contratos ajustan cada año
    una parte de su precio.
glossary.seasonal-year:
  en: seasonal year
  es: año estacional
glossary.seasonal-year.meaning:
  en: The electricity market's year, from May to April.
  es: El año del mercado eléctrico, de mayo a abril.
glossary.sp:
  en: SP
  es: SP
glossary.sp.meaning:
  en: A contract for capacity only (solo potencia), with no energy.
  es: Contrato de solo potencia, sin energía asociada.
glossary.rounds:
  en: successive rounds
  es: rondas sucesivas
glossary.rounds.meaning:
  en: An auction in which bidders may lower their prices, round after round, until competition runs
    out.
  es: Subasta en que los oferentes pueden bajar sus precios, ronda tras ronda, hasta que se agota
    la competencia.
glossary.virtual-offer:
  en: virtual offer
  es: oferente virtual
glossary.virtual-offer.meaning:
  en: A fictitious bid that the regulator puts in the model as a price cap. Whatever it wins is not
    bought in that tender.
  es: Oferta ficticia que el regulador incluye en el modelo como precio tope. Lo que gana no se compra
    en esa licitación.
