<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Machine-made. No native speaker has checked it.</extra-origin>
<context>
<name>Karst</name>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>Units</source>
  <translation>Unidades</translation></message>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>Of the numbers that you type and get. Where a title names two, the second is the US one.</source>
  <translation>De los números que se escriben y se obtienen. Si un título indica dos, la segunda es la estadounidense.</translation></message>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>Report</source>
  <translation>Informe</translation></message>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>{title}, by default {amount}</source>
  <translation>{title}, por defecto {amount}</translation></message>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>Example:</source>
  <translation>Ejemplo:</translation></message>
<message><location filename="../karst_plugin/algorithms/analysis.py"/>
  <source>Worked out from your values</source>
  <translation>Calculado a partir de sus valores</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Start</source>
  <translation>Inicio</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Terrain</source>
  <translation>Relieve</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Weather</source>
  <translation>Meteorología</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Groundwater</source>
  <translation>Agua subterránea</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Model</source>
  <translation>Modelo</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Calibration</source>
  <translation>Calibración</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Flow analysis</source>
  <translation>Análisis de caudales</translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Field work</source>
  <translation>Trabajo de campo</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Period to fit</source>
  <translation>Período de calibración</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>As in 2006-01-01/2008-12-31. By default the first two thirds of the record.</source>
  <translation>Por ejemplo, 2006-01-01/2008-12-31. Por defecto, los dos primeros tercios del registro.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Period to test</source>
  <translation>Período de validación</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>By default all the rest.</source>
  <translation>Por defecto, todo el resto.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Objective</source>
  <translation>Función objetivo</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Search</source>
  <translation>Búsqueda</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Runs</source>
  <translation>Simulaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>By default 200 for each parameter, up to 5,000.</source>
  <translation>Por defecto, 200 por parámetro, hasta 5000.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Least NSE of an accepted run</source>
  <translation>NSE mínimo de una simulación aceptada</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Greatest bias of an accepted run (%)</source>
  <translation>Sesgo máximo de una simulación aceptada (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Warm-up (days)</source>
  <translation>Período de calentamiento (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>By default a year, or a fifth of a short record.</source>
  <translation>Por defecto, un año, o la quinta parte de un registro corto.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Begin with Coward's stages</source>
  <translation>Comenzar con las etapas de Coward</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Observed water levels</source>
  <translation>Niveles de agua observados</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Elevations, in columns named after wells or with the ids of cells.</source>
  <translation>Cotas, en columnas con los nombres de los pozos o los id de las celdas.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Weights of the targets</source>
  <translation>Pesos de las series objetivo</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>As in Royal Spring=2; Cane Run=1. By default each has 1.</source>
  <translation>Por ejemplo, Royal Spring=2; Cane Run=1. Por defecto, cada una tiene peso 1.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Other basins that share the set</source>
  <translation>Otras cuencas que comparten el conjunto de parámetros</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Table of runs</source>
  <translation>Tabla de simulaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>NSE where it was fitted</source>
  <translation>NSE en calibración</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>NSE where it was tested</source>
  <translation>NSE en validación</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>The fitted model is '{file}'.</source>
  <translation>El modelo ajustado es '{file}'.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>{parameter} has '{text}'. Write each as name=value, with a semicolon between them.</source>
  <translation>{parameter} contiene '{text}'. Escriba cada elemento como nombre=valor y sepárelos con punto y coma.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Calibrate</source>
  <translation>Calibrar</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Fits a model's parameters to its observations, and tests the fit on others that it kept back.</source>
  <translation>Ajusta los parámetros de un modelo a sus observaciones y valida el ajuste con otras que reservó.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>It needs only a model with observed flow. It chooses the warm-up, the periods, the parameters and their bounds, and the log says what it chose. If you cancel, the best so far is saved, and the same calibration later goes on from there. Save your edits on the map first.</source>
  <translation>Solo necesita un modelo con caudal observado. Elige el calentamiento, los períodos, los parámetros y sus límites, y el registro de mensajes indica lo que eligió. Si cancela, se guarda el mejor resultado hasta el momento, y la misma calibración continúa después desde ese punto. Guarde antes sus ediciones en el mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/calibrate.py"/>
  <source>Method: the global search is DDS followed by CMA-ES; pattern is a local search; sufi-2 samples ranges that narrow, and suits a study of uncertainty best. The runs that pass your thresholds give a 95 % band. Sources: Tolson and Shoemaker (2007); Hansen (2016); Hooke and Jeeves (1961); Abbaspour et al. (2004). Units: bounds are in the unit that goes with the parameter's name.</source>
  <translation>Método: la búsqueda global es DDS seguido de CMA-ES; pattern es una búsqueda local; sufi-2 muestrea rangos que se van estrechando y es la más adecuada para un estudio de incertidumbre. Las simulaciones que cumplen los umbrales indicados dan una banda del 95 %. Fuentes: Tolson y Shoemaker (2007); Hansen (2016); Hooke y Jeeves (1961); Abbaspour et al. (2004). Unidades: los límites van en la unidad que corresponde al nombre del parámetro.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Simulated flow</source>
  <translation>Caudal simulado</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Limits of the flow classes (m³/s)</source>
  <translation>Límites de las clases de caudal (m³/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Separated by spaces. By default they follow the observed flows.</source>
  <translation>Separados por espacios. Por defecto, se basan en los caudales observados.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Scores</source>
  <translation>Medidas de ajuste</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Nash-Sutcliffe efficiency (NSE)</source>
  <translation>Eficiencia de Nash-Sutcliffe (NSE)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Kling-Gupta efficiency (KGE)</source>
  <translation>Eficiencia de Kling-Gupta (KGE)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Bias (%)</source>
  <translation>Sesgo (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Give either MODEL or SIMULATED.</source>
  <translation>Indique MODEL o SIMULATED, pero no ambos.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>There is nothing to compare with. Give OBSERVED.</source>
  <translation>No hay nada con qué comparar. Indique OBSERVED.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Evaluate</source>
  <translation>Evaluar</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Scores simulated against observed flow, and shows in which months and flows it errs.</source>
  <translation>Mide el ajuste del caudal simulado al observado y muestra en qué meses y caudales falla.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Give a model, which is then run, or a file of simulated flow from any program. A model's own observations serve unless you give others. Columns are matched by name. Nothing is left out for a warm-up, so set PERIOD. With several sites, the numbers that it returns are their means.</source>
  <translation>Indique un modelo, que entonces se ejecuta, o un archivo de caudal simulado de cualquier programa. Se usan las observaciones del propio modelo, salvo que indique otras. Las columnas se emparejan por nombre. No se excluye ningún período de calentamiento, así que indique PERIOD. Con varios sitios, los números que devuelve son sus medias.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/evaluate.py"/>
  <source>Method: both are put on the coarser of their steps, and gaps are skipped. Sources: Nash and Sutcliffe (1970); Gupta et al. (2009); Coward (1975); Lamont (2006). Units: m3/s, and percent for the bias, which is positive where the simulation is too wet.</source>
  <translation>Método: ambas series se llevan al mayor de sus pasos de tiempo, y se omiten los datos faltantes. Fuentes: Nash y Sutcliffe (1970); Gupta et al. (2009); Coward (1975); Lamont (2006). Unidades: m3/s, y porcentaje para el sesgo, que es positivo cuando la simulación sobrestima el caudal.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Method</source>
  <translation>Método</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Response</source>
  <translation>Respuesta</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Spring or outlet</source>
  <translation>Manantial o punto de salida</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>By default the first with observations.</source>
  <translation>Por defecto, el primero con observaciones.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>By default about 30 for each parameter, or 256 for sobol.</source>
  <translation>Por defecto, unas 30 por parámetro, o 256 con sobol.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Parameters by their effect</source>
  <translation>Parámetros según su efecto</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Sensitivity</source>
  <translation>Sensibilidad</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Ranks a model's parameters by their effect on the flow at one site, or on its fit.</source>
  <translation>Ordena los parámetros de un modelo según su efecto sobre el caudal de un sitio, o sobre su ajuste.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>The parameters and their ranges are those of Calibrate. The response auto is the KGE where the site has observations, and otherwise the mean flow. Without PERIOD, a warm-up is left out.</source>
  <translation>Los parámetros y sus rangos son los de Calibrar. La respuesta auto es el KGE si el sitio tiene observaciones y, si no, el caudal medio. Sin PERIOD, se excluye un período de calentamiento.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/sensitivity.py"/>
  <source>Method: morris screens many parameters in few runs; sobol shares out the variance, and needs many; regression tests each slope; one-at-a-time raises each of the model's own values by a tenth. Intervals of 95 % come from the bootstrap. Sources: Morris (1991); Saltelli et al. (2010); the Cane Run thesis; Coward (1975). Units: those of the response, with flows in m3/s.</source>
  <translation>Método: morris criba muchos parámetros con pocas simulaciones; sobol reparte la varianza y necesita muchas; regression evalúa la significación de cada pendiente; one-at-a-time aumenta en un décimo cada uno de los valores del propio modelo. Los intervalos del 95 % se obtienen por bootstrap. Fuentes: Morris (1991); Saltelli et al. (2010); la tesis de Cane Run; Coward (1975). Unidades: las de la respuesta, con los caudales en m3/s.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Months that count</source>
  <translation>Meses considerados</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>As in 6-9 or 11-3.</source>
  <translation>Por ejemplo, 6-9 o bien 11-3.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Least observed flow that counts (m³/s)</source>
  <translation>Caudal observado mínimo considerado (m³/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Greatest observed flow that counts (m³/s)</source>
  <translation>Caudal observado máximo considerado (m³/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Parameters to free, with their bounds</source>
  <translation>Parámetros que se liberan, con sus límites</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>As in UZSN=0.2 3; curve_number=0.8 1.2 factor; soil_depth_m=0.2 2 by cover; LZETP=0.1 0.9 sinusoid. Join tied names with +. Add log or linear to set the scale.</source>
  <translation>Por ejemplo, UZSN=0.2 3; curve_number=0.8 1.2 factor; soil_depth_m=0.2 2 by cover; LZETP=0.1 0.9 sinusoid. Una con + los nombres de los parámetros ligados. Añada log o linear para fijar la escala.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Parameters to keep fixed</source>
  <translation>Parámetros que se mantienen fijos</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Their names.</source>
  <translation>Sus nombres.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Also free the usual parameters</source>
  <translation>Liberar también los parámetros habituales</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Seed of the random numbers</source>
  <translation>Semilla de los números aleatorios</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Threads</source>
  <translation>Hilos de ejecución</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>By default one for each core.</source>
  <translation>Por defecto, uno por núcleo.</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>Address of a Dask scheduler</source>
  <translation>Dirección de un planificador de Dask</translation></message>
<message><location filename="../karst_plugin/algorithms/calibration/shared_calibration.py"/>
  <source>As in tcp://127.0.0.1:8786. The runs then go to its workers.</source>
  <translation>Por ejemplo, tcp://127.0.0.1:8786. Las simulaciones se envían entonces a sus procesos de trabajo.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Height of the passage</source>
  <translation>Altura de la galería</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Length of the scallops</source>
  <translation>Longitud de las huellas de corriente (scallops)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Cross-section of the passage</source>
  <translation>Sección transversal de la galería</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Micro-erosion readings</source>
  <translation>Lecturas de microerosión</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Columns: point, date, reading, calibration.</source>
  <translation>Columnas: point, date, reading, calibration.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Known rate, in place of readings</source>
  <translation>Tasa conocida, en lugar de las lecturas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>The reading grows as the rock is lowered</source>
  <translation>La lectura aumenta al rebajarse la roca</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Velocity times length of scallop</source>
  <translation>Velocidad por longitud de la huella de corriente</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Rates at the points</source>
  <translation>Tasas en los puntos</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Rate of erosion</source>
  <translation>Tasa de erosión</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>The rock was not lowered, so there is no age. Check READS_DOWN.</source>
  <translation>La roca no se rebajó, por lo que no se obtiene una edad. Compruebe READS_DOWN.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>An age needs METER or KNOWN_RATE.</source>
  <translation>Para calcular la edad se necesita METER o KNOWN_RATE.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Give METER, KNOWN_RATE or SCALLOP_LENGTH.</source>
  <translation>Indique METER, KNOWN_RATE o SCALLOP_LENGTH.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Erosion rate</source>
  <translation>Tasa de erosión</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Gives a rate of erosion from a micro-erosion meter, a passage's age, and its former flow.</source>
  <translation>Obtiene la tasa de erosión a partir de un medidor de microerosión, la edad de una galería y su antiguo caudal.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Give the meter's readings, with two or more visits to each point, or a rate that you know. The height of the passage then gives its age. That takes the rate as steady and the roof as uneroded, so it is an order of magnitude. Scallops and the section give the former flow.</source>
  <translation>Indique las lecturas del medidor, con dos o más visitas a cada punto, o una tasa conocida. La altura de la galería da entonces su edad. Se supone que la tasa es constante y que el techo no se ha erosionado, por lo que es un orden de magnitud. Las huellas de corriente y la sección dan el antiguo caudal.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Method: the change of each reading, less that of the calibration, over the time. Points that rose are kept. Velocity is a constant over the scallops' length; the default is the one that Coward's figures imply.</source>
  <translation>Método: el cambio de cada lectura, menos el de la calibración, dividido por el tiempo. Se conservan los puntos que se elevaron. La velocidad es una constante dividida por la longitud de las huellas de corriente; por defecto, la constante que se deduce de las cifras de Coward.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/erosion_rate.py"/>
  <source>Source: Coward (1975). Units: SI or US, as you choose. Readings are in mm or inches, unless their header names a unit.</source>
  <translation>Fuente: Coward (1975). Unidades: SI o US, según elija. Las lecturas están en mm o pulgadas, salvo que su encabezado indique una unidad.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Constant rate: plateau concentration in the stream</source>
  <translation>Inyección constante: concentración de meseta en el cauce</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Constant rate: concentration injected</source>
  <translation>Inyección constante: concentración inyectada</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Constant rate: rate of injection (L/s)</source>
  <translation>Inyección constante: caudal de inyección (L/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Constant rate: concentration of the diluted catch</source>
  <translation>Inyección constante: concentración de la muestra diluida</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Constant rate: time of the catch (s)</source>
  <translation>Inyección constante: duración de la toma de la muestra (s)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Flow of one branch above a junction</source>
  <translation>Caudal de un ramal aguas arriba de una confluencia</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Current meter: verticals</source>
  <translation>Molinete: verticales</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Columns: distance, depth, velocity.</source>
  <translation>Columnas: distance, depth, velocity.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Slug: curve</source>
  <translation>Inyección instantánea: curva</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Columns: time, and concentration or conductivity.</source>
  <translation>Columnas: time, y concentration o conductivity.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Slug: mass injected</source>
  <translation>Inyección instantánea: masa inyectada</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Background concentration or conductivity</source>
  <translation>Concentración o conductividad de fondo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>For a slug it is by default the median before the tracer comes.</source>
  <translation>En un vertido instantáneo es, por defecto, la mediana antes de que llegue el trazador.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Expected flow, for the mixing length alone</source>
  <translation>Caudal esperado, solo para la longitud de mezcla</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Volume of the diluted catch (L)</source>
  <translation>Volumen de la muestra diluida (L)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Density of a slug's solution (g/mL)</source>
  <translation>Densidad de la solución de la inyección instantánea (g/mL)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Only if the concentration is in parts of that solution by volume.</source>
  <translation>Solo si la concentración se expresa en partes de esa solución en volumen.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Salt for 1 µS/cm (mg/L)</source>
  <translation>Sal por cada 1 µS/cm (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Panels</source>
  <translation>Subsecciones</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Flow</source>
  <translation>Caudal</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Give one of VERTICALS, SLUG, PLATEAU and EXPECTED_FLOW.</source>
  <translation>Indique solo uno de estos: VERTICALS, SLUG, PLATEAU o EXPECTED_FLOW.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>PLATEAU must lie above BACKGROUND, and below INJECTED.</source>
  <translation>PLATEAU debe ser mayor que BACKGROUND y menor que INJECTED.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>KNOWN_BRANCH is more than the whole flow.</source>
  <translation>KNOWN_BRANCH es mayor que el caudal total.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Gauging</source>
  <translation>Aforo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Works out a flow from a current meter, or from a dye or salt that is diluted in the stream.</source>
  <translation>Calcula un caudal a partir de un molinete, o de un colorante o una sal que se diluye en el cauce.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Give one of these:</source>
  <translation>Indique una de estas opciones:</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>1. The verticals of a current meter.</source>
  <translation>1. Las verticales de un molinete.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>2. The curve of a slug, and its mass.</source>
  <translation>2. La curva de una inyección instantánea, y su masa.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>3. The plateau of a constant injection. Add either the concentration and rate injected, or the concentration and time of a catch from the injector that you diluted.</source>
  <translation>3. La meseta de una inyección constante. Añada la concentración y el caudal inyectados, o bien la concentración y la duración de la toma de una muestra del inyector que haya diluido.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>4. Only the flow that you expect, to get the mixing length. Inject for longer than the water takes to travel that.</source>
  <translation>4. Solo el caudal esperado, para obtener la longitud de mezcla. Inyecte durante más tiempo del que tarda el agua en recorrerla.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Method: the midsection rule; or the tracer's mass balance.</source>
  <translation>Método: el de la sección media (midsection), o el balance de masa del trazador.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/gauging.py"/>
  <source>Source: Coward (1975). Units: SI or US, as you choose. A slug is in seconds and mg/L, unless its headers name units. The concentrations of a constant rate may be in any one unit.</source>
  <translation>Fuente: Coward (1975). Unidades: SI o US, según elija. Una inyección instantánea está en segundos y mg/L, salvo que sus encabezados indiquen unidades. Las concentraciones de una inyección constante pueden ir en cualquier unidad, siempre que sea la misma.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Sinks</source>
  <translation>Puntos de absorción</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Springs</source>
  <translation>Manantiales</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>DEM</source>
  <translation>MDE</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Strike of the beds (degrees from north)</source>
  <translation>Dirección de las capas (grados desde el norte)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Outcrop of a shale</source>
  <translation>Afloramiento de lutita</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>The shale is breached underground</source>
  <translation>La lutita está atravesada en el subsuelo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Altimeter traverse</source>
  <translation>Itinerario altimétrico</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Columns: station, time, reading, temperature, and elevation where it is known.</source>
  <translation>Columnas: station, time, reading, temperature, y elevation donde se conozca.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Temperature for which the altimeter is made (°C)</source>
  <translation>Temperatura de calibración del altímetro (°C)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Routes</source>
  <translation>Rutas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Stages</source>
  <translation>Etapas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Corrected traverse</source>
  <translation>Itinerario corregido</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Commonest stage</source>
  <translation>Etapa más frecuente</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Give both SINKS and SPRINGS, or only a TRAVERSE.</source>
  <translation>Indique SINKS y SPRINGS, o solo TRAVERSE.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Piracy routes</source>
  <translation>Rutas de captura</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Ranks each sink's routes to the springs by gradient, and proposes its stage of development.</source>
  <translation>Ordena por gradiente las rutas de cada punto de absorción a los manantiales, y propone su etapa de desarrollo.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Give sinks and springs. Their elevations come from a field named elevation, from a traverse with stations of their names, or from the DEM. A traverse can also be corrected by itself.</source>
  <translation>Indique los puntos de absorción y los manantiales. Sus cotas proceden de un campo llamado elevation, de un itinerario con estaciones que lleven sus nombres, o del MDE. También se puede corregir un itinerario por separado.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>A sink may have the fields spring (where it is traced to), valley_azimuth, and overflows (true if floods still pass it). Its stream's competence needs slope, and flow or area.</source>
  <translation>Un punto de absorción puede tener los campos spring (adonde llega su trazado), valley_azimuth y overflows (true si las crecidas aún lo rebasan). La competencia de su cauce necesita slope, y flow o area.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Method: the stages run from A, drainage on the surface, through B, under the valley, and C, piracy, to D, complete capture. From C on, the steepest straight line wins. The margin is how much less steep the second is. The stage is a proposal from rules of thumb.</source>
  <translation>Método: las etapas van de la A, drenaje superficial, a la D, captura completa, pasando por la B, bajo el valle, y la C, captura. A partir de la C, prevalece la línea recta de mayor pendiente. El margen indica cuánto menor es la pendiente de la segunda. La etapa es una propuesta basada en reglas empíricas.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/piracy_routes.py"/>
  <source>Source: Coward (1975). Units: degrees clockwise from grid north, and the rest is SI or US, as you choose.</source>
  <translation>Fuente: Coward (1975). Unidades: grados en sentido horario desde el norte de cuadrícula; las demás, SI o US, según elija.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: mean flow</source>
  <translation>Pulso químico: caudal medio</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: time for which stored water came out (h)</source>
  <translation>Pulso químico: tiempo durante el que salió agua almacenada (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: length of the conduit</source>
  <translation>Pulso químico: longitud del conducto</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Travel time of a flood (h)</source>
  <translation>Tiempo de viaje de una crecida (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Travel time of a dye (h)</source>
  <translation>Tiempo de viaje de un colorante (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: measured flow</source>
  <translation>Pulso de crecida: caudal medido</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Columns: time since the release, flow.</source>
  <translation>Columnas: time (tiempo desde la descarga), flow.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: surveyed pools</source>
  <translation>Pulso de crecida: pozas topografiadas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Columns: area, width.</source>
  <translation>Columnas: area, width.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: volume released</source>
  <translation>Pulso de crecida: volumen descargado</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>By default that of the measured pulse.</source>
  <translation>Por defecto, el del pulso medido.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: flow before the release</source>
  <translation>Pulso de crecida: caudal antes de la descarga</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>By default the first measured.</source>
  <translation>Por defecto, el primero medido.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: a record, in place of the mean flow</source>
  <translation>Pulso químico: un registro, en lugar del caudal medio</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: site, if that record has several</source>
  <translation>Pulso químico: sitio, si ese registro tiene varios</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Chemical pulse: start</source>
  <translation>Pulso químico: inicio</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>As in 2020-12-31 14:30, with a record of flow.</source>
  <translation>Por ejemplo, 2020-12-31 14:30, con un registro de caudal.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Water analyses</source>
  <translation>Análisis de agua</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Columns: calcium, magnesium, alkalinity or bicarbonate, pH, temperature.</source>
  <translation>Columnas: calcium, magnesium, alkalinity o bicarbonate, pH, temperature.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: most pools to fit</source>
  <translation>Pulso de crecida: número máximo de pozas que ajustar</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Flood pulse: width of a weir that is not surveyed</source>
  <translation>Pulso de crecida: ancho de un vertedero no topografiado</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Fitted pools</source>
  <translation>Pozas ajustadas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Routed pulse</source>
  <translation>Pulso propagado</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Saturation indices</source>
  <translation>Índices de saturación</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Number of pools</source>
  <translation>Número de pozas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Peak flow</source>
  <translation>Caudal máximo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Time of the peak</source>
  <translation>Tiempo del máximo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Mean saturation index</source>
  <translation>Índice de saturación medio</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Give a sheet, or the values of a chemical pulse, or two travel times.</source>
  <translation>Indique una hoja, los valores de un pulso químico o dos tiempos de viaje.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Pulse test</source>
  <translation>Ensayo de pulsos</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Reads a cave's inside from the pulses that pass through it: pools, volume and saturation.</source>
  <translation>Deduce el interior de una cueva a partir de los pulsos que la atraviesan: pozas, volumen y saturación.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Each part is worked out if you give what it needs:</source>
  <translation>Cada parte se calcula si indica lo que necesita:</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>1. A flood pulse. Surveyed pools route a volume that is released. A measured pulse gives the number and the sizes of the pools, whose areas rest on the widths that you give.</source>
  <translation>1. Un pulso de crecida. Con las pozas topografiadas se propaga un volumen descargado. Un pulso medido da el número y el tamaño de las pozas, cuyas áreas dependen de los anchos que indique.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>2. A chemical pulse. The flow and the time for which stored water came out give the conduit's volume, and with its length, the section.</source>
  <translation>2. Un pulso químico. El caudal y el tiempo durante el que salió agua almacenada dan el volumen del conducto y, con su longitud, la sección.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>3. The travel times of a flood and of a dye tell open from flooded passage.</source>
  <translation>3. Los tiempos de viaje de una crecida y de un colorante distinguen una galería con flujo en lámina libre de una inundada.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>4. Water analyses give the saturation with calcite.</source>
  <translation>4. Los análisis de agua dan la saturación respecto a la calcita.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Method: pools behind weirs, fitted by least squares; the index by the extended Debye-Hückel law.</source>
  <translation>Método: pozas retenidas por vertederos, ajustadas por mínimos cuadrados; el índice, con la ley de Debye-Hückel extendida.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/pulse_test.py"/>
  <source>Sources: Coward (1975); Plummer and Busenberg (1982). Units: SI or US, as you choose. Sheets are in minutes, mg/L with alkalinity as CaCO3, and °C, unless their headers name units.</source>
  <translation>Fuentes: Coward (1975); Plummer y Busenberg (1982). Unidades: SI o US, según elija. Las hojas están en minutos, mg/L con la alcalinidad como CaCO3, y °C, salvo que sus encabezados indiquen unidades.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Gaugings, or a rating table</source>
  <translation>Aforos, o una tabla de gasto</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Column of the stage</source>
  <translation>Columna del nivel</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Column of the flow</source>
  <translation>Columna del caudal</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Known exponent</source>
  <translation>Exponente conocido</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Known stage of zero flow</source>
  <translation>Nivel de caudal nulo conocido</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Record of stage</source>
  <translation>Registro de niveles</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Site, if that record has several</source>
  <translation>Sitio, si ese registro tiene varios</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Its column.</source>
  <translation>Su columna.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Drainage area</source>
  <translation>Área de drenaje</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>It turns the monthly volumes into depths.</source>
  <translation>Convierte los volúmenes mensuales en láminas.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Rating</source>
  <translation>Curva de gasto</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Flow with flags</source>
  <translation>Caudal con indicadores</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Monthly flows and volumes</source>
  <translation>Caudales y volúmenes mensuales</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Coefficient, c</source>
  <translation>Coeficiente, c</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Stage of zero flow, B</source>
  <translation>Nivel de caudal nulo, B</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Exponent, n</source>
  <translation>Exponente, n</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>is negative</source>
  <translation>tiene un valor negativo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Rating curve</source>
  <translation>Curva de gasto</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Fits a rating to gaugings, or takes a table, and turns a record of stage into flow.</source>
  <translation>Ajusta una curva de gasto a los aforos, o toma una tabla, y convierte un registro de niveles en caudales.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>It needs three gaugings, or one with a known exponent and stage of zero flow. Flows from stages outside the gauged range are flagged as estimated. Gaps stay gaps.</source>
  <translation>Necesita tres aforos, o uno si se conocen el exponente y el nivel de caudal nulo. Los caudales de niveles fuera del rango aforado se marcan como estimados. Las lagunas no se rellenan.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Method: power fits Q = c (H - B)^n by least squares in ln Q. Its 95 % band is that of the curve, from the scatter of the gaugings. table joins your rows by straight lines, and log-table does so in the logarithm of flow.</source>
  <translation>Método: power ajusta Q = c (H - B)^n por mínimos cuadrados en ln Q. Su banda del 95 % es la de la curva, según la dispersión de los aforos. table une las filas con rectas, y log-table lo hace en el logaritmo del caudal.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/rating_curve.py"/>
  <source>Source: Coward (1975). Units: SI or US, as you choose, also for c and B. A sheet's headers may name others. Series files are in m3/s.</source>
  <translation>Fuente: Coward (1975). Unidades: SI o US, según elija, también para c y B. Los encabezados de una hoja pueden indicar otras. Los archivos de series están en m3/s.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/shared_field.py"/>
  <source>Column of the concentration</source>
  <translation>Columna de la concentración</translation></message>
<message><location filename="../karst_plugin/algorithms/field/shared_field.py"/>
  <source>Background (µg/L)</source>
  <translation>Valor de fondo (µg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/field/shared_field.py"/>
  <source>By default the median before the tracer comes.</source>
  <translation>Por defecto, la mediana antes de que llegue el trazador.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Breakthrough curve</source>
  <translation>Curva de paso del trazador</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Columns: time, concentration, and perhaps flow.</source>
  <translation>Columnas: time, concentration y, opcionalmente, flow.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Time of the injection</source>
  <translation>Momento de la inyección</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>As in 2020-12-31 14:30, if the curve has dates.</source>
  <translation>Por ejemplo, 2020-12-31 14:30, si la curva tiene fechas.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Mass injected</source>
  <translation>Masa inyectada</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Flow of the spring</source>
  <translation>Caudal del manantial</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Record of the spring's flow, in place of one value</source>
  <translation>Registro de caudal del manantial, en lugar de un solo valor</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Straight distance from sink to spring</source>
  <translation>Distancia en línea recta del punto de absorción al manantial</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Sinuosity: conduit length over that distance</source>
  <translation>Sinuosidad: cociente entre la longitud del conducto y esa distancia</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Name of the sink</source>
  <translation>Nombre del punto de absorción</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Name of the spring</source>
  <translation>Nombre del manantial</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>It also chooses the column of the flow, and the spring of the model.</source>
  <translation>También determina la columna del caudal y el manantial del modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Charcoal detectors</source>
  <translation>Captadores de carbón activado</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Columns: sink, spring, reading, background, date.</source>
  <translation>Columnas: sink, spring, reading, background, date.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Spore counts</source>
  <translation>Recuentos de esporas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Columns: sink, spring, colour, count, background, date.</source>
  <translation>Columnas: sink, spring, colour, count, background, date.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Readings of two dyes</source>
  <translation>Lecturas de dos colorantes</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Columns: rhodamine, fluorescein.</source>
  <translation>Columnas: rhodamine, fluorescein.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Sinks, to draw the traces</source>
  <translation>Puntos de absorción, para dibujar los trazados</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>They are matched by their field name or id.</source>
  <translation>Se identifican por su campo name o id.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Springs, to draw the traces</source>
  <translation>Manantiales, para dibujar los trazados</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Model whose conduits to size</source>
  <translation>Modelo cuyos conductos se dimensionarán</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Place of the injection in that model</source>
  <translation>Lugar de la inyección en ese modelo</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Dye of the curve</source>
  <translation>Colorante de la curva</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Name one if the curve has the readings of two.</source>
  <translation>Indique uno si la curva tiene las lecturas de dos.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Rhodamine's reading for 1 µg/L</source>
  <translation>Lectura de la rodamina para 1 µg/L</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Fluorescein's reading for 1 µg/L</source>
  <translation>Lectura de la fluoresceína para 1 µg/L</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Reading on fluorescein's filter for 1 µg/L of rhodamine</source>
  <translation>Lectura con el filtro de fluoresceína para 1 µg/L de rodamina</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Expected velocity, for Aley's dose</source>
  <translation>Velocidad esperada, para la dosis de Aley</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Positive traces</source>
  <translation>Trazados positivos</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Positive traces as lines</source>
  <translation>Trazados positivos como líneas</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Verdicts</source>
  <translation>Dictámenes</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Separated dyes</source>
  <translation>Colorantes separados</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Recovery</source>
  <translation>Recuperación</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Mean travel time</source>
  <translation>Tiempo de viaje medio</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Mean velocity</source>
  <translation>Velocidad media</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Dispersivity</source>
  <translation>Dispersividad</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Volume of the conduit</source>
  <translation>Volumen del conducto</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Mean section</source>
  <translation>Sección media</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Diameter of a full pipe</source>
  <translation>Diámetro de un tubo lleno</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Give a sheet, or for the doses, DISTANCE and DISCHARGE.</source>
  <translation>Indique una hoja o, para las dosis, DISTANCE y DISCHARGE.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>To size a model's conduits, give CURVE and the spring's flow.</source>
  <translation>Para dimensionar los conductos de un modelo, indique CURVE y el caudal del manantial.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Tracer test</source>
  <translation>Ensayo con trazador</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Plans a tracer test, and reads its result: recovery, velocity, dispersion and conduit volume.</source>
  <translation>Planifica un ensayo con trazador e interpreta su resultado: recuperación, velocidad, dispersión y volumen del conducto.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>1. The distance and the spring's flow give the doses.</source>
  <translation>1. La distancia y el caudal del manantial dan las dosis.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>2. A breakthrough curve gives the travel times. With the mass, the flow and the distance it also gives the recovery and the conduit's size, and with a model, a copy whose conduits have that.</source>
  <translation>2. Una curva de paso del trazador da los tiempos de viaje. Con la masa, el caudal y la distancia, da también la recuperación y el tamaño del conducto y, con un modelo, una copia cuyos conductos tienen ese tamaño.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>3. Charcoal detectors and spore counts give verdicts. The positive traces are a table that Karst catchments and Conduit network take. With layers of the sinks and springs they are lines too.</source>
  <translation>3. Los captadores de carbón activado y los recuentos de esporas dan dictámenes. Los trazados positivos forman una tabla que se puede usar en Cuencas kársticas y Red de conductos. Con capas de los puntos de absorción y los manantiales, se obtienen también como líneas.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Method: the moments of the curve. A detector is positive at five times its background, and spores by a t test at 1 %.</source>
  <translation>Método: los momentos de la curva. Un captador es positivo si alcanza cinco veces su valor de fondo, y las esporas, según una prueba t al 1 %.</translation></message>
<message><location filename="../karst_plugin/algorithms/field/tracer_test.py"/>
  <source>Sources: Field (2002); Coward (1975). Units: SI or US, as you choose. A curve is in hours and µg/L, unless its headers name units.</source>
  <translation>Fuentes: Field (2002); Coward (1975). Unidades: SI o US, según elija. Una curva está en horas y µg/L, salvo que sus encabezados indiquen unidades.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Filter constant, for a day</source>
  <translation>Constante del filtro, para un día</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>By default 0.925, and for Eckhardt 0.98. For Eckhardt you can take the late flow over that of a day before, from Recession.</source>
  <translation>Por defecto, 0.925, y 0.98 para Eckhardt. Para Eckhardt puede tomar de Recesión el cociente entre el caudal tardío y el del día anterior.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Passes of Lyne and Hollick's filter</source>
  <translation>Pasadas del filtro de Lyne y Hollick</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Eckhardt's greatest index</source>
  <translation>Índice máximo de Eckhardt</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Days in a block, or in the shortest recession</source>
  <translation>Días de un bloque, o de la recesión más corta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>By default five, or seven for the recessions of a daily record.</source>
  <translation>Por defecto, cinco, o siete para las recesiones de un registro diario.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Baseflow</source>
  <translation>Caudal base</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Quick flow</source>
  <translation>Flujo rápido</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Baseflow index by year</source>
  <translation>Índice de caudal base por año</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Baseflow index</source>
  <translation>Índice de caudal base</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Separates a flow record into baseflow and quick flow, and gives the share that is baseflow.</source>
  <translation>Separa un registro de caudal en caudal base y flujo rápido, y da la fracción que es caudal base.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>A gap of up to two days is bridged. A longer one parts the record, and each stretch of ten days or more is separated by itself. The methods differ widely, so compare only indices that come from the same one.</source>
  <translation>Las lagunas de hasta dos días se rellenan. Una más larga divide el registro, y cada segmento de diez días o más se separa de forma independiente. Los métodos difieren mucho, así que compare solo índices obtenidos con el mismo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Method: lyne-hollick and eckhardt are digital filters. ukih joins the turning points among the minima of five-day blocks. seasonal-asymptote joins the ends of long recessions.</source>
  <translation>Método: lyne-hollick y eckhardt son filtros digitales. ukih une los puntos de giro entre los mínimos de bloques de cinco días. seasonal-asymptote une los finales de las recesiones largas.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/baseflow.py"/>
  <source>Sources: Lyne and Hollick (1979) as in Ladson et al. (2013); Eckhardt (2005); Institute of Hydrology (1980); Ford (1973). Units: SI or US, as you choose. Series files are in m3/s.</source>
  <translation>Fuentes: Lyne y Hollick (1979), según Ladson et al. (2013); Eckhardt (2005); Institute of Hydrology (1980); Ford (1973). Unidades: SI o US, según elija. Los archivos de series están en m3/s.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Known curve number</source>
  <translation>Número de curva conocido</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Known runoff of the storm</source>
  <translation>Escorrentía conocida de la tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>The flow is already without baseflow</source>
  <translation>El caudal ya excluye el caudal base</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Potential evaporation</source>
  <translation>Evaporación potencial</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>For HSPF's runoff. By default 4 mm a day.</source>
  <translation>Para la escorrentía de HSPF. Por defecto, 4 mm al día.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Least rain of a storm</source>
  <translation>Lluvia mínima de una tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Fit only the violent form, to storms above</source>
  <translation>Ajustar solo la forma violent, a tormentas mayores que</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Times that the design storm repeats in its file</source>
  <translation>Veces que la tormenta de diseño se repite en su archivo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Dry time after each repeat (h)</source>
  <translation>Tiempo seco tras cada repetición (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Storms or cases</source>
  <translation>Tormentas o casos</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Design storm</source>
  <translation>Tormenta de diseño</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Curve number</source>
  <translation>Número de curva</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Storm runoff</source>
  <translation>Escorrentía de tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Behaviour: standard, violent or complacent</source>
  <translation>Comportamiento: standard, violent o complacent</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>The asymptotic method needs PRECIPITATION.</source>
  <translation>El método asymptotic necesita PRECIPITATION.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Gives the runoff of a curve number, or finds the number of a storm, a record or a soil.</source>
  <translation>Obtiene la escorrentía de un número de curva, o halla el número de una tormenta, un registro o un suelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>With the method auto, it follows from what you give:</source>
  <translation>Con el método auto, el cálculo depende de lo que indique:</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>1. A known curve number, or a storm's known runoff, gives the other (equation).</source>
  <translation>1. Un número de curva conocido da la escorrentía de una tormenta, y viceversa (equation).</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>2. Precipitation, flow and the area give the number of that basin (asymptotic). With no flow, the runoff is that which HSPF gives for the soil.</source>
  <translation>2. La precipitación, el caudal y el área dan el número de esa cuenca (asymptotic). Sin caudal, la escorrentía es la que HSPF da para el suelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>3. With none of those, it gives the number of the soil under the storm (cyclic). The method sweep does that for 836 depths and storms.</source>
  <translation>3. Sin nada de lo anterior, da el número del suelo con esa tormenta (cyclic). El método sweep lo hace para 836 combinaciones de profundidad y tormenta.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Method: Hawkins' fit to ranked, isolated storms; or Lamont's, in which one design storm repeats on HSPF's soil. A curve number holds only with its ratio of initial abstraction.</source>
  <translation>Método: el ajuste de Hawkins a tormentas aisladas y ordenadas; o el de Lamont, en el que una tormenta de diseño se repite sobre el suelo de HSPF. Un número de curva solo es válido con su razón de abstracción inicial.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/curve_number.py"/>
  <source>Source: Lamont (2006). Units: SI or US, as you choose. Series files are in mm.</source>
  <translation>Fuente: Lamont (2006). Unidades: SI o US, según elija. Los archivos de series están en mm.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Duration of the low flow (days)</source>
  <translation>Duración del caudal de estiaje (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Return period (years)</source>
  <translation>Período de retorno (años)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Distribution</source>
  <translation>Distribución</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Month in which a year starts</source>
  <translation>Mes en que empieza el año</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Choose a wet one, so that no dry season is cut in two.</source>
  <translation>Elija uno húmedo, para que ninguna estación seca quede partida en dos.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Flow of a neighbour with a longer record</source>
  <translation>Caudal de una estación vecina con un registro más largo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Site, if the neighbour's record has several</source>
  <translation>Sitio, si el registro de la estación vecina tiene varios</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Extend the record with the full spread (MOVE.1)</source>
  <translation>Extender el registro con toda la dispersión (MOVE.1)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>A plain regression gives the added years too little spread.</source>
  <translation>Una regresión simple da muy poca dispersión a los años añadidos.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Annual minima</source>
  <translation>Mínimos anuales</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Design flow</source>
  <translation>Caudal de diseño</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Lower end of the 95 % interval</source>
  <translation>Límite inferior del intervalo del 95 %</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Upper end of the 95 % interval</source>
  <translation>Límite superior del intervalo del 95 %</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Design flow over the area</source>
  <translation>Caudal de diseño por unidad de área</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Number of years</source>
  <translation>Número de años</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Site</source>
  <translation>Sitio</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Low flow</source>
  <translation>Caudal de estiaje</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Gives a design low flow, such as the seven-day flow of one year in ten, with its interval.</source>
  <translation>Obtiene un caudal de estiaje de diseño, como el mínimo de siete días con período de retorno de diez años, con su intervalo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>It needs five complete years, and twenty are better. A year that lacks a day is left out. A neighbour with a longer record can add years. The report shows every distribution, so that you can see how much the choice matters.</source>
  <translation>Necesita cinco años completos, y es mejor tener veinte. Un año al que le falte un día se excluye. Una estación vecina con un registro más largo puede añadir años. El informe muestra todas las distribuciones, para que vea cuánto influye la elección.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Method: the distribution is fitted to the annual minima by moments; normal-line and johnson-sb by their probability plots. Years with no flow enter as a share. The 95 % interval is from 1,000 resamples.</source>
  <translation>Método: la distribución se ajusta a los mínimos anuales por momentos; normal-line y johnson-sb, mediante sus gráficos de probabilidad. Los años con caudal nulo se incluyen como una fracción. El intervalo del 95 % procede de 1000 remuestreos.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/low_flow.py"/>
  <source>Source: DeVries and Kincannon. Units: SI or US, as you choose.</source>
  <translation>Fuente: DeVries y Kincannon. Unidades: SI o US, según elija.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Site of the design flow</source>
  <translation>Sitio del caudal de diseño</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>By default the last outlet.</source>
  <translation>Por defecto, el último punto de salida.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Outfalls</source>
  <translation>Vertidos</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Fields: name, flow, oxygen, and load or bod. An empty one takes the value below.</source>
  <translation>Campos: name, flow, oxygen, y load o bod. Un campo vacío toma el valor indicado abajo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Load of BOD</source>
  <translation>Carga de DBO</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Flow of the effluent</source>
  <translation>Caudal del efluente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Oxygen of the effluent (mg/L)</source>
  <translation>Oxígeno del efluente (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Water temperature (°C)</source>
  <translation>Temperatura del agua (°C)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Least oxygen allowed (mg/L)</source>
  <translation>Oxígeno mínimo admisible (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>With no model: length</source>
  <translation>Sin modelo: longitud</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>With no model: mean depth</source>
  <translation>Sin modelo: profundidad media</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>With no model: velocity</source>
  <translation>Sin modelo: velocidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Water samples</source>
  <translation>Muestras de agua</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Columns: site, date, oxygen, temperature, and any other measurements.</source>
  <translation>Columnas: site, date, oxygen, temperature y cualquier otra medición.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Oxygen of the natural water (mg/L)</source>
  <translation>Oxígeno del agua natural (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>By default it is saturated.</source>
  <translation>Por defecto, está saturada.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>BOD of the natural water (mg/L)</source>
  <translation>DBO del agua natural (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Oxygen at saturation (mg/L)</source>
  <translation>Oxígeno de saturación (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>By default it follows from the temperature and the elevation.</source>
  <translation>Por defecto, se deduce de la temperatura y la cota.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Elevation</source>
  <translation>Cota</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>For the saturation. By default that of the model's reaches, or sea level.</source>
  <translation>Para la saturación. Por defecto, la de los tramos del modelo, o el nivel del mar.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Formula of reaeration</source>
  <translation>Fórmula de reaireación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Known reaeration rate, in place of the formula (1/day)</source>
  <translation>Tasa de reaireación conocida, en lugar de la fórmula (1/day)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Deoxygenation rate at 20 °C (1/day)</source>
  <translation>Tasa de desoxigenación a 20 °C (1/day)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Bottle series, to fit the deoxygenation rate</source>
  <translation>Serie de botellas de DBO, para ajustar la tasa de desoxigenación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Columns: days, bod.</source>
  <translation>Columnas: days, bod.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Correct the deoxygenation rate for the temperature</source>
  <translation>Corregir la tasa de desoxigenación según la temperatura</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Deoxygenation between stations: upper BOD (mg/L)</source>
  <translation>Desoxigenación entre estaciones: DBO aguas arriba (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Deoxygenation between stations: lower BOD (mg/L)</source>
  <translation>Desoxigenación entre estaciones: DBO aguas abajo (mg/L)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Deoxygenation between stations: travel time (days)</source>
  <translation>Desoxigenación entre estaciones: tiempo de viaje (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Oxygen</source>
  <translation>Oxígeno</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Critical point</source>
  <translation>Punto crítico</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Loads</source>
  <translation>Cargas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Summary of the oxygen samples</source>
  <translation>Resumen de las muestras de oxígeno</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Summary of every measurement</source>
  <translation>Resumen de todas las mediciones</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Least oxygen</source>
  <translation>Oxígeno mínimo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Distance from the outfall to the least oxygen</source>
  <translation>Distancia del vertido al punto de oxígeno mínimo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Allowable load</source>
  <translation>Carga admisible</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Busch's capacity</source>
  <translation>Capacidad de Busch</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Equivalent length</source>
  <translation>Longitud equivalente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Reaeration rate at the least oxygen</source>
  <translation>Tasa de reaireación en el punto de oxígeno mínimo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Deoxygenation rate</source>
  <translation>Tasa de desoxigenación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Oxygen sag</source>
  <translation>Déficit de oxígeno</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Give either MODEL with any OUTFALLS, or all of DESIGN_FLOW, LENGTH, DEPTH and VELOCITY.</source>
  <translation>Indique MODEL, con OUTFALLS si los hay, o bien todos estos: DESIGN_FLOW, LENGTH, DEPTH y VELOCITY.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Follows the dissolved oxygen below outfalls at low flow, and finds their allowable loads.</source>
  <translation>Sigue el oxígeno disuelto aguas abajo de los vertidos en estiaje, y halla sus cargas admisibles.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Give a model, and the design flow at one of its sites. Or give no model, and the design flow, length, depth and velocity of one uniform reach. A sheet of water samples can also be summarised by itself.</source>
  <translation>Indique un modelo y el caudal de diseño en uno de sus sitios. O bien, sin modelo, indique el caudal de diseño, la longitud, la profundidad y la velocidad de un solo tramo uniforme. También se puede resumir por separado una hoja de muestras de agua.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Method: Streeter and Phelps, with mixing at each outfall and confluence. The model gives each reach's share of the flow, and its depth and velocity. Flow is steady, mixing is instant, and there is no nitrification, bed demand or photosynthesis.</source>
  <translation>Método: Streeter y Phelps, con mezcla en cada vertido y confluencia. El modelo da la fracción del caudal de cada tramo, y su profundidad y velocidad. El flujo es estacionario, la mezcla es instantánea, y no hay nitrificación, demanda del lecho ni fotosíntesis.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/oxygen_sag.py"/>
  <source>Source: DeVries and Kincannon. Units: mg/L and days, and the rest is SI or US, as you choose. Every load and demand is the ultimate BOD, and not that of five days.</source>
  <translation>Fuente: DeVries y Kincannon. Unidades: mg/L y días; las demás, SI o US, según elija. Toda carga y toda demanda se refieren a la DBO última, y no a la de cinco días.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: conductivity</source>
  <translation>Capa porosa: conductividad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: slope</source>
  <translation>Capa porosa: pendiente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: length of flow</source>
  <translation>Capa porosa: longitud de flujo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: porosity</source>
  <translation>Capa porosa: porosidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: bulk density, in place of porosity</source>
  <translation>Capa porosa: densidad aparente, en lugar de la porosidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Porous layer: particle density, in the same unit</source>
  <translation>Capa porosa: densidad de las partículas, en la misma unidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Model that is to take these rates</source>
  <translation>Modelo al que se aplicarán estas tasas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Rise that does not end a limb (%)</source>
  <translation>Ascenso que no interrumpe una rama (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>By default none in a daily record, and the logger's noise in a finer one.</source>
  <translation>Por defecto, ninguno en un registro diario, y el ruido del registrador en uno de paso más fino.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Most slopes of a limb</source>
  <translation>Número máximo de pendientes de una rama</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Always piece the limbs together</source>
  <translation>Empalmar siempre las ramas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Falling limbs</source>
  <translation>Ramas descendentes</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Early rate of recession</source>
  <translation>Tasa inicial de recesión</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Late rate of recession</source>
  <translation>Tasa tardía de recesión</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Late flow over that of a day before</source>
  <translation>Cociente entre el caudal tardío y el del día anterior</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Flow at the break</source>
  <translation>Caudal en el quiebre</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Maillet's mean coefficient</source>
  <translation>Coeficiente medio de Maillet</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Greatest dynamic volume</source>
  <translation>Volumen dinámico máximo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Recession</source>
  <translation>Recesión</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Finds the falling limbs of a flow record, and gives its rates of recession and its storage.</source>
  <translation>Identifica las ramas descendentes de un registro de caudal, y da sus tasas de recesión y su almacenamiento.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>With precipitation, rain also ends a limb. Rates change between wet and dry years, so try several periods. Give a model to get a copy of it whose stores drain at these rates. The advanced inputs of a porous layer give the rate at which such a layer would drain.</source>
  <translation>Si se indica la precipitación, la lluvia también interrumpe una rama. Las tasas cambian entre años húmedos y secos, así que pruebe varios períodos. Indique un modelo para obtener una copia cuyos depósitos se vacíen con estas tasas. Los parámetros avanzados de una capa porosa dan la tasa con la que se vaciaría una capa así.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Method: the logarithm of flow on each limb gets one straight line, or two that meet at a break. The master curve is their mean; where few show a break, the limbs are pieced together first. Mangin's model of the longest floods gives the dynamic volume.</source>
  <translation>Método: al logaritmo del caudal de cada rama se le ajusta una recta, o dos que se unen en un quiebre. La curva maestra es su media; si pocas muestran un quiebre, primero se empalman las ramas. El modelo de Mangin de las crecidas más largas da el volumen dinámico.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/recession.py"/>
  <source>Sources: Ford (1973); Maillet (1905); Mangin (1975). Units: rates are per day, and the rest is SI or US, as you choose.</source>
  <translation>Fuentes: Ford (1973); Maillet (1905); Mangin (1975). Unidades: las tasas son por día; las demás, SI o US, según elija.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Flow record, observed or simulated</source>
  <translation>Registro de caudal, observado o simulado</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Precipitation</source>
  <translation>Precipitación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Site, if the flow record has several</source>
  <translation>Sitio, si el registro de caudal tiene varios</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Gauge, if the precipitation has several</source>
  <translation>Pluviómetro, si la precipitación tiene varios</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Its column. By default that which is named as the flow's site, or else the first.</source>
  <translation>Su columna. Por defecto, la que se llama como el sitio del caudal o, si no, la primera.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>It turns flows into depths, and back.</source>
  <translation>Convierte los caudales en láminas, y viceversa.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Shortest falling limb (days)</source>
  <translation>Rama descendente más corta (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>By default seven days in a daily record, and one in a finer one.</source>
  <translation>Por defecto, siete días en un registro diario, y uno en un registro de paso más fino.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Dry time that parts two storms (h)</source>
  <translation>Tiempo seco que separa dos tormentas (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Least rise of flow in a storm (%)</source>
  <translation>Ascenso mínimo del caudal en una tormenta (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Depth of the storm</source>
  <translation>Lámina de la tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Shape of the storm</source>
  <translation>Forma de la tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Each lasts a day. type-ii has 43 % in one hour, and wdm-triangular all in eight.</source>
  <translation>Cada una dura un día. type-ii concentra el 43 % en una hora, y wdm-triangular, todo en ocho.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Initial abstraction over retention</source>
  <translation>Razón entre abstracción inicial y retención</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Most published curve numbers go with 0.2. The usual alternative is 0.05.</source>
  <translation>La mayoría de los números de curva publicados corresponden a 0.2. La alternativa habitual es 0.05.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Soil depth</source>
  <translation>Profundidad del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Suction of the soil before the storm</source>
  <translation>Succión del suelo antes de la tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>By default 3,400 mm, which is the average moisture.</source>
  <translation>Por defecto, 3400 mm, que corresponde a la humedad media.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>HSPF's upper-zone option</source>
  <translation>Opción de la zona superior de HSPF</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>1 imitates Lamont, and can move a curve number by ten points.</source>
  <translation>El valor 1 imita el estudio, y puede cambiar un número de curva en diez puntos.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/shared_flow.py"/>
  <source>Factor on the table's INFILT</source>
  <translation>Factor aplicado al INFILT de la tabla</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Known curve number, in place of the depth</source>
  <translation>Número de curva conocido, en lugar de la profundidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Curve numbers under other storms</source>
  <translation>Números de curva con otras tormentas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Lower zone, LZSN</source>
  <translation>Zona inferior, LZSN</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Upper zone, UZSN</source>
  <translation>Zona superior, UZSN</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Infiltration, INFILT</source>
  <translation>Infiltración, INFILT</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Initial lower zone, LZS</source>
  <translation>Agua inicial en la zona inferior, LZS</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Green-Ampt conductivity</source>
  <translation>Conductividad de Green-Ampt</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Wetting-front suction</source>
  <translation>Succión del frente húmedo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Moisture deficit</source>
  <translation>Déficit de humedad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Parameter values</source>
  <translation>Valores de los parámetros</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Soil parameters</source>
  <translation>Parámetros del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Gives Green-Ampt and HSPF values for a soil's texture and depth, or for a curve number.</source>
  <translation>Obtiene los valores de Green-Ampt y de HSPF para la textura y la profundidad de un suelo, o para un número de curva.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>With a curve number, it finds the depth at which the soil has that number under the design storm. One soil has many numbers, so these are first values, and no substitute for calibration. The report has them as a line that you can paste into Lumped model or Change model.</source>
  <translation>Con un número de curva, halla la profundidad con la que el suelo tiene ese número en la tormenta de diseño. Un mismo suelo tiene muchos números, por lo que estos son valores iniciales, y no sustituyen a la calibración. El informe los da en una línea que puede pegar en Modelo agregado o Modificar modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Method: Brooks and Corey's moisture, and HSPF's zones from the pore space.</source>
  <translation>Método: la humedad de Brooks y Corey, y las zonas de HSPF a partir del espacio poroso.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/soil_parameters.py"/>
  <source>Source: Lamont (2006). Units: SI or US, as you choose. The line of values is always in SI.</source>
  <translation>Fuente: Lamont (2006). Unidades: SI o US, según elija. La línea de valores está siempre en el SI.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Longest lag of the autocorrelation (days)</source>
  <translation>Retardo máximo de la autocorrelación (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Correlations</source>
  <translation>Correlaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Classified discharges</source>
  <translation>Caudales clasificados</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Memory</source>
  <translation>Efecto memoria</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Regulation time</source>
  <translation>Tiempo de regulación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Lag of the best correlation with rain</source>
  <translation>Retardo de la máxima correlación con la lluvia</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Flashiness</source>
  <translation>Índice de torrencialidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Class</source>
  <translation>Clase</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Spring signature</source>
  <translation>Firma hidrológica del manantial</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Describes how a spring stores and passes its water, and gives its aquifer a class.</source>
  <translation>Describe cómo un manantial almacena y transmite su agua, y asigna una clase a su acuífero.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>It needs 90 days of flow, and several years are better. A short memory and regulation time mean open conduits, and long ones a large store. With precipitation it also gives the spring's lag. The class rests on recessions that are found automatically, so look at them in the report.</source>
  <translation>Necesita 90 días de caudal, y es mejor tener varios años. Un efecto memoria y un tiempo de regulación cortos indican conductos abiertos, y unos largos, un gran depósito. Con la precipitación, da también el retardo del manantial. La clase se basa en recesiones identificadas automáticamente, así que revíselas en el informe.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Method: correlation and spectrum of daily means, with Tukey's window. The class follows from Mangin's model of up to ten long flood recessions.</source>
  <translation>Método: correlación y espectro de las medias diarias, con la ventana de Tukey. La clase se deduce del modelo de Mangin de hasta diez recesiones largas de crecida.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/spring_signature.py"/>
  <source>Sources: Mangin (1975, 1984); Cinkus et al. (2021), as in KarstID; Baker et al. (2004). Units: days and hours, and the rest is SI or US, as you choose.</source>
  <translation>Fuentes: Mangin (1975, 1984); Cinkus et al. (2021), como en KarstID; Baker et al. (2004). Unidades: días y horas; las demás, SI o US, según elija.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Your own events, in place of those it finds</source>
  <translation>Eventos propios, en lugar de los identificados automáticamente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Columns: start, end.</source>
  <translation>Columnas: start, end.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Days from the peak to the end of storm flow</source>
  <translation>Días desde el máximo hasta el fin de la escorrentía de tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>For the N-day line and the depletion curve. By default it follows from the area.</source>
  <translation>Para la recta de N días y la curva de agotamiento. Por defecto, se deduce del área.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Extend the prior recession horizontally</source>
  <translation>Prolongar en horizontal la recesión previa</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Daily decay of the antecedent index</source>
  <translation>Decaimiento diario del índice de precipitación antecedente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Storms</source>
  <translation>Tormentas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Relations</source>
  <translation>Relaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Number of storms</source>
  <translation>Número de tormentas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Storm runoff over storm rain</source>
  <translation>Cociente entre escorrentía y lluvia de tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Mean lag</source>
  <translation>Retardo medio</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Storm events</source>
  <translation>Eventos de tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Finds the storms of a record, times them, separates their runoff, and fits relations to them.</source>
  <translation>Identifica las tormentas de un registro, mide sus tiempos, separa su escorrentía y les ajusta relaciones.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Give the drainage area too, or there are no depths and ratios. Rain that gives no clear rise is only counted; for a spring that varies little, lower the least rise among the advanced inputs. A storm is complex if it rises on another's recession, or the next rises on its own.</source>
  <translation>Indique también el área de drenaje; sin ella no se obtienen láminas ni cocientes. La lluvia que no produce un ascenso claro solo se cuenta; para un manantial que varía poco, reduzca el ascenso mínimo en los parámetros avanzados. Una tormenta es compleja si su ascenso ocurre durante la recesión de otra, o si el de la siguiente ocurre durante la suya.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Method: Ford's measures of timing, and seven base lines side by side. A falling limb that new rain cuts short is continued by the master recession curve.</source>
  <translation>Método: las medidas de tiempo de Ford, y siete líneas de base comparadas entre sí. Una rama descendente interrumpida por nueva lluvia se prolonga con la curva maestra de recesión.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_events.py"/>
  <source>Sources: Ford (1973); Hewlett and Hibbert (1967). Units: hours, and the rest is SI or US, as you choose.</source>
  <translation>Fuentes: Ford (1973); Hewlett y Hibbert (1967). Unidades: horas; las demás, SI o US, según elija.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Lag: length of the main stream</source>
  <translation>Retardo: longitud del cauce principal</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Lag: length to the basin's centre</source>
  <translation>Retardo: longitud hasta el centro de la cuenca</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Lag: slope of the stream (m/m)</source>
  <translation>Retardo: pendiente del cauce (m/m)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Lag: Snyder's Ct, for miles</source>
  <translation>Retardo: Ct de Snyder, para millas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Lag: Bell and Kar's M, 0.6 to 2.05</source>
  <translation>Retardo: M de Bell y Kar, de 0.6 a 2.05</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Rational peak: coefficient</source>
  <translation>Método racional: coeficiente</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Rational peak: intensity</source>
  <translation>Método racional: intensidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Horton: first capacity</source>
  <translation>Horton: capacidad inicial</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Horton: last capacity</source>
  <translation>Horton: capacidad final</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Horton: decay (1/h)</source>
  <translation>Horton: decaimiento (1/h)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Sheet flow: depth</source>
  <translation>Flujo en lámina: profundidad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Sheet flow: slope (m/m)</source>
  <translation>Flujo en lámina: pendiente (m/m)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Sheet flow: Manning's n</source>
  <translation>Flujo en lámina: n de Manning</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Darcy: conductivity</source>
  <translation>Darcy: conductividad</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Darcy: gradient (m/m)</source>
  <translation>Darcy: gradiente (m/m)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Balance: precipitation</source>
  <translation>Balance: precipitación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Balance: evaporation</source>
  <translation>Balance: evaporación</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Balance: runoff</source>
  <translation>Balance: escorrentía</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Coefficients</source>
  <translation>Coeficientes</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Fitted to your records, or Ford's for a dry year and for one after deep snow.</source>
  <translation>Ajustados a sus registros, o los de Ford para un año seco y para uno posterior a una gran acumulación de nieve.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Duration of the storm (h)</source>
  <translation>Duración de la tormenta (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Storm as a series, in place of those two</source>
  <translation>Tormenta como serie, en lugar de esos dos valores</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Flow before the storm</source>
  <translation>Caudal antes de la tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>By default the median before your storms, or none.</source>
  <translation>Por defecto, la mediana del caudal previo a sus tormentas, o ninguno.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Form of the recession</source>
  <translation>Forma de la recesión</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Hydrograph</source>
  <translation>Hidrograma</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Predicted and observed storms</source>
  <translation>Tormentas predichas y observadas</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Storm runoff as drawn</source>
  <translation>Escorrentía de tormenta del hidrograma generado</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Correlation of the peaks</source>
  <translation>Correlación de los máximos</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Ford's coefficients are those of one small subarctic basin.</source>
  <translation>Los coeficientes de Ford son los de una sola cuenca subártica pequeña.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Give both FLOW and PRECIPITATION, or Ford's COEFFICIENTS and AREA.</source>
  <translation>Indique FLOW y PRECIPITATION, o bien los COEFFICIENTS de Ford y AREA.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Storm hydrograph</source>
  <translation>Hidrograma de tormenta</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Predicts the peak and the hydrograph of a storm, from relations fitted to your own storms.</source>
  <translation>Predice el caudal máximo y el hidrograma de una tormenta, a partir de relaciones ajustadas a sus propias tormentas.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Give records of flow and precipitation with five storms or more. Then give the storm to predict, as a depth and a duration or as a series. Ford's own coefficients need only the area, but they are those of one subarctic basin, and are for comparison only.</source>
  <translation>Indique registros de caudal y de precipitación con cinco tormentas o más. Después, indique la tormenta que desea predecir, como lámina y duración, o como serie. Los coeficientes de Ford solo necesitan el área, pero son los de una sola cuenca subártica, y sirven solo para comparar.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>The advanced inputs hold textbook formulas for lag, peak and infiltration. Each is worked out if you give all that it needs, with or without a record.</source>
  <translation>Los parámetros avanzados contienen fórmulas clásicas para el retardo, el caudal máximo y la infiltración. Cada una se calcula si indica todo lo que necesita, con o sin registro.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Method: a straight rise and an exponential fall hold the storm's runoff. The form ford recedes on the master curve, and does not keep that volume; the form conserving does.</source>
  <translation>Método: un ascenso lineal y un descenso exponencial contienen la escorrentía de la tormenta. La forma ford desciende según la curva maestra, y no conserva ese volumen; la forma conserving sí lo conserva.</translation></message>
<message><location filename="../karst_plugin/algorithms/flow/storm_hydrograph.py"/>
  <source>Source: Ford (1973). Units: hours, and the rest is SI or US, as you choose. Series files are in mm and m3/s.</source>
  <translation>Fuente: Ford (1973). Unidades: horas; las demás, SI o US, según elija. Los archivos de series están en mm y m3/s.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Springshed</source>
  <translation>Cuenca del manantial</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Mapped cave</source>
  <translation>Cueva topografiada</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Greatest number of nodes at sinks</source>
  <translation>Máximo de nodos en puntos de absorción</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Spacing of the nodes (m)</source>
  <translation>Espaciado de los nodos (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>By default, that which gives about twenty nodes besides those at sinks.</source>
  <translation>Por defecto, el que da unos veinte nodos además de los situados en puntos de absorción.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduits</source>
  <translation>Conductos</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduit nodes</source>
  <translation>Nodos de conducto</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduit network</source>
  <translation>Red de conductos</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Joins the sinks and the springshed to the springs with a branching network of conduits.</source>
  <translation>Une los puntos de absorción y la cuenca del manantial con los manantiales mediante una red ramificada de conductos.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>A mapped cave is taken in as it is, with its Z values and its field diameter_m if it has them. All other conduits are marked as inferred. A dye trace, or a field spring on the sinks or the springshed, names the spring that they drain to. A spring's field elevation_m overrides the DEM.</source>
  <translation>Una cueva topografiada se incorpora tal cual, con sus valores Z y su campo diameter_m si los tiene. Los demás conductos se marcan como inferidos. Un trazado, o un campo spring en los puntos de absorción o en la cuenca del manantial, indica el manantial al que drenan. El campo elevation_m de un manantial prevalece sobre el MDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduits keep to soluble rock, and favour faults, the strike and lines of sinkholes. Try a few seeds to see how much your answer depends on a network that nobody has seen.</source>
  <translation>Los conductos se ciñen a la roca soluble y siguen preferentemente las fallas, la dirección de las capas y las alineaciones de dolinas. Pruebe varias semillas para ver cuánto depende su resultado de una red que nadie ha visto.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Method: ways of least cost, grown from the springs so that they merge. Levels rise from the spring by a quarter of the relief, and each conduit carries 10 mm a day from its land at 1 m/s. Both are first guesses, to be edited or calibrated. Sources: Alpert et al. (1995), Borghi et al. (2012). Units: m and m2.</source>
  <translation>Método: caminos de mínimo costo, que crecen desde los manantiales de modo que confluyan. Las cotas ascienden desde el manantial una cuarta parte del desnivel, y cada conducto transporta 10 mm al día de su terreno a 1 m/s. Ambas son estimaciones iniciales, que deben editarse o calibrarse. Fuentes: Alpert et al. (1995), Borghi et al. (2012). Unidades: m y m2.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Depth of the epikarst's base below the ground (m)</source>
  <translation>Profundidad de la base del epikarst (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Structure contours or boreholes</source>
  <translation>Isohipsas o sondeos</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Field with the bed's elevation</source>
  <translation>Campo con la cota del estrato</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Unit of that elevation</source>
  <translation>Unidad de esa cota</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>An aquitard follows the bed</source>
  <translation>Un acuitardo sigue el estrato</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Height of its top above the bed (m)</source>
  <translation>Altura de su techo sobre el estrato (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Groundwater cells</source>
  <translation>Celdas de agua subterránea</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Set CONTOUR_FIELD to the field that holds the bed's elevation.</source>
  <translation>Indique en CONTOUR_FIELD el campo que contiene la cota del estrato.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Divides the springshed into a groundwater cell for each conduit node.</source>
  <translation>Divide la cuenca del manantial en celdas de agua subterránea, una por cada nodo de conducto.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Structure contours of one bed give each cell its curvature, which raises its fracture density, and the height of an aquitard where that lies between the conduit and the epikarst. Wells are counted here; give them to Build model too.</source>
  <translation>Las isohipsas de un estrato dan a cada celda su curvatura, que aumenta su densidad de fracturas, y la altura de un acuitardo donde este queda entre el conducto y el epikarst. Los pozos se cuentan aquí; indíquelos también en Construir modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Method: each node that is not a spring or a confluence takes the land nearest to it. The lateral distance is the mean distance of the cell's land from its node. The bed is a thin-plate spline. Source: the Cane Run thesis. Units: m and m2; curvature in 1/km.</source>
  <translation>Método: cada nodo que no es un manantial ni una confluencia toma el terreno más cercano a él. La distancia lateral es la distancia media del terreno de la celda a su nodo. El estrato es un spline de placa delgada. Fuente: la tesis de Cane Run. Unidades: m y m2; curvatura en 1/km.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Subbasins</source>
  <translation>Subcuencas</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Reaches</source>
  <translation>Tramos</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Sinkhole drainage</source>
  <translation>Áreas de drenaje de las dolinas</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>DEM, for the slopes and heights of the added land</source>
  <translation>MDE, para las pendientes y cotas del terreno añadido</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Furthest that a swallet may be from its reach (m)</source>
  <translation>Distancia máxima de un sumidero a su tramo (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Land</source>
  <translation>Terreno</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Overlaps</source>
  <translation>Solapes</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Mapped sinkholes</source>
  <translation>Dolinas vinculadas</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Mapped swallets</source>
  <translation>Sumideros vinculados</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Map karst features</source>
  <translation>Vincular elementos kársticos</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Ties sinkholes to cells and swallets to reaches and nodes, and works out the overlaps.</source>
  <translation>Vincula las dolinas a las celdas y los sumideros a los tramos y nodos, y calcula los solapes.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>The land that it writes is the subbasins and, for each cell, any other land that feeds it. Give that layer to Build model. A feature that cannot be tied has the reason in its field note.</source>
  <translation>El terreno que genera comprende las subcuencas y, para cada celda, cualquier otro terreno que la alimente. Use esa capa en Construir modelo. Si un objeto no se puede vincular, el motivo figura en su campo note.</translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Method: an overlay of the land, the cells and the sinkholes' drainage. Swallets that share a reach and a node act as one, of diameter (sum of D^2.5)^0.4. Source: the Cane Run thesis. Units: m and m2.</source>
  <translation>Método: superposición del terreno, las celdas y las áreas de drenaje de las dolinas. Los sumideros que comparten tramo y nodo actúan como uno solo, de diámetro (suma de D^2.5)^0.4. Fuente: la tesis de Cane Run. Unidades: m y m2.</translation></message>
<message><location filename="../karst_plugin/algorithms/inputs.py"/>
  <source>GeoPackage (*.gpkg)</source>
  <translation>GeoPackage (*.gpkg)</translation></message>
<message><location filename="../karst_plugin/algorithms/inputs.py"/>
  <source>{parameter} is needed. Give it.</source>
  <translation>Se necesita {parameter}. Indíquelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/inputs.py"/>
  <source>{parameter} has '{text}'. Choose one of: {choices}.</source>
  <translation>{parameter} tiene el valor '{text}'. Elija uno de estos: {choices}.</translation></message>
<message><location filename="../karst_plugin/algorithms/inputs.py"/>
  <source>{parameter} has '{text}'. Give a number from {low:g} to {high:g}.</source>
  <translation>{parameter} tiene el valor '{text}'. Indique un número de {low:g} a {high:g}.</translation></message>
<message><location filename="../karst_plugin/algorithms/map_inputs.py"/>
  <source>{parameter} is not a rectangle. Draw it again.</source>
  <translation>{parameter} no es un rectángulo. Dibújelo de nuevo.</translation></message>
<message><location filename="../karst_plugin/algorithms/map_inputs.py"/>
  <source>{parameter} is not a point. Pick it on the map.</source>
  <translation>{parameter} no es un punto. Elíjalo en el mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/map_inputs.py"/>
  <source>'{layer}' has more than {most:,} features. Select or extract those you need.</source>
  <translation>'{layer}' tiene más de {most} objetos. Seleccione o extraiga los que necesite.</translation></message>
<message><location filename="../karst_plugin/algorithms/map_inputs.py"/>
  <source>'{layer}' is a table without geometry. Give {parameter} a layer of the map.</source>
  <translation>'{layer}' es una tabla sin geometría. Indique una capa del mapa en {parameter}.</translation></message>
<message><location filename="../karst_plugin/algorithms/map_inputs.py"/>
  <source>Feature {features} of '{layer}' has coordinates that its CRS cannot hold. Check the layer's CRS.</source>
  <translation>El objeto {features} de '{layer}' tiene coordenadas que su SRC no admite. Compruebe el SRC de la capa.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Land, or subbasins</source>
  <translation>Terreno o subcuencas</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Land units</source>
  <translation>Unidades de terreno</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>The model then keeps its flow directions, so that areas follow an edit.</source>
  <translation>El modelo guarda entonces sus direcciones de flujo, de modo que las áreas se actualizan al editar.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Gauge weights</source>
  <translation>Pesos de los pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Build model</source>
  <translation>Construir modelo</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Puts the prepared layers and the weather into one model file, after checking them.</source>
  <translation>Comprueba las capas preparadas y los datos meteorológicos, y los reúne en un único archivo de modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>A field named as a parameter is kept, and every other parameter gets its default. Springs come from the nodes of that kind, and one within 50 m of a reach feeds it. Without cells, the land model makes its own baseflow.</source>
  <translation>Los campos con nombre de parámetro se conservan, y los demás parámetros toman su valor por defecto. Los manantiales proceden de los nodos de ese tipo, y el que está a 50 m o menos de un tramo lo alimenta. Sin celdas, el modelo del terreno genera su propio caudal base.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>A weather file has one column for all the land, a column for each subbasin's id, or a column for each gauge together with the weights. It may also be a grid. To give a SWAT project a karst aquifer, use its subbasins, the land model external, and its output.sub in place of weather.</source>
  <translation>Un archivo meteorológico tiene una columna para todo el terreno, una por cada id de subcuenca, o una por cada pluviómetro junto con los pesos. También puede ser una malla. Para dotar de un acuífero kárstico a un proyecto de SWAT, use sus subcuencas, el modelo del terreno external y su output.sub en lugar de los datos meteorológicos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Method: see Simulate. Source: the Cane Run thesis. Units: SI, named in each field.</source>
  <translation>Método: véase Simular. Fuente: la tesis de Cane Run. Unidades: SI, indicadas en el nombre de cada campo.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Land model</source>
  <translation>Modelo del terreno</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Snow model</source>
  <translation>Modelo de nieve</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Routing of the stream</source>
  <translation>Propagación en el cauce</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Calibrated model whose values to take</source>
  <translation>Modelo calibrado del que se toman los valores</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>To verify a fitted set in another basin, or to serve an ungauged one.</source>
  <translation>Para verificar un conjunto de parámetros ajustado en otra cuenca, o aplicarlo a una no aforada.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Ids of the subbasins to change</source>
  <translation>Ids de las subcuencas que se modificarán</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>The preset, values and routing then go to these and their reaches alone.</source>
  <translation>El preajuste, los valores y la propagación se aplican entonces solo a ellas y a sus tramos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>The evaporation stays as it was. To renew it, give EVAPORATION or LATITUDE.</source>
  <translation>La evaporación no cambia. Para renovarla, indique EVAPORATION o LATITUDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Change model</source>
  <translation>Modificar modelo</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Writes a copy of a model with another land model, snow, routing, values or series.</source>
  <translation>Guarda una copia de un modelo con otro modelo del terreno o de nieve, otra propagación, otros valores u otras series.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>The fields of the old land model stay in the file, so that changing back loses nothing. A preset replaces all the land model's values, and VALUES is applied after it. A series that you give takes the place of the model's own. With a new temperature and LATITUDE, evaporation is worked out again. Save your edits on the map first.</source>
  <translation>Los campos del modelo del terreno anterior permanecen en el archivo, de modo que no se pierde nada al volver a él. Un preajuste sustituye todos los valores del modelo del terreno, y VALUES se aplica después. La serie que indique reemplaza a la del modelo. Con una temperatura nueva y LATITUDE, la evaporación se calcula de nuevo. Guarde antes los cambios hechos en el mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/change_model.py"/>
  <source>Method: see Simulate, and the manual's page of parameters for the customary names. Sources: Coward (1975); DeVries and Kincannon; Lamont (2006). Units: a customary name such as UZSN takes its customary unit; the model is in SI.</source>
  <translation>Método: véase Simular y, para los nombres tradicionales, la página de parámetros del manual. Fuentes: Coward (1975); DeVries y Kincannon; Lamont (2006). Unidades: un nombre tradicional, como UZSN, lleva su unidad tradicional; el modelo está en el SI.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Errors</source>
  <translation>Errores</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Warnings</source>
  <translation>Advertencias</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Errors: {errors}. Warnings: {rest}.</source>
  <translation>Errores: {errors}. Advertencias: {rest}.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Check model</source>
  <translation>Comprobar modelo</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Lists every problem of a model at once, each with its layer, its feature and what to do.</source>
  <translation>Enumera de una vez todos los problemas de un modelo, cada uno con su capa, su objeto y qué hacer.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>An error stops Simulate, and a warning does not. The model is not changed.</source>
  <translation>Un error impide ejecutar Simular; una advertencia, no. El modelo no se modifica.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Method: parameters are held against their bounds, links against the layers they name, reaches and conduits are followed to an outlet or a spring, and the weather is searched for gaps and impossible values. Source: the parameter tables. Units: those of the fields.</source>
  <translation>Método: los parámetros se cotejan con sus límites y los vínculos con las capas a las que remiten, los tramos y conductos se siguen hasta un punto de salida o un manantial, y en los datos meteorológicos se buscan lagunas y valores imposibles. Fuente: las tablas de parámetros. Unidades: las de los campos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Changed models</source>
  <translation>Modelos modificados</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in precipitation (%)</source>
  <translation>Cambio de precipitación (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in temperature (°C)</source>
  <translation>Cambio de temperatura (°C)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in pumping (%)</source>
  <translation>Cambio de bombeo (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Proposed sites</source>
  <translation>Emplazamientos propuestos</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Each may have its own cover, curve_number and texture, in fields of those names.</source>
  <translation>Cada uno puede tener sus propios valores de cover, curve_number y texture, en campos con esos nombres.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Their land cover</source>
  <translation>Su cobertura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Such as mine, quarry, estate, high developed, cropland, pasture or mixed forest.</source>
  <translation>Por ejemplo, mine, quarry, estate, high developed, cropland, pasture o mixed forest.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Or their curve number</source>
  <translation>O bien, su número de curva</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Differences</source>
  <translation>Diferencias</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Give a changed model, a proposal, or a change to rain, temperature or pumping.</source>
  <translation>Indique un modelo modificado, una propuesta, o un cambio de lluvia, temperatura o bombeo.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>COVER and CURVE_NUMBER need a PROPOSAL.</source>
  <translation>COVER y CURVE_NUMBER necesitan un PROPOSAL.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Baseline</source>
  <translation>Referencia</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Proposal</source>
  <translation>Propuesta</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>rain {change:+g} %</source>
  <translation>lluvia {change:+g} %</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>pumping {change:+g} %</source>
  <translation>bombeo {change:+g} %</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Differences: {name}</source>
  <translation>Diferencias: {name}</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Compare scenarios</source>
  <translation>Comparar escenarios</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Runs a baseline model beside scenarios, and maps and reports the differences.</source>
  <translation>Ejecuta un modelo de referencia junto a sus escenarios, y presenta las diferencias en un mapa y un informe.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>A scenario is an edited copy of the model file. The changes to rain, temperature and pumping together make one more, from the baseline. The map shows the first scenario; to see another, set the project variable karst_scenario to its number.</source>
  <translation>Un escenario es una copia editada del archivo del modelo. Los cambios de lluvia, temperatura y bombeo forman juntos uno más, a partir del modelo de referencia. El mapa muestra el primer escenario; para ver otro, asigne su número a la variable de proyecto karst_scenario.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>To assess a mine, quarry or estate, draw it as PROPOSAL, and give it a cover or a curve number. It then makes a scenario too. Only its surface changes: pumping and blasting are not in it.</source>
  <translation>Para evaluar una mina, una cantera o una urbanización, dibújela como PROPOSAL y asígnele una cobertura o un número de curva. Así constituye también un escenario. Solo cambia su superficie: no se incluyen el bombeo ni las voladuras.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Method: each is simulated in full. Springs and outlets are matched by name, and other features by id. Warming shifts the snow, and raises each month's evaporation in the proportion that Oudin's formula gives. Sources: see Simulate; Oudin et al. (2005). Units: m3/s, m and percent.</source>
  <translation>Método: cada uno se simula por completo. Los manantiales y puntos de salida se emparejan por nombre, y los demás objetos por id. El calentamiento altera la nieve y aumenta la evaporación de cada mes en la proporción que da la fórmula de Oudin. Fuentes: véase Simular; Oudin et al. (2005). Unidades: m3/s, m y porcentaje.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Area (km²)</source>
  <translation>Área (km²)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>AREA_KM2</source>
  <translation>AREA_KM2</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Aquifer</source>
  <translation>Acuífero</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Lowest ground (m)</source>
  <translation>Cota mínima (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Highest ground (m)</source>
  <translation>Cota máxima (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>auto is the land model's own, or no stream at all below an aquifer.</source>
  <translation>auto es la propia del modelo del terreno, o ningún cauce aguas abajo de un acuífero.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Lumped model</source>
  <translation>Modelo agregado</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Makes a model of a spring or a stream from an area and weather files alone. It needs no map.</source>
  <translation>Crea un modelo de un manantial o de un curso de agua solo a partir de un área y de archivos meteorológicos. No necesita mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>The aquifer reservoirs has epikarst, matrix and conduit stores. With conduits it is a single cell, and with none the land model makes its own baseflow. The model opens as a diagram whose features you can edit and plot like any other. It is not calibrated.</source>
  <translation>El acuífero reservoirs tiene depósitos de epikarst, de matriz y de conductos. Con conduits es una sola celda, y con none el modelo del terreno genera su propio caudal base. El modelo se abre como un esquema cuyos objetos pueden editarse y representarse en gráficos como cualquier otro. No está calibrado.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Without a file of evaporation, that is worked out from temperature and LATITUDE. Snow needs temperature. Its five bands lie between the lowest and the highest ground, or without those, over a spread of 4 °C. Observed flow may be a depth over the area.</source>
  <translation>Sin un archivo de evaporación, esta se calcula a partir de la temperatura y de LATITUDE. La nieve requiere la temperatura. Sus cinco bandas se sitúan entre las cotas mínima y máxima o, a falta de ellas, abarcan un rango de 4 °C. El caudal observado puede ser una lámina de agua sobre el área.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/lumped_model.py"/>
  <source>Method: see Simulate. Sources: Coward (1975); DeVries and Kincannon; Lamont (2006); Mazzilli et al. (2019) and Bittner et al. (2018) for the reservoirs. Units: files state theirs in the header, as in "rain [mm]"; the model is in SI.</source>
  <translation>Método: véase Simular. Fuentes: Coward (1975); DeVries y Kincannon; Lamont (2006); Mazzilli et al. (2019) y Bittner et al. (2018) para los depósitos. Unidades: los archivos indican las suyas en el encabezado, como en "rain [mm]"; el modelo está en el SI.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Stream outlets</source>
  <translation>Puntos de salida de los cauces</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Rain gauges</source>
  <translation>Pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Field that identifies a gauge</source>
  <translation>Campo que identifica el pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Model from DEM</source>
  <translation>Modelo a partir de MDE</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Makes a model from a DEM, springs or outlets, and weather. Start here, then run Simulate.</source>
  <translation>Crea un modelo a partir de un MDE, manantiales o puntos de salida, y datos meteorológicos. Empiece aquí y luego ejecute Simular.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Give springs, outlets or both. With outlets alone, all groundwater returns at them. With springs, give the springshed if you have one: a spring's flow is in proportion to it. Without mapped sinkholes, the deep depressions of the DEM are used.</source>
  <translation>Indique manantiales, puntos de salida o ambos. Si solo hay puntos de salida, toda el agua subterránea aflora en ellos. Si hay manantiales, indique la cuenca del manantial si la tiene: el caudal de un manantial es proporcional a ella. Sin dolinas cartografiadas, se usan las depresiones profundas del MDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Evaporation comes from the first that you give of: its own file, monthly normals, a yearly total, temperature. Snow needs temperature. Rain from several gauges needs the gauges' layer, with ids that match the file's columns, and each gauge's gaps are filled from the others.</source>
  <translation>La evaporación procede del primer dato que indique de entre estos: su propio archivo, las normales mensuales, un total anual o la temperatura. La nieve requiere la temperatura. La lluvia de varios pluviómetros requiere la capa de pluviómetros, con ids que coincidan con las columnas del archivo, y las lagunas de cada uno se rellenan a partir de los demás.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Method: the Terrain, Weather and Groundwater algorithms in turn, with their defaults; run them one by one to edit between steps. The model is not calibrated. Source: the Cane Run thesis. Units: files state theirs in the header, as in "rain [mm]"; the model is in SI.</source>
  <translation>Método: los algoritmos de Relieve, Meteorología y Agua subterránea, en ese orden y con sus valores por defecto; ejecútelos uno a uno para editar entre pasos. El modelo no está calibrado. Fuente: la tesis de Cane Run. Unidades: los archivos indican las suyas en el encabezado, como en "rain [mm]"; el modelo está en el SI.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Days ahead</source>
  <translation>Días de previsión</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Flow that is needed (m³/s)</source>
  <translation>Caudal necesario (m³/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Percentiles of flow</source>
  <translation>Percentiles de caudal</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Flow with each year's weather</source>
  <translation>Caudal con la meteorología de cada año</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Outlook</source>
  <translation>Previsión</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Gives the range of flows to expect in the coming months, from the state of the stores today.</source>
  <translation>Da el rango de caudales que cabe esperar en los próximos meses, a partir del estado actual de los depósitos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Today is the end of the model's weather, or else the end of the results that you give. Calibrate the model first: the range is that of the weather alone, and leaves out the model's own error.</source>
  <translation>El momento actual es el final de los datos meteorológicos del modelo, o bien el de los resultados que indique. Calibre antes el modelo: el rango refleja solo la meteorología, y no incluye el error del propio modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/outlook.py"/>
  <source>Method: the model runs on from that state once for each past year, with that year's weather from the same date. Source: Day (1985), extended streamflow prediction. Units: m3/s. A column p10 holds the flow that one year in ten stays below at that time.</source>
  <translation>Método: la simulación continúa desde ese estado una vez por cada año pasado, con los datos meteorológicos de ese año a partir de la misma fecha. Fuente: Day (1985), predicción extendida de caudales. Unidades: m3/s. La columna p10 contiene el caudal que, en ese momento, no se alcanza en uno de cada diez años.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Period to run</source>
  <translation>Período que se simulará</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>As in 2006-01-01/2008-12-31. By default all of the weather.</source>
  <translation>Por ejemplo, 2006-01-01/2008-12-31. Por defecto, todo el de los datos meteorológicos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Period for the map over time</source>
  <translation>Período del mapa temporal</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>As in 2006-01-01/2008-12-31. By default the whole run.</source>
  <translation>Por ejemplo, 2006-01-01/2008-12-31. Por defecto, toda la simulación.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Step of the map over time (hours)</source>
  <translation>Paso del mapa temporal (horas)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>By default the finest round step that plays smoothly.</source>
  <translation>Por defecto, el menor paso redondo que se reproduce con fluidez.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Results</source>
  <translation>Resultados</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Hydrographs</source>
  <translation>Hidrogramas</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Unexplained share of all input</source>
  <translation>Fracción no explicada del total de entradas</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Results: {name}</source>
  <translation>Resultados: {name}</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Simulate</source>
  <translation>Simular</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Runs a model over its weather record, and writes the hydrographs, result layers and a report.</source>
  <translation>Ejecuta un modelo con su registro meteorológico y genera los hidrogramas, las capas de resultados y un informe.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>The model is not changed; features that you drew or moved are linked for the run. The layers "over time" play in the Temporal Controller. The very first run compiles the engine, for about half a minute. The results keep the final state of the stores, for another run to go on from.</source>
  <translation>El modelo no se modifica; los objetos que haya dibujado o movido se vinculan para la simulación. Las capas "en el tiempo" se reproducen con el Controlador temporal. La primera simulación compila el motor de cálculo, lo que tarda cerca de medio minuto. Los resultados conservan el estado final de los depósitos, para que otra simulación continúe a partir de él.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Method: snow and the model's land model give runoff and recharge. Streams are routed reach by reach and exchange water with swallets. Recharge passes through the epikarst, vadose zone, fractures and matrix to a network of conduits, which is solved implicitly for the flow at the springs; or, in a lumped model, through three reservoirs.</source>
  <translation>Método: la nieve y el modelo del terreno elegido dan la escorrentía y la recarga. El caudal de los cauces se propaga tramo a tramo, con intercambio de agua en los sumideros. La recarga atraviesa el epikarst, la zona vadosa, las fracturas y la matriz hasta una red de conductos, que se resuelve de forma implícita para obtener el caudal de los manantiales; o bien, en un modelo agregado, atraviesa tres depósitos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Sources: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of Kentucky); Neitsch et al. (2011). Units: flows in m3/s, as the mean over the step that starts at each time. The balance error is the unexplained share of all input.</source>
  <translation>Fuentes: "Pathway connectivity in an epigenetic fluviokarst system" (tesis, University of Kentucky); Neitsch et al. (2011). Unidades: caudales en m3/s, como media del paso que empieza en cada instante. El error de balance es la fracción no explicada del total de entradas.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Place of the spill</source>
  <translation>Lugar del derrame</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Its time</source>
  <translation>Su fecha y hora</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>As in 2020-12-31 14:30. By default after a warm-up.</source>
  <translation>Por ejemplo, 2020-12-31 14:30. Por defecto, tras un período de calentamiento.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Its mass</source>
  <translation>Su masa</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>How it enters</source>
  <translation>Vía de entrada</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Half-life (days)</source>
  <translation>Semivida (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>By default it does not decay.</source>
  <translation>Por defecto, no se degrada.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Days to follow it</source>
  <translation>Días de seguimiento</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Spring to protect</source>
  <translation>Manantial que se protegerá</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>By default all of them.</source>
  <translation>Por defecto, todos.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Times of the protection zones (days)</source>
  <translation>Tiempos de las zonas de protección (días)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Measured curve, to draw beside it</source>
  <translation>Curva medida, para dibujarla al lado</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Columns: time, concentration.</source>
  <translation>Columnas: time, concentration.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Velocity over the land</source>
  <translation>Velocidad sobre el terreno</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Share that makes the front (%)</source>
  <translation>Fracción que define el frente (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>On the map, a mixed store counts with the time in which this much has left it.</source>
  <translation>En el mapa, a un depósito mezclado se le asigna el tiempo en que ha salido de él esta fracción.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Breakthrough curves</source>
  <translation>Curvas de paso</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Arrivals</source>
  <translation>Llegadas</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Mass balance</source>
  <translation>Balance de masa</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Travel time</source>
  <translation>Tiempo de viaje</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Protection zones</source>
  <translation>Zonas de protección</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Spill over time</source>
  <translation>Derrame en el tiempo</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>First arrival</source>
  <translation>Primera llegada</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Peak concentration</source>
  <translation>Concentración máxima</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Unexplained share of the mass</source>
  <translation>Fracción no explicada de la masa</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Trace a spill</source>
  <translation>Rastrear un derrame</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Follows a spill to the springs: which it reaches, when and how strong. Maps travel times.</source>
  <translation>Sigue un derrame hasta los manantiales: a cuáles llega, cuándo y con qué concentración. Cartografía los tiempos de viaje.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>With surface it runs at once over the land to its sinkhole or stream. With soil it soaks into the epikarst. Use conduit or stream for a dye that is put straight in. It is wholly dissolved, and nothing holds it back. The result is no better than the model's conduits: where those are inferred, it is a guess. The map has the time of a spill's front at low, median and high flow.</source>
  <translation>Con surface, escurre de inmediato por el terreno hasta su dolina o su cauce. Con soil, se infiltra en el epikarst. Use conduit o stream para un colorante que se inyecta directamente. Está totalmente disuelto, y nada lo retiene. El resultado no es mejor que los conductos del modelo: donde son inferidos, es una conjetura. El mapa muestra el tiempo del frente de un derrame con caudal bajo, mediano y alto.</translation></message>
<message><location filename="../karst_plugin/algorithms/model/trace_spill.py"/>
  <source>Method: particles ride the simulated flows. Stores are well mixed; conduits and streams carry them with dispersion, in either direction. Sources: Kreft and Zuber (1978); Coward (1975). Units: mg/L and hours; days on the map; the mass follows UNITS.</source>
  <translation>Método: las partículas se desplazan con los caudales simulados. Los depósitos son de mezcla completa; los conductos y los cauces las transportan con dispersión, en cualquiera de los dos sentidos. Fuentes: Kreft y Zuber (1978); Coward (1975). Unidades: mg/L y horas; días en el mapa; la masa, según UNITS.</translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>HTML files (*.html)</source>
  <translation>Archivos HTML (*.html)</translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>CSV files (*.csv)</source>
  <translation>Archivos CSV (*.csv)</translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>Open the layers on the map</source>
  <translation>Abrir las capas en el mapa</translation></message>
<message><location filename="../karst_plugin/algorithms/series_input.py"/>
  <source>Tables and grids (*.csv *.txt *.tsv *.dat *.rdb *.dly *.xlsx *.ods *.pcp *.tmp *.nc *.tif);;All files (*)</source>
  <translation>Tablas y mallas (*.csv *.txt *.tsv *.dat *.rdb *.dly *.xlsx *.ods *.pcp *.tmp *.nc *.tif);;Todos los archivos (*)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Air temperature</source>
  <translation>Temperatura del aire</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Observed flow</source>
  <translation>Caudal observado</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Monthly normals of potential evaporation (mm)</source>
  <translation>Normales mensuales de evaporación potencial (mm)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Twelve totals from January, separated by spaces.</source>
  <translation>Doce totales a partir de enero, separados por espacios.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Yearly total of potential evaporation (mm)</source>
  <translation>Total anual de evaporación potencial (mm)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Latitude (degrees north)</source>
  <translation>Latitud (grados norte)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Spring or outlet where the flow was observed</source>
  <translation>Manantial o punto de salida donde se observó el caudal</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Its name. Not needed if the file's columns are named after the springs and outlets.</source>
  <translation>Su nombre. No hace falta si las columnas del archivo llevan los nombres de los manantiales y puntos de salida.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Time step (minutes)</source>
  <translation>Paso de tiempo (minutos)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>By default the step of the precipitation, or for a run, that of the model.</source>
  <translation>Por defecto, el paso de la precipitación o, en una simulación, el del modelo.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Elevation of the temperature record (m)</source>
  <translation>Cota del registro de temperatura (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>By default the mean elevation of the land, which suits a basin mean.</source>
  <translation>Por defecto, la cota media del terreno, adecuada para una media de cuenca.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Soil texture</source>
  <translation>Textura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Period</source>
  <translation>Período</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>As in 2006-01-01/2008-12-31; commas join several.</source>
  <translation>Por ejemplo, 2006-01-01/2008-12-31; si son varios, sepárelos con comas.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>{parameter} has '{text}'. Write numbers that are not negative, with a decimal point.</source>
  <translation>{parameter} contiene '{text}'. Escriba números no negativos, con punto decimal.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Every land model but external needs it.</source>
  <translation>Todos los modelos del terreno la necesitan, salvo external.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Runoff and percolation, for the land model external</source>
  <translation>Escorrentía y percolación, para el modelo del terreno external</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>SWAT's output.sub, or a table with runoff, lateral flow and percolation in mm.</source>
  <translation>El output.sub de SWAT, o una tabla con escorrentía, flujo lateral y percolación en mm.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>First year of SWAT's output</source>
  <translation>Primer año de la salida de SWAT</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>A daily output.sub does not say it.</source>
  <translation>Un output.sub diario no lo indica.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Observed inflow from upstream</source>
  <translation>Caudal de entrada observado desde aguas arriba</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Id of the reach that the inflow enters</source>
  <translation>Id del tramo que recibe el caudal de entrada</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Not needed if the file's columns are headed with the reaches' ids.</source>
  <translation>No es necesario si las columnas del archivo están encabezadas con los ids de los tramos.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Published parameter set</source>
  <translation>Conjunto de parámetros publicado (preajuste)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>For coward: clastic, karst, by-limestone, swago, locust-1 to 3, spring-1, spring-2, wildcat. For stanford: watts, tahlequah. For hspf: by-land-cover, forest, pasture, urban, mined, barren, water, row-crop, wetland and more.</source>
  <translation>Para coward: clastic, karst, by-limestone, swago, locust-1 a 3, spring-1, spring-2, wildcat. Para stanford: watts, tahlequah. Para hspf: by-land-cover, forest, pasture, urban, mined, barren, water, row-crop, wetland y otros.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Limestone share of the land (%)</source>
  <translation>Proporción de caliza en el terreno (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>It blends Coward's clastic and karst values.</source>
  <translation>Pondera los valores de Coward para terreno clástico y kárstico.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>As in UZSN=1.1; TIMET=0.5 0.5; sinking_share=0.8. A customary name takes its customary unit, such as inches, and a field's name the field's unit.</source>
  <translation>Por ejemplo, UZSN=1.1; TIMET=0.5 0.5; sinking_share=0.8. Un nombre tradicional lleva su unidad tradicional, como las pulgadas, y el nombre de un campo, la unidad del campo.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Results to go on from</source>
  <translation>Resultados desde los que continuar</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>The RESULTS of an earlier run of this model. The stores start as that run left them.</source>
  <translation>Los RESULTS de una simulación anterior de este modelo. Los depósitos parten del estado en que esta los dejó.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Calibrated model</source>
  <translation>Modelo calibrado</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_model.py"/>
  <source>Changed model</source>
  <translation>Modelo modificado</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Unit of the DEM's heights</source>
  <translation>Unidad de las cotas del MDE</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>auto takes the unit that the file states, or else that of its map.</source>
  <translation>auto toma la unidad que indica el archivo o, en su defecto, la de su mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Part of the DEM to use</source>
  <translation>Parte del MDE que se usará</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Coarser cell size (m)</source>
  <translation>Tamaño de píxel más grueso (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Cells are averaged in whole blocks, to the nearest multiple of their own size.</source>
  <translation>Los píxeles se promedian en bloques enteros, al múltiplo más cercano de su propio tamaño.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Outlets</source>
  <translation>Puntos de salida</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Sinkholes</source>
  <translation>Dolinas</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Swallets in stream beds</source>
  <translation>Sumideros en los cauces</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Limestone or other soluble rock</source>
  <translation>Caliza u otra roca soluble</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Wells</source>
  <translation>Pozos</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>The field rate_m3_s is the pumping.</source>
  <translation>El campo rate_m3_s es el caudal de bombeo.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Dye traces</source>
  <translation>Trazados (ensayos con trazador)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Lines from sinks to springs, or a table with their names in the fields sink and spring.</source>
  <translation>Líneas de los puntos de absorción a los manantiales, o una tabla con sus nombres en los campos sink y spring.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Area that starts a stream (km²)</source>
  <translation>Área mínima para iniciar un cauce (km²)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>By default 3 % of the largest basin, which gives about fifteen subbasins.</source>
  <translation>Por defecto, el 3 % de la cuenca mayor, lo que da unas quince subcuencas.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Furthest that an outlet may move (m)</source>
  <translation>Desplazamiento máximo de un punto de salida (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>By default 100 m, or two cells if that is more.</source>
  <translation>Por defecto, 100 m, o dos píxeles si suman más.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Furthest that a mapped sinkhole may lie from its depression (m)</source>
  <translation>Distancia máxima de una dolina cartografiada a su depresión (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>By default 30 m, or one and a half cells if that is more. With 0 none moves.</source>
  <translation>Por defecto, 30 m, o un píxel y medio si es mayor. Con 0 no se desplaza ninguna.</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Culverts</source>
  <translation>Alcantarillas</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Mapped streams</source>
  <translation>Cauces cartografiados</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Depth to which streams are cut in (m)</source>
  <translation>Profundidad de incisión de los cauces (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Faults and fractures</source>
  <translation>Fallas y fracturas</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>Seed for another plausible network</source>
  <translation>Semilla para otra red plausible</translation></message>
<message><location filename="../karst_plugin/algorithms/shared_terrain.py"/>
  <source>0 gives the network of least cost. Any other number varies the rock at random.</source>
  <translation>0 da la red de mínimo costo. Cualquier otro número añade su propia variación aleatoria de la roca.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Install what is missing</source>
  <translation>Instalar lo que falta</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Libraries that are missing or broken</source>
  <translation>Bibliotecas ausentes o dañadas</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>{name} does not work ({fault}). The report says what to do.</source>
  <translation>{name} no funciona ({fault}). El informe indica qué hacer.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Everything that the plugin needs is installed.</source>
  <translation>Todo lo que necesita el complemento está instalado.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Check installation</source>
  <translation>Comprobar instalación</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Says whether the plugin's Python libraries work, and how to get those that do not.</source>
  <translation>Indica si las bibliotecas de Python del complemento funcionan, y cómo obtener las que no.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Nothing is installed unless you ask for it. pip then downloads what is lacking from the Python Package Index into the folder karst-libraries of your QGIS profile, in versions that suit QGIS's own libraries, which are not changed.</source>
  <translation>No se instala nada a menos que lo pida. En ese caso, pip descarga lo que falta desde el Python Package Index a la carpeta karst-libraries de su perfil de QGIS, en versiones compatibles con las bibliotecas propias de QGIS, que no se modifican.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Method: each library is imported in turn. Source: the packaging of QGIS for each system. Units: none.</source>
  <translation>Método: las bibliotecas se importan una por una. Fuente: los paquetes de QGIS para cada sistema. Unidades: ninguna.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Example</source>
  <translation>Ejemplo</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Folder for the landscape's files</source>
  <translation>Carpeta para los archivos del paisaje</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Example model</source>
  <translation>Modelo de ejemplo</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Builds a model that needs no data of your own. Run it with Simulate.</source>
  <translation>Construye un modelo que no necesita datos propios. Ejecútelo con Simular.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>cane-run is Cane Run and Royal Spring in Kentucky, with the dimensions and parameters of the Cane Run thesis. Its seven years of hourly weather are synthetic and its map is schematic.</source>
  <translation>cane-run representa Cane Run y Royal Spring, en Kentucky, con las dimensiones y los parámetros de la tesis de Cane Run. Sus siete años de datos meteorológicos horarios son sintéticos y su mapa es esquemático.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>landscape is a small generated karst with three rain gauges. Its DEM, features and weather files are written to a folder, by default beside the model, so that you can repeat the whole chain with Model from DEM or step by step.</source>
  <translation>landscape es un pequeño karst generado, con tres pluviómetros. Su MDE, sus objetos y sus archivos meteorológicos se guardan en una carpeta, por defecto junto al modelo, para que pueda repetir toda la cadena con Modelo a partir de MDE o paso a paso.</translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Method: see Simulate. Source: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of Kentucky). Units: SI, named in each field.</source>
  <translation>Método: véase Simular. Fuente: "Pathway connectivity in an epigenetic fluviokarst system" (tesis, University of Kentucky). Unidades: SI, indicadas en el nombre de cada campo.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/condition_dem.py"/>
  <source>Conditioned DEM</source>
  <translation>MDE acondicionado</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/condition_dem.py"/>
  <source>Condition DEM</source>
  <translation>Acondicionar MDE</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/condition_dem.py"/>
  <source>Writes a DEM on which all water drains to the edge or to a kept sinkhole.</source>
  <translation>Genera un MDE en el que toda el agua drena al borde o a una dolina conservada.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/condition_dem.py"/>
  <source>Kept sinkholes stay. Depressions marked for a breach, culverts and mapped streams are cut open, and every other depression is filled level. The plugin's own tools need no conditioned DEM: this is for other programs, and to see what was done.</source>
  <translation>Las dolinas conservadas se mantienen. Se abren las depresiones marcadas para abertura, las alcantarillas y los cauces cartografiados, y las demás depresiones se rellenan a nivel. Las herramientas del complemento no necesitan un MDE acondicionado: sirve para otros programas y para ver lo que se hizo.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/condition_dem.py"/>
  <source>Method: heights never rise along a cut, and a pit fills to its lowest pass. No slope is added to flats. Source: Cordonnier et al. (2019). Units: m, whatever the DEM's own units.</source>
  <translation>Método: las cotas nunca ascienden a lo largo de un corte, y una depresión se rellena hasta su collado más bajo. No se añade pendiente a las zonas llanas. Fuente: Cordonnier et al. (2019). Unidades: m, sean cuales sean las del MDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Snapped outlets</source>
  <translation>Puntos de salida ajustados</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Proposed swallets</source>
  <translation>Sumideros propuestos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Land that reaches the outlets over the surface (km²)</source>
  <translation>Terreno que drena en superficie a los puntos de salida (km²)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Delineate subbasins</source>
  <translation>Delimitar subcuencas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Divides the land above the outlets into subbasins, each with its stream reach.</source>
  <translation>Divide el terreno aguas arriba de los puntos de salida en subcuencas, cada una con su tramo de cauce.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Sinkholes, as points or polygons, stay sinks unless their field keep is false. The land that drains to each is its drainage, and is no part of any subbasin. Every other depression spills. An outlet moves to the nearest channel, not the largest; the log gives the distance and area.</source>
  <translation>Las dolinas, sean puntos o polígonos, se mantienen como puntos de absorción salvo que su campo keep sea false. El terreno que drena a cada una es su área de drenaje y no forma parte de ninguna subcuenca. Las demás depresiones desbordan. Un punto de salida se desplaza al cauce más cercano, no al mayor; el registro indica la distancia y el área.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>A swallet is proposed where a stream runs into a kept sinkhole or crosses onto the limestone.</source>
  <translation>Se propone un sumidero donde un cauce entra en una dolina conservada o pasa a la caliza.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Method: steepest descent (D8), with flats routed by order and pits drained over their lowest passes. Channel sizes are first guesses from the upstream area. Sources: Cordonnier et al. (2019), Bieger et al. (2015). Units: m and m2, whatever the DEM's own units.</source>
  <translation>Método: máxima pendiente (D8); las zonas llanas se drenan por orden y las depresiones por sus collados más bajos. Las dimensiones de los cauces son estimaciones iniciales a partir del área aguas arriba. Fuentes: Cordonnier et al. (2019), Bieger et al. (2015). Unidades: m y m2, sean cuales sean las del MDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Speed of the runoff (m/s)</source>
  <translation>Velocidad de la escorrentía (m/s)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Step of the travel times (minutes)</source>
  <translation>Paso de los tiempos de viaje (minutos)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>By default a round step that gives eight bars or more.</source>
  <translation>Por defecto, un paso redondo que da ocho intervalos o más.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Basins</source>
  <translation>Cuencas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Longest flow paths</source>
  <translation>Recorridos de flujo más largos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Hypsometry</source>
  <translation>Hipsometría</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Travel times</source>
  <translation>Tiempos de viaje</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Time of concentration (h)</source>
  <translation>Tiempo de concentración (h)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Describe basin</source>
  <translation>Describir cuenca</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Measures the whole basin above each outlet: its shape, relief, streams and travel times.</source>
  <translation>Mide toda la cuenca aguas arriba de cada punto de salida: su forma, relieve, cauces y tiempos de viaje.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Land that drains to a kept sinkhole is left out. The travel times are a time-area histogram, whose shares add up to 1. The numbers that it returns are those of the first outlet.</source>
  <translation>Se excluye el terreno que drena a una dolina conservada. Los tiempos de viaje forman un histograma tiempo-área, cuyas fracciones suman 1. Los valores que se devuelven son los del primer punto de salida.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/describe_basin.py"/>
  <source>Method: circularity is 4 pi A / P^2 on a smoothed outline, and ruggedness is relief over the greatest diameter. The time of concentration is Kirpich's, unless you give a speed. Sources: Ford (1973), Coward (1975), Strahler (1957), Kirpich (1940). Units: SI and hours, named in each field.</source>
  <translation>Método: la circularidad es 4 pi A / P^2 sobre un contorno suavizado, y la rugosidad del relieve es el desnivel dividido por el diámetro mayor. El tiempo de concentración es el de Kirpich, salvo que indique una velocidad. Fuentes: Ford (1973), Coward (1975), Strahler (1957), Kirpich (1940). Unidades: SI y horas, indicadas en cada campo.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Least depth (m)</source>
  <translation>Profundidad mínima (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Least area (m²)</source>
  <translation>Área mínima (m²)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Inventory of sinkholes</source>
  <translation>Inventario de dolinas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Roads and railways</source>
  <translation>Carreteras y vías férreas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Lakes</source>
  <translation>Lagos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Nested depressions</source>
  <translation>Depresiones anidadas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Low points and spill points</source>
  <translation>Puntos más bajos y de rebose</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Snapped inventory</source>
  <translation>Inventario ajustado</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Detect sinkholes</source>
  <translation>Detectar dolinas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Finds the closed depressions of a DEM, each outlined at the level where it would spill.</source>
  <translation>Localiza las depresiones cerradas de un MDE y delimita cada una a la cota a la que desbordaría.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>The field keep says whether later steps treat a depression as a sink, and the field reason says why. One that is not kept is cut open if its field breach is true, and else fills and spills. Check them on the map and correct them. Roads, streams and lakes improve the first guess.</source>
  <translation>El campo keep indica si los pasos posteriores tratan una depresión como punto de absorción, y el campo reason explica por qué. La que no se conserva se abre si su campo breach es true; si no, se rellena y rebosa. Revíselas en el mapa y corríjalas. Las carreteras, los cauces y los lagos mejoran la estimación inicial.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>The sinkholes are the outermost depressions. The nested layer also has those inside them, and may be used in their place. A mapped sinkhole moves to the nearest depression and keeps it, or stays where it is.</source>
  <translation>Las dolinas son las depresiones más externas. La capa de depresiones anidadas incluye también las interiores, y puede usarse en su lugar. Una dolina cartografiada se desplaza a la depresión más cercana y hace que se conserve, o se queda donde está.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Method: pits merge at their lowest passes as water rises. A hollow that is deepest against a narrow bank is taken as dammed. Sources: Cordonnier et al. (2019), Barnes et al. (2020). Units: m, m2 and m3, whatever the DEM's own units.</source>
  <translation>Método: las depresiones se unen por sus collados más bajos a medida que sube el agua. Una hondonada cuya mayor profundidad está junto a un terraplén estrecho se considera represada. Fuentes: Cordonnier et al. (2019), Barnes et al. (2020). Unidades: m, m2 y m3, sean cuales sean las del MDE.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Springs or outlets</source>
  <translation>Manantiales o puntos de salida</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Runoff at low water (mm a day)</source>
  <translation>Escorrentía en aguas bajas (mm al día)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Runoff in flood (mm a day)</source>
  <translation>Escorrentía en crecida (mm al día)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Catchments</source>
  <translation>Cuencas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Traced sinks</source>
  <translation>Puntos de absorción con trazado</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Karst catchments</source>
  <translation>Cuencas kársticas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Gives each spring's topographic, low-water and high-water catchment, from dye traces.</source>
  <translation>Obtiene la cuenca topográfica, de aguas bajas y de aguas altas de cada manantial, a partir de trazados (ensayos con trazador).</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>A traced sink sends its land's water to its spring, across any divide. With a field capacity_m3_s, on the sink or on its trace, the excess runs on over the surface. A sink with no trace stays in its topographic basin. With an observed flow and the weather, each catchment is compared with the area that the water balance needs.</source>
  <translation>Un punto de absorción con trazado envía el agua de su terreno a su manantial, a través de cualquier divisoria. Con un campo capacity_m3_s, en el punto o en su trazado, el exceso sigue por la superficie. Un punto de absorción sin trazado permanece en su cuenca topográfica. Con un caudal observado y datos meteorológicos, cada cuenca se compara con el área que requiere el balance hídrico.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Give the springshed and the traced sinks to the later steps: the model then has the same springs and capacities.</source>
  <translation>Indique la cuenca del manantial y los puntos de absorción con trazado en los pasos posteriores: así el modelo tendrá los mismos manantiales y capacidades.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/karst_catchments.py"/>
  <source>Method: a steady runoff is passed from sink to sink, each taking up to its capacity. Evaporation follows the Turc-Pike curve. Source: Coward (1975). Units: km2, m3/s, mm a day.</source>
  <translation>Método: una escorrentía constante pasa de un punto de absorción a otro, y cada uno capta hasta su capacidad. La evaporación sigue la curva de Turc-Pike. Fuente: Coward (1975). Unidades: km2, m3/s, mm al día.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Land cover raster</source>
  <translation>Ráster de cobertura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Land cover polygons</source>
  <translation>Polígonos de cobertura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Field with the land cover</source>
  <translation>Campo con la cobertura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Codes of the land cover</source>
  <translation>Códigos de cobertura del suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Your own table of land covers</source>
  <translation>Tabla propia de coberturas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Soil raster</source>
  <translation>Ráster de suelos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Soil polygons</source>
  <translation>Polígonos de suelos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Field with the soil</source>
  <translation>Campo con el suelo</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Your own table of soils</source>
  <translation>Tabla propia de suelos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Slopes that part the classes (%)</source>
  <translation>Límites de las clases de pendiente (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Height of a band (m)</source>
  <translation>Altura de cada banda (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Cell size of the units (m)</source>
  <translation>Tamaño de píxel de las unidades (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>By default that which gives about 100,000 cells, or the DEM's if that is more.</source>
  <translation>Por defecto, el que da unos 100 000 píxeles, o el del MDE si es mayor.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Table of land covers</source>
  <translation>Tabla de coberturas</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Table of soils</source>
  <translation>Tabla de suelos</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Write SLOPE_BREAKS as numbers with spaces between, as in 15 25.</source>
  <translation>Escriba SLOPE_BREAKS como números separados por espacios, por ejemplo 15 25.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Divides each subbasin by land cover, soil, slope class and height band.</source>
  <translation>Divide cada subcuenca por cobertura, suelo, clase de pendiente y banda de altitud.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Give the land of Map karst features, and then give the units to Build model. Cover and soil may each be a raster or polygons. A table turns each class into parameters: any field named as a parameter is copied. To change a built-in table, keep its output, edit it, and give it back. The built-in soils are the eleven textures by name, and the groups A to D.</source>
  <translation>Indique el terreno de Vincular elementos kársticos, y luego indique las unidades en Construir modelo. La cobertura y el suelo pueden ser, cada uno, un ráster o polígonos. Una tabla convierte cada clase en parámetros: se copia todo campo con nombre de parámetro. Para cambiar una tabla incorporada, guarde su salida, edítela e indíquela como entrada. Los suelos incorporados son las once texturas, por su nombre en inglés, y los grupos A a D.</translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/land_units.py"/>
  <source>Method: the maps are sampled on one grid and clipped to the subbasins, so the areas add up. Units of one kind share their parameters, and a run simulates them once for each weather. Sources: Lamont (2006); curve numbers from USDA TR-55. Units: SI, named in each field.</source>
  <translation>Método: los mapas se muestrean en una misma malla y se recortan por las subcuencas, de modo que las áreas cuadran. Las unidades de un mismo tipo comparten sus parámetros, y se simulan una sola vez por cada conjunto de datos meteorológicos. Fuentes: Lamont (2006); números de curva de USDA TR-55. Unidades: SI, indicadas en cada campo.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Or weights of your own</source>
  <translation>O bien, pesos propios</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Where a gauge is missing</source>
  <translation>Cuando falta el dato de un pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>quadrants: fill it from its neighbours. renormalise: the others share its weight. plain-mean: the others count equally, as in Ford's study.</source>
  <translation>quadrants: se rellena a partir de sus vecinos. renormalise: los demás se reparten su peso. plain-mean: los demás cuentan por igual, como en el estudio de Ford.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Daily gauges, beside recording ones</source>
  <translation>Pluviómetros diarios, además de los pluviógrafos</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Hour at which daily gauges are read</source>
  <translation>Hora de lectura de los pluviómetros diarios</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>A value then covers the 24 hours before that hour of its date.</source>
  <translation>Cada valor abarca entonces las 24 horas anteriores a esa hora de su fecha.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Time step of the result (minutes)</source>
  <translation>Paso de tiempo del resultado (minutos)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>By default that of the precipitation, or an hour if it has a reading hour.</source>
  <translation>Por defecto, el de la precipitación, o una hora si esta tiene hora de lectura.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Rise with height (% in 100 m)</source>
  <translation>Aumento con la altitud (% por 100 m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Or fit the rise with height to the gauges</source>
  <translation>O bien, ajustar el aumento con la altitud a los pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Make your own weights add up to 1</source>
  <translation>Hacer que los pesos propios sumen 1</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Largest weight of a gauge</source>
  <translation>Peso máximo de un pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Field with a gauge's own largest weight</source>
  <translation>Campo con el peso máximo de cada pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Furthest gauge to fill a gap from (km)</source>
  <translation>Distancia máxima a un pluviómetro para rellenar una laguna (km)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Scale by each gauge's monthly catch</source>
  <translation>Escalar según la captación mensual de cada pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Or by monthly characteristics of your own</source>
  <translation>O bien, según valores característicos mensuales propios</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>The fields gauge_id and jan to dec, such as each gauge's normal totals.</source>
  <translation>Los campos gauge_id y de jan a dec; por ejemplo, con los totales normales de cada pluviómetro.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Field with a gauge's own reading hour</source>
  <translation>Campo con la hora de lectura de cada pluviómetro</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Curve of a day that no recorder saw</source>
  <translation>Curva para los días sin registro de pluviógrafo</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>coward has two peaks, from West Virginia. at-reading puts all in the last step.</source>
  <translation>coward tiene dos picos y procede de Virginia Occidental. at-reading lo asigna todo al último paso.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Areal precipitation</source>
  <translation>Precipitación areal</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Completed gauges, with their flags</source>
  <translation>Series completadas de los pluviómetros, con sus indicadores</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Weights</source>
  <translation>Pesos</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Isohyets</source>
  <translation>Isoyetas</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Polygons, grid points and isohyets need AREAS and GAUGES.</source>
  <translation>Los polígonos, los puntos de malla y las isoyetas necesitan AREAS y GAUGES.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Turns the precipitation at gauges, or on a grid, into the mean over each area.</source>
  <translation>Convierte la precipitación de los pluviómetros, o de una malla, en la media sobre cada área.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>The file has a column for each gauge, headed with its id. Give the areas and the gauges, or weights of your own in the fields area_id, gauge_id and weight. A grid needs only the areas.</source>
  <translation>El archivo tiene una columna por pluviómetro, encabezada con su id. Indique las áreas y los pluviómetros, o bien pesos propios en los campos area_id, gauge_id y weight. Una malla solo necesita las áreas.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Gaps are filled from the nearest gauge in each quadrant, scaled by how much each gauge catches in that month, and the report says how well that works. Daily gauges are spread over the hours as the recording gauges saw them, or by a fixed curve. A gradient raises the result to the height of the land. For temperature, see Areal temperature.</source>
  <translation>Las lagunas se rellenan con el pluviómetro más cercano de cada cuadrante, escalado según lo que capta cada pluviómetro en ese mes, y el informe indica la calidad del relleno. Los datos de los pluviómetros diarios se reparten entre las horas según lo registrado por los pluviógrafos, o según una curva fija. Un gradiente lleva el resultado a la cota del terreno. Para la temperatura, véase Temperatura areal.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Method: a weighted mean at each step. Where an area's gauges are all missing, the step stays missing. Sources: DeVries and Kincannon, after NWS HYDRO-14 (1972); Ford (1973); Coward (1975). Units: mm in a step.</source>
  <translation>Método: media ponderada en cada paso. Si faltan todos los pluviómetros de un área, el paso queda sin dato. Fuentes: DeVries y Kincannon, según NWS HYDRO-14 (1972); Ford (1973); Coward (1975). Unidades: mm por paso.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Fall with height (degC in a km)</source>
  <translation>Descenso con la altitud (degC por km)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Or fit the fall with height to the stations</source>
  <translation>O bien, ajustar el descenso con la altitud a las estaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Areal temperature</source>
  <translation>Temperatura areal</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Lapse rate (degC in a km)</source>
  <translation>Gradiente térmico (degC por km)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Turns the air temperature at stations into that at the mean height of each area.</source>
  <translation>Convierte la temperatura del aire de las estaciones en la correspondiente a la cota media de cada área.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Heights come from a DEM or from fields. A model lapses temperature to its own height bands, so give it the result for the whole basin as one area.</source>
  <translation>Las cotas proceden de un MDE o de campos. Un modelo aplica el gradiente térmico a sus propias bandas de altitud, así que indíquele el resultado de toda la cuenca como una sola área.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_temperature.py"/>
  <source>Method: each station is brought to sea level by the lapse rate, gaps are filled by quadrants, and the weighted mean is brought to the area's height. The rate can be fitted to the stations. Sources: Coward (1975); DeVries and Kincannon. Units: degC.</source>
  <translation>Método: cada estación se reduce al nivel del mar con el gradiente térmico, las lagunas se rellenan por cuadrantes, y la media ponderada se lleva a la cota del área. El gradiente puede ajustarse a las estaciones. Fuentes: Coward (1975); DeVries y Kincannon. Unidades: degC.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/compare_gauges.py"/>
  <source>Paired tests</source>
  <translation>Pruebas pareadas</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/compare_gauges.py"/>
  <source>'{file}' has no two gauges with two whole days in common. Give a file with a column for each gauge.</source>
  <translation>'{file}' no tiene dos pluviómetros con dos días completos en común. Indique un archivo con una columna por pluviómetro.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/compare_gauges.py"/>
  <source>Compare rain gauges</source>
  <translation>Comparar pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/compare_gauges.py"/>
  <source>Shows when each rain gauge ran, and whether it agrees with the others.</source>
  <translation>Muestra cuándo funcionó cada pluviómetro y si concuerda con los demás.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/compare_gauges.py"/>
  <source>Method: a chart of coverage, a double-mass curve of each gauge against the rest, and a paired t-test of each two gauges on the days that both ran, at the level 0.05. Source: Ford (1973). Units: mm.</source>
  <translation>Método: un gráfico de cobertura, una curva de doble masa de cada pluviómetro frente a los demás, y una prueba t pareada de cada par de pluviómetros en los días en que ambos funcionaron, con un nivel de significación de 0.05. Fuente: Ford (1973). Unidades: mm.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_sites.py"/>
  <source>Field that identifies an area</source>
  <translation>Campo que identifica el área</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_sites.py"/>
  <source>Gauge sites</source>
  <translation>Emplazamientos de pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_sites.py"/>
  <source>Suggest gauge sites</source>
  <translation>Proponer emplazamientos de pluviómetros</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_sites.py"/>
  <source>Suggests five sites for rain gauges in a basin that has none.</source>
  <translation>Propone cinco emplazamientos para pluviómetros en una cuenca que no tiene ninguno.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_sites.py"/>
  <source>Method: one at the centre of the basin, and one at the centre of each quadrant around that. A centre that falls outside its land is moved inside. Access and shelter are for you to judge. Source: Ford (1973). Units: those of the map.</source>
  <translation>Método: uno en el centro de la cuenca y otro en el centro de cada cuadrante a su alrededor. Si un centro cae fuera de su terreno, se desplaza al interior. El acceso y el resguardo quedan a su criterio. Fuente: Ford (1973). Unidades: las del mapa.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Areas</source>
  <translation>Áreas</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Thiessen weights</source>
  <translation>Pesos de Thiessen</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Gives each gauge the share of each area that is nearer to it than to any other gauge.</source>
  <translation>Asigna a cada pluviómetro la fracción de cada área que está más cerca de él que de cualquier otro.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Method: exact Thiessen polygons or, with a spacing, a count of grid points, in which a tie goes to the first gauge by id. Gauges in one place share its weight. Source: DeVries and Kincannon, after NWS HYDRO-14 (1972). Units: an area's weights add up to 1.</source>
  <translation>Método: polígonos de Thiessen exactos o, si se indica un espaciado, un recuento de puntos de malla, en el que los empates se asignan al primer pluviómetro según el id. Los pluviómetros de un mismo lugar se reparten su peso. Fuente: DeVries y Kincannon, según NWS HYDRO-14 (1972). Unidades: los pesos de un área suman 1.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Grid-point weights</source>
  <translation>Pesos por puntos de malla</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Weighs the gauges by their distance from a grid of points in each area.</source>
  <translation>Pondera los pluviómetros según su distancia a una malla de puntos en cada área.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Method: each point takes the nearest gauge in each of four quadrants, weighted by one over the distance squared, and the area takes the mean of its points. Without a spacing, about 80 by 80 points span each area. Source: DeVries and Kincannon, after NWS HYDRO-14 (1972). Units: an area's weights add up to 1.</source>
  <translation>Método: cada punto toma el pluviómetro más cercano de cada uno de los cuatro cuadrantes, ponderado por el inverso del cuadrado de la distancia, y el área toma la media de sus puntos. Si no se indica un espaciado, cada área se cubre con unos 80 por 80 puntos. Fuente: DeVries y Kincannon, según NWS HYDRO-14 (1972). Unidades: los pesos de un área suman 1.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>File</source>
  <translation>Archivo</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Or a table that is open in QGIS</source>
  <translation>O bien, una tabla abierta en QGIS</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Column</source>
  <translation>Columna</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Or several, with semicolons between. By default, all that hold the quantity.</source>
  <translation>O varias, separadas por punto y coma. Por defecto, todas las que contienen la variable.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Quantity</source>
  <translation>Variable</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Unit in the file</source>
  <translation>Unidad en el archivo</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Such as mm, in, mm/h, mm/day, degC, degF, m3/s, L/s or ft3/s. By default, the unit in the column's header.</source>
  <translation>Por ejemplo, mm, in, mm/h, mm/day, degC, degF, m3/s, L/s o ft3/s. Por defecto, la unidad del encabezado de la columna.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Order of day and month</source>
  <translation>Orden del día y el mes</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>What each total is</source>
  <translation>Qué representa cada total</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>steps: that of its own step. cumulative: a running total. since-last-reading: as from a storage gauge. events: only tips or wet steps are listed.</source>
  <translation>steps: el de su propio paso. cumulative: un total acumulado. since-last-reading: como en un pluviómetro totalizador. events: solo figuran los vuelcos del balancín o los pasos con lluvia.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>New time step (minutes)</source>
  <translation>Nuevo paso de tiempo (minutos)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>By default the file's.</source>
  <translation>Por defecto, el del archivo.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Areas to average a grid over</source>
  <translation>Áreas sobre las que promediar una malla</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Sheet of a workbook</source>
  <translation>Hoja del libro de cálculo</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Column that names the site of each row</source>
  <translation>Columna que identifica el sitio de cada fila</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Decimal mark</source>
  <translation>Separador decimal</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>More codes for a missing value</source>
  <translation>Otros códigos de dato faltante</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Separated by spaces.</source>
  <translation>Separados por espacios.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Area of the basin, for flow in mm (km²)</source>
  <translation>Área de la cuenca, para caudales en mm (km²)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Times mark a step's</source>
  <translation>Momento del paso que indican las horas</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Time zone of a clock that keeps summer time</source>
  <translation>Zona horaria de un reloj con horario de verano</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Such as Europe/Zurich. By default a change of the clock is detected; with none, it is not looked for.</source>
  <translation>Por ejemplo, Europe/Zurich. Por defecto, el cambio de hora se detecta; con none, no se busca.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Clock to write the times in (hours east of UTC)</source>
  <translation>Huso en el que escribir las horas (horas al este de UTC)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>For times whose zone is known.</source>
  <translation>Para las horas cuya zona horaria se conoce.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Minutes that the clock had gained at the last reading</source>
  <translation>Minutos de adelanto del reloj en la última lectura</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Of several values at one time, take the</source>
  <translation>Valor que se toma si hay varios en un mismo instante</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>auto takes the mean, but stops if there are many.</source>
  <translation>auto toma la media, pero se detiene si hay muchos casos.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Least share of a new step that is known (%)</source>
  <translation>Fracción mínima con datos de cada nuevo paso (%)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Longest gap to bridge with a straight line (hours)</source>
  <translation>Laguna máxima que se interpola linealmente (horas)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Never for precipitation, which Areal precipitation fills from other gauges.</source>
  <translation>Nunca se aplica a la precipitación, que se rellena a partir de otros pluviómetros con Precipitación areal.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Date of a raster's first band, or first year of SWAT's output</source>
  <translation>Fecha de la primera banda de un ráster, o primer año de la salida de SWAT</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Minutes between its bands</source>
  <translation>Minutos entre sus bandas</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Series</source>
  <translation>Serie</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Series with its flags</source>
  <translation>Serie con sus indicadores</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Give either a file (INPUT) or a table (TABLE).</source>
  <translation>Indique un archivo (INPUT) o una tabla (TABLE), pero no ambos.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Import series</source>
  <translation>Importar serie</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Reads a record of weather or flow, checks and repairs it, and writes it as a plain series.</source>
  <translation>Lee un registro meteorológico o de caudal, lo comprueba y lo corrige, y lo guarda como una serie simple.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>It takes delimited text, spreadsheets, tables open in QGIS, the files of the USGS, NOAA, MOPEX, CAMELS and SWAT, and grids in NetCDF or raster bands, which it averages over areas.</source>
  <translation>Admite texto delimitado, hojas de cálculo, tablas abiertas en QGIS, los archivos de USGS, NOAA, MOPEX, CAMELS y SWAT, y mallas en NetCDF o en bandas ráster, que promedia sobre áreas.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Every other algorithm takes such files as they are. Use this one to see what a file holds, to change its step, or when a message asks for one of its parameters.</source>
  <translation>Todos los demás algoritmos admiten esos archivos tal cual. Use este para ver qué contiene un archivo, para cambiar su paso, o cuando un mensaje pida uno de sus parámetros.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Method: the format, encoding, separator, decimal mark and date order are detected, and the log says what was understood. A unit is never guessed, and a missing value is never zero. Each repair is counted and flagged, and conserves totals. A value stamped t covers the step that starts at t. Source: Ford (1973) for clock drift and cumulative traces. Units: written in SI, with totals as mm in a step.</source>
  <translation>Método: se detectan el formato, la codificación, el delimitador, el separador decimal y el orden de las fechas, y el registro de mensajes indica cómo se interpretaron. Una unidad nunca se supone, y un dato faltante nunca es cero. Cada corrección se cuenta, se marca con un indicador y conserva los totales. Un valor con marca de tiempo t abarca el paso que empieza en t. Fuente: Ford (1973) para la deriva del reloj y los registros acumulados. Unidades: se escriben en el SI, con los totales en mm por paso.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Air temperature, with any other weather</source>
  <translation>Temperatura del aire, con otros datos meteorológicos si los hay</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>More files of weather</source>
  <translation>Más archivos meteorológicos</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Elevation of the station (m)</source>
  <translation>Cota de la estación (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Height of the anemometer (m)</source>
  <translation>Altura del anemómetro (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>By default 2 m.</source>
  <translation>Por defecto, 2 m.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Precipitation, for its time steps</source>
  <translation>Precipitación, para tomar sus pasos de tiempo</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Longitude (degrees east)</source>
  <translation>Longitud (grados este)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>With the clock's offset, it places noon for steps shorter than a day.</source>
  <translation>Junto con el desfase horario del reloj, sitúa el mediodía en los pasos de menos de un día.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Clock of the file (hours east of UTC)</source>
  <translation>Huso del archivo (horas al este de UTC)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Hamon's coefficient</source>
  <translation>Coeficiente de Hamon</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>One, or twelve from January.</source>
  <translation>Uno, o doce a partir de enero.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Pan coefficient</source>
  <translation>Coeficiente del tanque</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Share of the pan's heat exchange that evaporates</source>
  <translation>Fracción del intercambio de calor del tanque destinada a evaporación</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>It corrects the pan, given its water temperature, air temperature and wind.</source>
  <translation>Corrige el dato del tanque, si se dispone de la temperatura de su agua, la del aire y el viento.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Estimates potential evaporation by the best method that your weather allows, and says which.</source>
  <translation>Estima la evaporación potencial con el mejor método que permiten sus datos meteorológicos, e indica cuál es.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Columns are known by their names and units, such as tmin [degC], rh [%], dew point [degC], wind [m/s], radiation [W/m2], sunshine [h] or pan [mm].</source>
  <translation>Las columnas se reconocen por sus nombres y unidades, como tmin [degC], rh [%], dew point [degC], wind [m/s], radiation [W/m2], sunshine [h] o pan [mm].</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>With temperature and two of humidity, radiation and wind, it takes Penman-Monteith. Otherwise it takes a pan, or Hargreaves with the daily extremes, or Oudin with the mean alone. Normals or a yearly total come before all of these, unless you choose a method: then they fill its gaps.</source>
  <translation>Con la temperatura y dos variables de entre humedad, radiación y viento, usa Penman-Monteith. Si no, usa un tanque evaporimétrico, o Hargreaves con los extremos diarios, u Oudin con solo la media. Las normales o un total anual prevalecen sobre todos ellos, salvo que elija un método: entonces rellenan sus lagunas.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Method: FAO-56 Penman-Monteith by the day or by the hour, Hargreaves, Hamon, Oudin, or the pan and weather formulas for a lake. Sources: Allen et al. (1998), Oudin et al. (2005), Lamont (2006), DeVries and Kincannon. Units: mm in a step.</source>
  <translation>Método: FAO-56 Penman-Monteith diario u horario, Hargreaves, Hamon, Oudin, o las fórmulas de tanque y meteorológica para un lago. Fuentes: Allen et al. (1998), Oudin et al. (2005), Lamont (2006), DeVries y Kincannon. Unidades: mm por paso.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Gauges</source>
  <translation>Estaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Weights of the gauges</source>
  <translation>Pesos de las estaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>DEM, for the heights of areas and gauges</source>
  <translation>MDE, para las cotas de las áreas y las estaciones</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Field with a gauge's elevation (m)</source>
  <translation>Campo con la cota de la estación (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Field with an area's mean elevation (m)</source>
  <translation>Campo con la cota media del área (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Spacing of the grid (m)</source>
  <translation>Espaciado de la malla (m)</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Points are the centres of cells of this size, from the lower left corner of the extent of the areas.</source>
  <translation>Los puntos son los centros de cuadros de este tamaño, a partir de la esquina inferior izquierda de la extensión de las áreas.</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Thiessen polygons</source>
  <translation>Polígonos de Thiessen</translation></message>
<message><location filename="../karst_plugin/algorithms/weather/shared_weather.py"/>
  <source>Grid points</source>
  <translation>Puntos de malla</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>one of {options}</source>
  <translation>uno de estos valores: {options}</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>a number from {low:g} to {high:g}</source>
  <translation>un número de {low:g} a {high:g}</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>a text, written as in the toolbox</source>
  <translation>un texto, escrito como en la caja de herramientas</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>{field} is {value}. Enter {allowed}.</source>
  <translation>{field} es {value}. Introduzca {allowed}.</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>The table '{layer}' needs its times as its index.</source>
  <translation>La tabla '{layer}' debe tener sus tiempos como índice.</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>The table '{layer}' needs shapes. Give a GeoDataFrame.</source>
  <translation>La tabla '{layer}' necesita geometrías. Indique un GeoDataFrame.</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>There is no file '{file}'. Check its name.</source>
  <translation>No existe el archivo '{file}'. Compruebe su nombre.</translation></message>
<message><location filename="../karst_plugin/api/arguments.py"/>
  <source>Cannot read '{file}': {reason}. Check its name.</source>
  <translation>No se puede leer '{file}': {reason}. Compruebe su nombre.</translation></message>
<message><location filename="../karst_plugin/bridge/edit_buffer.py"/>
  <source>The layer '{layer}' cannot be edited. Check that its file is not read-only.</source>
  <translation>No se puede editar la capa '{layer}'. Compruebe que su archivo no sea de solo lectura.</translation></message>
<message><location filename="../karst_plugin/bridge/job.py"/>
  <source>Cancelled. No file was changed.</source>
  <translation>Cancelado. No se modificó ningún archivo.</translation></message>
<message><location filename="../karst_plugin/bridge/job.py"/>
  <source>Out of memory. Use a smaller DEM or record.</source>
  <translation>Memoria insuficiente. Use un MDE más pequeño o un registro más corto.</translation></message>
<message><location filename="../karst_plugin/bridge/libraries.py"/>
  <source>The libraries are installed. Restart QGIS to use them.</source>
  <translation>Las bibliotecas están instaladas. Reinicie QGIS para usarlas.</translation></message>
<message><location filename="../karst_plugin/bridge/libraries.py"/>
  <source>This needs Python libraries that are missing or broken: {names}. Run Check installation (karst:checkinstallation), which can install them.</source>
  <translation>Se necesitan bibliotecas de Python que están ausentes o dañadas: {names}. Ejecute Comprobar instalación (karst:checkinstallation), que puede instalarlas.</translation></message>
<message><location filename="../karst_plugin/bridge/libraries.py"/>
  <source>The libraries are installed, and ready to use.</source>
  <translation>Las bibliotecas están instaladas y listas para usar.</translation></message>
<message><location filename="../karst_plugin/bridge/transfer.py"/>
  <source>'{layer}' has the additional no-data value {value:g} in its properties, which its file lacks. Assign it in a copy with Raster &gt; Conversion &gt; Translate, and give that.</source>
  <translation>'{layer}' tiene en sus propiedades el valor adicional sin datos {value:g}, que su archivo no tiene. Asígnelo en una copia con Ráster &gt; Conversión &gt; Traducir, e indique esa copia.</translation></message>
<message><location filename="../karst_plugin/core/analysis/balance_areas.py"/>
  <source>The water balance needs PRECIPITATION, and EVAPORATION or YEARLY_EVAPORATION, beside the observed flow.</source>
  <translation>El balance hídrico necesita PRECIPITATION, y EVAPORATION o YEARLY_EVAPORATION, además del caudal observado.</translation></message>
<message><location filename="../karst_plugin/core/analysis/balance_areas.py"/>
  <source>No rain is on record for the days when '{site}' was observed.</source>
  <translation>No hay datos de lluvia para los días en que se observó '{site}'.</translation></message>
<message><location filename="../karst_plugin/core/analysis/balance_areas.py"/>
  <source>The balance of '{site}' rests on {days} days. With less than a year, storage and the seasons can make it far out.</source>
  <translation>El balance de '{site}' se basa en {days} días. Con menos de un año, el almacenamiento y la estacionalidad pueden causar un gran error.</translation></message>
<message><location filename="../karst_plugin/core/analysis/baseflow.py"/>
  <source>No baseflow can be found in '{source}'. It needs {days} days of flow without a long gap, and for ukih or seasonal-asymptote, some recessions.</source>
  <translation>No se puede obtener el caudal base de '{source}'. Se necesitan {days} días de caudal sin lagunas largas y, para ukih o seasonal-asymptote, algunas recesiones.</translation></message>
<message><location filename="../karst_plugin/core/analysis/baseflow.py"/>
  <source>{count:,} steps have no baseflow: their stretch is too short, or they lie beyond its outer turning points.</source>
  <translation>{count} pasos no tienen caudal base: su segmento es demasiado corto, o quedan fuera de sus puntos de giro extremos.</translation></message>
<message><location filename="../karst_plugin/core/analysis/baseflow.py"/>
  <source>There is less than a year of values, so the result holds only for its season.</source>
  <translation>Hay menos de un año de valores, por lo que el resultado solo es válido para esa época del año.</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Give both BULK_DENSITY and PARTICLE_DENSITY, the first below the second.</source>
  <translation>Indique BULK_DENSITY y PARTICLE_DENSITY, la primera menor que la segunda.</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Snyder's lag</source>
  <translation>Retardo de Snyder</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Taylor and Schwarz's lag</source>
  <translation>Retardo de Taylor y Schwarz</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Bell and Kar's lag</source>
  <translation>Retardo de Bell y Kar</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Rational peak</source>
  <translation>Caudal máximo por el método racional</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Horton's capacity at the storm's end</source>
  <translation>Capacidad de Horton al final de la tormenta</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Sheet flow for each unit of width</source>
  <translation>Flujo en lámina por unidad de ancho</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Darcy velocity</source>
  <translation>Velocidad de Darcy</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Change in storage</source>
  <translation>Variación del almacenamiento</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Recession rate of the porous layer</source>
  <translation>Tasa de recesión de la capa porosa</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Storage of the porous layer at the mean flow</source>
  <translation>Almacenamiento de la capa porosa con el caudal medio</translation></message>
<message><location filename="../karst_plugin/core/analysis/basin_formulas.py"/>
  <source>Conductivity that gives the late rate</source>
  <translation>Conductividad que da la tasa tardía</translation></message>
<message><location filename="../karst_plugin/core/analysis/diagnostics.py"/>
  <source>Total volume (%)</source>
  <translation>Volumen total (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/diagnostics.py"/>
  <source>Lowest half of the flows (%)</source>
  <translation>Mitad inferior de los caudales (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/diagnostics.py"/>
  <source>Highest tenth of the flows (%)</source>
  <translation>Décimo superior de los caudales (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/diagnostics.py"/>
  <source>Low-flow recession rate</source>
  <translation>Tasa de recesión en estiaje</translation></message>
<message><location filename="../karst_plugin/core/analysis/diagnostics.py"/>
  <source>Summer less winter volume (%)</source>
  <translation>Volumen de verano menos el de invierno (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/evaluation.py"/>
  <source>'{site}' has too few observations, or only constant ones.</source>
  <translation>'{site}' no tiene suficientes observaciones, o solo tiene observaciones constantes.</translation></message>
<message><location filename="../karst_plugin/core/analysis/evaluation.py"/>
  <source>The choice leaves no observations, or only constant ones. They run from {start} to {end}, and the simulation from {first} to {last}.</source>
  <translation>La selección no deja observaciones, o solo deja valores constantes. Las observaciones van de {start} a {end}, y la simulación, de {first} a {last}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/formulas.py"/>
  <source>{given} is given, but '{formula}' also needs {others}.</source>
  <translation>Se indicó {given}, pero '{formula}' también necesita {others}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>The step of '{source}' must divide a day.</source>
  <translation>El paso de '{source}' debe ser divisor de un día.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>{gaps} storms are left out for gaps, and {runoff} for no runoff or more than their rain.</source>
  <translation>Se excluyen {gaps} tormentas por lagunas, y {runoff} por no tener escorrentía o tener más escorrentía que lluvia.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>Only {count} isolated storms have runoff, and the method needs {fewest}. Use a longer record or more MONTHS, or lower LEAST_RAIN.</source>
  <translation>Solo {count} tormentas aisladas tienen escorrentía, y el método necesita {fewest}. Use un registro más largo o más meses en MONTHS, o reduzca LEAST_RAIN.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>The relations rest on only {count} storms.</source>
  <translation>Las relaciones se basan en solo {count} tormentas.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>The fit is weak: R² is {r2:.2f}.</source>
  <translation>El ajuste es débil: R² es {r2:.2f}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/isolated_storms.py"/>
  <source>The number still falls at the largest storm, so the basin has none.</source>
  <translation>El número de curva sigue bajando en la mayor tormenta, por lo que la cuenca no tiene uno definido.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>'{source}' must have a value at least daily.</source>
  <translation>'{source}' debe tener al menos un valor por día.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>{count} years of '{source}' are not complete, and are left out: {years}.</source>
  <translation>{count} años de '{source}' están incompletos, y se excluyen: {years}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>NEIGHBOUR shares {count} years of flow, with r = {r:.2f}. It needs {fewest}, and an r of {least}. Choose another.</source>
  <translation>NEIGHBOUR tiene {count} años de caudal en común, con r = {r:.2f}. Se necesitan {fewest}, y un r de {least}. Elija otra estación.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The neighbour explains the low flows poorly: r = {r:.2f}.</source>
  <translation>La estación vecina explica mal los caudales de estiaje: r = {r:.2f}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The record has {count} complete years, and a design flow needs {fewest}. Fill its gaps, give a NEIGHBOUR, or simulate a longer one.</source>
  <translation>El registro tiene {count} años completos, y un caudal de diseño necesita {fewest}. Rellene sus lagunas, indique NEIGHBOUR o simule un registro más largo.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The law {law} is rejected for these minima: its lower limit is negative, or it has no fit. Choose another DISTRIBUTION.</source>
  <translation>La distribución {law} se rechaza para estos mínimos: su límite inferior es negativo, o no se puede ajustar. Elija otra en DISTRIBUTION.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>{count} years are too few for a sound {years:g}-year flow. Mind its interval.</source>
  <translation>{count} años son muy pocos para estimar bien el caudal con período de retorno de {years:g} años. Tenga en cuenta su intervalo.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The flow stopped in {count} years. The law is fitted to the rest.</source>
  <translation>El caudal se anuló en {count} años. La distribución se ajusta a los demás.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The law fits the minima poorly. Look at the plot, and at the other laws.</source>
  <translation>La distribución se ajusta mal a los mínimos. Revise el gráfico y las demás distribuciones.</translation></message>
<message><location filename="../karst_plugin/core/analysis/low_flows.py"/>
  <source>The law gives a negative flow, which is taken as zero.</source>
  <translation>La distribución da un caudal negativo, que se toma como cero.</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>NSE of square roots</source>
  <translation>NSE de las raíces cuadradas</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>NSE of logarithms</source>
  <translation>NSE de los logaritmos</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>KGE of square roots</source>
  <translation>KGE de las raíces cuadradas</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>KGE of logarithms</source>
  <translation>KGE de los logaritmos</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Bias, positive if too wet (%)</source>
  <translation>Sesgo, positivo si sobrestima (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Mean absolute error</source>
  <translation>Error absoluto medio</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Root mean square error (RMSE)</source>
  <translation>Raíz del error cuadrático medio (RMSE)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>RMSE, systematic part</source>
  <translation>RMSE, parte sistemática</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>RMSE, unsystematic part</source>
  <translation>RMSE, parte no sistemática</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Efficiency of absolute errors (E1)</source>
  <translation>Eficiencia de los errores absolutos (E1)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Index of agreement (d1)</source>
  <translation>Índice de concordancia (d1)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Correlation (r)</source>
  <translation>Correlación (r)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Square of the correlation (r²)</source>
  <translation>Cuadrado de la correlación (r²)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Coward's U1, ratio of flows (%)</source>
  <translation>U1 de Coward, cociente de caudales (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Coward's U2, volume (%)</source>
  <translation>U2 de Coward, volumen (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Coward's U3, negative if early (%)</source>
  <translation>U3 de Coward, negativo si se adelanta (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/measures_of_fit.py"/>
  <source>Coward's U4, their total (%)</source>
  <translation>U4 de Coward, total de los anteriores (%)</translation></message>
<message><location filename="../karst_plugin/core/analysis/oxygen.py"/>
  <source>Give UPPER_BOD, a smaller LOWER_BOD, and TRAVEL_DAYS.</source>
  <translation>Indique UPPER_BOD, un valor menor en LOWER_BOD, y TRAVEL_DAYS.</translation></message>
<message><location filename="../karst_plugin/core/analysis/oxygen_network.py"/>
  <source>The stream is dry at '{outfall}'. Give the outfall a flow of its own, or raise DESIGN_FLOW.</source>
  <translation>El cauce está seco en '{outfall}'. Asigne al vertido un caudal propio, o aumente DESIGN_FLOW.</translation></message>
<message><location filename="../karst_plugin/core/analysis/recession.py"/>
  <source>The master curve is pieced together from the limbs, as a matching strip.</source>
  <translation>La curva maestra se construye empalmando las ramas, por el método de superposición (matching strip).</translation></message>
<message><location filename="../karst_plugin/core/analysis/recession.py"/>
  <source>'{source}' has no falling limb that lasts {days:g} days without a gap, rain or a rise. Use a longer record, or lower LEAST_DAYS.</source>
  <translation>'{source}' no tiene ninguna rama descendente que dure {days:g} días sin lagunas, lluvia ni ascensos. Use un registro más largo, o reduzca LEAST_DAYS.</translation></message>
<message><location filename="../karst_plugin/core/analysis/recession.py"/>
  <source>The master curve rests on only {count} falling limbs.</source>
  <translation>La curva maestra se basa en solo {count} ramas descendentes.</translation></message>
<message><location filename="../karst_plugin/core/analysis/recession.py"/>
  <source>The record has no long falling limb, so the recession is uncertain.</source>
  <translation>El registro no tiene ninguna rama descendente larga, por lo que la recesión es incierta.</translation></message>
<message><location filename="../karst_plugin/core/analysis/record.py"/>
  <source>'{source}' has no site '{site}'. Set {parameter} to one of: {sites}.</source>
  <translation>'{source}' no tiene el sitio '{site}'. Indique en {parameter} uno de estos: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/record.py"/>
  <source>'{source}' has several sites, and the first is taken: {sites}. Choose another with {parameter}.</source>
  <translation>'{source}' tiene varios sitios, y se toma el primero: {sites}. Elija otro con {parameter}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/record.py"/>
  <source>PERIOD holds no values of '{source}', which is from {start} to {end}.</source>
  <translation>PERIOD no contiene valores de '{source}', que va de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/analysis/record.py"/>
  <source>{count:,} of the {steps:,} steps of '{source}' have no value, and are left out.</source>
  <translation>{count} de los {steps} pasos de '{source}' no tienen valor, y se excluyen.</translation></message>
<message><location filename="../karst_plugin/core/analysis/record.py"/>
  <source>'{flow}' and '{rain}' have no time in common.</source>
  <translation>'{flow}' y '{rain}' no tienen ningún período en común.</translation></message>
<message><location filename="../karst_plugin/core/analysis/signature.py"/>
  <source>little dynamic storage, which drains fast</source>
  <translation>poco almacenamiento dinámico, que se vacía con rapidez</translation></message>
<message><location filename="../karst_plugin/core/analysis/signature.py"/>
  <source>little dynamic storage, which drains at a moderate rate</source>
  <translation>poco almacenamiento dinámico, que se vacía a un ritmo moderado</translation></message>
<message><location filename="../karst_plugin/core/analysis/signature.py"/>
  <source>notable dynamic storage, which drains slowly</source>
  <translation>almacenamiento dinámico notable, que se vacía lentamente</translation></message>
<message><location filename="../karst_plugin/core/analysis/signature.py"/>
  <source>its floods differ much</source>
  <translation>sus crecidas difieren mucho entre sí</translation></message>
<message><location filename="../karst_plugin/core/analysis/signature.py"/>
  <source>its floods differ little</source>
  <translation>sus crecidas difieren poco entre sí</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_events.py"/>
  <source>Without AREA there are no depths or ratios, and some separations are empty.</source>
  <translation>Sin AREA no hay láminas ni cocientes, y algunas separaciones quedan vacías.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_events.py"/>
  <source>In {count:,} storms the rise comes before the rain. Check the clocks.</source>
  <translation>En {count} tormentas el ascenso precede a la lluvia. Compruebe los relojes.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_events.py"/>
  <source>{count:,} storms gave more runoff than rain. Snow may have melted, or AREA is too small.</source>
  <translation>{count} tormentas dieron más escorrentía que lluvia. Puede que se haya fundido nieve, o que AREA sea demasiado pequeña.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>A fit needs {fewest} storms, and the record has {count}. Use a longer one, or a preset in COEFFICIENTS.</source>
  <translation>Un ajuste necesita {fewest} tormentas, y el registro tiene {count}. Use uno más largo, o un preajuste en COEFFICIENTS.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>The runoff does not grow with the rain, so it is taken as a mean share.</source>
  <translation>La escorrentía no aumenta con la lluvia, por lo que se toma como una fracción media.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>The storm in '{source}' has gaps. Fill them.</source>
  <translation>La tormenta de '{source}' tiene lagunas. Rellénelas.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>The storm has less than 1 mm of rain a day, which counts as none.</source>
  <translation>La tormenta tiene menos de 1 mm de lluvia al día, lo que cuenta como nada.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>The relations start the rise before the rain, so it is shortened.</source>
  <translation>Según las relaciones, el ascenso empezaría antes que la lluvia, por lo que se acorta.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storm_synthesis.py"/>
  <source>{depth:.3g} mm fell before a recession had reached its break, and Ford's form ignores that. The conserving form does not.</source>
  <translation>Cayeron {depth:.3g} mm antes de que una recesión alcanzara su quiebre, y la forma de Ford no lo tiene en cuenta. La forma conserving sí.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storms.py"/>
  <source>{storms:,} storms are found. Rain gave no clear rise {episodes:,} times, and was too light {light:,} times.</source>
  <translation>Se identifican {storms} tormentas. La lluvia no produjo un ascenso claro {episodes} veces, y fue demasiado débil {light} veces.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storms.py"/>
  <source>The event at {time} starts within another. Join them.</source>
  <translation>El evento de {time} empieza dentro de otro. Únalos.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storms.py"/>
  <source>{count:,} events are left out for a gap, or for no rain or rise.</source>
  <translation>Se excluyen {count} eventos por una laguna, o por falta de lluvia o de ascenso.</translation></message>
<message><location filename="../karst_plugin/core/analysis/storms.py"/>
  <source>No storm is found. Check that the rain and the flow belong together, or lower LEAST_RAIN and LEAST_RISE.</source>
  <translation>No se identifica ninguna tormenta. Compruebe que la lluvia y el caudal se correspondan, o reduzca LEAST_RAIN y LEAST_RISE.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Capacity</source>
  <translation>Capacidad</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>The most that it takes; the rest runs on. The default is no limit.</source>
  <translation>Lo máximo que capta; el resto sigue su curso. Por defecto, sin límite.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Cell</source>
  <translation>Celda</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Area</source>
  <translation>Área</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Area of the cell.</source>
  <translation>Área de la celda.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Height of the epikarst's base</source>
  <translation>Altura de la base del epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the cell's conduit node. The fractures are full at this height.</source>
  <translation>Sobre el nodo de conducto de la celda. A esta altura las fracturas están llenas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Lateral distance</source>
  <translation>Distancia lateral</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Distance that water travels sideways to the conduit.</source>
  <translation>Distancia que el agua recorre lateralmente hasta el conducto.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Initial fill</source>
  <translation>Llenado inicial</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Water level at the start, from drained to the lowest spring (0) to full (1).</source>
  <translation>Nivel inicial del agua, entre la cota del manantial más bajo (0) y la celda llena (1).</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst</source>
  <translation>Epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst porosity</source>
  <translation>Porosidad del epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Drainable share of its volume.</source>
  <translation>Fracción drenable de su volumen.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst threshold</source>
  <translation>Umbral del epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Water above this height in the 1 m thick epikarst goes to the fractures.</source>
  <translation>El agua que supera esta altura en el epikarst, de 1 m de espesor, pasa a las fracturas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fractures</source>
  <translation>Fracturas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture density</source>
  <translation>Densidad de fracturas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fractures in each metre, before the effect of curvature (N).</source>
  <translation>Fracturas por metro, antes del efecto de la curvatura (N).</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture aperture</source>
  <translation>Apertura de las fracturas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Width of a fracture (b). Conductivity goes with its cube.</source>
  <translation>Ancho de una fractura (b). La conductividad es proporcional a su cubo.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture distance factor</source>
  <translation>Factor de distancia en fracturas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Share of the lateral distance that fracture water travels.</source>
  <translation>Fracción de la distancia lateral que recorre el agua de las fracturas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Curvature of the beds</source>
  <translation>Curvatura de los estratos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>In any one unit. Cells above the mean are more fractured.</source>
  <translation>En cualquier unidad, siempre la misma. Las celdas que superan la media están más fracturadas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix and vadose zone</source>
  <translation>Matriz y zona vadosa</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix porosity</source>
  <translation>Porosidad de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the rock in the vadose, perched and saturated zones.</source>
  <translation>De la roca en las zonas vadosa, colgada y saturada.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix conductivity</source>
  <translation>Conductividad de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Saturated conductivity of the same rock (K).</source>
  <translation>Conductividad saturada de esa misma roca (K).</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix distance factor</source>
  <translation>Factor de distancia en la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Share of the lateral distance that matrix water travels.</source>
  <translation>Fracción de la distancia lateral que recorre el agua de la matriz.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Perched aquifer</source>
  <translation>Acuífero colgado</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Aquitard height</source>
  <translation>Altura del acuitardo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the cell's conduit node. 0 means that there is no aquitard.</source>
  <translation>Sobre el nodo de conducto de la celda. 0 significa que no hay acuitardo.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Perched spill height</source>
  <translation>Altura de rebose del acuífero colgado</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the aquitard; all higher water spills into the fractures. With 0 it spills only at the epikarst's base.</source>
  <translation>Sobre el acuitardo; toda el agua que la supera rebosa a las fracturas. Con 0 solo rebosa en la base del epikarst.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Vadose layers</source>
  <translation>Capas vadosas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Layers in each cell's vadose zone.</source>
  <translation>Número de capas en la zona vadosa de cada celda.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Curvature weight</source>
  <translation>Peso de la curvatura</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>How far fracture density follows the curvature of the beds.</source>
  <translation>Grado en que la densidad de fracturas sigue la curvatura de los estratos.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Node</source>
  <translation>Nodo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Elevation of the conduit.</source>
  <translation>Cota del conducto.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Conduit</source>
  <translation>Conducto</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Length</source>
  <translation>Longitud</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Length on the map, before tortuosity.</source>
  <translation>Longitud en el mapa, sin la tortuosidad.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Diameter</source>
  <translation>Diámetro</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the full pipe that stands for the passage.</source>
  <translation>Del tubo a sección llena que representa la galería.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Friction factor</source>
  <translation>Factor de fricción</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Darcy-Weisbach f.</source>
  <translation>f de Darcy-Weisbach.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Tortuosity</source>
  <translation>Tortuosidad</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>True length over length on the map.</source>
  <translation>Longitud real dividida por la longitud en el mapa.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Swallet</source>
  <translation>Sumidero</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the opening. 0 plugs it.</source>
  <translation>De la boca. Con 0 queda obstruida.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>True length over the straight line to the node.</source>
  <translation>Longitud real dividida por la distancia en línea recta al nodo.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Offset</source>
  <translation>Separación</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Distance on the map to its conduit node.</source>
  <translation>Distancia en el mapa a su nodo de conducto.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Position on the reach</source>
  <translation>Posición en el tramo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>From the top of the reach (0) to its end (1). It sets the level of the opening.</source>
  <translation>Desde el inicio del tramo (0) hasta su final (1). Determina la cota de la boca.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Sinkhole</source>
  <translation>Dolina</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Plugged</source>
  <translation>Obstruida</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Its water then runs on to where it overflows.</source>
  <translation>Su agua sigue entonces hacia donde desborda.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Found from the flow directions, in a model that has them. An area that you enter is taken from the land around it.</source>
  <translation>Se obtiene de las direcciones de flujo, si el modelo las tiene. Si introduce un área, se resta del terreno circundante.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Spring</source>
  <translation>Manantial</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Level above which the spring flows.</source>
  <translation>Nivel por encima del cual brota el manantial.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Submerged</source>
  <translation>Sumergido</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>A spring under a lake or river holds its level, and may run backwards.</source>
  <translation>Un manantial bajo un lago o un río mantiene su nivel, y su flujo puede invertirse.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Well</source>
  <translation>Pozo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Pumping rate</source>
  <translation>Caudal de bombeo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Taken from the cell's matrix, then from its fractures.</source>
  <translation>Se extrae de la matriz de la celda y, después, de sus fracturas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Bank</source>
  <translation>Margen</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the reach within the cell, where hillside springs feed it.</source>
  <translation>Del tramo dentro de la celda, donde lo alimentan los manantiales de ladera.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the middle of that length.</source>
  <translation>Del punto medio de esa longitud.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>overflow_stop_mm is above overflow_start_mm. Lower it.</source>
  <translation>overflow_stop_mm es mayor que overflow_start_mm. Reduzca su valor.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Epikarst store</source>
  <translation>Depósito del epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Delay</source>
  <translation>Retardo</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>The mean time that the land's water takes to reach the stores.</source>
  <translation>El tiempo medio que tarda el agua del terreno en llegar a los depósitos.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Drainage to the matrix</source>
  <translation>Drenaje hacia la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Share of the store that leaves in a day, at the reference level.</source>
  <translation>Fracción del depósito que sale en un día, al nivel de referencia.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Drainage to the conduits</source>
  <translation>Drenaje hacia los conductos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Exponent</source>
  <translation>Exponente</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Of the drainage to the conduits. With 1 it is linear.</source>
  <translation>Del drenaje hacia los conductos. Con 1 es lineal.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Overflow starts at</source>
  <translation>Nivel de inicio del rebose</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Above this level the epikarst overflows into the conduits.</source>
  <translation>Por encima de este nivel, el epikarst rebosa hacia los conductos.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Overflow stops at</source>
  <translation>Nivel de cese del rebose</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Once started, it runs until the level is down to this.</source>
  <translation>Una vez iniciado, continúa hasta que el nivel baja a este valor.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Overflow rate</source>
  <translation>Tasa de rebose</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Share of the water above that level which leaves in a day. With 0 there is none.</source>
  <translation>Fracción del agua por encima de ese nivel que sale en un día. Con 0 no sale nada.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Overflow exponent</source>
  <translation>Exponente del rebose</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>With 1 it is linear.</source>
  <translation>Con 1 es lineal.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Overflow straight to the spring</source>
  <translation>Rebose directo al manantial</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>This share bypasses the conduit store.</source>
  <translation>Esta fracción no pasa por el depósito de los conductos.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Matrix and conduit stores</source>
  <translation>Depósitos de la matriz y de los conductos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Matrix to the spring</source>
  <translation>De la matriz al manantial</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Matrix exponent</source>
  <translation>Exponente de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Conduits to the spring</source>
  <translation>De los conductos al manantial</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Conduit exponent</source>
  <translation>Exponente de los conductos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Exchange</source>
  <translation>Intercambio</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Flow from the higher of the two stores to the lower, for each mm between them.</source>
  <translation>Flujo del depósito de mayor nivel al de menor nivel, por cada mm de diferencia.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Exchange exponent</source>
  <translation>Exponente del intercambio</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Reference level</source>
  <translation>Nivel de referencia</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>A flow is its rate times the level, times (level / this) to the exponent less 1.</source>
  <translation>Un flujo es su tasa por el nivel, por (nivel / este valor) elevado al exponente menos 1.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Runoff that sinks</source>
  <translation>Escorrentía absorbida</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Share of runoff and interflow that enters the conduits. The rest runs to the land's reach, or to other basins.</source>
  <translation>Fracción de la escorrentía y del flujo hipodérmico que entra en los conductos. El resto va al tramo de ese terreno, o a otras cuencas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Initial epikarst</source>
  <translation>Agua inicial en el epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Water held at the start.</source>
  <translation>Agua almacenada al inicio.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Initial matrix</source>
  <translation>Agua inicial en la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Initial flow of the matrix</source>
  <translation>Caudal inicial de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>The matrix also starts with the water that gives this flow at a linear rate.</source>
  <translation>La matriz comienza además con el agua que produce este caudal con una descarga lineal.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Initial conduits</source>
  <translation>Agua inicial en los conductos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Pumping from the matrix</source>
  <translation>Bombeo de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>It stops when the store is empty.</source>
  <translation>Se detiene cuando el depósito está vacío.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Pumping from the conduits</source>
  <translation>Bombeo de los conductos</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Pumping and other basins</source>
  <translation>Bombeo y otras cuencas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Outflow factor</source>
  <translation>Factor del caudal de salida</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Below 1, the rest of the outflow goes to other basins. Above 1 they add to it, as a larger recharge area would.</source>
  <translation>Si es menor que 1, el resto del caudal de salida pasa a otras cuencas. Si es mayor que 1, estas le aportan agua, como lo haría un área de recarga mayor.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Loss from the epikarst</source>
  <translation>Pérdida del epikarst</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Share of the water above the next level that goes to other basins in a day.</source>
  <translation>Fracción del agua por encima del nivel de inicio de la pérdida que pasa a otras cuencas en un día.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Loss starts at</source>
  <translation>Nivel de inicio de la pérdida</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Level of the epikarst above which it spills to other basins.</source>
  <translation>Nivel del epikarst por encima del cual este rebosa hacia otras cuencas.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Loss from the matrix</source>
  <translation>Pérdida de la matriz</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Share of the store that goes to other basins in a day.</source>
  <translation>Fracción del depósito que pasa a otras cuencas en un día.</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>Gain from other basins</source>
  <translation>Aporte de otras cuencas</translation></message>
<message><location filename="../karst_plugin/core/aquifer/reservoirs/parameters.py"/>
  <source>A steady flow into the matrix.</source>
  <translation>Un caudal constante que entra en la matriz.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>It fits {count} parameters to {objective} in up to {runs:,} runs: {names}.</source>
  <translation>Se ajustan {count} parámetros según {objective} en un máximo de {runs} simulaciones: {names}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>In each run, outflow_factor gives the observed volume, and initial_flow_mm_day starts the matrix in balance with its inflow.</source>
  <translation>En cada simulación, outflow_factor reproduce el volumen observado, e initial_flow_mm_day hace que la matriz empiece en equilibrio con sus entradas.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>All {count} runs failed. Narrow the bounds in FREE.</source>
  <translation>Las {count} simulaciones fallaron. Estreche los límites en FREE.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>Models that share a set need the same land and snow model. Use Change model (karst:changemodel).</source>
  <translation>Los modelos que comparten un conjunto de parámetros necesitan los mismos modelos del terreno y de nieve. Use Modificar modelo (karst:changemodel).</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>WEIGHTS must name only these, and leave one above 0: {sites}.</source>
  <translation>WEIGHTS solo debe nombrar estos sitios, y dejar alguno con peso mayor que 0: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>Stage {name} fits {count} of them.</source>
  <translation>La etapa {name} ajusta {count} de ellos.</translation></message>
<message><location filename="../karst_plugin/core/calibration/fitting.py"/>
  <source>It goes on from {count:,} runs of an interrupted calibration.</source>
  <translation>Se continúa a partir de {count} simulaciones de una calibración interrumpida.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>{count} parameters are free, and there must be from 1 to {most}. Change FREE.</source>
  <translation>Hay {count} parámetros libres, y debe haber de 1 a {most}. Modifique FREE.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>FREE has '{text}'. Write two bounds, and then any of: log, linear, factor, sinusoid, by FIELD.</source>
  <translation>FREE contiene '{text}'. Escriba dos límites y después cualquiera de estas opciones: log, linear, factor, sinusoid, by CAMPO.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>{name} cannot be freed like that. It must be a number, a sinusoid needs monthly values, and tied parameters must be of one layer.</source>
  <translation>{name} no puede liberarse así. Debe ser un número, sinusoid necesita valores mensuales y los parámetros ligados deben ser de una misma capa.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>{field} is a field of {layer}, and here there are none. Leave it out.</source>
  <translation>{field} es un campo de {layer}, y aquí no hay objetos de ese tipo. Omítalo.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>{name} needs two bounds from {low:g} to {high:g}, the lower one first.</source>
  <translation>{name} necesita dos límites entre {low:g} y {high:g}, primero el inferior.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>A log scale needs a lower bound of {name} that is above 0.</source>
  <translation>La escala log necesita que el límite inferior de {name} sea mayor que 0.</translation></message>
<message><location filename="../karst_plugin/core/calibration/freeing.py"/>
  <source>{layer} has no field '{field}' to make zones from. It has: {fields}.</source>
  <translation>{layer} no tiene un campo '{field}' con el que definir zonas. Tiene: {fields}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/indices.py"/>
  <source>Too many runs failed to say anything. Narrow the bounds in FREE.</source>
  <translation>Fallaron demasiadas simulaciones para sacar conclusiones. Estreche los límites en FREE.</translation></message>
<message><location filename="../karst_plugin/core/calibration/screening.py"/>
  <source>No free parameter changes this flow. Check that water reaches the site.</source>
  <translation>Ningún parámetro libre modifica este caudal. Compruebe que el agua llega al sitio.</translation></message>
<message><location filename="../karst_plugin/core/calibration/screening.py"/>
  <source>These have no effect here, and stay fixed: {names}.</source>
  <translation>Estos parámetros no tienen efecto aquí y se mantienen fijos: {names}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/searching.py"/>
  <source>Run {done:,} of {runs:,}: the best has an NSE of {nse:.3f}. About {minutes} min to go.</source>
  <translation>Simulación {done} de {runs}: la mejor tiene un NSE de {nse:.3f}. Tiempo restante: alrededor de {minutes} min.</translation></message>
<message><location filename="../karst_plugin/core/calibration/sensitivity.py"/>
  <source>It makes {runs:,} runs for {count} parameters.</source>
  <translation>Se realizan {runs} simulaciones para {count} parámetros.</translation></message>
<message><location filename="../karst_plugin/core/calibration/sensitivity.py"/>
  <source>{count:,} runs failed. The report lists them.</source>
  <translation>Fallaron {count} simulaciones. El informe las enumera.</translation></message>
<message><location filename="../karst_plugin/core/calibration/sensitivity.py"/>
  <source>SITE must be one of: {sites}.</source>
  <translation>SITE debe ser uno de estos valores: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/sensitivity.py"/>
  <source>'{site}' has no observations to score. Choose a RESPONSE of the flow.</source>
  <translation>'{site}' no tiene observaciones con las que medir el ajuste. Elija en RESPONSE una respuesta del caudal.</translation></message>
<message><location filename="../karst_plugin/core/calibration/sensitivity.py"/>
  <source>PERIOD and MONTHS leave no values of '{site}', or only constant ones. Widen them.</source>
  <translation>PERIOD y MONTHS no dejan valores de '{site}', o solo dejan valores constantes. Amplíelos.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>The run warms up until {time}, and is scored from then.</source>
  <translation>El calentamiento de la simulación dura hasta {time}, y el ajuste se mide desde entonces.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>The model has no observations within its weather. Give it OBSERVED with Change model (karst:changemodel).</source>
  <translation>El modelo no tiene observaciones en el período de sus datos meteorológicos. Indique OBSERVED con Modificar modelo (karst:changemodel).</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>The two periods overlap, so the validation is no independent test.</source>
  <translation>Los dos períodos se superponen, por lo que la validación no es una prueba independiente.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>{parameter} has fewer than {count} observations after the warm-up, which ends on {warm}. They run from {start} to {end}.</source>
  <translation>{parameter} tiene menos de {count} observaciones después del calentamiento, que termina el {warm}. Las observaciones van de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>The observations of '{site}' are constant in the calibration period, so no score exists. Choose another period, or leave that record out.</source>
  <translation>Las observaciones de '{site}' son constantes en el período de calibración, por lo que no puede medirse el ajuste. Elija otro período, o excluya ese registro.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>'{site}' has too few observations to be fitted.</source>
  <translation>'{site}' no tiene suficientes observaciones para el ajuste.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>It is calibrated on {start} to {end}.</source>
  <translation>Se calibra con el período de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>It is validated on {start} to {end}.</source>
  <translation>Se valida con el período de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/splitting.py"/>
  <source>No observations are left to validate on, so its skill is untested.</source>
  <translation>No quedan observaciones para validar, por lo que la capacidad predictiva del modelo queda sin comprobar.</translation></message>
<message><location filename="../karst_plugin/core/calibration/stored.py"/>
  <source>The model's table {table} is damaged. Delete it, or calibrate again.</source>
  <translation>La tabla {table} del modelo está dañada. Elimínela, o vuelva a calibrar.</translation></message>
<message><location filename="../karst_plugin/core/calibration/stored.py"/>
  <source>FITTED must be a model that Calibrate wrote, with this model's land and snow model.</source>
  <translation>FITTED debe ser un modelo generado por Calibrar, con los mismos modelos del terreno y de nieve que este.</translation></message>
<message><location filename="../karst_plugin/core/calibration/stored.py"/>
  <source>This model has no features for {names}.</source>
  <translation>Este modelo no tiene objetos para {names}.</translation></message>
<message><location filename="../karst_plugin/core/calibration/targets.py"/>
  <source>The column {columns} of '{source}' is not the name of a well or the id of a cell. Rename it.</source>
  <translation>La columna {columns} de '{source}' no lleva el nombre de un pozo ni el id de una celda. Cámbiele el nombre.</translation></message>
<message><location filename="../karst_plugin/core/calibration/workers.py"/>
  <source>The cluster at {address} could not do a run: {reason}. Check that its workers are alive and have this version of the plugin. Then run again to go on.</source>
  <translation>El clúster en {address} no pudo realizar una simulación: {reason}. Compruebe que sus procesos de trabajo están activos y tienen esta versión del complemento. Después, vuelva a ejecutar para continuar.</translation></message>
<message><location filename="../karst_plugin/core/calibration/workers.py"/>
  <source>SCHEDULER needs the Python library distributed. Install it, or leave SCHEDULER empty.</source>
  <translation>SCHEDULER necesita la biblioteca distributed de Python. Instálela, o deje SCHEDULER vacío.</translation></message>
<message><location filename="../karst_plugin/core/calibration/workers.py"/>
  <source>No Dask scheduler with a worker answers at {address}. Start them, or leave SCHEDULER empty.</source>
  <translation>En {address} no responde ningún planificador de Dask con un proceso de trabajo. Inícielos, o deje SCHEDULER vacío.</translation></message>
<message><location filename="../karst_plugin/core/calibration/workers.py"/>
  <source>The cluster has {count} threads.</source>
  <translation>El clúster tiene {count} hilos de ejecución.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>delay_histogram is all zeros. Enter 1 for no delay.</source>
  <translation>delay_histogram solo contiene ceros. Introduzca 1 para que no haya retardo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>delay_histogram does not add up to 1, and is scaled so that it does.</source>
  <translation>delay_histogram no suma 1, y se reescala para que lo haga.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Its delay is more than {most:,} of the model's steps. Shorten it, or lengthen step_s.</source>
  <translation>Su retardo supera los {most} pasos del modelo. Acórtelo, o aumente step_s.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>{flows} must rise, and have as many numbers as {hours}.</source>
  <translation>{flows} debe ser creciente y tener tantos números como {hours}.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>ftable_volumes_m3 must rise from 0, and ftable_flows_m3_s needs as many numbers, from 0 and never falling.</source>
  <translation>ftable_volumes_m3 debe aumentar desde 0, y ftable_flows_m3_s necesita la misma cantidad de números, desde 0 y sin disminuir nunca.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Side slope</source>
  <translation>Talud lateral</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Run of the banks for each unit of rise.</source>
  <translation>Distancia horizontal de las márgenes por unidad de altura.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Channel</source>
  <translation>Cauce</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Routing</source>
  <translation>Propagación</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>How a flood passes down the reach.</source>
  <translation>Cómo se propaga una crecida a lo largo del tramo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Length along the stream.</source>
  <translation>Longitud a lo largo del cauce.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed slope</source>
  <translation>Pendiente del lecho</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Fall for each unit of length.</source>
  <translation>Desnivel por unidad de longitud.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed elevation</source>
  <translation>Cota del lecho</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Elevation of the bed halfway along the reach.</source>
  <translation>Cota del lecho en la mitad del tramo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed width</source>
  <translation>Ancho del lecho</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Width of the trapezoid's base.</source>
  <translation>Ancho de la base del trapecio.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bankfull depth</source>
  <translation>Profundidad a cauce lleno</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Depth above which the results count the reach as in flood. Routing ignores it.</source>
  <translation>Profundidad por encima de la cual los resultados consideran el tramo desbordado. No influye en la propagación.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Manning's n</source>
  <translation>n de Manning</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Roughness of the channel.</source>
  <translation>Rugosidad del cauce.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Flood-wave coefficient</source>
  <translation>Coeficiente de onda de crecida</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Weight of the outflow at the start of a step; the rest is on its end.</source>
  <translation>Peso del caudal de salida al inicio de un paso; el resto corresponde a su final.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>FTABLE</source>
  <translation>FTABLE</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>It sets the section. With 0 it is the model's land above the reach's end.</source>
  <translation>Determina la sección. Con 0 es el terreno del modelo aguas arriba del final del tramo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Volumes of your own table</source>
  <translation>Volúmenes de su propia tabla</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Rising from 0. With 0 alone, the table is made from the drainage area.</source>
  <translation>Crecientes desde 0. Si solo se indica 0, la tabla se genera a partir del área de drenaje.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Outflows of your own table</source>
  <translation>Caudales de salida de su propia tabla</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>One for each of those volumes, from 0 and never falling.</source>
  <translation>Uno por cada uno de esos volúmenes, desde 0 y sin disminuir nunca.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Muskingum</source>
  <translation>Muskingum</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>The mean delay of a flood (K).</source>
  <translation>El retardo medio de una crecida (K).</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Weight of the inflow</source>
  <translation>Peso del caudal de entrada</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>From a reservoir (0) to a wave that keeps its shape (0.5).</source>
  <translation>Desde un embalse (0) hasta una onda que conserva su forma (0.5).</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Time delay</source>
  <translation>Tiempo de retardo</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Time-delay histogram</source>
  <translation>Histograma de retardos</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>The share of the reach's own land water that arrives in each interval.</source>
  <translation>La fracción del agua del terreno propio del tramo que llega en cada intervalo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Interval of the histogram</source>
  <translation>Intervalo del histograma</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Coward's is 24 hours.</source>
  <translation>El de Coward es de 24 horas.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>It is a unit graph</source>
  <translation>Es un hidrograma unitario</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>The numbers are then flows, which are routed back through the channel reservoir.</source>
  <translation>Los números son entonces caudales, a los que se aplica la propagación inversa a través del depósito del cauce.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Lag</source>
  <translation>Retardo</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>A delay of all the reach's water.</source>
  <translation>Un retardo de toda el agua del tramo.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Channel reservoir</source>
  <translation>Depósito del cauce</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Its storage over its outflow.</source>
  <translation>Su almacenamiento dividido por su caudal de salida.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Lag and K</source>
  <translation>Retardo y K</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Flows of the lag table</source>
  <translation>Caudales de la tabla de retardos</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Of the water from upstream, rising.</source>
  <translation>Del agua que llega de aguas arriba, en orden creciente.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Lags</source>
  <translation>Retardos</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>One for each of those flows.</source>
  <translation>Uno por cada uno de esos caudales.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Flows of the K table</source>
  <translation>Caudales de la tabla de K</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Of the outflow, rising.</source>
  <translation>De salida, en orden creciente.</translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Storage constants</source>
  <translation>Constantes de almacenamiento</translation></message>
<message><location filename="../karst_plugin/core/compiling/waiting.py"/>
  <source>First use: compiling for this computer, which can take a minute or two. Later runs start at once.</source>
  <translation>Primer uso: compilando para este equipo, lo que puede tardar uno o dos minutos. Las ejecuciones posteriores empiezan de inmediato.</translation></message>
<message><location filename="../karst_plugin/core/examples/cane_run.py"/>
  <source>Cane Run and Royal Spring, Kentucky, with the dimensions and best parameters of the Cane Run thesis. The weather is synthetic, the map is schematic, and the soils and sinkholes are assumed. The flows are not a record of the real spring.</source>
  <translation>Cane Run y Royal Spring, Kentucky, con las dimensiones y los mejores parámetros de la tesis de Cane Run. Los datos meteorológicos son sintéticos, el mapa es esquemático, y los suelos y las dolinas son supuestos. Los caudales no son un registro del manantial real.</translation></message>
<message><location filename="../karst_plugin/core/examples/cane_run.py"/>
  <source>Cane Run (schematic map, synthetic weather)</source>
  <translation>Cane Run (mapa esquemático, meteorología sintética)</translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>A generated landscape with synthetic weather. It is no real place.</source>
  <translation>Un paisaje generado, con datos meteorológicos sintéticos. No es un lugar real.</translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>The landscape's DEM, features and weather are in '{folder}'.</source>
  <translation>El MDE, los objetos y los datos meteorológicos del paisaje están en '{folder}'.</translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>Generated landscape (synthetic)</source>
  <translation>Paisaje generado (sintético)</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/altimeter.py"/>
  <source>is not a temperature in °C</source>
  <translation>no es una temperatura en grados Celsius</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/altimeter.py"/>
  <source>'{file}' needs two readings at stations of known elevation, such as the start and the end of a loop.</source>
  <translation>'{file}' necesita dos lecturas en estaciones de cota conocida, como el inicio y el final de un itinerario cerrado.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/altimeter.py"/>
  <source>Some readings lie outside the known stations, and their drift is unknown.</source>
  <translation>Algunas lecturas quedan fuera del intervalo entre las estaciones conocidas, y se desconoce su deriva.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/detectors.py"/>
  <source>is zero: enter the limit of detection</source>
  <translation>es cero: indique el límite de detección</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/detectors.py"/>
  <source>'{spring}' has too few slides for a test of '{sink}'.</source>
  <translation>'{spring}' tiene muy pocos portaobjetos para una prueba de '{sink}'.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/detectors.py"/>
  <source>is empty</source>
  <translation>no tiene valor</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>no spring lies below it, or it takes no water</source>
  <translation>no hay ningún manantial a menor cota, o no absorbe agua</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>it drains under its own valley, or along the strike to a spring that is not steepest</source>
  <translation>drena bajo su propio valle, o según la dirección de las capas hacia un manantial que no es el de mayor pendiente</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>it has left its valley, and floods may still take the old way</source>
  <translation>ha abandonado su valle, y las crecidas aún pueden seguir el curso antiguo</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>it has left its valley, and takes all floods or has breached the shale</source>
  <translation>ha abandonado su valle, y absorbe todas las crecidas o ha atravesado la lutita</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>There would be more than {most:,} routes. Select fewer sinks.</source>
  <translation>Habría más de {most} rutas. Seleccione menos puntos de absorción.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>'{spring}' is traced from '{sink}', but does not lie below it. Check both elevations.</source>
  <translation>'{spring}' tiene un trazado desde '{sink}', pero no está a menor cota. Compruebe ambas cotas.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>{count} routes end at a spring above their sink, and get no rank.</source>
  <translation>{count} rutas terminan en un manantial más alto que su punto de absorción, y no reciben número de orden.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>Without a DEM or a valley_azimuth, stage B cannot be told by the valley.</source>
  <translation>Sin un MDE o un valley_azimuth, la etapa B no se puede reconocer por el valle.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy.py"/>
  <source>{count} sinks have no trace, and are taken to use their steepest route.</source>
  <translation>{count} puntos de absorción no tienen trazado, y se supone que siguen su ruta de mayor pendiente.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy_setting.py"/>
  <source>Feature {features} of '{layer}' has no elevation. Fill the field elevation, or give a DEM that covers it.</source>
  <translation>El objeto {features} de '{layer}' no tiene cota. Rellene el campo elevation o dé un MDE que lo cubra.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy_setting.py"/>
  <source>'{layer}' has no length or area. Draw the outcrop.</source>
  <translation>'{layer}' no tiene longitud ni área. Dibuje el afloramiento.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/piracy_setting.py"/>
  <source>Top of the shale</source>
  <translation>Techo de la lutita</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>{count} gaugings at different stages are too few. Three are needed, and one less for each of KNOWN_ZERO_STAGE and KNOWN_EXPONENT. Coward took {usual} for the exponent.</source>
  <translation>{count} aforos con niveles distintos son muy pocos. Se necesitan tres, y uno menos por cada valor indicado en KNOWN_ZERO_STAGE y KNOWN_EXPONENT. Coward tomó {usual} como exponente.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>KNOWN_ZERO_STAGE must lie below the lowest gauging.</source>
  <translation>KNOWN_ZERO_STAGE debe estar por debajo del aforo más bajo.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>The flow does not rise with the stage. Check the two fields.</source>
  <translation>El caudal no aumenta con el nivel. Compruebe los dos campos.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>No power law fits these gaugings. Give KNOWN_ZERO_STAGE, or use a table.</source>
  <translation>Ninguna ley potencial se ajusta a estos aforos. Indique KNOWN_ZERO_STAGE, o use una tabla.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>The rating rests on only {count} gaugings.</source>
  <translation>La curva de gasto se basa en solo {count} aforos.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rating.py"/>
  <source>The gaugings do not fix the stage of zero flow. Survey it, and give KNOWN_ZERO_STAGE.</source>
  <translation>Los aforos no determinan el nivel de caudal nulo. Mídalo en campo e indique KNOWN_ZERO_STAGE.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Dose: an ounce for each mile and ft³/s</source>
  <translation>Dosis: una onza por milla y por ft³/s</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Trial dose: a tenth of that</source>
  <translation>Dosis de prueba: una décima parte de esa</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Dose by Hass</source>
  <translation>Dosis según Hass</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Dose by Zotter, at low flow</source>
  <translation>Dosis según Zotter, en aguas bajas</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Dose by Zotter, at high flow</source>
  <translation>Dosis según Zotter, en aguas altas</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Dose of fluorescein by Aley</source>
  <translation>Dosis de fluoresceína según Aley</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Flow, by a diluted sample of the injection</source>
  <translation>Caudal, según una muestra diluida de la inyección</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Flow, by a known rate of injection</source>
  <translation>Caudal, según un caudal de inyección conocido</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Mixing length, from midstream</source>
  <translation>Longitud de mezcla, desde el centro del cauce</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Mixing length, from the bank</source>
  <translation>Longitud de mezcla, desde la orilla</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Flow of the other branch</source>
  <translation>Caudal del otro ramal</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>The dye's time over the flood's</source>
  <translation>Cociente entre el tiempo del colorante y el de la crecida</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Age of the passage</source>
  <translation>Edad de la galería</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Former velocity</source>
  <translation>Antigua velocidad</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/rules.py"/>
  <source>Former flow</source>
  <translation>Antiguo caudal</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/trace_lines.py"/>
  <source>To draw the traces, give both SINKS and SPRINGS, with DETECTORS, SPORES, or a CURVE with its SINK and SPRING.</source>
  <translation>Para dibujar los trazados, indique SINKS y SPRINGS, junto con DETECTORS, SPORES, o una CURVE con sus SINK y SPRING.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/trace_lines.py"/>
  <source>'{layer}' has no feature named '{name}'. Rename the trace as one of: {names}.</source>
  <translation>'{layer}' no tiene ningún objeto llamado '{name}'. Use en el trazado uno de estos nombres: {names}.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>The column '{column}' of '{file}' is a concentration, and needs no separating. Name it in COLUMN.</source>
  <translation>La columna '{column}' de '{file}' es una concentración y no hace falta separarla. Indíquela en COLUMN.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>The first time of '{file}' is taken as the injection.</source>
  <translation>El primer instante de '{file}' se toma como el de la inyección.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>is not after the one before</source>
  <translation>no es posterior al valor anterior</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>'{file}' needs three or more samples after the injection.</source>
  <translation>'{file}' necesita tres o más muestras posteriores a la inyección.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>The background is taken as {value:.4g} mg/L.</source>
  <translation>Se toma un valor de fondo de {value:.4g} mg/L.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>{count} samples have no value, and are left out.</source>
  <translation>{count} muestras no tienen valor, y se excluyen.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>'{file}' does not rise above its background.</source>
  <translation>'{file}' no supera su valor de fondo.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>The curve is cut off at {share:.0%} of its peak. Its area and mean time are too small.</source>
  <translation>La curva se interrumpe en el {share:.0%} de su máximo. Su área y su tiempo medio quedan subestimados.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>The tracer is already there in the first sample.</source>
  <translation>El trazador ya está presente en la primera muestra.</translation></message>
<message><location filename="../karst_plugin/core/fieldwork/tracer_curves.py"/>
  <source>No tracer passed. Check the flow and the background.</source>
  <translation>No pasó trazador. Compruebe el caudal y el valor de fondo.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has no CRS. Set it in the layer's properties.</source>
  <translation>El MDE '{dem}' no tiene SRC. Defínalo en las propiedades de la capa.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>'{dem}' has {count} bands, and the first is taken as the heights.</source>
  <translation>'{dem}' tiene {count} bandas, y las cotas se toman de la primera.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM is averaged to cells of {size:.3g} m.</source>
  <translation>El MDE se promedia a píxeles de {size:.3g} m.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>'{dem}' holds several rasters. Save the one with the heights as a GeoTIFF.</source>
  <translation>'{dem}' contiene varios rásteres. Guarde el de las altitudes como GeoTIFF.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' does not say where its cells lie, or only by control points. Georeference it, or run Warp (reproject) on it.</source>
  <translation>El MDE '{dem}' no indica dónde están sus celdas, o solo lo hace con puntos de control. Georreferéncielo o aplíquele Combar (reproyectar).</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>EXTENT lies off the DEM '{dem}'. Move it or leave it empty.</source>
  <translation>EXTENT está fuera del MDE '{dem}'. Muévalo o déjelo vacío.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has fewer than four cells. Use a larger DEM or EXTENT, or a smaller CELL_SIZE.</source>
  <translation>El MDE '{dem}' tiene menos de cuatro píxeles. Use un MDE o un EXTENT mayor, o un CELL_SIZE menor.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has {cells:,.0f} cells and needs {needed:.1f} GB of memory, but there is room for {most:,.0f} cells. Set CELL_SIZE to {size:.3g} m, or give an EXTENT.</source>
  <translation>El MDE '{dem}' tiene {cells:.0f} píxeles y necesita {needed:.1f} GB de memoria, pero solo caben {most:.0f} píxeles. Indique {size:.3g} m en CELL_SIZE, o defina EXTENT.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' does not state its height unit. It is taken to be that of its map, {unit}. If the heights are in metres, set Z_UNIT.</source>
  <translation>El MDE '{dem}' no indica la unidad de sus cotas. Se supone que es la de su mapa, {unit}. Si las cotas están en metros, indíquelo en Z_UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The heights of '{dem}' are read in {unit}.</source>
  <translation>Las cotas de '{dem}' se leen en {unit}.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' holds no heights between {low:g} and {high:g} m. Check the file, and set Z_UNIT if it is not in metres.</source>
  <translation>El MDE '{dem}' no tiene cotas entre {low:g} y {high:g} m. Revise el archivo, e indique Z_UNIT si no está en metros.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>{count} cells of '{dem}' hold impossible heights and are masked as no data.</source>
  <translation>{count} píxeles de '{dem}' tienen cotas imposibles y se enmascaran como sin datos.</translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has {count} holes of no data. Their values are masked, and water crosses each to its lowest rim.</source>
  <translation>El MDE '{dem}' tiene {count} huecos sin datos. Sus valores se enmascaran, y el agua cruza cada uno hasta su borde más bajo.</translation></message>
<message><location filename="../karst_plugin/core/files/destinations.py"/>
  <source>There is no room on the disk for '{file}'. No file was changed. Free some space, or choose another place.</source>
  <translation>No hay espacio en el disco para '{file}'. No se modificó ningún archivo. Libere espacio, o elija otra ubicación.</translation></message>
<message><location filename="../karst_plugin/core/files/destinations.py"/>
  <source>Cannot write '{file}': {reason}. If it is open in QGIS or another program, close it; otherwise choose another place.</source>
  <translation>No se puede escribir '{file}': {reason}. Si está abierto en QGIS u otro programa, ciérrelo; si no, elija otra ubicación.</translation></message>
<message><location filename="../karst_plugin/core/files/destinations.py"/>
  <source>'{file}' is already an input or another output. Choose a new name.</source>
  <translation>'{file}' ya es una entrada u otra salida. Elija otro nombre.</translation></message>
<message><location filename="../karst_plugin/core/files/external_file.py"/>
  <source>'{file}' has no percolation. Give SWAT's output.sub, or a table with the columns 'runoff [mm]', 'lateral flow [mm]' and 'percolation [mm]'.</source>
  <translation>'{file}' no tiene percolación. Indique el output.sub de SWAT, o una tabla con las columnas 'runoff [mm]', 'lateral flow [mm]' y 'percolation [mm]'.</translation></message>
<message><location filename="../karst_plugin/core/files/external_file.py"/>
  <source>'{file}' has no {quantity}, so that is taken as 0.</source>
  <translation>'{file}' no tiene {quantity}, por lo que se toma como 0.</translation></message>
<message><location filename="../karst_plugin/core/files/external_file.py"/>
  <source>'{file}' does not have each kind of water for the same subbasins: {columns}. Add the columns that are missing.</source>
  <translation>'{file}' no tiene cada tipo de agua para las mismas subcuencas: {columns}. Añada las columnas que faltan.</translation></message>
<message><location filename="../karst_plugin/core/files/external_file.py"/>
  <source>For {quantity}, these columns of '{file}' are left out: {columns}.</source>
  <translation>Para la serie de {quantity}, se omiten estas columnas de '{file}': {columns}.</translation></message>
<message><location filename="../karst_plugin/core/files/external_file.py"/>
  <source>'{file}' has several columns of {quantity}: {columns}. Keep one, or end each name with the id of its subbasin.</source>
  <translation>'{file}' tiene varias columnas de {quantity}: {columns}. Conserve una sola, o termine cada nombre con el id de su subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>is too large to be a measurement</source>
  <translation>es demasiado grande para ser una medición</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>has no number</source>
  <translation>no contiene un número</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>Add [degF] or [degC] to the name '{column}' in '{file}'.</source>
  <translation>Añada [degF] o [degC] al nombre '{column}' en '{file}'.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>The column '{column}' of '{file}' is in a unit that does not suit it. Use {unit}.</source>
  <translation>La columna '{column}' de '{file}' está en una unidad que no le corresponde. Use {unit}.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>The column '{column}' is in {unit}.</source>
  <translation>La columna '{column}' está en {unit}.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>is zero</source>
  <translation>es cero</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>On line {line} of '{file}', '{column}' {fault}. Correct it, or delete the line.</source>
  <translation>En la línea {line} de '{file}', '{column}' {fault}. Corrija el dato, o elimine la línea.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or the month first. Write them like 2020-12-31.</source>
  <translation>Las fechas de '{file}' son ambiguas: '{text}', en la línea {line}, puede llevar primero el día o el mes. Escríbalas como 2020-12-31.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>'{file}' has no column named {names}. It has: {columns}.</source>
  <translation>'{file}' no tiene ninguna columna llamada {names}. Tiene estas: {columns}.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>The sheet '{sheet}' of '{file}' is read.</source>
  <translation>Se lee la hoja '{sheet}' de '{file}'.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>'{file}' has more than {most:,} rows.</source>
  <translation>'{file}' tiene más de {most} filas.</translation></message>
<message><location filename="../karst_plugin/core/files/field_sheet.py"/>
  <source>'{file}' needs a row with the names of two or more columns, and numbers below it.</source>
  <translation>'{file}' necesita una fila con los nombres de dos o más columnas, y números debajo.</translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>'{file}' cannot be read as a GeoPackage: {reason}. Choose another file.</source>
  <translation>No se puede leer '{file}' como GeoPackage: {reason}. Elija otro archivo.</translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>The table '{layer}' would have {count:,} fields, and a GeoPackage takes {most:,}. Use fewer sites.</source>
  <translation>La tabla '{layer}' tendría {count} campos, y un GeoPackage admite {most}. Use menos sitios.</translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>the layer '{layer}' has lost its CRS</source>
  <translation>la capa '{layer}' ha perdido su SRC</translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>Feature {feature} of '{layer}' has a shape that is damaged or curved. Draw it again with straight lines.</source>
  <translation>El objeto {feature} de '{layer}' tiene una geometría dañada o curva. Vuelva a dibujarla con líneas rectas.</translation></message>
<message><location filename="../karst_plugin/core/files/netcdf_header.py"/>
  <source>'{file}' is cut short or damaged. Download or copy it again.</source>
  <translation>'{file}' está incompleto o dañado. Vuelva a descargarlo o a copiarlo.</translation></message>
<message><location filename="../karst_plugin/core/files/raster_file.py"/>
  <source>End the name '{file}' with .tif.</source>
  <translation>Termine el nombre '{file}' en .tif.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>'{file}' has no column of numbers. Check the file.</source>
  <translation>'{file}' no tiene ninguna columna numérica. Revise el archivo.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>No column of '{file}' holds {quantity} (columns: {columns}). Run Import series (karst:importseries) and set COLUMN and UNIT.</source>
  <translation>Ninguna columna de '{file}' contiene datos de {quantity} (columnas: {columns}). Ejecute Importar serie (karst:importseries) e indique COLUMN y UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>'{file}' has no {wanted} as such, so its {found} is taken.</source>
  <translation>'{file}' no tiene datos de {wanted} como tales, por lo que se toman los de {found}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The unit '{unit}' is not known. Use one of: {units}.</source>
  <translation>No se reconoce la unidad '{unit}'. Use una de estas: {units}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The column '{column}' of '{file}' has '{unit}', which is no known unit. Run Import series (karst:importseries) and set UNIT.</source>
  <translation>La columna '{column}' de '{file}' indica '{unit}', que no es una unidad conocida. Ejecute Importar serie (karst:importseries) e indique UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The column '{column}' of '{file}' does not state its unit. Run Import series (karst:importseries) and set UNIT, or head the column '{column} [{unit}]'.</source>
  <translation>La columna '{column}' de '{file}' no indica su unidad. Ejecute Importar serie (karst:importseries) e indique UNIT, o encabece la columna con '{column} [{unit}]'.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The column '{column}' of '{file}' says {own}, but is read in {given} as UNIT asks.</source>
  <translation>La columna '{column}' de '{file}' indica {own}, pero se lee en {given}, como pide UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The column '{column}' of '{file}' is in {unit}, which is not a unit of {quantity}. Choose another COLUMN, QUANTITY or UNIT.</source>
  <translation>La columna '{column}' de '{file}' está en {unit}, que no es una unidad de {quantity}. Elija otro valor de COLUMN, QUANTITY o UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>The column '{column}' of '{file}' gives the flow as a depth in {unit}. Run Import series (karst:importseries) and set AREA_KM2, or set QUANTITY to runoff.</source>
  <translation>La columna '{column}' de '{file}' da el caudal como lámina de agua en {unit}. Ejecute Importar serie (karst:importseries) e indique AREA_KM2, o elija runoff en QUANTITY.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>'{file}' has {count} columns called '{column}'. Set COLUMN to one of: {columns}.</source>
  <translation>'{file}' tiene {count} columnas llamadas '{column}'. Indique en COLUMN una de estas: {columns}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/choosing.py"/>
  <source>It is not clear what to read from '{file}' (columns: {columns}). Set QUANTITY, and COLUMN if need be.</source>
  <translation>No está claro qué leer de '{file}' (columnas: {columns}). Indique QUANTITY y, si hace falta, COLUMN.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/dates.py"/>
  <source>The dates of '{file}' are read {order}.</source>
  <translation>Las fechas de '{file}' se leen en el orden {order}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/dates.py"/>
  <source>Line {line} of '{file}': '{text}' is not a date written like the others. Correct or delete the line.</source>
  <translation>Línea {line} de '{file}': '{text}' no es una fecha escrita como las demás. Corrija o elimine la línea.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/dates.py"/>
  <source>The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or the month first. Run Import series (karst:importseries) and set DATE_ORDER.</source>
  <translation>Las fechas de '{file}' son ambiguas: '{text}', en la línea {line}, puede empezar por el día o por el mes. Ejecute Importar serie (karst:importseries) e indique DATE_ORDER.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/dates.py"/>
  <source>The dates of '{file}' are written in two ways, and are out of order at '{text}' on line {line}. A spreadsheet may have swapped days and months: use the original file.</source>
  <translation>Las fechas de '{file}' están escritas de dos formas, y pierden el orden en '{text}', en la línea {line}. Puede que una hoja de cálculo haya intercambiado días y meses: use el archivo original.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/delimited.py"/>
  <source>'{file}' has no rows that hold a date and a value. Save it as delimited text, with dates written like 2020-12-31.</source>
  <translation>'{file}' no tiene filas con una fecha y un valor. Guárdelo como texto delimitado, con las fechas escritas como 2020-12-31.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/delimited.py"/>
  <source>{count} lines of '{file}' have no date, and are left out as totals or notes. The first is line {line}.</source>
  <translation>{count} líneas de '{file}' no tienen fecha, y se omiten por considerarse totales o notas. La primera es la línea {line}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/delimited.py"/>
  <source>'{file}' has more than {most:,} columns. Save only those you need.</source>
  <translation>'{file}' tiene más de {most} columnas. Guarde solo las que necesite.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/delimited.py"/>
  <source>Line {line} of '{file}' has more values than the header has columns. If a comma is both the separator and the decimal mark, save the file with semicolons.</source>
  <translation>La línea {line} de '{file}' tiene más valores que columnas hay en el encabezado. Si la coma separa tanto los campos como los decimales, guarde el archivo separado por punto y coma.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/delimited.py"/>
  <source>Line {line} of '{file}' is ambiguous: it lacks a value, and spaces do not show which. Write NA for each missing value, or save the file as CSV.</source>
  <translation>La línea {line} de '{file}' es ambigua: le falta un valor, y los espacios no permiten saber cuál. Escriba NA en cada dato faltante, o guarde el archivo como CSV.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>Read {quantity} [{units}] from '{file}' ({columns}): {start} to {end}, {steps:,} steps of {step}, {missing:,} values missing.</source>
  <translation>Se leyó la serie de {quantity} [{units}] de '{file}' ({columns}): de {start} a {end}, {steps} pasos de {step}, {missing} datos faltantes.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>The times of '{file}' are in {zone}.</source>
  <translation>Las horas de '{file}' están en {zone}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>'{file}' has no values for {sites}.</source>
  <translation>'{file}' no tiene valores para {sites}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>'{site}' has {count:,} gaps. The longest is {steps:,} steps from {start}.</source>
  <translation>'{site}' tiene {count} lagunas. La más larga es de {steps} pasos, desde {start}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>Yearly totals of '{site}' in mm, with the share known of an incomplete year: {years}.</source>
  <translation>Totales anuales de '{site}' en mm, con la fracción con datos de cada año incompleto: {years}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>'{site}' runs from {low:.4g} to {high:.4g} {unit}, with a mean of {mean:.4g}.</source>
  <translation>'{site}' varía entre {low:.4g} y {high:.4g} {unit}, con una media de {mean:.4g}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>{count:,} values of '{file}' are implausible, the first {value:g} {unit} at {time} in '{column}'. Check the unit; if it is a code, set MISSING in Import series.</source>
  <translation>{count} valores de '{file}' son inverosímiles; el primero es {value:g} {unit}, en {time}, en '{column}'. Compruebe la unidad; si es un código, indique MISSING en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>The {quantity} at {sites} in '{file}' comes to {total:.0f} mm a year, which is implausible for most places. Check the unit.</source>
  <translation>La serie de {quantity} de {sites} en '{file}' suma {total:.0f} mm al año, lo que es inverosímil en la mayoría de los lugares. Compruebe la unidad.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/describing.py"/>
  <source>Most steps of {sites} in '{file}' have no value, and are missing. If only wet steps are listed, or each value is the total since the last, set RECORD in Import series.</source>
  <translation>La mayoría de los pasos de {sites} en '{file}' no tienen valor, y se consideran datos faltantes. Si solo figuran los pasos con lluvia, o cada valor es el total desde el anterior, indique RECORD en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/document.py"/>
  <source>'{file}' is larger than {limit} MB. Save only the columns and years you need.</source>
  <translation>'{file}' ocupa más de {limit} MB. Guarde solo las columnas y los años que necesite.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/document.py"/>
  <source>'{file}' is not a text file. Save it as CSV.</source>
  <translation>'{file}' no es un archivo de texto. Guárdelo como CSV.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/__init__.py"/>
  <source>'{file}' is in the format {format}.</source>
  <translation>'{file}' tiene el formato {format}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/basin_sets.py"/>
  <source>discharge</source>
  <translation>caudal</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/basin_sets.py"/>
  <source>ft3/s</source>
  <translation>ft3/s</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/noaa.py"/>
  <source>'{file}' does not name its units. Its decimals are those that NOAA prints for {depth} and {degrees}. If it has been converted, set UNIT.</source>
  <translation>'{file}' no indica sus unidades. Sus decimales son los que usa la NOAA para {depth} y {degrees}. Si se ha convertido, indique UNIT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat.py"/>
  <source>Line {line} of '{file}': '{text}' has no decimal point, so SWAT would take its last digits as decimals. Write the point.</source>
  <translation>Línea {line} de '{file}': '{text}' no tiene punto decimal, así que SWAT tomaría sus últimas cifras como decimales. Escriba el punto.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat.py"/>
  <source>'{file}' does not say what it holds. End its name with one of: {kinds}.</source>
  <translation>'{file}' no indica qué contiene. Termine su nombre con una de estas opciones: {kinds}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat.py"/>
  <source>The day on line {line} of '{file}' has {count} steps, and others have {most}. Give every step a line, with -99 if it is missing.</source>
  <translation>El día de la línea {line} de '{file}' tiene {count} pasos, y otros tienen {most}. Dé una línea a cada paso, con -99 si falta.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat_output.py"/>
  <source>'{file}' is an output of SWAT+, which is not read as it stands. Save the columns that you need as CSV, with a column of dates and headers such as 'percolation [mm]'.</source>
  <translation>'{file}' es una salida de SWAT+, que no se lee tal cual. Guarde las columnas que necesite como CSV, con una columna de fechas y encabezados como 'percolation [mm]'.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat_output.py"/>
  <source>Line {line} of '{file}' is cut short, or breaks the order of the subbasins. Give the file as SWAT wrote it.</source>
  <translation>La línea {line} de '{file}' está truncada, o altera el orden de las subcuencas. Indique el archivo tal como lo escribió SWAT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat_output.py"/>
  <source>The times of '{file}' may be days or months. Give the file as SWAT wrote it.</source>
  <translation>Los tiempos de '{file}' pueden ser días o meses. Indique el archivo tal como lo escribió SWAT.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/swat_output.py"/>
  <source>'{file}' does not say its year. Set FIRST_DATE to the first year that SWAT printed, which is the one after its warm-up.</source>
  <translation>'{file}' no especifica su año. Indique en FIRST_DATE el primer año que escribió SWAT, que es el siguiente a su período de calentamiento.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/formats/usgs.py"/>
  <source>'{file}' has no values. Ask for another period.</source>
  <translation>'{file}' no tiene valores. Solicite otro periodo.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grid_cells.py"/>
  <source>The grid '{file}' does not say where it lies. Give it a CRS, for instance with Assign projection.</source>
  <translation>La malla '{file}' no indica su ubicación. Asígnele un SRC, por ejemplo con Asignar proyección.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grid_cells.py"/>
  <source>The axes of '{file}' are not time, north and east, in that order and evenly spaced. Convert it first, for instance with CDO.</source>
  <translation>Los ejes de '{file}' no son tiempo, norte y este, en ese orden y con espaciado uniforme. Conviértalo antes, por ejemplo con CDO.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grid_cells.py"/>
  <source>The grid '{file}' has more than {most:,} cells over the areas. Make it coarser.</source>
  <translation>La malla '{file}' tiene más de {most} píxeles sobre las áreas. Reduzca su resolución.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grid_times.py"/>
  <source>The bands of '{file}' have no dates. Run Import series (karst:importseries), and set FIRST_DATE like 2020-12-31 and BAND_STEP.</source>
  <translation>Las bandas de '{file}' no tienen fechas. Ejecute Importar serie (karst:importseries) e indique FIRST_DATE, con la forma 2020-12-31, y BAND_STEP.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grid_times.py"/>
  <source>'{file}' has a calendar ({calendar}) that is not the real one, or more axes than time and place. Convert it first, for instance with CDO.</source>
  <translation>'{file}' tiene un calendario ({calendar}) que no es el real, o más ejes que los de tiempo y espacio. Conviértalo antes, por ejemplo con CDO.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grids.py"/>
  <source>'{file}' has no grid with several times. Give a NetCDF file, or a raster with a band for each step.</source>
  <translation>'{file}' no tiene ninguna malla con varios instantes. Indique un archivo NetCDF, o un ráster con una banda por paso.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grids.py"/>
  <source>'{file}' is a grid. Run Import series (karst:importseries) and set AREAS, to average it over them.</source>
  <translation>'{file}' es una malla. Ejecute Importar serie (karst:importseries) e indique AREAS, para promediarla sobre ellas.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grids.py"/>
  <source>The grid '{file}' has no values over most of {areas}. Check the CRS of both, and that the grid's axes are time, north and east, in that order.</source>
  <translation>La malla '{file}' no tiene valores en la mayor parte de {areas}. Compruebe el SRC de ambas, y que los ejes de la malla sean tiempo, norte y este, en ese orden.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/grids.py"/>
  <source>The grid '{file}' covers only a part of {areas}, whose mean is of that part.</source>
  <translation>La malla '{file}' cubre solo una parte de {areas}, cuya media corresponde a esa parte.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/layouts.py"/>
  <source>'{file}' has more than {most:,} sites. Save only those you need, or set SITE_COLUMN.</source>
  <translation>'{file}' tiene más de {most} sitios. Guarde solo los que necesite, o indique SITE_COLUMN.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/layouts.py"/>
  <source>'{file}' has no column '{column}'. Set SITE_COLUMN to one of: {columns}.</source>
  <translation>'{file}' no tiene la columna '{column}'. Indique en SITE_COLUMN una de estas: {columns}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/layouts.py"/>
  <source>The marks {marks} in the column '{column}' of '{file}' are not acted on.</source>
  <translation>Las marcas {marks} de la columna '{column}' de '{file}' no se tienen en cuenta.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/numbers.py"/>
  <source>Line {line} of '{file}': '{text}' in the column '{column}' is not a number written like the others. Correct it, or leave it blank if it is missing.</source>
  <translation>Línea {line} de '{file}': '{text}', en la columna '{column}', no es un número escrito como los demás. Corríjalo, o déjelo en blanco si falta el dato.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/numbers.py"/>
  <source>{count} values in the column '{column}' of '{file}' are taken as missing: {codes}.</source>
  <translation>{count} valores de la columna '{column}' de '{file}' se consideran datos faltantes: {codes}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/numbers.py"/>
  <source>MISSING is '{text}'. Give numbers separated by spaces; words are always missing.</source>
  <translation>MISSING es '{text}'. Indique números separados por espacios; las palabras siempre se consideran datos faltantes.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/numbers.py"/>
  <source>Line {line} of '{file}' is ambiguous: the mark in '{text}' may be a decimal mark or may group thousands. Run Import series (karst:importseries) and set DECIMAL_MARK.</source>
  <translation>La línea {line} de '{file}' es ambigua: el separador de '{text}' puede ser decimal o de miles. Ejecute Importar serie (karst:importseries) e indique DECIMAL_MARK.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/numbers.py"/>
  <source>The mark in '{text}' on line {line} of '{file}' is taken as a decimal mark. If it groups thousands, set DECIMAL_MARK in Import series.</source>
  <translation>El separador de '{text}', en la línea {line} de '{file}', se interpreta como decimal. Si es de miles, indique DECIMAL_MARK en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/serials.py"/>
  <source>The times of '{file}' are read as days since 1899-12-30.</source>
  <translation>Las fechas de '{file}' se leen como días transcurridos desde 1899-12-30.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/serials.py"/>
  <source>The times of '{file}' are read as Unix time.</source>
  <translation>Las fechas de '{file}' se leen como tiempo Unix.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/sources.py"/>
  <source>It is not clear which sheet of '{file}' to read. Run Import series (karst:importseries) and set SHEET to one of: {sheets}.</source>
  <translation>No está claro qué hoja de '{file}' debe leerse. Ejecute Importar serie (karst:importseries) e indique en SHEET una de estas: {sheets}.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/spreadsheet.py"/>
  <source>'{file}' is not a workbook that can be read. Unpack it, or save it as CSV.</source>
  <translation>'{file}' no es un libro de cálculo que se pueda leer. Descomprímalo, o guárdelo como CSV.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/times.py"/>
  <source>'{file}' has no column of dates. Write them like 2020-12-31, or name three columns year, month and day.</source>
  <translation>'{file}' no tiene ninguna columna de fechas. Escríbalas como 2020-12-31, o use tres columnas llamadas year, month y day.</translation></message>
<message><location filename="../karst_plugin/core/files/reading/zones.py"/>
  <source>Line {line} of '{file}' has no time zone, or one that is not known. Write each time with its offset, like 2020-12-31T23:00+01:00, or none of them.</source>
  <translation>La línea {line} de '{file}' no tiene zona horaria, o tiene una desconocida. Escriba todas las horas con su desfase, como 2020-12-31T23:00+01:00, o todas sin él.</translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>'{file}' has only an extreme, '{column}', which is taken for the mean.</source>
  <translation>'{file}' solo tiene un extremo, '{column}', que se toma como la media.</translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>Where '{file}' gives no mean {quantity}, it is that of the minimum and the maximum.</source>
  <translation>Donde '{file}' no da el valor medio de {quantity}, se toma la media del mínimo y el máximo.</translation></message>
<message><location filename="../karst_plugin/core/files/weather_files.py"/>
  <source>The column {columns} of '{file}' does not state its unit, and is not used.</source>
  <translation>La columna {columns} de '{file}' no indica su unidad, y no se usa.</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>a code or a word in place of a number: missing</source>
  <translation>un código o una palabra en lugar de un número: faltante</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>failed the agency's checks: missing</source>
  <translation>no superó los controles del organismo: faltante</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>a trace: zero</source>
  <translation>precipitación inapreciable: cero</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>not reported, and presumed zero</source>
  <translation>no comunicado, y se supone cero</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>estimated by the source: kept</source>
  <translation>estimado por la fuente: se conserva</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>doubted by the source: kept</source>
  <translation>dudoso según la fuente: se conserva</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>provisional: kept</source>
  <translation>provisional: se conserva</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>repeated in another row: counted once</source>
  <translation>repetido en otra fila: se cuenta una vez</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>several values at one time: merged by DUPLICATES</source>
  <translation>varios valores en un mismo instante: se combinan según DUPLICATES</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>first after a clock change: the steps run on evenly</source>
  <translation>el primero tras un cambio de hora: los pasos siguen siendo regulares</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>off the regular steps: moved or shared onto them</source>
  <translation>fuera de los pasos regulares: desplazado a ellos o repartido entre ellos</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>recorded at another step: resampled</source>
  <translation>registrado con otro paso: remuestreado</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>known for only a part of the step</source>
  <translation>conocido solo en una parte del paso</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>the rise of a cumulative trace</source>
  <translation>el incremento de un registro acumulado</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>where a cumulative trace starts again</source>
  <translation>donde se reinicia un registro acumulado</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>a total of several steps: shared among them</source>
  <translation>un total de varios pasos: repartido entre ellos</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>the last step of such a total</source>
  <translation>el último paso de un total de varios pasos</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>a part of a daily reading</source>
  <translation>una parte de una lectura diaria</translation></message>
<message><location filename="../karst_plugin/core/flags.py"/>
  <source>missing, and filled</source>
  <translation>faltante y rellenado</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>Downloading {names} into '{folder}'.</source>
  <translation>Descargando {names} en '{folder}'.</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>These are part of QGIS, so the plugin does not replace them: {names}. Repair or reinstall QGIS, and remove any copy of them that pip has installed.</source>
  <translation>Estas bibliotecas forman parte de QGIS, por lo que el complemento no las sustituye: {names}. Repare o reinstale QGIS, y elimine cualquier copia de ellas que haya instalado pip.</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>Cannot install into '{folder}': {reason}.</source>
  <translation>No se puede instalar en '{folder}': {reason}.</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>The libraries could not be downloaded. Check the network, and try again. Behind a proxy, set HTTPS_PROXY in Settings &gt; Options &gt; System &gt; Environment.</source>
  <translation>No se pudieron descargar las bibliotecas. Compruebe la red y vuelva a intentarlo. Si usa un proxy, defina HTTPS_PROXY en Configuración &gt; Opciones &gt; Sistema &gt; Entorno.</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>No build of {names} was found that suits this computer and the libraries of this QGIS (numpy {numpy}). Check installation (karst:checkinstallation) gives other ways to get them.</source>
  <translation>No se encontró ninguna versión de {names} compatible con este equipo y con las bibliotecas de este QGIS (numpy {numpy}). Comprobar instalación (karst:checkinstallation) indica otras formas de obtenerlas.</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>pip failed, and nothing was installed: {reason}</source>
  <translation>pip falló, y no se instaló nada: {reason}</translation></message>
<message><location filename="../karst_plugin/core/installation/installer.py"/>
  <source>What was downloaded does not work here, so it was removed: {reason}</source>
  <translation>Lo que se descargó no funciona aquí, por lo que se eliminó: {reason}</translation></message>
<message><location filename="../karst_plugin/core/installation/python.py"/>
  <source>This QGIS comes with no Python program that could run pip. Check installation (karst:checkinstallation) gives other ways to get the libraries.</source>
  <translation>Este QGIS no incluye ningún programa de Python que pueda ejecutar pip. Comprobar instalación (karst:checkinstallation) indica otras formas de obtener las bibliotecas.</translation></message>
<message><location filename="../karst_plugin/core/installation/python.py"/>
  <source>The Python of this QGIS has no pip. Install the package python3-pip, with apt or OSGeo4W Setup, and try again. Check installation (karst:checkinstallation) gives other ways.</source>
  <translation>El Python de este QGIS no tiene pip. Instale el paquete python3-pip, con apt u OSGeo4W Setup, y vuelva a intentarlo. Comprobar instalación (karst:checkinstallation) indica otras formas.</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Karst Hydrology: installation</source>
  <translation>Karst Hydrology: instalación</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Missing or broken: {names}. See below for what to do.</source>
  <translation>Ausentes o dañadas: {names}. Vea más abajo qué hacer.</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Part</source>
  <translation>Componente</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Version</source>
  <translation>Versión</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>State</source>
  <translation>Estado</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>works</source>
  <translation>funciona</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>older than {version}, so parts of the plugin may fail: update QGIS</source>
  <translation>anterior a {version}, por lo que algunas partes del complemento pueden fallar: actualice QGIS</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>What to do</source>
  <translation>Qué hacer</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Run Check installation again with 'Install what is missing' ticked (INSTALL=true). Or install the libraries yourself as below, then restart QGIS.</source>
  <translation>Vuelva a ejecutar Comprobar instalación con 'Instalar lo que falta' marcado (INSTALL=true). O bien instale las bibliotecas por su cuenta como se indica abajo, y reinicie QGIS.</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Debian and Ubuntu</source>
  <translation>Debian y Ubuntu</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Windows</source>
  <translation>Windows</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Start OSGeo4W Setup, choose Advanced Install, and under Libs select:</source>
  <translation>Inicie OSGeo4W Setup, elija Advanced Install y, en Libs, seleccione:</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>macOS and others</source>
  <translation>macOS y otros</translation></message>
<message><location filename="../karst_plugin/core/installation/report.py"/>
  <source>Run this with the Python that QGIS uses. Naming the version of numpy keeps pip from replacing the one that QGIS was built with.</source>
  <translation>Ejecute esto con el Python que usa QGIS. Indicar la versión de numpy evita que pip sustituya aquella con la que se compiló QGIS.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Coward: surface</source>
  <translation>Coward: superficie</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Impervious share</source>
  <translation>Fracción impermeable</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Share of the land that sheds all its rain.</source>
  <translation>Fracción del terreno en la que escurre toda la lluvia.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Open water</source>
  <translation>Superficie de agua libre</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Share of the land where the streams evaporate.</source>
  <translation>Fracción del terreno en la que se evapora agua de los cauces.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Throughfall</source>
  <translation>Precipitación directa</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Share of the water that bypasses the canopy.</source>
  <translation>Fracción del agua que el dosel no intercepta.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Canopy capacity</source>
  <translation>Capacidad del dosel</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>The most that it holds. His final runs have 12.7 mm.</source>
  <translation>Lo máximo que retiene. Las simulaciones finales de Coward usan 12.7 mm.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Decaying infiltration</source>
  <translation>Infiltración decreciente</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>The part of the greatest capacity that falls as the soil wets.</source>
  <translation>La parte de la capacidad máxima que disminuye al humedecerse el suelo.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Constant infiltration</source>
  <translation>Infiltración constante</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>The part that does not.</source>
  <translation>La parte que no disminuye.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Decay of infiltration</source>
  <translation>Decaimiento de la infiltración</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>How fast capacity falls with the upper zone's wetness.</source>
  <translation>Rapidez con que la capacidad disminuye con la humedad de la zona superior.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Coward: soil and groundwater</source>
  <translation>Coward: suelo y agua subterránea</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Upper zone</source>
  <translation>Zona superior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Its nominal storage, which is a scale and no limit.</source>
  <translation>Su almacenamiento nominal, que es una escala y no un límite.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Lower zone</source>
  <translation>Zona inferior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Upper percolation</source>
  <translation>Percolación superior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>To the lower zone, at the nominal storage.</source>
  <translation>Hacia la zona inferior, con el almacenamiento nominal.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Lower percolation</source>
  <translation>Percolación inferior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>To groundwater or the aquifer, at the nominal storage.</source>
  <translation>Hacia el agua subterránea o el acuífero, con el almacenamiento nominal.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Interflow rate</source>
  <translation>Tasa de flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Share of the lower zone that leaves sideways.</source>
  <translation>Fracción de la zona inferior que sale lateralmente.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Baseflow time constant</source>
  <translation>Constante de tiempo del caudal base</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Of the groundwater outside any aquifer.</source>
  <translation>Del agua subterránea que queda fuera de todo acuífero.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Coward: evaporation</source>
  <translation>Coward: evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Demand factor</source>
  <translation>Factor de demanda</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Multiplies potential evaporation. His final runs have 1.5.</source>
  <translation>Multiplica la evaporación potencial. Las simulaciones finales de Coward usan 1.5.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Evaporation opportunity</source>
  <translation>Oportunidad de evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>The greatest rate from the upper zone, at its nominal storage.</source>
  <translation>La tasa máxima desde la zona superior, con su almacenamiento nominal.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Groundwater evaporation</source>
  <translation>Evaporación del agua subterránea</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Share of the demand that groundwater may meet.</source>
  <translation>Fracción de la demanda que puede cubrir el agua subterránea.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Coward: start</source>
  <translation>Coward: inicio</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Initial canopy</source>
  <translation>Agua inicial en el dosel</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Initial upper zone</source>
  <translation>Agua inicial en la zona superior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Initial lower zone</source>
  <translation>Agua inicial en la zona inferior</translation></message>
<message><location filename="../karst_plugin/core/land/coward/parameters.py"/>
  <source>Initial groundwater</source>
  <translation>Agua subterránea inicial</translation></message>
<message><location filename="../karst_plugin/core/land/coward/presets.py"/>
  <source>The preset by-limestone needs LIMESTONE, or a field limestone_percent that is from 0 to 100 in every subbasin.</source>
  <translation>El preajuste by-limestone necesita LIMESTONE, o un campo limestone_percent con un valor de 0 a 100 en cada subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/land/coward/presets.py"/>
  <source>Between Coward's clastic land (0) and his karst (1), the values give this land a karst character of {mean:.2f} (from {low:.2f} to {high:.2f}). That says something of the rock only if they were fitted to a record.</source>
  <translation>Entre el terreno clástico (0) y el kárstico (1) de Coward, los valores dan a este terreno un carácter kárstico de {mean:.2f} (de {low:.2f} a {high:.2f}). Esto solo informa sobre la roca si se ajustaron a un registro.</translation></message>
<message><location filename="../karst_plugin/core/land/groundwater.py"/>
  <source>Groundwater outside the karst</source>
  <translation>Agua subterránea fuera del karst</translation></message>
<message><location filename="../karst_plugin/core/land/groundwater.py"/>
  <source>Of the linear store under land that lies outside every groundwater cell.</source>
  <translation>Del depósito lineal bajo el terreno que queda fuera de todas las celdas.</translation></message>
<message><location filename="../karst_plugin/core/land/groundwater.py"/>
  <source>Deep loss</source>
  <translation>Pérdida profunda</translation></message>
<message><location filename="../karst_plugin/core/land/groundwater.py"/>
  <source>Share of all percolation that leaves the model (RCHRG_DP).</source>
  <translation>Fracción de toda la percolación que sale del modelo (RCHRG_DP).</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/cyclic.py"/>
  <source>The curve number of one soil changes with the storm. Lamont (2006) found it no substitute for calibration, and advises against its use for mine sites.</source>
  <translation>El número de curva de un mismo suelo cambia con la tormenta. Lamont (2006) concluyó que no sustituye a la calibración, y desaconseja su uso en zonas mineras.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/cyclic.py"/>
  <source>In {count} cases the soil did not dry again within a year.</source>
  <translation>En {count} casos el suelo no volvió a secarse en un año.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/cyclic.py"/>
  <source>Under this storm {texture} reaches curve numbers from {low:.1f} to {high:.1f}, and not {number:g}. Choose another texture or storm.</source>
  <translation>Con esta tormenta, {texture} alcanza números de curva de {low:.1f} a {high:.1f}, y no {number:g}. Elija otra textura u otra tormenta.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/cyclic.py"/>
  <source>Several depths give this curve number. The shallowest is taken.</source>
  <translation>Varias profundidades dan este número de curva. Se toma la menor.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>HSPF: surface</source>
  <translation>HSPF: superficie</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>The most that it holds.</source>
  <translation>Lo máximo que retiene.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Infiltration capacity</source>
  <translation>Capacidad de infiltración</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>The mean on the land, at the lower zone's nominal storage.</source>
  <translation>La media en el terreno, con el almacenamiento nominal de la zona inferior.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Infiltration exponent</source>
  <translation>Exponente de infiltración</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>How fast capacity falls with the lower zone's wetness.</source>
  <translation>Rapidez con que la capacidad disminuye con la humedad de la zona inferior.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Spread of infiltration</source>
  <translation>Variabilidad de la infiltración</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>The greatest capacity on the land over the mean.</source>
  <translation>La capacidad máxima en el terreno dividida por la media.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Interflow factor</source>
  <translation>Factor de flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Turns surface runoff into interflow.</source>
  <translation>Convierte escorrentía superficial en flujo hipodérmico.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Slope length</source>
  <translation>Longitud de ladera</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Length of overland flow.</source>
  <translation>Longitud del flujo en ladera.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Overland roughness</source>
  <translation>Rugosidad de ladera</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Manning's n of the ground.</source>
  <translation>n de Manning del terreno.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>HSPF: soil and groundwater</source>
  <translation>HSPF: suelo y agua subterránea</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Upper-zone option</source>
  <translation>Opción de la zona superior</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>0 fills it by the integral of its rule. 1 takes the rule at the start of each hour, as the older models did, and can overfill it in a burst.</source>
  <translation>Con 0 se llena según la integral de su regla. Con 1 la regla se evalúa al inicio de cada hora, como en los modelos antiguos, y la zona puede llenarse en exceso en un aguacero.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Interflow recession</source>
  <translation>Recesión del flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Today's interflow over yesterday's, with no inflow.</source>
  <translation>El flujo hipodérmico de hoy dividido por el de ayer, sin entradas.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Baseflow recession</source>
  <translation>Recesión del caudal base</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Today's baseflow over yesterday's, with no inflow.</source>
  <translation>El caudal base de hoy dividido por el de ayer, sin entradas.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Variable recession</source>
  <translation>Recesión variable</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Speeds baseflow after recharge.</source>
  <translation>Acelera el caudal base tras la recarga.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Share of recharge that leaves the model.</source>
  <translation>Fracción de la recarga que sale del modelo.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>HSPF: evaporation</source>
  <translation>HSPF: evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Deep roots</source>
  <translation>Raíces profundas</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>How much of the demand the lower zone can meet.</source>
  <translation>Qué parte de la demanda puede cubrir la zona inferior.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Baseflow evaporation</source>
  <translation>Evaporación del caudal base</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Share of the demand that plants along the streams take from baseflow.</source>
  <translation>Fracción de la demanda que la vegetación de ribera toma del caudal base.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>HSPF: start</source>
  <translation>HSPF: inicio</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Initial surface water</source>
  <translation>Agua superficial inicial</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Initial interflow store</source>
  <translation>Agua inicial en el depósito hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>Initial recent recharge</source>
  <translation>Recarga reciente inicial</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/parameters.py"/>
  <source>The index that drives the variable recession.</source>
  <translation>El índice que controla la recesión variable.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/presets.py"/>
  <source>The preset by-land-cover needs land units whose field cover names one of Lamont's classes, and it has: {covers}. Rename them, or name the other subbasins in ONLY.</source>
  <translation>El preajuste by-land-cover necesita unidades de terreno cuyo campo cover nombre una de las clases de Lamont, y este contiene: {covers}. Cambie esos nombres, o indique las demás subcuencas en ONLY.</translation></message>
<message><location filename="../karst_plugin/core/land/hspf/textures.py"/>
  <source>For {texture} only the average moisture is known. Leave SUCTION empty.</source>
  <translation>Para {texture} solo se conoce la humedad media. Deje SUCTION vacío.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Height bands</source>
  <translation>Bandas de altitud</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Mean elevations of bands of equal area, each with its own snow.</source>
  <translation>Cotas medias de bandas de igual área, cada una con su propia nieve.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Area of the land.</source>
  <translation>Área del terreno.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Slope</source>
  <translation>Pendiente</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Mean fall of the ground for each unit of length.</source>
  <translation>Desnivel medio del terreno por unidad de longitud.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Flow length</source>
  <translation>Longitud de flujo</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Length of the longest tributary.</source>
  <translation>Longitud del afluente más largo.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Area that sets the lag</source>
  <translation>Área que determina el retardo</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>For a land unit, that of its subbasin. With 0 it is the land's own area.</source>
  <translation>Para una unidad de terreno, la de su subcuenca. Con 0 es el área del propio terreno.</translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Only the land models soil and hspf take a curve number. Give a cover.</source>
  <translation>Solo los modelos del terreno soil y hspf admiten un número de curva. Indique una cobertura.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Precipitation factor</source>
  <translation>Factor de precipitación</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Only for a known bias of the record.</source>
  <translation>Solo para un sesgo conocido del registro.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Evaporation factor</source>
  <translation>Factor de evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Multiplies potential evaporation.</source>
  <translation>Multiplica la evaporación potencial.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Spread of temperature</source>
  <translation>Rango de temperatura</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>From the coldest ground to the warmest. It gives five bands to land that has only one height.</source>
  <translation>Del terreno más frío al más cálido. Asigna cinco bandas al terreno que tiene una sola cota.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Temperature</source>
  <translation>Temperatura</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Elevation of the record</source>
  <translation>Cota del registro</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Where the temperature was measured. For a basin mean, the basin's mean elevation.</source>
  <translation>Donde se midió la temperatura. Para una media de cuenca, la cota media de la cuenca.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Lapse rate</source>
  <translation>Gradiente térmico</translation></message>
<message><location filename="../karst_plugin/core/land/snow/bands.py"/>
  <source>Fall of temperature with height.</source>
  <translation>Descenso de la temperatura con la altitud.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Coward: snow</source>
  <translation>Coward: nieve</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Melt factor</source>
  <translation>Factor de fusión</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Melt in a day for each degree above freezing.</source>
  <translation>Fusión en un día por cada grado sobre el punto de congelación.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Ground melt</source>
  <translation>Fusión basal</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Melt at any temperature.</source>
  <translation>Fusión a cualquier temperatura.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/coward.py"/>
  <source>Initial snow</source>
  <translation>Nieve inicial</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Snow</source>
  <translation>Nieve</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Snowfall temperature</source>
  <translation>Temperatura de nevada</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Half of the precipitation is snow at this temperature, and all of it 1 degree below.</source>
  <translation>A esta temperatura la mitad de la precipitación es nieve; 1 grado por debajo, toda.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Melt temperature</source>
  <translation>Temperatura de fusión</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Snow melts above this temperature.</source>
  <translation>La nieve se funde por encima de esta temperatura.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/degree_day.py"/>
  <source>Melt in a day for each degree above the melt temperature.</source>
  <translation>Fusión diaria por cada grado sobre la temperatura de fusión.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>HSPF: snow</source>
  <translation>HSPF: nieve</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>At this temperature and below, precipitation is snow.</source>
  <translation>A esta temperatura y por debajo de ella, la precipitación es nieve.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Snow catch factor</source>
  <translation>Factor de captación de nieve</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Makes up for the snow that gauges miss.</source>
  <translation>Compensa la nieve que los pluviómetros no recogen.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Melt from below, in a pack at freezing point.</source>
  <translation>Fusión desde abajo, en un manto que está en el punto de congelación.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Pack that covers all</source>
  <translation>Manto de cobertura total</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>A pack with so much water covers the whole land.</source>
  <translation>Un manto con esta cantidad de agua cubre todo el terreno.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Density of cold new snow</source>
  <translation>Densidad de la nieve nueva fría</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Relative to water.</source>
  <translation>Relativa a la del agua.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Liquid water in the pack</source>
  <translation>Agua líquida en el manto</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>The most that it holds, as a share of its ice.</source>
  <translation>Lo máximo que retiene, como fracción de su hielo.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Evergreen cover</source>
  <translation>Cobertura perennifolia</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Share of the land that transpires through the snow.</source>
  <translation>Fracción del terreno que transpira a través de la nieve.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Cold that halves the demand</source>
  <translation>Temperatura que reduce la demanda a la mitad</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Below it, at most half of the demand is left.</source>
  <translation>Por debajo de ella, queda como máximo la mitad de la demanda.</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Cold that stops the demand</source>
  <translation>Temperatura que anula la demanda</translation></message>
<message><location filename="../karst_plugin/core/land/snow/hspf.py"/>
  <source>Below it, nothing evaporates.</source>
  <translation>Por debajo de ella, no hay evaporación.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff</source>
  <translation>Escorrentía</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff method</source>
  <translation>Método de escorrentía</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>auto is Green-Ampt for sub-daily rain and the curve number for daily rain.</source>
  <translation>auto usa Green-Ampt con lluvia subdiaria y el número de curva con lluvia diaria.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>For average moisture (CN2). It also sets the Green-Ampt conductivity.</source>
  <translation>Para humedad media (CN2). También determina la conductividad de Green-Ampt.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Green-Ampt suction.</source>
  <translation>Succión de Green-Ampt.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Length of overland flow (SLSUBBSN).</source>
  <translation>Longitud del flujo superficial en ladera (SLSUBBSN).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Manning's n of the ground (OV_N).</source>
  <translation>n de Manning del terreno (OV_N).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Tributary roughness</source>
  <translation>Rugosidad de los afluentes</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Manning's n of the small channels (CH_N1).</source>
  <translation>n de Manning de los cauces menores (CH_N1).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff lag coefficient</source>
  <translation>Coeficiente de retardo de escorrentía</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff is released at this rate for each time of concentration (SURLAG).</source>
  <translation>La escorrentía se libera a esta tasa por cada tiempo de concentración (SURLAG).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil</source>
  <translation>Suelo</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Depth of both layers, and of the roots.</source>
  <translation>Profundidad del conjunto de las dos capas, y de las raíces.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Topsoil share</source>
  <translation>Fracción de la capa superior</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the depth in the upper layer.</source>
  <translation>Fracción de la profundidad que corresponde a la capa superior.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Available water</source>
  <translation>Agua disponible</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Volume held between wilting point and field capacity (SOL_AWC).</source>
  <translation>Volumen retenido entre el punto de marchitez y la capacidad de campo (SOL_AWC).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Clay</source>
  <translation>Arcilla</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Sets the wilting point.</source>
  <translation>Determina el punto de marchitez.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Bulk density</source>
  <translation>Densidad aparente</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Sets the porosity and the wilting point (SOL_BD).</source>
  <translation>Determina la porosidad y el punto de marchitez (SOL_BD).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Saturated conductivity</source>
  <translation>Conductividad saturada</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Of both layers (SOL_K).</source>
  <translation>De ambas capas (SOL_K).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Bypass share</source>
  <translation>Fracción de flujo preferente</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of infiltration that runs down cracks and root holes to the rock, even through dry soil. With 0 the soil is that of the Cane Run thesis.</source>
  <translation>Fracción de la infiltración que baja hasta la roca por grietas y huecos de raíces, incluso con el suelo seco. Con 0, el suelo es el de la tesis de Cane Run.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Patchy soil</source>
  <translation>Suelo heterogéneo</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the land whose soil is so uneven that more and more of it passes water to the rock as it gets wet.</source>
  <translation>Fracción del terreno cuyo suelo es tan irregular que, al humedecerse, una parte cada vez mayor deja pasar agua a la roca.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Exponent of the patches</source>
  <translation>Exponente del suelo heterogéneo</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>The share that they pass is the soil's wetness to this power.</source>
  <translation>La fracción que deja pasar es la humedad del suelo elevada a esta potencia.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Initial wetness</source>
  <translation>Humedad inicial</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil water at the start, from wilting point (0) to field capacity (1).</source>
  <translation>Agua del suelo al inicio, desde el punto de marchitez (0) hasta la capacidad de campo (1).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Evaporation</source>
  <translation>Evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Leaf area index</source>
  <translation>Índice de área foliar</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>From January. At 3 or more, plants take all of the demand.</source>
  <translation>A partir de enero. Con 3 o más, las plantas acaparan toda la demanda.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil evaporation compensation</source>
  <translation>Compensación de evaporación del suelo</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Lower values let evaporation draw on the lower layer (ESCO).</source>
  <translation>Los valores más bajos permiten que la evaporación tome agua de la capa inferior (ESCO).</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Wetness at which plants falter</source>
  <translation>Humedad a la que comienza el estrés hídrico</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Below this share of the available water, they take less in proportion.</source>
  <translation>Por debajo de esta fracción del agua disponible, las plantas toman proporcionalmente menos.</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Plant uptake compensation</source>
  <translation>Compensación de absorción vegetal</translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the upper layer's shortfall that roots seek below it (EPCO).</source>
  <translation>Fracción del déficit de la capa superior que las raíces buscan más abajo (EPCO).</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Stanford: surface</source>
  <translation>Stanford: superficie</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Water and paving that is joined to the channel.</source>
  <translation>Superficies de agua y pavimentos conectados al cauce.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>The greatest on the land, at the lower zone's nominal storage.</source>
  <translation>La máxima en el terreno, con el almacenamiento nominal de la zona inferior.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Surface release</source>
  <translation>Descarga superficial</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Share of the surface water that runs off in an hour.</source>
  <translation>Fracción del agua superficial que escurre en una hora.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Stanford: soil and groundwater</source>
  <translation>Stanford: suelo y agua subterránea</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Percolation factor</source>
  <translation>Factor de percolación</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Scales the drainage of the upper zone. The study gives no rule.</source>
  <translation>Multiplica el drenaje de la zona superior. El estudio no da ninguna regla.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Interflow release</source>
  <translation>Descarga de flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Share of its store that leaves in 6 hours.</source>
  <translation>Fracción de su depósito que sale en 6 horas.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Baseflow release</source>
  <translation>Descarga de caudal base</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Share of groundwater that leaves in 6 dry hours.</source>
  <translation>Fracción del agua subterránea que sale en 6 horas secas.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Memory of recharge</source>
  <translation>Memoria de la recarga</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Share of that effect which is left after 6 hours.</source>
  <translation>Fracción de ese efecto que queda al cabo de 6 horas.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>As a share of its nominal storage.</source>
  <translation>Como fracción de su almacenamiento nominal.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Stanford: evaporation</source>
  <translation>Stanford: evaporación</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>The greatest rate from the lower zone, at its nominal storage.</source>
  <translation>La tasa máxima desde la zona inferior, con su almacenamiento nominal.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Highest demand factor</source>
  <translation>Factor de demanda máximo</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Multiplies potential evaporation in the growing season.</source>
  <translation>Multiplica la evaporación potencial en el período vegetativo.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Start of high demand</source>
  <translation>Inicio de la demanda alta</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>A day of the year. South of the equator, move it by half a year.</source>
  <translation>Un día del año. Al sur del ecuador, desplácelo medio año.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Length of high demand</source>
  <translation>Duración de la demanda alta</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>For so long the factor stays level.</source>
  <translation>Durante este tiempo, el factor se mantiene constante.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Lowest demand factor</source>
  <translation>Factor de demanda mínimo</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Multiplies potential evaporation in the dormant season.</source>
  <translation>Multiplica la evaporación potencial en el período de reposo vegetativo.</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Start of low demand</source>
  <translation>Inicio de la demanda baja</translation></message>
<message><location filename="../karst_plugin/core/land/stanford/parameters.py"/>
  <source>Length of low demand</source>
  <translation>Duración de la demanda baja</translation></message>
<message><location filename="../karst_plugin/core/layout/beds.py"/>
  <source>'{layer}' does not define a surface. Give contours of two or more heights, or three points that are not in a line.</source>
  <translation>'{layer}' no define una superficie. Indique isohipsas de dos o más cotas, o tres puntos no alineados.</translation></message>
<message><location filename="../karst_plugin/core/layout/cave.py"/>
  <source>The lines of '{layer}' have no length. Check its CRS.</source>
  <translation>Las líneas de '{layer}' no tienen longitud. Compruebe su SRC.</translation></message>
<message><location filename="../karst_plugin/core/layout/cells.py"/>
  <source>Every node of '{layer}' is a spring. Add nodes inside the springshed.</source>
  <translation>Todos los nodos de '{layer}' son manantiales. Añada nodos dentro de la cuenca del manantial.</translation></message>
<message><location filename="../karst_plugin/core/layout/cells.py"/>
  <source>{count} cells cover {area:.4g} km2.</source>
  <translation>{count} celdas cubren {area:.4g} km2.</translation></message>
<message><location filename="../karst_plugin/core/layout/cells.py"/>
  <source>The aquitard lies between the conduit and the epikarst in {count} of {all} cells.</source>
  <translation>El acuitardo queda entre el conducto y el epikarst en {count} de {all} celdas.</translation></message>
<message><location filename="../karst_plugin/core/layout/class_maps.py"/>
  <source>The land lies off the DEM '{dem}'. Check the CRS of both.</source>
  <translation>El terreno está fuera del MDE '{dem}'. Compruebe el SRC de ambos.</translation></message>
<message><location filename="../karst_plugin/core/layout/class_maps.py"/>
  <source>Give '{layer}' or the polygons in its place, not both.</source>
  <translation>Indique '{layer}' o los polígonos en su lugar, pero no ambos.</translation></message>
<message><location filename="../karst_plugin/core/layout/class_maps.py"/>
  <source>Choose the field of '{layer}' that names its classes.</source>
  <translation>Elija el campo de '{layer}' que identifica sus clases.</translation></message>
<message><location filename="../karst_plugin/core/layout/class_maps.py"/>
  <source>The layer '{layer}' has no CRS. Set it in the layer's properties.</source>
  <translation>La capa '{layer}' no tiene SRC. Defínalo en las propiedades de la capa.</translation></message>
<message><location filename="../karst_plugin/core/layout/class_maps.py"/>
  <source>'{layer}' holds measures, not classes. Reclassify it.</source>
  <translation>'{layer}' contiene medidas, no clases. Reclasifique la capa.</translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>The network has {nodes} nodes and {length:.1f} km of conduit, {inferred:.0%} of it inferred. Its levels and diameters are first guesses.</source>
  <translation>La red tiene {nodes} nodos y {length:.1f} km de conductos, de los que el {inferred:.0%} es inferido. Sus cotas y diámetros son estimaciones iniciales.</translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>There is nothing to join to the springs. Give sinkholes, swallets, a springshed or a cave.</source>
  <translation>No hay nada que unir a los manantiales. Indique dolinas, sumideros, una cuenca del manantial o una cueva.</translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>The network would have about {count:,.0f} nodes, and the limit is {most:,}. Raise NODE_SPACING, lower SINK_NODES, leave out the cave's splays and side passages, or merge the polygons of the springshed.</source>
  <translation>La red tendría unos {count:,.0f} nodos, y el límite es {most}. Aumente NODE_SPACING, reduzca SINK_NODES, excluya las visuales radiales y las galerías laterales de la cueva, o fusione los polígonos de la cuenca del manantial.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' has a node that is not among the NODES. Give the same nodes as were used to make the cells.</source>
  <translation>El objeto {features} de '{layer}' tiene un nodo que no está en NODES. Indique los mismos nodos que se usaron para generar las celdas.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>No land drains to the sinkholes. Give the DRAINAGE of Delineate subbasins.</source>
  <translation>Ningún terreno drena a las dolinas. Indique la salida DRAINAGE de Delimitar subcuencas.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>The model's land is {land:.4g} km2: {karst:.4g} km2 lie over cells, and {sunk:.4g} km2 drain to sinkholes.</source>
  <translation>El terreno del modelo abarca {land:.4g} km2: {karst:.4g} km2 están sobre celdas y {sunk:.4g} km2 drenan a dolinas.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' drains to a sinkhole that is not among the SINKHOLES. Give the same sinkholes as were used to delineate it.</source>
  <translation>El objeto {features} de '{layer}' drena a una dolina que no figura en SINKHOLES. Indique las mismas dolinas que se usaron para delimitarlo.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>not kept</source>
  <translation>descartada</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>traced out of the area</source>
  <translation>su trazado sale del área</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>outside every groundwater cell</source>
  <translation>fuera de todas las celdas</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>drains no land: it shares a DEM cell with another, or is off the DEM</source>
  <translation>no drena ningún terreno: comparte píxel del MDE con otra, o está fuera del MDE</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Sinkhole {ids} lies outside every groundwater cell, so its water leaves the model.</source>
  <translation>La dolina {ids} está fuera de todas las celdas, por lo que su agua sale del modelo.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' is traced out of the area, so no conduit takes its water. Give it as a sinkhole on the stream, with a capacity_m3_s.</source>
  <translation>El objeto {features} de '{layer}' tiene un trazado hacia fuera de la zona, así que ningún conducto recibe su agua. Indíquelo como dolina sobre el arroyo, con capacity_m3_s.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' is more than {distance:g} m from any reach, and is left without one. Move it onto a reach, or give it as a sinkhole.</source>
  <translation>El objeto {features} de '{layer}' está a más de {distance:g} m de cualquier tramo y queda sin tramo. Muévalo a uno, o indíquelo como dolina.</translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>too far from any reach</source>
  <translation>demasiado lejos de cualquier tramo</translation></message>
<message><location filename="../karst_plugin/core/layout/first_springshed.py"/>
  <source>The springs lie off the DEM '{dem}'. Give a SPRINGSHED.</source>
  <translation>Los manantiales están fuera del MDE '{dem}'. Indique SPRINGSHED.</translation></message>
<message><location filename="../karst_plugin/core/layout/first_springshed.py"/>
  <source>No springshed is given, so it is guessed from the relief and the sinks: {area:.4g} km2. A spring's flow is in proportion to this area; give a SPRINGSHED if you can.</source>
  <translation>No se indicó la cuenca del manantial, así que se estima a partir del relieve y los puntos de absorción: {area:.4g} km2. El caudal de un manantial es proporcional a esta área; indique SPRINGSHED si puede.</translation></message>
<message><location filename="../karst_plugin/core/layout/first_springshed.py"/>
  <source>Little land drains past the springs over the surface, so the guessed springshed is mostly the land around them, and is probably far too small.</source>
  <translation>Es poco el terreno que drena en superficie pasando por los manantiales, por lo que la cuenca del manantial estimada es sobre todo el terreno que los rodea, y probablemente es mucho menor que la real.</translation></message>
<message><location filename="../karst_plugin/core/layout/joining.py"/>
  <source>No land drains to '{name}' first, so it only takes the overflow of the nearest conduit. To give it land, name it in a field 'spring' of the sinks or springshed.</source>
  <translation>Ningún terreno drena primero a '{name}', por lo que solo recibe el rebose del conducto más cercano. Para asignarle terreno, escriba su nombre en un campo 'spring' de los puntos de absorción o de la cuenca del manantial.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>{count} land units are of {kinds} kinds.</source>
  <translation>Hay {count} unidades de terreno de {kinds} tipos.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>UNIT_CELL_SIZE is larger than the land. Lower it or leave it empty.</source>
  <translation>UNIT_CELL_SIZE es mayor que el terreno. Redúzcalo o déjelo vacío.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>The grid of the land units would have more than {most:,} cells. Set UNIT_CELL_SIZE to {size:.0f} m or more.</source>
  <translation>La malla de las unidades de terreno tendría más de {most} píxeles. Indique {size:.0f} m o más en UNIT_CELL_SIZE.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>'{layer}' has no data on the land. Check its CRS.</source>
  <translation>'{layer}' no tiene datos sobre el terreno. Compruebe su SRC.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>'{layer}' has no class on {share:.0%} of the land, which keeps its subbasin's values.</source>
  <translation>'{layer}' no tiene clase en el {share:.0%} del terreno, que conserva los valores de su subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/layout/land_units.py"/>
  <source>There would be more than {most:,} land units. Use fewer classes or wider bands.</source>
  <translation>Habría más de {most} unidades de terreno. Use menos clases o bandas más anchas.</translation></message>
<message><location filename="../karst_plugin/core/layout/lookups.py"/>
  <source>'{source}' has the class {codes}, which the table '{table}' lacks. Choose the right scheme, or add a row to a copy of the table and give that as {parameter}.</source>
  <translation>'{source}' tiene la clase {codes}, que falta en la tabla '{table}'. Elija los códigos correctos, o añada una fila a una copia de la tabla e indíquela como {parameter}.</translation></message>
<message><location filename="../karst_plugin/core/layout/lookups.py"/>
  <source>The soil table's field group must hold A, B, C or D. Correct it.</source>
  <translation>El campo group de la tabla de suelos debe contener A, B, C o D. Corríjalo.</translation></message>
<message><location filename="../karst_plugin/core/layout/lookups.py"/>
  <source>The field {fields} of the tables is no parameter of the land, and is left out.</source>
  <translation>El campo {fields} de las tablas no es un parámetro del terreno, y se omite.</translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>Every sink lies at a spring. Give a springshed, or sinks further away.</source>
  <translation>Todos los puntos de absorción están en un manantial. Indique una cuenca del manantial, o puntos de absorción más alejados.</translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>{count} nodes lie off the DEM '{dem}', so their levels are rough guesses.</source>
  <translation>{count} nodos quedan fuera del MDE '{dem}', por lo que sus cotas son estimaciones poco precisas.</translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>The elevation_m of {names} is more than {gap:g} m from the DEM. Check its unit.</source>
  <translation>El valor de elevation_m de {names} difiere del MDE en más de {gap:g} m. Compruebe su unidad.</translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>The cave lies above the ground or far below the springs. Its Z values must be elevations in metres, as the DEM's are.</source>
  <translation>La cueva queda por encima del terreno o muy por debajo de los manantiales. Sus valores Z deben ser cotas en metros, como las del MDE.</translation></message>
<message><location filename="../karst_plugin/core/layout/springshed.py"/>
  <source>The polygons of '{layer}' overlap. Land that lies in several counts once, for the first of them.</source>
  <translation>Los polígonos de '{layer}' se superponen. El terreno que está en varios se cuenta una sola vez, en el primero de ellos.</translation></message>
<message><location filename="../karst_plugin/core/layout/springshed.py"/>
  <source>All of '{layer}' drains elsewhere. Correct its field spring.</source>
  <translation>Todo el terreno de '{layer}' drena hacia otro lugar. Corrija su campo spring.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>EXTERNAL has no effect until LAND_MODEL is external.</source>
  <translation>EXTERNAL no tiene efecto hasta que LAND_MODEL sea external.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>The {quantity} has a step of {fine}, and is summed over the model's STEP of {coarse}.</source>
  <translation>La serie de {quantity} tiene un paso de {fine}, y se suma en el STEP del modelo, de {coarse}.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>It is not clear which reach the flow in '{source}' enters. Set INFLOW_AT, or head each column with a reach's id: {ids}.</source>
  <translation>No está claro en qué tramo entra el caudal de '{source}'. Indique INFLOW_AT, o encabece cada columna con el id de un tramo: {ids}.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>'{source}' has several subbasins but not their areas, and the model has one. Give their mean as one column of each kind.</source>
  <translation>'{source}' tiene varias subcuencas, pero no sus áreas, y el modelo tiene una sola. Indique su media en una sola columna de cada tipo.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>'{source}' has the subbasins {theirs}, and lacks the model's {ids}. Build the model on the same subbasins, with the same ids.</source>
  <translation>'{source}' tiene las subcuencas {theirs}, y le faltan estas del modelo: {ids}. Construya el modelo con las mismas subcuencas y los mismos ids.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>The model lacks subbasin {ids} of '{source}', whose water is left out.</source>
  <translation>El modelo no tiene la subcuenca {ids} de '{source}', cuya agua se omite.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>'{source}' lacks the land {ids}, which drains to no reach. That gets the mean of the rest.</source>
  <translation>En '{source}' falta el terreno {ids}, que no drena a ningún tramo. Se le asigna la media del resto.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>The areas of subbasin {ids} are not those in '{source}': the first has {ours:.4g} km2 here and {theirs:.4g} km2 there. Check that the ids mean the same subbasins.</source>
  <translation>Las áreas de las subcuencas {ids} no son las de '{source}': la primera tiene {ours:.4g} km2 en el modelo y {theirs:.4g} km2 en el archivo. Compruebe que los ids designen las mismas subcuencas.</translation></message>
<message><location filename="../karst_plugin/core/model/attaching.py"/>
  <source>'{source}' covers {theirs:.5g} km2 and the model {ours:.5g} km2. The model takes its mean depths, and so other volumes.</source>
  <translation>'{source}' abarca {theirs:.5g} km2 y el modelo, {ours:.5g} km2. El modelo toma sus láminas de agua medias, por lo que los volúmenes difieren.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The land has no height_bands_m, so all its snow lies at one height.</source>
  <translation>El terreno no tiene height_bands_m, por lo que toda su nieve está a una misma cota.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>Feature {features} of '{layer}' has no reach, and is left out.</source>
  <translation>El objeto {features} de '{layer}' no tiene tramo y se omite.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>Cells need their OVERLAPS with the land. Run Map karst features first.</source>
  <translation>Las celdas necesitan sus solapes (OVERLAPS) con el terreno. Ejecute antes Vincular elementos kársticos.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The {layer} refer to {target} in their field {link}. Give {parameter} too.</source>
  <translation>La capa {layer} remite a {target} en su campo {link}. Indique también {parameter}.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The land model {name} needs {quantity}. Give {parameter}.</source>
  <translation>El modelo del terreno {name} necesita datos de {quantity}. Indique {parameter}.</translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The temperature is taken to be that at the land's mean elevation, {elevation:.0f} m.</source>
  <translation>Se supone que la temperatura corresponde a la cota media del terreno, {elevation:.0f} m.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>ONLY chooses among subbasins and their reaches, but VALUES sets a field of {layer}. Change that in a run of its own.</source>
  <translation>ONLY elige entre las subcuencas y sus tramos, pero VALUES fija un campo de {layer}. Cámbielo en otra ejecución.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>{name} is set to {value:.4g}.</source>
  <translation>Se asigna a {name} el valor {value:.4g}.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>Only the land's own stores are set. Calibrate the groundwater cells.</source>
  <translation>Solo se asignan valores a los depósitos propios del terreno. Calibre las celdas de agua subterránea.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>ONLY names subbasin {ids}, which the model lacks.</source>
  <translation>ONLY nombra la subcuenca {ids}, que no existe en el modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>The land model {land_model} has no preset '{name}'. Its presets are: {names}.</source>
  <translation>El modelo del terreno {land_model} no tiene el preajuste '{name}'. Sus preajustes son: {names}.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>The preset's routing is for land with one reach, and is left out.</source>
  <translation>La propagación del preajuste es para un terreno con un solo tramo, y se omite.</translation></message>
<message><location filename="../karst_plugin/core/model/changing.py"/>
  <source>{fields} has no effect until {choice} is one of: {options}.</source>
  <translation>{fields} no tiene efecto mientras {choice} no sea uno de estos valores: {options}.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It needs exactly one row. Restore it from a copy.</source>
  <translation>Debe tener exactamente una fila. Restáurela desde una copia.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The field {field} is missing. Add it.</source>
  <translation>Falta el campo {field}. Añádalo.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The model has no land. Add a subbasin.</source>
  <translation>El modelo no tiene terreno. Añada una subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its id is empty or repeated. Give it a number of its own.</source>
  <translation>Su id está vacío o repetido. Asígnele un número propio.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>{link} is NULL. Enter an id from {target}.</source>
  <translation>{link} es NULL. Introduzca un id de {target}.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>{link} is {value}, but {target} has no feature with that id. Restore that feature, or correct or delete this one.</source>
  <translation>{link} es {value}, pero {target} no tiene ningún objeto con ese id. Restaure ese objeto, o corrija o elimine este.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The model has no spring and no outlet. Add one.</source>
  <translation>El modelo no tiene ningún manantial ni punto de salida. Añada uno.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its name is empty or repeated. Give each spring and outlet its own.</source>
  <translation>Su nombre está vacío o repetido. Dé un nombre distinto a cada manantial y punto de salida.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No spring or outlet is called '{site}', so it is ignored.</source>
  <translation>Ningún manantial ni punto de salida se llama '{site}', por lo que se ignora.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It is on a loop. Correct the field {link} so that its water gets away.</source>
  <translation>Forma parte de un bucle. Corrija el campo {link} para que su agua tenga salida.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It joins a node to itself. Delete it.</source>
  <translation>Une un nodo consigo mismo. Elimínelo.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No conduits lead from it to a spring. Join it or delete it.</source>
  <translation>Ningún conducto lo comunica con un manantial. Conéctelo o elimínelo.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No conduit reaches it, so it stays dry.</source>
  <translation>No le llega ningún conducto, por lo que permanece seco.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>A model has reservoirs or conduits, not both. Delete the reservoirs.</source>
  <translation>Un modelo tiene depósitos o conductos, pero no ambos. Elimine los depósitos.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Reservoirs have no cells to pump from. Delete it, and enter its rate in their form.</source>
  <translation>Los depósitos no tienen celdas de las que bombear. Elimine el pozo e introduzca su caudal en el formulario de los depósitos.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No land feeds it. Enter its id in the field reservoir of a subbasin.</source>
  <translation>Ningún terreno lo alimenta. Introduzca su id en el campo reservoir de una subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No reservoir feeds it, so it stays dry.</source>
  <translation>Ningún depósito lo alimenta, por lo que permanece seco.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>aquitard_height_m is not below epikarst_base_height_m. Lower it, or set it to 0.</source>
  <translation>aquitard_height_m no es menor que epikarst_base_height_m. Reduzca su valor o póngalo en 0.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Even when full it is below every spring, so its water can only overflow.</source>
  <translation>Incluso llena queda por debajo de todos los manantiales, por lo que su agua solo puede rebosar.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its height_bands_m is 0, but the temperature is that at {height:.0f} m. Correct it.</source>
  <translation>Su height_bands_m es 0, pero la temperatura es la de {height:.0f} m. Corríjalo.</translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its area is {area:.4g} km2, but its overlaps add up to {pieces:.4g} km2.</source>
  <translation>Su área es de {area:.4g} km2, pero sus solapes suman {pieces:.4g} km2.</translation></message>
<message><location filename="../karst_plugin/core/model/conform.py"/>
  <source>The field {column} of '{layer}' may be {one} or {other}. Save the layer as a GeoPackage, and give the field its full name.</source>
  <translation>El campo {column} de '{layer}' puede ser {one} o {other}. Guarde la capa como GeoPackage y dé al campo su nombre completo.</translation></message>
<message><location filename="../karst_plugin/core/model/conform.py"/>
  <source>Feature {feature} of '{layer}' has several separate parts. Split it.</source>
  <translation>El objeto {feature} de '{layer}' tiene varias partes separadas. Divídalo.</translation></message>
<message><location filename="../karst_plugin/core/model/derived.py"/>
  <source>Feature {features} of '{layer}' lies outside every groundwater cell, and is left out.</source>
  <translation>El objeto {features} de '{layer}' está fuera de todas las celdas y se omite.</translation></message>
<message><location filename="../karst_plugin/core/model/derived.py"/>
  <source>'{layer}' has no field rate_m3_s, so each well pumps a household's {rate:g} m3/s.</source>
  <translation>'{layer}' no tiene el campo rate_m3_s, por lo que cada pozo bombea el consumo de una vivienda, {rate:g} m3/s.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/bulk.py"/>
  <source>{field} is measured and has no default. Set it.</source>
  <translation>{field} es un dato medido y no tiene valor por defecto. Asígnele uno.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/bulk.py"/>
  <source>Nothing was changed: feature {feature} of '{layer}' would have {field} = {value}, and it must be {allowed}.</source>
  <translation>No se cambió nada: el objeto {feature} de '{layer}' tendría {field} = {value}, y debe ser {allowed}.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/conduits.py"/>
  <source>No conduit is left at its node, so it drains to the nearest, node {node}.</source>
  <translation>No queda ningún conducto en su nodo, por lo que drena al más cercano, el nodo {node}.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It lies {gap:.0f} m outside the groundwater cells, and pumps from the nearest.</source>
  <translation>Está fuera de las celdas, a {gap:.0f} m, y bombea de la más cercana.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It is {gap:.0f} m from the nearest conduit node, and drains that node. Draw a conduit to it to give it one of its own.</source>
  <translation>Está a {gap:.0f} m del nodo de conducto más cercano, y drena ese nodo. Dibuje un conducto hasta el manantial para darle un nodo propio.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It is {gap:.0f} m from the nearest reach, and takes water from that reach.</source>
  <translation>Está a {gap:.0f} m del tramo más cercano, y toma agua de ese tramo.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It lies on a reach, and takes all the land above it. For a stream that loses only some of its water, draw a swallet.</source>
  <translation>Está sobre un tramo y capta todo el terreno aguas arriba. Para un cauce que solo pierde parte de su agua, dibuje un sumidero.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It drains none of the land. Enter its drainage_m2.</source>
  <translation>No drena ningún terreno. Introduzca su drainage_m2.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>Only {area:.4g} m2 are left for it to drain.</source>
  <translation>Solo le quedan {area:.4g} m2 por drenar.</translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It feeds no cell, so its water leaves the model.</source>
  <translation>No alimenta ninguna celda, por lo que su agua sale del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/entered.py"/>
  <source>Several layers have {name}. Write one of: {names}.</source>
  <translation>Varias capas tienen {name}. Escriba uno de estos nombres: {names}.</translation></message>
<message><location filename="../karst_plugin/core/model/entered.py"/>
  <source>With the land model {land_model} there is no parameter {name}. The nearest names are: {names}.</source>
  <translation>Con el modelo del terreno {land_model} no existe el parámetro {name}. Los nombres más parecidos son: {names}.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' is {value:g} {unit} at {time} (column '{column}'), and must be from {low} to {high}. A negative total or a wrong unit is the usual cause.</source>
  <translation>El valor de {quantity} en '{source}' es {value:g} {unit} en {time} (columna '{column}'), y debe estar entre {low} y {high}. La causa habitual es un total negativo o una unidad incorrecta.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' has several columns ({columns}), and nothing says where each applies. Give the gauges or their weights, or pick one COLUMN with Import series (karst:importseries).</source>
  <translation>La serie de {quantity} de '{source}' tiene varias columnas ({columns}), y nada indica dónde se aplica cada una. Indique los pluviómetros o sus pesos, o elija una sola en COLUMN con Importar serie (karst:importseries).</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} has a step of {coarse}, and is spread evenly over steps of {fine}.</source>
  <translation>La serie de {quantity} tiene un paso de {coarse}, y se reparte uniformemente en pasos de {fine}.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The model has no temperature, so all precipitation is rain.</source>
  <translation>El modelo no tiene temperatura, por lo que toda la precipitación es lluvia.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The inflow enters reach {ids}, which the model lacks. Restore that reach.</source>
  <translation>El caudal de entrada llega al tramo {ids}, que no existe en el modelo. Restaure ese tramo.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} has no column for subbasin {ids}. Give the file again with Change model (karst:changemodel).</source>
  <translation>La serie de {quantity} no tiene columna para la subcuenca {ids}. Vuelva a indicar el archivo con Modificar modelo (karst:changemodel).</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' has a gap: {count} steps have no value (column {columns}), the first at {time}. Fill them, or use a part of the record with no gap.</source>
  <translation>La serie de {quantity} de '{source}' tiene una laguna: {count} pasos no tienen valor (columna {columns}); el primero, en {time}. Rellénelos, o use una parte del registro sin lagunas.</translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>Subbasin {ids} has no gauge weights. Work them out again for all the model's land.</source>
  <translation>La subcuenca {ids} no tiene pesos de pluviómetros. Vuelva a calcularlos para todo el terreno del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Give SPRINGS, OUTLETS or both: the model needs a place to report flow.</source>
  <translation>Indique SPRINGS, OUTLETS o ambos: el modelo necesita un lugar donde dar el caudal.</translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Set GAUGE_ID to the field that matches the columns of the rain file.</source>
  <translation>Indique en GAUGE_ID el campo que coincide con las columnas del archivo de lluvia.</translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Feature {features} of '{layer}' is on no reach above an outlet. It is taken as a sinkhole, which swallows all that reaches it.</source>
  <translation>El objeto {features} de '{layer}' no está en ningún tramo aguas arriba de un punto de salida. Se trata como una dolina, que absorbe todo lo que le llega.</translation></message>
<message><location filename="../karst_plugin/core/model/from_files.py"/>
  <source>Evaporation is needed. Give EVAPORATION, or TEMPERATURE and LATITUDE.</source>
  <translation>Se necesita la evaporación. Indique EVAPORATION, o bien TEMPERATURE y LATITUDE.</translation></message>
<message><location filename="../karst_plugin/core/model/from_files.py"/>
  <source>The land model {name} needs the subbasins of the other program. Give those to Build model (karst:buildmodel).</source>
  <translation>El modelo del terreno {name} necesita las subcuencas del otro programa. Indíquelas en Construir modelo (karst:buildmodel).</translation></message>
<message><location filename="../karst_plugin/core/model/land_units.py"/>
  <source>Feature {features} of '{layer}' belongs to no subbasin. Make the land units from the same land.</source>
  <translation>El objeto {features} de '{layer}' no pertenece a ninguna subcuenca. Genere las unidades de terreno a partir del mismo terreno.</translation></message>
<message><location filename="../karst_plugin/core/model/lumped.py"/>
  <source>A lumped model. Its map is a diagram, and shows no real place.</source>
  <translation>Un modelo agregado. Su mapa es un esquema, y no representa ningún lugar real.</translation></message>
<message><location filename="../karst_plugin/core/model/lumped.py"/>
  <source>Give both LOWEST and HIGHEST, the second not below the first, or neither.</source>
  <translation>Indique LOWEST y HIGHEST, el segundo no menor que el primero, o no indique ninguno.</translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The model '{file}' has lost its layer '{layer}'. Restore it from a copy, or build the model again.</source>
  <translation>El modelo '{file}' ha perdido su capa '{layer}'. Restáurela desde una copia, o vuelva a construir el modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>'{file}' is not a Karst Hydrology model. Choose the file that Model from DEM, Build model or Example model wrote.</source>
  <translation>'{file}' no es un modelo de Karst Hydrology. Elija el archivo generado por Modelo a partir de MDE, Construir modelo o Modelo de ejemplo.</translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The model '{file}' has format version {version:g}, and this plugin reads version {known}. Upgrade the plugin.</source>
  <translation>El modelo '{file}' tiene la versión de formato {version:g}, y este complemento lee la versión {known}. Actualice el complemento.</translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The table '{layer}' needs two or more rows, each with a time of its own. Correct feature {feature}.</source>
  <translation>La tabla '{layer}' necesita dos o más filas, cada una con un instante distinto. Corrija el objeto {feature}.</translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The time {time} in the table '{layer}' is off the step of the others. Correct it.</source>
  <translation>El instante {time} de la tabla '{layer}' no se ajusta al paso de los demás. Corríjalo.</translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>OBSERVED_AT needs a file with one column of flow, and one of these names: {sites}.</source>
  <translation>OBSERVED_AT requiere un archivo con una sola columna de caudal, y uno de estos nombres: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>The column {columns} of '{source}' names no spring or outlet, and is left out.</source>
  <translation>La columna {columns} de '{source}' no corresponde a ningún manantial ni punto de salida, y se omite.</translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>The flows in '{source}' are taken to be those of '{site}'. If they are not, set OBSERVED_AT to one of: {sites}.</source>
  <translation>Se supone que los caudales de '{source}' son los de '{site}'. Si no es así, indique en OBSERVED_AT uno de estos: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/model/outlook.py"/>
  <source>The weather, from {start} to {end}, has the coming season in fewer than two years. Give the model a longer record, or lower DAYS.</source>
  <translation>Los datos meteorológicos, de {start} a {end}, abarcan la próxima temporada en menos de dos de sus años. Dé al modelo un registro más largo, o reduzca DAYS.</translation></message>
<message><location filename="../karst_plugin/core/model/outlook.py"/>
  <source>Only {count} years of weather make up this outlook, so it understates the range.</source>
  <translation>Esta previsión se basa en solo {count} años de datos meteorológicos, por lo que subestima el rango.</translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>{layer}, feature {feature}: {message}</source>
  <translation>{layer}, objeto {feature}: {message}</translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>and {count} more like it</source>
  <translation>y {count} más del mismo tipo</translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>The model cannot run:
{problems}</source>
  <translation>El modelo no se puede ejecutar:
{problems}</translation></message>
<message><location filename="../karst_plugin/core/model/proposal.py"/>
  <source>This land model has no land cover to change. Use another.</source>
  <translation>Este modelo del terreno no tiene una cobertura del suelo que se pueda cambiar. Use otro.</translation></message>
<message><location filename="../karst_plugin/core/model/proposal.py"/>
  <source>Feature {feature} of '{layer}' lies outside the model's land. Move it.</source>
  <translation>El objeto {feature} de '{layer}' está fuera del terreno del modelo. Muévalo.</translation></message>
<message><location filename="../karst_plugin/core/model/proposal.py"/>
  <source>Feature {feature} changes {area:.4g} km2 of the model's land.</source>
  <translation>El objeto {feature} modifica {area:.4g} km2 del terreno del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/proposal.py"/>
  <source>Feature {feature} of '{layer}' needs a curve_number from 30 to 98, or as its cover one of: {covers}. A texture must be one of: {textures}.</source>
  <translation>El objeto {feature} de '{layer}' necesita un curve_number de 30 a 98, o uno de estos valores en cover: {covers}. El valor de texture debe ser uno de estos: {textures}.</translation></message>
<message><location filename="../karst_plugin/core/model/proposal.py"/>
  <source>The proposed sites are larger than the model's land.</source>
  <translation>Los emplazamientos propuestos son mayores que el terreno del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/review.py"/>
  <source>The land has no fields for the chosen land or snow model, so that runs with its defaults. Change model (karst:changemodel) adds them.</source>
  <translation>El terreno no tiene campos para el modelo del terreno o de nieve elegido, por lo que este se ejecuta con sus valores por defecto. Modificar modelo (karst:changemodel) los añade.</translation></message>
<message><location filename="../karst_plugin/core/model/review.py"/>
  <source>The observed flows do not overlap the weather, so nothing is compared.</source>
  <translation>Los caudales observados no coinciden en el tiempo con los datos meteorológicos, por lo que no se compara nada.</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>The model has no {name}, which its land model needs. Give that series with Change model (karst:changemodel).</source>
  <translation>El modelo no tiene datos de {name}, que su modelo del terreno necesita. Indique esa serie con Modificar modelo (karst:changemodel).</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>The weather series do not overlap. Give series that cover the same time.
{periods}</source>
  <translation>Las series meteorológicas no coinciden en el tiempo. Indique series que cubran el mismo período.
{periods}</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>{quantity} in '{source}': {start} to {end}</source>
  <translation>{quantity} en '{source}': de {start} a {end}</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>The weather gives {steps:,} steps of {step}, and a run takes from 2 to {most:,}. Change the step or the length of the record.</source>
  <translation>Los datos meteorológicos dan {steps} pasos de {step}, y una simulación admite de 2 a {most}. Cambie el paso o la duración del registro.</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>The run is cut to the time that all the weather covers: {start} to {end}. Shorter than the {lead} is: {others}.</source>
  <translation>La simulación se limita al período común a todos los datos meteorológicos: de {start} a {end}. Series más cortas que la de {lead}: {others}.</translation></message>
<message><location filename="../karst_plugin/core/model/run_times.py"/>
  <source>The land model {name} was made for rain at steps of {own}. Here it is spread evenly over {step}, which gives less surface runoff from published values.</source>
  <translation>El modelo del terreno {name} se concibió para lluvia con pasos de {own}. Aquí se reparte uniformemente en {step}, lo que da menos escorrentía superficial con los valores publicados.</translation></message>
<message><location filename="../karst_plugin/core/model/scenarios.py"/>
  <source>The model's land takes no weather. Change that in the other program, and give its new output to a copy of the model.</source>
  <translation>El terreno del modelo no usa datos meteorológicos. Modifíquelos en el otro programa, e indique su nueva salida en una copia del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/scenarios.py"/>
  <source>The model has no temperature to change. Build it again with one.</source>
  <translation>El modelo no tiene temperatura que cambiar. Vuelva a construirlo con esa serie.</translation></message>
<message><location filename="../karst_plugin/core/model/scenarios.py"/>
  <source>The model has no pumping to change. Add a well to a copy of it instead.</source>
  <translation>El modelo no tiene bombeo que cambiar. En su lugar, añada un pozo a una copia del modelo.</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Run</source>
  <translation>Simulación</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>What turns rain into runoff and recharge.</source>
  <translation>Lo que transforma la lluvia en escorrentía y recarga.</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>auto is the land model's own.</source>
  <translation>auto es la opción propia del modelo del terreno.</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Time step</source>
  <translation>Paso de tiempo</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>From 5 minutes to a day.</source>
  <translation>De 5 minutos a un día.</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Overlap</source>
  <translation>Solape</translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Of the subbasin's piece. The pieces share the subbasin's water in proportion.</source>
  <translation>De la porción de la subcuenca. Las porciones se reparten proporcionalmente el agua de la subcuenca.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>PERIOD has several parts, and a run cannot skip time. Give one.</source>
  <translation>PERIOD tiene varias partes, y una simulación no puede dar saltos en el tiempo. Indique una sola.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The state in '{source}' is that of {time}, and the weather runs from {start} to {end}. Give the model weather that goes on from then, or run Outlook.</source>
  <translation>El estado de '{source}' corresponde a {time}, y los datos meteorológicos van de {start} a {end}. Dé al modelo datos meteorológicos que continúen desde ese momento, o ejecute Previsión.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>PERIOD starts after the state's time, {time}. Start it then.</source>
  <translation>PERIOD empieza después del momento del estado, {time}. Haga que empiece en ese momento.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>PERIOD leaves fewer than two steps to run. The weather is from {start} to {end}.</source>
  <translation>PERIOD deja menos de dos pasos que simular. Los datos meteorológicos van de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The conduit heads did not converge in {count} steps. Water is conserved, but the flows in those steps are approximate.</source>
  <translation>Las cargas hidráulicas de los conductos no convergieron en {count} de los pasos. El agua se conserva, pero los caudales de esos pasos son aproximados.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The wells could not pump {volume:,.0f} m3 ({percent:.3g} % of their demand), because their stores ran dry.</source>
  <translation>Los pozos no pudieron bombear {volume:.0f} m3 ({percent:.3g} % de su demanda), porque sus depósitos se agotaron.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The flow in reach {ids} rose above its FTABLE, which was extended. Check its ftable_area_km2.</source>
  <translation>El caudal del tramo {ids} superó su FTABLE, que se extrapoló. Compruebe su ftable_area_km2.</translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>More water leaves the model than reaches its springs and outlets: by runoff, by sinkholes outside the cells or from overflowing cells. Check that the springs lie below their springshed.</source>
  <translation>Sale del modelo más agua de la que llega a sus manantiales y puntos de salida: por escorrentía, por dolinas sin vincular o por celdas que rebosan. Compruebe que los manantiales estén a menor cota que su cuenca.</translation></message>
<message><location filename="../karst_plugin/core/model/state.py"/>
  <source>The state in '{source}' is that of another model: they differ in {what}. Run this model up to that time, and start from those results.</source>
  <translation>El estado de '{source}' es el de otro modelo: difieren en {what}. Ejecute este modelo hasta ese momento, y parta de esos resultados.</translation></message>
<message><location filename="../karst_plugin/core/model/state.py"/>
  <source>'{file}' holds no state to start from. Give the RESULTS of Simulate.</source>
  <translation>'{file}' no contiene ningún estado del que partir. Indique los RESULTS de Simular.</translation></message>
<message><location filename="../karst_plugin/core/model/tables.py"/>
  <source>The model has no site '{site}'. It has: {sites}.</source>
  <translation>El modelo no tiene el sitio '{site}'. Tiene estos: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/model/traced_conduits.py"/>
  <source>To size its conduits, give a POINT within {most:g} m of one of the model's nodes, and as SPRING one of: {springs}.</source>
  <translation>Para dimensionar sus conductos, indique en POINT un punto a no más de {most:g} m de un nodo del modelo, y en SPRING uno de estos: {springs}.</translation></message>
<message><location filename="../karst_plugin/core/model/traced_conduits.py"/>
  <source>No conduit of the model carries water from POINT to that spring. Draw one.</source>
  <translation>Ningún conducto del modelo lleva agua desde POINT hasta ese manantial. Dibuje uno.</translation></message>
<message><location filename="../karst_plugin/core/model/traced_conduits.py"/>
  <source>The diameters of {count} conduits are multiplied by {factor:.3g}.</source>
  <translation>Los diámetros de {count} conductos se multiplican por {factor:.3g}.</translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>a whole number from {low:g} to {high:g}</source>
  <translation>un número entero de {low:g} a {high:g}</translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>{count} numbers from {low:g} to {high:g}, separated by spaces</source>
  <translation>{count} números de {low:g} a {high:g}, separados por espacios</translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>one number from {low:g} to {high:g}, or twelve from January</source>
  <translation>un número de {low:g} a {high:g}, o doce a partir de enero</translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>true or false</source>
  <translation>true o false</translation></message>
<message><location filename="../karst_plugin/core/periods.py"/>
  <source>{parameter} has '{text}'. Write the first and the last day, as in 2006-01-01/2008-12-31.</source>
  <translation>{parameter} contiene '{text}'. Escriba el primer y el último día, como en 2006-01-01/2008-12-31.</translation></message>
<message><location filename="../karst_plugin/core/periods.py"/>
  <source>{parameter} has '{text}'. Write it like 2020-12-31 14:30, on the clock of your records.</source>
  <translation>{parameter} contiene '{text}'. Escríbalo como 2020-12-31 14:30, en el horario de sus registros.</translation></message>
<message><location filename="../karst_plugin/core/rasters.py"/>
  <source>its cells have no size</source>
  <translation>sus píxeles no tienen tamaño</translation></message>
<message><location filename="../karst_plugin/core/rasters.py"/>
  <source>The CRS of the raster '{file}' cannot be matched with that of the other layers. Give each a CRS that is tied to the Earth.</source>
  <translation>El SRC del ráster '{file}' no se puede relacionar con el de las demás capas. Asigne a cada capa un SRC referido a la Tierra.</translation></message>
<message><location filename="../karst_plugin/core/rasters.py"/>
  <source>Cannot read the raster '{file}': {reason}. Save it as a GeoTIFF and try again.</source>
  <translation>No se puede leer el ráster '{file}': {reason}. Guárdelo como GeoTIFF y vuelva a intentarlo.</translation></message>
<message><location filename="../karst_plugin/core/repair/clock.py"/>
  <source>UTC{hours:+g}</source>
  <translation>UTC{hours:+g}</translation></message>
<message><location filename="../karst_plugin/core/repair/clock.py"/>
  <source>The clock of '{file}' changes on the days that it does in {zone}, so its summer times are moved back an hour. If it does not, set TIME_ZONE to none.</source>
  <translation>El reloj de '{file}' cambia de hora los mismos días que en {zone}, por lo que sus horas de verano se atrasan una hora. Si no es así, indique none en TIME_ZONE.</translation></message>
<message><location filename="../karst_plugin/core/repair/clock.py"/>
  <source>The TIME_ZONE '{zone}' is not known. Write it like Europe/Zurich.</source>
  <translation>No se reconoce la zona '{zone}' de TIME_ZONE. Escríbala con la forma Europe/Zurich.</translation></message>
<message><location filename="../karst_plugin/core/repair/clock.py"/>
  <source>Line {line} of '{file}' has a time that the clocks of {zone} skip. The logger may keep standard time: leave TIME_ZONE empty.</source>
  <translation>La línea {line} de '{file}' tiene una hora que los relojes de {zone} se saltan. Puede que el registrador mantenga el horario estándar: deje TIME_ZONE en blanco.</translation></message>
<message><location filename="../karst_plugin/core/repair/duplicates.py"/>
  <source>{count} times in '{file}' have several different values in the column '{column}', first on line {line}. If the rows are of several sites, run Import series (karst:importseries) and set SITE_COLUMN; otherwise set DUPLICATES.</source>
  <translation>{count} instantes de '{file}' tienen varios valores distintos en la columna '{column}'; el primero, en la línea {line}. Si las filas son de varios sitios, ejecute Importar serie (karst:importseries) e indique SITE_COLUMN; si no, indique DUPLICATES.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>'{file}' holds only one time. Use a longer record.</source>
  <translation>'{file}' contiene un solo instante. Use un registro más largo.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>'{site}' has only one time, and is left out.</source>
  <translation>'{site}' tiene un solo instante y se omite.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>'{file}' has values days apart. Each stands for its own day only.</source>
  <translation>'{file}' tiene valores separados por varios días. Cada uno representa solo su propio día.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>The times of '{file}' keep no step (see line {line}), so it is ambiguous what each total covers. Run Import series (karst:importseries) and set RECORD: events for the tips of a bucket, since-last-reading for a storage gauge, or cumulative.</source>
  <translation>Los instantes de '{file}' no siguen un paso regular (véase la línea {line}), por lo que es ambiguo qué abarca cada total. Ejecute Importar serie (karst:importseries) e indique RECORD: events para los vuelcos de un balancín, since-last-reading para un pluviómetro totalizador, o cumulative.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>The column '{column}' of '{file}' is read as a cumulative trace. If it holds each step's own total, set RECORD to steps.</source>
  <translation>La columna '{column}' de '{file}' se lee como un registro acumulado. Si contiene el total de cada paso, elija steps en RECORD.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>The column '{column}' of '{file}' looks cumulative, but is read as each step's own total. If it is cumulative, set RECORD in Import series.</source>
  <translation>La columna '{column}' de '{file}' parece acumulada, pero se lee como el total de cada paso. Si es acumulada, indique RECORD en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>Line {line} of '{file}': the rain in the column '{column}' is negative ({value:g}). Correct it, or if that is a code, set MISSING in Import series.</source>
  <translation>Línea {line} de '{file}': la lluvia de la columna '{column}' es negativa ({value:g}). Corríjala o, si es un código, indique MISSING en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>'{file}' runs from {start} to {end}, and a record may span {most} years between 1700 and 2250. Check its dates.</source>
  <translation>'{file}' va de {start} a {end}, y un registro puede abarcar como máximo {most} años, entre 1700 y 2250. Compruebe sus fechas.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>'{file}' runs from {start} to {end} at a step of {step}, which is more than {most:,} steps. Check its dates, or set a longer STEP in Import series.</source>
  <translation>'{file}' va de {start} a {end} con un paso de {step}, lo que supone más de {most} pasos. Compruebe sus fechas, o indique un STEP más largo en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>{count:,} values of '{file}' are flagged {flag} ({meaning}): see line {line}.</source>
  <translation>{count} valores de '{file}' llevan el indicador {flag} ({meaning}): véase la línea {line}.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>{count} steps of '{site}' have values for less than {coverage:g} % of their time, and are missing. To keep what is known of them, lower COVERAGE.</source>
  <translation>{count} pasos de '{site}' tienen valores en menos del {coverage:g} % de su duración, y se consideran datos faltantes. Para conservar lo que se conoce de ellos, reduzca COVERAGE.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>{count} totals of '{site}' cover only a part of their step, and are flagged incomplete.</source>
  <translation>{count} totales de '{site}' abarcan solo una parte de su paso, y llevan el indicador incomplete.</translation></message>
<message><location filename="../karst_plugin/core/repair/regular.py"/>
  <source>{count} values of '{site}' are filled by straight lines.</source>
  <translation>{count} valores de '{site}' se rellenan por interpolación lineal.</translation></message>
<message><location filename="../karst_plugin/core/report/calibration_charts.py"/>
  <source>Each run</source>
  <translation>Cada simulación</translation></message>
<message><location filename="../karst_plugin/core/report/calibration_charts.py"/>
  <source>Best so far</source>
  <translation>Mejor hasta el momento</translation></message>
<message><location filename="../karst_plugin/core/report/calibration_charts.py"/>
  <source>Loss (0 is a perfect fit)</source>
  <translation>Función de pérdida (0 es un ajuste perfecto)</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Flow (m³/s)</source>
  <translation>Caudal (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Previous run</source>
  <translation>Simulación anterior</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Observed</source>
  <translation>Observado</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Simulated</source>
  <translation>Simulado</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>95 % band
at calibration</source>
  <translation>Banda del 95 %
en la calibración</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Precipitation
(mm in {step})</source>
  <translation>Precipitación
(mm en {step})</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>External water
(mm in {step})</source>
  <translation>Agua externa
(mm en {step})</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Pathway's share of the flow (%)</source>
  <translation>Aporte de cada vía de flujo (%)</translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Time exceeded (%)</source>
  <translation>Tiempo de excedencia (%)</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Measured</source>
  <translation>Medida</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Repaired</source>
  <translation>Corregida</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Filled</source>
  <translation>Rellenada</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Missing</source>
  <translation>Faltante</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Running total of the other gauges' mean (mm)</source>
  <translation>Total acumulado de la media de los demás pluviómetros (mm)</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Running total (mm)</source>
  <translation>Total acumulado (mm)</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Fitted</source>
  <translation>Ajuste</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Elevation (m)</source>
  <translation>Cota (m)</translation></message>
<message><location filename="../karst_plugin/core/report/gauge_charts.py"/>
  <source>Relative catch</source>
  <translation>Captación relativa</translation></message>
<message><location filename="../karst_plugin/core/report/map_charts.py"/>
  <source>Area above (%)</source>
  <translation>Área por encima (%)</translation></message>
<message><location filename="../karst_plugin/core/report/map_charts.py"/>
  <source>Travel time (h)</source>
  <translation>Tiempo de viaje (h)</translation></message>
<message><location filename="../karst_plugin/core/report/map_charts.py"/>
  <source>Share of the area (%)</source>
  <translation>Fracción del área (%)</translation></message>
<message><location filename="../karst_plugin/core/report/map_charts.py"/>
  <source>East of the spring (km)</source>
  <translation>Al este del manantial (km)</translation></message>
<message><location filename="../karst_plugin/core/report/map_charts.py"/>
  <source>North of the spring (km)</source>
  <translation>Al norte del manantial (km)</translation></message>
<message><location filename="../karst_plugin/core/report/outlook_chart.py"/>
  <source>All years</source>
  <translation>Todos los años</translation></message>
<message><location filename="../karst_plugin/core/report/outlook_chart.py"/>
  <source>8 years of 10</source>
  <translation>8 de cada 10 años</translation></message>
<message><location filename="../karst_plugin/core/report/outlook_chart.py"/>
  <source>Half of the years</source>
  <translation>La mitad de los años</translation></message>
<message><location filename="../karst_plugin/core/report/outlook_chart.py"/>
  <source>Median</source>
  <translation>Mediana</translation></message>
<message><location filename="../karst_plugin/core/report/outlook_chart.py"/>
  <source>Threshold</source>
  <translation>Umbral</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>Result</source>
  <translation>Resultado</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>Value</source>
  <translation>Valor</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>Unit</source>
  <translation>Unidad</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>The output table has all {count:,} rows.</source>
  <translation>La tabla de salida contiene las {count} filas.</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>yes</source>
  <translation>sí</translation></message>
<message><location filename="../karst_plugin/core/report/page.py"/>
  <source>no</source>
  <translation>no</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Perimeter (km)</source>
  <translation>Perímetro (km)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Circularity</source>
  <translation>Circularidad</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Mean elevation (m)</source>
  <translation>Cota media (m)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Hypsometric integral</source>
  <translation>Integral hipsométrica</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Mean slope (m/m)</source>
  <translation>Pendiente media (m/m)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Mean aspect (degrees from north)</source>
  <translation>Orientación media (grados desde el norte)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Ruggedness: relief over greatest diameter (%)</source>
  <translation>Rugosidad del relieve: desnivel / diámetro mayor (%)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Share more than 30 m above its stream</source>
  <translation>Fracción a más de 30 m sobre su cauce</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Share on limestone</source>
  <translation>Fracción sobre caliza</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Length of streams (km)</source>
  <translation>Longitud de los cauces (km)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Drainage density (km/km²)</source>
  <translation>Densidad de drenaje (km/km²)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Strahler order</source>
  <translation>Orden de Strahler</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Longest flow path (m)</source>
  <translation>Recorrido de flujo más largo (m)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Slope of that path (m/m)</source>
  <translation>Pendiente de ese recorrido (m/m)</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Basin description</source>
  <translation>Descripción de la cuenca</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>A stream starts where {area:.3g} km² drain. Its length, density and order depend on that.</source>
  <translation>Un cauce empieza donde drenan {area:.3g} km². Su longitud, densidad y orden dependen de ese valor.</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>This catchment reaches the edge of the DEM, and may be cut short.</source>
  <translation>Esta cuenca llega al borde del MDE y puede estar truncada.</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Measure</source>
  <translation>Medida</translation></message>
<message><location filename="../karst_plugin/core/results/basin_report.py"/>
  <source>Hypsometry and travel times</source>
  <translation>Hipsometría y tiempos de viaje</translation></message>
<message><location filename="../karst_plugin/core/results/calibrated.py"/>
  <source>{count:,} runs have an NSE of at least {nse:g} and a bias within {bias:g} % at every target. The 95 % band is that of {kept} of them. It shows how far the fit leaves the parameters open, and no error of the weather or of the model's structure.</source>
  <translation>{count} simulaciones tienen un NSE de al menos {nse:g} y un sesgo absoluto no mayor del {bias:g} % en todas las series objetivo. La banda del 95 % corresponde a {kept} de ellas. Muestra hasta qué punto el ajuste deja indeterminados los parámetros, y no incluye errores de los datos meteorológicos ni de la estructura del modelo.</translation></message>
<message><location filename="../karst_plugin/core/results/calibrated.py"/>
  <source>It was cancelled after {count:,} runs, and the best of those is saved. To go on, run it again with the same inputs.</source>
  <translation>Se canceló tras {count} simulaciones, y se guardó la mejor de ellas. Para continuar, vuelva a ejecutar con las mismas entradas.</translation></message>
<message><location filename="../karst_plugin/core/results/calibrated.py"/>
  <source>Too few runs are accepted for a band. Lower ACCEPT_NSE or raise ACCEPT_BIAS.</source>
  <translation>No hay suficientes simulaciones aceptadas para obtener una banda. Reduzca ACCEPT_NSE o aumente ACCEPT_BIAS.</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>It ran</source>
  <translation>Se ejecutó</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>The values do not go together</source>
  <translation>Los valores no son compatibles entre sí</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>The conduit heads did not converge</source>
  <translation>Las cargas hidráulicas de los conductos no convergieron</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>It gave no score</source>
  <translation>No dio una medida de ajuste</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Failed runs</source>
  <translation>Simulaciones fallidas</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>{count:,} of {all:,} runs failed, and got no score. The table of runs has them all.</source>
  <translation>Fallaron {count} de {all} simulaciones, que quedaron sin medida de ajuste. Todas figuran en la tabla de simulaciones.</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Reason</source>
  <translation>Motivo</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Values</source>
  <translation>Valores</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Calibration of {name}</source>
  <translation>Calibración de {name}</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>{count} parameters were fitted in {runs:,} runs, by this measure: {objective}.</source>
  <translation>Se ajustaron {count} parámetros en {runs} simulaciones, según esta medida: {objective}.</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Uncertainty</source>
  <translation>Incertidumbre</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>The search</source>
  <translation>La búsqueda</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>The loss of each run</source>
  <translation>Función de pérdida de cada simulación</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>The loss of each run against each parameter. The red dot is the best.</source>
  <translation>La función de pérdida de cada simulación frente a cada parámetro. El punto rojo es la mejor.</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Dotty plots</source>
  <translation>Diagramas de dispersión por parámetro</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>From</source>
  <translation>Desde</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>To</source>
  <translation>Hasta</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Share inside the band (p-factor)</source>
  <translation>Fracción dentro de la banda (factor p)</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Width of the band (r-factor)</source>
  <translation>Ancho de la banda (factor r)</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Validation</source>
  <translation>Validación</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Around the highest observed value:</source>
  <translation>En torno al mayor valor observado:</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Water level (m)</source>
  <translation>Nivel del agua (m)</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Parameters</source>
  <translation>Parámetros</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Parameter</source>
  <translation>Parámetro</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Before</source>
  <translation>Antes</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Lowest</source>
  <translation>Mínimo</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Highest</source>
  <translation>Máximo</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Remark</source>
  <translation>Comentario</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>A value is the mean over the features. A parameter is not identified if a quarter of its range either way, or runs spread over half of it, fit about as well as the best.</source>
  <translation>Cada valor es la media de los objetos. Un parámetro no queda identificado si al variarlo un cuarto de su rango en uno u otro sentido, o con simulaciones repartidas por la mitad de su rango, el ajuste es casi tan bueno como el mejor.</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>not identified</source>
  <translation>no identificado</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>on a bound</source>
  <translation>en un límite</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Share by pathway (%)</source>
  <translation>Fracción por vía de flujo (%)</translation></message>
<message><location filename="../karst_plugin/core/results/calibration_report.py"/>
  <source>Residence time (days)</source>
  <translation>Tiempo de residencia (días)</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Topographic</source>
  <translation>Topográfica</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Low water</source>
  <translation>Aguas bajas</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>High water</source>
  <translation>Aguas altas</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>At low water a traced sink takes all its land's water to its spring. In flood, what exceeds its capacity runs on, so its land may feed two springs; the effective area counts each share once. A sink with no trace is assumed to stay in its topographic basin.</source>
  <translation>En aguas bajas, un punto de absorción con trazado lleva toda el agua de su terreno a su manantial. En crecida, lo que excede su capacidad sigue su curso, por lo que su terreno puede alimentar dos manantiales; el área efectiva cuenta cada fracción una sola vez. Se supone que un punto de absorción sin trazado permanece en su cuenca topográfica.</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Catchment</source>
  <translation>Cuenca</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Gained (km²)</source>
  <translation>Ganada (km²)</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Lost (km²)</source>
  <translation>Perdida (km²)</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Effective (km²)</source>
  <translation>Efectiva (km²)</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Of sinks with no trace (km²)</source>
  <translation>De puntos de absorción sin trazado (km²)</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>Effective area / balance area</source>
  <translation>Área efectiva / área del balance</translation></message>
<message><location filename="../karst_plugin/core/results/catchment_report.py"/>
  <source>The observed flow needs {area:.3g} km², with evaporation from the Turc-Pike curve. Errors in rain and evaporation can easily change that by a quarter.</source>
  <translation>El caudal observado requiere {area:.3g} km², con la evaporación de la curva de Turc-Pike. Los errores en la lluvia y la evaporación pueden cambiar fácilmente ese valor en una cuarta parte.</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Check of {name}</source>
  <translation>Comprobación de {name}</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>The model cannot run until its errors are mended ({count}).</source>
  <translation>El modelo no puede ejecutarse hasta corregir sus errores ({count}).</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>The model can run.</source>
  <translation>El modelo se puede ejecutar.</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Kind</source>
  <translation>Tipo</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Layer</source>
  <translation>Capa</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Feature (id)</source>
  <translation>Objeto (id)</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Problem</source>
  <translation>Problema</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Error</source>
  <translation>Error</translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Warning</source>
  <translation>Advertencia</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>'{name}' does not have the baseline's period and step, so its flows would differ for that reason alone. Make the scenario from a copy of the baseline.</source>
  <translation>'{name}' no tiene el período y el paso del modelo de referencia, y solo por eso sus caudales ya serían distintos. Cree el escenario a partir de una copia del modelo de referencia.</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Scenarios</source>
  <translation>Escenarios</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>From {start} to {end}.</source>
  <translation>De {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Volume (million m³ a year)</source>
  <translation>Volumen (millones de m³ al año)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Change (%)</source>
  <translation>Cambio (%)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Peak (m³/s)</source>
  <translation>Máximo (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Exceeded 95 % of the time (m³/s)</source>
  <translation>Superado el 95 % del tiempo (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Flow duration at {site}</source>
  <translation>Curva de duración de caudales en {site}</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Mean flow by pathway (m³/s)</source>
  <translation>Caudal medio por vía de flujo (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>The 95 % range of each change, over the sets that the calibration accepted:</source>
  <translation>El rango del 95 % de cada cambio, entre los conjuntos de parámetros que aceptó la calibración:</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Volume (%)</source>
  <translation>Volumen (%)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Peak (%)</source>
  <translation>Máximo (%)</translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Low flow (%)</source>
  <translation>Estiaje (%)</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Evaluation</source>
  <translation>Evaluación</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>{count:,} values from {start} to {end}. Errors are in m³/s unless a unit is given.</source>
  <translation>{count} valores de {start} a {end}. Los errores están en m³/s, salvo que se indique otra unidad.</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Flow at {site}</source>
  <translation>Caudal en {site}</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Ideal</source>
  <translation>Ideal</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Mean</source>
  <translation>Media</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Standard deviation</source>
  <translation>Desviación estándar</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Criterion of HSPEXP</source>
  <translation>Criterio de HSPEXP</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Limit</source>
  <translation>Límite</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Month</source>
  <translation>Mes</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Observed flow from (m³/s)</source>
  <translation>Caudal observado desde (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Simulated mean (m³/s)</source>
  <translation>Media simulada (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Observed mean (m³/s)</source>
  <translation>Media observada (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>Year</source>
  <translation>Año</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>NSE</source>
  <translation>NSE</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>U1</source>
  <translation>U1</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>U2</source>
  <translation>U2</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>U3</source>
  <translation>U3</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>U4</source>
  <translation>U4</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>undefined</source>
  <translation>indefinido</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>met</source>
  <translation>se cumple</translation></message>
<message><location filename="../karst_plugin/core/results/evaluation_report.py"/>
  <source>not met</source>
  <translation>no se cumple</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>No point of '{file}' has readings on two dates.</source>
  <translation>Ningún punto de '{file}' tiene lecturas en dos fechas.</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>{count} points lack two visits, and are left out.</source>
  <translation>{count} puntos no tienen dos visitas, y se excluyen.</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>The mean rate is not clearly above zero.</source>
  <translation>La tasa media no es claramente mayor que cero.</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>Points</source>
  <translation>Puntos</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>Points that rose</source>
  <translation>Puntos que se elevaron</translation></message>
<message><location filename="../karst_plugin/core/results/field/erosion.py"/>
  <source>Rank</source>
  <translation>Orden</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>does not go on across the stream</source>
  <translation>no avanza a lo ancho del cauce</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>There are only {count} verticals, where 15 to 20 are usual.</source>
  <translation>Solo hay {count} verticales, cuando lo habitual es de 15 a 20.</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>An outer vertical is in the water, and is taken as a wall.</source>
  <translation>Una vertical extrema está dentro del agua, y se toma como una pared.</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Section</source>
  <translation>Sección</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Largest panel's share</source>
  <translation>Fracción de la mayor subsección</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Distance</source>
  <translation>Distancia</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Bed</source>
  <translation>Lecho</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Velocity</source>
  <translation>Velocidad</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>A slug needs its MASS.</source>
  <translation>Una inyección instantánea necesita su masa (MASS).</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Slug</source>
  <translation>Inyección instantánea</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Time</source>
  <translation>Tiempo</translation></message>
<message><location filename="../karst_plugin/core/results/field/gauging.py"/>
  <source>Concentration</source>
  <translation>Concentración</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Traced sinks that take their steepest route</source>
  <translation>Puntos de absorción con trazado que siguen su ruta de mayor pendiente</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Sink</source>
  <translation>Punto de absorción</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Traced</source>
  <translation>Con trazado</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Gradient</source>
  <translation>Gradiente</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Margin</source>
  <translation>Margen</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Turn from the valley</source>
  <translation>Desvío respecto al valle</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Competence</source>
  <translation>Competencia</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Stage of development</source>
  <translation>Etapa de desarrollo</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Stage {stage}: {meaning}.</source>
  <translation>Etapa {stage}: {meaning}.</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Where the competence is high, boulders may choke a sink and hold its piracy back.</source>
  <translation>Donde la competencia es alta, los bloques pueden obstruir un punto de absorción y retrasar la captura.</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Other routes</source>
  <translation>Otras rutas</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Steepest</source>
  <translation>De mayor pendiente</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Station</source>
  <translation>Estación</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Reading</source>
  <translation>Lectura</translation></message>
<message><location filename="../karst_plugin/core/results/field/piracy.py"/>
  <source>Drift</source>
  <translation>Deriva</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>To route a pulse through POOLS, give VOLUME and ANTECEDENT_FLOW.</source>
  <translation>Para propagar un pulso a través de POOLS, indique VOLUME y ANTECEDENT_FLOW.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Surveyed pools</source>
  <translation>Pozas topografiadas</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Peak</source>
  <translation>Máximo</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Volume released</source>
  <translation>Volumen descargado</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Flood pulse</source>
  <translation>Pulso de crecida</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Time since the release</source>
  <translation>Tiempo desde la descarga</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>'{file}' needs five or more flows, which rise above the base.</source>
  <translation>'{file}' necesita cinco o más caudales, que asciendan por encima del caudal base.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>The pulse is cut off before its tail, so its volume is too small. Give VOLUME.</source>
  <translation>El pulso se interrumpe antes de su cola, por lo que su volumen queda subestimado. Indique VOLUME.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Pool</source>
  <translation>Poza</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Width</source>
  <translation>Ancho</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>The order of the pools is poorly known. They also stand for the stream between them, so they come out larger than the real ones.</source>
  <translation>El orden de las pozas es incierto. Representan también el cauce que hay entre ellas, por lo que resultan mayores que las reales.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>Misfit</source>
  <translation>Error de ajuste</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>RMSE</source>
  <translation>RMSE</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>To use FLOW, give TIME and PULSE_HOURS.</source>
  <translation>Para usar FLOW, indique TIME y PULSE_HOURS.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>'{source}' does not cover the pulse without a gap.</source>
  <translation>'{source}' no abarca todo el pulso sin lagunas.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>The dye came nearly with the flood, which suggests an open streamway.</source>
  <translation>El colorante llegó casi con la crecida, lo que sugiere una galería con flujo en lámina libre.</translation></message>
<message><location filename="../karst_plugin/core/results/field/pulses.py"/>
  <source>The dye came long after the flood, which suggests flooded passage or pools.</source>
  <translation>El colorante llegó mucho después de la crecida, lo que sugiere una galería inundada o pozas.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Stage</source>
  <translation>Nivel</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>{count} rows have no stage or no flow, and are left out.</source>
  <translation>{count} filas no tienen nivel o no tienen caudal, y se excluyen.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>With one gauging and no KNOWN_ZERO_STAGE, the flow is taken to stop at a stage of 0.</source>
  <translation>Con un solo aforo y sin KNOWN_ZERO_STAGE, se supone que el caudal se anula en el nivel 0.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>The stage of zero flow is raised to that at which the stream was seen dry.</source>
  <translation>El nivel de caudal nulo se eleva hasta aquel en que se vio seco el cauce.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>The flow Q is in {flow}, and the stage H in {stage}.</source>
  <translation>El caudal Q está en {flow}, y el nivel H, en {stage}.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Standard error of B</source>
  <translation>Error estándar de B</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Standard error of n</source>
  <translation>Error estándar de n</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Scatter of the gaugings</source>
  <translation>Dispersión de los aforos</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Gaugings</source>
  <translation>Aforos</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>No gauging is to spare, so the uncertainty is unknown.</source>
  <translation>No hay aforos redundantes, por lo que se desconoce la incertidumbre.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>95 % interval</source>
  <translation>Intervalo del 95 %</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>On a log scale</source>
  <translation>En escala logarítmica</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>A rating table needs two or more different stages, and flows that rise with them.</source>
  <translation>Una tabla de gasto necesita dos o más niveles distintos, y caudales que aumenten con ellos.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>{count:,} stages lie outside the gauged range. They give {share:.0%} of the volume.</source>
  <translation>{count} niveles quedan fuera del rango aforado. Aportan el {share:.0%} del volumen.</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Outside the gaugings</source>
  <translation>Fuera del rango aforado</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>The whole record</source>
  <translation>El registro completo</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Mean flow</source>
  <translation>Caudal medio</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Volume</source>
  <translation>Volumen</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Depth</source>
  <translation>Lámina</translation></message>
<message><location filename="../karst_plugin/core/results/field/rating.py"/>
  <source>Record</source>
  <translation>Registro</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>is not from 4 to 10</source>
  <translation>no está entre 4 y 10</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>By Plummer and Busenberg (1982). Below 0 the water dissolves calcite.</source>
  <translation>Según Plummer y Busenberg (1982). Por debajo de 0, el agua disuelve calcita.</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>Sample</source>
  <translation>Muestra</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>Calcium</source>
  <translation>Calcio</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>pH</source>
  <translation>pH</translation></message>
<message><location filename="../karst_plugin/core/results/field/saturation.py"/>
  <source>Saturation index</source>
  <translation>Índice de saturación</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>With no flow there is no recovery and no volume.</source>
  <translation>Sin caudal no se obtienen la recuperación ni el volumen.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>The sheet's own flows are used, and not DISCHARGE.</source>
  <translation>Se usan los caudales de la hoja, y no DISCHARGE.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>To use FLOW, give TIME.</source>
  <translation>Para usar FLOW, indique TIME.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>'{source}' does not cover the curve without a gap.</source>
  <translation>'{source}' no abarca toda la curva sin lagunas.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>The recovery is {percent:.0f} %. Check the flow, the mass, the background and the units.</source>
  <translation>La recuperación es del {percent:.0f} %. Compruebe el caudal, la masa, el valor de fondo y las unidades.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Only {percent:.0f} % came back. Much of the water may go elsewhere.</source>
  <translation>Solo se recuperó el {percent:.0f} %. Puede que gran parte del agua vaya a otro lugar.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Mass recovered</source>
  <translation>Masa recuperada</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Greatest velocity</source>
  <translation>Velocidad máxima</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Velocity of the peak</source>
  <translation>Velocidad del pico</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Dispersion</source>
  <translation>Dispersión</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>The volume takes all the spring's flow to pass the whole conduit, so it is an upper limit.</source>
  <translation>El volumen supone que todo el caudal del manantial recorre todo el conducto, por lo que es un límite superior.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>One conduit</source>
  <translation>Un solo conducto</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Rhodamine</source>
  <translation>Rodamina</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Fluorescein</source>
  <translation>Fluoresceína</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Dye is visible above 10 µg/L, and detectable above 0.1.</source>
  <translation>El colorante es visible por encima de 10 µg/L, y detectable por encima de 0.1.</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Over the background</source>
  <translation>Razón respecto al fondo</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>p</source>
  <translation>p</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Positive</source>
  <translation>Positivo</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Arrived after</source>
  <translation>Llegó después de</translation></message>
<message><location filename="../karst_plugin/core/results/field/tracer_test.py"/>
  <source>Arrived by</source>
  <translation>Llegó a más tardar</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>AREA is needed, to turn the flow into a depth.</source>
  <translation>Se necesita AREA para convertir el caudal en lámina de agua.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Where no evaporation is given, it is {depth:g} mm a day.</source>
  <translation>Donde no se indica la evaporación, se toman {depth:g} mm al día.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>HSPF needs hourly rain. A longer step gives too little runoff.</source>
  <translation>HSPF necesita lluvia horaria. Un paso más largo subestima la escorrentía.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Behaviour</source>
  <translation>Comportamiento</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Rate of approach</source>
  <translation>Tasa de aproximación a la asíntota</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>R²</source>
  <translation>R²</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Lower zone at the start</source>
  <translation>Zona inferior al inicio</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Mean lower zone before a storm</source>
  <translation>Media de la zona inferior antes de una tormenta</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Ranked storms</source>
  <translation>Tormentas ordenadas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Least squares</source>
  <translation>Mínimos cuadrados</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Mean pattern of a storm</source>
  <translation>Distribución temporal media de una tormenta</translation></message>
<message><location filename="../karst_plugin/core/results/flow/asymptotic.py"/>
  <source>Rain</source>
  <translation>Lluvia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/baseflow.py"/>
  <source>Mean baseflow</source>
  <translation>Caudal base medio</translation></message>
<message><location filename="../karst_plugin/core/results/flow/baseflow.py"/>
  <source>The last year, on a log scale</source>
  <translation>El último año, en escala logarítmica</translation></message>
<message><location filename="../karst_plugin/core/results/flow/baseflow.py"/>
  <source>By calendar year</source>
  <translation>Por año calendario</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Give either KNOWN_CURVE_NUMBER, or a KNOWN_RUNOFF that is no more than STORM_DEPTH.</source>
  <translation>Indique KNOWN_CURVE_NUMBER, o bien un KNOWN_RUNOFF que no supere STORM_DEPTH.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>With no runoff, the number is only known to be below {most:.1f}.</source>
  <translation>Sin escorrentía, solo se sabe que el número de curva es menor que {most:.1f}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Retention</source>
  <translation>Retención</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Loss</source>
  <translation>Pérdida</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Rate</source>
  <translation>Intensidad</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Mean length of a cycle</source>
  <translation>Duración media de un ciclo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Least under other storms</source>
  <translation>Mínimo con otras tormentas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Greatest under other storms</source>
  <translation>Máximo con otras tormentas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>The same soil under other storms</source>
  <translation>El mismo suelo con otras tormentas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Cases</source>
  <translation>Casos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Least curve number</source>
  <translation>Número de curva mínimo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Greatest curve number</source>
  <translation>Número de curva máximo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Depth of the storm in the charts</source>
  <translation>Lámina de la tormenta en los gráficos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Infiltration in a cycle</source>
  <translation>Infiltración en un ciclo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/curve_number.py"/>
  <source>Infiltration</source>
  <translation>Infiltración</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Duration</source>
  <translation>Duración</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Return period</source>
  <translation>Período de retorno</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Years added from the neighbour</source>
  <translation>Años añadidos a partir de la estación vecina</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Correlation with the neighbour</source>
  <translation>Correlación con la estación vecina</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Mean of the minima</source>
  <translation>Media de los mínimos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Standard deviation of the minima</source>
  <translation>Desviación estándar de los mínimos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Coefficient of variation</source>
  <translation>Coeficiente de variación</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Skew of the minima</source>
  <translation>Asimetría de los mínimos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Gumbel's lower limit</source>
  <translation>Límite inferior de Gumbel</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Probability plot</source>
  <translation>Gráfico de probabilidad</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>Other distributions and durations</source>
  <translation>Otras distribuciones y duraciones</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>In {unit}. A dash marks a distribution that is rejected.</source>
  <translation>En {unit}. Un guion señala una distribución rechazada.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_flow.py"/>
  <source>{count:g} d</source>
  <translation>{count:g} d</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_water.py"/>
  <source>The model has no reaches. Leave MODEL empty, and describe one reach.</source>
  <translation>El modelo no tiene tramos. Deje MODEL vacío y describa un solo tramo.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_water.py"/>
  <source>With no DESIGN_FLOW, it takes the driest tenth of the time at {site}.</source>
  <translation>Sin DESIGN_FLOW, se toma la décima parte más seca del tiempo en {site}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_water.py"/>
  <source>DESIGN_FLOW is taken to be that of {site}.</source>
  <translation>Se supone que DESIGN_FLOW es el caudal de {site}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_water.py"/>
  <source>OUTFALLS has more than {most} features.</source>
  <translation>OUTFALLS tiene más de {most} objetos.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/low_water.py"/>
  <source>Feature {feature} of '{layer}' must lie within {most:g} m of a reach, have no negative or impossibly large value, and have a flow if it has a bod.</source>
  <translation>El objeto {feature} de '{layer}' debe estar a no más de {most:g} m de un tramo, no tener valores negativos ni inverosímilmente grandes, y tener flow si tiene bod.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>STANDARD must be below the saturation, {most:.2f} mg/L.</source>
  <translation>STANDARD debe ser menor que la saturación, {most:.2f} mg/L.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Flow there</source>
  <translation>Caudal en ese punto</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Mean depth there</source>
  <translation>Profundidad media en ese punto</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Reaeration rate there</source>
  <translation>Tasa de reaireación en ese punto</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Saturation</source>
  <translation>Saturación</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Along the stream</source>
  <translation>A lo largo del cauce</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Standard</source>
  <translation>Norma</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Outfall</source>
  <translation>Vertido</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Load</source>
  <translation>Carga</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Stream below</source>
  <translation>Cauce aguas abajo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>Busch's capacity is for a load that is spread evenly. For a point load it is unsafe on any stream longer than the equivalent length.</source>
  <translation>La capacidad de Busch corresponde a una carga repartida uniformemente. Para una carga puntual, no es segura en ningún cauce más largo que la longitud equivalente.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>The stream runs out of oxygen. The equations do not hold beyond that.</source>
  <translation>El oxígeno del cauce se agota. Las ecuaciones no son válidas a partir de ese punto.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>The oxygen falls below the standard.</source>
  <translation>El oxígeno cae por debajo de la norma.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/oxygen.py"/>
  <source>The oxygen still falls where the stream ends, so the sag goes on below.</source>
  <translation>El oxígeno sigue bajando donde termina el cauce, por lo que el déficit continúa aguas abajo.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/parts.py"/>
  <source>{site}, in '{source}', from {start} to {end}.</source>
  <translation>{site}, en '{source}', de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/parts.py"/>
  <source>Flow duration</source>
  <translation>Curva de duración de caudales</translation></message>
<message><location filename="../karst_plugin/core/results/flow/parts.py"/>
  <source>Time exceeded</source>
  <translation>Tiempo de excedencia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Early rate</source>
  <translation>Tasa inicial</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Late rate</source>
  <translation>Tasa tardía</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Storage constant of the late slope</source>
  <translation>Constante de almacenamiento de la pendiente tardía</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Flow falls as exp(-k t): at the early rate k above the break, and at the late rate below.</source>
  <translation>El caudal desciende como exp(-k t): con la tasa inicial k por encima del quiebre, y con la tasa tardía por debajo.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Storage against flow</source>
  <translation>Almacenamiento frente a caudal</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Storage</source>
  <translation>Almacenamiento</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Master curve</source>
  <translation>Curva maestra</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Maillet's and Mangin's models</source>
  <translation>Modelos de Maillet y de Mangin</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>They need a flood that recedes for {days} days, and fits.</source>
  <translation>Necesitan una crecida cuya recesión dure {days} días y que admita un ajuste.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Maillet's alpha</source>
  <translation>Alfa de Maillet</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>End of infiltration</source>
  <translation>Fin de la infiltración</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Epsilon</source>
  <translation>Épsilon</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Dynamic volume</source>
  <translation>Volumen dinámico</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Delay, i</source>
  <translation>Retardo, i</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Regulation, k</source>
  <translation>Poder regulador, k</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Alpha is the rate at which the saturated zone drains, and the dynamic volume what it holds. The delay is the share of infiltration that is left after two days. The regulation is the dynamic volume over a mean year's flow.</source>
  <translation>Alfa es la tasa con la que se vacía la zona saturada, y el volumen dinámico, lo que esta contiene. El retardo es la fracción de la infiltración que queda al cabo de dos días. El poder regulador es el cociente entre el volumen dinámico y la aportación de un año medio.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>The longest recession</source>
  <translation>La recesión más larga</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Mangin</source>
  <translation>Mangin</translation></message>
<message><location filename="../karst_plugin/core/results/flow/recession.py"/>
  <source>Maillet</source>
  <translation>Maillet</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Correlation</source>
  <translation>Correlación</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>'{source}' has {count} whole days in a row. A signature needs {fewest}, with a flow that varies.</source>
  <translation>'{source}' tiene {count} días completos seguidos. Una firma necesita {fewest}, con un caudal que varíe.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>The lags end at {days} days, a third of the record.</source>
  <translation>Los retardos llegan hasta {days} días, un tercio del registro.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>The memory is longer than {days} days. Raise LONGEST_LAG.</source>
  <translation>El efecto memoria supera los {days} días. Aumente LONGEST_LAG.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Flow exceeded 10 % of the time, over that for 90 %</source>
  <translation>Cociente entre los caudales superados el 10 % y el 90 % del tiempo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Memory is the lag at which the autocorrelation falls to 0.2. With the regulation time, it is a few days for open conduits, and months for a large store.</source>
  <translation>El efecto memoria es el retardo en el que la autocorrelación baja a 0.2. Al igual que el tiempo de regulación, es de unos días con conductos abiertos, y de meses con un gran depósito.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Autocorrelation</source>
  <translation>Autocorrelación</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Frequency</source>
  <translation>Frecuencia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Variance density</source>
  <translation>Densidad de varianza</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Spectrum</source>
  <translation>Espectro</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Time below</source>
  <translation>Tiempo de no excedencia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>A bend marks a flow at which an overflow, a store or another basin joins in.</source>
  <translation>Un cambio de pendiente señala un caudal a partir del cual interviene un rebose, un depósito u otra cuenca.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>'{source}' has no rain.</source>
  <translation>'{source}' no tiene lluvia.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>The rain and the flow share less than a year, so their lag is uncertain.</source>
  <translation>La lluvia y el caudal tienen menos de un año en común, por lo que su retardo es incierto.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Response to rain</source>
  <translation>Respuesta a la lluvia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Cross-correlation</source>
  <translation>Correlación cruzada</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>A class needs {fewest} long flood recessions, and the record has {count}.</source>
  <translation>Para asignar una clase se necesitan {fewest} recesiones largas de crecida, y el registro tiene {count}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>{name} of Cinkus et al. (2021): {meaning}.</source>
  <translation>{name} de Cinkus et al. (2021): {meaning}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Greatest regulation k (the classes part at 0.4)</source>
  <translation>Poder regulador k máximo (el límite entre clases es 0.4)</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Mean alpha (the classes part at 0.03)</source>
  <translation>Alfa medio (el límite entre clases es 0.03)</translation></message>
<message><location filename="../karst_plugin/core/results/flow/signature.py"/>
  <source>Range of the delay i (the classes part at 0.25)</source>
  <translation>Rango del retardo i (el límite entre clases es 0.25)</translation></message>
<message><location filename="../karst_plugin/core/results/flow/soil.py"/>
  <source>Moisture before the storm</source>
  <translation>Humedad antes de la tormenta</translation></message>
<message><location filename="../karst_plugin/core/results/flow/soil.py"/>
  <source>As values for the land model hspf, in Lumped model or Change model:</source>
  <translation>Como valores para el modelo del terreno hspf, en Modelo agregado o Modificar modelo:</translation></message>
<message><location filename="../karst_plugin/core/results/flow/soil.py"/>
  <source>Green-Ampt capacity</source>
  <translation>Capacidad de Green-Ampt</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Complex</source>
  <translation>Complejas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Antecedent flow</source>
  <translation>Caudal antecedente</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Response time</source>
  <translation>Tiempo de respuesta</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Time of rise</source>
  <translation>Tiempo de ascenso</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Response ratio</source>
  <translation>Cociente de respuesta</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Antecedent index</source>
  <translation>Índice de precipitación antecedente</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Against</source>
  <translation>En función de</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Intercept</source>
  <translation>Ordenada en el origen</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>r</source>
  <translation>r</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>t</source>
  <translation>t</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>p of no slope</source>
  <translation>p de pendiente nula</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>p of a slope of 1</source>
  <translation>p de pendiente igual a 1</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Horizontal</source>
  <translation>Horizontal</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Prior recession</source>
  <translation>Recesión previa</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Quick flow, to the break</source>
  <translation>Flujo rápido, hasta el quiebre</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Quick flow, by Hewlett and Hibbert</source>
  <translation>Flujo rápido, según Hewlett y Hibbert</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Seasonal asymptote</source>
  <translation>Asíntota estacional</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>N-day line</source>
  <translation>Recta de N días</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Depletion curve</source>
  <translation>Curva de agotamiento</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Number of complex storms</source>
  <translation>Número de tormentas complejas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Deviation of that ratio</source>
  <translation>Desviación de ese cociente</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Mean response time</source>
  <translation>Tiempo de respuesta medio</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Response time is from the start of the rain to that of the rise. Lag is from the centre of the rain to the peak.</source>
  <translation>El tiempo de respuesta va del inicio de la lluvia al inicio del ascenso. El retardo va del centro de la lluvia al máximo.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Peaks</source>
  <translation>Máximos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Starts of rise</source>
  <translation>Inicios del ascenso</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Separations</source>
  <translation>Separaciones</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>Mean storm runoff</source>
  <translation>Escorrentía de tormenta media</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_events.py"/>
  <source>The storms with the highest peaks</source>
  <translation>Las tormentas con los mayores caudales máximos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Start of rise</source>
  <translation>Inicio del ascenso</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Ford's form draws much less than the storm's runoff. Try the conserving one.</source>
  <translation>La forma de Ford genera un volumen mucho menor que la escorrentía de la tormenta. Pruebe la forma conserving.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Time from the start of the rain</source>
  <translation>Tiempo desde el inicio de la lluvia</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Against the record</source>
  <translation>Comparación con el registro</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Fitted coefficients are tested here on the storms that gave them.</source>
  <translation>Los coeficientes ajustados se comprueban aquí con las mismas tormentas de las que se obtuvieron.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Slope of observed on predicted peaks</source>
  <translation>Pendiente de los máximos observados frente a los predichos</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Correlation of the volumes</source>
  <translation>Correlación de los volúmenes</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Predicted peak</source>
  <translation>Máximo predicho</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>Observed peak</source>
  <translation>Máximo observado</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>The relations predict the record's peaks poorly: r is {r:.2f}, and the slope {slope:.2f}.</source>
  <translation>Las relaciones predicen mal los máximos del registro: r es {r:.2f}, y la pendiente, {slope:.2f}.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/storm_hydrograph.py"/>
  <source>The storm is larger than any in the record, so this is an extrapolation.</source>
  <translation>La tormenta es mayor que todas las del registro, por lo que se trata de una extrapolación.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>'{file}' needs three or more days, with a demand that levels off.</source>
  <translation>'{file}' necesita tres o más días, con una demanda que tienda a estabilizarse.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Bottle series</source>
  <translation>Serie de botellas de DBO</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Ultimate demand</source>
  <translation>Demanda última</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Demand exerted</source>
  <translation>Demanda ejercida</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Bottles</source>
  <translation>Botellas</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>is not from 0 to 30 mg/L</source>
  <translation>no está entre 0 y 30 mg/L</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>{count} samples lack their oxygen or temperature.</source>
  <translation>A {count} muestras les falta el oxígeno o la temperatura.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Samples</source>
  <translation>Muestras</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>A summer dip in the percentage points to a demand. One in mg/L alone is only warmth.</source>
  <translation>Un descenso del porcentaje en verano indica una demanda. Si solo baja el valor en mg/L, se debe únicamente al calor.</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Oxygen by month</source>
  <translation>Oxígeno por mes</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Least</source>
  <translation>Mínimo</translation></message>
<message><location filename="../karst_plugin/core/results/flow/water_samples.py"/>
  <source>Greatest</source>
  <translation>Máximo</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Outlet</source>
  <translation>Punto de salida</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Reach</source>
  <translation>Tramo</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Reservoir</source>
  <translation>Depósito</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Depth (m)</source>
  <translation>Profundidad (m)</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>{store} (mm)</source>
  <translation>{store} (mm)</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Intake (m³/s)</source>
  <translation>Caudal absorbido (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Head (m)</source>
  <translation>Carga hidráulica (m)</translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Hillside springs (m³/s)</source>
  <translation>Manantiales de ladera (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>From the model's state on {start}, with the weather of {count} past years ({first} to {last}). The range is that of the weather alone: it leaves out the model's own error.</source>
  <translation>A partir del estado del modelo en {start}, con los datos meteorológicos de {count} años pasados (de {first} a {last}). El rango refleja solo la meteorología: no incluye el error del propio modelo.</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Outlook for {site}</source>
  <translation>Previsión para {site}</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Mean flow (m³/s)</source>
  <translation>Caudal medio (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Lowest 7-day mean (m³/s)</source>
  <translation>Media mínima de 7 días (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Volume (million m³)</source>
  <translation>Volumen (millones de m³)</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Days below the threshold</source>
  <translation>Días por debajo del umbral</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>The flow falls below {threshold:g} m³/s in {count} of the {all} years.</source>
  <translation>El caudal baja de {threshold:g} m³/s en {count} de los {all} años.</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Lower in 1 year of 10</source>
  <translation>Menor en 1 de cada 10 años</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>Higher in 1 year of 10</source>
  <translation>Mayor en 1 de cada 10 años</translation></message>
<message><location filename="../karst_plugin/core/results/outlook_report.py"/>
  <source>The weather of {year} gives the least water.</source>
  <translation>La meteorología de {year} es la que da menos agua.</translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>MAP_PERIOD lies outside the run, which is from {start} to {end}.</source>
  <translation>MAP_PERIOD queda fuera de la simulación, que va de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>The map over time would have {rows:,.0f} rows, and the limit is {most:,}. Raise MAP_STEP or shorten MAP_PERIOD.</source>
  <translation>El mapa temporal tendría {rows:.0f} filas y el límite es {most}. Aumente MAP_STEP o acorte MAP_PERIOD.</translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>The map over time has means over {step}.</source>
  <translation>El mapa temporal muestra medias de {step}.</translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>End the name '{file}' with .png, .svg or .csv.</source>
  <translation>Termine el nombre '{file}' en .png, .svg o .csv.</translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Mean ({unit})</source>
  <translation>Media ({unit})</translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Peak ({unit})</source>
  <translation>Máximo ({unit})</translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Low, 95 % ({unit})</source>
  <translation>Estiaje, 95 % ({unit})</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Karst model run</source>
  <translation>Simulación del modelo kárstico</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>This model has conduits that are inferred, not mapped.</source>
  <translation>Este modelo tiene conductos inferidos, no cartografiados.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>{area:.4g} km² of land, from {start} to {end}, at a step of {step}, with the land model {land_model}.</source>
  <translation>{area:.4g} km² de terreno, de {start} a {end}, con un paso de {step} y el modelo del terreno {land_model}.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The stores start as '{file}' left them.</source>
  <translation>Los depósitos parten del estado en que los dejó '{file}'.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The stores start from assumed values, so the first months are less certain than the rest.</source>
  <translation>Los depósitos parten de valores supuestos, por lo que los primeros meses son más inciertos que el resto.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Mean (m³/s)</source>
  <translation>Media (m³/s)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>It stays dry for the whole run.</source>
  <translation>Permanece seco durante toda la simulación.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Steps compared</source>
  <translation>Pasos comparados</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Around the highest simulated flow, at a step of {step}:</source>
  <translation>En torno al caudal máximo simulado, con un paso de {step}:</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Pathways and flow duration</source>
  <translation>Vías de flujo y duración de caudales</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The pathways split the flow by the fluxes of the moment. Followed through well-mixed stores, the same water first entered the rock as:</source>
  <translation>Las vías de flujo desglosan el caudal según los flujos de cada momento. Si se la sigue a través de depósitos de mezcla completa, esa misma agua entró por primera vez en la roca como:</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Source</source>
  <translation>Origen</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Share (%)</source>
  <translation>Proporción (%)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Precipitation and flow at {site}</source>
  <translation>Precipitación y caudal en {site}</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Water balance</source>
  <translation>Balance hídrico</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>In</source>
  <translation>Entradas</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Out</source>
  <translation>Salidas</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Kept</source>
  <translation>Retenido</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Term</source>
  <translation>Término</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>mm a year</source>
  <translation>mm al año</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>m³/s</source>
  <translation>m³/s</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>A spring that feeds a reach counts under streams. The unexplained share of all input is {error:.1e}.</source>
  <translation>Un manantial que alimenta un tramo se contabiliza en los cursos de agua. La fracción no explicada del total de entradas es {error:.1e}.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The conduit heads converged in {count:,} of {steps:,} steps.</source>
  <translation>Las cargas hidráulicas de los conductos convergieron en {count} de {steps} pasos.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The precipitation is that of the record times precipitation_factor, {factor:.3g}.</source>
  <translation>La precipitación es la del registro multiplicada por precipitation_factor, {factor:.3g}.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Store</source>
  <translation>Depósito</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Start (m³)</source>
  <translation>Inicio (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>In (m³)</source>
  <translation>Entradas (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Out (m³)</source>
  <translation>Salidas (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>End (m³)</source>
  <translation>Final (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Error (m³)</source>
  <translation>Error (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Flow from one reach or conduit node to the next counts as both in and out. The results file has these balances for each month, subbasin, cell, node and reach.</source>
  <translation>El flujo de un tramo o nodo de conducto al siguiente cuenta como entrada y como salida. El archivo de resultados contiene estos balances por mes, subcuenca, celda, nodo y tramo.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Storage and residence times</source>
  <translation>Almacenamiento y tiempos de residencia</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Residence time is mean storage over mean outflow, in days.</source>
  <translation>El tiempo de residencia es el almacenamiento medio dividido por el caudal medio de salida, en días.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Mean storage (m³)</source>
  <translation>Almacenamiento medio (m³)</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>All year</source>
  <translation>Todo el año</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>{count} of {all} swallets reverse, up to {most:.3g} times a year.</source>
  <translation>{count} de {all} sumideros invierten su flujo, hasta {most:.3g} veces al año.</translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Hillside springs run from {count} of {all} cells, on up to {most:.3g} days a year.</source>
  <translation>Brotan manantiales de ladera en {count} de {all} celdas, hasta {most:.3g} días al año.</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Mean size of the effect (μ*)</source>
  <translation>Magnitud media del efecto (μ*)</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Mean effect (μ)</source>
  <translation>Efecto medio (μ)</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Deviation of the effect (σ)</source>
  <translation>Desviación del efecto (σ)</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Total index</source>
  <translation>Índice total</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>First-order index</source>
  <translation>Índice de primer orden</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>t value</source>
  <translation>Valor t</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>p value</source>
  <translation>Valor p</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Standardised coefficient</source>
  <translation>Coeficiente estandarizado</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Change in the response</source>
  <translation>Cambio de la respuesta</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Change in mean flow (%)</source>
  <translation>Cambio del caudal medio (%)</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Change in U{n}</source>
  <translation>Cambio de U{n}</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Raised to</source>
  <translation>Aumentado a</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Morris's method: an effect is the change in the response over a parameter's whole range. A large deviation shows a curved effect, or one that depends on the others.</source>
  <translation>Método de Morris: un efecto es el cambio de la respuesta en todo el rango de un parámetro. Una desviación grande indica un efecto no lineal, o que depende de los demás parámetros.</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Sobol indices: the share of the response's variance that a parameter causes alone (first order) and with the others (total). Wide intervals call for more RUNS.</source>
  <translation>Índices de Sobol: la fracción de la varianza de la respuesta que un parámetro causa por sí solo (primer orden) y junto con los demás (total). Si los intervalos son amplios, aumente RUNS.</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Linear regression on all the parameters. One with a p value below 0.05 matters; one with its best value in mid-range may be missed.</source>
  <translation>Regresión lineal sobre todos los parámetros. Uno con un valor p menor que 0.05 es influyente; uno cuyo mejor valor esté en el centro de su rango puede pasar inadvertido.</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>Each parameter is raised by a tenth from the model's own value, as Coward did.</source>
  <translation>Cada parámetro se aumenta en un décimo respecto al valor del propio modelo, como hizo Coward.</translation></message>
<message><location filename="../karst_plugin/core/results/sensitivity_report.py"/>
  <source>The response is {response} at {site}. {method}</source>
  <translation>La respuesta es {response} en {site}. {method}</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>Mass</source>
  <translation>Masa</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>{mass} is released at {time}, and followed for {days:.4g} days.</source>
  <translation>Se libera una masa de {mass} el {time}, y se sigue durante {days:.4g} días.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>Where it is at the end</source>
  <translation>Dónde está al final</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>Place</source>
  <translation>Lugar</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>Still in the model</source>
  <translation>Aún en el modelo</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>Share</source>
  <translation>Fracción</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>It does not reach the spring or outlet in that time.</source>
  <translation>No llega al manantial o punto de salida en ese tiempo.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>It first arrives within one step of the model, so that time is only rough.</source>
  <translation>Llega por primera vez en menos de un paso del modelo, así que ese tiempo es solo aproximado.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>{share:.0%} of the spill passes inferred conduits. Which spring it reaches, and when, is then a guess until a dye trace confirms it.</source>
  <translation>El {share:.0%} del derrame pasa por conductos inferidos. Por tanto, a qué manantial llega y cuándo es una conjetura hasta que lo confirme un trazado.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>{percent:.0f} % is still in the model at the end.</source>
  <translation>El {percent:.0f} % sigue en el modelo al final.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>The land from which the front of a spill arrives within each time.</source>
  <translation>El terreno desde el que el frente de un derrame llega dentro de cada plazo.</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>At low flow</source>
  <translation>Con caudal bajo</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>At median flow</source>
  <translation>Con caudal mediano</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>At high flow</source>
  <translation>Con caudal alto</translation></message>
<message><location filename="../karst_plugin/core/results/spill/report.py"/>
  <source>The map of travel times rests on inferred conduits.</source>
  <translation>El mapa de tiempos de viaje se basa en conductos inferidos.</translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Dec-Feb</source>
  <translation>Dic-Feb</translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Mar-May</source>
  <translation>Mar-May</translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Jun-Aug</source>
  <translation>Jun-Ago</translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Sep-Nov</source>
  <translation>Sep-Nov</translation></message>
<message><location filename="../karst_plugin/core/results/view.py"/>
  <source>Pathways</source>
  <translation>Vías de flujo</translation></message>
<message><location filename="../karst_plugin/core/results/view.py"/>
  <source>Duration curve</source>
  <translation>Curva de duración</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Record: {file}</source>
  <translation>Registro: {file}</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>The values over time</source>
  <translation>Los valores a lo largo del tiempo</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Rain gauges: {file}</source>
  <translation>Pluviómetros: {file}</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Double-mass curves</source>
  <translation>Curvas de doble masa</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Each gauge against the others, on the days that they share. A bend shows when a gauge was moved, sheltered or faulty.</source>
  <translation>Cada pluviómetro frente a los demás, en los días que tienen en común. Un cambio de pendiente indica cuándo un pluviómetro se trasladó, quedó resguardado o falló.</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Ford's t-test of the daily differences, on the days that both gauges ran. {count} of {pairs} pairs differ at the level {level:g}, where chance alone would give {chance:.1f}. The table has the {shown} that differ most surely.</source>
  <translation>Prueba t de Ford de las diferencias diarias, en los días en que ambos pluviómetros funcionaron. Difieren {count} de {pairs} pares con un nivel de significación de {level:g}, cuando solo por azar cabría esperar {chance:.1f}. La tabla muestra los {shown} que difieren con mayor certeza.</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Gauge A</source>
  <translation>Pluviómetro A</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Gauge B</source>
  <translation>Pluviómetro B</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Days</source>
  <translation>Días</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Total A (mm)</source>
  <translation>Total A (mm)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Total B (mm)</source>
  <translation>Total B (mm)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Areal precipitation: {file}</source>
  <translation>Precipitación areal: {file}</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Mean (mm/year)</source>
  <translation>Media (mm/año)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Missing steps</source>
  <translation>Pasos sin dato</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Hypsometric factor</source>
  <translation>Factor hipsométrico</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Change with height</source>
  <translation>Variación con la altitud</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Each gauge's catch against its height</source>
  <translation>Captación de cada pluviómetro frente a su cota</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>How well gaps are filled</source>
  <translation>Calidad del relleno de lagunas</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Each measured value was hidden in turn, and estimated from the others.</source>
  <translation>Los valores medidos se ocultaron uno a uno, y cada uno se estimó a partir de los demás.</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Quadrants</source>
  <translation>Cuadrantes</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Nearest gauge</source>
  <translation>Pluviómetro más cercano</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Values tried</source>
  <translation>Valores probados</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>RMSE (mm in a step)</source>
  <translation>RMSE (mm por paso)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>{start} to {end} at a step of {step}: {quantity} in {unit}.</source>
  <translation>De {start} a {end}, con un paso de {step}: {quantity} en {unit}.</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Coverage</source>
  <translation>Cobertura</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>When each site has values</source>
  <translation>Periodos con valores en cada sitio</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Only the first {count} sites are shown.</source>
  <translation>Solo se muestran los primeros {count} sitios.</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Measured (%)</source>
  <translation>Medido (%)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Gaps</source>
  <translation>Lagunas</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Longest (steps)</source>
  <translation>La más larga (pasos)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Flags</source>
  <translation>Indicadores</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Flag</source>
  <translation>Indicador</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Steps</source>
  <translation>Pasos</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Meaning</source>
  <translation>Significado</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Totals of the complete years (mm)</source>
  <translation>Totales de los años completos (mm)</translation></message>
<message><location filename="../karst_plugin/core/results/weather_reports.py"/>
  <source>Totals of the complete months at {site} (mm)</source>
  <translation>Totales de los meses completos en {site} (mm)</translation></message>
<message><location filename="../karst_plugin/core/selection.py"/>
  <source>MONTHS has '{text}'. Write numbers from 1 to 12, as in 6-9 or 11-3.</source>
  <translation>MONTHS contiene '{text}'. Escriba números de 1 a 12, como 6-9 o bien 11-3.</translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>'{source}' has fewer than two values of {quantity}. Use a longer record.</source>
  <translation>'{source}' tiene menos de dos valores de {quantity}. Use un registro más largo.</translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>'{source}' would give {steps:,} steps at {sites:,} places, and the limit is {most:,} steps. Use a longer step, a shorter record or fewer places.</source>
  <translation>'{source}' daría {steps} pasos en {sites} lugares, y el límite es de {most} pasos. Use un paso más largo, un registro más corto o menos lugares.</translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>{count:g} h</source>
  <translation>{count:g} h</translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>{count:g} min</source>
  <translation>{count:g} min</translation></message>
<message><location filename="../karst_plugin/core/site_names.py"/>
  <source>No column of '{source}' is named after a spring or outlet. Head them with: {sites}.</source>
  <translation>Ninguna columna de '{source}' lleva el nombre de un manantial o punto de salida. Encabécelas con: {sites}.</translation></message>
<message><location filename="../karst_plugin/core/site_names.py"/>
  <source>Several columns of '{source}' are named after '{site}'. Keep one.</source>
  <translation>Varias columnas de '{source}' llevan el nombre de '{site}'. Conserve una.</translation></message>
<message><location filename="../karst_plugin/core/terrain/catchments.py"/>
  <source>LOW_RUNOFF is more than HIGH_RUNOFF. Swap them.</source>
  <translation>LOW_RUNOFF es mayor que HIGH_RUNOFF. Intercámbielos.</translation></message>
<message><location filename="../karst_plugin/core/terrain/catchments.py"/>
  <source>The capacity_m3_s of {names} is negative. Leave it empty for no limit.</source>
  <translation>El valor de capacity_m3_s de {names} es negativo. Déjelo vacío para que no haya límite.</translation></message>
<message><location filename="../karst_plugin/core/terrain/catchments.py"/>
  <source>The traced sink '{sink}' drains only {area:.0f} m2. If it takes a stream, give it as a swallet; if another sink shares its hollow, trace that too.</source>
  <translation>El punto de absorción trazado '{sink}' drena solo {area:.0f} m2. Si recibe un arroyo, indíquelo como sumidero; si comparte la hondonada con otro, asigne el trazado también a ese.</translation></message>
<message><location filename="../karst_plugin/core/terrain/conditioning.py"/>
  <source>{count} breaches, culverts and streams are cut in.</source>
  <translation>Se excavan {count} aberturas, alcantarillas y cauces.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>The outlets '{first}' and '{second}' are in one cell, and count as the first.</source>
  <translation>Los puntos de salida '{first}' y '{second}' están en un mismo píxel, y cuentan como el primero.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>{surface:.4g} km2 drain to the outlets, in {count} subbasins, and {sunk:.4g} km2 to {sinkholes} sinkholes.</source>
  <translation>{surface:.4g} km2 drenan a los puntos de salida, en {count} subcuencas, y {sunk:.4g} km2 a {sinkholes} dolinas.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Sinkhole {ids} shares its cell with an earlier one, which gets the land.</source>
  <translation>La dolina {ids} comparte píxel con otra anterior, que se queda con el terreno.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Almost no land drains to {names}. Move each onto a stream of the DEM, or raise SNAP_DISTANCE. Level ground, such as a lake or the sea, has no streams.</source>
  <translation>Casi ningún terreno drena hacia {names}. Mueva cada punto a un cauce del MDE o aumente SNAP_DISTANCE. Un terreno llano, como un lago o el mar, no tiene cauces.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Subbasin {ids} reaches the edge of the DEM '{dem}', so the basin may be cut short (see the field is_cut). Use a larger DEM if it is.</source>
  <translation>La subcuenca {ids} llega al borde del MDE '{dem}', por lo que la cuenca puede estar truncada (véase el campo is_cut). Si es así, use un MDE más extenso.</translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>The land of sinkhole {ids} reaches the edge of the DEM '{dem}', and may be cut short.</source>
  <translation>El terreno de la dolina {ids} llega al borde del MDE '{dem}' y puede estar incompleto.</translation></message>
<message><location filename="../karst_plugin/core/terrain/depressions.py"/>
  <source>There are {count:,} depressions, and the limit is {most:,}. Raise MIN_DEPTH, or give a smaller EXTENT.</source>
  <translation>Hay {count} depresiones, y el límite es {most}. Aumente MIN_DEPTH o reduzca EXTENT.</translation></message>
<message><location filename="../karst_plugin/core/terrain/inventory.py"/>
  <source>Feature {features} of '{layer}' lies off the DEM and drains no land.</source>
  <translation>El objeto {features} de '{layer}' está fuera del MDE y no drena ningún terreno.</translation></message>
<message><location filename="../karst_plugin/core/terrain/inventory.py"/>
  <source>mapped</source>
  <translation>cartografiada</translation></message>
<message><location filename="../karst_plugin/core/terrain/inventory.py"/>
  <source>mapped, with no depression on the DEM</source>
  <translation>cartografiada, sin depresión en el MDE</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>holds a mapped lake</source>
  <translation>contiene un lago cartografiado</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>a mapped stream runs through it</source>
  <translation>la atraviesa un cauce cartografiado</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>a mapped stream ends in it</source>
  <translation>en ella termina un cauce cartografiado</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>dammed by a mapped road</source>
  <translation>represada por una carretera cartografiada</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>too small for the DEM's cells to show</source>
  <translation>demasiado pequeña para los píxeles del MDE</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>a valley behind a narrow bank</source>
  <translation>un valle tras un terraplén estrecho</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>a small hollow on a stream</source>
  <translation>una pequeña hondonada en un cauce</translation></message>
<message><location filename="../karst_plugin/core/terrain/keeping.py"/>
  <source>a closed bowl</source>
  <translation>una cubeta cerrada</translation></message>
<message><location filename="../karst_plugin/core/terrain/reaches.py"/>
  <source>A STREAM_AREA of {area:g} km2 gives more than {most} reaches. Raise it.</source>
  <translation>Un STREAM_AREA de {area:g} km2 da más de {most} tramos. Auméntelo.</translation></message>
<message><location filename="../karst_plugin/core/terrain/reaches.py"/>
  <source>An outlet lies on a lone cell of the DEM '{dem}'. Move it onto the land.</source>
  <translation>Un punto de salida está en un píxel aislado del MDE '{dem}'. Muévalo al terreno.</translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>Feature {features} of '{layer}' lies off the DEM '{dem}'. Move it, check the CRS of both, or use a larger DEM.</source>
  <translation>El objeto {features} de '{layer}' está fuera del MDE '{dem}'. Muévalo, compruebe el SRC de ambos o use un MDE más extenso.</translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>'{layer}' lies off the DEM '{dem}'. Check the CRS of both, or use a larger DEM.</source>
  <translation>'{layer}' está fuera del MDE '{dem}'. Compruebe el SRC de ambos o use un MDE más extenso.</translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>Part of the land lies off the DEM '{dem}', and takes the relief of its neighbours.</source>
  <translation>Parte del terreno está fuera del MDE '{dem}', y toma el relieve del terreno vecino.</translation></message>
<message><location filename="../karst_plugin/core/terrain/sinkholes.py"/>
  <source>{count} closed depressions are deep and large enough, with {nested} more inside them. {kept} have keep = true; the field reason says why.</source>
  <translation>{count} depresiones cerradas tienen profundidad y tamaño suficientes, con otras {nested} en su interior. {kept} tienen keep = true; el campo reason explica por qué.</translation></message>
<message><location filename="../karst_plugin/core/terrain/sinks.py"/>
  <source>The sinkhole at {x:.8g}, {y:.8g} lies beside a hollow that drains {area:.3g} km2, and stays where it is. If that stream sinks, move the point into the hollow.</source>
  <translation>La dolina en {x:.8g}, {y:.8g} está junto a una hondonada que drena {area:.3g} km2, y se queda donde está. Si ese arroyo se sume, mueva el punto al interior de la hondonada.</translation></message>
<message><location filename="../karst_plugin/core/terrain/sinks.py"/>
  <source>{near} of {count} mapped sinkholes lie within {distance:g} m of a closed depression, and {moved} move to its low point. The others stay where they are.</source>
  <translation>{near} de {count} dolinas cartografiadas están a {distance:g} m o menos de una depresión cerrada, y {moved} se desplazan a su punto más bajo. Las demás se quedan donde están.</translation></message>
<message><location filename="../karst_plugin/core/terrain/snapping.py"/>
  <source>The outlet '{name}' moves {distance:.0f} m, to a cell that drains {area:.4g} km2.</source>
  <translation>El punto de salida '{name}' se desplaza {distance:.0f} m, hasta un píxel que drena {area:.4g} km2.</translation></message>
<message><location filename="../karst_plugin/core/terrain/snapping.py"/>
  <source>A larger stream ({area:.4g} km2) passes {distance:.0f} m from the outlet '{name}'. If you mean that one, move the outlet onto it.</source>
  <translation>Un cauce mayor ({area:.4g} km2) pasa a {distance:.0f} m del punto de salida '{name}'. Si se refiere a ese, mueva el punto de salida hasta él.</translation></message>
<message><location filename="../karst_plugin/core/terrain/surface.py"/>
  <source>{cells:,} cells are filled, and {sinks} sinkholes kept.</source>
  <translation>Se rellenan {cells} píxeles y se conservan {sinks} dolinas.</translation></message>
<message><location filename="../karst_plugin/core/terrain/swallet_sites.py"/>
  <source>a stream runs into a sinkhole</source>
  <translation>un cauce entra en una dolina</translation></message>
<message><location filename="../karst_plugin/core/terrain/swallet_sites.py"/>
  <source>a stream crosses onto limestone</source>
  <translation>un cauce pasa a la caliza</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>The field 'spring' of feature {features} of '{layer}' names no spring. Rename the field, leave it empty or use one of: {names}.</source>
  <translation>El campo 'spring' del objeto {features} de '{layer}' no corresponde a ningún manantial. Cambie el nombre del campo, déjelo vacío o use uno de estos: {names}.</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>'{sink}' is traced to several springs, and drains to the first, '{spring}'.</source>
  <translation>'{sink}' tiene trazados a varios manantiales, y drena al primero, '{spring}'.</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>'{sink}' drains to '{spring}'.</source>
  <translation>'{sink}' drena hacia '{spring}'.</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>Feature {feature} of '{layer}' is a trace from '{sink}', and {count} sinks have that name or id. Use one of: {names}.</source>
  <translation>El objeto {feature} de '{layer}' es un trazado desde '{sink}', y {count} puntos de absorción tienen ese nombre o id. Use uno de: {names}.</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>Feature {feature} of '{layer}' ends more than {distance:g} m from any spring, so its water is taken to leave the area.</source>
  <translation>El objeto {feature} de '{layer}' termina a más de {distance:g} m de cualquier manantial, por lo que se supone que su agua sale del área.</translation></message>
<message><location filename="../karst_plugin/core/terrain/traces.py"/>
  <source>Feature {feature} of '{layer}' starts more than {distance:g} m from any sink, so a sink is added there.</source>
  <translation>El objeto {feature} de '{layer}' empieza a más de {distance:g} m de cualquier punto de absorción, por lo que se añade uno allí.</translation></message>
<message><location filename="../karst_plugin/core/terrain/zone_graph.py"/>
  <source>The water of {names} would run in a circle. Check the direction of their traces.</source>
  <translation>El agua de {names} circularía en un bucle. Compruebe el sentido de sus trazados.</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Swallets</source>
  <translation>Sumideros</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Vadose zone</source>
  <translation>Zona vadosa</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Vadose seepage</source>
  <translation>Percolación vadosa</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Stored in fractures</source>
  <translation>Almacenada en fracturas</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Matrix</source>
  <translation>Matriz</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Matrix, via fractures</source>
  <translation>Matriz, por fracturas</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Present at the start</source>
  <translation>Presente al inicio</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Backflow at springs</source>
  <translation>Reflujo en manantiales</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Interflow</source>
  <translation>Flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Hillside springs</source>
  <translation>Manantiales de ladera</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Swallet reversal</source>
  <translation>Inversión de sumideros</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Epikarst overflow</source>
  <translation>Rebose del epikarst</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Streams</source>
  <translation>Cursos de agua</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Decay</source>
  <translation>Degradación</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Runoff, sinks and losses to other basins</source>
  <translation>Escorrentía, absorción y pérdidas hacia otras cuencas</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Water from the external model</source>
  <translation>Agua del modelo externo</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Inflow from upstream</source>
  <translation>Entrada desde aguas arriba</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Matrix store</source>
  <translation>Depósito de la matriz</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Conduit store</source>
  <translation>Depósito de los conductos</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Storage change</source>
  <translation>Variación del almacenamiento</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Id</source>
  <translation>Id</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Name</source>
  <translation>Nombre</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Description</source>
  <translation>Descripción</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Note</source>
  <translation>Nota</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Next reach downstream</source>
  <translation>Tramo siguiente aguas abajo</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>From node</source>
  <translation>Nodo inicial</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>To node</source>
  <translation>Nodo final</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Subbasin</source>
  <translation>Subcuenca</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Reach that takes the overflow</source>
  <translation>Tramo que recibe el rebose</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Sinkhole that takes the overflow</source>
  <translation>Dolina que recibe el rebose</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>precipitation</source>
  <translation>precipitación</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>evaporation</source>
  <translation>evaporación</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>temperature</source>
  <translation>temperatura</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>level</source>
  <translation>nivel</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>runoff</source>
  <translation>escorrentía</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>interflow</source>
  <translation>flujo hipodérmico</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>percolation</source>
  <translation>percolación</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>relative humidity</source>
  <translation>humedad relativa</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>wind speed</source>
  <translation>velocidad del viento</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>solar radiation</source>
  <translation>radiación solar</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>sunshine</source>
  <translation>insolación</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>cloud cover</source>
  <translation>nubosidad</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>air pressure</source>
  <translation>presión atmosférica</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>vapour pressure</source>
  <translation>presión de vapor</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>dew point</source>
  <translation>punto de rocío</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>water temperature</source>
  <translation>temperatura del agua</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>pan evaporation</source>
  <translation>evaporación en tanque</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>concentration</source>
  <translation>concentración</translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>conductivity</source>
  <translation>conductividad</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>The run ends {days:.4g} days after the spill.</source>
  <translation>La simulación termina {days:.4g} días después del derrame.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>The flows are taken as means over {step}.</source>
  <translation>Los caudales se toman como medias de {step}.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>With no TIME, the spill is at {time}.</source>
  <translation>Sin TIME, el derrame ocurre el {time}.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>TIME is outside the run, which is from {start} to {end}.</source>
  <translation>TIME está fuera de la simulación, que va de {start} a {end}.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>The spill is early in the run, when the stores are still filling.</source>
  <translation>El derrame ocurre al principio de la simulación, cuando los depósitos aún se están llenando.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>Give POINT: click the place of the spill on the map.</source>
  <translation>Indique POINT: haga clic en el lugar del derrame en el mapa.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>POINT lies outside the model's land, or for a stream or conduit, more than {most:g} m from a reach or node. Check its CRS, or move it.</source>
  <translation>POINT está fuera del terreno del modelo o, con stream o conduit, a más de {most:g} m de un tramo o nodo. Compruebe su SRC, o muévalo.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>The model has no such part. Choose another ENTRY.</source>
  <translation>El modelo no tiene esa parte. Elija otro ENTRY.</translation></message>
<message><location filename="../karst_plugin/core/transport/spill.py"/>
  <source>No aquifer of the model lies under POINT, and no stream takes it there.</source>
  <translation>No hay ningún acuífero del modelo bajo POINT, y ningún cauce lleva el derrame hasta uno.</translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>The layer '{layer}' has no features. Add at least one.</source>
  <translation>La capa '{layer}' no tiene objetos. Añada al menos uno.</translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>'{layer}' covers next to no land. Check its CRS.</source>
  <translation>'{layer}' casi no cubre terreno. Compruebe su SRC.</translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>The polygons of '{layer}' overlap, so {share:.0%} of their land would count twice. Cut the overlaps away.</source>
  <translation>Los polígonos de '{layer}' se superponen, por lo que el {share:.0%} de su terreno se contaría dos veces. Recorte las superposiciones.</translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>Feature {features} of '{layer}' has no geometry of the kind needed ({kinds}). Draw it or delete the feature.</source>
  <translation>El objeto {features} de '{layer}' no tiene una geometría del tipo necesario ({kinds}). Dibújela o elimine el objeto.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>The layer '{layer}' lacks the field {fields}. Add it, or use the output of the algorithm that makes this layer.</source>
  <translation>A la capa '{layer}' le falta el campo {fields}. Añádalo, o use la salida del algoritmo que genera esta capa.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has text in the field {field}. Enter a number.</source>
  <translation>El objeto {features} de '{layer}' tiene texto en el campo {field}. Introduzca un número.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has a number in the field {field} that is far too large. Correct it.</source>
  <translation>El objeto {features} de '{layer}' tiene un número excesivamente grande en el campo {field}. Corríjalo.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has no {field}. Fill it in.</source>
  <translation>El objeto {features} de '{layer}' no tiene valor en {field}. Complételo.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has a {field} of 0 or less. Correct it or leave it empty.</source>
  <translation>El objeto {features} de '{layer}' tiene un valor de {field} igual o menor que 0. Corríjalo o déjelo vacío.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' needs a whole number in the field {field}. Enter one.</source>
  <translation>El objeto {features} de '{layer}' necesita un número entero en el campo {field}. Introduzca uno.</translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has an empty or repeated {field}. Give each feature its own.</source>
  <translation>El objeto {features} de '{layer}' tiene un valor de {field} vacío o repetido. Dé uno distinto a cada objeto.</translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The layer '{layer}' cannot be brought into the CRS '{crs}'. Give every layer a CRS that is tied to the Earth.</source>
  <translation>La capa '{layer}' no se puede transformar al SRC '{crs}'. Asigne a cada capa un SRC referido a la Tierra.</translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>Nothing can be brought from the CRS '{source}' into '{target}'. Give every layer a CRS that is tied to the Earth.</source>
  <translation>No se puede transformar nada del SRC '{source}' a '{target}'. Asigne a cada capa un SRC referido a la Tierra.</translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The CRS of '{dem}' distorts shapes too much here. Reproject it to {crs}.</source>
  <translation>El SRC de '{dem}' distorsiona demasiado las formas en esta zona. Reproyéctelo a {crs}.</translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The CRS '{crs}' has no latitudes. Reproject the layers.</source>
  <translation>El SRC '{crs}' no tiene latitudes. Reproyecte las capas.</translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The coordinates lie outside their CRS, '{crs}'. Set the layer's true CRS.</source>
  <translation>Las coordenadas quedan fuera de su SRC, '{crs}'. Defina el SRC correcto de la capa.</translation></message>
<message><location filename="../karst_plugin/core/weather/altitude.py"/>
  <source>A change with height can be fitted only to gauges that ran at the same time and stand at least {least:g} m apart in height. Give it as a number instead.</source>
  <translation>La variación con la altitud solo puede ajustarse a estaciones que funcionaron a la vez y cuyas cotas difieren al menos {least:g} m. Indíquela como un número.</translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>'{layer}' needs a weight of zero or more in every row, and one above zero for each area. Correct row {features}.</source>
  <translation>'{layer}' necesita un peso mayor o igual que cero en cada fila, y uno mayor que cero en cada área. Corrija la fila {features}.</translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>The gauge {gauges} has a weight but no column in '{source}' (columns: {columns}). Head each column with its gauge's id.</source>
  <translation>El pluviómetro {gauges} tiene peso, pero no tiene columna en '{source}' (columnas: {columns}). Encabece cada columna con el id de su pluviómetro.</translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>In {count} steps of '{source}' a gauge is missing, and the others share its weight.</source>
  <translation>En {count} pasos de '{source}' falta un pluviómetro, y los demás se reparten su peso.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>Give AREAS and GAUGES, or WEIGHTS, or set METHOD to arithmetic.</source>
  <translation>Indique AREAS y GAUGES, o WEIGHTS, o elija arithmetic en METHOD.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>The height of {names} is not known. Give AREAS and GAUGES, with a DEM that covers them or with the fields AREA_ELEVATION and GAUGE_ELEVATION.</source>
  <translation>Se desconoce la cota de {names}. Indique AREAS y GAUGES, con un MDE que las cubra o con los campos AREA_ELEVATION y GAUGE_ELEVATION.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>The weights of {area} in '{layer}' add up to {total:g}. If they are only relative, such as areas or per cent, set NORMALISE.</source>
  <translation>Los pesos de {area} en '{layer}' suman {total:g}. Si solo son relativos, como áreas o porcentajes, active NORMALISE.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>The weights of {areas} add up to {sums}, and are used as they are. To make them add up to 1, set NORMALISE.</source>
  <translation>Los pesos de {areas} suman {sums}, y se usan tal cual. Para que sumen 1, active NORMALISE.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>The cap of the gauge {ids} is not a share above 0 and up to 1. Correct it.</source>
  <translation>El peso máximo del pluviómetro {ids} no es una fracción mayor que 0 y menor o igual que 1. Corríjalo.</translation></message>
<message><location filename="../karst_plugin/core/weather/basin.py"/>
  <source>{areas} has too few gauges to keep to the caps.</source>
  <translation>{areas} no tiene suficientes pluviómetros para respetar los pesos máximos.</translation></message>
<message><location filename="../karst_plugin/core/weather/characteristics.py"/>
  <source>'{layer}' needs twelve values above zero for the gauge {ids}. Add them.</source>
  <translation>'{layer}' necesita doce valores mayores que cero para el pluviómetro {ids}. Añádalos.</translation></message>
<message><location filename="../karst_plugin/core/weather/comparing.py"/>
  <source>Only the first {count} gauges are paired.</source>
  <translation>Solo se comparan por pares los primeros {count} pluviómetros.</translation></message>
<message><location filename="../karst_plugin/core/weather/daily_gauges.py"/>
  <source>{count:,} wet readings have no recorder to follow, and are spread by the curve {curve}.</source>
  <translation>{count} lecturas con lluvia no tienen un pluviógrafo de referencia, y se reparten según la curva {curve}.</translation></message>
<message><location filename="../karst_plugin/core/weather/daily_gauges.py"/>
  <source>To be spread, '{daily}' needs a step of a day, and the result a step that divides the day. They have {long} and {short}. Check DAILY, PRECIPITATION and STEP.</source>
  <translation>Para repartir sus valores, '{daily}' necesita un paso de un día, y el resultado, un paso que sea divisor del día. Tienen {long} y {short}. Compruebe DAILY, PRECIPITATION y STEP.</translation></message>
<message><location filename="../karst_plugin/core/weather/daily_gauges.py"/>
  <source>The gauge {ids} is in both PRECIPITATION and DAILY. Give the daily one an id of its own: in the same place, it takes the recorder's pattern and keeps its own totals.</source>
  <translation>El pluviómetro {ids} está tanto en PRECIPITATION como en DAILY. Asigne al diario un id propio: si está en el mismo lugar, toma la distribución temporal del pluviógrafo y conserva sus propios totales.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>Evaporation is needed. Give a file of evaporation or of temperature, twelve monthly normals (EVAPORATION_NORMALS) or a yearly total (YEARLY_EVAPORATION).</source>
  <translation>Se necesita la evaporación. Indique un archivo de evaporación o de temperatura, doce normales mensuales (EVAPORATION_NORMALS) o un total anual (YEARLY_EVAPORATION).</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>Normals need a period to cover. Give the PRECIPITATION file as well.</source>
  <translation>Las normales necesitan un período que cubrir. Indique también el archivo PRECIPITATION.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>Evaporation is {total:.0f} mm, the same every year.</source>
  <translation>La evaporación es de {total:.0f} mm, igual todos los años.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>{method} needs {needs}, each headed with its name and unit. The weather has: {found}.</source>
  <translation>Para aplicar {method} se necesitan datos de {needs}, con el nombre y la unidad en el encabezado de cada columna. Los datos meteorológicos contienen: {found}.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>Evaporation is by {method} in {count:,} steps.</source>
  <translation>La evaporación se calcula con {method} en {count} pasos.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>The normals fill {count:,} steps that lack weather.</source>
  <translation>Las normales rellenan {count} pasos sin datos meteorológicos.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>{count:,} steps lack weather, and have no evaporation. To fill them, choose a METHOD and give EVAPORATION_NORMALS, or set BRIDGE in Import series.</source>
  <translation>{count} pasos carecen de datos meteorológicos, y quedan sin dato de evaporación. Para rellenarlos, elija un METHOD e indique EVAPORATION_NORMALS, o indique BRIDGE en Importar serie.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>With no humidity, the dew point is taken to be the minimum temperature.</source>
  <translation>Sin datos de humedad, se toma la temperatura mínima como punto de rocío.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>With no radiation, it is estimated from the daily range of temperature.</source>
  <translation>Sin datos de radiación, esta se estima a partir de la amplitud térmica diaria.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>With no wind, it is taken to be 2 m/s.</source>
  <translation>Sin datos de viento, se supone una velocidad de 2 m/s.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>The wind is taken as measured at 2 m. Airports and reanalyses give it at 10 m: for those, set WIND_HEIGHT in Potential evaporation.</source>
  <translation>Se supone que el viento se midió a 2 m. Los aeropuertos y los reanálisis lo dan a 10 m: en esos casos, indique WIND_HEIGHT en Evaporación potencial.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/__init__.py"/>
  <source>With no ELEVATION, the station is taken to be at sea level.</source>
  <translation>Sin ELEVATION, se supone que la estación está al nivel del mar.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>FAO-56 Penman-Monteith</source>
  <translation>FAO-56 Penman-Monteith</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>temperature with its minimum and maximum, or with humidity and radiation</source>
  <translation>temperatura con su mínima y su máxima, o con humedad y radiación</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>the pan formula of DeVries and Kincannon</source>
  <translation>la fórmula de tanque de DeVries y Kincannon</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>Hargreaves' formula</source>
  <translation>la fórmula de Hargreaves</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>the minimum and maximum temperature</source>
  <translation>temperatura mínima y máxima</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>Oudin's formula</source>
  <translation>la fórmula de Oudin</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>Hamon's formula</source>
  <translation>la fórmula de Hamon</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>the weather formula of DeVries and Kincannon</source>
  <translation>la fórmula meteorológica de DeVries y Kincannon</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/methods.py"/>
  <source>temperature, humidity, wind and radiation</source>
  <translation>temperatura, humedad, viento y radiación</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/normals.py"/>
  <source>'{text}' is not twelve numbers from 0 to {most:g}. Give one for each month from January, separated by spaces.</source>
  <translation>'{text}' no consta de doce números entre 0 y {most:g}. Indique uno por mes a partir de enero, separados por espacios.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/station.py"/>
  <source>The latitude is needed to follow the sun through the year. Set LATITUDE.</source>
  <translation>Se necesita la latitud para seguir el ciclo solar a lo largo del año. Indique LATITUDE.</translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation/station.py"/>
  <source>'{source}' has several columns of {quantity} ({columns}), which do not match the sites {sites}. Keep one, or head them alike.</source>
  <translation>'{source}' tiene varias columnas de {quantity} ({columns}), que no coinciden con los sitios {sites}. Conserve una, o use los mismos nombres en los encabezados.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>{areas:,} areas and {gauges:,} gauges make more than {most:,} pairs. Select fewer.</source>
  <translation>{areas} áreas y {gauges} pluviómetros forman más de {most} pares. Seleccione menos.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>The gauges {ids} are in one place, and share its weight.</source>
  <translation>Los pluviómetros {ids} están en un mismo lugar y se reparten su peso.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>No gauge ({ids}) has a column in '{source}'. Choose the GAUGE_ID that matches the columns' names.</source>
  <translation>Ningún pluviómetro ({ids}) tiene columna en '{source}'. Elija el GAUGE_ID que coincida con los nombres de las columnas.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>The gauges {ids} match one column of '{source}'. Give them ids that differ by more than case or leading zeros.</source>
  <translation>Las estaciones {ids} coinciden con una misma columna de '{source}'. Asígneles ids que difieran en algo más que las mayúsculas o los ceros iniciales.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>The gauge {ids} has no values in '{source}', and is left out.</source>
  <translation>El pluviómetro {ids} no tiene valores en '{source}' y se omite.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>The column {columns} matches no gauge of '{layer}', so it has no place on the map.</source>
  <translation>La columna {columns} no coincide con ninguna estación de '{layer}', por lo que no tiene ubicación en el mapa.</translation></message>
<message><location filename="../karst_plugin/core/weather/network.py"/>
  <source>Feature {features} of '{layer}' has no area. Redraw or delete it.</source>
  <translation>El objeto {features} de '{layer}' no tiene área. Vuelva a dibujarlo o elimínelo.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>The hypsometric factors are {factors}.</source>
  <translation>Los factores hipsométricos son {factors}.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>A hypsometric factor is below 0.5 or above 2. Check the heights and GRADIENT.</source>
  <translation>Un factor hipsométrico es menor que 0.5 o mayor que 2. Compruebe las cotas y GRADIENT.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>The fitted lapse rate is {rate:.2f} degC a km (r2 {r2:.2f}).</source>
  <translation>El gradiente térmico ajustado es de {rate:.2f} degC por km (r2 {r2:.2f}).</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>Without GAUGES no gap is filled, and the weights are renormalised instead.</source>
  <translation>Sin GAUGES no se rellena ninguna laguna; en su lugar, se renormalizan los pesos.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>The reading hour of the gauge {ids} is not from 0 to 24. Correct it.</source>
  <translation>La hora de lectura del pluviómetro {ids} no está entre 0 y 24. Corríjala.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>The record covers only a part of its first or last step.</source>
  <translation>El registro abarca solo una parte de su primer o último paso.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>{count:,} missing values of '{source}' ({share:.1%}) are filled from other gauges.</source>
  <translation>{count} datos faltantes de '{source}' ({share:.1%}) se rellenan a partir de otras estaciones.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>Precipitation changes by {percent:+.2f} % in 100 m from its value at the lowest gauge (r2 {r2:.2f}, {count} gauges).</source>
  <translation>La precipitación varía un {percent:+.2f} % por cada 100 m respecto a su valor en el pluviómetro más bajo (r2 {r2:.2f}, {count} pluviómetros).</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>{areas} lies outside the gauges' heights, {low:.0f} to {high:.0f} m, so its factor is extrapolated.</source>
  <translation>{areas} queda fuera del intervalo de cotas de los pluviómetros, de {low:.0f} a {high:.0f} m, por lo que su factor se extrapola.</translation></message>
<message><location filename="../karst_plugin/core/weather/over_areas.py"/>
  <source>In {count} steps an area has no gauge with a value.</source>
  <translation>En {count} pasos hay un área sin ningún pluviómetro con dato.</translation></message>
<message><location filename="../karst_plugin/core/weather/weights.py"/>
  <source>No gauge lies in any of the areas, so each takes the nearest.</source>
  <translation>No hay ninguna estación dentro de las áreas, por lo que cada área toma la más cercana.</translation></message>
<message><location filename="../karst_plugin/core/weather/weights.py"/>
  <source>The grid would have more than {most:,} points. Set a larger SPACING.</source>
  <translation>La malla tendría más de {most} puntos. Indique un SPACING mayor.</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>No oxygen</source>
  <translation>Sin oxígeno</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>Below the standard</source>
  <translation>Por debajo de la norma</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>Meets the standard</source>
  <translation>Cumple la norma</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>In a stream</source>
  <translation>En un cauce</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>In a conduit</source>
  <translation>En un conducto</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>In the rock</source>
  <translation>En la roca</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>A: on the surface</source>
  <translation>A: en superficie</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>B: under its valley</source>
  <translation>B: bajo su valle</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>C: pirated</source>
  <translation>C: capturado</translation></message>
<message><location filename="../karst_plugin/gui/analysis_styles.py"/>
  <source>D: wholly captured</source>
  <translation>D: totalmente capturado</translation></message>
<message><location filename="../karst_plugin/gui/background.py"/>
  <source>The plugin has a fault. Please report what the log panel shows.</source>
  <translation>El complemento tiene un fallo. Por favor, informe de lo que muestra el panel de mensajes de registro.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>Any other value</source>
  <translation>Cualquier otro valor</translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>Yes</source>
  <translation>Sí</translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>No</source>
  <translation>No</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Edit parameters</source>
  <translation>Editar parámetros</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Apply</source>
  <translation>Aplicar</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Colour the map</source>
  <translation>Colorear el mapa</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Usual colours</source>
  <translation>Colores habituales</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Change</source>
  <translation>Cambio</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Only the selected features ({count})</source>
  <translation>Solo los objetos seleccionados ({count})</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>The model was edited meanwhile. Apply again.</source>
  <translation>El modelo se editó mientras tanto. Vuelva a aplicar el cambio.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Features changed: {count}. Undo takes it back.</source>
  <translation>Objetos modificados: {count}. Puede revertirlo con Deshacer.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>With no data under them, and left alone: {count}.</source>
  <translation>Sin datos debajo, y por tanto sin cambios: {count}.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Factor</source>
  <translation>Factor</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>To what is measured on the map, if anything is.</source>
  <translation>A lo medido en el mapa, si hay alguna medida.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>To {default}, whatever the DEM gave.</source>
  <translation>A {default}, sea cual sea el valor que dio el MDE.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>The field names classes, such as kinds of rock</source>
  <translation>El campo indica clases, como tipos de roca</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Value (empty to skip)</source>
  <translation>Valor (vacío para omitir)</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Polygons</source>
  <translation>Polígonos</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Field</source>
  <translation>Campo</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Choose a polygon layer and one of its fields.</source>
  <translation>Elija una capa de polígonos y uno de sus campos.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Raster</source>
  <translation>Ráster</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Band</source>
  <translation>Banda</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Factor to the parameter's unit</source>
  <translation>Factor a la unidad del parámetro</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Add a raster to the project, and choose it.</source>
  <translation>Añada un ráster al proyecto y selecciónelo.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>'{text}' is not a number. Write it as in 0.25 or 1e-6.</source>
  <translation>'{text}' no es un número. Escríbalo como 0.25 o 1e-6.</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Set to a value</source>
  <translation>Asignar un valor</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Multiply by a factor</source>
  <translation>Multiplicar por un factor</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Reset</source>
  <translation>Restablecer</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Fill from a polygon layer</source>
  <translation>Rellenar desde una capa de polígonos</translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Fill from a raster</source>
  <translation>Rellenar desde un ráster</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Open a model</source>
  <translation>Abrir un modelo</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>'{layer}' was not saved: {reason}</source>
  <translation>No se guardó '{layer}': {reason}</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>No results are open. Run Simulate first.</source>
  <translation>No hay resultados abiertos. Ejecute antes Simular.</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>This model is open and has unsaved edits. Save or discard them first.</source>
  <translation>Este modelo está abierto y tiene cambios sin guardar. Guárdelos o descártelos primero.</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Update links</source>
  <translation>Actualizar vínculos</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Updated: {layers}. Keep these together with Save model edits.</source>
  <translation>Se actualizó: {layers}. Guarde todo a la vez con Guardar cambios del modelo.</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>All links are up to date.</source>
  <translation>Todos los vínculos están al día.</translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>The model's layer {layers} is not in the project. Save your edits, and open the model again.</source>
  <translation>La capa {layers} del modelo no está en el proyecto. Guarde los cambios y vuelva a abrir el modelo.</translation></message>
<message><location filename="../karst_plugin/gui/dock/chart_view.py"/>
  <source>Drag or scroll to zoom, Shift+scroll to pan, double-click for all.</source>
  <translation>Arrastre o use la rueda para acercar, Mayús+rueda para desplazar, doble clic para ver todo.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Karst hydrographs</source>
  <translation>Hidrogramas kársticos</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Rerun on each edit</source>
  <translation>Simular tras cada cambio</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Run model</source>
  <translation>Ejecutar modelo</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Cancel</source>
  <translation>Cancelar</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Pick a feature on the map</source>
  <translation>Elegir un objeto en el mapa</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Show the whole run</source>
  <translation>Mostrar todo el periodo</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Play the time shown on the map</source>
  <translation>Reproducir en el mapa el período mostrado</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Export as PNG, SVG or CSV…</source>
  <translation>Exportar como PNG, SVG o CSV…</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Running…</source>
  <translation>Ejecutando…</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Cancelled.</source>
  <translation>Cancelado.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Saved as '{file}'.</source>
  <translation>Guardado como '{file}'.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Results of the dock's run</source>
  <translation>Resultados de la simulación del panel</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Press Run model. Unsaved edits are included.</source>
  <translation>Pulse Ejecutar modelo. Se incluyen las ediciones sin guardar.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Open a model, or make one with Example model or Model from DEM.</source>
  <translation>Abra un modelo, o cree uno con Modelo de ejemplo o Modelo a partir de MDE.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>The model was edited after this run.</source>
  <translation>El modelo se editó después de esta simulación.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Up to date. The model's file is not changed by a run.</source>
  <translation>Al día. La simulación no modifica el archivo del modelo.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>The model cannot run: see Problems. The chart is as it was.</source>
  <translation>El modelo no se puede ejecutar: véase Problemas. El gráfico no ha cambiado.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>This run has nothing to plot for that feature.</source>
  <translation>Esta simulación no tiene nada que representar para ese objeto.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>That feature is in the results of another model.</source>
  <translation>Ese objeto está en los resultados de otro modelo.</translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Export</source>
  <translation>Exportar</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Time shown</source>
  <translation>Período mostrado</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>This run</source>
  <translation>Actual</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Previous</source>
  <translation>Anterior</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Click a problem to zoom to its feature.</source>
  <translation>Haga clic en un problema para acercarse a su objeto.</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Figures</source>
  <translation>Cifras</translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Problems ({count})</source>
  <translation>Problemas ({count})</translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Feature</source>
  <translation>Objeto</translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Kind of chart</source>
  <translation>Tipo de gráfico</translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Log axis</source>
  <translation>Eje log.</translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>days</source>
  <translation>días</translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>mm/°C/day</source>
  <translation>mm/°C/día</translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{link} (id; found if empty)</source>
  <translation>{link} (id; automático si está vacío)</translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{link} (id)</source>
  <translation>{link} (id)</translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{meaning} Enter {allowed}.</source>
  <translation>{meaning} Introduzca {allowed}.</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Python libraries are missing or broken: {names}.</source>
  <translation>Hay bibliotecas de Python ausentes o dañadas: {names}.</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Install…</source>
  <translation>Instalar…</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Install</source>
  <translation>Instalar</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Download and install {names}?</source>
  <translation>¿Descargar e instalar {names}?</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>The download, with all that it depends on, comes from the Python Package Index. It takes up to about 500 MB in this folder:

{folder}

QGIS's own libraries are not changed. To undo it, delete that folder.</source>
  <translation>La descarga, con todas sus dependencias, procede del Python Package Index. Ocupa hasta unos 500 MB en esta carpeta:

{folder}

Las bibliotecas propias de QGIS no se modifican. Para deshacer la instalación, elimine esa carpeta.</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Installing the libraries. You can go on working.</source>
  <translation>Instalando las bibliotecas. Puede seguir trabajando.</translation></message>
<message><location filename="../karst_plugin/gui/library_offer.py"/>
  <source>Try again</source>
  <translation>Reintentar</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reservoirs</source>
  <translation>Depósitos</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Model settings</source>
  <translation>Configuración del modelo</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Swallets over time</source>
  <translation>Sumideros en el tiempo</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches over time</source>
  <translation>Tramos en el tiempo</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits over time</source>
  <translation>Conductos en el tiempo</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Levels over time</source>
  <translation>Niveles en el tiempo</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Springs: mean flow</source>
  <translation>Manantiales: caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Outlets: mean flow</source>
  <translation>Puntos de salida: caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Swallets: mean intake</source>
  <translation>Sumideros: caudal medio absorbido</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reservoirs: residence time</source>
  <translation>Depósitos: tiempo de residencia</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches: mean flow</source>
  <translation>Tramos: caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits: mean flow</source>
  <translation>Conductos: caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Cells: residence time</source>
  <translation>Celdas: tiempo de residencia</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Subbasins: recharge</source>
  <translation>Subcuencas: recarga</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Springs: change in mean flow</source>
  <translation>Manantiales: cambio del caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Outlets: change in mean flow</source>
  <translation>Puntos de salida: cambio del caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches: change in mean flow</source>
  <translation>Tramos: cambio del caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits: change in mean flow</source>
  <translation>Conductos: cambio del caudal medio</translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Cells: change in mean level</source>
  <translation>Celdas: cambio del nivel medio</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Lowest fifth of its range</source>
  <translation>Quinto inferior de su rango</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Highest fifth of its range</source>
  <translation>Quinto superior de su rango</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Under 1 day</source>
  <translation>Menos de 1 día</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>1 to 7 days</source>
  <translation>De 1 a 7 días</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>7 to 30 days</source>
  <translation>De 7 a 30 días</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Over 30 days</source>
  <translation>Más de 30 días</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Under 100 mm a year</source>
  <translation>Menos de 100 mm al año</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>100 to 400 mm a year</source>
  <translation>De 100 a 400 mm al año</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>400 to 800 mm a year</source>
  <translation>De 400 a 800 mm al año</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Over 800 mm a year</source>
  <translation>Más de 800 mm al año</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Drains to a reach</source>
  <translation>Drena a un tramo</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Other land that feeds the aquifer</source>
  <translation>Otro terreno que alimenta el acuífero</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Drains to a sinkhole</source>
  <translation>Drena a una dolina</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Open</source>
  <translation>Abierta</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Feeds no cell: see its note</source>
  <translation>No alimenta ninguna celda: vea su nota</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Only sinks</source>
  <translation>Solo absorbe</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Reverses at times</source>
  <translation>Se invierte a veces</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Sinking</source>
  <translation>Absorbiendo</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Reversed</source>
  <translation>Invertido</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Dry</source>
  <translation>Seco</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>New or gone</source>
  <translation>Nuevo o eliminado</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Inferred</source>
  <translation>Inferido</translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Given</source>
  <translation>Aportado</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Kept as a sink</source>
  <translation>Conservada como punto de absorción</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Breached</source>
  <translation>Abierta</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Not kept</source>
  <translation>Descartada</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Low point</source>
  <translation>Punto más bajo</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Spill point</source>
  <translation>Punto de rebose</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Moved to a low point</source>
  <translation>Desplazada a un punto más bajo</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Where it was mapped</source>
  <translation>Donde se cartografió</translation></message>
<message><location filename="../karst_plugin/gui/terrain_styles.py"/>
  <source>Not traced</source>
  <translation>Sin trazado</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Open model…</source>
  <translation>Abrir modelo…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Edit parameters…</source>
  <translation>Editar parámetros…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Model settings…</source>
  <translation>Configuración del modelo…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Save model edits</source>
  <translation>Guardar cambios del modelo</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Example model…</source>
  <translation>Modelo de ejemplo…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Model from DEM…</source>
  <translation>Modelo a partir de MDE…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Lumped model…</source>
  <translation>Modelo agregado…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Simulate…</source>
  <translation>Simular…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Calibrate…</source>
  <translation>Calibrar…</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Play results over time</source>
  <translation>Reproducir resultados en el tiempo</translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Check installation…</source>
  <translation>Comprobar instalación…</translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>The single steps from a DEM to a run, as a starting point for a chain of your own. Method and sources: see each step. Units: SI.</source>
  <translation>Los pasos individuales desde un MDE hasta una simulación, como punto de partida para una cadena propia. Método y fuentes: véase cada paso. Unidades: SI.</translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Chains</source>
  <translation>Cadenas</translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>DEM to hydrograph</source>
  <translation>Del MDE al hidrograma</translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Gauge id field</source>
  <translation>Campo de id del pluviómetro</translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Latitude (degrees)</source>
  <translation>Latitud (grados)</translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>The mean precipitation over each basin. Method: grid-point weights. Source: DeVries and Kincannon. Units: mm in a step.</source>
  <translation>La precipitación media sobre cada cuenca. Método: pesos por puntos de malla. Fuente: DeVries y Kincannon. Unidades: mm por paso.</translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>Gauges to basin rainfall</source>
  <translation>De pluviómetros a lluvia por cuenca</translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>Basin id field</source>
  <translation>Campo de id de la cuenca</translation></message>
<message><location filename="../resources/models/low_flow_to_oxygen_sag.model3"/>
  <source>Runs a model, finds its seven-day flow of one year in ten, and follows the oxygen below the outfalls at that flow. Method: see each step. Source: DeVries and Kincannon. Units: SI.</source>
  <translation>Ejecuta un modelo, halla su caudal mínimo de siete días con período de retorno de diez años, y sigue el oxígeno aguas abajo de los vertidos con ese caudal. Método: véase cada paso. Fuente: DeVries y Kincannon. Unidades: SI.</translation></message>
<message><location filename="../resources/models/low_flow_to_oxygen_sag.model3"/>
  <source>Low flow to oxygen sag</source>
  <translation>Del caudal de estiaje al déficit de oxígeno</translation></message>
</context>
</TS>
