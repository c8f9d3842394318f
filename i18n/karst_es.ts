<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Machine-made. No native speaker has checked it.</extra-origin>
<context>
<name>Karst</name>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Start</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Terrain</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Weather</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Groundwater</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/base.py"/>
  <source>Model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Springs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Springshed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Mapped cave</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Spacing of the nodes (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>By default, that which gives about twenty nodes besides those at sinks.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduits</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduit nodes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Conduit network</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Joins the sinks and the springshed to the springs with a branching network of conduits.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>A mapped cave is taken in as it is, with its Z values and its field diameter_m if it has them. All other conduits are marked as inferred. A field spring on the sinks or the springshed names the spring that they drain to. A spring's field elevation_m overrides the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/conduit_network.py"/>
  <source>Method: a Prim-Dijkstra tree grown from the springs. Levels rise from the spring by a quarter of the relief, and each conduit carries 10 mm a day from its land at 1 m/s. Both are first guesses, to be edited or calibrated. Source: Alpert et al. (1995). Units: m and m2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Groundwater cells</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Divides the springshed into a groundwater cell for each conduit node.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/groundwater_cells.py"/>
  <source>Method: each node that is not a spring takes the land nearest to it. The epikarst's base is put 2 m below the cell's mean ground, and the lateral distance is the mean distance of the cell's land from its node. Source: the Cane Run thesis. Units: m and m2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Subbasins</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Reaches</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Sinkhole drainage</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>DEM, for the slopes and heights of the added land</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Furthest that a swallet may be from its reach (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Land</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Overlaps</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Mapped sinkholes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Mapped swallets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Map karst features</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Ties sinkholes to cells and swallets to reaches and nodes, and works out the overlaps.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>The land that it writes is the subbasins and, for each cell, any other land that feeds it. Give that layer to Build model. A feature that cannot be tied has the reason in its field note.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/groundwater/map_karst_features.py"/>
  <source>Method: an overlay of the land, the cells and the sinkholes' drainage. Swallets that share a reach and a node act as one, of diameter (sum of D^2.5)^0.4. Source: the Cane Run thesis. Units: m and m2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/inputs.py"/>
  <source>Delimited text (*.csv *.txt *.tsv *.dat);;All files (*.*)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Land, or subbasins</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Wells</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>The field rate_m3_s is the pumping.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>DEM</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>The model then keeps its flow directions, so that areas follow an edit.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Gauge weights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Potential evaporation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Build model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Puts the prepared layers and the weather into one model file, after checking them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>A field named as a parameter is kept, and every other parameter gets its default. Springs come from the nodes of that kind, and one within 50 m of a reach feeds it. Without cells, the land model makes its own baseflow.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>A weather file has one column for all the land, a column for each subbasin's id, or a column for each gauge together with the weights.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/build_model.py"/>
  <source>Method: see Simulate. Source: the Cane Run thesis. Units: SI, named in each field.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Report</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Errors</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Warnings</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Errors: {errors}. Warnings: {rest}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Check model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Lists every problem of a model at once, each with its layer, its feature and what to do.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>An error stops Simulate, and a warning does not. The model is not changed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/check_model.py"/>
  <source>Method: parameters are held against their bounds, links against the layers they name, reaches and conduits are followed to an outlet or a spring, and the weather is searched for gaps and impossible values. Source: the parameter tables. Units: those of the fields.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Changed models</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in precipitation (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in temperature (°C)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Change in pumping (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Differences</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Give a changed model, or a change to rain, temperature or pumping.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Baseline</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>rain {change:+g} %</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>pumping {change:+g} %</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Differences: {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Compare scenarios</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Runs a baseline model beside scenarios, and maps and reports the differences.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>A scenario is an edited copy of the model file. The changes to rain, temperature and pumping together make one more, from the baseline. The map shows the first scenario; to see another, set the project variable karst_scenario to its number.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/compare_scenarios.py"/>
  <source>Method: each is simulated in full. Springs and outlets are matched by name, and other features by id. Warming shifts the snow, and raises each month's evaporation in the proportion that Oudin's formula gives. Sources: see Simulate; Oudin et al. (2005). Units: m3/s, m and percent.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Stream outlets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Rain gauges</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Field that identifies a gauge</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Model from DEM</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Makes a model from a DEM, springs or outlets, and weather. Start here, then run Simulate.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Give springs, outlets or both. With outlets alone, all groundwater returns at them. With springs, give the springshed if you have one: a spring's flow is in proportion to it. Without mapped sinkholes, the deep depressions of the DEM are used.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Evaporation comes from the first that you give of: its own file, monthly normals, a yearly total, temperature. Snow needs temperature. Rain from several gauges needs the gauges' layer, with ids that match the file's columns.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/model_from_dem.py"/>
  <source>Method: the Terrain, Weather and Groundwater algorithms in turn, with their defaults; run them one by one to edit between steps. The model is not calibrated. Source: the Cane Run thesis. Units: files state theirs in the header, as in "rain [mm]"; the model is in SI.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Period for the map over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>As in 2006-01-01/2008-12-31. By default the whole run.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Step of the map over time (hours)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>By default the finest round step that plays smoothly.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Results</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Hydrographs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Unexplained share of all input</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Results: {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Simulate</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Runs a model over its weather record, and writes the hydrographs, result layers and a report.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>The model is not changed; features that you drew or moved are linked for the run. The layers "over time" play in the Temporal Controller. The very first run compiles the engine, for about half a minute.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Method: snow and a two-layer soil give runoff and recharge. Streams are routed reach by reach and exchange water with swallets. Recharge passes through the epikarst, vadose zone, fractures and matrix to a network of conduits, which is solved implicitly for the flow at the springs.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/model/simulate.py"/>
  <source>Sources: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of Kentucky); Neitsch et al. (2011). Units: flows in m3/s, as the mean over the step that starts at each time. The balance error is the unexplained share of all input.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>HTML files (*.html)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>CSV files (*.csv)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/outputs.py"/>
  <source>Open the layers on the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Unit of the DEM's heights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>auto takes the unit that the file states, or else that of its map.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Sinkholes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Swallets in stream beds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Precipitation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Air temperature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Observed flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Monthly normals of potential evaporation (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Twelve totals from January, separated by spaces.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Yearly total of potential evaporation (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Spring or outlet where the flow was observed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Its name. Not needed if the file's columns are named after the springs and outlets.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Time step (minutes)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>By default the step of the precipitation, or for a run, that of the model.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>Elevation of the temperature record (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/shared.py"/>
  <source>By default the mean elevation of the land, which suits a basin mean.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Libraries that are missing or broken</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>{name} does not work ({fault}). The report says what to do.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Everything that the plugin needs is installed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Check installation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Says whether the plugin's Python libraries work, and how to get those that do not.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/check_installation.py"/>
  <source>Method: each library is imported in turn. Nothing is installed or changed. Source: the packaging of QGIS for each system. Units: none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Example</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Folder for the landscape's files</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Example model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Builds a model that needs no data of your own. Run it with Simulate.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>cane-run is Cane Run and Royal Spring in Kentucky, with the dimensions and parameters of the Cane Run thesis. Its seven years of hourly weather are synthetic and its map is schematic.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>landscape is a small generated karst with three rain gauges. Its DEM, features and weather files are written to a folder, by default beside the model, so that you can repeat the whole chain with Model from DEM or step by step.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/start/example.py"/>
  <source>Method: see Simulate. Source: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of Kentucky). Units: SI, named in each field.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Outlets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Area that starts a stream (km²)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>By default 3 % of the largest basin, which gives about fifteen subbasins.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Furthest that an outlet may move (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>By default 100 m, or two cells if that is more.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Snapped outlets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Land that reaches the outlets over the surface (km²)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Delineate subbasins</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Divides the land above the outlets into subbasins, each with its stream reach.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Sinkholes, as points or polygons, stay sinks unless their field keep is false. The land that drains to each is its drainage, and is no part of any subbasin. Every other depression spills. An outlet moves to the nearest channel, not the largest; the log gives the distance and area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/delineate_subbasins.py"/>
  <source>Method: steepest descent (D8), with flats routed by order and pits drained over their lowest passes. Channel sizes are first guesses from the upstream area. Sources: Cordonnier et al. (2019), Bieger et al. (2015). Units: m and m2, whatever the DEM's own units.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Least depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Least area (m²)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Detect sinkholes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Finds the closed depressions of a DEM, each outlined at the level where it would spill.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>The field keep says whether later steps treat a depression as a sink. It starts as false only for a small hollow on a stream, which is more often a road embankment or a flaw in the DEM. Check it on the map and correct it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/terrain/detect_sinkholes.py"/>
  <source>Method: pits are joined by their lowest passes, and the outermost depressions are measured. Source: Cordonnier et al. (2019). Units: m, m2 and m3, whatever the DEM's own units.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Weights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Areal precipitation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>In {count} steps an area has no gauge with a value.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Turns the precipitation at gauges into the mean over each area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>The file has a column for each gauge, headed with its id. The weights have the fields area_id, gauge_id and weight, as Thiessen weights and Grid-point weights write them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/areal_precipitation.py"/>
  <source>Method: a weighted mean at each step. Where some of an area's gauges are missing, the others share their weight; where all are, the step stays missing. Source: DeVries and Kincannon. Units: mm in a step.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Areas</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Field that identifies an area</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Spacing of the grid (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Points are the centres of cells of this size, from the lower left corner of the extent of the areas.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Thiessen weights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Gives each gauge the share of each area that is nearer to it than to any other gauge.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Method: exact Thiessen polygons or, with a spacing, a count of grid points, in which a tie goes to the first gauge by id. Gauges in one place share its weight. Source: DeVries and Kincannon, after NWS HYDRO-14 (1972). Units: an area's weights add up to 1.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Grid-point weights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Weighs the gauges by their distance from a grid of points in each area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/gauge_weights.py"/>
  <source>Method: each point takes the nearest gauge in each of four quadrants, weighted by one over the distance squared, and the area takes the mean of its points. Without a spacing, about 80 by 80 points span each area. Source: DeVries and Kincannon, after NWS HYDRO-14 (1972). Units: an area's weights add up to 1.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>File</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Column</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>By default, all that hold the quantity.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Quantity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Unit in the file</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Such as mm, in, mm/h, mm/day, degC, degF, m3/s, L/s or ft3/s. By default, the unit in the column's header.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Order of day and month</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Series</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Import series</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Reads a delimited text file and writes it as a series that every other algorithm accepts.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Use it when a file does not state its unit, has several columns to choose from, or has dates that could be read two ways. Other files can be given to the other algorithms as they are.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/import_series.py"/>
  <source>Method: the encoding, separator, decimal mark and date order are detected, and the log says what was understood. A missing value stays missing. A value stamped t covers the step that starts at t. Source: none. Units: written as mm in a step, degC, m3/s or m.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Latitude (degrees north)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Precipitation, for its time steps</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Estimates potential evaporation from air temperature, monthly normals or a yearly total.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Normals or a total, if given, are used before temperature. They are laid on the time steps of the precipitation file, or else of the temperature file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/algorithms/weather/potential_evaporation.py"/>
  <source>Method: Oudin's formula on each day's mean temperature. A normal is spread evenly over its month, and a yearly total follows the sun. Sources: Oudin et al. (2005), FAO-56 (Allen et al., 1998). Units: mm in a step.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/bridge/edit_buffer.py"/>
  <source>The layer '{layer}' cannot be edited. Check that its file is not read-only.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/bridge/job.py"/>
  <source>Cancelled. No file was changed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/bridge/job.py"/>
  <source>Out of memory. Use a smaller DEM or record.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Cell</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Area</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Area of the cell.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Height of the epikarst's base</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the cell's conduit node. The fractures are full at this height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Lateral distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Distance that water travels sideways to the conduit.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Initial fill</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Water level at the start, from drained to the lowest spring (0) to full (1).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst porosity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Drainable share of its volume.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Epikarst threshold</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Water above this height in the 1 m thick epikarst goes to the fractures.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fractures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture density</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fractures in each metre, before the effect of curvature (N).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture aperture</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Width of a fracture (b). Conductivity goes with its cube.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Fracture distance factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Share of the lateral distance that fracture water travels.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Curvature of the beds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>In any one unit. Cells above the mean are more fractured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix and vadose zone</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix porosity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the rock in the vadose, perched and saturated zones.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix conductivity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Saturated conductivity of the same rock (K).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Matrix distance factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Share of the lateral distance that matrix water travels.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Perched aquifer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Aquitard height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the cell's conduit node. 0 means that there is no aquitard.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Perched spill height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Above the aquitard; all higher water spills into the fractures. With 0 it spills only at the epikarst's base.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Aquifer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Vadose layers</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Layers in each cell's vadose zone.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Curvature weight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>How far fracture density follows the curvature of the beds.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Node</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Elevation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Elevation of the conduit.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Conduit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Length on the map, before tortuosity.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Diameter</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the full pipe that stands for the passage.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Friction factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Darcy-Weisbach f.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Tortuosity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>True length over length on the map.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Swallet</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the opening. 0 plugs it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>True length over the straight line to the node.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Offset</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Distance on the map to its conduit node.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Position on the reach</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>From the top of the reach (0) to its end (1). It sets the level of the opening.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Sinkhole</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Plugged</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Its water then runs on to where it overflows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Drainage area</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Found from the flow directions, in a model that has them. An area that you enter is taken from the land around it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Spring</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Level above which the spring flows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Submerged</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>A spring under a lake or river holds its level, and may run backwards.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Well</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Pumping rate</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Taken from the cell's matrix, then from its fractures.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Bank</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the reach within the cell, where hillside springs feed it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/aquifer/parameters.py"/>
  <source>Of the middle of that length.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Side slope</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Run of the banks for each unit of rise.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Channel</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Length along the stream.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed slope</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Fall for each unit of length.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed elevation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Elevation of the bed halfway along the reach.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bed width</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Width of the trapezoid's base.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Bankfull depth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Depth above which the results count the reach as in flood. Routing ignores it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Manning's n</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Roughness of the channel.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Flood-wave coefficient</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/channel/parameters.py"/>
  <source>Weight of the outflow at the start of a step; the rest is on its end.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/examples/cane_run.py"/>
  <source>Cane Run and Royal Spring, Kentucky, with the dimensions and best parameters of the Cane Run thesis. The weather is synthetic, the map is schematic, and the soils and sinkholes are assumed. The flows are not a record of the real spring.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/examples/cane_run.py"/>
  <source>Cane Run (schematic map, synthetic weather)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>A generated landscape with synthetic weather. It is no real place.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>The landscape's DEM, features and weather are in '{folder}'.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/examples/landscape.py"/>
  <source>Generated landscape (synthetic)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>'{file}' has no column of numbers. Check the file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>'{file}' has {count} columns called '{column}'. Set COLUMN to one of: {columns}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>The unit '{unit}' is not known. Use one of: {units}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>It is not clear what to read from '{file}' (columns: {columns}). Set QUANTITY, and COLUMN if need be.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>No column of '{file}' holds {quantity} (columns: {columns}). Run Import series (karst:importseries) and set COLUMN and UNIT.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>The column '{column}' of '{file}' does not state its unit. Run Import series (karst:importseries) and set UNIT, or head the column '{column} [{unit}]'.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/columns.py"/>
  <source>The column '{column}' of '{file}' is in {unit}, which is not a unit of {quantity}. Choose another COLUMN, QUANTITY or UNIT.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dates.py"/>
  <source>The times of '{file}' are converted to UTC.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dates.py"/>
  <source>'{file}' has no column of dates. Write them like 2020-12-31, or name three columns year, month and day.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dates.py"/>
  <source>The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or the month first. Run Import series (karst:importseries) and set DATE_ORDER.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dates.py"/>
  <source>The dates of '{file}' are read {order}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dates.py"/>
  <source>Line {line} of '{file}': '{text}' is not a date written like the others. Correct or delete the line.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>'{file}' has no rows that hold a date and a value. Save it as delimited text, with dates written like 2020-12-31.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>Line {line} of '{file}' has more values than the header has columns. If a comma is both the separator and the decimal mark, save the file with semicolons.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>'{file}' is larger than {limit} MB. Save only the columns and years you need.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>Cannot read '{file}': {reason}. Check its name.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>'{file}' is not a text file. Save it as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/delimited.py"/>
  <source>Line {line} of '{file}' cannot be read: {reason}. Look for an unclosed quote.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>Cannot read the DEM '{dem}': {reason}. Save it as a GeoTIFF and try again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has no CRS. Set it in the layer's properties.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has {cells:,} cells, and the limit is {most:,}. Clip or resample it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' is rotated. Warp it so that north is up.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' does not state its height unit. It is taken to be that of its map, {unit}. If the heights are in metres, set Z_UNIT.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The heights of '{dem}' are read in {unit}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' holds no heights between {low:g} and {high:g} m. Check the file, and set Z_UNIT if it is not in metres.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>{count} cells of '{dem}' hold impossible heights and are masked as no data.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/dem_file.py"/>
  <source>The DEM '{dem}' has {count} holes of no data. Their values are masked, and water crosses each to its lowest rim.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>There is no file '{file}'. Check its name.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/geopackage.py"/>
  <source>'{file}' cannot be read as a GeoPackage: {reason}. Choose another file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/numbers.py"/>
  <source>Line {line} of '{file}': '{text}' in the column '{column}' is not a number written like the others. Correct it, or leave it blank if it is missing.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/numbers.py"/>
  <source>{count} values in the column '{column}' of '{file}' are taken as missing: {codes}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/numbers.py"/>
  <source>Line {line} of '{file}' is ambiguous: the comma in '{text}' may be a decimal mark or may group thousands. Save the file without grouping, and with decimal points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/replace.py"/>
  <source>Cannot write '{file}': {reason}. If it is open in QGIS or another program, close it; otherwise choose another place.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/replace.py"/>
  <source>'{file}' is already an input or another output. Choose a new name.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>The temperature of '{file}' is the mean of its minimum and maximum.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>Line {line} of '{file}': the rain in the column '{column}' is negative ({value:g}). Correct it, or leave it blank if it is missing.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>'{file}' holds only one time. Use a longer record.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>'{file}' has values days apart. Each stands for its own day only.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>'{file}' has a step of {step}, and weather needs a step of at most a day. Monthly evaporation can be given as EVAPORATION_NORMALS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>'{file}' runs from {start} to {end} at a step of {step}, which is more than {most:,} steps. Check its dates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>Line {line} of '{file}': the time {time} repeats or is off the file's step of {step}. Give the file one row for each step, in a time zone with no clock changes.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>{count} times in '{file}' repeat or are off its step of {step}, first on line {line}. The values within each step are averaged.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>{count} rows of '{file}' repeat an earlier row and are left out, first line {line}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>Read {quantity} in {units} from '{file}' ({columns}): {start} to {end} at a step of {step}, {missing} values missing, mean {mean:.4g} {mean_unit}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/files/series_file.py"/>
  <source>mm/year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>This needs Python libraries that are missing or broken: {names}. Run Check installation (karst:checkinstallation), which says what to do.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Karst Hydrology: installation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Missing or broken: {names}. See below for what to do.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Part</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Version</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>State</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>works</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>What to do</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Install or reinstall the libraries as below, then restart QGIS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Debian and Ubuntu</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Windows</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Start OSGeo4W Setup, choose Advanced Install, and under Libs select:</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>macOS and others</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/installation.py"/>
  <source>Run this with the Python that QGIS uses. Naming the version of numpy keeps pip from replacing the one that QGIS was built with.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Height bands</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Mean elevations of bands of equal area, each with its own snow.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Area of the land.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Slope</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Mean fall of the ground for each unit of length.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Flow length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/interface.py"/>
  <source>Length of the longest tributary.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Snow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Snowfall temperature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Half of the precipitation is snow at this temperature, and all of it 1 degree below.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Melt temperature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Snow melts above this temperature.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Melt factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Melt in a day for each degree above the melt temperature.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Temperature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Elevation of the record</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Where the temperature was measured. For a basin mean, the basin's mean elevation.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Lapse rate</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/snow.py"/>
  <source>Fall of temperature with height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff method</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>auto is Green-Ampt for sub-daily rain and the curve number for daily rain.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Curve number</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>For average moisture (CN2). It also sets the Green-Ampt conductivity.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Wetting-front suction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Green-Ampt suction.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Impervious share</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the land that sheds all its rain.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Slope length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Length of overland flow (SLSUBBSN).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Overland roughness</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Manning's n of the ground (OV_N).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Tributary roughness</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Manning's n of the small channels (CH_N1).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff lag coefficient</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Runoff is released at this rate for each time of concentration (SURLAG).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil depth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Depth of both layers, and of the roots.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Topsoil share</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the depth in the upper layer.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Available water</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Volume held between wilting point and field capacity (SOL_AWC).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Clay</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Sets the wilting point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Bulk density</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Sets the porosity and the wilting point (SOL_BD).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Saturated conductivity</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Of both layers (SOL_K).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Bypass share</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of infiltration that runs down cracks and root holes to the rock, even through dry soil. With 0 the soil is that of the Cane Run thesis.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Initial wetness</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil water at the start, from wilting point (0) to field capacity (1).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Evaporation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Leaf area index</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>From January. At 3 or more, plants take all of the demand.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Soil evaporation compensation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Lower values let evaporation draw on the lower layer (ESCO).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Plant uptake compensation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of the upper layer's shortfall that roots seek below it (EPCO).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Groundwater outside the karst</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Baseflow time constant</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Of the linear store under land that lies outside every groundwater cell.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Deep loss</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/land/soil/parameters.py"/>
  <source>Share of all percolation that leaves the model (RCHRG_DP).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/cells.py"/>
  <source>Every node of '{layer}' is a spring. Add nodes inside the springshed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/cells.py"/>
  <source>{count} cells cover {area:.4g} km2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>The network has {nodes} nodes and {length:.1f} km of conduit, {inferred:.0%} of it inferred. Its levels and diameters are first guesses.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>There is nothing to join to the springs. Give sinkholes, swallets, a springshed or a cave.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/conduits.py"/>
  <source>The network would have about {count:,.0f} nodes, and the limit is {most:,}. Raise NODE_SPACING, or merge the cave's short lines.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>No land drains to the sinkholes. Give the DRAINAGE of Delineate subbasins.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>The model's land is {land:.4g} km2: {karst:.4g} km2 lie over cells, and {sunk:.4g} km2 drain to sinkholes.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' has no {field}. Fill it in.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' drains to a sinkhole that is not among the SINKHOLES. Give the same sinkholes as were used to delineate it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>not kept</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>outside every groundwater cell</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>drains no land: it shares a DEM cell with another, or is off the DEM</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Sinkhole {ids} lies outside every groundwater cell, so its water leaves the model.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>Feature {features} of '{layer}' is more than {distance:g} m from any reach, and is left without one. Move it onto a reach, or give it as a sinkhole.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/features.py"/>
  <source>too far from any reach</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/joining.py"/>
  <source>No land drains to '{name}' first, so it only takes the overflow of the nearest conduit. To give it land, name it in a field 'spring' of the sinks or springshed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>Every sink lies at a spring. Give a springshed, or sinks further away.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/node_sites.py"/>
  <source>The field 'spring' of feature {features} of '{layer}' names no spring. Rename the field, leave it empty or use one of: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/springshed.py"/>
  <source>No springshed is given, so it is guessed from the relief and the sinks: {area:.4g} km2. A spring's flow is in proportion to this area; give a SPRINGSHED if you can.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/layout/springshed.py"/>
  <source>The springs lie off the DEM '{dem}'. Give a SPRINGSHED.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The land has no height_bands_m, so all its snow lies at one height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>Feature {features} of '{layer}' has no reach, and is left out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>Cells need their OVERLAPS with the land. Run Map karst features first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The {layer} refer to {target} in their field {link}. Give {parameter} too.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/build.py"/>
  <source>The temperature is taken to be that at the land's mean elevation, {elevation:.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It needs exactly one row. Restore it from a copy.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The field {field} is missing. Add it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The model has no land. Add a subbasin.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its id is empty or repeated. Give it a number of its own.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>{link} is NULL. Enter an id from {target}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>{link} is {value}, but {target} has no feature with that id. Restore that feature, or correct or delete this one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>{field} is {value}. Enter {allowed}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>The model has no spring and no outlet. Add one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its name is empty or repeated. Give each spring and outlet its own.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No spring or outlet is called '{site}', so it is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It is on a loop. Correct the field {link} so that its water gets away.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>It joins a node to itself. Delete it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No conduits lead from it to a spring. Join it or delete it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>No conduit reaches it, so it stays dry.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>aquitard_height_m is not below epikarst_base_height_m. Lower it, or set it to 0.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Even when full it is below every spring, so its water can only overflow.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/checks.py"/>
  <source>Its area is {area:.4g} km2, but its overlaps add up to {pieces:.4g} km2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/conform.py"/>
  <source>The field {column} of '{layer}' may be {one} or {other}. Save the layer as a GeoPackage, and give the field its full name.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/conform.py"/>
  <source>Feature {feature} of '{layer}' has several separate parts. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/derived.py"/>
  <source>Feature {features} of '{layer}' lies outside every groundwater cell, and is left out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/derived.py"/>
  <source>'{layer}' has no field rate_m3_s, so each well pumps a household's {rate:g} m3/s.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/bulk.py"/>
  <source>{field} is measured and has no default. Set it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/bulk.py"/>
  <source>Nothing was changed: feature {feature} of '{layer}' would have {field} = {value}, and it must be {allowed}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/conduits.py"/>
  <source>cells</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/conduits.py"/>
  <source>No conduit is left at its node, so it drains to the nearest, node {node}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>wells</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It lies {gap:.0f} m outside the groundwater cells, and pumps from the nearest.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>springs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It is {gap:.0f} m from the nearest conduit node, and drains that node. Draw a conduit to it to give it one of its own.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>swallets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/points.py"/>
  <source>It is {gap:.0f} m from the nearest reach, and takes water from that reach.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>sinkholes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It lies on a reach, and takes all the land above it. For a stream that loses only some of its water, draw a swallet.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It drains none of the land. Enter its drainage_m2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/editing/sinkholes.py"/>
  <source>It feeds no cell, so its water leaves the model.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The model has no {name}. Build it again with that series.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The weather series do not overlap. Give series that cover the same time.
{periods}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>{quantity} in '{source}': {start} to {end}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' is {value:g} {unit} at {time} (column '{column}'), and must be from {low} to {high}. A negative total or a wrong unit is the usual cause.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' has several columns ({columns}), and nothing says where each applies. Give the gauges or their weights, or pick one COLUMN with Import series (karst:importseries).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} has a step of {coarse}, and is spread evenly over steps of {fine}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The weather gives {steps:,} steps of {step}, and a run takes from 2 to {most:,}. Change the step or the length of the record.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The run is cut to the time that all the weather covers: {start} to {end}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The model has no temperature, so all precipitation is rain.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>The {quantity} in '{source}' has a gap: {count} steps have no value (column {columns}), the first at {time}. Fill them, or use a part of the record with no gap.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/forcing.py"/>
  <source>Subbasin {ids} has no gauge weights. Work them out again for all the model's land.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Give SPRINGS, OUTLETS or both: the model needs a place to report flow.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Set GAUGE_ID to the field that matches the columns of the rain file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>No gauge ({ids}) has a column in '{source}'. Choose the GAUGE_ID that matches the columns' names.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>The gauge {ids} has no values in '{source}', and is left out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/from_dem.py"/>
  <source>Feature {features} of '{layer}' is on no reach above an outlet. It is taken as a sinkhole, which swallows all that reaches it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The model '{file}' has lost its layer '{layer}'. Restore it from a copy, or build the model again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>'{file}' is not a Karst Hydrology model. Choose the file that Model from DEM, Build model or Example wrote.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The model '{file}' has format version {version:g}, and this plugin reads version {known}. Upgrade the plugin.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The table '{layer}' needs two or more rows, each with a time of its own. Correct feature {feature}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/model_file.py"/>
  <source>The time {time} in the table '{layer}' is off the step of the others. Correct it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>OBSERVED_AT needs a file with one column of flow, and one of these names: {sites}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>The flows in '{source}' are taken to be those of '{site}'. If they are not, set OBSERVED_AT to one of: {sites}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>No column of '{source}' is named after a spring or outlet. Head them with: {sites}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/observed.py"/>
  <source>The column {columns} of '{source}' names no spring or outlet, and is left out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>{layer}, feature {feature}: {message}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>and {count} more like it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/problems.py"/>
  <source>The model cannot run:
{problems}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/review.py"/>
  <source>The observed flows do not overlap the weather, so nothing is compared.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/scenarios.py"/>
  <source>The model has no temperature to change. Build it again with one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/scenarios.py"/>
  <source>The model has no pumping to change. Add a well to a copy of it instead.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Run</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Land model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>What turns rain into runoff and recharge.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Time step</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>From 5 minutes to a day.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Overlap</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/schema.py"/>
  <source>Of the subbasin's piece. The pieces share the subbasin's water in proportion.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>Loading the engine. The very first run compiles it, for about half a minute.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The conduit heads did not converge in {count} steps. Water is conserved, but the flows in those steps are approximate.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>The wells could not pump {volume:,.0f} m3 ({percent:.3g} % of their demand), because their cells ran dry.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/model/simulation.py"/>
  <source>More water leaves the model than reaches its springs and outlets: by runoff, by unmapped sinkholes or from overflowing cells. Check that the springs lie below their springshed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>a number from {low:g} to {high:g}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>a whole number from {low:g} to {high:g}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>{count} numbers from {low:g} to {high:g}, separated by spaces</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>one of {options}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/parameters.py"/>
  <source>true or false</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/periods.py"/>
  <source>{parameter} has '{text}'. Write the first and the last day, as in 2006-01-01/2008-12-31.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Flow (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Previous run</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Observed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Simulated</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Precipitation
(mm in {step})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Pathway's share of the flow (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/report/charts.py"/>
  <source>Time exceeded (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Check of {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>The model cannot run until its {count} errors are mended.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>The model can run.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Kind</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Feature (id)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Problem</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Error</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/check_report.py"/>
  <source>Warning</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>'{name}' does not have the baseline's period and step, so its flows would differ for that reason alone. Make the scenario from a copy of the baseline.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Scenarios</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>From {start} to {end}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Volume (million m³ a year)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Change (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Peak (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Exceeded 95 % of the time (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Flow duration at {site}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/comparison.py"/>
  <source>Mean flow by pathway (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Outlet</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Reach</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Intake (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Head (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Water level (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/measures.py"/>
  <source>Hillside springs (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>MAP_PERIOD lies outside the run, which is from {start} to {end}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>The map over time would have {rows:,.0f} rows, and the limit is {most:,}. Raise MAP_STEP or shorten MAP_PERIOD.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/over_time.py"/>
  <source>The map over time has means over {step}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>End the name '{file}' with .png, .svg or .csv.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Mean ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Peak ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Low, 95 % ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Observed mean (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>NSE</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/plot.py"/>
  <source>Correlation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Karst model run</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Conduits in this model are inferred from the surface, not mapped.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>{area:.4g} km² of land, from {start} to {end}, at a step of {step}. The stores start from assumed values, so the first months are less certain than the rest.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Site</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Mean (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>It stays dry for the whole run.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Steps compared</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Simulated mean (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Around the highest simulated flow, at a step of {step}:</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Pathways and flow duration</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>The pathways split the flow by the fluxes of the moment. Followed through well-mixed stores, the same water first entered the rock as:</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Source</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Mean flow (m³/s)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Share (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Precipitation and flow at {site}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Water balance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>In</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Kept</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Term</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>mm a year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>m³/s</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>A spring that feeds a reach counts under streams. The unexplained share of all input is {error:.1e}, and the conduit heads failed to converge in {failed} of {steps:,} steps.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Store</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Start (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>In (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Out (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>End (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Error (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Flow from one reach or conduit node to the next counts as both in and out. The results file has these balances for each month, subbasin, cell, node and reach.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Storage and residence times</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Residence time is mean storage over mean outflow, in days.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Mean storage (m³)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>All year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>{count} of {all} swallets reverse, up to {most:.3g} times a year.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/run_report.py"/>
  <source>Hillside springs run from {count} of {all} cells, up to {most:.3g} times a year.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Dec-Feb</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Mar-May</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Jun-Aug</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/summaries.py"/>
  <source>Sep-Nov</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/view.py"/>
  <source>Hydrograph</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/view.py"/>
  <source>Pathways</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/results/view.py"/>
  <source>Duration curve</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>'{source}' has fewer than two values of {quantity}. Use a longer record.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>{count:g} d</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>{count:g} h</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/series.py"/>
  <source>{count:g} min</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Feature {features} of '{layer}' lies off the DEM and drains no land.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>The outlets '{first}' and '{second}' are in one cell, and count as the first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>{surface:.4g} km2 drain to the outlets, in {count} subbasins, and {sunk:.4g} km2 to {sinkholes} sinkholes.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Sinkhole {ids} shares its cell with an earlier one, which gets the land.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/delineation.py"/>
  <source>Subbasin {ids} reaches the edge of the DEM '{dem}', so the basin may be cut short (see the field is_cut). Use a larger DEM if it is.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/reaches.py"/>
  <source>A STREAM_AREA of {area:g} km2 gives more than {most} reaches. Raise it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>Feature {features} of '{layer}' lies off the DEM '{dem}'. Move it, check the CRS of both, or use a larger DEM.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>'{layer}' lies off the DEM '{dem}'. Check the CRS of both, or use a larger DEM.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/relief.py"/>
  <source>Part of the land lies off the DEM '{dem}', and takes the relief of its neighbours.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/sinkholes.py"/>
  <source>{found} of {count} closed depressions are deep and large enough. {dammed} of those are small hollows on a stream, and have keep = false.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/snapping.py"/>
  <source>The outlet '{name}' moves {distance:.0f} m, to a cell that drains {area:.4g} km2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/terrain/snapping.py"/>
  <source>A larger stream ({area:.4g} km2) passes {distance:.0f} m from the outlet '{name}'. If you mean that one, move the outlet onto it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Swallets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Vadose zone</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Vadose seepage</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Stored in fractures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Matrix</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Matrix, via fractures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Present at the start</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Backflow at springs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Interflow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Baseflow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Hillside springs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Swallet reversal</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Epikarst overflow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Streams</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Runoff and sinks that lead elsewhere</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Storage change</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Id</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Name</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Description</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Note</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Next reach downstream</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>From node</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>To node</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Subbasin</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Reach that takes the overflow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>Sinkhole that takes the overflow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>precipitation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>evaporation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>temperature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>discharge</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/titles.py"/>
  <source>level</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>The layer '{layer}' has no features. Add at least one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>The layer '{layer}' has no CRS. Set it in the layer's properties.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>Feature {features} of '{layer}' has no geometry of the kind needed ({kinds}). Draw it or delete the feature.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/checking.py"/>
  <source>Feature {features} of '{layer}' has coordinates that its CRS cannot hold. Check the layer's CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>The layer '{layer}' lacks the field {fields}. Add it, or use the output of the algorithm that makes this layer.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has text in the field {field}. Enter a number.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/fields.py"/>
  <source>Feature {features} of '{layer}' has an empty or repeated {field}. Give each feature its own.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The CRS '{crs}' has no latitudes. Reproject the layers.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/projections.py"/>
  <source>The coordinates lie outside their CRS, '{crs}'. Set the layer's true CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/vector/sampling.py"/>
  <source>Cannot read the raster '{file}': {reason}. Save it as a GeoTIFF and try again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>'{layer}' needs a weight of zero or more in every row, and one above zero for each area. Correct row {features}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>The gauge {gauges} has a weight but no column in '{source}' (columns: {columns}). Head each column with its gauge's id.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/areal.py"/>
  <source>In {count} steps of '{source}' a gauge is missing, and the others share its weight.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>The monthly normals '{text}' are not twelve totals from 0 to {most} mm. Give one for each month from January, separated by spaces.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>Evaporation is needed. Give a file of evaporation or of temperature, twelve monthly normals (EVAPORATION_NORMALS) or a yearly total (YEARLY_EVAPORATION).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>The latitude is needed to follow the sun through the year. Set LATITUDE.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>Evaporation is by Oudin's formula at latitude {at:.2f}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>Normals need a period to cover. Give the PRECIPITATION file as well.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/evaporation.py"/>
  <source>Evaporation is {total:.0f} mm, the same every year.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/weights.py"/>
  <source>Feature {features} of '{layer}' has no area. Redraw or delete it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/weights.py"/>
  <source>The gauges {ids} are in one place, and share its weight.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/core/weather/weights.py"/>
  <source>A SPACING of {spacing:g} m gives more than {most:,} grid points. Raise it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/background.py"/>
  <source>The plugin has a fault. Please report what the log panel shows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>Any other value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>Yes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/colouring.py"/>
  <source>No</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Edit parameters</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Apply</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Colour the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Usual colours</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Parameter</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Change</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Only the selected features ({count})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>The model was edited meanwhile. Apply again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>Features changed: {count}. Undo takes it back.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/dialog.py"/>
  <source>With no data under them, and left alone: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>To the default, or to what is measured on the map.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>The field names classes, such as kinds of rock</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Class</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Value (empty to skip)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Polygons</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Field</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Choose a polygon layer and one of its fields.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Raster</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Band</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Factor to the parameter's unit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Add a raster to the project, and choose it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>'{text}' is not a number. Write it as in 0.25 or 1e-6.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Set to a value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Multiply by a factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Reset</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Fill from a polygon layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/bulk/operations.py"/>
  <source>Fill from a raster</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Open a model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>'{layer}' was not saved: {reason}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>No results are open. Run Simulate first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>This model is open and has unsaved edits. Save or discard them first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Update links</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>Updated: {layers}. Keep these together with Save model edits.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>All links are up to date.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/commands.py"/>
  <source>The model's layer {layers} is not in the project. Save your edits, and open the model again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/chart_view.py"/>
  <source>Drag or scroll to zoom, Shift+scroll to pan, double-click for all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Karst hydrographs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Rerun on each edit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Cancel</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Pick a feature on the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Show all the time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Play the time shown on the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Export as PNG, SVG or CSV…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Running…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Cancelled.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Saved as '{file}'.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Results of the dock's run</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Press Run. Unsaved edits are included.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Open a model, or make one with Example model or Model from DEM.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>The model was edited after this run.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Up to date. The model's file is not changed by a run.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>The model cannot run: see Problems. The chart is as it was.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/dock.py"/>
  <source>Export</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Time shown</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>This run</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Previous</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Click a problem to zoom to its feature.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Figures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/side_panel.py"/>
  <source>Problems ({count})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Feature</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Kind of chart</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/dock/view_controls.py"/>
  <source>Log axis</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>days</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>mm/°C/day</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{link} (id; found if empty)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{link} (id)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/forms.py"/>
  <source>{meaning} Enter {allowed}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Model settings</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Swallets over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Levels over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Springs: mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Outlets: mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Swallets: mean intake</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches: mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits: mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Cells: residence time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Subbasins: recharge</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Springs: change in mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Outlets: change in mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Reaches: change in mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Conduits: change in mean flow</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/map_layers.py"/>
  <source>Cells: change in mean level</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Lowest fifth of its range</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Highest fifth of its range</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Under 1 day</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>1 to 7 days</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>7 to 30 days</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Over 30 days</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Under 100 mm a year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>100 to 400 mm a year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>400 to 800 mm a year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Over 800 mm a year</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Drains to a reach</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Other land that feeds a cell</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Kept as a sink</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Not kept</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Drains to a sinkhole</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Open</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Feeds no cell: see its note</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Only sinks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Reverses at times</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Sinking</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Reversed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Dry</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>New or gone</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Inferred</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/styles.py"/>
  <source>Given</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Open model…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Edit parameters…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Model settings…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Save model edits</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Example model…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Model from DEM…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Simulate…</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../karst_plugin/gui/window.py"/>
  <source>Play results over time</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>The single steps from a DEM to a run, as a starting point for a chain of your own. Method and sources: see each step. Units: SI.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Chains</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>DEM to hydrograph</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Gauge id field</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/dem_to_hydrograph.model3"/>
  <source>Latitude (degrees)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>The mean precipitation over each basin. Method: grid-point weights. Source: DeVries and Kincannon. Units: mm in a step.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>Gauges to basin rainfall</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>Basins</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../resources/models/gauges_to_basin_rainfall.model3"/>
  <source>Basin id field</source>
  <translation type="unfinished"></translation></message>
</context>
</TS>
