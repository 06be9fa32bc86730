/** The values of `NagError.code`. Only 0, 70 and 366 are known to be NAG's own numbers: compare by name. */

export const NE_NOERROR = 0;
/** An option is illegal, or an array has the wrong type, length or contents. */
export const NE_BAD_PARAM = 70;
/** A pivot is exactly zero; `errnum` counts it from 1. */
export const NE_SINGULAR = 366;
/** An integer is out of range. */
export const NE_INT = 9001;
/** What the older functions call an integer that is too small. It is the same code here, so either name matches. */
export const NE_INT_ARG_LT = NE_INT;
/** Two integers conflict. */
export const NE_INT_2 = 9002;
/** Three integers conflict. */
export const NE_INT_3 = 9003;
/** A real argument is out of range. */
export const NE_REAL = 9004;
/** The problem needs more memory than lin can address. */
export const NE_ALLOC_FAIL = 9005;
/** The leading minor of order `errnum` is not positive definite. */
export const NE_POS_DEF = 9006;
/** What the F07 drivers report in place of `NE_POS_DEF`. */
export const NE_MAT_NOT_POS_DEF = 9007;
/** An F04 solver computed a solution, but rcond is below machine precision. */
export const NE_RCOND = 9008;
/** An F07 expert driver computed a solution, but rcond is below machine precision. */
export const NE_SINGULAR_WP = 9009;
/** A row is exactly zero. */
export const NE_MAT_ROW_ZERO = 9010;
/** A column is exactly zero. */
export const NE_MAT_COL_ZERO = 9011;
/** Pivoted Cholesky stopped short of full rank. */
export const NW_NOT_POS_DEF = 9012;
/** Never reported: an unexpected error is thrown as it is. */
export const NE_INTERNAL_ERROR = 9013;
/** Never reported. */
export const NE_NO_LICENCE = 9014;
/** A `trig` array was not filled for this length. */
export const NE_C06_NOT_TRIG = 9015;
/** A printer cannot use the format. */
export const NE_INVALID_FORMAT = 9016;
/** A printer has no room for one column. */
export const NE_COL_WIDTH = 9017;
/** An iteration for eigenvalues or singular values did not converge, or its matrix was not finite. */
export const NE_CONVERGENCE = 9018;
