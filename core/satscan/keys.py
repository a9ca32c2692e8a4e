"""Every key that SaTScan 9.4 to 10.3 can write, and what we do with it. Words for a key are SaTScan's own."""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple


class Use(Enum):
    FOLLOWED = 0
    IDLE = 1  # it changes no cluster: it chooses what is written, sent or logged, or how fast
    DETAIL = 2  # of a switch, and idle while that is off
    REFUSED = 3  # unless it is off, zero or empty


class Key(NamedTuple):
    use: Use
    words: str = ""
    usual: str = ""  # what SaTScan takes where a file is silent
    values: str = ""  # those that we follow, a letter each; if none, any
    in_time: bool = False  # whether a purely spatial analysis ignores it


def _followed(words: str, usual: str = "", values: str = "", in_time: bool = False) -> Key:
    return Key(Use.FOLLOWED, words, usual, "yn" if usual in ("y", "n") else values, in_time)


def _refused(words: str, in_time: bool = False) -> Key:
    return Key(Use.REFUSED, words, in_time=in_time)


def _each(use: Use, names: str) -> dict[str, Key]:
    return dict.fromkeys(names.split(), Key(use))


KEYS = {
    "CaseFile": _followed("case file"),
    "ControlFile": _followed("control file"),
    "PopulationFile": _followed("population file"),
    "CoordinatesFile": _followed("coordinates file"),
    "-SourceType": _followed("source type", "0", "012"),  # these come after the key of any file
    "-SourceFieldMap": _followed("source field map"),
    "-SourceDelimiter": _followed("source delimiter"),
    "-SourceGrouper": _followed("source grouper", '"'),
    "-SourceSkip": _followed("source skip", "0"),
    "-SourceFirstRowHeader": _followed("source first row header", "n"),
    "PrecisionCaseTimes": _followed("time precision", "1", "01234"),
    "StartDate": _followed("study period start date", "2000/1/1"),
    "EndDate": _followed("study period end date", "2000/12/31"),
    "CoordinatesType": _followed("coordinate type", "1", "01"),
    "StudyPeriodCheckType": _followed("study period data check", "0", "01"),
    "GeographicalCoordinatesCheckType": _followed("geographical coordinates data check", "0", "01"),
    "AnalysisType": _followed("analysis type", "1", "134"),
    "ModelType": _followed("model type", "0", "012"),
    "ScanAreas": _followed("scan areas", "1", "123"),
    "TimeAggregationUnits": _followed("time aggregation units", "1", "1234", True),
    "TimeAggregationLength": _followed("time aggregation length", "1", in_time=True),
    "MaxSpatialSizeInPopulationAtRisk": _followed("maximum spatial size in population at risk", "50"),
    "UseDistanceFromCenterOption": _followed("restrict maximum spatial size - distance", "n"),
    "MaxSpatialSizeInDistanceFromCenter": _followed("maximum spatial size in distance from center", "1"),
    "SpatialWindowShapeType": _followed("window shape", "0", "01"),
    "NonCompactnessPenalty": _followed("elliptic non-compactness penalty", "1", "012"),
    "EllipseShapes": _followed("elliptic shapes", "1.5,2,3,4,5"),
    "EllipseAngles": _followed("elliptic angles", "4,6,9,12,15"),
    "MinimumTemporalClusterSize": _followed("minimum temporal cluster size", "1", in_time=True),
    "MaxTemporalSizeInterpretation": _followed("max temporal size interpretation", "0", "01", True),
    "MaxTemporalSize": _followed("maximum temporal cluster size", "50", in_time=True),
    "AdjustForWeeklyTrends": _followed("adjust for weekly trends", "n", in_time=True),
    "MinimumCasesInHighRateClusters": _followed("minimum cases in high rate clusters", "2"),
    "MinimumCasesInLowRateClusters": _followed("minimum cases in low rate clusters", "0"),
    "RiskLimitHighClusters": _followed("risk limit high clusters", "n"),
    "RiskThresholdHighClusters": _followed("risk threshold high clusters", "1"),
    "RiskLimitLowClusters": _followed("risk limit low clusters", "n"),
    "RiskThresholdLowClusters": _followed("risk threshold low clusters", "1"),
    "MonteCarloReps": _followed("Monte Carlo replications", "999"),
    "PValueReportType": _followed("p-value reporting type", "0", "0123"),
    "ProspectiveFrequencyType": _followed("frequency of prospective analyses type", "0", "012345", True),
    "ProspectiveFrequency": _followed("frequency of prospective analyses", "1", in_time=True),
    "CalculateOliveira": _followed("calculate Oliveira's F", "n"),
    "NumBootstrapReplications": _followed("number of bootstrap replications", "1000"),
    "ReportHierarchicalClusters": _followed("report hierarchical clusters", "y"),
    "CriteriaForReportingSecondaryClusters": _followed("criteria for reporting secondary clusters", "0", "012345"),
    "ReportGiniClusters": _followed("report gini clusters", "n"),
    "SpatialMaxima": _followed("spatial window maxima stops", "1,2,3,4,5,6,8,10,12,15,20,25,30,40,50"),
    "GiniIndexClusterReportingType": _followed("gini index cluster reporting type", "0", "01"),
    "GiniIndexClustersPValueCutOff": _followed("max p-value for gini clusters", "0.05"),
    "UseReportOnlySmallerClusters": _followed("restrict reported clusters", "n"),
    "MaxSpatialSizeInPopulationAtRisk_Reported": _followed("maximum reported spatial size in population", "50"),
    "UseDistanceFromCenterOption_Reported": _followed("restrict maximum reported spatial size - distance", "n"),
    "MaxSpatialSizeInDistanceFromCenter_Reported": _followed("maximum reported spatial size in distance", "1"),
    "UseGridFile": _refused("use grid file"),
    "UseNeighborsFile": _refused("use neighbors file"),
    "UseMetaLocationsFile": _refused("use meta locations file"),
    "UseLocationsNetworkFile": _refused("use locations network file"),
    "MultipleCoordinatesType": _refused("multiple coordinates type"),
    "UseMaxCirclePopulationFileOption": _refused("restrict maximum spatial size - max circle file"),
    "UseMaxCirclePopulationFileOption_Reported": _refused("restrict maximum reported spatial size - max circle file"),
    "IsotonicScan": _refused("isotonic scan"),
    "IncludePurelyTemporal": _refused("include purely temporal clusters", True),
    "IncludePurelySpatial": _refused("include purely spatial clusters", True),
    "IncludeClusters": _refused("temporal clusters evaluated", True),
    "TimeTrendAdjustmentType": _refused("time trend adjustment type", True),
    "SpatialAdjustmentType": _refused("spatial adjustments type"),
    "UseAdjustmentsByRRFile": _refused("use adjustments by known relative risks file"),
    "AdjustForEarlierAnalyses": _refused("adjust for earlier analyses", True),
    "IterativeScan": _refused("perform iterative scans"),
    "PerformStandardDrilldown": _refused("perform detected cluster standard drilldown"),
    "PerformBernoulliDrilldown": _refused("perform detected cluster Bernoulli drilldown"),
    "PerformPowerEvaluation": _refused("perform power evaluation"),
    "SimulatedDataMethodType": _refused("simulation methods"),
    "LineListCaseFile": _refused("line list in the case file"),
    **{f"{file}File#": _refused("multiple data sets") for file in ("Case", "Control", "Population")},
    **dict.fromkeys(  # of versions 5 and 6
        ("MaxGeographicSize", "NumberOfEllipses", "SequentialScan", "IntervalUnits"), _refused("an old version's")
    ),
    **_each(
        Use.DETAIL,
        """
        GridFile NeighborsFilename MetaLocationsFilename LocationsNetworkFilename PurposeLocationsNetworkFile
        MultipleLocationsFile MaxCirclePopulationFile MaxSpatialSizeInMaxCirclePopulationFile
        MaxSizeInMaxCirclePopulationFile_Reported IntervalStartRange IntervalEndRange TimeTrendPercentage TimeTrendType
        TimeStratifiedAdjLength AdjustmentsByKnownRelativeRisksFilename ProspectiveStartDate IterativeScanMaxIterations
        IterativeScanMaxPValue DrilldownMinimumClusterLocations DrilldownMinimumClusterCases DrilldownClusterCutoff
        DrilldownClusterPvalueCutoff DrilldownAdjustForWeeklyTrends PowerEvaluationsMethod PowerEvaluationTotalCases
        CriticalValueType CriticalValue05 CriticalValue01 CriticalValue001 PowerEstimationType NumberPowerReplications
        AlternativeHypothesisFilename PowerEvaluationsSimulationMethod PowerEvaluationsSimulationSourceFilename
        ReportPowerEvaluationSimulationData PowerEvaluationsSimulationOutputFilename SimulatedDataInputFilename
        MultipleDataSetsPurposeType DataSet#-Name Polygons Polygon# LineListHeaderCaseFile
        MaxSpatialSizeInterpretation MaxReportedGeoClusterSize MaxReportedSpatialSizeInterpretation
        SequentialScanMaxIterations SequentialScanMaxPValue
        """,
    ),
    **_each(
        Use.IDLE,
        """
        Version RandomSeed RandomlyGenerateSeed ExecutionType NumberParallelProcesses LogRunToHistoryFile
        SuppressWarnings ValidateParameters EarlySimulationTermination EarlyTerminationThreshold ReportGumbel
        OliveiraPvalueCutoff ResultsFile ResultsTitle CriticalValue ReportClusterRank PrintAsciiColumnHeaders
        ReportGiniIndexCoefficents PrintSimulatedDataToFile SimulatedDataOutputFilename SaveSimLLRsASCII
        SaveSimLLRsDBase IncludeRelativeRisksCensusAreasASCII IncludeRelativeRisksCensusAreasDBase
        CensusAreasReportedClustersASCII CensusAreasReportedClustersDBase MostLikelyClusterEachCentroidASCII
        MostLikelyClusterEachCentroidDBase MostLikelyClusterCaseInfoEachCentroidASCII
        MostLikelyClusterCaseInfoEachCentroidDBase OutputGoogleEarthKML OutputShapefiles OutputCartesianGraph
        OutputGoogleMaps OutputTemporalGraphHTML TemporalGraphReportType TemporalGraphMostMLC
        TemporalGraphSignificanceCutoff IncludeClusterLocationsKML ThresholdLocationsSeparateKML CompressKMLtoKMZ
        LaunchKMLViewer LaunchMapViewer LaunchCartesianGraph ClusterSignificanceByRecurrence
        ClusterSignificanceRecurrenceCutoff ClusterSignificanceRecurrenceCutoffType ClusterSignificanceByPvalue
        ClusterSignificancePvalueCutoff LineListEventCache LineListIndividualCache CutoffClusterLinelistCSV
        -SourceLinelistFieldMap EventGroupKML EventGroupByKML EmailResultsSummary EmailAlwaysSummary
        EmailAlwaysRecipients EmailSignificantRecipients EmailSubjectLineNoSignificant EmailMessageBodyNoSignificant
        EmailSubjectLineSignificant EmailMessageBodySignificant EmailAttachResults EmailCutoffSummary
        EmailCutoffRecipients EmailCutoffValue EmailIncludeResults CustomEmail CustomEmailSubjectLine
        CustomEmailMessageBody ApiKeyGoogleMaps RestrictClusterLinelistCSV EmailSignificantPvalueCutoff
        EmailSignificantRecurrenceCutoff EmailSignificantRecurrenceCutoffType PValues2PrespecifiedLLRs LLR#
        """,
    ),
}

VALUES = {  # that we refuse
    "AnalysisType=2": "purely temporal",
    "AnalysisType=5": "spatial variation in temporal trends",
    "AnalysisType=6": "prospective purely temporal",
    "AnalysisType=7": "seasonal temporal",
    "ModelType=3": "ordinal",
    "ModelType=4": "exponential",
    "ModelType=5": "normal",
    "ModelType=6": "continuous Poisson",
    "ModelType=7": "multinomial",
    "ModelType=8": "rank",
    "ModelType=9": "uniform time",
    "ModelType=10": "batched",
}


def key_of(name: str) -> Key | None:
    """None for a key of a later version."""
    general = re.sub(r"^\w+(?=-Source)", "", name)
    return KEYS.get(general) or KEYS.get(re.sub(r"\d+", "#", general))
