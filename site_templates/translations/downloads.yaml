# The downloads, and the verification workbook's own words.
downloads.cheapest: {en: "Was it the cheapest? ({format})", es: "¿Fue la más barata? ({format})"}
downloads.cheapest.about:
  en: The answer for each real award, with the floor and the ceiling of any overcost.
  es: La respuesta para cada adjudicación real, con el piso y el techo de un posible sobrecosto.
downloads.checks: {en: "All checks ({format})", es: "Todas las verificaciones ({format})"}
downloads.checks.about:
  en: Each check of the real cases, with its verdict, the official and recomputed values, and its sources.
  es: Cada verificación de los casos reales, con su veredicto, los valores oficial y recalculado, y sus fuentes.
downloads.figures: {en: "All figures ({format})", es: "Todas las cifras ({format})"}
downloads.figures.about:
  en: Each figure of the real cases, with its printed digits, its line in the official text and its origin.
  es: Cada cifra de los casos reales, con sus dígitos impresos, su línea en el texto oficial y su origen.
downloads.package: {en: Data package (JSON), es: Paquete de datos (JSON)}
downloads.package.about:
  en: Describes every column of those tables, in the Frictionless standard.
  es: Describe cada columna de esas tablas, según el estándar Frictionless.
downloads.checksums: {en: Checksums (SHA-256), es: Sumas de control (SHA-256)}
downloads.checksums.about:
  en: To confirm that a download or an annex has not been altered.
  es: Para confirmar que una descarga o un anexo no ha sido alterado.
downloads.workbook: {en: Verification workbook (Excel), es: Libro de verificación (Excel)}
downloads.workbook.about:
  en: A sheet for each family of checks, with formulas that recalculate when you change a figure.
  es: Una hoja por familia de verificaciones, con fórmulas que se recalculan al cambiar una cifra.
downloads.ocds: {en: Official award (OCDS), es: Adjudicación oficial (OCDS)}
downloads.ocds.about:
  en: The winners, MW and prices as published, in the Open Contracting Data Standard 1.1.
  es: Ganadores, MW y precios tal como se publicaron, en el Estándar de Datos para las Contrataciones Abiertas 1.1.
downloads.model: {en: "Model (LP): {run}", es: "Modelo (LP): {run}"}
downloads.model.about:
  en: The award model hour by hour, with named constraints, to solve with any other solver.
  es: El modelo de adjudicación hora por hora, con restricciones nombradas, para resolverlo con otro programa.

workbook.about.notice:
  en: >-
    This is an independent verification, not an official document. It works from a scanned text,
    so a discrepancy is a statement about numbers and implies no wrongdoing.
  es: >-
    Esta es una verificación independiente, no un documento oficial. Parte de un texto escaneado,
    por lo que una discrepancia se refiere a las cifras y no implica ninguna irregularidad.
workbook.about.sheets:
  en: >-
    The sheet "figures" holds every figure with its line in the official text. Each family of
    checks has a sheet, whose formulas read those figures.
  es: >-
    La hoja "figures" contiene cada cifra con su línea en el texto oficial. Cada familia de
    verificaciones tiene una hoja, cuyas fórmulas leen esas cifras.
workbook.about.live:
  en: >-
    Change a figure, and the columns from "Official" to "Recomputed, high" follow. "Verdict" is the
    published one and does not change: it also weighs where each figure comes from.
  es: >-
    Si cambia una cifra, se actualizan las columnas desde "Oficial" hasta "Recalculado, máx.".
    "Veredicto" es el publicado y no cambia: también considera el origen de cada cifra.
workbook.about.rounding:
  en: >-
    A printed 70.44 stands for anything from 70.435 to 70.445. Two values agree if their ranges
    overlap. The width of each range was worked out for the published figures and stays fixed.
  es: >-
    Un 70.44 impreso representa cualquier valor entre 70.435 y 70.445. Dos valores coinciden si sus
    rangos se traslapan. El ancho de cada rango se calculó con las cifras publicadas y es fijo.
workbook.about.unpublished:
  en: >-
    Where a check needs an unpublished input, the sheet "inputs" holds a value that makes it agree.
    That value is ours, not official. Where there is no such value, the row gives only the range
    that all admissible values cover.
  es: >-
    Si una verificación requiere un dato no publicado, la hoja "inputs" contiene un valor con el que
    coincide. Ese valor es nuestro, no oficial. Si no hay tal valor, la fila da solo el rango que
    abarcan todos los valores admisibles.
workbook.about.static:
  en: >-
    A solver's result, or a calculation too long for one cell, is a plain number: the middle of its
    range. It does not follow the figures.
  es: >-
    El resultado de una optimización, o un cálculo demasiado largo para una celda, es un número
    fijo: el centro de su rango. No cambia con las cifras.
workbook.about.verdict: {en: "{glyph} {name}: {meaning}", es: "{glyph} {name}: {meaning}"}
workbook.figures: {en: Figures, es: Cifras}
workbook.inputs:
  en: Unpublished inputs and solver results
  es: Datos no publicados y resultados de optimización

workbook.column.check: {en: Check, es: Verificación}
workbook.column.title_en: {en: Description, es: Description}
workbook.column.title_es: {en: Descripción, es: Descripción}
workbook.column.verdict: {en: Verdict, es: Veredicto}
workbook.column.kind: {en: Kind, es: Tipo}
workbook.column.unit: {en: Unit, es: Unidad}
workbook.column.official: {en: Official, es: Oficial}
workbook.column.sense: {en: Must be, es: Debe ser}
workbook.column.recomputed: {en: Recomputed, es: Recalculado}
workbook.column.difference: {en: Difference, es: Diferencia}
workbook.column.agrees: {en: Agrees, es: Coincide}
workbook.column.official_low: {en: "Official, low", es: "Oficial, mín."}
workbook.column.official_high: {en: "Official, high", es: "Oficial, máx."}
workbook.column.low: {en: "Recomputed, low", es: "Recalculado, mín."}
workbook.column.high: {en: "Recomputed, high", es: "Recalculado, máx."}
workbook.column.least: {en: Least, es: Mínimo}
workbook.column.greatest: {en: Greatest, es: Máximo}
workbook.column.lines: {en: Lines of the official text, es: Líneas del texto oficial}
workbook.column.ref: {en: Figure, es: Cifra}
workbook.column.value: {en: Value, es: Valor}
workbook.column.exact: {en: Exact, es: Exacta}
workbook.column.origin: {en: Origin, es: Origen}
workbook.column.document: {en: Document, es: Documento}
workbook.column.section: {en: Section, es: Sección}
workbook.column.line: {en: Line, es: Línea}
workbook.column.as_printed: {en: The text shows, es: El texto muestra}
workbook.column.reason: {en: Reason, es: Reason}
workbook.column.reason_es: {en: Motivo, es: Motivo}
