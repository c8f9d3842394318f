"""The Processing provider `karst`."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..gui.icons import icon
from .calibration.calibrate import Calibrate
from .calibration.evaluate import Evaluate
from .calibration.sensitivity import Sensitivity
from .chains import shipped_chains
from .field.erosion_rate import ErosionRate
from .field.gauging import Gauging
from .field.piracy_routes import PiracyRoutes
from .field.pulse_test import PulseTest
from .field.rating_curve import RatingCurve
from .field.tracer_test import TracerTest
from .flow.baseflow import Baseflow
from .flow.curve_number import CurveNumber
from .flow.low_flow import LowFlow
from .flow.oxygen_sag import OxygenSag
from .flow.recession import Recession
from .flow.soil_parameters import SoilParameters
from .flow.spring_signature import SpringSignature
from .flow.storm_events import StormEvents
from .flow.storm_hydrograph import StormHydrograph
from .groundwater.conduit_network import ConduitNetwork
from .groundwater.groundwater_cells import GroundwaterCells
from .groundwater.map_karst_features import MapKarstFeatures
from .model.build_model import BuildModel
from .model.change_model import ChangeModel
from .model.check_model import CheckModel
from .model.compare_scenarios import CompareScenarios
from .model.lumped_model import LumpedModel
from .model.model_from_dem import ModelFromDem
from .model.outlook import Outlook
from .model.simulate import Simulate
from .model.trace_spill import TraceSpill
from .start.check_installation import CheckInstallation
from .start.example import Example
from .terrain.condition_dem import ConditionDem
from .terrain.delineate_subbasins import DelineateSubbasins
from .terrain.describe_basin import DescribeBasin
from .terrain.detect_sinkholes import DetectSinkholes
from .terrain.karst_catchments import KarstCatchments
from .terrain.land_units import LandUnits
from .weather.areal_precipitation import ArealPrecipitation
from .weather.areal_temperature import ArealTemperature
from .weather.compare_gauges import CompareGauges
from .weather.gauge_sites import GaugeSites
from .weather.gauge_weights import GridPointWeights, ThiessenWeights
from .weather.import_series import ImportSeries
from .weather.potential_evaporation import PotentialEvaporation

ALGORITHMS = (
    Example,
    CheckInstallation,
    DetectSinkholes,
    ConditionDem,
    DelineateSubbasins,
    KarstCatchments,
    DescribeBasin,
    LandUnits,
    ImportSeries,
    CompareGauges,
    GaugeSites,
    ThiessenWeights,
    GridPointWeights,
    ArealPrecipitation,
    ArealTemperature,
    PotentialEvaporation,
    ConduitNetwork,
    GroundwaterCells,
    MapKarstFeatures,
    ModelFromDem,
    LumpedModel,
    BuildModel,
    ChangeModel,
    CheckModel,
    Simulate,
    CompareScenarios,
    Outlook,
    TraceSpill,
    Calibrate,
    Sensitivity,
    Evaluate,
    Baseflow,
    Recession,
    SpringSignature,
    StormEvents,
    StormHydrograph,
    LowFlow,
    CurveNumber,
    SoilParameters,
    OxygenSag,
    TracerTest,
    RatingCurve,
    Gauging,
    PulseTest,
    ErosionRate,
    PiracyRoutes,
)


class KarstProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "karst"

    def name(self) -> str:
        return "Karst Hydrology"

    def icon(self) -> QIcon:
        return icon("karst")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            self._add_chains()

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self._add_chains()
        self.algorithmsLoaded.emit()

    def _add_chains(self) -> None:
        """A chain looks its steps up in the registry, so it can load only once we are in there."""
        for chain in shipped_chains():
            self.addAlgorithm(chain)
