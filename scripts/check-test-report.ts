/** Fails unless Vitest's JSON report shows that every Kafka and browser test ran and passed. */
import { readFileSync } from 'node:fs';

interface Report {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  testResults: { name: string; assertionResults: { status: string; fullName: string }[] }[];
}

const report = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Report;
for (const folder of ['test/kafka/', 'test/browser/']) {
  const tests = report.testResults.filter(({ name }) => name.includes(folder)).flatMap((file) => file.assertionResults);
  const unpassed = tests.filter(({ status }) => status !== 'passed');
  for (const { status, fullName } of unpassed) console.error(`${folder}: ${fullName}: ${status}`);
  if (tests.length === 0) console.error(`${folder}: no test ran`);
  if (tests.length === 0 || unpassed.length > 0) process.exitCode = 1;
}
console.log(`${report.numPassedTests} passed, ${report.numFailedTests} failed, ${report.numPendingTests} skipped`);
