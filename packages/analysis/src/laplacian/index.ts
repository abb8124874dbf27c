export { approximateCholesky, type Factor, solveFactored } from './cholesky';
export { heavyForest } from './forest';
export { Lanczos, type LanczosOptions } from './lanczos';
export { dot, type Laplacian, multiply, operandOf, pickEdges, toLaplacian } from './laplacian';
export { effectiveResistances, type ResistanceOptions } from './resistances';
export { LaplacianSolver } from './solver';
export { spectralError, type SpectralError } from './spectral-error';
export { extremeEigenvector, type Tridiagonal } from './tridiagonal';
