/** Fails unless Vitest's JSON report shows that every Kafka and browser test ran and passed, or lacked public data. */
import { readFileSync } from 'node:fs';

interface Report {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  testResults: {
    name: string;
    assertionResults: { status: string; fullName: string; meta: { missingData?: string } }[];
  }[];
}

const report = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Report;
for (const folder of ['test/kafka/', 'test/browser/']) {
  const tests = report.testResults.filter(({ name }) => name.includes(folder)).flatMap((file) => file.assertionResults);
  const unpassed = tests.filter(({ status, meta }) => status !== 'passed' && meta.missingData === undefined);
  for (const { status, fullName } of unpassed) console.error(`${folder}: ${fullName}: ${status}`);
  if (tests.length === 0) console.error(`${folder}: no test ran`);
  if (tests.length === 0 || unpassed.length > 0) process.exitCode = 1;
}
for (const { fullName, meta } of report.testResults.flatMap((file) => file.assertionResults)) {
  if (meta.missingData !== undefined) console.error(`skipped: ${fullName}: ${meta.missingData}`);
}
console.log(`${report.numPassedTests} passed, ${report.numFailedTests} failed, ${report.numPendingTests} skipped`);
