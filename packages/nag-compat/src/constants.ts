/** The enumerations of the C style, with the numbers of NAG's headers. */

export const Nag_RowMajor = 101;
export const Nag_ColMajor = 102;
export type Nag_OrderType = typeof Nag_RowMajor | typeof Nag_ColMajor;

export const Nag_NoTrans = 111;
export const Nag_Trans = 112;
export const Nag_ConjTrans = 113;
export type Nag_TransType = typeof Nag_NoTrans | typeof Nag_Trans | typeof Nag_ConjTrans;

export const Nag_Upper = 121;
export const Nag_Lower = 122;
export type Nag_UploType = typeof Nag_Upper | typeof Nag_Lower;

/** For the printers, which then leave the diagonal blank. */
export const Nag_NonRefDiag = 130;
export const Nag_NonUnitDiag = 131;
export const Nag_UnitDiag = 132;
export type Nag_DiagType = typeof Nag_NonUnitDiag | typeof Nag_UnitDiag;

export const Nag_LeftSide = 141;
export const Nag_RightSide = 142;
export type Nag_SideType = typeof Nag_LeftSide | typeof Nag_RightSide;

export const Nag_OneNorm = 171;
export const Nag_FrobeniusNorm = 174;
export const Nag_InfNorm = 175;
export const Nag_MaxNorm = 177;
export type Nag_NormType =
  typeof Nag_OneNorm | typeof Nag_FrobeniusNorm | typeof Nag_InfNorm | typeof Nag_MaxNorm;

export const Nag_DoBoth = 1044;
export const Nag_EigVals = 1045;
export const Nag_DoNothing = 1046;
export const Nag_EigVecs = 1051;
export const Nag_DoAll = 50004;
export const Nag_DoSquare = 50005;
export const Nag_DoOverwrite = 50006;
export type Nag_JobType =
  | typeof Nag_DoBoth
  | typeof Nag_EigVals
  | typeof Nag_DoNothing
  | typeof Nag_EigVecs
  | typeof Nag_DoAll
  | typeof Nag_DoSquare
  | typeof Nag_DoOverwrite;

export const Nag_AllValues = 1054;
export const Nag_Interval = 1055;
export const Nag_Indices = 1056;
export type Nag_RangeType = typeof Nag_AllValues | typeof Nag_Interval | typeof Nag_Indices;

export const Nag_Convolution = 1068;
export const Nag_Correlation = 1069;
export type Nag_VectorOp = typeof Nag_Convolution | typeof Nag_Correlation;

export const Nag_ForwardTransform = 1070;
export const Nag_BackwardTransform = 1071;
export type Nag_TransformDirection = typeof Nag_ForwardTransform | typeof Nag_BackwardTransform;

export const Nag_NoLabels = 1603;
export const Nag_IntegerLabels = 1604;
export const Nag_CharacterLabels = 1605;
export type Nag_LabelType = typeof Nag_NoLabels | typeof Nag_IntegerLabels | typeof Nag_CharacterLabels;

export const Nag_GeneralMatrix = 1606;
export const Nag_LowerMatrix = 1607;
export const Nag_UpperMatrix = 1608;
export type Nag_MatrixType = typeof Nag_GeneralMatrix | typeof Nag_LowerMatrix | typeof Nag_UpperMatrix;

export const Nag_AboveForm = 1609;
export const Nag_BracketForm = 1610;
export const Nag_DirectForm = 1611;
export type Nag_ComplexFormType = typeof Nag_AboveForm | typeof Nag_BracketForm | typeof Nag_DirectForm;

export const Nag_NoEquilibration = 2000;
export const Nag_Equilibrated = 2001;
export const Nag_RowEquilibration = 2002;
export const Nag_ColumnEquilibration = 2003;
export const Nag_RowAndColumnEquilibration = 2004;
export type Nag_EquilibrationType =
  | typeof Nag_NoEquilibration
  | typeof Nag_Equilibrated
  | typeof Nag_RowEquilibration
  | typeof Nag_ColumnEquilibration
  | typeof Nag_RowAndColumnEquilibration;

export const Nag_Factored = 2010;
export const Nag_NotFactored = 2011;
export const Nag_EquilibrateAndFactor = 2012;
export type Nag_FactoredFormType =
  typeof Nag_Factored | typeof Nag_NotFactored | typeof Nag_EquilibrateAndFactor;

export const Nag_AllU = 2060;
export const Nag_NotU = 2061;
export const Nag_SingularVecsU = 2062;
export const Nag_Overwrite = 2063;
export type Nag_ComputeUType =
  typeof Nag_AllU | typeof Nag_NotU | typeof Nag_SingularVecsU | typeof Nag_Overwrite;

export const Nag_LeftVecs = 2080;
export const Nag_NotLeftVecs = 2081;
export type Nag_LeftVecsType = typeof Nag_LeftVecs | typeof Nag_NotLeftVecs;

export const Nag_RightVecs = 2090;
export const Nag_NotRightVecs = 2091;
export type Nag_RightVecsType = typeof Nag_RightVecs | typeof Nag_NotRightVecs;

export const Nag_NotVT = 2100;
export const Nag_AllVT = 2101;
export const Nag_SingularVecsVT = 2102;
export const Nag_OverwriteVT = 2103;
export type Nag_ComputeVTType =
  typeof Nag_NotVT | typeof Nag_AllVT | typeof Nag_SingularVecsVT | typeof Nag_OverwriteVT;

export const Nag_RFP_Normal = 2700;
export const Nag_RFP_Trans = 2701;
export const Nag_RFP_ConjTrans = 2702;
export type Nag_RFP_Store = typeof Nag_RFP_Normal | typeof Nag_RFP_Trans | typeof Nag_RFP_ConjTrans;

/** The unit roundoff, which the C library has as a constant. */
export const X02AJC = Number.EPSILON / 2;
export const nag_machine_precision = X02AJC;
