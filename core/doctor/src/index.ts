export { isAccountServed } from './examine.ts';
export { checkReportPath, writeReport } from './report.ts';
export { allWorks, summaryOf } from './results.ts';
export { DoctorRun } from './run.ts';
export { isListening } from './server-checks.ts';
